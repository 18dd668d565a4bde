//! Cuts the changed addresses into the writes that cost the fewest clocks.
//!
//! One pass from the left is enough. At each changed nibble there are two choices: to grow the
//! frame, or to start another. They end less than one step apart. The cheaper choice is never worse
//! later, because what it saved pays for that step. At equal cost, the choice that reaches further
//! is never worse. `Layout::longest_gap` is the gap at which the better choice changes.
//!
//! The functions here take the chip and the layout as arguments, so that firmware keeps only the
//! code for its own. As fields of [`Plan`], the compiler would lose track of their values. Some are
//! always inlined, because without LTO every layout would otherwise be linked, at 6 KB.

use core::ops::Range;

use super::{
    NIBBLE, Ram, Span,
    three_coms::{COM2, Frames},
};
use crate::protocol::{Chip, Facts, Layout, run::changed_bits};

/// How far a flush has come.
pub(crate) struct Plan {
    /// The address from which to look for changes.
    next: usize,
    /// What is unknown on the chips that failed in this flush.
    failed: Span,
    three_com_frames: Frames,
}

impl<C: Chip> Ram<C> {
    /// Starts a flush. Every address whose contents are unknown counts as changed.
    ///
    /// With three COMs, COM2 of a chip's last SEG takes a byte that the chip may refuse. It is left
    /// out on the chips that have a bit in `unused_last_com2`, unless something was drawn there.
    #[inline(always)]
    pub(crate) fn begin_flush(
        &mut self,
        chip: &Facts,
        layout: Layout,
        unused_last_com2: u8,
    ) -> Plan {
        for address in self.unknown.range() {
            let (index, own) = chip.chip_at(address);
            let is_unused = layout.three_com_header.is_some()
                && address + 1 == own.end
                && unused_last_com2 >> index & 1 != 0;
            let cell = self.cells.as_mut().get_mut(address);
            if let Some(cell) = cell.filter(|_| chip.has_address(address)) {
                let left_out = if is_unused { COM2 << 4 & !*cell } else { 0 };
                *cell = *cell & NIBBLE | !*cell << 4 & !left_out;
            }
            self.mark_all_dirty();
        }
        Plan {
            next: self.dirty.start.into(),
            failed: Span::EMPTY,
            three_com_frames: Frames::NONE,
        }
    }

    /// The addresses to write next, all on one chip. Pass them to [`confirm`](Self::confirm) if the
    /// write succeeds, and to [`skip_chip`](Self::skip_chip) if it fails.
    #[inline(always)]
    pub(crate) fn next_run(
        &mut self,
        chip: &Facts,
        layout: Layout,
        plan: &mut Plan,
    ) -> Option<Range<usize>> {
        let run = self.find_run(chip, layout, plan);
        if run.is_none() {
            self.unknown = Span::EMPTY;
            self.dirty = Span::EMPTY;
            if chip.chips() > 1 {
                self.unknown = plan.failed;
            }
        }
        run
    }

    /// Counts `run` as unknown until the flush ends, in case its write does not complete.
    #[inline(always)]
    pub(crate) fn invalidate_run(
        &mut self,
        chip: &Facts,
        layout: Layout,
        plan: &Plan,
        mut run: Range<usize>,
    ) {
        if chip.chips() > 1 {
            // A chip whose frame is cut short may stay selected, and store the next chip's frames.
            run = chip.chip_at(run.start).1;
        }
        // Runs go from left to right, so everything before this one has been sent.
        self.unknown.start = run.start as u8;
        self.unknown.end = self.unknown.end.max(run.end as u8);
        if layout.three_com_header.is_some() {
            // An earlier run may have left a bit to a later one. A chip's last byte also writes
            // the first SEG of the next chip.
            let end = chip.addresses().end.min(plan.next + 1);
            self.unknown.end = self.unknown.end.max(end as u8);
        }
        if chip.chips() > 1 {
            self.unknown.include(plan.failed.range());
        }
    }

    #[inline(always)]
    fn find_run(&self, chip: &Facts, layout: Layout, plan: &mut Plan) -> Option<Range<usize>> {
        if layout.three_com_header.is_some()
            && let Some(run) = plan.three_com_frames.next()
        {
            return Some(run);
        }
        let mut run = self.cheapest_run(chip, layout, plan)?;
        let (_, own) = chip.chip_at(run.start);
        let cells = self.cells.as_ref().get(..own.end)?;
        if let Some(header) = layout.three_com_header {
            let addresses = run.start..own.end.min(self.dirty.end.into());
            plan.next = own.end;
            plan.three_com_frames = Frames::cheapest(own, addresses, header, |address| {
                cells.get(address).map_or(0, |&cell| changed_bits(cell))
            });
            return plan.three_com_frames.next();
        }
        if let Some(longest) = layout.longest
            && run.len() > longest
        {
            run.end = best_split(cells, run.start, longest, layout.step);
            plan.next = run.end;
        }
        if layout.step > 1 {
            run.end = run.end.min(own.end);
        }
        if chip.chips() > 1 {
            plan.next = run.end;
        }
        // This cannot fail. Checking it here saves each later use of the run a check of its own.
        cells.get(run.clone())?;
        Some(run)
    }

    /// The next changed address, and as many later ones as are worth the same frame. The end is
    /// rounded up to the layout's step, so it may lie past the end of the chip.
    #[inline(always)]
    fn cheapest_run(&self, chip: &Facts, layout: Layout, plan: &mut Plan) -> Option<Range<usize>> {
        let has_several_chips = chip.chips() > 1;
        let mut run: Range<usize> = 0..0;
        let mut word = plan.next / 4;
        let words = Self::LEN.min(self.dirty.end.into()).div_ceil(4);
        'search: while word < words {
            let mut changes = self.changed_bits_of_word(word);
            let mut address = word * 4;
            while changes != 0 {
                // Only a chip that failed can still have changes before `plan.next`.
                if changes as u8 != 0 && (!has_several_chips || address >= plan.next) {
                    if run.end == 0 {
                        run.start = layout.start_for(address, chip.chip_at(address).1.start);
                        run.end = run.start + layout.shortest;
                    } else if address > run.end + layout.longest_gap
                        || has_several_chips && address >= chip.chip_at(run.start).1.end
                    {
                        break 'search;
                    }
                    run.end = layout.grow(run.end, address + 1);
                }
                changes >>= 8;
                address += 1;
            }
            word += 1;
        }
        plan.next = word * 4;
        (run.end != 0).then_some(run)
    }

    /// The [`changed_bits`] of the four addresses from `4 * word`, the first in the lowest byte.
    #[inline]
    fn changed_bits_of_word(&self, word: usize) -> u32 {
        let (words, tail) = self.cells.as_ref().as_chunks();
        let cells = match words.get(word) {
            Some(&cells) => u32::from_le_bytes(cells),
            None => (tail.iter().rev()).fold(0, |cells, &cell| cells << 8 | u32::from(cell)),
        };
        (cells ^ cells >> 4) & u32::from_le_bytes([NIBBLE; 4])
    }

    /// Records that `run` reached the chip.
    #[inline]
    pub(crate) fn confirm(&mut self, run: Range<usize>) {
        for cell in self.cells.as_mut().get_mut(run).unwrap_or(&mut []) {
            *cell = *cell & NIBBLE | *cell << 4;
        }
    }

    /// Records that `run` failed, and moves on to the next chip. The next flush tries again.
    #[inline(always)]
    pub(crate) fn skip_chip(
        &mut self,
        chip: &Facts,
        layout: Layout,
        plan: &mut Plan,
        run: Range<usize>,
    ) {
        let (_, own) = chip.chip_at(run.start);
        self.invalidate_run(chip, layout, plan, run);
        plan.next = own.end;
        plan.failed.include(own);
        plan.three_com_frames = Frames::NONE;
    }
}

/// Where to end a frame that would be longer than `longest`, so that it and the next frame have
/// the fewest bytes between them.
fn best_split(cells: &[u8], start: usize, longest: usize, step: usize) -> usize {
    let has_changed = |address: &usize| cells.get(*address).is_some_and(|&c| changed_bits(c) != 0);
    let last = (start..cells.len()).rfind(has_changed).unwrap_or(start);
    let (mut best, mut fewest) = (start + longest, usize::MAX);
    let mut end = start + step;
    while end <= start + longest {
        let resume = (end..last).find(has_changed).unwrap_or(last);
        // The step is a power of two, so this rounds the second frame to whole bytes.
        let addresses = end - start + ((last - resume) | (step - 1));
        if addresses <= fewest {
            (best, fewest) = (end, addresses);
        }
        end += step;
    }
    best
}
