//! What the VKL commands do.

use core::time::Duration;

use crate::sim::emulator::memory::Memory;
use crate::sim::emulator::model::Family;
use crate::sim::emulator::state::{Oscillator, State};
use crate::sim::emulator::time::{Nanos, nanos};
use crate::sim::emulator::violation::{Detail, Log, ViolationKind as Kind};

#[derive(Debug)]
pub(super) struct Registers {
    pub(super) state: State,
    blinking_since: Nanos,
}

impl Registers {
    pub(super) fn new() -> Self {
        Self {
            state: State::at_power_up(Family::Vkl),
            blinking_since: 0,
        }
    }

    /// A blink starts with its lit half.
    pub(super) fn is_blinked_dark(&self, now: Nanos) -> bool {
        let period = self.state.blink_period.map(nanos);
        period.is_some_and(|period| (now - self.blinking_since) % period >= period / 2)
    }

    /// Takes any command but the address. Bit 7 belongs to the frame and is ignored.
    pub(super) fn execute(&mut self, byte: u8, memory: &mut Memory, log: &mut Log) {
        let bit = |n: u8| byte >> n & 1 == 1;
        let state = &mut self.state;
        match byte | 0x80 {
            0xA0..=0xBF => {
                state.frame_hz = Some([80, 71, 64, 53][usize::from(byte >> 3 & 3)]);
                state.frame_inversion = bit(2);
                state.power_mode = Some(byte & 3);
            }
            0xC0..=0xDF => {
                if bit(3) && !state.display_on {
                    memory.require_all_written(log);
                }
                state.display_on = bit(3);
                state.bias_divisor = Some(if bit(2) { 2 } else { 3 });
            }
            0xE8..=0xEB => {
                if bit(1) {
                    *state = State::at_power_up(Family::Vkl);
                    memory.seek(0, log);
                }
                // There is no pin for an external clock, so selecting one stops the chip.
                state.asleep = bit(0);
                state.oscillator = Oscillator::Rc;
                if bit(0) {
                    state.oscillator = Oscillator::External;
                    log.report(Kind::MissingPin, Detail::Code(byte));
                }
            }
            0xF0..=0xF3 => {
                let millis = [None, Some(2_000), Some(1_000), Some(500)][usize::from(byte & 3)];
                let period = millis.map(Duration::from_millis);
                if period != state.blink_period {
                    (state.blink_period, self.blinking_since) = (period, log.now);
                }
            }
            0xFC..=0xFF => (state.all_on, state.all_off) = (bit(1) && !bit(0), bit(0)),
            _ => log.report(Kind::UnknownCommand, Detail::Code(byte)),
        }
    }
}
