//! The I2C protocol of NXP's PCF8576 family.
//!
//! Every chip at an address obeys every command, but only the one with the selected sub-address
//! stores data. A write that reaches the last SEG selects the next sub-address, so every write
//! starts by selecting its own again.

use core::ops::RangeInclusive;

use super::{
    capability::{BlinkingFamily, HasDutyCommand, HasLowPowerMode},
    command::Command,
    options::{Sa0, SubAddress},
};
use crate::protocol::{
    Bias, Bytes, Change, Chip, Duty, Facts, Family, FamilyId, Framing, I2cFamily, Layout, Run,
    Setting, Settings, reversed,
};

pub(crate) mod chips {
    use super::{Facts, HAS_CONTROL_BYTES, Nxp, STARTS_AT_0X3E};

    crate::chip::parts::chips! {
        Nxp;

        /// NXP PCF8562: SEG0 to SEG31, one to four COMs.
        Pcf8562: HasBiasChoice = Facts::nxp("PCF8562", &[0..=31]);

        /// NXP PCF8566: SEG0 to SEG23, one to four COMs. Its I2C address is 0x3E or 0x3F.
        Pcf8566: HasBiasChoice + HasLowPowerMode =
            Facts::nxp("PCF8566", &[0..=23]).with_feature(STARTS_AT_0X3E);

        /// NXP PCF8576: SEG0 to SEG39, one to four COMs. Its I2C clock is 100 kHz at most.
        Pcf8576, "PCF8576T": HasBiasChoice + HasLowPowerMode = Facts::nxp("PCF8576", &[0..=39]);

        /// NXP PCF8576C: SEG0 to SEG39, one to four COMs. Its I2C clock is 100 kHz at most.
        Pcf8576C: HasBiasChoice + HasLowPowerMode = Facts::nxp("PCF8576C", &[0..=39]);

        /// NXP PCF8576D: SEG0 to SEG39, one to four COMs.
        Pcf8576D: HasBiasChoice = Facts::nxp("PCF8576D", &[0..=39]);

        /// NXP PCF85134: SEG0 to SEG59, one to four COMs.
        Pcf85134: HasBiasChoice = Facts::nxp("PCF85134", &[0..=59]).with_feature(HAS_CONTROL_BYTES);

        /// NXP PCF85176, also PCA85176: SEG0 to SEG39, one to four COMs.
        Pcf85176, "PCA85176": HasBiasChoice = Facts::nxp("PCF85176", &[0..=39]);
    }
}

/// The I2C protocol of NXP's PCF8576 family.
#[derive(Debug)]
pub enum Nxp {}

// The bits of `Facts::features`.
const STARTS_AT_0X3E: u8 = 1 << 0;
/// A control byte says what follows it, in place of a continuation bit in each command.
const HAS_CONTROL_BYTES: u8 = 1 << 1;

impl Facts {
    /// An [`Nxp`] chip with the PCF8576's commands, at I2C address 0x38 or 0x39. `segs` are the SEG
    /// numbers that have a pin, in rising order. The last must be the last SEG of the chip's RAM.
    pub const fn nxp(name: &'static str, segs: &'static [RangeInclusive<u8>]) -> Self {
        Self::new(name, segs, 4)
            .with_biases(&[Bias::Half, Bias::Third])
            .with_static_drive()
            .of_family::<Nxp>()
            .with_address_bits(6)
    }
}

const MODE: u8 = 0x40;
const DEVICE_SELECT: u8 = 0x60;
const BLINK_SELECT: u8 = 0x70;
const BANK_SELECT: u8 = 0x78;
/// In a command, this bit says that another command follows. A chip with control bytes has no such
/// bit: all its commands but the pointer have bit 7 set.
const MORE_COMMANDS: u8 = 0x80;

// Control bytes.
const ONLY_COMMANDS_FOLLOW: u8 = 0x00;
const ONE_COMMAND_FOLLOWS: u8 = 0x80;
const ONLY_DATA_FOLLOWS: u8 = 0x40;

const BLINK: Setting = Setting::new(0, 2, 0);
const LOW_POWER: Setting = Setting::new(2, 1, 0);
pub(crate) const SA0: Setting = Setting::new(3, 1, 0);
pub(crate) const SUB_ADDRESS: Setting = Setting::new(4, 3, 0);
/// A cascade's start-up has not yet reached all its chips. The mode has the display switch in it,
/// so any other setting would otherwise switch on a part of the glass.
pub(crate) const HELD_OFF: Setting = Setting::new(7, 1, 0);

impl Family for Nxp {
    const ID: FamilyId = FamilyId::Nxp;

    /// The duty decides where a data byte goes, so the mode is needed before the RAM too.
    #[inline]
    fn configure(chip: &Facts, settings: Settings, reset: bool) -> impl AsRef<[u8]> {
        let mut codes = Bytes::<6>::new();
        push_command(
            chip,
            mode(settings, may_show(settings) && !reset),
            &mut codes,
        );
        push_command(chip, blink(settings), &mut codes);
        push_command(chip, BANK_SELECT, &mut codes);
        codes
    }

    #[inline]
    fn switch_on(chip: &Facts, settings: Settings) -> impl AsRef<[u8]> {
        let mut codes = Bytes::<2>::new();
        push_command(chip, mode(settings, settings.is_on()), &mut codes);
        codes
    }

    fn encode(chip: &Facts, settings: Settings, change: Change) -> impl AsRef<[u8]> {
        let mut codes = Bytes::<2>::new();
        if change.sets(BLINK) {
            push_command(chip, blink(settings), &mut codes);
        } else if !change.sets(SA0) && !change.sets(SUB_ADDRESS) {
            push_command(chip, mode(settings, may_show(settings)), &mut codes);
        }
        codes
    }

    #[inline]
    fn layout(chip: &Facts, settings: Settings, _: Framing) -> Layout {
        // The I2C address, the sub-address and the pointer, and perhaps three control bytes.
        let header = if chip.has_feature(HAS_CONTROL_BYTES) {
            6
        } else {
            3
        };
        let segs = chip.addresses_per_chip() as u8;
        match settings.duty() {
            Duty::Third => Layout::three_coms(header),
            duty => {
                let per_byte = segs_per_byte(duty);
                let layout = Layout::bytes(header, per_byte);
                // A frame must not run past the last SEG, and 60 SEGs are not whole bytes.
                if segs.is_multiple_of(8) {
                    layout
                } else {
                    layout.at_most(segs & !(per_byte - 1))
                }
            }
        }
    }
}

/// Appends a command that is the last of its frame. The datasheets mark the last command, so each
/// gets a frame of its own.
fn push_command<const N: usize>(chip: &Facts, code: u8, codes: &mut Bytes<N>) {
    if chip.has_feature(HAS_CONTROL_BYTES) {
        codes.push(ONLY_COMMANDS_FOLLOW);
        codes.push(MORE_COMMANDS | code);
    } else {
        codes.push(code);
    }
}

fn may_show(settings: Settings) -> bool {
    settings.is_on() && !settings.is_set(HELD_OFF)
}

fn mode(settings: Settings, is_on: bool) -> u8 {
    MODE | settings.get(LOW_POWER) << 4
        | u8::from(is_on) << 3
        | u8::from(settings.bias() == Bias::Half) << 2
        | coms(settings.duty()) & 0b11
}

/// The codes run from fast to slow, and `BlinkRate` from slow to fast.
fn blink(settings: Settings) -> u8 {
    BLINK_SELECT | (4 - settings.get(BLINK)) & 0b11
}

const fn coms(duty: Duty) -> u8 {
    match duty {
        Duty::Static => 1,
        Duty::Half => 2,
        Duty::Third => 3,
        Duty::Quarter => 4,
    }
}

const fn segs_per_byte(duty: Duty) -> u8 {
    match duty {
        Duty::Static => 8,
        Duty::Half => 4,
        Duty::Third => 3,
        Duty::Quarter => 2,
    }
}

/// The data byte for the SEGs from `seg` on. With three COMs, it has no room for the third SEG's COM2.
fn data_byte(run: Run<'_>, mut seg: u8) -> u8 {
    let coms = coms(run.target().settings().duty());
    // The leading one marks how many bits follow it. Counting them would link a division.
    let mut bits = 1_u32;
    while bits >> 8 == 0 {
        bits = bits << coms | u32::from(reversed(run.nibble(seg)) >> (4 - coms));
        seg += 1;
    }
    (bits >> u8::from(coms == 3)) as u8
}

impl I2cFamily for Nxp {
    #[inline]
    fn address(chip: &Facts, settings: Settings) -> u8 {
        let lowest = if chip.has_feature(STARTS_AT_0X3E) {
            0x3E
        } else {
            0x38
        };
        lowest | settings.get(SA0)
    }

    #[inline]
    fn write_frame(chip: &Facts, run: Run<'_>) -> impl AsRef<[u8]> {
        let settings = run.target().settings();
        let step = segs_per_byte(settings.duty());
        let (mut start, mut len) = (run.address(), run.nibbles().len() as u8);
        // With three COMs, the planner has already placed every byte. Otherwise the step is a power
        // of two, and a frame that would run past the last SEG starts earlier.
        if settings.duty() != Duty::Third {
            len = (len + step - 1) & !(step - 1);
            start = start.min((chip.addresses_per_chip() as u8).saturating_sub(len));
        }
        let place_in_cascade = if chip.is_cascade() {
            run.target().chip()
        } else {
            0
        };
        let sub_address = (settings.get(SUB_ADDRESS) + place_in_cascade) & 0b111;

        let mut frame = Bytes::<{ 5 + 32 }>::new();
        let select = MORE_COMMANDS | DEVICE_SELECT | sub_address;
        if chip.has_feature(HAS_CONTROL_BYTES) {
            for byte in [
                ONE_COMMAND_FOLLOWS,
                select,
                ONE_COMMAND_FOLLOWS,
                start,
                ONLY_DATA_FOLLOWS,
            ] {
                frame.push(byte);
            }
        } else {
            frame.push(select);
            frame.push(start);
        }
        let mut seg = start;
        while seg < start + len {
            frame.push(data_byte(run, seg));
            seg += step;
        }
        frame
    }

    #[inline]
    fn longest_command_frame(chip: &Facts) -> usize {
        1 + usize::from(chip.has_feature(HAS_CONTROL_BYTES))
    }

    /// Only a byte that runs past the end reaches the last SEG's COM2. By the time of the
    /// acknowledge, the chip has handed over to the next sub-address, which may have no chip.
    /// The byte one SEG earlier ends exactly on the last SEG.
    #[inline]
    fn presence_check<'a>(chip: &Facts, run: Run<'a>) -> Option<Run<'a>> {
        let overruns = run.target().settings().duty() == Duty::Third
            && usize::from(run.address()) + 2 == chip.addresses_per_chip();
        overruns.then(|| run.moved_to(run.address().saturating_sub(1)))
    }
}

impl BlinkingFamily for Nxp {
    const BLINK: Setting = BLINK;
}

impl<C: Chip<Family = Nxp>> HasDutyCommand<Nxp> for C {}

/// The commands of NXP chips.
impl<C: Chip<Family = Nxp>> Command<C> {
    /// Says how the SA0 pin is wired, which sets the I2C address. It sends nothing, so
    /// [`preset`](crate::driver::Driver::preset) it before `init`.
    pub const fn sa0(level: Sa0) -> Self {
        Self::new(SA0.to(level as u8))
    }

    /// Says how the pins A0 to A2 are wired. In a [`Cascade`](crate::chip::Cascade), this is the
    /// first chip's number. It sends nothing, so [`preset`](crate::driver::Driver::preset) it
    /// before `init`.
    pub const fn sub_address(number: SubAddress) -> Self {
        Self::new(SUB_ADDRESS.to(number as u8))
    }

    /// Switches the power-saving mode on or off. In that mode the chip may stretch the I2C clock.
    pub const fn low_power(on: bool) -> Self
    where
        C: HasLowPowerMode,
    {
        Self::new(LOW_POWER.to(on as u8))
    }
}
