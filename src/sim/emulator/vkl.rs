//! The protocol of the Vinka VKL chips and of ROHM's BU979x.

use super::chip::Chip;
use super::i2c::Protocol;
use super::model::{Family, Model};
use super::state::{Oscillator, State, on_or_off};
use super::violation::{Detail, Log, ViolationKind as Kind};

/// Bit 7 of a command: another command follows. If it is clear, the rest of the frame is data.
const CONTINUATION: u8 = 0x80;

#[derive(Debug, Default)]
pub(super) struct Vkl {
    /// Bit 5 of the address. ICSET sets it, and it counts at every ADSET from then on.
    high_address: usize,
    in_data: bool,
    has_address: bool,
    /// The last byte was an ADSET with the continuation bit set.
    ended_with_address: bool,
    /// The frame so far has the only documented form of a read.
    is_documented_read: bool,
}

impl Vkl {
    fn set_address(&mut self, byte: u8, chip: &mut Chip, log: &mut Log) {
        let address = self.high_address | usize::from(byte & 0x1F);
        log.describe_command(byte, format_args!("ADSET {address}"));
        chip.memory.seek(address, log);
        if chip.model.follows_rohm_datasheet && address >= chip.memory.addresses() {
            chip.memory.seek(0, log);
        }
        self.has_address = true;
        self.ended_with_address = byte & CONTINUATION != 0;
    }

    fn execute(&mut self, byte: u8, chip: &mut Chip, log: &mut Log) {
        let bit = |n: u8| byte >> n & 1 == 1;
        let state = &mut chip.state;
        match byte | CONTINUATION {
            0x80..=0x9F => self.set_address(byte, chip, log),
            0xA0..=0xBF => {
                let hertz = [80, 71, 64, 53][usize::from(byte >> 3 & 3)];
                (state.frame_hz, state.frame_inversion) = (Some(hertz), bit(2));
                state.power_mode = Some(byte & 3);
                let inversion = if bit(2) { "frame" } else { "line" };
                let power = ["LP1", "LP2", "normal", "high"][usize::from(byte & 3)];
                let text = format_args!("DISCTL {hertz} Hz, {inversion} inversion, power {power}");
                log.describe_command(byte, text);
            }
            0xC0..=0xDF => {
                if bit(3) && !state.display_on {
                    chip.memory.require_all_written(log);
                }
                let (switch, divisor) = (on_or_off(bit(3)), if bit(2) { 2 } else { 3 });
                (state.display_on, state.bias_divisor) = (bit(3), Some(divisor));
                let text = format_args!("MODE SET display {switch}, 1/{divisor} bias");
                log.describe_command(byte, text);
            }
            0xE8..=0xEB => self.set_system(byte, chip, log),
            0xEC..=0xEF if chip.model.family == Family::Bu9792 => {
                self.set_system(byte, chip, log);
            }
            0xF0..=0xF3 => {
                let millis = [None, Some(2_000), Some(1_000), Some(500)][usize::from(byte & 3)];
                let rate = chip.set_blink(millis, log.now);
                log.describe_command(byte, format_args!("BLKCTL blink {rate}"));
            }
            0xFC..=0xFF => {
                (state.all_on, state.all_off) = (bit(1) && !bit(0), bit(0));
                let pixels = ["normal", "all off", "all on", "all off"][usize::from(byte & 3)];
                log.describe_command(byte, format_args!("APCTL {pixels}"));
            }
            _ => log.report_unknown_command(byte),
        }
    }

    /// ICSET: the soft reset, the clock, and bit 5 of the address.
    fn set_system(&mut self, byte: u8, chip: &mut Chip, log: &mut Log) {
        let (external_clock, resets, is_high) = (byte & 1 != 0, byte & 2 != 0, byte & 4 != 0);
        if resets {
            log.describe_command(byte, format_args!("ICSET soft reset"));
            (chip.state, self.high_address) = (State::at_power_up(&chip.model), 0);
            chip.memory.notice_start_up();
            chip.memory.seek(0, log);
            if chip.model.follows_rohm_datasheet {
                return;
            }
        } else {
            let clock = if external_clock {
                "external"
            } else {
                "internal"
            };
            let addresses = if is_high { ", addresses from 32" } else { "" };
            log.describe_command(byte, format_args!("ICSET {clock} clock{addresses}"));
        }
        self.high_address = if is_high { 32 } else { 0 };
        // No external clock is connected, so selecting one stops the chip.
        let state = &mut chip.state;
        (state.asleep, state.oscillator) = (external_clock, Oscillator::Rc);
        if external_clock {
            state.oscillator = Oscillator::External;
            log.report(Kind::MissingPin, Detail::Code(byte));
        }
    }
}

impl Protocol for Vkl {
    fn start(&mut self, repeated: bool, chip: &mut Chip) {
        self.is_documented_read = repeated && self.ended_with_address;
        (self.in_data, self.has_address, self.ended_with_address) = (false, false, false);
        chip.memory.drop_partial_nibble();
    }

    fn accepts_read(&self, model: &Model) -> bool {
        self.is_documented_read || !model.strict_read_frame
    }

    fn write_bit(&mut self, _position: u8, level: bool, chip: &mut Chip) {
        if self.in_data {
            chip.memory.write_bit(level);
        }
    }

    fn write_byte(&mut self, byte: u8, chip: &mut Chip, log: &mut Log) -> bool {
        self.ended_with_address = false;
        if !self.in_data {
            self.execute(byte, chip, log);
            self.in_data = byte & CONTINUATION == 0;
        } else if !self.has_address {
            log.report(Kind::DataWithoutAddress, Detail::None);
        }
        true
    }

    fn read_bit(&mut self, _position: u8, chip: &mut Chip) -> bool {
        chip.memory.read_bit()
    }
}
