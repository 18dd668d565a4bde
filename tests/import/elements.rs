//! Fields, and the bars and choices that are proposed.

use eg_segment_lcd::{file::PanelFile, panel::Element};

use crate::support::{GLASS, assert_reads, assert_refused, ht1621, table, try_import, wiring};

const FOUR: &str = "1F 1G 1E 1D | 1A 1B 1C - | 2F 2G 2E 2D | 2A 2B 2C - | 3F 3G 3E 3D | 3A 3B 3C - | 4F 4G 4E 4D | 4A 4B 4C top";

fn toml(text: &str) -> toml::Table {
    text.parse().unwrap()
}

#[test]
fn the_digits_of_no_field_make_main() {
    let importer = ht1621().field("top", [4, 3]);
    let glass = wiring(0, &FOUR.replace("top", "top_icon"));
    let imported = assert_reads(&importer, table(FOUR), &glass, &[]);
    let expected = toml("top.digits = [4, 3]\nmain.digits = [1, 2]");
    assert_eq!(toml(&imported.to_toml())["fields"], expected.into());

    let importer = ht1621().field("main", 1..=3);
    assert_reads(
        &importer,
        table(FOUR),
        &wiring(0, FOUR),
        &["no `--field` has digit 4"],
    );
    assert_refused(
        &ht1621().field("top", 3..=5),
        table(FOUR),
        &["has digit 5", "[1, 2, 3, 4]"],
    );
}

#[test]
fn points_follow_the_order_of_the_fields() {
    // The point is on the pin of digit 1's left side, and digit 2 is on its left.
    let theirs = "1F 1G 1E DP | 1A 1B 1C 1D | 2F 2G 2E - | 2A 2B 2C 2D";
    let glass = wiring(0, &theirs.replace("DP", "2P"));
    assert_reads(&ht1621().field("main", [2, 1]), table(theirs), &glass, &[]);
}

#[test]
fn bars_and_units_are_proposed_as_comments_that_load() {
    let icons = "| BAT1 BAT2 BAT3 BAT4 | BAT k W h | V m M A | T1 T3 T7 -";
    let text = try_import(&ht1621(), &table(&format!("{GLASS} {icons}")))
        .unwrap()
        .to_toml();
    assert_eq!(Vec::from_iter(toml(&text).keys()), ["chip", "table"]);

    let (file, proposals) = text.split_once("fit the glass.\n").unwrap();
    let text = format!("{file}\n{}", proposals.replace("# ", ""));
    let keys = toml(&text);
    assert_eq!(
        keys["bars"],
        toml("bat_all = ['BAT1', 'BAT2', 'BAT3', 'BAT4']").into()
    );
    assert_eq!(keys["icons"]["kwh"], vec!["k", "W", "h"].into());
    assert_eq!(keys["icons"]["mwh"], vec!["M_upper", "W", "h"].into());
    assert_eq!(keys["icons"]["ma"], vec!["m", "A"].into());

    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("glass.toml"), text).unwrap();
    let panel = PanelFile::open(folder.path().join("glass.toml")).unwrap();
    assert!(matches!(
        panel.table().element("unit"),
        Some(Element::Choice(_))
    ));
}

#[test]
fn a_minus_icon_is_proposed_as_the_sign() {
    let imported = try_import(&ht1621(), &table(&GLASS.replace("kg", "NEG"))).unwrap();
    let proposal = "# [fields.main]\n# digits = [1, 2]\n# minus = \"NEG\"\n";
    assert!(imported.to_toml().ends_with(proposal));
}
