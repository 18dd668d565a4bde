//! Finds the rows that stand for COMs, and their numbers.

use std::{cmp::Reverse, collections::BTreeSet, ops::Range};

use super::ComOrder;
use crate::import::{
    edge::Title,
    label::{MarkForm, MarkKind},
    sheet::{Cell, Content, View},
};

const MOST_COMS: usize = 32;

/// Rows next to each other, one for each COM.
#[derive(Debug)]
pub(super) struct Band {
    pub(super) rows: Range<usize>,
    /// The COM numbers of a band that has no column of labels.
    fallback: Option<Section>,
}

impl Band {
    pub(super) fn cells<'a>(
        &self,
        view: &'a View<'_>,
        column: usize,
    ) -> impl Iterator<Item = &'a Cell> {
        self.rows.clone().map(move |row| view.at(row, column))
    }
}

/// The columns of a band that one set of COM labels applies to.
#[derive(Debug, Clone)]
pub(super) struct Section {
    pub(super) columns: Range<usize>,
    pub(super) name_column: Option<usize>,
    pub(super) coms: Vec<u32>,
    pub(super) order: ComOrder,
}

/// From top to bottom.
pub(super) fn bands(view: &View<'_>) -> Vec<Band> {
    let with_strokes = (0..view.height).map(|row| view.row(row).any(|cell| cell.has_strokes()));
    let with_strokes = Vec::from_iter(with_strokes);
    let has_strokes = |row: usize| with_strokes.get(row) == Some(&true);
    let has_names = |row: usize| view.row(row).any(|cell| cell.is_name());
    let mut labelled = Vec::from_iter(label_runs(view).into_iter().map(|(start, end)| start..end));
    // A COM pin may have two names side by side, which look like a run of labels too.
    labelled.sort_by_key(|rows| {
        let count = rows.clone().filter(|&row| has_strokes(row)).count();
        Reverse((count, rows.len()))
    });
    let (mut bands, mut is_taken) = (Vec::new(), vec![false; view.height]);
    for rows in labelled {
        if !is_taken[rows.clone()].contains(&true)
            && rows.clone().any(has_names)
            && bands.len() < 256
        {
            is_taken[rows.clone()].fill(true);
            bands.push(Band {
                rows,
                fallback: None,
            });
        }
    }

    let model = bands.iter().find(|band| band.rows.clone().any(has_strokes));
    let mut model = model.and_then(|band| sections(view, band).into_iter().next());
    let is_free_row = |row: usize| {
        let has_names = || {
            view.row(row)
                .any(|cell| cell.is_name() && !cell.is_plain_number())
        };
        !is_taken[row] && (has_strokes(row) || only_com(view, row).is_some() && has_names())
    };
    let has_free_strokes = |row: usize| has_strokes(row) && !is_taken[row];
    // One of the COMs may have only points and icons.
    let is_beside_strokes = |row: usize| {
        let neighbours = [row.wrapping_sub(1), row + 1]
            .map(|row| Some(row).filter(|&row| has_free_strokes(row)));
        let Some(model) = neighbours[0].or(neighbours[1]).filter(|_| !is_taken[row]) else {
            return false;
        };
        let pins = (0..view.width).filter(|&column| view.at(model, column).has_strokes());
        let mut cells = pins.map(|column| view.at(row, column));
        let is_cell = |cell: &Cell| !cell.text.is_empty() && !cell.is_plain_number();
        let is_point = |cell: &Cell| {
            cell.mark.as_ref().is_some_and(|mark| {
                mark.kind == MarkKind::Point && mark.form != MarkForm::Ambiguous
            })
        };
        cells.clone().all(is_cell)
            && match neighbours.contains(&None) {
                true => cells.any(is_point),
                false => cells.any(|cell| !cell.is_wired() || cell.mark.is_some()),
            }
    };
    let free = (0..view.height).filter(|&row| is_free_row(row) || is_beside_strokes(row));
    let free: Vec<_> = free.collect();
    for run in free.chunk_by(|one, next| one + 1 == *next).take(256) {
        let rows = run[0]..run[0] + run.len();
        if rows.len() > MOST_COMS || !rows.clone().any(has_strokes) {
            continue;
        }
        let Some((rows, section)) = unlabelled(view, rows, model.as_ref()) else {
            continue;
        };
        let starts_in = |band: &Band| band.rows.contains(&rows.start);
        if is_taken[rows.clone()].contains(&true) || bands.iter().any(starts_in) {
            continue;
        }
        if section.order == ComOrder::Labelled && section.coms.len() > 1 {
            model = Some(section.clone());
        }
        bands.push(Band {
            rows,
            fallback: Some(section),
        });
    }
    bands.sort_by_key(|band| band.rows.start);
    bands.dedup_by(|next, one| next.rows.start < one.rows.end);
    bands
}

/// The first and the end row of every run of COM labels down a column.
fn label_runs(view: &View<'_>) -> BTreeSet<(usize, usize)> {
    let mut found = BTreeSet::new();
    for column in 0..view.width {
        let mut start = 0;
        for row in 0..=view.height {
            let com = view.at(row, column).com;
            if com.is_none() || com == view.at(start, column).com && !is_byte(view, start, column) {
                if (2..=MOST_COMS).contains(&(row - start)) {
                    found.insert((start, row));
                }
                start = row + usize::from(com.is_none());
            }
        }
    }
    found
}

/// Whether the rows from `start` on are the eight bits of a byte, which has four COMs twice.
fn is_byte(view: &View<'_>, start: usize, column: usize) -> bool {
    let com = |bit: usize| view.at(start + bit, column).com;
    let has_names = || (0..view.width).any(|column| view.at(start + 4, column).has_strokes());
    (0..4).all(|bit| com(bit).is_some() && com(bit) == com(bit + 4))
        && com(0) != com(1)
        && com(8).is_none()
        && view.is_swapped
        && has_names()
}

/// The COM that a row names, if it names only one.
fn only_com(view: &View<'_>, row: usize) -> Option<u32> {
    let mut coms = view.row(row).filter_map(|cell| cell.com);
    coms.next()
        .filter(|&first| coms.all(|other| other == first))
}

/// The COM numbers of rows that have no column of COM labels. `model` is a band that has them.
fn unlabelled(
    view: &View<'_>,
    rows: Range<usize>,
    model: Option<&Section>,
) -> Option<(Range<usize>, Section)> {
    let section = |coms, order, name_column: Option<usize>| Section {
        columns: name_column.map_or(0, |column| column + 1)..view.width,
        name_column,
        coms,
        order,
    };
    // The glass's own COM pins name the rows, each in its own column.
    let by_pins: Option<Vec<u32>> = rows.clone().map(|row| only_com(view, row)).collect();
    let by_pins =
        by_pins.filter(|coms| BTreeSet::from_iter(coms).len() == coms.len() && coms.len() > 1);
    if let Some(coms) = by_pins {
        return Some((rows, section(coms, ComOrder::Labelled, None)));
    }
    if let Some(model) = model {
        let is_like_model = model.coms.len() == rows.len();
        return is_like_model.then(|| (rows, section(model.coms.clone(), ComOrder::Listed, None)));
    }
    if let Some((rows, column, coms)) = numbered(view, &rows) {
        let around = (rows.start.saturating_sub(2)..rows.end).flat_map(|row| {
            (column.saturating_sub(1)..=column).map(move |column| view.at(row, column))
        });
        let says_com = around.into_iter().any(|cell| {
            Title::of(&cell.text).names_com && cell.com.is_none()
                || cell.text.starts_with('C') && cell.counter().is_some()
        });
        let order = if says_com {
            ComOrder::Numbered
        } else {
            ComOrder::Bits
        };
        return Some((rows, section(coms, order, Some(column))));
    }
    let coms = (0..rows.len() as u32).collect();

    // If the COM pins are listed from the last to the first, the cells may be in either order.
    let com_pins = Vec::from_iter(view.row(rows.start).filter_map(|cell| cell.com));
    let is_listed = rows.len() == 1 || com_pins.len() == rows.len() && com_pins.is_sorted();
    let order = if is_listed {
        ComOrder::Listed
    } else {
        ComOrder::Assumed
    };
    Some((rows, section(coms, order, None)))
}

/// A column before the segments that counts the rows, such as `0` to `3` or `bit3` to `bit0`. The
/// count may go on over rows that have only icons.
fn numbered(view: &View<'_>, rows: &Range<usize>) -> Option<(Range<usize>, usize, Vec<u32>)> {
    let has_strokes = |&column: &usize| rows.clone().any(|row| view.at(row, column).has_strokes());
    let first_pin = (0..view.width)
        .find(has_strokes)
        .filter(|_| rows.len() > 1)?;
    (0..first_pin).take(64).find_map(|column| {
        let number = |row: usize| view.at(row, column).counter().map(i64::from);
        let step = number(rows.start + 1)? - number(rows.start)?;
        let follows = |row: usize| {
            (number(row).zip(number(row.wrapping_sub(1))))
                .is_some_and(|(own, last)| own - last == step)
        };
        let start = (0..=rows.start).rev().find(|&row| !follows(row))?;
        let end = (rows.start + 1..=view.height).find(|&row| !follows(row))?;
        let coms: Vec<u32> = (start..end)
            .filter_map(|row| number(row)?.try_into().ok())
            .collect();
        let is_count = step.abs() == 1 && end >= rows.end && coms.len() <= 8;
        (is_count && coms.iter().any(|&com| com <= 1)).then_some((start..end, column, coms))
    })
}

/// Splits a band at its columns of COM labels. There are several where blocks stand side by side.
pub(super) fn sections(view: &View<'_>, band: &Band) -> Vec<Section> {
    if let Some(section) = &band.fallback {
        return vec![section.clone()];
    }
    let coms_in = |column: usize| band.cells(view, column).map(|cell| cell.com).collect();
    let labels: Vec<(usize, Vec<u32>)> = (0..view.width)
        .filter_map(|column| Option::map(coms_in(column), |coms| (column, coms)))
        .collect();
    let groups: Vec<_> = labels.chunk_by(|one, next| one.0 + 1 == next.0).collect();
    let section = |group: &[(usize, Vec<u32>)], columns: Range<usize>| {
        // Of the glass's COMs and the chip's side by side, the chip's count.
        let title =
            |column: usize| Title::of(&view.at(band.rows.start.wrapping_sub(1), column).text);
        let of_chip = group
            .iter()
            .find(|(column, _)| group.len() > 1 && title(*column).names_chip);
        let (column, coms) = of_chip.unwrap_or(&group[0]);
        let agree = group.iter().all(|(_, other)| have_same_order(coms, other));
        Section {
            columns,
            name_column: Some(*column),
            coms: coms.clone(),
            order: if agree || of_chip.is_some() {
                ComOrder::Labelled
            } else {
                ComOrder::Conflicting
            },
        }
    };
    let mut sections = Vec::new();
    for (index, group) in groups.iter().enumerate() {
        let end = groups.get(index + 1).map_or(view.width, |next| next[0].0);
        sections.push(section(group, group[0].0 + group.len()..end));
    }
    // The labels may be on the right.
    let has = |columns: Range<usize>, test: fn(&Content) -> bool| {
        columns
            .flat_map(|column| band.cells(view, column))
            .any(|cell| test(cell))
    };
    let has_cells_before = |column: usize| {
        has(0..column, Content::has_strokes)
            || has(0..column, Content::is_name) && !has(column..view.width, Content::is_name)
    };
    if let Some(first) = groups.first().filter(|first| has_cells_before(first[0].0)) {
        sections.insert(0, section(first, 0..first[0].0));
    }
    sections
}

pub(in crate::import) fn have_same_order(one: &[u32], other: &[u32]) -> bool {
    let from_zero = |coms: &[u32]| {
        let lowest = coms.iter().min().copied().unwrap_or(0);
        Vec::from_iter(coms.iter().map(|com| com - lowest))
    };
    from_zero(one) == from_zero(other)
}
