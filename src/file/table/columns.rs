//! Puts a spreadsheet's columns in the usual order.

use std::vec::Vec;

use super::{label, rows::Row};

/// Under a header with COMs across, moves the SEG column to the front and drops one of remarks.
pub(super) fn tidy(rows: &mut [Row]) {
    let mut order = None;
    for row in rows {
        order = order_under(row).or(order);
        if let Some((kept, labelled)) = &order {
            // What is beyond the header stays, to be reported.
            let columns = kept.iter().copied().chain(*labelled..row.width);
            let cells: Vec<_> = columns
                .filter(|&column| column < row.width)
                .map(|column| row.cell(column).into())
                .collect();
            row.width = cells.len();
            row.cells = cells;
            while row.cells.last().is_some_and(|cell| cell.is_empty()) {
                row.cells.pop();
            }
        }
    }
}

/// The columns to keep, and how many there were, if `row` is such a header.
fn order_under(row: &Row) -> Option<(Vec<usize>, usize)> {
    let corner = row
        .cells
        .iter()
        .position(|cell| label::corner(cell).is_some())?;
    let others = (0..row.cells.len())
        .filter(|&column| column != corner && !label::is_remarks(row.cell(column)));
    let is_plain = others
        .clone()
        .all(|column| label::com(row.cell(column)).is_some());
    Some((
        [corner].into_iter().chain(others).collect(),
        row.cells.len(),
    ))
    .filter(|_| is_plain && row.cells.len() > 1)
}
