//! A controller that the user's own code writes to, such as the one inside an MCU.
//!
//! It has no commands. Its only command byte goes to [`SinkBus`](crate::bus::SinkBus), and says
//! whether the display is on.

use core::ops::RangeInclusive;

use crate::protocol::{
    Change, Chip, Facts, Family, FamilyId, Framing, Layout, Settings, image::SeveralRams,
};

/// Each COM's word is a `u64`.
pub(crate) const MOST_SEGS: usize = 64;

/// The protocol of a [`Controller`]: a word of SEGs for each COM that changed, and then a commit.
#[derive(Debug)]
pub enum ComWords {}

/// Holds for [`ComWords`] alone. As a bound, it gives a clearer error than `Family = ComWords`.
#[diagnostic::on_unimplemented(
    message = "`bus::SinkBus` is not a bus for chips of the `{Self}` family",
    note = "three-wire chips take `bus::BitBang` or `bus::Spi`, and I2C chips take `bus::I2c`"
)]
pub trait SinkFamily: Family {}

impl SinkFamily for ComWords {}

/// The MCU's own LCD controller, or any other that your code writes to. It has SEG0 to
/// SEG`SEGS - 1`, 64 at most, and 1 to 8 `COMS`.
///
/// Its bus is a [`SinkBus`](crate::bus::SinkBus). Your code sets the controller up, with the bias,
/// the duty and the clock. A panel file names it like this: `chip = "44x8 controller"`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Controller<const SEGS: usize, const COMS: usize>;

impl<const SEGS: usize, const COMS: usize> Controller<SEGS, COMS> {
    const PADDED_NAME: &[u8] = &padded_name(SEGS as u8, COMS as u8);
    const SEG_RANGE: &[RangeInclusive<u8>] = &{
        assert!(
            SEGS >= 1 && SEGS <= MOST_SEGS,
            "a `Controller` must have 1 to 64 SEGs"
        );
        [0..=SEGS as u8 - 1]
    };
}

macro_rules! impl_chip {
    ($($coms:literal)* => $ram:ty) => {$(
        impl<const SEGS: usize> Chip for Controller<SEGS, $coms> {
            type Family = ComWords;
            type Ram = $ram;
            const FACTS: Facts = facts(Self::PADDED_NAME, Self::SEG_RANGE, $coms);
        }
    )*};
}

impl_chip!(1 2 3 4 => [u8; SEGS]);
impl_chip!(5 6 7 8 => SeveralRams<SEGS, 2>);

/// A name like "44x8 controller", with a space in place of a leading zero.
const fn padded_name(segs: u8, coms: u8) -> [u8; 15] {
    let mut name = *b" 0x0 controller";
    if segs >= 10 {
        name[0] = b'0' + segs / 10;
    }
    name[1] += segs % 10;
    name[3] += coms;
    name
}

const fn facts(padded_name: &'static [u8], segs: &'static [RangeInclusive<u8>], coms: u8) -> Facts {
    let name = match str::from_utf8(padded_name.trim_ascii_start()) {
        Ok(name) => name,
        Err(_) => "controller",
    };
    Facts::new(name, segs, coms)
        .with_static_drive()
        .of_family::<ComWords>()
}

/// The facts of a [`Controller`] whose size is known only at run time. They are never freed.
#[cfg(feature = "loader")]
pub(crate) fn leaked_facts(segs: u8, coms: u8) -> Facts {
    use std::boxed::Box;

    let name = Box::leak(Box::new(padded_name(segs, coms)));
    facts(name, Box::leak(Box::new([0..=segs - 1])), coms)
}

impl Family for ComWords {
    const ID: FamilyId = FamilyId::ComWords;
    const POWER_UP_US: u32 = 0;

    #[inline]
    fn configure(_: &Facts, _: Settings, _: bool) -> impl AsRef<[u8]> {
        []
    }

    #[inline]
    fn switch_on(_: &Facts, settings: Settings) -> impl AsRef<[u8]> {
        [u8::from(settings.is_on())]
    }

    fn encode(chip: &Facts, settings: Settings, _: Change) -> impl AsRef<[u8]> {
        Self::switch_on(chip, settings)
    }

    #[inline]
    fn layout(_: &Facts, _: Settings, _: Framing) -> Layout {
        Layout::ONE_WRITE
    }
}
