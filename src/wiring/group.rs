//! Electrodes that go on and off together.

use super::Electrode;

/// The electrodes of an icon, or of a step of a bar.
pub(crate) type Group = &'static [Electrode];

/// Whether two groups share some electrodes while each has others of its own. If one holds the
/// other, it is just a name for several icons.
pub(crate) const fn overlap(one: Group, other: Group) -> bool {
    let shared = count_shared(one, other);
    shared > 0 && shared < one.len() && shared < other.len()
}

pub(crate) const fn is_same(one: Group, other: Group) -> bool {
    one.len() == other.len() && count_shared(one, other) == one.len()
}

/// The index of the first of `groups` that has the same electrodes as `wanted`.
pub(crate) const fn index_of(groups: &[Group], wanted: Group) -> Option<usize> {
    let mut index = 0;
    while index < groups.len() {
        if is_same(groups[index], wanted) {
            return Some(index);
        }
        index += 1;
    }
    None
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

pub(crate) const fn count_shared(mut one: Group, other: Group) -> usize {
    let mut shared = 0;
    while let [electrode, rest @ ..] = one {
        shared += electrode.is_among(other) as usize;
        one = rest;
    }
    shared
}
