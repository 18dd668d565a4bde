//! What cannot be read is refused, with its line and its cause.

use eg_segment_lcd::file::Importer;

use crate::support::{GLASS, assert_refused, ht1621, table};

#[test]
fn files_without_a_table() {
    for (file, parts) in [
        (&b""[..], &["t.txt:1: there is no pin table here"][..]),
        (
            b"\nDear customer,\nthank you.\n",
            &["t.txt:2: there is no pin table here"],
        ),
        (b"%PDF-1.7\n", &["this is a PDF"]),
        (b"\x89PNG\r\n\x1A\n\0\0\0\rIHDR\0", &["not a text file"]),
        (
            b"\xD0\xCF\x11\xE0\xA1\xB1",
            &["save it as .xlsx, .ods or CSV"],
        ),
        (
            b"Notes\nIt has 1A 1B 1C 1D 1E 1F 1G\n",
            &["t.txt:2: there are segment labels here"],
        ),
    ] {
        assert_refused(&ht1621(), file, parts);
    }
}

#[test]
fn tables_that_contradict_themselves() {
    let table = table(GLASS);
    assert_refused(
        &ht1621(),
        table.replace("kg", "COM3"),
        &["t.txt:5:", "on the same pin as segments"],
    );
    assert_refused(
        &ht1621(),
        table.replace("kg", "#REF!"),
        &["t.txt:5:", "a spreadsheet's error"],
    );
    let repeated = format!("{table}SEG4\ta\tb\tc\td\nSEG4\te\tf\tg\th\n");
    assert_refused(
        &ht1621(),
        repeated,
        &["t.txt:7:", "number 4 is used twice, first on line 6"],
    );
}

#[test]
fn tables_that_do_not_fit_the_chip() {
    let glass = table(GLASS);
    assert_refused(
        &Importer::new("HT1612"),
        &glass,
        &["did you mean `HT1621`?"],
    );
    assert_refused(
        &Importer::new("VK1056Q"),
        &glass,
        &["t.txt:2:", "no pin for SEG0", "--first-seg"],
    );
    assert_refused(
        &ht1621().first_seg(30),
        &glass,
        &["needs 4 SEGs", "only 2 from SEG30"],
    );
    assert_refused(&ht1621().first_seg(32), &glass, &["no pin for SEG32"]);
    assert_refused(
        &ht1621(),
        table("1F 1G 1E 1D 1A 1B 1C 1P | 2F 2G 2E 2D 2A 2B 2C kg"),
        &["8 COMs, but HT1621 has only 4"],
    );
}

#[test]
fn the_loaders_limits_apply() {
    let many = |count: usize| String::from_iter((0..count).map(|n| format!("i{n}/")));
    let with = |name: &str| table(&GLASS.replace("kg", name));
    assert_refused(
        &ht1621(),
        with("kg") + &" ".repeat(1 << 20),
        &["limit of 1 MiB"],
    );
    assert_refused(
        &ht1621(),
        with(&"y".repeat(65)),
        &["t.txt:5:", "over 64 characters"],
    );
    let repeated = with("kg").repeat(2000);
    assert_refused(&ht1621(), repeated, &["far larger than any chip"]);
    assert_refused(&ht1621(), with(&many(9000)), &["over 8192 names"]);
    assert_refused(&ht1621(), with(&many(1100)), &["over 1024 elements"]);
}

#[test]
fn a_glass_that_is_too_large_may_be_on_several_chips() {
    let wide = table(GLASS).replace("SEG3", "SEG40");
    assert_refused(&Importer::new("HT1622"), &wide, &["`--chip 2xHT1622`"]);
    assert_refused(
        &ht1621().first_seg(30),
        table(GLASS),
        &["`--chip 2xHT1621`"],
    );
    let imported = Importer::new("2xHT1622")
        .read("t", wide.as_bytes())
        .unwrap();
    assert_eq!(crate::support::load(&imported).chip().chips(), 2);
}

#[test]
fn more_cells_than_coms_are_not_taken_for_a_larger_chips() {
    let rows = "SEG0 1F 1G 1E 1D 1A 1B\nSEG1 1C 2F 2G 2E 2D 2A\nSEG2 2B 2C kg lb oz g\n";
    assert_refused(&ht1621(), rows, &["nothing names their COMs", "--line '"]);
}
