//! One thing on the glass that is on or off as a whole.

use std::rc::Rc;

use tiny_skia::{IntRect, Mask, Rect, Transform};

use super::ink::{self, Ink};
use crate::{
    panel::Electrode,
    sim::glass::piece::{Location, Piece},
};

pub(super) struct Shape {
    /// The name that is shown when the mouse points at it.
    pub(super) name: String,
    pub(super) electrodes: Vec<Electrode>,
    layers: Vec<Layer>,
    /// The window asks for these on every frame.
    pub(super) bounds: Option<Rect>,
}

/// An area that is painted over the layers before it.
#[derive(Debug, Clone)]
pub(super) struct Layer {
    pub(super) ink: Ink,
    /// What it paints, from 0 for a hole to 1 for ink.
    pub(super) value: f32,
    pub(super) opacity: f32,
    /// It shows only where all of these have ink.
    pub(super) clips: Vec<Rc<[Layer]>>,
}

impl Layer {
    pub(super) fn solid(ink: Ink) -> Self {
        Self {
            ink,
            value: 1.0,
            opacity: 1.0,
            clips: Vec::new(),
        }
    }

    fn is_solid(&self) -> bool {
        self.value == 1.0 && self.opacity == 1.0 && self.clips.is_empty()
    }
}

impl Shape {
    pub(super) fn new(name: String, electrodes: Vec<Electrode>, layers: Vec<Layer>) -> Self {
        Self {
            name,
            electrodes,
            bounds: bounds(&layers),
            layers,
        }
    }

    /// Adds its coverage to `mask`.
    pub(super) fn paint(&self, mask: &mut Mask, transform: Transform) -> Option<()> {
        if self.layers.iter().all(Layer::is_solid) {
            (self.layers.iter()).for_each(|layer| layer.ink.paint(mask, transform));
            return Some(());
        }
        // Its holes must not erase other shapes, so it is painted apart.
        let (area, own) = self.coverage(mask, transform)?;
        let width = mask.width();
        for ((x, y), &own) in pixels(area).zip(own.data()) {
            let pixel = &mut mask.data_mut()[(y * width + x) as usize];
            *pixel = pixel.saturating_add(own);
        }
        Some(())
    }

    /// The part of `picture` that it is in, and its ink there.
    pub(super) fn coverage(&self, picture: &Mask, transform: Transform) -> Option<(IntRect, Mask)> {
        let whole = Rect::from_xywh(0.0, 0.0, picture.width() as f32, picture.height() as f32)?;
        let area = self.bounds?.transform(transform)?.intersect(&whole)?;
        let area = area.round_out()?.intersect(&whole.round()?)?;
        Some((area, coverage(&self.layers, area, transform)?))
    }
}

/// The column and the row of each pixel of an area of a picture, row by row.
pub(super) fn pixels(area: IntRect) -> impl Iterator<Item = (u32, u32)> {
    let columns = area.left() as u32..area.right() as u32;
    (area.top() as u32..area.bottom() as u32)
        .flat_map(move |y| columns.clone().map(move |x| (x, y)))
}

/// Tells apart the pieces that share electrodes: a segment's letter, or else the element's name.
pub(super) fn part_name(piece: &Piece) -> &'static str {
    match piece.location {
        Location::Segment(_, segment) => segment.names().next().unwrap_or_default(),
        _ => piece.element,
    }
}

/// The smallest rectangle around the ink of `layers`, ignoring their clips.
pub(super) fn bounds(layers: &[Layer]) -> Option<Rect> {
    let inked = layers.iter().filter(|layer| layer.value > 0.0);
    ink::enclose(inked.filter_map(|layer| layer.ink.bounds()))
}

/// How much ink `layers` leave on each pixel of `area`.
pub(super) fn coverage(layers: &[Layer], area: IntRect, transform: Transform) -> Option<Mask> {
    let mut result = Mask::new(area.width(), area.height())?;
    let mut own = result.clone();
    for layer in layers {
        own.clear();
        (layer.ink).paint(
            &mut own,
            transform.post_translate(-area.x() as f32, -area.y() as f32),
        );
        for clip in &layer.clips {
            let clip = coverage(clip, area, transform)?;
            for (pixel, &allowed) in own.data_mut().iter_mut().zip(clip.data()) {
                *pixel = (u16::from(*pixel) * u16::from(allowed) / 255) as u8;
            }
        }
        for (pixel, &own) in result.data_mut().iter_mut().zip(own.data()) {
            let (old, part) = (f32::from(*pixel), f32::from(own) / 255.0 * layer.opacity);
            *pixel = (old + (255.0 * layer.value - old) * part + 0.5) as u8;
        }
    }
    Some(result)
}
