//! An LCD controller inside a microcontroller. It has registers instead of a bus.

use super::chip::Decoder;
use super::line::Line;
use super::memory::Memory;
use super::model::Model;
use super::state::State;
use super::violation::{Detail, Log, ViolationKind as Kind};

#[derive(Debug)]
pub(super) struct Controller {
    coms: u8,
    segs: usize,
    pub(super) display_on: bool,
    /// For each COM, the word that was written since the last update.
    waiting: [Option<u64>; 8],
    words_written: u64,
}

impl Controller {
    pub(super) fn new(model: &Model) -> Self {
        Self {
            coms: model.most_coms,
            segs: model.seg_span(),
            display_on: true,
            waiting: [None; 8],
            words_written: 0,
        }
    }

    pub(super) fn write(&mut self, com: u8, segs: u64, log: &mut Log) {
        self.words_written += 1;
        if com >= self.coms {
            return log.report(Kind::MissingPin, Detail::Line("COM"));
        }
        if (segs.checked_ilog2()).is_some_and(|last| last as usize >= self.segs) {
            log.report(Kind::MissingPin, Detail::Line("SEG"));
        }
        self.waiting[usize::from(com)] = Some(segs);
    }

    /// Shows the words that are waiting, all at once.
    pub(super) fn update(&mut self, memory: &mut Memory) {
        for (com, word) in core::mem::take(&mut self.waiting).into_iter().enumerate() {
            let Some(word) = word else { continue };
            for seg in 0..self.segs.min(64) {
                let index = seg * memory.mapping.nibbles_per_seg + com / 4;
                memory.store(index, com as u8 % 4, word >> seg & 1 == 1);
            }
        }
    }
}

impl Decoder for Controller {
    fn edge(&mut self, line: Line, _high: bool, _memory: &mut Memory, log: &mut Log) {
        log.report(Kind::MissingPin, Detail::Line(line.name()));
    }

    fn pulls_data_low(&self) -> bool {
        false
    }

    fn state(&self) -> State {
        State {
            asleep: false,
            display_on: self.display_on,
            ..State::asleep(self.coms, None)
        }
    }

    fn clocks(&self) -> u64 {
        self.words_written
    }

    fn brown_out(&mut self) {
        (self.display_on, self.waiting) = (true, [None; 8]);
    }

    fn assume_running(&mut self, _coms: u8, _memory: &mut Memory) {}

    fn as_controller(&mut self) -> Option<&mut Controller> {
        Some(self)
    }
}
