//! Cuts the changed addresses into the writes that cost the fewest clocks.
//!
//! One pass from the left is enough. At each changed nibble there are two choices, to grow the
//! frame or to start another, and they end at most one nibble apart. The cheaper is never worse
//! later, because what it saved pays for a step that makes up that nibble; at equal cost, the
//! one that reaches further is never worse. [`Framing::longest_gap`] is where the choice tips.

use core::ops::Range;

use super::{NIBBLE, Ram, Span, framing::Framing};
use crate::chip::Chip;

fn has_changed(cell: u8) -> bool {
    (cell ^ cell >> 4) & NIBBLE != 0
}

impl<C: Chip> Ram<C> {
    /// Starts a flush: whatever is in doubt counts as changed.
    pub(crate) fn begin_flush(&mut self) {
        let in_doubt = self.in_doubt.range();
        if in_doubt.is_empty() {
            return;
        }
        self.touched.include(in_doubt.clone());
        for address in in_doubt.filter(|&address| C::FACTS.has_address(address)) {
            if let Some(cell) = self.cells.as_mut().get_mut(address) {
                *cell = *cell & NIBBLE | !*cell << 4;
            }
        }
    }

    /// The addresses to write next. They are in doubt until [`confirm`](Self::confirm)ed.
    pub(crate) fn next_run(&mut self, framing: Framing) -> Option<Range<usize>> {
        let cells = self.cells.as_ref();
        let limit = usize::from(self.touched.end).min(Self::LEN);
        let changed = |&address: &usize| cells.get(address).is_some_and(|&cell| has_changed(cell));
        let Some(start) = (self.touched.start.into()..limit).find(changed) else {
            (self.touched, self.in_doubt) = (Span::EMPTY, Span::EMPTY);
            return None;
        };
        let mut end = start + framing.shortest();
        let mut address = end;
        while address < limit && address <= end + framing.longest_gap() {
            if changed(&address) {
                end += (address + framing.step() - end) / framing.step() * framing.step();
                address = end;
            } else {
                address += 1;
            }
        }
        let run = start..end.min(Self::LEN);
        self.in_doubt.include(run.clone());
        Some(run)
    }

    /// Notes that `run` reached the chip.
    pub(crate) fn confirm(&mut self, run: Range<usize>) {
        // Runs go from left to right, so all before this one's end is settled.
        (self.touched.start, self.in_doubt.start) = (run.end as u8, run.end as u8);
        for cell in self.cells.as_mut().get_mut(run).unwrap_or(&mut []) {
            *cell = *cell & NIBBLE | *cell << 4;
        }
    }
}
