//! A panel at one scale, ready to be drawn and pointed at.

use core::cell::OnceCell;
use std::rc::Rc;

use embedded_graphics::{pixelcolor::Rgb888, prelude::*, primitives::Rectangle};
use tiny_skia::{Mask, Transform};

use super::{artwork::RenderedBackground, drawing::Drawing, ink, shading, theme::Theme};
use crate::{panel::Table, sim::glass::Glass};

/// A panel's shapes, and how they map to pixels.
pub(in crate::sim) struct Scene {
    pub(super) drawing: Rc<Drawing>,
    /// The pixels in a layout unit.
    pub(super) scale: f32,
    to_pixels: Transform,
    background: OnceCell<Option<RenderedBackground>>,
    pub(in crate::sim) size: Size,
}

impl Scene {
    /// The scale is reduced if the picture would be larger than `largest`.
    pub(super) fn new(table: &'static Table, scale: f32, largest: Size) -> Self {
        let drawing = Drawing::of(table);
        let border = if drawing.has_bezel() {
            shading::BEZEL
        } else {
            0.0
        };
        let (width, height) = (drawing.size.0 + 2.0 * border, drawing.size.1 + 2.0 * border);
        let scale = (scale.min(largest.width as f32 / width)).min(largest.height as f32 / height);
        let pixels = |length: f32| (length * scale).round().max(1.0) as u32;
        Self {
            scale,
            to_pixels: Transform::from_scale(scale, scale)
                .pre_translate(border, border)
                .pre_concat(drawing.to_units),
            background: OnceCell::new(),
            size: Size::new(pixels(width), pixels(height)),
            drawing,
        }
    }

    /// Why the panel's looks are drawn in place of its artwork.
    pub(in crate::sim) fn error(&self) -> Option<&str> {
        self.drawing.error.as_deref()
    }

    pub(super) fn background(&self) -> Option<&RenderedBackground> {
        let render = || {
            let background = self.drawing.background.as_ref()?;
            background.render(self.size, self.to_pixels, self.scale, &self.drawing.shapes)
        };
        self.background.get_or_init(render).as_ref()
    }

    pub(in crate::sim) fn draw<D: DrawTarget<Color = Rgb888>>(
        &self,
        glass: &Glass,
        theme: Theme,
        target: &mut D,
    ) -> Result<(), D::Error> {
        let Some(mut dark) = Mask::new(self.size.width, self.size.height) else {
            return Ok(());
        };
        let mut lit = dark.clone();
        for shape in &self.drawing.shapes {
            let is_lit = glass.is_lit(&shape.electrodes);
            shape.paint(if is_lit { &mut lit } else { &mut dark }, self.to_pixels);
        }
        let pixels = shading::shade(self, &dark, &lit, theme);
        target.fill_contiguous(&Rectangle::new(Point::zero(), self.size), pixels)
    }

    pub(in crate::sim) fn describe(&self, glass: &Glass, pixel: Point) -> Option<String> {
        let onto_pixel = self
            .to_pixels
            .post_translate(-(pixel.x as f32), -(pixel.y as f32));
        let near = self.drawing.shapes.iter().filter_map(|shape| {
            let bounds = shape.bounds?.transform(onto_pixel)?;
            let mut probe = Mask::new(1, 1).filter(|_| ink::holds(bounds, (0.5, 0.5)))?;
            shape.paint(&mut probe, onto_pixel);
            Some((shape, probe.data()[0], ink::area(bounds)))
        });
        // The gaps in a label count as the label, unless another shape is there.
        let (shape, ..) =
            near.max_by(|one, other| one.1.cmp(&other.1).then(other.2.total_cmp(&one.2)))?;
        let wiring = shape.electrodes.iter().map(|electrode| {
            let (seg, com) = (electrode.seg(), electrode.com());
            if !glass.chip.has_seg(seg) || com >= glass.chip.coms() {
                return format!("SEG{seg} COM{com}, which the chip does not have");
            }
            let (address, bit) = glass.chip.locate(seg, com);
            format!("SEG{seg} COM{com}, address {address} bit {}", bit.ilog2())
        });
        Some(format!(
            "{}: {}",
            shape.name,
            wiring.collect::<Vec<_>>().join("; ")
        ))
    }
}
