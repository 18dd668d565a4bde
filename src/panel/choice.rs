//! A group of icons of which one or none is on.

use super::Icon;
use crate::wiring::{Group, group};

/// A group of icons of which one or none is on, such as units, weekdays or a flow wheel. Make it
/// with [`choice!`](crate::choice!), and draw it with
/// [`SegmentLcd::select`](crate::SegmentLcd::select).
///
/// If the choice is declared in the panel, [`SegmentLcd::icon`](crate::SegmentLcd::icon) follows it
/// too: turning one of its icons on turns the others off, and turning one off leaves another on.
#[derive(Debug, Clone, Copy)]
pub struct Choice {
    pub(crate) icons: &'static [Group],
    pub(crate) is_declared: bool,
}

impl Choice {
    #[doc(hidden)]
    pub const fn new(icons: &'static [Group]) -> Self {
        Self {
            icons,
            is_declared: false,
        }
    }

    /// The number of icons to choose from.
    pub const fn icon_count(&self) -> usize {
        self.icons.len()
    }

    pub(crate) fn index_of(&self, icon: Icon) -> Option<usize> {
        group::index_of(self.icons, icon.electrodes)
    }
}
