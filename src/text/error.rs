//! What the glass could not show.

use core::fmt;

/// Something could not be shown correctly. All the rest was drawn, and a number that is affected
/// shows as dashes, so it is safe to flush. Positions count from 0 at the reader's left.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum DrawError {
    /// The value does not fit or is not a number. The field shows dashes.
    Overflow,
    /// The text needs more digits than the field has. Its start is shown.
    TooLong,
    /// The font has no shape for the character, or the digit cannot show that shape. It is left
    /// blank, or its number shows as dashes. A font of your own or a substitute can give it a shape.
    NoGlyph(char),
    /// The digit at this position lacks a segment of the glyph, or has it tied to another. It is
    /// left blank.
    NoSegment(usize),
    /// There is no point after the digit at this position.
    NoPoint(usize),
    /// There is no colon after the digit at this position.
    NoColon(usize),
    /// The field has no digit at this position.
    NoDigit(usize),
    /// A `Display` implementation returned an error. The field shows dashes.
    Format,
    /// The field's sign icon would seem to belong to the wrong number. The part that was drawn on
    /// shows dashes.
    SignInUse,
}

impl fmt::Display for DrawError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // People, and glass makers, count digits from 1.
        let digit = |position: &usize| position.saturating_add(1);
        match self {
            Self::Overflow => f.write_str("the value does not fit the field"),
            Self::TooLong => f.write_str("the text is longer than the field"),
            Self::NoGlyph(character) => write!(f, "the field cannot show {character:?} there"),
            Self::NoSegment(at) => write!(f, "digit {} cannot show that glyph", digit(at)),
            Self::NoPoint(at) => write!(f, "there is no point after digit {}", digit(at)),
            Self::NoColon(at) => write!(f, "there is no colon after digit {}", digit(at)),
            Self::NoDigit(at) => write!(f, "the field has no digit {}", digit(at)),
            Self::Format => f.write_str("formatting the text failed"),
            Self::SignInUse => {
                f.write_str("the field's sign icon would seem to belong to the wrong number")
            }
        }
    }
}

impl core::error::Error for DrawError {}
