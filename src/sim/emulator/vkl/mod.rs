//! An I2C chip of the VKL family: edges in, frames decoded.

mod registers;
mod timing;

use super::line::Line;
use super::memory::Memory;
use super::model::{Feature, Model};
use super::state::State;
use super::time::Nanos;
use super::violation::{Detail, Log, ViolationKind as Kind};
use registers::Registers;
use timing::Timing;

/// What the current byte of a frame means.
#[derive(Clone, Copy, Debug)]
enum Phase {
    DeviceAddress,
    Command,
    Write,
    Read,
    /// Nothing, until the next START.
    Ignore,
}

#[derive(Debug)]
pub(super) struct VklChip {
    device_address: u8,
    readable: bool,
    timing: Timing,
    registers: Registers,
    phase: Phase,
    /// This frame has set the RAM address.
    addressed: bool,
    byte: u8,
    /// Clocks of this byte that are over; the ninth carries the acknowledge.
    bits: u8,
    /// SDA as SCL rose. It is a bit only if SCL falls before any START or STOP.
    sampled: Option<bool>,
    scl: bool,
    pub(super) pulls_sda_low: bool,
    pub(super) clocks: u64,
}

impl VklChip {
    pub(super) fn new(model: &Model) -> Self {
        Self {
            device_address: model.i2c_address,
            readable: model.has(Feature::Read),
            timing: Timing::default(),
            registers: Registers::new(),
            phase: Phase::Ignore,
            addressed: false,
            byte: 0,
            bits: 0,
            sampled: None,
            scl: true,
            pulls_sda_low: false,
            clocks: 0,
        }
    }

    pub(super) fn state(&self) -> State {
        self.registers.state
    }

    pub(super) fn is_blinked_dark(&self, now: Nanos) -> bool {
        self.registers.is_blinked_dark(now)
    }

    pub(super) fn brown_out(&mut self) {
        self.registers = Registers::new();
        self.begin(Phase::Ignore);
    }

    /// Takes a change in the level that the host puts on a line; `host_sda` is its level on SDA.
    pub(super) fn edge(&mut self, line: Line, host_sda: bool, memory: &mut Memory, log: &mut Log) {
        match line {
            Line::Scl if !self.scl => {
                self.scl = true;
                self.timing.scl_rose(log);
                self.sampled = Some(host_sda && !self.pulls_sda_low);
            }
            Line::Scl => {
                self.scl = false;
                self.timing.scl_fell(log);
                if let Some(level) = self.sampled.take() {
                    self.clocks += 1;
                    self.clock(level, memory, log);
                }
            }
            // The wire stays low whatever the host does.
            Line::Sda if self.pulls_sda_low => {}
            Line::Sda if !self.scl => self.timing.data_changed(log),
            Line::Sda if host_sda => {
                self.timing.stop(log);
                self.begin(Phase::Ignore);
            }
            Line::Sda => {
                self.timing.start(log);
                memory.drop_fragment();
                self.begin(Phase::DeviceAddress);
            }
            _ => log.report(Kind::MissingPin, Detail::Line(line.name())),
        }
    }

    fn begin(&mut self, phase: Phase) {
        (self.phase, self.bits, self.sampled) = (phase, 0, None);
        (self.addressed, self.pulls_sda_low) = (false, false);
    }

    /// Takes the bit of a finished clock, and sets SDA for the next one.
    fn clock(&mut self, level: bool, memory: &mut Memory, log: &mut Log) {
        if self.bits == 8 {
            self.bits = 0;
            if level && matches!(self.phase, Phase::Read) {
                self.phase = Phase::Ignore;
            }
        } else {
            self.bits += 1;
            self.byte = self.byte << 1 | level as u8;
            if let Phase::Write = self.phase {
                memory.write_bit(level);
            }
        }
        self.pulls_sda_low = match self.phase {
            _ if self.bits == 8 => self.accept_byte(memory, log),
            Phase::Read => !memory.read_bit(),
            _ => false,
        };
    }

    /// Acts on a whole byte, and tells whether to acknowledge it.
    fn accept_byte(&mut self, memory: &mut Memory, log: &mut Log) -> bool {
        let byte = self.byte;
        match self.phase {
            Phase::DeviceAddress => {
                self.phase = match (byte >> 1 == self.device_address, byte & 1 == 1) {
                    (true, false) => Phase::Command,
                    (true, true) if self.readable => Phase::Read,
                    _ => Phase::Ignore,
                };
                return !matches!(self.phase, Phase::Ignore);
            }
            Phase::Command => {
                if byte & 0x60 == 0 {
                    self.addressed = true;
                    memory.seek(usize::from(byte & 0x1F), log);
                } else {
                    self.registers.execute(byte, memory, log);
                }
                if byte & 0x80 == 0 {
                    self.phase = Phase::Write;
                }
            }
            Phase::Write if !self.addressed => log.report(Kind::DataWithoutAddress, Detail::None),
            Phase::Write => {}
            Phase::Read | Phase::Ignore => return false,
        }
        true
    }
}
