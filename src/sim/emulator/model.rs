//! Describes the chip to emulate: its family, its pins and its options.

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
    /// Like [`Vkl`](Self::Vkl), with a sixth address bit: the BU9792, BU9797 and VKL144.
    Bu9792,
    /// NXP's I2C chips: 1 to 4 COMs, and up to eight chips at one address.
    Pcf8576,
    /// I2C, 4 or 8 COMs, with two-byte commands: the HT16C21, HT16C23, VK2C21 and VK2C23.
    Ht16C21,
    /// I2C, 4 COMs, with one-byte commands: the HT16C22 and VK2C22.
    Ht16C22,
    /// A controller inside a microcontroller, with no bus: see [`Model::controller`].
    Controller,
}

impl Family {
    pub(super) fn is_i2c(self) -> bool {
        !matches!(
            self,
            Self::Ht1621 | Self::Ht1622 | Self::Vk0192 | Self::Controller
        )
    }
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

/// The chip that an [`Emulator`](super::Emulator) imitates, and how it behaves in the cases
/// that its datasheet does not describe.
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
    pub(super) features: u8,
    pub(super) family: Family,
    /// How many COMs a [`Family::Controller`] has. Other families have this at 8 and ignore it.
    pub(super) most_coms: u8,
    pub(super) address_bits: u8,
    pub(super) i2c_address: u8,
    pub(super) sub_address: u8,
    /// The fastest I2C clock that the chip allows.
    pub(super) i2c_hertz: u32,
    pub(super) supply: Supply,
    pub(super) latches_fragments: bool,
    pub(super) wraps: bool,
    pub(super) uses_holtek_commands: bool,
    pub(super) strict_read_frame: bool,
    pub(super) acknowledges_overrun: bool,
    /// The chip has no RC oscillator and no clock input.
    pub(super) has_only_crystal: bool,
    pub(super) has_low_power_mode: bool,
    /// A control byte says what follows, instead of bit 7 of each command.
    pub(super) has_control_byte: bool,
    /// An address past the end means 0, and a soft reset ignores the rest of its byte.
    pub(super) follows_rohm_datasheet: bool,
    /// The SEG whose pin the voltage byte can turn into VLCD.
    pub(super) vlcd_seg: Option<u8>,
    pub(super) seed: u64,
}

impl Model {
    /// The model of a part, by its number in upper or lower case.
    ///
    /// | Bus | Parts |
    /// |---|---|
    /// | Three-wire, up to 4 COMs | HT1620, HT1621, TM1621, TM1621C, TM1621D, VK1024B, VK1056B, VK1056Q, VK1088, VK1621 |
    /// | Three-wire, 8 COMs | HT1622, HT1623, HT1625, TM1622, VK0192, VK0256, VK0384 |
    /// | I2C | BU9792, BU9796, BU9797, VKL060, VKL092Q, VKL144 |
    /// | I2C | PCF8562, PCF8566, PCF8576, PCF8576C, PCF8576D, PCF85134, PCF85176 |
    /// | I2C | HT16C21, HT16C22, HT16C23, VK2C21, VK2C22, VK2C23 |
    pub fn named(name: &str) -> Option<Self> {
        super::parts::model(&name.to_ascii_uppercase())
    }

    /// A chip of your own, with pins for `segs` and every function of its family.
    ///
    /// # Panics
    ///
    /// If `segs` is empty, or goes past the last SEG that the family can address. That is SEG31
    /// for [`Family::Vkl`], SEG63 for [`Family::Bu9792`], [`Family::Pcf8576`] and
    /// [`Family::Controller`], and SEG127 for the others.
    pub fn new(name: &str, family: Family, segs: impl IntoIterator<Item = u8>) -> Self {
        use Feature::{Buzzer, ExternalClock, Read, Timer};
        let (last_seg, features): (u8, &[Feature]) = match family {
            Family::Ht1621 | Family::Ht1622 => (127, &[Read, Timer, Buzzer, ExternalClock]),
            Family::Vk0192 => (127, &[Read, Timer, ExternalClock]),
            Family::Vkl => (31, &[Read]),
            Family::Bu9792 => (63, &[Read]),
            Family::Pcf8576 | Family::Controller => (63, &[]),
            Family::Ht16C21 | Family::Ht16C22 => (127, &[Read]),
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
            most_coms: 8,
            address_bits: 6,
            i2c_address: match family {
                Family::Pcf8576 | Family::Ht16C21 => 0x38,
                Family::Ht16C22 => 0x3F,
                _ => 0x3E,
            },
            sub_address: 0,
            i2c_hertz: 400_000,
            supply: Supply::V3,
            latches_fragments: true,
            wraps: true,
            uses_holtek_commands: false,
            strict_read_frame: false,
            acknowledges_overrun: false,
            has_only_crystal: false,
            has_low_power_mode: false,
            has_control_byte: false,
            follows_rohm_datasheet: family == Family::Bu9792,
            vlcd_seg: None,
            seed: 0,
        };
        while model.addresses() > 1 << model.address_bits {
            model.address_bits += 1;
        }
        model
    }

    /// An LCD controller inside a microcontroller. It is on from the start, and is written through
    /// [`Emulator::sink`](super::Emulator::sink).
    ///
    /// # Panics
    ///
    /// Unless it has 1 to 64 SEGs and 1 to 8 COMs.
    pub fn controller(name: &str, segs: u8, coms: u8) -> Self {
        assert!(
            (1..=8).contains(&coms),
            "{name}: a controller has 1 to 8 COMs, not {coms}"
        );
        Self {
            most_coms: coms,
            ..Self::new(name, Family::Controller, 0..segs)
        }
    }

    /// The part number.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Removes the pins of a function, so that using the function is a violation.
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
            "{}: an address has 1 to 8 bits and must reach {} nibbles; {bits} bits cannot",
            self.name,
            self.addresses(),
        );
        self.address_bits = bits;
        self
    }

    /// Sets the 7-bit I2C address. The default is the part's own, with its address pin low.
    #[must_use]
    pub fn with_i2c_address(mut self, address: u8) -> Self {
        self.i2c_address = address;
        self
    }

    /// Sets the number that the pins A0 to A2 give a [`Family::Pcf8576`] chip. The default is 0.
    ///
    /// # Panics
    ///
    /// If `sub_address` is over 7.
    #[must_use]
    pub fn with_sub_address(mut self, sub_address: u8) -> Self {
        assert!(
            sub_address < 8,
            "{}: a sub-address is 0 to 7, not {sub_address}",
            self.name
        );
        self.sub_address = sub_address;
        self
    }

    /// Sets the supply voltage. The default is 3 V, which has the stricter timing limits.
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

    /// Whether a [`Family::Vk0192`] chip uses the HT1622's command table, or the one printed
    /// in its own datasheet (the default). Other families ignore this.
    #[must_use]
    pub fn with_holtek_commands(mut self, holtek: bool) -> Self {
        self.uses_holtek_commands = holtek;
        self
    }

    /// Whether a VKL or BU979x chip answers only the one documented read frame: an address command
    /// with bit 7 set, and then a repeated START. By default it answers any read.
    #[must_use]
    pub fn with_strict_read_frame(mut self, strict: bool) -> Self {
        self.strict_read_frame = strict;
        self
    }

    /// Whether a [`Family::Pcf8576`] chip acknowledges a data byte that runs past its last SEG.
    /// By default only the next chip of a cascade does. The bits that fit are stored either way.
    #[must_use]
    pub fn with_overrun_acknowledged(mut self, acknowledged: bool) -> Self {
        self.acknowledges_overrun = acknowledged;
        self
    }

    /// Seeds the random data that RAM holds after power-up.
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

    /// The number of the last SEG, plus one.
    pub(super) fn seg_span(&self) -> usize {
        self.segs.ilog2() as usize + 1
    }

    /// The number of addresses for each SEG, at the duty that the chip starts with.
    pub(super) fn nibbles_per_seg(&self) -> usize {
        match self.family {
            Family::Ht1622 | Family::Vk0192 => 2,
            Family::Controller => self.most_coms.div_ceil(4).into(),
            _ => 1,
        }
    }

    /// The number of addresses from 0 to the last one with a pin.
    pub(super) fn addresses(&self) -> usize {
        self.seg_span() * self.nibbles_per_seg()
    }
}
