//! Values as decimal digits, with no division and no floating-point arithmetic.

mod binary;
mod date;
mod float;
mod format;
pub(crate) mod magnitude;
mod options;
mod range;
pub(crate) mod rounded;
mod scientific;
mod symbol;
mod time;

pub use date::Date;
pub(crate) use format::Decimal;
pub use format::{Binary, Hex, Integer, Number, Numeric, Scientific};
pub(crate) use options::Options;
pub use range::AutoRange;
pub(crate) use scientific::Exact;
pub(crate) use symbol::{Sign, Symbol, Symbols};
pub use time::Time;
