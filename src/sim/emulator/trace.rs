//! Writes the levels of the lines as a value change dump (VCD).

use std::io::{self, BufWriter, Write};

use vcd::{IdCode, SimulationCommand, TimescaleUnit};

use super::line::Line;
use super::time::Nanos;

/// How many edges are buffered. That is enough for several start-ups of the largest chip.
const EDGES_PER_WRITE: usize = 8_192;

/// How long the last levels are shown, since a decoder needs samples after an edge to see it.
const TAIL: Nanos = 10_000;

struct Edge {
    at: Nanos,
    line: Line,
    high: bool,
}

struct Output {
    writer: vcd::Writer<BufWriter<Box<dyn Write + Send>>>,
    /// The code of each line in the header, once that is written.
    codes: Option<Vec<(Line, IdCode)>>,
    written_up_to: Nanos,
}

pub(super) struct Trace {
    lines: Vec<Line>,
    edges: Vec<Edge>,
    /// Some edges since power-up are no longer held.
    has_dropped_edges: bool,
    /// The recording, or why it failed.
    output: Option<io::Result<Output>>,
}

impl Trace {
    pub(super) fn new(lines: Vec<Line>) -> Self {
        Self {
            lines,
            edges: Vec::new(),
            has_dropped_edges: false,
            output: None,
        }
    }

    pub(super) fn include(&mut self, line: Line) {
        if !self.lines.contains(&line) {
            self.lines.push(line);
        }
    }

    pub(super) fn start(&mut self, sink: Box<dyn Write + Send>) {
        self.output = Some(if self.has_dropped_edges {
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
        if self.has_dropped_edges && !matches!(self.output, Some(Ok(_))) {
            return;
        }
        self.edges.push(Edge { at, line, high });
        if self.edges.len() == EDGES_PER_WRITE {
            self.write_edges();
        }
    }

    pub(super) fn finish(&mut self, now: Nanos) -> io::Result<()> {
        if self.output.is_some() {
            self.write_edges();
        }
        let Some(output) = self.output.take() else {
            return Ok(());
        };
        let mut writer = output?.writer;
        writer.timestamp(now.saturating_add(TAIL))?;
        writer.flush()
    }

    fn write_edges(&mut self) {
        if let Some(Ok(output)) = &mut self.output
            && let Err(error) = output.write(&self.lines, &self.edges)
        {
            self.output = Some(Err(error));
        }
        self.edges.clear();
        self.has_dropped_edges = true;
    }
}

impl Output {
    fn write(&mut self, lines: &[Line], edges: &[Edge]) -> io::Result<()> {
        let codes = match self.codes.take() {
            Some(codes) => codes,
            None => self.write_header(lines)?,
        };
        let codes = self.codes.insert(codes);
        for edge in edges {
            if edge.at != self.written_up_to {
                self.writer.timestamp(edge.at)?;
                self.written_up_to = edge.at;
            }
            match codes.iter().find(|(line, _)| *line == edge.line) {
                Some(&(_, code)) => self.writer.change_scalar(code, edge.high)?,
                None if lines.contains(&edge.line) => {
                    return Err(io::Error::other(
                        "the trace has no RD signal: take the RD pin before any traffic",
                    ));
                }
                // The line belongs to the other kind of bus. The chip has already reported that.
                None => {}
            }
        }
        Ok(())
    }

    fn write_header(&mut self, lines: &[Line]) -> io::Result<Vec<(Line, IdCode)>> {
        let writer = &mut self.writer;
        let mut codes = Vec::new();
        writer.timescale(1, TimescaleUnit::NS)?;
        writer.add_module("lcd")?;
        for &line in lines {
            let name = match line {
                Line::Cs(chip) if lines.contains(&Line::Cs(1)) => format!("CS{chip}"),
                _ => line.name().into(),
            };
            codes.push((line, writer.add_wire(1, &name)?));
        }
        writer.upscope()?;
        writer.enddefinitions()?;
        writer.timestamp(0)?;
        writer.begin(SimulationCommand::Dumpvars)?;
        // The first levels are listed in the order CS, WR, RD, DATA.
        codes.sort_by_key(|&(line, _)| line == Line::Data);
        for &(_, code) in &codes {
            writer.change_scalar(code, true)?;
        }
        writer.end()?;
        Ok(codes)
    }
}
