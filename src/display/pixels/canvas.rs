//! The whole canvas as a `DrawTarget`.

use core::{convert::Infallible, ops::Range};

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};

use super::{
    Surface, clip, draw_image, draw_pixels,
    lattice::{Lattice, draw_lattice_image},
    matrix::fill_matrix,
    set_pixel,
};
use crate::{
    chip::Chip,
    display::SegmentLcd,
    panel::{
        Matrix, Panel,
        canvas::{Canvas, HAS_EXTRA_BITS, Row, cell},
    },
    ram::RamBits,
};

impl Canvas {
    #[inline]
    fn matrix_at(&self, row: &Row) -> Option<&'static Matrix> {
        // On a panel without matrices this is `None` at compile time, and their code is not linked.
        self.matrices.get(row.start()).filter(|_| row.stride == 0)
    }

    /// The regular matrix that has all the rows of `area` that are on the canvas, and its top row.
    #[inline]
    fn lattice_under<C: Chip>(&self, area: &Rectangle) -> Option<(Lattice, i32)> {
        let ys = clip(area.top_left.y, area.size.height, self.rows.len());
        let matrix = self.matrix_at(self.rows.get(ys.start)?)?;
        let is_within = ys.end <= usize::from(matrix.top) + usize::from(matrix.height);
        Some((
            Lattice::of::<C>(matrix).filter(|_| is_within)?,
            matrix.top.into(),
        ))
    }
}

impl Row {
    /// The index of the first entry of the cell that column `x` is in.
    #[inline]
    fn cell_start(&self, x: usize) -> usize {
        self.start() + x / cell::WIDTH * usize::from(self.stride)
    }
}

impl Surface for Canvas {
    #[inline]
    fn for_each_bits<C: Chip>(&self, x: usize, y: usize, mut visit: impl FnMut(RamBits)) {
        let Some(row) = self.rows.get(y).filter(|row| x < row.width.into()) else {
            return;
        };
        if let Some(matrix) = self.matrix_at(row) {
            return matrix.for_each_bits::<C>(x, y - usize::from(matrix.top), visit);
        }
        let Some(index) = cell::entry(row.grid_row, x).map(|entry| row.cell_start(x) + entry)
        else {
            return;
        };
        let Some(&bits) = self.pixel_bits.get(index) else {
            return;
        };
        if self.extra_bits.is_empty() || bits.mask & HAS_EXTRA_BITS == 0 {
            return visit(bits);
        }
        visit(RamBits {
            mask: bits.mask & !HAS_EXTRA_BITS,
            ..bits
        });
        for &(owner, extra) in self.extra_bits {
            if owner as usize == index {
                visit(extra);
            }
        }
    }
}

impl<P: Panel, B> SegmentLcd<P, B> {
    /// Goes down the rows, and takes a matrix or a row of whole digits in one step.
    #[inline]
    fn fill_canvas(&mut self, area: &Rectangle, is_on: bool) {
        let canvas = self.panel.table().canvas;
        self.ram.mark_all_dirty();
        let xs = clip(area.top_left.x, area.size.width, canvas.width.into());
        let Range {
            start: mut y,
            end: bottom,
        } = clip(area.top_left.y, area.size.height, canvas.rows.len());
        while let Some(row) = canvas.rows.get(y).filter(|_| y < bottom) {
            if let Some(matrix) = canvas.matrix_at(row) {
                let top_left = Point::new(area.top_left.x, y as i32 - i32::from(matrix.top));
                let size = Size::new(area.size.width, (bottom - y) as u32);
                fill_matrix(
                    &mut self.ram,
                    matrix,
                    &Rectangle::new(top_left, size),
                    is_on,
                );
                y = usize::from(matrix.top) + usize::from(matrix.height);
                continue;
            }
            let (mut x, right) = (xs.start, xs.end.min(row.width.into()));
            let has_digits = row.mask_count() != 0 && y + cell::HEIGHT <= bottom;
            let next_y = y + if has_digits { cell::HEIGHT } else { 1 };
            while x < right {
                if has_digits && x % cell::WIDTH == 0 && x + cell::WIDTH <= right {
                    let mask =
                        |x| row.cell_start(row.width.into()) + x / cell::WIDTH * row.mask_count();
                    if let Some(masks) = canvas.pixel_bits.get(mask(x)..mask(right)) {
                        self.ram.set_all(masks, is_on);
                    }
                    x = right - right % cell::WIDTH;
                } else {
                    (y..next_y).for_each(|y| set_pixel(&mut self.ram, canvas, x, y, is_on));
                    x += 1;
                }
            }
            y = next_y;
        }
    }
}

impl<P: Panel, B> OriginDimensions for SegmentLcd<P, B> {
    fn size(&self) -> Size {
        let canvas = self.panel.table().canvas;
        Size::new(canvas.width.into(), canvas.rows.len() as u32)
    }
}

/// Every electrode is a pixel, and the handles tell where: see [`Field::area`](crate::panel::Field::area).
///
/// Where pixels share an electrode, one that is on wins within one text or image. Otherwise the
/// last one drawn wins, as on any display.
impl<P: Panel, B> DrawTarget for SegmentLcd<P, B> {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        let canvas = self.panel.table().canvas;
        match canvas.lattice_under::<P::Chip>(&self.bounding_box()) {
            Some((lattice, _)) => draw_pixels(&mut self.ram, &lattice, pixels),
            None => draw_pixels(&mut self.ram, canvas, pixels),
        }
        Ok(())
    }

    fn fill_contiguous<I: IntoIterator<Item = BinaryColor>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), Infallible> {
        let canvas = self.panel.table().canvas;
        match canvas.lattice_under::<P::Chip>(area) {
            Some((lattice, top)) => {
                let top_left = Point::new(area.top_left.x, area.top_left.y.saturating_sub(top));
                draw_lattice_image(
                    &mut self.ram,
                    &lattice,
                    &Rectangle::new(top_left, area.size),
                    colors,
                );
            }
            None => draw_image(&mut self.ram, canvas, area, colors),
        }
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: BinaryColor) -> Result<(), Infallible> {
        self.fill_canvas(area, color.is_on());
        Ok(())
    }

    #[inline]
    fn clear(&mut self, color: BinaryColor) -> Result<(), Infallible> {
        if color.is_on() {
            return self.fill_solid(&self.bounding_box(), color);
        }
        self.ram.clear_all();
        Ok(())
    }
}
