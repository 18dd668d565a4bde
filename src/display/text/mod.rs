//! Draws text on a field. Every way to do that has it placed, and then painted.

pub(crate) mod caption;
mod painter;
mod style;
mod target;
mod writer;

use self::painter::Painter;
pub use self::{caption::Caption, style::SegmentStyle, target::FieldTarget, writer::FieldWriter};
use super::{animation::Scroll, lcd::SegmentLcd};
use crate::{
    panel::{Element, Field, Panel},
    text::{Anchor, DrawError, Line, Source, opaque_blank, place, width},
};

impl<P: Panel, B> SegmentLcd<P, B> {
    /// Replaces all of a field by text. This is what `Text` at the origin of
    /// [`field`](Self::field) does, without embedded-graphics.
    ///
    /// `.` and `:` light the mark after the digit before them. They take a blank digit if there is
    /// no digit before them, or if it has a mark already. Unless the field is
    /// [`aligned`](Field::aligned), the text goes to the leftmost position where all of it can be
    /// shown. A sign that no digit can show lights the field's minus or plus icon.
    ///
    /// # Errors
    ///
    /// The first thing that cannot be shown is the error. A letter is then left out, but a number
    /// is shown whole or as dashes.
    #[inline(always)]
    pub fn text(&mut self, field: Field, text: &str) -> Result<(), DrawError> {
        self.check_handle(&Element::Field(field));
        let painter = Painter::<P>::new(&field);
        painter.show(
            &mut self.ram,
            &Source::text(text),
            Anchor::of(&painter.field),
        )
    }

    /// [`text`](Self::text) for any length: it shows the part that `scroll` has come to.
    ///
    /// The edges of the field may cut a number. While a point, a colon or a figure within the field
    /// cannot be shown, its number shows as dashes.
    #[inline(always)]
    pub fn scroll(
        &mut self,
        field: Field,
        text: &str,
        scroll: &mut Scroll,
    ) -> Result<(), DrawError> {
        self.check_handle(&Element::Field(field));
        self.draw_scrolled(&Painter::new(&field), text, scroll)
    }

    fn draw_scrolled(
        &mut self,
        painter: &Painter<P>,
        text: &str,
        scroll: &mut Scroll,
    ) -> Result<(), DrawError> {
        let (field, text) = (&painter.field, &Source::text(text));
        let (width, ram) = (width(field, text), &mut self.ram);
        // A sign that goes to its icon frees one digit.
        let mut line = P::Line::filled(opaque_blank());
        let glyphs = line.items().get_mut(..field.count()).unwrap_or_default();
        let is_still = width <= field.count()
            || width == field.count() + 1
                && place::<false>(field.shaper(), text, Anchor::of(field), glyphs).start < 0;
        let hidden = scroll.offset(if is_still { 0 } else { width }, field.count());
        let scrolled = Anchor {
            is_scrolling: true,
            ..Anchor::at(-(hidden as isize))
        };
        painter.show(
            ram,
            text,
            if is_still {
                Anchor::of(field)
            } else {
                scrolled
            },
        )
    }
}
