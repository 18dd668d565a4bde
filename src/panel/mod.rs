//! What is on a glass, and which SEG and COM drive each part of it.
//!
//! A panel is constant data. [`panel!`](crate::panel!) declares one, and `segment-lcd generate`
//! writes that declaration from a glass maker's pin table. Its [`Field`]s, [`Icon`]s, [`Bar`]s,
//! [`Choice`]s and [`Matrix`]es are the handles that a [`SegmentLcd`](crate::SegmentLcd) draws on.

mod bar;
pub(crate) mod canvas;
mod choice;
pub(crate) mod declare;
pub(crate) mod element;
mod field;
pub(crate) mod icon;
pub(crate) mod look;
mod macros;
mod matrix;
mod revisions;
pub(crate) mod table;

pub use bar::Bar;
pub use choice::Choice;
pub use element::Element;
pub use field::{Field, FieldDigit};
pub use icon::Icon;
pub use look::Look;
pub use matrix::Matrix;
pub use table::{Panel, Table};

pub use crate::wiring::{Digit, Electrode, NC, at};
