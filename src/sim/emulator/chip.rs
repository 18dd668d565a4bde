//! One emulated chip: its RAM and its settings, and the decoder of its protocol.

use core::time::Duration;

use super::controller::Controller;
use super::ht16c2x::Ht16C2x;
use super::i2c::Target;
use super::line::Line;
use super::memory::Memory;
use super::model::{Family, Model};
use super::pcf8576::Pcf8576;
use super::state::State;
use super::three_wire::ThreeWire;
use super::time::{Nanos, nanos};
use super::violation::Log;
use super::vkl::Vkl;

/// Turns the edges on a chip's pins into commands and RAM writes.
pub(super) trait Decoder: Send {
    /// Takes a change of level. For SDA this is the level of the wire, and for every other line
    /// the level that the host drives.
    fn edge(&mut self, line: Line, high: bool, chip: &mut Chip, log: &mut Log);

    fn pulls_irq_low(&self, _state: &State, _now: Nanos) -> bool {
        false
    }

    /// Called when the host reads DATA.
    fn data_sampled(&self, _log: &mut Log) {}

    /// Forgets the current frame, and what earlier commands left in the decoder.
    fn brown_out(&mut self);

    /// Takes the duty of a chip that was started earlier, for a glass with `coms` COMs.
    #[cfg_attr(not(feature = "cli"), allow(dead_code))]
    fn assume_running(&mut self, _coms: u8, _chip: &mut Chip) {}

    /// Ignores the rest of an I2C frame.
    #[cfg(feature = "cli")]
    fn ignore_frame(&mut self) {}

    fn as_controller(&mut self) -> Option<&mut Controller> {
        None
    }
}

pub(super) fn decoder_for(model: &Model) -> Box<dyn Decoder> {
    match model.family {
        Family::Ht1621 | Family::Ht1622 | Family::Vk0192 => Box::new(ThreeWire::new(model)),
        Family::Vkl | Family::Bu9792 => Box::new(Target::<Vkl>::new(model)),
        Family::Controller => Box::<Controller>::default(),
        Family::Pcf8576 => Box::new(Target::<Pcf8576>::new(model)),
        Family::Ht16C21 | Family::Ht16C22 => Box::new(Target::<Ht16C2x>::new(model)),
    }
}

/// What every chip has, whatever its protocol. A [`Decoder`] acts on it.
pub(super) struct Chip {
    pub(super) model: Model,
    pub(super) memory: Memory,
    pub(super) state: State,
    /// When the blink rate was last changed.
    blinking_since: Nanos,
    /// The chip is holding DATA or SDA low.
    pub(super) pulls_data_low: bool,
    /// The bus clocks that the chip has seen.
    pub(super) clocks: u64,
    pub(super) shares_wires: bool,
    /// Bit n is set if a chip of this family, at this I2C address, has the sub-address n.
    pub(super) cascade: u8,
}

impl Chip {
    /// `bus` lists every chip on the same wires, including this one.
    pub(super) fn new(model: &Model, bus: &[Model]) -> Self {
        let cascade = (bus.iter())
            .filter(|other| (other.family, other.i2c_address) == (model.family, model.i2c_address))
            .fold(0, |mask, other| mask | 1 << other.sub_address);
        Self {
            model: model.clone(),
            memory: Memory::new(model),
            state: State::at_power_up(model),
            blinking_since: 0,
            pulls_data_low: false,
            clocks: 0,
            shares_wires: bus.len() > 1,
            cascade,
        }
    }

    pub(super) fn brown_out(&mut self) {
        self.memory.power_up();
        (self.state, self.pulls_data_low) = (State::at_power_up(&self.model), false);
    }

    /// Returns the rate in words. A new rate starts with the lit half of its period. The same rate
    /// again changes nothing.
    pub(super) fn set_blink(&mut self, period_millis: Option<u64>, now: Nanos) -> &'static str {
        let period = period_millis.map(Duration::from_millis);
        if period != self.state.blink_period {
            (self.state.blink_period, self.blinking_since) = (period, now);
        }
        match period_millis {
            None => "off",
            Some(500) => "2 Hz",
            Some(1_000) => "1 Hz",
            Some(_) => "0.5 Hz",
        }
    }

    /// Whether the glass shows an electrode at the time `now`. With no time, a blinking display
    /// is taken in the first half of its period.
    fn is_lit(&self, seg: usize, com: u8, now: Option<Nanos>) -> bool {
        let state = self.state;
        let in_second_half = (state.blink_period.map(nanos).zip(now))
            .is_some_and(|(period, now)| (now - self.blinking_since) % period >= period / 2);
        // With three or four COMs there is no second bank, and the chip blinks as usual.
        let shows_other_bank = in_second_half && state.alternates_banks && state.coms <= 2;
        let is_blanked = state.all_off || (in_second_half && !shows_other_bank);
        let is_driven = state.is_driving()
            && com < state.coms
            && self.memory.has_seg(seg)
            && !self.is_vlcd_pin(seg);
        is_driven && !is_blanked && (state.all_on || self.memory.is_set(seg, com, shows_other_bank))
    }

    /// Bit 5 of the voltage byte chooses between SEG and VLCD on the pin that they share.
    fn is_vlcd_pin(&self, seg: usize) -> bool {
        self.model.vlcd_seg.map(usize::from) == Some(seg)
            && self.state.voltage_byte.is_some_and(|byte| byte & 0x20 == 0)
    }
}

/// [`Chip::is_lit`] for several chips, whose SEG numbers run on from one to the next.
pub(super) fn is_lit(chips: &[Chip], seg: u8, com: u8, now: Option<Nanos>) -> bool {
    let mut seg = usize::from(seg);
    for chip in chips {
        match seg.checked_sub(chip.model.seg_span()) {
            Some(beyond) => seg = beyond,
            None => return chip.is_lit(seg, com, now),
        }
    }
    false
}

pub(super) fn ram_of(chips: &[Chip]) -> Vec<u8> {
    chips.iter().flat_map(|chip| chip.memory.image()).collect()
}

/// The settings of the first chip that is not showing anything, or else of the first chip.
pub(super) fn state_of(chips: &[Chip]) -> State {
    let blank = chips.iter().find(|chip| !chip.state.is_driving());
    blank.unwrap_or(&chips[0]).state
}
