//! [`SegmentLcd`]: drawing into the RAM image, and flushing it.

mod animation;
mod blocking;
mod deep_sleep;
mod digits;
mod electrodes;
mod elements;
mod handle_check;
mod icons;
mod lcd;
#[cfg(feature = "async")]
mod non_blocking;
mod numbers;
mod pixels;
mod recovery;
mod screen;
mod selection;
mod sign;
mod sink;
mod test_pattern;
pub(crate) mod text;

pub use animation::{Blink, Scroll};
use electrodes::{is_group_on, is_on, picture, set_group};
pub use elements::Erasable;
pub use lcd::SegmentLcd;
pub use pixels::{FieldStyle, MatrixTarget};
pub use screen::Screen;
pub use selection::Selection;
pub use test_pattern::TestStep;
pub use text::{Caption, FieldTarget, FieldWriter, SegmentStyle};
