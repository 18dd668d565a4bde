//! The characters that numbers, times and dates are written with.

use super::magnitude::Magnitude;

/// The symbols of a time, a date or a number in scientific form, from the right.
pub(crate) type Symbols = heapless::Vec<Symbol, 28>;

/// Adds the figures of `value` on the left.
pub(super) fn push_digits(symbols: &mut Symbols, mut value: u32, two_at_least: bool) -> Option<()> {
    let shortest = symbols.len() + 1 + usize::from(two_at_least);
    while value != 0 || symbols.len() < shortest {
        symbols.push(value.pop()).ok()?;
    }
    Some(())
}

/// A character of a number, as its index in [`Symbol::CHARACTERS`].
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Symbol(pub(crate) u8);

impl Symbol {
    const CHARACTERS: &[u8; 20] = b"0123456789-+.:ABCDEF";
    /// The figures and the signs come first, and only they are in a field's table of numerals.
    pub(crate) const NUMERALS: usize = 12;

    pub(crate) const ZERO: Self = Self(0);
    pub(crate) const ONE: Self = Self(1);
    pub(crate) const MINUS: Self = Self(10);
    pub(crate) const PLUS: Self = Self(11);
    pub(crate) const POINT: Self = Self(12);
    pub(crate) const COLON: Self = Self(13);
    pub(crate) const EXPONENT: Self = Self::hex(0xE);

    pub(crate) const fn hex(digit: u8) -> Self {
        Self(if digit < 10 { digit } else { digit + 4 })
    }

    /// Whether it is a point or a colon, which take no digit of their own.
    pub(crate) const fn is_mark(self) -> bool {
        matches!(self, Self::POINT | Self::COLON)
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

/// The sign in front of a number.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Sign {
    Minus,
    Plus,
}

impl Sign {
    /// Whichever of the two belongs to this sign.
    pub(crate) const fn pick<T: Copy>(self, minus: T, plus: T) -> T {
        match self {
            Self::Minus => minus,
            Self::Plus => plus,
        }
    }

    pub(crate) fn symbol(self) -> Symbol {
        self.pick(Symbol::MINUS, Symbol::PLUS)
    }
}
