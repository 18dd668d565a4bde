//! One field as a `DrawTarget`, with a pixel for each digit.

use core::fmt;

use embedded_graphics::{prelude::*, primitives::Rectangle, text::Alignment};

use super::painter::Painter;
use crate::{
    display::{SegmentLcd, pixels::clip},
    panel::{Element, Field, Panel},
    text::{Anchor, DrawError, FieldCell, Line, Source},
};

impl<P: Panel, B> SegmentLcd<P, B> {
    /// Erases a field, with its sign, and returns it as a target for embedded-graphics.
    #[inline(always)]
    pub fn field(&mut self, field: Field) -> FieldTarget<'_, P, B> {
        self.check_handle(&Element::Field(field));
        let mut painter = Painter::new(&field);
        let erased = match field.strokes {
            Some(strokes) => {
                self.ram.clear_footprint(&strokes.footprint);
                Ok(())
            }
            None => painter.show(&mut self.ram, &Source::text(""), Anchor::at(0)),
        };
        painter.is_blank = true;
        FieldTarget {
            lcd: self,
            painter,
            len: 0,
            erased,
            line: P::Line::BLANK,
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
#[repr(C)]
pub struct FieldTarget<'a, P: Panel, B> {
    lcd: &'a mut SegmentLcd<P, B>,
    painter: Painter<P, true>,
    /// Erasing a part can turn the whole field into dashes, which then stay.
    erased: Result<(), DrawError>,
    /// How much of `line` has been drawn on.
    len: usize,
    /// The cells from the one before the first digit on, where a right-aligned sign may lie.
    line: P::Line<FieldCell>,
}

impl<P: Panel, B> FieldTarget<'_, P, B> {
    /// Puts a run of up to `width` cells side by side from `x` on, after the `skipped` ones. A number
    /// is whole only within one run. The error is for cells that lie too far to the left to be kept.
    #[inline]
    fn put(
        &mut self,
        x: i32,
        skipped: u32,
        width: u32,
        mut cells: impl Iterator<Item = FieldCell>,
    ) -> Result<(), DrawError> {
        let (line, hidden) = (self.line.items(), x.min(-1).abs_diff(-1).min(width));
        if let Some(last) = hidden.saturating_add(skipped).checked_sub(1) {
            cells.nth(last as usize);
        }
        // Cells that lie too far to the right take the last place, which is outside the field too.
        let start = (x.min(line.len() as i32 - 2).max(-1) + 1) as usize;
        let limit = start + ((width - hidden) as usize).min(line.len() - start);
        let end = start + copy(cells, line.get_mut(start..limit).unwrap_or_default());
        if start < end {
            cut_at(line, start);
            cut_at(line, end);
            self.len = self.len.max(end);
        }
        if hidden > 0 {
            Err(DrawError::TooLong)
        } else {
            Ok(())
        }
    }

    fn show(&mut self) -> Result<(), DrawError> {
        self.erased?;
        let (field, line) = (&self.painter.field, self.line.items());
        // What is aligned to the right edge stays there, even if a comma turns out to take no digit.
        let keeps_end = self.len == field.count() + 1
            && (line[0] != FieldCell::BLANK || line[1] == FieldCell::BLANK);
        let (cells, mut anchor) = match &line[..self.len.min(line.len())] {
            [FieldCell::BLANK, within @ ..] => (within, Anchor::of(field)),
            all => (all, Anchor::at(-1)),
        };
        if keeps_end {
            anchor.alignment = Some(Alignment::Right);
        }
        let outcome = self
            .painter
            .show(&mut self.lcd.ram, &Source::cells(cells), anchor);
        self.painter.is_blank = false;
        outcome
    }
}

/// Returns how many cells there were.
#[inline(never)]
fn copy(mut cells: impl Iterator<Item = FieldCell>, run: &mut [FieldCell]) -> usize {
    let mut count = 0;
    while let Some(place) = run.get_mut(count)
        && let Some(cell) = cells.next()
    {
        (*place, count) = (cell, count + 1);
    }
    count
}

/// Notes that the cell at `index` and the one before it come from different runs.
#[inline(never)]
fn cut_at(line: &mut [FieldCell], mut index: usize) {
    if let Some(cell) = line
        .get_mut(index.wrapping_sub(1))
        .filter(|cell| cell.joins_right())
    {
        cell.cut();
    }
    // Without its start, the rest of a number could be taken for a new one, as in `E-5`.
    while let Some(cell) = line.get_mut(index) {
        if !cell.joins_left() {
            return;
        }
        cell.cut();
        index += 1;
    }
    // A run that reaches the end of the line may have lost cells there.
    if let Some(cell) = line.last_mut().filter(|cell| **cell != FieldCell::BLANK) {
        cell.cut();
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
            outcome = outcome.and(self.put(start.x, 0, u32::MAX, &mut run));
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
        // The cells of the rows above are skipped like those that lie to the left.
        let above = y.unsigned_abs().saturating_mul(size.width);
        let outcome = self.put(x, above, size.width, cells.into_iter());
        outcome.and(self.show())
    }

    fn fill_solid(&mut self, area: &Rectangle, cell: FieldCell) -> Result<(), DrawError> {
        let xs = clip(area.top_left.x, area.size.width, self.painter.field.count());
        if !xs.is_empty() && !clip(area.top_left.y, area.size.height, 1).is_empty() {
            self.put(
                xs.start as i32,
                0,
                xs.len() as u32,
                core::iter::repeat(cell),
            )?;
            // What hangs over an edge that has been filled, such as a sign, must not outlast its text.
            let (line, count) = (self.line.items(), self.painter.field.count());
            for (index, place) in line.iter_mut().enumerate() {
                if index == 0 && xs.start == 0 || index > count && xs.end == count {
                    *place = FieldCell::BLANK;
                }
            }
        }
        // Blanks at the end are no part of the text, which may still move into them.
        while self.line.items().get(self.len.wrapping_sub(1)) == Some(&FieldCell::BLANK) {
            self.len -= 1;
        }
        self.show()
    }
}

impl<P: Panel, B> fmt::Debug for FieldTarget<'_, P, B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("FieldTarget")
            .field("size", &self.size())
            .finish_non_exhaustive()
    }
}
