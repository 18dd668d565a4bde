//! Which digit each character of a text goes to.

use embedded_graphics::text::Alignment;

/// Counts the digits that a text takes, a character at a time.
#[derive(Clone, Copy, Default)]
pub(super) struct Cursor {
    pub(super) digits: usize,
    /// The last digit has no mark yet.
    has_room_for_mark: bool,
}

impl Cursor {
    /// The digit for `character`. A mark joins the digit before it, or else takes a blank one.
    pub(super) fn advance(&mut self, character: char) -> usize {
        let is_mark = matches!(character, '.' | ':');
        if !(is_mark && self.has_room_for_mark) {
            self.digits = self.digits.saturating_add(1);
        }
        self.has_room_for_mark = !is_mark;
        self.digits - 1
    }
}

/// How many digits `text` takes.
pub(super) fn width(text: &str) -> usize {
    let mut cursor = Cursor::default();
    for character in text.chars() {
        cursor.advance(character);
    }
    cursor.digits
}

/// How many of the `spare` digits go to the left.
pub(super) fn indent(alignment: Alignment, spare: usize) -> usize {
    match alignment {
        Alignment::Left => 0,
        Alignment::Center => spare / 2,
        Alignment::Right => spare,
    }
}
