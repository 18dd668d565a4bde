//! The I2C chips.

use super::facts::{Facts, chip};

chip! {
    /// Vinka VKL092Q: 23 of SEG0 to SEG30, four COMs. Which 23 have a pin is unconfirmed, so all
    /// are accepted.
    Vkl092Q: Vkl + HasBiasChoice + Readable = Facts::vkl("VKL092Q", &[0..=30])
}

chip! {
    /// Vinka VKL060: SEG11 to SEG25, four COMs.
    Vkl060: Vkl + HasBiasChoice + Readable = Facts::vkl("VKL060", &[11..=25])
}
