//! Works out a file's encoding, and refuses to guess between two that both make sense.

use encoding_rs::{Encoding, GBK, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::file::problem::{Place, Problem, Result, quoted};

const FIX: &str = "save it as UTF-8 (in Excel, \"CSV UTF-8\")";

pub(crate) fn decode(bytes: &[u8], file: &Place, warnings: &mut Vec<Problem>) -> Result<String> {
    let (encoding, body) = match bytes {
        [b'P', b'K', 3, 4, ..] | [0xD0, 0xCF, 0x11, 0xE0, ..] => {
            return file.fail("this is a workbook, not text; `segment-lcd import` reads .xlsx and .ods, or save the sheet as CSV");
        }
        [b'%', b'P', b'D', b'F', ..] => {
            return file.fail("this is a PDF; paste its table into a text file");
        }
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => {
            return file.fail(format!("this is UTF-32; {FIX}"));
        }
        _ => unicode_form(bytes).map_or((None, bytes), |(encoding, mark)| {
            (Some(encoding), &bytes[mark..])
        }),
    };
    let text = match (encoding, strictly(encoding.unwrap_or(UTF_8), body)) {
        (_, Some(text)) => text,
        (Some(encoding), None) => {
            return file.fail(format!(
                "it starts as {} but is damaged; {FIX}",
                encoding.name()
            ));
        }
        (None, None) if bytes.contains(&0) => "\0".into(),
        (None, None) => legacy(bytes, file, warnings)?,
    };
    if text.trim_end_matches('\0').contains('\0') || text == "\0" {
        return file.fail(format!("this is not a text file; {FIX}"));
    }
    Ok(text.trim_end_matches('\0').into())
}

fn strictly(encoding: &'static Encoding, bytes: &[u8]) -> Option<String> {
    encoding
        .decode_without_bom_handling_and_without_replacement(bytes)
        .map(String::from)
}

/// The encoding of a text that has a byte-order mark or is in UTF-16, and the length of the mark.
pub(crate) fn unicode_form(bytes: &[u8]) -> Option<(&'static Encoding, usize)> {
    // Tables and captures are mostly ASCII, so in UTF-16 every other byte is mostly zero.
    let mostly_zero = |first| {
        bytes
            .iter()
            .skip(first)
            .step_by(2)
            .filter(|&&byte| byte == 0)
            .count()
            * 4
            > bytes.len()
    };
    Encoding::for_bom(bytes).or_else(|| match (mostly_zero(0), mostly_zero(1)) {
        (false, true) => Some((UTF_16LE, 0)),
        (true, false) => Some((UTF_16BE, 0)),
        _ => None,
    })
}

fn legacy(bytes: &[u8], file: &Place, warnings: &mut Vec<Problem>) -> Result<String> {
    let western = WINDOWS_1252
        .decode_without_bom_handling(bytes)
        .0
        .into_owned();
    let is_western = could_be_western(&western);
    // In GBK, the second byte of `℉` is a Latin letter, as in Western text that was misread.
    let chinese = strictly(GBK, bytes).filter(|text| {
        could_be_chinese(text) || !is_western && could_be_chinese(&text.replace('℉', "℃"))
    });
    let line = western
        .split('\n')
        .position(|line| !line.is_ascii())
        .unwrap_or(0);
    let sample = |text: &str| {
        let words = text.split(['\n', '\r', ',', ';', '\t']);
        quoted(
            words
                .into_iter()
                .find(|word| !word.is_ascii())
                .unwrap_or("")
                .trim(),
        )
    };
    let place = file.at(line + 1);
    let (text, name) = match (chinese, is_western) {
        (Some(chinese), false) => (chinese, "GBK"),
        (None, true) => (western, "Windows-1252"),
        (Some(chinese), true) => {
            let (chinese, western) = (sample(&chinese), sample(&western));
            return place.fail(format!(
                "this is {chinese} in GBK but {western} in Windows-1252; {FIX}"
            ));
        }
        (None, false) => {
            return place.fail(format!(
                "the encoding is not UTF-8, UTF-16, GBK or Windows-1252; {FIX}"
            ));
        }
    };
    warnings.push(place.problem(format!(
        "not UTF-8, so read as {name}, giving {}; if that is wrong, {FIX}",
        sample(&text)
    )));
    Ok(text)
}

/// Western text read as GBK gives rare characters that stand alone, since each includes the ASCII
/// letter after it, or common ones in the middle of a word.
fn could_be_chinese(text: &str) -> bool {
    let characters: Vec<char> = [' '].into_iter().chain(text.chars()).chain([' ']).collect();
    characters
        .windows(3)
        .filter(|three| !three[1].is_ascii())
        .all(|three| {
            let mut utf8 = [0; 4];
            let is_common = GBK
                .encode(three[1].encode_utf8(&mut utf8))
                .0
                .iter()
                .all(|&byte| byte > 0xA0);
            let is_alone = three[0].is_ascii() && three[2].is_ascii();
            let is_in_word = three[0].is_ascii_lowercase() && three[2].is_ascii_lowercase();
            let is_symbol = !('\u{4E00}'..='\u{9FFF}').contains(&three[1]);
            !is_alone || is_common && (is_symbol || !is_in_word)
        })
}

/// Western text has its accents and signs singly or, if they are small letters, in pairs.
fn could_be_western(text: &str) -> bool {
    let spaced = text.replace(['\u{A0}', '–', '—', '“', '”', '‘', '’'], " ");
    spaced
        .split(|character: char| character.is_ascii())
        .all(|run| {
            let is_pair = run.chars().count() == 2 && run.chars().all(char::is_lowercase);
            !run.chars().any(char::is_control) && (run.chars().count() < 2 || is_pair)
        })
}
