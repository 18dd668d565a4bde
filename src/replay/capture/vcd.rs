//! Value change dumps.
//!
//! The `vcd` crate, which writes our traces, refuses what analysers export: names with spaces, such
//! as `Channel 0`, and text that is not UTF-8.

use std::{collections::HashMap, io::BufRead};

use super::{
    Body, Header, MOST_CHANNELS, Stop, Text, Time, Timebase,
    stream::Sink,
    text::{decode, excerpt, hertz, nanoseconds_in, quantity},
    time_of,
};

const LONGEST_WORD: usize = 1 << 16;
const MOST_SIGNALS: usize = 100_000;

/// The words of a file, which white space separates.
struct Words {
    text: Text,
    current: Vec<u8>,
    /// The line of the current word.
    line: u64,
    /// The file ended right after the current word, which may therefore be incomplete.
    is_at_end: bool,
}

impl Words {
    /// Moves to the next word, and returns whether there is one.
    fn advance(&mut self) -> Result<bool, Stop> {
        self.current.clear();
        let mut line = self.line;
        loop {
            let buffer = self.text.fill_buf()?;
            self.is_at_end = buffer.is_empty();
            let spaces = match self.current.is_empty() {
                true => buffer.len() - buffer.trim_ascii_start().len(),
                false => 0,
            };
            line += buffer[..spaces]
                .iter()
                .filter(|&&byte| byte == b'\n')
                .count() as u64;
            let rest = &buffer[spaces..];
            let end = rest.iter().position(u8::is_ascii_whitespace);
            let length = end.unwrap_or(rest.len());
            self.current.extend(&rest[..length]);
            self.text.consume(spaces + length);
            if self.current.len() > LONGEST_WORD {
                let cause = "a word is longer than 64 KiB, so this is not a VCD";
                return Err(Stop::at(line, cause));
            }
            if self.is_at_end && self.current.is_empty() {
                return Ok(false);
            }
            if self.is_at_end || end.is_some() {
                self.line = line;
                return Ok(true);
            }
        }
    }

    /// Reads on to `$end`, and returns the first words before it.
    fn section(&mut self) -> Result<Vec<Vec<u8>>, Stop> {
        let mut words = Vec::new();
        while self.advance()? {
            if self.current == b"$end" {
                return Ok(words);
            }
            if words.len() < 32 {
                words.push(self.current.clone());
            }
        }
        Err(self.error("a section has no `$end`"))
    }

    fn error(&self, cause: impl core::fmt::Display) -> Stop {
        match self.is_at_end {
            true => Stop::at(self.line, format!("the file is cut off: {cause}")),
            false => Stop::at(self.line, cause),
        }
    }
}

/// For each variable's code: its selected bits, and their masks in a sample.
type Targets = HashMap<Vec<u8>, Vec<(usize, u64)>>;

struct Changes {
    words: Words,
    /// For each channel of the header: its variable's code, and its bit from the last digit.
    signals: Vec<(Vec<u8>, usize)>,
    targets: Targets,
    /// The timescale, in nanoseconds.
    step: f64,
}

pub(super) fn open(text: Text) -> Result<(Header, Body), Stop> {
    let mut changes = Changes {
        words: Words {
            text,
            current: Vec::new(),
            line: 1,
            is_at_end: false,
        },
        signals: Vec::new(),
        targets: Targets::new(),
        step: 1.0,
    };
    let (mut channels, mut rate, mut has_begun) = (Vec::new(), None, false);
    loop {
        let words = &mut changes.words;
        if !words.advance()? {
            return Err(words.error("the header has no `$enddefinitions`"));
        }
        let keyword = words.current.clone();
        if !keyword.starts_with(b"$") {
            // Before the first section there can only be sigrok-cli's `META` line.
            if !has_begun {
                continue;
            }
            let found = excerpt(&keyword);
            return Err(words.error(format!(
                "expected `$var` or `$enddefinitions`, and found {found}"
            )));
        }
        has_begun = true;
        let section = words.section()?;
        let text = decode(&section.join(&b' '));
        match &keyword[..] {
            b"$enddefinitions" => break,
            b"$timescale" => {
                let step =
                    quantity(&text).and_then(|(count, unit)| Some(count * nanoseconds_in(unit)?));
                let found = excerpt(text.as_bytes());
                changes.step = step.ok_or_else(|| {
                    words.error(format!("{found} is not a timescale such as `10 ns`"))
                })?;
            }
            // sigrok writes "Acquisition with 2/16 channels at 2 MHz".
            b"$comment" => {
                rate = rate.or(text
                    .split_once("channels at ")
                    .and_then(|(_, rate)| hertz(rate)))
            }
            b"$var" => channels.extend(changes.declare(&section)?),
            _ => {}
        }
    }
    let timebase = match rate {
        Some(hertz) => Timebase::Period(changes.step.max(1e9 / hertz)),
        None => Timebase::Timestamps(changes.step),
    };
    let body: Body = Box::new(|selected, sink| changes.read(selected, sink));
    Ok((Header { channels, timebase }, body))
}

impl Changes {
    /// Takes the words of a `$var`, and returns the names of its channels.
    fn declare(&mut self, section: &[Vec<u8>]) -> Result<Vec<String>, Stop> {
        let malformed = || {
            self.words
                .error("a `$var` needs a type, a width, a code and a name")
        };
        let [kind, width, code, name @ ..] = section else {
            return Err(malformed());
        };
        let width: usize = decode(width).parse().map_err(|_| malformed())?;
        if self.signals.len().max(self.targets.len()) > MOST_SIGNALS {
            return Err(self
                .words
                .error(format!("it has more than {MOST_SIGNALS} signals")));
        }
        // A simulator lists a wire again, with the same code, in each module that it passes.
        let is_known = self.targets.insert(code.clone(), Vec::new()).is_some();
        if is_known || width > MOST_CHANNELS || matches!(&kind[..], b"real" | b"string" | b"event")
        {
            return Ok(Vec::new());
        }
        let name = decode(&name.join(&b' '));
        let stem = name.split('[').next().unwrap_or_default().trim_end();
        self.signals
            .extend((0..width).map(|bit| (code.clone(), bit)));
        Ok(match width {
            1 => [name].into(),
            _ => (0..width).map(|bit| format!("{stem}[{bit}]")).collect(),
        })
    }

    /// Applies a value. `x` and `z` count as high, which is what a pull-up resistor gives.
    fn apply(&self, code: &[u8], digits: &[u8], mut levels: u64) -> Result<u64, Stop> {
        let Some(targets) = self.targets.get(code) else {
            return Err(self.words.error(match code {
                b"" => "a value has no signal code".into(),
                _ => format!("no signal has the code {}", excerpt(code)),
            }));
        };
        for &(bit, mask) in targets {
            // Zeros at the left of a value are left out.
            match (digits.iter().rev().nth(bit), digits.first()) {
                (Some(b'0'), _) | (None, Some(b'0' | b'1')) => levels &= !mask,
                _ => levels |= mask,
            }
        }
        Ok(levels)
    }

    fn timestamp(&self, earliest: Time) -> Result<Time, Stop> {
        let word = &self.words.current;
        let count = str::from_utf8(&word[1..])
            .ok()
            .and_then(|digits| digits.parse::<i128>().ok());
        match count.and_then(|count| time_of(count as f64, self.step)) {
            Some(time) if time >= earliest => Ok(time),
            Some(_) => Err(self.words.error("the time is earlier than the one before")),
            None => Err(self.words.error(format!("{} is not a time", excerpt(word)))),
        }
    }

    /// Reads to the end, or to an error. The changes at the last time are left in `pending`.
    fn read_changes(
        &mut self,
        pending: &mut Option<(Time, u64)>,
        sink: &mut Sink,
    ) -> Result<(), Stop> {
        let (mut time, mut levels) = (None, u64::MAX);
        while self.words.advance()? {
            match &self.words.current[..] {
                [b'0' | b'1' | b'x' | b'X' | b'z' | b'Z', code @ ..] => {
                    levels = self.apply(code, &self.words.current[..1], levels)?;
                }
                [b'b' | b'B' | b'r' | b'R' | b's' | b'S', digits @ ..] => {
                    // Real and string variables are not channels, so their digits are never looked at.
                    let digits = digits.to_vec();
                    self.words.advance()?;
                    levels = self.apply(&self.words.current, &digits, levels)?;
                }
                // The `$end` of `$dumpvars` closes the first levels, which may change at once.
                word @ ([b'#', ..] | b"$end") => {
                    if let Some((time, levels)) = pending.take() {
                        sink.push(time, levels)?;
                    }
                    if word != b"$end" {
                        time = Some(self.timestamp(time.unwrap_or(Time::MIN))?);
                    }
                    continue;
                }
                b"$dumpvars" | b"$dumpall" | b"$dumpon" | b"$dumpoff" => continue,
                b"$comment" => {
                    self.words.section()?;
                    continue;
                }
                word => {
                    let cause = format!("{} is neither a time nor a value", excerpt(word));
                    return Err(self.words.error(cause));
                }
            }
            *pending = Some((*time.get_or_insert(0), levels));
        }
        Ok(())
    }

    fn read(mut self, selected: &[usize], sink: &mut Sink) -> Result<(), Stop> {
        for (position, &channel) in selected.iter().enumerate() {
            let (code, bit) = &self.signals[channel];
            let targets = self.targets.entry(code.clone()).or_default();
            targets.push((*bit, 1 << position));
        }
        let mut pending = None;
        let outcome = self.read_changes(&mut pending, sink);
        pending.map_or(Ok(()), |(time, levels)| sink.push(time, levels))?;
        outcome
    }
}
