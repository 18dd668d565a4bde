//! Decodes the frames of a three-wire chip from the edges on its pins.

mod registers;
mod table;
mod timing;

use super::chip::{Chip, Decoder};
use super::line::Line;
use super::model::{Feature, Model};
use super::state::State;
use super::time::Nanos;
use super::violation::{Detail, Log, ViolationKind as Kind};
use registers::Registers;
use timing::Timing;

/// What the next clock of a frame means.
#[derive(Clone, Copy, Debug, Default)]
enum Phase {
    Mode,
    Command,
    Address {
        read: bool,
    },
    /// Writing. Each nibble may be read first, and `bits_read` counts the bits read of this one.
    Write {
        bits_read: u8,
    },
    Read,
    /// The chip ignores clocks until CS starts another frame.
    #[default]
    Ignore,
}

#[derive(Debug, Default)]
pub(super) struct ThreeWire {
    timing: Timing,
    registers: Registers,
    phase: Phase,
    shifted: u16,
    shifted_bits: u8,
    selected: bool,
    host_data: bool,
    /// RD is low, and the chip is sending a bit.
    sending: bool,
}

impl ThreeWire {
    pub(super) fn new(model: &Model) -> Self {
        Self {
            timing: Timing::new(model),
            host_data: true,
            ..Self::default()
        }
    }
}

impl Decoder for ThreeWire {
    fn assume_running(&mut self, coms: u8, chip: &mut Chip) {
        self.registers.assume_running(coms, chip);
    }

    fn pulls_irq_low(&self, state: &State, now: Nanos) -> bool {
        self.registers.pulls_irq_low(state, now)
    }

    fn brown_out(&mut self) {
        self.registers = Registers::default();
        self.begin(Phase::Ignore);
    }

    fn data_sampled(&self, log: &mut Log) {
        if self.sending {
            log.report(Kind::EarlySample, Detail::None);
        }
    }

    fn edge(&mut self, line: Line, high: bool, chip: &mut Chip, log: &mut Log) {
        match line {
            Line::Cs(_) => {
                self.timing.cs_edge(high, log);
                (self.selected, chip.pulls_data_low) = (!high, false);
                self.begin(if high { Phase::Ignore } else { Phase::Mode });
            }
            Line::Wr => {
                self.timing.wr_edge(high, self.selected, log);
                // In read-modify-write, a WR edge makes the chip release DATA.
                chip.pulls_data_low = false;
                if high && self.selected {
                    chip.clocks += 1;
                    self.latch(chip, log);
                }
            }
            Line::Rd if chip.model.has(Feature::Read) => {
                self.timing.rd_edge(high, self.selected, log);
                self.sending = false;
                if high {
                    chip.clocks += u64::from(self.selected);
                } else {
                    self.send(chip, log);
                }
            }
            Line::Data => {
                self.timing.data_edge(log);
                self.host_data = high;
            }
            // RD may be meant for another chip on the same wires.
            Line::Rd if !self.selected && chip.shares_wires => {}
            _ => log.report(Kind::MissingPin, Detail::Line(line.name())),
        }
        if self.sending && !self.host_data {
            log.report(Kind::Contention, Detail::None);
        }
    }
}

impl ThreeWire {
    fn begin(&mut self, phase: Phase) {
        (self.phase, self.shifted, self.shifted_bits) = (phase, 0, 0);
        self.sending = false;
    }

    fn latch(&mut self, chip: &mut Chip, log: &mut Log) {
        match self.phase {
            Phase::Write { bits_read: 0 | 4 } => {
                self.phase = Phase::Write { bits_read: 0 };
                chip.memory.write_bit(self.host_data);
            }
            Phase::Write { .. } | Phase::Read => self.wrong_clock(Line::Wr, chip, log),
            Phase::Mode => {
                if let Some(mode) = self.shift(3) {
                    self.enter(mode as u8, chip, log);
                }
            }
            Phase::Command => {
                if let Some(bits) = self.shift(9) {
                    let code = (bits >> 1) as u8;
                    self.registers.execute(code, chip, log);
                }
            }
            Phase::Address { read } => {
                if let Some(address) = self.shift(chip.model.address_bits) {
                    let verb = if read { "READ" } else { "WRITE" };
                    log.describe(format_args!("{verb} from address {address}"));
                    chip.memory.seek(address.into(), log);
                    self.phase = if read {
                        Phase::Read
                    } else {
                        Phase::Write { bits_read: 0 }
                    };
                }
            }
            Phase::Ignore => {}
        }
    }

    /// Shifts DATA in, and returns the field once it has `width` bits.
    fn shift(&mut self, width: u8) -> Option<u16> {
        self.shifted = self.shifted << 1 | self.host_data as u16;
        self.shifted_bits += 1;
        if self.shifted_bits < width {
            return None;
        }
        self.shifted_bits = 0;
        Some(core::mem::take(&mut self.shifted))
    }

    fn enter(&mut self, mode: u8, chip: &Chip, log: &mut Log) {
        self.phase = match mode {
            0b100 => Phase::Command,
            0b101 => Phase::Address { read: false },
            0b110 if chip.model.has(Feature::Read) => Phase::Address { read: true },
            0b110 => {
                log.report(Kind::MissingPin, Detail::Line(Line::Rd.name()));
                Phase::Ignore
            }
            _ => {
                log.report(Kind::UnknownMode, Detail::Code(mode));
                Phase::Ignore
            }
        };
    }

    fn send(&mut self, chip: &mut Chip, log: &mut Log) {
        let level = match self.phase {
            Phase::Read => chip.memory.read_bit(),
            Phase::Write { bits_read } if bits_read < 4 && !chip.memory.is_mid_nibble() => {
                self.phase = Phase::Write {
                    bits_read: bits_read + 1,
                };
                chip.memory.peek(bits_read)
            }
            Phase::Ignore => return,
            _ => return self.wrong_clock(Line::Rd, chip, log),
        };
        (self.sending, chip.pulls_data_low) = (true, !level);
    }

    fn wrong_clock(&mut self, line: Line, chip: &mut Chip, log: &mut Log) {
        chip.pulls_data_low = false;
        log.report(Kind::WrongClock, Detail::Line(line.name()));
        self.begin(Phase::Ignore);
    }
}
