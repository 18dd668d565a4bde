//! The figures and signs of a field as RAM bits.
//!
//! With these tables a figure takes one look-up for every two addresses of its digit, and firmware
//! that draws only numbers links no font and no wiring.

use super::digit_bits::DigitBits;
use crate::{
    font::Glyph,
    number::Symbol,
    ram::{RamBits, WordMasks},
    wiring::{FieldView, Group},
};

/// For each symbol, the nibbles that it turns on at two addresses, the first in the low bits.
pub type NumeralPairs = [u8; Symbol::NUMERALS];

/// Two of the addresses of one digit.
#[derive(Debug, Clone, Copy)]
pub struct NumeralLane {
    /// Digits that are wired alike share it.
    pub(crate) pairs: &'static NumeralPairs,
    pub(crate) addresses: [u8; 2],
    /// The point after the digit.
    pub(crate) point: RamBits,
}

impl NumeralLane {
    /// Fills an array before it is computed.
    pub const EMPTY: Self = Self {
        pairs: &[0; _],
        addresses: [0; 2],
        point: RamBits::EMPTY,
    };
}

/// Everything that is needed to draw a number on a field. A symbol that a digit cannot show has
/// no bits in any of its lanes.
#[derive(Debug, Clone, Copy)]
pub struct Numerals {
    /// The lanes of each position, from the reader's left.
    pub(crate) lanes: &'static [NumeralLane],
    pub(crate) lanes_per_digit: u8,
    pub(crate) digit_count: u8,
    pub(crate) minus: Group,
    pub(crate) plus: Group,
    pub(crate) footprint: WordMasks,
}

/// The table of each lane of `position`. `None` if a numeral is blank there, or includes a mark.
pub(super) const fn tables(
    field: &FieldView,
    position: usize,
    bits: &DigitBits,
) -> Option<[NumeralPairs; 8]> {
    let (mut tables, mut symbol) = ([[0; _]; 8], 0);
    while symbol < Symbol::NUMERALS {
        if let Some(glyph) = field.glyph(position, Symbol(symbol as u8).character()) {
            if glyph.is_blank() || glyph.intersects(Glyph::MARKS) {
                return None;
            }
            let (mut nibbles, mut lane) = (bits.nibbles(glyph), 0);
            while nibbles != 0 {
                tables[lane][symbol] = nibbles as u8;
                (nibbles, lane) = (nibbles >> 8, lane + 1);
            }
        }
        symbol += 1;
    }
    Some(tables)
}
