//! The time column of a CSV file.

use std::prelude::rust_2024::*;

use toml::value::Datetime;

use super::lines::number;
use crate::replay::capture::text::nanoseconds_in;

/// How a row gives its time.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum TimeFormat {
    Number,
    /// An ISO 8601 date and time, which Logic 2 can export. Times count from this whole second.
    Date {
        first_second: i64,
    },
}

impl TimeFormat {
    pub(super) fn of(first_value: &str) -> Self {
        match date(first_value.as_bytes()) {
            Some((first_second, _)) => Self::Date { first_second },
            None => Self::Number,
        }
    }

    /// The value of a cell. A date is given in seconds.
    pub(super) fn read(self, cell: &[u8]) -> Option<f64> {
        let Self::Date { first_second } = self else {
            return number(cell);
        };
        let (second, nanosecond) = date(cell)?;
        Some((second - first_second) as f64 + f64::from(nanosecond) / 1e9)
    }
}

/// Seconds since a fixed day, and nanoseconds.
fn date(cell: &[u8]) -> Option<(i64, u32)> {
    let parsed: Datetime = str::from_utf8(cell).ok()?.parse().ok()?;
    let (date, time) = (parsed.date?, parsed.time?);
    // Years are counted from March, so that a leap day is the last day of its year.
    let year = i64::from(date.year) - i64::from(date.month < 3);
    let month = (i64::from(date.month) + 9) % 12;
    let leap_days = year / 4 - year / 100 + year / 400;
    let days = 365 * year + leap_days + (153 * month + 2) / 5 + i64::from(date.day);
    let minutes = (24 * days + i64::from(time.hour)) * 60 + i64::from(time.minute);
    let seconds = 60 * minutes + i64::from(time.second.unwrap_or(0));
    Some((seconds, time.nanosecond.unwrap_or(0)))
}

/// Splits a label such as `Time [s]` into its name and its unit, in lower case.
fn name_and_unit(label: &str) -> (String, String) {
    let label = label.to_lowercase();
    let mut words = label
        .split(|letter: char| !letter.is_alphabetic())
        .filter(|word| !word.is_empty());
    let mut next = || words.next().unwrap_or_default().to_string();
    (next(), next())
}

pub(super) fn is_time_label(label: &str) -> bool {
    let (name, _) = name_and_unit(label);
    matches!(
        name.as_str(),
        "t" | "time" | "timestamp" | "时间" | "sample" | "samples"
    ) || name.ends_with("seconds")
}

/// Nanoseconds for each unit of the time column, if they can be known.
pub(super) fn time_step(label: &str, first_value: &str, hertz: Option<f64>) -> Option<f64> {
    let (name, unit) = name_and_unit(label);
    if name.starts_with("sample") {
        return hertz.map(|hertz| 1e9 / hertz);
    }
    let whole = number(first_value.as_bytes())
        .filter(|value| value.fract() == 0.0 && (*value >= 1.0 || first_value == "0"));
    match (nanoseconds_in(&unit), hertz, whole) {
        (Some(step), ..) => Some(step),
        (None, Some(hertz), Some(first)) => {
            Some(sigrok_time_step(hertz, first, nanoseconds_in(&name)))
        }
        _ => nanoseconds_in(&name).or(Some(1e9)),
    }
}

/// sigrok counts in the largest of s, ms, µs and ns that is no longer than a sample. Version 0.5
/// starts at one period and rounds the period down to whole units: at 400 kHz, 2 means 2.5 µs.
fn sigrok_time_step(hertz: f64, first_time: f64, named_step: Option<f64>) -> f64 {
    let period = 1e9 / hertz;
    let fits = |step: &f64| *step <= period * (1.0 + 1e-9);
    let mut steps = [1e9, 1e6, 1e3, 1.0, 1e-3, 1e-6].into_iter().filter(fits);
    let step = named_step.or(steps.clone().next()).unwrap_or(period);
    match steps.any(|step| (period / step + 1e-6).floor() == first_time) {
        true => period / first_time,
        false => step,
    }
}
