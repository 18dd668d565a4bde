//! Collects cells that arrive as pixels, and notices the numbers that they cut.
//!
//! A row's first slot is the one before the field's first digit, where a right-aligned sign may lie.

use super::{Anchor, DrawError, FieldCell, Slot, Slots};
use crate::wiring::FieldView;

/// Puts `cells` side by side from `x` on, over whatever `row` holds there. A number is whole only
/// if it lies within one such run.
///
/// The error is for a cell that lies too far outside the field to be kept.
#[inline]
pub(crate) fn put_run(
    row: &mut Slots,
    field: &FieldView,
    x: i32,
    cells: impl Iterator<Item = FieldCell>,
) -> Result<(), DrawError> {
    let start = make_room(row, x);
    let (mut hidden, mut end, mut outcome) = (-1 - x.min(-1), start, Ok(()));
    let mut flags = 0;
    for cell in cells {
        if hidden > 0 {
            (hidden, outcome) = (hidden - 1, Err(DrawError::TooLong));
            continue;
        }
        if let Some(slot) = row.get_mut(end) {
            slot.cell = cell;
        } else if row.push(Slot::new(cell)).is_err() {
            outcome = Err(DrawError::TooLong);
            break;
        }
        (end, flags) = (end + 1, flags | cell.0);
    }
    if start < end {
        cut_at(row, start);
        cut_at(row, end);
    }
    if FieldCell(flags).may_merge() {
        merge(
            row.get_mut(start..end).unwrap_or_default(),
            field,
            start != 1 && end == field.count() + 1,
        );
    }
    outcome
}

/// Fills `row` with blanks up to `x`, and returns the index of `x`, or of the first slot after it.
#[inline(never)]
fn make_room(row: &mut Slots, x: i32) -> usize {
    let index = x.max(-1).wrapping_add(1) as u32;
    while (row.len() as u32) < index && row.push(Slot::new(FieldCell::BLANK)).is_ok() {}
    index.min(row.len() as u32) as usize
}

/// Notes that the slot at `index` and the one before it come from different runs.
#[inline(never)]
fn cut_at(row: &mut [Slot], index: usize) {
    if let Some(Slot { cell, .. }) = row.get_mut(index.wrapping_sub(1))
        && cell.joins_right()
    {
        cell.cut();
    }
    if let Some(Slot { cell, .. }) = row.get_mut(index)
        && cell.joins_left()
    {
        cell.cut();
    }
}

/// Merges the cells that need only one digit on `field`. The blanks that this frees go to the end of
/// the run, or to its start if it `keeps_end`, as one at the right edge must.
#[inline(never)]
fn merge(run: &mut [Slot], field: &FieldView, keeps_end: bool) {
    let mut index = 1;
    while let Some([first, second]) = run.get_mut(index - 1..index + 1) {
        let Some(merged) = first.cell.merged(second.cell, field) else {
            index += 1;
            continue;
        };
        first.cell = merged;
        let (mut hole, step) = (index, if keeps_end { -1 } else { 1 });
        loop {
            let next = run
                .get(hole.wrapping_add_signed(step))
                .map(|slot| slot.cell);
            let Some(slot) = run.get_mut(hole) else { break };
            (slot.cell, hole) = (
                next.unwrap_or(FieldCell::BLANK),
                hole.wrapping_add_signed(step),
            );
        }
    }
}

/// The part of `row` that has been drawn on, and where that is to go.
#[inline]
pub(crate) fn drawn_part(row: &mut [Slot]) -> (&mut [Slot], Anchor) {
    let len = row
        .iter()
        .rposition(|slot| slot.cell != FieldCell::BLANK)
        .map_or(0, |last| last + 1);
    match row.get_mut(..len).unwrap_or_default() {
        [
            Slot {
                cell: FieldCell::BLANK,
                ..
            },
            within @ ..,
        ] => (within, Anchor::Field),
        all => (all, Anchor::At(-1)),
    }
}
