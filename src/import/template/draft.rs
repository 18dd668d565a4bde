//! Makes a template of each line that has a label. A number gets the field that its line names.

use std::collections::{BTreeMap, BTreeSet};

use super::{Field, Piece, is_in_word, label_length, literal, map::run_together, number_at};
use crate::import::{
    count::most_common,
    digits::Digits,
    edge::{self, Kind, Title},
    label::{self, MarkForm},
    source::Line,
};

/// What may stand between the 1 and the `<<` of a mask.
const SHIFT_GAP: [char; 5] = [' ', 'u', 'U', 'l', 'L'];

/// A template for one label or list of a line, or for the heading that the line starts with.
#[derive(Debug, Clone)]
pub(super) struct Draft {
    pub(super) line: usize,
    /// Each with the value that the line has there, if it is a number.
    pub(super) pieces: Vec<(Piece, u32)>,
    /// Only its place in the line suggests that its label is one.
    pub(super) is_icon: bool,
}

impl Draft {
    pub(super) fn has(&self, fields: &[Field]) -> bool {
        let mut numbers = fields.iter().copied().map(Piece::Number);
        numbers.any(|number| self.has_piece(number))
    }

    pub(super) fn has_piece(&self, piece: Piece) -> bool {
        self.pieces.iter().any(|(own, _)| *own == piece)
    }
}

/// Whatever could be a label, and the place in its line where it starts.
type Word<'a> = (usize, &'a str);

/// The part of each word that is a label.
type Labels<'a> = BTreeMap<&'a str, &'a str>;

/// `icons` are words that count as labels, besides segments, points and colons.
pub(super) fn all(lines: &[Line], icons: &BTreeSet<&str>) -> Vec<Draft> {
    const LONGEST_LINE: usize = 4096;
    let lines = lines.iter().filter(|line| line.text.len() <= LONGEST_LINE);
    let lines = Vec::from_iter(lines.map(|line| (line, words(&line.text))));
    let labels = labels(lines.iter().flat_map(|line| &line.1), icons);
    let position = |words: &[Word<'_>]| words.iter().position(|word| labels.contains_key(word.1));
    let Some(usual) = most_common(lines.iter().filter_map(|(_, words)| position(words))) else {
        return Vec::new();
    };

    let (mut drafts, mut header) = (Vec::new(), Vec::new());
    for (line, words) in &lines {
        let (is_icon, mut icon) = (position(words).is_none(), Labels::new());
        if is_icon {
            header = titles(words).unwrap_or(header);
            icon.extend(words.get(usual).map(|&(_, word)| (word, word)));
        }
        let titles = Some(&header[..]).filter(|header| header.len() == words.len());
        let labels = if is_icon { &icon } else { &labels };
        let pieces = pieces(&line.text, words, labels, titles.unwrap_or_default());
        let line = line.number;
        drafts.extend(clauses(&pieces).map(|pieces| Draft {
            line,
            pieces,
            is_icon,
        }));
    }
    drafts
}

fn words(line: &str) -> Vec<Word<'_>> {
    let (mut words, mut free) = (Vec::new(), 0);
    for (at, _) in line.char_indices() {
        if at >= free {
            free = at + label_length(&line[at..]);
            words.push((at, &line[at..free]));
        }
    }
    words.retain(|(_, word)| word.contains(|c: char| !c.is_ascii_punctuation()));
    words
}

fn labels<'a>(words: impl Iterator<Item = &'a Word<'a>>, icons: &BTreeSet<&str>) -> Labels<'a> {
    // The label may be all of a word, or `1A` of `_1A_V2` or of `1A:`.
    let cores = |word: &'a str| {
        let cuts = word.rmatch_indices(['_', ':']).take(3);
        let cuts = cuts.map(move |(at, _)| word[..at].trim_start_matches('_'));
        [word].into_iter().chain(cuts)
    };
    let words = BTreeSet::from_iter(words.map(|word| word.1));
    let digits = Digits::among(words.iter().copied().flat_map(cores));
    let is_label = |text: &&str| {
        let form = label::mark(text).map(|mark| mark.form);
        let is_mark = matches!(form, Some(MarkForm::OfDigit | MarkForm::Counted));
        is_mark && !text.contains([':', '.'])
            || icons.contains(text)
            || !digits.in_cell(text).is_empty()
            || run_together(text).is_some()
    };
    let label = |word| Some((word, cores(word).find(is_label)?));
    words.into_iter().filter_map(label).collect()
}

/// The field for each word of a header such as `Name SEG COM`.
fn titles(words: &[Word<'_>]) -> Option<Vec<Field>> {
    let is_one_title = |one: &Word<'_>, next: &Word<'_>| {
        let ends_title = ["pin", "no", "no."].contains(&&*next.1.to_lowercase());
        ends_title && next.0 == one.0 + one.1.len() + 1 && Title::is_title_word(one.1)
    };
    let field = |words: &[Word<'_>]| match Title::of(words[0].1) {
        title if title.names_com => Field::Com,
        title if title.names_seg => Field::Seg,
        title if title.names_address => Field::Address,
        title if title.names_pin || words.len() > 1 => Field::Pin,
        _ => Field::Number,
    };
    let is_header = words.iter().any(|word| edge::is_bare_com(word.1))
        && words.iter().all(|word| edge::numbers(word.1).is_empty());
    is_header.then(|| words.chunk_by(is_one_title).map(field).collect())
}

fn pieces(
    line: &str,
    words: &[Word<'_>],
    labels: &Labels<'_>,
    titles: &[Field],
) -> Vec<(Piece, u32)> {
    let (mut pieces, mut read) = (Vec::new(), 0);
    for (index, &(start, word)) in words.iter().enumerate() {
        let mut at = start.max(read);
        let list_end = (at == start).then(|| list_end(line, &words[index..], labels));
        while at < start + word.len() {
            let before = &line[read..at];
            let (piece, value, end) = match (list_end.flatten(), labels.get(word)) {
                (Some(end), _) => (Piece::Labels, 0, end),
                (_, Some(core)) if read <= start && line[at..].starts_with(core) => {
                    let is_list = core.contains('/') || run_together(core).is_some();
                    let piece = if is_list { Piece::Labels } else { Piece::Label };
                    (piece, 0, at + core.len())
                }
                (_, None)
                    if let Some((value, length)) = number_at(&line[at..])
                        && !is_shifted_one(line, at) =>
                {
                    let title = titles.get(index).copied().filter(|_| length == word.len());
                    let field = title.unwrap_or(named(before, &line[at + length..]));
                    (Piece::Number(field), value, at + length)
                }
                _ => {
                    at = line.ceil_char_boundary(at + 1);
                    continue;
                }
            };
            pieces.extend(literal(before).map(|piece| (piece, 0)));
            pieces.push((piece, value));
            (read, at) = (end, end);
        }
    }
    pieces.extend(literal(&line[read..]).map(|piece| (piece, 0)));
    pieces
}

/// The end of the list that `words` start with: names with the same sign between them, of which
/// two are labels, as in `T1, 1A, 1B`.
fn list_end(line: &str, words: &[Word<'_>], labels: &Labels<'_>) -> Option<usize> {
    let end = |(start, word): Word<'_>| start + word.len();
    let sign = |pair: &[Word<'_>]| line[end(pair[0])..pair[1].0].trim_matches([' ', '\t', '"']);
    let is_label = |word: &&Word<'_>| labels.contains_key(word.1);
    let is_name = |word: &&Word<'_>| {
        let is_number = || edge::numbers(word.1).iter().any(|own| own.0 != Kind::Port);
        !word.1.contains(['/', ':', '#'])
            && (is_label(word) || !is_number() && edge::com(word.1).is_none())
    };
    let first = words
        .get(..2)
        .map(sign)
        .filter(|sign| ["", ",", "|", "/"].contains(sign))?;
    let count = words
        .windows(2)
        .take(64)
        .take_while(|pair| sign(pair) == first)
        .count();
    let words = Some(&words[..=count]).filter(|words| words.iter().filter(is_label).count() > 1)?;
    let list = words.iter().take_while(is_name);
    list.clone()
        .filter(is_label)
        .nth(1)
        .and(list.last().copied().map(end))
}

/// Whether the number at `at` is the 1 of a mask such as `1 << 3`.
fn is_shifted_one(line: &str, at: usize) -> bool {
    let after = line[at..].strip_prefix('1').unwrap_or("");
    let is_shifted = after.trim_start_matches(SHIFT_GAP).starts_with("<<");
    is_shifted && !line[..at].ends_with(is_in_word)
}

/// What the text before a number calls it.
fn named(before: &str, after: &str) -> Field {
    if let Some(shifted) = before.trim_end().strip_suffix("<<") {
        let name = shifted.trim_end_matches(SHIFT_GAP).strip_suffix('1');
        let field = name.map(|name| named(name, ""));
        return field
            .filter(|field| [Field::Com, Field::Seg].contains(field))
            .unwrap_or(Field::Bit);
    }
    let joined = before.trim_end_matches([' ', '\t', '_', '=', ':', '[', '(', '.', '#', '"']);
    let word = joined
        .rsplit(|c: char| !c.is_alphabetic())
        .next()
        .unwrap_or("")
        .to_uppercase();
    let label = format!("{word}0");
    match (word.as_str(), edge::numbers(&label).first()) {
        // The name of a macro does not say which of its arguments is which.
        _ if before.trim_end().ends_with('(') && after.starts_with(',') => Field::Number,
        ("BIT", _) => Field::Bit,
        _ if edge::com(&label).is_some() || word == "C" && joined == before => Field::Com,
        ("ADDR" | "ADDRESS", _) => Field::Address,
        ("RAM", _) => Field::Number,
        (_, Some((Kind::Seg | Kind::ShortSeg, _))) => Field::Seg,
        (_, Some((Kind::Pin, _))) => Field::Pin,
        _ => Field::Number,
    }
}

/// Splits a line so that each part has one label.
fn clauses(pieces: &[(Piece, u32)]) -> impl Iterator<Item = Vec<(Piece, u32)>> {
    let with = |test: fn(&Piece) -> bool| (0..pieces.len()).filter(move |&at| test(&pieces[at].0));
    let labels = Vec::from_iter(with(Piece::is_label));
    let first = with(Piece::is_number).next();
    // The word before a number belongs to it.
    let start_of = |number: usize| {
        let mut before = (number.saturating_sub(3)..number).rev();
        before
            .find(|&at| pieces[at].0.is_word() && !labels.contains(&(at + 1)))
            .unwrap_or(number)
    };
    let has_labels_first = with(Piece::is_used).next_back() != labels.last().copied()
        || first.is_none_or(|first| labels.first() < Some(&first));
    let mut parts = Vec::new();
    for (index, &label) in labels.iter().enumerate() {
        let after = index.checked_sub(1).map_or(0, |before| labels[before] + 1);
        let number = with(Piece::is_number).find(|at| (after..label).contains(at));
        let end = labels.get(index + 1).copied().unwrap_or(pieces.len());
        match (number, has_labels_first) {
            _ if labels.len() == 1 => parts.push(0..end),
            // As in `Pin5: 1A=COM0, 1B=COM1`.
            (Some(number), true) if index == 0 => {
                parts.extend([start_of(number)..number + 1, label..end])
            }
            (Some(number), false) => parts.push(start_of(number)..label + 1),
            _ => parts.push(label..end),
        }
    }
    parts
        .into_iter()
        .map(|part| without_repeats(pieces[part].to_vec()))
}

/// Of two numbers for the same thing, as in `COM1 (COM0)`, the first counts.
fn without_repeats(mut pieces: Vec<(Piece, u32)>) -> Vec<(Piece, u32)> {
    let mut seen = BTreeSet::new();
    for (piece, _) in &mut pieces {
        if let Piece::Number(field) = piece
            && !seen.insert(*field)
        {
            *field = Field::Number;
        }
    }
    // With a pin and a COM, `1B/1C` is one bit and no list.
    if seen.contains(&Field::Com) && Field::PLACES.iter().any(|place| seen.contains(place)) {
        let lists = pieces.iter_mut().filter(|(piece, _)| piece.is_label());
        lists.for_each(|(piece, _)| *piece = Piece::Label);
    }
    pieces
}
