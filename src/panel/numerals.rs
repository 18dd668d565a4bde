//! A field's numerals as ready RAM bits.
//!
//! Numbers are what a meter draws all day. With these tables it takes one look-up for each address of
//! a digit, and firmware that draws only numbers links no font and no wiring.

use super::electrode::Electrode;

/// A character of a number, as its index in [`Symbol::CHARACTERS`].
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Symbol(pub(crate) u8);

impl Symbol {
    const CHARACTERS: &[u8; 20] = b"0123456789-+.:ABCDEF";
    /// The tables stop here: the rarer symbols go through the font.
    pub(crate) const TABLED: usize = 13;

    pub(crate) const ZERO: Self = Self(0);
    pub(crate) const MINUS: Self = Self(10);
    pub(crate) const PLUS: Self = Self(11);
    pub(crate) const POINT: Self = Self(12);
    pub(crate) const COLON: Self = Self(13);

    pub(crate) const fn hex(digit: u8) -> Self {
        Self(if digit < 10 { digit } else { digit + 4 })
    }

    pub(crate) const fn character(self) -> char {
        let index = self.0 as usize;
        if index < Self::CHARACTERS.len() {
            Self::CHARACTERS[index] as char
        } else {
            ' '
        }
    }
}

/// What each symbol lights at one address of one digit.
#[derive(Debug, Clone, Copy)]
pub struct Lane {
    pub(crate) address: u8,
    pub(crate) nibbles: [u8; Symbol::TABLED],
}

impl Lane {
    /// Fills an array before it is worked out.
    pub const EMPTY: Self = Self {
        address: 0,
        nibbles: [0; Symbol::TABLED],
    };
}

/// One digit position.
#[derive(Debug, Clone, Copy)]
pub struct Place {
    pub(crate) lanes: &'static [Lane],
    /// A bit for each symbol that it can show faithfully.
    pub(crate) symbols: u16,
}

impl Place {
    /// Fills an array before it is worked out.
    pub const EMPTY: Self = Self {
        lanes: &[],
        symbols: 0,
    };
}

/// All that drawing a number needs to know of a field.
#[derive(Debug, Clone, Copy)]
pub struct Numerals {
    pub(crate) places: &'static [Place],
    pub(crate) minus: &'static [Electrode],
    pub(crate) first_address: u8,
    /// The field's bits at each address from `first_address` on.
    pub(crate) footprint: &'static [u8],
}
