//! Reads BMP files.

use core::convert::Infallible;
use std::{format, path::Path, string::String, vec, vec::Vec};

use embedded_graphics::{image::ImageDrawable, pixelcolor::BinaryColor, prelude::*};
use tinybmp::{Bmp, ParseError};

use super::{
    limits::IMAGE_SIDE,
    problem::{Place, Result},
    text,
};
use crate::icons;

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

/// The image at `name` in `folder`, or the bundled icon of that name, as rows with `#` for lit.
pub(crate) fn read(folder: &Path, name: &str) -> Result<Vec<String>> {
    let path = folder.join(name);
    let bytes = match BUNDLED.iter().find(|&&(known, _)| known == name) {
        Some(&(_, bytes)) if !path.exists() => bytes.into(),
        _ => text::read_bytes(&path)?,
    };
    let broken = |cause| {
        Place::file(path.display())
            .problem(format!("{cause}; save it as a monochrome or 24-bit BMP"))
    };
    // From the header, before tinybmp does any arithmetic on them.
    let sides = [18, 22]
        .map(|at| Some(i32::from_le_bytes(*bytes.get(at..)?.first_chunk()?).unsigned_abs()));
    if let (true, [Some(width), Some(height)]) = (bytes.starts_with(b"BM"), sides)
        && width.max(height) > IMAGE_SIDE
    {
        let message = format!(
            "the image is {width}×{height}, over the limit of {IMAGE_SIDE}×{IMAGE_SIDE}; scale it down"
        );
        return Place::file(path.display()).fail(message);
    }
    let image = Bmp::<BinaryColor>::from_slice(&bytes).map_err(|error| {
        broken(match error {
            _ if !bytes.starts_with(b"BM") => "this is not a BMP file".into(),
            ParseError::UnexpectedEndOfFile => "the BMP file is cut short".into(),
            ParseError::UnsupportedChannelMasks => {
                "the BMP file has transparency or unusual channels".into()
            }
            _ => format!("the BMP file is broken or of an unusual kind ({error:?})"),
        })
    })?;
    let mut page = Page(vec![
        vec![None; image.size().width as usize];
        image.size().height as usize
    ]);
    let Ok(()) = image.draw(&mut page);
    let row = |dots: Vec<Option<bool>>| {
        dots.into_iter()
            .map(|dot| Some(if dot? { '#' } else { '.' }))
            .collect()
    };
    let rows: Option<_> = page.0.into_iter().map(row).collect();
    rows.ok_or_else(|| broken("the BMP file lacks some of its pixels".into()))
}

/// Collects pixels by drawing, the only way that works for run-length images.
struct Page(Vec<Vec<Option<bool>>>);

impl OriginDimensions for Page {
    fn size(&self) -> Size {
        Size::new(
            self.0.first().map_or(0, Vec::len) as u32,
            self.0.len() as u32,
        )
    }
}

impl DrawTarget for Page {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(
        &mut self,
        pixels: I,
    ) -> core::result::Result<(), Infallible> {
        for Pixel(Point { x, y }, color) in pixels {
            if let Some(dot) = self
                .0
                .get_mut(y as usize)
                .and_then(|row| row.get_mut(x as usize))
            {
                *dot = Some(color.is_on());
            }
        }
        Ok(())
    }
}
