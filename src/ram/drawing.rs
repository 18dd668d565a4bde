//! Changes the wanted RAM.
//!
//! The `set_` methods are the inner loops of drawing, so they do not widen the dirty span. Call
//! [`Ram::clear_footprint`] or [`Ram::mark_all_dirty`] once before them. An address that the chip
//! does not have is ignored.

use core::ops::Range;

use super::{NIBBLE, Ram, Span};
use crate::protocol::Chip;

const FOUR_NIBBLES: u32 = u32::from_le_bytes([NIBBLE; 4]);

/// Some bits at one RAM address.
#[derive(Debug, Clone, Copy)]
pub struct RamBits {
    pub(crate) address: u8,
    pub(crate) mask: u8,
}

impl RamBits {
    /// No bits.
    pub const EMPTY: Self = Self {
        address: 0,
        mask: 0,
    };
}

/// A byte for each address from `4 * first_word` on, so that four can be changed at a time.
#[derive(Debug, Clone, Copy)]
pub(crate) struct WordMasks {
    pub(crate) first_word: u8,
    pub(crate) masks: &'static [u32],
}

impl<C: Chip> Ram<C> {
    /// Each address as a byte, of which only the low nibble may be changed.
    pub(crate) fn cells_mut(&mut self) -> &mut [u8] {
        self.mark_all_dirty();
        self.cells.as_mut()
    }

    /// Makes the next flush look for changes at every address. It checks four addresses at a time,
    /// which costs less than tracking each bit that is drawn.
    #[inline(always)]
    pub(crate) fn mark_all_dirty(&mut self) {
        self.dirty = Span {
            start: 0,
            end: Self::LEN as u8,
        };
    }

    #[inline(always)]
    pub(crate) fn set_bits(&mut self, address: usize, mask: u8, is_on: bool) {
        if let Some(cell) = self.cells.as_mut().get_mut(address) {
            *cell = if is_on { *cell | mask } else { *cell & !mask };
        }
    }

    #[inline(always)]
    pub(crate) fn set(&mut self, bits: RamBits, is_on: bool) {
        self.set_bits(bits.address.into(), bits.mask, is_on);
    }

    #[inline(never)]
    pub(crate) fn set_all(&mut self, all: &[RamBits], is_on: bool) {
        let value = if is_on { u8::MAX } else { 0 };
        for bits in all {
            if let Some(cell) = self.cells.as_mut().get_mut(usize::from(bits.address)) {
                *cell ^= (*cell ^ value) & bits.mask;
            }
        }
    }

    /// Turns `mask` on or off at every `step`th of `addresses`.
    #[inline(always)]
    pub(crate) fn set_every(
        &mut self,
        step: usize,
        addresses: Range<usize>,
        mask: u8,
        is_on: bool,
    ) {
        let (cells, value) = (self.cells.as_mut(), if is_on { mask } else { 0 });
        let (mut address, end) = (addresses.start, addresses.end.min(cells.len()));
        while address < end {
            cells[address] = cells[address] & !mask | value;
            address += step;
        }
    }

    /// Turns on the bits of a nibble in each byte of `nibbles`, at four addresses from `4 * word`.
    #[inline(always)]
    pub(crate) fn set_word(&mut self, word: usize, nibbles: u32) {
        let (words, tail) = self.cells.as_mut().as_chunks_mut();
        if let Some(cells) = words.get_mut(word) {
            *cells = (u32::from_le_bytes(*cells) | nibbles & FOUR_NIBBLES).to_le_bytes();
        } else {
            // Only a RAM that ends within a word has a tail.
            for (cell, nibble) in tail.iter_mut().zip(nibbles.to_le_bytes()) {
                *cell |= nibble & NIBBLE;
            }
        }
    }

    pub(crate) fn is_on(&self, bits: RamBits) -> bool {
        let cell = self.cells.as_ref().get(usize::from(bits.address));
        cell.is_some_and(|cell| cell & bits.mask != 0)
    }

    /// Turns off all the bits of a field, and marks its addresses as dirty.
    pub(crate) fn clear_footprint(&mut self, footprint: &WordMasks) {
        self.update_words(footprint, |cells, mask| cells & !mask);
    }

    /// Turns off the bits in the high nibble of each byte, and then turns on those in the low one.
    pub(crate) fn replace_bits(&mut self, words: &WordMasks) {
        self.update_words(words, replaced);
    }

    #[inline(always)]
    fn update_words(
        &mut self,
        &WordMasks { first_word, masks }: &WordMasks,
        update: impl Fn(u32, u32) -> u32,
    ) {
        let start = usize::from(first_word) * 4;
        let addresses = start..(start + masks.len() * 4).min(Self::LEN);
        let Some(cells) = self.cells.as_mut().get_mut(addresses.clone()) else {
            return;
        };
        self.dirty.include(addresses);
        let (words, tail) = cells.as_chunks_mut();
        for (word, &mask) in words.iter_mut().zip(masks) {
            *word = update(u32::from_le_bytes(*word), mask).to_le_bytes();
        }
        // Only a RAM that ends within a word has a tail.
        if let Some(mask) = masks.last().filter(|_| !Self::LEN.is_multiple_of(4)) {
            for (cell, byte) in tail.iter_mut().zip(mask.to_le_bytes()) {
                *cell = update((*cell).into(), byte.into()) as u8;
            }
        }
    }

    pub(crate) fn clear_all(&mut self) {
        self.mark_all_dirty();
        let (words, tail) = self.cells.as_mut().as_chunks_mut();
        for word in words {
            *word = (u32::from_le_bytes(*word) & !FOUR_NIBBLES).to_le_bytes();
        }
        tail.iter_mut().for_each(|cell| *cell &= !NIBBLE);
    }
}

/// Up to four cells after [`Ram::replace_bits`].
pub(crate) fn replaced(cells: u32, bytes: u32) -> u32 {
    cells & !(bytes >> 4 & FOUR_NIBBLES) | bytes & FOUR_NIBBLES
}
