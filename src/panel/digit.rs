//! The wiring of one digit.

use super::electrode::{Electrode, at};
use crate::font::{self, FOURTEEN, Font, Glyph, SEVEN, SIXTEEN};

/// An electrode and the segments it lights, packed into a word to save flash.
#[derive(Debug, Clone, Copy)]
pub struct Wire(u32);

impl Wire {
    const COM_LIMIT: u8 = 31;

    /// `electrode` lights all of `segments`.
    pub const fn new(segments: Glyph, electrode: Electrode) -> Self {
        // A wild COM stays wild, so that the panel's check reports it.
        let com = if electrode.com() < Self::COM_LIMIT {
            electrode.com()
        } else {
            Self::COM_LIMIT
        };
        Self(segments.bits() | (com as u32) << 19 | (electrode.seg() as u32) << 24)
    }

    pub(crate) const fn segments(self) -> Glyph {
        Glyph::from_bits(self.0)
    }

    pub(crate) const fn electrode(self) -> Electrode {
        at((self.0 >> 24) as u8, (self.0 >> 19) as u8 & Self::COM_LIMIT)
    }
}

/// One digit of a [`Field`](super::Field), with its point and colon. Make it with
/// [`digit!`](crate::digit!).
#[derive(Debug, Clone, Copy)]
pub struct Digit {
    pub(crate) wires: &'static [Wire],
    pub(crate) font: &'static Font,
    /// For the shapes that a starburst with missing or tied segments cannot show.
    pub(crate) spare_font: Option<&'static Font>,
    pub(crate) substitutes: &'static [(char, Glyph)],
}

impl Digit {
    #[doc(hidden)]
    pub const fn new(wires: &'static [Wire]) -> Self {
        let mut digit = Self {
            wires,
            font: &SEVEN,
            spare_font: None,
            substitutes: &[],
        };
        if digit.shown(Glyph::INNER).bits() != 0 {
            let split = digit.can_show(Glyph::A1) && digit.can_show(Glyph::D1);
            digit.font = if split { &SIXTEEN } else { &FOURTEEN };
            let mut segment = Glyph::G1.bits();
            while segment <= Glyph::M.bits() {
                if !digit.can_show(Glyph::from_bits(segment)) {
                    digit.spare_font = Some(&SEVEN);
                }
                segment <<= 1;
            }
        }
        digit
    }

    /// Shapes for this digit alone, which come before any font. Use them where tied or missing
    /// segments rule out the usual shape.
    #[must_use]
    pub const fn substitutes(self, substitutes: &'static [(char, Glyph)]) -> Self {
        Self {
            substitutes,
            ..self
        }
    }

    /// What the glass shows when asked for `glyph`: more where segments are tied, less where
    /// they are missing.
    pub(crate) const fn shown(&self, glyph: Glyph) -> Glyph {
        let (mut wires, mut shown) = (self.wires, Glyph::BLANK);
        while let [wire, rest @ ..] = wires {
            if wire.segments().intersects(glyph) {
                shown = shown.union(wire.segments());
            }
            wires = rest;
        }
        shown
    }

    pub(crate) const fn can_show(&self, glyph: Glyph) -> bool {
        self.shown(glyph).bits() == glyph.bits()
    }

    /// The shape of `character` here, in `font` if one is given.
    pub(crate) const fn shape(&self, character: char, font: Option<&Font>) -> Option<Glyph> {
        match (font::find(self.substitutes, character), font) {
            (Some(substitute), _) => Some(substitute),
            (None, Some(font)) => font.glyph(character),
            (None, None) => self.font.glyph(character),
        }
    }
}
