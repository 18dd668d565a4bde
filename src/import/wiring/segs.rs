//! Gives each pin of the table its SEG of the chip.

use super::{Numbered, Pins};
use crate::import::{
    axis::Counts,
    report::{Report, joined},
};
use crate::{
    chip::Facts,
    file::{
        chips::KnownChip,
        problem::{Result, quoted},
        table::{lacks_seg, on_chip},
    },
};

/// The chip's SEG for the number of each wired pin.
pub(super) fn assign(
    pins: &Pins,
    main: &Numbered<'_>,
    chip: &Facts,
    first_seg: Option<u8>,
    report: &mut Report,
) -> Result<Vec<(u32, u8)>> {
    let wired = pins.cells.iter().filter(|(_, cells)| !cells.is_empty());
    let wired: Vec<u32> = wired.map(|(&number, _)| number).collect();
    let all_fit = wired.iter().all(|&number| on_chip(chip, number).is_some());
    let line = main.block.line();
    let title = main.axis.as_ref().map_or("", |axis| &axis.title);
    let lowest_seg = chip.each_seg().next().unwrap_or(0);
    let mut addresses_per_seg = 1;
    match (first_seg, main.counts()) {
        (Some(first), _) => return in_order(pins, main, chip, first, report),
        (None, Counts::Segs) if main.axes.len() > 1 && !title.is_empty() => {
            report.note(format!("The numbers under {} are the chip's SEGs.", quoted(title)));
        }
        (None, Counts::Segs) => report.note("The table's numbers are the chip's SEGs."),
        (None, Counts::Addresses) => {
            let nibbles = chip.nibbles_per_seg() as u32;
            if pins.coms.len() > 4 && wired.iter().all(|address| address % nibbles == 0) {
                addresses_per_seg = nibbles;
            }
            report.note(format!("The addresses under {} give the chip's SEGs.", quoted(title)));
        }
        (None, Counts::Lines | Counts::Unclear) if all_fit => report.warn(line, "the table does not say that its numbers are the chip's SEGs, but they were taken for those; if they are the glass's pins, give `--first-seg N`, the SEG of the lowest"),
        (None, _) => {
            report.warn(line, format!("the table does not say which SEG of the chip each pin is on, so the pins were wired in order from SEG{lowest_seg}; give `--first-seg N` to confirm or change that, or edit the SEG numbers of the result"));
            return in_order(pins, main, chip, lowest_seg, report);
        }
    }
    let segs = || wired.iter().map(|number| number / addresses_per_seg);
    let fit = |chips: &Facts| segs().all(|seg| on_chip(chips, seg).is_some());
    let seg_of = |(&number, seg): (&u32, u32)| match on_chip(chip, seg) {
        Some(seg) => Ok((number, seg)),
        None => report.file.at(pins.lines[&number]).fail(format!(
            "{}; {}, or give `--first-seg N` to wire the pins in order from SEG N",
            lacks_seg(chip, seg),
            larger(chip, report, fit)
        )),
    };
    wired.iter().zip(segs()).map(seg_of).collect()
}

/// Wires the pins in rising order to the chip's SEGs from `first`.
fn in_order(
    pins: &Pins,
    main: &Numbered<'_>,
    chip: &Facts,
    first: u8,
    report: &mut Report,
) -> Result<Vec<(u32, u8)>> {
    if !chip.has_seg(first) {
        return report.file.fail(format!(
            "{}; change `--first-seg`",
            lacks_seg(chip, first.into())
        ));
    }
    let segs: Vec<u8> = chip.each_seg().filter(|&seg| seg >= first).collect();
    let is_wired = |number: &u32| !pins.cells[number].is_empty();
    let mut numbers: Vec<u32> = pins.cells.keys().copied().collect();
    let mut empty = Vec::from_iter(numbers.iter().copied().filter(|pin| !is_wired(pin)));
    let are_com_pins = pins.com_pins == 0 && empty.len() == pins.coms.len();
    let last_wired = numbers.iter().copied().rfind(is_wired);
    numbers.retain(|&pin| Some(pin) <= last_wired);
    empty.retain(|&pin| Some(pin) <= last_wired);
    if let Some(first_empty) = empty.first() {
        let list = joined(empty.iter().map(|pin| format!("{pin}")));
        let skips = are_com_pins && pins.coms.len() > 1 || numbers.len() > segs.len();
        let guess = match skips {
            true => "each was taken to have no SEG; if it has one",
            false => "each was given a SEG all the same; if it has none",
        };
        report.warn(pins.lines[first_empty], format!("the table has nothing on pin {list}, and {guess}, edit the SEG numbers of the result"));
        numbers.retain(|pin| !skips || is_wired(pin));
    }
    if numbers.len() > segs.len() {
        return report.file.at(pins.lines[&numbers[segs.len()]]).fail(format!(
            "the glass needs {} SEGs, but {} has only {} from SEG{first} on; {}, or give a lower `--first-seg`",
            numbers.len(),
            chip.name(),
            segs.len(),
            larger(chip, report, |chips| chips.each_seg().filter(|&seg| seg >= first).count() >= numbers.len())
        ));
    }
    if let (Some(lowest), Some(highest)) = (numbers.first(), numbers.last()) {
        let pins = match main.counts() {
            Counts::Nothing => "The pins, in the order they are listed,".into(),
            _ => format!("The table's pins {lowest} to {highest}, without the COM pins,"),
        };
        report.note(format!(
            "{pins} are on SEG{first} to SEG{}.",
            segs[numbers.len() - 1]
        ));
    }
    let all = numbers.into_iter().zip(segs);
    Ok(all.filter(|(pin, _)| is_wired(pin)).collect())
}

/// Advice for a glass that is too large for the chip: the fewest of that chip that `fit` it.
fn larger(chip: &Facts, report: &Report, fit: impl Fn(&Facts) -> bool) -> String {
    let names = (2..).map(|count| format!("{count}x{}", chip.name()));
    let mut several =
        names.map_while(|name| Some((KnownChip::named(&name, &report.file).ok()?, name)));
    match several.find(|(chips, _)| fit(&chips.pins())) {
        Some((_, name)) => {
            format!("choose a larger chip, or `--chip {name}` if several drive the glass")
        }
        None => "choose a larger chip".into(),
    }
}
