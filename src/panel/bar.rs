//! A row of steps that shows a level.

use core::ops::RangeInclusive;

use embedded_graphics::{prelude::*, primitives::Rectangle};

use super::icon::Group;

/// Steps that light from the first on, such as a battery gauge. Make it with
/// [`bar!`](crate::bar!).
#[derive(Debug, Clone, Copy)]
pub struct Bar {
    pub(crate) steps: &'static [Group],
    pub(crate) top: u16,
}

impl Bar {
    #[doc(hidden)]
    pub const fn new(steps: &'static [Group]) -> Self {
        Self { steps, top: 0 }
    }

    /// How many steps it has.
    pub const fn step_count(&self) -> usize {
        self.steps.len()
    }

    /// The level nearest to where `value` lies in `range`: none at its start or below, all at its
    /// end or above.
    ///
    /// ```
    /// use eg_segment_lcd::panels::vk0192_meter::BATTERY;
    ///
    /// let millivolts = 2750;
    /// assert_eq!(BATTERY.level(millivolts, 2000..=3000), 3);
    /// ```
    pub fn level(&self, value: i32, range: RangeInclusive<i32>) -> usize {
        let (start, end) = range.into_inner();
        if value >= end {
            return self.steps.len();
        }
        if value <= start {
            return 0;
        }
        // Adds value / span once for each step, and counts the carries: no division.
        let (part, span) = (value.abs_diff(start), end.abs_diff(start));
        let (mut level, mut remainder) = (0, span / 2);
        for _ in self.steps {
            if remainder >= span - part {
                remainder -= span - part;
                level += 1;
            } else {
                remainder += part;
            }
        }
        level
    }

    /// Its place on the canvas: a row with a pixel for each step.
    pub const fn area(&self) -> Rectangle {
        Rectangle::new(
            Point::new(0, self.top as i32),
            Size::new(self.steps.len() as u32, 1),
        )
    }
}
