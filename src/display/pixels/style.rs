//! A text style that draws a field's digits as pixels of the canvas.

use core::ops::Range;

use embedded_graphics::{
    pixelcolor::BinaryColor,
    prelude::*,
    primitives::Rectangle,
    text::{
        Baseline,
        renderer::{CharacterStyle, TextMetrics, TextRenderer},
    },
};

use super::digits::{CELL_HEIGHT, CELL_WIDTH, DigitPixels};
use crate::{
    font::{Font, Glyph},
    panel::{Field, canvas::cell},
    text::{Anchor, DrawError, Placement, Source, place, width},
    wiring::{FieldView, MAX_DIGITS, SignIcons},
};

/// With this font, every number shows as dashes.
static NO_FIGURES: Font = Font::of_shapes(&[('-', Glyph::G)]);

/// No text starts further from a field than this many digits, which keeps sums from overflowing.
const FARTHEST: i32 = i16::MAX as i32 / 2;

/// The character style for `Text` on a field's part of the canvas, from [`Field::style`].
///
/// Use it only for a UI that must draw on a `BinaryColor` target. Otherwise draw on
/// [`SegmentLcd::field`](crate::SegmentLcd::field), which is quicker, reports errors, and has none of
/// the limits below.
///
/// Text snaps to the nearest digit on its left, and replaces the digits that it covers. Text at
/// [`Field::origin`] with the default baseline may move right, as
/// [`SegmentLcd::text`](crate::SegmentLcd::text) does. Text that has a figure or starts at the first
/// digit also replaces the field's sign.
///
/// A number that the field or a clipped target cannot show whole becomes dashes. `Text` cannot
/// return that as an error, but [`check`](Self::check) does.
///
/// A clipped target cannot reach the sign icons, so [`erase`](crate::SegmentLcd::erase) the field
/// first. Do not translate or crop a clipped target, or clip a translated one: the style then cannot
/// tell which digits it is on, and may lose a point.
///
/// embedded-text always clips. Make its box as wide as the field, align the text instead of starting
/// it with spaces, and put no space after a sign. Otherwise that crate may split a number before the
/// style sees it.
///
/// Draw one line, on the field's own rows, because the rows above and below belong to other
/// elements. On an upside-down field, positions and bounding boxes are as the reader sees them.
#[derive(Debug, Clone, Copy)]
pub struct FieldStyle {
    digits: FieldView,
    origin: Point,
    canvas_size: (u16, u16),
    minus_pixel: Option<(u16, u16)>,
    plus_pixel: Option<(u16, u16)>,
}

impl Field {
    /// The style that draws `Text` on this field's digits, as pixels of the canvas.
    #[inline]
    pub const fn style(self) -> FieldStyle {
        FieldStyle {
            // Only an icon that has a pixel can show a sign.
            digits: FieldView {
                all: self.bare_digits,
                minus: if self.minus_pixel.is_some() {
                    self.minus
                } else {
                    &[]
                },
                plus: if self.plus_pixel.is_some() {
                    self.plus
                } else {
                    &[]
                },
                ..self.view()
            },
            origin: self.origin(),
            canvas_size: self.canvas_size,
            minus_pixel: self.minus_pixel,
            plus_pixel: self.plus_pixel,
        }
    }
}

impl FieldStyle {
    /// Whether `Text` at the field's origin shows all of `text`.
    ///
    /// # Errors
    ///
    /// The first thing that cannot be shown.
    pub fn check(&self, text: &str) -> Result<(), DrawError> {
        let (anchor, mut outcome) = (self.anchor(self.origin, Baseline::Alphabetic, 0), Ok(()));
        with_placed(&self.digits, text, anchor, &mut |placement, _| {
            outcome = placement.outcome
        });
        outcome
    }

    fn anchor(&self, position: Point, baseline: Baseline, start: isize) -> Anchor {
        // embedded-text, which places each word itself, never uses this baseline.
        let is_at_origin = position == self.origin && baseline == Baseline::Alphabetic;
        let is_movable = is_at_origin && start == 0 && self.digits.alignment.is_none();
        if is_movable {
            Anchor::of(&self.digits)
        } else {
            Anchor::at(start)
        }
    }
}

/// Places `text`, and gives the result to `then`. A style knows no panel, so it has two sizes of
/// line, and most fields take the one that spares the stack.
fn with_placed(
    field: &FieldView,
    text: &str,
    anchor: Anchor,
    then: &mut dyn FnMut(&Placement, &[Glyph]),
) {
    #[inline(never)]
    fn on_line<const N: usize>(
        field: &FieldView,
        text: &str,
        anchor: Anchor,
        then: &mut dyn FnMut(&Placement, &[Glyph]),
    ) {
        let mut line = [Glyph::BLANK; N];
        let glyphs = line.get_mut(..field.count()).unwrap_or_default();
        then(
            &place::<false>(field.shaper(), &Source::text(text), anchor, glyphs),
            glyphs,
        );
    }
    if field.count() <= 16 {
        on_line::<16>(field, text, anchor, then);
    } else {
        on_line::<MAX_DIGITS>(field, text, anchor, then);
    }
}

/// The full-width figures count too.
fn has_figure(text: &str) -> bool {
    text.chars()
        .any(|character| matches!(character, '0'..='9' | '０'..='９'))
}

fn top_row(position: Point, baseline: Baseline) -> i32 {
    position.y.saturating_sub(match baseline {
        Baseline::Top => 0,
        Baseline::Middle => CELL_HEIGHT / 2,
        Baseline::Bottom | Baseline::Alphabetic => CELL_HEIGHT - 1,
    })
}

/// The cell that column `x` is in.
fn cell_at(x: i32) -> isize {
    x.div_euclid(CELL_WIDTH).clamp(-FARTHEST, FARTHEST) as isize
}

fn pixel_width(digits: usize) -> u32 {
    u32::try_from(digits.saturating_mul(cell::WIDTH)).unwrap_or(u32::MAX)
}

fn moved(position: Point, width: u32) -> Point {
    Point::new(position.x.saturating_add_unsigned(width), position.y)
}

/// Where a text and its field lie on a target.
struct Window {
    /// Where the top left of the canvas is on the target.
    canvas_origin: Point,
    top: i32,
    /// The position that the text starts at, and the positions that the target can reach.
    start: isize,
    visible: Range<isize>,
    reaches_icons: bool,
    /// Otherwise segments are missing from every digit, as the points are without the bottom row.
    has_all_rows: bool,
}

impl Window {
    fn new(style: &FieldStyle, position: Point, baseline: Baseline, bounds: Rectangle) -> Self {
        let (digits, (canvas_width, canvas_height)) = (&style.digits, style.canvas_size);
        // A target of the canvas's size is the display, which may be translated. Any other target
        // is a clipped part of it.
        let is_whole_canvas = bounds.size == Size::new(canvas_width.into(), canvas_height.into());
        let canvas_origin = if is_whole_canvas {
            bounds.top_left
        } else {
            Point::zero()
        };
        let left = bounds.top_left.x.wrapping_sub(canvas_origin.x);
        let mut cells = cell_at(left.saturating_add(CELL_WIDTH - 1))
            ..cell_at(left.saturating_add_unsigned(bounds.size.width));
        let mut shift = cell_at(canvas_origin.x);
        if digits.is_upside_down {
            let digit_count = digits.all.len() as isize;
            (cells, shift) = (digit_count - cells.end..digit_count - cells.start, -shift);
        }
        let (first, top) = (digits.first as isize, top_row(position, baseline));
        let is_on_own_rows =
            top.wrapping_sub(canvas_origin.y) == top_row(style.origin, Baseline::Bottom);
        Self {
            canvas_origin,
            top,
            start: cell_at(position.x) - shift - first,
            visible: (cells.start - first).max(0)..(cells.end - first).min(digits.count() as isize),
            reaches_icons: is_whole_canvas && is_on_own_rows,
            has_all_rows: bounds.top_left.y <= top
                && top.saturating_add(CELL_HEIGHT)
                    <= bounds
                        .top_left
                        .y
                        .saturating_add_unsigned(bounds.size.height),
        }
    }

    fn pixels<'a, D: DrawTarget>(
        &self,
        digits: &FieldView,
        target: &'a mut D,
    ) -> DigitPixels<'a, D> {
        let first = i32::from(digits.first);
        let left = if digits.is_upside_down {
            digits.all.len() as i32 - 1 - first
        } else {
            first
        }
        .wrapping_mul(CELL_WIDTH)
        .wrapping_add(self.canvas_origin.x);
        let covered = self.start.max(self.visible.start)..self.visible.end;
        DigitPixels::new(
            target,
            Point::new(left, self.top),
            digits.is_upside_down,
            covered,
        )
    }

    /// The positions of `digits` that the target can reach, as a field of their own.
    fn visible_part(&self, digits: &FieldView) -> FieldView {
        FieldView {
            first: digits.first.wrapping_add(self.visible.start as u16),
            count: self.visible.len() as u16,
            sign_icons: if self.reaches_icons {
                SignIcons::Own
            } else {
                SignIcons::OutOfReach
            },
            ..*digits
        }
    }

    /// Where the pixel of a sign icon is on the target.
    fn icon(&self, pixel: Option<(u16, u16)>) -> Option<Point> {
        let (Point { x, y }, (column, row)) =
            (self.canvas_origin, pixel.filter(|_| self.reaches_icons)?);
        Some(Point::new(
            x.wrapping_add(column.into()),
            y.wrapping_add(row.into()),
        ))
    }
}

impl TextRenderer for FieldStyle {
    type Color = BinaryColor;

    fn draw_string<D>(
        &self,
        text: &str,
        position: Point,
        baseline: Baseline,
        target: &mut D,
    ) -> Result<Point, D::Error>
    where
        D: DrawTarget<Color = BinaryColor>,
    {
        let window = Window::new(self, position, baseline, target.bounding_box());
        let (minus, plus) = (window.icon(self.minus_pixel), window.icon(self.plus_pixel));
        let (mut pixels, mut part) = (
            window.pixels(&self.digits, target),
            window.visible_part(&self.digits),
        );
        if !window.has_all_rows && has_figure(text) {
            (part.font, part.shapes) = (Some(&NO_FIGURES), None);
        }
        let (left, mut end) = (window.visible.start, 0);
        let anchor = match window.start - left {
            0 if left == 0 => self.anchor(position, baseline, 0),
            start => Anchor::at(start),
        };
        with_placed(&part, text, anchor, &mut |placement, glyphs| {
            end = left + placement.end + (window.start - left - placement.start).max(0);
            // Everything is turned off first, so that on wins where digits share an electrode.
            pixels.clear_to(end);
            // A unit that is drawn after a number must leave the number's sign on.
            if window.start <= 0 || has_figure(text) {
                pixels.set_pixel(minus, BinaryColor::Off);
                pixels.set_pixel(plus, BinaryColor::Off);
            }
            for (position, &glyph) in (left as usize..).zip(glyphs) {
                pixels.paint(position, glyph);
            }
            pixels.set_pixel(
                placement.sign.and_then(|sign| sign.pick(minus, plus)),
                BinaryColor::On,
            );
        });
        pixels
            .finish()
            .map(|()| moved(position, pixel_width((end - window.start) as usize)))
    }

    fn draw_whitespace<D>(
        &self,
        width: u32,
        position: Point,
        baseline: Baseline,
        target: &mut D,
    ) -> Result<Point, D::Error>
    where
        D: DrawTarget<Color = BinaryColor>,
    {
        let (window, end) = (
            Window::new(self, position, baseline, target.bounding_box()),
            moved(position, width),
        );
        let mut pixels = window.pixels(&self.digits, target);
        pixels.clear_to(window.start + (cell_at(end.x) - cell_at(position.x)));
        pixels.finish().map(|()| end)
    }

    fn measure_string(&self, text: &str, position: Point, baseline: Baseline) -> TextMetrics {
        let (mut width, count) = (
            width(&self.digits, &Source::text(text)),
            self.digits.count(),
        );
        let anchor = self.anchor(position, baseline, 0);
        if anchor.alignment.is_none() || width > count {
            with_placed(&self.digits, text, anchor, &mut |placement, glyphs| {
                // embedded-text breaks a word that is too long, and its first line would be another number.
                // It measures with this baseline. Other text keeps its width, to be aligned by its end.
                let is_cut_number = baseline == Baseline::Top
                    && placement.has_dashes
                    && glyphs.last() == Some(&self.digits.shaper().dash(count.wrapping_sub(1)));
                width = if width > count && (placement.start < 0 || is_cut_number) {
                    count
                } else {
                    width.max(placement.end as usize)
                };
            });
        }
        let top_left = Point::new(position.x & !(CELL_WIDTH - 1), top_row(position, baseline));
        TextMetrics {
            bounding_box: Rectangle::new(
                top_left,
                Size::new(pixel_width(width), CELL_HEIGHT as u32),
            ),
            next_position: moved(position, pixel_width(width)),
        }
    }

    fn line_height(&self) -> u32 {
        CELL_HEIGHT as u32
    }
}

impl CharacterStyle for FieldStyle {
    type Color = BinaryColor;
}
