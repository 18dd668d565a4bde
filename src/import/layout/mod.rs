//! Splits a file into cells in every way that could be right, and keeps the way that gives the
//! most complete digits.

mod across;
mod align;
mod by_list;
mod by_segment;
mod delimited;
mod down;
mod gaps;
mod reflow;
mod words;

use std::{
    collections::{BTreeMap, BTreeSet},
    string::String,
    vec::Vec,
};

use super::{
    block::{self, Block, ComOrder, Lead},
    digits::Digits,
    sheet::{Cell, CellReader, Sheet, View},
    source::{Line, Source, clean_cell},
};
use crate::file::{
    limits,
    problem::{Place, Problem},
};
pub(super) use words::most_common;

/// A reader that knows the digits that are named anywhere in the file.
pub(super) fn cell_reader(source: &Source) -> CellReader {
    let cells = source.rows.iter().flat_map(|(_, cells)| cells);
    let texts = cells.chain(source.lines.iter().map(|line| &line.text));
    let labels: BTreeSet<&str> = texts.flat_map(|text| possible_labels(text)).collect();
    let labels: Vec<String> = labels.into_iter().map(clean_cell).collect();
    CellReader::new(Digits::among(labels.iter().map(String::as_str)))
}

fn possible_labels(text: &str) -> impl Iterator<Item = &str> {
    text.split(['|', ';', ',', '\t', '(', ')', '{', '}', '[', ']', '&'])
        .flat_map(|piece| piece.split([' ', ':', '=']).chain([piece]))
        .filter(|label| (1..=64).contains(&label.len()))
}

/// Keeps only the parts of a long file that are near a segment label or a COM.
pub(super) fn drop_distant_lines(lines: &mut Vec<Line>, reader: &CellReader) {
    const NEAR: usize = 256;
    let has_label = |line: &Line| {
        let mut cells = possible_labels(&line.text).map(|label| reader.cell(label, 0));
        cells.any(|cell| cell.has_strokes() || cell.com.is_some())
    };
    if lines.len() > 2 * NEAR {
        let labelled = lines.iter().filter(|line| has_label(line));
        let labelled = BTreeSet::from_iter(labelled.map(|line| line.number));
        lines.retain(|line| {
            let near = line.number.saturating_sub(NEAR)..=line.number + NEAR;
            labelled.range(near).next().is_some()
        });
    }
}

/// Which way the COMs of a sheet run. One that was made for one way keeps only the lines that fit
/// that way, so it would lose pins if it were read the other way.
#[derive(Clone, Copy)]
enum Coms {
    Down,
    Across,
    Unknown,
}

impl Coms {
    fn views(self, sheet: &Sheet) -> impl Iterator<Item = View<'_>> {
        let swaps: &[bool] = match self {
            Self::Down => &[false],
            Self::Across => &[true],
            Self::Unknown => &[false, true],
        };
        swaps.iter().map(|&is_swapped| View::new(sheet, is_swapped))
    }
}

/// The blocks of the best reading, or `None` if the file is too large to search.
pub(super) fn best_blocks(
    source: &Source,
    reader: &CellReader,
    chip_coms: u8,
) -> Option<Vec<Block>> {
    let (mut best, mut is_too_large) = (((0, 0), Vec::new()), false);
    // `trust` is in percent. Of two equal readings, the one that explains more of the file wins.
    let mut consider = |sheet: Sheet, coms: Coms, trust: i64| {
        for view in coms.views(&sheet) {
            if view.height * view.width > limits::CELLS {
                is_too_large = true;
                return;
            }
            let blocks = block::find(&view, reader);
            let score = (score(&blocks, chip_coms) * trust, cells_read(&blocks));
            if score.0 > 0 && score > best.0 {
                best = (score, blocks);
            }
        }
    };
    consider(
        delimited::sheet(&source.rows, reader, false),
        Coms::Unknown,
        110,
    );
    let word_count = |line: &Line| {
        line.text
            .split([' ', '\t', ',', ';', '|'])
            .filter(|word| !word.is_empty())
            .count()
    };
    if source.lines.iter().map(word_count).sum::<usize>() > limits::WORDS {
        return Some(best.1).filter(|blocks| !blocks.is_empty());
    }
    let rows = delimited::split_mixed(&source.lines);
    consider(delimited::sheet(&rows, reader, true), Coms::Unknown, 110);
    for separator in ['|', ',', ';', '&', '\t'] {
        let rows = delimited::split(&source.lines, separator);
        let trust = if separator == '\t' { 100 } else { 110 };
        let may_drop_cells = !['|', '\t'].contains(&separator);
        consider(
            delimited::sheet(&rows, reader, may_drop_cells),
            Coms::Unknown,
            trust,
        );
    }
    consider(by_list::sheet(&source.lines, reader), Coms::Unknown, 100);
    for splits_lists in [false, true] {
        let lines = words::split(&source.lines, reader, splits_lists);
        let trust = if splits_lists { 97 } else { 100 };
        consider(down::sheet(&lines, reader), Coms::Down, trust);
        consider(across::sheet(&lines, reader), Coms::Across, trust);
        consider(words::sheet(&lines, reader), Coms::Unknown, trust - 5);
        if splits_lists {
            consider(by_segment::sheet(&lines, reader), Coms::Down, trust);
        } else {
            consider(down::sheet(&reflow::by_com(&lines), reader), Coms::Down, 85);
            consider(
                across::sheet(&reflow::by_pin(&lines), reader),
                Coms::Across,
                85,
            );
        }
    }
    (!best.1.is_empty() || !is_too_large).then_some(best.1)
}

pub(super) fn why_no_table(source: &Source, reader: &CellReader, file: &Place) -> Problem {
    let lines = words::split(&source.lines, reader, true);
    let sheet = delimited::sheet(&source.rows, reader, false);
    let words = lines.iter().flatten().map(|word| &word.cell);
    let mut cells = sheet.iter().flatten().chain(words);
    match cells.clone().find(|cell| cell.has_strokes()) {
        Some(cell) => file.at(cell.line).problem(
            "there are segment labels here, but not in a table with COMs on one side and pins or SEGs on the other; add a header such as `SEG, COM0, COM1`",
        ),
        None => file.at(cells.next().map_or(1, |cell| cell.line)).problem(
            "there is no pin table here: no segment labels such as `1A` or `A1`, and no names between COM and SEG labels",
        ),
    }
}

/// How much the blocks look like a pin table: many segments, in the same places on every digit,
/// between two labelled axes.
fn score(blocks: &[Block], chip_coms: u8) -> i64 {
    let mut seen = BTreeSet::new();
    let mut coms_of_letters = BTreeMap::new();
    let (mut total, mut has_icons) = (0, false);
    for block in blocks {
        let (mut gain, mut loss) = (0, 5 * block.skipped.len() as i64);
        // Where most cells have several segments, they are lists that were not split.
        let cells = block.leads.iter().flat_map(|lead| &lead.cells);
        let (tied, single): (Vec<&Cell>, Vec<&Cell>) =
            (cells.filter(|cell| cell.has_strokes())).partition(|cell| cell.strokes.len() > 1);
        if tied.len() * 2 < single.len() {
            let others = tied.iter().flat_map(|cell| &cell.strokes[1..]);
            let new = others.filter(|stroke| seen.insert((&stroke.digit, &stroke.letter)));
            gain += 14 * new.count() as i64;
        }
        for lead in &block.leads {
            for (cell, com) in lead.cells.iter().zip(&block.coms) {
                loss += i64::from(cell.is_guess);
                let Some(stroke) = cell.strokes.first() else {
                    has_icons |= cell.is_name() && block.order == ComOrder::Labelled;
                    continue;
                };
                if !seen.insert((&stroke.digit, &stroke.letter)) {
                    continue;
                }
                let uses = coms_of_letters.entry((&stroke.letter, com)).or_insert(0);
                *uses += 1;
                let strokes = lead.cells.iter().flat_map(|other| &other.strokes);
                let shares_pin = strokes.filter(|other| other.digit == stroke.digit).count() > 1;
                gain += 10 + 2 * i64::from(*uses > 1) + 2 * i64::from(shares_pin);
            }
        }
        let for_coms = match block.order {
            // More likely a part of the list for a static glass.
            ComOrder::Assumed | ComOrder::Bits if block.digit_pins() < 2 => 2,
            _ if block.coms.len() > 2 && block.wired_coms() == 1 => 1,
            ComOrder::Labelled | ComOrder::Conflicting => 8,
            _ if block.coms.len() > chip_coms.into() && !block.is_byte_map(chip_coms) => 3,
            ComOrder::Numbered => 6,
            ComOrder::Listed if block.coms.len() > 1 => 5,
            ComOrder::Listed | ComOrder::Assumed | ComOrder::Bits => 4,
        };
        let for_axis = if block.axes.is_empty() { 2 } else { 3 };
        total += (gain * for_coms * for_axis - loss * 24).max(gain.signum());
    }
    if total > 0 || !has_icons {
        return total * 1000;
    }
    // Glass with no digits.
    let numbered = blocks.iter().filter(|block| !block.axes.is_empty());
    let cells = numbered
        .flat_map(|block| &block.leads)
        .flat_map(|lead| &lead.cells);
    cells
        .filter(|cell| cell.is_name() && !cell.is_guess)
        .count() as i64
}

/// How many names and pin numbers the blocks have.
fn cells_read(blocks: &[Block]) -> usize {
    let leads = blocks.iter().flat_map(|block| &block.leads);
    let count = |lead: &Lead| {
        let names = lead.cells.iter().filter(|cell| cell.is_name());
        let labels = lead.labels.iter().filter(|cell| !cell.numbers.is_empty());
        names.chain(labels).count()
    };
    leads
        .filter(|lead| lead.has_names() || lead.is_com_pin())
        .map(count)
        .sum()
}
