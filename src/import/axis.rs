//! Chooses which of a block's rows of numbers tells the chip's SEGs.

use std::collections::BTreeSet;

use super::{
    block::{Block, Lead},
    edge::{Kind, Title},
};

/// What a row of numbers counts.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Counts {
    /// The block has no useful numbers, so its pins count in the order they are listed.
    Nothing,
    GlassPins,
    /// Pins or SEGs: nothing says which.
    Unclear,
    /// A microcontroller's LCD lines.
    Lines,
    Addresses,
    Segs,
}

#[derive(Debug, Clone)]
pub(super) struct Axis {
    pub(super) counts: Counts,
    /// Its place among the block's axes.
    pub(super) index: usize,
    pub(super) kind: Kind,
    pub(super) title: String,
    /// Of two axes that count the same, the one with more is more likely the chip's.
    pub(super) weight: i32,
}

impl Axis {
    pub(super) fn number(&self, lead: &Lead) -> Option<u32> {
        let label = lead.labels.get(self.index)?;
        // A table may write `SEG0, 1, 2`.
        let bare = label
            .number(Kind::Bare)
            .filter(|_| label.numbers.len() == 1);
        (label.number(self.kind).or(bare)).filter(|_| !label.is_com() || lead.is_com_pin())
    }

    /// The numbers of a block's wired pins.
    pub(super) fn numbers(&self, block: &Block) -> Vec<u32> {
        let leads = block.wired_leads();
        leads.filter_map(|lead| self.number(lead)).collect()
    }
}

/// Every useful way to number a block's pins. `titles` has one for each of its axes.
pub(super) fn all(block: &Block, titles: &[String]) -> Vec<Axis> {
    const KINDS: [Kind; 5] = [Kind::Seg, Kind::ShortSeg, Kind::Line, Kind::Pin, Kind::Bare];
    let wired: Vec<_> = block.wired_leads().collect();
    let axis = |index: usize, kind: Kind| {
        let labels = wired.iter().map(|lead| &lead.labels[index]);
        let numbers = Vec::from_iter(labels.clone().filter_map(|label| label.number(kind)));
        let distinct: BTreeSet<_> = numbers.iter().collect();
        let title = Title::of(&titles[index]);
        let numbers_com_pins = (block.leads.iter())
            .any(|lead| lead.is_com_pin() && lead.labels[index].number(kind).is_some());
        let is_hex = labels.clone().all(|label| label.text.starts_with("0x"));
        let title_is_silent = !(title.names_seg || title.names_pin || title.names_other);
        let counts = match kind {
            Kind::Seg | Kind::ShortSeg => Counts::Segs,
            Kind::Line => Counts::Lines,
            Kind::Pin => Counts::GlassPins,
            _ if title.names_address && !title.names_seg => Counts::Addresses,
            _ if is_hex && title_is_silent => Counts::Addresses,
            _ if title.names_other && !title.names_seg && !title.names_pin => return None,
            _ if numbers_com_pins => Counts::GlassPins,
            _ if title.names_pin && (title.names_seg || title.names_chip) => Counts::Unclear,
            _ if title.names_seg || title.names_chip => Counts::Segs,
            _ if title.names_pin || title.names_glass => Counts::GlassPins,
            // No glass has a pin 0.
            _ if numbers.contains(&0) => Counts::Segs,
            _ => Counts::Unclear,
        };
        let weight = 8 * i32::from(title.names_chip)
            - 4 * i32::from(title.names_glass && !title.names_chip)
            + 2 * i32::from(kind == Kind::Seg)
            + i32::from(kind != Kind::Bare || title.names_seg);
        let may_repeat = counts != Counts::Addresses;
        let is_useful = numbers.len() * 2 > wired.len()
            && (distinct.len() == numbers.len()
                || may_repeat && distinct.len() * 4 > numbers.len() * 3);
        is_useful.then(|| Axis {
            counts,
            index,
            kind,
            title: titles[index].clone(),
            weight,
        })
    };
    let indices = (0..block.axes.len()).filter(|&index| !is_stray(block, index, &titles[index]));
    indices
        .flat_map(|index| KINDS.into_iter().filter_map(move |kind| axis(index, kind)))
        .collect()
}

/// Whether a line of numbers only happens to be near the table, as an array in source code may be.
fn is_stray(block: &Block, index: usize, title: &str) -> bool {
    let mut leads = block.wired_leads();
    let Some(lead) = leads.find(|lead| !lead.labels[index].text.is_empty()) else {
        return false;
    };
    let (label, names) = (
        &lead.labels[index],
        block.cells().filter(|cell| cell.is_name()),
    );
    let rows = Vec::from_iter(BTreeSet::from_iter(names.map(|cell| cell.line)));
    let to_rows = |line: usize| rows.iter().map(|row| row.abs_diff(line)).min();
    let others = lead.labels.iter().filter(|other| !other.text.is_empty());
    let nearer = others.filter(|other| to_rows(other.line) < to_rows(label.line));
    // Rules or empty lines may be between all the rows.
    let step = rows.windows(2).map(|pair| pair[1] - pair[0]).min();
    let step = step.unwrap_or(1);
    let is_named = Title::of(title).names_pins() || label.number(Kind::Bare).is_none();
    let is_on_its_line = |lead: &Lead| [0, label.line].contains(&lead.labels[index].line);
    block.wired_leads().all(is_on_its_line)
        && !rows.contains(&label.line)
        && match nearer.map(|other| other.line.abs_diff(label.line)).min() {
            Some(gap) => gap > step + 2 * usize::from(is_named),
            None => !is_named && to_rows(label.line) > Some(step + 2),
        }
}

/// The axis that is nearest to the chip's SEGs or, with `wants_pins`, to the glass's pins.
pub(super) fn best(axes: &[Axis], wants_pins: bool) -> Option<&Axis> {
    let rank = |axis: &&Axis| match (wants_pins, axis.counts) {
        (true, Counts::GlassPins) => (9, -axis.weight),
        (true, Counts::Unclear) => (8, -axis.weight),
        // Numbers with no title are the glass's pins more often than the chip's SEGs.
        (false, Counts::Unclear) if axis.weight <= 0 => (Counts::GlassPins as u8, 0),
        (_, counts) => (counts as u8, axis.weight),
    };
    axes.iter().rev().max_by_key(rank)
}
