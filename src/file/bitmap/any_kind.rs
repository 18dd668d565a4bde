//! Decodes any kind of BMP file, with the `image` crate.
//!
//! That crate refuses some files that paint programs write, such as those with OS/2's second
//! header, or with ImageMagick's padded runs. So it is given the pixels under a new, regular header.

use std::io::Cursor;

use embedded_graphics::pixelcolor::Rgb888;
use image::{ImageDecoder, ImageError, codecs::bmp::BmpDecoder};

use super::{Pixel, SAVE_AS, check_size};

/// The length of the file's own header, which the image's header follows.
const FILE_HEADER: u32 = 14;
/// The first OS/2 header has 16-bit sides, and palette entries of three bytes.
const OS2_HEADER: u32 = 12;
const WINDOWS_HEADER: u32 = 40;
const HEADER_WITH_MASKS: u32 = 56;

// The compression methods.
const PLAIN: u32 = 0;
const RUNS_8: u32 = 1;
const RUNS_4: u32 = 2;
const MASKS: u32 = 3;
const MASKS_WITH_ALPHA: u32 = 6;

const END_OF_RUNS: [u8; 2] = [0, 1];
/// Runs may go on past the right edge, so the image is decoded this much wider.
const RUN_MARGIN: u32 = 255;

/// The rows of pixels, from the top.
pub(super) fn decode(file: &[u8]) -> Result<Vec<Vec<Pixel>>, String> {
    if !file.starts_with(b"BM") {
        return Err(format!("this is not a BMP file; {SAVE_AS}"));
    }
    let cut_short = || format!("the BMP file is cut short; {SAVE_AS}");
    let number = |at: u32, end: u32| {
        let field = file.get(at as usize..).and_then(<[u8]>::first_chunk);
        (field.filter(|_| at + 4 <= end)).map_or(0, |&bytes| u32::from_le_bytes(bytes))
    };
    let [file_size, data_start, length] = [2, 10, 14].map(|at| number(at, u32::MAX));
    let header_end = FILE_HEADER.saturating_add(length);
    let data = file.get(data_start as usize..).ok_or_else(cut_short)?;
    // The second OS/2 header may end after any field. The rest are zero.
    let field = |at| number(at, header_end);
    let (width, height, bits) = match length {
        OS2_HEADER => (field(18) & 0xFFFF, field(18) >> 16, field(22) >> 16),
        _ => (field(18), field(22), field(26) >> 16),
    };
    let (is_top_down, height) = ((height as i32) < 0, (height as i32).unsigned_abs());
    check_size(width, height)?;
    let unusual = || {
        format!(
            "the BMP file is damaged or of an unusual kind: its header length is {length}, width is {width}, height is {height}, colour depth is {bits} and compression method is {}; {SAVE_AS}",
            field(30)
        )
    };

    let method = match field(30) {
        // ImageMagick's version 3 files can announce masks and then leave them out.
        MASKS if data_start == FILE_HEADER + WINDOWS_HEADER => PLAIN,
        MASKS_WITH_ALPHA => MASKS,
        method => method,
    };
    // The masks are at the same place, whether they are in the header or follow it.
    let masks_end = match field(30) {
        MASKS_WITH_ALPHA => FILE_HEADER + HEADER_WITH_MASKS,
        _ => header_end.max(FILE_HEADER + HEADER_WITH_MASKS - 4),
    };
    let in_pixel = !u32::MAX.unbounded_shl(bits);
    let masks = [54, 58, 62, 66].map(|at| number(at, masks_end) & in_pixel);

    let entries = file.get(header_end as usize..data_start as usize);
    let mut palette: Vec<_> = (entries.filter(|_| (OS2_HEADER..=124).contains(&length)))
        .ok_or_else(unusual)?
        .chunks_exact(if length == OS2_HEADER { 3 } else { 4 })
        .take(match field(46) {
            0 => 256,
            listed => listed as usize,
        })
        .map(|entry| u32::from_le_bytes([entry[0], entry[1], entry[2], 0]))
        .collect();
    if width == 0 || bits <= 8 && palette.is_empty() {
        return Err(unusual());
    }
    palette.resize(if bits <= 8 { 1 << bits } else { 0 }, 0);
    // The pixels that runs skip have the first colour, but `image` makes them black. So it decodes
    // each colour's difference from the first.
    let first = palette.first().copied().unwrap_or(0);
    palette.iter_mut().for_each(|colour| *colour ^= first);

    let (full_width, bits, data) = match method {
        // Some programs leave out the end mark.
        RUNS_8 | RUNS_4 if file.len() >= file_size as usize => {
            (width + RUN_MARGIN, bits, [data, &END_OF_RUNS].concat())
        }
        RUNS_8 | RUNS_4 => (width + RUN_MARGIN, bits, data.into()),
        MASKS if bits == 24 => (width, 32, with_four_bytes_a_pixel(data, width as usize)),
        _ => (width, bits, data.into()),
    };
    let planes_and_bits = 1 | bits << 16;
    let header = [
        HEADER_WITH_MASKS,
        full_width,
        height,
        planes_and_bits,
        method,
    ];
    let words = header.iter().chain(&[0; 5]).chain(&masks).chain(&palette);
    let regular = Vec::from_iter(words.flat_map(|word| word.to_le_bytes()).chain(data));

    let explain = |cause| match cause {
        ImageError::IoError(_) => cut_short(),
        _ => unusual(),
    };
    let decoder = BmpDecoder::new_without_file_header(Cursor::new(regular)).map_err(explain)?;
    let channels = usize::from(decoder.color_type().channel_count());
    let mut bytes = vec![0; decoder.total_bytes() as usize];
    decoder.read_image(&mut bytes).map_err(explain)?;

    let [blue, green, red, _] = first.to_le_bytes();
    let pixel = |bytes: &[u8]| Pixel {
        colour: Rgb888::new(bytes[0] ^ red, bytes[1] ^ green, bytes[2] ^ blue),
        alpha: bytes.get(3).copied().unwrap_or(u8::MAX),
    };
    let mut rows: Vec<_> = (bytes.chunks(full_width as usize * channels))
        .map(|row| Vec::from_iter(row.chunks(channels).take(width as usize).map(pixel)))
        .collect();
    if is_top_down {
        rows.reverse();
    }
    Ok(rows)
}

/// `image` applies masks only to pixels of two or four bytes.
fn with_four_bytes_a_pixel(data: &[u8], width: usize) -> Vec<u8> {
    let rows = data.chunks_exact((3 * width).next_multiple_of(4));
    let pixels = rows.flat_map(|row| row.as_chunks().0.iter().take(width));
    pixels
        .flat_map(|&[low, middle, high]| [low, middle, high, 0])
        .collect()
}
