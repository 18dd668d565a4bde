//! A set of segments.

use core::{fmt, ops::BitOr};

/// A set of the segments of one digit, with the point and the colon that follow it.
///
/// ```text
///  A1   A2
/// F H I J B  COLON
///  G1   G2
/// E K L M C
///  D1   D2   POINT
/// ```
///
/// A glyph means the same on every kind of digit: [`A`](Self::A) is both `A1` and `A2`, and so
/// for `G` and `D`.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Default)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Glyph(pub(crate) u32);

macro_rules! segments {
    ($($name:ident = $bits:expr, $doc:literal;)*) => {
        impl Glyph {
            $(#[doc = $doc] pub const $name: Self = Self($bits);)*

            /// Whole bars come before their halves.
            pub(crate) const NAMES: &[(&str, Self)] = &[$((stringify!($name), Self::$name)),*];
        }
    };
}

segments! {
    A = 1 | 1 << 14, "The top bar.";
    A1 = 1, "The left half of the top bar.";
    A2 = 1 << 14, "The right half of the top bar.";
    B = 1 << 1, "Upper right.";
    C = 1 << 2, "Lower right.";
    D = 1 << 3 | 1 << 15, "The bottom bar.";
    D1 = 1 << 3, "The left half of the bottom bar.";
    D2 = 1 << 15, "The right half of the bottom bar.";
    E = 1 << 4, "Lower left.";
    F = 1 << 5, "Upper left.";
    G = 1 << 6 | 1 << 7, "The middle bar.";
    G1 = 1 << 6, "The left half of the middle bar.";
    G2 = 1 << 7, "The right half of the middle bar.";
    H = 1 << 8, "The upper left diagonal.";
    I = 1 << 9, "The upper centre vertical.";
    J = 1 << 10, "The upper right diagonal.";
    K = 1 << 11, "The lower left diagonal.";
    L = 1 << 12, "The lower centre vertical.";
    M = 1 << 13, "The lower right diagonal.";
    POINT = 1 << 16, "The point after the digit.";
    COLON = 1 << 17, "The colon after the digit.";
}

impl Glyph {
    /// No segment.
    pub const BLANK: Self = Self(0);

    pub(crate) const BITS: u32 = 18;
    pub(crate) const STROKES: Self = Self(0xFFFF);
    pub(crate) const INNER: Self = Self(0x3F00);
    pub(crate) const ALL: Self = Self::STROKES.union(Self::MARKS);
    pub(crate) const MARKS: Self = Self::POINT.union(Self::COLON);

    /// From the usual seven-segment mask: A to G in bits 0 to 6, the point in bit 7.
    pub const fn seven(mask: u8) -> Self {
        let mask = mask as u16;
        Self::fourteen(mask & 0x7F | (mask & 0x40) << 1 | (mask & 0x80) << 7)
    }

    /// From the fourteen-segment mask of Linux and Adafruit: A to F in bits 0 to 5, then G1, G2
    /// and H to M, the point in bit 14.
    pub const fn fourteen(mask: u16) -> Self {
        let mask = mask as u32;
        Self(mask & 0x3FFF | (mask & 1) << 14 | (mask & 8) << 12 | (mask & 0x4000) << 2)
    }

    /// From a sixteen-segment mask: as [`fourteen`](Self::fourteen), with A1 in bit 0, D1 in
    /// bit 3, A2 in bit 14 and D2 in bit 15.
    pub const fn sixteen(mask: u16) -> Self {
        Self(mask as u32)
    }

    /// The segments of both glyphs: `|` for constants.
    #[must_use]
    pub const fn union(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    /// Whether every segment of `other` is in this glyph.
    pub const fn contains(self, other: Self) -> bool {
        self.0 & other.0 == other.0
    }

    pub(crate) const fn intersection(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }

    pub(crate) const fn intersects(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    pub(crate) const fn bits(self) -> u32 {
        self.0
    }

    pub(crate) const fn from_bits(bits: u32) -> Self {
        Self(bits & ((1 << Self::BITS) - 1))
    }

    /// The strokes turned by half a turn, without the marks.
    pub(crate) const fn rotated(self) -> Self {
        /// Each of these strokes changes places with the one that is so many bits above it.
        const SWAPS: &[(u16, u8)] = &[
            (Glyph::G1.union(Glyph::J).0 as u16, 1), // With G2 and K.
            (Glyph::B.union(Glyph::C).union(Glyph::I).0 as u16, 3), // With E, F and L.
            (Glyph::H.0 as u16, 5),                  // With M.
            (Glyph::D1.0 as u16, 11),                // With A2.
            (Glyph::A1.0 as u16, 15),                // With D2.
        ];
        let (mut swaps, mut rotated) = (SWAPS, 0);
        while let &[(low, distance), ref rest @ ..] = swaps {
            rotated |= (self.0 & low as u32) << distance | self.0 >> distance & low as u32;
            swaps = rest;
        }
        Self(rotated)
    }

    pub(crate) const fn is_blank(self) -> bool {
        self.0 == 0
    }

    /// `A1`, `D1` and `G1`, for each of those bars that the glyph has only one half of.
    pub(crate) const fn split_bars(self) -> Self {
        let right_halves =
            self.0 >> 14 & Self::A1.0 | self.0 >> 12 & Self::D1.0 | self.0 >> 1 & Self::G1.0;
        Self(self.0 & (Self::A1.0 | Self::D1.0 | Self::G1.0) ^ right_halves)
    }

    /// The fewest segment names that spell this glyph.
    pub(crate) fn names(self) -> impl Iterator<Item = &'static str> {
        let mut left = self;
        Self::NAMES.iter().filter_map(move |&(name, segment)| {
            if !left.contains(segment) {
                return None;
            }
            left.0 &= !segment.0;
            Some(name)
        })
    }

    /// The segment called `name`, in either case.
    #[cfg(feature = "loader")]
    pub(crate) fn named(name: &[u8]) -> Option<Self> {
        let known = Self::NAMES
            .iter()
            .find(|(known, _)| known.as_bytes().eq_ignore_ascii_case(name));
        known.map(|&(_, segment)| segment)
    }

    /// The stroke that this letter names, in either case. `half` is `1`, `2` or zero.
    pub(super) const fn stroke_named(letter: u8, half: u8) -> Option<Self> {
        /// For each letter and half. The compiler looks a name up much faster than it compares them all.
        const STROKES: &[[Option<Glyph>; 3]; 13] = &{
            let (mut strokes, mut names) = ([[None; 3]; 13], Glyph::NAMES);
            while let [(name, segment), rest @ ..] = names {
                match name.as_bytes() {
                    [letter] => strokes[(*letter - b'A') as usize][0] = Some(*segment),
                    [letter, half] => {
                        strokes[(*letter - b'A') as usize][(*half - b'0') as usize] = Some(*segment)
                    }
                    _ => {}
                }
                names = rest;
            }
            strokes
        };
        match letter | 0x20 {
            letter @ b'a'..=b'm' => STROKES[(letter - b'a') as usize][half as usize % 4],
            _ => None,
        }
    }
}

impl BitOr for Glyph {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        self.union(other)
    }
}

impl fmt::Debug for Glyph {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Glyph(")?;
        for (index, name) in self.names().enumerate() {
            write!(f, "{}{name}", if index == 0 { "" } else { " " })?;
        }
        f.write_str(")")
    }
}
