//! Reads maps that are written as code, by a template such as `#define {label} SEG{seg} |= {mask}`.
//!
//! The user gives templates with `--line`. `draft` makes them from the lines themselves. Of those,
//! `guess` uses the ones that the lines settle, and prints the others for the user to check.

mod draft;
pub(super) mod guess;
pub(super) mod map;
mod search;

use std::{fmt, iter};

use crate::file::problem::quoted;

/// What a number in a line is.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Field {
    Seg,
    Address,
    Pin,
    /// A SEG or a pin. Nothing says which.
    Unnamed,
    Com,
    Mask,
    Bit,
    Digit,
    /// It does not matter.
    Number,
}

impl Field {
    /// The fields that tell the pin, the best first.
    const PLACES: [Self; 4] = [Self::Seg, Self::Address, Self::Pin, Self::Unnamed];
    const OTHERS: [Self; 5] = [Self::Com, Self::Mask, Self::Bit, Self::Digit, Self::Number];

    fn name(self) -> String {
        format!("{self:?}").to_lowercase()
    }

    fn named(name: &str) -> Option<Self> {
        let mut all = Self::PLACES.into_iter().chain(Self::OTHERS);
        all.find(|field| field.name() == name.trim())
    }
}

#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
enum Piece {
    /// A word or a sign. Spaces may stand before any piece.
    Text(String),
    /// The end of a word.
    Space,
    Skip,
    Label,
    Labels,
    Number(Field),
    /// One number that is the first field times the factor, plus the second field. A factor of 0
    /// is left for the user to fill in.
    Packed(Field, u32, Field),
}

impl Piece {
    fn is_label(&self) -> bool {
        matches!(self, Self::Label | Self::Labels)
    }

    fn is_number(&self) -> bool {
        matches!(self, Self::Number(_))
    }

    /// Whether it is a field that is not skipped.
    fn is_used(&self) -> bool {
        !matches!(
            self,
            Self::Text(_) | Self::Space | Self::Skip | Self::Number(Field::Number)
        )
    }

    fn is_word(&self) -> bool {
        matches!(self, Self::Text(text) if text.starts_with(is_in_word))
    }
}

#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Template {
    pieces: Vec<Piece>,
}

impl Template {
    /// The search calls itself for each piece.
    const MOST_PIECES: usize = 200;

    /// The error says what is wrong with the template.
    pub(super) fn parse(text: &str) -> Result<Self, String> {
        // A number field reads the `0x` itself.
        let text = text.trim().replace("0x{", "{").replace("0b{", "{");
        let (mut pieces, mut read) = (Vec::new(), 0);
        for (at, _) in text.match_indices('{') {
            if let Some(name) = field_at(&text[at..]) {
                pieces.extend(literal(&text[read..at]).chain([field(name)?]));
                read = at + name.len() + 2;
            }
        }
        pieces.extend(literal(&text[read..]));
        match pieces.iter().any(Piece::is_used) {
            false => Err(
                "has no field; put `{label}`, `{seg}` and `{com}` where the line has those".into(),
            ),
            true if pieces.len() > Self::MOST_PIECES => {
                Err("is too long; skip text with `{_}`".into())
            }
            true => Ok(Self { pieces }),
        }
    }
}

impl fmt::Display for Template {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.pieces.iter().try_for_each(|piece| match piece {
            Piece::Text(text) if !text.contains(char::is_control) => f.write_str(text),
            Piece::Text(_) | Piece::Skip => f.write_str("{_}"),
            Piece::Space => f.write_str(" "),
            Piece::Label => f.write_str("{label}"),
            Piece::Labels => f.write_str("{labels}"),
            Piece::Number(field) => write!(f, "{{{}}}", field.name()),
            Piece::Packed(high, 0, low) => write!(f, "{{{}*N+{}}}", high.name(), low.name()),
            Piece::Packed(high, by, low) => write!(f, "{{{}*{by}+{}}}", high.name(), low.name()),
        })
    }
}

/// The words, signs and spaces of a text.
fn literal(mut text: &str) -> impl Iterator<Item = Piece> {
    iter::from_fn(move || {
        let first = text.chars().next()?;
        let rest = match first {
            _ if first.is_whitespace() => text.trim_start(),
            _ if is_in_word(first) => text.trim_start_matches(is_in_word),
            _ => &text[first.len_utf8()..],
        };
        let own = text[..text.len() - rest.len()].trim();
        text = rest;
        Some(if own.is_empty() {
            Piece::Space
        } else {
            Piece::Text(own.into())
        })
    })
}

/// What is between the braces, if `text` starts with a field. Other braces are a part of the line.
fn field_at(text: &str) -> Option<&str> {
    let (name, _) = text.strip_prefix('{')?.split_once('}')?;
    let is_name = name
        .chars()
        .all(|c| c.is_ascii_alphanumeric() || "_*+. ".contains(c));
    (is_name && !name.starts_with(|c: char| c == ' ' || c.is_ascii_digit())).then_some(name)
}

fn field(name: &str) -> Result<Piece, String> {
    let packed = || {
        let (high, rest) = name.split_once('*')?;
        let (factor, low) = rest.split_once('+')?;
        let factor = factor.trim().parse().ok().filter(|&factor| factor > 0)?;
        Some(Piece::Packed(
            Field::named(high)?,
            factor,
            Field::named(low)?,
        ))
    };
    let piece = match name {
        "_" => Some(Piece::Skip),
        "label" => Some(Piece::Label),
        "labels" => Some(Piece::Labels),
        _ => Field::named(name).map(Piece::Number).or_else(packed),
    };
    piece.ok_or_else(|| match name.contains('*') && name.contains('+') {
        true => format!("has {}; write two fields and a number, such as `{{com*40+seg}}` if the number goes up by 40 for each COM, or `{{seg*4+com}}` if it goes up by 4 for each SEG", quoted(name)),
        false => format!("has no field called {}; the fields are `{{label}}`, `{{labels}}`, `{{seg}}`, `{{pin}}`, `{{address}}`, `{{com}}`, `{{mask}}`, `{{bit}}` and `{{digit}}`, and `{{number}}` and `{{_}}` skip a number and any text", quoted(name)),
    })
}

pub(super) fn is_in_word(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}

pub(super) fn is_between_labels(character: char) -> bool {
    let is_box_drawing = ('\u{2500}'..='\u{257F}').contains(&character);
    character.is_whitespace() || ",;|(){}[]\"'`=*&<>\\".contains(character) || is_box_drawing
}

/// The length of the label that `text` starts with. It may be several with `/` between them.
fn label_length(text: &str) -> usize {
    let ends_label = |&(at, character): &(usize, char)| {
        is_between_labels(character)
            || character == '/' && (at == 0 || text[at + 1..].starts_with(['/', '*']))
            || at > 256
    };
    (text.char_indices().find(ends_label)).map_or(text.len(), |(at, _)| at)
}

/// The number that `text` starts with, as code writes it, and its length: `12`, `0x0C`, `0b1100`,
/// `0CH` or `12U`.
fn number_at(text: &str) -> Option<(u32, usize)> {
    let read = |(prefix, radix, suffix): (&str, u32, &str)| {
        let has = |at: usize, part: &str| {
            (text.get(at..at + part.len())).is_some_and(|own| own.eq_ignore_ascii_case(part))
        };
        let figures = text.get(prefix.len()..).filter(|_| has(0, prefix))?;
        let count = figures
            .chars()
            .take(40)
            .take_while(|c| c.is_digit(radix))
            .count();
        let end = prefix.len() + count;
        let value = u32::from_str_radix(&figures[..count], radix).ok();
        Some((value.filter(|_| has(end, suffix))?, end + suffix.len()))
    };
    let forms = [("0x", 16, ""), ("0b", 2, ""), ("", 16, "H"), ("", 10, "")];
    let starts_with_figure = text.starts_with(|c: char| c.is_ascii_digit());
    let (value, end) = forms
        .into_iter()
        .filter(|_| starts_with_figure)
        .find_map(read)?;
    let after_type = text[end..].trim_start_matches(['u', 'U', 'l', 'L']);
    match after_type.starts_with(is_in_word) {
        true => Some((value, end)),
        false => Some((value, text.len() - after_type.len())),
    }
}
