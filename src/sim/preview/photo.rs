//! Shades the glass: reflector, shadows, ink, bezel and glare.

use std::{vec, vec::Vec};

use embedded_graphics::pixelcolor::Rgb888;
use tiny_skia::Mask;

use super::theme::{Colour, Palette};

/// In layout units.
pub(super) const BEZEL: f32 = 11.0;
const CORNER_RADIUS: f32 = 7.0;
const BLUR_RADIUS: f32 = 1.6;

/// The pixels, row by row, from the coverage of all pieces and of the lit ones.
pub(super) fn shade(all: &Mask, lit: &Mask, palette: &Palette, scale: f32) -> Vec<Rgb888> {
    let (width, height) = (lit.width() as usize, lit.height() as usize);
    let (halo_colour, halo_strength, fall) = palette.halo;
    let blurred = blur(lit.data(), width, (BLUR_RADIUS * scale).round() as usize);
    let (fall_x, fall_y) = ((fall * scale * 0.7) as usize, (fall * scale) as usize);
    let (all, lit) = (all.data(), lit.data());

    let mut pixels = Vec::with_capacity(lit.len());
    for y in 0..height {
        for x in 0..width {
            let index = y * width + x;
            let (across, down) = (x as f32 / width as f32, y as f32 / height as f32);
            let depth = depth(x, y, width, height, scale);

            let dimness =
                (across - 0.35) * (across - 0.35) * 1.1 + (down - 0.25) * (down - 0.25) * 0.9;
            let mut colour = mix(palette.ground[0], palette.ground[1], dimness.min(1.0));
            let halo = blurred[y.saturating_sub(fall_y) * width + x.saturating_sub(fall_x)];
            colour = mix(colour, halo_colour, halo_strength * f32::from(halo) / 255.0);
            let cover = (f32::from(all[index]) * palette.ghost).max(f32::from(lit[index]) * 0.95);
            colour = mix(colour, palette.ink, cover / 255.0);

            // The bezel shades the glass next to it, most along the top.
            let nearness = (1.0 - depth / 9.0).clamp(0.0, 1.0);
            colour = mix(colour, [0.0; 3], nearness * nearness * (0.42 - 0.24 * down));
            let glare =
                ((0.62 - across - 0.38 * down) * 30.0).clamp(0.0, 1.0) * (0.02 + 0.07 * across);
            colour = mix(colour, [255.0; 3], glare);

            let rim = (1.0 + depth / 2.0).clamp(0.0, 1.0) * down;
            let bezel = mix(
                mix([52.0, 55.0, 60.0], [27.0, 29.0, 33.0], down),
                [96.0; 3],
                rim * 0.7,
            );
            let [r, g, b] = mix(bezel, colour, (depth * scale + 0.5).clamp(0.0, 1.0));
            pixels.push(Rgb888::new(r as u8, g as u8, b as u8));
        }
    }
    pixels
}

fn mix(from: Colour, to: Colour, part: f32) -> Colour {
    [
        from[0] + (to[0] - from[0]) * part,
        from[1] + (to[1] - from[1]) * part,
        from[2] + (to[2] - from[2]) * part,
    ]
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

/// A box blur, twice each way, which is near enough to a Gaussian.
fn blur(coverage: &[u8], width: usize, radius: usize) -> Vec<u8> {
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
