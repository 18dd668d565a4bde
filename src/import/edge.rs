//! The labels along a table's edges: COMs on one axis, and SEGs or pins on the other.

use super::label::{Run, runs};
use crate::file::text::whole_number;

const COM_WORDS: [&str; 8] = [
    "COM",
    "COMMON",
    "COMM",
    "BP",
    "BACKPLANE",
    "LCDCOM",
    "CM",
    "公共端",
];

/// The number in `COM2`, `LCD_COM2`, `COM B` or `10 - COM2`. A cell that lists several has none.
pub(super) fn com(text: &str) -> Option<u32> {
    if text.len() > 40 {
        return None;
    }
    let runs = runs(&text.replace("C0M", "COM"));
    let words = runs.iter().filter(|run| matches!(run, Run::Word(_)));
    let is_short = words.count() <= 4;
    let runs: Vec<_> = (runs.iter())
        .filter(|run| !matches!(run, Run::Sign('[' | '(' | '#' | '.')))
        .collect();
    let lettered = |letter: &str| match letter.as_bytes() {
        [letter @ b'A'..=b'H'] => Some(u32::from(letter - b'A')),
        _ => None,
    };
    let mut numbers = (0..runs.len()).filter_map(|index| match &runs[index..] {
        // `cm2` is an area.
        [Run::Word(word), Run::Number(number), ..] if word != "CM" => {
            Some(*number).filter(|_| COM_WORDS.contains(&word.as_str()))
        }
        [Run::Word(word), Run::Word(letter)] if word == "COM" => lettered(letter),
        [Run::Word(word)] => lettered(word.strip_prefix("COM")?),
        _ => None,
    });
    let first = numbers.next().filter(|&number| number < 64 && is_short)?;
    // The second name in `COM1 (COM0)` is only another name for the same line.
    (numbers.next().is_none() || text.ends_with(')') && !text.starts_with('(')).then_some(first)
}

/// Whether the cell is `COM` with no number, as on static glass.
pub(super) fn is_bare_com(text: &str) -> bool {
    let word = text.trim_end_matches(['.', '*']).to_uppercase();
    word != "CM" && COM_WORDS.contains(&word.as_str())
}

/// What a number along the other axis counts. Later kinds say more about the chip's SEG.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Kind {
    /// A microcontroller's port, such as `PB7`.
    Port,
    /// `9` or `0x09`.
    Bare,
    /// `PIN9`.
    Pin,
    /// A microcontroller's LCD line, such as `L9` or `LCD_P9`.
    Line,
    /// `S9`.
    ShortSeg,
    /// `SEG9`.
    Seg,
}

/// The numbers in a label such as `9`, `SEG9` or `5 (SEG9)`, with what each counts.
pub(super) fn numbers(text: &str) -> Vec<(Kind, u32)> {
    if text.len() > 40 {
        return Vec::new();
    }
    let bare = text.trim_end_matches([':', '=']).trim_matches(['[', ']']);
    let hex = (bare.strip_prefix("0x").or(bare.strip_prefix("0X")))
        .or(bare.strip_suffix(['H', 'h']).filter(|hex| hex.len() == 2))
        .and_then(|hex| u32::from_str_radix(hex, 16).ok());
    let decimal = bare.trim_start_matches('#').trim_end_matches('U');
    if let Some(number) = whole_number(decimal).or(hex) {
        return Vec::from_iter((number < 1024).then_some((Kind::Bare, number)));
    }
    // As in `buffer[3]`.
    let element = text
        .trim_end_matches(':')
        .strip_suffix(']')
        .and_then(|rest| rest.split_once('['));
    let index = element.and_then(|(_, index)| whole_number(index));
    let mut runs = runs(text);
    runs.retain(|run| !matches!(run, Run::Sign('[' | ']' | '#' | '.')));
    let is_name =
        |pair: &[u8]| pair[0].is_ascii_digit() && pair[1].is_ascii_alphabetic() && pair != b"0x";
    let starts_like_segment = matches!(runs[..], [Run::Number(_), ..])
        && text
            .trim_start_matches('_')
            .as_bytes()
            .windows(2)
            .take(2)
            .any(is_name);
    if runs.len() > 9 || starts_like_segment {
        return Vec::new();
    }
    let mut found: Vec<(Kind, u32)> = Vec::new();
    let mut words = String::new();
    for run in &runs {
        match run {
            Run::Word(word) => words.push_str(word),
            Run::Number(number) => {
                let kind = match words.as_str() {
                    "" if found.is_empty() => Some(Kind::Bare),
                    "" => None,
                    "S" | "SG" | "FP" => Some(Kind::ShortSeg),
                    "L" | "LCD" | "LCDP" | "LCDS" => Some(Kind::Line),
                    word if word.ends_with("SEG") || word.ends_with("SEGMENT") || word == "段" => {
                        Some(Kind::Seg)
                    }
                    word if word.ends_with("PIN") || word == "PAD" => Some(Kind::Pin),
                    "ADDR" | "ADDRESS" | "RAM" => Some(Kind::ShortSeg),
                    word if word.ends_with("MEM") || word == "BYTE" => Some(Kind::Bare),
                    _ if index == Some(*number) => Some(Kind::Bare),
                    word if word.len() <= 4 && word.is_ascii() => Some(Kind::Port),
                    _ => return found,
                };
                let is_new = |kind: &Kind| found.iter().all(|(known, _)| known != kind);
                found.extend(kind.filter(is_new).map(|kind| (kind, *number)));
                words.clear();
            }
            // As in the icon `level+3`.
            Run::Sign('+') => return found,
            Run::Sign(_) => words.clear(),
        }
    }
    // Letters after the number make it something else, such as `1A` or `2 digits`.
    if !words.is_empty() {
        found.retain(|&(kind, _)| kind > Kind::Bare && text.contains(['(', '/', ' ']));
    }
    found.retain(|&(_, number)| number < 1024);
    found
}

/// What the title of a row or column of numbers says about them.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Title {
    pub(super) names_chip: bool,
    pub(super) names_glass: bool,
    pub(super) names_seg: bool,
    pub(super) names_pin: bool,
    pub(super) names_address: bool,
    pub(super) names_com: bool,
    /// It numbers something else, such as digits or bits.
    pub(super) names_other: bool,
}

impl Title {
    pub(super) fn of(text: &str) -> Self {
        let runs = runs(&text.replace('.', ""));
        let has = |wanted: &[&str]| {
            let is_in = |word: &str, wanted: &str| {
                word == wanted || (!wanted.is_ascii() || wanted.len() > 3) && word.contains(wanted)
            };
            let mut words = runs.iter().filter_map(Run::word);
            words.any(|word| wanted.iter().any(|wanted| is_in(word, wanted)))
        };
        let has_part_number = runs.windows(2).any(|pair| {
            const MAKERS: [&str; 16] = [
                "HT", "VK", "VKL", "TM", "PCF", "PCA", "BU", "BL", "CS", "STM", "MSP", "EFM",
                "PIC", "ATMEGA", "LC", "CN",
            ];
            matches!(pair, [Run::Word(maker), Run::Number(8..)] if MAKERS.contains(&maker.as_str()))
                || matches!(pair[0], Run::Number(1620..=1629))
        });
        Self {
            names_chip: has_part_number
                || has(&["MCU", "CHIP", "DRIVER", "IC", "ICPIN", "CPU", "CONTROLLER"])
                || has(&["芯片", "单片机", "驱动"]),
            names_glass: has(&["LCD", "LCDPIN", "GLASS", "PANEL", "DISPLAY", "屏", "液晶"]),
            names_seg: has(&["SEG", "SEGS", "SEGN", "SEGX", "SEGMENT", "段"]),
            names_pin: has(&["PIN", "PINS", "PINNO", "LCDPIN", "PAD", "NO", "脚"]),
            names_address: has(&["ADDR", "ADR", "RAM", "MEMORY", "地址"]),
            names_com: has(&["COM", "COMS", "COMMON", "BP", "BACKPLANE", "公共"]),
            names_other: has(&[
                "DIGIT", "BIT", "BYTE", "CHAR", "POSITION", "GPIO", "ARDUINO",
            ]),
        }
    }

    /// Whether it says that the numbers are pins, SEGs or addresses.
    pub(super) fn names_pins(self) -> bool {
        self.names_seg
            || self.names_pin
            || self.names_address
            || self.names_chip
            || self.names_glass
    }

    /// Whether a word is one that titles are made of.
    pub(super) fn is_title_word(text: &str) -> bool {
        let title = Self::of(text);
        let is_common = [
            "name", "function", "symbol", "signal", "label", "number", "remarks", "comments",
        ]
        .contains(&text.trim_end_matches(':').to_lowercase().as_str());
        is_common || title.names_seg || title.names_pin || title.names_glass
    }
}
