//! How a glass must be driven.

/// The drive voltage steps that a glass is made for. Three-wire chips with eight COMs always use 1/4.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Bias {
    /// 1/2 bias.
    Half,
    /// 1/3 bias.
    #[default]
    Third,
    /// 1/4 bias, which can be chosen on the HT16C21, HT16C23, VK2C21 and VK2C23.
    Quarter,
}

impl Bias {
    /// 3 for 1/3 bias, and so on.
    pub(crate) const fn divisor(self) -> u8 {
        self as u8 + 2
    }
}

/// How many COMs a chip scans, where that can be chosen.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Duty {
    /// Two COMs.
    Half,
    /// Three COMs.
    Third,
    /// Four COMs.
    #[default]
    Quarter,
    /// One COM, which NXP chips can drive.
    Static,
}
