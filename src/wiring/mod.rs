//! Which SEG and COM light each segment, and what a digit can therefore show.

mod digit;
mod electrode;
pub(crate) mod group;
mod picture;
mod shaper;
mod view;

pub use digit::{Digit, Wire};
pub use electrode::{Electrode, NC, at};
pub(crate) use group::Group;
pub(crate) use picture::Picture;
pub(crate) use shaper::Shaper;
pub(crate) use view::{FieldView, MAX_DIGITS, SignIcons};
