//! Icons, bars, single marks and raw glyphs.

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};

use super::{error::DrawError, lcd::SegmentLcd};
use crate::{
    font::Glyph,
    panel::{Bar, Field, FieldDigit, Icon, Matrix, Panel},
};

impl<P: Panel, B> SegmentLcd<P, B> {
    /// Switches an icon.
    #[inline(always)]
    pub fn icon(&mut self, icon: Icon, lit: bool) {
        if lit || icon.rivals.is_empty() {
            self.ram.set_group(icon.electrodes, lit);
        } else {
            self.ram.darken_icon(icon.electrodes, icon.rivals);
        }
    }

    /// Lights the first `level` steps of a bar, or all if it has fewer, and darkens the rest.
    /// [`Bar::level`] gives the level for a value in a range.
    pub fn bar(&mut self, bar: Bar, level: usize) {
        // Dark first, so that lit wins where steps share an electrode.
        bar.steps
            .iter()
            .for_each(|step| self.ram.set_group(step, false));
        bar.steps
            .iter()
            .take(level)
            .for_each(|step| self.ram.set_group(step, true));
    }

    /// Switches the point after a digit.
    pub fn point(&mut self, digit: FieldDigit, lit: bool) -> Result<(), DrawError> {
        check(&digit, Glyph::POINT)?;
        self.ram
            .set_glyph(&digit.field, digit.position, Glyph::POINT, lit);
        Ok(())
    }

    /// Switches the colon after a digit.
    pub fn colon(&mut self, digit: FieldDigit, lit: bool) -> Result<(), DrawError> {
        check(&digit, Glyph::COLON)?;
        self.ram
            .set_glyph(&digit.field, digit.position, Glyph::COLON, lit);
        Ok(())
    }

    /// Replaces one digit, with its point and colon, by raw segments.
    pub fn glyph(&mut self, digit: FieldDigit, glyph: Glyph) -> Result<(), DrawError> {
        check(&digit, Glyph::BLANK)?;
        self.ram.set_glyph(
            &digit.field,
            digit.position,
            Glyph::STROKES | Glyph::MARKS,
            false,
        );
        let mut outcome = Ok(());
        for layer in [Glyph::STROKES, Glyph::POINT, Glyph::COLON] {
            let part = glyph.intersection(layer);
            match check(&digit, part) {
                Ok(()) => self.ram.set_glyph(&digit.field, digit.position, part, true),
                error => outcome = outcome.and(error),
            }
        }
        outcome
    }

    /// Darkens a field, an icon, a bar, a matrix, or one digit without its marks.
    #[inline]
    pub fn erase(&mut self, element: impl Erasable) {
        element.erase_from(self);
    }

    /// Darkens everything. It is `clear(BinaryColor::Off)` without embedded-graphics.
    pub fn erase_all(&mut self) {
        self.ram.darken_all();
    }
}

/// Whether `digit` can show `part`: some strokes, or one mark.
fn check(
    &FieldDigit {
        ref field,
        position,
    }: &FieldDigit,
    part: Glyph,
) -> Result<(), DrawError> {
    match part {
        _ if position >= field.digit_count() => Err(DrawError::NoDigit(position)),
        _ if field.can_show(position, part) => Ok(()),
        Glyph::POINT => Err(DrawError::NoPoint(position)),
        Glyph::COLON => Err(DrawError::NoColon(position)),
        _ => Err(DrawError::NoSegment(position)),
    }
}

mod sealed {
    use super::{Panel, SegmentLcd};

    pub trait Erase {
        fn erase_from<P: Panel, B>(self, lcd: &mut SegmentLcd<P, B>);
    }
}

/// What can be erased or blinked: a [`Field`], [`FieldDigit`], [`Icon`], [`Bar`] or [`Matrix`].
pub trait Erasable: sealed::Erase {}

macro_rules! erasable {
    ($($type:ty: |$lcd:ident, $element:ident| $erase:expr;)*) => {$(
        impl Erasable for $type {}

        impl sealed::Erase for $type {
            #[inline]
            fn erase_from<P: Panel, B>(self, $lcd: &mut SegmentLcd<P, B>) {
                let $element = self;
                $erase;
            }
        }
    )*};
}

erasable! {
    Field: |lcd, field| lcd.ram.darken_field(&field);
    FieldDigit: |lcd, digit| lcd.ram.set_glyph(&digit.field, digit.position, Glyph::STROKES, false);
    Icon: |lcd, icon| lcd.icon(icon, false);
    Bar: |lcd, bar| lcd.bar(bar, 0);
    Matrix: |lcd, matrix| { let Ok(()) = lcd.matrix(matrix).clear(BinaryColor::Off); };
}
