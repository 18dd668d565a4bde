//! A symbol that is on or off.

use embedded_graphics::prelude::Point;

use super::electrode::Electrode;

/// Electrodes that go on and off together.
pub(crate) type Group = &'static [Electrode];

/// A symbol of one or more electrodes.
///
/// Icons may overlap, as °C and °F share a stem. Putting one out spares what it shares with
/// another that is lit, so the order of the calls does not matter.
#[derive(Debug, Clone, Copy)]
pub struct Icon {
    pub(crate) electrodes: Group,
    /// The panel's icons if any of them overlaps this one, and otherwise none.
    pub(crate) rivals: &'static [Group],
    pub(crate) column: u16,
    pub(crate) row: u16,
}

impl Icon {
    /// An icon that lights all of `electrodes`.
    pub const fn new(electrodes: &'static [Electrode]) -> Self {
        Self {
            electrodes,
            rivals: &[],
            column: 0,
            row: 0,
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

/// Whether two groups share some electrodes while each has others of its own. If one holds the
/// other, it is just a name for several icons.
pub(crate) const fn overlap(one: Group, other: Group) -> bool {
    let shared = count_shared(one, other);
    shared > 0 && shared < one.len() && shared < other.len()
}

const fn count_shared(mut one: Group, other: Group) -> usize {
    let mut shared = 0;
    while let [electrode, rest @ ..] = one {
        shared += electrode.is_among(other) as usize;
        one = rest;
    }
    shared
}
