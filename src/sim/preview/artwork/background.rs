//! The untagged part of a drawing, and its colours in each theme.
//!
//! Around the glass it keeps its colours. The glass itself takes the theme's colour, and what is
//! printed on it stays readable.

use core::panic::AssertUnwindSafe;

use embedded_graphics::prelude::Size;
use resvg::usvg::Tree;
use tiny_skia::{ColorU8, IntRect, Mask, Pixmap, Rect, Transform};

use super::framing::Framing;
use crate::sim::preview::{
    ink::centre,
    shading::blur,
    shape::{self, Layer, Shape},
    theme::{Colour, Palette, chroma, luma, mix},
};

/// Colours that are nearer than this, in each channel, count as the same.
const TOLERANCE: f32 = 32.0;
/// How far from a shape the glass is sampled, and an original under it is erased, in layout units.
const REACH: f32 = 4.0;
const WHITE: Colour = [255.0; 3];

pub(in crate::sim::preview) struct Background {
    /// It never changes. Without the wrapper, `Window` would not be `UnwindSafe`.
    tree: AssertUnwindSafe<Tree>,
    glass_shape: Option<Vec<Layer>>,
    /// The colour behind the whole drawing.
    page: Colour,
}

/// A [`Background`] as pixels.
pub(in crate::sim::preview) struct RenderedBackground {
    pixels: Pixmap,
    /// How much of each pixel is on the glass. `None` if all of the picture is.
    glass_shape: Option<Mask>,
    /// The colours that the drawing has around its segments. The usual one is first.
    glass_colours: Vec<Colour>,
    /// The indices of the shapes that lie on an untagged copy of themselves, which is erased.
    pub(in crate::sim::preview) traced: Vec<usize>,
}

impl Background {
    /// `tree` is the drawing without its tagged elements.
    pub(super) fn new(tree: Tree, framing: &Framing) -> Self {
        let is_dark = framing.glass_shape.is_none() && framing.drawn_lightness < 0.5;
        Self {
            tree: AssertUnwindSafe(tree),
            glass_shape: framing.glass_shape.clone(),
            page: if is_dark { [0.0; 3] } else { WHITE },
        }
    }

    /// Whether it shows more than the glass, such as a case or a bezel.
    pub(in crate::sim::preview) fn has_surround(&self) -> bool {
        self.glass_shape.is_some()
    }

    /// `scale` is the pixels in a layout unit.
    pub(in crate::sim::preview) fn render(
        &self,
        size: Size,
        transform: Transform,
        scale: f32,
        shapes: &[Shape],
    ) -> Option<RenderedBackground> {
        let mut pixels = Pixmap::new(size.width, size.height)?;
        resvg::render(&self.tree, transform, &mut pixels.as_mut());
        let whole = IntRect::from_xywh(0, 0, size.width, size.height)?;
        let glass_shape = self.glass_shape.as_ref();
        let mut rendered = RenderedBackground {
            pixels,
            glass_shape: glass_shape.and_then(|layers| shape::coverage(layers, whole, transform)),
            glass_colours: Vec::new(),
            traced: Vec::new(),
        };
        let mut ink = Mask::new(size.width, size.height)?;
        for shape in shapes {
            shape.paint(&mut ink, transform);
        }
        let colour_at = |(x, y): (u32, u32), has_ink: bool| {
            let index =
                (x < size.width && y < size.height).then(|| (y * size.width + x) as usize)?;
            let is_wanted = rendered.on_glass(index) > 0.5 && (ink.data()[index] > 0) == has_ink;
            is_wanted.then(|| over(rendered.pixels.pixels()[index], self.page))
        };
        // Where a shape fills its glass, only the colour behind it is left to go by.
        let surroundings = Vec::from_iter(shapes.iter().map(|shape| {
            let bounds = shape.bounds?.transform(transform)?;
            let around = points_on(bounds.outset(REACH * scale + 1.0, REACH * scale + 1.0)?);
            let (x, y) = centre(bounds);
            median(around.filter_map(|point| colour_at(point, false)))
                .or_else(|| colour_at((x as u32, y as u32), true))
        }));
        let mut glass_colours = common_colours(surroundings.iter().flatten().copied().collect());
        glass_colours.extend(glass_colours.is_empty().then_some(self.page));

        let is_traced = |&index: &usize| {
            let Some((area, own)) = shapes[index].coverage(&ink, transform) else {
                return false;
            };
            let inside = shape::pixels(area)
                .zip(own.data())
                .filter(|(_, own)| **own > 127);
            let under = Vec::from_iter(inside.filter_map(|(point, _)| colour_at(point, true)));
            let plain = || glass_colours.iter().chain(&surroundings[index]);
            let is_other =
                |colour: &&Colour| plain().all(|plain| distance(**colour, *plain) > TOLERANCE);
            3 * under.iter().filter(is_other).count() > 2 * under.len()
        };
        rendered.traced = (0..shapes.len()).filter(is_traced).collect();
        rendered.glass_colours = glass_colours;
        if !rendered.traced.is_empty() {
            ink.clear();
            for &index in &rendered.traced {
                shapes[index].paint(&mut ink, transform);
            }
            rendered.erase_near(&ink, (REACH * scale / 2.0).ceil() as usize);
        }
        Some(rendered)
    }
}

/// Pixels all along the edge of `rectangle`.
fn points_on(rectangle: Rect) -> impl Iterator<Item = (u32, u32)> {
    let points = (0..8_u8).flat_map(move |step| {
        let part = f32::from(step) / 8.0;
        [
            (part, 0.0),
            (1.0, part),
            (1.0 - part, 1.0),
            (0.0, 1.0 - part),
        ]
    });
    points.map(move |(across, down)| {
        let x = rectangle.left() + across * rectangle.width();
        (
            x as u32,
            (rectangle.top() + down * rectangle.height()) as u32,
        )
    })
}

fn median(colours: impl IntoIterator<Item = Colour>) -> Option<Colour> {
    let mut colours = Vec::from_iter(colours);
    colours.sort_by(|one, other| luma(*one).total_cmp(&luma(*other)));
    colours.get(colours.len() / 2).copied()
}

/// The median of `samples`, and then each other colour that a quarter of them have. One that is
/// much darker or lighter is left out, because print may have it too.
fn common_colours(mut samples: Vec<Colour>) -> Vec<Colour> {
    let (mut common, fewest) = (Vec::<Colour>::new(), samples.len().div_ceil(4));
    while let Some(colour) = median(samples.iter().copied()) {
        let before = samples.len();
        samples.retain(|sample| distance(*sample, colour) > TOLERANCE);
        let is_like = |usual: &Colour| (luma(*usual) - luma(colour)).abs() < 64.0;
        if (common.first()).is_none_or(|usual| before - samples.len() >= fewest && is_like(usual)) {
            common.push(colour);
        }
    }
    common
}

fn distance(one: Colour, other: Colour) -> f32 {
    let [red, green, blue] = [0, 1, 2].map(|channel| (one[channel] - other[channel]).abs());
    red.max(green).max(blue)
}

impl RenderedBackground {
    /// The colour that the drawing has around most of its segments.
    pub(in crate::sim::preview) fn drawn_colour(&self) -> Colour {
        self.glass_colours[0]
    }

    /// Paints plain glass on `ink`, and up to twice `radius` around it.
    fn erase_near(&mut self, ink: &Mask, radius: usize) {
        let [red, green, blue] = self.drawn_colour().map(|channel| channel as u8);
        let plain = ColorU8::from_rgba(red, green, blue, u8::MAX).premultiply();
        let near = blur(ink.data(), ink.width() as usize, radius);
        for (index, near) in near.into_iter().enumerate() {
            if near > 0 && self.on_glass(index) > 0.5 {
                self.pixels.pixels_mut()[index] = plain;
            }
        }
    }

    /// How much of a pixel is on the glass, from 0 to 1.
    pub(in crate::sim::preview) fn on_glass(&self, index: usize) -> f32 {
        (self.glass_shape.as_ref()).map_or(1.0, |glass_shape| {
            f32::from(glass_shape.data()[index]) / 255.0
        })
    }

    /// A pixel's colour, where plain glass has the colour `glass_colour`.
    pub(in crate::sim::preview) fn colour(
        &self,
        index: usize,
        glass_colour: Colour,
        palette: &Palette,
    ) -> Colour {
        let usual = self.drawn_colour();
        let own = over(self.pixels.pixels()[index], usual);
        // A theme that keeps the colour of the glass keeps its other colours too.
        let colours = self.glass_colours.iter().copied();
        let nearest =
            colours.min_by(|one, other| distance(own, *one).total_cmp(&distance(own, *other)));
        let plain = nearest
            .filter(|_| !palette.has_drawn_colour)
            .unwrap_or(usual);
        // Black print would be lost on dark glass, and white print on light glass.
        let is_dark_theme = luma(palette.ink) > luma(palette.glass_colour[0]);
        let is_inverted = is_dark_theme != (luma(usual) < 100.0);
        let readable = |colour: Colour| match is_inverted {
            true => invert_greys(colour),
            false => colour,
        };
        let (print, drawn_colour) = (readable(own), readable(plain));
        let is_plain_glass = 1.0 - (distance(own, plain) / 128.0).min(1.0);
        let themed = [0, 1, 2].map(|channel| {
            (print[channel] + (glass_colour[channel] - drawn_colour[channel]) * is_plain_glass)
                .clamp(0.0, 255.0)
        });
        let surround = over(self.pixels.pixels()[index], WHITE);
        mix(surround, themed, self.on_glass(index))
    }
}

/// Swaps black and white, and leaves strong colours as they are.
fn invert_greys(colour: Colour) -> Colour {
    let greyness = 1.0 - (chroma(colour) / 120.0).min(1.0);
    colour.map(|channel| channel + (255.0 - 2.0 * luma(colour)) * greyness)
}

fn over(pixel: tiny_skia::PremultipliedColorU8, behind: Colour) -> Colour {
    let clear = 1.0 - f32::from(pixel.alpha()) / 255.0;
    let own = [pixel.red(), pixel.green(), pixel.blue()];
    [0, 1, 2].map(|channel| f32::from(own[channel]) + behind[channel] * clear)
}
