//! Streams the wire as a value change dump (VCD).

use std::io::{self, BufWriter, Write};
use std::{boxed::Box, vec::Vec};

use vcd::{IdCode, SimulationCommand, TimescaleUnit};

use super::line::Line;
use super::time::Nanos;

/// Edges held back before any is written: room for several start-ups of the largest chip.
const BATCH: usize = 8_192;

/// How long the last levels are shown, since a decoder needs samples after an edge to see it.
const TAIL: Nanos = 10_000;

struct Edge {
    at: Nanos,
    line: Line,
    high: bool,
}

struct Output {
    writer: vcd::Writer<BufWriter<Box<dyn Write>>>,
    /// The code of each line in the header, once that is written.
    codes: Option<[Option<IdCode>; Line::COUNT]>,
    written_up_to: Nanos,
}

pub(super) struct Trace {
    lines: Vec<Line>,
    edges: Vec<Edge>,
    /// Some edges since power-up are no longer held.
    spent: bool,
    /// The recording, or why it failed.
    output: Option<io::Result<Output>>,
}

impl Trace {
    pub(super) fn new(lines: &[Line]) -> Self {
        Self {
            lines: lines.into(),
            edges: Vec::new(),
            spent: false,
            output: None,
        }
    }

    pub(super) fn include(&mut self, line: Line) {
        if !self.lines.contains(&line) {
            self.lines.push(line);
        }
    }

    pub(super) fn start(&mut self, sink: Box<dyn Write>) {
        self.output = Some(if self.spent {
            Err(io::Error::other(
                "the start of the trace is gone: call record_vcd once, before any traffic",
            ))
        } else {
            Ok(Output {
                writer: vcd::Writer::new(BufWriter::new(sink)),
                codes: None,
                written_up_to: 0,
            })
        });
    }

    pub(super) fn edge(&mut self, at: Nanos, line: Line, high: bool) {
        if self.spent && !matches!(self.output, Some(Ok(_))) {
            return;
        }
        self.edges.push(Edge { at, line, high });
        if self.edges.len() == BATCH {
            self.drain();
        }
    }

    pub(super) fn finish(&mut self, now: Nanos) -> io::Result<()> {
        if self.output.is_some() {
            self.drain();
        }
        let Some(output) = self.output.take() else {
            return Ok(());
        };
        let mut writer = output?.writer;
        writer.timestamp(now.saturating_add(TAIL))?;
        writer.flush()
    }

    fn drain(&mut self) {
        if let Some(Ok(output)) = &mut self.output
            && let Err(error) = output.write(&self.lines, &self.edges)
        {
            self.output = Some(Err(error));
        }
        self.edges.clear();
        self.spent = true;
    }
}

impl Output {
    fn write(&mut self, lines: &[Line], edges: &[Edge]) -> io::Result<()> {
        let codes = match self.codes {
            Some(codes) => codes,
            None => self.write_header(lines)?,
        };
        self.codes = Some(codes);
        for edge in edges {
            if edge.at != self.written_up_to {
                self.writer.timestamp(edge.at)?;
                self.written_up_to = edge.at;
            }
            match codes[edge.line as usize] {
                Some(code) => self.writer.change_scalar(code, edge.high)?,
                None if lines.contains(&edge.line) => {
                    return Err(io::Error::other(
                        "the trace has no RD signal: take the RD pin before any traffic",
                    ));
                }
                // A line of the other bus, which the chip has reported already.
                None => {}
            }
        }
        Ok(())
    }

    fn write_header(&mut self, lines: &[Line]) -> io::Result<[Option<IdCode>; Line::COUNT]> {
        let writer = &mut self.writer;
        let mut codes = [None; Line::COUNT];
        writer.timescale(1, TimescaleUnit::NS)?;
        writer.add_module("lcd")?;
        for &line in lines {
            codes[line as usize] = Some(writer.add_wire(1, line.name())?);
        }
        writer.upscope()?;
        writer.enddefinitions()?;
        writer.timestamp(0)?;
        writer.begin(SimulationCommand::Dumpvars)?;
        for code in codes.into_iter().flatten() {
            writer.change_scalar(code, true)?;
        }
        writer.end()?;
        Ok(codes)
    }
}
