//! One field as a `DrawTarget`, with a pixel for each digit.

use core::fmt;

use embedded_graphics::{prelude::*, primitives::Rectangle};

use super::painter::Painter;
use crate::{
    display::{SegmentLcd, pixels::clip},
    panel::{Element, Field, Panel},
    text::{Anchor, DrawError, FieldCell, LineBuffer, drawn_part, put_run},
};

impl<P: Panel, B> SegmentLcd<P, B> {
    /// Erases a field, with its sign, and returns it as a target for embedded-graphics.
    #[inline(always)]
    pub fn field(&mut self, field: Field) -> FieldTarget<'_, P, B> {
        self.check_handle(&Element::Field(field));
        let mut painter = Painter::new(&field);
        match field.strokes {
            Some(strokes) => self.ram.clear_footprint(&strokes.footprint),
            None => _ = painter.show(&mut self.ram, &mut [], Anchor::Field),
        }
        painter.is_blank = true;
        FieldTarget {
            lcd: self,
            painter,
            line: P::Line::default(),
        }
    }
}

/// A field to draw on with embedded-graphics, from [`SegmentLcd::field`].
///
/// It is one row high, with a pixel for each digit. Draw `Text` in a
/// [`SegmentStyle`](crate::SegmentStyle) on it, or single [`FieldCell`]s. Everything that has been
/// drawn on one target makes one line of text, which is shown as [`SegmentLcd::text`] shows it, with
/// the same errors. The line may therefore move right to find a point, and a sign may go to its icon.
///
/// A number shows as dashes if the edge of the field, a clip or a later drawing has cut it. The
/// error is then [`DrawError::TooLong`]. Pixels on other rows are dropped.
///
/// # Examples
///
/// ```
/// use eg_segment_lcd::{SegmentStyle, panels::thermostat::*, sim::Bench};
/// use embedded_graphics::{prelude::*, text::Text};
///
/// let mut bench = Bench::new(Thermostat); // Three digits and a minus icon.
/// Text::new("-12.5", Point::zero(), SegmentStyle::new()).draw(&mut bench.lcd().field(MAIN))?;
/// bench.flush();
/// assert_eq!(bench.glass().read(MAIN), "-12.5");
/// # Ok::<(), eg_segment_lcd::DrawError>(())
/// ```
pub struct FieldTarget<'a, P: Panel, B> {
    lcd: &'a mut SegmentLcd<P, B>,
    painter: Painter<P::Chip>,
    line: P::Line,
}

impl<P: Panel, B> FieldTarget<'_, P, B> {
    #[inline]
    fn show(&mut self) -> Result<(), DrawError> {
        let (slots, anchor) = drawn_part(self.line.slots());
        let outcome = self.painter.show(&mut self.lcd.ram, slots, anchor);
        self.painter.is_blank = false;
        outcome
    }
}

impl<P: Panel, B> OriginDimensions for FieldTarget<'_, P, B> {
    fn size(&self) -> Size {
        Size::new(self.painter.field.count.into(), 1)
    }
}

impl<P: Panel, B> DrawTarget for FieldTarget<'_, P, B> {
    type Color = FieldCell;
    type Error = DrawError;

    fn draw_iter<I: IntoIterator<Item = Pixel<FieldCell>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), DrawError> {
        let mut pixels = pixels.into_iter().filter(|pixel| pixel.0.y == 0).peekable();
        let mut outcome = Ok(());
        while let Some(&Pixel(start, _)) = pixels.peek() {
            let xs = start.x..=i32::MAX;
            let mut run =
                xs.map_while(|x| pixels.next_if(|pixel| pixel.0.x == x).map(|pixel| pixel.1));
            outcome = outcome.and(put_run(
                self.line.slots(),
                &self.painter.field,
                start.x,
                &mut run,
            ));
        }
        outcome.and(self.show())
    }

    fn fill_contiguous<I: IntoIterator<Item = FieldCell>>(
        &mut self,
        area: &Rectangle,
        cells: I,
    ) -> Result<(), DrawError> {
        let Rectangle {
            top_left: Point { x, y },
            size,
        } = *area;
        if y > 0 || y.unsigned_abs() >= size.height {
            return Ok(());
        }
        let mut cells = cells.into_iter();
        if y < 0 && size.width > 0 {
            cells.nth(y.unsigned_abs().saturating_mul(size.width) as usize - 1);
        }
        let outcome = put_run(
            self.line.slots(),
            &self.painter.field,
            x,
            cells.take(size.width as usize),
        );
        outcome.and(self.show())
    }

    fn fill_solid(&mut self, area: &Rectangle, cell: FieldCell) -> Result<(), DrawError> {
        let xs = clip(area.top_left.x, area.size.width, self.painter.field.count());
        let rows = clip(area.top_left.y, area.size.height, 1);
        let within = Rectangle::new(
            Point::new(xs.start as i32, 0),
            Size::new(xs.len() as u32, rows.len() as u32),
        );
        self.fill_contiguous(&within, core::iter::repeat(cell))
    }
}

impl<P: Panel, B> fmt::Debug for FieldTarget<'_, P, B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("FieldTarget")
            .field("size", &self.size())
            .finish_non_exhaustive()
    }
}
