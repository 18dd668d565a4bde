//! Emulated chips and pictures of the glass, for the host.

mod bench;
mod emulator;

pub use bench::{Bench, BenchBus};
pub use emulator::{
    Delay, Emulator, Family, Fault, Feature, I2c, Model, Oscillator, Pin, Spi, State, Strike,
    Supply, Violation, ViolationKind,
};
