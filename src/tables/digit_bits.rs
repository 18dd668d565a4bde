//! Finds the RAM bits that a digit's segments are wired to.

use crate::{
    font::Glyph,
    ram::RamBits,
    wiring::{Digit, FieldView, at},
};

/// One for each stroke of a 16-segment digit. A field with more is drawn without tables.
pub(super) const MAX_ADDRESSES: usize = 16;
/// In this order, one shift spreads four nibbles over the bytes of a word.
const WORD_ORDER: [u8; 4] = [0, 2, 1, 3];

/// The RAM bits of one position of a field.
#[derive(Clone, Copy)]
pub(super) struct DigitBits {
    /// The addresses of its strokes. Digits that are wired alike have them in the same order.
    pub(super) addresses: [u8; MAX_ADDRESSES],
    pub(super) address_count: usize,
    /// The addresses are those of one word of RAM, in the order of [`WORD_ORDER`].
    pub(super) is_one_word: bool,
    /// For each stroke as the reader sees it, the nibble that it turns on at each address.
    pub(super) strokes: [u64; 16],
    /// The point and the colon after it. One that is spread over several addresses is `None`.
    pub(super) marks: [Option<RamBits>; 2],
}

impl DigitBits {
    /// `None` if the digit has too many addresses.
    pub(super) const fn of(
        field: &FieldView,
        position: usize,
        nibbles_per_seg: usize,
    ) -> Option<Self> {
        let index = field.stroke_index(position);
        let digit = &field.all[index];
        let holder = index.wrapping_sub(field.is_upside_down as usize);
        let mut bits = Self {
            addresses: [0; _],
            address_count: 0,
            is_one_word: false,
            strokes: [0; _],
            marks: if holder < field.all.len() {
                marks_of(&field.all[holder], nibbles_per_seg)
            } else {
                [Some(RamBits::EMPTY); 2]
            },
        };
        if !bits.add_strokes(digit, field.is_upside_down, nibbles_per_seg) {
            return None;
        }
        bits.is_one_word = bits.lies_in_one_word();
        if bits.is_one_word {
            let (first, [a, b, c, d]) = (bits.addresses[0] / 4 * 4, WORD_ORDER);
            *bits.addresses.first_chunk_mut().unwrap() =
                [first + a, first + b, first + c, first + d];
            (bits.address_count, bits.strokes) = (4, [0; _]);
            bits.add_strokes(digit, field.is_upside_down, nibbles_per_seg);
        }
        Some(bits)
    }

    /// Returns false if the addresses do not fit.
    const fn add_strokes(
        &mut self,
        digit: &Digit,
        is_upside_down: bool,
        nibbles_per_seg: usize,
    ) -> bool {
        let mut wires = digit.wires;
        while let [wire, rest @ ..] = wires {
            wires = rest;
            let (segments, seg, com) = wire.unpack();
            let mut strokes = match is_upside_down {
                true => Glyph::from_bits(segments).rotated().bits() as u16,
                false => segments as u16,
            };
            if strokes == 0 {
                continue;
            }
            let (address, mut index) = ((seg * nibbles_per_seg + com as usize / 4) as u8, 0);
            while index < self.address_count && self.addresses[index] != address {
                index += 1;
            }
            if index == MAX_ADDRESSES {
                return false;
            } else if index == self.address_count {
                (self.addresses[index], self.address_count) = (address, index + 1);
            }
            while strokes != 0 {
                self.strokes[strokes.trailing_zeros() as usize] |=
                    1 << (index * 4 + com as usize % 4);
                strokes &= strokes - 1;
            }
        }
        true
    }

    /// For two addresses, that would save no time.
    const fn lies_in_one_word(&self) -> bool {
        let (word, mut index) = (self.addresses[0] / 4, 0);
        while index < self.address_count && self.addresses[index] / 4 == word {
            index += 1;
        }
        index == self.address_count && index > 2
    }

    pub(super) const fn has_same_strokes(&self, other: &Self) -> bool {
        let mut stroke = 0;
        while stroke < 16 && self.strokes[stroke] == other.strokes[stroke] {
            stroke += 1;
        }
        stroke == 16
    }

    /// The nibble that `glyph` turns on at each address.
    pub(super) const fn nibbles(&self, glyph: Glyph) -> u64 {
        let (mut strokes, mut index, mut nibbles) = (glyph.bits() as u16, 0, 0);
        while strokes != 0 {
            if strokes & 1 != 0 {
                nibbles |= self.strokes[index];
            }
            (strokes, index) = (strokes >> 1, index + 1);
        }
        nibbles
    }
}

const fn marks_of(digit: &Digit, nibbles_per_seg: usize) -> [Option<RamBits>; 2] {
    let (mut wires, mut marks) = (digit.wires, [Some(RamBits::EMPTY); 2]);
    while let [wire, rest @ ..] = wires {
        wires = rest;
        let (segments, seg, com) = wire.unpack();
        let (own_marks, mut index) = (segments >> 16, 0);
        while own_marks >> index != 0 {
            if own_marks >> index & 1 != 0 {
                let new = at(seg as u8, com).bits(nibbles_per_seg);
                marks[index] = match marks[index] {
                    Some(old) if old.mask == 0 || old.address == new.address => Some(RamBits {
                        mask: old.mask | new.mask,
                        ..new
                    }),
                    _ => None,
                };
            }
            index += 1;
        }
    }
    marks
}
