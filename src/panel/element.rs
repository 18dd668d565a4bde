//! Any one thing on a glass.

use core::ops::Range;

use super::{bar::Bar, choice::Choice, field::Field, icon::Icon, look::Look, matrix::Matrix};
use crate::wiring::{Electrode, NC, at};

/// Any one thing on a glass, as [`Table::element`](super::Table::element) finds it by name.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub enum Element {
    /// A row of digits.
    Field(Field),
    /// A symbol.
    Icon(Icon),
    /// A row of steps.
    Bar(Bar),
    /// A grid of dots.
    Matrix(Matrix),
    /// A group of icons of which one or none is on.
    Choice(Choice),
}

/// An element with what only the host needs to know of it.
#[derive(Debug, Clone, Copy)]
pub struct Part {
    /// What people call it.
    pub name: &'static str,
    /// Its wiring.
    pub element: Element,
    /// Its appearance.
    pub look: Look,
}

impl Part {
    /// Fills an array before it is computed.
    pub const EMPTY: Self = Self {
        name: "",
        element: Element::Field(Field::new(&[])),
        look: Look::new(),
    };
}

/// The electrodes of an element, as a COM mask for each SEG.
pub(crate) struct Footprint {
    pub(crate) coms: [u8; 256],
    pub(crate) segs: Range<usize>,
    /// The electrode with the highest COM.
    pub(crate) highest: Option<Electrode>,
    com_count: usize,
}

impl Footprint {
    const fn add(&mut self, seg: usize, com: u8) {
        // A COM that no chip has gets no bit.
        self.coms[seg] |= if com < 8 { 1 << com } else { 0 };
        if self.segs.end == 0 || seg < self.segs.start {
            self.segs.start = seg;
        }
        if seg >= self.segs.end {
            self.segs.end = seg + 1;
        }
        if com as usize >= self.com_count {
            (self.com_count, self.highest) = (com as usize + 1, Some(at(seg as u8, com)));
        }
    }

    const fn add_all(&mut self, mut electrodes: &[Electrode]) {
        while let [electrode, rest @ ..] = electrodes {
            self.add(electrode.seg() as usize, electrode.com());
            electrodes = rest;
        }
    }

    const fn add_field(&mut self, field: &Field) {
        self.add_all(field.minus);
        self.add_all(field.plus);
        let mut digits = field.digits;
        while let [digit, other_digits @ ..] = digits {
            let mut wires = digit.wires;
            while let [wire, other_wires @ ..] = wires {
                let (_, seg, com) = wire.unpack();
                self.add(seg, com);
                wires = other_wires;
            }
            digits = other_digits;
        }
    }

    const fn add_matrix(&mut self, matrix: &Matrix) {
        let (width, mut pixel) = (matrix.width as usize, 0);
        while pixel < width * matrix.height as usize {
            let electrode = matrix.electrode(pixel % width, pixel / width);
            if !electrode.is(NC) {
                self.add(electrode.seg() as usize, electrode.com());
            }
            pixel += 1;
        }
        let mut extras = matrix.extras;
        while let [(_, _, electrode), rest @ ..] = extras {
            self.add(electrode.seg() as usize, electrode.com());
            extras = rest;
        }
    }
}

impl Element {
    pub(crate) const fn footprint(&self) -> Footprint {
        let mut footprint = Footprint {
            coms: [0; 256],
            segs: 0..0,
            highest: None,
            com_count: 0,
        };
        match self {
            Self::Field(field) => footprint.add_field(field),
            Self::Icon(icon) => footprint.add_all(icon.electrodes),
            Self::Bar(Bar { steps: groups, .. }) | Self::Choice(Choice { icons: groups, .. }) => {
                let mut steps = *groups;
                while let [step, rest @ ..] = steps {
                    footprint.add_all(step);
                    steps = rest;
                }
            }
            Self::Matrix(matrix) => footprint.add_matrix(matrix),
        }
        footprint
    }
}
