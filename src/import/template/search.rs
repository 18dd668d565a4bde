//! Finds the places in a line that fit a template.

use std::{
    collections::{BTreeMap, BTreeSet},
    ops::Range,
};

use super::{Field, Piece, Template, is_in_word, label_length, number_at};

/// What the fields of a template stand for in one place.
#[derive(Debug, Default)]
pub(super) struct Found<'a> {
    pub(super) labels: Vec<&'a str>,
    pub(super) is_list: bool,
    pub(super) span: Range<usize>,
    pub(super) numbers: BTreeMap<Field, u32>,
}

/// From left to right. Where several templates fit, the first one is used.
pub(super) fn find_all<'a>(templates: &[Template], line: &'a str) -> Vec<Found<'a>> {
    let mut searches = Vec::from_iter(templates.iter().map(|template| Search {
        pieces: &template.pieces,
        line,
        tried: BTreeSet::new(),
    }));
    let (mut all, mut free) = (Vec::new(), 0);
    for (at, first) in line.char_indices() {
        if at < free || first.is_whitespace() || is_within(line, at, char::is_alphanumeric) {
            continue;
        }
        if let Some(mut found) = searches.iter_mut().find_map(|search| search.fit(0, at)) {
            searches.iter_mut().for_each(|search| search.tried.clear());
            (found.span.start, free) = (at, found.span.end);
            all.push(found);
        }
    }
    all
}

/// Whether the characters on both sides of `at` pass the test.
fn is_within(line: &str, at: usize, test: fn(char) -> bool) -> bool {
    line[..at].ends_with(test) && line[at..].starts_with(test)
}

struct Search<'t, 'a> {
    pieces: &'t [Piece],
    line: &'a str,
    /// The pieces of any length that were tried, each with its place. This keeps the search linear.
    tried: BTreeSet<(usize, usize)>,
}

impl<'a> Search<'_, 'a> {
    /// Fits the pieces from `index` on to the line from `at` on. The caller sets the start of the span.
    fn fit(&mut self, index: usize, at: usize) -> Option<Found<'a>> {
        let (line, next) = (self.line, self.pieces.get(index + 1));
        let rest = line[at..].trim_start();
        let start = line.len() - rest.len();
        let Some(piece) = self.pieces.get(index) else {
            return Some(Found {
                span: at..at,
                ..Found::default()
            });
        };
        match piece {
            Piece::Space if is_within(line, at, is_in_word) => None,
            Piece::Space => self.fit(index + 1, at),
            Piece::Text(text) => {
                let is_same = rest.get(..text.len())?.eq_ignore_ascii_case(text);
                is_same.then(|| self.fit(index + 1, start + text.len()))?
            }
            Piece::Skip => {
                for end in (at..=line.len()).filter(|&end| line.is_char_boundary(end)) {
                    if !self.tried.insert((index, end)) {
                        break;
                    }
                    let is_between_words = !is_within(line, end, char::is_alphabetic)
                        && !is_within(line, end, char::is_numeric);
                    if let Some(Some(fit)) = is_between_words.then(|| self.fit(index + 1, end)) {
                        return Some(fit);
                    }
                }
                None
            }
            Piece::Label | Piece::Labels if !self.tried.insert((index, start)) => None,
            Piece::Label | Piece::Labels => {
                let (separator, longest) = match piece {
                    Piece::Labels => list_at(rest),
                    _ => (None, label_length(rest)),
                };
                let may_end = |&end: &usize| {
                    line.is_char_boundary(end)
                        && (matches!(next, Some(Piece::Text(_)))
                            || !is_within(line, end, is_in_word))
                };
                let mut ends = (start + 1..=start + longest).rev().filter(may_end);
                let (end, mut found) =
                    ends.find_map(|end| Some((end, self.fit(index + 1, end)?)))?;
                found.is_list |= *piece == Piece::Labels || !found.labels.is_empty();
                let labels = line[start..end]
                    .split(|c| Some(c) == separator || separator == Some(' ') && c == '\t');
                let labels = labels.filter(|label| separator != Some(' ') || !label.is_empty());
                found.labels.splice(..0, labels.map(str::trim));
                Some(found)
            }
            Piece::Number(field) | Piece::Packed(field, ..) => {
                let (value, length) = match (field, next) {
                    // As in `SEG{com}{seg}`.
                    (_, Some(Piece::Number(_))) => number_at(rest.get(..1)?),
                    (Field::Mask, _) => mask_at(rest),
                    _ => number_at(rest),
                }?;
                let mut found = self.fit(index + 1, start + length)?;
                if let Piece::Packed(high, by, low) = *piece {
                    (found.numbers).extend([(high, value / by), (low, value % by)]);
                } else {
                    found.numbers.insert(*field, value);
                }
                Some(found)
            }
        }
    }
}

/// The separator and the length of the list that `text` starts with. A list has one kind of
/// separator, so it ends at any other.
fn list_at(text: &str) -> (Option<char>, usize) {
    const MOST_LABELS: usize = 128;
    let after_label = |at: usize| {
        let rest = text[at..].trim_start().trim_start_matches(['"', '\'']);
        let length = rest[..label_length(rest)]
            .split('/')
            .next()
            .map_or(0, str::len);
        let is_quoted = text[..text.len() - rest.len()].ends_with(['"', '\'']);
        text.len()
            - rest[length..]
                .trim_start_matches(|c| is_quoted && "\"'".contains(c))
                .len()
    };
    let sign_at = |at: usize| {
        let rest = text[at..].trim_start();
        let is_comment =
            rest.starts_with("/*") || text[at..].starts_with([' ', '\t']) && rest.starts_with("//");
        match rest.chars().next().filter(|_| !is_comment)? {
            sign @ ('/' | ',' | ';' | '|') => Some((sign, text.len() - rest.len() + 1)),
            _ => Some((' ', at)),
        }
    };
    let mut end = after_label(0);
    let separator = sign_at(end).map(|(sign, _)| sign).filter(|_| end > 0);
    for _ in 0..MOST_LABELS {
        match sign_at(end).filter(|&(sign, _)| Some(sign) == separator) {
            Some((_, next)) => end = after_label(next),
            None => break,
        }
    }
    (separator, end)
}

/// A mask and its length. It is a number, or written like `1 << 3`, `BIT3` or `_BV(3)`.
fn mask_at(text: &str) -> Option<(u32, usize)> {
    let inner = text.trim_start_matches(['(', ' ']);
    let shifted = || {
        let (1, length) = number_at(inner)? else {
            return None;
        };
        inner[length..].trim_start().strip_prefix("<<")
    };
    let named = ["BIT", "_BV"]
        .iter()
        .find_map(|name| inner.strip_prefix(name));
    let bit = named
        .or_else(shifted)
        .map(|bit| bit.trim_start_matches(['(', ' ', '_']));
    let (value, length) = number_at(bit.unwrap_or(inner))?;
    let mut rest = &bit.unwrap_or(inner)[length..];
    for _ in text[..text.len() - rest.len()].matches('(') {
        rest = rest.trim_start().strip_prefix(')').unwrap_or(rest);
    }
    let mask = bit.map_or(Some(value), |_| 1_u32.checked_shl(value))?;
    Some((mask, text.len() - rest.len()))
}
