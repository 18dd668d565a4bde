//! One dot matrix as a `DrawTarget`.

use core::convert::Infallible;

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};

use super::{
    Surface, clip, draw_image, draw_pixels,
    lattice::{Lattice, draw_lattice_image, fill_lattice},
    set_pixel,
};
use crate::{
    chip::Chip,
    display::SegmentLcd,
    panel::{Element, Matrix, Panel},
    ram::{Ram, RamBits},
};

impl<P: Panel, B> SegmentLcd<P, B> {
    /// One matrix as a display of its own, with (0, 0) at its top left. What falls outside it is
    /// dropped.
    #[inline]
    pub fn matrix(&mut self, matrix: Matrix) -> MatrixTarget<'_, P, B> {
        self.check_handle(&Element::Matrix(matrix));
        MatrixTarget {
            lcd: self,
            matrix,
            lattice: Lattice::of::<P::Chip>(&matrix),
        }
    }
}

/// A dot matrix to draw on, from [`SegmentLcd::matrix`].
#[derive(Debug)]
pub struct MatrixTarget<'a, P: Panel, B> {
    lcd: &'a mut SegmentLcd<P, B>,
    matrix: Matrix,
    lattice: Option<Lattice>,
}

impl Surface for Matrix {
    #[inline]
    fn for_each_bits<C: Chip>(&self, x: usize, y: usize, mut visit: impl FnMut(RamBits)) {
        self.for_each_electrode(x, y, |electrode| {
            visit(electrode.bits(C::FACTS.nibbles_per_seg()))
        });
    }
}

/// `area` is in the matrix's own coordinates.
pub(super) fn fill_matrix<C: Chip>(
    ram: &mut Ram<C>,
    matrix: &Matrix,
    area: &Rectangle,
    is_on: bool,
) {
    ram.mark_all_dirty();
    let xs = clip(area.top_left.x, area.size.width, matrix.width.into());
    let ys = clip(area.top_left.y, area.size.height, matrix.height.into());
    match Lattice::of::<C>(matrix) {
        Some(lattice) => fill_lattice(ram, &lattice, xs, ys, is_on),
        None => xs.for_each(|x| ys.clone().for_each(|y| set_pixel(ram, matrix, x, y, is_on))),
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
        match self.lattice {
            Some(lattice) => draw_pixels(&mut self.lcd.ram, &lattice, pixels),
            None => draw_pixels(&mut self.lcd.ram, &self.matrix, pixels),
        }
        Ok(())
    }

    fn fill_contiguous<I: IntoIterator<Item = BinaryColor>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), Infallible> {
        match &self.lattice {
            Some(lattice) => draw_lattice_image(&mut self.lcd.ram, lattice, area, colors),
            None => draw_image(&mut self.lcd.ram, &self.matrix, area, colors),
        }
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: BinaryColor) -> Result<(), Infallible> {
        fill_matrix(&mut self.lcd.ram, &self.matrix, area, color.is_on());
        Ok(())
    }
}
