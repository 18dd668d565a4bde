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
    /// The icons of its choice, or all the panel's icons if any of them overlaps this one.
    /// The second pointer keeps an icon small, so that an array of them is quick to copy.
    pub(crate) relatives: Option<&'static &'static [Group]>,
    /// Its column on the canvas, and above that the two flags.
    column_and_flags: u16,
    pub(crate) row: u16,
}

const IS_DECLARED: u16 = 1 << 15;
const IS_IN_CHOICE: u16 = 1 << 14;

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
            relatives: None,
            column_and_flags: 0,
            row: 0,
        }
    }

    /// What it lights.
    pub const fn electrodes(&self) -> &'static [Electrode] {
        self.electrodes
    }

    /// Its pixel on the canvas.
    pub const fn pixel(&self) -> Point {
        Point::new(self.column() as i32, self.row as i32)
    }

    /// The same icon, at its place in a panel.
    pub(super) const fn declared_at(self, column: u16, row: u16) -> Self {
        Self {
            column_and_flags: column | IS_DECLARED,
            row,
            ..Self::new(self.electrodes)
        }
    }

    pub(super) const fn join_choice(&mut self, icons: &'static &'static [Group]) {
        (self.relatives, self.column_and_flags) =
            (Some(icons), self.column_and_flags | IS_IN_CHOICE);
    }

    pub(super) const fn column(&self) -> u16 {
        self.column_and_flags & (IS_IN_CHOICE - 1)
    }

    pub(crate) const fn is_in_choice(&self) -> bool {
        self.column_and_flags & IS_IN_CHOICE != 0
    }

    #[cfg(feature = "golden")]
    pub(crate) const fn is_declared(&self) -> bool {
        self.column_and_flags & IS_DECLARED != 0
    }
}
