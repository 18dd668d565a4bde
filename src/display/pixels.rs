//! Draws pixels, on the canvas or on one matrix.

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};

use crate::{chip::Chip, panel::Electrode, ram::Ram};

/// Pixels that stand for electrodes.
pub(super) trait Surface {
    fn size(&self) -> Size;
    /// Calls `visit` with every electrode of a pixel, and with none for a pixel outside.
    fn for_each_electrode(&self, x: usize, y: usize, visit: impl FnMut(Electrode));
}

fn visit_point(surface: &impl Surface, point: Point, visit: impl FnMut(Electrode)) {
    if let (Ok(x), Ok(y)) = (point.x.try_into(), point.y.try_into()) {
        surface.for_each_electrode(x, y, visit);
    }
}

/// The part of `start..start + length` within `0..limit`. `Rectangle`'s own methods overflow on
/// huge sizes.
fn clip(start: i32, length: u32, limit: u32) -> core::ops::Range<usize> {
    let within = |edge: i32| (edge.max(0) as u32).min(limit) as usize;
    within(start)..within(start.saturating_add_unsigned(length))
}

impl<C: Chip> Ram<C> {
    pub(super) fn draw_pixels(
        &mut self,
        surface: &impl Surface,
        pixels: impl IntoIterator<Item = Pixel<BinaryColor>>,
    ) {
        for Pixel(point, color) in pixels {
            visit_point(surface, point, |electrode| {
                self.set_electrode(electrode, color.is_on())
            });
        }
    }

    /// Takes colours even for pixels that are outside: tinybmp's run-length images share one
    /// iterator among their rows.
    pub(super) fn draw_image(
        &mut self,
        surface: &impl Surface,
        area: &Rectangle,
        colors: impl IntoIterator<Item = BinaryColor>,
    ) {
        let (mut colors, mut lit) = (colors.into_iter(), Self::BLANK);
        let height = if area.size.width == 0 {
            0
        } else {
            area.size.height
        };
        for row in 0..height {
            let y = area.top_left.y.saturating_add_unsigned(row);
            for column in 0..area.size.width {
                let Some(color) = colors.next() else { return };
                let point = Point::new(area.top_left.x.saturating_add_unsigned(column), y);
                visit_point(surface, point, |electrode| {
                    if color.is_on() {
                        lit.set_electrode(electrode, true);
                    }
                    self.set_electrode(electrode, lit.is_lit(electrode.seg(), electrode.com()));
                });
            }
        }
    }

    pub(super) fn fill(&mut self, surface: &impl Surface, area: &Rectangle, color: BinaryColor) {
        let size = surface.size();
        for y in clip(area.top_left.y, area.size.height, size.height) {
            for x in clip(area.top_left.x, area.size.width, size.width) {
                surface.for_each_electrode(x, y, |electrode| {
                    self.set_electrode(electrode, color.is_on())
                });
            }
        }
    }
}
