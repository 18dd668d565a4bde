//! Maps of the RAM in which each row is a byte with two SEGs.

use eg_segment_lcd::file::Importer;

use crate::support::{GLASS, assert_reads, ht1621, wiring};

const BYTES: &[&str] = &["a byte that holds two SEGs"];
const FROM_LEFT: [&str; 2] = ["1F 1G 1E 1D 1A 1B 1C DP1", "2F 2G 2E 2D 2A 2B 2C kg"];
const FROM_RIGHT: [&str; 2] = ["DP1 1C 1B 1A 1D 1E 1G 1F", "kg 2C 2B 2A 2D 2E 2G 2F"];

fn map(header: &str, labels: [&str; 2], bytes: [&str; 2]) -> String {
    format!(
        "{header}\n{} {}\n{} {}\n",
        labels[0], bytes[0], labels[1], bytes[1]
    )
}

#[test]
fn the_bits_are_in_the_order_that_the_chip_takes_them() {
    let (glass, labels) = (wiring(0, GLASS), ["0:", "1:"]);
    // The HT1621 gets the highest bit first, and that is COM0. The HT16C22 has COM0 in bit 0.
    assert_reads(&ht1621(), map("", labels, FROM_LEFT), &glass, BYTES);
    let chip = Importer::new("HT16C22");
    assert_reads(&chip, map("", labels, FROM_RIGHT), &glass, BYTES);
    let rising = "Byte bit0 bit1 bit2 bit3 bit4 bit5 bit6 bit7";
    assert_reads(&chip, map(rising, labels, FROM_LEFT), &glass, BYTES);
    assert_reads(&ht1621(), map(rising, labels, FROM_RIGHT), &glass, BYTES);
}

#[test]
fn com_labels_overrule_the_chips_order() {
    let table = map(
        "Addr COM3 COM2 COM1 COM0 COM3 COM2 COM1 COM0",
        ["0", "1"],
        FROM_RIGHT,
    );
    for separator in [" ", ","] {
        assert_reads(
            &ht1621(),
            table.replace(' ', separator),
            &wiring(0, GLASS),
            BYTES,
        );
    }
}

#[test]
fn the_numbers_count_bytes_unless_they_go_up_in_twos() {
    for labels in [
        ["ram[3]", "ram[4]"],
        ["0x06", "0x08"],
        ["LCDMEM3", "LCDMEM4"],
    ] {
        assert_reads(
            &ht1621(),
            map("", labels, FROM_LEFT),
            &wiring(6, GLASS),
            BYTES,
        );
    }
}

#[test]
fn the_user_may_give_the_order_of_the_bits() {
    let (glass, labels) = (wiring(0, GLASS), ["0:", "1:"]);
    let falling = "Byte bit7 bit6 bit5 bit4 bit3 bit2 bit1 bit0";
    assert_reads(
        &ht1621().coms(0..8),
        map(falling, labels, FROM_RIGHT),
        &glass,
        &[],
    );
    assert_reads(
        &ht1621().coms((0..8).rev()),
        map("", labels, FROM_RIGHT),
        &glass,
        &[],
    );
    let swapped = ["1A 1B 1C DP1 1F 1G 1E 1D", "2A 2B 2C kg 2F 2G 2E 2D"];
    assert_reads(
        &ht1621().coms((4..8).chain(0..4)),
        map("", labels, swapped),
        &glass,
        &[],
    );
    // The option that the warning gives confirms the guess.
    assert_reads(
        &ht1621(),
        map("", labels, FROM_LEFT),
        &glass,
        &["`--coms 0-7`"],
    );
    assert_reads(
        &ht1621(),
        map(falling, labels, FROM_LEFT),
        &glass,
        &["`--coms 7-0`"],
    );
}
