//! Splits a text into cells without knowing the field.
//!
//! Whether a comma takes a digit, and whether `℃` takes two, depends on the field's font. They get
//! the most that they can need, and the field closes the gap.

use super::{FieldCell, Item, NumberWatch};

/// The cells of a text, each of which knows whether its number continues beside it.
pub(crate) struct Cells<'a> {
    rest: core::slice::Iter<'a, u8>,
    /// It has seen the character of the next cell already.
    watch: NumberWatch,
    /// The bytes of the text, less those that have turned out to need no cell of their own.
    width: usize,
}

impl<'a> Cells<'a> {
    #[inline(always)]
    pub(crate) fn new(text: &'a str) -> Self {
        let first = text.bytes().next().unwrap_or(0);
        let watch = match first {
            ..0x80 => NumberWatch::START.after_byte(first),
            _ => NumberWatch::START.after(Item::take_from(&mut text.as_bytes())),
        };
        Self {
            rest: text.as_bytes().iter(),
            watch,
            width: text.len(),
        }
    }

    /// How many cells the whole text has.
    pub(crate) fn width(&mut self) -> usize {
        while self.rest.len() > 0 {
            self.take_any();
        }
        self.width
    }

    #[inline(never)]
    fn take_any(&mut self) -> FieldCell {
        let (joins_left, mut rest) = (self.watch.continues(), self.rest.as_slice());
        let item = match rest {
            [b'.' | b':', ..] => Item::FILLER,
            _ => Item::take_from(&mut rest),
        };
        let mut cell = FieldCell::new(item);
        if item.letter_after_degree_sign().is_some() {
            // Its last byte is left, to become the filler.
            rest = self.rest.as_slice().get(2..).unwrap_or_default();
        } else if let &[mark @ (b'.' | b':'), ref after @ ..] = rest {
            (cell, rest, self.watch) = (
                cell.with_mark(mark),
                after,
                self.watch.after(Item(mark.into())),
            );
        }
        (self.width, self.rest) = (self.width + 1 + rest.len() - self.rest.len(), rest.iter());
        self.watch = self.watch.after(Item::take_from(&mut rest));
        cell.joining(joins_left, self.watch.continues())
    }
}

impl Iterator for Cells<'_> {
    type Item = FieldCell;

    #[inline(always)]
    fn next(&mut self) -> Option<FieldCell> {
        let (mut rest, before) = (self.rest.clone(), self.watch);
        let byte = rest.next()?;
        let next = rest.clone().next().copied().unwrap_or(b'A');
        if before.ignores(next) {
            self.rest = rest;
            return Some(FieldCell::new(Item((*byte).into())));
        }
        let after = before.after_byte(next);
        if !before.are_plain(after) {
            return Some(self.take_any());
        }
        (self.rest, self.watch) = (rest, after);
        Some(FieldCell::new(Item((*byte).into())).joining(before.continues(), after.continues()))
    }
}
