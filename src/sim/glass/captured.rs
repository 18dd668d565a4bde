//! The glass of chips that have listened to a capture.

use super::Glass;
use crate::{chip::Facts, panel::Table, sim::emulator::Listener};

impl Glass {
    pub(crate) fn of_capture(table: &'static Table, chip: Facts, listener: &Listener) -> Self {
        Self::sampled(table, chip, listener.state(), |seg, com| {
            listener.is_lit(seg, com)
        })
    }

    pub(crate) fn is_dark(&self) -> bool {
        self.lit.is_empty()
    }
}
