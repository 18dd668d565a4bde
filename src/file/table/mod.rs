//! Reads the pin table of a panel file, and finds what is wired to each electrode of the chip.

mod columns;
mod grid;
mod label;
mod rows;

use std::collections::BTreeMap;

use self::{
    grid::{Grid, Lead},
    label::Numbering,
};
use super::{
    lint,
    problem::{Place, Problem, Result},
    text,
};
use crate::{
    chip::Facts,
    panel::{Electrode, at},
};
pub(crate) use label::is_unwired;

const IMPORT: &str = "or let `segment-lcd import` make a panel file of the table";

/// A wired cell.
#[derive(Debug)]
pub(super) struct Cell {
    pub(super) electrode: Electrode,
    pub(super) text: String,
    pub(super) place: Place,
}

#[derive(Debug, Default)]
pub(super) struct PinTable {
    /// Sorted by SEG and then by COM, whether the table has its COMs in rows or in columns.
    pub(super) cells: Vec<Cell>,
    pub(super) coms: u8,
}

/// How the glass's pins are wired to the chip.
#[derive(Debug)]
pub(super) enum Pins {
    NotGiven,
    InOrder { first_seg: u32, place: Place },
    Listed(BTreeMap<u32, u32>, Place),
}

/// `place` gives the file and line for each line of `table`.
pub(super) fn read(
    table: &str,
    place: &dyn Fn(usize) -> Place,
    chip: &Facts,
    pins: &Pins,
    warnings: &mut Vec<Problem>,
) -> Result<PinTable> {
    let mut grid = grid::read(&text::fold(table), place, warnings).map_err(|problem| {
        let lower = table.to_lowercase();
        let words = lower.split(|c: char| !c.is_alphanumeric() && !"_-".contains(c));
        match lint::segments_among(words).is_empty() {
            true => problem,
            false => problem.with_hint(IMPORT),
        }
    })?;
    let lowest = grid.coms.iter().map(|&(com, _)| com).min().unwrap_or(0);
    let coms = count_coms(&grid, lowest, chip)?;
    grid.leads
        .retain(|lead| !label::are_com_pin(lead.cells.iter().map(|cell| cell.1.as_str())));
    grid.leads.sort_by_key(|lead| lead.number);
    if let Some([one, other]) = grid
        .leads
        .windows(2)
        .find(|pair| pair[0].number == pair[1].number)
    {
        let kind = if grid.numbering == Numbering::Seg {
            "SEG"
        } else {
            "pin "
        };
        let first = one.place.line.unwrap_or(0);
        return other.place.fail(format!(
            "{kind}{} is listed twice, first on line {first}; renumber or remove one",
            one.number
        ));
    }

    if let Pins::InOrder { .. } = pins {
        warnings.extend(empty_pins(&grid));
    }

    let mut cells = Vec::new();
    for (index, lead) in grid.leads.iter().enumerate() {
        for (com, text, place) in lead.cells.iter().filter(|cell| !is_unwired(&cell.1)) {
            if label::com(text).is_some() && text.starts_with(['C', 'c']) {
                return place.fail(format!("{text} shares pin {} with segments; a COM pin has no other names, so look for a shifted cell", lead.number));
            }
            let electrode = at(
                seg_of(lead, index, &grid, pins, chip)?,
                (com - lowest) as u8,
            );
            cells.push(Cell {
                electrode,
                text: text.clone(),
                place: place.clone(),
            });
        }
    }
    cells.sort_by_key(|cell| cell.electrode);
    if let Some(first) = cells.first() {
        let segs = cells.iter().map(|cell| cell.electrode.seg());
        let mismatches = lint::chip_mismatches(chip, coms, segs);
        warnings.extend(mismatches.iter().map(|text| first.place.problem(text)));
    }
    Ok(PinTable { cells, coms })
}

/// An empty pin takes a SEG, which shifts all that follow if it is really a COM pin.
fn empty_pins(grid: &Grid) -> impl Iterator<Item = Problem> {
    let is_empty = |lead: &Lead| lead.cells.iter().all(|cell| is_unwired(&cell.1));
    let last_wired = grid
        .leads
        .iter()
        .rposition(|lead| !is_empty(lead))
        .unwrap_or(0);
    grid.leads[..last_wired].iter().filter(move |lead| is_empty(lead)).map(|lead| {
        lead.place.problem(format!("pin {} is empty, and still takes a SEG; if it is not wired to one, remove it or use `[pins]`", lead.number))
    })
}

fn count_coms(grid: &Grid, lowest: u32, chip: &Facts) -> Result<u8> {
    match grid.coms.iter().max_by_key(|&&(com, _)| com) {
        Some((highest, place)) if highest - lowest >= chip.coms().into() => place.fail(format!(
            "the chip has no pin for COM{highest}: {} has {} COMs, and the table starts at COM{lowest}; remove it, or choose a chip with more",
            chip.name(),
            chip.coms(),
        )),
        highest => Ok(highest.map_or(0, |(highest, _)| (highest - lowest + 1) as u8)),
    }
}

/// The chip's SEG for a pin of the table. `index` is its position among the pins, in rising order.
fn seg_of(lead: &Lead, index: usize, grid: &Grid, pins: &Pins, chip: &Facts) -> Result<u8> {
    let (seg, fix) = match (grid.numbering, pins) {
        (Numbering::Seg, Pins::NotGiven) => (
            lead.number,
            "renumber it, or put `PIN` in the corner if these are the glass's pins".into(),
        ),
        (Numbering::Seg, Pins::InOrder { place, .. } | Pins::Listed(_, place)) => {
            return place.fail("this wires the glass's pins, but the table lists SEGs; remove it, or put `PIN` in the table's corner");
        }
        (Numbering::Pin, Pins::NotGiven) => {
            return grid.header.fail(format!(
                "the table lists the glass's pins, but nothing says how they are wired; give `first_seg = N` or `[pins]` in a panel file, {IMPORT}"
            ));
        }
        (Numbering::Pin, Pins::InOrder { first_seg, .. }) => (
            first_seg + index as u32,
            format!(
                "pin {} would be on that SEG, so change `first_seg` or use `[pins]`",
                lead.number
            ),
        ),
        (Numbering::Pin, Pins::Listed(segs, place)) => match segs.get(&lead.number) {
            Some(&seg) => (
                seg,
                format!("wire pin {} to another in `[pins]`", lead.number),
            ),
            None => {
                return place.fail(format!(
                    "`[pins]` lacks pin {0}; add `{0} = ` and its SEG",
                    lead.number
                ));
            }
        },
    };
    on_chip(chip, seg).ok_or_else(|| {
        lead.place
            .problem(format!("{}; {fix}", lacks_seg(chip, seg)))
    })
}

pub(crate) fn on_chip(chip: &Facts, seg: u32) -> Option<u8> {
    u8::try_from(seg).ok().filter(|&seg| chip.has_seg(seg))
}

pub(crate) fn lacks_seg(chip: &Facts, seg: u32) -> String {
    let ranges: Vec<_> = chip
        .segs()
        .iter()
        .map(|segs| format!("SEG{} to SEG{}", segs.start(), segs.end()))
        .collect();
    format!(
        "{} has no pin for SEG{seg}, only {}",
        chip.name(),
        ranges.join(" and ")
    )
}
