//! Gives each COM of the table its COM of the chip.

use std::collections::{BTreeMap, BTreeSet};

use super::Numbered;
use crate::import::{
    axis::Counts,
    block::{Block, ComOrder, Lead, have_same_order},
    edge::Title,
    report::{Report, joined},
};
use crate::{chip::Facts, file::problem::Result};

/// Corrects a doubled COM label, if all the others count up or down.
pub(super) fn without_typo(coms: &[u32], line: usize, report: &mut Report) -> Vec<u32> {
    let count = coms.len() as u32;
    if count < 4 || BTreeSet::from_iter(coms).len() + 1 != coms.len() {
        return coms.to_vec();
    }
    let rising = [0, 1].map(|first| Vec::from_iter(first..first + count));
    let falling = [0, 1].map(|first| Vec::from_iter((first..first + count).rev()));
    for usual in rising.into_iter().chain(falling) {
        let mut pairs = coms.iter().zip(&usual).filter(|(own, usual)| own != usual);
        if let (Some((own, meant)), None) = (pairs.next(), pairs.next()) {
            report.warn(line, format!("the table has COM{own} twice and no COM{meant}, so its COMs were taken to be in order; if they are not, correct the label and import again"));
            return usual;
        }
    }
    coms.to_vec()
}

/// The chip's COM for each of the glass's, where the row of SEGs also names the chip's COM pins.
pub(super) fn coms_of_chip(main: &Numbered<'_>, report: &mut Report) -> BTreeMap<u32, u32> {
    let Some(axis) = (main.axis.as_ref()).filter(|axis| axis.counts >= Counts::Lines) else {
        return BTreeMap::new();
    };
    let block = main.block;
    let of_row = |row: usize| {
        let is_own_pin = |lead: &&Lead| {
            lead.cells[row].is_com() && lead.cells.iter().filter(|cell| cell.is_com()).count() == 1
        };
        block.leads.iter().find(is_own_pin)?.labels[axis.index].com
    };
    let coms: Option<Vec<u32>> = (0..block.coms.len()).map(of_row).collect();
    let Some(coms) = coms.filter(|coms| !have_same_order(coms, &block.coms)) else {
        return BTreeMap::new();
    };
    let pairs = block.coms.iter().copied().zip(coms);
    let list = joined((pairs.clone()).map(|(own, chip)| format!("COM{own} on COM{chip}")));
    let text = format!("labels of the COM pins put the glass's {list} of the chip");
    match Title::of(&axis.title).names_chip {
        true => report.note(format!("The {text}.")),
        false => report.warn(
            block.line(),
            format!(
                "the {text}; if the glass's own numbers are right, give their order with `--coms`"
            ),
        ),
    }
    pairs.collect()
}

pub(super) fn describe_order(block: &Block, line: usize, report: &mut Report) {
    let last = block.coms.len().saturating_sub(1);
    let fix = format!(
        "confirm that with `--coms 0-{last}`, or give another order, such as `--coms {last}-0`"
    );
    match block.order {
        _ if block.coms.len() == 1 => report.note("The glass is static: it has one COM."),
        ComOrder::Labelled | ComOrder::Numbered => {}
        ComOrder::Listed => report.note("The segments of each pin are listed from the first COM to the last."),
        ComOrder::Conflicting => report.warn(line, format!("the table labels its COMs twice, in different orders, and the first labels were used; {fix}")),
        ComOrder::Bits if block.coms[0] > block.coms[1] => report.warn(line, format!("the table does not name its COMs, so the falling numbers beside the cells were taken for them; {fix}")),
        ComOrder::Assumed | ComOrder::Bits => report.warn(line, format!("the table does not name its COMs, so the first cell of each pin was taken for COM0; {fix}")),
    }
}

/// The chip's COM for each of the table's. `given` is the user's, from the table's lowest COM on.
pub(super) fn assign(
    coms: &BTreeSet<u32>,
    given: Option<&[u8]>,
    chip: &Facts,
    line: usize,
    report: &mut Report,
) -> Result<BTreeMap<u32, u8>> {
    let (lowest, highest) = (*coms.first().unwrap_or(&0), *coms.last().unwrap_or(&0));
    let (count, most) = (highest - lowest + 1, chip.coms());
    if count > most.into() {
        return report.file.at(line).fail(format!(
            "the table has {count} COMs, but {} has only {most}; choose a chip with more",
            chip.name(),
        ));
    }
    match (given, lowest) {
        (Some(given), _) if given.len() != count as usize || given.iter().any(|&com| com >= most) => {
            return report.file.fail(format!("`--coms` needs a COM of the chip, from 0 to {}, for each of the table's {count} COMs", most - 1));
        }
        (Some(given), _) => report.note(format!("As `--coms` says, the table's COMs, from the lowest, are on {}.", joined(given.iter().map(|com| format!("COM{com}"))))),
        (None, 0) => {}
        (None, 1) => report.note("The table counts its COMs from 1, so its COM1 is the chip's COM0."),
        (None, _) => report.warn(line, format!("the lowest COM in the table is COM{lowest}, which was taken for the chip's COM0; confirm or change that with `--coms 0-{}`", count - 1)),
    }
    let on_chip = |index: u8| given.map_or(index, |given| given[usize::from(index)]);
    Ok((lowest..=highest)
        .zip(0..)
        .map(|(com, index)| (com, on_chip(index)))
        .collect())
}
