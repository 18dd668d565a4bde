//! Draws on a regular matrix by stepping from bit to bit, with no look-up.

use core::ops::Range;

use embedded_graphics::{pixelcolor::BinaryColor, prelude::Point, primitives::Rectangle};

use super::{Surface, clip, index, rows_of};
use crate::{
    chip::Chip,
    panel::{Matrix, NC},
    ram::{Ram, RamBits},
};

/// A regular matrix as a formula. If the bits of RAM are numbered with four to an address, then the
/// number of a pixel is `origin + x * x_step + y * y_step`. The steps wrap, so they can be negative.
#[derive(Debug, Clone, Copy)]
pub(super) struct Lattice {
    origin: usize,
    x_step: usize,
    y_step: usize,
    width: usize,
    height: usize,
}

impl Lattice {
    /// `None` for a matrix that needs its tables.
    #[inline]
    pub(super) fn of<C: Chip>(matrix: &Matrix) -> Option<Self> {
        if matrix.first == NC || !matrix.extras.is_empty() {
            return None;
        }
        let seg_step = bits_per_seg::<C>();
        let (x_step, y_step) = if matrix.is_transposed {
            (1, seg_step)
        } else {
            (seg_step, 1)
        };
        let mut lattice = Self {
            origin: usize::from(matrix.first.seg()) * seg_step + usize::from(matrix.first.com()),
            x_step,
            y_step,
            width: matrix.width.into(),
            height: matrix.height.into(),
        };
        if matrix.is_mirrored {
            lattice.origin = lattice.bit(lattice.width.wrapping_sub(1), 0);
            lattice.x_step = x_step.wrapping_neg();
        }
        if matrix.is_flipped {
            lattice.origin = lattice.bit(0, lattice.height.wrapping_sub(1));
            lattice.y_step = y_step.wrapping_neg();
        }
        Some(lattice)
    }

    #[inline]
    fn bit(&self, x: usize, y: usize) -> usize {
        (self.origin)
            .wrapping_add(x.wrapping_mul(self.x_step))
            .wrapping_add(y.wrapping_mul(self.y_step))
    }
}

const fn bits_per_seg<C: Chip>() -> usize {
    C::FACTS.nibbles_per_seg() * 4
}

impl Surface for Lattice {
    #[inline]
    fn for_each_bits<C: Chip>(&self, x: usize, y: usize, mut visit: impl FnMut(RamBits)) {
        if x < self.width && y < self.height {
            let bit = self.bit(x, y);
            visit(RamBits {
                address: (bit / 4) as u8,
                mask: 1 << (bit % 4),
            });
        }
    }
}

/// Up to `wanted` colours as the bits of a word, the first in the lowest, and how many there were.
#[inline(never)]
fn take_run(colors: &mut impl Iterator<Item = BinaryColor>, wanted: u32) -> (u32, u32) {
    let (mut run, mut count) = (0, 0);
    while count < wanted {
        let Some(color) = colors.next() else { break };
        run |= u32::from(color.is_on()) << count;
        count += 1;
    }
    (run, count)
}

/// Like `draw_image`, it takes colours even for pixels that are outside.
pub(super) fn draw_lattice_image<C: Chip>(
    ram: &mut Ram<C>,
    lattice: &Lattice,
    area: &Rectangle,
    colors: impl IntoIterator<Item = BinaryColor>,
) {
    ram.mark_all_dirty();
    let mut colors = colors.into_iter();
    for y in rows_of(area) {
        let (mut x, mut left) = (area.top_left.x, area.size.width);
        while left > 0 {
            let wanted = left.min(u32::BITS);
            let (run, count) = take_run(&mut colors, wanted);
            set_run(ram, lattice, Point::new(x, y), run, count);
            if count < wanted {
                return;
            }
            (x, left) = (x.saturating_add_unsigned(count), left - count);
        }
    }
}

/// Sets `count` pixels from `start` to the right, to the bits of `run` from the lowest up.
#[inline(never)]
fn set_run<C: Chip>(ram: &mut Ram<C>, lattice: &Lattice, start: Point, run: u32, count: u32) {
    let (xs, y) = (clip(start.x, count, lattice.width), index(start.y));
    if y >= lattice.height || xs.is_empty() {
        return;
    }
    let mut run = run.wrapping_shr((xs.start as u32).wrapping_sub(start.x as u32));
    let (mut bit, step) = (lattice.bit(xs.start, y), lattice.x_step);
    if step % 4 == 0 {
        // Each column is a SEG, so the whole row has the same bit at its addresses.
        return set_along(
            ram,
            bit / 4,
            step as isize / 4,
            xs.len(),
            1 << (bit % 4),
            run,
        );
    }
    for _ in xs {
        ram.set_bits(bit / 4, 1 << (bit % 4), run & 1 != 0);
        (bit, run) = (bit.wrapping_add(step), run >> 1);
    }
}

#[inline(never)]
fn set_along<C: Chip>(
    ram: &mut Ram<C>,
    mut address: usize,
    step: isize,
    count: usize,
    mask: u8,
    mut run: u32,
) {
    for _ in 0..count {
        ram.set_bits(address, mask, run & 1 != 0);
        (address, run) = (address.wrapping_add_signed(step), run >> 1);
    }
}

/// Fills a rectangle within the matrix, four COMs at a time.
pub(super) fn fill_lattice<C: Chip>(
    ram: &mut Ram<C>,
    lattice: &Lattice,
    xs: Range<usize>,
    ys: Range<usize>,
    is_on: bool,
) {
    if xs.is_empty() || ys.is_empty() {
        return;
    }
    let corners = [
        lattice.bit(xs.start, ys.start),
        lattice.bit(xs.end - 1, ys.end - 1),
    ];
    let sorted = |[one, other]: [usize; 2]| (one.min(other), one.max(other));
    let (first_seg, last_seg) = sorted(corners.map(|bit| bit / bits_per_seg::<C>()));
    let (first_com, last_com) = sorted(corners.map(|bit| bit % bits_per_seg::<C>()));
    let coms = (2_u32 << last_com) - (1 << first_com);
    let per_seg = C::FACTS.nibbles_per_seg();
    for nibble in 0..per_seg {
        let mask = (coms >> (nibble * 4)) as u8 & 0x0F;
        if mask != 0 {
            let addresses = first_seg * per_seg + nibble..(last_seg + 1) * per_seg;
            ram.set_every(per_seg, addresses, mask, is_on);
        }
    }
}
