//! The tables that take a pixel of the canvas to its RAM bits in a few steps.

mod builder;
pub(crate) mod cell;

pub(super) use builder::CanvasArrays;
pub use builder::CanvasLengths;
#[cfg(feature = "loader")]
pub(super) use builder::leaked;

use super::Matrix;
use crate::ram::RamBits;

/// In the mask of a pixel, it says that the pixel also has [`ExtraBits`].
pub(crate) const HAS_EXTRA_BITS: u8 = 0x80;

/// One row of pixels, in cells that are eight pixels wide.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Row {
    /// [`start`](Self::start), and in the low byte [`mask_count`](Self::mask_count).
    packed: u32,
    pub(crate) width: u16,
    /// Where the entries of its pixels are within a cell: see [`cell::entry`].
    pub(crate) grid_row: u8,
    /// How many entries each cell has. It is zero for a matrix.
    pub(crate) stride: u8,
}

impl Row {
    /// Fills an array before it is computed.
    const EMPTY: Self = Self {
        packed: 0,
        width: 0,
        grid_row: 0,
        stride: 0,
    };

    /// The index of its first entry in [`Canvas::pixel_bits`], or of its matrix.
    #[inline]
    pub(crate) fn start(&self) -> usize {
        (self.packed >> 8) as usize
    }

    /// In the top row of a field, how many masks each digit has. Otherwise it is zero.
    #[inline]
    pub(crate) fn mask_count(&self) -> usize {
        self.packed as u8 as usize
    }
}

/// The index of an entry in the canvas, and the bits that this pixel has at a further address.
pub(crate) type ExtraBits = (u32, RamBits);

/// Everything that is needed to draw pixels on a panel.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Canvas {
    pub(crate) rows: &'static [Row],
    /// An entry for each icon, each step of a bar and each segment of a digit. After the last digit
    /// of a field come the masks of each digit, which cover it with one entry for each address.
    pub(crate) pixel_bits: &'static [RamBits],
    pub(crate) extra_bits: &'static [ExtraBits],
    pub(crate) matrices: &'static [Matrix],
    pub(crate) width: u16,
}
