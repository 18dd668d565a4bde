//! The digits of a field as the reader sees them.

use embedded_graphics::text::Alignment;

use super::{Digit, Group, Shaper};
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

    /// What its digits can show.
    pub(crate) const fn shaper(&self) -> Shaper<'_> {
        Shaper {
            field: self,
            is_simple: false,
        }
    }

    /// Whether it is the right way up, has no sign icons, and has only whole digits that take their
    /// shapes straight from one bundled font.
    #[inline(always)]
    pub(crate) const fn is_simple(&self) -> bool {
        self.shapes.is_some()
            && self.font.is_none()
            && !self.is_upside_down
            && self.minus.is_empty()
            && self.plus.is_empty()
    }

    /// The glyph for `character` at `position`, if the glass can show it correctly there.
    pub(crate) const fn glyph(&self, position: usize, character: char) -> Option<Glyph> {
        match self.shapes {
            Some(shapes)
                if position < self.count()
                    && let Some(glyph) = ascii_glyph(shapes, character as u32) =>
            {
                Some(glyph)
            }
            _ => self.shaper().glyph(position, character as u32),
        }
    }
}
