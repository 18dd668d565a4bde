//! Cuts a recovery into steps.

use super::lcd::SegmentLcd;
use crate::panel::Panel;

/// What one step of recovery sends besides its nibbles.
pub(super) struct RecoveryStep {
    pub(super) is_first: bool,
    pub(super) is_last: bool,
    next: u8,
}

impl<P: Panel, B> SegmentLcd<P, B> {
    pub(super) fn begin_recovery_step(&mut self, nibbles: usize) -> RecoveryStep {
        let all = self.panel.facts().addresses();
        let mut start = usize::from(self.driver.recovery_cursor);
        while start < all.end && !self.panel.facts().has_address(start) {
            start += 1;
        }
        let end = start.saturating_add(nibbles.max(1));
        self.ram.invalidate(start..end);
        let is_last = end >= all.end;
        RecoveryStep {
            is_first: self.driver.recovery_cursor == 0,
            is_last,
            next: if is_last { 0 } else { end as u8 },
        }
    }

    pub(super) fn end_recovery_step(&mut self, step: &RecoveryStep) -> bool {
        self.driver.recovery_cursor = step.next;
        step.is_last
    }
}
