//! What the chip's RAM should hold, what it was last sent, and the writes between the two. No I/O.

mod cover;
mod drawing;
mod planner;
mod three_coms;

use core::ops::Range;

pub(crate) use cover::cover;
pub use drawing::RamBits;
pub(crate) use drawing::{WordMasks, replaced};

use crate::protocol::{Chip, Facts, RamImage};

const NIBBLE: u8 = 0x0F;

/// The bytes that follow the packed picture in a saved screen.
pub(crate) const TRAILER_LEN: usize = 4;

/// The size of a screen for 256 addresses, which is more than any chip has.
#[cfg(feature = "loader")]
pub(crate) const LONGEST_SCREEN: usize = 128 + TRAILER_LEN;

/// The size in bytes of a [`Screen`](crate::Screen) on this chip.
pub const fn screen_len(chip: &Facts) -> usize {
    let addresses = chip.addresses();
    (addresses.end - addresses.start).div_ceil(2) + TRAILER_LEN
}

/// A range of addresses. It is empty when `start >= end`.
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

    #[inline]
    fn range(self) -> Range<usize> {
        self.start.into()..self.end.into()
    }

    /// `addresses` must lie within the RAM.
    #[inline]
    fn include(&mut self, addresses: Range<usize>) {
        if addresses.start < self.start.into() {
            self.start = addresses.start as u8;
        }
        if addresses.end > self.end.into() {
            self.end = addresses.end as u8;
        }
    }
}

/// The wanted and the last-sent RAM of a glass.
#[derive(Debug)]
// Aligned, so that the planner can pass over unchanged cells a word at a time.
#[repr(C, align(4))]
pub(crate) struct Ram<C: Chip> {
    /// Nothing outside was drawn on since the last flush, so a flush looks only here.
    dirty: Span,
    /// What the chip holds here is unknown.
    unknown: Span,
    /// For each address, the wanted nibble in the low bits and the last-sent one in the high bits.
    cells: C::Ram,
}

impl<C: Chip> Ram<C> {
    const FIRST: usize = C::FACTS.addresses().start;
    const LEN: usize = C::FACTS.addresses().end;

    /// Every segment is off, and nothing has been sent.
    pub(crate) const BLANK: Self = Self {
        dirty: Span::EMPTY,
        unknown: Span {
            start: 0,
            end: Self::LEN as u8,
        },
        cells: C::Ram::BLANK,
    };

    /// The wanted RAM.
    pub(crate) fn image(&self) -> &C::Ram {
        &self.cells
    }

    /// Makes the next flush send `addresses`, changed or not.
    pub(crate) fn invalidate(&mut self, addresses: Range<usize>) {
        self.unknown
            .include(addresses.start.min(Self::LEN)..addresses.end.min(Self::LEN));
    }

    /// Makes the next flush send every address.
    #[inline]
    pub(crate) fn invalidate_all(&mut self, chip: &Facts) {
        self.unknown = Span {
            start: 0,
            end: chip.addresses().end as u8,
        };
    }

    /// Counts the nibbles in `read` that differ from what was sent, and makes the next flush fix
    /// them. This only adds to a flush, so a false reading cannot keep a change from being sent.
    pub(crate) fn compare_with(&mut self, read: &C::Ram) -> usize {
        self.dirty.include(0..Self::LEN);
        let mut wrong = 0;
        let cells = self.cells.as_mut().iter_mut().zip(read.as_ref());
        for (address, (cell, &read)) in cells.enumerate() {
            let is_known =
                C::FACTS.has_address(address) && !self.unknown.range().contains(&address);
            if is_known && *cell >> 4 != read {
                wrong += 1;
                if *cell & NIBBLE != read {
                    *cell = *cell & NIBBLE | read << 4;
                }
            }
        }
        wrong
    }

    /// Writes the wanted RAM to `packed`, which must be all zeros. Each byte gets two addresses, the
    /// lower one in the low nibble, from the chip's first address on.
    pub(crate) fn pack(&self, packed: &mut [u8]) {
        for (index, cell) in self.cells.as_ref().iter().skip(Self::FIRST).enumerate() {
            if let Some(byte) = packed.get_mut(index / 2) {
                *byte |= (cell & NIBBLE) << (index % 2 * 4);
            }
        }
    }

    /// Replaces the wanted RAM with `packed`.
    pub(crate) fn unpack(&mut self, packed: &[u8]) {
        self.merge(packed, |cell, nibble| cell & !NIBBLE | nibble);
    }

    /// Records that the chip holds `packed`, so that the next flush sends only what differs.
    pub(crate) fn assume_sent(&mut self, packed: &[u8]) {
        self.merge(packed, |cell, nibble| cell & NIBBLE | nibble << 4);
        self.unknown = Span::EMPTY;
    }

    fn merge(&mut self, packed: &[u8], merged: impl Fn(u8, u8) -> u8) {
        self.dirty.include(0..Self::LEN);
        for (index, cell) in self.cells.as_mut().iter_mut().skip(Self::FIRST).enumerate() {
            let byte = packed.get(index / 2).unwrap_or(&0);
            *cell = merged(*cell, byte >> (index % 2 * 4) & NIBBLE);
        }
    }

    /// Whether the chip is known to hold the wanted RAM.
    pub(crate) fn is_sent(&self) -> bool {
        let is_unchanged = |cell: &u8| cell >> 4 == cell & NIBBLE;
        self.unknown.range().is_empty() && self.cells.as_ref().iter().all(is_unchanged)
    }

    /// Whether anything was drawn since the last flush.
    pub(crate) fn is_dirty(&self) -> bool {
        !self.dirty.range().is_empty()
    }
}
