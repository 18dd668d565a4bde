//! Draws pictures that look like the real glass.

mod artwork;
mod bars;
mod digits;
mod drawing;
#[cfg(feature = "cli")]
mod export;
mod figure;
mod fonts;
mod icons;
mod ink;
mod layout;
#[cfg(feature = "cli")]
mod report;
mod scene;
mod shading;
mod shape;
mod shared_letters;
mod theme;

use std::{io, path::Path};

use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use embedded_graphics_simulator::{OutputSettings, SimulatorDisplay};

use super::glass::Glass;
#[cfg(feature = "sdl")]
pub(super) use fonts::Line;
pub(super) use scene::Scene;
pub use theme::{Theme, UnknownTheme};
#[cfg(feature = "cli")]
pub(crate) use {export::layout_svg, report::PreviewReport};

const LARGEST: Size = Size::new_equal(8000);

/// Makes pictures of a [`Glass`] that look like the real thing.
///
/// It draws the panel's artwork if it has any, and otherwise its [`Look`](crate::panel::Look)s.
/// The pictures may change from release to release, so tests should use
/// [`Glass::check_golden`] instead.
///
/// # Examples
///
/// Save a large picture of backlit glass:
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

impl Preview {
    /// Makes a preview of reflective glass at scale 1, where a digit is about 100 pixels high.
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

    /// Sets the number of pixels for each unit of a [`Look`](crate::panel::Look), from 0.05 up.
    /// The scale is reduced if a side of the picture would be over 8,000 pixels.
    #[must_use]
    pub const fn scale(self, scale: f32) -> Self {
        Self {
            scale: scale.max(0.05),
            ..self
        }
    }

    /// Returns the size of the picture in pixels.
    pub fn size(&self, glass: &Glass) -> Size {
        self.scene(glass).size
    }

    /// Draws the picture on `target`, such as a `SimulatorDisplay`, with its top left at (0, 0).
    ///
    /// If the panel's artwork cannot be drawn, its looks are drawn instead.
    pub fn draw<D: DrawTarget<Color = Rgb888>>(
        &self,
        glass: &Glass,
        target: &mut D,
    ) -> Result<(), D::Error> {
        self.scene(glass).draw(glass, self.theme, target)
    }

    /// Writes the picture as a PNG file. It also fails if the panel's artwork cannot be drawn.
    pub fn save_png(&self, glass: &Glass, path: impl AsRef<Path>) -> io::Result<()> {
        let scene = self.scene(glass);
        if let Some(error) = scene.error() {
            return Err(io::Error::new(io::ErrorKind::InvalidData, error));
        }
        let mut picture = SimulatorDisplay::new(scene.size);
        let Ok(()) = scene.draw(glass, self.theme, &mut picture);
        let image = picture.to_rgb_output_image(&OutputSettings::default());
        image
            .save_png(path)
            .map_err(|cause| io::Error::other(cause.to_string()))
    }

    /// Returns the name and the wiring of what is at a pixel of the picture, such as
    /// `main digit 3, segment G: SEG7 COM2, address 7 bit 2`.
    pub fn describe(&self, glass: &Glass, pixel: Point) -> Option<String> {
        self.scene(glass).describe(glass, pixel)
    }

    fn scene(&self, glass: &Glass) -> Scene {
        self.scene_within(glass, LARGEST)
    }

    /// The scale is reduced if the picture would be larger than `max_size`.
    pub(super) fn scene_within(&self, glass: &Glass, max_size: Size) -> Scene {
        Scene::new(glass.table, self.scale, max_size.component_min(LARGEST))
    }
}

impl Default for Preview {
    fn default() -> Self {
        Self::new()
    }
}
