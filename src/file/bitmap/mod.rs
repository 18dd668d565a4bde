//! Reads BMP files as rows of lit and dark pixels.

#[cfg(feature = "file")]
mod any_kind;

use std::path::Path;

use embedded_graphics::{
    pixelcolor::{BinaryColor, Rgb888},
    prelude::*,
};

#[cfg(feature = "file")]
use self::any_kind::decode;
use super::{
    limits::IMAGE_SIDE,
    problem::{Place, Problem},
    text,
};
use crate::icons;

const SAVE_AS: &str = "save it as an uncompressed monochrome or 24-bit Windows BMP";

const BUNDLED: [(&str, &[u8]); 13] = [
    ("battery", icons::BATTERY),
    ("bell", icons::BELL),
    ("bolt", icons::BOLT),
    ("clock", icons::CLOCK),
    ("drop", icons::DROP),
    ("flame", icons::FLAME),
    ("left", icons::LEFT),
    ("lock", icons::LOCK),
    ("right", icons::RIGHT),
    ("signal", icons::SIGNAL),
    ("thermometer", icons::THERMOMETER),
    ("valve", icons::VALVE),
    ("warning", icons::WARNING),
];

#[derive(Debug, Clone, Copy)]
struct Pixel {
    colour: Rgb888,
    alpha: u8,
}

/// The image at `name` in `folder`, or the bundled icon of that name, as rows with `#` for lit.
pub(crate) fn read(folder: &Path, name: &str) -> Result<Vec<String>, Problem> {
    load(folder, name).map(|(rows, _)| rows)
}

/// Reads as [`read`] does, with a warning if firmware that uses tinybmp would show other pixels.
#[cfg(feature = "cli")]
pub(crate) fn read_for_firmware(name: &str) -> Result<(Vec<String>, Option<String>), Problem> {
    let (rows, bytes) = load(Path::new(""), name)?;
    let is_lit = |at: Point| rows[at.y as usize].as_bytes()[at.x as usize] == b'#';
    let difference = match tinybmp::Bmp::<BinaryColor>::from_slice(&bytes) {
        Err(_) => Some("cannot read this kind of BMP file"),
        Ok(bmp) => {
            let mut drawn = embedded_graphics_simulator::SimulatorDisplay::new(bmp.size());
            let Ok(()) = bmp.draw(&mut drawn);
            let mut points = bmp.bounding_box().points();
            (points.any(|at| drawn.get_pixel(at).is_on() != is_lit(at)))
                .then_some("would draw other pixels than these")
        }
    };
    let warning = difference.map(|what| format!("in firmware, tinybmp {what}; {SAVE_AS}"));
    Ok((rows, warning))
}

/// The rows, and the file's bytes.
fn load(folder: &Path, name: &str) -> Result<(Vec<String>, Vec<u8>), Problem> {
    let path = folder.join(name);
    let bytes = match BUNDLED.iter().find(|&&(known, _)| known == name) {
        Some(&(_, bytes)) if !path.exists() => bytes.into(),
        _ => text::read_bytes(&path)?,
    };
    let rows = decode(&bytes).map_err(|cause| Place::file(path.display()).problem(cause))?;
    Ok((threshold(&rows), bytes))
}

/// `image` would make `loader` much slower to build. tinybmp reads uncompressed files just as it does.
#[cfg(not(feature = "file"))]
fn decode(file: &[u8]) -> Result<Vec<Vec<Pixel>>, String> {
    let bmp = (tinybmp::Bmp::<Rgb888>::from_slice(file).ok())
        .filter(|bmp| bmp.as_raw().header().compression_method == tinybmp::CompressionMethod::Rgb)
        .ok_or(format!(
            "the feature `loader` cannot read it; {SAVE_AS}, or use `file`"
        ))?;
    let Size { width, height } = bmp.size();
    check_size(width, height)?;
    let pixels = bmp.pixels().map(|pixel| Pixel {
        colour: pixel.1,
        alpha: u8::MAX,
    });
    Ok(Vec::from_iter(pixels)
        .chunks(width as usize)
        .map(Vec::from)
        .collect())
}

fn check_size(width: u32, height: u32) -> Result<(), String> {
    if width.max(height) > IMAGE_SIDE {
        return Err(format!(
            "the image is {width}×{height}, over the limit of {IMAGE_SIDE}×{IMAGE_SIDE}; scale it down"
        ));
    }
    Ok(())
}

/// Light pixels are lit, and transparent ones are not. In a dark shape on a transparent
/// background, which would otherwise be blank, the shape is lit.
fn threshold(rows: &[Vec<Pixel>]) -> Vec<String> {
    let all = || rows.iter().flatten();
    // Some programs declare an alpha channel and leave it at zero.
    let has_alpha = all().any(|pixel| pixel.alpha > 0);
    let is_opaque = |pixel: &Pixel| !has_alpha || pixel.alpha >= 128;
    let is_light = |pixel: &Pixel| is_opaque(pixel) && BinaryColor::from(pixel.colour).is_on();
    let is_dark_shape = !all().all(is_opaque) && !all().any(is_light);
    let dot = |pixel: &Pixel| match is_light(pixel) || is_dark_shape && is_opaque(pixel) {
        true => '#',
        false => '.',
    };
    rows.iter()
        .map(|row| row.iter().map(dot).collect())
        .collect()
}
