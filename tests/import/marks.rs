//! Points and colons.

use eg_segment_lcd::file::Importer;

use crate::support::{assert_becomes, assert_reads, ht1621, load, table, wiring};

/// Four digits whose spare places are on the pins of their B and C.
fn after(marks: [&str; 4]) -> String {
    let digits = (1..)
        .zip(marks)
        .map(|(n, mark)| format!("{n}F {n}G {n}E {n}D | {n}A {n}B {n}C {mark}"));
    Vec::from_iter(digits).join(" | ")
}

/// Four digits whose spare places are on the pins of their E and F.
fn before(marks: [&str; 4]) -> String {
    let digits = (1..)
        .zip(marks)
        .map(|(n, mark)| format!("{n}F {n}G {n}E {mark} | {n}A {n}B {n}C {n}D"));
    Vec::from_iter(digits).join(" | ")
}

const UNSETTLED: &str = "does not settle which digit each point follows";

#[test]
fn where_number_and_pin_agree_there_is_no_warning() {
    for style in [
        "DP#", "P#", "DOT#", "#H", "#.", "#DP", "dp_#", "D.P#", "DEC#",
    ] {
        let [a, b, c] = ["1", "2", "3"].map(|number| style.replace('#', number));
        assert_becomes(
            &after([&a, &b, &c, "kg"]),
            &after(["1P", "2P", "3P", "kg"]),
            &[],
        );
        assert_becomes(
            &before(["kg", &a, &b, &c]),
            &before(["kg", "1P", "2P", "3P"]),
            &[],
        );
    }
}

#[test]
fn where_they_differ_the_pin_wins_with_a_warning() {
    // The number names the digit after the point.
    assert_becomes(
        &before(["-", "2P", "3P", "4P"]),
        &before(["-", "1P", "2P", "3P"]),
        &[UNSETTLED],
    );
    // The numbers count from the right.
    assert_becomes(
        &after(["P3", "P2", "P1", "-"]),
        &after(["1P", "2P", "3P", "-"]),
        &[UNSETTLED],
    );
    // Two numbers are right by chance.
    assert_becomes(
        &after(["P1", "P2", "P4", "-"]),
        &after(["1P", "2P", "3P", "-"]),
        &[UNSETTLED],
    );
    // The number only counts the points.
    let warning = "`DP1` was put after digit 3 (`3P`); to change that, edit the cell";
    assert_becomes(
        &after(["-", "-", "DP1", "-"]),
        &after(["-", "-", "3P", "-"]),
        &[warning],
    );
}

#[test]
fn the_numbers_win_if_the_pins_would_put_a_point_before_the_first_digit() {
    let ours = before(["1P", "2P", "3P", "-"]);
    assert_becomes(&before(["DP1", "DP2", "DP3", "-"]), &ours, &[UNSETTLED]);
    let clock = before(["1P", "2P/2COL", "2COL", "-"]);
    assert_becomes(&clock, &clock, &[UNSETTLED]);
}

#[test]
fn a_point_without_a_number_goes_by_its_pin() {
    let ours = before(["-", "-", "2P", "-"]);
    assert_becomes(&before(["-", "-", "DP", "-"]), &ours, &[]);
    assert_becomes(&before(["-", "-", "P", "-"]), &ours, &[UNSETTLED]);
}

#[test]
fn labels_that_may_be_points_are_reported_if_they_stay_icons() {
    let apart = after(["-"; 4]) + " | P1 P2 - -";
    assert_becomes(&apart, &apart, &["`P1` and `P2` may be points or icons"]);
    let unnamed = after(["S1", "S2", "S3", "-"]);
    assert_becomes(&unnamed, &unnamed, &["the table names no points"]);
    // Beside points with clearer names, they are icons.
    let both = after(["1P", "2P", "3P", "-"]) + " | P1 P2 - -";
    assert_becomes(&both, &both, &[]);
}

#[test]
fn a_point_outside_the_cells_is_reported() {
    let glass = after(["-"; 4]);
    let table = table(&glass)
        .replace("COM3", "COM3\tRemarks")
        .replace("2C\t-", "2C\t-\tDP2");
    assert_reads(
        &ht1621(),
        table,
        &wiring(0, &glass),
        &["t.txt:5: the result leaves out `DP2` on line 5"],
    );
}

#[test]
fn on_static_glass_the_next_pins_are_the_guide() {
    let glass = |point: &str| {
        format!("1E | 1D | 1C | {point} | 2E | 2D | 2C | 2B | 2A | 2F | 2G | 1B | 1A | 1F | 1G")
    };
    let (chip, ours) = (Importer::new("PCF8576"), wiring(0, &glass("1P")));
    assert_reads(&chip, table(&glass("DP")), &ours, &[]);
    assert_reads(&chip, table(&glass("DP1")), &ours, &[]);
    assert_reads(&chip, table(&glass("DP2")), &ours, &[UNSETTLED]);
}

#[test]
fn colons() {
    let clock = after(["-", "2COL", "-", "-"]);
    for label in ["2:", "2COL", "COL", "COL1", "COL2", ":"] {
        assert_becomes(&after(["-", label, "-", "-"]), &clock, &[]);
    }
    let warning = "`COL` was put after digit 2 (`2COL`)";
    assert_becomes(
        &after(["-", "-", "-", "COL"]),
        &after(["-", "-", "-", "2COL"]),
        &[warning],
    );
}

#[test]
fn a_colon_may_be_a_point_and_an_upper_dot() {
    let ours = after(["1P", "2P/2COL", "3P", "2COL"]);
    for theirs in [ours.clone(), after(["DP1", "DP2/COL", "DP3", "COL"])] {
        let imported = assert_becomes(&theirs, &ours, &[]);
        assert_eq!(load(&imported).warnings(), []);
    }
}

#[test]
fn a_legend_says_which_labels_are_points() {
    let text = table(&after(["P1", "P2", "S1", "S2"]))
        + "\nP1 - \"battery\"\nP2: decimal point\nS1 = dot, S2 = bell\n";
    let glass = wiring(0, &after(["P1", "2P", "3P", "S2"]));
    assert_reads(&ht1621(), text, &glass, &[]);
    // A legend that names no point may be in a language that is not understood.
    let text = table(&after(["P1", "P2", "P3", "-"])) + "\nP1 - Komma\n";
    assert_reads(
        &ht1621(),
        text,
        &wiring(0, &after(["1P", "2P", "3P", "-"])),
        &[],
    );
}

#[test]
fn an_unclear_label_in_a_points_place_is_reported() {
    let warning = "`P3` was put after digit 3";
    assert_becomes(
        &after(["1P", "2P", "P3", "-"]),
        &after(["1P", "2P", "3P", "-"]),
        &[warning],
    );
    let series = after(["P7", "P8", "-", "-"]) + " | P9 P10 P11 P12";
    assert_becomes(
        &series,
        &series,
        &["`P7` and `P8` are on the pins of digits"],
    );
}

#[test]
fn a_digits_point_follows_the_pin_of_the_next_digit_but_not_of_a_distant_one() {
    assert_becomes(
        &after(["-", "-", "2DP", "-"]),
        &after(["-", "-", "3P", "-"]),
        &[UNSETTLED],
    );
    assert_becomes(
        &after(["-", "-", "-", "1DP"]),
        &after(["-", "-", "-", "1P"]),
        &[UNSETTLED],
    );
}
