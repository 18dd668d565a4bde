//! sigrok's session files (`.sr`): a zip archive of metadata and chunks of samples.

use std::{
    fmt,
    fs::File,
    io::{BufRead, BufReader, Read},
};

use zip::{ZipArchive, read::read_zipfile_from_stream};

use super::{
    Body, Counted, Header, Input, Stop, Timebase,
    stream::Sink,
    text::{decode, hertz},
    time_of,
};

const LONGEST_METADATA: u64 = 1 << 20;
/// The most bytes for one sample, which is enough for 256 channels.
const LARGEST_UNIT: usize = 32;

/// `file` is the archive, if it is a regular file. `stream` is the same archive from its start.
pub(super) fn open(file: Option<Counted<File>>, mut stream: Input) -> Result<(Header, Body), Stop> {
    let is_cut_off = match file.map(ZipArchive::new) {
        Some(Ok(mut archive)) => {
            let entry = archive.by_name("metadata");
            let (header, samples) = read_metadata(entry.map_err(|_| not_a_session("`metadata`"))?)?;
            let body: Body =
                Box::new(|selected, sink| samples.only(selected).read_indexed(archive, sink));
            return Ok((header, body));
        }
        Some(Err(_)) => true,
        None => false,
    };
    let (header, samples) = loop {
        let entry = read_zipfile_from_stream(&mut stream)
            .map_err(damaged)?
            .ok_or_else(|| not_a_session("`metadata`"))?;
        if entry.name_raw() == b"metadata" {
            break read_metadata(entry)?;
        } else if entry.name_raw().starts_with(b"logic-") {
            return Err(Stop::because(match is_cut_off {
                true => DAMAGED,
                false => "this session cannot be read from a pipe; give the file's name",
            }));
        }
    };
    let body: Body = Box::new(move |selected, sink| {
        samples
            .only(selected)
            .read_in_order(stream, is_cut_off, sink)
    });
    Ok((header, body))
}

const DAMAGED: &str = "this zip archive is damaged or cut off";
const ONLY_ANALOGUE: &str = "this sigrok session has only analogue channels; record logic \
    channels, or convert these to logic levels in PulseView and export them";

fn not_a_session(lack: &str) -> Stop {
    Stop::because(format!(
        "this zip archive is not a sigrok session: it has no {lack}; export the capture as VCD or CSV"
    ))
}

fn damaged(cause: impl fmt::Display) -> Stop {
    Stop::because(format!("{DAMAGED} ({cause})"))
}

fn read_metadata(entry: impl Read) -> Result<(Header, Samples), Stop> {
    let mut metadata = Vec::new();
    (entry.take(LONGEST_METADATA).read_to_end(&mut metadata)).map_err(damaged)?;
    let lines: Vec<String> = metadata.split(|&byte| byte == b'\n').map(decode).collect();
    let entries = || {
        let pairs = lines.iter().filter_map(|line| line.split_once('='));
        pairs.map(|(key, value)| (key.trim(), value.trim()))
    };
    let value = |wanted: &str| entries().find_map(|(key, value)| (key == wanted).then_some(value));

    if value("unitsize").is_none() && entries().any(|(key, _)| key.starts_with("analog")) {
        return Err(Stop::because(ONLY_ANALOGUE));
    }
    let unit_size = (value("unitsize").and_then(|size| size.parse().ok()))
        .filter(|size| (1..=LARGEST_UNIT).contains(size))
        .ok_or_else(|| not_a_session(&format!("`unitsize` from 1 to {LARGEST_UNIT}")))?;
    let mut probes: Vec<(usize, String)> = entries()
        .filter_map(|(key, name)| {
            let number: usize = key.strip_prefix("probe")?.parse().ok()?;
            let bit = number.checked_sub(1)?;
            (bit < 8 * unit_size).then(|| (bit, name.replace("\\s", " ")))
        })
        .collect();
    probes.sort();
    let (probes, channels) = probes.into_iter().unzip();
    let period = value("samplerate").and_then(hertz).map(|hertz| 1e9 / hertz);
    let timebase = period.map_or(Timebase::Unknown, Timebase::Period);
    let samples = Samples {
        stem: value("capturefile").unwrap_or("logic-1").into(),
        unit_size,
        probes,
        period: period.unwrap_or(super::ASSUMED_PERIOD),
        has_changed: true,
        ..Samples::default()
    };
    Ok((Header { channels, timebase }, samples))
}

/// Cuts the chunks into samples. A sample may begin in one chunk and end in the next.
#[derive(Default)]
struct Samples {
    /// The name of the only chunk in an old session. Newer ones add `-1`, `-2` and so on.
    stem: String,
    unit_size: usize,
    /// For each channel, its bit in a sample.
    probes: Vec<usize>,
    /// In nanoseconds.
    period: f64,
    unit: [u8; LARGEST_UNIT],
    filled: usize,
    has_changed: bool,
    count: u64,
    chunks: u64,
}

impl Samples {
    /// Keeps only some channels of the header.
    fn only(self, selected: &[usize]) -> Self {
        let probes = selected.iter().map(|&at| self.probes[at]).collect();
        Self { probes, ..self }
    }

    fn chunk_number(&self, name: &str) -> Option<u64> {
        match name.strip_prefix(&self.stem)? {
            "" => Some(1),
            rest => rest.strip_prefix('-')?.parse().ok(),
        }
    }

    /// Finds the chunks through the archive's directory, in whatever order they are stored.
    fn read_indexed(
        mut self,
        mut zip: ZipArchive<Counted<File>>,
        sink: &mut Sink,
    ) -> Result<(), Stop> {
        let number = |index| Some((self.chunk_number(&zip.name_for_index(index)?.ok()?)?, index));
        let mut chunks: Vec<_> = (0..zip.len()).filter_map(number).collect();
        chunks.sort_unstable();
        for (number, index) in chunks {
            let chunk = zip.by_index(index).map_err(|cause| self.error(cause))?;
            self.read(number, chunk, sink)?;
        }
        self.finish()
    }

    /// Reads an archive from its start, because it is in a pipe or has lost its directory.
    fn read_in_order(
        mut self,
        mut zip: Input,
        is_cut_off: bool,
        sink: &mut Sink,
    ) -> Result<(), Stop> {
        while let Some(entry) =
            read_zipfile_from_stream(&mut zip).map_err(|cause| self.error(cause))?
        {
            if let Some(number) = self.chunk_number(&decode(entry.name_raw())) {
                self.read(number, entry, sink)?;
            }
        }
        match is_cut_off {
            true => Err(self.error("its directory cannot be read")),
            false => self.finish(),
        }
    }

    fn error(&self, cause: impl fmt::Display) -> Stop {
        Stop::because(format!("{DAMAGED} after sample {} ({cause})", self.count))
    }

    fn read(&mut self, number: u64, chunk: impl Read, sink: &mut Sink) -> Result<(), Stop> {
        self.chunks += 1;
        if number != self.chunks {
            return Err(self.error(format_args!("chunk {} is missing", self.chunks)));
        }
        let mut chunk = BufReader::with_capacity(1 << 16, chunk);
        loop {
            let bytes = chunk.fill_buf().map_err(|cause| self.error(cause))?;
            bytes.iter().try_for_each(|&byte| self.push(byte, sink))?;
            match bytes.len() {
                0 => return Ok(()),
                length => chunk.consume(length),
            }
        }
    }

    fn push(&mut self, byte: u8, sink: &mut Sink) -> Result<(), Stop> {
        self.has_changed |= core::mem::replace(&mut self.unit[self.filled], byte) != byte;
        self.filled += 1;
        if self.filled < self.unit_size {
            return Ok(());
        }
        if self.has_changed {
            let level = |&bit: &usize| u64::from(self.unit[bit / 8] >> (bit % 8) & 1);
            let levels = (self.probes.iter().rev()).fold(0, |levels, bit| levels << 1 | level(bit));
            let time = time_of(self.count as f64, self.period);
            let time = time.ok_or_else(|| self.error("the time is out of range"))?;
            sink.push(time, levels)?;
        }
        (self.filled, self.has_changed, self.count) = (0, false, self.count + 1);
        Ok(())
    }

    fn finish(&self) -> Result<(), Stop> {
        match (self.chunks, self.filled) {
            (0, _) => Err(not_a_session("logic samples")),
            (_, 0) => Ok(()),
            _ => Err(self.error("the next sample is incomplete")),
        }
    }
}
