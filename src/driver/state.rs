//! The driver without its I/O: what the blocking and the async methods share.

use core::{marker::PhantomData, ops::Range};

use super::{Command, error::RamError, outcome::Outcome};
use crate::{
    chip::nxp::HELD_OFF,
    protocol::{Bytes, Change, Chip, Facts, Family, Framing, Run, Setting, Settings, facts},
    ram::cover,
};

const COMMANDS_PER_FRAME: usize = 15;
/// Fifteen three-wire commands of four bytes each.
const CODES_PER_FRAME: usize = 60;

/// Why every setting and all RAM are sent.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Start {
    /// The chip may have just been powered up, and the glass may be blanked.
    Init,
    /// The chip may have just come out of a brown-out, and the glass must not be blanked.
    Recover,
    /// The chip is running.
    TakeOver,
}

/// The chip `C` on the bus `B`.
///
/// It keeps no copy of the RAM, but it remembers the settings, even those whose frame failed, and
/// [`init`](Self::init) and [`recover`](Self::recover) send them all.
///
/// # Examples
///
/// ```
/// use eg_segment_lcd::{bus::BitBang, chip::Ht1621, driver::{Command, Driver, Tone}};
/// # use eg_segment_lcd::sim::{Emulator, Model};
/// # let chip = Emulator::new(Model::named("HT1621").unwrap());
/// # let (cs, wr, data, delay) = (chip.cs(), chip.wr(), chip.data(), chip.delay());
///
/// let mut driver = Driver::new(Ht1621, BitBang::new(cs, wr, data, delay));
/// let mut ram = [0; 32];
/// driver.init(&ram)?;
///
/// ram[4] = 0b0101; // SEG4: COM0 and COM2
/// driver.write(&ram, 4..5)?;
/// driver.send(&[Command::buzzer_on(Tone::Khz2), Command::display_off()])?;
/// # assert_eq!(chip.ram(), ram);
/// # Ok::<(), Box<dyn core::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct Driver<C, B> {
    pub(crate) bus: B,
    pub(crate) settings: Settings,
    /// The address at which a display's step-wise recovery goes on. Here it takes no extra word.
    pub(crate) recovery_cursor: u8,
    /// It was told to switch the display on or off, to sleep or to wake.
    pub(crate) was_switched: bool,
    chip: PhantomData<C>,
}

impl<C: Chip, B> Driver<C, B> {
    /// Creates a driver. This sends nothing, and can initialize a `static`.
    pub const fn new(chip: C, bus: B) -> Self {
        // Only the type matters, and a `const fn` cannot drop a generic value.
        core::mem::forget(chip);
        Self::with_presets(bus, Change::NONE)
    }

    pub(crate) const fn with_presets(bus: B, presets: Change) -> Self {
        const { facts::check::<C>() }
        Self {
            bus,
            settings: Settings::DEFAULT.after(presets),
            recovery_cursor: 0,
            was_switched: false,
            chip: PhantomData,
        }
    }

    /// Remembers a setting without sending it, so that [`init`](Self::init) applies it before the
    /// display goes on. Off and sleep cannot be preset: `init` always switches the display on.
    pub const fn preset(&mut self, command: Command<C>) {
        self.settings = self.settings.after(command.change);
        self.was_switched |=
            command.change.sets(Setting::OFF) || command.change.sets(Setting::ASLEEP);
    }

    /// Gives back the bus, and leaves the chip as it is.
    pub fn release(self) -> B {
        self.bus
    }

    /// The command bytes to send before the RAM, and those to send after it.
    #[inline]
    pub(crate) fn configuration(
        &mut self,
        chip: &'static Facts,
        start: Start,
    ) -> (impl AsRef<[u8]> + use<C, B>, impl AsRef<[u8]> + use<C, B>) {
        if start == Start::Init {
            let switch_on = Setting::OFF.to(0).and(Setting::ASLEEP.to(0));
            self.preset(Command::new(switch_on));
            if chip.is_cascade() {
                self.settings = self.settings.after(HELD_OFF.to(1));
            }
        }
        (
            C::Family::configure(chip, self.settings, start == Start::Init),
            C::Family::switch_on(chip, self.settings),
        )
    }

    /// The result of a start-up or a recovery that ended with the command bytes `after`.
    pub(crate) fn conclude<E>(
        &mut self,
        chip: &Facts,
        after: &[u8],
        outcome: Outcome<E>,
    ) -> Result<(), E> {
        outcome.into_result()?;
        if chip.is_cascade() && !after.is_empty() {
            self.settings = self.settings.after(HELD_OFF.to(0));
        }
        Ok(())
    }

    /// Remembers all `commands`, and yields their frames.
    pub(super) fn frames<'a>(
        &mut self,
        mut commands: &'a [Command<C>],
    ) -> impl Iterator<Item = Bytes<CODES_PER_FRAME>> + use<'a, C, B> {
        let mut settings = self.settings;
        commands.iter().for_each(|&command| self.preset(command));
        core::iter::from_fn(move || {
            commands.first()?;
            let mut frame = Bytes::new();
            for _ in 0..COMMANDS_PER_FRAME {
                let [command, rest @ ..] = commands else {
                    break;
                };
                let after = settings.after(command.change);
                let codes = C::Family::encode(&C::FACTS, after, command.change);
                let len = frame.as_ref().len();
                if len > 0 && len + codes.as_ref().len() > CODES_PER_FRAME {
                    break;
                }
                codes.as_ref().iter().for_each(|&code| frame.push(code));
                (settings, commands) = (after, rest);
            }
            Some(frame)
        })
    }

    /// The runs that write `addresses` of `ram`.
    #[inline]
    pub(super) fn runs<'a>(
        &self,
        framing: Framing,
        ram: &'a C::Ram,
        addresses: Range<usize>,
    ) -> impl Iterator<Item = Run<'a>> + use<'a, C, B> {
        let settings = self.settings;
        let layout = C::Family::layout(&C::FACTS, settings, framing);
        let runs = cover(layout, &C::FACTS, addresses);
        runs.map(move |run| Run::new(&C::FACTS, settings, ram.as_ref(), run))
    }

    /// Each block of addresses that have pins.
    pub(super) fn blocks() -> impl Iterator<Item = Range<usize>> {
        let nibbles = C::FACTS.nibbles_per_seg();
        let segs = C::FACTS.segs().iter();
        segs.map(move |segs| {
            usize::from(*segs.start()) * nibbles..(usize::from(*segs.end()) + 1) * nibbles
        })
    }

    /// Whether there is anything to do at `addresses`.
    pub(super) fn has_work<E>(addresses: &Range<usize>) -> Result<bool, RamError<E>> {
        if addresses.start > addresses.end || addresses.end > C::FACTS.addresses().end {
            return Err(RamError::OutOfRange);
        }
        Ok(!addresses.is_empty())
    }
}

/// Stops the compilation unless a bus that reaches `chips` chips suits `C`.
pub(crate) const fn check_bus<C: Chip>(chips: usize) {
    assert!(
        chips == C::FACTS.buses() as usize,
        "the bus must reach as many chips as the glass has: `Several` chips take `bus::SharedPins` \
         with a CS pin for each, or a tuple or an array with a bus for each"
    );
}
