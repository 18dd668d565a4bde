//! Finds the numbers among cells.
//!
//! A number is its figures with its signs, points, colons and exponent.

use super::FieldCell;

/// How much of a number has been read.
#[derive(Clone, Copy)]
enum Progress {
    Outside,
    /// Only points, as in `.5`.
    Points,
    /// A sign, which spaces and more signs may follow, as in `<= -5`.
    Sign,
    Figures,
    /// An `e` after figures, which a sign may follow.
    Exponent,
}

/// What a character can be in a number.
#[derive(Clone, Copy)]
enum Role {
    None,
    Figure,
    Sign,
    Filler,
    Exponent,
    Point,
    Colon,
}

impl Role {
    const fn of(character: char) -> Self {
        match character {
            ' '..'@' => ROLES[character as usize - ' ' as usize],
            'e' | 'E' => Self::Exponent,
            '±' | '≤' | '≥' => Self::Sign,
            _ => Self::None,
        }
    }

    /// The progress after this role, and whether that is still the same number.
    const fn after(self, before: Progress) -> (Progress, bool) {
        use Progress::*;
        match (self, before) {
            (Self::Figure, Outside) => (Figures, false),
            (Self::Figure, _) | (Self::Sign, Exponent) | (Self::Colon, Figures | Exponent) => {
                (Figures, true)
            }
            (Self::Sign | Self::Filler, Sign) => (Sign, true),
            (Self::Sign, _) => (Sign, false),
            (Self::Exponent, Figures | Exponent) => (Exponent, true),
            (Self::Point, Outside) => (Points, false),
            (Self::Point, _) => (before, true),
            _ => (Outside, false),
        }
    }
}

/// The roles of the characters from the space on. Tables take less flash than branches.
const ROLES: [Role; 32] = {
    let (mut roles, mut index) = ([Role::None; 32], 0);
    while index < roles.len() {
        roles[index] = match index as u8 + b' ' {
            b'0'..=b'9' => Role::Figure,
            b'-' | b'+' | b'<' | b'>' => Role::Sign,
            b' ' | b'=' => Role::Filler,
            b'.' | b',' => Role::Point,
            b':' => Role::Colon,
            _ => Role::None,
        };
        index += 1;
    }
    roles
};

/// [`Role::after`] for every role and progress.
const STEPS: [[(Progress, bool); 5]; 7] = {
    use {Progress::*, Role as R};
    let roles = [
        R::None,
        R::Figure,
        R::Sign,
        R::Filler,
        R::Exponent,
        R::Point,
        R::Colon,
    ];
    let (mut steps, mut index) = ([[(Outside, false); 5]; 7], 0);
    while index < 7 * 5 {
        let (role, before) = (
            roles[index / 5],
            [Outside, Points, Sign, Figures, Exponent][index % 5],
        );
        steps[role as usize][before as usize] = role.after(before);
        index += 1;
    }
    steps
};

/// Follows the numbers in a text, one cell at a time.
#[derive(Clone, Copy)]
pub(crate) struct NumberWatch(Progress);

impl NumberWatch {
    pub(crate) const START: Self = Self(Progress::Outside);

    /// Takes the next cell, and returns whether it continues the number of the cell before it.
    #[inline(always)]
    pub(crate) const fn push(&mut self, cell: FieldCell) -> bool {
        // A letter outside a number changes nothing.
        if matches!(self.0, Progress::Outside) && matches!(cell.code(), 0x40..0x80) {
            return false;
        }
        let (progress, continues) = step(self.0, cell);
        self.0 = progress;
        continues
    }
}

#[inline(never)]
const fn step(before: Progress, cell: FieldCell) -> (Progress, bool) {
    let (progress, continues) = STEPS[Role::of(cell.usual_character()) as usize][before as usize];
    let mark = match cell.has(FieldCell::COLON) {
        true => Role::Colon,
        false if cell.has(FieldCell::POINT) => Role::Point,
        false => return (progress, continues),
    };
    (STEPS[mark as usize][progress as usize].0, continues)
}
