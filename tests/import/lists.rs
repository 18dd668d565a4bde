//! Lists in source code: one for each pin, or a line for each segment.

use crate::support::{GLASS, assert_reads, ht1621, wiring};

const UNNAMED: &str = "does not name its COMs";

#[test]
fn a_line_may_have_several_lists() {
    for table in [
        "SEG4: 1F/1G/1E/1D   SEG5: 1A/1B/1C/DP1\nSEG6: 2F/2G/2E/2D   SEG7: 2A/2B/2C/kg\n",
        "Tens: 1F/1G/1E/1D @addr4,1A/1B/1C/DP1 @addr5\nOnes: 2F/2G/2E/2D @addr6,2A/2B/2C/kg @addr7\n",
    ] {
        assert_reads(&ht1621(), table, &wiring(4, GLASS), &[UNNAMED]);
    }
}

#[test]
fn com_pins_settle_the_order_of_the_lists_only_if_they_rise() {
    let table = |[a, b, c, d]: [u8; 4]| {
        let lists = "5 1F/1G/1E/1D\n6 1A/1B/1C/DP1\n7 2F/2G/2E/2D\n8 2A/2B/2C/kg\n";
        format!("1 COM{a}\n2 COM{b}\n3 COM{c}\n4 COM{d}\n{lists}")
    };
    let (chip, glass) = (ht1621().first_seg(0), wiring(0, GLASS));
    assert_reads(&chip, table([1, 2, 3, 4]), &glass, &[]);
    assert_reads(&chip, table([4, 3, 2, 1]), &glass, &[UNNAMED]);
}

#[test]
fn a_full_list_settles_a_short_one() {
    let table =
        "Pin COM0/COM1/COM2/COM3\n1 1F/1G/1E/1D\n2 1A/1B/1C\n3 2F/2G/2E/2D\n4 2A/2B/2C/kg\n";
    let glass = wiring(0, &GLASS.replace("1P", "-"));
    assert_reads(&ht1621().first_seg(0), table, &glass, &[]);
}

#[test]
fn numbers_that_jump_about_may_not_be_the_pins() {
    let table = "\
    COM0 COM1 COM2 COM3
17  1A   1B   1C   DP1
3   1F   1G   1E   1D
40  2A   2B   2C   kg
21  2F   2G   2E   2D
";
    let warning = "wired in the order of those numbers";
    assert_reads(&ht1621().first_seg(0), table, &wiring(0, GLASS), &[warning]);
}

#[test]
fn one_word_may_name_the_seg_and_the_com() {
    let glass = wiring(4, GLASS);
    for style in ["SEG$COM&", "COM&_SEG$", "LCDDATA&bits.S0$C&"] {
        let line = |((seg, com), name): (&(usize, usize), &String)| {
            let place = style
                .replace('$', &seg.to_string())
                .replace('&', &com.to_string());
            format!("#define {name} {place}\n")
        };
        assert_reads(
            &ht1621(),
            String::from_iter(glass.iter().map(line)),
            &glass,
            &[],
        );
    }
}

#[test]
fn each_name_of_a_list_may_have_its_com() {
    let table = "\
enum Pin5 { D1 = COM3, E1 = COM2, G1 = COM1, F1 = COM0 };
enum Pin6 { A1 = COM0, B1 = COM1, C1 = COM2, DP1 = COM3 };
enum Pin7 { F2 = COM0, G2 = COM1, E2 = COM2, D2 = COM3 };
enum Pin8 { kg = COM3, A2 = COM0, B2 = COM1, C2 = COM2 };
";
    assert_reads(&ht1621().first_seg(0), table, &wiring(0, GLASS), &[]);
}

#[test]
fn an_array_has_no_cells_of_comment_marks_or_fillers() {
    let table = "\
/*          SEG0    SEG1    SEG2    SEG3 */
/* COM0 */ {SEG_1F, SEG_1A, SEG_2F, SEG_2A},
/* COM1 */ {SEG_1G, SEG_1B, SEG_2G, SEG_2B},
/* COM2 */ {SEG_1E, SEG_1C, SEG_2E, SEG_2C},
/* COM3 */ {SEG_1D, SEG_1P, SEG_2D, SEG_NONE},
";
    assert_reads(&ht1621(), table, &wiring(0, &GLASS.replace("kg", "-")), &[]);
}

#[test]
fn a_list_of_icons_between_those_of_digits_is_kept() {
    let pins = "T1 T2 T3 T4 | 1F 1G 1E 1D | 1A 1B 1C 1P | AM PM kg lb | 2F 2G 2E 2D | 2A 2B 2C V";
    for style in ["SEG# @", "{@}, // SEG#"] {
        let line = |(seg, cells): (usize, &str)| {
            style.replace('#', &seg.to_string()).replace('@', cells) + "\n"
        };
        let table = String::from_iter(pins.split(" | ").enumerate().map(line));
        assert_reads(&ht1621(), table, &wiring(0, pins), &[UNNAMED]);
    }
}

#[test]
fn a_name_may_have_two_words_where_the_coms_have_only_numbers() {
    let table = "\
SEG\\COM  0   1   2   3
0        1F  1G  1E  1D
1        1A  1B  1C  1P
2        2F  2G  2E  2D
3        2A  2B  2C  low bat
";
    let mut glass = wiring(0, GLASS);
    glass.insert((3, 3), "low bat".into());
    assert_reads(&ht1621(), table, &glass, &[]);
}

#[test]
fn a_list_in_a_cell_keeps_its_empty_places() {
    let lists = [
        "COM0",
        "COM1",
        "COM2",
        "COM3",
        "/1F/1E/1D",
        "1A/1B/1G/1C",
        "kg/2F/2E/2D",
        "2A/2B/2G/2C",
    ];
    let row = |(pin, list)| format!("<tr><td>{pin}</td><td>{list}</td></tr>\n");
    let table = String::from_iter((1..).zip(lists).map(row));
    let glass = wiring(0, "- 1F 1E 1D | 1A 1B 1G 1C | kg 2F 2E 2D | 2A 2B 2G 2C");
    assert_reads(&ht1621().first_seg(0), table, &glass, &[]);
}
