//! Reads a font file at compile time.
//!
//! Every build runs this on the bundled fonts, and the compiler is slow at calls. So the loops over
//! bytes make none.

use super::glyph::Glyph;
use crate::message::Message;

/// White space within a line.
macro_rules! space {
    () => {
        b' ' | b'\t' | b'\r' | b'\x0C'
    };
}

pub(super) const ASCII_LEN: usize = 94;

/// The place in the ASCII table of the character with this code, if it has one.
pub(crate) const fn ascii_index(code: u32) -> Option<usize> {
    match code {
        0x21..=0x7E => Some(code as usize - 0x21),
        _ => None,
    }
}

/// The tables of a font with `OTHERS` characters beyond ASCII.
#[derive(Debug)]
pub struct ParsedFont<const OTHERS: usize> {
    /// Masks for `!` to `~`.
    pub ascii: [u16; ASCII_LEN],
    /// The other characters.
    pub others: [(char, Glyph); OTHERS],
}

impl<const OTHERS: usize> ParsedFont<OTHERS> {
    /// Parses `text`, or stops the compilation.
    pub const fn new(text: &str) -> Self {
        let mut font = Self {
            ascii: [0; ASCII_LEN],
            others: [('\0', Glyph::BLANK); OTHERS],
        };
        let (mut lines, mut others) = (Lines::new(text), 0);
        while let Some((character, glyph)) = lines.next() {
            let repeated = if let Some(index) = ascii_index(character as u32) {
                core::mem::replace(&mut font.ascii[index], glyph.bits() as u16) != 0
            } else {
                let mut earlier = 0;
                while earlier < others && font.others[earlier].0 != character {
                    earlier += 1;
                }
                font.others[others] = (character, glyph);
                others += 1;
                earlier + 1 < others
            };
            if repeated {
                lines.fail("this character has a shape already; remove one of its lines");
            }
        }
        font
    }
}

/// How many characters of a font file lie beyond printable ASCII.
pub const fn count_beyond_ascii(text: &str) -> usize {
    let (mut rest, mut count, mut is_line_start) = (Lines::new(text).rest, 0, true);
    while let [byte, after @ ..] = rest {
        match *byte {
            b'\n' => is_line_start = true,
            space!() => {}
            b'!'..=b'~' => is_line_start = false,
            _ => (count, is_line_start) = (count + is_line_start as usize, false),
        }
        rest = after;
    }
    count
}

struct Lines<'a> {
    rest: &'a [u8],
    number: usize,
}

impl<'a> Lines<'a> {
    const fn new(text: &'a str) -> Self {
        let ([0xEF, 0xBB, 0xBF, rest @ ..] | rest) = text.as_bytes();
        Self { rest, number: 0 }
    }

    const fn next(&mut self) -> Option<(char, Glyph)> {
        while let [_, ..] = self.rest {
            self.number += 1;
            while let [space!(), rest @ ..] = self.rest {
                self.rest = rest;
            }
            let shape = match self.rest {
                [] | [b'\n', ..] | [b'/', b'/', ..] => None,
                _ => Some((self.character(), self.glyph())),
            };
            while let [byte, rest @ ..] = self.rest {
                self.rest = rest;
                if *byte == b'\n' {
                    break;
                }
            }
            if let Some(shape) = shape {
                return Some(shape);
            }
        }
        None
    }

    const fn character(&mut self) -> char {
        let code = take_utf8(&mut self.rest);
        match (char::from_u32(code), self.rest) {
            (Some('.' | ':'), [] | [space!() | b'\n', ..]) => {
                self.fail("`.` and `:` light the marks, and take no shape")
            }
            (Some(character), [] | [space!() | b'\n', ..]) => character,
            _ => self.fail("start with one character, then a space, then its segments"),
        }
    }

    /// Reads up to the end of the line.
    const fn glyph(&mut self) -> Glyph {
        let mut bits = 0;
        loop {
            let (segment, rest) = match self.rest {
                [] | [b'\n', ..] => break,
                [space!(), rest @ ..] => (Some(Glyph::BLANK), rest),
                [letter, half @ (b'1' | b'2'), rest @ ..] => {
                    (Glyph::stroke_named(*letter, *half), rest)
                }
                [letter, rest @ ..] => (Glyph::stroke_named(*letter, 0), rest),
            };
            match (segment, rest) {
                (Some(Glyph::BLANK), _) => {}
                (Some(segment), [] | [space!() | b'\n', ..]) => bits |= segment.0,
                _ => self.fail("segments are A to M, A1, A2, D1, D2, G1 and G2, between spaces"),
            }
            self.rest = rest;
        }
        if bits == 0 {
            self.fail("name at least one segment after the character");
        }
        Glyph(bits)
    }

    const fn fail(&self, cause: &str) -> ! {
        Message::new("font line ")
            .number(self.number)
            .text(": ")
            .text(cause)
            .fail()
    }
}

/// The highest code that UTF-8 can spell, which no character has.
pub(crate) const NO_CHARACTER: u32 = (1 << 21) - 1;

/// Takes the first character of some UTF-8 and returns its code, or zero at the end. The last byte
/// of a character gives [`NO_CHARACTER`] when it is alone. `str::chars` is not `const`.
#[inline(never)]
pub(crate) const fn take_utf8(text: &mut &[u8]) -> u32 {
    let [first, rest @ ..] = *text else {
        return 0;
    };
    let (mut code, mut limit) = (*first as u32, 0x40);
    *text = rest;
    if code < 0x80 {
        return code;
    } else if code < 0xC0 {
        return NO_CHARACTER;
    }
    // Each further byte adds six bits, and takes one from the first byte.
    while let [byte @ 0x80..0xC0, after @ ..] = *text {
        (code, *text, limit) = (code << 6 | *byte as u32 & 0x3F, after, limit << 5);
    }
    code & (limit - 1)
}
