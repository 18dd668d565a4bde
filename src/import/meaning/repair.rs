//! Finds digits with a doubled or missing label, and corrects those that the other digits explain.

use std::collections::{BTreeMap, BTreeSet};

use super::{Entry, Name};
use crate::{
    file::{
        names::{DigitNumber, missing_strokes, spell},
        problem::quoted,
    },
    font::Glyph,
    import::{
        count::grouped,
        label,
        report::{Report, joined, listed},
    },
    panel::{Electrode, at},
};

type Wires = BTreeMap<DigitNumber, Vec<(Glyph, Electrode)>>;

/// `may_be_reversed` says that the user has not given the order of the digits.
pub(super) fn check_digits(entries: &mut [Entry], may_be_reversed: bool, report: &mut Report) {
    let wires: Wires = grouped(entries.iter().filter_map(|entry| {
        let (digit, segment) = entry.stroke()?;
        Some((digit, (segment, entry.electrode)))
    }));
    let segments =
        |own: &[(Glyph, Electrode)]| own.iter().fold(Glyph::BLANK, |has, wire| has | wire.0);
    let complete = (wires.values()).filter(|own| missing_strokes(segments(own)) == Glyph::BLANK);
    let are_most_complete = complete.count() * 2 >= wires.len();
    for (&digit, own) in &wires {
        let has = segments(own);
        let missing = missing_strokes(has)
            .names()
            .filter_map(|name| Glyph::named(name.as_bytes()));
        let electrodes: BTreeSet<_> = own.iter().map(|wire| wire.1).collect();
        // A clock's first digit, which shows only 1 and 2, ties some segments and has no F.
        let is_tied = electrodes.len() < own.len();
        // A half digit may have a G for its minus.
        let is_signed_half = has == Glyph::B | Glyph::C | Glyph::G && are_most_complete;
        let mut unexplained = Vec::new();
        for segment in missing {
            let name = Name::OfDigit(digit, segment);
            let usual = usual_place(&wires, own, segment);
            let theirs = as_written(digit, segment, entries);
            match usual.and_then(|usual| doubled_at(entries, usual)) {
                Some(index) => correct(&mut entries[index], &theirs, name, report),
                None if is_tied && segment == Glyph::F || is_signed_half => {}
                None => unexplained.push((theirs, name.label(), usual)),
            }
        }
        warn_of_missing(digit, &unexplained, entries, report);
    }
    warn_of_doubled(entries, report);
    if may_be_reversed {
        warn_of_reversed_order(&wires, entries, report);
    }
}

/// How the table would write a segment that it lacks.
fn as_written(digit: DigitNumber, segment: Glyph, entries: &[Entry]) -> String {
    let is_untied = |entry: &&Entry| {
        (entries.iter()).all(|other| other.written != entry.written || other.letter == entry.letter)
    };
    let has_segment = |entry: &&Entry| entry.stroke().is_some_and(|own| own.1 == segment);
    let same_segment = entries.iter().filter(has_segment).find(is_untied);
    let letter = same_segment.map_or(spell(segment), |entry| entry.letter.clone());
    let mut of_digit = entries.iter().filter(|entry| entry.digit() == Some(digit));
    let respelled = of_digit.find(is_untied).and_then(|model| {
        let at = model.written.to_ascii_uppercase().rfind(&model.letter)?;
        let (before, rest) = model.written.split_at(at);
        let letter = match rest.starts_with(char::is_lowercase) {
            true => letter.to_lowercase(),
            false => letter.clone(),
        };
        Some([before, &letter, &rest[model.letter.len()..]].concat())
    });
    respelled.unwrap_or(format!("{digit}{letter}"))
}

/// Where a digit would have `segment` if it were wired like the digits that have one.
fn usual_place(wires: &Wires, own: &[(Glyph, Electrode)], segment: Glyph) -> Option<Electrode> {
    wires.values().find_map(|model| {
        let (_, place) = model.iter().find(|wire| wire.0 == segment)?;
        let mut on_same_pin = model.iter().filter(|wire| wire.1.seg() == place.seg());
        on_same_pin.find_map(|(neighbour, its_place)| {
            let is_alike = |wire: &&(Glyph, Electrode)| {
                wire.0 == *neighbour && wire.1.com() == its_place.com()
            };
            own.iter()
                .find(is_alike)
                .map(|wire| at(wire.1.seg(), place.com()))
        })
    })
}

/// The entry on `electrode`, if its label is on another one too and is not an icon's.
fn doubled_at(entries: &[Entry], electrode: Electrode) -> Option<usize> {
    let index = entries
        .iter()
        .position(|entry| entry.electrode == electrode)?;
    let entry = &entries[index];
    let is_doubled = entries
        .iter()
        .any(|other| other.electrode != electrode && other.name == entry.name);
    let is_of_digit = !entry.is_icon() || label::mark(&entry.written).is_some();
    (is_doubled && is_of_digit).then_some(index)
}

fn correct(entry: &mut Entry, missing: &str, name: Name, report: &mut Report) {
    report.warn(entry.line, format!(
        "the table has {} twice and no `{missing}`, so the one at {} was taken for `{missing}`, as on the other digits; if that is wrong, edit that cell of the result",
        quoted(&entry.written),
        entry.electrode.title()
    ));
    entry.name = name;
}

fn warn_of_missing(
    digit: DigitNumber,
    missing: &[(String, String, Option<Electrode>)],
    entries: &[Entry],
    report: &mut Report,
) {
    let own = entries.iter().find(|entry| entry.digit() == Some(digit));
    let (Some(own), [(_, ours, usual), ..]) = (own, missing) else {
        return;
    };
    let instead = entries.iter().find(|entry| Some(entry.electrode) == *usual);
    let hint = instead.map_or(String::new(), |entry| {
        format!(
            " (the other digits have theirs where {} is, at {})",
            quoted(&entry.written),
            entry.electrode.title()
        )
    });
    report.warn(instead.unwrap_or(own).line, format!(
        "the table has no {}{hint}, so digit {digit} cannot show every figure; if the glass has it, write `{ours}` in its cell of the result",
        listed(missing.iter().map(|(label, ..)| label))
    ));
}

fn warn_of_doubled(entries: &[Entry], report: &mut Report) {
    let of_digits = entries.iter().filter(|entry| !entry.is_icon());
    let places = grouped(of_digits.map(|entry| (entry.name.label(), entry)));
    for same in places.values().filter(|same| same.len() > 1) {
        let list = joined(same.iter().map(|entry| entry.electrode.title()));
        report.warn(same[1].line, format!("{} is at {list}, and lights them all; if one is a mistake, edit that cell of the result", quoted(&same[1].written)));
    }
}

/// A half digit is the leftmost of its number.
fn warn_of_reversed_order(wires: &Wires, entries: &[Entry], report: &mut Report) {
    let is_half = |own: &Vec<(Glyph, Electrode)>| {
        own.iter()
            .all(|wire| (Glyph::B | Glyph::C).contains(wire.0))
    };
    let (Some((lowest, first)), Some((last, own))) =
        (wires.first_key_value(), wires.last_key_value())
    else {
        return;
    };
    if is_half(own) && !is_half(first) {
        let line = entries
            .iter()
            .find(|entry| entry.electrode == own[0].1)
            .map_or(1, |entry| entry.line);
        report.warn(line, format!("the last digit, {last}, shows only a 1, so the digits may be numbered from the right, but `main` has them in numeric order; to reverse it, give `--field main={last}-{lowest}`"));
    }
}
