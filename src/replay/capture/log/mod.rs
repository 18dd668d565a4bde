//! Decoded logs: what a protocol analyser exports, and plain lists of frames.
//!
//! `parser` turns each line into events, and `wires` turns those into ideal edges. The rest of a
//! replay can then treat a log as a capture without timing.

mod parser;
mod saleae;
mod survey;
mod text;
mod wires;

use std::iter;

use self::{parser::Parser, survey::Survey, wires::Wires};
use super::{
    Body, Header, LINE_PERIOD, Stop, Text, Time, Timebase,
    lines::Lines,
    selected_bits,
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
    let (samples, others): (Vec<_>, Vec<_>) = lines.iter().partition(|line| is_sample(line));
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

/// Whether a line has levels, perhaps after a time. `7C,00,01` and `0x7C,0,1` have bytes instead.
fn is_sample(line: &str) -> bool {
    let cells = line
        .split([',', ';', '\t'])
        .map(|cell| cell.trim_matches([' ', '"']));
    let cells = Vec::from_iter(cells);
    let is_level = |cell: &str| match cell.as_bytes() {
        [b'0', b'0'..=b'9', ..] => false,
        bytes => bytes == b"X" || decimal_level(bytes).is_some(),
    };
    let levels = cells.iter().filter(|cell| is_level(cell)).count();
    let is_byte = u8::from_str_radix(cells[0].trim_start_matches("0x"), 16).is_ok();
    let is_time = cells[0].parse::<u8>().is_ok() || !is_byte;
    is_time && cells.len() > 1 && levels >= (cells.len() - 1).min(2)
}

/// Keeps tabs, and undoes what copying from a web page does to spaces.
fn decode_line(line: &[u8]) -> String {
    let text = Vec::from_iter(line.split(|&byte| byte == b'\t').map(decode)).join("\t");
    if text.is_ascii() { text } else { fold(&text) }
}

/// `addresses` are those that the chip may have. A three-wire chip has none.
pub(super) fn open(text: Text, addresses: &[u8]) -> Result<(Header, Body), Stop> {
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
        let bus = parser.bus();
        let cause = format!("this log has no {bus} traffic, which the chip needs");
        let unread = head.iter().find(|(_, line)| parser.read(line).is_err());
        return Err(match unread {
            Some((number, line)) => Stop::at(*number, format!("{cause}; it has {}", quoted(line))),
            None => Stop::because(cause),
        });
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
    let rest = iter::from_fn(move || {
        let advanced = lines.advance();
        let next = |has_line: bool| has_line.then(|| (lines.number, decode_line(&lines.current)));
        advanced.map(next).transpose()
    });
    let lines = head.into_iter().map(Ok).chain(rest);
    let body: Body = Box::new(move |selected, sink| play(lines, parser, &survey, selected, sink));
    Ok((header, body))
}

fn play(
    mut lines: impl Iterator<Item = Result<(u64, String), Stop>>,
    mut parser: Parser,
    survey: &Survey,
    selected: &[usize],
    sink: &mut Sink,
) -> Result<(), Stop> {
    (survey.notes().into_iter()).try_for_each(|note| sink.note(note))?;
    let send = |wires: &mut Wires<'_>, sink: &mut Sink| {
        let mut samples = wires.samples.drain(..);
        samples.try_for_each(|(time, levels)| sink.push(time, selected_bits(levels, selected)))
    };
    let (mut wires, mut left_out, mut listed) = (Wires::new(survey), 0, Vec::new());
    let outcome = lines.try_for_each(|line| {
        let (number, line) = line?;
        let read = parser.read(&line);
        let (Ok(entry) | Err(entry)) = &read;
        let time = match survey.first_time {
            Some(first) => entry.time.unwrap_or(first),
            None => LINE_PERIOD.saturating_mul(number as Time),
        };
        let is_in_a_frame = wires.play(entry, time);
        send(&mut wires, sink)?;
        let cause = match read {
            Ok(_) if is_in_a_frame => return Ok(()),
            Ok(_) => "the start of its frame is missing".into(),
            Err(_) => format!("it cannot be read as {} traffic", parser.bus()),
        };
        left_out += 1;
        if left_out <= MOST_QUOTED {
            let warning = format!("{} is left out: {cause}", quoted(&line));
            sink.warn(Stop::at(number, warning))?;
        } else if listed.len() < MOST_LISTED {
            listed.push(number.to_string());
        }
        Ok::<_, Stop>(())
    });
    if !listed.is_empty() {
        let mut warning = format!(
            "{left_out} lines are left out in all, also {}",
            listed.join(", ")
        );
        warning.extend((left_out > MOST_QUOTED + MOST_LISTED).then_some(" and later ones"));
        sink.warn(Stop::because(warning))?;
    }
    outcome?;
    wires.stop();
    send(&mut wires, sink)
}
