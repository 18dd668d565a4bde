//! Decides where a tagged element has ink. Its own colours do not matter, except to find holes.

use std::collections::BTreeSet;

use resvg::usvg::roxmltree::Node;

use super::{
    flatten::{Flattened, PaintStyle, Placed},
    framing::Framing,
    outline,
};
use crate::{
    panel::{Electrode, at, element::Part},
    sim::{
        glass::piece::{self, Location, Piece},
        preview::{
            ink::{centre, enclose, holds},
            shape::{Layer, Shape, part_name},
        },
    },
};

/// A hairline is widened to this many layout units, so that it can be seen to light.
const THINNEST: f32 = 1.5;
/// How many untagged paths can hide parts of one shape. More would make drawing slow.
const MOST_SHAPES_ABOVE: usize = 64;

/// What a tagged element stands for.
pub(super) struct Tag {
    name: String,
    electrodes: Vec<Electrode>,
    /// The field and the position, if it is a segment of a digit.
    pub(super) digit: Option<(&'static str, usize)>,
}

impl Tag {
    pub(super) fn read(node: Node<'_, '_>, parts: &[Part], pieces: &[Piece]) -> Option<Self> {
        let numbers = |name| -> Option<Vec<u8>> {
            let list = node.attribute(name)?.split_whitespace();
            list.map(|number| number.parse().ok()).collect()
        };
        let pins = numbers("data-seg")?.into_iter().zip(numbers("data-com")?);
        let electrodes: BTreeSet<_> = pins.map(|(seg, com)| at(seg, com)).collect();
        let electrodes = Vec::from_iter(electrodes);

        let is_within = |piece: &&Piece| piece::is_within(&piece.electrodes, &electrodes);
        let includes = |piece: &&Piece| piece::is_within(&electrodes, &piece.electrodes);
        let is_no_alias = |piece: &&Piece| !piece::is_alias(parts, piece.element);
        let is_named = |piece: &&Piece| node.attribute("data-part") == Some(part_name(piece));
        let mut found: Vec<_> = pieces
            .iter()
            .filter(|piece| is_within(piece) || includes(piece))
            .collect();
        // Each of these narrows the choice, unless it would leave nothing.
        let preferences: [&dyn Fn(&&Piece) -> bool; 4] =
            [&is_within, &includes, &is_no_alias, &is_named];
        for is_preferred in preferences {
            if found.iter().any(is_preferred) {
                found.retain(is_preferred);
            }
        }
        let names: Vec<_> = found.iter().map(ToString::to_string).collect();
        Some(Self {
            name: if names.is_empty() {
                "not in the panel".into()
            } else {
                names.join(" / ")
            },
            digit: found.first().and_then(|piece| match piece.location {
                Location::Segment(position, _) => Some((piece.element, position)),
                _ => None,
            }),
            electrodes,
        })
    }
}

/// The paths of one tagged element.
struct Tagged<'a> {
    tag: &'a Tag,
    paths: &'a [Placed<'a>],
    /// The untagged paths that are painted after it.
    later: &'a [&'a Placed<'a>],
}

pub(super) fn shapes(flat: &Flattened<'_>, framing: &Framing) -> Vec<Shape> {
    let id = |path: &Placed<'_>| path.state.tag.map(|(id, _)| id.as_ptr());
    let untagged: Vec<_> = flat
        .paths
        .iter()
        .filter(|path| id(path).is_none())
        .collect();
    let (mut elements, mut later) = (Vec::new(), &untagged[..]);
    for paths in flat.paths.chunk_by(|one, next| id(one) == id(next)) {
        match paths[0].state.tag {
            Some((_, tag)) => elements.push(Tagged { tag, paths, later }),
            None => later = &later[paths.len()..],
        }
    }

    // CAD programs draw only the edges. A drawing whose digits are like that has such icons too.
    let insides: Vec<_> = elements
        .iter()
        .map(|element| outline::inside(element.paths))
        .collect();
    let segments =
        || (elements.iter().zip(&insides)).filter(|(element, _)| element.tag.digit.is_some());
    let has_only_edges =
        2 * segments().filter(|(_, inside)| inside.is_some()).count() > segments().count();

    let shapes = elements.iter().zip(insides).map(|(element, inside)| {
        let inside = inside.filter(|_| has_only_edges);
        let inside = inside.map(|ink| element.paths[0].state.solid(ink));
        let own = element.layers(framing, &flat.paths);
        let layers = inside.into_iter().chain(own).chain(element.covers());
        let tag = element.tag;
        Shape::new(tag.name.clone(), tag.electrodes.clone(), layers.collect())
    });
    shapes.collect()
}

impl Tagged<'_> {
    fn layers(&self, framing: &Framing, all: &[Placed<'_>]) -> Vec<Layer> {
        let contrast = |style: PaintStyle| style.lightness - framing.drawn_lightness;
        let strongest = |styles: &mut dyn Iterator<Item = PaintStyle>| {
            let strongest = styles
                .map(contrast)
                .max_by(|one, other| one.abs().total_cmp(&other.abs()));
            strongest.filter(|contrast| contrast.abs() > 0.3)
        };
        let styles = || self.paths.iter().flat_map(Placed::styles);
        // White letters on a black box are holes. So is a white fill in a black outline, if that
        // is a frame around other shapes.
        let is_frame = self.tag.digit.is_none()
            && styles().any(|style| style.is_fill)
            && styles().any(|style| !style.is_fill)
            && self.surrounds_others(all);
        let reference = strongest(&mut styles().filter(|style| style.is_fill || is_frame));
        let is_hole = |style: PaintStyle| reference.is_some_and(|ink| contrast(style) / ink < 0.25);

        let thinnest = THINNEST / framing.to_units.sx;
        let layers = self.paths.iter().flat_map(|path| {
            path.styles().map(move |style| Layer {
                value: if is_hole(style) { 0.0 } else { 1.0 },
                ..path.solid(style, thinnest)
            })
        });
        layers.collect()
    }

    fn surrounds_others(&self, all: &[Placed<'_>]) -> bool {
        let others = all.iter().filter(|other| {
            (other.state.tag).is_some_and(|(_, tag)| tag.electrodes != self.tag.electrodes)
        });
        let mut centres = others.map(|other| centre(other.bounds));
        centres.any(|point| self.paths.iter().any(|path| holds(path.bounds, point)))
    }

    /// The untagged shapes that are painted over it. They become holes in it.
    fn covers(&self) -> impl Iterator<Item = Layer> {
        let own = enclose(self.paths.iter().map(|path| path.bounds));
        let overlaps = move |other: &&&Placed<'_>| {
            own.is_some_and(|own| own.intersect(&other.bounds).is_some())
        };
        let above = self.later.iter().filter(overlaps);
        let layers = above.flat_map(|other| other.styles().map(|style| other.layer(style, 0.0)));
        layers
            .filter(|layer| layer.opacity > 0.0)
            .take(MOST_SHAPES_ABOVE)
    }
}
