//! Room on the stack for the cells of one field.

use super::{Cells, FieldCell, Slot};
use crate::wiring::{FieldView, MAX_DIGITS};

/// Cells just outside a field matter too, because a sign that goes to its icon frees a digit.
const MARGIN: usize = 4;

/// Enough for any field of any panel.
pub(crate) const LONGEST_LINE: usize = MAX_DIGITS + MARGIN;

/// Enough for a panel whose widest field has `widest` digits. A field that is made outside the panel
/// may be wider, so there is also room for as many seven-segment digits as the chip has `bits` for.
pub(crate) const fn line_len(widest: usize, bits: usize) -> usize {
    MARGIN + if widest > bits / 7 { widest } else { bits / 7 }
}

/// A line of any capacity.
pub(crate) type Slots = heapless::vec::VecView<Slot>;

/// Room for `N` cells. It costs no time until it is used.
#[derive(Debug, Default)]
pub struct Line<const N: usize>(heapless::Vec<Slot, N>);

/// Lets each panel name a [`Line`] of its own size.
pub trait LineBuffer: Default + core::fmt::Debug {
    /// The cells.
    fn slots(&mut self) -> &mut Slots;
}

impl<const N: usize> LineBuffer for Line<N> {
    fn slots(&mut self) -> &mut Slots {
        &mut self.0
    }
}

/// Adds as many of `cells` as `slots` has room for.
pub(crate) fn fill(slots: &mut Slots, mut cells: Cells<'_>, field: &FieldView) {
    loop {
        let cell = match cells.next_plain() {
            Some(cell) => cell,
            None if cells.is_empty() => return,
            None => {
                // Only this copy has its address taken, so `cells` can stay in registers.
                let mut copy = cells;
                let cell = copy.next_on(field).unwrap_or(FieldCell::BLANK);
                cells = copy;
                cell
            }
        };
        if slots.push(Slot::new(cell)).is_err() {
            // The rest of the text may be the rest of a number.
            slots
                .iter_mut()
                .rev()
                .take(1)
                .for_each(|last| last.cell.cut());
            return;
        }
    }
}
