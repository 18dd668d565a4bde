//! The characters of a text, as a field spells them.

use super::{FieldCell, Item};
use crate::{
    font::{AsciiShapes, Glyph, ascii_glyph},
    wiring::Shaper,
};

/// A string, or the cells that were drawn on a target. It is an iterator whose `next` is `const`.
#[derive(Clone, Copy)]
pub(crate) struct Source<'a> {
    // Only one of these two is in use.
    text: &'a [u8],
    cells: &'a [FieldCell],
    /// The mark of the last cell or the letter of `℃`, which comes next. Otherwise it is zero.
    pending: u8,
}

impl<'a> Source<'a> {
    pub(crate) const fn text(text: &'a str) -> Self {
        Self {
            text: text.as_bytes(),
            cells: &[],
            pending: 0,
        }
    }

    pub(crate) const fn cells(cells: &'a [FieldCell]) -> Self {
        Self {
            text: &[],
            cells,
            pending: 0,
        }
    }

    pub(super) const fn is_empty(&self) -> bool {
        self.pending as usize | self.text.len() | self.cells.len() == 0
    }

    /// The next character, mark or raw glyph. A character that no digit of the field can show is
    /// replaced by its usual spelling.
    #[inline(never)]
    pub(super) const fn next(&mut self, shaper: Shaper<'_>) -> Option<Item> {
        let mut item = Item::FILLER;
        while item.is(Item::FILLER) {
            item = match (
                core::mem::replace(&mut self.pending, 0),
                self.cells,
                self.text,
            ) {
                (pending @ 1.., ..) => Item(pending as u32),
                (_, [cell, rest @ ..], _) => {
                    (self.cells, self.pending) = (rest, cell.mark());
                    cell.item()
                }
                (_, [], []) => return None,
                _ => Item::take_from(&mut self.text),
            };
        }
        let (usual, mut position) = (item.usual(), shaper.field.count());
        while !usual.is(item) && position > 0 {
            position -= 1;
            if shaper.glyph(position, item.0).is_some() {
                return Some(item);
            }
        }
        if let Some(letter) = item.letter_after_degree_sign() {
            self.pending = letter;
        }
        Some(usual)
    }

    /// Puts the shapes of the next characters into `glyphs`, as long as they are plain ASCII with no
    /// mark. Most are. Returns how many it has taken. It looks only at the cells or only at the string.
    #[inline]
    pub(super) const fn take_ascii<const FROM_CELLS: bool>(
        &mut self,
        shapes: &AsciiShapes,
        glyphs: &mut [Glyph],
    ) -> usize {
        if self.pending != 0 {
            return 0;
        }
        let count = self.look_up_ascii::<FROM_CELLS>(shapes, glyphs);
        if FROM_CELLS && let Some((_, rest)) = self.cells.split_at_checked(count) {
            self.cells = rest;
        } else if !FROM_CELLS && let Some((_, rest)) = self.text.split_at_checked(count) {
            self.text = rest;
        }
        count
    }

    #[inline(never)]
    const fn look_up_ascii<const FROM_CELLS: bool>(
        &self,
        shapes: &AsciiShapes,
        glyphs: &mut [Glyph],
    ) -> usize {
        let len = if FROM_CELLS {
            self.cells.len()
        } else {
            self.text.len()
        };
        let (len, mut count) = (
            if len < glyphs.len() {
                len
            } else {
                glyphs.len()
            },
            0,
        );
        while count < len
            && let code = if FROM_CELLS {
                self.cells[count].code()
            } else {
                self.text[count] as u32
            }
            && let Some(shape) = ascii_glyph(shapes, code)
        {
            (glyphs[count], count) = (shape, count + 1);
        }
        count
    }
}
