//! Emulated chips and pictures of the glass, for the host.
//!
//! A [`Bench`] wires the real driver to an [`Emulator`]. Its [`Glass`] is what a person would see:
//! read it back, print it, or compare it with a golden image. The feature `golden` gives all that.
//! The feature `sim` adds `Preview`, which draws a picture of a glass.

pub(crate) mod bench;
mod emulator;
mod glass;
mod golden;
#[cfg(feature = "sim")]
mod preview;
mod sink;
#[cfg(feature = "sdl")]
mod window;

pub use bench::{Bench, BenchBus};
pub use emulator::{
    Delay, Emulator, Family, Fault, Feature, I2c, Model, Oscillator, Pin, Sink, Spi, SpiDelays,
    SpiDevice, State, Strike, Supply, Violation, ViolationKind,
};
#[cfg(feature = "cli")]
pub(crate) use emulator::{Line, Listener, hex_digits};
pub use glass::Glass;
pub use golden::{GoldenError, GoldenErrorKind};
#[cfg(feature = "sim")]
pub use preview::{Preview, Theme, UnknownTheme};
#[cfg(feature = "cli")]
pub(crate) use preview::{PreviewReport, layout_svg};
#[cfg(feature = "sdl")]
pub use window::{Key, NoDisplay, Window};
