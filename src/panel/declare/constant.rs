//! The table of a constant panel.

use super::{
    check::{Fitted, Header},
    placement::fill_visible_parts,
};
use crate::{
    chip::Chip,
    panel::{Panel, Table, canvas::CanvasArrays, element::Part, table::table},
};

/// What `panel!` has worked out for a panel.
pub trait Declared: Panel {
    /// An enum with a variant for each element.
    type Index;
    /// What the declaration says besides its elements.
    const HEADER: &'static Header;
    /// What follows from its chip.
    const FITTED: Fitted;
    /// The finished handles.
    const PARTS: &'static [Part];
}

/// The constants are the lengths of the arrays. Since this is generic, the compiler works the table
/// out only for a panel that a program uses.
#[inline(always)]
pub const fn table_of<
    P: Declared,
    const VISIBLE: usize,
    const ROWS: usize,
    const PIXELS: usize,
    const EXTRAS: usize,
    const MATRICES: usize,
>() -> &'static Table {
    const {
        let visible = &const {
            let mut visible = [Part::EMPTY; VISIBLE];
            fill_visible_parts(P::PARTS, &mut visible);
            visible
        };
        let canvas = &const {
            let arrays =
                &const { CanvasArrays::<ROWS, PIXELS, EXTRAS, MATRICES>::new(P::PARTS, P::FITTED) };
            arrays.canvas(P::PARTS)
        };
        &table(
            P::HEADER,
            P::FITTED.duty,
            &P::Chip::FACTS,
            P::PARTS,
            visible,
            canvas,
        )
    }
}
