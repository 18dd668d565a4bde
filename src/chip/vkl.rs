//! The I2C protocol of Vinka's VKL chips and ROHM's BU979x.
//!
//! Bit 7 of a command says that another command may follow. Only the address command of a write
//! has it clear, and the rest of that frame is data.

use core::ops::RangeInclusive;

use super::{
    capability::BlinkingFamily,
    command::Command,
    options::{FrameRate, Inversion, Pixels, PowerMode},
};
use crate::protocol::{
    Bias, Bytes, Change, Chip, Facts, Family, FamilyId, Framing, I2cFamily, Layout,
    ReadableI2cFamily, Run, Setting, Settings, reversed,
};

pub(crate) mod chips {
    use super::{Facts, Vkl};

    crate::chip::parts::chips! {
        Vkl;

        /// Vinka VKL060: SEG11 to SEG25, four COMs.
        Vkl060: HasBiasChoice + Readable = Facts::vkl("VKL060", &[11..=25]);

        /// Vinka VKL092Q: 23 of SEG0 to SEG30, four COMs. Which 23 have a pin is unconfirmed, so
        /// all are accepted.
        Vkl092Q: HasBiasChoice + Readable = Facts::vkl("VKL092Q", &[0..=30]);

        /// Vinka VKL144, also A and B: SEG0 to SEG35, four COMs.
        Vkl144, "VKL144A", "VKL144B": HasBiasChoice + Readable = Facts::vkl("VKL144", &[0..=35]);

        /// ROHM BU9792: SEG0 to SEG35, four COMs.
        Bu9792, "BU9792FUV": HasBiasChoice = Facts::vkl("BU9792", &[0..=35]);

        /// ROHM BU9796: SEG0 to SEG19, four COMs.
        Bu9796, "BU9796A": HasBiasChoice = Facts::vkl("BU9796", &[0..=19]);

        /// ROHM BU9797, also BU91797: SEG0 to SEG35, four COMs.
        Bu9797, "BU91797": HasBiasChoice + Readable = Facts::vkl("BU9797", &[0..=35]);
    }
}

/// The I2C protocol of Vinka's VKL chips and ROHM's BU979x.
#[derive(Debug)]
pub enum Vkl {}

impl Facts {
    /// A [`Vkl`] chip. `segs` are the SEG numbers that have a pin, in rising order. A chip with
    /// SEGs past SEG31 has the sixth address bit.
    pub const fn vkl(name: &'static str, segs: &'static [RangeInclusive<u8>]) -> Self {
        let chip = Self::new(name, segs, 4)
            .with_biases(&[Bias::Half, Bias::Third])
            .of_family::<Vkl>();
        chip.with_address_bits(if chip.addresses().end > 32 { 6 } else { 5 })
    }
}

/// The datasheet's 0x7C includes the read/write bit.
const I2C_ADDRESS: u8 = 0x3E;

const MORE_COMMANDS: u8 = 0x80;
const CONTROL: u8 = 0xA0;
const MODE: u8 = 0xC0;
/// Bit 2 is the sixth address bit. Bit 0 stays clear, because it selects an external clock.
const SYSTEM: u8 = 0xE8;
const SOFT_RESET: u8 = SYSTEM | 0b10;
const BLINK_CONTROL: u8 = 0xF0;
const PIXEL_CONTROL: u8 = 0xFC;

const POWER_MODE: Setting = Setting::new(0, 2, PowerMode::Normal as u8);
const INVERSION: Setting = Setting::new(2, 1, 0);
const FRAME_RATE: Setting = Setting::new(3, 2, 0);
const BLINK: Setting = Setting::new(5, 2, 0);
const PIXELS: Setting = Setting::new(7, 2, 0);

impl Family for Vkl {
    const ID: FamilyId = FamilyId::Vkl;

    #[inline]
    fn configure(_: &Facts, settings: Settings, reset: bool) -> impl AsRef<[u8]> {
        [
            if reset { SOFT_RESET } else { SYSTEM },
            control(settings),
            BLINK_CONTROL | settings.get(BLINK),
            PIXEL_CONTROL | settings.get(PIXELS),
        ]
    }

    #[inline]
    fn switch_on(_: &Facts, settings: Settings) -> impl AsRef<[u8]> {
        [mode(settings)]
    }

    fn encode(_: &Facts, settings: Settings, change: Change) -> impl AsRef<[u8]> {
        [if let Some(code) = change.event_code() {
            code
        } else if change.sets(BLINK) {
            BLINK_CONTROL | settings.get(BLINK)
        } else if change.sets(PIXELS) {
            PIXEL_CONTROL | settings.get(PIXELS)
        } else if change.sets(FRAME_RATE) || change.sets(INVERSION) || change.sets(POWER_MODE) {
            control(settings)
        } else {
            mode(settings)
        }]
    }

    #[inline]
    fn layout(chip: &Facts, _: Settings, framing: Framing) -> Layout {
        if has_sixth_address_bit(chip) {
            Layout::bytes(3, 2)
        } else {
            Layout::of(framing)
        }
    }
}

/// On or off, and the bias. Off stops the oscillator too, so it is also sleep.
fn mode(settings: Settings) -> u8 {
    MODE | u8::from(settings.is_on()) << 3 | u8::from(settings.bias() == Bias::Half) << 2
}

fn control(settings: Settings) -> u8 {
    CONTROL
        | settings.get(FRAME_RATE) << 3
        | settings.get(INVERSION) << 2
        | settings.get(POWER_MODE)
}

fn has_sixth_address_bit(chip: &Facts) -> bool {
    chip.address_bits() > 5
}

/// The chip keeps its sixth address bit from frame to frame. Every frame sets it, so that none
/// depends on an earlier one, which may have failed or come before a reset of the MCU.
#[inline]
fn push_address<const N: usize>(chip: &Facts, address: u8, flag: u8, frame: &mut Bytes<N>) {
    if has_sixth_address_bit(chip) {
        frame.push(SYSTEM | (address >> 5 & 1) << 2);
    }
    frame.push(flag | address & 0x1F);
}

impl I2cFamily for Vkl {
    #[inline]
    fn address(_: &Facts, _: Settings) -> u8 {
        I2C_ADDRESS
    }

    #[inline]
    fn write_frame(chip: &Facts, run: Run<'_>) -> impl AsRef<[u8]> {
        let (mut address, count) = (run.address(), run.nibbles().len() as u8);
        let len = chip.addresses_per_chip() as u8;
        // Both nibbles of the last byte are stored, and what follows the last address is unknown.
        let overruns = count % 2 == 1 && address + count == len;
        address -= u8::from(overruns && usize::from(address) > chip.addresses().start);

        let mut frame = Bytes::<{ 2 + 32 }>::new();
        push_address(chip, address, 0, &mut frame);
        for _ in 0..count.div_ceil(2) {
            let second = if address + 1 == len { 0 } else { address + 1 };
            frame.push(reversed(run.nibble(address)) << 4 | reversed(run.nibble(second)));
            address += 2;
        }
        frame
    }
}

impl ReadableI2cFamily for Vkl {
    fn read_request(chip: &Facts, address: u8) -> (impl AsRef<[u8]>, u8) {
        let mut frame = Bytes::<2>::new();
        push_address(chip, address, MORE_COMMANDS, &mut frame);
        (frame, address)
    }

    fn unpack(byte: u8) -> [u8; 2] {
        [reversed(byte >> 4), reversed(byte)]
    }
}

impl BlinkingFamily for Vkl {
    const BLINK: Setting = BLINK;
}

/// The commands of VKL and ROHM chips.
impl<C: Chip<Family = Vkl>> Command<C> {
    /// Turns every segment on or off, whatever the RAM holds.
    pub const fn pixels(pixels: Pixels) -> Self {
        Self::new(PIXELS.to(pixels as u8))
    }

    /// Sets the frame rate.
    pub const fn frame_rate(rate: FrameRate) -> Self {
        Self::new(FRAME_RATE.to(rate as u8))
    }

    /// Sets the inversion.
    pub const fn inversion(inversion: Inversion) -> Self {
        Self::new(INVERSION.to(inversion as u8))
    }

    /// Sets the drive strength.
    pub const fn power_mode(mode: PowerMode) -> Self {
        Self::new(POWER_MODE.to(mode as u8))
    }

    /// Switches the display off and puts every setting but the bias back to its default. The RAM
    /// is kept.
    pub const fn soft_reset() -> Self {
        // The bias belongs to the glass, and goes out again with the next `display_on`.
        Self::new(
            Change::TO_DEFAULTS
                .and(Setting::OFF.to(1))
                .and(Change::event(SOFT_RESET)),
        )
    }
}
