//! The error of raw RAM access.

use core::{error::Error, fmt};

/// Why the driver could not read or write RAM.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum RamError<E> {
    /// The addresses run backwards or past the chip's last. Nothing was sent.
    OutOfRange,
    /// The bus failed.
    Bus(E),
}

impl<E: fmt::Display> fmt::Display for RamError<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::OutOfRange => f.write_str("the addresses are not within the chip's RAM"),
            Self::Bus(cause) => cause.fmt(f),
        }
    }
}

impl<E: Error> Error for RamError<E> {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        match self {
            Self::OutOfRange => None,
            Self::Bus(cause) => cause.source(),
        }
    }
}
