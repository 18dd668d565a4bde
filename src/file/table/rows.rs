//! Cuts a table's text into cells.

use crate::file::text::Cells;

/// A line of the table, without its trailing empty cells.
#[derive(Debug)]
pub(super) struct Row {
    /// Counted from 0 within the table's text.
    pub(super) line: usize,
    pub(super) cells: Vec<String>,
    /// How many cells it had with the empty ones.
    pub(super) width: usize,
}

impl Row {
    fn new(line: usize, cells: Vec<String>) -> Option<Self> {
        // A line of dashes, as under the header of a Markdown table, counts as an empty row.
        let is_rule = |cell: &String| cell.chars().all(|mark| "-=:+".contains(mark));
        (!cells.iter().all(is_rule)).then(|| Self::of(line, cells))
    }

    fn of(line: usize, mut cells: Vec<String>) -> Self {
        let width = cells.len();
        while cells.pop_if(|cell| cell.is_empty()).is_some() {}
        Self { line, cells, width }
    }

    /// Keeps only these columns, in this order.
    pub(super) fn keep(&mut self, columns: impl Iterator<Item = usize>) {
        let own = columns.filter(|&column| column < self.width);
        *self = Self::of(
            self.line,
            own.map(|column| self.cell(column).into()).collect(),
        );
    }

    /// The cells that are not empty, each with its column.
    pub(super) fn filled(&self) -> impl Iterator<Item = (usize, &str)> {
        let cells = self.cells.iter().map(String::as_str).enumerate();
        cells.filter(|(_, cell)| !cell.is_empty())
    }

    pub(super) fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }
}

/// The characters that may separate cells. A space means one or more, as in text pasted from a PDF.
pub(super) const SEPARATORS: [u8; 5] = *b",;\t| ";

pub(super) fn split(text: &str, separator: u8) -> Vec<Row> {
    if separator == b' ' {
        let lines = text.lines().enumerate();
        return lines
            .filter_map(|(line, text)| Row::new(line, words(text)))
            .collect();
    }
    let (mut rows, mut rest, mut line) = (Vec::new(), text.as_bytes(), 0);
    while !rest.is_empty() {
        let mut cells = Cells::new(rest, separator).strict();
        rows.extend(Row::new(
            line,
            cells.texts().map(|cell| cell.trim().into()).collect(),
        ));
        let (row, after) = rest.split_at(rest.len() - cells.rest().len());
        line += row.iter().filter(|&&byte| byte == b'\n').count();
        rest = after;
    }
    rows
}

/// Splits a line at its spaces. `COM 1`, `SEG 9` and `PIN NO.` are one cell each, except in a header
/// such as `SEG 9 10 11`.
fn words(line: &str) -> Vec<String> {
    let is_number = |word: &str| word.parse::<u8>().is_ok();
    let mut after_corner = line.split_whitespace().skip(1);
    let is_header =
        after_corner.all(|word| is_number(word) || word.to_ascii_lowercase().starts_with("com"));
    let mut words: Vec<String> = Vec::new();
    for word in line.split_whitespace() {
        let last = words.last().map(|last| last.to_ascii_lowercase());
        let joins = match (last.as_deref(), word.to_ascii_lowercase().as_str()) {
            (Some("pin" | "seg"), "no" | "no." | "#") => true,
            (Some("pin" | "seg"), _) => is_number(word) && !is_header,
            (Some("com"), _) => is_number(word),
            _ => false,
        };
        match words.last_mut() {
            Some(last) if joins => last.push_str(word),
            _ => words.push(word.into()),
        }
    }
    words
}
