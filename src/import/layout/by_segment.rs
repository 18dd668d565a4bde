//! Makes a sheet of a list that has a line for each segment, such as `1A SEG4 COM3`.

use std::{
    collections::{BTreeMap, BTreeSet},
    format,
    string::String,
    vec,
    vec::Vec,
};

use super::words::{Word, Words};
use crate::import::{
    edge::{self, Kind, Title},
    label::{Run, runs},
    sheet::{Cell, CellReader, Sheet},
    source::MOST_COLUMNS,
};

/// One line of the list.
struct Connection<'a> {
    /// The label of its SEG or pin.
    pin: &'a Word,
    com: u32,
    others: Vec<&'a Word>,
}

/// Where a header such as `Name SEG COM` has its titles.
#[derive(Clone, Copy)]
struct Header<'a> {
    words: &'a [Word],
    pin: usize,
    com: usize,
}

pub(super) fn sheet(lines: &[Words], reader: &CellReader) -> Sheet {
    let (mut header, mut connections) = (None, Vec::new());
    let lines = lines.iter().flat_map(|words| one_per_line(words, reader));
    let lines = Vec::from_iter(lines.take(8 * MOST_COLUMNS));
    for words in &lines {
        header = Header::of(words).or(header);
        connections.extend(Connection::of(words, header));
    }
    // Source code has words such as `#define` on every line.
    let mut counts: BTreeMap<&str, usize> = BTreeMap::new();
    for word in connections.iter().flat_map(|line| &line.others) {
        *counts.entry(&word.text).or_default() += 1;
    }
    let is_name = |word: &&&Word| counts[word.text.as_str()] * 2 <= connections.len();

    let mut pins: BTreeMap<_, (&Word, BTreeMap<u32, Vec<&Word>>)> = BTreeMap::new();
    for line in &connections {
        let has_strokes = line.others.iter().any(|word| word.has_strokes());
        let mut names = line.others.iter().filter(is_name);
        let name = names.find(|word| word.has_strokes() || !has_strokes);
        let (_, cells) =
            (pins.entry(line.pin.numbers.last())).or_insert((line.pin, BTreeMap::new()));
        cells.entry(line.com).or_default().extend(name);
    }
    let coms: BTreeSet<u32> = connections.iter().map(|line| line.com).collect();
    let title = header.map_or_else(Cell::default, |header| {
        header.words[header.pin].cell.clone()
    });
    let labels = pins.values().map(|(label, _)| label.cell.clone());
    let mut sheet = vec![[title].into_iter().chain(labels).collect()];
    for com in coms {
        let cell = |(label, cells): &(&Word, BTreeMap<u32, Vec<&Word>>)| {
            let names = cells.get(&com).map_or(&[][..], Vec::as_slice);
            let texts: Vec<String> = names.iter().map(|word| word.text.clone()).collect();
            reader.cell(&texts.join("/"), names.first().unwrap_or(label).line)
        };
        let label = reader.cell(&format!("COM{com}"), connections[0].pin.line);
        sheet.push([label].into_iter().chain(pins.values().map(cell)).collect());
    }
    sheet
}

/// Gives the SEG and the COM of `SEG4COM3` a word each, and each name of
/// `Pin5 1A=COM0 1B=COM1` a line.
fn one_per_line(words: &[Word], reader: &CellReader) -> Vec<Words> {
    let parts = |word: &Word| match seg_and_com(&word.text) {
        Some((seg, com)) => {
            Vec::from([format!("SEG{seg}"), format!("COM{com}")].map(|text| Word {
                cell: reader.cell(&text, word.line),
                ..word.clone()
            }))
        }
        None => vec![word.clone()],
    };
    let words: Words = words.iter().flat_map(parts).collect();
    let Some(pin) = words.iter().position(|word| word.is_seg_or_pin()) else {
        return vec![words];
    };
    let pairs = words[pin + 1..].chunks(2);
    let is_pair = |pair: &[Word]| pair.len() == 2 && pair[0].is_com() != pair[1].is_com();
    match pairs.len() > 1 && pairs.clone().all(is_pair) {
        true => pairs
            .map(|pair| [&words[pin..=pin], pair].concat())
            .collect(),
        false => vec![words],
    }
}

/// The numbers at the end of a word such as `SEG4COM3`, `COM3_SEG4` or `LCDDATA0.S04C3`.
fn seg_and_com(text: &str) -> Option<(u32, u32)> {
    let [
        ..,
        Run::Word(first),
        Run::Number(one),
        Run::Word(second),
        Run::Number(other),
    ] = &runs(text)[..]
    else {
        return None;
    };
    match (first.as_str(), second.as_str()) {
        ("S" | "SEG", "C" | "COM") => Some((*one, *other)),
        ("C" | "COM", "S" | "SEG") => Some((*other, *one)),
        _ => None,
    }
}

impl<'a> Header<'a> {
    fn of(words: &'a [Word]) -> Option<Self> {
        let com = words
            .iter()
            .position(|word| edge::is_bare_com(&word.text))?;
        let with =
            |test: fn(Title) -> bool| words.iter().rposition(|word| test(Title::of(&word.text)));
        let pin = with(|title| title.names_seg).or_else(|| with(|title| title.names_pin))?;
        let has_numbers = words.iter().any(|word| !word.numbers.is_empty());
        (!has_numbers && words.len() > 2).then_some(Self { words, pin, com })
    }
}

impl<'a> Connection<'a> {
    fn of(words: &'a [Word], header: Option<Header<'_>>) -> Option<Self> {
        if words.iter().filter(|word| word.has_strokes()).count() > 1 {
            return None;
        }
        let com_of = |word: &Word| {
            let is_short = word.text.starts_with(['C', 'c']);
            word.com.or_else(|| word.counter().filter(|_| is_short))
        };
        let labelled = || {
            let com = words.iter().position(|word| word.com.is_some());
            let com = com.or_else(|| words.iter().position(|word| com_of(word).is_some()))?;
            // `S1` may be an icon as well as a SEG, so it must stand beside the COM.
            let pin = [Kind::Seg, Kind::Pin]
                .into_iter()
                .find_map(|kind| words.iter().position(|word| word.number(kind).is_some()));
            let pin = pin.or([com + 1, com.wrapping_sub(1)].into_iter().find(|&at| {
                words
                    .get(at)
                    .is_some_and(|word| word.number(Kind::ShortSeg).is_some())
            }))?;
            Some((pin, com, com_of(&words[com])?))
        };
        let under_header = || {
            let Header { pin, com, .. } =
                header.filter(|header| header.words.len() == words.len())?;
            words[pin].number(Kind::Bare)?;
            Some((pin, com, words[com].com.or(words[com].number(Kind::Bare))?))
        };
        let (pin, com_at, com) = labelled().or_else(under_header)?;
        let others = (words.iter().enumerate()).filter(|&(at, word)| {
            at != pin && at != com_at && word.is_name() && !word.is_plain_number()
        });
        let others: Vec<_> = others.map(|(_, word)| word).collect();
        (com < 64 && !others.is_empty()).then(|| Self {
            pin: &words[pin],
            com,
            others,
        })
    }
}
