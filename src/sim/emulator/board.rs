//! Connects the chips to their wires, and keeps the time and the trace.

use core::{fmt, ops::Range};
use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use super::chip::{Chip, Decoder, decoder_for};
use super::fault::{ClockBudget, Fault, Strike};
use super::line::Line;
use super::model::Model;
use super::time::Nanos;
use super::trace::Trace;
use super::violation::Log;

/// The board that an emulator shares with its clones, pins and buses.
#[derive(Clone, Debug)]
pub(super) struct SharedBoard(Arc<Mutex<Board>>);

impl SharedBoard {
    pub(super) fn new(board: Board) -> Self {
        Self(Arc::new(Mutex::new(board)))
    }

    /// A test that has panicked can still look at the board and finish its trace.
    pub(super) fn lock(&self) -> MutexGuard<'_, Board> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

pub(super) struct Board {
    pub(super) chips: Vec<Chip>,
    /// One for each chip.
    pub(super) decoders: Vec<Box<dyn Decoder>>,
    pub(super) log: Log,
    pub(super) operations: u64,
    /// The injected failures that are waiting, by the number of their operation.
    pub(super) failures: BTreeMap<u64, Strike>,
    pub(super) trace: Trace,
    /// What the host puts on each line. High is the same as releasing it.
    host: Vec<bool>,
    /// DATA or SDA, which the host and the chips can all pull low.
    data_line: Line,
    data_level: bool,
}

impl Board {
    pub(super) fn new(models: &[Model]) -> Self {
        let is_i2c = models[0].family.is_i2c();
        let lines: Vec<Line> = if is_i2c {
            vec![Line::Scl, Line::Sda]
        } else {
            let selects = (0..models.len()).map(Line::Cs);
            selects.chain([Line::Wr, Line::Data]).collect()
        };
        Self {
            chips: models
                .iter()
                .map(|model| Chip::new(model, models))
                .collect(),
            decoders: models.iter().map(decoder_for).collect(),
            log: Log::new(1),
            operations: 0,
            failures: BTreeMap::new(),
            trace: Trace::new(lines),
            host: vec![true; Line::count(models.len())],
            data_line: if is_i2c { Line::Sda } else { Line::Data },
            data_level: true,
        }
    }

    /// Counts a pin or bus operation, and checks whether a failure was injected for it.
    pub(super) fn begin_operation(&mut self) -> Result<ClockBudget, Fault> {
        let strike = self.failures.remove(&self.operations);
        self.operations += 1;
        ClockBudget::new(strike)
    }

    pub(super) fn wait(&mut self, time: Nanos) {
        self.log.now = self.log.now.saturating_add(time);
    }

    pub(super) fn drive(&mut self, line: Line, high: bool) {
        if core::mem::replace(&mut self.host[line.index()], high) == high {
            return;
        }
        match line {
            Line::Irq(_) => return,
            Line::Cs(chip) => {
                self.decoders[chip].edge(line, high, &mut self.chips[chip], &mut self.log)
            }
            // I2C chips follow the wire, which another chip may be holding low.
            Line::Sda if self.data_line == Line::Sda => {}
            _ => self.send_to_every_chip(line, high),
        }
        if !matches!(line, Line::Data | Line::Sda) {
            self.trace.edge(self.log.now, line, high);
        }
        self.update_data_line();
    }

    fn send_to_every_chip(&mut self, line: Line, high: bool) {
        for (decoder, chip) in self.decoders.iter_mut().zip(&mut self.chips) {
            decoder.edge(line, high, chip, &mut self.log);
        }
    }

    /// Whether any chip is holding DATA or SDA low.
    pub(super) fn chip_pulls_data_low(&self) -> bool {
        self.chips.iter().any(|chip| chip.pulls_data_low)
    }

    fn update_data_line(&mut self) {
        let level = self.host[self.data_line.index()] && !self.chip_pulls_data_low();
        if level != self.data_level {
            self.data_level = level;
            self.trace.edge(self.log.now, self.data_line, level);
            if self.data_line == Line::Sda {
                self.send_to_every_chip(Line::Sda, level);
            }
        }
    }

    pub(super) fn sample(&mut self, line: Line) -> bool {
        let now = self.log.now;
        match line {
            Line::Irq(at) if self.decoders[at].pulls_irq_low(&self.chips[at].state, now) => false,
            _ if line == self.data_line => {
                for decoder in &self.decoders {
                    decoder.data_sampled(&mut self.log);
                }
                self.data_level
            }
            _ => self.host[line.index()],
        }
    }

    pub(super) fn brown_out(&mut self, chips: Range<usize>) {
        for index in chips {
            self.chips[index].brown_out();
            self.decoders[index].brown_out();
        }
        self.update_data_line();
    }

    /// A three-wire chip counts the clocks while it is selected. An I2C chip counts them all.
    pub(super) fn clocks(&self, chips: Range<usize>) -> u64 {
        let counts = self.chips[chips].iter().map(|chip| chip.clocks);
        match self.data_line {
            Line::Sda => counts.max().unwrap_or(0),
            _ => counts.sum(),
        }
    }
}

impl Drop for Board {
    fn drop(&mut self) {
        // The trace of a failed test is the most useful one. An error here cannot be reported.
        let _ = self.trace.finish(self.log.now);
    }
}

impl fmt::Debug for Board {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, chip) in self.chips.iter().enumerate() {
            let separator = if index == 0 { "" } else { ", " };
            let (name, state) = (chip.model.name(), chip.state);
            write!(f, "{separator}{name} ({state})")?;
        }
        Ok(())
    }
}
