//! Decoded logs: what a protocol analyser exports, and plain lists of frames.
//!
//! `parser` turns each line into events, and `wires` turns those into ideal edges. The rest of a
//! replay can then treat a log as a capture without timing.

mod parser;
mod saleae;
mod survey;
mod text;
mod wires;

use std::{format, prelude::rust_2024::*};

use self::{parser::Parser, survey::Survey, wires::Wires};
use super::{
    Body, Header, LINE_PERIOD, Stop, Text, Time, Timebase,
    lines::Lines,
    stream::Sink,
    text::{decimal_level, decode},
};
use crate::file::{problem::quoted, text::fold};

/// How many bytes at the start of a log decide how it is read.
const HEAD_LENGTH: usize = 1 << 18;
/// How many lines that were left out get a warning each, and how many more are listed by number.
const MOST_QUOTED: usize = 20;
const MOST_LISTED: usize = 200;

/// Whether the first bytes of a file are more like a log than like rows of samples.
pub(super) fn is_log(start: &[u8]) -> bool {
    let lines = Vec::from_iter(start.split(|byte| b"\r\n".contains(byte)).map(decode_line));
    let is_sample = |line: &&String| {
        let is_level = |cell: &&str| *cell == "X" || decimal_level(cell.as_bytes()).is_some();
        let cells = line
            .split([',', ';', '\t'])
            .map(|cell| cell.trim_matches([' ', '"']));
        cells.clone().count() > 1
            && cells.clone().filter(is_level).count() >= (cells.count() - 1).min(2)
    };
    let (samples, others): (Vec<_>, Vec<_>) = lines.iter().partition(is_sample);
    // Logic 1's raw export can have all its channels in one hexadecimal number.
    let is_packed = others.iter().any(|line| line.contains("Data[Hex]"));
    [true, false].into_iter().any(|is_i2c| {
        let mut parser = Parser::new(is_i2c);
        let is_traffic = |line: &&&String| {
            parser
                .read(line)
                .is_ok_and(|entry| !entry.events.is_empty())
        };
        let traffic = others.iter().filter(is_traffic).count();
        parser.table.is_some() || traffic > samples.len() && !is_packed
    })
}

/// Keeps tabs, and undoes what copying from a web page does to spaces.
fn decode_line(line: &[u8]) -> String {
    let text = Vec::from_iter(line.split(|&byte| byte == b'\t').map(decode)).join("\t");
    if text.is_ascii() { text } else { fold(&text) }
}

/// `addresses` are those that the chip may have. A three-wire chip has none.
pub(super) fn open(text: Text, addresses: &[u8]) -> Result<(Header, Box<dyn Body>), Stop> {
    let (mut lines, mut head, mut length) = (Lines::new(text), Vec::new(), 0);
    while length < HEAD_LENGTH && lines.advance()? {
        length += lines.current.len();
        head.push((lines.number, decode_line(&lines.current)));
    }
    // The first pass only teaches the parser how this log writes its values.
    let mut parser = Parser::new(!addresses.is_empty());
    head.iter().for_each(|(_, line)| drop(parser.read(line)));
    parser = parser.restarted();
    let survey = Survey::of(
        head.iter().map(|(_, line)| &line[..]),
        parser.clone(),
        addresses,
    );
    if survey.analysers.is_empty() {
        let cause = format!(
            "this log has no {} traffic, which the chip needs",
            parser.bus()
        );
        return Err(
            match head.iter().find(|(_, line)| parser.read(line).is_err()) {
                Some((number, line)) => {
                    Stop::at(*number, format!("{cause}; it has {}", quoted(line)))
                }
                None => Stop::because(cause),
            },
        );
    }

    let signals = match parser.is_i2c {
        true => &["SCL", "SDA"][..],
        false => &["CS", "WR", "DATA"],
    };
    let name = |analyser: &str, signal: &str| match survey.analysers.len() {
        1 => signal.into(),
        _ => format!("{analyser} {signal}"),
    };
    let channels = (survey.analysers.iter())
        .flat_map(|analyser| signals.iter().map(move |signal| name(analyser, signal)));
    let header = Header {
        channels: channels.collect(),
        timebase: survey
            .first_time
            .map_or(Timebase::Lines, |_| Timebase::Decoded),
    };
    let log = Log {
        head,
        lines,
        parser,
        survey,
        left_out: 0,
        listed: Vec::new(),
    };
    Ok((header, Box::new(log)))
}

struct Log {
    /// The lines that the survey has seen, with their numbers.
    head: Vec<(u64, String)>,
    lines: Lines,
    parser: Parser,
    survey: Survey,
    left_out: usize,
    /// The numbers of lines that were left out after the quoted ones.
    listed: Vec<String>,
}

impl Log {
    fn play(&mut self, selected: &[usize], sink: &mut Sink) -> Result<(), Stop> {
        let mut head = core::mem::take(&mut self.head).into_iter();
        let mut wires = Wires::new(&self.survey, selected);
        loop {
            let (number, line) = match head.next() {
                Some(line) => line,
                None if self.lines.advance()? => {
                    (self.lines.number, decode_line(&self.lines.current))
                }
                None => return wires.stop(sink),
            };
            let read = self.parser.read(&line);
            let (Ok(entry) | Err(entry)) = &read;
            let time = match self.survey.first_time {
                Some(first) => entry.time.unwrap_or(first),
                None => LINE_PERIOD.saturating_mul(number as Time),
            };
            let is_in_a_frame = wires.play(entry, time, sink)?;
            let cause = match read {
                Ok(_) if is_in_a_frame => continue,
                Ok(_) => "the start of its frame is missing".into(),
                Err(_) => format!("it cannot be read as {} traffic", self.parser.bus()),
            };
            self.left_out += 1;
            if self.left_out <= MOST_QUOTED {
                sink.warn(Stop::at(
                    number,
                    format!("{} is left out: {cause}", quoted(&line)),
                ))?;
            } else if self.listed.len() < MOST_LISTED {
                self.listed.push(number.to_string());
            }
        }
    }
}

impl Body for Log {
    fn read(&mut self, selected: &[usize], sink: &mut Sink) -> Result<(), Stop> {
        self.survey
            .notes()
            .into_iter()
            .try_for_each(|note| sink.note(note))?;
        let outcome = self.play(selected, sink);
        if !self.listed.is_empty() {
            let (count, lines) = (self.left_out, self.listed.join(", "));
            let more = if count > MOST_QUOTED + MOST_LISTED {
                " and later ones"
            } else {
                ""
            };
            sink.warn(Stop::because(format!(
                "{count} lines are left out in all, also {lines}{more}"
            )))?;
        }
        outcome
    }
}
