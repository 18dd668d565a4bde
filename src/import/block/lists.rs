//! Tables that give each pin one list of its segments, such as `1D/1E/1G/1F`.

use std::{collections::BTreeSet, vec::Vec};

use super::{Block, ComOrder, coms::Band};
use crate::import::{
    edge,
    layout::most_common,
    sheet::{Cell, CellReader, View},
};

fn items(text: &str) -> Vec<&str> {
    let separator = ['/', ',', ';']
        .into_iter()
        .find(|&separator| text.contains(separator));
    text.split(separator.unwrap_or(' ')).collect()
}

/// Gives a block of lists a cell for each COM. Any other block stays as it is.
pub(super) fn expand(mut block: Block, view: &View<'_>, band: &Band, reader: &CellReader) -> Block {
    let with_strokes = block.leads.iter().filter(|lead| lead.has_strokes());
    let count = most_common(with_strokes.map(|lead| items(&lead.cells[0].text).len()));
    let (1, Some(count @ 2..=16)) = (block.coms.len(), count) else {
        return block;
    };
    block.skipped.retain(|cell| items(&cell.text).len() > 1);
    // A title such as `COM3/COM2/COM1/COM0` gives their order.
    let coms_of = |cell: &Cell| {
        let list = cell
            .text
            .rsplit('(')
            .next()
            .unwrap_or("")
            .trim_end_matches(')');
        let coms: Option<Vec<u32>> = items(list).into_iter().map(edge::com).collect();
        coms.filter(|coms| coms.len() == count)
    };
    // If the COM pins are listed from the last to the first, the lists may be in either order.
    let com_pins = block.leads.iter().filter(|lead| lead.is_com_pin());
    let com_pins = com_pins.map(|lead| {
        lead.cells
            .iter()
            .chain(&lead.labels)
            .find_map(|cell| cell.com)
    });
    let com_pins = Vec::from_iter(com_pins);
    let has_com_pins = com_pins.len() >= count && com_pins[..count].is_sorted();
    (block.coms, block.order) = match view.row(band.rows.start).find_map(coms_of) {
        Some(coms) => (coms, ComOrder::Labelled),
        None if has_com_pins => ((0..count as u32).collect(), ComOrder::Listed),
        None => ((0..count as u32).collect(), ComOrder::Assumed),
    };
    // A short list is settled if its segments are where the full lists have theirs.
    let lists = block.leads.iter().map(|lead| items(&lead.cells[0].text));
    let usual_places: BTreeSet<_> = (lists.filter(|items| items.len() == count))
        .flat_map(|items| items.into_iter().enumerate())
        .filter_map(|(index, item)| {
            Some((reader.cell(item, 0).strokes.first()?.letter.clone(), index))
        })
        .collect();
    for lead in &mut block.leads {
        let list = lead.cells.remove(0);
        let items = items(&list.text);
        lead.cells = items
            .iter()
            .map(|item| reader.cell(item, list.line))
            .collect();
        for (index, cell) in lead.cells.iter_mut().enumerate() {
            let is_usual = cell
                .strokes
                .first()
                .is_some_and(|stroke| usual_places.contains(&(stroke.letter.clone(), index)));
            cell.is_guess = items.len() != count && cell.is_name() && !is_usual;
        }
        block.skipped.extend(
            lead.cells
                .drain(count.min(items.len())..)
                .filter(|cell| cell.is_name()),
        );
        lead.cells.resize(count, Cell::default());
    }
    block
}
