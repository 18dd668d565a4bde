//! Reads a file's bytes as text, and normalises it.

mod cells;
mod encoding;

use std::{
    fs::File,
    io::{self, Read},
    path::Path,
};

use unicode_normalization::UnicodeNormalization;

pub(crate) use self::cells::Cells;
#[cfg(feature = "cli")]
pub(crate) use self::encoding::unicode_form;
use super::{
    limits::{self, NAME_LENGTH},
    problem::{Place, Problem, Result, quoted},
};

pub(crate) fn read_bytes(path: &Path) -> Result<Vec<u8>> {
    let place = Place::file(path.display());
    let file = File::open(path).map_err(|cause| unreadable(&place, &cause))?;
    read_limited(file, &place)
}

fn unreadable(place: &Place, cause: &io::Error) -> Problem {
    place.problem(format!("cannot read it: {cause}; check the path"))
}

pub(crate) fn read_limited(input: impl Read, place: &Place) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    (input.take(limits::FILE_BYTES + 1).read_to_end(&mut bytes))
        .map_err(|cause| unreadable(place, &cause))?;
    if bytes.len() as u64 > limits::FILE_BYTES {
        return place.fail("it is over the limit of 1 MiB; is this the right file?");
    }
    Ok(bytes)
}

/// Reads a text file in any common encoding. The result has `\n` between its lines.
pub(crate) fn read(path: &Path, warnings: &mut Vec<Problem>) -> Result<String> {
    decode(&read_bytes(path)?, &Place::file(path.display()), warnings)
}

/// Does the same as [`read`] for bytes that are already in memory.
pub(crate) fn decode(bytes: &[u8], file: &Place, warnings: &mut Vec<Problem>) -> Result<String> {
    let text = encoding::decode(bytes, file, warnings)?;
    // DOS ends a file with Ctrl-Z.
    let text = text
        .trim_start_matches('\u{FEFF}')
        .trim_end_matches('\u{1A}');
    let text = text
        .replace("\r\r\n", "\n")
        .replace("\r\n", "\n")
        .replace('\r', "\n");
    // Text that was copied out of Markdown may still have its code fence.
    let lines = text
        .split('\n')
        .map(|line| if line.starts_with("```") { "" } else { line });
    Ok(lines.collect::<Vec<_>>().join("\n"))
}

/// Replaces full-width characters and unusual spaces and dashes by ASCII, removes invisible
/// characters, and joins accents to their letters.
pub(crate) fn fold(text: &str) -> String {
    let plain = |character| match character {
        '\u{FF01}'..='\u{FF5E}' => char::from_u32(character as u32 - 0xFEE0),
        '\u{2010}'..='\u{2015}' | '\u{2212}' | '\u{2500}' => Some('-'),
        '\u{AD}'
        | '\u{61C}'
        | '\u{200B}'..='\u{200F}'
        | '\u{202A}'..='\u{202E}'
        | '\u{2060}'..='\u{2069}'
        | '\u{FEFF}' => None,
        '\t' | '\n' => Some(character),
        _ if character.is_whitespace() => Some(' '),
        _ => Some(character),
    };
    text.chars().filter_map(plain).nfc().collect()
}

/// Without spaces at the ends, and with single ones between the words.
pub(crate) fn single_spaced(text: &str) -> String {
    Vec::from_iter(text.split_whitespace()).join(" ")
}

/// The form in which names are compared: folded, in lower case, and with single spaces.
pub(crate) fn canonical(name: &str) -> String {
    single_spaced(&fold(name)).to_lowercase()
}

/// Refuses what cannot serve as a name or a label.
pub(crate) fn check_name(name: &str, place: &Place) -> Result<()> {
    let fault = match name.chars().count() {
        0 => return place.fail("a name is empty; give it one"),
        _ if name.contains(char::is_control) => "contains a control character; remove it".into(),
        1..=NAME_LENGTH => return Ok(()),
        _ => format!("is over {NAME_LENGTH} characters long; shorten it"),
    };
    place.fail(format!("{} {fault}", quoted(name)))
}

/// A whole number as a spreadsheet may write it: `9`, `09`, `9.0`, `9,00` or `'9`.
pub(crate) fn whole_number(text: &str) -> Option<u32> {
    let text = text.trim().trim_start_matches('\'');
    let (whole, fraction) = text.split_once(['.', ',']).unwrap_or((text, ""));
    // `9.000` may also mean nine thousand.
    let is_whole = fraction.bytes().all(|digit| digit == b'0') && fraction.len() != 3;
    whole
        .parse()
        .ok()
        .filter(|_| is_whole && !whole.starts_with('+'))
}
