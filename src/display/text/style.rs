//! The embedded-graphics text style for digits.

use embedded_graphics::{
    prelude::*,
    primitives::Rectangle,
    text::{
        Baseline,
        renderer::{CharacterStyle, TextMetrics, TextRenderer},
    },
};

use crate::text::{Cells, FieldCell};

/// The character style for `Text` on a [`FieldTarget`](crate::FieldTarget).
///
/// One pixel is one digit, and a point or a colon takes no pixel of its own. A line is one pixel
/// high, so every baseline is the same. The style knows no panel: the field chooses the font.
///
/// # Examples
///
/// ```
/// use eg_segment_lcd::{FieldCell, SegmentStyle, panels::water_meter::*, sim::Bench};
/// use embedded_graphics::{geometry::AnchorPoint, prelude::*, text::{Alignment, Text}};
///
/// /// Works on any field of any glass.
/// fn labelled<D: DrawTarget<Color = FieldCell>>(target: &mut D, value: &str) -> Result<(), D::Error> {
///     let (style, end) = (SegmentStyle::new(), target.bounding_box().anchor_point(AnchorPoint::TopRight));
///     Text::new("FL", Point::zero(), style).draw(target)?;
///     Text::with_alignment(value, end, style, Alignment::Right).draw(target)?;
///     Ok(())
/// }
///
/// let mut bench = Bench::new(WaterMeter);
/// labelled(&mut bench.lcd().field(MAIN), "-12.5")?;
/// bench.flush();
/// assert_eq!(bench.glass().read(MAIN), "FL  -12.5");
/// # Ok::<(), eg_segment_lcd::DrawError>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct SegmentStyle {
    box_width: Option<u32>,
}

impl SegmentStyle {
    /// The style for `Text`.
    pub const fn new() -> Self {
        Self { box_width: None }
    }

    /// The style for an embedded-text `TextBox` that is `width` digits wide.
    ///
    /// That crate breaks a word that is wider than its box, and the first piece of a number would
    /// be another number. This style measures such a word as just fitting. It is then drawn in one
    /// piece, and its number shows as dashes.
    #[must_use]
    pub const fn in_box(self, width: u32) -> Self {
        Self {
            box_width: Some(width),
        }
    }
}

impl TextRenderer for SegmentStyle {
    type Color = FieldCell;

    fn draw_string<D>(
        &self,
        text: &str,
        position: Point,
        _: Baseline,
        target: &mut D,
    ) -> Result<Point, D::Error>
    where
        D: DrawTarget<Color = FieldCell>,
    {
        // A text has at most as many cells as bytes.
        let (area, mut cells) = (
            Rectangle::new(position, Size::new(text.len() as u32, 1)),
            Cells::new(text),
        );
        target.fill_contiguous(&area, &mut cells)?;
        let width = cells.width() as u32;
        Ok(Point::new(
            position.x.saturating_add_unsigned(width),
            position.y,
        ))
    }

    fn draw_whitespace<D>(
        &self,
        width: u32,
        position: Point,
        _: Baseline,
        target: &mut D,
    ) -> Result<Point, D::Error>
    where
        D: DrawTarget<Color = FieldCell>,
    {
        target.fill_solid(
            &Rectangle::new(position, Size::new(width, 1)),
            FieldCell::BLANK,
        )?;
        Ok(Point::new(
            position.x.saturating_add_unsigned(width),
            position.y,
        ))
    }

    fn measure_string(&self, text: &str, position: Point, _: Baseline) -> TextMetrics {
        let (cells, mut width) = (Cells::new(text), 0_u32);
        for cell in cells {
            width += 1;
            if cell.joins_right() && Some(width) == self.box_width {
                break;
            }
        }
        TextMetrics {
            bounding_box: Rectangle::new(position, Size::new(width, 1)),
            next_position: Point::new(position.x.saturating_add_unsigned(width), position.y),
        }
    }

    fn line_height(&self) -> u32 {
        1
    }
}

impl CharacterStyle for SegmentStyle {
    type Color = FieldCell;
}
