//! The rows of the tables in an HTML page.

use html5gum::{DefaultEmitter, StartTag, Token, Tokenizer};

use super::{MOST_CELLS, MOST_COLUMNS, Row};

/// A numeric attribute that is 1 if it is missing, such as `colspan`.
pub(super) fn count_attribute(tag: &StartTag<usize>, name: &str) -> usize {
    let value = tag.attributes.get(name.as_bytes());
    value
        .and_then(|value| String::from_utf8_lossy(&value.value).trim().parse().ok())
        .map_or(1, |count: usize| count.max(1))
}

pub(super) fn tokens(markup: &[u8]) -> impl Iterator<Item = Token<usize>> {
    Tokenizer::new_with_emitter(markup, DefaultEmitter::<usize>::new_with_span()).flatten()
}

/// A merged cell has its text in its top left corner, as in a worksheet.
pub(super) fn rows(page: &str) -> Vec<Row> {
    let mut rows: Vec<Row> = Vec::new();
    if !page.contains("<tr") && !page.contains("<TR") {
        return rows;
    }
    let line_ends: Vec<_> = page.match_indices('\n').map(|(at, _)| at).collect();
    // For each column, the index of the first row that no merged cell above it covers.
    let mut covered_until = [0; MOST_COLUMNS];
    let (mut open_cell, mut cell_count) = (None, 0);
    for token in tokens(page.as_bytes()) {
        let index = rows.len().saturating_sub(1);
        match (token, rows.last_mut()) {
            (Token::StartTag(tag), row) => match (&tag.name[..], row) {
                (b"table", _) => covered_until.fill(0),
                (b"tr", _) => {
                    let line = line_ends.partition_point(|&end| end < tag.span.start) + 1;
                    rows.push((line, Vec::new()));
                    open_cell = None;
                }
                (b"td" | b"th", Some((_, cells))) if cell_count <= MOST_CELLS => {
                    let is_free = |&column: &usize| covered_until[column] <= index;
                    open_cell = (cells.len()..MOST_COLUMNS).find(is_free);
                    let Some(first) = open_cell else { continue };
                    let end = first.saturating_add(count_attribute(&tag, "colspan"));
                    let end = end.min(MOST_COLUMNS);
                    cell_count += end - cells.len();
                    cells.resize(end, String::new());
                    let height = count_attribute(&tag, "rowspan");
                    covered_until[first..end].fill(index.saturating_add(height));
                }
                (b"br" | b"p", Some((_, cells))) => {
                    if let Some(column) = open_cell {
                        cells[column].push(' ');
                    }
                }
                _ => {}
            },
            (Token::EndTag(tag), _) if matches!(&tag.name[..], b"td" | b"th" | b"table") => {
                open_cell = None;
            }
            (Token::String(text), Some((_, cells))) => {
                if let Some(column) = open_cell {
                    cells[column].push_str(&String::from_utf8_lossy(&text.value));
                }
            }
            _ => {}
        }
    }
    rows
}
