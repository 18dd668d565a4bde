//! The times in a CSV file or a log.

use toml::de::DeValue;

use super::{
    Time,
    text::{decode, excerpt, nanoseconds_in, number},
    time_of,
};

/// Reads times that are plain numbers, have a unit, or are ISO 8601 dates or times of day.
#[derive(Clone, Copy, Debug)]
pub(super) struct Clock {
    /// Nanoseconds for each unit of a plain number.
    step: f64,
    /// Dates count from the whole second of the first one.
    first_second: Option<i64>,
}

impl Clock {
    pub(super) fn new(step: f64) -> Self {
        let first_second = None;
        Self { step, first_second }
    }

    pub(super) fn read(&mut self, cell: &[u8]) -> Result<Time, String> {
        if let Some(count) = number(cell) {
            return self.after(count);
        }
        let (count, step) = match date(cell) {
            Some((second, nanosecond)) => {
                let seconds = second - *self.first_second.get_or_insert(second);
                (seconds as f64 + f64::from(nanosecond) / 1e9, 1e9)
            }
            None => with_unit(cell).ok_or_else(|| format!("{} is not a time", excerpt(cell)))?,
        };
        Self::new(step).after(count)
    }

    /// The time after `count` steps.
    pub(super) fn after(self, count: f64) -> Result<Time, String> {
        time_of(count, self.step).ok_or_else(|| "the time is out of range".into())
    }
}

/// Splits `1.005 000 ms` into its number and the nanoseconds in its unit.
fn with_unit(cell: &[u8]) -> Option<(f64, f64)> {
    let text = match cell {
        // Windows-1252 has one byte for `µ`.
        [count @ .., 0xB5, b's'] if str::from_utf8(cell).is_err() => decode(count) + "us",
        _ => decode(cell),
    };
    let text = text.to_lowercase().replace(char::is_whitespace, "");
    let (count, unit) = text.split_at(text.trim_end_matches(char::is_alphabetic).len());
    Some((number(count.as_bytes())?, nanoseconds_in(unit)?))
}

/// Seconds since a fixed day, and nanoseconds.
fn date(cell: &[u8]) -> Option<(i64, u32)> {
    let value = DeValue::parse(str::from_utf8(cell).ok()?).ok()?;
    let parsed = value.get_ref().as_datetime()?;
    let time = parsed.time?;
    let days = parsed.date.map_or(0, |date| {
        // Years are counted from March, so that a leap day is the last day of its year.
        let year = i64::from(date.year) - i64::from(date.month < 3);
        let month = (i64::from(date.month) + 9) % 12;
        let leap_days = year / 4 - year / 100 + year / 400;
        365 * year + leap_days + (153 * month + 2) / 5 + i64::from(date.day)
    });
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
        "t" | "time" | "times" | "timestamp" | "timestamps" | "时间" | "sample" | "samples"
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
