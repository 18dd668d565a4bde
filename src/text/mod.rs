//! Decides where each character of a text goes, and with which segments. It draws nothing.
//!
//! [`Cells`] splits a text into one [`FieldCell`] for each digit, and [`place`] fits those to a
//! field. Both are `const`, so a caption is laid out by the same code as any other text.

mod cell;
mod cells;
mod error;
mod line;
mod number_watch;
mod place;
mod row;
mod stand_in;

use embedded_graphics::text::Alignment;

pub use cell::FieldCell;
pub(crate) use cells::Cells;
pub use error::DrawError;
pub use line::Line;
pub(crate) use line::LineBuffer;
pub(crate) use line::{LONGEST_LINE, Slots, fill, line_len};
pub(crate) use number_watch::NumberWatch;
pub(crate) use place::{Anchor, Placement, Slot, place};
pub(crate) use row::{drawn_part, put_run};

/// How many of the `spare` digits go to the left.
pub(crate) const fn indent(alignment: Alignment, spare: usize) -> usize {
    match alignment {
        Alignment::Left => 0,
        Alignment::Center => spare / 2,
        Alignment::Right => spare,
    }
}
