//! Values as decimal digits, with no division and no floating-point arithmetic.

mod float;
mod format;
pub(crate) mod magnitude;
mod time;

pub(crate) use format::Reading;
pub use format::{Hex, Integer, Number, Numeric};
pub use time::Time;
