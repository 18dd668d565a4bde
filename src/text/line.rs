//! Room on the stack for something of each digit of a field.

use super::FieldCell;
use crate::{font::Glyph, wiring::MAX_DIGITS};

/// Cells just outside a field matter too, because a sign or a comma may turn out to take no digit.
/// There is one before the field and two after it, and one that shows that the line is full.
const MARGIN: usize = 4;

/// Enough for any field of any panel.
pub(crate) type LongestLine<T> = [[T; 4]; line_len(MAX_DIGITS)];

/// How many fours a line needs for a field of this many digits.
pub(crate) const fn line_len(digits: usize) -> usize {
    (digits + MARGIN).div_ceil(4)
}

/// What a line can hold.
pub trait Blank: Copy + Send + Sync + Unpin {
    /// One that shows nothing.
    const BLANK: Self;
}

impl Blank for Glyph {
    const BLANK: Self = Self::BLANK;
}

impl Blank for FieldCell {
    const BLANK: Self = Self::BLANK;
}

/// An array of any length, in fours so that it is quick to fill. It lets each panel name one that
/// suits its widest field.
#[allow(unreachable_pub, reason = "a bound of `Panel` names it")]
pub trait Line<T>: Send + Sync + Unpin {
    /// One that is blank in every place.
    const BLANK: Self;
    /// The most digits that it suits.
    const DIGITS: usize;

    /// One that has `item` in every place.
    fn filled(item: T) -> Self;

    /// All its places.
    fn items(&mut self) -> &mut [T];
}

impl<T: Blank, const FOURS: usize> Line<T> for [[T; 4]; FOURS] {
    const BLANK: Self = [[T::BLANK; 4]; FOURS];
    const DIGITS: usize = FOURS * 4 - MARGIN;

    #[inline]
    fn filled(item: T) -> Self {
        [[item, item, item, item]; FOURS]
    }

    fn items(&mut self) -> &mut [T] {
        self.as_flattened_mut()
    }
}

/// A blank glyph to fill a line with. Hiding its value keeps the compiler from linking `memset`.
#[inline(always)]
pub(crate) const fn opaque_blank() -> Glyph {
    core::hint::black_box(Glyph::BLANK)
}
