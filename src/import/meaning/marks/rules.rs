//! Weighs the number of a point or a colon against its pin.

use std::collections::BTreeSet;

use super::{Candidate, Gap, Pin, Placement};
use crate::import::label::MarkForm;

/// Whether the points have the numbers of all the digits but the last.
pub(super) fn fill_the_gaps(points: &[&Candidate], digit_count: usize) -> bool {
    let gaps: BTreeSet<_> = points.iter().map(|point| point.by_number).collect();
    gaps.into_iter().eq((1..digit_count).map(Some))
}

/// Whether the numbers make sense only if each point follows the digit that has its number. Glass
/// rarely has a point before its first digit.
fn numbers_name_digit_before(points: &[Candidate], digit_count: usize) -> bool {
    let is_of_first =
        |point: &Candidate| point.form == MarkForm::OfDigit && point.by_number == Some(1);
    let are_all_shifted = points.iter().all(Candidate::precedes_its_digit);
    are_all_shifted
        && (points.iter().any(is_of_first) || fill_the_gaps(&Vec::from_iter(points), digit_count))
}

/// Whether on this glass the point with the number 3 stands before digit 3.
pub(super) fn numbers_name_next_digit(points: &[Candidate], digit_count: usize) -> bool {
    let count = |test: fn(&Candidate) -> bool| points.iter().filter(|point| test(point)).count();
    let has = |gap: Gap| points.iter().any(|point| point.by_number == Some(gap));
    if numbers_name_digit_before(points, digit_count) {
        return false;
    }
    match (
        count(Candidate::precedes_its_digit),
        count(Candidate::agrees),
    ) {
        // A point after the last digit is of little use, unless every digit has one.
        (0, 0) => has(digit_count) && !has(1),
        (precede, follow) => precede > follow,
    }
}

pub(super) fn place_point(
    point: &Candidate,
    all: &[Candidate],
    precede: bool,
    digit_count: usize,
) -> Placement {
    let by_rule = point.by_number.map(|gap| gap - usize::from(precede));
    let numbered = || all.iter().filter(|other| other.is_numbered);
    let has_clearer = numbered().any(|other| other.form != MarkForm::Ambiguous);
    let only_count = numbered().any(|other| other.by_number.is_none());
    match (point.by_number, point.pin) {
        (_, Pin::Beside(gap) | Pin::Within(gap))
            if point.form == MarkForm::Ambiguous && has_clearer =>
        {
            Placement::Guess(vec![Some(gap)])
        }
        (Some(gap), _) if point.form == MarkForm::AsSign || point.agrees() => Placement::Sure(gap),
        (None, Pin::Beside(gap @ 1..))
            if !point.is_numbered && point.form != MarkForm::Ambiguous =>
        {
            Placement::Sure(gap)
        }
        (None, Pin::Beside(gap) | Pin::Within(gap)) => Placement::Guess(vec![Some(gap)]),
        (None, Pin::Unknown) => Placement::Guess(Vec::new()),
        (Some(own), Pin::Beside(gap)) => {
            let trusts_number = point.form == MarkForm::OfDigit && own.abs_diff(gap) > 1
                || numbers_name_digit_before(all, digit_count);
            Placement::Guess(vec![
                by_rule.filter(|_| trusts_number),
                Some(gap),
                Some(own),
            ])
        }
        // If one number names no digit, the others only count the points too.
        (Some(own), Pin::Within(gap)) if own != gap && only_count => {
            Placement::Guess(vec![Some(gap)])
        }
        (Some(gap), pin) => {
            let is_on_own_pin = pin == Pin::Within(gap);
            let is_digits_number = point.form == MarkForm::OfDigit || is_on_own_pin;
            let is_settled = all.iter().any(Candidate::agrees)
                || fill_the_gaps(&Vec::from_iter(all), digit_count)
                || is_digits_number && all.iter().any(|other| other.by_number == Some(1));
            let has_conflict = numbered().any(|other| other.by_pin().is_some() && !other.agrees())
                || matches!(pin, Pin::Within(_)) && !is_digits_number;
            let is_point = point.form != MarkForm::Ambiguous || is_on_own_pin;
            match is_settled && !has_conflict && is_point {
                true => Placement::Sure(gap),
                false => Placement::Guess(vec![by_rule]),
            }
        }
    }
}

/// A colon often takes a spare place on any pin, so its pin says less than a point's.
pub(super) fn place_colon(
    colon: &Candidate,
    all: &[Candidate],
    precede: bool,
    digit_count: usize,
) -> Placement {
    let rank = all
        .iter()
        .filter(|other| (other.by_number, other.entry) < (colon.by_number, colon.entry))
        .count();
    let on_clock = match (digit_count, all.len()) {
        (2 | 3, 1) => Some(1),
        (4..=6, 1) | (6, 2) => Some(2 + 2 * rank),
        _ => None,
    };
    let is_between = |gap: &Gap| (1..digit_count).contains(gap);
    let by_pin = colon.by_pin().filter(is_between);
    match (colon.form, colon.by_number) {
        (MarkForm::AsSign, Some(gap)) => Placement::Sure(gap),
        (_, Some(gap)) if precede && on_clock == Some(gap) => Placement::Guess(vec![on_clock]),
        (_, Some(gap)) if precede => Placement::Guess(vec![Some(gap - 1), on_clock]),
        (MarkForm::OfDigit, Some(gap)) if colon.precedes_its_digit() => {
            Placement::Guess(vec![on_clock, Some(gap)])
        }
        (MarkForm::OfDigit, Some(gap)) => Placement::Sure(gap),
        (_, Some(gap)) if by_pin == Some(gap) && on_clock.is_none_or(|usual| usual == gap) => {
            Placement::Sure(gap)
        }
        _ => match by_pin {
            Some(gap) if on_clock == by_pin => Placement::Sure(gap),
            // A glass with an odd number of digits is less likely to be a clock.
            Some(_) if digit_count % 2 == 1 => Placement::Guess(vec![by_pin, on_clock]),
            _ => Placement::Guess(vec![on_clock, by_pin, colon.by_number.filter(is_between)]),
        },
    }
}
