//! Text that was damaged on its way from a web page or a PDF.

use crate::support::{GLASS, assert_reads, ht1621, table, wiring};

/// A line for each cell. `~` is a space within a cell.
fn cell_per_line(cells: &str) -> String {
    String::from_iter(
        cells
            .split_whitespace()
            .map(|cell| cell.replace('~', " ") + "\n"),
    )
}

#[test]
fn signs_and_numbers_on_lines_of_their_own_are_cells() {
    let text = cell_per_line(
        "PIN COM1 COM2 COM3 COM4 1 1F 1G 1E 1D 2 1A 1B 1C DP1 3 2F 2G 2E 2D 4 2A 2B 2C kg
         5 - % ℃ - 6 4 3 2 1 7 S1 - - S2",
    );
    let glass = wiring(0, &format!("{GLASS} | - % ℃ - | 4 3 2 1 | S1 - - S2"));
    assert_reads(&ht1621().first_seg(0), text, &glass, &[]);
}

#[test]
fn a_remark_does_not_fill_a_dropped_cell() {
    let text = cell_per_line(
        "COM0 COM1 COM2 COM3 Comments SEG0 1F 1G 1E 1D SEG1 1B 1C 1A the~first~digit
         SEG2 2F 2G 2E 2D SEG3 kg 2B 2C 2A the~second~digit~and~its unit~symbol.",
    );
    let glass = wiring(0, "1F 1G 1E 1D | - 1B 1C 1A | 2F 2G 2E 2D | kg 2B 2C 2A");
    assert_reads(&ht1621(), text, &glass, &[]);
}

#[test]
fn a_doubled_com_label_is_corrected_with_a_warning() {
    for separator in ["\t", " "] {
        let text = table(GLASS)
            .replace("COM1", "COM2")
            .replace('\t', separator);
        assert_reads(
            &ht1621(),
            text,
            &wiring(0, GLASS),
            &["COM2 twice and no COM1"],
        );
    }
}

#[test]
fn com_pins_on_the_left_may_have_their_names_on_the_right() {
    let text = "\
1 2 3 4 5 6 7 8 PIN
COM1 / / / 1F 1A 2F 2A COM1
/ COM2 / / 1G 1B 2G 2B COM2
/ / COM3 / 1E 1C 2E 2C COM3
/ / / COM4 1D DP1 2D kg COM4
";
    assert_reads(&ht1621().first_seg(0), text, &wiring(0, GLASS), &[]);
}

#[test]
fn blocks_may_have_different_separators() {
    let text = table(GLASS).replace('\t', ";") + "\nSEG,COM0,COM1,COM2,COM3\nSEG4,,bar+1,,bar+2\n";
    let glass = wiring(0, &format!("{GLASS} | - bar+1 - bar+2"));
    assert_reads(&ht1621(), text, &glass, &[]);
}

#[test]
fn blocks_side_by_side_may_have_lost_their_corners() {
    let text = "COM0 COM1 COM2 COM3 COM0 COM1 COM2 COM3
SEG0 1F 1G 1E 1D SEG2 2F 2G 2E 2D
SEG1 1A 1B 1C DP1 SEG3 2A 2B 2C kg
";
    // A point may look like the number that starts the second block.
    for (seg, point) in [("SEG", "DP1"), ("S", "DP1"), ("SEG", "1."), ("SEG", ".0")] {
        let text = text.replace("SEG", seg).replace("DP1", point);
        assert_reads(&ht1621(), text, &wiring(0, GLASS), &[]);
    }
}

#[test]
fn one_line_may_hold_the_whole_table() {
    let text =
        "SEG COM1 COM2 COM3 COM4 S0 1F 1G 1E 1D S1 1A 1B 1C 1. S2 2F 2G 2E 2D S3 2A 2B 2C S9";
    assert_reads(&ht1621(), text, &wiring(0, &GLASS.replace("kg", "S9")), &[]);
}

#[test]
fn half_of_a_table_is_not_taken_for_icons_silently() {
    let half = "1E 1D 1C S1 | 2E 2D 2C S2";
    let icons = wiring(0, "icon_1E icon_1D icon_1C S1 | icon_2E icon_2D icon_2C S2");
    assert_reads(
        &ht1621(),
        table(half),
        &icons,
        &["a part of the table is missing"],
    );
}

/// A glass with an empty cell on each COM.
const SPARSE: &str = "- 1F 1E 1D | 1A 1B 1G 1C | 2F - 2E 2D | 2A 2B 2G 2C | T1 T2 - - | kg - V W";

#[test]
fn a_header_may_have_lost_its_corner() {
    let across = table(SPARSE).replacen("SEG\t", "", 1).replace('\t', ",");
    let down = "0,1,2,3\nCOM0,1F,1A,2F,2A\nCOM1,1G,1B,2G,2B\nCOM2,1E,1C,2E,2C\nCOM3,1D,1P,2D,kg\n";
    assert_reads(&ht1621(), across.replace('-', ""), &wiring(0, SPARSE), &[]);
    assert_reads(&ht1621(), down, &wiring(0, GLASS), &[]);
}

#[test]
fn a_short_row_of_a_csv_file_may_have_lost_any_cell() {
    let text = table(GLASS).replace("\tkg", "").replace('\t', ",");
    let glass = wiring(0, &GLASS.replace("kg", "-"));
    assert_reads(&ht1621(), text, &glass, &["do not line up"]);
}

#[test]
fn a_sign_may_follow_the_label_of_a_com() {
    let text =
        "SEG 0 1 2 3\nCOM0~1F 1A 2F 2A\nCOM1~1G 1B 2G 2B\nCOM2~1E 1C 2E 2C\nCOM3~1D 1P 2D kg\n";
    for sign in [" - ", ":"] {
        assert_reads(&ht1621(), text.replace('~', sign), &wiring(0, GLASS), &[]);
    }
}

#[test]
fn a_sign_may_mark_the_pin_of_each_com() {
    let text = "\
PIN,1,2,3,4,5,6,7,8
COM0,*,,,,1F,1A,2F,2A
COM1,,*,,,1G,1B,2G,2B
COM2,,,*,,1E,1C,2E,2C
COM3,,,,*,1D,1P,2D,kg
";
    assert_reads(&ht1621().first_seg(0), text, &wiring(0, GLASS), &[]);
}

#[test]
fn the_header_places_the_cells_where_no_row_is_full() {
    let text = "\
SEG   0   1   2   3   4   5
COM0      1A  2F  2A  T1  kg
COM1  1F  1B      2B  T2
COM2  1E  1G  2E  2G      V
COM3  1D  1C  2D  2C      W
";
    assert_reads(&ht1621(), text, &wiring(0, SPARSE), &[]);
}
