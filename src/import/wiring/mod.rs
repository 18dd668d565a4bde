//! From the blocks of a table to the chip's SEG and COM of every cell.

mod coms;
mod segs;

use std::{
    cmp::Reverse,
    collections::{BTreeMap, BTreeSet},
};

use self::coms::{coms_of_chip, describe_order, without_typo};
use super::{
    axis::{self, Axis, Counts},
    block::{Block, ComOrder, Lead},
    edge::{Kind, Title},
    report::{Report, listed},
    sheet::Cell,
};
use crate::{
    chip::Facts,
    file::{
        problem::{Problem, Result, quoted},
        table::on_chip,
    },
    panel::{Electrode, at},
};

/// The cells of the table that name something.
#[derive(Debug)]
pub(super) struct Wiring {
    pub(super) cells: BTreeMap<Electrode, Cell>,
    pub(super) coms: u8,
}

/// The pins of all the blocks, by their numbers in the table.
#[derive(Debug, Default)]
struct Pins {
    /// Each pin's cells by the table's COM numbers. An unwired pin has none.
    cells: BTreeMap<u32, BTreeMap<u32, Cell>>,
    lines: BTreeMap<u32, usize>,
    coms: BTreeSet<u32>,
    com_pins: usize,
}

/// A block with the axis that numbers it.
struct Numbered<'a> {
    block: &'a Block,
    axes: Vec<Axis>,
    axis: Option<Axis>,
}

impl Numbered<'_> {
    fn counts(&self) -> Counts {
        self.axis
            .as_ref()
            .map_or(Counts::Nothing, |axis| axis.counts)
    }

    fn fits(&self, chip: &Facts) -> bool {
        let mut numbers = self.axis.iter().flat_map(|axis| axis.numbers(self.block));
        numbers.all(|number| on_chip(chip, number).is_some())
    }
}

pub(super) fn wire(
    blocks: &[Block],
    chip: &Facts,
    first_seg: Option<u8>,
    given_coms: Option<&[u8]>,
    report: &mut Report,
) -> Result<Wiring> {
    let mut parts = choose_axes(blocks, first_seg.is_some());
    // A microcontroller's lines that this chip lacks say nothing about the order of the pins.
    if parts[0].counts() == Counts::Lines && !parts.iter().all(|part| part.fits(chip)) {
        parts = choose_axes(blocks, true);
    }
    let blocks = parts;
    let (main, line) = (&blocks[0], blocks[0].block.line());
    let mut pins = Pins::default();
    let com_order = match given_coms {
        Some(_) => BTreeMap::new(),
        None => coms_of_chip(main, report),
    };
    for block in &blocks {
        if pins.belongs(block, main) {
            pins.add(block, &com_order, report)?;
        } else if block.block.digit_cells().count() >= 4 && !pins.has_all(block) {
            report.warn(
                block.block.line(),
                format!("this looks like another table, and only the one at line {line} was read; to read this one, import a file that has nothing else"),
            );
        }
    }
    if given_coms.is_none() {
        describe_order(main.block, line, report);
    }
    warn_of_lone_dash(&blocks, report);
    if first_seg.is_some() {
        warn_of_unordered_numbers(main, report);
    }
    warn_of_other_axis(main, first_seg.is_some(), report);

    let has_templates = blocks.iter().any(|own| own.block.is_described);
    let hint = |problem: Problem| match has_templates {
        true => problem.with_hint("but first check that the fields of `--line` are not mixed up"),
        false => problem,
    };
    let coms = coms::assign(&pins.coms, given_coms, chip, line, report).map_err(hint)?;
    let segs = segs::assign(&pins, main, chip, first_seg, report).map_err(hint)?;
    let mut cells = BTreeMap::new();
    for (number, seg) in segs {
        let by_com = pins.cells[&number].iter();
        cells.extend(by_com.map(|(com, cell)| (at(seg, coms[com]), cell.clone())));
    }
    let guesses: Vec<_> = cells.values().filter(|cell| cell.is_guess).collect();
    if let Some(line) = guesses.iter().map(|cell| cell.line).min() {
        let names = listed(guesses.iter().map(|cell| &cell.text));
        report.warn(line, format!("the rows do not line up, as happens when empty cells are dropped, so the place of {names} is a guess; compare the result with the datasheet, or put `-` in the empty cells and import again"));
    }
    let coms = coms.values().max().map_or(0, |highest| highest + 1);
    Ok(Wiring { cells, coms })
}

/// The main block comes first: the one with the most useful numbers among those that are large.
fn choose_axes(blocks: &[Block], wants_pins: bool) -> Vec<Numbered<'_>> {
    let mut titles: Vec<String> = Vec::new();
    let mut all = Vec::new();
    for block in blocks {
        // A later block may leave out the titles.
        if titles.len() != block.axes.len() || block.axes.iter().any(|title| !title.is_empty()) {
            titles.clone_from(&block.axes);
        }
        let axes = axis::all(block, &titles);
        let axis = axis::best(&axes, wants_pins).cloned();
        all.push(Numbered { block, axes, axis });
    }
    let size = |block: &Block| block.digit_cells().count();
    let most = blocks.iter().map(size).max().unwrap_or(0);
    let rank = |own: &Numbered<'_>| {
        let counts = match own.counts() {
            Counts::GlassPins if wants_pins => Counts::Segs,
            counts => counts,
        };
        let is_large = size(own.block) * 3 >= most * 2;
        (!own.block.is_described, is_large, counts)
    };
    let main = (0..all.len()).max_by_key(|&index| (rank(&all[index]), Reverse(index)));
    all[..=main.unwrap_or(0)].rotate_right(1);
    all
}

impl Pins {
    /// Whether a block is a part of the same table as those so far.
    fn belongs(&self, block: &Numbered<'_>, main: &Numbered<'_>) -> bool {
        let kind = |block: &Numbered<'_>| block.axis.as_ref().map(|axis| axis.kind);
        let coms = &block.block.coms;
        let is_taken = |lead: &&Lead| {
            let number = block.axis.as_ref().and_then(|axis| axis.number(lead));
            let cells = number.and_then(|number| self.cells.get(&number));
            cells.is_some_and(|cells| coms.iter().any(|com| cells.contains_key(com)))
        };
        let wired = block.block.wired_leads();
        let (taken, count) = (wired.clone().filter(is_taken).count(), wired.count());
        let has_same_shape = coms.len() == main.block.coms.len()
            || coms.len() > 1 && block.block.order == ComOrder::Labelled;
        let is_mostly_free = taken == 0 || block.block.digit_pins() > 0 && taken * 2 < count;
        self.coms.is_empty()
            || block.block.is_described
            || kind(block) == kind(main) && has_same_shape && is_mostly_free && !self.has_all(block)
    }

    /// Whether a block only repeats segments that are known, on the same pins if it says which.
    fn has_all(&self, block: &Numbered<'_>) -> bool {
        fn segments<'a>(cells: impl Iterator<Item = &'a Cell>) -> BTreeSet<&'a str> {
            cells
                .filter(|cell| cell.has_strokes())
                .map(|cell| cell.text.as_str())
                .collect()
        }
        let known = BTreeSet::from_iter(self.cells.values().map(|cells| segments(cells.values())));
        let mut leads = block.block.leads.iter().filter(|lead| lead.has_strokes());
        block.block.digit_pins() > 0
            && leads.all(|lead| known.contains(&segments(lead.cells.iter())))
    }

    fn add(
        &mut self,
        numbered: &Numbered<'_>,
        com_order: &BTreeMap<u32, u32>,
        report: &mut Report,
    ) -> Result<()> {
        let block = numbered.block;
        let coms: Vec<u32> = without_typo(&block.coms, numbered.block.line(), report)
            .iter()
            .map(|com| *com_order.get(com).unwrap_or(com))
            .collect();
        if let Some(index) = (0..coms.len()).find(|&index| coms[..index].contains(&coms[index])) {
            let com = block.coms[index];
            return report.file.at(numbered.block.line()).fail(format!(
                "the table has COM{com} twice; correct one of the two labels"
            ));
        }
        self.coms.extend(&coms);
        for lead in &block.leads {
            if lead.is_com_pin() {
                self.com_pins += 1;
                continue;
            }
            let names = (coms.iter().zip(&lead.cells)).filter(|(_, cell)| cell.is_wired());
            let number = match &numbered.axis {
                Some(axis) => axis.number(lead),
                None => Some(self.cells.len() as u32 + 1),
            };
            let Some(number) = number else {
                continue;
            };
            let first_line = *self.lines.entry(number).or_insert(lead.line());
            let cells = self.cells.entry(number).or_default();
            let has_cells = coms.iter().any(|com| cells.contains_key(com));
            for (&com, cell) in names {
                let is_repeat = has_cells && (!block.is_described || cells.contains_key(&com));
                if cell.com.is_some() {
                    return report.file.at(cell.line).fail(format!(
                        "{} is on the same pin as segments, which a COM pin never is; look for a shifted cell", quoted(&cell.text)
                    ));
                }
                if is_repeat && cells.get(&com).is_none_or(|known| known.text != cell.text) {
                    return report.file.at(lead.line()).fail(format!(
                        "the pin or SEG number {number} is used twice, first on line {first_line}; correct one of the two"
                    ));
                }
                cells.insert(com, cell.clone());
            }
        }
        Ok(())
    }
}

/// Where a table marks its empty cells in another way, a single `-` may be the minus sign.
fn warn_of_lone_dash(blocks: &[Numbered<'_>], report: &mut Report) {
    let leads = blocks
        .iter()
        .flat_map(|numbered| numbered.block.wired_leads());
    let cells = leads.flat_map(|lead| &lead.cells);
    let (dashes, others): (Vec<_>, Vec<_>) =
        (cells.filter(|cell| !cell.is_wired())).partition(|cell| cell.text == "-");
    if let ([dash], [_, ..]) = (&dashes[..], &others[..]) {
        report.warn(dash.line, "`-` was taken for an empty cell, but the table marks its other empty cells in another way; if it is a minus sign, write `minus` in its place and import again");
    }
}

/// Numbers that jump about may be a microcontroller's lines, which do not order the glass's pins.
fn warn_of_unordered_numbers(main: &Numbered<'_>, report: &mut Report) {
    let is_unclear = |axis: &&Axis| matches!(axis.counts, Counts::Unclear | Counts::Lines);
    let axis = main.axis.iter().filter(is_unclear);
    let numbers = Vec::from_iter(axis.flat_map(|axis| axis.numbers(main.block)));
    if !numbers.is_sorted() && !numbers.iter().rev().is_sorted() {
        report.warn(main.block.line(), "the table does not say that its numbers are the glass's pins, but the pins were wired in the order of those numbers; to wire them in the order they are listed, number them from 1 and import again");
    }
}

/// Warns if other numbers could as well be the chip's SEGs, and differ.
fn warn_of_other_axis(main: &Numbered<'_>, has_first_seg: bool, report: &mut Report) {
    let Some(chosen) = &main.axis else { return };
    let wired = || main.block.wired_leads();
    let order = |axis: &Axis| {
        let mut leads: Vec<_> = wired().enumerate().collect();
        leads.sort_by_key(|(_, lead)| axis.number(lead));
        Vec::from_iter(leads.into_iter().map(|(index, _)| index))
    };
    let is_alternative = |other: &&Axis| match has_first_seg {
        true => other.counts >= Counts::Addresses && order(other) != order(chosen),
        false => {
            let is_as_likely = other.counts == chosen.counts && chosen.weight - other.weight < 3;
            let is_titled = |axis: &Axis| axis.weight > 0;
            // A row with the same title belongs to another block.
            let has_same_title = !other.title.is_empty() && other.title == chosen.title;
            // Numbers with no title may not be the table's at all.
            let is_nameless =
                |axis: &Axis| axis.kind == Kind::Bare && !Title::of(&axis.title).names_pins();
            (is_as_likely && !has_same_title && is_titled(other) == is_titled(chosen)
                || is_nameless(chosen) && !is_nameless(other) && chosen.counts >= Counts::Addresses)
                && wired().any(|lead| other.number(lead) != chosen.number(lead))
        }
    };
    let Some((other, lead)) = main.axes.iter().find(is_alternative).zip(wired().next()) else {
        return;
    };
    let [used, unused] = [chosen, other].map(|axis| quoted(&lead.labels[axis.index].text));
    let fix = match has_first_seg {
        true => "leave out `--first-seg`",
        false => "remove the others from the table and import again",
    };
    report.warn(main.block.line(), format!("the pins are numbered in two ways, and the numbers that start with {used} were used; to use those that start with {unused}, {fix}"));
}
