//! .xlsx and .ods files, which these tests put together from their parts.

use std::io::{Cursor, Write};

use zip::{ZipWriter, write::SimpleFileOptions};

use crate::support::{GLASS, assert_reads, assert_refused, ht1621, table, wiring};

pub(crate) type Parts = Vec<(&'static str, String)>;

pub(crate) fn archive(parts: &[(&str, impl AsRef<[u8]>)]) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, contents) in parts {
        zip.start_file(name, SimpleFileOptions::default()).unwrap();
        zip.write_all(contents.as_ref()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

/// The table with bare numbers for its SEGs, which a worksheet stores as numbers.
fn rows() -> Vec<Vec<String>> {
    let text = table(GLASS).replace("\nSEG", "\n");
    Vec::from_iter(
        text.lines()
            .map(|line| line.split('\t').map(String::from).collect()),
    )
}

/// A cover sheet, and the table from C3 of a second sheet. The last part has the table and `more`.
pub(crate) fn xlsx(more: &str) -> Parts {
    const RELATIONS: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    let cell = |name: String, text: &str| match text.parse::<u8>() {
        Ok(number) => format!("<c r='{name}'><v>{number}</v></c>"),
        Err(_) => format!("<c r='{name}' t='inlineStr'><is><t>{text}</t></is></c>"),
    };
    let row = |(number, texts): (usize, Vec<String>)| {
        let cells = ('C'..)
            .zip(texts)
            .map(|(column, text)| cell(format!("{column}{number}"), &text));
        format!("<row r='{number}'>{}</row>", String::from_iter(cells))
    };
    let sheet = |rows: String| format!("<worksheet><sheetData>{rows}</sheetData></worksheet>");
    let link = |n: u8| {
        format!(
            "<Relationship Id='r{n}' Type='{RELATIONS}/worksheet' Target='worksheets/sheet{n}.xml'/>"
        )
    };
    vec![
        (
            "_rels/.rels",
            format!(
                "<Relationships><Relationship Id='r' Type='{RELATIONS}/officeDocument' Target='xl/workbook.xml'/></Relationships>"
            ),
        ),
        (
            "xl/workbook.xml",
            format!(
                "<workbook xmlns:r='{RELATIONS}'><sheets><sheet name='Cover' sheetId='1' r:id='r1'/><sheet name='Pins' sheetId='2' r:id='r2'/></sheets></workbook>"
            ),
        ),
        (
            "xl/_rels/workbook.xml.rels",
            format!("<Relationships>{}{}</Relationships>", link(1), link(2)),
        ),
        (
            "xl/worksheets/sheet1.xml",
            sheet(row((1, vec!["Specification".into()]))),
        ),
        (
            "xl/worksheets/sheet2.xml",
            sheet(String::from_iter((3..).zip(rows()).map(row)) + more),
        ),
    ]
}

/// The last part has the table and `more`.
pub(crate) fn ods(more: &str) -> Parts {
    let cell = |text: String| match text.parse::<u8>() {
        Ok(number) => {
            format!("<table:table-cell office:value-type='float' office:value='{number}'/>")
        }
        Err(_) => ods_text("", &text),
    };
    // Spreadsheets fill each row, and then the sheet, with repeated empty cells.
    let rest = "<table:table-cell table:number-columns-repeated='16000'/></table:table-row>";
    let row = |texts: Vec<String>| {
        format!(
            "<table:table-row>{}{rest}",
            String::from_iter(texts.into_iter().map(cell))
        )
    };
    let rows = String::from_iter(rows().into_iter().map(row));
    vec![
        (
            "mimetype",
            "application/vnd.oasis.opendocument.spreadsheet".into(),
        ),
        ("META-INF/manifest.xml", "<manifest:manifest/>".into()),
        (
            "content.xml",
            format!(
                "<office:document-content><office:body><office:spreadsheet><table:table table:name='Pins'>{rows}{more}<table:table-row table:number-rows-repeated='1000000'>{rest}</table:table></office:spreadsheet></office:body></office:document-content>"
            ),
        ),
    ]
}

fn ods_text(attributes: &str, text: &str) -> String {
    format!(
        "<table:table-cell {attributes} office:value-type='string'><text:p>{text}</text:p></table:table-cell>"
    )
}

#[test]
fn both_formats_are_read() {
    for parts in [xlsx(""), ods("")] {
        assert_reads(&ht1621(), archive(&parts), &wiring(0, GLASS), &[]);
    }
}

#[test]
fn a_stray_cell_far_away_does_no_harm() {
    let stray = "<row r='1000000'><c r='XFD1000000'><v>1</v></c></row>";
    assert_reads(&ht1621(), archive(&xlsx(stray)), &wiring(0, GLASS), &[]);
}

#[test]
fn what_a_workbook_unpacks_to_is_limited() {
    let repeated = |rows: u32, cell: String| {
        ods(&format!(
            "<table:table-row table:number-rows-repeated='{rows}'>{cell}</table:table-row>"
        ))
    };
    // One long text that many cells refer to.
    let mut shared = xlsx(&format!(
        "<row r='20'>{}</row>",
        "<c t='s'><v>0</v></c>".repeat(400)
    ));
    shared.push((
        "xl/sharedStrings.xml",
        format!("<sst><si><t>{}</t></si></sst>", "y".repeat(30_000)),
    ));
    for parts in [
        xlsx(&" ".repeat(2 << 20)),
        shared,
        repeated(
            1_000_000,
            ods_text("table:number-columns-repeated='1000'", "y"),
        ),
        repeated(1, ods_text("", "<text:s text:c='2000000000'/>")),
    ] {
        let bytes = archive(&parts);
        assert!(bytes.len() < 20_000);
        assert_refused(
            &ht1621(),
            bytes,
            &["unpacks to more than the limit of 1 MiB"],
        );
    }
}

#[test]
fn another_archive_or_a_damaged_one_is_refused() {
    let whole = archive(&xlsx(""));
    for bytes in [
        &archive(&[("word/document.xml", "<w/>")]),
        &whole[..whole.len() / 2],
    ] {
        assert_refused(&ht1621(), bytes, &["not a readable .xlsx or .ods workbook"]);
    }
}

#[test]
fn numbers_on_another_worksheet_are_not_the_tables() {
    let row = |(number, texts): (usize, &str)| {
        let cells = ('A'..).zip(texts.split(' ')).map(|(column, text)| {
            format!("<c r='{column}{number}' t='inlineStr'><is><t>{text}</t></is></c>")
        });
        format!("<row r='{number}'>{}</row>", String::from_iter(cells))
    };
    let sheet = |rows: &str| {
        let rows = String::from_iter((1..).zip(rows.split(", ")).map(row));
        format!("<worksheet><sheetData>{rows}</sheetData></worksheet>")
    };
    let mut parts = xlsx("");
    parts[3].1 = sheet("Driver SEG8 SEG9 SEG12 SEG13");
    parts[4].1 = sheet(
        "PIN 1 2 3 4, COM0 1F 1A 2F 2A, COM1 1G 1B 2G 2B, COM2 1E 1C 2E 2C, COM3 1D 1P 2D kg",
    );
    let warning = "wired in order from SEG0";
    assert_reads(&ht1621(), archive(&parts), &wiring(0, GLASS), &[warning]);
}
