//! Finds the table with or without the user's templates, and refuses what it would have to invent.

use std::collections::BTreeSet;

use super::{
    axis,
    block::{Block, ComOrder, Lead},
    edge::Kind,
    layout::{self, Table},
    report::Report,
    sheet::{Cell, CellReader},
    source::Source,
    template::{Template, guess, map::Map},
};
use crate::{
    chip::Facts,
    file::problem::{Result, quoted},
};

/// Reads the lines that fit the user's templates, and a table of other digits in the rest of the file.
pub(super) fn described(
    source: &Source,
    templates: &[Template],
    reader: &CellReader,
    chip: &Facts,
    report: &Report,
) -> Result<Table> {
    let mut map = Map::read(templates, &source.written);
    map.allow_static();
    let own = map.block(chip, None, ComOrder::Listed);
    if own.wired_leads().next().is_none() {
        return match own.skipped.first() {
            Some(cell) => report.file.at(cell.line).fail(format!("`--line` gives {} no SEG or no COM; if another line has that, add a template for it too, such as `--line '// SEG{{seg}}'` for a heading", quoted(&cell.text))),
            None => report.file.fail(format!("no line with a label fits `--line`; {}", advice(source).1)),
        };
    }
    if let Some(cell) = crowded_cell(&own) {
        let (line, labels) = (cell.line, quoted(&cell.text));
        return report.file.at(line).fail(format!(
            "`--line` puts {labels} on one SEG and COM, and so with many others; correct its fields"
        ));
    }

    let taken = BTreeSet::from_iter(map.found.iter().map(|(line, _)| *line));
    let mut rest = source.clone();
    rest.written.clone_from(&map.rest);
    rest.lines.retain(|line| !taken.contains(&line.number));
    let known = BTreeSet::from_iter(own.digit_cells().flat_map(|cell| cell.segments()));
    let has_more = |table: &Table| {
        let grids = table.blocks.iter().filter(|block| block.coms.len() > 1);
        let segments = grids
            .flat_map(Block::cells)
            .flat_map(|cell| cell.segments());
        segments.filter(|own| !known.contains(own)).count() >= 4
    };
    let mut table = layout::best(&rest, reader, chip)
        .filter(has_more)
        .unwrap_or_default();
    // `COM4` beside lists of four counts from 1.
    for block in &mut table.blocks {
        if block.order == ComOrder::Assumed {
            let first = own.coms.contains(&(block.coms.len() as u32)).into();
            block.coms = (first..).take(block.coms.len()).collect();
        }
    }
    let coms = table.blocks.iter().flat_map(|block| &block.coms);
    let first_com = coms.min().copied();
    let own = map.block(chip, first_com, ComOrder::Listed);
    table.blocks.push(Block {
        is_described: true,
        ..own
    });
    map.found.append(&mut table.map.found);
    map.sums.append(&mut table.map.sums);
    table.map = map;
    Ok(table)
}

/// Finds the table with no help from the user.
pub(super) fn unaided(
    source: &Source,
    reader: &CellReader,
    chip: &Facts,
    report: &mut Report,
) -> Result<Table> {
    let Some(table) = layout::best(source, reader, chip) else {
        return report
            .file
            .fail("the table is far larger than any chip; copy only the pin table to a new file");
    };
    let Some(main) = table
        .blocks
        .iter()
        .max_by_key(|block| block.digit_cells().count())
    else {
        let mut lines = source
            .written
            .iter()
            .filter(|line| !line.text.trim().is_empty());
        let first = lines.clone().next().map_or(1, |line| line.number);
        let labelled =
            lines.find(|line| layout::cells(line, reader).any(|cell| cell.has_strokes()));
        let (drafted, advice) = advice(source);
        return match labelled.map(|line| line.number).or(drafted) {
            Some(line) => report.file.at(line).fail(format!("there are segment labels here, but nothing says which SEG and COM each is on; {advice}")),
            None => report.file.at(first).fail("there is no pin table here: no segment labels such as `1A` or `A1`, and no names between COM and SEG labels"),
        };
    };
    if !table.map.found.is_empty() {
        let pins = main
            .leads
            .iter()
            .flat_map(|lead| lead.labels[0].number(Kind::Bare));
        let has_masks = are_masks(&main.coms, 3) || are_masks(&Vec::from_iter(pins), 4);
        let cause = match crowded_cell(main) {
            Some(_) => Some("put many segments on the same SEG and COM"),
            None => has_masks.then_some("seem to have bit masks in place of SEG or COM numbers"),
        };
        if let Some(cause) = cause {
            let (line, advice) = (main.line(), advice(source).1);
            return report
                .file
                .at(line)
                .fail(format!("these lines {cause}; {advice}"));
        }
    }
    // A line for each segment that the search read is either of a static glass, or has its SEG and
    // COM in a form that only the user can tell. Pasted text may have a line for each cell.
    let lines = BTreeSet::from_iter(main.digit_cells().map(|cell| cell.line));
    let is_list = lines.len() * 10 > main.digit_cells().count() * 9 && table.map.found.is_empty();
    let is_grid = matches!(
        main.order,
        ComOrder::Labelled | ComOrder::Conflicting | ComOrder::Numbered
    ) && !axis::all(main, &main.axes).is_empty();
    if let Some(&line) = lines.first().filter(|_| is_list && !is_grid) {
        let has_com_pin = table.leads().any(Lead::is_com_pin);
        let advice = advice(source).1;
        if !may_be_static(main, has_com_pin, chip) {
            return report.file.at(line).fail(format!("these lines have a segment each, but do not say which number is its SEG and which its COM; {advice}"));
        } else if !has_com_pin {
            report.warn(line, format!("these lines name no COM, so the glass was taken to be static; if it is not, {advice}"));
        }
    }
    if !is_grid
        && main.coms.len() > chip.coms().into()
        && !main.is_byte_map(chip.coms())
        && main.order != ComOrder::Labelled
    {
        let (line, count, advice) = (main.line(), main.coms.len(), advice(source).1);
        return report.file.at(line).fail(format!("each pin seems to have {count} cells, but nothing names their COMs, and {} has only {}; choose a chip with more if the glass has that many, or else {advice}", chip.name(), chip.coms()));
    }
    Ok(table)
}

/// The first cell with several labels, if there are too many for tied segments.
fn crowded_cell(block: &Block) -> Option<&Cell> {
    let (shared, single): (Vec<_>, Vec<_>) = block
        .digit_cells()
        .partition(|cell| cell.text.contains('/'));
    (shared.len() > 2 + single.len() / 4).then(|| shared[0])
}

/// Whether there are at least `fewest` numbers, and each has a single bit.
fn are_masks(numbers: &[u32], fewest: usize) -> bool {
    numbers.len() >= fewest && numbers.iter().all(|number| number.is_power_of_two())
}

/// How to describe the file's lines, and the first line that a template was made from.
fn advice(source: &Source) -> (Option<usize>, String) {
    const GENERAL: &str =
        "give the table a header such as `SEG, COM0, COM1`, or describe its lines with `--line`";
    let advice = guess::advice(&source.written, &BTreeSet::new(), |_| true);
    advice.map_or((None, GENERAL.into()), |(line, text)| (Some(line), text))
}

/// On static glass each segment has a pin of its own, and the numbers leave few gaps.
fn may_be_static(block: &Block, has_com_pin: bool, chip: &Facts) -> bool {
    let (count, axes) = (block.wired_leads().count(), axis::all(block, &block.axes));
    let Some(axis) = axis::best(&axes, false).filter(|_| block.coms.len() == 1) else {
        return false;
    };
    let numbers = BTreeSet::from_iter(axis.numbers(block));
    let span = (numbers.last().unwrap_or(&0) - numbers.first().unwrap_or(&0)) as usize;
    let may_count_coms = |index: usize| {
        let numbers = block
            .wired_leads()
            .map(|lead| lead.labels[index].number(Kind::Bare));
        let counts_digits = block.axes[index].to_lowercase().contains("digit");
        (2..=8).contains(&BTreeSet::from_iter(numbers).len()) && count > 8 && !counts_digits
    };
    let fits = count >= 7 && (chip.has_static_drive() || count <= chip.each_seg().count());
    has_com_pin || fits && span < 2 * count + 4 && !(0..block.axes.len()).any(may_count_coms)
}
