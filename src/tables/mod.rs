//! Computes the tables that make drawing on a field fast, from its wiring.
//!
//! Everything here is a `const fn`. `panel!` calls them at compile time, and a loaded panel calls
//! the same ones at run time. The compiler is a slow interpreter, so each digit is read only once,
//! and one that is wired like the digit before it takes that digit's tables.
//!
//! A *lane* is a few of the RAM addresses of one digit, with the look-up table that gives the nibbles
//! there. Most digits have one lane. One that is scattered over many addresses has several.

mod digit_bits;
mod draft;
mod numerals;
mod strokes;

pub use draft::{Draft, FieldTables};
pub use numerals::{NumeralLane, NumeralPairs, Numerals};
pub use strokes::{StrokeLane, StrokeLookup, Strokes};
