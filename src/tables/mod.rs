//! Computes the tables that make drawing fast, from the wiring of a panel.
//!
//! Everything here is a `const fn`. `panel!` calls them at compile time, and a loaded panel calls
//! the same ones at run time. A `fill_` function writes as many items as fit and returns the full
//! length, so a first call with an empty slice gives the size of the array for the second call.

mod addresses;
pub(crate) mod canvas;
pub(crate) mod cell;
pub(crate) mod check;
pub(crate) mod footprint;
mod macros;
pub(crate) mod numerals;
mod placement;
#[cfg(feature = "loader")]
pub(crate) mod runtime;
pub(crate) mod strokes;

use crate::{chip::Facts, panel::Electrode};

/// What the macros call, through `__private`.
pub(crate) mod exports {
    pub use super::{
        RamBits,
        canvas::{
            Canvas, ExtraBits, Row, canvas, fill_extra_bits, fill_matrices, fill_pixel_bits,
            fill_rows,
        },
        check::*,
        footprint::fill_word_masks,
        numerals::{
            NumeralLane, NumeralPairs, Numerals, fill_numeral_lanes, fill_numeral_pairs, numerals,
        },
        placement::{
            ElementTables, fill_bare_digits, fill_icons, fill_step_bits, fill_visible_parts, place,
        },
        strokes::{
            StrokeLane, StrokeLookup, Strokes, fill_stroke_lanes, fill_stroke_lookups, strokes,
        },
    };
}

/// Some bits at one RAM address.
#[derive(Debug, Clone, Copy)]
pub struct RamBits {
    pub(crate) address: u8,
    pub(crate) mask: u8,
}

impl RamBits {
    /// No bits.
    pub const EMPTY: Self = Self {
        address: 0,
        mask: 0,
    };

    /// The bit of an electrode, or no bit if it lies beyond the addresses of any chip.
    #[inline(always)]
    pub(crate) const fn of(electrode: Electrode, chip: &Facts) -> Self {
        let (address, mask) = chip.locate(electrode.seg(), electrode.com());
        Self {
            address: address as u8,
            mask: if address > u8::MAX as usize { 0 } else { mask },
        }
    }
}

/// Appends `item` to `out` if there is room, and counts it either way.
const fn put<T: Copy>(out: &mut [T], count: &mut usize, item: T) {
    if *count < out.len() {
        out[*count] = item;
    }
    *count += 1;
}
