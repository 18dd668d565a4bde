//! Finds the glass in a drawing that may also show a case.
//!
//! Unless a shape is named as the glass, each segment is on a pane: the shape that is right behind
//! it, or the window that a case leaves around it. The glass is all of the panes.

use core::slice;

use tiny_skia::{IntRect, Mask, Rect, Transform};

use super::flatten::{Flattened, Placed};
use crate::sim::preview::{
    ink::{Ink, area, centre, covers, enclose, holds},
    shape::{self, Layer},
};

/// More panes, or more parts of a case, would make drawing slow.
const MOST_SHAPES: usize = 16;
/// A fainter shape is a shadow or a reflection.
const FAINTEST_PANE: f32 = 0.25;
/// A case is at least this thick, as a part of its window's size. A printed frame is thinner.
const THINNEST_CASE: f32 = 0.04;

pub(super) struct GlassArea {
    /// It is empty if the segments are drawn on the bare page.
    pub(super) layers: Vec<Layer>,
    /// The lightness of what the segments are drawn on, from 0 to 1, if that is a plain shape.
    pub(super) lightness: Option<f32>,
    pub(super) is_named: bool,
    /// Whether it is seen through a hole in a case.
    pub(super) has_window: bool,
}

/// An untagged fill, stroke or image.
#[derive(Clone)]
struct Sheet {
    /// How many paths are painted before it.
    order: usize,
    layer: Layer,
    bounds: Rect,
    opacity: f32,
    lightness: Option<f32>,
    is_window: bool,
}

/// Where the tagged shapes have ink, in a small picture of them and their surroundings.
struct SegmentMap {
    ink: Mask,
    to_pixels: Transform,
    /// How far the surroundings reach, on the page.
    reach: f32,
}

/// `unit` is the length of a layout unit on the page.
pub(super) fn find(flat: &Flattened<'_>, unit: f32) -> GlassArea {
    let (mut segments, untagged): (Vec<_>, Vec<_>) =
        (flat.paths.iter().enumerate()).partition(|(_, path)| path.state.tag.is_some());
    // A frame around other segments comes last, and is on their pane.
    segments.sort_by(|(_, one), (_, other)| area(one.bounds).total_cmp(&area(other.bounds)));
    let images = (flat.images.iter())
        .filter_map(|&(order, bounds)| Sheet::new(order, Layer::solid(Ink::rectangle(bounds))));
    let painted = untagged.iter().flat_map(|&(order, path)| {
        path.styles().filter_map(move |style| {
            Some(Sheet {
                opacity: style.opacity * path.state.opacity,
                lightness: Some(style.lightness),
                ..Sheet::new(order, path.solid(style, 0.0))?
            })
        })
    });
    let mut sheets = Vec::from_iter(images.chain(painted));
    sheets.retain(|sheet| sheet.opacity >= FAINTEST_PANE);
    sheets.sort_by_key(|sheet| sheet.order);

    let guessed = guess_panes(&segments, &sheets, unit).unwrap_or_default();
    let largest =
        (guessed.iter()).max_by(|one, other| area(one.bounds).total_cmp(&area(other.bounds)));
    let lightness = largest.and_then(|pane| pane.lightness);
    let named =
        (flat.named_glass.iter()).filter_map(|(order, layer)| Sheet::new(*order, layer.clone()));
    let named = Vec::from_iter(named.take(MOST_SHAPES));
    let has_segment =
        |pane: &Sheet| (segments.iter()).any(|(_, path)| holds(pane.bounds, centre(path.bounds)));
    let is_named = named.iter().any(has_segment);
    let has_window = guessed.iter().any(|pane| pane.is_window);
    let panes = if is_named { named } else { guessed };

    // What is painted over the panes and reaches beyond them is the case.
    let bounds = enclose(panes.iter().map(|pane| pane.bounds));
    let case = sheets.iter().filter(|sheet| {
        sheet.opacity > 0.9
            && panes.iter().all(|pane| pane.order < sheet.order)
            && bounds.is_some_and(|all| {
                !covers(all, sheet.bounds) && all.intersect(&sheet.bounds).is_some()
            })
    });
    let case = case.take(MOST_SHAPES).map(|sheet| Layer {
        value: 0.0,
        ..sheet.layer.clone()
    });
    let layers = panes.iter().map(|pane| pane.layer.clone()).chain(case);
    GlassArea {
        layers: layers.collect(),
        lightness,
        is_named,
        has_window,
    }
}

/// Returns `None` if a segment is on the bare page.
fn guess_panes(
    segments: &[(usize, &Placed<'_>)],
    sheets: &[Sheet],
    unit: f32,
) -> Option<Vec<Sheet>> {
    let map = SegmentMap::new(segments, unit)?;
    let mut panes: Vec<Sheet> = Vec::new();
    for &(order, segment) in segments {
        let middle = centre(segment.bounds);
        if panes.iter().any(|pane| pane.is_at(middle, unit)) {
            continue;
        }
        let behind = sheets.iter().rposition(|sheet| {
            sheet.order <= order && sheet.is_at(middle, unit) && map.fills_gaps(sheet) == Some(true)
        });
        let (behind, above) = behind.map_or((None, sheets), |index| {
            (Some(&sheets[index]), &sheets[index + 1..])
        });
        let window = (above
            .iter()
            .filter_map(|sheet| sheet.window_around(segment.bounds, unit)))
        .min_by(|one, other| area(one.bounds).total_cmp(&area(other.bounds)))
        .filter(|window| behind.is_none_or(|behind| !covers(window.bounds, behind.bounds)));
        let pane = window.map(|window| Sheet {
            lightness: behind.and_then(|behind| behind.lightness),
            is_window: true,
            ..window
        });
        panes.push(
            pane.or(behind.cloned())
                .filter(|_| panes.len() < MOST_SHAPES)?,
        );
    }
    Some(panes)
}

impl Sheet {
    fn new(order: usize, layer: Layer) -> Option<Self> {
        let clips = layer.clips.iter().map(|clip| shape::bounds(clip));
        let bounds = clips.fold(layer.ink.bounds(), |all, clip| all?.intersect(&clip?))?;
        Some(Self {
            order,
            layer,
            bounds,
            opacity: 1.0,
            lightness: None,
            is_window: false,
        })
    }

    fn is_at(&self, (x, y): (f32, f32), unit: f32) -> bool {
        let onto_pixel = Transform::from_scale(1.0 / unit, 1.0 / unit).pre_translate(-x, -y);
        let pixel = IntRect::from_xywh(0, 0, 1, 1).filter(|_| holds(self.bounds, (x, y)));
        let probe = pixel
            .and_then(|pixel| shape::coverage(slice::from_ref(&self.layer), pixel, onto_pixel));
        probe.is_some_and(|probe| probe.data()[0] > 100)
    }

    /// The hole that it has around a segment, if it is thick enough to be a case.
    fn window_around(&self, segment: Rect, unit: f32) -> Option<Self> {
        if !covers(self.bounds, segment) || self.is_at(centre(segment), unit) {
            return None;
        }
        let layers = self
            .layer
            .clips
            .iter()
            .flat_map(|clip| clip.iter())
            .chain([&self.layer]);
        let hole = (layers.flat_map(|layer| layer.ink.contours()))
            .filter_map(|contour| Self::new(self.order, Layer::solid(Ink::filled(Some(contour)))))
            .filter(|hole| covers(hole.bounds, segment) && area(hole.bounds) > 2.0 * area(segment))
            .min_by(|one, other| area(one.bounds).total_cmp(&area(other.bounds)))?;
        let thickness = THINNEST_CASE * area(hole.bounds).sqrt();
        let (outer, (x, y)) = (
            hole.bounds.outset(thickness, thickness)?,
            centre(hole.bounds),
        );
        let sides = [
            (outer.left(), y),
            (outer.right(), y),
            (x, outer.top()),
            (x, outer.bottom()),
        ];
        let thick_sides = sides.into_iter().filter(|&side| self.is_at(side, unit));
        (thick_sides.count() >= 2).then_some(hole)
    }
}

impl SegmentMap {
    fn new(segments: &[(usize, &Placed<'_>)], unit: f32) -> Option<Self> {
        const LONGER_SIDE: f32 = 300.0;
        let usual = segments.get(segments.len() / 2)?.1.bounds;
        let reach = (8.0 * unit).max(usual.width().min(usual.height()) / 2.0);
        let all = enclose(segments.iter().map(|(_, path)| path.bounds))?.outset(reach, reach)?;
        let zoom = LONGER_SIDE / all.width().max(all.height());
        let to_pixels = Transform::from_scale(zoom, zoom).pre_translate(-all.left(), -all.top());
        let size = all.transform(to_pixels)?.round()?;
        let mut ink = Mask::new(size.width(), size.height())?;
        for (_, path) in segments {
            (path.styles()).for_each(|style| path.solid(style, 0.0).ink.paint(&mut ink, to_pixels));
        }
        Some(Self {
            ink,
            to_pixels,
            reach,
        })
    }

    /// Whether `sheet` shows around the segments. An original that they were traced over does not.
    fn fills_gaps(&self, sheet: &Sheet) -> Option<bool> {
        let near = sheet
            .bounds
            .outset(self.reach, self.reach)?
            .transform(self.to_pixels)?;
        let whole = IntRect::from_xywh(0, 0, self.ink.width(), self.ink.height())?;
        let near = near
            .intersect(&whole.to_rect())?
            .round()?
            .intersect(&whole)?;
        let own = shape::coverage(slice::from_ref(&sheet.layer), near, self.to_pixels)?;
        let (mut gaps, mut filled) = (0.0, 0.0);
        for ((x, y), &own) in shape::pixels(near).zip(own.data()) {
            let gap = f32::from(255 - self.ink.data()[(y * whole.width() + x) as usize]);
            gaps += gap;
            filled += gap * f32::from(own) / 255.0;
        }
        // A round or narrow pane leaves some of its surroundings bare.
        Some(filled >= gaps * 0.4)
    }
}
