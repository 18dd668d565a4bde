//! Clock times and durations.

use super::{Symbol, Symbols, symbol::push_digits};

/// A clock time or a duration, for [`SegmentLcd::time`](crate::SegmentLcd::time).
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Time {
    kind: Kind,
    is_zero_padded: bool,
    allows_points: bool,
    pub(crate) has_lit_colons: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
enum Kind {
    Clock {
        hours: u8,
        minutes: u8,
        seconds: Option<u8>,
    },
    Duration {
        seconds: u32,
    },
}

impl Time {
    const fn new(kind: Kind) -> Self {
        Self {
            kind,
            is_zero_padded: false,
            allows_points: false,
            has_lit_colons: true,
        }
    }

    /// Hours and minutes, as `9:05`. Minutes above 59 show as an overflow. Hours may pass 23.
    pub const fn hm(hours: u8, minutes: u8) -> Self {
        Self::new(Kind::Clock {
            hours,
            minutes,
            seconds: None,
        })
    }

    /// Hours, minutes and seconds, as `9:05:30`. Minutes or seconds above 59 show as an overflow.
    pub const fn hms(hours: u8, minutes: u8, seconds: u8) -> Self {
        Self::new(Kind::Clock {
            hours,
            minutes,
            seconds: Some(seconds),
        })
    }

    /// A span of time, as `5:30`, and from an hour on as `1:05:30`. A field without room for that
    /// goes on counting minutes, `65:30`: its last two digits are always seconds.
    pub const fn duration(seconds: u32) -> Self {
        Self::new(Kind::Duration { seconds })
    }

    /// Gives the first part at least two digits, as `09:05`. The zero is left out where the field
    /// cannot show it, as on a half digit.
    #[must_use]
    pub const fn zero_padded(self) -> Self {
        Self {
            is_zero_padded: true,
            ..self
        }
    }

    /// Lights the colons or not, to blink them. The digits stay where they are.
    #[must_use]
    pub const fn colons(self, lit: bool) -> Self {
        Self {
            has_lit_colons: lit,
            ..self
        }
    }

    /// Allows points where the field lacks the colons, as `12.34.56`.
    #[must_use]
    pub const fn or_points(self) -> Self {
        Self {
            allows_points: true,
            ..self
        }
    }

    /// The ways to write it, best first.
    pub(crate) fn spellings(self) -> impl Iterator<Item = Symbols> {
        (0..8).filter_map(move |way| {
            let (counts_on, drops_zero, uses_points) = (way & 1 != 0, way & 2 != 0, way & 4 != 0);
            if drops_zero && !self.is_zero_padded || uses_points && !self.allows_points {
                return None;
            }
            let (first, sixtieths) = self.parts(counts_on)?;
            let mut symbols = Symbols::new();
            for part in sixtieths.into_iter().flatten() {
                push_digits(&mut symbols, (part < 60).then_some(part)?.into(), true)?;
                symbols
                    .push(if uses_points {
                        Symbol::POINT
                    } else {
                        Symbol::COLON
                    })
                    .ok()?;
            }
            push_digits(&mut symbols, first, self.is_zero_padded && !drops_zero)?;
            Some(symbols)
        })
    }

    /// The first part, and the others from the right. A duration that `counts_on` has no hours.
    fn parts(&self, counts_on: bool) -> Option<(u32, [Option<u8>; 2])> {
        match self.kind {
            Kind::Clock {
                hours,
                minutes,
                seconds,
            } => (!counts_on).then_some((hours.into(), [seconds, Some(minutes)])),
            Kind::Duration { seconds } => {
                let (all_minutes, seconds) = split_sixty(seconds);
                if counts_on {
                    return Some((all_minutes, [Some(seconds), None]));
                }
                let (hours, minutes) = split_sixty(all_minutes);
                (hours > 0).then_some((hours, [Some(seconds), Some(minutes)]))
            }
        }
    }
}

/// Quotient and remainder by 60, bit by bit: Cortex-M0 cannot divide.
fn split_sixty(value: u32) -> (u32, u8) {
    let (mut quotient, mut remainder) = (0, 0);
    for bit in (0..u32::BITS).rev() {
        remainder = remainder << 1 | value >> bit & 1;
        quotient <<= 1;
        if remainder >= 60 {
            (quotient, remainder) = (quotient | 1, remainder - 60);
        }
    }
    (quotient, remainder as u8)
}
