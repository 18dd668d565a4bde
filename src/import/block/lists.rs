//! Tables that give each pin one list of its segments, such as `1D/1E/1G/1F`.

use std::collections::BTreeSet;

use super::{Block, ComOrder, coms::Band};
use crate::import::{
    count::most_common,
    edge,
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
        let list = cell.text.trim_end_matches(')').rsplit('(').next()?;
        let coms: Option<Vec<u32>> = items(list).into_iter().map(edge::com).collect();
        coms.filter(|coms| coms.len() == count)
    };
    // If the COM pins are listed from the last to the first, the lists may be in either order.
    let com_pins = block.leads.iter().filter(|lead| lead.is_com_pin());
    let com_pins = Vec::from_iter(com_pins.map(|lead| {
        lead.cells[0]
            .com
            .or_else(|| lead.all_cells().find_map(|cell| cell.com))
    }));
    let has_com_pins = com_pins.len() >= count && com_pins[..count].is_sorted();
    (block.coms, block.order) = match view.row(band.rows.start).find_map(coms_of) {
        Some(coms) => (coms, ComOrder::Labelled),
        None if has_com_pins => ((0..count as u32).collect(), ComOrder::Listed),
        None => ((0..count as u32).collect(), ComOrder::Assumed),
    };
    for lead in &mut block.leads {
        let list = lead.cells.remove(0);
        let items = items(&list.text).into_iter();
        lead.cells = items.map(|item| reader.cell(item, list.line)).collect();
    }
    // A short list is settled if its segments are where the full lists have theirs.
    let place = |(index, cell): (usize, &Cell)| Some((index, cell.strokes.first()?.letter.clone()));
    let full = block.leads.iter().filter(|lead| lead.cells.len() == count);
    let usual_places = full.flat_map(|lead| lead.cells.iter().enumerate().filter_map(place));
    let usual_places = BTreeSet::from_iter(usual_places);
    for lead in &mut block.leads {
        let length = lead.cells.len();
        for (index, cell) in lead.cells.iter_mut().enumerate() {
            let is_usual = place((index, cell)).is_some_and(|own| usual_places.contains(&own));
            cell.is_guess = length != count && cell.is_name() && !is_usual;
        }
        let beyond = lead.cells.drain(count.min(length)..);
        block.skipped.extend(beyond.filter(|cell| cell.is_name()));
        lead.cells.resize(count, Cell::default());
    }
    block
}
