//! The shape and the cost of a RAM write.

/// What a write of `n` nibbles costs on a bus. A flush picks the writes that cost least.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Framing {
    /// Three-wire, bit by bit: 9 + 4n clocks, or one more with seven address bits.
    Bits,
    /// Three-wire, padded to whole bytes: 16 + 8⌊n/2⌋ clocks.
    Spi,
    /// I2C: 18 + 9⌈n/2⌉ clocks, unless the chip's protocol has a
    /// [`Layout`](crate::protocol::Layout) of its own.
    I2c,
}

/// The shape and the cost of a RAM write. A flush uses it to pick the cheapest writes.
#[derive(Debug, Clone, Copy)]
pub struct Layout {
    /// How many addresses the cheapest frame carries.
    pub(crate) shortest: usize,
    /// How many addresses a frame grows by at a time.
    pub(crate) step: usize,
    /// The most unchanged addresses that are worth rewriting to reach a changed one. Beyond that,
    /// a new frame costs less, or costs the same and reaches as far.
    pub(crate) longest_gap: usize,
    pub(crate) longest: Option<usize>,
    pub(crate) is_aligned: bool,
    /// The bytes before the data, if this is NXP's layout for three COMs.
    pub(crate) three_com_header: Option<u8>,
}

impl Layout {
    /// A flush makes one write, from the first changed address to the last. This suits a controller
    /// that needs a commit after its RAM is written.
    pub const ONE_WRITE: Self = Self::new(1, 1, u8::MAX as usize);

    #[inline]
    const fn new(shortest: usize, step: usize, longest_gap: usize) -> Self {
        Self {
            shortest,
            step,
            longest_gap,
            longest: None,
            is_aligned: false,
            three_com_header: None,
        }
    }

    #[inline]
    pub(crate) const fn of(framing: Framing) -> Self {
        match framing {
            Framing::Bits => Self::new(1, 1, 2),
            Framing::Spi => Self::new(1, 2, 2),
            Framing::I2c => Self::bytes(2, 2),
        }
    }

    /// A frame has `header` bytes, the I2C address among them, and then data bytes that hold
    /// `addresses_per_byte` addresses each. It can start at any address.
    ///
    /// A [`Run`](crate::bus::Run) may end in the middle of a byte. Fill the byte from
    /// [`Run::nibble`](crate::bus::Run::nibble).
    #[inline]
    pub const fn bytes(header: u8, addresses_per_byte: u8) -> Self {
        let step = if addresses_per_byte == 0 {
            1
        } else {
            addresses_per_byte as usize
        };
        Self::new(step, step, (header as usize * step).saturating_sub(1))
    }

    /// The chip's RAM is addressed by byte, so every run starts at the first address of a byte.
    #[must_use]
    #[inline]
    pub const fn aligned(self) -> Self {
        Self {
            is_aligned: true,
            ..self
        }
    }

    /// A frame holds at most this many addresses, which must be whole bytes and over half the RAM.
    #[inline]
    pub(crate) const fn at_most(self, addresses: u8) -> Self {
        Self {
            longest: Some(addresses as usize),
            ..self
        }
    }

    /// NXP's layout for three COMs, which `ram/three_coms.rs` describes.
    #[inline]
    pub(crate) const fn three_coms(header: u8) -> Self {
        Self {
            three_com_header: Some(header),
            ..Self::bytes(header, 3)
        }
    }

    /// Moves the `end` of a frame on by whole steps, to `wanted` or just past it.
    #[inline]
    pub(crate) fn grow(&self, mut end: usize, wanted: usize) -> usize {
        if self.step == 1 {
            return wanted;
        }
        // Cortex-M0 has no division, and the compiler turns this loop into one if it adds with `+`.
        while end < wanted {
            end = end.saturating_add(self.step);
        }
        end
    }

    /// Where a frame for `address` starts, on a chip whose addresses start at `base`.
    #[inline]
    pub(crate) fn start_for(&self, address: usize, base: usize) -> usize {
        if self.is_aligned {
            address - (address - base).checked_rem(self.step).unwrap_or(0)
        } else {
            address
        }
    }
}
