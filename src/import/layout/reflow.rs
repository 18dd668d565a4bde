//! Rebuilds the lines of a table that was pasted as one long line, or with a line for each cell.

use super::words::{Word, Words, com_count, has_strokes};
use crate::import::edge::{Kind, Title};

/// Starts a line wherever `starts_line` says so of the line so far and the next word.
fn reflow(lines: &[Words], mut starts_line: impl FnMut(&[Word], &Word) -> bool) -> Vec<Words> {
    const MOST_WORDS: usize = 4096;
    const LONGEST_LINE: usize = 256;
    let mut flowed: Vec<Words> = Vec::new();
    for word in without_prose(lines).take(MOST_WORDS) {
        let word = Word {
            gap: 1,
            ..word.clone()
        };
        let is_title = word.numbers.is_empty() && Title::is_title_word(&word.text);
        let is_cell = |word: &Word| word.is_plain_number() || word.has_strokes();
        let ends =
            |line: &[Word]| line.len() >= LONGEST_LINE || is_title && line.iter().any(is_cell);
        match flowed.last_mut() {
            Some(line) if !ends(line) && !starts_line(line, &word) => line.push(word),
            _ => flowed.push([word].into()),
        }
    }
    flowed
}

/// Where each cell has a line of its own, a line of several words is a title or a remark.
fn without_prose(lines: &[Words]) -> impl Iterator<Item = &Word> {
    let has_cell_per_line = lines
        .iter()
        .all(|line| line.len() == 1 || !has_strokes(line));
    let is_prose = move |line: &&Words| {
        let is_sentence_end = line.last().is_some_and(|word| {
            let end = word.text.strip_suffix('.');
            end.is_some_and(|end| end.len() > 4 && !end.contains(char::is_uppercase))
        });
        let is_long = line.len() > 2 && !line.iter().any(|word| word.is_com());
        has_cell_per_line && (is_long || is_sentence_end) && !Title::is_title_word(&line[0].text)
    };
    lines.iter().filter(move |line| !is_prose(line)).flatten()
}

/// A line for each COM.
pub(super) fn by_com(lines: &[Words]) -> Vec<Words> {
    reflow(lines, |line, word| {
        word.com.is_some() && word.com != line[0].com
    })
}

/// A line for each pin.
pub(super) fn by_pin(lines: &[Words]) -> Vec<Words> {
    // How many COMs the last header has, and the number of the last line under it.
    let (mut coms, mut last) = (0, None);
    reflow(lines, |line, word| {
        let in_header = com_count(line);
        if in_header > 1 && !line[0].is_plain_number() {
            (coms, last) = (in_header, None);
        }
        let is_full = coms > 1 && line.len() > coms;
        if !word.is_plain_number() || word.mark.is_some() && coms > 1 && !is_full {
            // `S1` may be an icon as well as a SEG.
            let starts_like_line = line[0].number(Kind::ShortSeg).is_some() || in_header > 1;
            return word.number(Kind::ShortSeg).is_some()
                && starts_like_line
                && (is_full || in_header > 1);
        }
        let number = word.number(Kind::Bare).filter(|_| word.numbers.len() == 1);
        let follows_number = line.last().is_some_and(|last| last.is_plain_number());
        // Icons may have numbers for names, so the next number of the count is the best sign.
        let starts = match (number, last) {
            (Some(number), Some((last, true))) if coms > 1 && number <= last => {
                is_full && !follows_number
            }
            (Some(number), Some((last, _))) if number == last + 1 => is_full || !follows_number,
            _ => !follows_number,
        };
        if starts {
            let is_rising = |number: u32| last.is_some_and(|(last, _)| number == last + 1);
            last = number.map(|number| (number, is_rising(number)));
        }
        starts
    })
}
