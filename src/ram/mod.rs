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
// Aligned, so that the planner can pass over unchanged cells a word at a time.
#[repr(C, align(4))]
pub(crate) struct Ram<C: Chip> {
    /// Nothing outside was drawn on since the last flush, so a flush looks only here.
    touched: Span,
    /// What the chip holds here is unknown.
    in_doubt: Span,
    /// For each address, the wanted nibble below the one last sent.
    cells: C::Ram,
}

impl<C: Chip> Ram<C> {
    const LEN: usize = C::FACTS.addresses().end;

    /// Dark, and yet to be sent.
    pub(crate) const BLANK: Self = Self {
        touched: Span::EMPTY,
        in_doubt: Span {
            start: 0,
            end: Self::LEN as u8,
        },
        cells: C::Ram::BLANK,
    };

    /// The wanted RAM.
    pub(crate) fn image(&self) -> &C::Ram {
        &self.cells
    }

    /// Lights or darkens one bit. One that the chip lacks is passed over.
    pub(crate) fn set(&mut self, seg: u8, com: u8, lit: bool) {
        let (address, bit) = C::FACTS.locate(seg, com);
        if let Some(cell) = self.cells.as_mut().get_mut(address) {
            *cell = if lit { *cell | bit } else { *cell & !bit };
            self.touched.include(address..address + 1);
        }
    }

    pub(crate) fn is_lit(&self, seg: u8, com: u8) -> bool {
        let (address, bit) = C::FACTS.locate(seg, com);
        self.cells
            .as_ref()
            .get(address)
            .is_some_and(|cell| cell & bit != 0)
    }

    /// Darkens the bits of `masks`, which are for four addresses each, from word `first` on.
    pub(crate) fn darken(&mut self, first: u8, masks: &[u32]) {
        let start = usize::from(first) * 4;
        let addresses = start..(start + masks.len() * 4).min(Self::LEN);
        let Some(cells) = self.cells.as_mut().get_mut(addresses.clone()) else {
            return;
        };
        self.touched.include(addresses);
        let (words, tail) = cells.as_chunks_mut();
        for (word, mask) in words.iter_mut().zip(masks) {
            *word = (u32::from_le_bytes(*word) & !mask).to_le_bytes();
        }
        // Only a RAM that ends within a word has a tail.
        if let Some(mask) = masks.last().filter(|_| !Self::LEN.is_multiple_of(4)) {
            tail.iter_mut()
                .zip(mask.to_le_bytes())
                .for_each(|(cell, nibble)| *cell &= !nibble);
        }
    }

    /// Lights the low nibble of `pair` at `address`, and the high one on the next SEG. Both must be
    /// within the last [`darken`](Self::darken).
    pub(crate) fn relight(&mut self, address: u8, pair: u8) {
        let (cells, address) = (self.cells.as_mut(), usize::from(address));
        if let Some(cell) = cells.get_mut(address) {
            *cell |= pair & NIBBLE;
        }
        if let Some(cell) = cells.get_mut(address + C::FACTS.nibbles_per_seg()) {
            *cell |= pair >> 4;
        }
    }

    pub(crate) fn darken_all(&mut self) {
        self.touched = Span {
            start: 0,
            end: Self::LEN as u8,
        };
        self.cells
            .as_mut()
            .iter_mut()
            .for_each(|cell| *cell &= !NIBBLE);
    }

    /// Has the next flush send `addresses`, changed or not.
    pub(crate) fn doubt(&mut self, addresses: Range<usize>) {
        self.in_doubt
            .include(addresses.start.min(Self::LEN)..addresses.end.min(Self::LEN));
    }

    /// Counts the nibbles that `read` shows are not as they were sent, and has the next flush mend
    /// them. It only ever adds to a flush, so a false reading cannot hold back the picture.
    pub(crate) fn observe(&mut self, read: &C::Ram) -> usize {
        self.touched.include(0..Self::LEN);
        let mut wrong = 0;
        let cells = self.cells.as_mut().iter_mut().zip(read.as_ref());
        for (address, (cell, &read)) in cells.enumerate() {
            let is_known =
                C::FACTS.has_address(address) && !self.in_doubt.range().contains(&address);
            if is_known && *cell >> 4 != read {
                wrong += 1;
                if *cell & NIBBLE != read {
                    *cell = *cell & NIBBLE | read << 4;
                }
            }
        }
        wrong
    }
}
