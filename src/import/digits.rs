//! Tells segments from icons that only look like them, by what else the table has.

use std::collections::{BTreeMap, BTreeSet};

use super::label::{self, Order, Stroke, Style, TableDigit};

/// The digits among a set of labels, each with its letters.
#[derive(Debug, Default)]
pub(super) struct Digits {
    pub(super) letters: BTreeMap<TableDigit, BTreeSet<String>>,
    /// The letters that have a label to themselves.
    untied: BTreeMap<TableDigit, BTreeSet<String>>,
    /// How many letters all the digits of each style have.
    weights: BTreeMap<Style, usize>,
}

/// How many of A to G are among `letters`, whole or in halves.
pub(super) fn outer_count(letters: &BTreeSet<String>) -> usize {
    ('A'..='G')
        .filter(|&outer| letters.iter().any(|letter| letter.starts_with(outer)))
        .count()
}

impl Digits {
    pub(super) fn among<'a>(labels: impl Iterator<Item = &'a str>) -> Self {
        let mut found = Self::default();
        let labels: BTreeSet<_> = labels.collect();
        let parts = labels
            .into_iter()
            .flat_map(|text| label::parts(label::split_remark(text).0));
        for reading in parts.flat_map(|part| label::readings(&part)) {
            if let [Stroke { digit, letter }] = &reading[..] {
                let untied = found.untied.entry(digit.clone()).or_default();
                untied.insert(letter.clone());
            }
            for Stroke { digit, letter } in reading {
                found.letters.entry(digit).or_default().insert(letter);
            }
        }

        for (digit, letters) in &found.letters {
            let least = match digit.style.order {
                Order::NumberFirst => 4,
                Order::LetterFirst => 6,
                Order::LetterAlone => 7,
            };
            if outer_count(letters) >= least {
                *found.weights.entry(digit.style.clone()).or_default() += letters.len();
            }
        }
        if (found.weights.keys()).any(|style| style.order != Order::LetterAlone) {
            (found.weights).retain(|style, _| style.order != Order::LetterAlone);
        }
        let is_digit = |(digit, letters): &(&TableDigit, &BTreeSet<String>)| {
            let has = |pair: [&str; 2]| pair.iter().all(|&letter| letters.contains(letter));
            let is_half = has(["B", "C"]) || has(["E", "F"]);
            let is_plain = digit.style.prefix.is_empty() && digit.style.order == Order::NumberFirst;
            match (found.weights.contains_key(&digit.style), digit.style.order) {
                (true, Order::NumberFirst) => is_half || outer_count(letters) >= 3,
                (true, _) => is_half && found.is_beside_whole(digit) || outer_count(letters) >= 5,
                (false, _) => is_plain && is_half,
            }
        };
        let digits = found.letters.iter().filter(is_digit);
        found.letters = (digits.map(|(digit, letters)| (digit.clone(), letters.clone()))).collect();
        found
    }

    fn is_beside_whole(&self, digit: &TableDigit) -> bool {
        [digit.number.wrapping_sub(1), digit.number + 1]
            .into_iter()
            .filter_map(|number| {
                self.letters.get(&TableDigit {
                    number,
                    ..digit.clone()
                })
            })
            .any(|letters| outer_count(letters) >= 6)
    }

    /// The segments that one name stands for, if it belongs to a digit.
    pub(super) fn strokes(&self, name: &str) -> Option<Vec<Stroke>> {
        // `AC1` and `DC1` are icons where digit 1 has an A, a C and a D of its own.
        let has_own_label = |stroke: &Stroke| {
            (self.untied.get(&stroke.digit)).is_some_and(|own| own.contains(&stroke.letter))
        };
        let is_of_digit = |stroke: &Stroke| {
            let letters = self.letters.get(&stroke.digit);
            // `1U` is a number in code, unless the digit is a starburst.
            letters.is_some_and(|own| stroke.letter != "U" || own.len() > 12)
        };
        label::readings(name)
            .into_iter()
            .filter(|strokes| strokes.iter().all(is_of_digit))
            .filter(|strokes| strokes.len() == 1 || !strokes.iter().all(has_own_label))
            .max_by_key(|strokes| self.weights.get(&strokes[0].digit.style))
    }

    /// The segments in a cell. Letters after G count only where they cannot be an icon's.
    pub(super) fn in_cell(&self, text: &str) -> Vec<Stroke> {
        let is_stroke = |stroke: &Stroke| {
            stroke.digit.style.order == Order::NumberFirst || stroke.letter.as_str() < "H"
        };
        label::parts(label::split_remark(text).0)
            .iter()
            .filter_map(|part| self.strokes(part))
            .flatten()
            .filter(is_stroke)
            .collect()
    }
}
