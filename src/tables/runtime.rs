//! Makes a panel at run time, by the same steps that `panel!` takes at compile time.

use core::marker::PhantomData;
use std::{boxed::Box, string::String, vec, vec::Vec};

use super::{
    RamBits,
    canvas::{self, Row},
    check::{self, Header},
    footprint,
    numerals::{self, NumeralLane},
    placement::{self, ElementTables},
    strokes::{self, StrokeLane},
};
use crate::panel::{
    Digit, Element, Matrix, NC,
    element::Part,
    table::{self, Panel, Table},
};
use crate::{
    chip::{Chip, Facts},
    protocol::Change,
    ram::LONGEST_SCREEN,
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

    fn take_loaded_presets(&mut self) -> Option<Change> {
        let was_taken = core::mem::replace(&mut self.are_presets_taken, true);
        (!was_taken).then(|| table::presets_of(self.table))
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

/// Checks `draft` against `chip` and works out its tables. They are never freed, since handles
/// point into them as they do into a constant panel.
pub(crate) fn build(
    header: &Header,
    draft: &[Part],
    chip: &Facts,
) -> Result<&'static Table, String> {
    let duty = check::check(header, draft, chip).map_err(|cause| String::from(cause.as_str()))?;
    let icons = filled(&[][..], |out| placement::fill_icons(draft, out));
    let place = |(index, part): (usize, &Part)| Part {
        element: placement::place(draft, index, element_tables(&part.element, chip), icons),
        ..*part
    };
    let parts = &*draft
        .iter()
        .enumerate()
        .map(place)
        .collect::<Vec<_>>()
        .leak();
    let canvas = leak(canvas::canvas(
        parts,
        filled(Row::EMPTY, |out| canvas::fill_rows(parts, chip, out)),
        filled(RamBits::EMPTY, |out| {
            canvas::fill_pixel_bits(parts, chip, out)
        }),
        filled((0, RamBits::EMPTY), |out| {
            canvas::fill_extra_bits(parts, chip, out)
        }),
        filled(Matrix::regular(0, 0, NC), |out| {
            canvas::fill_matrices(parts, out)
        }),
    ));
    let visible = filled(Part::EMPTY, |out| placement::fill_visible_parts(parts, out));
    Ok(Box::leak(Box::new(table::table(
        header, duty, parts, visible, canvas,
    ))))
}

fn element_tables(element: &Element, chip: &Facts) -> ElementTables {
    let masks = filled(0, |out| footprint::fill_word_masks(element, chip, out));
    let pairs = filled([0; _], |out| {
        numerals::fill_numeral_pairs(element, chip, out)
    });
    let numeral_lanes = filled(NumeralLane::EMPTY, |out| {
        numerals::fill_numeral_lanes(element, chip, pairs, out)
    });
    let lookups = filled([0; _], |out| {
        strokes::fill_stroke_lookups(element, chip, out)
    });
    let stroke_lanes = filled(StrokeLane::EMPTY, |out| {
        strokes::fill_stroke_lanes(element, chip, lookups, out)
    });
    ElementTables {
        numerals: numerals::numerals(element, chip, numeral_lanes, masks).map(leak),
        strokes: strokes::strokes(element, chip, stroke_lanes, masks).map(leak),
        bare_digits: filled(Digit::new(&[]), |out| {
            placement::fill_bare_digits(element, out)
        }),
        step_bits: filled(RamBits::EMPTY, |out| {
            placement::fill_step_bits(element, chip, out)
        }),
    }
}

fn leak<T>(value: T) -> &'static T {
    Box::leak(Box::new(value))
}

fn filled<T: Clone>(empty: T, fill: impl Fn(&mut [T]) -> usize) -> &'static [T] {
    let mut items = vec![empty; fill(&mut [])];
    let count = fill(&mut items);
    items.truncate(count);
    Box::leak(items.into_boxed_slice())
}
