//! Finds the numbers in a text.
//!
//! A number is its figures with its signs, points, colons and exponent. The rules are written as
//! code, and the compiler turns them into tables, which are smaller and quicker.

use super::Item;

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
    /// Like `None`, for a character that is not printable ASCII.
    Foreign,
}

impl Role {
    const fn of_ascii(character: u8) -> Self {
        match character {
            b'0'..=b'9' => Self::Figure,
            b'-' | b'+' | b'<' | b'>' => Self::Sign,
            b' ' | b'=' => Self::Filler,
            b'.' | b',' => Self::Point,
            b':' => Self::Colon,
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

/// The roles of the printable characters of ASCII that come before the letters.
const ROLES: [Role; 32] = {
    let (mut roles, mut index) = ([Role::None; _], 0);
    while index < roles.len() {
        roles[index] = Role::of_ascii(b' ' + index as u8);
        index += 1;
    }
    roles
};

/// The next watch for every role and progress.
const STEPS: [[NumberWatch; 8]; 8] = {
    use {Progress as P, Role::*};
    let roles = [None, Figure, Sign, Filler, Exponent, Point, Colon, Foreign];
    let progresses = [P::Outside, P::Points, P::Sign, P::Figures, P::Exponent];
    let (mut steps, mut index) = ([[NumberWatch::START; _]; _], 0);
    while index < roles.len() * progresses.len() {
        let (role, before) = (roles[index % roles.len()], progresses[index / roles.len()]);
        let (progress, continues) = role.after(before);
        let is_special = matches!(role, Point | Colon | Foreign);
        steps[before as usize][role as usize] = NumberWatch(
            (progress as u8) << NumberWatch::PROGRESS_SHIFT
                | (is_special as u8 * NumberWatch::IS_SPECIAL)
                | (matches!(role, Figure) as u8 * NumberWatch::IS_FIGURE)
                | continues as u8,
        );
        index += 1;
    }
    steps
};

/// What is known after some characters of a text: its progress, and three flags for the last of them.
#[derive(Clone, Copy)]
pub(super) struct NumberWatch(u8);

impl NumberWatch {
    const IS_FIGURE: u8 = 2;
    const IS_SPECIAL: u8 = 4;
    const PROGRESS_SHIFT: u8 = 3;

    pub(super) const START: Self = Self(0);

    /// Whether the last character continues the number of the one before it.
    pub(super) const fn continues(self) -> bool {
        self.0 & 1 != 0
    }

    pub(super) const fn is_at_figure(self) -> bool {
        self.0 & Self::IS_FIGURE != 0
    }

    /// Whether it is outside any number, and stays so after this byte of UTF-8.
    pub(super) const fn ignores(self, byte: u8) -> bool {
        self.0 == Self::START.0 && byte as i8 >= b'@' as i8
    }

    /// Whether neither watch's last character is a mark, a comma or beyond ASCII.
    pub(super) const fn are_plain(self, other: Self) -> bool {
        (self.0 | other.0) & Self::IS_SPECIAL == 0
    }

    /// The watch after one byte of UTF-8. It is right only if the result is plain.
    #[inline]
    pub(super) const fn after_byte(self, byte: u8) -> Self {
        let index = (byte as usize).wrapping_sub(b' ' as usize);
        self.after_role(match byte {
            _ if index < ROLES.len() => ROLES[index],
            b'e' | b'E' => Role::Exponent,
            ..0x80 => Role::None,
            _ => Role::Foreign,
        })
    }

    const fn after_role(self, role: Role) -> Self {
        STEPS[(self.0 >> Self::PROGRESS_SHIFT) as usize % 8][role as usize]
    }

    /// The watch after any item.
    #[inline(never)]
    pub(super) const fn after(self, item: Item) -> Self {
        let watch = self.after_byte(match Item(item.0 & !Item::IS_CUT).usual().0 {
            code @ ..0x80 => code as u8,
            code if code == '±' as u32 || code == '≤' as u32 || code == '≥' as u32 => b'+',
            _ => u8::MAX,
        });
        if item.0 < 0x80 {
            watch
        } else {
            Self(watch.0 | Self::IS_SPECIAL)
        }
    }
}
