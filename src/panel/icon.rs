//! A symbol that is on or off.

use embedded_graphics::prelude::Point;

use super::electrode::Electrode;

/// Electrodes that go on and off together.
pub(crate) type Group = &'static [Electrode];

/// A symbol of one or more electrodes.
///
/// Icons may overlap, as °C and °F share a stem. If each also has an electrode of its own,
/// [`SegmentLcd::icon`](crate::SegmentLcd::icon) spares what a lit one needs, so the order of the
/// calls does not matter. Where icons share all they have, the last call wins: switch off first.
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

pub(crate) const fn is_same(one: Group, other: Group) -> bool {
    one.len() == other.len() && count_shared(one, other) == one.len()
}

/// Whether `icon` has an electrode that none of the `others` which overlap it has.
pub(crate) fn has_own_electrode(icon: Group, others: &[Group]) -> bool {
    let is_shared = |electrode: &Electrode| {
        others
            .iter()
            .any(|other| electrode.is_among(other) && overlap(icon, other))
    };
    !icon.iter().all(is_shared)
}

const fn count_shared(mut one: Group, other: Group) -> usize {
    let mut shared = 0;
    while let [electrode, rest @ ..] = one {
        shared += electrode.is_among(other) as usize;
        one = rest;
    }
    shared
}
