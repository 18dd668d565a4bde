//! The raw CSV of sigrok, Saleae Logic 1 and 2, Kingst and DSView. This file reads the header.

mod rows;

use self::rows::{Levels, Rows};
use super::{
    ASSUMED_PERIOD, Body, Header, Stop, Text, Timebase,
    lines::Lines,
    text::{decimal_level, decode, hertz, number},
    time::{Clock, is_time_label, time_step},
};

/// How many lines of a single cell, such as a title, may come before the labels.
const MOST_TITLE_LINES: usize = 8;

/// What the comment lines at the top say.
#[derive(Default)]
struct Comments {
    hertz: Option<f64>,
    channels: Vec<String>,
}

impl Comments {
    fn take(&mut self, line: &[u8]) {
        let line = decode(line);
        // A spreadsheet adds quotes and empty cells.
        let line = line.trim_end_matches([',', ';']).trim_matches('"');
        let Some((key, value)) = line.split_once(':') else {
            return;
        };
        let key = key.to_lowercase().replace(' ', "");
        if key.ends_with("samplerate") {
            self.hertz = hertz(value).or(self.hertz);
        } else if key.starts_with(";channels") {
            self.channels = value.split(',').map(|name| name.trim().into()).collect();
        }
    }
}

pub(super) fn open(text: Text) -> Result<(Header, Body), Stop> {
    let (mut lines, mut comments) = (Lines::new(text), Comments::default());
    let separator = advance_to_table(&mut lines, &mut comments)?;
    let mut labels = lines.texts(separator);
    if are_labels(&labels, &comments) {
        if is_time_label(&labels[0]) && labels[1..].contains(&labels[0]) {
            return Err(lines
                .error("it has several time columns; export the digital channels by themselves"));
        }
        advance_to_content(&mut lines, &mut comments)?;
    } else {
        labels.clear();
    }
    let first_row = lines.texts(separator);
    let time_position = time_position(&labels, &first_row, &comments);
    let first_time = time_position.and_then(|position| first_row.get(position));
    let first_time = first_time.map_or("", String::as_str);
    if labels.is_empty() {
        labels.resize(first_row.len(), String::new());
    }

    // Logic 1 can export its 16 channels as one number.
    let (channels, levels) = if labels.len() == 2 && labels[1].eq_ignore_ascii_case("Data[Hex]") {
        let names = (0..16).map(|bit| format!("bit {bit}"));
        (names.collect(), Levels::Hexadecimal)
    } else {
        let columns = logic_columns(&labels, &first_row, time_position, &comments);
        let names = columns.iter().map(|(_, name)| name.clone());
        (names.collect(), Levels::Columns(columns))
    };

    let mut period = comments.hertz.map(|hertz| 1e9 / hertz);
    // sigrok-cli 0.7 writes 0 as the time of every row when it converts a VCD.
    let zero_rows = (lines.peek::<3>()).filter(|rows| {
        first_time == "0" && rows.iter().all(|row| row.starts_with(&[b'0', separator]))
    });
    let (time, step) = match (time_position, zero_rows) {
        (None, _) => (None, period),
        (Some(0), Some(rows)) => {
            // Unless rows repeat, there may be one for each change instead of each sample.
            period = period.filter(|_| rows.iter().all(|row| *row == lines.current));
            (None, period)
        }
        (Some(position), _) => (
            Some(position),
            time_step(&labels[position], first_time, comments.hertz),
        ),
    };
    let timebase = match (period, step) {
        (Some(period), _) => Timebase::Period(period),
        (None, Some(_)) => Timebase::Timestamps(1.0),
        (None, None) => Timebase::Unknown,
    };
    let rows = Rows {
        lines,
        separator,
        columns: labels.len(),
        levels,
        time,
        clock: Clock::new(step.unwrap_or(ASSUMED_PERIOD)),
    };
    let body: Body = Box::new(|selected, sink| rows.read(selected, sink));
    Ok((Header { channels, timebase }, body))
}

/// Moves to the first line that has several cells, and returns its separator.
fn advance_to_table(lines: &mut Lines, comments: &mut Comments) -> Result<u8, Stop> {
    advance_to_content(lines, comments)?;
    let refusal = lines.error(
        "this is not a capture; expected VCD, a sigrok session, CSV with a column for each channel, or a log of frames",
    );
    for _ in 0..MOST_TITLE_LINES {
        let counts = [b'\t', b';', b','].map(|separator| (lines.texts(separator).len(), separator));
        if let Some((2.., separator)) = counts.into_iter().max_by_key(|count| count.0) {
            return Ok(separator);
        }
        if advance_to_content(lines, comments).is_err() {
            break;
        }
    }
    Err(refusal)
}

fn advance_to_content(lines: &mut Lines, comments: &mut Comments) -> Result<(), Stop> {
    while lines.advance()? {
        if !lines.is_comment() {
            return Ok(());
        }
        comments.take(&lines.current);
    }
    Err(match lines.number {
        0 => Stop::because("the file is empty"),
        _ => lines.error("the file ends before its first sample"),
    })
}

/// Whether the first line names the columns. Some analysers call their channels `0,1,2`.
fn are_labels(cells: &[String], comments: &Comments) -> bool {
    let numbers: Option<Vec<f64>> = cells.iter().map(|cell| number(cell.as_bytes())).collect();
    let counts_up = |numbers: Vec<f64>| {
        numbers.len() > 2
            && numbers[0] >= 0.0
            && numbers.is_sorted_by(|a, b| a < b && a.fract() == 0.0 && b.fract() == 0.0)
    };
    cells == comments.channels || numbers.is_none_or(counts_up)
}

/// Which column has the times, if any has.
fn time_position(labels: &[String], first_row: &[String], comments: &Comments) -> Option<usize> {
    let is_first = match labels.is_empty() && !comments.channels.is_empty() {
        true => first_row.len() > comments.channels.len(),
        false => first_row.first().is_some_and(|value| !is_level(value)),
    };
    // Further right, a label that is only `T` or `Sample` is more likely a channel.
    let is_labelled = |(position, label): (usize, &String)| {
        is_time_label(label) && (position == 0 || label.to_lowercase().starts_with("time"))
    };
    (labels.iter().enumerate().position(is_labelled)).or(is_first.then_some(0))
}

/// The position and the name of each logic channel. Other columns have times, voltages or text.
fn logic_columns(
    labels: &[String],
    first_row: &[String],
    time_position: Option<usize>,
    comments: &Comments,
) -> Vec<(usize, String)> {
    let columns = (labels.iter().enumerate()).filter(|&(column, _)| Some(column) != time_position);
    let value = |column: usize| first_row.get(column).map_or("0", String::as_str);
    // Beside plain levels, `0.0` is a voltage. Without them, it is a level that a script wrote.
    let has_plain_levels = columns.clone().any(|(column, _)| is_level(value(column)));
    let logic = columns.enumerate().filter(|&(_, (column, label))| {
        let is_logic = match has_plain_levels {
            true => is_level(value(column)),
            false => decimal_level(value(column).as_bytes()).is_some(),
        };
        is_logic && !label.starts_with("V DC")
    });
    let named = logic.map(|(position, (column, label))| {
        let name = match (label.as_str(), comments.channels.get(position)) {
            ("" | "logic", Some(name)) => name.clone(),
            ("" | "logic", None) => position.to_string(),
            _ => label.clone(),
        };
        (column, name)
    });
    named.collect()
}

fn is_level(value: &str) -> bool {
    matches!(value, "0" | "1" | "X")
}
