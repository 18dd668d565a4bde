//! All the shapes of a glass, from its artwork or from its looks.

use core::cell::RefCell;
use std::{collections::BTreeSet, rc::Rc};

use tiny_skia::Transform;

use super::{
    artwork::{self, Background},
    ink::Ink,
    layout,
    shape::{Layer, Shape},
};
use crate::{
    panel::Table,
    sim::glass::piece::{self, Piece},
};

/// The glass around the elements, in layout units.
pub(super) const MARGIN: f32 = 22.0;

pub(super) struct Drawing {
    pub(super) shapes: Vec<Shape>,
    /// From the shapes' coordinates to layout units, with (0, 0) at the top left.
    pub(super) to_units: Transform,
    /// The width and height in layout units, without the bezel.
    pub(super) size: (f32, f32),
    pub(super) background: Option<Background>,
    /// The characters in the artwork's text that no installed font has.
    #[cfg_attr(not(feature = "cli"), expect(dead_code, reason = "for the tool"))]
    pub(super) missing_characters: BTreeSet<char>,
    #[cfg_attr(not(feature = "cli"), expect(dead_code, reason = "for the tool"))]
    pub(super) is_glass_named: bool,
    /// Why the panel's artwork is not used, if it cannot be read.
    pub(super) error: Option<String>,
}

impl Drawing {
    /// The last drawing is kept, since a program draws or points at one panel many times.
    pub(super) fn of(table: &'static Table) -> Rc<Self> {
        thread_local! {
            static LAST: RefCell<Option<(&'static Table, Rc<Drawing>)>> = const { RefCell::new(None) };
        }
        LAST.with_borrow_mut(|last| {
            last.take_if(|(known, _)| !core::ptr::eq(*known, table));
            let (_, drawing) = last.get_or_insert_with(|| (table, Rc::new(Self::new(table))));
            drawing.clone()
        })
    }

    fn new(table: &Table) -> Self {
        let error = match table.artwork.map(|svg| artwork::read(svg, table.parts)) {
            Some(Ok(drawing)) => return drawing,
            failed => failed.and_then(Result::err),
        };
        let (shapes, size) = laid_out(table);
        let shape = |(piece, ink): (Piece, Ink)| {
            Shape::new(piece.to_string(), piece.electrodes, vec![Layer::solid(ink)])
        };
        Self {
            shapes: shapes.into_iter().map(shape).collect(),
            to_units: Transform::identity(),
            size,
            background: None,
            is_glass_named: false,
            missing_characters: BTreeSet::new(),
            error,
        }
    }

    /// The preview adds a bezel, unless the artwork shows what surrounds the glass.
    pub(super) fn has_bezel(&self) -> bool {
        (self.background.as_ref()).is_none_or(|background| !background.has_surround())
    }
}

/// The shapes that the looks give, on a glass of the returned width and height.
pub(super) fn laid_out(table: &Table) -> (Vec<(Piece, Ink)>, (f32, f32)) {
    let chosen = piece::choices(table).flat_map(|choice| choice.icons);
    let figures = layout::arrange(table.parts, &Vec::from_iter(chosen.copied()));
    let (left, top, width, height) = layout::extent(&figures).map_or((0.0, 0.0, 0.0, 0.0), |all| {
        (all.left(), all.top(), all.width(), all.height())
    });
    let moved = figures
        .into_iter()
        .map(|figure| figure.moved(MARGIN - left, MARGIN - top));
    (
        moved.flat_map(|figure| figure.shapes).collect(),
        (width + 2.0 * MARGIN, height + 2.0 * MARGIN),
    )
}
