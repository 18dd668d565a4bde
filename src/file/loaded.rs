//! A panel that was loaded at run time.

use core::marker::PhantomData;

use crate::{
    chip::{Chip, Facts},
    panel::{Panel, Table, table},
    protocol::Change,
    ram::LONGEST_SCREEN,
    text::{Blank, LongestLine},
};

/// A panel for the chip `C`, from [`PanelFile::panel`](crate::file::PanelFile::panel).
#[derive(Debug)]
pub struct LoadedPanel<C> {
    table: &'static Table,
    facts: &'static Facts,
    are_presets_taken: bool,
    chip: PhantomData<C>,
}

impl<C> LoadedPanel<C> {
    /// `table` must have been built for `facts`. `C` must have their family, as many nibbles for
    /// each SEG, and at least as much RAM.
    pub(crate) fn new(table: &'static Table, facts: &'static Facts) -> Self {
        Self {
            table,
            facts,
            are_presets_taken: false,
            chip: PhantomData,
        }
    }
}

impl<C> Clone for LoadedPanel<C> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<C> Copy for LoadedPanel<C> {}

impl<C> table::ConstPresets for LoadedPanel<C> {
    const PRESETS: Change = Change::NONE;
}

impl<C> table::Checked for LoadedPanel<C> {
    type Presets = Self;
    type ScreenBytes = [u8; LONGEST_SCREEN];
    type Line<T: Blank> = LongestLine<T>;

    fn take_loaded_presets(&mut self) -> Option<Change> {
        let was_taken = core::mem::replace(&mut self.are_presets_taken, true);
        (!was_taken).then_some(self.table.presets)
    }
}

impl<C: Chip> Panel for LoadedPanel<C> {
    type Chip = C;

    fn table(&self) -> &'static Table {
        self.table
    }

    fn facts(&self) -> &'static Facts {
        self.facts
    }
}
