//! Segments and pixels that are missing, named twice or tied.

use std::collections::{BTreeMap, BTreeSet};

use super::{Finding, MOST_OF_A_KIND};
use crate::{
    file::names::{DigitNumber, Link, Named, missing_strokes, spell},
    font::Glyph,
};

pub(super) fn findings(named: &Named) -> Vec<Finding> {
    let mut findings = Vec::new();
    for (&digit, links) in &named.digits {
        findings.extend(missing_segments(digit, links));
        // A dot that the point and the colon share is not a second name of either.
        let is_shared_dot = |link: &&Link<Glyph>| {
            let is_tied = |other: &Link<Glyph>| {
                other.electrode == link.electrode && other.what | link.what == Glyph::MARKS
            };
            links.iter().any(is_tied)
        };
        let own: Vec<_> = links
            .iter()
            .filter(|link| !is_shared_dot(link))
            .cloned()
            .collect();
        findings.extend(repeats(
            &own,
            |one, other| one.intersects(other),
            |segment| format!("{digit}{}", spell(segment)),
        ));
    }
    for (matrix, links) in &named.matrices {
        findings.extend(repeats(
            links,
            |one, other| one == other,
            |(x, y)| format!("{matrix}@{x}:{y}"),
        ));
    }
    findings.extend(ties(named));
    findings
}

fn missing_segments(digit: DigitNumber, links: &[Link<Glyph>]) -> Option<Finding> {
    let has = links
        .iter()
        .fold(Glyph::BLANK, |has, link| has | link.what)
        .intersection(Glyph::STROKES);
    let lacks = missing_strokes(has);
    let mut names: Vec<_> = lacks.names().map(|name| format!("{digit}{name}")).collect();
    let first = names.first()?;
    let message = match has.names().count() {
        _ if has == Glyph::B | Glyph::C | Glyph::G => format!(
            "digit {digit} shows a 1 or a minus, never both; for both, rename `{digit}G` to an icon and make that the field's `minus`"
        ),
        0 | 1 => format!(
            "digit {digit} has only {}; if that is an icon or a mistake, rename it",
            spell(links[0].what)
        ),
        _ => format!(
            "digit {digit} lacks segment {}; look for a mistyped cell or, if the glass is like that, add \"{first}\" to `confirmed`",
            spell(lacks)
        ),
    };
    if has.names().count() <= 1 {
        names.push(format!("{digit}{}", spell(links[0].what)));
    }
    let problem = links[0].place.problem(message);
    Some(Finding { names, problem })
}

/// Finds each name that is in several cells, and reports it at the second cell.
fn repeats<T: Copy>(
    links: &[Link<T>],
    is_same: fn(T, T) -> bool,
    name: impl Fn(T) -> String,
) -> Vec<Finding> {
    let mut found = BTreeMap::new();
    for (index, link) in links.iter().enumerate() {
        let mut earlier = links[..index].iter();
        let Some(earlier) = earlier.find(|earlier| is_same(earlier.what, link.what)) else {
            continue;
        };
        let [first, second] = [earlier, link].map(|link| link.electrode.title());
        found.entry(name(link.what)).or_insert_with_key(|name| Finding {
            names: vec![name.clone()],
            problem: link.place.problem(format!(
                "`{name}` is named twice, at {first} and {second}, and lights both; correct one or, if the glass is like that, add \"{name}\" to `confirmed`"
            )),
        });
    }
    found.into_values().collect()
}

/// Finds bits that two digits share, or that a point or colon shares with something else. The glass
/// may then show something other than what was drawn.
fn ties(named: &Named) -> Vec<Finding> {
    let electrodes = |digit: DigitNumber, mark: Glyph| -> BTreeSet<_> {
        let links = named.digits[&digit].iter().filter(|link| link.what == mark);
        links.map(|link| link.electrode).collect()
    };
    let mut firsts = BTreeMap::new();
    let links = named
        .digits
        .iter()
        .flat_map(|(&digit, links)| links.iter().map(move |link| (digit, link)));
    let tie = |(digit, link): (DigitNumber, &Link<Glyph>)| {
        let earlier: &mut Vec<_> = firsts.entry(link.electrode).or_default();
        let effect = |&(other, segment): &(DigitNumber, Glyph)| match segment | link.what {
            _ if other != digit => Some("so either digit may show what only the other should"),
            // A colon may be the point and one more dot.
            Glyph::MARKS => (electrodes(digit, Glyph::POINT) == electrodes(digit, Glyph::COLON))
                .then_some("so neither can be told from the other"),
            both if segment != link.what && both.intersects(Glyph::MARKS) => {
                Some("so neither can be shown")
            }
            _ => None,
        };
        let found = earlier
            .iter()
            .find_map(|other| Some((*other, effect(other)?)));
        earlier.push((digit, link.what));
        let ((other, segment), effect) = found?;
        let names = [(other, segment), (digit, link.what)]
            .map(|(digit, segment)| format!("{digit}{}", spell(segment)));
        let [one, own] = &names;
        Some(Finding {
            problem: link.place.problem(format!(
                "`{one}` and `{own}` share a bit, {effect}; keep one name or, if the glass is like that, add \"{own}\" to `confirmed`"
            )),
            names: names.into(),
        })
    };
    links.filter_map(tie).take(MOST_OF_A_KIND).collect()
}
