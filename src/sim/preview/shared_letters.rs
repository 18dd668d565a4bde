//! Icons that share letters, such as `W`, `kW`, `kWh` and `MWh`.
//!
//! The glass has each letter once, so they are drawn as one label, `MkWh`. The panel does not say
//! which electrode lights which letter. That is worked out from the names of the icons.

use core::cmp::Reverse;
use std::collections::BTreeMap;

use super::icons;
use crate::{
    panel::{Electrode, Look, element::Part, icon::Group},
    sim::glass::piece::{self, Location, Piece, is_within},
};

/// The longest label that is taken for the symbol of a unit.
const LONGEST_SYMBOL: usize = 3;
const PREFIXES: [&str; 7] = ["G", "K", "M", "k", "m", "µ", "°"];

/// The letters of several icons, in reading order.
pub(super) struct SharedLabel<'a> {
    /// The icon whose look places the label.
    pub(super) owner: &'a Part,
    /// The icons that need no other shape.
    pub(super) names: Vec<&'static str>,
    pub(super) letters: Vec<(char, Piece)>,
}

/// Electrodes that are in the same icons, and so always light together.
struct Cell<'a> {
    /// It is named after the smallest of those icons.
    piece: Piece,
    /// The icon that has only these electrodes, such as `kilo`.
    own_icon: Option<&'a Part>,
    /// The labels of the larger icons, such as `kW` and `kWh`.
    words: Vec<String>,
}

/// `chosen` has the icons of the panel's choices.
pub(super) fn find<'a>(parts: &'a [Part], chosen: &[Group]) -> Vec<SharedLabel<'a>> {
    let mut words: Vec<_> = piece::icons(parts)
        .filter(|(_, all)| all.len() > 1)
        .collect();
    words.sort_by_key(|(word, all)| (word.look == Look::new(), Reverse(all.len())));
    let mut labels: Vec<SharedLabel<'_>> = Vec::new();
    for (word, electrodes) in words {
        let is_chosen = chosen.contains(&electrodes);
        let Some(mut cells) = cells(word, electrodes, parts, is_chosen) else {
            continue;
        };
        // The letters that most icons have are the easiest to find. A unit follows its prefix.
        let is_unit = |cell: &Cell<'_>| chosen.contains(&&cell.piece.electrodes[..]);
        cells.sort_by_key(|cell| (Reverse(cell.words.len()), is_unit(cell)));
        let texts = [text(word), joined_symbols(&cells).filter(|_| is_chosen)];
        let mut spelled = texts.iter().flatten();
        let Some(label) = spelled.find_map(|whole| spell(word, whole, &cells, is_chosen)) else {
            continue;
        };
        let shares_letters = |other: &&mut SharedLabel<'_>| {
            word.look.position.is_none()
                && (label.letters.iter()).any(|(_, piece)| other.position(piece).is_some())
        };
        match labels.iter_mut().find(shares_letters) {
            Some(longer) => longer.add(label),
            None => labels.push(label),
        }
    }
    labels
}

/// Splits an icon into cells, unless it shares nothing or its relatives are drawn in another way.
fn cells<'a>(word: &Part, all: Group, parts: &'a [Part], is_chosen: bool) -> Option<Vec<Cell<'a>>> {
    let mut relatives: Vec<_> = piece::icons(parts)
        .filter(|(_, other)| other.iter().any(|one| all.contains(one)))
        .collect();
    relatives.sort_by_key(|(_, other)| other.len());
    let others = || relatives.iter().filter(|(_, other)| !is_within(all, other));
    let has_smaller = others().any(|(_, other)| is_within(other, all));
    if others().any(|(other, _)| other.look.position.is_some() || text(other).is_none())
        || !has_smaller && (!is_chosen || word.look.position.is_some())
    {
        return None;
    }
    let mut by_icons = BTreeMap::<Vec<usize>, Vec<Electrode>>::new();
    for one in all {
        let icons = (0..relatives.len()).filter(|&index| relatives[index].1.contains(one));
        by_icons.entry(icons.collect()).or_default().push(*one);
    }
    let cells = by_icons.into_iter().map(|(icons, electrodes)| {
        let (smallest, its_electrodes) = relatives[icons[0]];
        let icons = icons.iter().map(|&index| relatives[index]);
        let words = icons.filter(|(_, other)| other.len() > electrodes.len());
        Cell {
            own_icon: (its_electrodes.len() == electrodes.len()).then_some(smallest),
            words: words.filter_map(|(word, _)| text(word)).collect(),
            piece: Piece {
                element: smallest.name,
                location: Location::Icon,
                electrodes,
            },
        }
    });
    Some(cells.collect::<Vec<_>>()).filter(|cells| cells.len() > 1)
}

/// Gives each cell its letters of `whole`. Returns `None` if the names do not say what they are.
fn spell<'a>(
    word: &'a Part,
    whole: &str,
    cells: &[Cell<'_>],
    is_chosen: bool,
) -> Option<SharedLabel<'a>> {
    let mut letters: Vec<(char, Option<&Piece>)> = whole.chars().map(|one| (one, None)).collect();

    let unnamed = cells
        .iter()
        .filter(|cell| cell.claim_own_label(&mut letters).is_none());
    let unnamed = Vec::from_iter(unnamed);
    for (index, cell) in unnamed.iter().enumerate() {
        let has_twin = (unnamed.get(index + 1)).is_some_and(|next| next.words == cell.words);
        let mut free = letters.iter_mut().filter(|(letter, piece)| {
            let has_it = |word: &String| word.chars().any(|one| one.eq_ignore_ascii_case(letter));
            piece.is_none() && cell.words.iter().all(has_it)
        });
        let first = free.next()?;
        // `candela` and a maker's `S3` may be the `cd` of `mcd`, but `motor` is no part of `run`.
        let may_stand_for = |icon: &Part| {
            let is_like = icon.name.starts_with(first.0.to_ascii_lowercase());
            is_chosen && !has_own_symbol(icon) && (is_like || icon.name.ends_with(char::is_numeric))
        };
        if !cell.own_icon.is_none_or(may_stand_for) {
            return None;
        }
        for (_, piece) in [first].into_iter().chain(free.filter(|_| !has_twin)) {
            *piece = Some(&cell.piece);
        }
    }
    for index in 1..letters.len() {
        if letters[index] == (' ', None) {
            letters[index].1 = letters[index - 1].1;
        }
    }
    let icons = cells.iter().filter_map(|cell| cell.own_icon).chain([word]);
    let letters = letters
        .into_iter()
        .filter_map(|(letter, piece)| Some((letter, piece?.clone())));
    Some(SharedLabel {
        owner: word,
        names: icons.map(|icon| icon.name).collect(),
        letters: letters.collect(),
    })
}

/// The label of a unit whose name, such as `energy`, does not spell the symbols that it is made of.
fn joined_symbols(cells: &[Cell<'_>]) -> Option<String> {
    let labels = cells.iter().map(|cell| short_text(cell.own_icon?));
    let mut labels = labels.collect::<Option<Vec<_>>>()?;
    let is_prefix = |own: &String| PREFIXES.contains(&own.as_str());
    let is_time = |own: &String| own.starts_with('/') || own.eq_ignore_ascii_case("h");
    labels.sort_by_key(|own| (!is_prefix(own), is_time(own)));
    let is_unit = labels.iter().any(|own| is_prefix(own) || is_time(own));
    (is_unit || labels.iter().all(|own| is_symbol(own))).then(|| labels.concat())
}

impl Cell<'_> {
    /// Takes the letters that spell its own icon's label.
    fn claim_own_label<'a>(&'a self, letters: &mut [(char, Option<&'a Piece>)]) -> Option<()> {
        let icon = self.own_icon?;
        let own = short_text(icon).filter(|own| !own.is_empty())?;
        let start = letters.windows(own.chars().count()).rposition(|found| {
            (found.iter().zip(own.chars()))
                .all(|((letter, piece), own)| piece.is_none() && letter.eq_ignore_ascii_case(&own))
        })?;
        // Names have no case, but `mega` and `milli` say what it is.
        let has_case = has_own_symbol(icon);
        for (letter, own) in letters[start..].iter_mut().zip(own.chars()) {
            *letter = (if has_case { own } else { letter.0 }, Some(&self.piece));
        }
        Some(())
    }
}

impl SharedLabel<'_> {
    fn position(&self, piece: &Piece) -> Option<usize> {
        (self.letters.iter()).position(|(_, own)| own.electrodes == piece.electrodes)
    }

    /// Adds the letters that it lacks, so that both can be read from left to right.
    fn add(&mut self, other: Self) {
        let places: Vec<_> = (other.letters.iter())
            .map(|(_, piece)| self.position(piece))
            .collect();
        let end = self.letters.len();
        for (index, letter) in other.letters.into_iter().enumerate().rev() {
            let place = match places[index..].iter().flatten().next() {
                _ if places[index].is_some() => continue,
                _ if places[..index].iter().all(Option::is_none) => 0,
                next => next.copied().unwrap_or(end),
            };
            self.letters.insert(place, letter);
        }
        self.names.extend(other.names);
    }
}

fn text(icon: &Part) -> Option<String> {
    icons::label_text(icon.name, icon.look.art)
}

/// An icon's label, without the first words of a name such as `left_kilo`.
fn short_text(icon: &Part) -> Option<String> {
    let last = icons::label_text(icon.name.rsplit('_').next()?, icon.look.art);
    let whole = text(icon)?;
    (last.filter(|last| whole.contains(' ') && is_symbol(last))).or(Some(whole))
}

/// Whether its label is more than its name in capitals.
fn has_own_symbol(icon: &Part) -> bool {
    let last = icon.name.rsplit('_').next().unwrap_or_default();
    short_text(icon).is_some_and(|own| !own.ends_with(&last.to_uppercase()))
}

fn is_symbol(label: &str) -> bool {
    label.chars().count() <= LONGEST_SYMBOL && !label.contains(|one: char| one.is_ascii_digit())
}
