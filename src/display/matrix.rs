//! One dot matrix as a `DrawTarget`.

use core::convert::Infallible;

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};

use super::{lcd::SegmentLcd, pixels};
use crate::panel::{Electrode, Matrix, Panel};

impl<P: Panel, B> SegmentLcd<P, B> {
    /// One matrix as a display of its own, with (0, 0) at its top left. What falls outside it is
    /// dropped.
    pub fn matrix(&mut self, matrix: Matrix) -> MatrixTarget<'_, P, B> {
        MatrixTarget { lcd: self, matrix }
    }
}

/// A dot matrix to draw on, from [`SegmentLcd::matrix`].
#[derive(Debug)]
pub struct MatrixTarget<'a, P: Panel, B> {
    lcd: &'a mut SegmentLcd<P, B>,
    matrix: Matrix,
}

impl pixels::Surface for Matrix {
    fn size(&self) -> Size {
        self.area().size
    }

    fn for_each_electrode(&self, x: usize, y: usize, visit: impl FnMut(Electrode)) {
        Matrix::for_each_electrode(self, x, y, visit);
    }
}

impl<P: Panel, B> OriginDimensions for MatrixTarget<'_, P, B> {
    fn size(&self) -> Size {
        self.matrix.area().size
    }
}

impl<P: Panel, B> DrawTarget for MatrixTarget<'_, P, B> {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        self.lcd.ram.draw_pixels(&self.matrix, pixels);
        Ok(())
    }

    fn fill_contiguous<I: IntoIterator<Item = BinaryColor>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), Infallible> {
        self.lcd.ram.draw_image(&self.matrix, area, colors);
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: BinaryColor) -> Result<(), Infallible> {
        self.lcd.ram.fill(&self.matrix, area, color);
        Ok(())
    }
}
