//! A panel laid out at one scale, ready to be drawn and pointed at.

use std::{format, string::String, vec::Vec};

use embedded_graphics::{pixelcolor::Rgb888, prelude::*, primitives::Rectangle};
use tiny_skia::{Mask, Transform};

use super::{ink::Ink, layout, photo, theme::Theme};
use crate::{
    panel::element::Part,
    sim::glass::{Glass, piece::Piece},
};

/// Around the elements, in layout units.
const MARGIN: f32 = photo::BEZEL + 22.0;
const LONGEST_SIDE: f32 = 8000.0;

/// A panel's shapes, and how they map to pixels.
pub(in crate::sim) struct Scene {
    shapes: Vec<(Piece, Ink)>,
    to_pixels: Transform,
    pub(in crate::sim) size: Size,
}

impl Scene {
    pub(super) fn new(parts: &[Part], scale: f32) -> Self {
        let figures = layout::arrange(parts);
        let (left, top, width, height) = layout::extent(&figures)
            .map_or((0.0, 0.0, 0.0, 0.0), |all| {
                (all.left(), all.top(), all.width(), all.height())
            });
        let (width, height) = (width + 2.0 * MARGIN, height + 2.0 * MARGIN);
        let scale = scale.min(LONGEST_SIDE / width.max(height));
        let pixels = |length: f32| (length * scale).round().max(1.0) as u32;
        Self {
            shapes: figures
                .into_iter()
                .flat_map(|figure| figure.shapes)
                .collect(),
            to_pixels: Transform::from_scale(scale, scale)
                .pre_translate(MARGIN - left, MARGIN - top),
            size: Size::new(pixels(width), pixels(height)),
        }
    }

    pub(in crate::sim) fn draw<D: DrawTarget<Color = Rgb888>>(
        &self,
        glass: &Glass,
        theme: Theme,
        target: &mut D,
    ) -> Result<(), D::Error> {
        let (size, to_pixels) = (self.size, self.to_pixels);
        let Some(mut all) = Mask::new(size.width, size.height) else {
            return Ok(());
        };
        let mut lit = all.clone();
        for (piece, ink) in &self.shapes {
            ink.paint(
                if glass.lights(&piece.electrodes) {
                    &mut lit
                } else {
                    &mut all
                },
                to_pixels,
            );
        }
        let pixels = photo::shade(&all, &lit, &theme.palette(), to_pixels.sx);
        target.fill_contiguous(&Rectangle::new(Point::zero(), size), pixels)
    }

    pub(in crate::sim) fn describe(&self, glass: &Glass, pixel: Point) -> Option<String> {
        let onto_pixel = self
            .to_pixels
            .post_translate(-(pixel.x as f32), -(pixel.y as f32));
        let near = self.shapes.iter().filter_map(|(piece, ink)| {
            let bounds = ink.bounds()?.transform(onto_pixel)?;
            let is_near = (bounds.left()..=bounds.right()).contains(&0.5)
                && (bounds.top()..=bounds.bottom()).contains(&0.5);
            let mut probe = Mask::new(1, 1).filter(|_| is_near)?;
            ink.paint(&mut probe, onto_pixel);
            Some((piece, probe.data()[0], bounds.width() * bounds.height()))
        });
        // Between the strokes of a label still counts, unless something else is right there.
        let (piece, ..) =
            near.max_by(|one, other| one.1.cmp(&other.1).then(other.2.total_cmp(&one.2)))?;
        let wiring = piece.electrodes.iter().map(|electrode| {
            let (seg, com) = (electrode.seg(), electrode.com());
            let (address, bit) = glass.chip.locate(seg, com);
            format!("SEG{seg} COM{com}, address {address} bit {}", bit.ilog2())
        });
        Some(format!(
            "{piece}: {}",
            wiring.collect::<Vec<_>>().join("; ")
        ))
    }
}
