//! Finds the likely slips in a table.

use std::{
    collections::{BTreeMap, BTreeSet},
    format,
    string::String,
    vec::Vec,
};

use super::{
    names::{self, DigitNumber, Link, Named},
    problem::{Place, Problem, quoted},
};
use crate::{font::Glyph, panel::look::SYMBOLS};

pub(super) fn lint(named: &Named, warnings: &mut Vec<Problem>) {
    for (&digit, links) in &named.digits {
        warnings.extend(missing_segments(digit, links));
        warnings.extend(repeats(
            links,
            |one, other| one.intersects(other),
            |segment| format!("{digit}{}", spell(segment)),
        ));
    }
    for (matrix, links) in &named.matrices {
        warnings.extend(repeats(
            links,
            |one, other| one == other,
            |(x, y)| format!("{matrix}@{x}:{y}"),
        ));
    }
    for (name, links) in &named.icons {
        warnings.extend(near_segment(name, named).map(|mend| {
            links[0]
                .place
                .problem(format!("{} is taken for an icon; {mend}", quoted(name)))
        }));
    }
    warnings.extend(ties(named));
    warnings.extend(near_twins(named));
}

/// As a table would name it.
fn spell(segments: Glyph) -> String {
    segments
        .names()
        .collect::<Vec<_>>()
        .join(", ")
        .replace("POINT", "P")
        .replace("COLON", "COL")
}

fn missing_segments(digit: DigitNumber, links: &[Link<Glyph>]) -> Option<Problem> {
    let has = links
        .iter()
        .fold(Glyph::BLANK, |has, link| has | link.what)
        .intersection(Glyph::STROKES);
    let whole = if has.intersects(Glyph::INNER) {
        Glyph::STROKES
    } else {
        Glyph::seven(0x7F)
    };
    let lacks = Glyph::from_bits(whole.bits() & !has.bits());
    let message = match has.names().count() {
        _ if lacks == Glyph::BLANK || has == Glyph::B | Glyph::C => return None,
        _ if has == Glyph::B | Glyph::C | Glyph::G => format!(
            "digit {digit} shows a 1 or a minus, never both; for both, rename `{digit}G` to an icon and make that the field's `minus`"
        ),
        0 | 1 => format!(
            "digit {digit} has only {}; if that is an icon or a slip, rename it",
            spell(links[0].what)
        ),
        _ => format!(
            "digit {digit} lacks segment {}; look for a mistyped cell",
            spell(lacks)
        ),
    };
    Some(links[0].place.problem(message))
}

/// The first link whose name an earlier one has too, for each name.
fn repeats<T: Copy>(
    links: &[Link<T>],
    is_same: fn(T, T) -> bool,
    name: impl Fn(T) -> String,
) -> Vec<Problem> {
    let mut found = BTreeMap::new();
    for (index, link) in links.iter().enumerate() {
        if let Some(earlier) = links[..index]
            .iter()
            .find(|earlier| is_same(earlier.what, link.what))
        {
            let [first, second] = [earlier, link]
                .map(|link| format!("SEG{} COM{}", link.electrode.seg(), link.electrode.com()));
            let message = format!(
                "`{}` is named twice, at {first} and {second}, and lights both; is one a slip?",
                name(link.what)
            );
            found
                .entry(name(link.what))
                .or_insert_with(|| link.place.problem(message));
        }
    }
    found.into_values().collect()
}

/// Bits that light more than strokes of one digit, so that the glass may not read as it was drawn.
fn ties(named: &Named) -> Vec<Problem> {
    let mut firsts = BTreeMap::new();
    let links = named
        .digits
        .iter()
        .flat_map(|(&digit, links)| links.iter().map(move |link| (digit, link)));
    let tie = |(digit, link): (DigitNumber, &Link<Glyph>)| {
        let (other, segment) = *firsts.entry(link.electrode).or_insert((digit, link.what));
        let effect = match other == digit {
            false => "so either digit may show what only the other should",
            true if segment != link.what && (segment | link.what).intersects(Glyph::MARKS) => {
                "so neither can be shown"
            }
            true => return None,
        };
        Some(link.place.problem(format!(
            "`{other}{}` and `{digit}{}` share a bit, {effect}; keep one name if you can",
            spell(segment),
            spell(link.what)
        )))
    };
    links.filter_map(tie).take(20).collect()
}

/// The mend for an icon whose name looks meant for a part of a digit.
fn near_segment(name: &str, named: &Named) -> Option<String> {
    let has_digit = |digit: DigitNumber| named.digits.contains_key(&digit);
    let (word, number) = name.split_at(
        name.find(|c: char| c.is_ascii_digit())
            .unwrap_or(name.len()),
    );
    if let Some((digit, _)) = names::letter_first(name) {
        let fellows =
            ('a'..='g').filter(|letter| named.icons.contains_key(&format!("{letter}{digit}")));
        let is_half = ['b', 'c']
            .iter()
            .all(|letter| fellows.clone().any(|fellow| fellow == *letter));
        return (is_half || fellows.count() > 3 || has_digit(digit)).then(|| {
            format!(
                "write `{digit}{}` for a segment, or all of A{digit} to G{digit} this way round",
                word.to_uppercase()
            )
        });
    }
    if let ("p" | "dp" | "col", Ok(digit)) = (word, number.parse()) {
        return has_digit(digit).then(|| {
            format!(
                "if it is the mark after digit {digit}, rename it `{digit}{}`",
                word.to_uppercase()
            )
        });
    }
    if let Some((digit, rest)) = names::split_digit(name) {
        let letters: Vec<_> = rest.chars().filter(|c| c.is_alphabetic()).collect();
        if letters.len() > 1
            && letters.is_sorted_by(|one, next| one < next)
            && letters.iter().all(|letter| ('a'..='g').contains(letter))
        {
            let tied: Vec<_> = letters
                .iter()
                .map(|letter| format!("{digit}{}", letter.to_ascii_uppercase()))
                .collect();
            return Some(format!(
                "write `{}` for segments on one bit",
                tied.join("/")
            ));
        }
    }
    // Text recognition mistakes 1 for l or I, and 0 for O.
    let legible = match name.split_at_checked(1) {
        Some(("l" | "i", rest)) if rest.len() == 1 => format!("1{rest}"),
        _ => name.replace("1o", "10"),
    };
    let (digit, letters) = names::split_digit(&legible).filter(|&(digit, _)| has_digit(digit))?;
    (letters.chars().count() <= 3)
        .then(|| format!("a part of digit {digit} is A to M, P or COL after its number, and `inner` gives a maker's own letters"))
}

/// Names that are one letter apart, numbers aside, and long enough for that to be no accident.
fn near_twins(named: &Named) -> Vec<Problem> {
    let icons = named
        .icons
        .iter()
        .map(|(name, links)| (name, &links[0].place));
    let matrices = named
        .matrices
        .iter()
        .map(|(name, links)| (name, &links[0].place));
    let mut stems: BTreeMap<&str, (&str, &Place)> = BTreeMap::new();
    for (name, place) in icons.chain(matrices).take(512) {
        stems
            .entry(name.trim_end_matches(|c: char| c.is_ascii_digit() || c == '_'))
            .or_insert((name, place));
    }
    let mut seen = BTreeSet::new();
    let is_slip = |one: &str, other: &str| {
        // `label_p` and `label_t` differ by a whole word.
        let is_word =
            one.len() == other.len() && one.rsplit('_').next().is_some_and(|last| last.len() == 1);
        one.chars().count().max(other.chars().count()) >= 5
            && !is_word
            && !(SYMBOLS.contains(&one) && SYMBOLS.contains(&other))
            && one.len().abs_diff(other.len()) <= 4
            && strsim::osa_distance(one, other) == 1
    };
    let twin = |(&stem, &(name, place)): (&&str, &(&str, &Place))| {
        let found = seen
            .iter()
            .find(|(other, _): &&(String, String)| is_slip(stem, other))
            .cloned();
        seen.insert((stem.into(), name.into()));
        found.map(|(_, other)| {
            place.problem(format!(
                "{} and {} are one letter apart; is one a slip?",
                quoted(name),
                quoted(&other)
            ))
        })
    };
    stems.iter().filter_map(twin).collect()
}
