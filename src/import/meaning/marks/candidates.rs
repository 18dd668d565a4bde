//! Finds the labels that may be points or colons, and where their pins put them.

use std::collections::BTreeSet;

use super::{Candidate, Gap, Pin, fix, gap_after, rules::fill_the_gaps};
use crate::import::{
    count::grouped,
    label::{self, Mark, MarkForm, MarkKind, Order},
    meaning::{Entry, Numbers},
    report::{Report, listed},
};
use crate::{file::names::DigitNumber, font::Glyph};

pub(super) fn candidates(
    entries: &[Entry],
    kind: MarkKind,
    digits: &[DigitNumber],
    numbers: &Numbers,
) -> Vec<Candidate> {
    let styles = || numbers.keys().map(|digit| &digit.style);
    let has_one_digit = styles().any(|style| style.order == Order::LetterAlone);
    // Then a label such as `P3` that they explain in another way is an icon.
    let remarks_name_marks = entries
        .iter()
        .any(|entry| label::mark_in_remark(&entry.remark) == Some(MarkKind::Point));
    let candidate = |(index, entry): (usize, &Entry)| {
        let mark = mark_of(entry).filter(|mark| entry.is_icon() && mark.kind == kind)?;
        let is_own_prefix = ["", "SEG", "LCD"].contains(&mark.prefix.as_str())
            || styles().any(|style| style.prefix == mark.prefix);
        let is_letter = mark.form == MarkForm::Ambiguous && mark.number.is_none();
        let pin = pin_of(entry, entries, digits);
        // A number does not name a digit of another reading than the one on the mark's pin.
        let on_pin = numbers
            .iter()
            .find(|&(_, &ours)| gap_after(digits, ours).map(Pin::Within) == Some(pin));
        let named = numbers.iter().filter(|(digit, _)| {
            (Some(digit.number) == mark.number || has_one_digit)
                && on_pin.is_none_or(|(on_pin, _)| on_pin.style == digit.style)
        });
        // Several groups of digits may have this number.
        let distance = |digit: DigitNumber| {
            let own = entries.iter().filter(|other| other.digit() == Some(digit));
            own.map(|other| other.electrode.seg().abs_diff(entry.electrode.seg()))
                .min()
        };
        let named = named
            .min_by_key(|&(theirs, &ours)| (theirs.style.prefix != mark.prefix, distance(ours)));
        let by_number = named.and_then(|(_, &digit)| gap_after(digits, digit));
        // `24H` is no digit's point.
        let is_hours = by_number.is_none() && entry.written.ends_with(['H', 'h']);
        let is_called_icon = remarks_name_marks && !entry.remark.is_empty();
        let is_icon = mark.form == MarkForm::Ambiguous && (is_hours || is_called_icon);
        let is_lone_p = entry.written.eq_ignore_ascii_case("p") && pin != Pin::Unknown;
        let is_mark = is_own_prefix && !is_icon && (!is_letter || has_one_digit || is_lone_p);
        is_mark.then_some(Candidate {
            entry: index,
            form: mark.form,
            is_numbered: mark.number.is_some(),
            by_number,
            pin,
        })
    };
    entries.iter().enumerate().filter_map(candidate).collect()
}

/// A remark such as `(colon)` overrules the label.
fn mark_of(entry: &Entry) -> Option<Mark> {
    let own = label::mark(&entry.written);
    let Some(kind) = label::mark_in_remark(&entry.remark) else {
        return own;
    };
    let own = own.filter(|own| own.kind == kind);
    Some(Mark {
        kind,
        form: match &own {
            Some(own) if own.form != MarkForm::Ambiguous => own.form,
            _ => MarkForm::Counted,
        },
        prefix: String::new(),
        number: own.and_then(|own| own.number),
    })
}

pub(super) fn pin_of(mark: &Entry, entries: &[Entry], digits: &[DigitNumber]) -> Pin {
    if entries.iter().all(|entry| entry.electrode.com() == 0) {
        return between_static_pins(mark, entries, digits);
    }
    let is_on_pin = |entry: &&Entry| entry.electrode.seg() == mark.electrode.seg();
    let strokes = entries.iter().filter(is_on_pin).filter_map(Entry::stroke);
    let on_pin = grouped(strokes.map(|(digit, own)| (gap_after(digits, digit).unwrap_or(1), own)));
    let side = |(&gap, segments): (&Gap, &Vec<Glyph>)| {
        let has = |side: Glyph| segments.iter().any(|own| own.intersects(side));
        match [Glyph::E | Glyph::F, Glyph::B | Glyph::C].map(has) {
            [true, false] => Pin::Beside(gap - 1),
            [false, true] => Pin::Beside(gap),
            _ => Pin::Within(gap),
        }
    };
    let mut sides: Vec<_> = on_pin.iter().map(side).collect();
    sides.dedup();
    match sides[..] {
        [side] => side,
        _ => Pin::Unknown,
    }
}

/// On static glass a mark has a pin to itself, but that pin is next to the C of the digit before
/// the mark, or to the E of the digit after it.
fn between_static_pins(mark: &Entry, entries: &[Entry], digits: &[DigitNumber]) -> Pin {
    let after_digit_with = |wanted: Glyph| {
        let is_next = |entry: &&Entry| entry.electrode.seg().abs_diff(mark.electrode.seg()) == 1;
        let mut strokes = entries.iter().filter(is_next).filter_map(Entry::stroke);
        gap_after(digits, strokes.find(|&(_, segment)| segment == wanted)?.0)
    };
    let gap = after_digit_with(Glyph::C).or_else(|| Some(after_digit_with(Glyph::E)? - 1));
    gap.map_or(Pin::Unknown, Pin::Beside)
}

/// Removes the labels such as `P1` that are more likely icons.
pub(super) fn drop_icons(
    points: &mut Vec<Candidate>,
    entries: &[Entry],
    digit_count: usize,
    report: &mut Report,
) {
    let counted = points.iter().filter(|own| own.form == MarkForm::Counted);
    let counted = counted.count();
    let is_ambiguous = |point: &Candidate| match point.form {
        MarkForm::Counted => counted > digit_count + 1,
        form => form == MarkForm::Ambiguous,
    };
    let (ambiguous, clear): (Vec<_>, Vec<_>) = points.iter().partition(|own| is_ambiguous(own));
    let has_better = clear.iter().any(|point| point.is_numbered);
    let is_series = ambiguous.len() > digit_count + 1;
    let are_points = ambiguous.iter().any(|point| point.pin != Pin::Unknown)
        || fill_the_gaps(&ambiguous, digit_count);
    let is_doubtful = |point: &&&Candidate| match is_series {
        true => point.pin != Pin::Unknown && !point.agrees(),
        false => !are_points,
    };
    let doubtful = ambiguous.iter().filter(is_doubtful);
    let doubtful = Vec::from_iter(doubtful.map(|point| &entries[point.entry]));
    if let Some(first) = doubtful.first().filter(|_| !has_better) {
        let names = listed(doubtful.iter().map(|entry| &entry.written));
        let cause = match is_series {
            true => {
                "are on the pins of digits and may be points, but stayed icons since there are more such labels than digits"
            }
            false => {
                "may be points or icons, and stayed icons since their pins do not tie them to a digit"
            }
        };
        report.warn(
            first.line,
            format!("{names} {cause}; {}", fix(MarkKind::Point)),
        );
    }
    let com = |point: &Candidate| entries[point.entry].electrode.com();
    let usual_coms = BTreeSet::from_iter(clear.into_iter().map(com));
    points.retain(|point| match is_ambiguous(point) {
        false => true,
        true if has_better => {
            !is_series && point.pin != Pin::Unknown && usual_coms.contains(&com(point))
        }
        true if is_series => point.agrees(),
        true => are_points && (point.by_number.is_some() || point.pin != Pin::Unknown),
    });
}
