//! What the text of one cell may mean, before the rest of the table is known.

use crate::file::{names::DigitNumber, table};

/// A piece of a label: `SEG_1A` has the runs `SEG`, 1 and `A`.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) enum Run {
    /// In upper case.
    Word(String),
    Number(u32),
    Sign(char),
}

impl Run {
    pub(super) fn word(&self) -> Option<&str> {
        match self {
            Self::Word(word) => Some(word),
            _ => None,
        }
    }
}

/// Spaces, `_` and `-` only separate the runs.
pub(super) fn runs(text: &str) -> Vec<Run> {
    let characters: Vec<char> = text.chars().collect();
    let is_same_run = |one: &char, next: &char| {
        one.is_ascii_digit() && next.is_ascii_digit()
            || one.is_alphabetic() && next.is_alphabetic() && one.is_ascii() == next.is_ascii()
    };
    let run = |chunk: &[char]| match chunk[0] {
        ' ' | '_' | '-' => None,
        '0'..='9' => Some(Run::Number(
            String::from_iter(chunk).parse().unwrap_or(u32::MAX),
        )),
        first if first.is_alphabetic() => Some(Run::Word(String::from_iter(chunk).to_uppercase())),
        sign => Some(Run::Sign(sign)),
    };
    characters.chunk_by(is_same_run).filter_map(run).collect()
}

/// Whether a cell says that nothing is wired there.
pub(super) fn is_filler(text: &str) -> bool {
    const WORDS: [&str; 13] = [
        "none", "null", "nil", "na", "unused", "not used", "empty", "blank", "nop", "空", "无",
        "空脚", "悬空",
    ];
    let bare = text.trim_matches(['(', ')', '<', '>']);
    // Source code has constants such as `SEG_NONE`.
    let bare = ["SEG_", "LCD_"]
        .iter()
        .find_map(|prefix| bare.strip_prefix(prefix))
        .unwrap_or(bare);
    table::is_unwired(text)
        || text.chars().all(|mark| "_-/\\?".contains(mark))
        || bare.starts_with('_') && bare.chars().all(|mark| mark == '_')
        || text.len() > 1 && text.chars().all(|mark| ".*xX…".contains(mark))
        || !bare.is_empty() && table::is_unwired(bare)
        || WORDS.iter().any(|word| bare.eq_ignore_ascii_case(word))
}

/// A label without a remark in brackets, and that remark: `P2 (colon)` gives `P2` and `colon`.
pub(super) fn split_remark(text: &str) -> (&str, &str) {
    match text.strip_suffix(')').and_then(|rest| rest.split_once('(')) {
        Some((label, remark)) if !label.trim().is_empty() => (label.trim(), remark.trim()),
        _ => (text, ""),
    }
}

/// The names in a cell that has several on one bit, such as `1B/1C`, `1B,C` or `1E.1F`.
pub(super) fn parts(text: &str) -> Vec<String> {
    const TIES: [char; 8] = ['/', ',', '+', '&', '、', '.', ' ', '\\'];
    let split = |separators: &[char]| {
        let mut parts: Vec<String> = Vec::new();
        let mut digit = None;
        for part in text.split(separators).map(str::trim) {
            match (&runs(part)[..], digit) {
                _ if is_filler(part) => continue,
                ([Run::Word(letter)], Some(digit)) if is_outer(letter) => {
                    parts.push(format!("{digit}{part}"));
                    continue;
                }
                ([Run::Number(number), Run::Word(_)], _) => digit = Some(*number),
                _ => digit = None,
            }
            parts.push(part.into());
        }
        parts
    };
    let is_segment = |part: &String| {
        let is_numbered = part.contains(|figure: char| figure.is_ascii_digit());
        // `m3` is a unit.
        let is_likely = |stroke: &Stroke| {
            stroke.digit.style.order == Order::NumberFirst || is_outer(&stroke.letter)
        };
        is_numbered && (readings(part).iter().flatten().any(is_likely) || mark(part).is_some())
    };
    if !text.contains(TIES) {
        return vec![text.into()];
    }
    let tied = split(&TIES);
    if tied.len() > 1 && tied.iter().all(is_segment) {
        return tied;
    }
    let listed = split(&['/', ',', '+', '&', '、']);
    if listed.len() > 1 && listed.iter().any(is_segment) {
        return listed;
    }
    if is_unit(text) {
        return vec![text.into()];
    }
    split(&['/'])
}

/// Whether the slash in `text` means "per", as in `m3/h` or `1/2`.
fn is_unit(text: &str) -> bool {
    const DIVISORS: [&str; 21] = [
        "h", "hr", "s", "sec", "m", "min", "d", "day", "l", "dl", "ml", "m2", "m3", "m²", "m³",
        "cm", "cm2", "cm²", "km", "kg", "100km",
    ];
    text.rsplit_once('/').is_some_and(|(first, last)| {
        let is_fraction = [first, last].iter().all(|part| part.parse::<u8>().is_ok());
        is_fraction || DIVISORS.contains(&last.trim().to_lowercase().as_str())
    })
}

/// Whether `text` is like `01H`.
fn is_hex_address(text: &str) -> bool {
    matches!(text.as_bytes(), [b'0', _, b'H' | b'h'])
}

fn is_outer(letter: &str) -> bool {
    matches!(letter.as_bytes(), [b'A'..=b'G'])
}

/// A way of writing segment labels. `D1A` and `D2B` are in one style, and `A1` is in another.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Style {
    pub(super) prefix: String,
    pub(super) order: Order,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Order {
    NumberFirst,
    LetterFirst,
    /// `A` to `G`, on a glass with one digit.
    LetterAlone,
}

/// A digit as the table names it.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct TableDigit {
    /// How many other digits before it have the same labels.
    pub(super) group: usize,
    pub(super) style: Style,
    pub(super) number: DigitNumber,
}

/// One segment, in the table's own letters.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) struct Stroke {
    pub(super) digit: TableDigit,
    /// `A` to `Z`, or a half such as `G1`.
    pub(super) letter: String,
}

/// Each way to read `text` as one segment, or as several that are tied.
pub(super) fn readings(text: &str) -> Vec<Vec<Stroke>> {
    if text.len() > 32 || is_hex_address(text) || text.starts_with('-') || text.ends_with('-') {
        return Vec::new();
    }
    let mut runs = runs(text);
    // As in `DIGIT1_SEG_A` and `1.A`.
    if let [.., Run::Number(_), between, Run::Word(_)] = &runs[..]
        && (*between == Run::Sign('.') || *between == Run::Word("SEG".into()))
    {
        runs.remove(runs.len() - 2);
    }
    let words = runs.iter().take_while(|run| matches!(run, Run::Word(_)));
    let read = |length: usize| strokes(&prefix(&runs[..length]), &runs[length..]);
    (0..=words.count().min(3)).filter_map(read).collect()
}

fn prefix(runs: &[Run]) -> String {
    Vec::from_iter(runs.iter().filter_map(Run::word)).join("_")
}

fn strokes(prefix: &str, runs: &[Run]) -> Option<Vec<Stroke>> {
    let stroke = |order, number: u32, letter: String| {
        let style = Style {
            prefix: prefix.into(),
            order,
        };
        let number = number.try_into().ok().filter(|&number| number < 1000)?;
        let digit = TableDigit {
            group: 0,
            style,
            number,
        };
        Some(Stroke { digit, letter })
    };
    match runs {
        [] => return None,
        [Run::Word(letter)] if letter.len() == 1 => {
            return Some(vec![stroke(Order::LetterAlone, 1, letter.clone())?]);
        }
        [
            Run::Number(number),
            Run::Word(bar),
            Run::Number(half @ 1..=2),
        ] if ["A", "D", "G"].contains(&bar.as_str()) => {
            let letter = format!("{bar}{half}");
            return Some(vec![stroke(Order::NumberFirst, *number, letter)?]);
        }
        _ => {}
    }
    let mut all: Vec<Stroke> = Vec::new();
    for pair in runs.chunks(2) {
        let (order, number, letters) = match pair {
            [Run::Number(number), Run::Word(letters)] => (Order::NumberFirst, number, letters),
            [Run::Word(letters), Run::Number(number)] => (Order::LetterFirst, number, letters),
            _ => return None,
        };
        let is_tied = letters.len() > 1 || runs.len() > 2;
        for letter in letters.chars().map(String::from) {
            let is_fit = if is_tied {
                is_outer(&letter)
            } else {
                letter.is_ascii()
            };
            let next =
                stroke(order, *number, letter).filter(|next| is_fit && !all.contains(next))?;
            all.push(next);
        }
    }
    Some(all)
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum MarkKind {
    Point,
    Colon,
}

/// A label that may be a point or a colon.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) struct Mark {
    pub(super) kind: MarkKind,
    pub(super) form: MarkForm,
    pub(super) prefix: String,
    pub(super) number: Option<DigitNumber>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum MarkForm {
    /// `2.` or `2:`, which shows where the mark is.
    AsSign,
    /// `2P` or `2COL`: the number is a digit's.
    OfDigit,
    /// `DP2`, `COL2` or `DP`: the number may only count the marks.
    Counted,
    /// `P2` or `2H`, which may as well be an icon.
    Ambiguous,
}

pub(super) fn mark(text: &str) -> Option<Mark> {
    use MarkKind::{Colon, Point};
    if text.len() > 32 || is_hex_address(text) {
        return None;
    }
    let runs = runs(&text.replace("D.P.", "DP").replace("D.P", "DP"));
    let (before, name, number, form) = match &runs[..] {
        // `.00` pictures the decimals that follow it.
        [name @ Run::Sign('.'), Run::Number(0)] => (&runs[..0], name, None, MarkForm::Counted),
        [Run::Number(number), name @ Run::Sign(_)] => {
            (&runs[..0], name, Some(*number), MarkForm::AsSign)
        }
        [before @ .., Run::Number(number), name] if name.word() == Some("H") => {
            (before, name, Some(*number), MarkForm::Ambiguous)
        }
        [before @ .., Run::Number(number), name] => {
            (before, name, Some(*number), MarkForm::OfDigit)
        }
        [before @ .., name, Run::Number(number)] => {
            (before, name, Some(*number), MarkForm::Counted)
        }
        [before @ .., name] => (before, name, None, MarkForm::Counted),
        [] => return None,
    };
    let is_letter = matches!(name.word(), Some("P" | "H" | "PT"));
    let kind = match (name, name.word()) {
        _ if before.iter().any(|run| run.word().is_none()) => return None,
        (Run::Sign('.' | '·'), _) => Point,
        (_, Some("P" | "H" | "DP" | "DOT" | "PT" | "POINT" | "DECIMAL" | "小数点")) => Point,
        // `DEC` with no number is December.
        (_, Some("DEC")) if number.is_some() => Point,
        (Run::Sign(':'), _) | (_, Some("COL" | "COLON" | "CLN" | "冒号")) => Colon,
        _ => return None,
    };
    Some(Mark {
        kind,
        form: match form {
            MarkForm::Counted if is_letter => MarkForm::Ambiguous,
            form => form,
        },
        prefix: prefix(before),
        number: number.map(DigitNumber::try_from).transpose().ok()?,
    })
}

/// The mark that a remark such as `lower dot` or `colon 1` speaks of.
pub(super) fn mark_in_remark(remark: &str) -> Option<MarkKind> {
    let runs = runs(remark);
    let words = runs.iter().filter_map(Run::word);
    let has = |wanted: &[&str]| words.clone().any(|word| wanted.contains(&word));
    if has(&["COL", "COLON", "冒号"]) || remark == ":" {
        Some(MarkKind::Colon)
    } else if has(&["DP", "DOT", "DECIMAL", "小数点"]) || [".", "point"].contains(&remark) {
        Some(MarkKind::Point)
    } else {
        None
    }
}

/// Whether a word shows that its line is a sentence.
pub(super) fn is_prose(word: &str) -> bool {
    ["is", "are", "the", "to", "and", "of", "for"].contains(&word)
}
