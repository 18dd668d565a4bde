//! The plain style of golden images.
//!
//! FROZEN: users' goldens are compared pixel by pixel, so no change here may alter a picture. That
//! is why it shares no shape, font or layout with the rest of the crate, and uses only integers.

use std::collections::BTreeSet;

use embedded_graphics::{pixelcolor::Rgb888, prelude::*, primitives::Rectangle};
use embedded_graphics_simulator::SimulatorDisplay;

use super::names;
use crate::{
    font::Glyph,
    panel::{Electrode, Element, element::Part},
    sim::glass::{
        Glass,
        piece::{Location, Piece, is_within, pieces},
    },
};

pub(super) const LIT: Rgb888 = Rgb888::new(0, 0, 0);
pub(super) const DARK: Rgb888 = Rgb888::new(224, 224, 224);
const BACKGROUND: Rgb888 = Rgb888::new(255, 255, 255);
pub(super) const NAME: Rgb888 = Rgb888::new(48, 96, 192);

/// The pixels in a unit. All other lengths here are in units.
pub(super) const ZOOM: u32 = 3;
pub(super) const MARGIN: i32 = 3;
pub(super) const LINE: i32 = 7;
pub(super) const GRID_PITCH: i32 = 3;
pub(super) const GRID_HEADING: &str = "seg by com";
const ICON_COLUMNS: usize = 3;

/// Letters are segments. `1`, `2` and `3` join the halves of a bar that is whole.
const DIGIT: [&str; 15] = [
    " aaa1AAA    ",
    "f       b   ",
    "f h i j b   ",
    "f h i j b   ",
    "f h i j b : ",
    "f  hij  b   ",
    "f  hij  b   ",
    " ggg2GGG    ",
    "e  klm  c   ",
    "e  klm  c   ",
    "e k l m c : ",
    "e k l m c   ",
    "e k l m c   ",
    "e       c . ",
    " ddd3DDD  . ",
];

#[rustfmt::skip]
const KEY: [(char, Glyph); 21] = [
    ('a', Glyph::A1), ('A', Glyph::A2), ('1', Glyph::A), ('b', Glyph::B), ('c', Glyph::C),
    ('d', Glyph::D1), ('D', Glyph::D2), ('3', Glyph::D), ('e', Glyph::E), ('f', Glyph::F),
    ('g', Glyph::G1), ('G', Glyph::G2), ('2', Glyph::G), ('h', Glyph::H), ('i', Glyph::I),
    ('j', Glyph::J), ('k', Glyph::K), ('l', Glyph::L), ('m', Glyph::M), ('.', Glyph::POINT),
    (':', Glyph::COLON),
];

/// How to draw a point that is the lower dot of a lit colon. A golden may have it either way.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum SharedPoint {
    /// The colon has two dots, as on the glass.
    Off,
    /// As version 0.1.0 drew it.
    Lit,
}

/// What some units of the picture stand for.
pub(super) enum Meaning {
    Piece(Piece),
    /// A cell of the wiring grid.
    Electrode(Electrode),
    Name,
}

/// A panel laid out: fields, matrices, bars and icons, each kind by name, and last a grid of the
/// wired electrodes. Without the grid, a mistake in the table would not show, because the drawing
/// and the picture both use that table.
pub(super) struct PlainPage {
    pub(super) marks: Vec<(Meaning, Vec<Point>)>,
    /// Where the next row starts.
    top: i32,
}

impl PlainPage {
    pub(super) fn new(parts: &[Part]) -> Self {
        let mut sorted: Vec<_> = parts.iter().collect();
        sorted.sort_by_key(|part| (rank(&part.element), part.name));
        let first_icon = sorted.partition_point(|part| !matches!(part.element, Element::Icon(_)));
        let (others, icons) = sorted.split_at(first_icon);

        let mut page = Self {
            marks: Vec::new(),
            top: MARGIN,
        };
        for part in others {
            page.heading(part.name);
            page.row(
                pieces(part)
                    .into_iter()
                    .map(|piece| (units(piece.location), Meaning::Piece(piece))),
            );
        }
        page.icons(icons);
        page.heading(GRID_HEADING);
        let wired: BTreeSet<_> = parts
            .iter()
            .flat_map(pieces)
            .flat_map(|piece| piece.electrodes)
            .collect();
        page.row(wired.into_iter().map(|electrode| {
            let corner = Point::new(electrode.seg().into(), electrode.com().into()) * GRID_PITCH;
            (block(corner, 2, 2), Meaning::Electrode(electrode))
        }));
        page
    }

    fn heading(&mut self, name: &str) {
        self.put(Meaning::Name, names::units(name), MARGIN);
        self.top += LINE;
    }

    fn row(&mut self, marks: impl Iterator<Item = (Vec<Point>, Meaning)>) {
        let mut height = 0;
        for (units, meaning) in marks {
            height = units.iter().map(|unit| unit.y + 1).fold(height, i32::max);
            self.put(meaning, units, MARGIN);
        }
        self.top += height + MARGIN;
    }

    fn icons(&mut self, icons: &[&Part]) {
        let widest = icons
            .iter()
            .map(|part| names::width(part.name))
            .max()
            .unwrap_or(0);
        for row in icons.chunks(ICON_COLUMNS) {
            for (column, part) in (0..).zip(row) {
                let left = MARGIN + column * (LINE + widest + MARGIN);
                for piece in pieces(part) {
                    self.put(Meaning::Piece(piece), units(Location::Icon), left);
                }
                self.put(Meaning::Name, names::units(part.name), left + LINE);
            }
            self.top += LINE;
        }
    }

    fn put(&mut self, meaning: Meaning, mut units: Vec<Point>, left: i32) {
        units
            .iter_mut()
            .for_each(|unit| *unit += Point::new(left, self.top));
        self.marks.push((meaning, units));
    }

    /// Whether `point` is the lower dot of a colon that is lit.
    fn is_in_lit_colon(&self, point: &Piece, glass: &Glass) -> bool {
        let includes_point = |colon: &Piece| {
            matches!(colon.location, Location::Segment(_, Glyph::COLON))
                && colon.electrodes.len() > point.electrodes.len()
                && is_within(&point.electrodes, &colon.electrodes)
                && glass.is_lit(&colon.electrodes)
        };
        matches!(point.location, Location::Segment(_, Glyph::POINT))
            && (self.marks.iter()).any(
                |(meaning, _)| matches!(meaning, Meaning::Piece(colon) if includes_point(colon)),
            )
    }

    pub(super) fn render(
        &self,
        glass: &Glass,
        shared_point: SharedPoint,
    ) -> SimulatorDisplay<Rgb888> {
        let right = self
            .marks
            .iter()
            .flat_map(|(_, units)| units)
            .map(|unit| unit.x + 1)
            .max();
        let size = Size::new((right.unwrap_or(0) + MARGIN) as u32, self.top as u32) * ZOOM;
        let mut picture = SimulatorDisplay::with_default_color(size, BACKGROUND);
        for (meaning, units) in &self.marks {
            let color = match meaning {
                Meaning::Name => NAME,
                Meaning::Piece(piece)
                    if shared_point == SharedPoint::Off && self.is_in_lit_colon(piece, glass) =>
                {
                    DARK
                }
                Meaning::Piece(piece) if glass.is_lit(&piece.electrodes) => LIT,
                Meaning::Electrode(electrode) if glass.is_lit(&[*electrode]) => LIT,
                _ => DARK,
            };
            for &unit in units {
                let Ok(()) = picture.fill_solid(&pixels(unit), color);
            }
        }
        picture
    }
}

pub(super) fn pixels(unit: Point) -> Rectangle {
    Rectangle::new(unit * ZOOM as i32, Size::new_equal(ZOOM))
}

fn rank(element: &Element) -> u8 {
    match element {
        Element::Field(_) => 0,
        Element::Matrix(_) => 1,
        Element::Bar(_) => 2,
        Element::Icon(_) | Element::Choice(_) => 3,
    }
}

fn units(location: Location) -> Vec<Point> {
    match location {
        Location::Segment(position, segment) => {
            let (left, mut units) = ((position * DIGIT[0].len()) as i32, vec![]);
            for (y, row) in (0..).zip(DIGIT) {
                for (x, letter) in (left..).zip(row.chars()) {
                    if KEY
                        .iter()
                        .any(|&(key, part)| key == letter && segment.contains(part))
                    {
                        units.push(Point::new(x, y));
                    }
                }
            }
            units
        }
        Location::Icon => block(Point::zero(), 5, 5),
        Location::Step(step) => block(Point::new(step as i32 * 4, 0), 3, 5),
        Location::Dot(x, y) => block(Point::new(x as i32, y as i32) * 4, 3, 3),
    }
}

fn block(corner: Point, width: u32, height: u32) -> Vec<Point> {
    Rectangle::new(corner, Size::new(width, height))
        .points()
        .collect()
}
