//! A grid of dots.

use embedded_graphics::{prelude::*, primitives::Rectangle};

use crate::wiring::{Electrode, NC, at};

/// A dot matrix.
#[derive(Debug, Clone, Copy)]
pub struct Matrix {
    /// Row by row; empty for a regular matrix.
    pub(crate) pixels: &'static [Electrode],
    pub(crate) extras: &'static [(u8, u8, Electrode)],
    pub(crate) first: Electrode,
    pub(crate) width: u8,
    pub(crate) height: u8,
    pub(crate) is_mirrored: bool,
    pub(crate) is_flipped: bool,
    pub(crate) is_transposed: bool,
    pub(crate) top: u16,
    pub(crate) is_declared: bool,
}

impl Matrix {
    /// A matrix with a SEG for each column and a COM for each row, both counting up from `first`
    /// at the top left.
    pub const fn regular(width: u8, height: u8, first: Electrode) -> Self {
        Self {
            pixels: &[],
            extras: &[],
            first,
            width,
            height,
            is_mirrored: false,
            is_flipped: false,
            is_transposed: false,
            top: 0,
            is_declared: false,
        }
    }

    /// A matrix with any wiring. `pixels` run row by row from the top left, with [`NC`] for gaps.
    pub const fn wired(width: u8, height: u8, pixels: &'static [Electrode]) -> Self {
        Self {
            pixels,
            ..Self::regular(width, height, NC)
        }
    }

    /// Further electrodes for pixels that have several, each as `(x, y, electrode)`.
    #[must_use]
    pub const fn also(self, extras: &'static [(u8, u8, Electrode)]) -> Self {
        Self { extras, ..self }
    }

    /// Swaps left and right.
    #[must_use]
    pub const fn mirrored(self) -> Self {
        Self {
            is_mirrored: !self.is_mirrored,
            ..self
        }
    }

    /// Swaps top and bottom.
    #[must_use]
    pub const fn flipped(self) -> Self {
        Self {
            is_flipped: !self.is_flipped,
            ..self
        }
    }

    /// Gives a regular matrix a COM for each column and a SEG for each row.
    #[must_use]
    pub const fn transposed(self) -> Self {
        Self {
            is_transposed: !self.is_transposed,
            ..self
        }
    }

    /// Its place on the canvas.
    pub const fn area(&self) -> Rectangle {
        let size = Size::new(self.width as u32, self.height as u32);
        Rectangle::new(Point::new(0, self.top as i32), size)
    }

    /// Where a pixel inside the matrix is in the wiring.
    const fn unturned(&self, x: usize, y: usize) -> (usize, usize) {
        (
            if self.is_mirrored {
                self.width as usize - 1 - x
            } else {
                x
            },
            if self.is_flipped {
                self.height as usize - 1 - y
            } else {
                y
            },
        )
    }

    /// The first electrode of a pixel inside the matrix, or [`NC`].
    pub(crate) const fn electrode(&self, x: usize, y: usize) -> Electrode {
        let (x, y) = self.unturned(x, y);
        let index = y * self.width as usize + x;
        if index < self.pixels.len() {
            return self.pixels[index];
        }
        let (seg, com) = if self.is_transposed { (y, x) } else { (x, y) };
        at(
            self.first.seg().saturating_add(seg as u8),
            self.first.com().saturating_add(com as u8),
        )
    }

    /// Calls `visit` with every electrode of a pixel, and with none for a pixel outside.
    pub(crate) fn for_each_electrode(&self, x: usize, y: usize, mut visit: impl FnMut(Electrode)) {
        if x >= self.width.into() || y >= self.height.into() {
            return;
        }
        let first = self.electrode(x, y);
        if first != NC {
            visit(first);
        }
        for &(extra_x, extra_y, electrode) in self.extras {
            if (extra_x.into(), extra_y.into()) == self.unturned(x, y) {
                visit(electrode);
            }
        }
    }
}
