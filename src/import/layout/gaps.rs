//! Puts back the empty cells that were dropped from a table with a line for each COM.
//!
//! A pin mostly serves one digit, and the same segments share a pin on every digit.

use std::{cmp::Reverse, collections::BTreeMap};

use super::align::{self, EVIDENCE, role};
use crate::file::names::DigitNumber;
use crate::import::{
    label::Stroke,
    sheet::{Cell, Sheet},
};

/// Roles that share a pin, with how much that says for putting them on one again.
type Pairs<'a> = BTreeMap<(&'a str, &'a str), i64>;

/// The most placements of a cell to weigh for one block.
const MOST_TRIES: usize = 60_000;

/// Makes every row `width` cells long.
pub(super) fn restore(rows: Sheet, width: usize) -> Sheet {
    if rows.iter().all(|row| row.len() == width) {
        return rows;
    }
    let longest = rows.iter().map(Vec::len).max().unwrap_or(0);
    // If even the longest row has gaps, they may be anywhere in it.
    let starts = if longest == width { 0..=0 } else { 0..=longest };
    let placements = rows.iter().map(|row| row.len() * (width - row.len() + 1));
    let is_slow = placements.sum::<usize>() * (starts.end() + 1) > MOST_TRIES;
    // The search would take too long, and would settle little.
    if is_slow || rows.len() > 8 || width > 80 || width > (2 * longest).min(longest + 12) {
        let unsure = |row: &Vec<Cell>| align::by_content(row, width, |_, _| 0).0;
        return rows.iter().map(unsure).collect();
    }
    let mut tries: Vec<_> = (starts.rev())
        .map(|gap_at| {
            let (first, _) = arrange(&rows, width, gap_at, &Pairs::new());
            arrange(&rows, width, gap_at, &pairs(&first))
        })
        .collect();
    tries.sort_by_key(|&(_, cost)| cost);
    let (mut best, least) = tries.remove(0);
    for (alternative, _) in tries
        .iter()
        .filter(|(_, cost)| *cost < least + EVIDENCE / 2)
    {
        for (cell, other) in best.iter_mut().flatten().zip(alternative.iter().flatten()) {
            cell.is_guess |= cell.is_name() && cell.text != other.text;
        }
    }
    best
}

/// Places the longest row with its gaps before the cell `gap_at`, and then the others beside it.
fn arrange(rows: &Sheet, width: usize, gap_at: usize, pairs: &Pairs<'_>) -> (Sheet, i64) {
    let mut order: Vec<_> = (0..rows.len()).collect();
    order.sort_by_key(|&index| Reverse(rows[index].len()));
    let (mut placed, mut total) = (vec![vec![Cell::default(); width]; rows.len()], 0);
    let mut first = rows[order[0]].clone();
    first.splice(gap_at..gap_at, vec![Cell::default(); width - first.len()]);
    placed[order[0]] = first;
    for &index in &order[1..] {
        let cost = |cell: &Cell, column: usize| {
            let others = placed.iter().map(|row| &row[column]);
            cost(cell, others.filter(|other| !other.is_guess), pairs)
        };
        let (row, cost) = align::by_content(&rows[index], width, cost);
        placed[index] = row;
        total += cost;
    }
    // The header would not list a pin that has nothing on it.
    let is_empty = |&column: &usize| placed.iter().all(|row| row[column].text.is_empty());
    total += (0..width).filter(is_empty).count() as i64 * EVIDENCE;
    (placed, total)
}

/// `1P` may be a starburst's stroke, but is more often a point, which may be on the next digit's pin.
fn stroke(cell: &Cell) -> Option<&Stroke> {
    cell.strokes.first().filter(|_| cell.mark.is_none())
}

fn digit_number(cell: &Cell) -> Option<DigitNumber> {
    let of_stroke = cell.strokes.first().map(|stroke| stroke.digit.number);
    of_stroke.or_else(|| cell.mark.as_ref()?.number)
}

fn pair<'a>(one: &'a Cell, other: &'a Cell) -> Option<(&'a str, &'a str)> {
    (digit_number(one)? == digit_number(other)?).then(|| role(one).zip(role(other)))?
}

/// A pair that is settled on one digit is evidence. Guessed pairs only make the digits alike.
fn pairs(sheet: &Sheet) -> Pairs<'_> {
    let mut pairs = Pairs::new();
    for column in 0..sheet.first().map_or(0, Vec::len) {
        let cells = sheet.iter().map(|row| &row[column]);
        for (one, other) in cells
            .clone()
            .flat_map(|one| cells.clone().map(move |other| (one, other)))
        {
            if let Some(roles) = pair(one, other).filter(|(one, other)| one != other) {
                let weight = pairs.entry(roles).or_default();
                *weight = match one.is_guess || other.is_guess {
                    true => EVIDENCE.min(*weight + 4),
                    false => EVIDENCE,
                };
            }
        }
    }
    pairs
}

fn cost<'a>(cell: &Cell, others: impl Iterator<Item = &'a Cell> + Clone, pairs: &Pairs<'_>) -> i64 {
    let strokes = others.clone().filter_map(stroke);
    let weights = others.filter_map(|other| pairs.get(&pair(cell, other)?).copied());
    let for_pattern = -weights.max().unwrap_or(0);
    let Some(own) = stroke(cell) else {
        // A point is most often with its digit's C, and an icon with other icons.
        let is_with_c = (strokes.clone())
            .any(|stroke| stroke.letter == "C" && Some(stroke.digit.number) == digit_number(cell));
        return for_pattern - 3 * i64::from(is_with_c) + i64::from(strokes.count() > 0);
    };
    let mut of_same_digit = strokes
        .clone()
        .filter(|stroke| stroke.digit == own.digit)
        .peekable();
    if of_same_digit.peek().is_none() {
        return EVIDENCE * i64::from(strokes.count() > 0);
    }
    let is_right = |letter: &str| ["A", "B", "C"].contains(&letter);
    let same_side =
        of_same_digit.filter(|stroke| is_right(&stroke.letter) == is_right(&own.letter));
    for_pattern - EVIDENCE - same_side.count() as i64
}
