//! One thing in a text that is placed on its own: a character, a mark or a raw glyph.

use super::stand_in::stand_in;
use crate::{
    font::parse::{NO_CHARACTER, take_utf8},
    number::Sign,
    wiring::{FieldView, Shaper},
};

/// The code of a character, or the bits of a glyph, with two flags above them.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Item(pub(super) u32);

impl Item {
    const IS_RAW: u32 = Shaper::RAW;
    /// Part of its number is missing.
    pub(super) const IS_CUT: u32 = Self::IS_RAW << 1;

    pub(super) const BLANK: Self = Self(Self::IS_RAW);
    pub(super) const SPACE: Self = Self(' ' as u32);
    /// It holds a place on a target: that of the letter of `℃`, or of a mark that has no digit to join.
    /// No character has this code.
    pub(super) const FILLER: Self = Self(NO_CHARACTER);

    /// Takes the first character of some UTF-8, or gives NUL at its end. The last byte of a
    /// character gives a filler when it is alone.
    pub(super) const fn take_from(text: &mut &[u8]) -> Self {
        Self(take_utf8(text))
    }

    /// `None` for a raw glyph.
    pub(crate) const fn character(self) -> Option<char> {
        char::from_u32(self.0 & !Self::IS_CUT)
    }

    pub(super) const fn is(self, other: Self) -> bool {
        self.0 == other.0
    }

    pub(super) const fn is_mark(self) -> bool {
        self.0 == '.' as u32 || self.0 == ':' as u32
    }

    pub(super) const fn is_cut(self) -> bool {
        self.0 >= Self::IS_CUT
    }

    /// Its usual spelling, which is itself for most.
    pub(super) const fn usual(self) -> Self {
        Self(stand_in(self.0))
    }

    /// `C` for `℃`, and `F` for `℉`.
    pub(super) const fn letter_after_degree_sign(self) -> Option<u8> {
        match self.0 {
            code if code == '℃' as u32 => Some(b'C'),
            code if code == '℉' as u32 => Some(b'F'),
            _ => None,
        }
    }

    /// The sign that it is, if `field` has an icon for that.
    pub(super) const fn sign_with_icon(self, field: &FieldView) -> Option<Sign> {
        let sign = match self.usual().0 {
            code if code == '-' as u32 => Sign::Minus,
            code if code == '+' as u32 => Sign::Plus,
            _ => return None,
        };
        if field.sign_icon(sign).is_empty() {
            None
        } else {
            Some(sign)
        }
    }
}
