//! One element, drawn at the size that its look asks for.

use tiny_skia::{Rect, Transform};

use super::{
    bars, digits, icons,
    ink::{self, Ink},
    shared_letters::SharedLabel,
};
use crate::{
    panel::{Element, Look, element::Part},
    sim::glass::piece::{Location, Piece, pieces},
};

const DEFAULT_SLANT: i8 = 6;
const DOT_PITCH: f32 = 15.0;
const DOT: f32 = 13.4;

/// The shapes of one element.
pub(super) struct Figure {
    pub(super) shapes: Vec<(Piece, Ink)>,
    /// The rectangle that a look moves and resizes. The tail of a letter may reach beyond it.
    pub(super) frame: Rect,
}

impl Figure {
    /// Draws an element with its frame at the origin. Returns `None` if it has no visible shape.
    pub(super) fn new(part: &Part, parts: &[Part]) -> Option<Self> {
        let (look, pieces) = (part.look, pieces(part));
        let (shapes, frame) = match part.element {
            Element::Field(field) => (
                digits::draw(&field, pieces, look.slant.unwrap_or(DEFAULT_SLANT)),
                None,
            ),
            Element::Icon(_) => {
                let (ink, frame) = icons::draw(part.name, look.art);
                (pieces.into_iter().zip([ink]).collect(), frame)
            }
            Element::Bar(bar) => bars::draw(part, &bar, parts),
            Element::Choice(_) => return None,
            Element::Matrix(_) => (pieces.into_iter().filter_map(dot).collect(), None),
        };
        Self::sized(look, shapes, frame)
    }

    pub(super) fn of_label(label: &SharedLabel<'_>) -> Option<Self> {
        let (mut shapes, mut left) = (Vec::new(), 0.0);
        for run in (label.letters).chunk_by(|(_, one), (_, next)| one == next) {
            let (ink, frame) = icons::label(&String::from_iter(run.iter().map(|one| one.0)));
            shapes.push((run[0].1.clone(), ink.moved(left, 0.0)));
            left += frame?.width() + icons::LETTER_GAP;
        }
        let frame = Rect::from_xywh(0.0, 0.0, left - icons::LETTER_GAP, icons::LABEL_HEIGHT);
        Self::sized(label.owner.look, shapes, frame)
    }

    fn sized(look: Look, shapes: Vec<(Piece, Ink)>, frame: Option<Rect>) -> Option<Self> {
        let frame = frame
            .or(bounds_of(&shapes))
            .filter(|frame| !shapes.is_empty() && frame.width() > 0.0 && frame.height() > 0.0)?;
        let across = look.width.map(|width| f32::from(width) / frame.width());
        let down = look.height.map(|height| f32::from(height) / frame.height());
        let sized = Transform::from_scale(
            across.or(down).unwrap_or(1.0),
            down.or(across).unwrap_or(1.0),
        );
        Some(Self { shapes, frame }.transformed(sized.pre_translate(-frame.left(), -frame.top())))
    }

    fn transformed(self, transform: Transform) -> Self {
        Self {
            shapes: self
                .shapes
                .into_iter()
                .map(|(piece, ink)| (piece, ink.transformed(transform)))
                .collect(),
            frame: self.frame.transform(transform).unwrap_or(self.frame),
        }
    }

    pub(super) fn moved(self, x: f32, y: f32) -> Self {
        self.transformed(Transform::from_translate(x, y))
    }

    /// Adds `sign` on its left, at half its height.
    pub(super) fn with_sign(mut self, sign: Self) -> Self {
        let left = self.frame.left() - sign.frame.width() - 8.0;
        let top = self.frame.top() + (self.frame.height() - sign.frame.height()) / 2.0;
        self.shapes.extend(sign.moved(left, top).shapes);
        self
    }

    /// The rectangle around its frame and all its shapes.
    pub(super) fn bounds(&self) -> Rect {
        ink::enclose(bounds_of(&self.shapes).into_iter().chain([self.frame])).unwrap_or(self.frame)
    }
}

fn dot(piece: Piece) -> Option<(Piece, Ink)> {
    let Location::Dot(x, y) = piece.location else {
        return None;
    };
    let [x, y] = [x, y].map(|at| at as f32 * DOT_PITCH);
    Some((piece, Ink::block(x, y, DOT, DOT)))
}

pub(super) fn bounds_of(shapes: &[(Piece, Ink)]) -> Option<Rect> {
    ink::enclose(shapes.iter().filter_map(|(_, ink)| ink.bounds()))
}
