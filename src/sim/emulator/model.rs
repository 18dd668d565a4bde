//! What sets one emulated chip apart from another.

use std::string::String;

/// A group of chips that share a bus, a RAM layout and a command table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Family {
    /// Three-wire, up to 4 COMs, with a bias command.
    Ht1621,
    /// Three-wire, 8 COMs, with Holtek's command table and timing.
    Ht1622,
    /// Three-wire, 8 COMs, with Vinka's command table and timing.
    Vk0192,
    /// I2C, 4 COMs.
    Vkl,
}

/// A function that needs a pin which some packages leave out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Feature {
    /// Reading RAM back.
    Read,
    /// The timer, the watchdog and their IRQ pin.
    Timer,
    /// The buzzer.
    Buzzer,
    /// A crystal or an external clock.
    ExternalClock,
}

/// The supply voltage, which sets the shortest three-wire clock pulses.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Supply {
    /// 3 V: 3.34 µs to write, 6.67 µs to read.
    V3,
    /// 5 V: 1.67 µs to write, 3.34 µs to read.
    V5,
}

/// The chip that an [`Emulator`](super::Emulator) imitates, and how it behaves where its
/// datasheet is silent.
///
/// ```
/// use eg_segment_lcd::sim::{Family, Feature, Model, Supply};
///
/// let known = Model::named("ht1621").unwrap().with_supply(Supply::V5);
/// let own = Model::new("XY1620", Family::Ht1621, 0..20).without(Feature::Buzzer);
/// assert_eq!((known.name(), own.name()), ("HT1621", "XY1620"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Model {
    name: String,
    /// Bit n is set if SEG n has a pin.
    segs: u128,
    /// Bit n is set if the feature with discriminant n is present.
    features: u8,
    pub(super) family: Family,
    pub(super) address_bits: u8,
    pub(super) i2c_address: u8,
    pub(super) supply: Supply,
    pub(super) latches_fragments: bool,
    pub(super) wraps: bool,
    pub(super) obeys_holtek_table: bool,
    pub(super) seed: u64,
}

impl Model {
    /// One of VK0192, VK0256, VK0384, VK1056Q, VK1088, VKL060, VKL092Q, HT1621 and HT1622, in
    /// upper or lower case.
    pub fn named(name: &str) -> Option<Self> {
        let name = name.to_ascii_uppercase();
        let name = name.as_str();
        let display_only = |model| Self {
            features: 0,
            ..model
        };
        Some(match name {
            "VK0192" => Self::new(name, Family::Vk0192, 0..24),
            "VK0256" => Self::new(name, Family::Vk0192, 0..32),
            "VK0384" => Self::new(name, Family::Vk0192, 0..48),
            "VK1056Q" => display_only(Self::new(name, Family::Ht1621, 9..23)),
            "VK1088" => display_only(Self::new(name, Family::Ht1621, (0..10).chain(20..32))),
            "VKL060" => Self::new(name, Family::Vkl, 11..26),
            "VKL092Q" => Self::new(name, Family::Vkl, 0..31),
            "HT1621" => Self::new(name, Family::Ht1621, 0..32),
            "HT1622" => Self::new(name, Family::Ht1622, 0..32),
            _ => return None,
        })
    }

    /// A chip of your own, with pins for `segs` and every function of its family.
    ///
    /// # Panics
    ///
    /// If `segs` is empty, or goes past SEG127 (SEG31 on I2C).
    pub fn new(name: &str, family: Family, segs: impl IntoIterator<Item = u8>) -> Self {
        use Feature::{Buzzer, ExternalClock, Read, Timer};
        let (last_seg, features): (u8, &[Feature]) = match family {
            Family::Ht1621 => (127, &[Read, Timer, Buzzer, ExternalClock]),
            Family::Ht1622 | Family::Vk0192 => (127, &[Read, Timer, ExternalClock]),
            Family::Vkl => (31, &[Read]),
        };
        let segs = segs.into_iter().fold(0, |mask, seg| {
            assert!(seg <= last_seg, "{name}: SEG{seg} is past SEG{last_seg}");
            mask | 1 << seg
        });
        assert!(segs != 0, "{name}: a chip needs at least one SEG pin");
        let mut model = Self {
            name: name.into(),
            segs,
            features: features.iter().map(|&feature| 1 << feature as u8).sum(),
            family,
            address_bits: 6,
            i2c_address: 0x3E,
            supply: Supply::V3,
            latches_fragments: true,
            wraps: true,
            obeys_holtek_table: false,
            seed: 0,
        };
        while model.addresses() > 1 << model.address_bits {
            model.address_bits += 1;
        }
        model
    }

    /// The part number.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Leaves out the pins of a function, so that using it is a violation.
    #[must_use]
    pub fn without(mut self, feature: Feature) -> Self {
        self.features &= !(1 << feature as u8);
        self
    }

    /// Sets the width of a three-wire address. The default is 6, or more if the RAM needs it.
    ///
    /// # Panics
    ///
    /// If `bits` is over 8 or cannot reach the last address.
    #[must_use]
    pub fn with_address_bits(mut self, bits: u8) -> Self {
        assert!(
            (1..=8).contains(&bits) && self.addresses() <= 1 << bits,
            "{}: an address has 1 to 8 bits and must reach {} nibbles; {bits} will not do",
            self.name,
            self.addresses(),
        );
        self.address_bits = bits;
        self
    }

    /// Sets the 7-bit I2C address. The default is `0x3E`.
    #[must_use]
    pub fn with_i2c_address(mut self, address: u8) -> Self {
        self.i2c_address = address;
        self
    }

    /// Sets the supply voltage. The default is 3 V, the stricter one.
    #[must_use]
    pub fn with_supply(mut self, supply: Supply) -> Self {
        self.supply = supply;
        self
    }

    /// Whether the bits of an unfinished nibble reach RAM (the default) or are dropped.
    #[must_use]
    pub fn with_fragments_latched(mut self, latched: bool) -> Self {
        self.latches_fragments = latched;
        self
    }

    /// Whether address 0 follows the last one (the default) or data past the end is dropped.
    #[must_use]
    pub fn with_address_wrap(mut self, wraps: bool) -> Self {
        self.wraps = wraps;
        self
    }

    /// Whether a [`Family::Vk0192`] chip obeys the HT1622's command table, or the one printed
    /// in its own datasheet (the default). Other families ignore this.
    #[must_use]
    pub fn with_holtek_commands(mut self, holtek: bool) -> Self {
        self.obeys_holtek_table = holtek;
        self
    }

    /// Seeds the noise that RAM holds after power-up.
    #[must_use]
    pub fn with_seed(mut self, seed: u64) -> Self {
        self.seed = seed;
        self
    }

    pub(super) fn has(&self, feature: Feature) -> bool {
        self.features >> feature as u8 & 1 == 1
    }

    pub(super) fn has_seg(&self, seg: usize) -> bool {
        seg < 128 && self.segs >> seg & 1 == 1
    }

    pub(super) fn nibbles_per_seg(&self) -> usize {
        match self.family {
            Family::Ht1621 | Family::Vkl => 1,
            Family::Ht1622 | Family::Vk0192 => 2,
        }
    }

    /// The number of addresses from 0 to the last one with a pin.
    pub(super) fn addresses(&self) -> usize {
        (self.segs.ilog2() as usize + 1) * self.nibbles_per_seg()
    }
}
