//! The rows of the worksheets in an .xlsx or .ods file.

use std::{
    fmt,
    io::{Cursor, Read},
};

use calamine::{Data, Ods, Reader, Xlsx};
use html5gum::Token;
use zip::ZipArchive;

use super::{
    MOST_COLUMNS, Row,
    html::{count_attribute, tokens},
};
use crate::file::{
    limits,
    problem::{Place, Problem, Result},
};

const MOST_WORKSHEETS: usize = 64;

pub(super) fn sheets(bytes: &[u8], file: &Place) -> Result<Vec<Vec<Row>>> {
    let mut rows = Rows::default();
    match check_size(bytes, file)? {
        Format::Ods => {
            let mut book = Ods::new(Cursor::new(bytes)).map_err(|cause| damaged(file, cause))?;
            for (_, range) in book.worksheets() {
                let (top, left) = range.start().unwrap_or_default();
                rows.sheets.push(Vec::new());
                for (row, column, value) in range.used_cells() {
                    rows.add(top as usize + row, left as usize + column, value, file)?;
                }
            }
        }
        Format::Xlsx => {
            let mut book = Xlsx::new(Cursor::new(bytes)).map_err(|cause| damaged(file, cause))?;
            // Cell by cell, because one stray cell far away would make a whole range huge.
            for name in book.sheet_names().iter().take(MOST_WORKSHEETS) {
                let mut cells =
                    (book.worksheet_cells_reader(name)).map_err(|cause| damaged(file, cause))?;
                rows.sheets.push(Vec::new());
                while let Some(cell) = cells.next_cell().map_err(|cause| damaged(file, cause))? {
                    let (row, column) = cell.get_position();
                    let value = cell.get_value().clone().into();
                    rows.add(row as usize, column as usize, &value, file)?;
                }
            }
        }
    }
    Ok(rows.sheets)
}

fn damaged(file: &Place, cause: impl fmt::Display) -> Problem {
    let cause = cause.to_string().replace(char::is_control, " ");
    file.problem(format!(
        "this is not a readable .xlsx or .ods workbook ({cause:.120}); save the sheet as CSV"
    ))
}

fn check_limit(size: usize, file: &Place) -> Result<()> {
    match size as u64 > limits::FILE_BYTES {
        true => file.fail(
            "the workbook unpacks to more than the limit of 1 MiB; save only the table, as CSV",
        ),
        false => Ok(()),
    }
}

#[derive(Default)]
struct Rows {
    sheets: Vec<Vec<Row>>,
    /// The bytes of text so far, plus one for each cell.
    size: usize,
}

impl Rows {
    fn add(&mut self, row: usize, column: usize, value: &Data, file: &Place) -> Result<()> {
        let text = value.to_string();
        let is_kept = !text.is_empty() && column < MOST_COLUMNS;
        if let Some(rows) = self.sheets.last_mut().filter(|_| is_kept) {
            let same = rows.pop_if(|last| last.0 == row + 1);
            let (_, mut cells) = same.unwrap_or_default();
            self.size += text.len() + (column + 1).saturating_sub(cells.len());
            cells.resize(cells.len().max(column + 1), String::new());
            cells[column] = text;
            rows.push((row + 1, cells));
        }
        check_limit(self.size, file)
    }
}

enum Format {
    Xlsx,
    Ods,
}

/// Unpacks every part once, since the sizes that an archive declares may be false.
fn check_size(bytes: &[u8], file: &Place) -> Result<Format> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(|cause| damaged(file, cause))?;
    let (mut size, mut format) = (0, Format::Xlsx);
    for index in 0..archive.len() {
        let mut contents = Vec::new();
        let part = (archive.by_index(index)).map_err(|cause| damaged(file, cause))?;
        let is_ods_content = part.name_raw() == b"content.xml";
        let read = part.take(limits::FILE_BYTES + 1).read_to_end(&mut contents);
        size += read.map_err(|cause| damaged(file, cause))?;
        check_limit(size, file)?;
        if is_ods_content {
            format = Format::Ods;
            check_limit(repeated_size(&contents), file)?;
        }
    }
    Ok(format)
}

/// The cells and bytes of an .ods file once its repeated rows and cells are written out.
fn repeated_size(content: &[u8]) -> usize {
    let (mut rows, mut columns, mut row_repeats, mut repeats) = (0_usize, 0_usize, 1, 1);
    let (mut height, mut width, mut size) = (0_usize, 0, 0_usize);
    for token in tokens(content) {
        let filled = match token {
            Token::StartTag(tag) => match &tag.name[..] {
                b"table:table" => {
                    size = size.saturating_add(height.saturating_mul(width));
                    (rows, columns, height, width) = (0, 0, 0, 0);
                    0
                }
                b"table:table-row" => {
                    row_repeats = count_attribute(&tag, "table:number-rows-repeated");
                    (rows, columns) = (rows.saturating_add(row_repeats), 0);
                    0
                }
                b"table:table-cell" | b"table:covered-table-cell" => {
                    repeats = count_attribute(&tag, "table:number-columns-repeated");
                    columns = columns.saturating_add(repeats);
                    let values = tag.attributes.iter().filter(|(name, _)| {
                        name.starts_with(b"office:") || name.ends_with(b"formula")
                    });
                    values.map(|(_, value)| value.value.len() + 1).sum()
                }
                b"text:s" => count_attribute(&tag, "text:c"),
                _ => 0,
            },
            Token::String(text) => text.value.trim_ascii().len(),
            _ => 0,
        };
        if filled > 0 {
            (height, width) = (rows, width.max(columns));
            size = size.saturating_add(filled.saturating_mul(repeats).saturating_mul(row_repeats));
        }
    }
    size.saturating_add(height.saturating_mul(width))
}
