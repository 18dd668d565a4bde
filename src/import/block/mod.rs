//! Finds the blocks of a pin table in a sheet: first the rows of the COMs, then the rows that
//! number the columns. A table with its COMs across is read through a swapped view.

pub(super) mod bytes;
mod coms;
mod lists;

use std::{collections::BTreeSet, ops::Range};

use self::coms::Band;
pub(super) use self::coms::have_same_order;
use super::{
    count::most_common,
    edge::{Kind, Title},
    sheet::{Cell, CellReader, View},
};

/// The most rows of numbers that are looked for on each side of the cells.
const MOST_AXES: usize = 6;

/// A rectangle of cells. A wide table is published as several.
#[derive(Debug)]
pub(super) struct Block {
    /// The table's number for each COM, in the order of each lead's cells.
    pub(super) coms: Vec<u32>,
    pub(super) order: ComOrder,
    /// The title of each row of numbers.
    pub(super) axes: Vec<String>,
    pub(super) leads: Vec<Lead>,
    /// Names in or beside the block that are on no pin or no COM.
    pub(super) skipped: Vec<Cell>,
    /// It was read by the user's templates.
    pub(super) is_described: bool,
}

impl Block {
    pub(super) fn line(&self) -> usize {
        self.leads.first().map_or(1, Lead::line)
    }

    /// How many of its COMs have a name on some pin.
    pub(super) fn wired_coms(&self) -> usize {
        let is_wired = |&com: &usize| self.leads.iter().any(|lead| lead.cells[com].is_name());
        (0..self.coms.len()).filter(is_wired).count()
    }

    /// Its pins that have a name on some COM.
    pub(super) fn wired_leads(&self) -> impl Iterator<Item = &Lead> + Clone {
        self.leads.iter().filter(|lead| lead.has_names())
    }

    pub(super) fn cells(&self) -> impl Iterator<Item = &Cell> + Clone {
        self.leads.iter().flat_map(|lead| &lead.cells)
    }

    /// Its cells that have a segment of a digit.
    pub(super) fn digit_cells(&self) -> impl Iterator<Item = &Cell> + Clone {
        self.cells().filter(|cell| cell.has_strokes())
    }

    /// How many of its pins have a segment of a digit.
    pub(super) fn digit_pins(&self) -> usize {
        self.leads.iter().filter(|lead| lead.has_strokes()).count()
    }
}

/// How the table tells which COM is which.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum ComOrder {
    Labelled,
    /// Two sets of labels give different orders.
    Conflicting,
    /// By numbers without the word COM, such as `0` or `C1`.
    Numbered,
    /// By numbers that may count the bits of the RAM, such as `D3`.
    Bits,
    /// Each pin has a list, and the COM pins are listed too.
    Listed,
    /// It does not.
    Assumed,
}

/// One pin of the glass.
#[derive(Debug)]
pub(super) struct Lead {
    /// One for each of the block's axes.
    pub(super) labels: Vec<Cell>,
    pub(super) cells: Vec<Cell>,
}

impl Lead {
    pub(super) fn has_names(&self) -> bool {
        self.cells.iter().any(|cell| cell.is_name())
    }

    pub(super) fn has_strokes(&self) -> bool {
        self.cells.iter().any(|cell| cell.has_strokes())
    }

    pub(super) fn is_com_pin(&self) -> bool {
        !self.has_names() && self.all_cells().any(|cell| cell.is_com())
    }

    fn all_cells(&self) -> impl Iterator<Item = &Cell> {
        self.labels.iter().chain(&self.cells)
    }

    pub(super) fn line(&self) -> usize {
        (self.all_cells().find(|cell| !cell.text.is_empty())).map_or(1, |cell| cell.line)
    }
}

pub(super) fn find(view: &View<'_>, reader: &CellReader) -> Vec<Block> {
    let bands = coms::bands(view);
    let (mut blocks, mut last_axes) = (Vec::new(), Vec::new());
    // How many rows of numbers the first band has above it, and how many the last has below.
    let outer = |band: Option<&Band>, is_above: bool| {
        band.map_or(0, |band| {
            let rows = beside(band, is_above, 0..view.height);
            axis_rows(view, band, rows, &(0..view.width)).len()
        })
    };
    let (on_top, at_bottom) = (outer(bands.first(), true), outer(bands.last(), false));
    for (index, band) in bands.iter().enumerate() {
        let before = index.checked_sub(1).map(|before| bands[before].rows.end);
        let after = bands.get(index + 1).map(|after| after.rows.start);
        // The rows between two bands are shared out as those at the outer edges are.
        let top = match before {
            None => 0,
            Some(_) if on_top == 0 && at_bottom > 0 => band.rows.start,
            Some(end) if at_bottom > 0 && band.rows.start - end > on_top => end + at_bottom,
            Some(end) => end,
        };
        let bottom = match after {
            None => view.height,
            Some(start) if on_top == 0 && at_bottom > 0 => start,
            Some(start) => start.saturating_sub(on_top).min(band.rows.end + at_bottom),
        };
        for section in coms::sections(view, band).into_iter().take(64) {
            let rows = beside(band, true, top..bottom).chain(beside(band, false, top..bottom));
            let mut axes = axis_rows(view, band, rows, &section.columns);
            // COM4 to COM7 may go on from COM0 to COM3 after a gap, under the same numbers.
            let is_near = before.is_some_and(|end| band.rows.start - end <= 3);
            let has_other_coms =
                |last: &Block| !last.coms.iter().any(|com| section.coms.contains(com));
            if is_near && blocks.last().is_some_and(has_other_coms) {
                last_axes.retain(|row| !axes.contains(row));
                axes.append(&mut last_axes);
                axes.truncate(2 * MOST_AXES);
            }
            if let Some(mut block) = read(view, band, section, &axes) {
                name_marked_com_pins(&mut block, reader);
                blocks.push(lists::expand(block, view, band, reader));
                last_axes = axes;
            }
        }
    }
    // One row of labels is a table only if it has numbers, as that of a static glass has.
    blocks.retain(|block| {
        let is_unnamed = matches!(block.order, ComOrder::Assumed | ComOrder::Bits);
        let is_one_row = block.coms.len() == 1 || is_unnamed && block.digit_pins() < 2;
        !is_one_row || !block.axes.is_empty()
    });
    blocks
}

/// Some tables mark the pin of each COM with a sign such as `*`, instead of with its name.
fn name_marked_com_pins(block: &mut Block, reader: &CellReader) {
    let only_cell = |lead: &Lead| {
        let mut wired = (0..lead.cells.len()).filter(|&row| lead.cells[row].is_wired());
        let row = wired.next().filter(|_| wired.next().is_none())?;
        Some((row, lead.cells[row].text.clone())).filter(|_| !lead.has_strokes())
    };
    let leads = block.leads.iter_mut();
    let mut marked = Vec::from_iter(leads.filter_map(|lead| Some((only_cell(lead)?, lead))));
    let sign = most_common(marked.iter().map(|((_, text), _)| text)).cloned();
    marked.retain(|((_, text), _)| Some(text) == sign.as_ref());
    marked.sort_by_key(|&((row, _), _)| row);
    if block.coms.len() > 1 && marked.iter().map(|own| own.0.0).eq(0..block.coms.len()) {
        for ((row, _), lead) in marked {
            lead.cells[row] = reader.cell("COM", lead.line());
        }
    }
}

/// The rows on one side of a band, nearest first.
fn beside(band: &Band, is_above: bool, limits: Range<usize>) -> impl Iterator<Item = usize> {
    let Range { start, end } = band.rows;
    (0..MOST_AXES)
        .filter_map(move |step| match is_above {
            true => start.checked_sub(step + 1),
            false => Some(end + step),
        })
        .filter(move |row| limits.contains(row))
}

/// Those of `rows` that have a number for most of the band's pins.
fn axis_rows(
    view: &View<'_>,
    band: &Band,
    rows: impl Iterator<Item = usize>,
    columns: &Range<usize>,
) -> Vec<usize> {
    let with = |test: fn(&Cell) -> bool| -> Vec<usize> {
        let has = |&column: &usize| band.cells(view, column).any(test);
        columns.clone().filter(has).collect()
    };
    let mut pins = with(|cell| cell.has_strokes());
    if pins.is_empty() {
        pins = with(|cell| cell.is_name());
        pins.truncate(4);
    }
    let is_axis = |&row: &usize| {
        let numbered = pins
            .iter()
            .filter(|&&column| !view.at(row, column).numbers.is_empty());
        numbered.count() * 2 > pins.len()
    };
    rows.filter(is_axis).collect()
}

fn read(view: &View<'_>, band: &Band, section: coms::Section, axes: &[usize]) -> Option<Block> {
    let lead = |column: usize| Lead {
        labels: Vec::from_iter(axes.iter().map(|&row| view.at(row, column).clone())),
        cells: band.cells(view, column).cloned().collect(),
    };
    let leads = Vec::from_iter(section.columns.map(|column| (column, lead(column))));
    let columns = match axes.is_empty() {
        true => unnumbered_columns(&leads),
        false => numbered_columns(&leads),
    };
    let (&first, &last) = (columns.first()?, columns.last()?);
    let (pins, mut others): (Vec<_>, Vec<_>) =
        (leads.into_iter()).partition(|(column, _)| columns.contains(column));
    let near = first.saturating_sub(1)..=last + 1;
    others.retain(|(column, lead)| near.contains(column) && is_unnumbered_pin(lead));
    let others = others.into_iter().flat_map(|(_, lead)| lead.cells);
    let title = |&row: &usize| title(view, row, section.name_column, first);
    Some(Block {
        axes: axes.iter().map(title).collect(),
        coms: section.coms,
        order: section.order,
        leads: pins.into_iter().map(|(_, lead)| lead).collect(),
        skipped: others.filter(is_label).collect(),
        is_described: false,
    })
}

/// The columns that have a number. After a gap, they may belong to another table of the file.
fn numbered_columns(leads: &[(usize, Lead)]) -> BTreeSet<usize> {
    let with_strokes = leads.iter().filter(|(_, lead)| lead.has_strokes());
    let axis_count = leads.first().map_or(0, |(_, lead)| lead.labels.len());
    let usual_kind = |axis: usize| {
        let labels = with_strokes.clone().map(|(_, lead)| &lead.labels[axis]);
        most_common(labels.flat_map(|label| &label.numbers).map(|own| own.0))
    };
    let usual_kinds = Vec::from_iter((0..axis_count).map(usual_kind));
    let numbers = |lead: &Lead| -> Vec<(usize, Kind, u32)> {
        let labels = lead.labels.iter().zip(&usual_kinds).enumerate();
        labels
            .filter_map(|(axis, (label, usual))| {
                let kind = usual.or(label.numbers.first().map(|&(kind, _)| kind))?;
                Some((axis, kind, label.number(kind)?))
            })
            .collect()
    };
    let is_pin = |lead: &Lead| {
        let is_labelled = lead.labels.iter().any(|label| !label.numbers.is_empty());
        !numbers(lead).is_empty() || lead.is_com_pin() || is_labelled && lead.has_strokes()
    };
    let runs: Vec<_> = (leads.chunk_by(|one, next| is_pin(&one.1) && is_pin(&next.1)))
        .filter(|run| is_pin(&run[0].1))
        .take(256)
        .collect();
    let has_digits = with_strokes.count() > 0;
    let (mut kept, others): (Vec<_>, Vec<_>) = runs.iter().partition(|run| {
        run.iter().any(|(_, lead)| lead.has_strokes()) || !has_digits && run[0].0 == runs[0][0].0
    });
    // Rows of icons belong to the table if they go on with its numbers.
    let all_numbers =
        |run: &[(usize, Lead)]| Vec::from_iter(run.iter().flat_map(|(_, lead)| numbers(lead)));
    let mut known = BTreeSet::from_iter(kept.iter().copied().flat_map(all_numbers));
    for run in others {
        let own = all_numbers(run);
        let is_near = own.iter().any(|&(axis, kind, number)| {
            let near = (axis, kind, number.saturating_sub(9))..=(axis, kind, number + 9);
            kind > Kind::Pin || known.range(near).next().is_some()
        });
        let is_new = !own.iter().any(|number| known.contains(number));
        let is_table = run.iter().all(|(_, lead)| lead.cells.iter().all(is_short));
        if is_table && is_new && is_near || run.iter().all(|(_, lead)| lead.is_com_pin()) {
            known.extend(own);
            kept.push(run);
        }
    }
    kept.into_iter().flatten().map(|own| own.0).collect()
}

/// With no numbers, the pins run from the first segment to the last, and on while the cells are
/// short names.
fn unnumbered_columns(leads: &[(usize, Lead)]) -> BTreeSet<usize> {
    let is_pin = |(_, lead): &(usize, Lead)| lead.has_strokes() || is_unnumbered_pin(lead);
    let runs = leads.chunk_by(|one, next| is_pin(one) && is_pin(next));
    runs.filter(|run| run.iter().any(|(_, lead)| lead.has_strokes()))
        .flat_map(|run| run.iter().map(|&(column, _)| column))
        .collect()
}

/// Whether a cell beside the table is a name, and not a piece of the source code around it.
fn is_label(cell: &Cell) -> bool {
    cell.is_name() && !cell.text.chars().all(|sign| "*#{}[];".contains(sign))
}

fn is_short(cell: &Cell) -> bool {
    cell.text.len() <= 24 && cell.text.split(' ').count() <= 2
}

/// Whether a column that has no number looks like a pin all the same.
fn is_unnumbered_pin(lead: &Lead) -> bool {
    let names = lead.cells.iter().filter(|cell| cell.is_name());
    let is_name = |cell: &Cell| {
        is_short(cell) && !cell.is_plain_number() && !Title::is_title_word(&cell.text)
    };
    let is_titled = lead
        .labels
        .iter()
        .any(|label| label.is_name() && label.numbers.is_empty());
    let is_filled = names.clone().count() * 2 >= lead.cells.len() && !is_titled;
    names.clone().all(is_name) && (is_filled || lead.has_strokes())
}

/// The title of an axis: its corner cell and what lies between that and the first pin.
fn title(view: &View<'_>, row: usize, name_column: Option<usize>, first_pin: usize) -> String {
    let corner = name_column.filter(|&column| column < first_pin);
    let corner = corner.unwrap_or(first_pin.saturating_sub(1));
    let start = corner.saturating_sub(usize::from(view.at(row, corner).text.is_empty()));
    let cells = (start..first_pin.min(start + 4)).map(|column| view.at(row, column));
    let words = cells.filter(|cell| !cell.text.is_empty() && cell.text.len() <= 40);
    Vec::from_iter(words.map(|cell| cell.text.as_str())).join(" ")
}
