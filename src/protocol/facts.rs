//! What describes a chip.

use core::ops::{Range, RangeInclusive};

use super::{Bias, Family, FamilyId, RamImage};

/// A driver chip. Implement it to add a relative of the bundled ones, or a chip of a
/// [protocol](crate::protocol) of your own.
///
/// # Examples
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

/// A chip's pins and options.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Facts {
    name: &'static str,
    segs: &'static [RangeInclusive<u8>],
    /// The last SEG of one chip, plus one.
    segs_per_chip: u16,
    coms: u8,
    /// A bit for each `Bias` that can be chosen.
    biases: u8,
    has_static_drive: bool,
    family: FamilyId,
    /// Flags that each protocol defines for itself.
    features: u8,
    address_bits: u8,
    /// How many chips drive the glass together.
    count: u8,
    is_cascade: bool,
}

impl Facts {
    /// The most RAM addresses that a glass can have, over all its chips.
    pub(crate) const MOST_ADDRESSES: usize = 255;

    /// A chip of a [protocol](crate::protocol) of your own, with 1 to 8 COM pins and any bias.
    /// `segs` are the SEG numbers that have a pin, in rising order.
    ///
    /// Its RAM has one address for each SEG, or two if it has more than four COMs.
    pub const fn new(name: &'static str, segs: &'static [RangeInclusive<u8>], coms: u8) -> Self {
        Self {
            name,
            segs,
            segs_per_chip: match segs {
                [.., last] => *last.end() as u16 + 1,
                [] => 0,
            },
            coms,
            biases: u8::MAX,
            has_static_drive: false,
            family: FamilyId::Other,
            features: 0,
            address_bits: 8,
            count: 1,
            is_cascade: false,
        }
    }

    /// Only these biases can be chosen. With none, the bias is fixed.
    #[must_use]
    pub const fn with_biases(mut self, mut biases: &[Bias]) -> Self {
        self.biases = 0;
        while let [bias, rest @ ..] = biases {
            self.biases |= 1 << *bias as u8;
            biases = rest;
        }
        self
    }

    /// It has a static mode, which a panel with one COM then selects.
    #[must_use]
    pub const fn with_static_drive(self) -> Self {
        Self {
            has_static_drive: true,
            ..self
        }
    }

    pub(crate) const fn of_family<F: Family>(self) -> Self {
        Self {
            family: F::ID,
            ..self
        }
    }

    pub(crate) const fn with_coms(self, coms: u8) -> Self {
        Self { coms, ..self }
    }

    pub(crate) const fn with_address_bits(self, address_bits: u8) -> Self {
        Self {
            address_bits,
            ..self
        }
    }

    pub(crate) const fn with_feature(self, feature: u8) -> Self {
        Self {
            features: self.features | feature,
            ..self
        }
    }

    /// `count` of these chips, which have `segs` between them.
    pub(crate) const fn repeated(
        self,
        count: u8,
        segs: &'static [RangeInclusive<u8>],
        is_cascade: bool,
    ) -> Self {
        Self {
            segs,
            count,
            is_cascade,
            ..self
        }
    }

    /// Writes the SEG ranges of `count` such chips to the start of `out`.
    pub(crate) const fn fill_repeated_segs(&self, count: usize, out: &mut [RangeInclusive<u8>]) {
        let (ranges, per_chip) = (self.segs(), self.segs_per_chip as usize);
        let mut index = 0;
        while index < count * ranges.len() {
            let offset = (index / ranges.len() * per_chip) as u8;
            let range = &ranges[index % ranges.len()];
            out[index] = *range.start() + offset..=*range.end() + offset;
            index += 1;
        }
    }

    /// The part number.
    pub const fn name(&self) -> &'static str {
        self.name
    }

    /// The SEG numbers that have a pin. With several chips, the numbers continue from chip to chip.
    #[inline]
    pub const fn segs(&self) -> &'static [RangeInclusive<u8>] {
        self.segs
    }

    /// How many COM pins it has.
    #[inline]
    pub const fn coms(&self) -> u8 {
        self.coms
    }

    /// How many address bits a frame carries.
    #[inline]
    pub const fn address_bits(&self) -> u8 {
        self.address_bits
    }

    /// How many chips drive the glass together.
    #[inline]
    pub const fn chips(&self) -> u8 {
        self.count
    }

    #[cfg(any(feature = "loader", feature = "golden"))]
    pub(crate) const fn family(&self) -> FamilyId {
        self.family
    }

    #[inline]
    pub(crate) const fn has_feature(&self, feature: u8) -> bool {
        self.features & feature != 0
    }

    pub(crate) const fn has_static_drive(&self) -> bool {
        self.has_static_drive
    }

    pub(crate) const fn has_bias(&self, bias: Bias) -> bool {
        self.biases >> bias as u8 & 1 != 0
    }

    pub(crate) const fn has_fixed_bias(&self) -> bool {
        self.biases == 0
    }

    /// Whether its chips share one bus and obey each command together.
    #[inline]
    pub(crate) const fn is_cascade(&self) -> bool {
        self.is_cascade
    }

    /// How many times a command must be sent to reach every chip.
    #[inline]
    pub(crate) const fn buses(&self) -> u8 {
        if self.is_cascade { 1 } else { self.count }
    }

    pub(crate) fn each_seg(&self) -> impl Iterator<Item = u8> + use<> {
        self.segs.iter().cloned().flatten()
    }

    #[inline]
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

    #[inline]
    pub(crate) const fn nibbles_per_seg(&self) -> usize {
        if self.coms > 4 { 2 } else { 1 }
    }

    /// From the first address that has a pin to the last.
    #[inline]
    pub(crate) const fn addresses(&self) -> Range<usize> {
        match (self.segs.first(), self.segs.last()) {
            (Some(first), Some(last)) => {
                *first.start() as usize * self.nibbles_per_seg()
                    ..(*last.end() as usize + 1) * self.nibbles_per_seg()
            }
            _ => 0..0,
        }
    }

    /// The last address of one chip, plus one.
    #[inline]
    pub(crate) const fn addresses_per_chip(&self) -> usize {
        self.segs_per_chip as usize * self.nibbles_per_seg()
    }

    /// The index of the chip that has `address`, and all of that chip's addresses.
    #[inline]
    pub(crate) const fn chip_at(&self, address: usize) -> (u8, Range<usize>) {
        let len = self.addresses_per_chip();
        let (mut index, mut start) = (0, 0);
        while index + 1 < self.count && start + len <= address {
            (index, start) = (index + 1, start + len);
        }
        (index, start..start + len)
    }

    /// The address of a SEG and COM, and its bit in that nibble.
    #[inline]
    pub(crate) const fn locate(&self, seg: u8, com: u8) -> (usize, u8) {
        (
            seg as usize * self.nibbles_per_seg() + com as usize / 4,
            1 << (com % 4),
        )
    }

    #[inline]
    pub(crate) const fn has_address(&self, address: usize) -> bool {
        self.has_seg((address >> (self.nibbles_per_seg() - 1)) as u8)
    }
}

/// Stops the compilation if a [`Chip`] contradicts itself.
pub(crate) const fn check<C: Chip>() {
    let addresses = C::FACTS.addresses().end;
    assert!(
        C::FACTS.family as u8 == C::Family::ID as u8,
        "a chip's `Family` and its `FACTS` must name the same protocol"
    );
    assert!(
        matches!(C::FACTS.coms, 1..=8),
        "a chip must have 1 to 8 COMs"
    );
    assert!(
        addresses <= Facts::MOST_ADDRESSES,
        "a glass can have 255 RAM addresses at most"
    );
    assert!(
        size_of::<C::Ram>() == addresses,
        "a chip's `Ram` must be `[u8; N]`, where N is its last address plus one"
    );
    assert!(
        C::FACTS.addresses_per_chip() <= 1 << C::FACTS.address_bits,
        "a chip's address bits must reach all its RAM"
    );
}
