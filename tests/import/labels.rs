//! The makers' labels for segments and icons.

use crate::support::{GLASS, assert_becomes, assert_reads, ht1621, load, table, wiring};

#[test]
fn every_spelling_of_a_segment() {
    for style in [
        "#@", "@#", "#-@", "#_@", "D#@", "A#@", "A#-@", "SEG_#@", "DIG#_@", "#.@",
    ] {
        for is_lower in [false, true] {
            let spell = |cell: &str| match cell.split_at_checked(1) {
                Some((digit @ ("1" | "2"), letter)) if letter != "P" => {
                    let letter = if is_lower {
                        letter.to_lowercase()
                    } else {
                        letter.into()
                    };
                    style.replace('#', digit).replace('@', &letter)
                }
                _ => cell.replace("1P", "DP1"),
            };
            let theirs = Vec::from_iter(GLASS.split(' ').map(spell)).join(" ");
            assert_becomes(&theirs, GLASS, &[]);
        }
    }
}

#[test]
fn segments_in_an_unknown_spelling_are_reported() {
    let unknown = "_1F_L4 _1G_L4 _1E_L4 _1D_L4 | _1A_L4 _1B_L4 _1C_L4 -";
    assert_becomes(unknown, unknown, &["no digit was found"]);
    let only_icons = "bell lock S1 S2 | A B low -";
    assert_becomes(only_icons, only_icons, &[]);
}

#[test]
fn tied_segments() {
    let second = "| 2F 2G 2E 2D | 2A 2B 2C -";
    for (theirs, ours) in [
        ("1BC - - -", "1B/1C - - -"),
        ("1B,1C - - -", "1B/1C - - -"),
        ("1B/C - - -", "1B/1C - - -"),
        ("1B+1C - - -", "1B/1C - - -"),
        ("1E.1F - - -", "1E/1F - - -"),
        ("1EF - - -", "1E/1F - - -"),
        ("1E 1F - -", "1E 1F - -"),
        // The first digit of a clock has no F.
        ("1AGDE 1B 1C -", "1A/1G/1D/1E 1B 1C -"),
    ] {
        let imported = assert_becomes(
            &format!("{theirs} {second}"),
            &format!("{ours} {second}"),
            &[],
        );
        // Only the user can confirm that a digit lacks a segment.
        let expected = usize::from(theirs.starts_with("1AGDE"));
        assert_eq!(load(&imported).warnings().len(), expected, "{theirs}");
    }
    assert_becomes(
        "B1C1 - - - | F2 G2 E2 D2 | A2 B2 C2 -",
        &format!("1B/1C - - - {second}"),
        &[],
    );
}

#[test]
fn icons_that_look_like_segments_stay_icons() {
    let icons = "| B1 B2 B3 C1 | 24H 4G A1 S1 | E1 F2 DC1 3D";
    let imported = assert_becomes(
        &format!("{GLASS} {icons}"),
        &format!(
            "{GLASS} {}",
            icons
                .replace("24H 4G", "icon_24H icon_4G")
                .replace("3D", "icon_3D")
        ),
        &[],
    );
    assert!(!imported.to_toml().contains("confirmed"));
}

#[test]
fn icons_get_names_that_the_loader_keeps_apart() {
    let imported = assert_becomes(
        &format!("{GLASS} | m M m3/h main | 1/2 [] - -"),
        &format!("{GLASS} | m M_upper m3_per_h main_icon | 1_per_2 [] - -"),
        &[],
    );
    assert!(imported.to_toml().contains("Some icons have new names"));
    assert_eq!(load(&imported).warnings(), []);
}

#[test]
fn names_from_the_table_stay_text_in_the_toml() {
    let names = ["a\"\"\"b", "c\\", "d,e", "#f", "[g]x", "h='i'", "\\u0041"];
    let imported = ht1621().read(
        "t",
        table(&format!(
            "{GLASS} | {} | {} -",
            names[..4].join(" "),
            names[4..].join(" ")
        ))
        .as_bytes(),
    );
    let imported = imported.unwrap();
    let keys = imported.to_toml().parse::<toml::Table>().unwrap();
    assert_eq!(Vec::from_iter(keys.keys()), ["chip", "table"]);
    let panel = load(&imported);
    for name in names {
        assert!(panel.table().element(name).is_some(), "{name}");
    }
}

#[test]
fn a_dash_may_be_the_minus_sign() {
    let csv = |dash: &str| {
        format!("SEG,COM0,COM1,COM2,COM3\n0,1F,1G,1E,1D\n1,1A,1B,1C,NC\n2,{dash},NC,kg,NC\n")
    };
    let glass = |minus: &str| wiring(0, &format!("1F 1G 1E 1D | 1A 1B 1C - | {minus} - kg -"));
    assert_reads(&ht1621(), csv("- (minus)"), &glass("minus"), &[]);
    assert_reads(
        &ht1621(),
        csv("-"),
        &glass("-"),
        &["t.txt:4: `-` was taken for an empty cell"],
    );
}

#[test]
fn a_doubled_label_is_corrected_if_the_other_digits_explain_it() {
    assert_becomes(
        &GLASS.replace("2D", "2E"),
        GLASS,
        &["has `2E` twice and no `2D`"],
    );
    let doubled = GLASS.replace("kg", "1A");
    assert_becomes(&doubled, &doubled, &["`1A` is at SEG1 COM0 and SEG3 COM3"]);
    let icons = format!("{GLASS} | kg - - -");
    assert_becomes(&icons, &icons, &["`kg` in several cells"]);
}

#[test]
fn a_missing_label_is_reported() {
    let missing = GLASS.replace("2D", "ZD");
    assert_becomes(
        &missing,
        &missing,
        &["no `2D` (the other digits have theirs where `ZD` is"],
    );
    let mistyped = GLASS.replace("1F", "lF");
    let imported = assert_becomes(&mistyped, &mistyped, &["no `1F`"]);
    assert!(!imported.to_toml().contains("confirmed = "));
    // Half of a table is not a row of half digits.
    let half = "1B 1G 1C - | 2B 2G 2C - | 3A 3B 3G 3C";
    assert_becomes(half, half, &["no `1A`", "no `2A`", "no `3D`"]);
}

#[test]
fn readings_that_each_count_their_digits_from_1_are_kept_apart() {
    let lower = "1F 1G 1E 1D | 1A 1B 1C 1P | 2F 2G 2E 2D | 2A 2B 2C lb";
    assert_becomes(
        &format!("{GLASS} | {lower}"),
        &format!("{GLASS} | {}", lower.replace('1', "3").replace('2', "4")),
        &["[1, 2] for the one with `1F` on SEG0 and [3, 4] for the one with `1F` on SEG4"],
    );
}

#[test]
fn a_half_digit_at_the_end_suggests_that_the_digits_count_from_the_right() {
    let glass = format!("{GLASS} | 3B/3C - - -");
    assert_becomes(&glass, &glass, &["`--field main=3-1`"]);
}

#[test]
fn warnings_spell_labels_as_the_table_does() {
    let theirs = "f1 g1 e1 d1 | a1 b1 c1 DP1 | f2 g2 e2 d2 | a2 b2 c2 kg";
    for (from, to, ours, warning) in [
        ("d2", "-", GLASS.replace("2D", "-"), "has no `d2`"),
        ("d2", "e2", GLASS.into(), "has `e2` twice and no `d2`"),
        (
            "kg",
            "a1",
            GLASS.replace("kg", "1A"),
            "`a1` is at SEG1 COM0",
        ),
    ] {
        assert_becomes(&theirs.replace(from, to), &ours, &[warning]);
    }
}
