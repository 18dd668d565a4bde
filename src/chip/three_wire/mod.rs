//! The CS, WR and DATA protocol of the HT1621 and its relatives.

pub(crate) mod chips;
mod codes;
mod commands;
pub(crate) mod frames;

use core::ops::RangeInclusive;

use crate::protocol::{Bias, Facts, Family, Setting};

/// The CS, WR and DATA protocol of the HT1621 and its relatives.
#[derive(Debug)]
pub enum ThreeWire {}

/// Holds for [`ThreeWire`] alone. As a bound, it gives a clearer error than `Family = ThreeWire`.
#[diagnostic::on_unimplemented(
    message = "a three-wire bus is not a bus for chips of the `{Self}` family",
    note = "I2C chips take `bus::I2c`, and a `Controller` takes `bus::SinkBus`"
)]
pub trait ThreeWireFamily: Family {}

impl ThreeWireFamily for ThreeWire {}

const COUNTER: Setting = Setting::new(0, 2, 0);
const RATE: Setting = Setting::new(2, 3, 0);
const IRQ: Setting = Setting::new(5, 1, 0);
const CLOCK: Setting = Setting::new(6, 2, 0);
/// Zero for silence, or one more than the `Tone`.
const TONE: Setting = Setting::new(8, 2, 0);

const COUNTER_STOPPED: u8 = 0;
const COUNTER_TIMER: u8 = 1;
const COUNTER_WATCHDOG: u8 = 2;
const CLOCK_INTERNAL: u8 = 0;
const CLOCK_CRYSTAL: u8 = 1;
const CLOCK_EXTERNAL: u8 = 2;

// The bits of `Facts::features`.
const HAS_TIMER: u8 = 1 << 0;
const HAS_BUZZER: u8 = 1 << 1;
const HAS_RC_COMMAND: u8 = 1 << 2;
const LACKS_CRYSTAL_PINS: u8 = 1 << 3;

/// Describes a three-wire chip.
impl Facts {
    /// A [`ThreeWire`] chip with up to four COMs and six address bits. `segs` are the SEG numbers
    /// that have a pin, in rising order.
    pub const fn three_wire(name: &'static str, segs: &'static [RangeInclusive<u8>]) -> Self {
        Self::new(name, segs, 4)
            .with_biases(&[Bias::Half, Bias::Third])
            .of_family::<ThreeWire>()
            .with_address_bits(6)
    }

    /// It has eight COMs, two addresses for each SEG, and a fixed bias and duty.
    #[must_use]
    pub const fn with_eight_coms(self) -> Self {
        self.with_coms(8).with_biases(&[])
    }

    /// Its addresses have seven bits.
    #[must_use]
    pub const fn with_seven_address_bits(self) -> Self {
        self.with_address_bits(7)
    }

    /// It has a timer and a watchdog, which start-up and recovery stop unless they were asked for.
    #[must_use]
    pub const fn with_timer(self) -> Self {
        self.with_feature(HAS_TIMER)
    }

    /// It has a buzzer, which start-up and recovery silence unless it was asked for.
    #[must_use]
    pub const fn with_buzzer(self) -> Self {
        self.with_feature(HAS_BUZZER)
    }

    /// It takes Holtek's command for the internal clock, which start-up and recovery send unless
    /// another clock was asked for.
    #[must_use]
    pub const fn with_clock_choice(self) -> Self {
        self.with_feature(HAS_RC_COMMAND)
    }

    const fn without_crystal_pins(self) -> Self {
        self.with_feature(LACKS_CRYSTAL_PINS)
    }
}
