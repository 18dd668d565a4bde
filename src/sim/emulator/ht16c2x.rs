//! The protocols of Holtek's HT16C21, 22 and 23, which Vinka's VK2C21, 22 and 23 share.

use super::chip::Chip;
use super::i2c::Protocol;
use super::memory::Mapping;
use super::model::Family;
use super::state::on_or_off;
use super::violation::{Detail, Log, ViolationKind as Kind};

const BLINK_MILLIS: [Option<u64>; 4] = [None, Some(500), Some(1_000), Some(2_000)];

/// What the next byte of a frame is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Phase {
    #[default]
    Command,
    /// The value for this command, on the chips whose commands have two bytes.
    Value(u8),
    Data,
    /// The frame has had its one command.
    Done,
}

#[derive(Debug, Default)]
pub(super) struct Ht16C2x {
    phase: Phase,
    /// The address of a byte. Its low nibble comes first in the storage.
    pointer: usize,
}

impl Ht16C2x {
    /// Executes a command of the HT16C21 or HT16C23.
    fn execute_pair(&mut self, code: u8, value: u8, chip: &mut Chip, log: &mut Log) -> Phase {
        let bit = |n: u8| value >> n & 1 == 1;
        let bytes = format_args!("({code:02X} {value:02X})");
        match code {
            0x80 => {
                log.describe(format_args!("RAM ADDRESS {value} {bytes}"));
                return self.seek(value, chip, log);
            }
            0x82 => {
                let (coms, divisor) = (if bit(1) { 8 } else { 4 }, if bit(0) { 4 } else { 3 });
                log.describe(format_args!(
                    "DRIVE MODE {coms} COMs, 1/{divisor} bias {bytes}"
                ));
                chip.state.bias_divisor = Some(divisor);
                self.assume_duty(coms, chip);
            }
            0x84 => {
                let (oscillator, display) = (on_or_off(bit(1)), on_or_off(bit(0)));
                let text = format_args!("oscillator {oscillator}, display {display}");
                log.describe(format_args!("SYSTEM MODE {text} {bytes}"));
                set_power(bit(1), bit(0), chip, log);
            }
            0x86 => {
                let hertz = set_frame_rate(bit(0), chip);
                log.describe(format_args!("FRAME RATE {hertz} Hz {bytes}"));
            }
            0x88 => {
                let rate = chip.set_blink(BLINK_MILLIS[usize::from(value & 3)], log.now);
                log.describe(format_args!("BLINK {rate} {bytes}"));
            }
            _ => {
                chip.state.voltage_byte = Some(value & 0x3F);
                log.describe(format_args!("VOLTAGE {:#04X} {bytes}", value & 0x3F));
            }
        }
        Phase::Done
    }

    /// Executes a command of the HT16C22.
    fn execute_byte(&mut self, byte: u8, chip: &mut Chip, log: &mut Log) -> Phase {
        let bit = |n: u8| byte >> n & 1 == 1;
        match byte {
            0x00..=0x3F => {
                log.describe_command(byte, format_args!("RAM ADDRESS {byte}"));
                return self.seek(byte, chip, log);
            }
            0x40..=0x7F => {
                chip.state.voltage_byte = Some(byte & 0x3F);
                log.describe_command(byte, format_args!("VOLTAGE {:#04X}", byte & 0x3F));
            }
            0x80..=0x9F => {
                let (hertz, divisor) = (set_frame_rate(bit(4), chip), if bit(0) { 2 } else { 3 });
                chip.state.bias_divisor = Some(divisor);
                let (oscillator, display) = (on_or_off(bit(3)), on_or_off(bit(2)));
                let power = format_args!("oscillator {oscillator}, display {display}");
                let text = format_args!("MODE SET {power}, {hertz} Hz, 1/{divisor} bias");
                log.describe_command(byte, text);
                set_power(bit(3), bit(2), chip, log);
            }
            0xC0..=0xC3 => {
                let rate = chip.set_blink(BLINK_MILLIS[usize::from(byte & 3)], log.now);
                log.describe_command(byte, format_args!("BLINK {rate}"));
            }
            _ => log.report_unknown_command(byte),
        }
        Phase::Done
    }

    fn seek(&mut self, address: u8, chip: &Chip, log: &mut Log) -> Phase {
        self.pointer = address.into();
        if self.pointer >= byte_count(chip) {
            log.report(Kind::AddressPastRam, Detail::Address(self.pointer));
        }
        Phase::Data
    }

    /// The stored nibble and the bit in it, for a position on the wire.
    fn locate(&self, position: u8) -> (usize, u8) {
        let bit = 7 - position;
        (2 * self.pointer + usize::from(bit / 4), bit % 4)
    }

    fn store_bit(&self, position: u8, level: bool, chip: &mut Chip) {
        let (index, bit) = self.locate(position);
        chip.memory.store(index, bit, level);
    }

    fn step(&mut self, chip: &Chip) {
        self.pointer += 1;
        if chip.model.wraps && self.pointer == byte_count(chip) {
            self.pointer = 0;
        }
    }
}

fn set_power(oscillator: bool, display: bool, chip: &mut Chip, log: &mut Log) {
    if oscillator && display && !chip.state.is_driving() {
        chip.memory.require_all_written(log);
    }
    (chip.state.asleep, chip.state.display_on) = (!oscillator, oscillator && display);
}

fn set_frame_rate(is_fast: bool, chip: &mut Chip) -> u8 {
    *chip.state.frame_hz.insert(if is_fast { 160 } else { 80 })
}

fn byte_count(chip: &Chip) -> usize {
    chip.memory.nibbles_in_use().div_ceil(2)
}

impl Protocol for Ht16C2x {
    fn start(&mut self, _repeated: bool, _chip: &mut Chip) {
        self.phase = Phase::Command;
    }

    fn write_bit(&mut self, position: u8, level: bool, chip: &mut Chip) {
        if self.phase == Phase::Data {
            chip.memory.bits_received += 1;
            if chip.model.latches_fragments {
                self.store_bit(position, level, chip);
            }
        }
    }

    fn write_byte(&mut self, byte: u8, chip: &mut Chip, log: &mut Log) -> bool {
        self.phase = match (self.phase, byte) {
            (Phase::Command, _) if chip.model.family == Family::Ht16C22 => {
                self.execute_byte(byte, chip, log)
            }
            (Phase::Command, 0x80 | 0x82 | 0x84 | 0x86 | 0x88 | 0x8A) => Phase::Value(byte),
            (Phase::Command, _) => {
                log.report_unknown_command(byte);
                Phase::Done
            }
            (Phase::Value(code), _) => self.execute_pair(code, byte, chip, log),
            (Phase::Data, _) => {
                (0..8).for_each(|at| self.store_bit(at, byte << at & 0x80 != 0, chip));
                self.step(chip);
                Phase::Data
            }
            (Phase::Done, _) => {
                log.report(Kind::ExtraBytes, Detail::Code(byte));
                Phase::Done
            }
        };
        true
    }

    fn read_bit(&mut self, position: u8, chip: &mut Chip) -> bool {
        let (index, bit) = self.locate(position);
        if position == 7 {
            self.step(chip);
        }
        chip.memory.bit(index, bit)
    }

    fn assume_duty(&mut self, coms: u8, chip: &mut Chip) {
        let has_eight = coms > 4 && chip.model.family == Family::Ht16C21;
        chip.state.coms = if has_eight { 8 } else { 4 };
        chip.memory.mapping = match has_eight {
            // COM4 to COM7 take over the pins of SEG0 to SEG3.
            true => Mapping {
                first_seg: 4,
                ..Mapping::whole_nibbles(2)
            },
            false => Mapping::whole_nibbles(1),
        };
    }
}
