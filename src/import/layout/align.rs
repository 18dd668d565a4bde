//! Finds the columns of the words in a row that has fewer words than the table has columns.

use std::ops::Range;

use super::words::{self, Word};
use crate::import::{
    label::{MarkForm, MarkKind},
    sheet::{Cell, CellReader},
};

/// A cost this large settles a word's column. Smaller ones only choose among guesses.
pub(super) const EVIDENCE: i64 = 10_000;

/// Puts each word in the column that it stands under. `None` if one stands under no column, or two
/// that cannot be one name stand under the same.
pub(super) fn by_position(
    words: &[Word],
    columns: &[Range<usize>],
    reader: &CellReader,
) -> Option<Vec<Cell>> {
    let column_of = |word: &Word| {
        let (start, end) = (word.span.start, word.span.end);
        let distance = |column: &Range<usize>| {
            let between_middles = (start + end).abs_diff(column.start + column.end);
            between_middles.min(2 * start.abs_diff(column.start) + 1)
        };
        (columns.iter().enumerate())
            .filter(|(_, column)| start <= column.end && column.start <= end)
            .min_by_key(|(_, column)| distance(column))
            .map(|(index, _)| index)
    };
    let is_one_name = |one: &Word, next: &Word| {
        let is_close = next.span.start == one.span.end + 1;
        let is_same_column = column_of(next).is_none_or(|column| Some(column) == column_of(one));
        let are_icons = [one, next]
            .iter()
            .all(|word| word.is_name() && !word.has_strokes());
        is_close && is_same_column && are_icons
    };
    let (mut cells, mut free) = (vec![Cell::default(); columns.len()], 0);
    for name in words.chunk_by(is_one_name) {
        let Some(column) = column_of(&name[0]).filter(|&column| column >= free) else {
            match name[0].is_wired() {
                true => return None,
                false => continue,
            }
        };
        cells[column] = words::joined(name, reader);
        free = column + 1;
    }
    Some(cells)
}

/// Spreads the cells over `width` columns, in order, at the least total cost, which it returns too.
/// A cell that could as well be in another column is marked as a guess.
pub(super) fn by_content(
    cells: &[Cell],
    width: usize,
    cost: impl Fn(&Cell, usize) -> i64,
) -> (Vec<Cell>, i64) {
    let gaps = width.saturating_sub(cells.len());
    // Each is indexed by the cell, and then by the number of empty columns before it.
    let own: Vec<Vec<i64>> = (cells.iter().enumerate())
        .map(|(index, cell)| (0..=gaps).map(|shift| cost(cell, index + shift)).collect())
        .collect();
    let (mut before, mut after) = (vec![vec![0; gaps + 1]; cells.len()], own.clone());
    for index in 1..cells.len() {
        let (mut least_before, mut least_after) = (i64::MAX, i64::MAX);
        let mirrored = cells.len() - 1 - index;
        for shift in 0..=gaps {
            least_before = least_before.min(before[index - 1][shift] + own[index - 1][shift]);
            before[index][shift] = least_before;
            least_after = least_after.min(after[mirrored + 1][gaps - shift]);
            after[mirrored][gaps - shift] += least_after;
        }
    }
    let mut row = vec![Cell::default(); cells.len() + gaps];
    let (mut shift, mut least) = (0, 0);
    for (index, cell) in cells.iter().enumerate() {
        let total = |shift: usize| before[index][shift] + after[index][shift];
        shift = (shift..=gaps)
            .min_by_key(|&shift| after[index][shift])
            .unwrap_or(shift);
        least = total(shift);
        let has_alternative =
            (0..=gaps).any(|other| other != shift && total(other) < least + EVIDENCE / 2);
        row[index + shift] = cell.clone();
        row[index + shift].is_guess = has_alternative && cell.is_name();
    }
    (row, least)
}

/// What a cell is within its digit, such as `A` or a point. Most glass wires these alike on every
/// digit.
pub(super) fn role(cell: &Cell) -> Option<&str> {
    let mark = cell.mark.as_ref();
    let mark = mark.filter(|mark| mark.form != MarkForm::Ambiguous || mark.number.is_some());
    let of_mark = mark.map(|mark| match mark.kind {
        MarkKind::Point => ".",
        MarkKind::Colon => ":",
    });
    cell.strokes
        .first()
        .map(|stroke| stroke.letter.as_str())
        .or(of_mark)
}
