//! What one digit is asked to show.

use core::fmt;

use embedded_graphics::pixelcolor::PixelColor;

use super::Item;
use crate::font::Glyph;

/// The colour of a pixel on a [`FieldTarget`](crate::FieldTarget): what one digit is to show.
///
/// That is a character with the point or the colon after it, or a raw [`Glyph`]. A cell from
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
pub struct FieldCell(u32);

impl FieldCell {
    // These two do not change what the cell shows.
    const JOINS_LEFT: u32 = 1;
    const JOINS_RIGHT: u32 = 2;
    /// From here on are the bits of its [`Item`].
    const ITEM_SHIFT: u32 = 2;
    /// From here on, seven bits hold the character of its mark, or zero.
    const MARK_SHIFT: u32 = 25;

    /// A digit with nothing on it.
    pub const BLANK: Self = Self::new(Item::BLANK);
    /// It shows as a dash.
    pub(crate) const LOST: Self = Self::new(Item(Item::IS_CUT));

    pub(super) const fn new(item: Item) -> Self {
        Self(item.0 << Self::ITEM_SHIFT)
    }

    /// The code of its character, if it is no more than that. Otherwise it is no character's code.
    pub(super) const fn code(self) -> u32 {
        self.0 >> Self::ITEM_SHIFT
    }

    pub(super) const fn item(self) -> Item {
        Item((self.0 & ((1 << Self::MARK_SHIFT) - 1)) >> Self::ITEM_SHIFT)
    }

    /// `.`, `:` or zero.
    pub(super) const fn mark(self) -> u8 {
        (self.0 >> Self::MARK_SHIFT) as u8
    }

    pub(super) const fn with_mark(self, mark: u8) -> Self {
        Self(self.0 | (mark as u32) << Self::MARK_SHIFT)
    }

    /// Notes whether its number continues on each side.
    pub(super) const fn joining(self, left: bool, right: bool) -> Self {
        Self(self.0 | (left as u32 * Self::JOINS_LEFT) | (right as u32 * Self::JOINS_RIGHT))
    }

    pub(crate) const fn joins_left(self) -> bool {
        self.0 & Self::JOINS_LEFT != 0
    }

    pub(crate) const fn joins_right(self) -> bool {
        self.0 & Self::JOINS_RIGHT != 0
    }

    /// Makes it show as a dash, with all of its number.
    pub(crate) const fn cut(&mut self) {
        self.0 |= Self::LOST.0;
    }
}

impl PixelColor for FieldCell {
    type Raw = ();
}

impl From<char> for FieldCell {
    /// `.` and `:` give a blank digit with that mark.
    fn from(character: char) -> Self {
        match character {
            '.' | ':' => Self::new(Item::SPACE).with_mark(character as u8),
            _ => Self::new(Item(character.into())),
        }
    }
}

impl From<Glyph> for FieldCell {
    fn from(glyph: Glyph) -> Self {
        Self::new(Item(glyph.bits() | Item::BLANK.0))
    }
}

impl fmt::Debug for FieldCell {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut cell = f.debug_struct("FieldCell");
        match self.item().character() {
            Some(character) => cell.field("character", &character),
            None => cell.field("glyph", &Glyph::from_bits(self.item().0)),
        };
        cell.field(
            "mark",
            &(self.mark() != 0).then_some(char::from(self.mark())),
        )
        .field("joins_left", &self.joins_left())
        .field("joins_right", &self.joins_right())
        .finish()
    }
}
