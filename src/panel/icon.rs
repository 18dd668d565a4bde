//! A symbol that is on or off.

use embedded_graphics::prelude::Point;

use crate::wiring::Electrode;
pub(crate) use crate::wiring::group::*;

/// A symbol of one or more electrodes.
///
/// Icons may overlap, as °C and °F share a stem. Turning one icon off leaves the shared segments on
/// if the other icon is still on. This works only if each icon has a segment that the other does
/// not use. Otherwise, as with W, kW and kWh, put the icons in a [`Choice`](super::Choice).
///
/// Two icons are equal if they light the same electrodes.
#[derive(Debug, Clone, Copy)]
pub struct Icon {
    pub(crate) electrodes: Group,
    /// The panel's icons if any of them overlaps this one, and otherwise none.
    pub(crate) overlapping_icons: &'static [Group],
    /// The icons of the choice that it belongs to, if any.
    pub(crate) choice: &'static [Group],
    pub(crate) column: u16,
    pub(crate) row: u16,
    pub(crate) is_declared: bool,
}

impl PartialEq for Icon {
    fn eq(&self, other: &Self) -> bool {
        is_same(self.electrodes, other.electrodes)
    }
}

impl Eq for Icon {}

impl Icon {
    /// An icon that lights all of `electrodes`.
    pub const fn new(electrodes: &'static [Electrode]) -> Self {
        Self {
            electrodes,
            overlapping_icons: &[],
            choice: &[],
            column: 0,
            row: 0,
            is_declared: false,
        }
    }

    /// What it lights.
    pub const fn electrodes(&self) -> &'static [Electrode] {
        self.electrodes
    }

    /// Its pixel on the canvas.
    pub const fn pixel(&self) -> Point {
        Point::new(self.column as i32, self.row as i32)
    }
}
