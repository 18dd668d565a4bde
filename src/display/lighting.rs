//! Switches a panel's elements in the RAM image.

use crate::{
    chip::Chip,
    font::Glyph,
    panel::{
        Digit, Electrode, Field,
        icon::{self, Group},
    },
    ram::Ram,
};

impl<C: Chip> Ram<C> {
    pub(super) fn set_electrode(&mut self, electrode: Electrode, lit: bool) {
        self.set(electrode.seg(), electrode.com(), lit);
    }

    pub(super) fn set_group(&mut self, group: Group, lit: bool) {
        group
            .iter()
            .for_each(|&electrode| self.set_electrode(electrode, lit));
    }

    /// Darkens an icon, but for what it shares with a rival that is lit.
    pub(super) fn darken_icon(&mut self, icon: Group, rivals: &[Group]) {
        for &electrode in icon {
            let is_needed = rivals.iter().any(|rival| {
                electrode.is_among(rival)
                    && icon::overlap(icon, rival)
                    && rival.iter().all(|part| self.is_lit(part.seg(), part.com()))
                    // Otherwise it may only look lit, and icons could keep each other on for good.
                    && icon::has_own_electrode(rival, rivals)
            });
            if !is_needed {
                self.set_electrode(electrode, false);
            }
        }
    }

    pub(super) fn set_segments(&mut self, digit: &Digit, segments: Glyph, lit: bool) {
        for wire in digit.wires {
            if wire.segments().intersects(segments) {
                self.set_electrode(wire.electrode(), lit);
            }
        }
    }

    /// Switches the segments of `glyph` where the reader sees `position`.
    pub(super) fn set_glyph(&mut self, field: &Field, position: usize, glyph: Glyph, lit: bool) {
        for &(index, share) in &field.locate(position, glyph) {
            if let Some(digit) = field.digits.get(index).filter(|_| share != Glyph::BLANK) {
                self.set_segments(digit, share, lit);
            }
        }
    }

    /// Darkens a field's digits, marks and sign.
    pub(super) fn darken_field(&mut self, field: &Field) {
        self.set_group(field.minus, false);
        for digit in field.digits {
            self.set_segments(digit, Glyph::STROKES | Glyph::MARKS, false);
        }
    }
}
