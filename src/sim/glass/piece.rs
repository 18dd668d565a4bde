//! Splits elements into the smallest things that can be on or off.

use std::fmt;

use crate::{
    font::Glyph,
    panel::{Electrode, Element, Field, Matrix, element::Part, icon::Group},
};

/// Where a piece is in its element. Positions count from the reader's left.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(in crate::sim) enum Location {
    /// A segment, half a segment, a point or a colon of the digit at a position.
    Segment(usize, Glyph),
    Icon,
    Step(usize),
    Dot(usize, usize),
}

/// A segment, an icon, a step or a dot.
#[derive(Debug, Clone, PartialEq)]
pub(in crate::sim) struct Piece {
    pub(in crate::sim) element: &'static str,
    pub(in crate::sim) location: Location,
    pub(in crate::sim) electrodes: Vec<Electrode>,
}

impl fmt::Display for Piece {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.element)?;
        match self.location {
            Location::Segment(at, Glyph::POINT) => write!(f, " digit {}, point", at + 1),
            Location::Segment(at, Glyph::COLON) => write!(f, " digit {}, colon", at + 1),
            Location::Segment(at, segment) => {
                let name = segment.names().next().unwrap_or_default();
                write!(f, " digit {}, segment {name}", at + 1)
            }
            Location::Icon => Ok(()),
            Location::Step(step) => write!(f, " step {}", step + 1),
            Location::Dot(x, y) => write!(f, " dot {x}:{y}"),
        }
    }
}

/// Every piece of an element. A field's minus icon is an element of its own.
pub(in crate::sim) fn pieces(part: &Part) -> Vec<Piece> {
    let piece = |location, electrodes| Piece {
        element: part.name,
        location,
        electrodes,
    };
    match part.element {
        Element::Field(field) => (0..field.digit_count())
            .flat_map(|at| segments(&field, at).map(move |found| (at, found)))
            .map(|(at, (segment, electrodes))| piece(Location::Segment(at, segment), electrodes))
            .collect(),
        Element::Choice(_) => Vec::new(),
        Element::Icon(icon) => vec![piece(Location::Icon, icon.electrodes.into())],
        Element::Bar(bar) => (bar.steps.iter().enumerate())
            .map(|(index, &step)| piece(Location::Step(index), step.into()))
            .collect(),
        Element::Matrix(matrix) => (0..matrix.height.into())
            .flat_map(|y| (0..matrix.width.into()).map(move |x| (x, y)))
            .filter_map(|(x, y)| {
                let electrodes = dot(&matrix, x, y);
                (!electrodes.is_empty()).then(|| piece(Location::Dot(x, y), electrodes))
            })
            .collect(),
    }
}

/// The electrodes of one dot. The list is empty where the matrix has a gap.
pub(super) fn dot(matrix: &Matrix, x: usize, y: usize) -> Vec<Electrode> {
    let mut electrodes = Vec::new();
    matrix.for_each_electrode(x, y, |electrode| electrodes.push(electrode));
    electrodes
}

/// The segments that the reader sees at `position`, each with its electrodes.
pub(in crate::sim) fn segments(
    field: &Field,
    position: usize,
) -> impl Iterator<Item = (Glyph, Vec<Electrode>)> + use<> {
    let field = *field;
    let electrodes_of = move |segment: Glyph| {
        let shares = field.locate(position, segment).into_iter();
        let wires = shares.flat_map(move |(index, share)| {
            let wires = field.digits.get(index).map_or(&[][..], |digit| digit.wires);
            wires
                .iter()
                .filter(move |wire| wire.segments().intersects(share))
        });
        wires.map(|wire| wire.electrode()).collect::<Vec<_>>()
    };
    let mut seen = Glyph::BLANK;
    Glyph::NAMES.iter().filter_map(move |&(_, segment)| {
        let electrodes = electrodes_of(segment);
        // Two halves are one segment if they have the same electrodes.
        let mut halves = Glyph::NAMES
            .iter()
            .filter(|(_, half)| segment.contains(*half));
        let is_whole = halves.all(|&(_, half)| electrodes_of(half) == electrodes);
        if electrodes.is_empty() || !is_whole || seen.intersects(segment) {
            return None;
        }
        seen = seen | segment;
        Some((segment, electrodes))
    })
}

/// The icons among `parts`, each with its electrodes.
pub(in crate::sim) fn icons(parts: &[Part]) -> impl Iterator<Item = (&Part, Group)> + Clone {
    parts.iter().filter_map(|part| match part.element {
        Element::Icon(icon) => Some((part, icon.electrodes)),
        _ => None,
    })
}

#[cfg(feature = "sim")]
pub(in crate::sim) fn choices(
    table: &crate::panel::Table,
) -> impl Iterator<Item = crate::panel::Choice> + use<> {
    table.elements().filter_map(|(_, element)| match element {
        Element::Choice(choice) => Some(choice),
        _ => None,
    })
}

/// Whether all of `few` are among `many`.
pub(in crate::sim) fn is_within(few: &[Electrode], many: &[Electrode]) -> bool {
    few.iter().all(|one| many.contains(one))
}

/// Whether `name` is an icon that only names what other elements show: a step of a bar, or several
/// smaller icons.
pub(in crate::sim) fn is_alias(parts: &[Part], name: &str) -> bool {
    let Some((_, electrodes)) = icons(parts).find(|(icon, _)| icon.name == name) else {
        return false;
    };
    let is_step = parts.iter().any(|part| match part.element {
        Element::Bar(bar) if bar.steps.contains(&electrodes) => {
            // Of several names on one bit, the step is the one that is named after the bar.
            let twins = icons(parts).filter(|&(_, twin)| twin == electrodes);
            let step = twins.min_by_key(|(twin, _)| !twin.name.starts_with(part.name));
            step.is_some_and(|(step, _)| step.name == name)
        }
        _ => false,
    });
    let smaller = icons(parts).filter(|(_, other)| other.len() < electrodes.len());
    is_step || (electrodes.iter()).all(|one| smaller.clone().any(|(_, other)| other.contains(one)))
}
