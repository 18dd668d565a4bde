//! One table in the formats, encodings and surroundings that tables are published in.

use crate::support::{GLASS, assert_reads, ht1621, wiring};

const CSV: &str = "\
SEG,COM0,COM1,COM2,COM3
4,1F,1G,1E,1D
5,1A,1B,1C,DP1
6,2F,2G,2E,2D
7,2A,2B,2C,kg
";

#[track_caller]
fn assert_is_glass(table: impl AsRef<[u8]>) {
    assert_reads(&ht1621(), table, &wiring(4, GLASS), &[]);
}

#[test]
fn csv_as_spreadsheets_save_it() {
    assert_is_glass(CSV);
    assert_is_glass(format!(
        "\u{FEFF}sep=;\r\n{}",
        CSV.replace(',', ";").replace('\n', ";;\r\n")
    ));
    assert_is_glass(format!("Pin table,,,,\n,,,,\n{CSV},,,,\nRev. 2,,,,\n"));
    let quoted = CSV
        .lines()
        .map(|line| format!("\"{}\"\n", line.replace(',', "\",\"")));
    assert_is_glass(String::from_iter(quoted));
    assert_is_glass(
        CSV.replace("SEG,", "\"HT1621\nSEG\",")
            .replace("DP1", "\"DP1\n(point)\""),
    );
    assert_is_glass(CSV.replace("4,", "4.0,").replace(',', "，"));
}

#[test]
fn utf16_and_legacy_encodings() {
    let units = || "\u{FEFF}".encode_utf16().chain(CSV.encode_utf16());
    assert_is_glass(Vec::from_iter(units().flat_map(u16::to_le_bytes)));
    assert_is_glass(Vec::from_iter(units().flat_map(u16::to_be_bytes)));
    for (bytes, name, encoding) in [
        (&b"\xB9\xAB\xBD\xEF"[..], "公斤", "read as GBK"),
        (b"\xA1\xE6_\xA8\x48", "℃_℉", "read as GBK"),
        (b"\xB5g", "µg", "read as Windows-1252"),
    ] {
        let table = [CSV.strip_suffix("kg\n").unwrap().as_bytes(), bytes].concat();
        assert_reads(
            &ht1621(),
            table,
            &wiring(4, &GLASS.replace("kg", name)),
            &[encoding],
        );
    }
}

#[test]
fn markdown_in_a_readme() {
    assert_is_glass(
        "# Scale

The driver has 4 COMs, and we use SEG4 to SEG7.

| Signal | GPIO |
|--------|------|
| CS     | 4    |
| WR     | 5    |

|          | **COM0** | **COM1** | **COM2** | **COM3** | Remarks            |
|:---------|:--------:|:--------:|:--------:|:--------:|--------------------|
| **SEG4** | `1F`     | `1G`     | `1E`     | `1D`     | left half, digit 1 |
| **SEG5** | `1A`     | `1B`     | `1C`     | `DP1`    |                    |
| **SEG6** | `2F`     | `2G`     | `2E`     | `2D`     | tested             |
| **SEG7** | `2A`     | `2B`     | `2C`     | `kg`     | unit               |

## Licence
",
    );
}

#[test]
fn restructured_text() {
    assert_is_glass(
        "
+------+------+------+------+------+
|      | SEG4 | SEG5 | SEG6 | SEG7 |
+======+======+======+======+======+
| COM0 | 1F   | 1A   | 2F   | 2A   |
+------+------+------+------+------+
| COM1 | 1G   | 1B   | 2G   | 2B   |
+------+------+------+------+------+
| COM2 | 1E   | 1C   | 2E   | 2C   |
+------+------+------+------+------+
| COM3 | 1D   | DP1  | 2D   | kg   |
+------+------+------+------+------+
",
    );
    let rule = "====  ====  ====  ====  ====\n";
    let cells =
        |line: &str| String::from_iter(line.split(',').map(|cell| format!("{cell:6}"))) + "\n";
    let (header, rows) = CSV.split_once('\n').unwrap();
    let rows = String::from_iter(rows.lines().map(cells));
    assert_is_glass(format!("{rule}{}{rule}{rows}{rule}", cells(header)));

    let items = CSV
        .lines()
        .map(|line| format!("   * - {}\n", line.replace(',', "\n     - ")));
    assert_is_glass(format!(
        ".. list-table:: Pins\n   :header-rows: 1\n\n{}",
        String::from_iter(items)
    ));
}

#[test]
fn html_with_merged_cells() {
    assert_is_glass(
        "<html><body><h1>Scale</h1><table>
<tr><th rowspan=2>SEG<th colspan=4>Common
<tr><th>COM0<th>COM1<th>COM2<th>COM3
<tr><td>4<td>1F<td>1G<td>1E<td>1D
<tr><td>5<td><b>1A</b><td>1B&nbsp;<td>1C<td><p>DP1</p>
<tr><td>6<td>2F<td>2G<td>2E<td>2D
<tr><td>7<td>2A<td>2B<td>2C<td>&#107;g
</table></body></html>",
    );
}

#[test]
fn a_source_file_with_a_drawing_beside_the_table() {
    assert_is_glass(
        "#include \"lcd.h\"
/*****************************************
 *   -A-           SEG4 SEG5 SEG6 SEG7
 *  F   B    COM0   1F   1A   2F   2A
 *   -G-     COM1   1G   1B   2G   2B
 *  E   C    COM2   1E   1C   2E   2C
 *   -D-     COM3   1D   DP1  2D   kg
 *****************************************/
static const uint8_t digits[] = { 0x7D, 0x60, 0x3E, 0x7A };
",
    );
    for mark in ["//", "#", ";", "--", "///", "%", "'"] {
        let lines = CSV
            .lines()
            .map(|line| format!("{mark} {}\n", line.replace(',', " \t")));
        assert_is_glass(String::from_iter(lines));
    }
}

#[test]
fn a_table_in_a_very_long_source_file() {
    let code = "static int add(int a, int b) { return a + b; }\n".repeat(4000);
    assert_is_glass(format!("{code}/*\n{CSV}*/\n{code}"));
}

#[test]
fn a_page_that_was_copied_with_a_line_for_each_cell_or_as_one_line() {
    let table = "SEG COM0 COM1 COM2 COM3 SEG4 1F 1G 1E 1D SEG5 1A 1B 1C DP1 SEG6 2F 2G 2E 2D SEG7 2A 2B 2C kg";
    assert_is_glass(table);
    assert_is_glass(table.replace(' ', "\n"));
}

#[test]
fn a_list_for_each_pin() {
    let lists = "\
- SEG4 : 1F/1G/1E/1D on the left
- SEG5 : 1A/1B/1C/DP1
- SEG6 : 2F/2G/2E/2D
- SEG7 : 2A/2B/2C/kg
";
    assert_reads(
        &ht1621(),
        lists,
        &wiring(4, GLASS),
        &["does not name its COMs"],
    );
    let with_com_pins = "\
1 COM0
2 COM1
3 COM2
4 COM3
5 (1F,1G,1E,1D)
6 (1A,1B,1C,DP1)
7 (2F,2G,2E,2D)
8 (2A,2B,2C,kg)
";
    assert_reads(
        &ht1621().first_seg(4),
        with_com_pins,
        &wiring(4, GLASS),
        &[],
    );
    assert_is_glass(
        "| SEG | COM3/COM2/COM1/COM0 |
         | 4   | 1D/1E/1G/1F         |
         | 5   | DP1/1C/1B/1A        |
         | 6   | 2D/2E/2G/2F         |
         | 7   | kg/2C/2B/2A         |",
    );
}

#[test]
fn a_line_for_each_segment() {
    type Line = fn(usize, usize, &str) -> String;
    let styles: [(&str, Line); 3] = [
        ("", |seg, com, name| {
            format!("#define {name} (COM{com} + SEG{seg})\n")
        }),
        ("", |seg, com, name| {
            format!("\tentry\tc{com},s{seg}\t; {name}\n")
        }),
        ("| Name | SEG | COM |\n", |seg, com, name| {
            format!("| {name} | {seg} | {com} |\n")
        }),
    ];
    for (header, line) in styles {
        let lines = wiring(4, GLASS)
            .into_iter()
            .map(|((seg, com), name)| line(seg, com, &name));
        assert_is_glass(header.to_owned() + &String::from_iter(lines));
    }
}

#[test]
fn text_from_a_pdf_gets_its_empty_cells_back_from_the_other_digits() {
    let table = "\
SEG COM0 COM1 COM2 COM3
0 1F 1G 1E
1 1A 1B 1C 1D
2 2F 2G 2E DP1
3 2A 2B 2C 2D
";
    let glass = wiring(0, "1F 1G 1E - | 1A 1B 1C 1D | 2F 2G 2E 1P | 2A 2B 2C 2D");
    assert_reads(&ht1621(), table, &glass, &[]);

    // Nothing tells which COM an icon is on.
    let mut with_icon = glass;
    with_icon.insert((4, 0), "bell".into());
    let warning = "t.txt:6: the rows do not line up, as happens when empty cells are dropped, so the place of `bell` is a guess";
    assert_reads(
        &ht1621(),
        format!("{table}4 bell\n"),
        &with_icon,
        &[warning],
    );
}

#[test]
fn a_point_on_the_next_digits_pin_does_not_hide_a_dropped_cell() {
    // The lower rows fit as well from the first pin as from the second.
    let table = "\
SEG 0 1 2 3 4
COM0 bell 1D 1P 2D kg
COM1 1E 1C 2E 2C
COM2 1G 1B 2G 2B
COM3 1F 1A 2F 2A
";
    let imported = ht1621().read("t.txt", table.as_bytes()).unwrap();
    assert!(format!("{:?}", imported.warnings()).contains("do not line up"));
}

#[test]
fn macros_and_arrays_under_the_table_are_not_its_rows() {
    let table = String::from_iter(
        CSV.lines()
            .map(|line| format!("// {}\n", line.replace(',', " "))),
    );
    let macros = "#define SEG_1A 0x01\n#define SEG_1B 0x02\n#define SEG_2A 0x01\n";
    assert_is_glass(format!("{table}{macros}"));
    assert_is_glass(format!(
        "{table}ram[8] = font[n % 10];\nram[5] |= 0x08; // 1P\n"
    ));
    assert_is_glass(format!(
        "{table}const char masks[] = {{\n  0x08, 0x04, 0x02, 0x01\n}};\n"
    ));
}
