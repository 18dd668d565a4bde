//! Turns segments on and off one wire at a time. This works on any wiring, and at compile time.

use super::{Digit, Electrode, FieldView, Group};
use crate::font::Glyph;

/// The wanted RAM of any chip, as one nibble in the low bits of each byte.
#[derive(Debug)]
pub(crate) struct Picture<'a> {
    pub(crate) cells: &'a mut [u8],
    pub(crate) nibbles_per_seg: usize,
}

impl Picture<'_> {
    /// Ignores an electrode that the chip does not have.
    pub(crate) const fn set(&mut self, electrode: Electrode, is_on: bool) {
        let (address, mask) = electrode.locate(self.nibbles_per_seg);
        if address < self.cells.len() {
            let cell = &mut self.cells[address];
            *cell = if is_on { *cell | mask } else { *cell & !mask };
        }
    }

    #[inline]
    pub(crate) const fn set_group(&mut self, mut group: Group, is_on: bool) {
        while let [electrode, rest @ ..] = group {
            self.set(*electrode, is_on);
            group = rest;
        }
    }

    const fn set_segments(&mut self, digits: &[Digit], index: usize, segments: Glyph, is_on: bool) {
        if index >= digits.len() || segments.is_blank() {
            return;
        }
        let mut wires = digits[index].wires;
        while let [wire, rest @ ..] = wires {
            if wire.segments().intersects(segments) {
                self.set(wire.electrode(), is_on);
            }
            wires = rest;
        }
    }

    /// Turns the segments of `glyph` on or off where the reader sees `position`, which must be
    /// within the field.
    pub(crate) const fn set_glyph(
        &mut self,
        field: &FieldView,
        position: usize,
        glyph: Glyph,
        is_on: bool,
    ) {
        let [(index, strokes), (holder, marks)] = field.locate(position, glyph);
        self.set_segments(field.all, index, strokes, is_on);
        self.set_segments(field.all, holder, marks, is_on);
    }

    /// Turns off a field's digits, marks and signs.
    pub(crate) const fn clear_field(&mut self, field: &FieldView) {
        self.set_group(field.minus, false);
        self.set_group(field.plus, false);
        let mut position = 0;
        while position < field.count() {
            self.set_glyph(field, position, Glyph::ALL, false);
            position += 1;
        }
        if field.is_upside_down && field.first == 0 && field.count > 0 {
            // These marks come before the first position, so they belong to none.
            self.set_segments(field.all, field.stroke_index(0), Glyph::MARKS, false);
        }
    }

    /// Replaces a field by a dash on each digit that can show one.
    pub(crate) fn show_dashes(&mut self, field: &FieldView) {
        self.clear_field(field);
        for position in 0..field.count() {
            self.set_glyph(field, position, field.shaper().dash(position), true);
        }
    }

    pub(crate) fn is_on(&self, electrode: Electrode) -> bool {
        let (address, mask) = electrode.locate(self.nibbles_per_seg);
        self.cells.get(address).is_some_and(|cell| cell & mask != 0)
    }

    /// The strokes that are on where the reader sees `position`.
    pub(crate) fn strokes(&self, field: &FieldView, position: usize) -> Glyph {
        let wires = field
            .all
            .get(field.stroke_index(position))
            .map_or(&[][..], |digit| digit.wires);
        let lit = wires.iter().filter(|wire| self.is_on(wire.electrode()));
        let segments = lit.fold(Glyph::BLANK, |all, wire| all | wire.segments());
        // Turning the strokes a second time brings them back.
        field.locate(position, segments)[0].1
    }
}
