//! Every kind of BMP file gives the same picture.

use crate::sandbox::{Sandbox, assert_has};

/// A 5×2 matrix, so that rows of every depth need padding. Row 0 is COM0, the low bit of a digit.
const PANEL: &str = "chip = 'HT1621'\n[matrices.m]\nwidth = 5\nheight = 2";
const TOP: [u8; 5] = [1, 1, 0, 0, 1];
const BOTTOM: [u8; 5] = [0, 1, 1, 1, 0];
const RAM: &str = "13221";
const PALETTE: &[u8] = &[0, 0, 0, 0, 255, 255, 255, 0];

fn file(header: &[u8], palette: &[u8], data: &[u8]) -> Vec<u8> {
    let start = 14 + header.len() + palette.len();
    let numbers = [start + data.len(), 0, start].map(|number| (number as u32).to_le_bytes());
    [b"BM", numbers.as_flattened(), header, palette, data].concat()
}

/// A Windows header, or the second OS/2 one, cut or filled to `length` bytes.
fn header(length: u32, height: i32, bits: u32, compression: u32, masks: &[u32]) -> Vec<u8> {
    let fields = [
        length,
        5,
        height as u32,
        1 | bits << 16,
        compression,
        0,
        0,
        0,
        0,
        0,
    ];
    let mut bytes: Vec<_> = fields
        .iter()
        .chain(masks)
        .flat_map(|field| field.to_le_bytes())
        .collect();
    bytes.resize(length as usize, 0);
    bytes
}

/// Uncompressed rows of whole bytes, from the bottom.
fn rows(dark: &[u8], lit: &[u8]) -> Vec<u8> {
    let row = |dots: [u8; 5]| {
        let mut bytes = dots.map(|dot| [dark, lit][usize::from(dot)]).concat();
        bytes.resize(bytes.len().next_multiple_of(4), 0);
        bytes
    };
    [row(BOTTOM), row(TOP)].concat()
}

/// 8-bit runs as ImageMagick writes them: each row runs on over three pixels of padding.
pub(crate) fn padded_runs() -> Vec<u8> {
    let runs = [1, 0, 3, 1, 4, 0, 0, 0, 2, 1, 2, 0, 1, 1, 3, 0, 0, 0, 0, 1];
    file(&header(40, 2, 8, 1, &[]), PALETTE, &runs)
}

#[test]
fn every_header_depth_and_compression_gives_the_same_pixels() {
    let os2 = [12, 0, 0, 0, 5, 0, 2, 0, 1, 0, 1, 0];
    let mono = [0b0111_0000, 0, 0, 0, 0b1100_1000, 0, 0, 0];
    let top_down = [0b1100_1000, 0, 0, 0, 0b0111_0000, 0, 0, 0];
    let with_alpha = header(124, 2, 32, 3, &[0xFF_0000, 0xFF00, 0xFF, 0xFF00_0000]);
    let masks_565 = [0xF800_u32, 0x07E0, 0x001F].map(u32::to_le_bytes);
    let rle = |bits, method, runs: &[u8]| file(&header(108, 2, bits, method, &[]), PALETTE, runs);
    let cases = [
        ("1 bit", file(&header(40, 2, 1, 0, &[]), PALETTE, &mono)),
        (
            "top down",
            file(&header(40, -2, 1, 0, &[]), PALETTE, &top_down),
        ),
        ("OS/2 1", file(&os2, &[0, 0, 0, 255, 255, 255], &mono)),
        (
            "OS/2 2, short",
            file(&header(16, 2, 1, 0, &[]), PALETTE, &mono),
        ),
        (
            "OS/2 2",
            file(&header(64, 2, 8, 0, &[]), PALETTE, &rows(&[0], &[1])),
        ),
        (
            "4 bits",
            file(
                &header(40, 2, 4, 0, &[]),
                PALETTE,
                &[1, 0x11, 0, 0, 0x11, 0, 0x10, 0],
            ),
        ),
        (
            "555",
            file(
                &header(40, 2, 16, 0, &[]),
                &[],
                &rows(&[0x1F, 0], &[0xE0, 0x7F]),
            ),
        ),
        (
            "no masks",
            file(
                &header(40, 2, 16, 3, &[]),
                &[],
                &rows(&[0x1F, 0], &[0xE0, 0x7F]),
            ),
        ),
        (
            "565",
            file(
                &header(40, 2, 16, 3, &[]),
                masks_565.as_flattened(),
                &rows(&[0, 0xF8], &[0xE0, 7]),
            ),
        ),
        (
            "24 bits",
            file(&header(40, 2, 24, 0, &[]), &[], &rows(&[127; 3], &[128; 3])),
        ),
        (
            "opaque",
            file(&with_alpha, &[], &rows(&[0, 0, 0, 255], &[255; 4])),
        ),
        (
            "unused alpha",
            file(&with_alpha, &[], &rows(&[0; 4], &[255, 255, 255, 0])),
        ),
        (
            "white on clear",
            file(&with_alpha, &[], &rows(&[255, 255, 255, 0], &[255; 4])),
        ),
        (
            "black on clear",
            file(&with_alpha, &[], &rows(&[0; 4], &[0, 0, 0, 255])),
        ),
        ("padded 8-bit runs", padded_runs()),
        (
            "24 bits with masks",
            file(
                &header(108, 2, 24, 3, &[0xFF, 0xFF_0000, 0xFF00]),
                &[],
                &rows(&[255, 255, 0], &[0, 0, 255]),
            ),
        ),
        (
            "alpha mask after the header",
            file(
                &header(40, 2, 32, 6, &[]),
                [0xFF_0000_u32, 0xFF00, 0xFF, 0xFF00_0000]
                    .map(u32::to_le_bytes)
                    .as_flattened(),
                &rows(&[255, 255, 255, 0], &[255; 4]),
            ),
        ),
        (
            "skips on white, top down, with no end mark",
            file(
                &header(40, -2, 8, 1, &[]),
                &[255, 255, 255, 0, 0, 0, 0, 0],
                &[0, 2, 2, 0, 2, 1, 0, 0, 1, 1, 0, 2, 3, 0, 1, 1],
            ),
        ),
        (
            "8-bit literal",
            rle(
                8,
                1,
                &[
                    0, 5, 0, 1, 1, 1, 0, 9, 0, 0, 0, 8, 1, 1, 0, 0, 1, 1, 1, 1, 0, 1,
                ],
            ),
        ),
        (
            "skips",
            rle(
                8,
                1,
                &[0, 2, 1, 0, 3, 1, 0, 0, 2, 1, 0, 2, 2, 0, 1, 1, 0, 1],
            ),
        ),
        (
            "padded 4-bit runs",
            rle(
                4,
                2,
                &[
                    2, 0x01, 2, 0x11, 4, 0x01, 0, 0, 0, 5, 0x11, 0, 0x10, 9, 3, 0x11, 0, 1,
                ],
            ),
        ),
    ];
    let sandbox = Sandbox::with("p.toml", PANEL);
    for (kind, bytes) in cases {
        sandbox.write("b.bmp", bytes);
        assert_eq!(sandbox.ram("p.toml", &["m=@b.bmp"]), RAM, "{kind}");
    }
}

#[test]
fn a_file_that_firmware_would_show_differently_gets_a_warning() {
    let sandbox = Sandbox::with("p.toml", PANEL);
    let said = |bytes: Vec<u8>| {
        sandbox.write("b.bmp", bytes);
        sandbox.run(&["show", "p.toml", "m=@b.bmp"]).err
    };
    let os2 = file(&header(64, 2, 8, 0, &[]), PALETTE, &rows(&[0], &[1]));
    assert_has(&said(os2), &["warning", "b.bmp", "tinybmp cannot read"]);

    // tinybmp needs the length of the runs and the number of colours in the header.
    let with_length = |runs: &[u8]| {
        let mut header = header(40, 2, 8, 1, &[]);
        (header[20], header[32]) = (runs.len() as u8, 2);
        file(&header, PALETTE, runs)
    };
    let padded = [1, 0, 3, 1, 4, 0, 0, 0, 2, 1, 2, 0, 1, 1, 3, 0, 0, 0, 0, 1];
    assert_has(&said(with_length(&padded)), &["tinybmp would draw other"]);
    let exact = [1, 0, 3, 1, 1, 0, 0, 0, 2, 1, 2, 0, 1, 1, 0, 0, 0, 1];
    assert_eq!(said(with_length(&exact)), "");
    let plain = file(&header(40, 2, 24, 0, &[]), &[], &rows(&[127; 3], &[128; 3]));
    assert_eq!(said(plain), "");
}

#[test]
fn a_damaged_file_is_refused_with_its_cause() {
    let sandbox = Sandbox::with("p.toml", PANEL);
    let runs = padded_runs();
    let cases = [
        (runs[..runs.len() - 9].to_vec(), "cut short"),
        (
            file(&header(40, 2, 24, 5, &[]), &[], &[0; 32]),
            "compression method is 5",
        ),
        (
            file(&header(40, 2, 7, 0, &[]), &[], &[0; 32]),
            "colour depth is 7",
        ),
        (file(&header(40, 0, 24, 0, &[]), &[], &[]), "height is 0"),
        (
            file(&[12, 0, 0, 0, 1, 1, 2, 0, 1, 0, 1, 0], &[], &[]),
            "257×2, over the limit",
        ),
    ];
    for (bytes, cause) in cases {
        sandbox.write("b.bmp", bytes);
        sandbox
            .run(&["show", "p.toml", "m=@b.bmp"])
            .refused(&["b.bmp", cause]);
    }
}
