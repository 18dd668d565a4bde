//! What can be done with any kind of element: erasing it, and asking whether it is on.

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};

use super::{is_group_on, is_on, lcd::SegmentLcd, picture, sign};
use crate::{
    font::Glyph,
    panel::{Bar, Choice, Element, Field, FieldDigit, Icon, Matrix, Panel},
    wiring::SignIcons,
};

impl<P: Panel, B> SegmentLcd<P, B> {
    /// Turns off a field, an icon, a bar, a choice, a matrix, or one digit without its marks.
    ///
    /// A field's sign icon goes off with its number, but not with a label beside it or one of its digits.
    #[inline]
    pub fn erase(&mut self, element: impl Erasable) {
        element.erase_from(self);
    }

    /// Turns everything off. It is `clear(BinaryColor::Off)` without embedded-graphics.
    pub fn erase_all(&mut self) {
        self.ram.clear_all();
    }

    /// Whether an element is on in the picture that has been drawn, flushed or not.
    ///
    /// An icon is on if all its segments are. Any other element is on if any part of it is. For
    /// icons that share segments, [`selected`](Self::selected) tells which one is showing.
    pub fn is_on(&self, element: impl Erasable) -> bool {
        element.is_on_in(self)
    }

    fn is_any_segment_on(&self, field: &Field, position: usize, segments: Glyph) -> bool {
        let is_share_on = |&(index, share): &(usize, Glyph)| {
            let wires = field.digits.get(index).map_or(&[][..], |digit| digit.wires);
            let mut wires = wires
                .iter()
                .filter(|wire| wire.segments().intersects(share));
            wires.any(|wire| is_on(&self.ram, wire.electrode()))
        };
        position < field.digit_count()
            && field
                .view()
                .locate(position, segments)
                .iter()
                .any(is_share_on)
    }

    fn is_field_on(&self, field: &Field) -> bool {
        let mut signs = field.minus.iter().chain(field.plus);
        signs.any(|&electrode| is_on(&self.ram, electrode))
            || (0..field.digit_count())
                .any(|position| self.is_any_segment_on(field, position, Glyph::ALL))
    }

    fn is_matrix_on(&self, matrix: &Matrix) -> bool {
        let mut is_any_on = false;
        for y in 0..matrix.height.into() {
            for x in 0..matrix.width.into() {
                matrix
                    .for_each_electrode(x, y, |electrode| is_any_on |= is_on(&self.ram, electrode));
            }
        }
        is_any_on
    }

    #[inline(always)]
    fn erase_field(&mut self, field: Field) {
        self.check_handle(&Element::Field(field));
        // For a constant field this is decided at compile time, and its wiring is not linked.
        match (field.strokes, field.sign_icons) {
            (Some(strokes), _) => self.ram.clear_footprint(&{ strokes.footprint }),
            // Blinking a later part of a number must not blink its sign.
            (None, SignIcons::OutOfReach) => {
                let _ = sign::edit(&mut self.ram, &field, |picture, part| {
                    picture.clear_field(part);
                    Ok(())
                });
            }
            (None, _) => {
                let _ = sign::replace(&mut self.ram, &field, |ram, field| {
                    picture(ram).clear_field(field);
                    Ok(())
                });
            }
        }
    }

    #[inline]
    fn erase_digit(&mut self, digit: &FieldDigit) {
        self.check_handle(&Element::Field(digit.field));
        if digit.position < digit.field.digit_count() {
            let _ = sign::edit(&mut self.ram, &digit.as_part(), |picture, part| {
                picture.set_glyph(part, 0, Glyph::STROKES, false);
                Ok(())
            });
        }
    }
}

mod sealed {
    use super::{Panel, SegmentLcd};

    pub trait Erase {
        fn erase_from<P: Panel, B>(self, lcd: &mut SegmentLcd<P, B>);
        fn is_on_in<P: Panel, B>(&self, lcd: &SegmentLcd<P, B>) -> bool;
    }
}

/// What can be erased, blinked and read back: a [`Field`], [`FieldDigit`], [`Icon`], [`Bar`],
/// [`Choice`] or [`Matrix`].
pub trait Erasable: sealed::Erase {}

macro_rules! erasable {
    ($($type:ty: |$lcd:ident, $element:ident| $erase:expr, $is_on:expr;)*) => {$(
        impl Erasable for $type {}

        impl sealed::Erase for $type {
            #[inline]
            fn erase_from<P: Panel, B>(self, $lcd: &mut SegmentLcd<P, B>) {
                let $element = self;
                $erase;
            }

            #[inline]
            fn is_on_in<P: Panel, B>(&self, $lcd: &SegmentLcd<P, B>) -> bool {
                let $element = self;
                $is_on
            }
        }
    )*};
}

erasable! {
    Field: |lcd, field| lcd.erase_field(field), lcd.is_field_on(field);
    FieldDigit: |lcd, digit| lcd.erase_digit(&digit),
        lcd.is_any_segment_on(&digit.field, digit.position, Glyph::STROKES);
    Icon: |lcd, icon| lcd.icon(icon, false), is_group_on(&lcd.ram, icon.electrodes);
    Bar: |lcd, bar| lcd.bar(bar, 0), bar.steps.iter().any(|step| is_group_on(&lcd.ram, step));
    Choice: |lcd, choice| lcd.select(choice, None::<usize>),
        choice.icons.iter().any(|icon| is_group_on(&lcd.ram, icon));
    Matrix: |lcd, matrix| { let Ok(()) = lcd.matrix(matrix).clear(BinaryColor::Off); },
        lcd.is_matrix_on(matrix);
}
