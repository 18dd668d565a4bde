//! To add a protocol, implement [`Family`], and [`I2cFamily`] if it runs on I2C.
//!
//! Firmware that uses the bundled chips needs nothing from this module. A protocol does no I/O. It
//! turns [`Settings`] into command bytes and a [`Run`] of RAM into a frame. The driver supplies the
//! rest: flushing only what changed, recovery, deep sleep and async. The manual's page
//! `architecture` has a complete example.

pub(crate) mod drive;
pub(crate) mod facts;
mod family;
pub(crate) mod image;
pub(crate) mod layout;
pub(crate) mod run;
mod settings;

pub use family::{Family, I2cFamily};
pub use layout::Layout;
pub use settings::{Change, Setting, Settings};

// Users find these in `chip` and `bus`.
pub(crate) use {
    drive::{Bias, Duty},
    facts::{Chip, Facts},
    family::{FamilyId, ReadableI2cFamily},
    image::RamImage,
    layout::Framing,
    run::{Run, Target},
};

/// Up to `N` bytes for one frame.
#[derive(Debug)]
pub(crate) struct Bytes<const N: usize>(heapless::Vec<u8, N>);

impl<const N: usize> Bytes<N> {
    #[inline]
    pub(crate) const fn new() -> Self {
        Self(heapless::Vec::new())
    }

    /// Appends a byte. Each user chooses an `N` that holds its longest frame.
    pub(crate) fn push(&mut self, byte: u8) {
        let _ = self.0.push(byte);
    }
}

impl<const N: usize> AsRef<[u8]> for Bytes<N> {
    fn as_ref(&self) -> &[u8] {
        &self.0
    }
}

/// Mirrors a nibble, for chips that take the lowest COM first. Cortex-M0 has no instruction for it.
pub(crate) fn reversed(nibble: u8) -> u8 {
    const REVERSED: [u8; 16] = [0, 8, 4, 12, 2, 10, 6, 14, 1, 9, 5, 13, 3, 11, 7, 15];
    REVERSED[usize::from(nibble & 0x0F)]
}
