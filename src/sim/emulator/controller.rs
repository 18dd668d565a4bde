//! An LCD controller inside a microcontroller. It has registers instead of a bus.

use super::chip::{Chip, Decoder};
use super::line::Line;
use super::violation::{Detail, Log, ViolationKind as Kind};

#[derive(Debug, Default)]
pub(super) struct Controller {
    /// For each COM, the word that was written since the last update.
    waiting: [Option<u64>; 8],
}

impl Controller {
    pub(super) fn write(&mut self, com: u8, segs: u64, chip: &mut Chip, log: &mut Log) {
        chip.clocks += 1;
        if com >= chip.model.most_coms {
            return log.report(Kind::MissingPin, Detail::Line("COM"));
        }
        if (segs.checked_ilog2()).is_some_and(|last| last as usize >= chip.model.seg_span()) {
            log.report(Kind::MissingPin, Detail::Line("SEG"));
        }
        self.waiting[usize::from(com)] = Some(segs);
    }

    /// Shows the words that are waiting, all at once.
    pub(super) fn update(&mut self, chip: &mut Chip) {
        for (com, word) in core::mem::take(&mut self.waiting).into_iter().enumerate() {
            let Some(word) = word else { continue };
            for seg in 0..chip.model.seg_span() {
                let index = seg * chip.model.nibbles_per_seg() + com / 4;
                chip.memory
                    .store(index, com as u8 % 4, word >> seg & 1 == 1);
            }
        }
    }
}

impl Decoder for Controller {
    fn edge(&mut self, line: Line, _high: bool, _chip: &mut Chip, log: &mut Log) {
        log.report(Kind::MissingPin, Detail::Line(line.name()));
    }

    fn brown_out(&mut self) {
        *self = Self::default();
    }

    fn as_controller(&mut self) -> Option<&mut Controller> {
        Some(self)
    }
}
