//! Reads the lines beside a table that say what a label is, such as `P3 - battery`.

use std::collections::BTreeSet;

use super::Entry;
use crate::import::{
    label,
    source::{Line, clean_cell},
};

/// Gives each icon that the legend explains its remark.
pub(super) fn add_remarks(entries: &mut [Entry], lines: &[Line]) {
    let in_table = BTreeSet::from_iter(entries.iter().map(|entry| entry.line));
    let beside = lines.iter().filter(|line| !in_table.contains(&line.number));
    let items = beside.flat_map(|line| line.text.split([',', ';']));
    for (name, meaning) in items.filter_map(explanation).take(1024) {
        let is_meant = |entry: &&mut Entry| {
            entry.is_icon() && entry.remark.is_empty() && entry.written == name
        };
        for entry in entries.iter_mut().filter(is_meant) {
            entry.remark = clean_cell(meaning).to_lowercase();
        }
    }
}

/// A label and the few words that explain it.
fn explanation(item: &str) -> Option<(&str, &str)> {
    let item = item.trim_matches([' ', '\t', '|', '-']);
    let (name, rest) = item.split_at(item.find([' ', '\t', ':', '=', '|'])?);
    let meaning = rest.trim_start().strip_prefix(['-', ':', '=', '|'])?;
    let meaning = meaning.trim_start_matches(['-', '>']).trim();
    let is_short = (1..=5).contains(&meaning.split_whitespace().count());
    let is_words = !label::is_filler(meaning) && !meaning.contains(['|', '/', '<']);
    (is_short && is_words).then_some((name, meaning))
}
