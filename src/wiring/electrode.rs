//! One crossing of a SEG and a COM line.

use crate::{chip::Facts, ram::RamBits};

/// One bit of display RAM: a SEG pin and a COM pin of the chip.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Electrode {
    seg: u8,
    com: u8,
}

/// The electrode at the chip's SEG`seg` and COM`com`.
pub const fn at(seg: u8, com: u8) -> Electrode {
    Electrode { seg, com }
}

/// A pixel of a [`Matrix`](crate::panel::Matrix) that is not connected.
pub const NC: Electrode = at(u8::MAX, u8::MAX);

impl Electrode {
    /// The chip's SEG number.
    pub const fn seg(self) -> u8 {
        self.seg
    }

    /// The chip's COM number.
    pub const fn com(self) -> u8 {
        self.com
    }

    /// All that `chip` has pins for, in rising order.
    pub(crate) fn all(chip: &Facts) -> impl Iterator<Item = Self> + use<> {
        let coms = chip.coms();
        chip.each_seg()
            .flat_map(move |seg| (0..coms).map(move |com| at(seg, com)))
    }

    /// Its address, and its bit in the nibble there.
    pub(crate) const fn locate(self, nibbles_per_seg: usize) -> (usize, u8) {
        (
            self.seg as usize * nibbles_per_seg + self.com as usize / 4,
            1 << (self.com % 4),
        )
    }

    /// Its bit, or no bit if it lies beyond the addresses of any chip.
    pub(crate) const fn bits(self, nibbles_per_seg: usize) -> RamBits {
        let (address, mask) = self.locate(nibbles_per_seg);
        RamBits {
            address: address as u8,
            mask: if address > u8::MAX as usize { 0 } else { mask },
        }
    }

    pub(crate) const fn is(self, other: Self) -> bool {
        self.seg == other.seg && self.com == other.com
    }

    pub(crate) const fn is_among(self, mut others: &[Self]) -> bool {
        while let [other, rest @ ..] = others {
            if self.is(*other) {
                return true;
            }
            others = rest;
        }
        false
    }
}
