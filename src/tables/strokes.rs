//! Turns any glyph into the RAM bits of a digit, by looking up four segments at a time.
//!
//! The tables follow the wiring and the orientation that the panel declares. They do not depend on
//! the font, so they also serve a font that is chosen where the field is used.

use super::digit_bits::DigitBits;
use crate::{
    font::Glyph,
    ram::{RamBits, WordMasks},
};

/// For eight segments, the nibbles that they turn on at four addresses. The first half is indexed
/// by the first four segments, and the second half by the others.
pub type StrokeLookup = [u16; 32];

/// Four of the addresses of one digit.
#[derive(Debug, Clone, Copy)]
pub struct StrokeLane {
    /// For the low byte of a glyph. Digits that are wired alike share their look-up tables.
    pub(super) low: &'static StrokeLookup,
    /// For the high byte, which a seven-segment digit does not need.
    pub(super) high: Option<&'static StrokeLookup>,
    pub(crate) addresses: [u8; 4],
    /// The point and the colon after the digit.
    pub(crate) marks: [RamBits; 2],
    /// That of its digit, from the reader's left.
    pub(crate) position: u8,
}

impl StrokeLane {
    /// Fills an array before it is computed.
    pub const EMPTY: Self = Self {
        low: &[0; _],
        high: None,
        addresses: [0; _],
        marks: [RamBits::EMPTY; _],
        position: 0,
    };

    /// The nibble for each address of the strokes, the first in the low bits. The digit must be able to show
    /// `strokes`.
    #[inline(always)]
    pub(crate) fn nibbles(&self, strokes: Glyph) -> u32 {
        #[inline(always)]
        fn look_up(table: &StrokeLookup, byte: u32) -> u32 {
            u32::from(table[byte as usize & 0x0F] | table[16 + (byte as usize >> 4 & 0x0F)])
        }
        let low = look_up(self.low, strokes.bits());
        self.high
            .map_or(low, |table| low | look_up(table, strokes.bits() >> 8))
    }
}

/// Everything that is needed to draw glyphs on a field quickly.
#[derive(Debug, Clone, Copy)]
pub struct Strokes {
    /// The lanes of each digit, from the reader's left.
    pub(crate) lanes: &'static [StrokeLane],
    pub(crate) footprint: WordMasks,
}

impl Strokes {
    pub(crate) const NONE: Self = Self {
        lanes: &[],
        footprint: WordMasks {
            first_word: 0,
            masks: &[],
        },
    };
}

/// What each stroke in one byte of a glyph turns on in one lane, 16 bits for each stroke.
pub(super) const fn key(bits: &DigitBits, lane: usize, byte: usize) -> u128 {
    let (mut key, mut stroke) = (0, 0);
    while stroke < 8 {
        key |= ((bits.strokes[byte * 8 + stroke] >> (lane * 16)) as u16 as u128) << (stroke * 16);
        stroke += 1;
    }
    key
}

/// Whether the digit has a stroke that the low byte of a glyph does not light too.
pub(super) const fn needs_high_byte(bits: &DigitBits) -> bool {
    let [a1, b, c, d1, e, f, g1, g2, h, i, j, k, l, m, a2, d2] = bits.strokes;
    (h | i | j | k | l | m | a2 | d2) & !(a1 | b | c | d1 | e | f | g1 | g2) != 0
}

/// The table for a [`key`].
pub(super) const fn lookup(key: u128) -> StrokeLookup {
    let (mut table, mut stroke) = ([0; _], 0);
    while stroke < 8 {
        // Each stroke doubles the entries that its half of the table has so far.
        let (half, known) = (stroke / 4 * 16, 1 << (stroke % 4));
        let (own, mut index) = ((key >> (stroke * 16)) as u16, half);
        while index < half + known {
            table[index + known] = table[index] | own;
            index += 1;
        }
        stroke += 1;
    }
    table
}
