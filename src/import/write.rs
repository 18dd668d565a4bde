//! The text of the panel file.

use std::collections::BTreeMap;

use super::meaning::Entry;

const LINE_WIDTH: usize = 100;

pub(super) fn panel_file(chip: &str, coms: u8, entries: &[Entry], comments: &[String]) -> String {
    // The comments at the very top would become the documentation of the generated module.
    let mut text = format!("chip = {}\n\n", string(chip));
    text.extend(comments.iter().map(|comment| wrapped(comment)));
    text + &format!("table = \"\"\"\n{}\"\"\"\n", table(coms, entries))
}

fn escaped(text: &str) -> String {
    text.replace('\\', "\\\\").replace('"', "\\\"")
}

pub(super) fn string(text: &str) -> String {
    format!("\"{}\"", escaped(text))
}

fn wrapped(comment: &str) -> String {
    let (mut text, mut width) = (String::from("#"), 1);
    for word in comment.replace(char::is_control, " ").split_whitespace() {
        let length = word.chars().count() + 1;
        if width + length > LINE_WIDTH && width > 3 {
            text += "\n#  ";
            width = 3;
        }
        text.extend([" ", word]);
        width += length;
    }
    text + "\n"
}

fn table(coms: u8, entries: &[Entry]) -> String {
    let mut segs: BTreeMap<u8, Vec<Vec<String>>> = BTreeMap::new();
    for entry in entries {
        let cells = segs.entry(entry.electrode.seg());
        let cells = cells.or_insert_with(|| vec![Vec::new(); coms.into()]);
        cells[usize::from(entry.electrode.com())].push(entry.name.label());
    }
    let header = ["SEG".into()]
        .into_iter()
        .chain((0..coms).map(|com| format!("COM{com}")));
    let mut rows: Vec<Vec<String>> = vec![header.collect()];
    for (seg, cells) in segs {
        let cells = cells.iter().map(|names| cell(&names.join("/")));
        rows.push([format!("{seg}")].into_iter().chain(cells).collect());
    }

    let width_of = |cell: &String| {
        cell.chars()
            .map(|c| if c >= '\u{2E80}' { 2 } else { 1 })
            .sum()
    };
    let column_width = |column: usize| rows.iter().map(|row| width_of(&row[column])).max();
    let widths: Vec<usize> = (0..=coms.into()).filter_map(column_width).collect();
    let mut text = String::new();
    for row in &rows {
        let mut padding = 0;
        for (column, cell) in row.iter().enumerate() {
            if column > 0 {
                // A quote protects a cell only right after the comma.
                let spaces = if cell.starts_with("\\\"") {
                    0
                } else {
                    padding + 1
                };
                text.extend([",", &" ".repeat(spaces)]);
            }
            text += cell;
            padding = widths[column] - width_of(cell);
        }
        text.push('\n');
    }
    text
}

/// A cell of the CSV table inside the TOML string.
fn cell(names: &str) -> String {
    match names {
        "" => "-".into(),
        _ if names.contains([',', '"']) => escaped(&format!("\"{}\"", names.replace('"', "\"\""))),
        _ => escaped(names),
    }
}
