//! Splits lines at spaces and tabs, and remembers where each word stood.

use std::{
    collections::BTreeSet,
    ops::{Deref, Range},
};

use crate::import::{
    count::{counts, most_common},
    edge::Title,
    sheet::{Cell, CellReader, Sheet},
    source::{Line, MOST_COLUMNS},
};

#[derive(Debug, Clone)]
pub(super) struct Word {
    pub(super) cell: Cell,
    /// The columns that it covers on the screen.
    pub(super) span: Range<usize>,
    /// How many empty columns are before it. A tab counts as more than one.
    pub(super) gap: usize,
    /// It follows a comment mark within the line.
    pub(super) is_remark: bool,
}

impl Deref for Word {
    type Target = Cell;

    fn deref(&self) -> &Cell {
        &self.cell
    }
}

pub(super) type Words = Vec<Word>;

pub(super) fn cells_of(words: &[Word]) -> Vec<Cell> {
    words.iter().map(|word| word.cell.clone()).collect()
}

pub(super) fn spans(words: &[Word]) -> Vec<Range<usize>> {
    words.iter().map(|word| word.span.clone()).collect()
}

pub(super) fn has_strokes(words: &[Word]) -> bool {
    words.iter().any(|word| word.has_strokes())
}

pub(super) fn com_count(words: &[Word]) -> usize {
    words.iter().filter(|word| word.com.is_some()).count()
}

/// With `splits_lists`, commas, slashes and brackets separate words too.
pub(super) fn split(lines: &[Line], reader: &CellReader, splits_lists: bool) -> Vec<Words> {
    let places: Vec<_> = (lines.iter())
        .map(|line| places(&line.text, reader, splits_lists))
        .collect();
    let with_tabs = |tab_width| -> Vec<Words> {
        (lines.iter().zip(&places))
            .map(|(line, places)| words(line, places, tab_width, reader))
            .filter(|words| !words.is_empty())
            .collect()
    };
    if !lines.iter().any(|line| line.text.contains('\t')) {
        return with_tabs(8);
    }
    let tries = [2, 4, 8].map(with_tabs);
    (tries.into_iter().max_by_key(|lines| aligned_words(lines))).unwrap_or_default()
}

/// The width of a tab is the one that starts the most labels in the same column.
fn aligned_words(lines: &[Words]) -> usize {
    let is_label = |word: &&Word| word.has_strokes() || word.is_com() || word.is_plain_number();
    let labels = lines.iter().flatten().filter(is_label);
    let counts = counts(labels.map(|word| word.span.start));
    counts.values().map(|count| count * count).sum()
}

/// The bytes of each word.
fn places(text: &str, reader: &CellReader, splits_lists: bool) -> Vec<Range<usize>> {
    let is_space = |c: char| " \t|".contains(c) || splits_lists && ",;/(){}[]=".contains(c);
    let (mut pieces, mut start) = (Vec::new(), 0);
    for piece in text.split(is_space) {
        if !piece.is_empty() && pieces.len() < MOST_COLUMNS {
            pieces.push(start..start + piece.len());
        }
        start += piece.len() + 1;
    }
    let piece = |index: usize| pieces.get(index).map_or("", |bytes| &text[bytes.clone()]);
    let is_number = |index| piece(index).trim_end_matches(':').parse::<u8>().is_ok();
    // In `1 COM 21 3A`, from the list of a static glass, 21 is the next pin.
    let has_pairs = pieces.len() % 2 == 0
        && (0..pieces.len()).step_by(2).all(is_number)
        && (0..pieces.len()).any(|index| reader.cell(piece(index), 0).has_strokes());
    let is_pin = |index| reader.cell(piece(index), 0).is_seg_or_pin();
    let mut places: Vec<Range<usize>> = Vec::new();
    let mut index = 0;
    while index < pieces.len() {
        let word = piece(index);
        let closing = [('(', ')'), ('"', '"'), ('\'', '\'')]
            .into_iter()
            .find(|&(open, close)| {
                word.len() > 1 && word.starts_with(open) && !word.ends_with(close)
            })
            .and_then(|(_, close)| (index..index + 4).find(|&end| piece(end).ends_with(close)));
        let is_numbered = ["com", "seg", "pin", "bp"].contains(&word.to_lowercase().as_str())
            && !has_pairs
            && is_number(index + 1)
            && !is_number(index + 2)
            && pieces[index + 1].start == pieces[index].end + 1;
        let is_title = |index| Title::is_title_word(piece(index)) && !is_number(index);
        let is_pin_title = is_title(index)
            && ["pin", "no", "no.", "#"].contains(&piece(index + 1).to_lowercase().as_str())
            && pieces[index + 1].start == pieces[index].end + 1;
        let last = closing.unwrap_or(index + usize::from(is_numbered || is_pin_title));
        let place = pieces[index].start..pieces[last].end;
        let cell = reader.cell(&text[place.clone()], 0);
        let is_remark = word.starts_with('(') && !cell.has_strokes() && !cell.is_com();
        let is_second = places.len() == 1;
        match places.last_mut() {
            // As in `P2 (colon)`.
            Some(before) if is_remark && before.end + 1 == place.start => before.end = place.end,
            _ if [":", "=", "->", "=>"].contains(&word) && is_second => {}
            None if ["-", "+", "•"].contains(&word) && is_pin(index + 1) => {}
            _ => places.push(place),
        }
        index = last + 1;
    }
    places
}

fn words(line: &Line, places: &[Range<usize>], tab_width: usize, reader: &CellReader) -> Words {
    let advance = |column: usize, bytes: Range<usize>| {
        line.text[bytes].chars().fold(column, |column, c| match c {
            '\t' => (column / tab_width + 1) * tab_width,
            '\u{2E80}'..='\u{D7FF}' => column + 2,
            _ => column + 1,
        })
    };
    let (mut words, mut column, mut read, mut is_remark) = (Vec::new(), 0, 0, false);
    for place in places {
        let start = advance(column, read..place.start);
        let has_tab = line.text[read..place.start].contains('\t');
        let (text, gap) = (
            &line.text[place.clone()],
            start - column + usize::from(has_tab),
        );
        (column, read) = (advance(start, place.clone()), place.end);
        let bare = ["//", "/*", "<-", "<--"]
            .iter()
            .rev()
            .find_map(|mark| text.strip_prefix(mark));
        is_remark |= bare.is_some() || text == ";";
        let text = bare.unwrap_or(text).trim_end_matches([',', ';']);
        if !text.is_empty() && text != "*/" {
            words.push(Word {
                cell: reader.cell(text, line.number),
                span: start..column,
                gap,
                is_remark,
            });
        }
    }
    words
}

/// Whether the lines were spaced out into columns. Text from a PDF has equal gaps, so its words
/// may stand under each other by chance.
pub(super) fn are_padded<'a>(lines: impl Iterator<Item = &'a [Word]> + Clone) -> bool {
    let after_first = lines.flat_map(|words| words.iter().skip(1));
    let gaps: BTreeSet<_> = after_first.map(|word| word.gap).collect();
    gaps.len() > 1
}

/// The words' text as one cell.
pub(super) fn joined(words: &[Word], reader: &CellReader) -> Cell {
    let texts: Vec<&str> = words.iter().map(|word| word.text.as_str()).collect();
    let text: String = texts.join(" ");
    reader.cell(&text, words.first().map_or(0, |word| word.line))
}

/// Joins the words of a name such as `low bat`, in a line whose cells are further apart than that.
fn with_whole_names(words: &[Word], reader: &CellReader) -> Words {
    let is_apart = |word: &Word| word.gap > 1 || !word.has_strokes();
    let has_wide_gaps = has_strokes(words) && words[1..].iter().all(is_apart);
    let is_plain = |word: &Word| {
        word.is_name() && !word.is_remark && word.text.chars().all(char::is_alphabetic)
    };
    let is_one_name =
        |one: &Word, next: &Word| has_wide_gaps && next.gap == 1 && is_plain(one) && is_plain(next);
    let whole = |name: &[Word]| Word {
        cell: joined(name, reader),
        ..name[0].clone()
    };
    words.chunk_by(is_one_name).map(whole).collect()
}

/// A cell for each word, for tables that have no COM labels to line the words up with.
pub(super) fn sheet(lines: &[Words], reader: &CellReader) -> Sheet {
    let lines = Vec::from_iter(lines.iter().map(|words| with_whole_names(words, reader)));
    let (rows, others): (Vec<_>, Vec<_>) = lines.iter().partition(|words| has_strokes(words));
    let lengths = rows.iter().map(|words| words.len());
    // Under or beside COM labels, any row may have lost cells.
    let full = match others.iter().map(|words| com_count(words)).max() {
        Some(coms @ 2..) => lengths.chain([coms + 1]).max(),
        _ if rows.iter().any(|words| com_count(words) > 0) => lengths.max(),
        _ => most_common(lengths),
    };
    let row = |words: &Words| {
        // Static glass is listed in pairs of a pin and a name, and its last line may have fewer.
        let has_pairs = words.chunks(2).all(|pair| pair[0].is_plain_number());
        let cell = |word: &Word| {
            let mut cell = word.cell.clone();
            cell.is_guess = Some(words.len()) < full && cell.is_name() && !has_pairs;
            cell
        };
        words.iter().map(cell).collect()
    };
    lines.iter().map(row).collect()
}
