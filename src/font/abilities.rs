//! A quick test of whether a digit can show a glyph, or every glyph of a font.

use super::glyph::Glyph;

/// A set of things that a digit may be able to do. A glyph needs some, and a digit lacks some.
///
/// The low bits are segments. Above them are the bars whose halves can be switched separately.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Abilities(u32);

impl Abilities {
    pub(crate) const NONE: Self = Self(0);
    /// Every glyph needs this. A digit lacks it if only its wires can tell what it shows.
    pub(crate) const PLAIN_WIRING: Self = Self(1 << 31);

    pub(crate) const fn needed_for(glyph: Glyph) -> Self {
        Self(glyph.bits() | Self::split_bars(glyph.split_bars()).0 | Self::PLAIN_WIRING.0)
    }

    pub(crate) const fn segments(segments: Glyph) -> Self {
        Self(segments.bits())
    }

    /// The bars are named by their left halves.
    pub(crate) const fn split_bars(bars: Glyph) -> Self {
        Self(bars.bits() << Glyph::BITS)
    }

    /// Adds what the same glyphs need upside down, where the top and bottom bars change places.
    pub(crate) const fn with_turned(self) -> Self {
        let (strokes, bars) = (
            Glyph::from_bits(self.0),
            Glyph::from_bits(self.0 >> Glyph::BITS),
        );
        self.union(Self::segments(strokes.rotated()))
            .union(Self::split_bars(bars.rotated().split_bars()))
    }

    pub(crate) const fn union(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    pub(crate) const fn is(self, other: Self) -> bool {
        self.0 == other.0
    }

    pub(crate) const fn contains(self, other: Self) -> bool {
        self.0 & other.0 == other.0
    }

    pub(crate) const fn intersects(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }
}
