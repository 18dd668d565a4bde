//! The makers' letters for the segments of 14- and 16-segment digits.

use std::collections::{BTreeMap, BTreeSet};

use super::Entry;
use crate::import::{
    count::{counts, grouped},
    label::{Order, Stroke, TableDigit},
    report::{Report, listed},
};
use crate::{
    file::problem::{Result, quoted},
    font::Glyph,
};

/// The order in which a lettering names the segments, with each one's column and row in the digit.
/// A short lettering names the last eight.
#[rustfmt::skip]
const SEGMENTS: [(Glyph, u8, u8); 16] = [
    (Glyph::A1, 1, 0), (Glyph::A2, 3, 0), (Glyph::B, 4, 1), (Glyph::C, 4, 3),
    (Glyph::D1, 1, 4), (Glyph::D2, 3, 4), (Glyph::E, 0, 3), (Glyph::F, 0, 1),
    (Glyph::G1, 1, 2), (Glyph::G2, 3, 2), (Glyph::H, 1, 1), (Glyph::I, 2, 1),
    (Glyph::J, 3, 1), (Glyph::K, 1, 3), (Glyph::L, 2, 3), (Glyph::M, 3, 3),
];

const OURS: &str = "G1G2HIJKLM";

/// Where the pins fit two equally well, the earlier one wins.
const COMMON: [&str; 18] = [
    "GMHJKQPN", // ST and Silicon Labs
    "GKHIJLMN", // Varitronix
    "GKHIJNML", // Varitronix VIM-878
    "JKGHILMN", // Row by row, as on Atmel's boards
    "NJGHIMLK", // Clockwise from the upper left
    "PKGHJNML", // The same, without I and O
    "GLHJKPNM", // Clockwise from the left
    "GHIJKLMN",
    "GHIJKNML",
    OURS,
    "G1G2HIJMLK",
    "G1G2HJKLMN",
    "G1G2HJKNML",
    "GGHIJKLM",
    "GGHIJMLK",
    "GGHJKLMN",
    "ABCDFEGHUPKMNTSR", // Sixteen segments, clockwise
    "ABCDFEGHPLIJKONM",
];

/// The table's letter for each of our segments.
#[derive(Debug, Clone)]
pub(in crate::import) struct Lettering {
    text: String,
    segments: BTreeMap<String, Glyph>,
}

impl Lettering {
    /// From 8 or 16 letters in the order of [`SEGMENTS`], with `-` for a segment that is missing.
    pub(in crate::import) fn parse(text: &str) -> Option<Self> {
        let mut letters: Vec<String> = Vec::new();
        for character in text.to_ascii_uppercase().chars() {
            match character {
                'A'..='Z' | '-' => letters.push(character.into()),
                '1' | '2' => letters.last_mut()?.push(character),
                ' ' | ',' => {}
                _ => return None,
            }
        }
        let is_outer = |letter: &String| ("A".."G").contains(&letter.as_str());
        if letters.len() != 16 && (letters.len() != 8 || letters.iter().any(is_outer)) {
            return None;
        }
        let mut segments = BTreeMap::new();
        for (letter, &(segment, ..)) in letters.iter().rev().zip(SEGMENTS.iter().rev()) {
            let all: &mut Glyph = segments.entry(letter.clone()).or_default();
            *all = *all | segment;
        }
        segments.remove("-");
        let text = letters.concat();
        segments
            .values()
            .all(|all| all.names().count() == 1)
            .then_some(Self { text, segments })
    }

    fn segment(&self, letter: &str) -> Option<Glyph> {
        let usual = || {
            outer(letter).filter(|&usual| !self.segments.values().any(|own| own.intersects(usual)))
        };
        self.segments.get(letter).copied().or_else(usual)
    }

    /// How far apart the segments of each pin are from left to right, and then those of each COM
    /// from top to bottom. Tracks on glass cannot cross, so the right lettering keeps both small.
    fn spread(&self, strokes: &[(&Entry, &Stroke)]) -> [u32; 2] {
        let places = strokes.iter().filter_map(|(entry, stroke)| {
            let segment = self.segment(&stroke.letter)?;
            let &(_, x, y) = SEGMENTS.iter().find(|known| known.0 == segment)?;
            let (digit, at) = (&stroke.digit, entry.electrode);
            Some([((digit, at.seg()), x), ((digit, at.com()), y)])
        });
        [0, 1].map(|axis| {
            let lines = grouped(places.clone().map(|place| place[axis]));
            let width = |line: &Vec<u8>| Some(line.iter().max()? - line.iter().min()?);
            lines.values().filter_map(width).map(u32::from).sum()
        })
    }
}

/// A to G, and the halves of A, D and G.
fn outer(letter: &str) -> Option<Glyph> {
    Glyph::named(letter.as_bytes())
        .filter(|segment| !segment.intersects(Glyph::INNER | Glyph::MARKS))
}

/// Returns a function that tells which segment a letter of a digit is.
pub(super) fn shapes(
    strokes: &[(&Entry, &Stroke)],
    given: Option<&Lettering>,
    report: &mut Report,
) -> Result<impl Fn(&Stroke) -> Option<Glyph> + use<>> {
    let late = strokes.iter().filter(|own| outer(&own.1.letter).is_none());
    let late = BTreeSet::from_iter(late.map(|(_, stroke)| (&stroke.digit, &*stroke.letter)));
    let late_letters = grouped(late.into_iter());
    let is_starburst = |digit: &TableDigit, letters: &[&str]| {
        let strokes = letters.iter().filter(|&&letter| match given {
            Some(given) => {
                given.segments.contains_key(letter) && (letter != "P" || letters.len() > 2)
            }
            // After a number, other letters may be icons such as `S1` and `T1`.
            None => digit.style.order == Order::NumberFirst || letter <= "Q",
        });
        strokes.count() >= if given.is_some() { 1 } else { 5 }
    };
    let starbursts = late_letters
        .iter()
        .filter(|(digit, letters)| is_starburst(digit, letters));
    let starbursts: BTreeSet<TableDigit> = starbursts.map(|(&digit, _)| digit.clone()).collect();
    let (own, others): (Vec<_>, Vec<_>) = strokes
        .iter()
        .copied()
        .partition(|(_, stroke)| starbursts.contains(&stroke.digit));
    warn_of_extra_strokes(&others, report);

    let counts = counts(own.iter().map(|(_, stroke)| &*stroke.letter));
    let is_on_most = |letter: &&str| counts[letter] * 2 > starbursts.len();
    let letters = BTreeSet::from_iter(counts.keys().copied().filter(is_on_most));
    let line = own.iter().map(|(entry, _)| entry.line).min().unwrap_or(1);
    let lettering = match given {
        Some(given) => {
            let mut letters = given.segments.keys();
            if let Some(unused) = letters.find(|letter| !counts.contains_key(letter.as_str())) {
                return report.file.fail(format!(
                    "`--starburst` has the letter {}, but no starburst digit of the table has it; correct the option",
                    quoted(unused)
                ));
            }
            report.note(format!("As `--starburst` says, {}.", describe(given)));
            Some(given.clone())
        }
        None if own.is_empty() => None,
        None => Some(recognise(&letters, &own, line, report)),
    };
    Ok(move |stroke: &Stroke| match &lettering {
        Some(lettering) if starbursts.contains(&stroke.digit) => lettering.segment(&stroke.letter),
        _ => outer(&stroke.letter),
    })
}

fn recognise(
    letters: &BTreeSet<&str>,
    strokes: &[(&Entry, &Stroke)],
    line: usize,
    report: &mut Report,
) -> Lettering {
    // `P` is often the point, and letters after it may be icons.
    let explains = |lettering: &Lettering| {
        let is_explained = |letter: &&str| lettering.segment(letter).is_some() || *letter >= "P";
        lettering
            .segments
            .keys()
            .all(|letter| letters.contains(letter.as_str()))
            && letters.iter().all(is_explained)
    };
    let mut fitting: Vec<_> = COMMON
        .into_iter()
        .filter_map(Lettering::parse)
        .filter(explains)
        .collect();
    fitting
        .sort_by_cached_key(|lettering| (16 - lettering.segments.len(), lettering.spread(strokes)));
    let (lettering, source) = match &fitting[..] {
        [best, next, ..] if best.text == OURS && best.spread(strokes) < next.spread(strokes) => {
            report.note("The starburst digits have our own letters.");
            return best.clone();
        }
        [best, ..] => (best.clone(), "the common lettering that fits the pins best"),
        [] => (
            alphabetical(letters),
            "alphabetical order, since the lettering is not a common one",
        ),
    };
    report.warn(line, format!(
        "the table does not show where the starburst's letters are, so by {source}, {}; compare that with the datasheet's drawing, and confirm or change it with `--starburst {}`",
        describe(&lettering),
        lettering.text
    ));
    lettering
}

fn alphabetical(letters: &BTreeSet<&str>) -> Lettering {
    let mut late: Vec<&str> = letters
        .iter()
        .copied()
        .filter(|letter| outer(letter).is_none())
        .collect();
    let middle = match late.len() {
        _ if letters.contains("G1") => "G1G2".into(),
        7.. => format!("G{}", late.remove(0)),
        _ => "GG".into(),
    };
    late.resize(6, "-");
    Lettering::parse(&(middle + &late.concat())).unwrap_or(Lettering {
        text: OURS.into(),
        segments: BTreeMap::new(),
    })
}

fn describe(lettering: &Lettering) -> String {
    let letters = |indices: core::ops::Range<usize>| {
        let letter = |index: usize| {
            let mut segments = lettering.segments.iter();
            let found = segments.find(|(_, own)| own.contains(SEGMENTS[index].0));
            found.map_or("-", |(letter, _)| letter)
        };
        Vec::from_iter(indices.map(letter)).join(" ")
    };
    let ring = match lettering.segments.contains_key("B") {
        true => format!("our A1 A2 B C D1 D2 E F are {}, ", letters(0..8)),
        false => String::new(),
    };
    format!(
        "{ring}the middle bar is {}, the upper strokes are {} and the lower ones are {}, each from left to right",
        letters(8..10),
        letters(10..13),
        letters(13..16)
    )
}

/// Some digits have only a few inner strokes, for letters such as M and T.
fn warn_of_extra_strokes(strokes: &[(&Entry, &Stroke)], report: &mut Report) {
    let extras = strokes.iter().filter(|(_, stroke)| {
        stroke.digit.style.order == Order::NumberFirst
            && ("I"..="N").contains(&stroke.letter.as_str())
    });
    if let Some((first, _)) = extras.clone().next() {
        let names = listed(extras.map(|(entry, _)| &entry.written));
        report.warn(first.line, format!("{names} may be inner strokes of a digit, but became icons; if they are strokes, give their places with `--starburst`, such as `--starburst GG-I--J-` for two centre verticals"));
    }
}
