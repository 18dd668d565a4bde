//! What all I2C chips have in common: START and STOP, the device address, and acknowledges.

mod timing;

use super::chip::{Chip, Decoder};
use super::line::Line;
use super::model::{Feature, Model};
use super::violation::{Detail, Log, ViolationKind as Kind};
use timing::Timing;

/// What the bytes after the device address mean to one family of chips. Its default is the
/// state after power-up.
pub(super) trait Protocol: Default + Send {
    /// Takes a START, which may be for any device. `repeated` says that no STOP came before it.
    fn start(&mut self, repeated: bool, chip: &mut Chip);

    /// Whether a chip that can be read acknowledges the device address of a read now.
    fn accepts_read(&self, _model: &Model) -> bool {
        true
    }

    /// Takes a bit as it arrives. Position 0 is the first on the wire, which is bit 7 of its byte.
    fn write_bit(&mut self, position: u8, level: bool, chip: &mut Chip);

    /// Takes a byte after its eighth bit, and returns whether to acknowledge it.
    fn write_byte(&mut self, byte: u8, chip: &mut Chip, log: &mut Log) -> bool;

    /// The next bit to send in a read.
    fn read_bit(&mut self, _position: u8, _chip: &mut Chip) -> bool {
        true
    }

    /// Takes the duty for a glass with `coms` COMs, if the chip has a choice.
    fn assume_duty(&mut self, _coms: u8, _chip: &mut Chip) {}
}

/// What the current byte of a frame is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Phase {
    DeviceAddress,
    Write,
    Read,
    /// The chip ignores the rest of this frame.
    Ignore,
    /// No frame is open.
    Idle,
}

/// A chip on an I2C bus.
#[derive(Debug)]
pub(super) struct Target<P> {
    protocol: P,
    timing: Timing,
    phase: Phase,
    byte: u8,
    /// How many clocks of this byte are over. The ninth carries the acknowledge.
    bits: u8,
    /// SDA as SCL rose. It is a bit only if SCL falls before any START or STOP.
    sampled: Option<bool>,
    scl: bool,
    sda: bool,
}

impl<P: Protocol> Target<P> {
    pub(super) fn new(model: &Model) -> Self {
        Self {
            protocol: P::default(),
            timing: Timing::new(model),
            phase: Phase::Idle,
            byte: 0,
            bits: 0,
            sampled: None,
            scl: true,
            sda: true,
        }
    }

    fn begin(&mut self, phase: Phase) {
        (self.phase, self.bits, self.sampled) = (phase, 0, None);
    }

    /// Takes the bit of a finished clock, and sets SDA for the next one.
    fn clock(&mut self, level: bool, chip: &mut Chip, log: &mut Log) {
        if self.bits == 8 {
            self.bits = 0;
            // Only in a capture can the wire be high while the emulated chip pulls it low.
            if level && chip.pulls_data_low {
                log.report(Kind::NotAcknowledged, Detail::Code(self.byte));
            } else if level && self.phase == Phase::Read {
                self.phase = Phase::Ignore;
            }
        } else {
            if self.phase == Phase::Write {
                self.protocol.write_bit(self.bits, level, chip);
            }
            self.bits += 1;
            self.byte = self.byte << 1 | u8::from(level);
        }
        chip.pulls_data_low = match self.phase {
            Phase::DeviceAddress if self.bits == 8 => self.accept_address(&chip.model, log),
            Phase::Write if self.bits == 8 => self.protocol.write_byte(self.byte, chip, log),
            Phase::Read if self.bits < 8 => !self.protocol.read_bit(self.bits, chip),
            _ => false,
        };
    }

    fn accept_address(&mut self, model: &Model, log: &mut Log) -> bool {
        self.phase = match (self.byte >> 1 == model.i2c_address, self.byte & 1 == 1) {
            (true, false) => Phase::Write,
            (true, true) if model.has(Feature::Read) && self.protocol.accepts_read(model) => {
                log.describe(format_args!("READ"));
                Phase::Read
            }
            _ => Phase::Ignore,
        };
        self.phase != Phase::Ignore
    }
}

impl<P: Protocol> Decoder for Target<P> {
    fn edge(&mut self, line: Line, high: bool, chip: &mut Chip, log: &mut Log) {
        match line {
            Line::Scl if high => {
                self.scl = true;
                self.timing.scl_rose(log);
                self.sampled = Some(self.sda);
            }
            Line::Scl => {
                self.scl = false;
                self.timing.scl_fell(log);
                if let Some(level) = self.sampled.take() {
                    chip.clocks += 1;
                    self.clock(level, chip, log);
                }
            }
            Line::Sda => {
                self.sda = high;
                // A START or a STOP makes the chip release SDA.
                chip.pulls_data_low &= !self.scl;
                if !self.scl {
                    self.timing.data_changed(log);
                } else if high {
                    self.timing.stop(log);
                    self.begin(Phase::Idle);
                } else {
                    self.timing.start(log);
                    self.protocol.start(self.phase != Phase::Idle, chip);
                    self.begin(Phase::DeviceAddress);
                }
            }
            _ => log.report(Kind::MissingPin, Detail::Line(line.name())),
        }
    }

    fn brown_out(&mut self) {
        self.protocol = P::default();
        self.begin(Phase::Idle);
    }

    #[cfg(feature = "cli")]
    fn ignore_frame(&mut self) {
        self.phase = Phase::Ignore;
    }

    fn assume_running(&mut self, coms: u8, chip: &mut Chip) {
        self.protocol.assume_duty(coms, chip);
    }
}
