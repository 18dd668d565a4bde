//! Puts the labels that templates find into a block, as if they stood in a table.

use std::collections::{BTreeMap, BTreeSet};

use super::{
    Field, Piece, Template,
    search::{Found, find_all},
};
use crate::{
    chip::Facts,
    import::{
        block::{Block, ComOrder, Lead},
        digits::Digits,
        edge,
        sheet::{Cell, CellReader},
        source::{Line, clean_cell},
    },
};

/// A label, and what the lines say of it.
#[derive(Debug)]
struct Connection {
    label: String,
    line: usize,
    numbers: BTreeMap<Field, u32>,
    /// Its place in a list.
    index: Option<u32>,
}

impl Connection {
    fn get(&self, field: Field) -> Option<u32> {
        self.numbers.get(&field).copied()
    }

    fn place(&self) -> Option<(Field, u32)> {
        (Field::PLACES.into_iter()).find_map(|field| Some((field, self.get(field)?)))
    }

    fn bit(&self) -> Option<u32> {
        let mask = self.get(Field::Mask).filter(|mask| mask.is_power_of_two());
        self.get(Field::Bit).or(mask.map(u32::trailing_zeros))
    }

    /// What numbers its pin, that number, and its COM. The COMs of lists and bits count from `first_com`.
    fn electrode(&self, first_com: u32) -> Option<(Field, u32, u32)> {
        let position = self.index.or(self.bit());
        let (field, pin, com) = match (self.place(), self.get(Field::Com), position) {
            (Some((field, pin)), None, Some(com)) => (field, pin, com.saturating_add(first_com)),
            // Where the COM is given, a list or the bits run along the SEGs.
            (None, Some(com), Some(seg)) => (Field::Seg, seg, com),
            (Some((Field::Address, byte)), Some(com), Some(seg)) => {
                (Field::Seg, byte.saturating_mul(8).saturating_add(seg), com)
            }
            (Some((field, pin)), Some(com), _) => {
                (field, pin.saturating_add(self.index.unwrap_or(0)), com)
            }
            _ => return None,
        };
        (pin < 1024 && com < 64).then_some((field, pin, com))
    }
}

/// The labels that some templates find in a file.
#[derive(Debug, Default)]
pub(in crate::import) struct Map {
    connections: Vec<Connection>,
    /// Each label as its line has it, with the number of that line. A heading has an empty one.
    pub(in crate::import) found: Vec<(usize, String)>,
    /// The lines on which a template has read only the first part of a sum.
    pub(in crate::import) sums: Vec<usize>,
    /// What the templates left of each line.
    pub(in crate::import) rest: Vec<Line>,
}

impl Map {
    pub(in crate::import) fn read(templates: &[Template], lines: &[Line]) -> Self {
        let fits = Vec::from_iter(lines.iter().map(|line| find_all(templates, &line.text)));
        let comments = are_commented_out(lines);
        let has_label = |all: &[Found<'_>]| all.iter().any(|found| !found.labels.is_empty());
        let labelled = fits.iter().zip(&comments).filter(|(all, _)| has_label(all));
        let (dead, live): (Vec<_>, Vec<_>) = labelled.partition(|&(_, &is_comment)| is_comment);
        // In live code, a line that is commented out does not count.
        let is_code = dead.len() * 3 < live.len();
        let is_number = |piece: &Piece| piece.is_used() && !piece.is_label();
        let has_bare_labels = (templates.iter()).any(|own| !own.pieces.iter().any(is_number));

        let (mut map, mut heading) = (Self::default(), BTreeMap::new());
        for ((line, all), is_comment) in lines.iter().zip(fits).zip(comments) {
            let (mut numbers, mut rest) = (heading.clone(), line.clone());
            for found in all {
                let blank = " ".repeat(found.span.len());
                rest.text.replace_range(found.span.clone(), &blank);
                // The pin of one label holds for the next ones on its line.
                numbers.retain(|field, _| {
                    Field::PLACES.contains(field) || heading.contains_key(field)
                });
                numbers.extend(&found.numbers);
                if found.labels.is_empty() {
                    // If a label with no numbers comes first, each label's numbers follow it.
                    match map.connections.last_mut() {
                        Some(last) if has_bare_labels && heading.is_empty() => {
                            last.numbers.extend(found.numbers)
                        }
                        _ => heading.extend(found.numbers),
                    }
                    map.found.push((line.number, String::new()));
                } else if !is_code || !is_comment {
                    map.sums
                        .extend(is_part_of_sum(&line.text, found.span.end).then_some(line.number));
                    map.add_all(&found, &numbers, line.number);
                }
            }
            map.rest.push(rest);
        }
        map
    }

    fn add_all(&mut self, found: &Found<'_>, numbers: &BTreeMap<Field, u32>, line: usize) {
        (self.found).extend(found.labels.iter().map(|&label| (line, label.into())));
        for (index, label) in (0..).zip(one_by_one(&found.labels, found.is_list)) {
            self.add(Connection {
                label: with_digit(label, numbers.get(&Field::Digit)),
                line,
                numbers: numbers.clone(),
                index: found.is_list.then_some(index),
            });
        }
    }

    /// A label may have its SEG on one line, and its COM on another.
    fn add(&mut self, new: Connection) {
        const FURTHEST: usize = 1024;
        let is_other_half = |known: &&mut Connection| {
            let are_halves = known.electrode(0).or(new.electrode(0)).is_none();
            known.label == new.label && are_halves && known.place().xor(new.place()).is_some()
        };
        let earlier = self.connections.iter_mut().rev();
        match earlier.take(FURTHEST).find(is_other_half) {
            Some(known) => known.numbers.extend(new.numbers),
            None if edge::com(&new.label).is_some() || edge::is_bare_com(&new.label) => {}
            None => self.connections.push(new),
        }
    }

    /// Takes the labels for those of a static glass, if nothing tells their COMs.
    pub(in crate::import) fn allow_static(&mut self) {
        let is_static = |one: &Connection| {
            let fields = [Field::Com, Field::Mask, Field::Bit];
            one.index.is_none() && fields.iter().all(|&field| one.get(field).is_none())
        };
        if self.connections.iter().all(is_static) {
            for one in &mut self.connections {
                one.numbers.insert(Field::Com, 0);
            }
        }
    }

    /// `first_com` is the lowest COM of the file's other blocks, and `lists` says how sure the order
    /// of a list is. Labels that lack a pin or a COM are the block's skipped cells.
    pub(in crate::import) fn block(
        &self,
        chip: &Facts,
        first_com: Option<u32>,
        lists: ComOrder,
    ) -> Block {
        let all = || self.connections.iter();
        let reader = CellReader::new(Digits::among(all().map(|one| one.label.as_str())));
        let counted = || all().filter(|one| one.get(Field::Com).is_none());
        let positions = BTreeSet::from_iter(counted().filter_map(|one| one.index.or(one.bit())));
        let width = positions.last().map_or(0, |last| last.saturating_add(1));
        // `COM4` beside lists of four counts from 1.
        let counts_from_one = all().any(|one| one.get(Field::Com) == Some(width));
        let first_com = first_com.unwrap_or(counts_from_one.into());

        let mut pins: BTreeMap<u32, BTreeMap<u32, Vec<&Connection>>> = BTreeMap::new();
        let (mut coms, mut title, mut skipped) = (BTreeSet::new(), Field::Seg, Vec::new());
        for one in all() {
            let Some((mut field, mut pin, mut com)) = one.electrode(first_com) else {
                skipped
                    .extend(Some(reader.cell(&one.label, one.line)).filter(|cell| cell.is_name()));
                continue;
            };
            // A chip with eight COMs has two addresses for each SEG.
            if field == Field::Address && (1..=4).contains(&width) {
                let nibbles = chip.nibbles_per_seg() as u32;
                (field, pin, com) = (Field::Seg, pin / nibbles, com + pin % nibbles * 4);
            }
            let same = pins.entry(pin).or_default().entry(com).or_default();
            // A word that only fits the template of a list must not light a segment.
            let is_segment = |one: &Connection| reader.cell(&one.label, 0).has_strokes();
            if one.index.is_some() && !is_segment(one) && same.iter().any(|other| is_segment(other))
            {
                skipped.push(reader.cell(&one.label, one.line));
            } else if same.iter().all(|other| other.label != one.label) {
                same.push(one);
            }
            coms.insert(com);
            title = title.max(field);
        }

        let has_lists = counted().any(|one| one.index.is_some());
        let uses_low_bits = positions.first() < Some(&4);
        let is_eight_wide = width == 8 || !has_lists && (5..8).contains(&width);
        let has_bytes = chip.coms() == 4 && uses_low_bits && is_eight_wide;
        // Bit 0 is COM0, even if no label is on it.
        if width > 0 && uses_low_bits {
            coms.extend(first_com..first_com + if has_bytes { 8 } else { 1 });
        }
        let lead = |(pin, by_com): (&u32, &BTreeMap<u32, Vec<&Connection>>)| {
            let cell = |com| {
                by_com.get(com).map_or_else(Cell::default, |same| {
                    let labels = Vec::from_iter(same.iter().map(|one| one.label.as_str()));
                    reader.cell(&labels.join("/"), same[0].line)
                })
            };
            let line = by_com.values().map(|same| same[0].line).min().unwrap_or(1);
            Lead {
                labels: vec![reader.cell(&format!("{pin}"), line)],
                cells: coms.iter().map(cell).collect(),
            }
        };
        Block {
            leads: pins.iter().map(lead).collect(),
            coms: coms.into_iter().collect(),
            order: match (has_lists, has_bytes) {
                (true, true) => ComOrder::Assumed,
                (true, false) => lists,
                (false, true) => ComOrder::Bits,
                (false, false) => ComOrder::Labelled,
            },
            axes: vec![title.name()],
            skipped,
            is_described: false,
        }
    }
}

/// Whether each line is in a comment, or under `#if 0`.
fn are_commented_out(lines: &[Line]) -> Vec<bool> {
    const MARKS: [(&str, &str); 4] = [("/*", "*/"), ("#if 0", "#e"), ("//", ""), ("# ", "")];
    let mut open = None;
    let is_commented_out = |line: &Line| {
        let text = line.text.trim_start();
        let marks = open.or(MARKS.into_iter().find(|(start, _)| text.starts_with(start)));
        open = marks.filter(|(_, end)| !text.contains(end));
        marks.is_some()
    };
    lines.iter().map(is_commented_out).collect()
}

/// Whether code adds another number at `at`, as in `SEG3 + 8` or `COM0 | COM1`.
fn is_part_of_sum(line: &str, at: usize) -> bool {
    let next = line[at..].trim_start().strip_prefix(['+', '-', '|']);
    let next = next.unwrap_or("").trim_start_matches([' ', '(']);
    let word = next.find(char::is_numeric).map(|end| &next[..end]);
    let before = line[..at].trim_end_matches(|last: char| last.is_numeric() || last == ')');
    let is_code = line.contains('=') || line.contains("#define");
    is_code && word.is_some_and(|word| before.ends_with(word))
}

/// The labels of a list, which may be run together as in `1abcd`.
fn one_by_one(labels: &[&str], is_list: bool) -> Vec<String> {
    let mut labels = Vec::from_iter(labels.iter().map(|label| clean_cell(label)));
    while labels.len() > 1 && labels.last().is_some_and(String::is_empty) {
        labels.pop();
    }
    match &labels[..] {
        [word] if is_list => run_together(word).unwrap_or(labels),
        _ => labels,
    }
}

/// The labels in a word such as `1fgep`.
pub(super) fn run_together(word: &str) -> Option<Vec<String>> {
    let letters = word.trim_start_matches(|figure: char| figure.is_ascii_digit());
    let digit = &word[..word.len() - letters.len()];
    let is_list = BTreeSet::from_iter(letters.chars()).len() == letters.len()
        && letters
            .chars()
            .all(|letter| "abcdefghpABCDEFGHP".contains(letter));
    let labels = letters.chars().map(|letter| format!("{digit}{letter}"));
    (is_list && letters.len() > 2 && !digit.is_empty()).then(|| labels.collect())
}

fn with_digit(label: String, digit: Option<&u32>) -> String {
    let is_of_digit = matches!(
        label.to_uppercase().as_bytes(),
        [b'A'..=b'Z'] | b"DP" | [b'A' | b'D' | b'G', b'1' | b'2']
    );
    match digit {
        Some(digit) if is_of_digit => format!("{digit}{label}"),
        _ => label,
    }
}
