//! The glass as ASCII art.

use std::fmt::{self, Display, Formatter};

use super::{Glass, piece};
use crate::{
    font::Glyph,
    panel::{Element, Field, Icon, Matrix, element::Part},
};

/// The rows of characters that draw one digit. Each character is shown when its segment is lit.
type Template = &'static [&'static [(Glyph, char)]];

const GAP: (Glyph, char) = (Glyph::BLANK, ' ');
const COLON: (Glyph, char) = (Glyph::COLON, ':');
const POINT: (Glyph, char) = (Glyph::POINT, '.');

#[rustfmt::skip]
const SMALL: Template = &[
    &[GAP,             (Glyph::A, '_'), GAP,             GAP],
    &[(Glyph::F, '|'), (Glyph::G, '_'), (Glyph::B, '|'), COLON],
    &[(Glyph::E, '|'), (Glyph::D, '_'), (Glyph::C, '|'), POINT],
];

#[rustfmt::skip]
const LARGE: Template = &[
    &[GAP,             (Glyph::A1, '-'), (Glyph::A, '-'), (Glyph::A2, '-'), GAP,             GAP],
    &[(Glyph::F, '|'), (Glyph::H, '\\'), (Glyph::I, '|'), (Glyph::J, '/'),  (Glyph::B, '|'), GAP],
    &[GAP,             (Glyph::G1, '-'), (Glyph::G, '-'), (Glyph::G2, '-'), GAP,             COLON],
    &[(Glyph::E, '|'), (Glyph::K, '/'),  (Glyph::L, '|'), (Glyph::M, '\\'), (Glyph::C, '|'), GAP],
    &[GAP,             (Glyph::D1, '-'), (Glyph::D, '-'), (Glyph::D2, '-'), GAP,             POINT],
];

/// Prints each field, matrix and bar beside its name, then the lit icons, then the chip's state unless
/// it is simply on. No line ends in a space.
impl Display for Glass {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.write_art(f, &[])
    }
}

impl Glass {
    /// The ASCII art that the tool prints. It has a choice's selected icon, such as `kwh`, in place
    /// of the smaller icons that light with it. `Display` is released, so it cannot do that.
    #[cfg(feature = "cli")]
    pub(crate) fn art_with_selections(&self) -> String {
        let selected = piece::choices(self.table).filter_map(|choice| self.selected(choice));
        let selected: Vec<_> = selected.collect();
        fmt::from_fn(|f| self.write_art(f, &selected)).to_string()
    }

    fn write_art(&self, f: &mut Formatter<'_>, selected: &[Icon]) -> fmt::Result {
        let (mut blocks, mut icons) = (Vec::new(), Vec::new());
        for &Part { name, element, .. } in self.table.parts {
            match element {
                Element::Choice(_) => {}
                Element::Field(field) => blocks.push((name, self.digit_rows(&field))),
                Element::Matrix(matrix) => blocks.push((name, self.dot_rows(&matrix))),
                Element::Bar(bar) => {
                    let steps = bar.steps.iter().map(|step| ink(self.is_lit(step)));
                    blocks.push((name, vec![format!("[{}]", String::from_iter(steps))]));
                }
                Element::Icon(icon) => {
                    let is_in = |whole: &Icon| piece::is_within(icon.electrodes, whole.electrodes);
                    let is_named_by_others =
                        || selected.iter().any(is_in) || piece::is_alias(self.table.parts, name);
                    if selected.contains(&icon) || self.shows(icon) && !is_named_by_others() {
                        icons.push(name);
                    }
                }
            }
        }
        if !icons.is_empty() {
            blocks.push(("icons", vec![icons.join(" ")]));
        }
        if self.state.to_string() != "on" {
            blocks.push(("chip", vec![self.state.to_string()]));
        }

        let names = self
            .table
            .parts
            .iter()
            .filter(|part| !matches!(part.element, Element::Icon(_)));
        let width = names
            .map(|part| part.name.chars().count())
            .fold("icons".len(), usize::max);
        for (name, rows) in blocks {
            for (index, row) in rows.iter().enumerate() {
                let name = if index == rows.len() / 2 { name } else { "" };
                writeln!(f, "{}", format!("{name:width$}  {row}").trim_end())?;
            }
        }
        Ok(())
    }

    fn digit_rows(&self, field: &Field) -> Vec<String> {
        let positions = 0..field.digit_count();
        let is_small = |segment: Glyph| SMALL.concat().iter().any(|&(known, _)| known == segment);
        let mut segments = positions.clone().flat_map(|at| piece::segments(field, at));
        let template = if segments.all(|(segment, _)| is_small(segment)) {
            SMALL
        } else {
            LARGE
        };

        let mut rows = vec![String::new(); template.len()];
        if !field.minus.is_empty() || !field.plus.is_empty() {
            rows.fill("  ".into());
            if let Some(sign) = self.sign(field) {
                rows[template.len() / 2] = format!("{sign} ");
            }
        }
        for lit in positions.map(|at| self.glyph(field, at)) {
            let shown = |&(segment, stroke): &(Glyph, char)| {
                if lit.contains(segment) { stroke } else { ' ' }
            };
            for (row, strokes) in rows.iter_mut().zip(template) {
                row.extend(strokes.iter().map(shown));
            }
        }
        rows
    }

    fn dot_rows(&self, matrix: &Matrix) -> Vec<String> {
        let dot = |x, y| {
            let electrodes = piece::dot(matrix, x, y);
            if electrodes.is_empty() {
                ' '
            } else {
                ink(self.is_lit(&electrodes))
            }
        };
        (0..matrix.height.into())
            .map(|y| (0..matrix.width.into()).map(|x| dot(x, y)).collect())
            .collect()
    }
}

fn ink(is_lit: bool) -> char {
    if is_lit { '#' } else { '.' }
}
