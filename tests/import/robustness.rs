//! No input panics the importer, and what it writes always loads.

use eg_segment_lcd::file::Importer;

use crate::{
    layouts::publish,
    support::{Random, ht1621, load},
    templates::{SETTLED, code, meter},
    workbooks::{archive, ods, xlsx},
};

#[rustfmt::skip]
const TOKENS: &[&str] = &[
    "", ",", ";", "\n", "\"", "'", "/", "|", "(", ")", "@", ":", "-", " ", "  ", "\t", "#", "//", "*/", "\\", ".", "0",
    "1", "255", "999", "65536", "4294967296", "SEG", "SEG7", "S1", "PIN", "COM", "COM0", "COM63", "1A", "A1", "1Q", "1BC",
    "DP0", "DP65535", "COL", "2:", "m@1:1", "é", "电", "İ", "\u{FEFF}", "<tr>", "<td colspan=999>", "<", ">", "* -",
];

fn damaged(bytes: &[u8], random: &mut Random) -> Vec<u8> {
    let mut bytes = bytes.to_vec();
    for _ in 0..=random.below(6) {
        let start = random.below(bytes.len() + 1);
        let end = (start + random.pick(&[0, 0, 1, 3, 12, 60])).min(bytes.len());
        let patch = match random.below(12) {
            0 => vec![random.below(256) as u8],
            1 => bytes[random.below(start + 1)..start].to_vec(),
            _ => random.pick(TOKENS).into(),
        };
        bytes.splice(start..end, patch);
    }
    bytes
}

/// Imports what `case` makes of each seed. Both outcomes must occur.
fn survives(case: impl Fn(u64) -> (Importer, Vec<u8>)) {
    let cases = std::env::var("IMPORT_CASES").map_or(150, |count| count.parse().unwrap());
    let mut imported = 0;
    for seed in 0..cases {
        let (importer, bytes) = case(seed);
        let outcome =
            std::panic::catch_unwind(|| importer.read("t", &bytes[..]).map(|file| load(&file)));
        let text = String::from_utf8_lossy(&bytes);
        let outcome = outcome.unwrap_or_else(|_| panic!("seed {seed} panics:\n{text}"));
        imported += u64::from(outcome.is_ok());
    }
    assert!((5..cases - 5).contains(&imported), "{imported} imported");
}

#[test]
fn a_damaged_table() {
    survives(|seed| {
        let (text, importer, ..) = publish(seed);
        (importer, damaged(text.as_bytes(), &mut Random(!seed)))
    });
}

#[test]
fn damaged_code_or_a_damaged_template() {
    survives(|seed| {
        let random = &mut Random(seed);
        let style =
            random.pick(&[&SETTLED[..], &["{$s, $m}, // $n", "$n[$s] |= 1 << $c"]].concat());
        let place = random.pick(&["{seg}", "{address}", "{pin}", "{com*7+seg}", "{_}"]);
        let template = style.replace("$s", place).replace("$m", "{mask}");
        let template = template.replace("$n", random.pick(&["{label}", "{labels}"]));
        let template = template.replace("$c", random.pick(&["{com}", "{bit}", "{digit}"]));
        let importer = match random.below(4) {
            0 => ht1621().line(&String::from_utf8_lossy(&damaged(
                template.as_bytes(),
                random,
            ))),
            1 => ht1621().line(&template),
            _ => ht1621(),
        };
        (importer, damaged(code(style, &meter()).as_bytes(), random))
    });
}

#[test]
fn a_damaged_workbook() {
    survives(|seed| {
        let random = &mut Random(seed);
        let parts = if random.flip() { xlsx("") } else { ods("") };
        let mut parts = Vec::from_iter(
            parts
                .into_iter()
                .map(|(name, text)| (name, text.into_bytes())),
        );
        // The part with the table, any part, or the archive itself.
        let (last, any) = (parts.len() - 1, random.below(parts.len()));
        let Some(index) = random.pick(&[Some(last), Some(last), Some(any), None]) else {
            return (ht1621(), damaged(&archive(&parts), random));
        };
        parts[index].1 = damaged(&parts[index].1, random);
        (ht1621(), archive(&parts))
    });
}
