//! Pictures that look like the glass.

mod digits;
mod figure;
mod icons;
mod ink;
mod layout;
mod photo;
mod theme;

use std::{
    format, io,
    path::Path,
    string::{String, ToString},
    vec::Vec,
};

use embedded_graphics::{pixelcolor::Rgb888, prelude::*, primitives::Rectangle};
use embedded_graphics_simulator::{OutputSettings, SimulatorDisplay};
use tiny_skia::{Mask, Transform};

use self::ink::Ink;
use super::glass::{Glass, piece::Piece};
pub use theme::{Theme, UnknownTheme};

/// Around the elements, in layout units.
const MARGIN: f32 = photo::BEZEL + 22.0;
const LONGEST_SIDE: f32 = 8000.0;

/// Makes pictures of a [`Glass`] that look like the real thing.
///
/// They get better from release to release, so tests should use [`Glass::check_golden`] instead.
///
/// ```no_run
/// use eg_segment_lcd::{panels::pdc6x1::*, sim::{Bench, Preview, Theme}};
///
/// let mut bench = Bench::new(Pdc6x1);
/// bench.lcd().text(MAIN, "HELLO")?;
/// bench.flush();
/// Preview::new().theme(Theme::Backlit).scale(2.0).save_png(&bench.glass(), "hello.png")?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Preview {
    pub(super) theme: Theme,
    scale: f32,
}

/// A panel's shapes, and how they map to pixels.
struct Scene {
    shapes: Vec<(Piece, Ink)>,
    to_pixels: Transform,
    size: Size,
}

impl Preview {
    /// Reflective glass, at a pixel for each unit of a [`Look`](crate::panel::Look).
    pub const fn new() -> Self {
        Self {
            theme: Theme::Reflective,
            scale: 1.0,
        }
    }

    /// Sets the kind of glass.
    #[must_use]
    pub const fn theme(self, theme: Theme) -> Self {
        Self { theme, ..self }
    }

    /// Sets the pixels for each unit, from 0.05 up. No side of a picture grows beyond 8,000 pixels.
    #[must_use]
    pub const fn scale(self, scale: f32) -> Self {
        Self {
            scale: scale.max(0.05),
            ..self
        }
    }

    /// The size of the picture.
    pub fn size(&self, glass: &Glass) -> Size {
        self.scene(glass).size
    }

    /// Draws the picture with its top left at (0, 0), such as on a `SimulatorDisplay`.
    pub fn draw<D: DrawTarget<Color = Rgb888>>(
        &self,
        glass: &Glass,
        target: &mut D,
    ) -> Result<(), D::Error> {
        let Scene {
            shapes,
            to_pixels,
            size,
        } = self.scene(glass);
        let Some(mut all) = Mask::new(size.width, size.height) else {
            return Ok(());
        };
        let mut lit = all.clone();
        for (piece, ink) in &shapes {
            ink.paint(
                if glass.lights(&piece.electrodes) {
                    &mut lit
                } else {
                    &mut all
                },
                to_pixels,
            );
        }
        let pixels = photo::shade(&all, &lit, &self.theme.palette(), to_pixels.sx);
        target.fill_contiguous(&Rectangle::new(Point::zero(), size), pixels)
    }

    /// Writes the picture as a PNG file.
    pub fn save_png(&self, glass: &Glass, path: impl AsRef<Path>) -> io::Result<()> {
        let mut picture = SimulatorDisplay::new(self.size(glass));
        let Ok(()) = self.draw(glass, &mut picture);
        let image = picture.to_rgb_output_image(&OutputSettings::default());
        image
            .save_png(path)
            .map_err(|cause| io::Error::other(cause.to_string()))
    }

    /// What is at a pixel of the picture, with its wiring:
    /// `main digit 3, segment G: SEG7 COM2, address 7 bit 2`.
    pub fn describe(&self, glass: &Glass, pixel: Point) -> Option<String> {
        let Scene {
            shapes, to_pixels, ..
        } = self.scene(glass);
        let onto_pixel = to_pixels.post_translate(-(pixel.x as f32), -(pixel.y as f32));
        let near = shapes.iter().filter_map(|(piece, ink)| {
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

    fn scene(&self, glass: &Glass) -> Scene {
        let figures = layout::arrange(glass.table.parts);
        let (left, top, width, height) = layout::extent(&figures)
            .map_or((0.0, 0.0, 0.0, 0.0), |all| {
                (all.left(), all.top(), all.width(), all.height())
            });
        let (width, height) = (width + 2.0 * MARGIN, height + 2.0 * MARGIN);
        let scale = self.scale.min(LONGEST_SIDE / width.max(height));
        let pixels = |length: f32| (length * scale).round().max(1.0) as u32;
        Scene {
            shapes: figures
                .into_iter()
                .flat_map(|figure| figure.shapes)
                .collect(),
            to_pixels: Transform::from_scale(scale, scale)
                .pre_translate(MARGIN - left, MARGIN - top),
            size: Size::new(pixels(width), pixels(height)),
        }
    }
}

impl Default for Preview {
    fn default() -> Self {
        Self::new()
    }
}
