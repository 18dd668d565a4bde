//! Segment-LCD text, numbers and icons on embedded-graphics.
#![no_std]

#[cfg(feature = "sim")]
extern crate std;

#[cfg(feature = "sim")]
pub mod sim;
