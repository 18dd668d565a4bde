//! Finds the digit that each point and colon follows.
//!
//! A mark's number may name the digit before it, the digit after it, or nothing. Its pin is the
//! better guide: a mark on the pin of a digit's B and C follows that digit, and one on the pin of
//! its E and F precedes it.

mod candidates;
mod rules;

use std::collections::BTreeMap;

use self::{
    candidates::{candidates, drop_icons, pin_of},
    rules::{numbers_name_next_digit, place_colon, place_point},
};
use super::{Entry, Name, Numbers};
use crate::import::{
    label::{MarkForm, MarkKind},
    report::{Report, joined, listed},
};
use crate::{
    file::{
        names::{DigitNumber, spell},
        problem::quoted,
    },
    font::Glyph,
};

/// A place between digits: the number of digits before it.
type Gap = usize;

/// Where a mark is, going by the segments on its pin.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Pin {
    Beside(Gap),
    /// The pin serves the digit before this gap, but neither side more than the other.
    Within(Gap),
    Unknown,
}

#[derive(Debug)]
struct Candidate {
    entry: usize,
    form: MarkForm,
    is_numbered: bool,
    /// The gap after the digit that has its number.
    by_number: Option<Gap>,
    pin: Pin,
}

impl Candidate {
    fn by_pin(&self) -> Option<Gap> {
        match self.pin {
            Pin::Beside(gap) => Some(gap),
            _ => None,
        }
    }

    fn agrees(&self) -> bool {
        self.by_number.is_some() && self.by_pin() == self.by_number
    }

    /// Whether its pin puts it before the digit that has its number.
    fn precedes_its_digit(&self) -> bool {
        self.by_pin()
            .is_some_and(|gap| Some(gap + 1) == self.by_number)
    }
}

#[derive(Debug)]
enum Placement {
    Sure(Gap),
    /// The likely gaps, best first. If none is free, the mark stays an icon.
    Guess(Vec<Option<Gap>>),
}

/// `digits` are in their order on the glass.
pub(super) fn place(
    entries: &mut [Entry],
    digits: &[DigitNumber],
    numbers: &Numbers,
    report: &mut Report,
) {
    if digits.is_empty() {
        return;
    }
    let mut points = candidates(entries, MarkKind::Point, digits, numbers);
    drop_icons(&mut points, entries, digits.len(), report);
    let precede = numbers_name_next_digit(&points, digits.len());
    let placement = |point| place_point(point, &points, precede, digits.len());
    let placements = Vec::from_iter(points.iter().map(|point| (point.entry, placement(point))));
    apply(placements, MarkKind::Point, entries, digits, report);
    if points.is_empty() {
        warn_of_unnamed_points(entries, digits, report);
    }

    let mut colons = candidates(entries, MarkKind::Colon, digits, numbers);
    // With so many labels, `COL` means a column and not a colon.
    if colons.len() > digits.len() + 1 {
        colons.retain(|colon| colon.form != MarkForm::Counted);
    }
    let placement = |colon: &Candidate| {
        let electrode = entries[colon.entry].electrode;
        let mut tied = entries.iter().filter(|entry| entry.electrode == electrode);
        let point = tied.find_map(|entry| match entry.name {
            Name::OfDigit(digit, Glyph::POINT) => gap_after(digits, digit),
            _ => None,
        });
        let own = || place_colon(colon, &colons, precede, digits.len());
        (colon.entry, point.map_or_else(own, Placement::Sure))
    };
    let placements = colons.iter().map(placement).collect();
    apply(placements, MarkKind::Colon, entries, digits, report);
}

fn gap_after(digits: &[DigitNumber], digit: DigitNumber) -> Option<Gap> {
    Some(digits.iter().position(|&own| own == digit)? + 1)
}

fn fix(kind: MarkKind) -> String {
    let (word, letters) = (format!("{kind:?}").to_lowercase(), spell(kind.glyph()));
    format!(
        "to change that, edit the cell in the result: a {word} is the number of the digit before it, and `{letters}`"
    )
}

fn apply(
    mut placements: Vec<(usize, Placement)>,
    kind: MarkKind,
    entries: &mut [Entry],
    digits: &[DigitNumber],
    report: &mut Report,
) {
    // A mark whose best gap is before the first digit takes what the others leave.
    placements.sort_by_key(|(_, placement)| match placement {
        Placement::Sure(gap) => (0, *gap),
        Placement::Guess(gaps) => match gaps.iter().flatten().next() {
            Some(&gap @ 1..) => (1, gap),
            _ => (2, 0),
        },
    });
    // The entry in each gap, and whether the table settles that.
    let mut taken: BTreeMap<Gap, (usize, bool)> = BTreeMap::new();
    let (mut sure, mut guessed, mut line) = (Vec::new(), Vec::new(), usize::MAX);
    for (index, placement) in placements {
        let is_free = |gap: &Gap| *gap > 0 && !taken.contains_key(gap);
        let (gap, is_sure) = match placement {
            // A colon may have an electrode for each dot.
            Placement::Sure(gap) if is_free(&gap) || kind == MarkKind::Colon => (Some(gap), true),
            Placement::Sure(_) => (None, false),
            Placement::Guess(gaps) => {
                // The two dots of one colon have the same label.
                let is_other_dot = |other: usize| {
                    kind == MarkKind::Colon && entries[other].written == entries[index].written
                };
                match taken.iter().find(|(_, (other, _))| is_other_dot(*other)) {
                    Some((&gap, &(_, true))) => (Some(gap), true),
                    other_dot => {
                        let free = gaps.into_iter().flatten().find(is_free);
                        (free.or(other_dot.map(|(&gap, _)| gap)), false)
                    }
                }
            }
        };
        let entry = &mut entries[index];
        if let Some(gap) = gap {
            taken.insert(gap, (index, is_sure));
            entry.name = Name::OfDigit(digits[gap - 1], kind.glyph());
        }
        let (theirs, ours) = (quoted(&entry.written), entry.name.label());
        match gap {
            Some(_) if is_sure && entry.written.eq_ignore_ascii_case(&ours) => {}
            Some(_) if is_sure => sure.push(format!("{theirs} is `{ours}`")),
            Some(gap) => guessed.push(format!(
                "{theirs} was put after digit {} (`{ours}`)",
                digits[gap - 1]
            )),
            None => guessed.push(format!("{theirs} stayed an icon")),
        }
        line = if is_sure { line } else { line.min(entry.line) };
    }
    let word = format!("{kind:?}").to_lowercase();
    sure.dedup();
    if !sure.is_empty() {
        report.note(format!(
            "By the number and the pin of each {word}, {}.",
            joined(sure)
        ));
    }
    if !guessed.is_empty() {
        report.warn(
            line,
            format!(
                "the table does not settle which digit each {word} follows, so {}; {}",
                joined(guessed),
                fix(kind)
            ),
        );
    }
}

/// Some makers number the points along with the icons, as `S1` to `S3`.
fn warn_of_unnamed_points(entries: &[Entry], digits: &[DigitNumber], report: &mut Report) {
    let mut series: BTreeMap<(String, u8, i64), Vec<&Entry>> = BTreeMap::new();
    for entry in entries.iter().filter(|entry| entry.is_icon()) {
        let (figures, stem): (String, String) =
            entry.written.chars().partition(char::is_ascii_digit);
        let pin = pin_of(entry, entries, digits);
        if let (Pin::Beside(gap @ 1..) | Pin::Within(gap), Ok(number), 1) =
            (pin, figures.parse::<u16>(), stem.len())
        {
            let key = (stem, entry.electrode.com(), i64::from(number) - gap as i64);
            series.entry(key).or_default().push(entry);
        }
    }
    if let Some(icons) = series
        .values()
        .find(|icons| icons.len() >= 2 && icons.len() + 1 >= digits.len())
    {
        let names = listed(icons.iter().map(|entry| &entry.written));
        report.warn(icons[0].line, format!("the table names no points, and {names} stayed icons although they are where points usually are; {}", fix(MarkKind::Point)));
    }
}
