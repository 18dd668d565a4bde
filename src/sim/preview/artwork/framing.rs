//! Chooses the part of a drawing to show, and the scale.

use std::collections::BTreeMap;

use tiny_skia::{Rect, Transform};

use super::{
    flatten::{Flattened, Placed},
    glass_area,
};
use crate::sim::preview::{
    digits,
    drawing::MARGIN,
    ink::{area, covers, enclose},
    shape::{self, Layer},
};

/// The longer side of a drawing without digits, and the range for one with them, in layout units.
const USUAL_SIDE: f32 = 500.0;
const SIDES: (f32, f32) = (160.0, 1600.0);

pub(super) struct Framing {
    pub(super) to_units: Transform,
    pub(super) size: (f32, f32),
    /// The shape of the glass, if the drawing also shows what surrounds it.
    pub(super) glass_shape: Option<Vec<Layer>>,
    pub(super) is_glass_named: bool,
    /// The lightness of what the tagged shapes are drawn on, from 0 to 1.
    pub(super) drawn_lightness: f32,
}

impl Framing {
    /// `page` is `None` if the file gives no size. `given_scale` is the layout units in one of its
    /// units, if it gives that. `None` if there is nothing to see.
    pub(super) fn new(
        flat: &Flattened<'_>,
        page: Option<Rect>,
        given_scale: Option<f32>,
    ) -> Option<Self> {
        let tagged = flat.paths.iter().filter(|path| path.state.tag.is_some());
        let tagged: Vec<_> = tagged.map(|path| path.bounds).collect();
        // Editors do not show what is beside the page, but a segment there must not go missing.
        let on_page = |bounds: Rect| page.map_or(Some(bounds), |page| bounds.intersect(&page));
        let fills_page = |bounds: &Rect| page.is_some_and(|page| covers(*bounds, page));
        let images = flat.images.iter().map(|&(_, bounds)| bounds);
        let all = flat.paths.iter().map(|path| path.bounds).chain(images);
        let shown = all.filter(|bounds| !fills_page(bounds)).filter_map(on_page);
        let content = enclose(shown.chain(tagged.iter().copied())).or(page)?;

        let side = content.width().max(content.height());
        let scale = digit_height(flat).map_or(USUAL_SIDE / side, |height| {
            (digits::HEIGHT / height).clamp(SIDES.0 / side, SIDES.1 / side)
        });
        let glass = glass_area::find(flat, 1.0 / scale);
        // A white shape that fills the page is only paper, unless it has a window.
        let has_page_wide_case = flat.paths.iter().any(|path| {
            fills_page(&path.bounds)
                && path
                    .styles()
                    .any(|style| style.is_fill && style.lightness < 0.97)
        });
        let glass_bounds = shape::bounds(&glass.layers).filter(|bounds| {
            !fills_page(bounds)
                && (has_page_wide_case || glass.has_window || !covers(*bounds, content))
        });
        let content = enclose(glass_bounds.and_then(on_page).into_iter().chain([content]))?;
        let is_all_light =
            (flat.paths.iter().flat_map(Placed::styles)).all(|style| style.lightness > 0.75);

        let (view, scale) = match (page, given_scale) {
            (Some(page), Some(scale @ 1e-6..1e6)) => (enclose([page, content])?, scale),
            _ => {
                // A page that is mostly empty, such as Inkscape's A4, is cropped.
                let page = page.filter(|page| area(content) > area(*page) / 3.0);
                let inner = if glass_bounds.is_some() {
                    content
                } else {
                    enclose(tagged).unwrap_or(content)
                };
                let margin = MARGIN / scale;
                let padded = [
                    content.outset(margin / 3.0, margin / 3.0)?,
                    inner.outset(margin, margin)?,
                ];
                (enclose(padded.into_iter().chain(page))?, scale)
            }
        };
        Some(Self {
            to_units: Transform::from_scale(scale, scale).pre_translate(-view.left(), -view.top()),
            size: (view.width() * scale, view.height() * scale),
            glass_shape: glass_bounds.map(|_| glass.layers),
            is_glass_named: glass.is_named,
            drawn_lightness: (glass.lightness).unwrap_or(if is_all_light { 0.0 } else { 1.0 }),
        })
    }
}

/// The height of the tallest digit.
fn digit_height(flat: &Flattened<'_>) -> Option<f32> {
    let mut digits = BTreeMap::<_, Vec<_>>::new();
    for path in &flat.paths {
        if let Some(digit) = path.state.tag.and_then(|(_, tag)| tag.digit) {
            digits.entry(digit).or_default().push(path.bounds);
        }
    }
    let heights = digits
        .into_values()
        .filter_map(|all| Some(enclose(all)?.height()));
    heights.reduce(f32::max).filter(|&height| height > 0.0)
}
