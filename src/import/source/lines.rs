//! Removes what surrounds a table in a source file or a README: comment marks, rules and markup.

use crate::file::text;

#[derive(Debug, Clone)]
pub(in crate::import) struct Line {
    /// Counted from 1.
    pub(in crate::import) number: usize,
    pub(in crate::import) text: String,
}

/// Drops empty lines and rules. Comment marks become spaces, so everything else stays in its column.
pub(super) fn clean(text: &str) -> Vec<Line> {
    let all = Vec::from_iter(text.lines());
    let is_one_word = |index: usize| {
        all.get(index).is_some_and(|line| {
            line.split_whitespace().count() == 1 && !line.contains(['|', ',', ';'])
        })
    };
    let line = |(index, line): (usize, &str)| {
        // Where each cell has a line of its own, a short sign is a cell and not a rule.
        let is_cell = (1..=3).contains(&line.trim().chars().count())
            && !line.contains(['*', '#', '`', '{', '}'])
            && line.trim() != "//"
            && is_one_word(index.wrapping_sub(1))
            && is_one_word(index + 1);
        let plain = |character| match character {
            '│' | '┃' | '║' | '¦' | '┆' | '┊' | '∣' => '|',
            '\u{2500}'..='\u{257F}' => '-',
            _ => character,
        };
        let text = without_comment_marks(&line.chars().map(plain).collect::<String>());
        let text = without_label_colon(text);
        let is_option = [":widths:", ":header-rows:", ":stub-columns:"]
            .iter()
            .any(|option| text.trim_start().starts_with(option));
        let is_rule = !text.contains(char::is_alphanumeric) && !is_cell || is_option;
        (!is_rule).then_some(Line {
            number: index + 1,
            text,
        })
    };
    join_list_tables(text.lines().enumerate().filter_map(line).collect(), text)
}

fn without_comment_marks(line: &str) -> String {
    let mut rest = line;
    loop {
        let trimmed = rest.trim_start();
        let marks = trimmed.len() - trimmed.trim_start_matches(|c| "/*#;!%>".contains(c)).len();
        let (mark, after) = trimmed.split_at(marks);
        let is_bold = mark == "**" && after.contains("**") && !after.starts_with([' ', '\t']);
        // A row of a CSV file may start with an empty cell, or with `#` as a title.
        let is_cell = mark == "/"
            || trimmed == "%"
            || mark.ends_with(';') && after.contains(';')
            || mark == "#" && after.starts_with([',', ';']);
        if marks == 0 || is_bold || is_cell {
            break;
        }
        rest = after;
    }
    let blank = |character| if character == '\t' { '\t' } else { ' ' };
    let indent = line[..line.len() - rest.len()].chars().map(blank);
    let body = match rest.trim_end().strip_suffix("*/") {
        Some(body) => body.trim_end_matches('*'),
        None => (rest.trim_end().strip_suffix(" *")).unwrap_or(rest),
    };
    indent
        .chain(body.trim_end_matches("\\\\").chars())
        .collect()
}

/// Puts a space for the colon in `COM0:1A`, so that the label and the cell are two words.
fn without_label_colon(line: String) -> String {
    let is_label = |label: &str| {
        let word = label
            .trim_start()
            .trim_end_matches(|figure: char| figure.is_ascii_digit());
        ["COM", "SEG", "PIN"]
            .iter()
            .any(|known| word.eq_ignore_ascii_case(known))
    };
    match line.split_once(':') {
        Some((label, rest)) if is_label(label) && rest.starts_with(char::is_alphanumeric) => {
            [label, rest].join(" ")
        }
        _ => line,
    }
}

/// Puts each row of a reStructuredText `list-table`, which has a line for each cell, on one line.
fn join_list_tables(mut lines: Vec<Line>, text: &str) -> Vec<Line> {
    if !text.contains("list-table::") {
        return lines;
    }
    let mut rows: Vec<Line> = Vec::new();
    let mut is_in_row = false;
    for (index, line) in text.lines().map(str::trim).enumerate() {
        if let Some(cell) = line.strip_prefix("* -") {
            is_in_row = true;
            rows.push(Line {
                number: index + 1,
                text: ["|", cell, "|"].concat(),
            });
        } else if let (true, Some(cell), Some(row)) =
            (is_in_row, line.strip_prefix('-'), rows.last_mut())
        {
            row.text.extend([cell, "|"]);
        } else {
            is_in_row &= line.is_empty();
        }
    }
    lines.retain(|line| !line.text.trim_start().starts_with('-'));
    lines.extend(rows);
    lines.sort_by_key(|line| line.number);
    lines
}

/// A cell without bold marks, quotes, tags and spare spaces.
pub(in crate::import) fn clean_cell(cell: &str) -> String {
    const WRAPPERS: [(&str, &str); 14] = [
        ("**", "**"),
        ("__", "__"),
        ("``", "``"),
        ("`", "`"),
        ("*", "*"),
        ("\"", "\""),
        ("'", "'"),
        ("“", "”"),
        ("‘", "’"),
        ("<b>", "</b>"),
        ("<strong>", "</strong>"),
        ("<code>", "</code>"),
        ("(", ")"),
        ("[", "]"),
    ];
    let mut cell = text::fold(cell);
    if cell.contains(['<', '&', '\\']) {
        for space in ["<br>", "<br/>", "<br />", "&nbsp;"] {
            cell = cell.replace(space, " ");
        }
        cell = cell.replace("\\_", "_").replace("\\-", "-");
    }
    let mut bare = cell.trim();
    while let Some(inside) = WRAPPERS.iter().find_map(|(open, close)| {
        let inside = bare.strip_prefix(open)?.strip_suffix(close)?;
        // `[]` pictures the frame of an icon.
        Some(inside).filter(|inside| !inside.contains(close) && bare != "[]")
    }) {
        bare = inside.trim();
    }
    text::single_spaced(bare)
}
