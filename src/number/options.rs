//! How a number is to be shown.

/// Flags in the low byte, and a count in each of the next two.
///
/// As one integer it is passed in a register. The compiler can then see which options a program
/// never uses, and leaves out their code.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) struct Options(u32);

impl Options {
    pub(crate) const NONE: Self = Self(0);
    pub(crate) const PLUS: Self = Self(1);
    pub(crate) const STRICT: Self = Self(2);
    /// The number is cut off instead of rounded, and stays at the right edge.
    pub(crate) const REGISTER: Self = Self(4);
    pub(crate) const ROLLS_OVER: Self = Self(8);
    /// Any error gives dashes, even that of a missing plus.
    pub(crate) const ALL_OR_NOTHING: Self = Self(16);

    pub(crate) const fn has(self, flag: Self) -> bool {
        self.0 & flag.0 != 0
    }

    pub(crate) const fn with(self, flag: Self) -> Self {
        Self(self.0 | flag.0)
    }

    pub(crate) const fn without(self, flag: Self) -> Self {
        Self(self.0 & !flag.0)
    }

    /// Zeros are added in front until there are this many digits before the point.
    pub(crate) const fn padded_digits(self) -> usize {
        (self.0 >> 8) as u8 as usize
    }

    pub(crate) const fn padded_to(self, digits: u8) -> Self {
        Self(self.0 & !0xFF00 | (digits as u32) << 8)
    }

    /// More digits than this before the point are an overflow. Zero means no limit.
    pub(crate) const fn most_whole_digits(self) -> usize {
        (self.0 >> 16) as usize
    }

    pub(crate) const fn limited_to(self, whole_digits: u8) -> Self {
        Self(self.0 & 0xFFFF | (whole_digits as u32) << 16)
    }
}
