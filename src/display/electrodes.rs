//! Reads and sets single electrodes in the RAM image.

use crate::{
    chip::Chip,
    ram::Ram,
    wiring::{Electrode, Group, Picture},
};

/// The whole RAM image, to draw on one wire at a time.
pub(super) fn picture<C: Chip>(ram: &mut Ram<C>) -> Picture<'_> {
    Picture {
        cells: ram.cells_mut(),
        nibbles_per_seg: C::FACTS.nibbles_per_seg(),
    }
}

pub(super) fn set_group<C: Chip>(ram: &mut Ram<C>, group: Group, is_on: bool) {
    picture(ram).set_group(group, is_on);
}

pub(super) fn is_on<C: Chip>(ram: &Ram<C>, electrode: Electrode) -> bool {
    ram.is_on(electrode.bits(C::FACTS.nibbles_per_seg()))
}

pub(super) fn is_group_on<C: Chip>(ram: &Ram<C>, group: Group) -> bool {
    group.iter().all(|&electrode| is_on(ram, electrode))
}
