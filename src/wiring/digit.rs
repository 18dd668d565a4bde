//! The wiring of one digit.

use super::electrode::{Electrode, at};
use crate::font::{self, Abilities, FOURTEEN, Font, Glyph, SEVEN, SIXTEEN};

/// An electrode and the segments it lights, packed into a word to save flash.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Wire(u32);

impl Wire {
    const COM_LIMIT: u8 = 31;

    /// The electrode at `seg` and `com` lights all of `segments`.
    pub const fn new(segments: Glyph, seg: u8, com: u8) -> Self {
        // A wild COM stays wild, so that the panel's check reports it.
        let com = if com < Self::COM_LIMIT {
            com
        } else {
            Self::COM_LIMIT
        };
        Self(segments.0 | (com as u32) << 19 | (seg as u32) << 24)
    }

    pub(crate) const fn segments(self) -> Glyph {
        Glyph::from_bits(self.0)
    }

    pub(crate) const fn electrode(self) -> Electrode {
        at((self.0 >> 24) as u8, (self.0 >> 19) as u8 & Self::COM_LIMIT)
    }

    /// The bits of its segments, its SEG and its COM. This is for code that the compiler runs for
    /// every wire, where each call slows down the build.
    pub(crate) const fn unpack(self) -> (u32, usize, u8) {
        let com = (self.0 >> 19) as u8 & Self::COM_LIMIT;
        (self.0 & Glyph::ALL.0, (self.0 >> 24) as usize, com)
    }
}

/// One digit of a [`Field`](crate::panel::Field), with its point and colon. Make it with
/// [`digit!`](crate::digit!).
#[derive(Debug, Clone, Copy)]
pub struct Digit {
    pub(crate) wires: &'static [Wire],
    pub(crate) font: &'static Font,
    /// For the shapes that a starburst with missing or tied segments cannot show.
    pub(crate) spare_font: Option<&'static Font>,
    pub(crate) substitutes: &'static [(char, Glyph)],
    /// What it cannot do. For the marks, that is exact.
    pub(crate) lacks: Abilities,
}

impl Digit {
    #[doc(hidden)]
    pub const fn new(wires: &'static [Wire]) -> Self {
        let (segments, lacks) = survey(wires);
        let mut digit = Self {
            wires,
            font: &SEVEN,
            spare_font: None,
            substitutes: &[],
            lacks,
        };
        if segments.intersects(Glyph::INNER) {
            let split = digit.can_show_strokes(Glyph::A1) && digit.can_show_strokes(Glyph::D1);
            digit.font = if split { &SIXTEEN } else { &FOURTEEN };
            let mut segment = Glyph::G1.bits();
            while lacks.intersects(FOURTEEN.needs) && segment <= Glyph::M.bits() {
                if !digit.can_show_strokes(Glyph::from_bits(segment)) {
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
            // This also keeps the digit from taking shapes straight from its font.
            lacks: self.lacks.union(Abilities::PLAIN_WIRING),
            ..self
        }
    }

    /// Whether it has the upright strokes of one side only. They are then its 1, whichever side that is.
    pub(crate) const fn is_half(&self) -> bool {
        self.lacks
            .contains(Abilities::segments(Glyph::B.union(Glyph::C)))
            || self
                .lacks
                .contains(Abilities::segments(Glyph::E.union(Glyph::F)))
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

    /// Whether it can show exactly these strokes.
    pub(crate) const fn can_show_strokes(&self, strokes: Glyph) -> bool {
        if self.lacks.intersects(Abilities::PLAIN_WIRING) {
            self.shown(strokes).bits() == strokes.bits()
        } else {
            !self.lacks.intersects(Abilities::needed_for(strokes))
        }
    }

    /// Whether it can show exactly `glyph`.
    #[cfg(feature = "loader")]
    pub(crate) const fn can_show(&self, glyph: Glyph) -> bool {
        !(self.lacks).intersects(Abilities::segments(glyph.intersection(Glyph::MARKS)))
            && self.can_show_strokes(glyph.intersection(Glyph::STROKES))
    }

    /// This digit without its wires, unless it needs them to tell what it can show.
    pub(crate) const fn bare(self) -> Self {
        if self.lacks.intersects(Abilities::PLAIN_WIRING) {
            self
        } else {
            Self { wires: &[], ..self }
        }
    }

    /// The shape here of the character with this `code`: its substitute, or else its shape in `font`.
    pub(crate) const fn shape(&self, code: u32, font: &Font) -> Option<Glyph> {
        match font::find(self.substitutes, code) {
            None => font.glyph_of_code(code),
            substitute => substitute,
        }
    }
}

/// The segments that a digit with these wires has, and what it cannot do.
const fn survey(mut wires: &[Wire]) -> (Glyph, Abilities) {
    let (mut all, mut lacks) = (0, Abilities::NONE);
    while let [wire, rest @ ..] = wires {
        let bits = wire.0 & Glyph::ALL.0;
        (all, wires) = (all | bits, rest);
        let is_single_segment = bits != 0 && bits & (bits - 1) == 0;
        if is_single_segment {
            continue;
        }
        lacks = lacks.union(match Glyph::from_bits(bits) {
            Glyph::A => const { Abilities::split_bars(Glyph::A1) },
            Glyph::D => const { Abilities::split_bars(Glyph::D1) },
            Glyph::G => const { Abilities::split_bars(Glyph::G1) },
            // A colon may be the point plus an upper dot, or one mark may serve as both.
            Glyph::MARKS => Abilities::NONE,
            // A mark that is tied to a stroke cannot be shown.
            tied => {
                Abilities::segments(tied.intersection(Glyph::MARKS)).union(Abilities::PLAIN_WIRING)
            }
        });
    }
    (
        Glyph::from_bits(all),
        lacks.union(Abilities::segments(Glyph::from_bits(!all))),
    )
}
