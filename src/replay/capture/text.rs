//! Names, numbers and units, as captures write them.

use crate::file::problem::quoted;

/// Text in UTF-8, or else in GB2312, which Kingst's software writes on a Chinese system.
pub(super) fn decode(bytes: &[u8]) -> String {
    let text = match str::from_utf8(bytes) {
        Ok(text) => text.into(),
        Err(_) => encoding_rs::GB18030.decode_without_bom_handling(bytes).0,
    };
    text.trim().replace(char::is_control, " ")
}

/// A piece of a bad file, short enough for a message.
pub(super) fn excerpt(bytes: &[u8]) -> String {
    quoted(&decode(bytes))
}

/// Splits `2.5 MHz` or `10ns` into its number and its unit. The number must be above zero.
pub(super) fn quantity(text: &str) -> Option<(f64, &str)> {
    let text = text.trim();
    let end = text.find(|letter: char| !letter.is_ascii_digit() && letter != '.');
    let (number, unit) = text.split_at(end.unwrap_or(text.len()));
    let number: f64 = number.parse().ok()?;
    (number > 0.0 && number.is_finite()).then_some((number, unit.trim()))
}

/// A sample rate such as `2 MHz` or `4000000`, in hertz.
pub(super) fn hertz(text: &str) -> Option<f64> {
    let (number, unit) = quantity(text)?;
    let factor = match unit.to_ascii_lowercase().trim_end_matches("hz") {
        "" => 1.0,
        "k" => 1e3,
        "m" => 1e6,
        "g" => 1e9,
        _ => return None,
    };
    Some(number * factor).filter(|hertz| (1.0..=1e15).contains(hertz))
}

/// The length of a unit of time, in nanoseconds.
pub(super) fn nanoseconds_in(unit: &str) -> Option<f64> {
    Some(match unit {
        "s" | "sec" | "seconds" | "秒" => 1e9,
        "ms" | "milliseconds" => 1e6,
        "us" | "µs" | "μs" | "microseconds" => 1e3,
        "ns" | "nanoseconds" => 1.0,
        "ps" | "picoseconds" => 1e-3,
        "fs" | "femtoseconds" => 1e-6,
        _ => return None,
    })
}

/// Also takes a decimal comma, which files with another separator may have.
pub(super) fn number(cell: &[u8]) -> Option<f64> {
    let text = str::from_utf8(cell).ok()?;
    let value: f64 = text
        .parse()
        .or_else(|_| text.replace(',', ".").parse())
        .ok()?;
    value.is_finite().then_some(value)
}

/// A level that is written like `1.0`.
pub(super) fn decimal_level(cell: &[u8]) -> Option<bool> {
    number(cell)
        .filter(|value| [0.0, 1.0].contains(value))
        .map(|value| value == 1.0)
}
