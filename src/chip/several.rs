//! One glass on several chips of the same kind.

use core::ops::RangeInclusive;

use super::{
    HasBiasChoice, HasBuzzer, HasClockChoice, HasDutyChoice, HasExternalClock, HasLowPowerMode,
    HasTimer, Nxp, Readable,
};
use crate::protocol::{Chip, Facts, image::Sealed};

/// Failures are noted in a byte, with a bit for each chip. NXP's sub-addresses end at 7 too.
pub(crate) const MOST_CHIPS: usize = 8;

/// `N` chips of the kind `C` that drive one glass, each with a CS pin or a bus of its own.
///
/// The SEG numbers continue from one chip to the next. With two HT1622s, SEG32 is the second chip's
/// SEG0. A command goes to every chip. The bus is a [`SharedPins`](crate::bus::SharedPins), or a
/// tuple or an array with a bus for each chip.
///
/// # Examples
///
/// ```
/// use eg_segment_lcd::chip::{Ht1621, Several};
///
/// eg_segment_lcd::panel! {
///     pub struct Wide { name: "Wide", chip: Several<Ht1621, 2> }
///     pub const LEFT: Icon = Icon::new(&[at(0, 0)]);
///     pub const RIGHT: Icon = Icon::new(&[at(63, 0)]);
/// }
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Several<C, const N: usize>(pub C);

/// `N` NXP chips of the kind `C` that drive one glass from one I2C address.
///
/// The chips have consecutive sub-addresses, from 0 or from
/// [`Command::sub_address`](crate::driver::Command::sub_address). The SEG numbers continue from one
/// chip to the next. With two PCF8576s, SEG40 is the second chip's SEG0.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Cascade<C, const N: usize>(pub C);

impl<C: Chip, const N: usize> Several<C, N> {
    /// Every chip's SEG ranges, and then unused entries.
    const SEGS: &[RangeInclusive<u8>; 32] = &{
        assert!(
            N >= 1 && N <= MOST_CHIPS && C::FACTS.chips() == 1,
            "a glass can have 1 to 8 chips, in one `Several` or `Cascade`"
        );
        assert!(
            N * C::FACTS.addresses().end <= Facts::MOST_ADDRESSES,
            "a glass can have 255 RAM addresses at most, over all its chips"
        );
        let mut segs = [const { 0..=0 }; 32];
        C::FACTS.fill_repeated_segs(N, &mut segs);
        segs
    };

    const fn facts(is_cascade: bool) -> Facts {
        let segs = Self::SEGS.split_at(N * C::FACTS.segs().len()).0;
        C::FACTS.repeated(N as u8, segs, is_cascade)
    }
}

impl<C: Chip, const N: usize> Chip for Several<C, N> {
    type Family = C::Family;
    type Ram = <C::Ram as Sealed>::Repeated<N>;
    const FACTS: Facts = Self::facts(false);
}

impl<C: Chip<Family = Nxp>, const N: usize> Chip for Cascade<C, N> {
    type Family = Nxp;
    type Ram = <C::Ram as Sealed>::Repeated<N>;
    const FACTS: Facts = Several::<C, N>::facts(true);
}

macro_rules! inherit {
    ($($capability:ident)*) => {
        $(impl<C: $capability, const N: usize> $capability for Several<C, N> {})*
    };
}

inherit!(HasBiasChoice HasBuzzer HasClockChoice HasDutyChoice HasExternalClock HasLowPowerMode HasTimer Readable);

impl<C: HasBiasChoice<Family = Nxp>, const N: usize> HasBiasChoice for Cascade<C, N> {}
impl<C: HasLowPowerMode<Family = Nxp>, const N: usize> HasLowPowerMode for Cascade<C, N> {}
