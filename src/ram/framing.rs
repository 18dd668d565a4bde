//! What a write costs on each kind of bus.

/// How a bus prices a write of `n` nibbles. A flush picks the writes that cost least.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Framing {
    /// Three-wire, bit by bit: 9 + 4n clocks, or one more with seven address bits.
    Bits,
    /// Three-wire, padded to whole bytes: 16 + 8⌊n/2⌋ clocks.
    Spi,
    /// I2C: 18 + 9⌈n/2⌉ clocks.
    I2c,
}

impl Framing {
    /// How many nibbles the cheapest frame carries.
    pub(super) const fn shortest(self) -> usize {
        match self {
            Self::Bits | Self::Spi => 1,
            Self::I2c => 2,
        }
    }

    /// How many nibbles a frame grows by at a time.
    pub(super) const fn step(self) -> usize {
        match self {
            Self::Bits => 1,
            Self::Spi | Self::I2c => 2,
        }
    }

    /// The most unchanged nibbles worth rewriting to reach a changed one: beyond that, a new frame
    /// costs less, or the same and reaches as far.
    pub(super) const fn longest_gap(self) -> usize {
        match self {
            Self::Bits | Self::Spi => 2,
            Self::I2c => 3,
        }
    }
}
