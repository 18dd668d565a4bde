//! Icons for dot matrices: 8×8 BMP files of 94 bytes each, with white for lit.
//!
//! ```
//! use eg_segment_lcd::{SegmentLcd, icons, panels::dot_matrix::*};
//! use embedded_graphics::{image::Image, pixelcolor::BinaryColor, prelude::*};
//!
//! # let mut lcd = SegmentLcd::new(DotMatrix, ());
//! if let Ok(bell) = tinybmp::Bmp::<BinaryColor>::from_slice(icons::BELL) {
//!     let Ok(()) = Image::new(&bell, Point::zero()).draw(&mut lcd.matrix(SCREEN));
//! }
//! ```

/// A battery.
pub const BATTERY: &[u8] = include_bytes!("../glyphs/icons/battery.bmp");
/// A bell.
pub const BELL: &[u8] = include_bytes!("../glyphs/icons/bell.bmp");
/// A lightning bolt.
pub const BOLT: &[u8] = include_bytes!("../glyphs/icons/bolt.bmp");
/// A clock face.
pub const CLOCK: &[u8] = include_bytes!("../glyphs/icons/clock.bmp");
/// A drop.
pub const DROP: &[u8] = include_bytes!("../glyphs/icons/drop.bmp");
/// A flame.
pub const FLAME: &[u8] = include_bytes!("../glyphs/icons/flame.bmp");
/// An arrow to the left.
pub const LEFT: &[u8] = include_bytes!("../glyphs/icons/left.bmp");
/// A padlock.
pub const LOCK: &[u8] = include_bytes!("../glyphs/icons/lock.bmp");
/// An arrow to the right.
pub const RIGHT: &[u8] = include_bytes!("../glyphs/icons/right.bmp");
/// Signal bars.
pub const SIGNAL: &[u8] = include_bytes!("../glyphs/icons/signal.bmp");
/// A thermometer.
pub const THERMOMETER: &[u8] = include_bytes!("../glyphs/icons/thermometer.bmp");
/// A valve.
pub const VALVE: &[u8] = include_bytes!("../glyphs/icons/valve.bmp");
/// A warning triangle.
pub const WARNING: &[u8] = include_bytes!("../glyphs/icons/warning.bmp");
