//! [`SegmentLcd`]: drawing into the RAM image, and flushing it.

mod animation;
mod blocking;
mod deep_sleep;
mod digits;
mod elements;
mod error;
mod handle_check;
mod icons;
mod lcd;
#[cfg(feature = "async")]
mod non_blocking;
mod numbers;
mod pixels;
mod recovery;
mod screen;
mod segments;
mod sink;
mod test_pattern;
mod text;

use embedded_graphics::text::Alignment;

pub use animation::{Blink, Scroll};
pub use elements::Erasable;
pub use error::DrawError;
pub use icons::Selection;
pub use lcd::SegmentLcd;
pub use pixels::MatrixTarget;
pub use screen::Screen;
pub use test_pattern::TestStep;
pub use text::{FieldStyle, FieldWriter};

/// How many of the `spare` digits go to the left.
fn indent(alignment: Alignment, spare: usize) -> usize {
    match alignment {
        Alignment::Left => 0,
        Alignment::Center => spare / 2,
        Alignment::Right => spare,
    }
}
