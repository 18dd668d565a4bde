//! Reads a font file at compile time.

use super::glyph::Glyph;
use crate::message::Message;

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
    let (mut lines, mut count) = (Lines::new(text), 0);
    while let Some((character, _)) = lines.next() {
        count += ascii_index(character as u32).is_none() as usize;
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
        while !self.rest.is_empty() {
            let mut end = 0;
            while end < self.rest.len() && self.rest[end] != b'\n' {
                end += 1;
            }
            let (line, [_, rest @ ..] | rest) = self.rest.split_at(end);
            self.rest = rest;
            self.number += 1;
            match split_word(line) {
                ([] | [b'/', b'/', ..], _) => {}
                (character, segments) => {
                    return Some((self.character(character), self.glyph(segments)));
                }
            }
        }
        None
    }

    const fn character(&self, word: &[u8]) -> char {
        let (mut code, mut tail) = match word {
            [b'.' | b':'] => self.fail("`.` and `:` light the marks, and take no shape"),
            [only] => return *only as char,
            [lead, tail @ ..] if lead.leading_ones() as usize == word.len() => {
                (*lead as u32 & 0x7F >> word.len(), tail)
            }
            _ => self.fail("start with one character, then a space, then its segments"),
        };
        while let [byte, rest @ ..] = tail {
            code = code << 6 | *byte as u32 & 0x3F;
            tail = rest;
        }
        char::from_u32(code).expect("the text is UTF-8")
    }

    const fn glyph(&self, mut names: &[u8]) -> Glyph {
        let mut glyph = Glyph::BLANK;
        while let (name @ [_, ..], rest) = split_word(names) {
            match Glyph::named(name) {
                Some(segment) if Glyph::STROKES.contains(segment) => glyph = glyph.union(segment),
                _ => self.fail("segments are A to M, A1, A2, D1, D2, G1 and G2, between spaces"),
            }
            names = rest;
        }
        if glyph.bits() == 0 {
            self.fail("name at least one segment after the character");
        }
        glyph
    }

    const fn fail(&self, cause: &str) -> ! {
        Message::new("font line ")
            .number(self.number)
            .text(": ")
            .text(cause)
            .fail()
    }
}

/// The first word and what follows it.
const fn split_word(text: &[u8]) -> (&[u8], &[u8]) {
    let text = text.trim_ascii_start();
    let mut end = 0;
    while end < text.len() && !text[end].is_ascii_whitespace() {
        end += 1;
    }
    text.split_at(end)
}
