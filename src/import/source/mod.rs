//! From a file's bytes to rows of cells, or to lines of text that still have to be split.

mod html;
mod lines;
mod workbook;

pub(super) use self::lines::{Line, clean_cell};
use super::report::Report;
use crate::file::{problem::Result, text};

/// A row of cells, and the number of its line in the file or its row in the worksheet.
pub(super) type Row = (usize, Vec<String>);

/// No chip has nearly this many pins.
pub(super) const MOST_COLUMNS: usize = 512;
/// The most cells, empty or not, in a sheet that is searched for a table.
pub(super) const MOST_CELLS: usize = 1 << 20;

/// What a file holds. An HTML page may have both tables and lines.
#[derive(Debug, Clone)]
pub(super) struct Source {
    /// The rows of each worksheet, or those of all the HTML tables.
    pub(super) sheets: Vec<Vec<Row>>,
    /// Without comment marks and rules.
    pub(super) lines: Vec<Line>,
    /// Every line as the file has it, and every row with `|` between its cells.
    pub(super) written: Vec<Line>,
}

impl Source {
    fn new(sheets: Vec<Vec<Row>>, text: &str) -> Self {
        let rows = (sheets.iter().flatten()).map(|(number, cells)| (*number, cells.join(" | ")));
        let is_markup = |line: &str| {
            ["<tr", "<td", "<th", "<TR", "<TD"]
                .iter()
                .any(|tag| line.contains(tag))
        };
        let lines = (1..).zip(text.lines()).filter(|(_, line)| !is_markup(line));
        let written = rows.chain(lines.map(|(number, line)| (number, line.into())));
        Self {
            written: written
                .map(|(number, text)| Line { number, text })
                .collect(),
            lines: lines::clean(text),
            sheets,
        }
    }
}

pub(super) fn read(bytes: &[u8], report: &mut Report) -> Result<Source> {
    if bytes.starts_with(b"PK\x03\x04") {
        return Ok(Source::new(workbook::sheets(bytes, &report.file)?, ""));
    }
    if bytes.starts_with(&[0xD0, 0xCF, 0x11, 0xE0]) {
        return (report.file)
            .fail("this is an old or encrypted Office file; save it as .xlsx, .ods or CSV");
    }
    let mut warnings = Vec::new();
    let text = text::fold(&text::decode(bytes, &report.file, &mut warnings)?);
    for warning in warnings {
        report.warn(warning.line().unwrap_or(1), warning.message());
    }
    Ok(Source::new([html::rows(&text)].into(), &text))
}
