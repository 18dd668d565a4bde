//! The digits of a field as the reader sees them, and what each of them can show.

use embedded_graphics::text::Alignment;

use super::{digit::Digit, group::Group};
use crate::{
    font::{Abilities, AsciiShapes, Font, Glyph, ascii_glyph},
    number::Sign,
};

/// The most digits that a panel's field may have.
pub(crate) const MAX_DIGITS: usize = 128;

/// What a field's handle may do with the field's minus and plus icons.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum SignIcons {
    /// They are its own, if it has any.
    Own,
    /// It is a part that starts at the first digit. It may light them unless another part's number has.
    Shared,
    /// It is a later part, whose numbers have their signs on digits.
    OutOfReach,
}

/// All that drawing needs to know of a field, except for its tables.
///
/// Positions count from 0 at the reader's left, within the part that the field's handle covers.
#[derive(Debug, Clone, Copy)]
pub(crate) struct FieldView {
    /// Every digit of the field, in the order of the glass.
    pub(crate) all: &'static [Digit],
    pub(crate) font: Option<&'static Font>,
    /// The shapes of ASCII, if they are the same on every digit and every digit can show them all.
    pub(crate) shapes: Option<&'static AsciiShapes>,
    pub(crate) minus: Group,
    pub(crate) plus: Group,
    pub(crate) first: u16,
    pub(crate) count: u16,
    pub(crate) is_upside_down: bool,
    pub(crate) sign_icons: SignIcons,
    pub(crate) alignment: Option<Alignment>,
}

impl FieldView {
    pub(crate) const fn count(&self) -> usize {
        self.count as usize
    }

    /// The icon that shows `sign` here. It is empty if the sign takes a digit.
    pub(crate) const fn sign_icon(&self, sign: Sign) -> Group {
        match self.sign_icons {
            SignIcons::OutOfReach => &[],
            _ => sign.pick(self.minus, self.plus),
        }
    }

    /// The index in `all` of the digit whose strokes the reader sees at `position`, which must be
    /// within the field.
    pub(crate) const fn stroke_index(&self, position: usize) -> usize {
        let from_left = position + self.first as usize;
        if self.is_upside_down {
            self.all.len() - 1 - from_left
        } else {
            from_left
        }
    }

    /// The two digits that show `glyph` at `position`, each with its share: the strokes, then the
    /// marks. Upside down, the marks that follow a digit belong to its neighbour, if it has one.
    pub(crate) const fn locate(&self, position: usize, glyph: Glyph) -> [(usize, Glyph); 2] {
        let (index, marks) = (
            self.stroke_index(position),
            glyph.intersection(Glyph::MARKS),
        );
        if self.is_upside_down {
            [(index, glyph.rotated()), (index.wrapping_sub(1), marks)]
        } else {
            [(index, glyph.intersection(Glyph::STROKES)), (index, marks)]
        }
    }

    /// The digit whose strokes the reader sees at `position`.
    const fn digit_at(&self, position: usize) -> Option<&'static Digit> {
        if position < self.count() && self.stroke_index(position) < self.all.len() {
            Some(&self.all[self.stroke_index(position)])
        } else {
            None
        }
    }

    /// Whether `position` can show exactly `glyph`.
    #[inline(never)]
    pub(crate) const fn can_show(&self, position: usize, glyph: Glyph) -> bool {
        let Some(digit) = self.digit_at(position) else {
            return false;
        };
        let [(_, strokes), (_, marks)] = self.locate(position, glyph);
        (marks.is_blank() || self.has_marks(position, marks)) && digit.can_show_strokes(strokes)
    }

    /// Whether `position`, which must be within the field, can show these marks.
    pub(crate) const fn has_marks(&self, position: usize, marks: Glyph) -> bool {
        let holder = self
            .stroke_index(position)
            .wrapping_sub(self.is_upside_down as usize);
        holder < self.all.len()
            && !self.all[holder]
                .lacks
                .intersects(Abilities::segments(marks))
    }

    /// The glyph for `character` at `position`, if the glass can show it correctly there. It tries
    /// each shape that the character may have on that digit, from the best down.
    #[inline(never)]
    pub(crate) const fn glyph(&self, position: usize, character: char) -> Option<Glyph> {
        let Some(digit) = self.digit_at(position) else {
            return None;
        };
        let (mut font, mut spare_font) = match self.font {
            Some(font) => (Some(font), None),
            None => (Some(digit.font), digit.spare_font),
        };
        loop {
            let shape = match (character, font) {
                ('.', _) => Some(Glyph::POINT),
                (':', _) => Some(Glyph::COLON),
                (_, Some(font)) => digit.shape(character, font),
                ('1', None) if digit.is_half => Some(Glyph::E.union(Glyph::F)),
                _ => None,
            };
            if let Some(glyph) = shape
                && self.can_show(position, glyph)
            {
                return shape;
            }
            if font.is_none() {
                return None;
            }
            font = spare_font.take();
        }
    }

    /// [`glyph`](Self::glyph), by the shortcut where that applies.
    pub(crate) const fn quick_glyph(&self, position: usize, character: char) -> Option<Glyph> {
        match self.shapes {
            Some(shapes)
                if position < self.count()
                    && let Some(glyph) = ascii_glyph(shapes, character as u32) =>
            {
                Some(glyph)
            }
            _ => self.glyph(position, character),
        }
    }
}
