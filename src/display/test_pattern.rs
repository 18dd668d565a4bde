//! A known series of pictures, to confirm on a board that a panel describes its glass.

use core::fmt;

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};

use super::{lcd::SegmentLcd, picture, set_group};
use crate::{
    font::{Glyph, SEVEN},
    panel::{Bar, Element, Field, Icon, Matrix, Panel, Table},
};

/// One picture of [`SegmentLcd::test_pattern`]. It prints as a description of what should be on.
#[derive(Debug, Clone, Copy)]
pub struct TestStep(Step);

#[derive(Debug, Clone, Copy)]
enum Step {
    Everything,
    Numbers,
    /// A point or a colon, and the position of the digit before it.
    Mark(&'static str, Field, usize, Glyph),
    Segment(&'static str, Glyph),
    Icon(&'static str, Icon),
    Bar(&'static str, Bar),
    Matrix(&'static str, Matrix),
}

impl fmt::Display for TestStep {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            Step::Everything => f.write_str("everything"),
            Step::Numbers => f.write_str("the digits count up from 1, from left to right"),
            Step::Mark(name, _, position, mark) => {
                let kind = if mark == Glyph::POINT {
                    "point"
                } else {
                    "colon"
                };
                write!(
                    f,
                    "the {kind} after digit {} from the left of `{name}`",
                    position + 1
                )
            }
            Step::Segment(name, _) => write!(f, "segment {name} of every digit"),
            Step::Icon(name, _) => write!(f, "the icon `{name}`"),
            Step::Bar(name, _) => write!(f, "the first half of the bar `{name}`"),
            Step::Matrix(name, _) => write!(f, "the top row and half the left column of `{name}`"),
        }
    }
}

impl<P: Panel, B> SegmentLcd<P, B> {
    /// Replaces the picture by one step of a test pattern, and returns its description. After the
    /// last step, it draws nothing and returns `None`.
    ///
    /// Step 0 turns everything on, and step 1 numbers the digits. Then come each point and colon,
    /// each segment, and each icon, bar and matrix. `segment-lcd pattern` shows the same pictures,
    /// so a difference on the board shows a mistake in the panel file.
    ///
    /// ```
    /// # use eg_segment_lcd::{panels::pdc6x1::Pdc6x1, sim::Bench};
    /// # let mut bench = Bench::new(Pdc6x1);
    /// # let (lcd, wait_for_button) = (bench.lcd(), || ());
    /// for step in 0.. {
    ///     let Some(description) = lcd.test_pattern(step) else { break };
    ///     lcd.flush()?;
    ///     println!("{step}: {description}");
    ///     wait_for_button();
    /// }
    /// # Ok::<(), Box<dyn core::error::Error>>(())
    /// ```
    pub fn test_pattern(&mut self, step: usize) -> Option<TestStep> {
        let table = self.panel.table();
        let step = steps(table).nth(step)?;
        self.erase_all();
        match step {
            Step::Everything => table
                .elements()
                .for_each(|(_, element)| self.turn_on(element)),
            Step::Numbers => self.number_digits(table),
            Step::Mark(_, field, position, mark) => {
                self.number_digits(table);
                self.turn_on_mark(field, position, mark);
            }
            Step::Segment(_, segment) => {
                for (field, position) in digits(table) {
                    // A digit that cannot show the segment alone stays blank.
                    _ = self.glyph(field.digit(position), segment);
                }
            }
            Step::Icon(_, icon) => self.icon(icon, true),
            Step::Bar(_, bar) => self.bar(bar, bar.step_count().div_ceil(2)),
            Step::Matrix(_, matrix) => {
                let Size { width, height } = matrix.area().size;
                let top = (0..width as i32).map(|x| Point::new(x, 0));
                let left = (0..height.div_ceil(2) as i32).map(|y| Point::new(0, y));
                let dots = top.chain(left).map(|dot| Pixel(dot, BinaryColor::On));
                let Ok(()) = self.matrix(matrix).draw_iter(dots);
            }
        }
        Some(TestStep(step))
    }

    fn turn_on(&mut self, element: Element) {
        match element {
            Element::Field(field) => {
                let wires = field.digits.iter().flat_map(|digit| digit.wires);
                wires.for_each(|wire| picture(&mut self.ram).set(wire.electrode(), true));
            }
            // `icon` would turn off the other icons of a choice.
            Element::Icon(icon) => set_group(&mut self.ram, icon.electrodes, true),
            Element::Bar(bar) => self.bar(bar, bar.step_count()),
            Element::Matrix(matrix) => {
                let Ok(()) = self.matrix(matrix).clear(BinaryColor::On);
            }
            // Its icons are elements too.
            Element::Choice(_) => {}
        }
    }

    fn turn_on_mark(&mut self, field: Field, position: usize, mark: Glyph) {
        // The pattern has steps only for the marks that can be shown.
        _ = match mark {
            Glyph::POINT => self.point(field.digit(position), true),
            _ => self.colon(field.digit(position), true),
        };
    }

    /// The count runs on from field to field. A digit that cannot show its figure shows a 1.
    fn number_digits(&mut self, table: &'static Table) {
        for ((field, position), figure) in digits(table).zip("1234567890".chars().cycle()) {
            let shapes = [figure, '1']
                .into_iter()
                .filter_map(|figure| SEVEN.glyph(figure));
            let mut shapes = shapes.chain([Glyph::E | Glyph::F]);
            if let Some(shape) =
                shapes.find(|&shape| field.view().shaper().can_show(position, shape))
            {
                _ = self.glyph(field.digit(position), shape);
            }
        }
    }
}

/// Each field and its name. One that is a part of a longer or an earlier field is left out.
fn fields(table: &'static Table) -> impl Iterator<Item = (&'static str, Field)> {
    let all = || {
        let fields = table
            .elements()
            .filter_map(|(name, element)| match element {
                Element::Field(field) => Some((name, field)),
                _ => None,
            });
        fields.enumerate()
    };
    let is_part_of = |part: &Field, whole: &Field| {
        let electrodes = |field: &Field| {
            let first_wires = field.digits.iter().filter_map(|digit| digit.wires.first());
            first_wires.map(|wire| wire.electrode())
        };
        electrodes(part).all(|own| electrodes(whole).any(|other| other == own))
    };
    let is_whole = move |&(index, (_, field)): &(usize, (&str, Field))| {
        !all().any(|(other_index, (_, other))| {
            (field.digit_count(), other_index) < (other.digit_count(), index)
                && is_part_of(&field, &other)
        })
    };
    all().filter(is_whole).map(|(_, named)| named)
}

fn digits(table: &'static Table) -> impl Iterator<Item = (Field, usize)> {
    fields(table)
        .flat_map(|(_, field)| (0..field.digit_count()).map(move |position| (field, position)))
}

fn steps(table: &'static Table) -> impl Iterator<Item = Step> {
    let marks = fields(table).flat_map(|(name, field)| {
        (0..field.digit_count())
            .flat_map(|position| [Glyph::POINT, Glyph::COLON].map(|mark| (position, mark)))
            .filter(move |&(position, mark)| field.view().shaper().can_show(position, mark))
            .map(move |(position, mark)| Step::Mark(name, field, position, mark))
    });
    let segments = Glyph::NAMES.iter().filter(move |&&(_, segment)| {
        let is_on_glass =
            |(field, position): (Field, usize)| field.view().shaper().can_show(position, segment);
        !segment.intersects(Glyph::MARKS) && digits(table).any(is_on_glass)
    });
    let others = table
        .elements()
        .filter_map(|(name, element)| match element {
            Element::Icon(icon) => Some(Step::Icon(name, icon)),
            Element::Bar(bar) => Some(Step::Bar(name, bar)),
            Element::Matrix(matrix) => Some(Step::Matrix(name, matrix)),
            Element::Field(_) | Element::Choice(_) => None,
        });
    let numbers = digits(table).take(1).map(|_| Step::Numbers);
    ([Step::Everything].into_iter().chain(numbers).chain(marks))
        .chain(segments.map(|&(name, segment)| Step::Segment(name, segment)))
        .chain(others)
}
