//! The protocols of Holtek's HT16C21, 22 and 23, which Vinka's VK2C21, 22 and 23 share.

use super::i2c::{Protocol, Settings};
use super::memory::{Mapping, Memory};
use super::model::{Family, Feature, Model};
use super::state::{State, blink_rate, on_or_off};
use super::violation::{Detail, Log, ViolationKind as Kind};

/// What the next byte of a frame is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Phase {
    Command,
    /// The value for this command, on the chips whose commands have two bytes.
    Value(u8),
    Data,
    /// The frame has had its one command.
    Done,
}

#[derive(Debug)]
pub(super) struct Ht16C2x {
    model: Model,
    settings: Settings,
    phase: Phase,
    /// The address of a byte. Its low nibble comes first in the storage.
    pointer: usize,
}

impl Ht16C2x {
    pub(super) fn new(model: &Model) -> Self {
        Self {
            model: model.clone(),
            settings: Settings::new(Self::power_up_state()),
            phase: Phase::Command,
            pointer: 0,
        }
    }

    fn power_up_state() -> State {
        State {
            frame_hz: Some(80),
            voltage_byte: Some(0x30),
            ..State::asleep(4, Some(3))
        }
    }

    /// Executes a command of the HT16C21 or HT16C23.
    fn execute_pair(&mut self, code: u8, value: u8, memory: &mut Memory, log: &mut Log) -> Phase {
        let bit = |n: u8| value >> n & 1 == 1;
        let bytes = format_args!("({code:02X} {value:02X})");
        match code {
            0x80 => {
                log.describe(format_args!("RAM ADDRESS {value} {bytes}"));
                return self.seek(value, memory, log);
            }
            0x82 => {
                let (coms, divisor) = (if bit(1) { 8 } else { 4 }, if bit(0) { 4 } else { 3 });
                log.describe(format_args!(
                    "DRIVE MODE {coms} COMs, 1/{divisor} bias {bytes}"
                ));
                self.settings.state.bias_divisor = Some(divisor);
                self.assume_duty(coms, memory);
            }
            0x84 => {
                let (oscillator, display) = (on_or_off(bit(1)), on_or_off(bit(0)));
                let text = format_args!("oscillator {oscillator}, display {display}");
                log.describe(format_args!("SYSTEM MODE {text} {bytes}"));
                self.set_power(bit(1), bit(0), memory, log);
            }
            0x86 => {
                let hertz = self.set_frame_rate(bit(0));
                log.describe(format_args!("FRAME RATE {hertz} Hz {bytes}"));
            }
            0x88 => {
                let rate = self.set_blink(value, log);
                log.describe(format_args!("BLINK {rate} {bytes}"));
            }
            _ => {
                self.settings.state.voltage_byte = Some(value & 0x3F);
                log.describe(format_args!("VOLTAGE {:#04X} {bytes}", value & 0x3F));
            }
        }
        Phase::Done
    }

    /// Executes a command of the HT16C22.
    fn execute_byte(&mut self, byte: u8, memory: &mut Memory, log: &mut Log) -> Phase {
        let bit = |n: u8| byte >> n & 1 == 1;
        match byte {
            0x00..=0x3F => {
                log.describe_command(byte, format_args!("RAM ADDRESS {byte}"));
                return self.seek(byte, memory, log);
            }
            0x40..=0x7F => {
                self.settings.state.voltage_byte = Some(byte & 0x3F);
                log.describe_command(byte, format_args!("VOLTAGE {:#04X}", byte & 0x3F));
            }
            0x80..=0x9F => {
                let (hertz, divisor) = (self.set_frame_rate(bit(4)), if bit(0) { 2 } else { 3 });
                self.settings.state.bias_divisor = Some(divisor);
                let (oscillator, display) = (on_or_off(bit(3)), on_or_off(bit(2)));
                let power = format_args!("oscillator {oscillator}, display {display}");
                let text = format_args!("MODE SET {power}, {hertz} Hz, 1/{divisor} bias");
                log.describe_command(byte, text);
                self.set_power(bit(3), bit(2), memory, log);
            }
            0xC0..=0xC3 => {
                let rate = self.set_blink(byte, log);
                log.describe_command(byte, format_args!("BLINK {rate}"));
            }
            _ => log.report_unknown_command(byte),
        }
        Phase::Done
    }

    fn set_power(&mut self, oscillator: bool, display: bool, memory: &Memory, log: &mut Log) {
        let state = &mut self.settings.state;
        if oscillator && display && !state.is_driving() {
            memory.require_all_written(log);
        }
        (state.asleep, state.display_on) = (!oscillator, oscillator && display);
    }

    fn set_frame_rate(&mut self, is_fast: bool) -> u8 {
        *self
            .settings
            .state
            .frame_hz
            .insert(if is_fast { 160 } else { 80 })
    }

    /// Returns the rate in words.
    fn set_blink(&mut self, value: u8, log: &Log) -> &'static str {
        let millis = [None, Some(500), Some(1_000), Some(2_000)][usize::from(value & 3)];
        self.settings.set_blink(millis, log.now);
        blink_rate(millis)
    }

    fn seek(&mut self, address: u8, memory: &Memory, log: &mut Log) -> Phase {
        self.pointer = address.into();
        if self.pointer >= byte_count(memory) {
            log.report(Kind::AddressPastRam, Detail::Address(self.pointer));
        }
        Phase::Data
    }

    /// The stored nibble and the bit in it, for a position on the wire.
    fn locate(&self, position: u8) -> (usize, u8) {
        let bit = 7 - position;
        (2 * self.pointer + usize::from(bit / 4), bit % 4)
    }

    fn store_bit(&self, position: u8, level: bool, memory: &mut Memory) {
        let (index, bit) = self.locate(position);
        memory.store(index, bit, level);
    }

    fn step(&mut self, memory: &Memory) {
        self.pointer += 1;
        if self.model.wraps && self.pointer == byte_count(memory) {
            self.pointer = 0;
        }
    }
}

fn byte_count(memory: &Memory) -> usize {
    memory.nibbles_in_use().div_ceil(2)
}

impl Protocol for Ht16C2x {
    fn start(&mut self, _repeated: bool, _memory: &mut Memory) {
        self.phase = Phase::Command;
    }

    fn accepts_read(&self) -> bool {
        self.model.has(Feature::Read)
    }

    fn write_bit(&mut self, position: u8, level: bool, memory: &mut Memory) {
        if self.phase == Phase::Data {
            memory.bits_received += 1;
            if self.model.latches_fragments {
                self.store_bit(position, level, memory);
            }
        }
    }

    fn write_byte(&mut self, byte: u8, memory: &mut Memory, log: &mut Log) -> bool {
        self.phase = match (self.phase, byte) {
            (Phase::Command, _) if self.model.family == Family::Ht16C22 => {
                self.execute_byte(byte, memory, log)
            }
            (Phase::Command, 0x80 | 0x82 | 0x84 | 0x86 | 0x88 | 0x8A) => Phase::Value(byte),
            (Phase::Command, _) => {
                log.report_unknown_command(byte);
                Phase::Done
            }
            (Phase::Value(code), _) => self.execute_pair(code, byte, memory, log),
            (Phase::Data, _) => {
                (0..8).for_each(|at| self.store_bit(at, byte << at & 0x80 != 0, memory));
                self.step(memory);
                Phase::Data
            }
            (Phase::Done, _) => {
                log.report(Kind::ExtraBytes, Detail::Code(byte));
                Phase::Done
            }
        };
        true
    }

    fn read_bit(&mut self, position: u8, memory: &mut Memory) -> bool {
        let (index, bit) = self.locate(position);
        if position == 7 {
            self.step(memory);
        }
        memory.bit(index, bit)
    }

    fn settings_mut(&mut self) -> &mut Settings {
        &mut self.settings
    }

    fn settings(&self) -> &Settings {
        &self.settings
    }

    fn reset(&mut self) {
        self.settings = Settings::new(Self::power_up_state());
        self.pointer = 0;
    }

    fn assume_duty(&mut self, coms: u8, memory: &mut Memory) {
        let has_eight = coms > 4 && self.model.family == Family::Ht16C21;
        self.settings.state.coms = if has_eight { 8 } else { 4 };
        memory.mapping = match has_eight {
            // COM4 to COM7 take over the pins of SEG0 to SEG3.
            true => Mapping {
                first_seg: 4,
                ..Mapping::whole_nibbles(2)
            },
            false => Mapping::whole_nibbles(1),
        };
    }
}
