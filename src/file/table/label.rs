//! The labels along a table's edges.

use crate::file::text::whole_number;

/// What a table's numbers count.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(in crate::file) enum Numbering {
    /// The chip's SEG pins.
    Seg,
    /// The glass's own pins.
    Pin,
}

/// What a corner cell says, such as `SEG`, `Pin No.` or `COM\SEG`.
pub(crate) fn corner(cell: &str) -> Option<Numbering> {
    let letters: String = cell
        .to_lowercase()
        .chars()
        .filter(|c| c.is_alphanumeric())
        .collect();
    let letters = letters.trim_start_matches("com").trim_end_matches("com");
    match letters.trim_end_matches("number").trim_end_matches("no") {
        "seg" | "segs" | "segment" => Some(Numbering::Seg),
        "pin" | "pins" | "lcdpin" | "引脚" | "管脚" | "脚位" | "脚号" => {
            Some(Numbering::Pin)
        }
        _ => None,
    }
}

/// Whether a column's label is a word such as `Remarks`, so that the column can be ignored.
pub(crate) fn is_remarks(cell: &str) -> bool {
    let word = cell.to_lowercase();
    ["remark", "note", "comment", "备注"].contains(&word.trim_end_matches('s'))
}

fn numbered(cell: &str, prefix: &str) -> Option<u32> {
    let is_prefixed = cell.get(..prefix.len())?.eq_ignore_ascii_case(prefix);
    whole_number(cell[prefix.len()..].trim_start_matches(['_', '-', ' '])).filter(|_| is_prefixed)
}

/// The number in `COM2`, or in `BP2` for backplane.
pub(crate) fn com(cell: &str) -> Option<u32> {
    numbered(cell, "com").or_else(|| numbered(cell, "bp"))
}

/// Whether `cells` name a COM pin of the glass, and nothing else.
pub(crate) fn are_com_pin<'a>(cells: impl Iterator<Item = &'a str>) -> bool {
    let mut names = cells.filter(|cell| !is_unwired(cell)).peekable();
    names.peek().is_some()
        && names.all(|name| com(name).is_some() || name.eq_ignore_ascii_case("com"))
}

/// The number in `9`, `SEG9` or `PIN9`, and what it says that it counts.
pub(crate) fn line(cell: &str) -> Option<(u32, Option<Numbering>)> {
    (whole_number(cell).map(|number| (number, None)))
        .or_else(|| Some((numbered(cell, "seg")?, Some(Numbering::Seg))))
        .or_else(|| Some((numbered(cell, "pin")?, Some(Numbering::Pin))))
}

pub(crate) fn is_unwired(cell: &str) -> bool {
    let is_filler = cell.chars().all(|mark| "-/\\ ".contains(mark));
    is_filler
        || ["nc", "n.c.", "n.c", "n/c", "n/a"]
            .iter()
            .any(|word| cell.eq_ignore_ascii_case(word))
}
