//! Warns of whatever the file has, and the result lacks: labels, and lines like those that were read.
//!
//! This does not rely on the way in which the table was found, so it catches the mistakes of each.

mod arrays;

use std::collections::{BTreeMap, BTreeSet};

use self::arrays::is_only_declaration;
use super::{
    edge::{Kind, Title},
    label::{MarkForm, is_prose},
    layout::Table,
    report::{Report, joined},
    sheet::{Cell, CellReader},
    source::Line,
    template::{guess, is_between_labels},
    wiring::Wiring,
};
use crate::file::problem::quoted;

/// The indices of the words where a line has its COM, and its first two numbers.
type Shape = (Option<usize>, Vec<usize>);

/// What the lines that were read have.
#[derive(Default)]
struct Read {
    /// The words of the labels, in upper case.
    labels: BTreeSet<String>,
    /// How often each other word is on those lines.
    others: BTreeMap<String, usize>,
    /// With the most words that a line of that shape has.
    shapes: BTreeMap<Shape, usize>,
}

pub(super) fn warn_of_unread(
    lines: &[Line],
    table: &Table,
    wiring: &Wiring,
    reader: &CellReader,
    report: &mut Report,
) {
    let words = |text: &str, line: usize| words(text, line, reader);
    let in_result = wiring.cells.values().map(|cell| (cell.line, &cell.text));
    let (mut read, mut on_line) = (Read::default(), BTreeMap::<_, Vec<_>>::new());
    for (line, label) in in_result.chain(table.map.found.iter().map(|(line, label)| (*line, label)))
    {
        on_line.entry(line).or_default().extend(words(label, line));
    }
    // A template may have taken its label out of a longer word.
    let is_read = |word: &Cell| {
        let mut labels = on_line.get(&word.line).into_iter().flatten();
        labels.any(|own| {
            word.text == own.text || !table.map.found.is_empty() && word.text.contains(&own.text)
        })
    };
    let all = Vec::from_iter(lines.iter().map(|line| words(&line.text, line.number)));
    all.iter().for_each(|words| read.add(words, is_read));
    let edges = table.leads().flat_map(|lead| &lead.labels);
    let edges = edges.flat_map(|cell| words(&cell.text, 0));
    let edges = BTreeSet::from_iter(edges.filter(is_number).map(|word| word.text.clone()));
    let labels = on_line.values().flatten();
    (read.labels).extend(labels.clone().map(|word| word.text.to_uppercase()));

    // Code beside a table may spell the table's labels in another way, such as `SEG_1A`.
    let segments = BTreeSet::from_iter(wiring.cells.values().flat_map(|cell| cell.segments()));
    let mark = |cell: &Cell| cell.mark.as_ref().map(|mark| (mark.kind, mark.number));
    let marks = BTreeSet::from_iter(labels.filter_map(mark));
    let is_new_label = |word: &&Cell| {
        let is_mark = word.mark.as_ref().is_some_and(|mark| {
            let is_on_own_line = word.text == "DP" && on_line.contains_key(&word.line);
            matches!(mark.form, MarkForm::OfDigit | MarkForm::Counted)
                && (mark.number.is_some() || is_on_own_line)
                && !marks.contains(&(mark.kind, mark.number))
        });
        is_mark && !word.text.contains(['.', ':'])
            || word
                .segments()
                .any(|own| own.1 < "H" && !segments.contains(&own))
    };
    // The table may go on for a few lines after a row or a header, up to an empty line.
    let mut reach = 0_u8;
    let rows = Vec::from_iter(all.iter().filter(|words| words.iter().any(is_read)));
    let after_labels = |words: &[Cell]| words.iter().rposition(is_read).map_or(0, |last| last + 1);
    let with_words = rows
        .iter()
        .filter(|row| !read.spare_words(&row[after_labels(row)..]).is_empty());
    let has_few_remarks = with_words.count() * 3 <= rows.len();
    let on_lines = all.iter().enumerate().flat_map(|(index, words)| {
        let (was_read, coms) = (words.iter().any(is_read), com_count(words));
        let names_electrode = coms == 1 && words.iter().any(|word| word.is_seg_or_pin());
        let mut names = Vec::new();
        if !was_read && !is_only_declaration(&lines[index]) {
            names.extend(read.names_if_alike(words));
        }
        if was_read || names_electrode || reach > 0 && coms < 2 {
            names.extend(read.left_over(words));
        }
        // One ordinary word in the place of a label is an icon, where several would be a remark.
        if let [word] = read.spare_words(&words[after_labels(words)..])[..] {
            let outside_templates = table.map.rest.get(index).unwrap_or(&lines[index]);
            let starts_like_rows = read.others.get(&words[0].text) > Some(&2);
            let is_icon = match was_read {
                true => has_few_remarks && has_unmarked(outside_templates, &word.text),
                false => names_electrode || reach > 0 && starts_like_rows,
            };
            names.extend(is_icon.then_some(word));
        }
        reach = match was_read || coms > 1 || !names.is_empty() {
            true => 3,
            false if words.is_empty() => 0,
            false => reach.saturating_sub(1),
        };
        words.iter().filter(is_new_label).chain(names)
    });
    let in_arrays = arrays::of_icons(lines, reader, |line| on_line.contains_key(&line.number));
    let in_arrays = in_arrays.iter().flat_map(|words| read.spare_words(words));
    let on_lines = on_lines.chain(in_arrays.filter(|word| word.text.len() > 1));
    let on_lines = on_lines.filter(|word| !read.has(&word.text) && !edges.contains(&word.text));
    let numbered = table.leads().filter(|lead| !lead.labels.is_empty());
    let numbered = numbered.flat_map(|lead| &lead.cells);
    let in_blocks = numbered.chain(table.blocks.iter().flat_map(|block| &block.skipped));
    let kept = wiring.cells.values().map(|cell| &*cell.text);
    let kept = BTreeSet::from_iter(kept.flat_map(|text| text.split('/').chain([text])));
    // A sentence or a declaration that was taken for a row has no labels.
    let texts = lines.iter().zip(&all).filter(|(line, words)| {
        let is_text = is_only_declaration(line) || is_sentence(words);
        is_text && !on_line.contains_key(&line.number)
    });
    let texts = BTreeSet::from_iter(texts.map(|(line, _)| line.number));
    let in_blocks = in_blocks.filter(|cell| {
        cell.is_name() && !kept.contains(&*cell.text) && !texts.contains(&cell.line)
    });
    let mut unread: BTreeMap<usize, BTreeSet<&str>> = BTreeMap::new();
    for cell in in_blocks.chain(on_lines) {
        unread.entry(cell.line).or_default().insert(&cell.text);
    }
    warn(&unread, lines, table, report);
    if let Some(&first) = table.map.sums.first() {
        let list = joined(table.map.sums.iter().map(|line| format!("{line}")));
        report.warn(first, format!("only the first number of the sum was read on line {list}; if the rest changes the SEG or the COM, or adds another, edit the result"));
    }
}

fn words(text: &str, line: usize, reader: &CellReader) -> Vec<Cell> {
    let words = text.split(|c| is_between_labels(c) || "/~@、".contains(c));
    let words = words.map(|word| word.trim_end_matches([':', '.']));
    let is_sign = |word: &str| word.trim_matches(['#', '+', '!']).is_empty() || word == "#if";
    let words = Vec::from_iter(words.filter(|word| !is_sign(word)));
    let is_com =
        |one: &&str, next: &&str| one.eq_ignore_ascii_case("com") && next.parse::<u8>().is_ok();
    words
        .chunk_by(is_com)
        .map(|word| reader.cell(&word.concat(), line))
        .collect()
}

fn com_count(words: &[Cell]) -> usize {
    BTreeSet::from_iter(words.iter().filter_map(|word| word.com)).len()
}

/// Whether the line has the word, and does not mark it as a remark.
fn has_unmarked(line: &Line, word: &str) -> bool {
    const MARKS: [&str; 4] = ["//", "/*", "(", "<-"];
    let before = line.text.rsplit_once(word).map(|own| own.0.trim_end());
    before.is_some_and(|before| !MARKS.iter().any(|mark| before.ends_with(mark)))
}

fn is_sentence(words: &[Cell]) -> bool {
    words.iter().any(|word| is_prose(&word.text))
}

fn is_number(word: &Cell) -> bool {
    !word.is_com() && !word.numbers.is_empty()
        || word.text.starts_with("0b")
        || word.text.starts_with("0x")
}

fn is_title(word: &Cell) -> bool {
    let is_title = Title::is_title_word(&word.text) || Title::of(&word.text).names_pins();
    is_title && word.numbers.is_empty() && !word.text.contains('_')
}

impl Read {
    fn has(&self, label: &str) -> bool {
        self.labels.contains(&label.to_uppercase())
    }

    fn add(&mut self, words: &[Cell], is_read: impl Fn(&Cell) -> bool) {
        let (labels, others): (Vec<_>, Vec<_>) =
            (0..words.len()).partition(|&at| is_read(&words[at]));
        if labels.is_empty() {
            return;
        }
        self.labels
            .extend(labels.iter().map(|&at| words[at].text.to_uppercase()));
        for &at in &others {
            *self.others.entry(words[at].text.clone()).or_default() += 1;
        }
        let com = others.iter().copied().find(|&at| words[at].com.is_some());
        let numbers = others
            .into_iter()
            .filter(|&at| is_number(&words[at]))
            .take(2);
        let longest = self.shapes.entry((com, numbers.collect())).or_default();
        *longest = words.len().max(*longest);
    }

    /// The names on a line that was not read, if it has the shape of one that was.
    fn names_if_alike<'a>(&self, words: &'a [Cell]) -> Vec<&'a Cell> {
        let is_alike = |&((com, numbers), &longest): &(&Shape, &usize)| {
            let anchors = BTreeSet::from_iter(com.iter().chain(numbers));
            // A remark may follow the numbers, but one number may as well start a sentence.
            let end = anchors.last().filter(|_| anchors.len() > 1);
            let start = &words[..end.map_or(longest, |&&end| end).min(words.len())];
            let is_as_long = match anchors.len() {
                0 => words.len() == longest,
                1 if com.is_none() => words.len() <= longest + 3,
                _ => true,
            };
            is_as_long
                && com.is_none_or(|at| words.get(at).is_some_and(|word| word.com.is_some()))
                && numbers
                    .iter()
                    .all(|&at| words.get(at).is_some_and(is_number))
                && !is_sentence(start)
        };
        let is_header =
            words.iter().filter(|word| word.is_seg_or_pin()).count() > 2 || com_count(words) > 2;
        let is_legend = words.first().is_some_and(|word| self.has(&word.text));
        let shape = self.shapes.iter().find(is_alike);
        let Some(((_, numbers), &longest)) = shape.filter(|_| !is_header && !is_legend) else {
            return Vec::new();
        };
        let is_name = |word: &&Cell| {
            let is_port = word.number(Kind::Port).is_some()
                && matches!(word.text.as_bytes(), [b'P', b'A'..=b'H' | b'T', ..]);
            let is_known =
                self.others.contains_key(&word.text) || word.number(Kind::Bare).is_some();
            word.is_name() && !is_known && !is_title(word) && !is_port
        };
        let others = (0..longest.min(words.len())).filter(|at| !numbers.contains(at));
        others.map(|at| &words[at]).filter(is_name).collect()
    }

    /// The words of a line that are no label, number or title, and are on no other row. A sentence has none.
    fn spare_words<'a>(&self, words: &'a [Cell]) -> Vec<&'a Cell> {
        let is_spare = |word: &&Cell| {
            let is_new = self.others.get(&word.text) <= Some(&1) && !self.has(&word.text);
            let is_word = word.text.starts_with(char::is_alphabetic) && !word.is_plain_number();
            is_new && is_word && word.is_name() && !is_title(word)
        };
        match is_sentence(words) {
            true => Vec::new(),
            false => words.iter().filter(is_spare).collect(),
        }
    }

    /// The words of a line that look like icons and are on no other row, unless it has a remark.
    fn left_over<'a>(&self, words: &'a [Cell]) -> Vec<&'a Cell> {
        let stem = |text: &str| text.trim_end_matches(char::is_numeric).to_uppercase();
        let is_remark = |word: &Cell| {
            let mut tail = word.text.chars().skip(1);
            is_prose(&word.text)
                || tail.clone().count() > 2 && !tail.any(|c| c.is_uppercase() || c.is_numeric())
        };
        let is_icon = |word: &&Cell| match word.text.contains(char::is_numeric) {
            true => {
                let is_of_series = self.labels.iter().any(|own| stem(own) == stem(&word.text));
                is_of_series
                    && !word.is_plain_number()
                    && word.text.starts_with(char::is_alphabetic)
            }
            // A single letter may be from a drawing of a digit.
            false => word.text.trim_matches('-').len() > 1 && !is_title(word),
        };
        let own = words.iter().filter(|word| {
            word.is_name() && self.others.get(&word.text) <= Some(&1) && !self.has(&word.text)
        });
        let has_remark = own.clone().any(is_remark);
        own.filter(|word| !has_remark && is_icon(word)).collect()
    }
}

/// Gives a warning for every few lines, and advice with the last.
fn warn(
    unread: &BTreeMap<usize, BTreeSet<&str>>,
    lines: &[Line],
    table: &Table,
    report: &mut Report,
) {
    const MOST_LINES: usize = 8;
    let all = Vec::from_iter(unread);
    for some in all.chunks(MOST_LINES) {
        let list = some.iter().map(|(line, labels)| {
            let labels = Vec::from_iter(labels.iter().map(|label| quoted(label)));
            format!("{} on line {line}", labels.join(", "))
        });
        let mut text = format!("the result leaves out {}", joined(list));
        if some.last() == all.last() {
            text += "; if the glass has a label that is left out, add it to the result";
            let icons = unread.values().flatten().copied().collect();
            let advice = guess::advice(lines, &icons, |line| unread.contains_key(&line));
            // A template for a row of a grid would read the other rows too, and ignore their header.
            let advice = advice
                .filter(|(_, text)| !table.map.found.is_empty() || !text.contains("{labels}"));
            text.extend(advice.map(|(_, advice)| format!(", or {advice}")));
        }
        report.warn(*some[0].0, text);
    }
}
