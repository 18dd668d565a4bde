//! Single marks and raw glyphs.

use super::{lcd::SegmentLcd, picture, sign};
use crate::{
    font::Glyph,
    panel::{Element, FieldDigit, Panel},
    text::DrawError,
    wiring::{FieldView, Wire},
};

impl<P: Panel, B> SegmentLcd<P, B> {
    /// Turns the point after a digit on or off.
    pub fn point(&mut self, digit: FieldDigit, lit: bool) -> Result<(), DrawError> {
        self.mark(&digit, Glyph::POINT, lit)
    }

    /// Turns the colon after a digit on or off.
    ///
    /// Where the colon is the point plus an upper dot, turning off the one that is not showing
    /// leaves the other on. To change from one to the other, turn off before you turn on.
    /// Where one mark serves as both, either call turns it off.
    pub fn colon(&mut self, digit: FieldDigit, lit: bool) -> Result<(), DrawError> {
        self.mark(&digit, Glyph::COLON, lit)
    }

    fn mark(&mut self, digit: &FieldDigit, mark: Glyph, is_on: bool) -> Result<(), DrawError> {
        self.check_handle(&Element::Field(digit.field));
        let (field, mut picture) = (&digit.field.view(), picture(&mut self.ram));
        check(field, digit.position, mark, digit.position)?;
        let [_, (index, _)] = field.locate(digit.position, mark);
        let wires = field.all.get(index).map_or(&[][..], |digit| digit.wires);
        let marks_of = |wire: &Wire| wire.segments().intersection(Glyph::MARKS);
        let mut own_wires = wires.iter().filter(|wire| !marks_of(wire).is_blank());
        // The other mark is showing if its own wires are on, and those of this mark are off.
        let keeps_shared_wires = !is_on
            && own_wires.clone().any(|wire| marks_of(wire) != Glyph::MARKS)
            && own_wires.all(|wire| picture.is_on(wire.electrode()) == (marks_of(wire) != mark));
        for wire in wires {
            if marks_of(wire) == mark || marks_of(wire) == Glyph::MARKS && !keeps_shared_wires {
                picture.set(wire.electrode(), is_on);
            }
        }
        Ok(())
    }

    /// Replaces one digit, with its point and colon, by raw segments.
    #[inline]
    pub fn glyph(&mut self, digit: FieldDigit, glyph: Glyph) -> Result<(), DrawError> {
        self.check_handle(&Element::Field(digit.field));
        check(
            &digit.field.view(),
            digit.position,
            Glyph::BLANK,
            digit.position,
        )?;
        sign::edit(&mut self.ram, &digit.as_part(), |picture, part| {
            picture.set_glyph(part, 0, Glyph::ALL, false);
            let mut outcome = Ok(());
            for layer in [Glyph::STROKES, Glyph::POINT, Glyph::COLON] {
                let segments = glyph.intersection(layer);
                match check(part, 0, segments, digit.position) {
                    Ok(()) => picture.set_glyph(part, 0, segments, true),
                    error => outcome = outcome.and(error),
                }
            }
            outcome
        })
    }
}

/// Whether `position` can show `segments`, which are some strokes or one mark. An error names the
/// position as the caller `counted` it.
fn check(
    field: &FieldView,
    position: usize,
    segments: Glyph,
    counted: usize,
) -> Result<(), DrawError> {
    match segments {
        _ if position >= field.count() => Err(DrawError::NoDigit(counted)),
        _ if field.shaper().can_show(position, segments) => Ok(()),
        Glyph::POINT => Err(DrawError::NoPoint(counted)),
        Glyph::COLON => Err(DrawError::NoColon(counted)),
        _ => Err(DrawError::NoSegment(counted)),
    }
}
