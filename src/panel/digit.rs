//! The wiring of one digit.

use super::electrode::{Electrode, at};
use crate::font::{self, FOURTEEN, Font, Glyph, Needs, SEVEN, SIXTEEN};

/// An electrode and the segments it lights, packed into a word to save flash.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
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

    /// Whether it lights any segment among these bits of a [`Glyph`]. The compiler runs this very
    /// often to compute tables, and each further call would slow down the build.
    #[inline(always)]
    pub(crate) const fn lights(self, segments: u32) -> bool {
        self.0 & segments != 0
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
    /// What it cannot show. For the marks, that is exact.
    pub(crate) lacks: Needs,
    /// No wire before this one has a mark.
    pub(crate) first_mark_wire: u8,
    /// It has the upright strokes of one side only, so they are its 1 whichever side that is.
    pub(crate) is_half: bool,
}

impl Digit {
    #[doc(hidden)]
    pub const fn new(wires: &'static [Wire]) -> Self {
        let mut digit = Self {
            wires,
            font: &SEVEN,
            spare_font: None,
            substitutes: &[],
            lacks: Needs::NOTHING,
            first_mark_wire: 0,
            is_half: false,
        };
        digit.lacks = digit.find_lacks();
        while (digit.first_mark_wire as usize) < wires.len()
            && digit.first_mark_wire < u8::MAX
            && !wires[digit.first_mark_wire as usize]
                .segments()
                .intersects(Glyph::MARKS)
        {
            digit.first_mark_wire += 1;
        }
        let strokes = digit.shown(Glyph::STROKES);
        digit.is_half = !strokes.intersects(Glyph::B.union(Glyph::C))
            || !strokes.intersects(Glyph::E.union(Glyph::F));
        if digit.shown(Glyph::INNER).bits() != 0 {
            let split = digit.can_show_strokes(Glyph::A1) && digit.can_show_strokes(Glyph::D1);
            digit.font = if split { &SIXTEEN } else { &FOURTEEN };
            let mut segment = Glyph::G1.bits();
            while segment <= Glyph::M.bits() {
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
            lacks: self.lacks.and(Needs::PLAIN_WIRING),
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

    /// Whether it can show exactly these strokes.
    #[inline(always)]
    pub(crate) const fn can_show_strokes(&self, strokes: Glyph) -> bool {
        if Needs::PLAIN_WIRING.are_met_despite(self.lacks) {
            Needs::of(strokes).are_met_despite(self.lacks)
        } else {
            self.shown(strokes).bits() == strokes.bits()
        }
    }

    /// Whether it can show exactly `glyph`.
    #[cfg(feature = "loader")]
    pub(crate) const fn can_show(&self, glyph: Glyph) -> bool {
        Needs::segments(glyph.intersection(Glyph::MARKS)).are_met_despite(self.lacks)
            && self.can_show_strokes(glyph.intersection(Glyph::STROKES))
    }

    /// This digit without its wires, unless it needs them to tell what it can show.
    pub(crate) const fn bare(self) -> Self {
        if Needs::PLAIN_WIRING.are_met_despite(self.lacks) {
            Self { wires: &[], ..self }
        } else {
            self
        }
    }

    const fn find_lacks(&self) -> Needs {
        let missing = Glyph::from_bits(!self.shown(Glyph::ALL).bits());
        let (mut lacks, mut wires, mut has_lone_mark) =
            (Needs::segments(missing), self.wires, false);
        while let [wire, rest @ ..] = wires {
            let segments = wire.segments();
            let marks = segments.intersection(Glyph::MARKS);
            lacks = lacks.and(match segments {
                Glyph::A => Needs::split_bars(Glyph::A1),
                Glyph::D => Needs::split_bars(Glyph::D1),
                Glyph::G => Needs::split_bars(Glyph::G1),
                Glyph::MARKS => Needs::NOTHING,
                _ if segments.bits().is_power_of_two() => Needs::NOTHING,
                // A mark that is tied to a stroke cannot be shown.
                _ => Needs::PLAIN_WIRING.and(Needs::segments(marks)),
            });
            has_lone_mark |= matches!(segments, Glyph::POINT | Glyph::COLON);
            wires = rest;
        }
        // A colon may be the point plus an upper dot. Only if the two marks have all their
        // electrodes in common can a reader not tell them apart.
        if !has_lone_mark {
            lacks = lacks.and(Needs::segments(Glyph::MARKS));
        }
        lacks
    }

    /// The shape of `character` here: its substitute, or else its shape in `font`.
    #[inline(always)]
    pub(crate) const fn shape(&self, character: char, font: &Font) -> Option<Glyph> {
        match font::find(self.substitutes, character) {
            None => font.glyph(character),
            substitute => substitute,
        }
    }
}
