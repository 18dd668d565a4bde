//! Reads a field back as text.

use super::{Glass, piece};
use crate::{
    font::Glyph,
    panel::{Electrode, Field},
};

impl Glass {
    /// Reads a field as text. Each digit gives a character, then `.` or `:` if that is lit. The text
    /// starts with `+` or `-` if the field's icon for that sign is lit.
    ///
    /// If several characters have one shape, a numeral is preferred to a letter, so `SOS` on seven
    /// segments reads `505`. A shape that the font lacks reads as U+FFFD. A mark that is wired as
    /// both the point and the colon reads as `.`.
    pub fn read(&self, field: Field) -> String {
        let mut text = String::from_iter(self.sign(&field));
        for position in 0..field.digit_count() {
            let lit = self.glyph(&field, position);
            text.push(character(
                &field,
                position,
                lit.intersection(Glyph::STROKES),
            ));
            let mut marks = piece::segments(&field, position)
                .filter(|&(mark, _)| Glyph::MARKS.contains(mark) && lit.contains(mark))
                .collect::<Vec<_>>();
            marks.sort_by_key(|&(mark, _)| mark != Glyph::POINT);
            marks.dedup_by(|(_, colon), (_, point)| colon == point);
            for (mark, _) in marks {
                text.push(if mark == Glyph::POINT { '.' } else { ':' });
            }
        }
        text
    }

    /// The sign that the field's icons show. A plus may include the bar of the minus.
    pub(super) fn sign(&self, field: &Field) -> Option<char> {
        let signs = [('+', field.plus), ('-', field.minus)].into_iter();
        let lit = signs.filter(|(_, icon)| self.is_lit(icon));
        lit.max_by_key(|(_, icon)| icon.len()).map(|(sign, _)| sign)
    }

    /// What is lit where the reader sees `position`.
    pub(super) fn glyph(&self, field: &Field, position: usize) -> Glyph {
        piece::segments(field, position)
            .filter(|(segment, electrodes)| {
                self.is_lit(electrodes)
                    && !(segment.intersects(Glyph::MARKS)
                        && self.is_part_of_lit_mark(field, electrodes))
            })
            .fold(Glyph::BLANK, |lit, (segment, _)| lit | segment)
    }

    /// Whether a mark is lit only as part of another, as a point is the lower dot of some colons.
    fn is_part_of_lit_mark(&self, field: &Field, mark: &[Electrode]) -> bool {
        let positions = 0..field.digit_count();
        let mut segments = positions.flat_map(|position| piece::segments(field, position));
        segments.any(|(segment, other)| {
            segment.intersects(Glyph::MARKS)
                && other.len() > mark.len()
                && piece::is_within(mark, &other)
                && self.is_lit(&other)
        })
    }
}

fn character(field: &Field, position: usize, strokes: Glyph) -> char {
    let digit = &field.digits[field.stroke_index(position)];
    let substitutes = digit.substitutes.iter().map(|shape| shape.0);
    (field.font.unwrap_or(digit.font).characters())
        .chain(substitutes)
        .chain([' ', '1'])
        .filter(|&known| field.glyph(position, known) == Some(strokes))
        .min_by_key(|&known| (known != ' ', !known.is_ascii_alphanumeric(), known))
        .unwrap_or(char::REPLACEMENT_CHARACTER)
}
