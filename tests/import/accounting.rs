//! Each label is in the result, or a warning names it with its line.

use eg_segment_lcd::file::{Imported, Importer};

use crate::{
    layouts::{Format, publish},
    support::{GLASS, Random, assert_reads, cells, ht1621, table, try_import, wiring},
    templates::{SETTLED, code, meter},
};

const NOISE: [&str; 12] = [
    "",
    "",
    "#include <stdint.h>",
    "#define TIMEOUT 50",
    "void lcd_init(void);",
    "const char masks[] = {\n    0x01, 0x02, 0x04, 0x08\n};",
    "The icons are on the next page.",
    "Table 4",
    "-----------",
    "| Signal | GPIO |\n| CS | 4 |\n| WR | 5 |",
    "Rev. 2, 2019",
    "1 2 3 4 5 6",
];

/// Made-up icons, each of which can be found in a text again.
const ICONS: [&str; 8] = ["LEAK", "TAP", "Z7", "Z8", "valve", "Qmax", "阀门", "RF_2"];

fn noise(random: &mut Random) -> String {
    String::from_iter((0..random.below(4)).map(|_| format!("{}\n", random.pick(&NOISE))))
}

/// The labels of `text` that are neither in the result nor named in a warning with their line.
fn dropped<'a>(text: &str, labels: &[&'a str], imported: &Imported) -> Vec<&'a str> {
    let result = Vec::from_iter(cells(imported).into_values());
    let is_dropped = |label: &&str| {
        let Some(line) = text.lines().position(|line| line.contains(label)) else {
            return false;
        };
        let is_reported = imported.warnings().iter().any(|warning| {
            let warning = warning.to_string();
            let after = warning
                .split_once(label)
                .and_then(|(_, after)| after.split_once(" on line "));
            after.is_some_and(|(_, number)| number.starts_with(&(line + 1).to_string()))
        });
        !is_reported && !result.iter().any(|cell| cell.contains(label))
    };
    labels.iter().copied().filter(is_dropped).collect()
}

/// Imports each case, which may be refused, but must not drop anything unreported.
fn accounts_for(labels: &[&str], case: impl Fn(u64) -> (Importer, String)) {
    let cases = std::env::var("IMPORT_CASES").map_or(120, |count| count.parse().unwrap());
    let (mut failures, mut reports) = (Vec::new(), 0);
    for seed in 0..cases {
        let (importer, text) = case(seed);
        let Ok(imported) = try_import(&importer, &text) else {
            continue;
        };
        reports += u64::from(imported.to_toml().contains("leaves out"));
        let dropped = dropped(&text, labels, &imported);
        if !dropped.is_empty() {
            failures.push(format!(
                "seed {seed} drops {dropped:?}:\n{text}{:#?}",
                imported.warnings()
            ));
        }
    }
    assert!(
        failures.is_empty(),
        "{} failed:\n{}",
        failures.len(),
        failures.join("\n")
    );
    assert!(
        reports * 10 > cases,
        "only {reports} cases left something out"
    );
}

#[test]
fn nothing_is_dropped_from_grids_with_noise_between_them() {
    let labels = [&ICONS[..], &["9A", "9B", "9C", "9D", "9E", "9F", "9G"]].concat();
    accounts_for(&labels, |seed| {
        let random = &mut Random(seed);
        let separator = random.pick(&[",", "\t", " | ", " ", "    "]);
        let is_across = random.flip();
        let block = |first_seg: usize, pins: &[&[&str]], random: &mut Random| {
            let word = random.pick(&["SEG", "SEG", "SEG", "", "S", "PIN"]);
            let header = ["SEG", "COM0", "COM1", "COM2", "COM3"].map(String::from);
            let mut rows = vec![header.to_vec()];
            for (seg, pin) in (first_seg..).zip(pins) {
                let cells = pin.iter().map(|&cell| cell.into());
                rows.push([format!("{word}{seg}")].into_iter().chain(cells).collect());
            }
            if !is_across {
                rows = Vec::from_iter(
                    (0..5).map(|com| rows.iter().map(|row| row[com].clone()).collect()),
                );
            }
            let rows = rows
                .iter()
                .skip(usize::from(first_seg > 0 && random.below(3) == 0));
            String::from_iter(rows.map(|row| row.join(separator) + "\n"))
        };
        let digits = Vec::from_iter(GLASS.split(" | ").map(|pin| Vec::from_iter(pin.split(' '))));
        let digits = Vec::from_iter(digits.iter().map(Vec::as_slice));
        let ninth: [&[&str]; 2] = [&["9F", "9G", "9E", "9D"], &["9A", "9B", "9C", "-"]];
        let mut blocks = vec![
            block(0, &digits, random),
            block(
                random.pick(&[2, 4, 20]),
                &[&ICONS[..4], &ICONS[4..]],
                random,
            ),
            block(random.pick(&[6, 24]), &ninth, random),
        ];
        blocks.rotate_left(random.pick(&[0, 0, 1, 2]));
        let text = String::from_iter(blocks.into_iter().map(|block| noise(random) + &block));
        (ht1621(), text + &noise(random))
    });
}

#[test]
fn nothing_is_dropped_from_code_with_noise_and_odd_lines() {
    accounts_for(&ICONS, |seed| {
        let random = &mut Random(seed);
        let (style, importer) = match random.below(3) {
            0 => (
                "#define $n SEG$s |= $m;",
                ht1621().line("#define {label} SEG{seg} |= {mask};"),
            ),
            1 => (
                "  {$s, $c}, // $n",
                ht1621().line("{{seg}, {com}}, // {label}"),
            ),
            _ => (random.pick(&SETTLED[..7]), ht1621()),
        };
        let mut lines = Vec::from_iter(
            code(style, &meter())
                .lines()
                .map(|line| format!("{line}\n")),
        );
        for (index, icon) in ICONS.into_iter().enumerate() {
            let line = code(style, &[((12 + index, 1), icon.into())].into());
            let (from, to) = random.pick(&[
                ("", ""),
                ("|=", "="),
                (",", ";"),
                ("#define", "const"),
                ("//", "/*"),
                ("_V2", "_V3"),
                ("0x02", "0x03"),
            ]);
            lines.insert(
                random.below(lines.len()),
                noise(random) + &line.replacen(from, to, 1),
            );
        }
        (importer, noise(random) + &lines.concat())
    });
}

#[test]
fn noise_around_a_table_does_not_change_it() {
    for seed in 0..60 {
        let (text, importer, expected, format) = publish(seed);
        let random = &mut Random(!seed);
        // Under a table, a row of numbers may be a pin whose icons have numbers for names.
        let below = noise(random).replace("1 2 3 4 5 6", "");
        let text = format!("{}\n\n{text}\n\n{below}", noise(random));
        let imported = try_import(&importer, &text)
            .unwrap_or_else(|cause| panic!("seed {seed}: {cause}\n{text}"));
        assert!(
            format == Format::Pdf || cells(&imported) == expected,
            "seed {seed}:\n{text}{}",
            imported.to_toml()
        );
    }
}

#[test]
fn an_icon_beyond_the_last_com_is_reported() {
    let text = table(GLASS).replace("kg", "kg\tLEAK");
    assert_reads(&ht1621(), text, &wiring(0, GLASS), &["`LEAK` on line 5"]);
}

#[test]
fn code_that_uses_the_tables_labels_is_not_reported() {
    let code = "\n#define SEG_1A 0x01\n#define SEG_1P 0x08\nconst int one = SEG_1B | SEG_1C;\n";
    assert_reads(&ht1621(), table(GLASS) + code, &wiring(0, GLASS), &[]);
}

#[test]
fn icons_in_another_form_than_the_tables_are_reported() {
    let (grid, macros) = (
        table(GLASS),
        code("#define $n AT(COM$c,SEG$s)", &wiring(0, GLASS)),
    );
    for (known, more, warning) in [
        (&grid, "\nIcons:\nLEAK SEG9 COM1\n", "`LEAK` on line 8"),
        (&grid, "LEAK TAP\n", "`LEAK`, `TAP` on line 6"),
        (&macros, "#define LEAK 0x91\n", "`LEAK` on line 17"),
        (
            &macros,
            "#define LEAK AT(COM1,\n  SEG9)\n",
            "`LEAK` on line 17",
        ),
    ] {
        assert_reads(
            &ht1621(),
            format!("{known}{more}"),
            &wiring(0, GLASS),
            &[warning],
        );
    }
}

#[test]
fn one_ordinary_word_after_a_row_is_an_icon_unless_it_is_marked_as_a_remark() {
    for (end, warnings) in [
        ("valve", &["`valve` on line 5"][..]),
        ("Z7", &["`Z7` on line 5"]),
        ("V", &["`V` on line 5"]),
        ("// unit", &[]),
        ("second digit", &[]),
    ] {
        let text = table(GLASS).replace("kg", &format!("kg\t{end}"));
        assert_reads(&ht1621(), text, &wiring(0, GLASS), warnings);
    }
}

#[test]
fn icons_in_an_array_of_their_own_are_reported() {
    let digits = code("  {SEG$s, COM$c}, // $n", &wiring(0, GLASS));
    for (array, warnings) in [
        (
            "const Pin more[] = {\n  {9, 0}, // valve\n};",
            &["`valve` on line 21"][..],
        ),
        (
            "const char *icons[] = {\"leak\", \"tap\"};",
            &["`leak`, `tap` on line 20"],
        ),
        (
            "const ICONS: [Pin; 1] = [\n  at(9, 0), // valve\n];",
            &["`valve` on line 21"],
        ),
        ("enum Symbol {\n  LEAK = 0x91\n};", &["`LEAK` on line 21"]),
        ("const char *days[] = {\"Sun\", \"Mon\"};", &[]),
    ] {
        let text = format!("const Pin digits[] = {{\n{digits}}};\n\n{array}\n");
        assert_reads(&ht1621(), text, &wiring(0, GLASS), warnings);
    }
}
