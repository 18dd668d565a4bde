//! The three-wire chips.

use super::ThreeWire;
use crate::{chip::parts::chips, protocol::Facts};

// Vinka's chips with eight COMs are never sent the command for the internal clock. In the VK0192's
// table, that code selects the external clock.
chips! {
    ThreeWire;

    /// Vinka VK0192: SEG0 to SEG23, eight COMs.
    Vk0192: Readable + HasTimer + HasExternalClock =
        Facts::three_wire("VK0192", &[0..=23]).with_eight_coms().with_timer();

    /// Vinka VK0256, also B, C and E: SEG0 to SEG31, eight COMs.
    Vk0256, "VK0256B", "VK0256C", "VK0256E": Readable + HasTimer + HasExternalClock =
        Facts::three_wire("VK0256", &[0..=31]).with_eight_coms().with_timer();

    // The English VK0192 datasheet denies the VK0384 a clock input. The Chinese original lists one.
    /// Vinka VK0384: SEG0 to SEG47, eight COMs. Its seven address bits are unconfirmed.
    Vk0384: Readable + HasTimer + HasExternalClock =
        Facts::three_wire("VK0384", &[0..=47])
            .with_eight_coms()
            .with_seven_address_bits()
            .with_timer();

    /// Vinka VK1024B: SEG19 to SEG24, up to four COMs.
    Vk1024B: HasBiasChoice + HasDutyChoice =
        Facts::three_wire("VK1024B", &[19..=24]).with_clock_choice();

    /// Vinka VK1056B: SEG9 to SEG22, up to four COMs.
    Vk1056B: HasBiasChoice + HasDutyChoice =
        Facts::three_wire("VK1056B", &[9..=22]).with_clock_choice();

    /// Vinka VK1056Q: SEG9 to SEG22, up to four COMs.
    Vk1056Q: HasBiasChoice + HasDutyChoice =
        Facts::three_wire("VK1056Q", &[9..=22]).with_clock_choice();

    /// Vinka VK1088: SEG0 to SEG9 and SEG20 to SEG31, up to four COMs.
    Vk1088: HasBiasChoice + HasDutyChoice =
        Facts::three_wire("VK1088", &[0..=9, 20..=31]).with_clock_choice();

    /// Holtek HT1620: SEG0 to SEG31, up to four COMs. It runs only on a 32.768 kHz crystal.
    Ht1620: HasBiasChoice + HasDutyChoice + Readable + HasTimer + HasBuzzer =
        Facts::three_wire("HT1620", &[0..=31]).with_timer().with_buzzer();

    /// Holtek HT1621, also VK1621 and TM1621: SEG0 to SEG31, up to four COMs.
    Ht1621, "HT1621B", "VK1621", "TM1621", "TM1621B": HasBiasChoice + HasDutyChoice + Readable
        + HasTimer + HasBuzzer + HasExternalClock + HasClockChoice =
        Facts::three_wire("HT1621", &[0..=31]).with_timer().with_buzzer().with_clock_choice();

    /// Holtek HT1622: SEG0 to SEG31, eight COMs.
    Ht1622: Readable + HasTimer + HasBuzzer + HasExternalClock + HasClockChoice =
        holtek_eight_coms("HT1622", &[0..=31]).without_crystal_pins();

    /// Holtek HT1623: SEG0 to SEG47, eight COMs.
    Ht1623: Readable + HasTimer + HasBuzzer + HasExternalClock + HasClockChoice =
        holtek_eight_coms("HT1623", &[0..=47]).with_seven_address_bits();

    /// Holtek HT1625: SEG0 to SEG63, eight COMs.
    Ht1625: Readable + HasTimer + HasBuzzer + HasExternalClock + HasClockChoice =
        holtek_eight_coms("HT1625", &[0..=63]).with_seven_address_bits();

    /// Titan TM1621C: SEG0 to SEG5, SEG13 to SEG19 and SEG26 to SEG30, up to four COMs.
    Tm1621C: HasBiasChoice + HasDutyChoice =
        Facts::three_wire("TM1621C", &[0..=5, 13..=19, 26..=30]).with_clock_choice();

    /// Titan TM1621D: SEG9 to SEG22, up to four COMs.
    Tm1621D: HasBiasChoice + HasDutyChoice =
        Facts::three_wire("TM1621D", &[9..=22]).with_clock_choice();

    /// Titan TM1622: SEG0 to SEG31, eight COMs.
    Tm1622: Readable + HasTimer + HasBuzzer + HasExternalClock + HasClockChoice =
        holtek_eight_coms("TM1622", &[0..=31]).without_crystal_pins();
}

const fn holtek_eight_coms(
    name: &'static str,
    segs: &'static [core::ops::RangeInclusive<u8>],
) -> Facts {
    Facts::three_wire(name, segs)
        .with_eight_coms()
        .with_timer()
        .with_buzzer()
        .with_clock_choice()
}
