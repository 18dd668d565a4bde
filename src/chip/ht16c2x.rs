//! The I2C protocol of Holtek's HT16C2x and Vinka's VK2C2x.
//!
//! RAM is addressed by byte, with the lowest COM in bit 0. A frame holds one command. The 21 and the
//! 23 take a command byte and a value, and the 22 has both in one byte.

use core::ops::RangeInclusive;

use super::{capability::BlinkingFamily, command::Command};
use crate::protocol::{
    Bias, Bytes, Change, Chip, Facts, Family, FamilyId, Framing, I2cFamily, Layout,
    ReadableI2cFamily, Run, Setting, Settings,
};

pub(crate) mod chips {
    use super::{Ht16C2x, like_the_21, like_the_22, like_the_23};

    crate::chip::parts::chips! {
        Ht16C2x;

        /// Holtek HT16C21 with four COMs: SEG0 to SEG19.
        Ht16C21: HasBiasChoice + Readable = like_the_21("HT16C21", &[0..=19], 4);

        /// Holtek HT16C21 with eight COMs: SEG4 to SEG19.
        Ht16C21x8: HasBiasChoice + Readable = like_the_21("HT16C21", &[4..=19], 8);

        /// Holtek HT16C22: SEG0 to SEG43, four COMs.
        Ht16C22: HasBiasChoice + Readable = like_the_22("HT16C22", &[0..=43]);

        /// Holtek HT16C23 with four COMs: SEG0 to SEG55.
        Ht16C23: HasBiasChoice + Readable = like_the_23("HT16C23", &[0..=55], 4);

        /// Holtek HT16C23 with eight COMs: SEG4 to SEG55.
        Ht16C23x8: HasBiasChoice + Readable = like_the_23("HT16C23", &[4..=55], 8);

        /// Vinka VK2C21 with four COMs: SEG0 to SEG19.
        Vk2C21: HasBiasChoice + Readable = like_the_21("VK2C21", &[0..=19], 4);

        /// Vinka VK2C21 with eight COMs: SEG4 to SEG19.
        Vk2C21x8: HasBiasChoice + Readable = like_the_21("VK2C21", &[4..=19], 8);

        /// Vinka VK2C22: SEG0 to SEG43, four COMs.
        Vk2C22: HasBiasChoice + Readable = like_the_22("VK2C22", &[0..=43]);

        /// Vinka VK2C23 with four COMs: SEG0 to SEG55.
        Vk2C23: HasBiasChoice + Readable = like_the_23("VK2C23", &[0..=55], 4);

        /// Vinka VK2C23 with eight COMs: SEG4 to SEG55.
        Vk2C23x8: HasBiasChoice + Readable = like_the_23("VK2C23", &[4..=55], 8);
    }
}

/// The I2C protocol of Holtek's HT16C2x and Vinka's VK2C2x.
#[derive(Debug)]
pub enum Ht16C2x {}

// The bits of `Facts::features`.
const LIKE_THE_22: u8 = 1 << 0;
const LIKE_THE_23: u8 = 1 << 1;

const fn like_the_21(name: &'static str, segs: &'static [RangeInclusive<u8>], coms: u8) -> Facts {
    Facts::new(name, segs, coms)
        .with_biases(&[Bias::Third, Bias::Quarter])
        .of_family::<Ht16C2x>()
}

const fn like_the_22(name: &'static str, segs: &'static [RangeInclusive<u8>]) -> Facts {
    like_the_21(name, segs, 4)
        .with_biases(&[Bias::Half, Bias::Third])
        .with_feature(LIKE_THE_22)
}

const fn like_the_23(name: &'static str, segs: &'static [RangeInclusive<u8>], coms: u8) -> Facts {
    like_the_21(name, segs, coms).with_feature(LIKE_THE_23)
}

// The 21 and the 23.
const RAM_ACCESS: u8 = 0x80;
const DRIVE_MODE: u8 = 0x82;
const SYSTEM_MODE: u8 = 0x84;
const FRAME_FREQUENCY: u8 = 0x86;
const BLINK_FREQUENCY: u8 = 0x88;
const VOLTAGE_ADJUSTMENT: u8 = 0x8A;

// The 22.
const VOLTAGE_OF_22: u8 = 0x40;
const MODE_OF_22: u8 = 0x80;
const BLINK_OF_22: u8 = 0xC0;

/// Bit 5 of the voltage byte makes the shared pin a SEG, and not VLCD.
pub(crate) const SHARED_PIN_IS_SEG: u8 = 0x20;

pub(crate) const VOLTAGE: Setting = Setting::new(0, 6, SHARED_PIN_IS_SEG | 0x10);
const BLINK: Setting = Setting::new(6, 2, 0);
const DOUBLE_FRAME_RATE: Setting = Setting::new(8, 1, 0);

/// Whether the pin of `seg` is known to be the one that can be VLCD instead.
#[cfg(feature = "loader")]
pub(crate) fn is_shared(chip: &Facts, seg: u8) -> bool {
    !chip.has_feature(LIKE_THE_22 | LIKE_THE_23) && seg % 20 == 19
}

impl Family for Ht16C2x {
    const ID: FamilyId = FamilyId::Ht16C2x;

    #[inline]
    fn configure(chip: &Facts, settings: Settings, reset: bool) -> impl AsRef<[u8]> {
        let mut codes = Bytes::<10>::new();
        if reset {
            power(chip, settings.after(Setting::OFF.to(1)), &mut codes);
        }
        // The 22 has these in its mode, which goes out with the display switch.
        if !chip.has_feature(LIKE_THE_22) {
            drive(chip, settings, &mut codes);
            frame_rate(settings, &mut codes);
        }
        voltage(chip, settings, &mut codes);
        blink(chip, settings, &mut codes);
        codes
    }

    #[inline]
    fn switch_on(chip: &Facts, settings: Settings) -> impl AsRef<[u8]> {
        let mut codes = Bytes::<2>::new();
        power(chip, settings, &mut codes);
        codes
    }

    fn encode(chip: &Facts, settings: Settings, change: Change) -> impl AsRef<[u8]> {
        let mut codes = Bytes::<2>::new();
        let has_one_mode_byte = chip.has_feature(LIKE_THE_22);
        if change.sets(VOLTAGE) {
            voltage(chip, settings, &mut codes);
        } else if change.sets(BLINK) {
            blink(chip, settings, &mut codes);
        } else if change.sets(Setting::BIAS) && !has_one_mode_byte {
            drive(chip, settings, &mut codes);
        } else if change.sets(DOUBLE_FRAME_RATE) && !has_one_mode_byte {
            frame_rate(settings, &mut codes);
        } else {
            power(chip, settings, &mut codes);
        }
        codes
    }

    #[inline]
    fn layout(chip: &Facts, _: Settings, _: Framing) -> Layout {
        let header = if chip.has_feature(LIKE_THE_22) { 2 } else { 3 };
        Layout::bytes(header, 2).aligned()
    }
}

fn power<const N: usize>(chip: &Facts, settings: Settings, codes: &mut Bytes<N>) {
    let oscillator = u8::from(!settings.is_set(Setting::ASLEEP));
    let switches = oscillator << 1 | u8::from(settings.is_on());
    if chip.has_feature(LIKE_THE_22) {
        let half_bias = u8::from(settings.bias() == Bias::Half);
        codes.push(MODE_OF_22 | settings.get(DOUBLE_FRAME_RATE) << 4 | switches << 2 | half_bias);
    } else {
        codes.push(SYSTEM_MODE);
        codes.push(switches);
    }
}

fn drive<const N: usize>(chip: &Facts, settings: Settings, codes: &mut Bytes<N>) {
    codes.push(DRIVE_MODE);
    codes.push(u8::from(chip.coms() == 8) << 1 | u8::from(settings.bias() == Bias::Quarter));
}

fn frame_rate<const N: usize>(settings: Settings, codes: &mut Bytes<N>) {
    codes.push(FRAME_FREQUENCY);
    codes.push(settings.get(DOUBLE_FRAME_RATE));
}

fn voltage<const N: usize>(chip: &Facts, settings: Settings, codes: &mut Bytes<N>) {
    let value = settings.get(VOLTAGE);
    push_value(chip, VOLTAGE_ADJUSTMENT, VOLTAGE_OF_22, value, codes);
}

fn blink<const N: usize>(chip: &Facts, settings: Settings, codes: &mut Bytes<N>) {
    // The codes run from fast to slow, and `BlinkRate` from slow to fast.
    let value = (4 - settings.get(BLINK)) & 0b11;
    push_value(chip, BLINK_FREQUENCY, BLINK_OF_22, value, codes);
}

fn push_value<const N: usize>(
    chip: &Facts,
    command: u8,
    command_of_22: u8,
    value: u8,
    codes: &mut Bytes<N>,
) {
    if chip.has_feature(LIKE_THE_22) {
        codes.push(command_of_22 | value);
    } else {
        codes.push(command);
        codes.push(value);
    }
}

/// Points the chip at the byte that holds `address`, and returns that byte's first address.
#[inline]
fn push_address<const N: usize>(chip: &Facts, address: u8, frame: &mut Bytes<N>) -> u8 {
    // With eight COMs, SEG0 to SEG3 are COM pins and the RAM starts at SEG4.
    let first = if chip.coms() == 8 { 8 } else { 0 };
    let byte = address.saturating_sub(first) / 2;
    push_value(chip, RAM_ACCESS, 0, byte, frame);
    first + 2 * byte
}

impl I2cFamily for Ht16C2x {
    #[inline]
    fn address(chip: &Facts, _: Settings) -> u8 {
        if chip.has_feature(LIKE_THE_22) {
            0x3F
        } else if chip.has_feature(LIKE_THE_23) {
            0x3E
        } else {
            0x38
        }
    }

    #[inline]
    fn write_frame(chip: &Facts, run: Run<'_>) -> impl AsRef<[u8]> {
        let mut frame = Bytes::<{ 2 + 52 }>::new();
        let mut address = push_address(chip, run.address(), &mut frame);
        while address < run.address() + run.nibbles().len() as u8 {
            frame.push(run.nibble(address) | run.nibble(address + 1) << 4);
            address += 2;
        }
        frame
    }

    #[inline]
    fn longest_command_frame(chip: &Facts) -> usize {
        if chip.has_feature(LIKE_THE_22) { 1 } else { 2 }
    }
}

impl ReadableI2cFamily for Ht16C2x {
    fn read_request(chip: &Facts, address: u8) -> (impl AsRef<[u8]>, u8) {
        let mut frame = Bytes::<2>::new();
        let first = push_address(chip, address, &mut frame);
        (frame, first)
    }

    fn unpack(byte: u8) -> [u8; 2] {
        [byte & 0x0F, byte >> 4]
    }
}

impl BlinkingFamily for Ht16C2x {
    const BLINK: Setting = BLINK;
}

/// The commands of HT16C2x and VK2C2x chips.
impl<C: Chip<Family = Ht16C2x>> Command<C> {
    /// Sets the voltage byte, whose right value depends on the board. The default is `0x30`.
    ///
    /// | Bits | Meaning |
    /// |---|---|
    /// | 7 and 6 | Ignored |
    /// | 5 | The shared pin is a SEG. If this bit is clear, the pin is VLCD. |
    /// | 4 | The internal voltage adjustment is on. |
    /// | 3 to 0 | 0 drives the glass with VDD, and 15 with a little over half of VDD. |
    ///
    /// Use `0x00` if VLCD is tied to VDD, and `0x0F` if there is a resistor between them.
    pub const fn voltage(byte: u8) -> Self {
        Self::new(VOLTAGE.to(byte))
    }

    /// Scans the glass at 160 Hz, or at the default 80 Hz.
    pub const fn double_frame_rate(on: bool) -> Self {
        Self::new(DOUBLE_FRAME_RATE.to(on as u8))
    }
}
