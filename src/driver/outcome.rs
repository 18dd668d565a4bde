//! Keeps an error on one chip from stopping the frames for the other chips.

use crate::chip::Facts;

/// How an operation has gone so far.
pub(crate) struct Outcome<E> {
    /// The first error, and a bit for each chip that has failed.
    failure: Option<(E, u8)>,
}

impl<E> Outcome<E> {
    pub(crate) const OK: Self = Self { failure: None };

    /// The outcome of one frame for the chip with this index.
    pub(crate) fn of(index: u8, result: Result<(), E>) -> Self {
        Self {
            failure: result.err().map(|error| (error, 1 << index)),
        }
    }

    /// Adds the outcome of a later step. If the glass has only one chip, this returns that step's
    /// error, since there is no reason to go on.
    pub(crate) fn add(&mut self, chip: &Facts, step: Self) -> Result<(), E> {
        if chip.chips() == 1 {
            return step.into_result();
        }
        match (&mut self.failure, step.failure) {
            (Some((_, chips)), Some((_, more))) => *chips |= more,
            (first @ None, failure) => *first = failure,
            (Some(_), None) => {}
        }
        Ok(())
    }

    /// Whether a command on the bus with this index would reach a chip that has failed. Such a
    /// chip gets no more commands, so that it is not switched on with noise in its RAM.
    pub(crate) fn has_failed(&self, chip: &Facts, bus: u8) -> bool {
        (self.failure.as_ref()).is_some_and(|(_, chips)| chip.is_cascade() || chips >> bus & 1 != 0)
    }

    pub(crate) fn into_result(self) -> Result<(), E> {
        self.failure.map_or(Ok(()), |(error, _)| Err(error))
    }
}
