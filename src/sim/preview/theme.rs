//! Kinds of glass.

use core::{fmt, str::FromStr};

/// The kind of glass that a [`Preview`](super::Preview) imitates.
///
/// It prints and parses as its name in lower case.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
#[non_exhaustive]
pub enum Theme {
    /// Black on grey-green, with shadows on the reflector.
    #[default]
    Reflective,
    /// Black on an amber backlight.
    Backlit,
    /// Glowing white on deep blue.
    Negative,
}

pub(super) type Colour = [f32; 3];

pub(super) fn mix(from: Colour, to: Colour, part: f32) -> Colour {
    let between = |channel: usize| from[channel] + (to[channel] - from[channel]) * part;
    [between(0), between(1), between(2)]
}

/// How light a colour looks, from 0 to 255.
pub(super) fn luma([red, green, blue]: Colour) -> f32 {
    0.299 * red + 0.587 * green + 0.114 * blue
}

/// How far a colour is from grey, from 0 to 255.
pub(super) fn chroma([red, green, blue]: Colour) -> f32 {
    red.max(green).max(blue) - red.min(green).min(blue)
}

pub(super) struct Palette {
    /// The background, where it is brightest and where it is dimmest.
    pub(super) glass_colour: [Colour; 2],
    /// Whether that is the colour that the artwork gives it.
    pub(super) has_drawn_colour: bool,
    pub(super) ink: Colour,
    /// How much of the segment colour shows in a segment that is off.
    pub(super) ghost: f32,
    /// The shadow or the glow of a lit segment.
    pub(super) halo_colour: Colour,
    pub(super) halo_strength: f32,
    /// How far below the segment it is, in layout units.
    pub(super) halo_offset: f32,
}

impl Theme {
    const NAMES: [(&str, Self); 3] = [
        ("reflective", Self::Reflective),
        ("backlit", Self::Backlit),
        ("negative", Self::Negative),
    ];

    /// `drawn_colour` is the colour that the artwork gives the glass. Reflective glass keeps it, unless it
    /// is grey or too dark to read on.
    pub(super) fn palette(self, drawn_colour: Option<Colour>) -> Palette {
        let tint = drawn_colour
            .filter(|&drawn_colour| chroma(drawn_colour) > 16.0 && luma(drawn_colour) >= 100.0);
        match self {
            Self::Reflective => Palette {
                glass_colour: tint.map_or([[190.0, 199.0, 178.0], [152.0, 164.0, 143.0]], |tint| {
                    [tint, mix(tint, [0.0; 3], 0.18)]
                }),
                has_drawn_colour: tint.is_some(),
                ink: [22.0, 27.0, 30.0],
                ghost: 0.065,
                halo_colour: [58.0, 68.0, 56.0],
                halo_strength: 0.36,
                halo_offset: 2.6,
            },
            Self::Backlit => Palette {
                glass_colour: [[255.0, 196.0, 84.0], [228.0, 134.0, 28.0]],
                has_drawn_colour: false,
                ink: [40.0, 20.0, 12.0],
                ghost: 0.06,
                halo_colour: [120.0, 56.0, 8.0],
                halo_strength: 0.2,
                halo_offset: 0.8,
            },
            Self::Negative => Palette {
                glass_colour: [[22.0, 44.0, 128.0], [9.0, 18.0, 70.0]],
                has_drawn_colour: false,
                ink: [232.0, 244.0, 255.0],
                ghost: 0.055,
                halo_colour: [96.0, 156.0, 255.0],
                halo_strength: 0.7,
                halo_offset: 0.0,
            },
        }
    }

    #[cfg(feature = "sdl")]
    pub(in crate::sim) fn next(self) -> Self {
        Self::NAMES[(self as usize + 1) % Self::NAMES.len()].1
    }
}

impl fmt::Display for Theme {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(Self::NAMES[*self as usize].0)
    }
}

/// The error from parsing a name that no [`Theme`] has.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct UnknownTheme(String);

impl fmt::Display for UnknownTheme {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl core::error::Error for UnknownTheme {}

impl FromStr for Theme {
    type Err = UnknownTheme;

    fn from_str(name: &str) -> Result<Self, UnknownTheme> {
        let found = Self::NAMES
            .iter()
            .find(|(known, _)| known.eq_ignore_ascii_case(name));
        found.map(|&(_, theme)| theme).ok_or_else(|| {
            let known = Self::NAMES.map(|(known, _)| known).join(", ");
            UnknownTheme(format!("no theme is called `{name}`; choose from {known}"))
        })
    }
}
