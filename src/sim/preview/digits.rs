//! The shapes of a field's segments.

use tiny_skia::Transform;

use super::ink::Ink;
use crate::{
    font::Glyph,
    panel::Field,
    sim::glass::piece::{Location, Piece, is_within},
};

pub(super) const HEIGHT: f32 = 100.0;
const MIDDLE: f32 = HEIGHT / 2.0;
/// The gap between the segments of a digit.
const GAP: f32 = 1.8;
/// The gap between digits, which is wide enough for a point.
const SPACING: f32 = 17.0;
const COLON_SPACING: f32 = 30.0;
const MARK_RADIUS: f32 = 5.6;

type Corner = (f32, f32);

/// A digit's proportions.
#[derive(Clone, Copy)]
struct Proportions {
    width: f32,
    stroke: f32,
}

const SEVEN: Proportions = Proportions {
    width: 53.0,
    stroke: 12.5,
};
const STARBURST: Proportions = Proportions {
    width: 64.0,
    stroke: 9.6,
};

/// Draws each of `pieces`. The digits lean by `slant` degrees.
pub(super) fn draw(field: &Field, pieces: Vec<Piece>, slant: i8) -> Vec<(Piece, Ink)> {
    let mut present = vec![Glyph::BLANK; field.digit_count()];
    for piece in &pieces {
        if let Location::Segment(position, segment) = piece.location {
            present[position] = present[position] | segment;
        }
    }
    let mut right = 0.0;
    let places: Vec<_> = (present.iter())
        .map(|&has| {
            let proportions = if has.intersects(Glyph::INNER) {
                STARBURST
            } else {
                SEVEN
            };
            // A half digit has only its two right segments, or only its two left ones.
            let has_only = |side: Glyph| (side | Glyph::MARKS).contains(has);
            let unused_width = proportions.width - proportions.stroke;
            let (left, width) = if has_only(Glyph::B | Glyph::C) {
                (right - unused_width, proportions.width)
            } else if has_only(Glyph::E | Glyph::F) {
                (right, proportions.stroke)
            } else {
                (right, proportions.width)
            };
            let spacing = if has.contains(Glyph::COLON) {
                COLON_SPACING
            } else {
                SPACING
            };
            right = left + width + spacing;
            (left, proportions, right - spacing / 2.0)
        })
        .collect();

    // Some colons are the point and one more dot.
    let colon_includes_point = |position: usize| {
        let [point, colon] = [Glyph::POINT, Glyph::COLON].map(|mark| {
            let location = Location::Segment(position, mark);
            pieces.iter().find(|piece| piece.location == location)
        });
        (point.zip(colon))
            .is_some_and(|(point, colon)| is_within(&point.electrodes, &colon.electrodes))
    };

    let lean = f32::from(slant.clamp(-30, 30)).to_radians().tan();
    let draw_one = |piece: &Piece| {
        let Location::Segment(position, segment) = piece.location else {
            return None;
        };
        let (left, proportions, between) = places[position];
        // Marks follow the slant, but stay round.
        let dot = |y: f32| Ink::disc(between + lean * (HEIGHT - y), y, MARK_RADIUS);
        let ink = match segment {
            Glyph::POINT if field.is_upside_down => dot(MARK_RADIUS),
            Glyph::POINT => dot(HEIGHT - MARK_RADIUS),
            Glyph::COLON if colon_includes_point(position) => {
                dot(if field.is_upside_down { 0.6 } else { 0.4 } * HEIGHT)
            }
            Glyph::COLON => dot(0.3 * HEIGHT).and(dot(0.7 * HEIGHT)),
            _ => Ink::polygon(&inset(&proportions.outline(segment), GAP / 2.0)).transformed(
                Transform::from_row(1.0, 0.0, -lean, 1.0, left + lean * HEIGHT, 0.0),
            ),
        };
        Some((piece.clone(), ink))
    };
    pieces.iter().filter_map(draw_one).collect()
}

impl Proportions {
    /// A convex outline that touches its neighbours. Most are mirror images of another.
    #[rustfmt::skip]
    fn outline(self, segment: Glyph) -> Vec<Corner> {
        let Self { width, stroke } = self;
        let (centre, half, bevel, tip) = (width / 2.0, stroke / 2.0, stroke * 0.27, stroke * 0.36);
        let (above, below) = (MIDDLE - half, MIDDLE + half);
        let mirrored = |of| self.outline(of).into_iter().rev().map(|(x, y)| (width - x, y)).collect();
        let flipped = |of| self.outline(of).into_iter().rev().map(|(x, y)| (x, HEIGHT - y)).collect();
        match segment {
            Glyph::A => vec![
                (bevel, bevel), (2.0 * bevel, 0.0), (width - 2.0 * bevel, 0.0), (width - bevel, bevel),
                (width - stroke, stroke), (stroke, stroke),
            ],
            Glyph::A1 => vec![(bevel, bevel), (2.0 * bevel, 0.0), (centre, 0.0), (centre, stroke), (stroke, stroke)],
            Glyph::F => vec![
                (bevel, bevel), (stroke, stroke), (stroke, above), (tip, MIDDLE), (0.0, MIDDLE - tip),
                (0.0, 2.0 * bevel),
            ],
            Glyph::G => vec![
                (tip, MIDDLE), (stroke, above), (width - stroke, above), (width - tip, MIDDLE),
                (width - stroke, below), (stroke, below),
            ],
            Glyph::G1 => vec![
                (tip, MIDDLE), (stroke, above), (centre - half, above), (centre, MIDDLE),
                (centre - half, below), (stroke, below),
            ],
            Glyph::I => vec![
                (centre - half, stroke), (centre + half, stroke), (centre + half, above), (centre, MIDDLE),
                (centre - half, above),
            ],
            Glyph::H => {
                let (right, across, down) = (centre - half, stroke * 0.62, stroke * 1.35);
                vec![
                    (stroke, stroke), (stroke + across, stroke), (right, above - down), (right, above),
                    (right - across, above), (stroke, stroke + down),
                ]
            }
            Glyph::A2 => mirrored(Glyph::A1),
            Glyph::B => mirrored(Glyph::F),
            Glyph::G2 => mirrored(Glyph::G1),
            Glyph::J => mirrored(Glyph::H),
            Glyph::C => flipped(Glyph::B),
            Glyph::D => flipped(Glyph::A),
            Glyph::D1 => flipped(Glyph::A1),
            Glyph::D2 => flipped(Glyph::A2),
            Glyph::E => flipped(Glyph::F),
            Glyph::K => flipped(Glyph::H),
            Glyph::L => flipped(Glyph::I),
            Glyph::M => mirrored(Glyph::K),
            _ => vec![],
        }
    }
}

/// A clockwise convex outline with every edge moved inwards by `distance`.
fn inset(corners: &[Corner], distance: f32) -> Vec<Corner> {
    let inward = |(x0, y0): Corner, (x1, y1): Corner| {
        let length = (x1 - x0).hypot(y1 - y0);
        ((y0 - y1) / length, (x1 - x0) / length)
    };
    let count = corners.len();
    (0..count)
        .map(|index| {
            let [before, here, after] =
                [count - 1, 0, 1].map(|step| corners[(index + step) % count]);
            let (one, other) = (inward(before, here), inward(here, after));
            let reach = distance / (1.0 + one.0 * other.0 + one.1 * other.1);
            (
                here.0 + (one.0 + other.0) * reach,
                here.1 + (one.1 + other.1) * reach,
            )
        })
        .collect()
}
