//! From a file's bytes to rows of cells, or to lines of text that still have to be split.

mod html;
mod lines;
mod workbook;

use std::{string::String, vec::Vec};

pub(super) use self::lines::{Line, clean_cell};
use super::report::Report;
use crate::file::{problem::Result, text};

/// A row of cells, and the number of its line in the file or its row in the worksheet.
pub(super) type Row = (usize, Vec<String>);

/// No chip has nearly this many pins.
pub(super) const MOST_COLUMNS: usize = 512;

/// What a file holds. An HTML page may have both tables and lines.
#[derive(Debug, Default)]
pub(super) struct Source {
    /// The rows of all its worksheets or HTML tables.
    pub(super) rows: Vec<Row>,
    pub(super) lines: Vec<Line>,
}

pub(super) fn read(bytes: &[u8], report: &mut Report) -> Result<Source> {
    if bytes.starts_with(b"PK\x03\x04") {
        return Ok(Source {
            rows: workbook::rows(bytes, &report.file)?,
            lines: Vec::new(),
        });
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
    Ok(Source {
        rows: html::rows(&text),
        lines: lines::clean(&text),
    })
}
