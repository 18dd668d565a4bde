//! What one digit is asked to show.

use core::fmt;

use embedded_graphics::pixelcolor::PixelColor;

use super::stand_in::stand_in;
use crate::{font::Glyph, wiring::FieldView};

/// The colour of a pixel on a [`FieldTarget`](crate::FieldTarget): what one digit is to show.
///
/// That is a character or a raw [`Glyph`], with the point or the colon after it. A cell from
/// [`SegmentStyle`](crate::SegmentStyle) also knows whether its number continues to the left and to
/// the right, so that the target can tell when a number has been cut.
///
/// # Examples
///
/// ```
/// use eg_segment_lcd::{FieldCell, font::Glyph, panels::clock::*, sim::Bench};
/// use embedded_graphics::prelude::*;
///
/// let mut bench = Bench::new(Clock);
/// let mut main = bench.lcd().field(MAIN);
/// Pixel(Point::new(0, 0), FieldCell::from('H')).draw(&mut main)?;
/// Pixel(Point::new(3, 0), FieldCell::from(Glyph::D | Glyph::POINT)).draw(&mut main)?;
/// bench.flush();
/// assert_eq!(bench.glass().read(MAIN), "H  _.");
/// # Ok::<(), eg_segment_lcd::DrawError>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct FieldCell(pub(super) u32);

impl FieldCell {
    /// The bits of the character, or of the strokes in a raw cell.
    const CONTENT: u32 = (1 << 21) - 1;
    const IS_RAW: u32 = 1 << 21;
    /// The bits of a glyph's marks are this much higher here.
    const MARKS_SHIFT: u32 = 6;
    pub(super) const POINT: u32 = Glyph::POINT.bits() << Self::MARKS_SHIFT;
    pub(super) const COLON: u32 = Glyph::COLON.bits() << Self::MARKS_SHIFT;
    /// The next cell is a comma, or the letter of `℃`. Only the field knows if that takes a digit.
    pub(super) const MAY_MERGE: u32 = 1 << 24;
    /// Part of its number is missing.
    const IS_CUT: u32 = 1 << 25;
    // These two are the highest bits, and do not change what the cell shows.
    const JOINS_LEFT: u32 = 1 << 30;
    const JOINS_RIGHT: u32 = 1 << 31;

    /// A digit with nothing on it.
    pub const BLANK: Self = Self(Self::IS_RAW);

    /// It shows as a dash.
    pub(crate) const LOST_FIGURE: Self = Self(Self::IS_CUT);

    pub(super) const fn has(self, flags: u32) -> bool {
        self.0 & flags != 0
    }

    /// The code of its character, if it is no more than that. Otherwise it is no character's code.
    pub(super) const fn code(self) -> u32 {
        self.0 & (Self::JOINS_LEFT - 1)
    }

    /// `None` for a raw cell.
    pub(crate) const fn character(self) -> Option<char> {
        char::from_u32(self.0 & (Self::CONTENT | Self::IS_RAW))
    }

    /// The usual spelling of its character. A raw cell counts as a space if it has no strokes.
    #[inline(never)]
    pub(crate) const fn usual_character(self) -> char {
        match self.character() {
            Some(character) => stand_in(character),
            None if self.raw_strokes().is_blank() => ' ',
            None => '\0',
        }
    }

    pub(super) const fn is_raw(self) -> bool {
        self.has(Self::IS_RAW)
    }

    pub(super) const fn raw_strokes(self) -> Glyph {
        Glyph::sixteen(self.0 as u16)
    }

    pub(crate) const fn marks(self) -> Glyph {
        Glyph::from_bits(self.0 >> Self::MARKS_SHIFT).intersection(Glyph::MARKS)
    }

    pub(super) const fn without_strokes(self) -> Self {
        Self(self.0 & !(Self::CONTENT | Self::MAY_MERGE) | Self::IS_RAW)
    }

    pub(super) const fn is_cut(self) -> bool {
        self.has(Self::IS_CUT)
    }

    pub(crate) const fn joins_left(self) -> bool {
        self.has(Self::JOINS_LEFT)
    }

    pub(crate) const fn joins_right(self) -> bool {
        self.has(Self::JOINS_RIGHT)
    }

    /// Notes whether its number continues on each side.
    pub(crate) const fn joining(self, left: bool, right: bool) -> Self {
        Self(self.0 | left as u32 * Self::JOINS_LEFT | right as u32 * Self::JOINS_RIGHT)
    }

    /// Makes it show as a dash, with all of its number.
    pub(crate) const fn cut(&mut self) {
        self.0 |= Self::IS_CUT;
    }

    pub(crate) const fn may_merge(self) -> bool {
        self.has(Self::MAY_MERGE)
    }

    /// The one cell that shows this cell and `next` on `field`, if they need only one.
    ///
    /// A comma is the point where no digit has a shape for it. `℃` and `℉` lose their separate
    /// letter where a digit has a shape for the whole sign.
    #[inline(never)]
    pub(crate) const fn merged(self, next: Self, field: &FieldView) -> Option<Self> {
        let is_comma = next.usual_character() == '.';
        let (true, Some(character)) = (
            self.may_merge(),
            if is_comma { next } else { self }.character(),
        ) else {
            return None;
        };
        let mut position = 0;
        while position < field.count() && field.glyph(position, character).is_none() {
            position += 1;
        }
        if (position < field.count()) == is_comma {
            return None;
        }
        let point = if is_comma { Self::POINT } else { 0 };
        let flags = next.0 & !(Self::CONTENT | Self::JOINS_LEFT);
        Some(Self(self.0 & !Self::MAY_MERGE | flags | point))
    }
}

impl PixelColor for FieldCell {
    type Raw = ();
}

impl From<char> for FieldCell {
    /// `.` and `:` give a blank digit with that mark.
    fn from(character: char) -> Self {
        Self(character.into())
    }
}

impl From<Glyph> for FieldCell {
    fn from(glyph: Glyph) -> Self {
        let marks = glyph.intersection(Glyph::MARKS).bits() << Self::MARKS_SHIFT;
        Self(glyph.intersection(Glyph::STROKES).bits() | Self::IS_RAW | marks)
    }
}

impl fmt::Debug for FieldCell {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut cell = f.debug_struct("FieldCell");
        match self.character() {
            Some(character) => cell.field("character", &character),
            None => cell.field("strokes", &self.raw_strokes()),
        };
        cell.field("marks", &self.marks())
            .field("joins_left", &self.joins_left())
            .field("joins_right", &self.joins_right())
            .finish()
    }
}
