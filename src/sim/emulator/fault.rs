//! Errors of the emulated pins and buses, and failures that a test injects.

use core::fmt;

use embedded_hal::{digital, i2c, spi};

/// The error of an emulated pin or bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fault {
    /// The failure was injected with [`Emulator::fail`](super::Emulator::fail).
    Injected,
    /// No chip acknowledged an I2C byte: the address or sub-address is wrong, or the chip is a
    /// three-wire one.
    NoAcknowledge,
    /// An SPI device with [`SpiDelays::Refused`](super::SpiDelays::Refused) was asked to wait.
    DelayNotSupported,
    /// The same as [`NoAcknowledge`](Self::NoAcknowledge), from an I2C bus
    /// [`without_error_kinds`](super::I2c::without_error_kinds).
    Unexplained,
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Injected => "injected fault",
            Self::NoAcknowledge => "no I2C chip acknowledged",
            Self::DelayNotSupported => "this SPI device does not support Operation::DelayNs",
            Self::Unexplained => "the I2C transfer failed",
        })
    }
}

impl core::error::Error for Fault {}

impl digital::Error for Fault {
    fn kind(&self) -> digital::ErrorKind {
        digital::ErrorKind::Other
    }
}

impl spi::Error for Fault {
    fn kind(&self) -> spi::ErrorKind {
        spi::ErrorKind::Other
    }
}

impl i2c::Error for Fault {
    fn kind(&self) -> i2c::ErrorKind {
        match self {
            Self::NoAcknowledge => i2c::ErrorKind::NoAcknowledge(i2c::NoAcknowledgeSource::Unknown),
            _ => i2c::ErrorKind::Other,
        }
    }
}

/// How much of a failing operation still reaches the chip.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Strike {
    /// The operation fails before anything reaches the chip.
    Before,
    /// The whole operation reaches the chip, and then it returns an error.
    After,
    /// An SPI or I2C transfer fails after this many clocks, or at its end if it is shorter. On a
    /// pin this is the same as [`After`](Self::After).
    AfterClocks(u32),
}

/// How much of one operation may happen before it fails.
#[derive(Debug)]
pub(super) struct ClockBudget {
    clocks_left: u64,
    fails: bool,
}

impl ClockBudget {
    /// Returns an error if the operation must fail before it begins.
    pub(super) fn new(strike: Option<Strike>) -> Result<Self, Fault> {
        let clocks_left = match strike {
            Some(Strike::Before) => return Err(Fault::Injected),
            Some(Strike::AfterClocks(clocks)) => clocks.into(),
            Some(Strike::After) | None => u64::MAX,
        };
        let fails = strike.is_some();
        Ok(Self { clocks_left, fails })
    }

    pub(super) fn spend_clock(&mut self) -> Result<(), Fault> {
        if self.clocks_left == 0 {
            return Err(Fault::Injected);
        }
        self.clocks_left -= 1;
        Ok(())
    }

    /// The result of an operation that ran to its end.
    pub(super) fn outcome(&self) -> Result<(), Fault> {
        if self.fails {
            Err(Fault::Injected)
        } else {
            Ok(())
        }
    }
}
