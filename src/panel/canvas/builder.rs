//! Works out the canvas of a panel.

use super::{
    Canvas, ExtraBits, HAS_EXTRA_BITS, Row,
    cell::{self, Grid},
};
use crate::{
    font::Glyph,
    panel::{
        Element, Field, Matrix,
        declare::{check::Fitted, placement, put},
        element::Part,
    },
    ram::RamBits,
    wiring::{Digit, Group, NC},
};

/// A digit with more addresses is filled pixel by pixel.
const MOST_MASKS: usize = 16;
const NO_MATRIX: Matrix = Matrix::regular(0, 0, NC);

/// The length of each array of a canvas.
#[derive(Debug, Clone, Copy)]
#[expect(missing_docs, reason = "they are named after the arrays")]
pub struct CanvasLengths {
    pub rows: usize,
    pub pixels: usize,
    pub extras: usize,
    pub matrices: usize,
}

impl CanvasLengths {
    const ZERO: Self = Self {
        rows: 0,
        pixels: 0,
        extras: 0,
        matrices: 0,
    };

    /// Those for a panel.
    pub const fn of(parts: &[Part], fitted: Fitted) -> Self {
        Builder::run(parts, fitted, (&mut [], &mut [], &mut [], &mut []))
    }
}

/// The arrays of a canvas that is computed at compile time.
#[derive(Debug)]
pub(in crate::panel) struct CanvasArrays<
    const ROWS: usize,
    const PIXELS: usize,
    const EXTRAS: usize,
    const MATRICES: usize,
> {
    rows: [Row; ROWS],
    pixels: [RamBits; PIXELS],
    extras: [ExtraBits; EXTRAS],
    /// These are copies, because a pointer into the parts would link every name and look.
    matrices: [Matrix; MATRICES],
}

impl<const R: usize, const P: usize, const E: usize, const M: usize> CanvasArrays<R, P, E, M> {
    /// Those for a panel.
    pub(in crate::panel) const fn new(parts: &[Part], fitted: Fitted) -> Self {
        let (mut rows, mut pixels) = ([Row::EMPTY; R], [RamBits::EMPTY; P]);
        let (mut extras, mut matrices) = ([(0, RamBits::EMPTY); E], [NO_MATRIX; M]);
        Builder::run(
            parts,
            fitted,
            (&mut rows, &mut pixels, &mut extras, &mut matrices),
        );
        Self {
            rows,
            pixels,
            extras,
            matrices,
        }
    }

    /// Puts them together.
    pub(in crate::panel) const fn canvas(&'static self, parts: &[Part]) -> Canvas {
        Canvas {
            rows: &self.rows,
            pixel_bits: &self.pixels,
            extra_bits: &self.extras,
            matrices: &self.matrices,
            width: placement::measure(parts).0,
        }
    }
}

/// The canvas of a loaded panel, which is never freed.
#[cfg(feature = "loader")]
pub(in crate::panel) fn leaked(parts: &[Part], fitted: Fitted) -> Canvas {
    let lengths = CanvasLengths::of(parts, fitted);
    let rows = vec![Row::EMPTY; lengths.rows].leak();
    let pixel_bits = vec![RamBits::EMPTY; lengths.pixels].leak();
    let extra_bits = vec![(0, RamBits::EMPTY); lengths.extras].leak();
    let matrices = vec![NO_MATRIX; lengths.matrices].leak();
    Builder::run(parts, fitted, (rows, pixel_bits, extra_bits, matrices));
    let width = placement::measure(parts).0;
    Canvas {
        rows,
        pixel_bits,
        extra_bits,
        matrices,
        width,
    }
}

type Arrays<'a> = (
    &'a mut [Row],
    &'a mut [RamBits],
    &'a mut [ExtraBits],
    &'a mut [Matrix],
);

/// Fills the arrays as far as they have room, and counts all their items.
struct Builder<'a> {
    nibbles_per_seg: usize,
    rows: &'a mut [Row],
    pixels: &'a mut [RamBits],
    extras: &'a mut [ExtraBits],
    counts: CanvasLengths,
}

impl<'a> Builder<'a> {
    const fn run(
        parts: &[Part],
        fitted: Fitted,
        (rows, pixels, extras, matrices): Arrays<'a>,
    ) -> CanvasLengths {
        let mut builder = Self {
            nibbles_per_seg: fitted.nibbles_per_seg,
            rows,
            pixels,
            extras,
            counts: CanvasLengths::ZERO,
        };
        let (mut rest, mut icon_count) = (parts, 0);
        while let [part, others @ ..] = rest {
            match &part.element {
                Element::Field(field) => builder.add_field(field),
                Element::Bar(bar) => {
                    builder.add_row(bar.steps.len(), cell::PLAIN_ROW, cell::WIDTH, 0);
                    let mut steps = bar.steps;
                    while let [step, later @ ..] = steps {
                        builder.add_group(step);
                        steps = later;
                    }
                }
                Element::Matrix(matrix) => {
                    builder.add_matrix(matrix);
                    put(matrices, &mut builder.counts.matrices, *matrix);
                }
                Element::Icon(_) => icon_count += 1,
                Element::Choice(_) => {}
            }
            rest = others;
        }
        if icon_count > 0 {
            builder.add_row(icon_count, cell::PLAIN_ROW, cell::WIDTH, 0);
        }
        rest = parts;
        while let [part, others @ ..] = rest {
            if let Element::Icon(icon) = &part.element {
                builder.add_group(icon.electrodes);
            }
            rest = others;
        }
        builder.counts
    }

    const fn add_row(&mut self, width: usize, grid_row: u8, stride: usize, mask_count: usize) {
        let row = Row {
            packed: (self.counts.pixels as u32) << 8 | mask_count as u32,
            width: width as u16,
            grid_row,
            stride: stride as u8,
        };
        put(self.rows, &mut self.counts.rows, row);
    }

    const fn add_matrix(&mut self, matrix: &Matrix) {
        let row = Row {
            packed: (self.counts.matrices as u32) << 8,
            width: matrix.width as u16,
            ..Row::EMPTY
        };
        let end = self.counts.rows + matrix.height as usize;
        while self.counts.rows < end {
            put(self.rows, &mut self.counts.rows, row);
        }
    }

    const fn add_field(&mut self, field: &Field) {
        let (grid, count) = (Grid::for_digits(field.digits), field.digits.len());
        let (mut mask_count, mut index) = (1, 0);
        while index < count && mask_count != 0 {
            mask_count = match self.masks(&field.digits[index]) {
                Some((_, own)) if own > mask_count => own,
                Some(_) => mask_count,
                None => 0,
            };
            index += 1;
        }
        let mut y = 0;
        while y < cell::HEIGHT {
            let masks = if y == 0 { mask_count } else { 0 };
            self.add_row(count * cell::WIDTH, grid.row(y), grid.len(), masks);
            y += 1;
        }
        let first_mask = self.counts.pixels + count * grid.len();
        index = 0;
        while index < count {
            self.add_digit(&field.digits[index], grid);
            if !self.pixels.is_empty()
                && let Some((masks, _)) = self.masks(&field.digits[index])
            {
                self.write(
                    first_mask + index * mask_count,
                    masks.split_at(mask_count).0,
                );
            }
            index += 1;
        }
        self.counts.pixels += count * mask_count;
    }

    const fn add_digit(&mut self, digit: &Digit, grid: Grid) {
        let (mut wires, mut pixels) = (digit.wires, [RamBits::EMPTY; Glyph::BITS as usize]);
        while let [wire, rest @ ..] = wires {
            let (segments, seg, com) = wire.unpack();
            let mut entries = grid.entries(segments);
            while entries != 0 {
                let entry = entries.trailing_zeros() as usize;
                self.add_electrode(&mut pixels[entry], entry, seg, com);
                entries &= entries - 1;
            }
            wires = rest;
        }
        if !self.pixels.is_empty() {
            self.write(self.counts.pixels, pixels.split_at(grid.len()).0);
        }
        self.counts.pixels += grid.len();
    }

    /// The bits of a digit at each of its addresses, and how many addresses those are.
    const fn masks(&self, digit: &Digit) -> Option<([RamBits; MOST_MASKS], usize)> {
        let (mut wires, mut masks, mut count) = (digit.wires, [RamBits::EMPTY; MOST_MASKS], 0);
        while let [wire, rest @ ..] = wires {
            let (_, seg, com) = wire.unpack();
            let (address, mut index) = ((seg * self.nibbles_per_seg + com as usize / 4) as u8, 0);
            while index < count && masks[index].address != address {
                index += 1;
            }
            if index == MOST_MASKS {
                return None;
            }
            masks[index] = RamBits {
                address,
                mask: masks[index].mask | 1 << (com % 4),
            };
            (count, wires) = (count + (index == count) as usize, rest);
        }
        Some((masks, count))
    }

    const fn add_group(&mut self, mut electrodes: Group) {
        let mut pixel = RamBits::EMPTY;
        while let [electrode, rest @ ..] = electrodes {
            self.add_electrode(&mut pixel, 0, electrode.seg() as usize, electrode.com());
            electrodes = rest;
        }
        put(self.pixels, &mut self.counts.pixels, pixel);
    }

    /// `pixel` will be stored `offset` entries after those that have been counted.
    const fn add_electrode(&mut self, pixel: &mut RamBits, offset: usize, seg: usize, com: u8) {
        let (address, mask) = (
            (seg * self.nibbles_per_seg + com as usize / 4) as u8,
            1 << (com % 4),
        );
        if pixel.mask == 0 || pixel.address == address {
            *pixel = RamBits {
                address,
                mask: pixel.mask | mask,
            };
        } else {
            pixel.mask |= HAS_EXTRA_BITS;
            let extra = (
                (self.counts.pixels + offset) as u32,
                RamBits { address, mask },
            );
            put(self.extras, &mut self.counts.extras, extra);
        }
    }

    const fn write(&mut self, start: usize, pixels: &[RamBits]) {
        let (_, from_start) = self.pixels.split_at_mut(start);
        from_start
            .split_at_mut(pixels.len())
            .0
            .copy_from_slice(pixels);
    }
}
