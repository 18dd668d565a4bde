//! Lists an SVG's paths in painting order, each with what its groups do to it.

use std::{
    collections::{BTreeMap, BTreeSet},
    rc::Rc,
};

use resvg::usvg::{self, BlendMode, ClipPath, Group, Mask, MaskType, Node, Paint, Tree};
use tiny_skia::{FillRule, Rect, Transform};

use super::tagged::Tag;
use crate::sim::preview::{
    fonts,
    ink::Ink,
    shape::{self, Layer},
    theme::luma,
};
use crate::xml::GLASS_ID;

#[derive(Default)]
pub(super) struct Flattened<'a> {
    pub(super) paths: Vec<Placed<'a>>,
    /// The bounds of the embedded bitmaps, each with the number of paths that are painted before it.
    pub(super) images: Vec<(usize, Rect)>,
    /// The areas that are named as the glass, even if they are not painted, numbered in that way too.
    pub(super) named_glass: Vec<(usize, Layer)>,
    pub(super) missing_characters: BTreeSet<char>,
}

/// A visible path.
pub(super) struct Placed<'a> {
    pub(super) path: &'a usvg::Path,
    pub(super) state: State<'a>,
    /// Its bounds on the page. They include its stroke, and are cut by its clip paths.
    pub(super) bounds: Rect,
}

/// What the groups around a path do to it.
#[derive(Clone, Default)]
pub(super) struct State<'a> {
    pub(super) transform: Transform,
    /// How far it hides what is behind it.
    pub(super) opacity: f32,
    pub(super) clips: Vec<Rc<[Layer]>>,
    /// The id of the nearest tagged element, and its tag.
    pub(super) tag: Option<(&'a str, &'a Tag)>,
    is_glass: bool,
}

/// How the fill or the stroke of a path is painted.
#[derive(Debug, Clone, Copy)]
pub(super) struct PaintStyle {
    pub(super) is_fill: bool,
    /// From 0 for black to 1 for white.
    pub(super) lightness: f32,
    /// Its opacity where it is most transparent.
    pub(super) opacity: f32,
}

type Tags<'a> = BTreeMap<&'a str, Tag>;

impl<'a> Flattened<'a> {
    pub(super) fn new(tree: &'a Tree, tags: &'a Tags<'a>) -> Self {
        Self::of_group(tree.root(), Transform::identity(), Some(tags))
    }

    fn of_group(group: &'a Group, transform: Transform, tags: Option<&'a Tags<'a>>) -> Self {
        let mut all = Self::default();
        let state = State {
            transform,
            opacity: 1.0,
            ..State::default()
        };
        all.add_group(group, state, tags);
        all
    }

    pub(super) fn has_background(&self) -> bool {
        !self.images.is_empty() || self.paths.iter().any(|path| path.state.tag.is_none())
    }

    fn add_group(&mut self, group: &'a Group, mut state: State<'a>, tags: Option<&'a Tags<'a>>) {
        // A tagged shape is drawn however faint the artist made it, but a layer can be hidden.
        if group.opacity().get() == 0.0 && state.tag.is_none() && !state.is_glass {
            return;
        }
        state.transform = state.transform.pre_concat(group.transform());
        state.opacity *= match group.blend_mode() {
            BlendMode::Normal => group.opacity().get(),
            _ => 0.0,
        };
        let clips = core::iter::successors(group.clip_path(), |clip| clip.clip_path());
        (state.clips).extend(clips.map(|clip| clip_layers(clip, state.transform)));
        (state.clips).extend(group.mask().map(|mask| mask_layers(mask, state.transform)));

        for node in group.children() {
            let tag = tags.and_then(|tags| Some((node.id(), tags.get(node.id())?)));
            let state = State {
                tag: tag.or(state.tag),
                is_glass: state.is_glass || node.id() == GLASS_ID,
                ..state.clone()
            };
            match node {
                Node::Group(group) => self.add_group(group, state, tags),
                Node::Text(text) => {
                    self.missing_characters
                        .extend(fonts::missing_characters(text));
                    self.add_group(text.flattened(), state, tags);
                }
                Node::Path(path) => {
                    self.add_if_glass(&state, || state.fill_ink(path));
                    self.paths.extend(Placed::new(path, state));
                }
                Node::Image(image) => {
                    let bounds = image.bounding_box().transform(state.transform);
                    if let Some(bounds) = bounds.and_then(|bounds| state.clipped(bounds)) {
                        self.add_if_glass(&state, || Ink::rectangle(bounds));
                        self.images.push((self.paths.len(), bounds));
                    }
                }
            }
        }
    }

    fn add_if_glass(&mut self, state: &State<'_>, ink: impl Fn() -> Ink) {
        let named = state
            .is_glass
            .then(|| (self.paths.len(), state.solid(ink())));
        self.named_glass.extend(named);
    }
}

fn clip_layers(clip: &ClipPath, transform: Transform) -> Rc<[Layer]> {
    let flat = Flattened::of_group(clip.root(), transform.pre_concat(clip.transform()), None);
    let layer = |placed: &Placed<'_>| placed.state.solid(placed.fill_ink());
    flat.paths.iter().map(layer).collect()
}

fn mask_layers(mask: &Mask, transform: Transform) -> Rc<[Layer]> {
    let flat = Flattened::of_group(mask.root(), transform, None);
    let layers = flat.paths.iter().flat_map(|placed| {
        placed.styles().map(|style| match mask.kind() {
            MaskType::Luminance => placed.layer(style, style.lightness),
            MaskType::Alpha => placed.layer(style, 1.0),
        })
    });
    layers.collect()
}

impl State<'_> {
    /// `ink` as an opaque layer, cut by the clip paths.
    pub(super) fn solid(&self, ink: Ink) -> Layer {
        Layer {
            clips: self.clips.clone(),
            ..Layer::solid(ink)
        }
    }

    fn fill_ink(&self, path: &usvg::Path) -> Ink {
        let rule = match path.fill().map(usvg::Fill::rule) {
            Some(usvg::FillRule::EvenOdd) => FillRule::EvenOdd,
            _ => FillRule::Winding,
        };
        Ink::with_rule(path.data().clone(), rule).transformed(self.transform)
    }

    fn clipped(&self, bounds: Rect) -> Option<Rect> {
        (self.clips.iter()).try_fold(bounds, |bounds, clip| {
            bounds.intersect(&shape::bounds(clip)?)
        })
    }
}

impl<'a> Placed<'a> {
    fn new(path: &'a usvg::Path, state: State<'a>) -> Option<Self> {
        let outline = path.data().clone().transform(state.transform)?;
        let mut placed = Self {
            path,
            state,
            bounds: outline.compute_tight_bounds()?,
        };
        let reach = placed.stroke_width() / 2.0;
        placed.bounds = placed.state.clipped(placed.bounds.outset(reach, reach)?)?;
        let is_visible = path.is_visible() && placed.styles().next().is_some();
        is_visible.then_some(placed)
    }

    /// Its visible fill and stroke, in that order.
    pub(super) fn styles(&self) -> impl Iterator<Item = PaintStyle> + use<> {
        let extent = self.path.data().bounds();
        let fill = (self.path.fill()).filter(|_| extent.width() > 0.0 && extent.height() > 0.0);
        let fill = fill.and_then(|fill| PaintStyle::new(true, fill.paint(), fill.opacity().get()));
        let stroke = self.path.stroke();
        let stroke = stroke
            .and_then(|stroke| PaintStyle::new(false, stroke.paint(), stroke.opacity().get()));
        fill.into_iter().chain(stroke)
    }

    /// Its fill or its stroke as a layer, with the opacity that the drawing gives it.
    pub(super) fn layer(&self, style: PaintStyle, value: f32) -> Layer {
        let opacity = style.opacity * self.state.opacity;
        Layer {
            value,
            opacity,
            ..self.solid(style, 0.0)
        }
    }

    /// Its fill or its stroke as an opaque layer. A stroke is widened to `thinnest` if need be.
    pub(super) fn solid(&self, style: PaintStyle, thinnest: f32) -> Layer {
        self.state.solid(match style.is_fill {
            true => self.fill_ink(),
            false => self.stroke_ink(thinnest),
        })
    }

    pub(super) fn fill_ink(&self) -> Ink {
        self.state.fill_ink(self.path)
    }

    fn stroke_ink(&self, thinnest: f32) -> Ink {
        /// Curves stay smooth in a picture where the path is this many pixels across.
        const DETAIL: f32 = 2000.0;
        let outline = self.path.stroke().and_then(|stroke| {
            let (mut pen, path) = (stroke.to_tiny_skia(), self.path.data());
            pen.width = pen.width.max(thinnest / self.scale());
            let resolution = DETAIL / (path.bounds().width() + path.bounds().height() + pen.width);
            match &pen.dash {
                Some(dash) => path.dash(dash, resolution)?.stroke(&pen, resolution),
                None => path.stroke(&pen, resolution),
            }
        });
        let ink = outline.map(|outline| Ink::with_rule(outline, FillRule::Winding));
        ink.unwrap_or_default().transformed(self.state.transform)
    }

    /// The width of its stroke on the page, or 0 if it has none.
    pub(super) fn stroke_width(&self) -> f32 {
        (self.path.stroke()).map_or(0.0, |stroke| stroke.width().get() * self.scale())
    }

    fn scale(&self) -> f32 {
        let Transform { sx, kx, ky, sy, .. } = self.state.transform;
        (sx * sy - kx * ky).abs().sqrt()
    }
}

impl PaintStyle {
    /// `None` if it is fully transparent.
    fn new(is_fill: bool, paint: &Paint, opacity: f32) -> Option<Self> {
        let lightness = |colour: usvg::Color| {
            luma([colour.red, colour.green, colour.blue].map(f32::from)) / 255.0
        };
        let of_stops = |stops: &[usvg::Stop]| {
            let sum: f32 = stops.iter().map(|stop| lightness(stop.color())).sum();
            let opacities = stops.iter().map(|stop| stop.opacity().get());
            (sum / stops.len() as f32, opacities.fold(1.0, f32::min))
        };
        let (lightness, least) = match paint {
            Paint::Color(colour) => (lightness(*colour), 1.0),
            Paint::LinearGradient(gradient) => of_stops(gradient.stops()),
            Paint::RadialGradient(gradient) => of_stops(gradient.stops()),
            // Hatching is usually dark lines with gaps between them.
            Paint::Pattern(_) => (0.0, 0.0),
        };
        (opacity > 0.0).then_some(Self {
            is_fill,
            lightness,
            opacity: opacity * least,
        })
    }
}
