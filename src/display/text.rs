//! Lays text on a field.

use core::fmt;

use embedded_graphics::text::Alignment;

use super::{
    error::DrawError,
    lcd::SegmentLcd,
    typeset::{self, Cursor},
};
use crate::{
    chip::Chip,
    panel::{Field, Panel},
    ram::Ram,
};

impl<P: Panel, B> SegmentLcd<P, B> {
    /// Replaces all of a field by text.
    ///
    /// `.` and `:` light the mark after the digit before them, or take a blank digit if there is
    /// none or it has a mark already. What cannot be shown is left out, and the first such thing
    /// is the error.
    pub fn text(&mut self, field: Field, text: &str) -> Result<(), DrawError> {
        let mut pen = Pen::aligned(&mut self.ram, &field, typeset::width(text));
        pen.write(text);
        pen.outcome
    }

    /// For `write!`, which then works like [`text`](Self::text), with no buffer. It links
    /// `core::fmt`, which [`number`](Self::number) does not.
    ///
    /// ```
    /// # use eg_segment_lcd::{SegmentLcd, panels::vk0192_meter::*};
    /// # let mut lcd = SegmentLcd::new(Vk0192Meter, ());
    /// write!(lcd.writer(TEXT), "CH{:02}", 7)?;
    /// # Ok::<(), eg_segment_lcd::DrawError>(())
    /// ```
    pub fn writer(&mut self, field: Field) -> FieldWriter<'_, P, B> {
        FieldWriter { lcd: self, field }
    }
}

/// A field to `write!` to once, from [`SegmentLcd::writer`].
#[derive(Debug)]
#[must_use = "pass it to `write!`"]
pub struct FieldWriter<'a, P: Panel, B> {
    lcd: &'a mut SegmentLcd<P, B>,
    field: Field,
}

impl<P: Panel, B> FieldWriter<'_, P, B> {
    /// What `write!` calls. To align other than left, it formats the arguments twice.
    pub fn write_fmt(self, arguments: fmt::Arguments<'_>) -> Result<(), DrawError> {
        let mut measure = Cursor::default();
        if self
            .field
            .alignment
            .is_some_and(|alignment| alignment != Alignment::Left)
        {
            // A failure shows again below, once the field has been wiped.
            let _ = fmt::write(&mut measure, arguments);
        }
        let mut pen = Pen::aligned(&mut self.lcd.ram, &self.field, measure.digits);
        let formatted = fmt::write(&mut pen, arguments);
        formatted.map_err(|_| DrawError::Format).and(pen.outcome)
    }
}

impl fmt::Write for Cursor {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        for character in text.chars() {
            self.advance(character);
        }
        Ok(())
    }
}

/// Writes characters on a wiped field.
pub(super) struct Pen<'a, C: Chip> {
    ram: &'a mut Ram<C>,
    field: &'a Field,
    cursor: Cursor,
    /// Added, wrapping, to a character's digit in the text to give its position in the field.
    shift: usize,
    pub(super) outcome: Result<(), DrawError>,
}

impl<'a, C: Chip> Pen<'a, C> {
    /// For a text of `width` digits.
    fn aligned(ram: &'a mut Ram<C>, field: &'a Field, width: usize) -> Self {
        let spare = field.digit_count().saturating_sub(width);
        let shift = typeset::indent(field.alignment.unwrap_or(Alignment::Left), spare);
        ram.darken_field(field);
        Self {
            ram,
            field,
            cursor: Cursor::default(),
            shift,
            outcome: Ok(()),
        }
    }

    /// For a text of `width` digits, of which the first `hidden` are off to the left.
    pub(super) fn scrolled(
        ram: &'a mut Ram<C>,
        field: &'a Field,
        width: usize,
        hidden: usize,
    ) -> Self {
        let pen = Self::aligned(ram, field, width);
        Self {
            shift: pen.shift.wrapping_sub(hidden),
            ..pen
        }
    }

    fn write(&mut self, text: &str) {
        if !self.write_visible(text) {
            self.outcome = self.outcome.and(Err(DrawError::TooLong));
        }
    }

    /// Writes what falls on the field, and tells whether that was all.
    pub(super) fn write_visible(&mut self, text: &str) -> bool {
        let mut is_whole = true;
        for character in text.chars() {
            let position = self.cursor.advance(character).wrapping_add(self.shift);
            if position >= self.field.digit_count() {
                is_whole = false;
            } else if let Some(glyph) = self.field.glyph(position, character) {
                self.ram.set_glyph(self.field, position, glyph, true);
            } else if self.outcome.is_ok() {
                self.outcome = Err(match character {
                    '.' => DrawError::NoPoint(position),
                    ':' => DrawError::NoColon(position),
                    _ => DrawError::NoGlyph(character),
                });
            }
        }
        is_whole
    }
}

impl<C: Chip> fmt::Write for Pen<'_, C> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.write(text);
        Ok(())
    }
}
