//! Reads a field back as text.

use std::string::String;

use super::{Glass, piece};
use crate::{font::Glyph, panel::Field};

impl Glass {
    /// A field as text: a character for each digit, followed by `.` and `:` where those are lit,
    /// and led by `-` if the field's minus icon is.
    ///
    /// Where characters share a shape, numerals come first, then letters, so `SOS` on seven
    /// segments reads `505`. A shape that is no character reads as U+FFFD.
    pub fn read(&self, field: Field) -> String {
        let mut text = String::from(if self.lights(field.minus) { "-" } else { "" });
        for position in 0..field.digit_count() {
            let lit = self.glyph(&field, position);
            text.push(character(
                &field,
                position,
                lit.intersection(Glyph::STROKES),
            ));
            text.extend(lit.contains(Glyph::POINT).then_some('.'));
            text.extend(lit.contains(Glyph::COLON).then_some(':'));
        }
        text
    }

    /// What is lit where the reader sees `position`.
    pub(super) fn glyph(&self, field: &Field, position: usize) -> Glyph {
        piece::segments(field, position)
            .filter(|(_, electrodes)| self.lights(electrodes))
            .fold(Glyph::BLANK, |lit, (segment, _)| lit | segment)
    }
}

fn character(field: &Field, position: usize, strokes: Glyph) -> char {
    let digit = &field.digits[field.stroke_index(position)];
    let substitutes = digit.substitutes.iter().map(|shape| shape.0);
    (field.font.unwrap_or(digit.font).characters())
        .chain(substitutes)
        .chain([' '])
        .filter(|&known| field.glyph(position, known) == Some(strokes))
        .min_by_key(|&known| (known != ' ', !known.is_ascii_alphanumeric(), known))
        .unwrap_or(char::REPLACEMENT_CHARACTER)
}
