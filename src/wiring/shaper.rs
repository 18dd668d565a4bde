//! Finds the glyph that a digit can show for a character.

use super::{Digit, FieldView};
use crate::font::{Abilities, Glyph};

const POINT: u32 = '.' as u32;
const COLON: u32 = ':' as u32;
const ONE: u32 = '1' as u32;

/// A field, and whether it [is simple](FieldView::is_simple).
///
/// This is passed in two registers. The compiler can therefore see if a program has text only on
/// simple fields, and then leaves out the code for the others.
#[derive(Clone, Copy)]
pub(crate) struct Shaper<'a> {
    pub(crate) field: &'a FieldView,
    pub(crate) is_simple: bool,
}

impl Shaper<'_> {
    /// With this bit, which no character has, a code holds the bits of a glyph.
    pub(crate) const RAW: u32 = 1 << 21;

    /// The digit whose strokes the reader sees at `position`.
    #[inline]
    const fn digit_at(self, position: usize) -> Option<&'static Digit> {
        let field = self.field;
        if position >= field.count() {
            return None;
        }
        let index = if self.is_simple {
            position + field.first as usize
        } else {
            field.stroke_index(position)
        };
        if index < field.all.len() {
            Some(&field.all[index])
        } else {
            None
        }
    }

    /// Whether `position` can show exactly `glyph`.
    pub(crate) const fn can_show(self, position: usize, glyph: Glyph) -> bool {
        matches!(self.digit_at(position), Some(digit) if self.fits(digit, position, glyph))
    }

    const fn fits(self, digit: &Digit, position: usize, glyph: Glyph) -> bool {
        if self.is_simple {
            return !digit.lacks.intersects(Abilities::needed_for(glyph));
        }
        let [(_, strokes), (_, marks)] = self.field.locate(position, glyph);
        (marks.is_blank() || self.field.has_marks(position, marks))
            && digit.can_show_strokes(strokes)
    }

    /// The glyph for the character with this `code` at `position`, if the glass can show it correctly there. It tries
    /// each shape that the character may have on that digit, from the best down.
    #[inline(never)]
    pub(crate) const fn glyph(self, position: usize, code: u32) -> Option<Glyph> {
        let Some(digit) = self.digit_at(position) else {
            return None;
        };
        let (mut font, mut spare_font) = match self.field.font {
            Some(font) if !self.is_simple => (Some(font), None),
            _ => (Some(digit.font), digit.spare_font),
        };
        loop {
            let shape = match (code, font) {
                _ if code / Self::RAW == 1 => Some(Glyph::from_bits(code)),
                (POINT, _) => Some(Glyph::POINT),
                (COLON, _) => Some(Glyph::COLON),
                (_, Some(font)) if self.is_simple => font.glyph_of_code(code),
                (_, Some(font)) => digit.shape(code, font),
                (ONE, None) if digit.is_half() => Some(Glyph::E.union(Glyph::F)),
                _ => None,
            };
            if let Some(glyph) = shape
                && self.fits(digit, position, glyph)
            {
                return shape;
            }
            if font.is_none() || self.is_simple {
                return None;
            }
            font = spare_font.take();
        }
    }

    /// A dash, or nothing if `position` cannot show one.
    pub(crate) const fn dash(self, position: usize) -> Glyph {
        match self.glyph(position, '-' as u32) {
            Some(dash) => dash,
            None => Glyph::BLANK,
        }
    }
}
