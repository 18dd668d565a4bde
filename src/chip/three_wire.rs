//! The three-wire chips.

use super::facts::{Facts, chip};

chip! {
    /// Vinka VK0192: SEG0 to SEG23, eight COMs.
    Vk0192: ThreeWire + Readable + HasTimer + HasExternalClock =
        Facts::three_wire("VK0192", &[0..=23]).with_eight_coms().with_timer()
}

chip! {
    /// Vinka VK0256, also B, C and E: SEG0 to SEG31, eight COMs.
    Vk0256: ThreeWire + Readable + HasTimer + HasExternalClock =
        Facts::three_wire("VK0256", &[0..=31]).with_eight_coms().with_timer()
}

// The English VK0192 datasheet denies the VK0384 a clock input. The Chinese original lists one.
chip! {
    /// Vinka VK0384: SEG0 to SEG47, eight COMs. Its seven address bits are unconfirmed.
    Vk0384: ThreeWire + Readable + HasTimer + HasExternalClock =
        Facts::three_wire("VK0384", &[0..=47])
            .with_eight_coms()
            .with_seven_address_bits()
            .with_timer()
}

chip! {
    /// Holtek HT1622: SEG0 to SEG31, eight COMs.
    Ht1622: ThreeWire + Readable + HasTimer + HasExternalClock =
        Facts::three_wire("HT1622", &[0..=31]).with_eight_coms().with_timer()
}

chip! {
    /// Vinka VK1088: SEG0 to SEG9 and SEG20 to SEG31, up to four COMs.
    Vk1088: ThreeWire + HasBiasChoice + HasDutyChoice =
        Facts::three_wire("VK1088", &[0..=9, 20..=31])
}

chip! {
    /// Vinka VK1056Q: SEG9 to SEG22, up to four COMs.
    Vk1056Q: ThreeWire + HasBiasChoice + HasDutyChoice = Facts::three_wire("VK1056Q", &[9..=22])
}

chip! {
    /// Holtek HT1621, also VK1621 and TM1621: SEG0 to SEG31, up to four COMs.
    Ht1621: ThreeWire + HasBiasChoice + HasDutyChoice + Readable + HasTimer + HasBuzzer
        + HasExternalClock + HasClockChoice =
        Facts::three_wire("HT1621", &[0..=31]).with_timer().with_buzzer().with_clock_choice()
}
