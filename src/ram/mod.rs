//! What the chip's RAM should hold, what it was last sent, and the writes between the two. No I/O.

mod framing;
mod planner;

use core::ops::Range;

pub use framing::Framing;

use crate::chip::{Chip, RamImage};

const NIBBLE: u8 = 0x0F;

/// Some addresses. Empty when `start >= end`.
#[derive(Debug, Clone, Copy)]
struct Span {
    start: u8,
    end: u8,
}

impl Span {
    const EMPTY: Self = Self {
        start: u8::MAX,
        end: 0,
    };

    fn range(self) -> Range<usize> {
        self.start.into()..self.end.into()
    }

    /// `addresses` must lie within the RAM.
    fn include(&mut self, addresses: Range<usize>) {
        if addresses.start < self.start.into() {
            self.start = addresses.start as u8;
        }
        if addresses.end > self.end.into() {
            self.end = addresses.end as u8;
        }
    }
}

/// The wanted and the last-sent RAM of one chip.
#[derive(Debug)]
pub(crate) struct Ram<C: Chip> {
    /// For each address, the wanted nibble below the one last sent.
    cells: C::Ram,
    /// Nothing outside was drawn on since the last flush, so a flush looks only here.
    touched: Span,
    /// What the chip holds here is unknown.
    in_doubt: Span,
}

impl<C: Chip> Ram<C> {
    const LEN: usize = C::FACTS.addresses().end;
    const NIBBLES_PER_SEG: usize = C::FACTS.nibbles_per_seg();

    pub(crate) const fn new() -> Self {
        let everything = Span {
            start: 0,
            end: Self::LEN as u8,
        };
        Self {
            cells: C::Ram::BLANK,
            touched: Span::EMPTY,
            in_doubt: everything,
        }
    }

    /// The wanted RAM.
    pub(crate) fn image(&self) -> &C::Ram {
        &self.cells
    }

    /// The cells of a SEG, from its lowest COMs up; none if the chip has no such SEG.
    fn cells_of(&mut self, seg: usize) -> &mut [u8] {
        let start = seg * Self::NIBBLES_PER_SEG;
        self.cells
            .as_mut()
            .get_mut(start..start + Self::NIBBLES_PER_SEG)
            .unwrap_or(&mut [])
    }

    /// Lights or darkens the COMs of `seg` that are set in `coms`.
    pub(crate) fn set(&mut self, seg: u8, coms: u8, lit: bool) {
        let start = usize::from(seg) * Self::NIBBLES_PER_SEG;
        if start < Self::LEN {
            self.touched.include(start..start + Self::NIBBLES_PER_SEG);
            for (cell, mask) in self.cells_of(seg.into()).iter_mut().zip(nibbles(coms)) {
                *cell = if lit { *cell | mask } else { *cell & !mask };
            }
        }
    }

    /// Darkens the COMs in `footprint`, which has a mask for each SEG from `first_seg` on.
    pub(crate) fn darken(&mut self, first_seg: u8, footprint: &[u8]) {
        let start = usize::from(first_seg) * Self::NIBBLES_PER_SEG;
        let addresses = start..start + footprint.len() * Self::NIBBLES_PER_SEG;
        if let Some(cells) = self.cells.as_mut().get_mut(addresses.clone()) {
            self.touched.include(addresses);
            for (index, cell) in cells.iter_mut().enumerate() {
                let coms = footprint
                    .get(index / Self::NIBBLES_PER_SEG)
                    .copied()
                    .unwrap_or(0);
                *cell &= !nibbles(coms)[index % Self::NIBBLES_PER_SEG];
            }
        }
    }

    /// A quicker [`set`](Self::set), for a SEG within the last [`darken`](Self::darken).
    pub(crate) fn relight(&mut self, seg: u8, coms: u8) {
        for (cell, mask) in self.cells_of(seg.into()).iter_mut().zip(nibbles(coms)) {
            *cell |= mask;
        }
    }

    pub(crate) fn darken_all(&mut self) {
        self.touched.include(0..Self::LEN);
        self.cells
            .as_mut()
            .iter_mut()
            .for_each(|cell| *cell &= !NIBBLE);
    }

    pub(crate) fn is_lit(&self, seg: u8, com: u8) -> bool {
        let address = usize::from(seg) * Self::NIBBLES_PER_SEG + usize::from(com / 4);
        com < C::FACTS.coms()
            && self
                .cells
                .as_ref()
                .get(address)
                .is_some_and(|cell| cell >> (com % 4) & 1 != 0)
    }

    /// Has the next flush send `addresses`, changed or not.
    pub(crate) fn doubt(&mut self, addresses: Range<usize>) {
        self.in_doubt
            .include(addresses.start.min(Self::LEN)..addresses.end.min(Self::LEN));
    }

    /// Takes `read` as what the chip holds, and counts the nibbles that are not as they were sent.
    pub(crate) fn observe(&mut self, read: &C::Ram) -> usize {
        self.touched.include(0..Self::LEN);
        let mut wrong = 0;
        for (address, (cell, read)) in self
            .cells
            .as_mut()
            .iter_mut()
            .zip(read.as_ref())
            .enumerate()
        {
            if C::FACTS.has_address(address) {
                wrong += usize::from(*cell >> 4 != *read);
                *cell = *cell & NIBBLE | read << 4;
            }
        }
        wrong
    }
}

/// A mask of eight COMs, as the masks of a SEG's two addresses.
fn nibbles(coms: u8) -> [u8; 2] {
    [coms & NIBBLE, coms >> 4]
}
