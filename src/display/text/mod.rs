//! Draws text on a field. Each way to do that splits it into cells, and gives those to the painter.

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
    text::{Anchor, Cells, DrawError, LineBuffer, Slot, fill, place},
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
        self.draw_text(&Painter::new(&field), text)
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

    fn draw_text(&mut self, painter: &Painter<P::Chip>, text: &str) -> Result<(), DrawError> {
        let mut line = P::Line::default();
        fill(line.slots(), Cells::new(text), &painter.field);
        painter.show(&mut self.ram, line.slots(), Anchor::Field)
    }

    fn draw_scrolled(
        &mut self,
        painter: &Painter<P::Chip>,
        text: &str,
        scroll: &mut Scroll,
    ) -> Result<(), DrawError> {
        let (field, mut cells, mut line) = (&painter.field, Cells::new(text), P::Line::default());
        let (slots, width) = (line.slots(), cells.width_on(field));
        fill(slots, cells, field);
        // A sign that goes to its icon frees one digit.
        if width <= field.count()
            || width == field.count() + 1 && place(field, slots, Anchor::Field).start < 0
        {
            scroll.offset(0, field.count());
            return painter.show(&mut self.ram, slots, Anchor::Field);
        }
        for _ in 0..scroll.offset(width, field.count()) {
            cells.next_on(field);
        }
        slots.clear();
        for cell in core::iter::from_fn(|| cells.next_on(field)).take(field.count()) {
            let _ = slots.push(Slot::new(cell));
        }
        painter.show(&mut self.ram, slots, Anchor::Window)
    }
}
