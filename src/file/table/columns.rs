//! Puts a spreadsheet's columns in the usual order.

use super::{label, rows::Row};

fn corner_of(row: &Row) -> Option<usize> {
    (row.cells.iter()).position(|cell| label::corner(cell).is_some())
}

/// Under a header with SEGs or pins across, drops the columns of COM pins that have no number.
pub(super) fn drop_com_pins(rows: &mut [Row]) {
    for block in rows.chunk_by_mut(|_, next| corner_of(next).is_none()) {
        let Some(corner) = corner_of(&block[0]) else {
            continue;
        };
        // A far larger block is refused later, without this work.
        let is_small_enough = block.len().max(block[0].width) <= 1024;
        let has_numbers = block[0].filled().any(|own| label::line(own.1).is_some());
        if !is_small_enough || !has_numbers {
            continue;
        }
        let is_com_pin =
            |&column: &usize| label::are_com_pin(block.iter().map(|row| row.cell(column)));
        let dropped: Vec<_> = (corner + 1..block[0].width).filter(is_com_pin).collect();
        for row in block {
            row.keep((0..row.width).filter(|column| dropped.binary_search(column).is_err()));
        }
    }
}

/// Under a header with COMs across, moves the SEG column to the front and drops one of remarks.
pub(super) fn reorder(rows: &mut [Row]) {
    let mut order = None;
    for row in rows {
        order = order_under(row).or(order);
        if let Some((kept, labelled)) = &order {
            // What is beyond the header stays, to be reported.
            row.keep(kept.iter().copied().chain(*labelled..row.width));
        }
    }
}

/// The columns to keep, and how many there were, if `row` is such a header.
fn order_under(row: &Row) -> Option<(Vec<usize>, usize)> {
    let (corner, length) = (corner_of(row)?, row.cells.len());
    // Markdown's outer pipe leaves an empty column in front, which stays there.
    let (first, _) = row.filled().next()?;
    let others = (first..length).filter(|&at| at != corner && !label::is_remarks(row.cell(at)));
    let is_plain = others.clone().all(|at| label::com(row.cell(at)).is_some());
    let kept = (0..first).chain([corner]).chain(others);
    (is_plain && length > first + 1).then(|| (kept.collect(), length))
}
