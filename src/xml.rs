//! Text for the SVG that the panel loader and the preview write.

#[cfg(feature = "loader")]
use crate::panel::Electrode;

/// The id of each group that the artwork names as the glass.
pub(crate) const GLASS_ID: &str = "segment-lcd-glass";

/// `text` as it must be written in an element or between double quotes.
pub(crate) fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for character in text.chars() {
        match character {
            '&' => escaped += "&amp;",
            '<' => escaped += "&lt;",
            '>' => escaped += "&gt;",
            '"' => escaped += "&quot;",
            '\t' | '\n' | '\r' => escaped.push(character),
            // XML has no way to write these.
            ..' ' | '\u{FFFE}' | '\u{FFFF}' => escaped.push(char::REPLACEMENT_CHARACTER),
            _ => escaped.push(character),
        }
    }
    escaped
}

/// The attributes that tag a shape by its electrodes. `part` is a segment's letter or an element's
/// name, which tells apart the things that share those electrodes.
#[cfg(feature = "loader")]
pub(crate) fn electrode_attributes(electrodes: &[Electrode], part: &str) -> String {
    let list = |pin: fn(Electrode) -> u8| {
        let numbers = electrodes.iter().map(|&one| pin(one).to_string());
        numbers.collect::<Vec<_>>().join(" ")
    };
    let (segs, coms) = (list(Electrode::seg), list(Electrode::com));
    match part {
        "" => format!("data-seg=\"{segs}\" data-com=\"{coms}\""),
        _ => format!(
            "data-seg=\"{segs}\" data-com=\"{coms}\" data-part=\"{}\"",
            escape(part)
        ),
    }
}
