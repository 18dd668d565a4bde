//! Values as decimal digits, with no division and no floating-point arithmetic.

mod float;
mod format;
pub(crate) mod magnitude;
mod time;

pub use format::{Hex, Integer, Number, Numeric};
pub(crate) use format::{Options, Reading};
pub use time::Time;
