//! Splits a file into cells in every way that could be right, and keeps the way that gives the
//! most complete digits.

mod across;
mod align;
mod delimited;
mod down;
mod gaps;
mod reflow;
mod words;

use std::collections::{BTreeMap, BTreeSet};

use super::{
    block::{self, Block, ComOrder, Lead},
    digits::Digits,
    sheet::{Cell, CellReader, Sheet, View},
    source::{Line, MOST_CELLS, Source, clean_cell},
    template::{guess, map::Map},
};
use crate::chip::Facts;

/// The most words in the lines that are searched for a table.
const MOST_WORDS: usize = 1 << 15;

/// The blocks that were found.
#[derive(Debug, Default)]
pub(super) struct Table {
    pub(super) blocks: Vec<Block>,
    /// What templates found.
    pub(super) map: Map,
}

impl Table {
    pub(super) fn leads(&self) -> impl Iterator<Item = &Lead> + Clone {
        self.blocks.iter().flat_map(|block| &block.leads)
    }
}

/// A reader that knows the digits that are named anywhere in the file.
pub(super) fn cell_reader(source: &Source) -> CellReader {
    let cells = source.sheets.iter().flatten().flat_map(|(_, cells)| cells);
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

/// Whatever could be a label in a line.
pub(super) fn cells(line: &Line, reader: &CellReader) -> impl Iterator<Item = Cell> {
    possible_labels(&line.text).map(|label| reader.cell(label, line.number))
}

/// Leaves out of the search what cannot be a part of the table: code, and worksheets and long
/// stretches of lines with no segment label and no COM.
pub(super) fn drop_other_parts(source: &mut Source, reader: &CellReader) {
    const NEAR: usize = 256;
    let is_label = |cell: Cell| cell.has_strokes() || cell.com.is_some();
    source.sheets.retain(|rows| {
        let texts = rows.iter().flat_map(|(_, cells)| cells);
        texts
            .flat_map(|text| possible_labels(text))
            .any(|text| is_label(reader.cell(text, 0)))
    });
    let code = code_lines(&source.written, reader);
    source.lines.retain(|line| !code.contains(&line.number));
    if source.lines.len() > 2 * NEAR {
        let labelled = (source.lines.iter()).filter(|line| cells(line, reader).any(is_label));
        let labelled = BTreeSet::from_iter(labelled.map(|line| line.number));
        source.lines.retain(|line| {
            let near = line.number.saturating_sub(NEAR)..=line.number + NEAR;
            labelled.range(near).next().is_some()
        });
    }
}

/// The lines of arrays of numbers and, if the table is in a comment, of macros and statements.
fn code_lines(lines: &[Line], reader: &CellReader) -> BTreeSet<usize> {
    let is_comment = |line: &Line| line.text.trim_start().starts_with(['/', '*']);
    let segments = |line: &Line| {
        cells(line, reader)
            .filter(|cell| cell.has_strokes())
            .count()
    };
    let rows = lines
        .iter()
        .filter(|line| is_comment(line) && segments(line) > 2);
    let is_in_comment = rows.count() > 2;
    let (mut depth, mut found) = (0_usize, BTreeSet::new());
    for line in lines {
        depth += line.text.matches('{').count();
        let code = line.text.split("//").next().unwrap_or("").trim();
        let items = code.rsplit('{').next().unwrap_or("").split([',', '}', ';']);
        let mut items = items.map(|item| reader.cell(item, 0));
        let is_array = depth > 0
            && code.contains(',')
            && items.all(|item| item.text.is_empty() || item.is_plain_number());
        let is_statement =
            !is_comment(line) && (code.starts_with("#define") || code.ends_with([';', '{']));
        if is_array && segments(line) == 0 || is_in_comment && is_statement && segments(line) <= 2 {
            found.insert(line.number);
        }
        depth = depth.saturating_sub(line.text.matches('}').count());
    }
    found
}

// Whether to swap a sheet's rows and columns. One that was made for COMs that run one way keeps only
// the lines that fit that way, so it would lose pins if it were read the other way.
const DOWN: &[bool] = &[false];
const ACROSS: &[bool] = &[true];
const EITHER_WAY: &[bool] = &[false, true];

/// The best reading, or `None` if the file is too large to search.
pub(super) fn best(source: &Source, reader: &CellReader, chip: &Facts) -> Option<Table> {
    let (mut best, mut is_too_large) = (((0, 0), Table::default()), false);
    // `trust` is in percent. Of two equal readings, the one that explains more of the file wins.
    let mut weigh = |blocks: Vec<Block>, map, trust: i64| {
        let score = (score(&blocks, chip.coms()) * trust, cells_read(&blocks));
        if score.0 > 0 && score > best.0 {
            best = (score, Table { blocks, map });
        }
    };
    let mut consider = |sheet: Sheet, swaps: &[bool], trust: i64| {
        for &is_swapped in swaps {
            let view = View::new(&sheet, is_swapped);
            match view.height * view.width > MOST_CELLS {
                true => is_too_large = true,
                false => weigh(block::find(&view, reader), Map::default(), trust),
            }
        }
    };
    let rows = source.sheets.concat();
    consider(delimited::sheet(&rows, reader, false), EITHER_WAY, 110);
    let words = (source.lines.iter()).flat_map(|line| line.text.split([' ', '\t', ',', ';', '|']));
    if words.filter(|word| !word.is_empty()).count() > MOST_WORDS {
        return Some(best.1).filter(|table| !table.blocks.is_empty());
    }
    let rows = delimited::split_mixed(&source.lines);
    consider(delimited::sheet(&rows, reader, true), EITHER_WAY, 110);
    for separator in ['|', ',', ';', '&', '\t'] {
        let rows = delimited::split(&source.lines, separator);
        let trust = if separator == '\t' { 100 } else { 110 };
        let may_drop_cells = !['|', '\t'].contains(&separator);
        consider(
            delimited::sheet(&rows, reader, may_drop_cells),
            EITHER_WAY,
            trust,
        );
    }
    for splits_lists in [false, true] {
        let lines = words::split(&source.lines, reader, splits_lists);
        let trust = if splits_lists { 97 } else { 100 };
        consider(down::sheet(&lines, reader), DOWN, trust);
        consider(across::sheet(&lines, reader), ACROSS, trust);
        consider(words::sheet(&lines, reader), EITHER_WAY, trust - 5);
        if !splits_lists {
            consider(down::sheet(&reflow::by_com(&lines), reader), DOWN, 85);
            consider(across::sheet(&reflow::by_pin(&lines), reader), ACROSS, 85);
        }
    }
    let map = Map::read(&guess::settled(&source.written), &source.written);
    let block = map.block(chip, None, ComOrder::Assumed);
    // Where each line has one list, rows and columns tell more, such as a header or a short row.
    let is_like_grid = block
        .leads
        .windows(2)
        .all(|pair| pair[0].line() != pair[1].line());
    let trust = if is_like_grid && block.order != ComOrder::Labelled {
        90
    } else {
        100
    };
    weigh([block].into(), map, trust);
    Some(best.1).filter(|table| !table.blocks.is_empty() || !is_too_large)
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
        let (tied, single): (Vec<_>, Vec<_>) =
            block.digit_cells().partition(|cell| cell.strokes.len() > 1);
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
    let cells = numbered.flat_map(Block::cells);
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
