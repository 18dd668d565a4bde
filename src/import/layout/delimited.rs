//! Tables with a character between their cells, and those that come in cells already.

use crate::file::text::Cells;
use crate::import::{
    edge::Kind,
    sheet::{Cell, CellReader, Sheet},
    source::{Line, MOST_COLUMNS, Row},
};

pub(super) fn split(lines: &[Line], separator: char) -> Vec<Row> {
    if !lines.iter().any(|line| line.text.contains(separator)) {
        return Vec::new();
    }
    let lines = &join_quoted_lines(lines, separator);
    // In Markdown, each row may have outer pipes or not. If none of its neighbours has one, a
    // pipe at the start of a row follows an empty cell.
    let starts_with_pipe = |index: usize| {
        (lines.get(index)).is_some_and(|line| line.text.trim_start().starts_with('|'))
    };
    let row = |(index, line): (usize, &Line)| {
        let mut text = line.text.as_str();
        let has_neighbour = starts_with_pipe(index + 1) || starts_with_pipe(index.wrapping_sub(1));
        if separator == '|' && starts_with_pipe(index) && has_neighbour {
            text = &text.trim_start()[1..];
        }
        (line.number, cells(text, separator))
    };
    lines.iter().enumerate().map(row).collect()
}

/// For blocks that were pasted together, and do not all have the same separator.
pub(super) fn split_mixed(lines: &[Line]) -> Vec<Row> {
    let separator = |line: &Line| {
        let count = |separator: &char| line.text.matches(*separator).count();
        [',', ';', '\t']
            .into_iter()
            .max_by_key(count)
            .filter(|most| count(most) > 1)
    };
    let mut separators = lines.iter().filter_map(separator);
    let first = separators.next();
    if separators.all(|other| Some(other) == first) {
        return Vec::new();
    }
    let row = |line: &Line| {
        let separator = separator(line).unwrap_or(',');
        (line.number, cells(&line.text, separator))
    };
    lines.iter().map(row).collect()
}

/// Joins the few lines of a quoted cell that has line breaks in it.
fn join_quoted_lines(lines: &[Line], separator: char) -> Vec<Line> {
    const MOST_LINES: usize = 4;
    let is_unbalanced = |line: &Line| line.text.matches('"').count() % 2 == 1;
    let opens = |line: &Line| {
        let (before, after) = line.text.rsplit_once('"').unwrap_or_default();
        let starts_cell = before.is_empty() || before.ends_with(separator);
        is_unbalanced(line) && starts_cell && !after.is_empty() && !after.starts_with(separator)
    };
    let closes = |line: &Line| {
        let (before, after) = line.text.split_once('"').unwrap_or_default();
        let ends_cell = after.is_empty() || after.starts_with(separator);
        is_unbalanced(line) && ends_cell && !before.contains(separator)
    };
    let (mut joined, mut rest) = (Vec::new(), lines);
    while let [first, others @ ..] = rest {
        let last = others.iter().take(MOST_LINES - 1).position(closes);
        let count = last.filter(|_| opens(first)).map_or(1, |last| last + 2);
        let texts = Vec::from_iter(rest[..count].iter().map(|line| line.text.as_str()));
        joined.push(Line {
            number: first.number,
            text: texts.join(" "),
        });
        rest = &rest[count..];
    }
    joined
}

fn cells(line: &str, separator: char) -> Vec<String> {
    if separator == '|' {
        // Markdown has no quoting.
        return line.split('|').take(MOST_COLUMNS).map(Into::into).collect();
    }
    let mut cells = Cells::new(line.as_bytes(), separator as u8);
    cells.texts().take(MOST_COLUMNS).collect()
}

/// `may_drop_cells` says that a short row may have lost any of its empty cells, not only the last.
pub(super) fn sheet(rows: &[Row], reader: &CellReader, may_drop_cells: bool) -> Sheet {
    let read = |(line, texts): &Row| -> Vec<Cell> {
        texts.iter().map(|text| reader.cell(text, *line)).collect()
    };
    let mut sheet: Sheet = rows.iter().map(read).collect();
    sheet.retain(|row| {
        row.iter()
            .any(|cell| cell.text.contains(char::is_alphanumeric))
    });
    add_missing_corners(&mut sheet);
    if may_drop_cells {
        mark_short_rows(&mut sheet);
    }
    sheet
}

fn is_header(row: &[Cell]) -> bool {
    let labels = row.iter().filter(|cell| is_edge_label(cell));
    labels.count() * 2 > row.len().max(2) && !row.iter().any(|cell| cell.has_strokes())
}

fn is_edge_label(cell: &Cell) -> bool {
    cell.com.is_some() || cell.is_plain_number()
}

/// Moves a header to the right if its first label stands above the labels of the rows.
fn add_missing_corners(sheet: &mut Sheet) {
    for index in (1..sheet.len()).rev() {
        let (header, below) = (&sheet[index - 1], &sheet[index]);
        let (Some(first), Some(under)) = (header.first(), below.first()) else {
            continue;
        };
        let is_line = |cell: &Cell| cell.is_plain_number() || cell.number(Kind::ShortSeg).is_some();
        let is_above_labels = match first.com {
            Some(_) => is_line(under) && header.get(1).is_some_and(|next| next.com.is_some()),
            None => {
                // A COM pin in the first column has no COM label under it.
                let next = sheet.get(index + 1).and_then(|row| row.first());
                let is_com_pin =
                    next.is_some_and(|next| !next.is_wired()) && header.len() == below.len();
                let has_corner =
                    under.com.is_some() && !is_com_pin || under.text.is_empty() && is_header(below);
                has_corner && header.iter().take(3).filter(|cell| is_line(cell)).count() == 3
            }
        };
        if is_above_labels && !header.iter().any(|cell| cell.has_strokes()) {
            sheet[index - 1].insert(0, Cell::default());
        }
    }
}

/// In a table that has no empty cell anywhere, a short row does not tell which cells it lacks.
fn mark_short_rows(sheet: &mut Sheet) {
    let has_gap = |row: &Vec<Cell>| {
        let is_gap = |pair: &[Cell]| pair[0].text.is_empty() && pair[1].is_name();
        row.iter().any(|cell| cell.has_strokes()) && row[1..].windows(2).any(is_gap)
    };
    if sheet.iter().any(has_gap) {
        return;
    }
    let mut width = 0;
    for row in sheet {
        if is_header(row) {
            width = row
                .iter()
                .rposition(is_edge_label)
                .map_or(0, |last| last + 1);
        } else if row.len() < width && !row.iter().skip(1).any(|cell| cell.is_com()) {
            row.iter_mut()
                .for_each(|cell| cell.is_guess = cell.is_name());
        }
    }
}
