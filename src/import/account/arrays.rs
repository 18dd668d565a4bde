//! Finds the arrays and enums beside a map that may hold more of its icons.

use std::collections::BTreeSet;

use super::words;
use crate::import::{
    sheet::{CellReader, Sheet},
    source::Line,
    template::is_in_word,
};

/// Whether the line declares an array or an enum, and has none of its items.
pub(super) fn is_only_declaration(line: &Line) -> bool {
    declaration(line).is_some_and(|(_, items)| items.trim().len() <= 1)
}

/// The start of an array or an enum, such as `const Pin icons[]`, and the rest of its line.
fn declaration(line: &Line) -> Option<(&str, &str)> {
    let (start, rest) = line.text.split_at(line.text.find(['=', '{'])?);
    let items = rest.trim_start_matches(['=', ' ', '&']);
    let opens = items.is_empty() || items.starts_with(['{', '[']);
    (opens && start.contains(char::is_alphabetic) && !start.contains('(')).then_some((start, items))
}

/// The words on each line of the arrays that were not read, and that are named for icons or are
/// declared like one that was read.
pub(super) fn of_icons(
    lines: &[Line],
    reader: &CellReader,
    is_read: impl Fn(&Line) -> bool,
) -> Sheet {
    let ends_array = |line: &Line| {
        let code = line.text.split('/').next().unwrap_or("").trim();
        line.text.trim().is_empty() || code.ends_with([';', ']'])
    };
    let arrays = lines.split_inclusive(ends_array).filter_map(|lines| {
        let first = lines.iter().position(|line| declaration(line).is_some())?;
        Some((declaration(&lines[first])?, &lines[first..]))
    });
    let without_name = |start: &str| {
        let (name, sizes) = start.split_at(start.find('[')?);
        Some([name.trim_end_matches(is_in_word), sizes].concat())
    };
    let (read, others): (Vec<_>, Vec<_>) = arrays.partition(|own| own.1.iter().any(&is_read));
    let types = BTreeSet::from_iter(read.iter().filter_map(|own| without_name(own.0.0)));
    let mut found = Sheet::new();
    for ((start, items), lines) in others {
        let name = start.to_lowercase();
        let has_same_type = without_name(start).is_some_and(|own| types.contains(&own));
        if has_same_type || name.contains("icon") || name.contains("symbol") {
            let texts = [items].into_iter();
            let texts = texts.chain(lines[1..].iter().map(|line| &*line.text));
            found.extend((texts.zip(lines)).map(|(text, line)| words(text, line.number, reader)));
        }
    }
    found
}
