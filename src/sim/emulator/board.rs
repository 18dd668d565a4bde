//! A chip on its wires: joins the host's levels, the chip's, time and the trace.

use core::{cell::RefCell, fmt};
use std::rc::Rc;

use super::fault::{Fault, Fuse, Schedule};
use super::line::Line;
use super::memory::Memory;
use super::model::{Family, Model};
use super::state::State;
use super::three_wire::ThreeWireChip;
use super::time::Nanos;
use super::trace::Trace;
use super::violation::Log;
use super::vkl::VklChip;

pub(super) type SharedBoard = Rc<RefCell<Board>>;

enum Chip {
    ThreeWire(ThreeWireChip),
    Vkl(VklChip),
}

pub(super) struct Board {
    pub(super) model: Model,
    pub(super) memory: Memory,
    pub(super) log: Log,
    pub(super) schedule: Schedule,
    pub(super) trace: Trace,
    chip: Chip,
    /// What the host puts on each line. High is the same as letting go.
    host: [bool; Line::COUNT],
    /// The level of DATA or SDA, which either side can pull low.
    shared_level: bool,
}

impl Board {
    pub(super) fn new(model: Model) -> Self {
        let (chip, lines): (_, &[Line]) = match model.family {
            Family::Vkl => (Chip::Vkl(VklChip::new(&model)), &[Line::Scl, Line::Sda]),
            _ => (
                Chip::ThreeWire(ThreeWireChip::new(&model)),
                &[Line::Cs, Line::Wr, Line::Data],
            ),
        };
        Self {
            memory: Memory::new(&model),
            model,
            log: Log::default(),
            schedule: Schedule::default(),
            trace: Trace::new(lines),
            chip,
            host: [true; Line::COUNT],
            shared_level: true,
        }
    }

    /// Counts a pin or bus operation, which may be one that is to fail.
    pub(super) fn begin_operation(&mut self) -> Result<Fuse, Fault> {
        Fuse::light(self.schedule.next_operation())
    }

    pub(super) fn wait(&mut self, time: Nanos) {
        self.log.now = self.log.now.saturating_add(time);
    }

    pub(super) fn drive(&mut self, line: Line, high: bool) {
        if self.host[line as usize] == high {
            return;
        }
        self.host[line as usize] = high;
        let (memory, log) = (&mut self.memory, &mut self.log);
        match (&mut self.chip, line) {
            (_, Line::Irq) => return,
            (Chip::ThreeWire(chip), _) => chip.edge(line, high, memory, log),
            (Chip::Vkl(chip), _) => chip.edge(line, self.host[Line::Sda as usize], memory, log),
        }
        if !matches!(line, Line::Data | Line::Sda) {
            self.trace.edge(self.log.now, line, high);
        }
        self.settle_shared_line();
    }

    /// Whether the chip is holding DATA or SDA low.
    pub(super) fn chip_pulls_data_low(&self) -> bool {
        match &self.chip {
            Chip::ThreeWire(chip) => chip.pulls_data_low,
            Chip::Vkl(chip) => chip.pulls_sda_low,
        }
    }

    fn settle_shared_line(&mut self) {
        let line = match self.chip {
            Chip::ThreeWire(_) => Line::Data,
            Chip::Vkl(_) => Line::Sda,
        };
        let level = self.host[line as usize] && !self.chip_pulls_data_low();
        if level != self.shared_level {
            self.shared_level = level;
            self.trace.edge(self.log.now, line, level);
        }
    }

    pub(super) fn sample(&mut self, line: Line) -> bool {
        match (&self.chip, line) {
            (Chip::ThreeWire(chip), Line::Data) => {
                chip.data_sampled(&mut self.log);
                self.shared_level
            }
            (Chip::ThreeWire(chip), Line::Irq) if chip.pulls_irq_low(self.log.now) => false,
            (Chip::Vkl(_), Line::Sda) => self.shared_level,
            _ => self.host[line as usize],
        }
    }

    pub(super) fn brown_out(&mut self) {
        self.memory.power_up();
        match &mut self.chip {
            Chip::ThreeWire(chip) => chip.brown_out(),
            Chip::Vkl(chip) => chip.brown_out(),
        }
        self.settle_shared_line();
    }

    pub(super) fn state(&self) -> State {
        match &self.chip {
            Chip::ThreeWire(chip) => chip.state(),
            Chip::Vkl(chip) => chip.state(),
        }
    }

    pub(super) fn clocks(&self) -> u64 {
        match &self.chip {
            Chip::ThreeWire(chip) => chip.clocks,
            Chip::Vkl(chip) => chip.clocks,
        }
    }

    pub(super) fn is_lit(&self, seg: u8, com: u8) -> bool {
        let (state, seg) = (self.state(), usize::from(seg));
        let blinked = matches!(&self.chip, Chip::Vkl(chip) if chip.is_blinked_dark(self.log.now));
        let scanned = state.is_driving() && com < state.coms && self.model.has_seg(seg);
        let address = seg * self.model.nibbles_per_seg() + usize::from(com / 4);
        let in_ram = self.memory.nibble(address) >> (com % 4) & 1 == 1;
        scanned && !blinked && !state.all_off && (state.all_on || in_ram)
    }
}

impl Drop for Board {
    fn drop(&mut self) {
        // The trace of a failed test is the one worth having. Nobody is left to hear an error.
        let _ = self.trace.finish(self.log.now);
    }
}

impl fmt::Debug for Board {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} ({})", self.model.name(), self.state())
    }
}
