//! Shades the glass: reflector, shadows, ink, bezel and glare.

use embedded_graphics::pixelcolor::Rgb888;
use tiny_skia::Mask;

use super::{
    artwork::RenderedBackground,
    scene::Scene,
    theme::{Colour, Theme, mix},
};

/// In layout units.
pub(super) const BEZEL: f32 = 11.0;
const CORNER_RADIUS: f32 = 7.0;
const BLUR_RADIUS: f32 = 1.6;

/// The pixels, row by row. The masks have the shapes that are off, and those that are on.
pub(super) fn shade(scene: &Scene, dark: &Mask, lit: &Mask, theme: Theme) -> Vec<Rgb888> {
    let (background, scale) = (scene.background(), scene.scale);
    let has_bezel = scene.drawing.has_bezel();
    let palette = theme.palette(background.map(RenderedBackground::drawn_colour));
    let (width, height) = (lit.width() as usize, lit.height() as usize);
    let (dark, lit) = (dark.data(), lit.data());
    let blurred = blur(lit, width, (BLUR_RADIUS * scale).round() as usize);
    let [offset_x, offset_y] = [0.7, 1.0].map(|part| (palette.halo_offset * scale * part) as usize);

    let [brightest, dimmest] = palette.glass_colour;
    let mut pixels = Vec::with_capacity(lit.len());
    for y in 0..height {
        for x in 0..width {
            let index = y * width + x;
            let (across, down) = (x as f32 / width as f32, y as f32 / height as f32);

            let dimness =
                (across - 0.35) * (across - 0.35) * 1.1 + (down - 0.25) * (down - 0.25) * 0.9;
            let mut colour = mix(brightest, dimmest, dimness.min(1.0));
            let mut on_glass = 1.0;
            if let Some(background) = background {
                colour = background.colour(index, colour, &palette);
                on_glass = background.on_glass(index);
            }
            let shadow = blurred[y.saturating_sub(offset_y) * width + x.saturating_sub(offset_x)];
            colour = mix(
                colour,
                palette.halo_colour,
                palette.halo_strength * f32::from(shadow) / 255.0,
            );
            let cover = (f32::from(dark[index]) * palette.ghost).max(f32::from(lit[index]) * 0.95);
            colour = mix(colour, palette.ink, cover / 255.0);

            let glare =
                ((0.62 - across - 0.38 * down) * 30.0).clamp(0.0, 1.0) * (0.02 + 0.07 * across);
            colour = mix(colour, [255.0; 3], glare * on_glass);
            if has_bezel {
                colour = with_bezel(colour, depth(x, y, width, height, scale), down, scale);
            }
            let [red, green, blue] = colour.map(|channel| channel as u8);
            pixels.push(Rgb888::new(red, green, blue));
        }
    }
    pixels
}

/// A pixel that is `depth` inside the bezel, and `down` of the way from the top to the bottom.
fn with_bezel(glass: Colour, depth: f32, down: f32, scale: f32) -> Colour {
    // The bezel shades the glass next to it, most along the top.
    let nearness = (1.0 - depth / 9.0).clamp(0.0, 1.0);
    let glass = mix(glass, [0.0; 3], nearness * nearness * (0.42 - 0.24 * down));
    let rim = (1.0 + depth / 2.0).clamp(0.0, 1.0) * down;
    let bezel = mix(
        mix([52.0, 55.0, 60.0], [27.0, 29.0, 33.0], down),
        [96.0; 3],
        rim * 0.7,
    );
    mix(bezel, glass, (depth * scale + 0.5).clamp(0.0, 1.0))
}

/// How far a pixel is inside the bezel's rounded opening, in layout units. Negative on the bezel.
fn depth(x: usize, y: usize, width: usize, height: usize, scale: f32) -> f32 {
    let to_centre = |at: usize, size: usize| {
        BEZEL + CORNER_RADIUS - (at.min(size - 1 - at) as f32 + 0.5) / scale
    };
    let (across, down) = (to_centre(x, width), to_centre(y, height));
    CORNER_RADIUS
        - if across > 0.0 && down > 0.0 {
            across.hypot(down)
        } else {
            across.max(down)
        }
}

/// Applies a box blur twice in each direction, which is close to a Gaussian blur.
pub(super) fn blur(coverage: &[u8], width: usize, radius: usize) -> Vec<u8> {
    let height = coverage.len() / width;
    [width, height, width, height]
        .into_iter()
        .fold(coverage.into(), |image: Vec<u8>, length| {
            // Each pass blurs the rows, and writes them as columns.
            let (mut turned, rows) = (vec![0; image.len()], image.len() / length);
            for (y, row) in image.chunks(length).enumerate() {
                let at = |x: usize| row.get(x).map_or(0, |&value| usize::from(value));
                let mut sum: usize = (0..radius).map(at).sum();
                for x in 0..length {
                    sum += at(x + radius);
                    turned[x * rows + y] = (sum / (2 * radius + 1)) as u8;
                    sum -= at(x.wrapping_sub(radius));
                }
            }
            turned
        })
}
