//! Where a digit's segments lie on the canvas.

use crate::{
    font::{Abilities, Glyph},
    wiring::Digit,
};

/// A power of two, so that finding a pixel's digit takes no division.
pub(crate) const WIDTH: usize = 8;
pub(crate) const HEIGHT: usize = 5;
/// The columns at the right of a cell that hold its marks.
pub(crate) const MARKS_WIDTH: usize = 2;

const BEYOND_SEVEN: Abilities = Abilities::segments(Glyph::INNER).union(Abilities::split_bars(
    Glyph::A1.union(Glyph::D1).union(Glyph::G1),
));

const __: Glyph = Glyph::BLANK;

#[rustfmt::skip]
const GRID: [[Glyph; WIDTH]; HEIGHT] = [
    [__,       Glyph::A1, __,       Glyph::A2, __,       __, __,           __],
    [Glyph::F, Glyph::H,  Glyph::I, Glyph::J,  Glyph::B, __, Glyph::COLON, __],
    [__,       Glyph::G1, __,       Glyph::G2, __,       __, __,           __],
    [Glyph::E, Glyph::K,  Glyph::L, Glyph::M,  Glyph::C, __, __,           __],
    [__,       Glyph::D1, __,       Glyph::D2, __,       __, Glyph::POINT, __],
];

/// Which segments of a digit have an entry in the canvas's table.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Grid {
    Sixteen,
    /// It takes half the flash.
    Seven,
}

impl Grid {
    pub(super) const fn for_digits(mut digits: &[Digit]) -> Self {
        while let [digit, other_digits @ ..] = digits {
            // Most digits are known to have seven segments without a look at their wires.
            let mut wires = if digit.lacks.contains(BEYOND_SEVEN)
                && !digit.lacks.intersects(Abilities::PLAIN_WIRING)
            {
                &[]
            } else {
                digit.wires
            };
            while let [wire, other_wires @ ..] = wires {
                let segments = wire.segments();
                if segments.intersects(Glyph::INNER) || !segments.split_bars().is_blank() {
                    return Self::Sixteen;
                }
                wires = other_wires;
            }
            digits = other_digits;
        }
        Self::Seven
    }

    /// How many entries a digit has.
    pub(super) const fn len(self) -> usize {
        match self {
            Self::Sixteen => Glyph::BITS as usize,
            Self::Seven => 9,
        }
    }

    /// The entries of some segments, as a bit for each. They are in the order of a glyph's bits.
    pub(super) const fn entries(self, segments: u32) -> u32 {
        match self {
            Self::Sixteen => segments,
            // The right halves of the bars count as their left halves, and the marks follow G.
            Self::Seven => {
                let right_halves = segments >> 14 & 1 | segments >> 12 & 8 | segments >> 1 & 0x40;
                segments & 0x7F | right_halves | segments >> 9 & 0x180
            }
        }
    }

    /// The `grid_row` to give to [`entry`] for row `y` of a digit.
    pub(super) const fn row(self, y: usize) -> u8 {
        ((self as usize * HEIGHT + y) * WIDTH) as u8
    }
}

/// The `grid_row` of bars and icons, where every pixel has an entry of its own.
pub(super) const PLAIN_ROW: u8 = (2 * HEIGHT * WIDTH) as u8;
const NO_ENTRY: u8 = u8::MAX;

static ENTRIES: [u8; PLAIN_ROW as usize + WIDTH] = {
    let mut entries = [NO_ENTRY; PLAIN_ROW as usize + WIDTH];
    let mut index = 0;
    while index < PLAIN_ROW as usize {
        let (row, x) = (index / WIDTH, index % WIDTH);
        let grid = if row < HEIGHT {
            Grid::Sixteen
        } else {
            Grid::Seven
        };
        if let own @ 1.. = grid.entries(GRID[row % HEIGHT][x].bits()) {
            entries[index] = own.trailing_zeros() as u8;
        }
        index += 1;
    }
    while index < entries.len() {
        entries[index] = (index % WIDTH) as u8;
        index += 1;
    }
    entries
};

/// Which entry of its cell belongs to the pixel in column `x` of the canvas, if any.
#[inline]
pub(crate) fn entry(grid_row: u8, x: usize) -> Option<usize> {
    let entry = *ENTRIES.get(usize::from(grid_row) + x % WIDTH)?;
    (entry != NO_ENTRY).then_some(entry.into())
}

/// A different index below 32 for each single bit. Cortex-M0 cannot count zeros, but multiplying by
/// a de Bruijn sequence does as well.
#[inline]
const fn slot(bit: u32) -> usize {
    (bit.wrapping_mul(0x077C_B531) >> 27) as usize
}

/// The pixel of each segment, counted along the rows: the right way up, and then upside down. Upside
/// down, the columns count from the marks of the cell before, which are then this digit's.
static PIXELS: [[u8; 32]; 2] = {
    let mut pixels = [[0; 32]; 2];
    let mut pixel = 0;
    while pixel < WIDTH * HEIGHT {
        let (x, y) = (pixel % WIDTH, pixel / WIDTH);
        let segment = GRID[y][x];
        if !segment.is_blank() {
            let turned_y = if segment.intersects(Glyph::MARKS) {
                y
            } else {
                HEIGHT - 1 - y
            };
            pixels[0][slot(segment.bits())] = pixel as u8;
            pixels[1][slot(segment.bits())] = (turned_y * WIDTH + WIDTH - MARKS_WIDTH - x) as u8;
        }
        pixel += 1;
    }
    pixels
};

/// The x and y of each segment of a glyph.
pub(crate) struct Pixels {
    bits: u32,
    table: &'static [u8; 32],
}

impl Pixels {
    #[inline]
    pub(crate) fn of(glyph: Glyph, is_upside_down: bool) -> Self {
        Self {
            bits: glyph.bits(),
            table: &PIXELS[usize::from(is_upside_down)],
        }
    }
}

impl Iterator for Pixels {
    type Item = (i32, i32);

    #[inline(always)]
    fn next(&mut self) -> Option<(i32, i32)> {
        if self.bits == 0 {
            return None;
        }
        let pixel = i32::from(self.table[slot(self.bits & self.bits.wrapping_neg())]);
        self.bits &= self.bits - 1;
        Some((pixel % WIDTH as i32, pixel / WIDTH as i32))
    }
}
