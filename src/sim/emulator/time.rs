//! Virtual time.

use core::time::Duration;

/// Nanoseconds: since power-up, or between two events.
pub(super) type Nanos = u64;

pub(super) const SECOND: Nanos = 1_000_000_000;

/// Saturates after 584 years.
pub(super) fn nanos(duration: Duration) -> Nanos {
    duration.as_nanos().try_into().unwrap_or(Nanos::MAX)
}
