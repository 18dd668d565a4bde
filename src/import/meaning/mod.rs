//! Gives every label of the table our name for it: a segment, a point, a colon or an icon.

mod icons;
mod legend;
mod marks;
mod repair;
mod starburst;

use std::collections::{BTreeMap, BTreeSet};

pub(super) use self::starburst::Lettering;
use super::{
    count::grouped,
    digits::Digits,
    elements::{self, Field},
    label::{self, MarkKind, Run, Stroke, TableDigit},
    report::{Report, joined},
    source::Line,
    wiring::Wiring,
};
use crate::{
    file::{
        names::{DigitNumber, spell},
        problem::{Result, quoted},
    },
    font::Glyph,
    panel::Electrode,
};

/// One name on one electrode.
#[derive(Debug, Clone)]
pub(super) struct Entry {
    pub(super) electrode: Electrode,
    pub(super) name: Name,
    /// The label in the table.
    pub(super) written: String,
    /// The table's letter for it, if it is a segment.
    letter: String,
    /// What stood in brackets after it, or beside it in a legend.
    remark: String,
    pub(super) line: usize,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) enum Name {
    /// A segment, or the point or colon after the digit.
    OfDigit(DigitNumber, Glyph),
    Icon(String),
}

impl Name {
    /// As a panel file has it.
    pub(super) fn label(&self) -> String {
        match self {
            Self::OfDigit(digit, segment) => format!("{digit}{}", spell(*segment)),
            Self::Icon(name) => name.clone(),
        }
    }
}

impl Entry {
    /// Its digit and segment, unless it is a mark or an icon.
    pub(super) fn stroke(&self) -> Option<(DigitNumber, Glyph)> {
        match self.name {
            Name::OfDigit(digit, segment) if !segment.intersects(Glyph::MARKS) => {
                Some((digit, segment))
            }
            _ => None,
        }
    }

    pub(super) fn digit(&self) -> Option<DigitNumber> {
        Some(self.stroke()?.0)
    }

    fn is_icon(&self) -> bool {
        matches!(self.name, Name::Icon(_))
    }
}

impl MarkKind {
    fn glyph(self) -> Glyph {
        match self {
            Self::Point => Glyph::POINT,
            Self::Colon => Glyph::COLON,
        }
    }
}

/// Our number for each digit of the table.
type Numbers = BTreeMap<TableDigit, DigitNumber>;

/// Everything on the glass, in the order of the electrodes.
pub(super) fn interpret(
    wiring: &Wiring,
    lines: &[Line],
    fields: &[Field],
    lettering: Option<&Lettering>,
    report: &mut Report,
) -> Result<Vec<Entry>> {
    let digits = Digits::among(wiring.cells.values().map(|cell| cell.text.as_str()));
    let mut labels = split_cells(wiring, &digits);
    separate_repeated_digits(&mut labels);
    let strokes = (labels.iter()).filter_map(|(entry, stroke)| Some((entry, stroke.as_ref()?)));
    let strokes = Vec::from_iter(strokes);
    let numbers = number_digits(&strokes, fields, report);
    let segment_of = starburst::shapes(&strokes, lettering, report)?;

    let mut entries = Vec::new();
    for (mut entry, stroke) in labels {
        if let Some(stroke) = stroke
            && let Some(segment) = segment_of(&stroke)
        {
            entry.name = Name::OfDigit(numbers[&stroke.digit], segment);
            entry.letter = stroke.letter;
        }
        entries.push(entry);
    }
    if numbers.is_empty() {
        warn_of_unknown_spelling(&entries, report);
    }
    describe_spelling(&entries, report);
    repair::check_digits(&mut entries, fields.is_empty(), report);
    legend::add_remarks(&mut entries, lines);
    let digits = entries.iter().filter_map(Entry::digit);
    let order = elements::digit_order(fields, &digits.collect(), report)?;
    marks::place(&mut entries, &order, &numbers, report);
    icons::name(&mut entries, fields, report)?;
    Ok(entries)
}

/// Every name in every cell. All start as icons.
fn split_cells(wiring: &Wiring, digits: &Digits) -> Vec<(Entry, Option<Stroke>)> {
    let mut labels = Vec::new();
    for (&electrode, cell) in &wiring.cells {
        let (bare, remark) = label::split_remark(&cell.text);
        // `T(max)` is one name, but `T1 (bell)` is a name and a remark.
        let is_remark = cell.has_strokes() || cell.mark.is_some() || cell.text.contains(" (");
        let text = match is_remark {
            // As in `- (minus)`.
            true if label::is_filler(bare) && !label::is_filler(remark) => remark,
            true => bare,
            false => &cell.text,
        };
        for written in label::parts(text) {
            let strokes = digits.strokes(&written);
            let entry = Entry {
                electrode,
                name: Name::Icon(written.clone()),
                written,
                letter: String::new(),
                remark: remark.to_lowercase(),
                line: cell.line,
            };
            match strokes {
                Some(strokes) => {
                    labels.extend(strokes.into_iter().map(|one| (entry.clone(), Some(one))))
                }
                None => labels.push((entry, None)),
            }
        }
    }
    labels
}

/// A glass with several readings may number the digits of each from 1. A digit whose labels
/// nearly all come again is then another digit, in the next group.
fn separate_repeated_digits(labels: &mut [(Entry, Option<Stroke>)]) {
    let mut counts: BTreeMap<TableDigit, BTreeMap<String, usize>> = BTreeMap::new();
    let mut count = |stroke: &Stroke| {
        let letters = counts.entry(stroke.digit.clone()).or_default();
        let count = letters.entry(stroke.letter.clone()).or_default();
        *count += 1;
        *count - 1
    };
    let mut strokes = Vec::from_iter(labels.iter_mut().filter_map(|(_, stroke)| stroke.as_mut()));
    let groups = Vec::from_iter(strokes.iter().map(|stroke| count(stroke)));
    for (stroke, group) in strokes.iter_mut().zip(groups) {
        let letters = counts[&stroke.digit].values();
        if letters.filter(|&&count| count > group).count() >= 6 {
            stroke.digit.group = group;
        }
    }
}

/// Digits keep their numbers, unless two groups of them have the same.
fn number_digits(strokes: &[(&Entry, &Stroke)], fields: &[Field], report: &mut Report) -> Numbers {
    let digits = grouped(strokes.iter().map(|(entry, stroke)| (&stroke.digit, entry)));
    let distinct: BTreeSet<_> = digits.keys().map(|digit| digit.number).collect();
    if distinct.len() == digits.len() {
        return Numbers::from_iter(digits.into_keys().map(|own| (own.clone(), own.number)));
    }
    let numbers = Numbers::from_iter(digits.keys().copied().cloned().zip(1..));
    let groups = grouped(digits.keys().map(|&own| ((own.group, &own.style), own)));
    let list = joined(groups.values().map(|group| {
        let own = Vec::from_iter(group.iter().map(|&digit| numbers[digit]));
        let first = digits[group[0]][0];
        let (label, seg) = (quoted(&first.written), first.electrode.seg());
        format!("{own:?} for the one with {label} on SEG{seg}")
    }));
    let line = digits.values().map(|own| own[0].line).min().unwrap_or(1);
    let text = format!(
        "several groups of digits have the same numbers, so each group got new ones: {list}"
    );
    match fields {
        [] => report.warn(
            line,
            text + "; give each group a `--field`, such as `--field top=1-2`",
        ),
        _ => report.note(format!("In the table, {text}.")),
    }
    numbers
}

/// Warns if a table in which no digit was found has labels that look like segments.
fn warn_of_unknown_spelling(entries: &[Entry], report: &mut Report) {
    let with = |letter: char| {
        let word = Run::Word(letter.into());
        (entries.iter()).find(|entry| label::runs(&entry.written).contains(&word))
    };
    let with_letters = Vec::from_iter(('A'..='G').filter_map(with));
    let is_like_ours =
        |entry: &&Entry| matches!(entry.written.as_bytes(), [b'0'..=b'9', b'A'..=b'G']);
    let like_ours = Vec::from_iter(entries.iter().filter(is_like_ours));
    let (first, advice) = match (&with_letters[..], &like_ours[..]) {
        (_, [first, _, _, _, ..]) => (first, "a part of the table is missing, so add it"),
        ([first, ..], _) if with_letters.len() == 7 => (first, "write them like `1A`"),
        _ => return,
    };
    report.warn(first.line, format!("no digit was found, so every label became an icon; if labels such as {} are segments, {advice} and import again", quoted(&first.written)));
}

fn describe_spelling(entries: &[Entry], report: &mut Report) {
    let cells = entries
        .chunk_by(|one, next| one.electrode == next.electrode && one.written == next.written);
    let is_respelled = |cell: &&[Entry]| {
        let is_outer = |(_, segment)| Glyph::seven(0x7F).contains(segment);
        cell[0].stroke().is_some_and(is_outer)
            && !cell[0].name.label().eq_ignore_ascii_case(&cell[0].written)
    };
    let (single, tied): (Vec<_>, Vec<_>) =
        cells.filter(is_respelled).partition(|cell| cell.len() == 1);
    let is_whole_bar = |cell: &&&[Entry]| !cell[0].name.label().ends_with(['1', '2']);
    if let Some([entry]) = single.iter().find(is_whole_bar) {
        let (theirs, ours) = (quoted(&entry.written), entry.name.label());
        report.note(format!(
            "The table's {theirs} is `{ours}` here, and so on for the other segments."
        ));
    }
    for cell in tied {
        let ours = Vec::from_iter(cell.iter().map(|entry| entry.name.label())).join("/");
        report.note(format!(
            "{} is several segments on one bit: `{ours}`.",
            quoted(&cell[0].written)
        ));
    }
}
