//! Maps that are written as code: read at once, with the template that is printed, or with the user's.

use eg_segment_lcd::file::Importer;

use crate::support::{
    Cells, GLASS, assert_reads, assert_refused, cells, ht1621, table, try_import, wiring,
};

const METER: &str = "1F 1G 1E 1D | 1A 1B 1C 1P | 2F 2G 2E 2D | 2A 2B 2C kg | 3F 3G 3E 3D | 3A 3B 3C BAT | S1 S2 T1 RF";

pub(crate) fn meter() -> Cells {
    wiring(4, METER)
}

/// A line for each segment. In `style`, `$n` is the label, `$s` the SEG, `$c` the COM and `$m` its mask.
pub(crate) fn code(style: &str, glass: &Cells) -> String {
    let line = |(&(seg, com), name): (&(usize, usize), &String)| {
        let line = style.replace("$n", name).replace("$s", &seg.to_string());
        let line = line.replace("$c", &com.to_string());
        line.replace("$m", &format!("0x{:02X}", 1 << com)) + "\n"
    };
    glass.iter().map(line).collect()
}

/// An importer with the templates that a message gives.
fn advised(message: &str) -> Importer {
    let templates = message.split("--line '").skip(1);
    templates.fold(ht1621(), |importer, rest| {
        importer.line(rest.split('\'').next().unwrap())
    })
}

pub(crate) const SETTLED: [&str; 8] = [
    "#define _$n_V2 (COM$c + ___SEG$s)",
    "#define $n LCDRAM7_FP$sBP$c // the top row",
    "\tentry\tc$c,s$s\t;$n",
    "  [$n] = { .com = $c, .seg = $s },",
    "  \"$n\": {\"seg\": $s, \"com\": $c},",
    "// COM$c SEG$s -> $n",
    "| $n | pad $s$c | SEG$s | COM$c |",
    "#define $n_SEG $s\n#define $n_COM $c",
];

#[test]
fn lines_that_name_the_seg_and_the_com_need_no_template() {
    for style in SETTLED {
        assert_reads(&ht1621(), code(style, &meter()), &meter(), &[]);
    }
}

#[test]
fn other_lines_are_refused_with_a_template_that_reads_them() {
    for style in [
        "#define $n SEG$s |= $m;",
        "  {$s, $c}, // $n",
        "  { $c, $s }, /* $n */",
        "  \"$n\": ($s, $m),",
        "pub const $n: Segment = Segment::new($c, $s);",
        "#define $n() (ram[$s] |= (1 << $c))",
        "#define $n_SEG ($sU)\n#define $n_BIT ($mU)",
        "case $n: set($s, $c); break;",
        "#define $n LCD_COM$c, 1 << $s",
    ] {
        let code = code(style, &meter());
        // A chip for static glass must not make them look like one.
        assert_refused(&Importer::new("PCF8576"), &code, &["--line '"]);
        let message = try_import(&ht1621(), &code).unwrap_err().to_string();
        assert!(!message.contains("larger chip"), "{message}");
        assert_reads(&advised(&message), code, &meter(), &[]);
    }
}

#[test]
fn one_number_may_hold_the_seg_and_the_com() {
    let with = |number: fn(usize, usize) -> String| {
        let line = |((seg, com), name)| format!("#define LCD_{name} {}\n", number(seg, com));
        String::from_iter(meter().into_iter().map(line))
    };
    let hundreds = with(|seg, com| format!("SEG{com}{seg:02}"));
    assert_refused(&ht1621(), &hundreds, &["SEG{com*100+seg}"]);
    let forties = with(|seg, com| format!("{}", com * 40 + seg));
    assert_refused(&ht1621(), &forties, &["{com*N+seg}"]);
    for (code, number) in [
        (&hundreds, "SEG{com}{seg}"),
        (&hundreds, "SEG{com*100+seg}"),
        (&forties, "{com*40+seg}"),
        (
            &with(|seg, com| format!("0x{seg:02X}{:02X}", 1 << com)),
            "{seg*256+mask}",
        ),
    ] {
        assert_reads(
            &ht1621().line(&format!("LCD_{{label}} {number}")),
            code,
            &meter(),
            &[],
        );
    }
}

#[test]
fn every_field_of_a_template() {
    for (style, templates) in [
        (
            "#define ON_$n\tSEG$s  |= $m;",
            &["#define ON_{label} SEG{seg} |= {mask};"][..],
        ),
        (
            "#define $n $s, (1U << $c)",
            &["#define {label} {address}, {mask}"],
        ),
        ("#define $n $s, _BV($c)", &["#define {label} {seg}, {mask}"]),
        ("#define $n $s, BIT$c", &["#define {label} {seg}, BIT{bit}"]),
        (
            "{{9, $s, $m}, \"$n\"},",
            &["{{{number}, {seg}, 0x{mask}}, \"{label}\"}"],
        ),
        (
            "$n is on $s (see page 3) with COM$c",
            &["{label} is on {seg} {_} COM{com}"],
        ),
        // Where the COM is given, the bits are SEGs.
        (
            "#define $n row$c |= 1 << $s",
            &["{label} row{com} |= {mask}"],
        ),
        (
            "- name: $n\n  seg: $s\n  com: $c",
            &["name: {label}", "seg: {seg}", "com: {com}"],
        ),
        ("[$s]\n$n = $c", &["[{seg}]", "{label} = {com}"]),
    ] {
        let importer = templates
            .iter()
            .fold(ht1621(), |importer, template| importer.line(template));
        assert_reads(&importer, code(style, &meter()), &meter(), &[]);
    }
    let by_pin = ht1621().line("{label} on {pin}/{com}").first_seg(0);
    assert_reads(
        &by_pin,
        code("$n on $s/$c", &meter()),
        &wiring(0, METER),
        &[],
    );
}

#[test]
fn lists_run_along_the_coms_or_along_the_segs() {
    let glass = wiring(4, GLASS);
    for (template, code) in [
        (
            "ram[{seg}] = f({labels})",
            "ram[4] = f(1F, 1G, 1E, 1D); ram[5] = f(1A, 1B, 1C, 1P);\nram[6] = f(2F,2G,2E,2D);\nram[7] = f(2A,2B,2C,kg);",
        ),
        (
            "{seg}: [{labels}]",
            "4: ['1F', '1G', '1E', '1D']\n5: ['1A', '1B', '1C', '1P']\n6: ['2F', '2G', '2E', '2D']\n7: ['2A', '2B', '2C', 'kg']",
        ),
        (
            "{seg} = {labels}",
            "4 = 1fged\n5 = 1abcp\n6 = 2fged\n7 = 2A 2B 2C kg // the unit",
        ),
        (
            "row {com} from {seg}: {labels}",
            "row 0 from 4: 1F 1A 2F 2A\nrow 1 from 4: 1G 1B 2G 2B\nrow 2 from 4: 1E 1C 2E 2C\nrow 3 from 4: 1D 1P 2D kg",
        ),
        (
            "digit {digit} at {seg}: {labels}",
            "digit 1 at 4: f g e d\ndigit 1 at 5: a b c dp\ndigit 2 at 6: f g e d\ndigit 2 at 7: a b c kg",
        ),
    ] {
        assert_reads(&ht1621().line(template), code, &glass, &[]);
    }
}

#[test]
fn an_address_is_a_nibble_or_a_byte() {
    let code = |place: fn(usize, usize) -> (usize, usize), glass: &Cells| {
        let line = |(&(seg, com), name): (&(usize, usize), &String)| {
            let (address, mask) = place(seg, com);
            format!("{name}: ram[{address}] |= {mask}\n")
        };
        String::from_iter(glass.iter().map(line))
    };
    let template = "{label}: ram[{address}] |= {mask}";
    let eight = wiring(2, "1F 1G 1E 1D 1A 1B 1C 1P | 2F 2G 2E 2D 2A 2B 2C kg");
    let nibbles = code(|seg, com| (seg * 2 + com / 4, 1 << (com % 4)), &eight);
    assert_reads(
        &Importer::new("HT1622").line(template),
        nibbles,
        &eight,
        &[],
    );

    let bytes = code(|seg, com| (seg / 2, 0x80 >> (seg % 2 * 4 + com)), &meter());
    assert_reads(
        &ht1621().line(template),
        &bytes,
        &meter(),
        &["`--coms 7-0`"],
    );
    assert_reads(
        &ht1621().line(template).coms((0..8).rev()),
        &bytes,
        &meter(),
        &[],
    );
}

#[test]
fn a_point_may_follow_the_lists_in_a_clause_of_its_own() {
    let code = "\
 * Left: 1F/1G/1E/1D @addr4, 1A/1B/1C @addr5, DP=D1 @addr5 COM4
 * Right: 2F/2G/2E/2D @addr6,2A/2B/2C/kg @addr7
";
    assert_reads(
        &ht1621(),
        code,
        &wiring(4, GLASS),
        &["does not name its COMs"],
    );
    let for_point = ht1621().line("{label}=D{number} @addr{address} COM{com}");
    assert_reads(&for_point.coms(0..4), code, &wiring(4, GLASS), &[]);
    let without_point = wiring(4, &GLASS.replace("1P", "-"));
    let for_lists = ht1621().line("{labels} @addr{address}");
    assert_reads(&for_lists, code, &without_point, &["`D1`, `DP` on line 1"]);
}

#[test]
fn an_icon_may_have_only_a_number_for_its_name() {
    let glass = wiring(0, &format!("{GLASS} | SEG_1 SEG_2 SEG_3 SEG_4"));
    assert_reads(
        &ht1621(),
        code("#define $n AT(COM$c,SEG$s)", &glass),
        &glass,
        &[],
    );
}

#[test]
fn a_template_adds_to_the_table_that_is_read_anyway() {
    let file = table(GLASS) + "\nbell = pixel(9, 2)\n";
    let mut glass = wiring(0, GLASS);
    glass.insert((9, 2), "bell".into());
    assert_reads(
        &ht1621().line("{label} = pixel({seg}, {com})"),
        file,
        &glass,
        &[],
    );
}

#[test]
fn lines_that_a_template_misses_get_a_template_too() {
    let code = code("#define ON_$n SEG$s |= $m;", &meter()).replace("ON_RF", "ICON_RF");
    let importer = ht1621().line("#define ON_{label} SEG{seg} |= {mask};");
    let imported = try_import(&importer, &code).unwrap();
    let [warning] = imported.warnings() else {
        panic!("{}", imported.to_toml());
    };
    assert!(
        warning.to_string().contains("`ICON_RF` on line 28"),
        "{warning}"
    );
    let template = warning.to_string().split('\'').nth(1).unwrap().to_owned();
    let imported = try_import(&importer.line(&template), &code).unwrap();
    assert_eq!(imported.warnings(), []);
    assert_eq!(cells(&imported)[&(10, 3)], "ICON_RF");
}

#[test]
fn a_line_that_is_commented_out_is_reported_and_not_read() {
    let code = code("#define $n (COM$c + SEG$s)", &meter()) + "// #define OLD (COM0 + SEG12)\n";
    assert_reads(&ht1621(), code, &meter(), &["`OLD` on line 29"]);
}

#[test]
fn a_template_that_cannot_be_right_is_refused() {
    let code = code("#define $n SEG$s |= $m;", &meter());
    for (template, cause) in [
        ("#define {name} SEG{seg}", "no field called `name`"),
        ("#define", "has no field"),
        ("{label} SEG{com*N+seg}", "two fields and a number"),
        ("{label} PIN{pin}", "no line with a label fits"),
        ("{label} SEG{number} |= {mask}", "no SEG or no COM"),
        ("{label} SEG{seg}", "on one SEG and COM"),
    ] {
        assert_refused(&ht1621().line(template), &code, &[cause]);
    }
}

#[test]
fn a_mask_that_is_called_a_com_or_a_seg_is_not_its_number() {
    let glass = wiring(0, GLASS);
    let swapped = Cells::from_iter(
        glass
            .iter()
            .map(|(&(seg, com), name)| ((com, seg), name.clone())),
    );
    for code in [
        code("#define $n { .seg = $s, .com = $m }", &glass),
        code("#define $n { .com = $s, .seg = $m }", &swapped),
    ] {
        assert_refused(&Importer::new("HT1622"), &code, &["bit masks"]);
        let message = try_import(&ht1621(), &code).unwrap_err().to_string();
        assert_reads(&advised(&message), code, &glass, &[]);
    }
    for style in [
        "#define $n { .seg = $s, .com = 1 << $c }",
        "#define $n { .com = $c, .seg = (1U<<$s) }",
    ] {
        assert_reads(&ht1621(), code(style, &meter()), &meter(), &[]);
    }
}

#[test]
fn a_number_that_the_map_needs_is_never_ignored_silently() {
    let offset = code("#define $n (COM$c + SEG$s + 8)", &meter());
    assert_reads(&ht1621(), offset, &meter(), &["first number of the sum"]);
    let both = code("#define $n {SEG$s, COM$c}", &meter()).replace("COM3}", "COM3 | COM2}");
    assert_reads(&ht1621(), both, &meter(), &["first number of the sum"]);

    let on_chip = |chip: &str, segs| {
        code(
            &format!("#define $n AT({chip}, SEG$s, COM$c)"),
            &wiring(0, segs),
        )
    };
    let two_chips = on_chip("0", METER) + &on_chip("1", "4F 4G 4E 4D | 4A 4B 4C");
    assert_refused(&ht1621(), two_chips, &["on the same SEG and COM"]);
}

#[test]
fn code_that_is_commented_out_in_any_way_lights_nothing() {
    let live = code("#define $n AT(SEG$s, COM$c)", &meter());
    for (before, after) in [("/*\n", "\n*/"), ("#if 0\n", "\n#endif"), ("\n# ", "")] {
        let text = format!("{before}#define OLD AT(SEG4, COM0){after}\n{live}");
        assert_reads(&ht1621(), text, &meter(), &["`OLD` on line 2"]);
    }
}

#[test]
fn an_unsigned_number_is_not_a_segment() {
    let (glass, style) = (wiring(0, METER), "#define $n {$sU, $cU}");
    let message = try_import(&ht1621(), &code(style, &glass)).unwrap_err();
    assert_reads(
        &advised(&message.to_string()),
        code(style, &glass),
        &glass,
        &[],
    );
}

#[test]
fn a_template_may_be_why_a_map_does_not_fit_the_chip() {
    let swapped = ht1621().line("{label} = {com}, {seg}");
    assert_refused(&swapped, code("$n = $s, $c", &meter()), &["`--line`"]);
}
