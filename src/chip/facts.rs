//! What describes a chip.

use core::ops::{Range, RangeInclusive};

mod sealed {
    pub trait Sealed {}
}

/// A driver chip. Implement it to add a relative of the bundled ones.
///
/// ```
/// use eg_segment_lcd::chip::{Chip, Facts, HasBiasChoice, HasDutyChoice, ThreeWire};
///
/// /// An HT1621 die in a smaller package.
/// struct Small;
///
/// impl Chip for Small {
///     type Family = ThreeWire;
///     type Ram = [u8; 18];
///     const FACTS: Facts = Facts::three_wire("Small", &[0..=17]);
/// }
/// impl HasBiasChoice for Small {}
/// impl HasDutyChoice for Small {}
/// ```
pub trait Chip {
    /// Its protocol, which decides the buses it works on.
    type Family: Family;
    /// `[u8; N]`, where `N` is its last RAM address plus one.
    type Ram: RamImage;
    /// Its pins and options.
    const FACTS: Facts;
}

/// A protocol: [`ThreeWire`] or [`Vkl`].
pub trait Family: sealed::Sealed {
    #[doc(hidden)]
    const IS_VKL: bool;
}

/// The CS, WR and DATA protocol of the HT1621 and its relatives.
#[derive(Debug)]
pub enum ThreeWire {}

/// The I2C protocol of the VKL chips.
#[derive(Debug)]
pub enum Vkl {}

impl sealed::Sealed for ThreeWire {}
impl sealed::Sealed for Vkl {}

impl Family for ThreeWire {
    const IS_VKL: bool = false;
}

impl Family for Vkl {
    const IS_VKL: bool = true;
}

/// A chip's whole RAM: a byte for each address from 0, whose low four bits are the nibble, with
/// the lowest COM in bit 0. The high four bits are ignored.
pub trait RamImage: AsRef<[u8]> + AsMut<[u8]> + Copy + core::fmt::Debug + sealed::Sealed {
    /// Everything dark.
    const BLANK: Self;
}

impl<const N: usize> sealed::Sealed for [u8; N] {}

impl<const N: usize> RamImage for [u8; N] {
    const BLANK: Self = [0; N];
}

/// The drive voltage steps that a glass is made for. Chips with eight COMs always use 1/4.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Bias {
    /// 1/2 bias.
    Half,
    /// 1/3 bias.
    #[default]
    Third,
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
}

/// A chip's pins and options.
#[derive(Debug, Clone, Copy)]
pub struct Facts {
    name: &'static str,
    segs: &'static [RangeInclusive<u8>],
    coms: u8,
    pub(crate) is_vkl: bool,
    pub(crate) has_timer: bool,
    pub(crate) has_buzzer: bool,
    pub(crate) has_clock_choice: bool,
    pub(crate) address_bits: u8,
}

impl Facts {
    /// A [`ThreeWire`] chip with up to four COMs and six address bits. `segs` are the SEG numbers
    /// that have a pin, in rising order.
    pub const fn three_wire(name: &'static str, segs: &'static [RangeInclusive<u8>]) -> Self {
        Self {
            name,
            segs,
            coms: 4,
            is_vkl: false,
            has_timer: false,
            has_buzzer: false,
            has_clock_choice: false,
            address_bits: 6,
        }
    }

    /// A [`Vkl`] chip. `segs` are the SEG numbers that have a pin, in rising order.
    pub const fn vkl(name: &'static str, segs: &'static [RangeInclusive<u8>]) -> Self {
        Self {
            is_vkl: true,
            address_bits: 5,
            ..Self::three_wire(name, segs)
        }
    }

    /// It has eight COMs, two addresses for each SEG, and a fixed bias and duty.
    #[must_use]
    pub const fn with_eight_coms(self) -> Self {
        Self { coms: 8, ..self }
    }

    /// Its addresses have seven bits.
    #[must_use]
    pub const fn with_seven_address_bits(self) -> Self {
        Self {
            address_bits: 7,
            ..self
        }
    }

    /// It has a timer and a watchdog, which start-up and recovery stop unless they were asked for.
    #[must_use]
    pub const fn with_timer(self) -> Self {
        Self {
            has_timer: true,
            ..self
        }
    }

    /// It has a buzzer, which start-up and recovery silence unless it was asked for.
    #[must_use]
    pub const fn with_buzzer(self) -> Self {
        Self {
            has_buzzer: true,
            ..self
        }
    }

    /// It takes the HT1621's command for the internal clock, which start-up and recovery send
    /// unless another clock was asked for.
    #[must_use]
    pub const fn with_clock_choice(self) -> Self {
        Self {
            has_clock_choice: true,
            ..self
        }
    }

    /// The part number.
    pub const fn name(&self) -> &'static str {
        self.name
    }

    /// The SEG numbers that have a pin.
    pub const fn segs(&self) -> &'static [RangeInclusive<u8>] {
        self.segs
    }

    /// How many COM pins it has.
    pub const fn coms(&self) -> u8 {
        self.coms
    }

    /// How many address bits a frame carries.
    pub const fn address_bits(&self) -> u8 {
        self.address_bits
    }

    pub(crate) fn each_seg(&self) -> impl Iterator<Item = u8> + use<> {
        self.segs.iter().cloned().flatten()
    }

    pub(crate) const fn has_seg(&self, seg: u8) -> bool {
        let mut ranges = self.segs;
        while let [range, rest @ ..] = ranges {
            if *range.start() <= seg && seg <= *range.end() {
                return true;
            }
            ranges = rest;
        }
        false
    }

    pub(crate) const fn nibbles_per_seg(&self) -> usize {
        self.coms as usize / 4
    }

    /// From the first address that has a pin to the last.
    pub(crate) const fn addresses(&self) -> Range<usize> {
        match (self.segs.first(), self.segs.last()) {
            (Some(first), Some(last)) => {
                *first.start() as usize * self.nibbles_per_seg()
                    ..(*last.end() as usize + 1) * self.nibbles_per_seg()
            }
            _ => 0..0,
        }
    }

    /// The address of a SEG and COM, and its bit in that nibble.
    #[inline(always)]
    pub(crate) const fn locate(&self, seg: u8, com: u8) -> (usize, u8) {
        (
            seg as usize * self.nibbles_per_seg() + com as usize / 4,
            1 << (com % 4),
        )
    }

    pub(crate) const fn has_address(&self, address: usize) -> bool {
        self.has_seg((address >> (self.coms / 8)) as u8)
    }
}

/// Stops the compilation if a [`Chip`] contradicts itself.
pub(crate) const fn check<C: Chip>() {
    let addresses = C::FACTS.addresses().end;
    assert!(
        C::FACTS.is_vkl == C::Family::IS_VKL,
        "a chip's `Family` and its `FACTS` must name the same protocol"
    );
    assert!(
        size_of::<C::Ram>() == addresses,
        "a chip's `Ram` must be `[u8; N]`, where N is its last address plus one"
    );
    assert!(
        addresses <= 1 << C::FACTS.address_bits,
        "a chip's address bits must reach all its RAM"
    );
}

macro_rules! chip {
    ($(#[$doc:meta])* $name:ident: $family:ident $(+ $capability:ident)* = $facts:expr) => {
        $(#[$doc])*
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
        #[cfg_attr(feature = "defmt", derive(defmt::Format))]
        pub struct $name;

        impl super::facts::Chip for $name {
            type Family = super::facts::$family;
            type Ram = [u8; $facts.addresses().end];
            const FACTS: Facts = $facts;
        }

        $(impl super::capability::$capability for $name {})*
    };
}
pub(super) use chip;
