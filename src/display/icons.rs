//! Icons, choices and bars.

use super::{Selection, is_group_on, is_on, lcd::SegmentLcd, picture, set_group};
use crate::{
    chip::Chip,
    panel::{Bar, Choice, Element, Icon, Panel, table::ConstPresets},
    ram::{Ram, RamBits},
    wiring::{Electrode, Group, group},
};

impl<P: Panel, B> SegmentLcd<P, B> {
    /// Turns an icon on or off. [`Icon`] and [`Choice`] say what happens where icons overlap.
    #[inline(always)]
    pub fn icon(&mut self, icon: Icon, lit: bool) {
        self.check_handle(&Element::Icon(icon));
        // On a panel without such icons, their code is not linked even for an icon that is not constant.
        match icon.relatives.filter(|_| P::Presets::HAS_RELATED_ICONS) {
            Some(choice) if icon.is_in_choice() => {
                set_icon_of_choice(&mut self.ram, icon.electrodes, choice, lit)
            }
            Some(all) if !lit => clear_overlapping_icon(&mut self.ram, icon.electrodes, all),
            _ => set_group(&mut self.ram, icon.electrodes, lit),
        }
    }

    /// Turns one icon of a choice on, and the others off.
    ///
    /// The selection is an [`Icon`] or its index, counted from 0, or an `Option` of either. `None`, an index past the end
    /// and an icon that is not in the choice turn all of them off.
    #[inline]
    pub fn select(&mut self, choice: Choice, selection: impl Selection) {
        self.check_handle(&Element::Choice(choice));
        let selected = selection
            .index_in(choice)
            .and_then(|index| choice.icons.get(index));
        select(&mut self.ram, choice.icons, selected.unwrap_or(&&[][..]));
    }

    /// The index of the icon of `choice` that has been drawn, if there is exactly one.
    pub fn selected(&self, choice: Choice) -> Option<usize> {
        choice
            .icons
            .iter()
            .position(|icon| is_selected(&self.ram, choice.icons, icon))
    }

    /// Turns on the first `level` steps of a bar, or all if it has fewer, and turns off the rest.
    /// [`Bar::level`] gives the level for a value in a range.
    #[inline(always)]
    pub fn bar(&mut self, bar: Bar, level: usize) {
        self.check_handle(&Element::Bar(bar));
        // For a constant bar this is decided at compile time, and only one way is linked.
        if bar.step_bits.is_empty() {
            set_steps(&mut self.ram, bar.steps, level);
        } else {
            set_step_bits(&mut self.ram, bar.step_bits, level);
        }
    }
}

// The steps that are on come last, so that they win where steps share an electrode.
fn set_steps<C: Chip>(ram: &mut Ram<C>, steps: &[Group], level: usize) {
    for (index, step) in steps.iter().enumerate().rev() {
        set_group(ram, step, index < level);
    }
}

#[inline(never)]
fn set_step_bits<C: Chip>(ram: &mut Ram<C>, steps: &[RamBits], level: usize) {
    ram.mark_all_dirty();
    for (index, &step) in steps.iter().enumerate().rev() {
        ram.set(step, index < level);
    }
}

fn select<C: Chip>(ram: &mut Ram<C>, choice: &[Group], selected: Group) {
    choice.iter().for_each(|icon| set_group(ram, icon, false));
    set_group(ram, selected, true);
}

/// Whether `icon` is on, and nothing else of the choice is.
fn is_selected<C: Chip>(ram: &Ram<C>, choice: &[Group], icon: Group) -> bool {
    let is_right = |electrode: &Electrode| is_on(ram, *electrode) == electrode.is_among(icon);
    choice.iter().all(|member| member.iter().all(is_right))
}

fn set_icon_of_choice<C: Chip>(ram: &mut Ram<C>, icon: Group, choice: &[Group], lit: bool) {
    let is_other_selected =
        |other: &Group| !group::is_same(other, icon) && is_selected(ram, choice, other);
    if lit {
        select(ram, choice, icon);
    } else if !choice.iter().any(is_other_selected) {
        set_group(ram, icon, false);
    }
}

/// Turns an icon off, except for what it shares with another icon that is on.
fn clear_overlapping_icon<C: Chip>(ram: &mut Ram<C>, icon: Group, all_icons: &[Group]) {
    for &electrode in icon {
        let is_needed = all_icons.iter().any(|other| {
            electrode.is_among(other)
                    && group::overlap(icon, other)
                    && is_group_on(ram, other)
                    // Otherwise it may only look on, and icons could keep each other on forever.
                    && group::has_own_electrode(other, all_icons)
        });
        if !is_needed {
            picture(ram).set(electrode, false);
        }
    }
}
