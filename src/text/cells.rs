//! Splits a text into one cell for each digit.

use super::FieldCell;
use crate::wiring::FieldView;

/// The cells of a text. It is an iterator whose `next` is `const`.
#[derive(Clone, Copy)]
pub(crate) struct Cells<'a>(&'a [u8]);

impl<'a> Cells<'a> {
    pub(crate) const fn new(text: &'a str) -> Self {
        Self(text.as_bytes())
    }

    pub(crate) const fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The next cell, if it is a single character of ASCII. Most cells are.
    #[inline(always)]
    pub(super) const fn next_plain(&mut self) -> Option<FieldCell> {
        match self.0 {
            [byte, rest @ ..] if is_plain(*byte) && (rest.is_empty() || is_plain(rest[0])) => {
                self.0 = rest;
                Some(FieldCell(*byte as u32))
            }
            _ => None,
        }
    }

    /// The next cell on any field. One that [`may_merge`](FieldCell::may_merge) is left to the caller.
    #[inline(always)]
    pub(crate) const fn next(&mut self) -> Option<FieldCell> {
        match self.next_plain() {
            None if !self.0.is_empty() => {
                let (cell, len) = first_cell(self.0);
                self.0 = match self.0.split_at_checked(len) {
                    Some((_, rest)) => rest,
                    None => &[],
                };
                Some(cell)
            }
            found => found,
        }
    }

    /// The next cell on `field`.
    #[inline(never)]
    pub(crate) const fn next_on(&mut self, field: &FieldView) -> Option<FieldCell> {
        let Some(mut cell) = self.next() else {
            return None;
        };
        while cell.may_merge()
            && let mut ahead = *self
            && let Some(next) = ahead.next()
            && let Some(merged) = cell.merged(next, field)
        {
            (cell, *self) = (merged, ahead);
        }
        Some(cell)
    }

    /// How many digits the rest of the text takes on `field`.
    pub(crate) fn width_on(mut self, field: &FieldView) -> usize {
        core::iter::from_fn(|| self.next_on(field)).count()
    }
}

/// Whether it is a character of ASCII that is never a mark.
#[inline(always)]
const fn is_plain(byte: u8) -> bool {
    byte as i8 > b':' as i8 || byte < b':' && byte | 2 != b'.'
}

/// The first cell of a text that is not empty, and how many bytes it takes.
#[inline(never)]
const fn first_cell(text: &[u8]) -> (FieldCell, usize) {
    let (character, len) = match text {
        // The degree sign of `℃` or `℉` takes the first two bytes, and leaves the last for the letter.
        [0xE2, 0x84, last @ (0x83 | 0x89), ..] => {
            let sign = if *last == 0x83 { '℃' } else { '℉' };
            return (FieldCell(sign as u32 | FieldCell::MAY_MERGE), 2);
        }
        [0x83, ..] => ('C' as u32, 1),
        [0x89, ..] => ('F' as u32, 1),
        _ => character_at(text, 0),
    };
    let (next, end) = character_at(text, len);
    // Neither a mark nor a comma, which may turn out to be a point, has room for another mark.
    let flag = if mark(character) == 0 { mark(next) } else { 0 };
    let has_mark = flag & (FieldCell::POINT | FieldCell::COLON) != 0;
    (
        FieldCell(character | flag),
        if has_mark { end } else { len },
    )
}

/// The flag that the character with this code gives to the cell before it, if any.
#[inline(never)]
const fn mark(code: u32) -> u32 {
    // The full-width forms count too.
    let ascii = if code > 0xFF00 { code - 0xFEE0 } else { code };
    match ascii {
        0x80.. => 0,
        _ if ascii as u8 == b':' => FieldCell::COLON,
        _ if ascii as u8 == b',' => FieldCell::MAY_MERGE,
        _ if ascii as u8 == b'.' => FieldCell::POINT,
        _ => 0,
    }
}

/// The code of the character at `index` of some UTF-8, and where it ends. `str::chars` is not `const`.
#[inline(never)]
const fn character_at(text: &[u8], mut index: usize) -> (u32, usize) {
    if index >= text.len() {
        return (0, index);
    }
    let (mut code, mut lead_bit) = (text[index] as u32, 0x40);
    index += 1;
    if code < 0x80 {
        return (code, index);
    }
    // Each further byte adds six bits, and takes one from the first byte.
    while index < text.len() && text[index] & 0xC0 == 0x80 {
        (code, index, lead_bit) = (
            code << 6 | text[index] as u32 & 0x3F,
            index + 1,
            lead_bit << 5,
        );
    }
    (code & (lead_bit - 1), index)
}
