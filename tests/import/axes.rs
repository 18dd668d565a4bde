//! Which COM and which SEG each cell is on.

use eg_segment_lcd::file::Importer;

use crate::support::{GLASS, assert_reads, ht1621, wiring};

const BY_PINS: &str = "\
PIN   1     2     3     4     5   6    7   8
      COM1                    1F  1A   2F  2A
            COM2              1G  1B   2G  2B
                  COM3        1E  1C   2E  2C
                        COM4  1D  DP1  2D  kg
";

#[test]
fn the_pins_of_the_glass_are_wired_in_order() {
    assert_reads(&ht1621().first_seg(9), BY_PINS, &wiring(9, GLASS), &[]);
    assert_reads(
        &ht1621(),
        BY_PINS,
        &wiring(0, GLASS),
        &["give `--first-seg N`"],
    );
    // The chip has no pins for SEG10 to SEG19.
    let mut glass = wiring(8, "1F 1G 1E 1D | 1A 1B 1C 1P");
    glass.extend(wiring(20, "2F 2G 2E 2D | 2A 2B 2C kg"));
    assert_reads(&Importer::new("VK1088").first_seg(8), BY_PINS, &glass, &[]);
}

#[test]
fn the_chips_seg_wins_over_other_numbers() {
    for table in [
        "Glass pin  5     6     7     8
         LCD        SEG0  SEG1  SEG2  SEG3
         HT1621     SEG4  SEG5  SEG6  SEG7
         MCU        PB3   PB2   PB1   PB0
         COM0       1F    1A    2F    2A
         COM1       1G    1B    2G    2B
         COM2       1E    1C    2E    2C
         COM3       1D    DP1   2D    kg",
        "| Pin | COM3 | COM2 | COM1 | COM0 | Address |
         | 1   | kg   | 2C   | 2B   | 2A   | 0x07    |
         | 2   | 2D   | 2E   | 2G   | 2F   | 0x06    |
         | 3   | DP1  | 1C   | 1B   | 1A   | 0x05    |
         | 4   | 1D   | 1E   | 1G   | 1F   | 0x04    |",
        "
         GPIO  COM3  COM2  COM1  COM0  SIGNAL NAME
         PA1   1D    1E    1G    1F    LCD SEG4
         PA2   DP1   1C    1B    1A    LCD SEG5
         PB3   2D    2E    2G    2F    LCD SEG6
         PB4   kg    2C    2B    2A    LCD SEG7",
    ] {
        let lines = table
            .lines()
            .map(|line| line.trim_start().to_owned() + "\n");
        assert_reads(&ht1621(), String::from_iter(lines), &wiring(4, GLASS), &[]);
    }
}

#[test]
fn a_microcontrollers_lines_that_the_chip_lacks_do_not_order_the_pins() {
    let table = "\
Pin  MCU  COM0  COM1  COM2  COM3
1    L40  1F    1G    1E    1D
2    L17  1A    1B    1C    DP1
3    L7   2F    2G    2E    2D
4    L52  2A    2B    2C    kg
";
    assert_reads(
        &ht1621(),
        table,
        &wiring(0, GLASS),
        &["wired in order from SEG0"],
    );
}

#[test]
fn addresses_may_stand_between_the_coms() {
    let table = "\
      COM7  COM6  COM5  COM4       COM3  COM2  COM1  COM0
SEG0  DP1   1C    1B    1A    1    1D    1E    1G    1F    0
SEG1  kg    2C    2B    2A    3    2D    2E    2G    2F    2
";
    let glass = wiring(0, "1F 1G 1E 1D 1A 1B 1C 1P | 2F 2G 2E 2D 2A 2B 2C kg");
    assert_reads(&Importer::new("HT1622"), table, &glass, &[]);
}

#[test]
fn blocks_may_stand_side_by_side() {
    let table = "\
SEG,COM0,COM1,COM2,COM3,SEG,COM0,COM1,COM2,COM3
4,1F,1G,1E,1D,6,2F,2G,2E,2D
5,1A,1B,1C,DP1,7,2A,2B,2C,kg
";
    for separator in [",", "|", "   "] {
        assert_reads(
            &ht1621(),
            table.replace(',', separator),
            &wiring(4, GLASS),
            &[],
        );
    }
}

#[test]
fn blocks_side_by_side_may_each_have_several_labels() {
    let table = "\
LCDMEM Port Pin MCU Pin LCD Pin COM3 COM2 COM1 COM0 Port Pin MCU Pin LCD Pin COM3 COM2 COM1 COM0
LCDM3 P7.7 L7 4 kg A2C A2B A2A P7.6 L6 3 A2D A2E A2G A2F
LCDM2 P7.5 L5 2 A1DP A1C A1B A1A P7.4 L4 1 A1D A1E A1G A1F
";
    assert_reads(
        &ht1621(),
        table,
        &wiring(4, GLASS),
        &["they were taken for those"],
    );
    assert_reads(&ht1621().first_seg(9), table, &wiring(9, GLASS), &[]);
}

#[test]
fn a_map_of_the_ram_has_addresses_and_bits() {
    let table = "\
Addr  D3   D2  D1  D0
00H   1D   1E  1G  1F
01H   DP1  1C  1B  1A
02H   2D   2E  2G  2F
03H   kg   2C  2B  2A
";
    assert_reads(
        &ht1621(),
        table,
        &wiring(0, GLASS),
        &["the falling numbers beside the cells"],
    );
}

#[test]
fn a_last_block_may_have_one_pin_or_only_icons() {
    let glass = wiring(4, &format!("{GLASS} | S1 S2 T1 T2"));
    for table in [
        "SEG   4   5    6   7
COM0  1F  1A   2F  2A
COM1  1G  1B   2G  2B
COM2  1E  1C   2E  2C
COM3  1D  DP1  2D  kg

SEG   8
COM0  S1
COM1  S2
COM2  T1
COM3  T2",
        "MCU SEG COM0 COM1 COM2 COM3
PB0 4 1F 1G 1E 1D
PB1 5 1A 1B 1C DP1
PB2 6 2F 2G 2E 2D
PB3 7 2A 2B 2C kg

MCU SEG COM0 COM1 COM2 COM3
PB4 8 S1 S2 T1 T2",
    ] {
        assert_reads(&ht1621(), table, &glass, &[]);
    }
}

#[test]
fn com_pins_among_fillers_get_no_seg() {
    let table = "\
PIN  BP1  BP2  BP3  BP4
1    BP1  -    -    -
2    -    BP2  -    -
3    -    -    BP3  -
4    -    -    -    BP4
5    1F   1G   1E   1D
6    1A   1B   1C   DP1
7    2F   2G   2E   2D
8    2A   2B   2C   kg
";
    assert_reads(&ht1621().first_seg(0), table, &wiring(0, GLASS), &[]);
}

#[test]
fn coms_without_names_are_a_guess() {
    // One COM has no segment of a digit.
    let table =
        "SEG0 1F 1G - 1E\nSEG1 1A 1B DP1 1C\nSEG2 2F 2G - 2E\nSEG3 2A 2B kg 2C\nSEG4 1D - - 2D\n";
    let glass = wiring(
        0,
        "1F 1G - 1E | 1A 1B 1P 1C | 2F 2G - 2E | 2A 2B kg 2C | 1D - - 2D",
    );
    assert_reads(
        &ht1621(),
        table,
        &glass,
        &["the first cell of each pin was taken for COM0"],
    );
}

#[test]
fn static_glass() {
    let chip = Importer::new("PCF8576").first_seg(0);
    let glass = wiring(0, "1E | 1D | 1C | 1P | 1B | 1A | 1F | 1G");
    for table in [
        "PIN 1 2 3 4 5 6 7 8 9\nSEG COM 1E 1D 1C 1DP 1B 1A 1F 1G\n",
        "Pin,Segment,Pin,Segment\n1,COM,6,1B\n2,1E,7,1A\n3,1D,8,1F\n4,1C,9,1G\n5,1DP,,\n",
        "PIN SEGMENT PIN SEGMENT\n1 COM 6 1B\n2 1E 7 1A\n3 1D 8 1F\n4 1C 9 1G\n5 1DP\n",
        "1 COM\n2 E1\n3 D1\n4 C1\n5 1.\n6 B1\n7 A1\n8 F1\n9 G1\n",
    ] {
        assert_reads(&chip, table, &glass, &[]);
        assert_reads(
            &ht1621().first_seg(0),
            table,
            &glass,
            &["HT1621 has no static mode"],
        );
    }
}

#[test]
fn a_second_table_in_the_file_is_not_mixed_in() {
    let first =
        "SEG,COM0,COM1,COM2,COM3\n0,1F,1G,1E,1D\n1,1A,1B,1C,DP1\n2,2F,2G,2E,2D\n3,2A,2B,2C,kg\n";
    let second =
        "SEG,COM0,COM1,COM2,COM3\n0,1A,1F,1E,1D\n1,1B,1G,1C,DP1\n2,2A,2F,2E,2D\n3,2B,2G,2C,kg\n";
    let both = format!("{first}\nRevision B\n{second}");
    assert_reads(
        &ht1621(),
        both,
        &wiring(0, GLASS),
        &["t.txt:9: this looks like another table"],
    );
}

#[test]
fn the_chips_pins_may_be_under_the_table() {
    let table = format!("{BY_PINS}HT1621 COM0 COM1  COM2  COM3  S4  S5   S6  S7\n");
    assert_reads(&ht1621(), table, &wiring(4, GLASS), &[]);
}

#[test]
fn a_block_of_icons_may_have_its_coms_on_the_right() {
    let table = "\
SEG0,SEG1,SEG2,SEG3,
1F,1A,2F,2A,COM0
1G,1B,2G,2B,COM1
1E,1C,2E,2C,COM2
1D,DP1,2D,kg,COM3

SEG4,SEG5,
max,AM,COM0
min,PM,COM1
low,,COM2
,bell,COM3
";
    let glass = wiring(0, &format!("{GLASS} | max min low - | AM PM - bell"));
    assert_reads(&ht1621(), table, &glass, &[]);
}

#[test]
fn a_com_pin_in_the_first_column_is_not_under_a_corner() {
    let table = "\
1,2,3,4,5,6,7,8
COM1,-,-,-,1F,1A,2F,2A
-,COM2,-,-,1G,1B,2G,2B
-,-,COM3,-,1E,1C,2E,2C
-,-,-,COM4,1D,DP1,2D,kg
";
    assert_reads(&ht1621().first_seg(0), table, &wiring(0, GLASS), &[]);
}

#[test]
fn pin_numbers_under_a_com_pin_do_not_count_coms() {
    let digits = (1..8).rev().zip("GFEDCBA".chars());
    let digits = digits.map(|(pin, letter)| format!("{pin} {letter}1 {letter}2\n"));
    let table =
        "PIN COM0 COM1\n10 - COM1\n9 COM0 -\n8 T1 T2\n".to_owned() + &String::from_iter(digits);
    let glass = wiring(
        0,
        "1A 2A | 1B 2B | 1C 2C | 1D 2D | 1E 2E | 1F 2F | 1G 2G | T1 T2",
    );
    assert_reads(&Importer::new("HT1622").first_seg(0), table, &glass, &[]);
}

#[test]
fn hexadecimal_numbers_are_addresses() {
    let table = "COM0 COM1 COM2 COM3\n0x08 1F 1G 1E 1D\n0x09 1A 1B 1C DP1\n0x0A 2F 2G 2E 2D\n0x0B 2A 2B 2C kg\n";
    assert_reads(&ht1621(), table, &wiring(8, GLASS), &[]);
}

#[test]
fn numbers_near_the_table_are_not_its_segs() {
    let table = "// PIN 1 2 3 4\n// COM1 1F 1A 2F 2A\n// COM2 1G 1B 2G 2B\n// COM3 1E 1C 2E 2C\n// COM4 1D 1P 2D kg\n";
    for above in [
        "const char masks[] = {\n    0x01, 0x02, 0x04, 0x08\n};\n",
        "const char masks[] = {\n    0x01, 0x02, 0x04, 0x08\n};\n\nvoid clear(void);\n\n",
        "const char segs[] = { 0, 2, 4, 8 };\n",
        "const char used[] = {\n    SEG1, SEG2, SEG4, SEG8\n};\nvoid clear(void);\nvoid show(int);\n",
        "0 2 4 8\n\n",
        "Voltage 0 3 6 9\n\n",
    ] {
        let warning = "wired in order from SEG0";
        assert_reads(
            &ht1621(),
            format!("{above}{table}"),
            &wiring(0, GLASS),
            &[warning],
        );
    }
}

#[test]
fn the_user_may_give_the_order_of_the_coms() {
    let lists = "SEG4: 1D/1E/1G/1F\nSEG5: 1P/1C/1B/1A\nSEG6: 2D/2E/2G/2F\nSEG7: kg/2C/2B/2A\n";
    assert_reads(&ht1621().coms([3, 2, 1, 0]), lists, &wiring(4, GLASS), &[]);
    // The table's COM1 is on the chip's COM1, its COM2 on COM2, its COM3 on COM3, and its COM4 on COM0.
    let turned = wiring(0, "1D 1F 1G 1E | 1P 1A 1B 1C | 2D 2F 2G 2E | kg 2A 2B 2C");
    assert_reads(
        &ht1621().first_seg(0).coms([1, 2, 3, 0]),
        BY_PINS,
        &turned,
        &[],
    );
    for (order, cause) in [
        (&[0, 1, 2][..], "4 COMs"),
        (&[1, 2, 3, 4], "from 0 to 3"),
        (&[0, 1, 1, 2], "twice"),
    ] {
        crate::support::assert_refused(
            &ht1621().coms(order.iter().copied()),
            lists,
            &["`--coms`", cause],
        );
    }
}
