//! Decides where each character of a text goes, and with which segments. It draws nothing.
//!
//! [`place`] takes a string, or the [`FieldCell`]s that were drawn on a target, and gives a glyph
//! for each digit. It is `const`, so a caption is laid out by the same code as any other text.

mod cell;
mod error;
mod item;
mod line;
mod number_watch;
mod place;
mod source;
mod split;
mod stand_in;

use embedded_graphics::text::Alignment;

pub use cell::FieldCell;
pub use error::DrawError;
use item::Item;
pub use line::Blank;
pub(crate) use line::{Line, LongestLine, line_len, opaque_blank};
use number_watch::NumberWatch;
pub(crate) use place::{Anchor, Placement, place, width};
pub(crate) use source::Source;
pub(crate) use split::Cells;

/// How many of the `spare` digits go to the left.
pub(crate) const fn indent(alignment: Alignment, spare: usize) -> usize {
    match alignment {
        Alignment::Left => 0,
        Alignment::Center => spare / 2,
        Alignment::Right => spare,
    }
}
