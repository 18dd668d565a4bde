//! Draws the digits of a field as pixels, on any `DrawTarget`.

use core::ops::Range;

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};

use crate::{font::Glyph, panel::canvas::cell};

pub(super) const CELL_WIDTH: i32 = cell::WIDTH as i32;
pub(super) const CELL_HEIGHT: i32 = cell::HEIGHT as i32;

/// It keeps the target's first error.
pub(super) struct DigitPixels<'a, D: DrawTarget> {
    target: &'a mut D,
    /// The top left of the cell at position 0.
    first_cell: Point,
    is_upside_down: bool,
    /// The positions that it may turn off.
    covered: Range<isize>,
    outcome: Result<(), D::Error>,
}

impl<'a, D: DrawTarget> DigitPixels<'a, D> {
    pub(super) fn new(
        target: &'a mut D,
        first_cell: Point,
        is_upside_down: bool,
        covered: Range<isize>,
    ) -> Self {
        Self {
            target,
            first_cell,
            is_upside_down,
            covered,
            outcome: Ok(()),
        }
    }

    pub(super) fn finish(self) -> Result<(), D::Error> {
        self.outcome
    }

    fn keep(&mut self, result: Result<(), D::Error>) {
        if self.outcome.is_ok() {
            self.outcome = result;
        }
    }

    /// The leftmost column of a position. Upside down, it starts with the marks of the cell before.
    fn left_of(&self, position: usize) -> i32 {
        let offset = (position as i32).wrapping_mul(CELL_WIDTH);
        if self.is_upside_down {
            self.first_cell
                .x
                .wrapping_sub(offset)
                .wrapping_sub(cell::MARKS_WIDTH as i32)
        } else {
            self.first_cell.x.wrapping_add(offset)
        }
    }
}

impl<D: DrawTarget<Color = BinaryColor>> DigitPixels<'_, D> {
    /// Turns off the positions from the text's start to `end`, as far as they are visible.
    pub(super) fn clear_to(&mut self, end: isize) {
        let (start, end) = (self.covered.start, end.min(self.covered.end));
        if start < end {
            let left = self.left_of(if self.is_upside_down { end - 1 } else { start } as usize);
            let size = Size::new((end - start) as u32 * CELL_WIDTH as u32, CELL_HEIGHT as u32);
            let area = Rectangle::new(Point::new(left, self.first_cell.y), size);
            let result = self.target.fill_solid(&area, BinaryColor::Off);
            self.keep(result);
        }
    }

    /// Turns on `glyph` where the reader sees `position`.
    #[inline(never)]
    pub(super) fn paint(&mut self, position: usize, glyph: Glyph) {
        let (left, top) = (self.left_of(position), self.first_cell.y);
        let pixels = cell::Pixels::of(glyph, self.is_upside_down).map(|(x, y)| {
            Pixel(
                Point::new(left.wrapping_add(x), top.wrapping_add(y)),
                BinaryColor::On,
            )
        });
        let result = self.target.draw_iter(pixels);
        self.keep(result);
    }

    pub(super) fn set_pixel(&mut self, point: Option<Point>, color: BinaryColor) {
        if let Some(point) = point {
            let result = self
                .target
                .fill_solid(&Rectangle::new(point, Size::new(1, 1)), color);
            self.keep(result);
        }
    }
}
