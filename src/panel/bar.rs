//! A row of steps that shows a level.

use core::ops::RangeInclusive;

use embedded_graphics::{prelude::*, primitives::Rectangle};

use crate::{ram::RamBits, wiring::Group};

/// Steps that light from the first on, such as a battery gauge. Make it with
/// [`bar!`](crate::bar!).
#[derive(Debug, Clone, Copy)]
pub struct Bar {
    pub(crate) steps: &'static [Group],
    /// The bit of each step, if the panel has computed them.
    pub(crate) step_bits: &'static [RamBits],
    pub(crate) top: u16,
    pub(crate) is_declared: bool,
}

impl Bar {
    #[doc(hidden)]
    pub const fn new(steps: &'static [Group]) -> Self {
        Self {
            steps,
            step_bits: &[],
            top: 0,
            is_declared: false,
        }
    }

    /// How many steps it has.
    pub const fn step_count(&self) -> usize {
        self.steps.len()
    }

    /// The level nearest to where `value` lies in `range`: no steps at its start, and all steps at
    /// its end. The range may fall, as `3000..=2000` does. A value outside it counts as the nearer end.
    ///
    /// ```
    /// use eg_segment_lcd::panels::vk0192_meter::BATTERY;
    ///
    /// let millivolts = 2750;
    /// assert_eq!(BATTERY.level(millivolts, 2000..=3000), 3);
    /// ```
    #[inline]
    pub fn level(&self, value: i32, range: RangeInclusive<i32>) -> usize {
        let (start, end) = range.into_inner();
        if start <= end {
            nearest_step(value, start, end, self.steps.len())
        } else {
            // `!` reverses the order as negation would, but cannot overflow.
            nearest_step(!value, !start, !end, self.steps.len())
        }
    }

    /// Its place on the canvas: a row with a pixel for each step.
    pub const fn area(&self) -> Rectangle {
        Rectangle::new(
            Point::new(0, self.top as i32),
            Size::new(self.steps.len() as u32, 1),
        )
    }
}

#[inline(never)]
fn nearest_step(value: i32, start: i32, end: i32, step_count: usize) -> usize {
    if value >= end {
        return step_count;
    }
    if value <= start {
        return 0;
    }
    // Adds value / span once for each step and counts the carries, which needs no division.
    let (part, span) = (value.abs_diff(start), end.abs_diff(start));
    let (mut level, mut remainder) = (0, span / 2);
    for _ in 0..step_count {
        if remainder >= span - part {
            remainder -= span - part;
            level += 1;
        } else {
            remainder += part;
        }
    }
    level
}
