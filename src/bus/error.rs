//! The errors of the buses. Each contains the HAL's own error.

use core::{convert::Infallible, error::Error, fmt};

/// A pin of a [`BitBang`](super::BitBang) bus failed. The next flush sends again what was lost.
///
/// The bus has no further pins, so this is exhaustive: with pins that cannot fail,
/// `let Ok(()) = lcd.flush();` compiles.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum PinError<Cs, Wr, Data, Rd = Infallible> {
    /// The CS pin's error.
    Cs(Cs),
    /// The WR pin's error.
    Wr(Wr),
    /// The DATA pin's error.
    Data(Data),
    /// The RD pin's error.
    Rd(Rd),
}

impl<Cs: fmt::Debug, Wr: fmt::Debug, Data: fmt::Debug, Rd: fmt::Debug> fmt::Display
    for PinError<Cs, Wr, Data, Rd>
{
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (pin, cause): (_, &dyn fmt::Debug) = match self {
            Self::Cs(cause) => ("CS", cause),
            Self::Wr(cause) => ("WR", cause),
            Self::Data(cause) => ("DATA", cause),
            Self::Rd(cause) => ("RD", cause),
        };
        write!(f, "the LCD's {pin} pin failed: {cause:?}")
    }
}

impl<Cs: fmt::Debug, Wr: fmt::Debug, Data: fmt::Debug, Rd: fmt::Debug> Error
    for PinError<Cs, Wr, Data, Rd>
{
}

/// An SPI or I2C transfer failed. The next flush sends again what was lost.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum BusError<E> {
    /// The SPI device's error.
    Spi(E),
    /// The I2C bus's error. If the chip never acknowledges, check its power and the pull-ups.
    I2c(E),
}

impl<E: fmt::Debug> fmt::Display for BusError<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Spi(cause) => write!(f, "the LCD's SPI transfer failed: {cause:?}"),
            Self::I2c(cause) => write!(f, "the LCD's I2C transfer failed: {cause:?}"),
        }
    }
}

impl<E: fmt::Debug> Error for BusError<E> {}

/// The bus of one of [`Several`](crate::chip::Several) chips failed. The other chips still got
/// their frames, unless a pin of [`SharedPins`](super::SharedPins) failed. The next
/// flush sends again what was lost.
///
/// This has no further fields, so with pins that cannot fail, `let Ok(()) = lcd.flush();` compiles.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct ChipError<E> {
    /// The index of the first chip that failed, from 0.
    pub chip: u8,
    /// The error of its bus.
    pub cause: E,
}

impl<E: fmt::Display> fmt::Display for ChipError<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "chip {}: {}", self.chip, self.cause)
    }
}

impl<E: Error> Error for ChipError<E> {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        self.cause.source()
    }
}
