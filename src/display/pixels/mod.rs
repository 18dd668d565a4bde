//! Draws pixels, on the canvas or on one matrix.

mod canvas;
mod digits;
mod lattice;
mod matrix;
mod style;

use core::ops::Range;

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};

pub use self::{matrix::MatrixTarget, style::FieldStyle};
use crate::{
    chip::{Chip, RamImage},
    ram::{Ram, RamBits},
};

/// Pixels that stand for bits of RAM.
trait Surface {
    /// Calls `visit` with all the bits of a pixel, and with none for a pixel outside.
    fn for_each_bits<C: Chip>(&self, x: usize, y: usize, visit: impl FnMut(RamBits));
}

/// A negative coordinate becomes one that is too large for any surface, also where `usize` has
/// only 16 bits.
#[inline]
fn index(coordinate: i32) -> usize {
    usize::try_from(coordinate as u32).unwrap_or(usize::MAX)
}

/// The part of `start..start + length` within `0..limit`. `Rectangle`'s own methods overflow on
/// huge sizes.
#[inline(never)]
pub(super) fn clip(start: i32, length: u32, limit: usize) -> Range<usize> {
    let (start, end) = match u32::try_from(start) {
        Ok(start) => (start, start.saturating_add(length)),
        Err(_) => (0, length.saturating_sub(start.unsigned_abs())),
    };
    let end = end.min(limit as u32);
    start.min(end) as usize..end as usize
}

/// The y of each row of `area`, or none if it is empty.
fn rows_of(area: &Rectangle) -> impl Iterator<Item = i32> + use<> {
    let Rectangle { top_left, size } = *area;
    let height = if size.width == 0 { 0 } else { size.height };
    (0..height).map(move |row| top_left.y.saturating_add_unsigned(row))
}

#[inline]
fn draw_pixels<C: Chip>(
    ram: &mut Ram<C>,
    surface: &impl Surface,
    pixels: impl IntoIterator<Item = Pixel<BinaryColor>>,
) {
    ram.mark_all_dirty();
    for Pixel(point, color) in pixels {
        surface.for_each_bits::<C>(index(point.x), index(point.y), |bits| {
            ram.set(bits, color.is_on())
        });
    }
}

/// Where pixels share a bit, one that is on wins.
///
/// It takes colours even for pixels that are outside, because tinybmp's run-length images share
/// one iterator among their rows.
fn draw_image<C: Chip>(
    ram: &mut Ram<C>,
    surface: &impl Surface,
    area: &Rectangle,
    colors: impl IntoIterator<Item = BinaryColor>,
) {
    ram.mark_all_dirty();
    let (mut colors, mut turned_on) = (colors.into_iter(), C::Ram::BLANK);
    for y in rows_of(area) {
        for column in 0..area.size.width {
            let Some(color) = colors.next() else { return };
            let x = area.top_left.x.saturating_add_unsigned(column);
            surface.for_each_bits::<C>(index(x), index(y), |RamBits { address, mask }| {
                if let Some(on) = turned_on.as_mut().get_mut(usize::from(address)) {
                    *on |= if color.is_on() { mask } else { 0 };
                    ram.set_bits(address.into(), mask, false);
                    ram.set_bits(address.into(), *on, true);
                }
            });
        }
    }
}

#[inline(never)]
fn set_pixel<C: Chip>(ram: &mut Ram<C>, surface: &impl Surface, x: usize, y: usize, is_on: bool) {
    surface.for_each_bits::<C>(x, y, |bits| ram.set(bits, is_on));
}
