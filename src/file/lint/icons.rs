//! Icons whose names look like mistakes.

use std::collections::{BTreeMap, BTreeSet};

use super::Finding;
use crate::{
    file::{
        names::{self, DigitNumber, Named},
        problem::{Place, quoted},
    },
    font::Glyph,
    panel::look::SYMBOLS,
};

const IMPORT: &str = "`segment-lcd import` turns a maker's labels into ours";

pub(super) fn findings(named: &Named) -> Vec<Finding> {
    let mut findings = Vec::new();
    let segments = segments_among(named.icons.keys().map(String::as_str));
    if let Some(first) = segments.first() {
        findings.push(Finding {
            problem: named.icons[*first][0].place.problem(format!(
                "{} and {} more are taken for icons, but look like the segments of digits; {IMPORT}",
                quoted(first),
                segments.len() - 1
            )),
            names: segments.iter().map(|&name| name.into()).collect(),
        });
    }
    for (name, links) in named
        .icons
        .iter()
        .filter(|(name, _)| !segments.contains(name.as_str()))
    {
        findings.extend(near_segment(name, named).map(|fix| Finding {
            names: vec![name.clone()],
            problem:
                (links[0].place).problem(format!("{} is taken for an icon; {fix}", quoted(name))),
        }));
    }
    findings.extend(merged_by_case(named));
    findings.extend(similar_names(named));
    findings
}

/// If an icon's name looks like a label for a part of a digit, returns advice on how to write it.
fn near_segment(name: &str, named: &Named) -> Option<String> {
    let lacks = |digit: DigitNumber, segment: Glyph| {
        let links = named.digits.get(&digit);
        links.is_some_and(|links| !links.iter().any(|link| link.what.intersects(segment)))
    };
    let (word, number) = name.split_at(
        name.find(|c: char| c.is_ascii_digit())
            .unwrap_or(name.len()),
    );
    if let Some((digit, segment)) = names::letter_first(name) {
        let others: String = ('a'..='g')
            .filter(|letter| named.icons.contains_key(&format!("{letter}{digit}")))
            .collect();
        let is_half = others == "bc" && !named.digits.contains_key(&digit);
        return (is_half || others.len() > 3 || lacks(digit, segment)).then(|| {
            format!(
                "write `{digit}{}` for a segment, or all of A{digit} to G{digit} this way round; {IMPORT}",
                word.to_uppercase()
            )
        });
    }
    // The number of a maker's mark need not be that of the digit before it.
    if let ("p" | "dp" | "dot" | "col", Ok(digit)) = (word, number.parse()) {
        let (mark, kind, label) = match word {
            "col" => (Glyph::COLON, "colon", "COL"),
            _ => (Glyph::POINT, "point", "P"),
        };
        return lacks(digit, mark).then(|| {
            format!("if it is a {kind}, write the number of the digit before it and then `{label}`; {IMPORT}")
        });
    }
    if let Some((digit, rest)) = names::split_digit(name) {
        let letters: Vec<_> = rest.chars().filter(|c| c.is_alphabetic()).collect();
        let is_tied = |(index, letter): (usize, &char)| {
            ('a'..='g').contains(letter) && !letters[..index].contains(letter)
        };
        if letters.len() > 1 && letters.iter().enumerate().all(is_tied) {
            let tied: Vec<_> = letters
                .iter()
                .map(|letter| format!("{digit}{}", letter.to_ascii_uppercase()))
                .collect();
            return Some(format!(
                "write `{}` for segments on one bit; {IMPORT}",
                tied.join("/")
            ));
        }
    }
    // Text recognition mistakes 1 for l or I, and 0 for O.
    let corrected = match name.split_at_checked(1) {
        Some(("l" | "i", rest))
            if Glyph::named(rest.as_bytes())
                .is_some_and(|segment| !segment.intersects(Glyph::INNER) && lacks(1, segment)) =>
        {
            format!("1{rest}")
        }
        _ => name.replace("1o", "10"),
    };
    let (digit, letters) = names::split_digit(&corrected)?;
    (named.digits.contains_key(&digit) && letters.chars().count() <= 3).then(|| {
        format!("a part of digit {digit} is A to M, P or COL after its number, and `inner` gives a maker's own letters; {IMPORT}")
    })
}

/// Units such as `m` and `M`, or `mV` and `MV`, differ only by case.
fn merged_by_case(named: &Named) -> impl Iterator<Item = Finding> {
    named.spellings.iter().filter_map(|(name, spellings)| {
        let ((one, _), (other, place)) = (spellings.first()?, spellings.get(1)?);
        let differs_in_prefix = one.starts_with('m') != other.starts_with('m');
        let is_unit = name.chars().count() <= 2 || differs_in_prefix && name.chars().count() <= 4;
        (is_unit && named.icons.contains_key(name)).then(|| Finding {
            names: vec![name.clone()],
            problem: place.problem(format!(
                "{} and {} are one icon that lights both, since case does not matter in names; give one of them another name in the table",
                quoted(one),
                quoted(other)
            )),
        })
    })
}

/// Names that differ by one letter inside a long word, numbers aside.
fn similar_names(named: &Named) -> Vec<Finding> {
    let icons = (named.icons.iter()).map(|(name, links)| (name, &links[0].place));
    let matrices = (named.matrices.iter()).map(|(name, links)| (name, &links[0].place));
    let mut stems: BTreeMap<Vec<&str>, (&str, &Place)> = BTreeMap::new();
    for (name, place) in icons.chain(matrices).take(512) {
        let words = name.split(|c: char| !c.is_alphabetic());
        let words = words.filter(|word| !word.is_empty());
        stems.entry(words.collect()).or_insert((name, place));
    }
    let similar = |(stem, &(name, place)): (&Vec<&str>, &(&str, &Place))| {
        let is_similar = |other: &Vec<&str>| {
            let mut differences = stem.iter().zip(other).filter(|(one, other)| one != other);
            let first = differences.next().filter(|_| stem.len() == other.len());
            first.is_some_and(|(one, other)| is_misspelling(one, other))
                && differences.next().is_none()
        };
        let mut earlier = stems.iter().take_while(|&(other, _)| other < stem);
        let (_, &(other, _)) = earlier.find(|(other, _)| is_similar(other))?;
        Some(Finding {
            names: vec![name.into(), other.into()],
            problem: place.problem(format!(
                "{} and {} are one letter apart; correct one or, if both are right, add one to `confirmed`",
                quoted(name),
                quoted(other)
            )),
        })
    };
    stems.iter().filter_map(similar).collect()
}

/// Short words such as `mph` and `kph` differ on purpose. So do those with another first letter,
/// such as `light` and `night`, and a series such as `zonea` and `zoneb`.
fn is_misspelling(one: &str, other: &str) -> bool {
    let [own, others] = [one, other].map(|word| Vec::from_iter(word.chars()));
    let is_series = own.len() == others.len() && own[..own.len() - 1] == others[..own.len() - 1];
    own.len().max(others.len()) >= 5
        && own[0] == others[0]
        && own.len().abs_diff(others.len()) <= 1
        && !is_series
        && !(SYMBOLS.contains(&one) && SYMBOLS.contains(&other))
        && strsim::osa_distance(one, other) == 1
}

/// The names that look like the segments of a digit in any spelling: five or more that have a
/// number, and differ only in a letter from `a` to `g`.
pub(in crate::file) fn segments_among<'a>(
    names: impl Iterator<Item = &'a str>,
) -> BTreeSet<&'a str> {
    let mut digits: BTreeMap<_, BTreeSet<&str>> = BTreeMap::new();
    for name in names.filter(|name| name.len() <= 32 && name.contains(char::is_numeric)) {
        for (at, _) in name.match_indices(|letter| ('a'..='g').contains(&letter)) {
            digits
                .entry((&name[..at], &name[at + 1..]))
                .or_default()
                .insert(name);
        }
    }
    digits
        .into_values()
        .filter(|segments| segments.len() >= 5)
        .flatten()
        .collect()
}
