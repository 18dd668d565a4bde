//! Reads the files that logic analysers export, as a stream of samples.

mod csv;
mod encoding;
mod lines;
mod log;
mod sigrok;
mod stream;
mod text;
mod time;
mod vcd;

use std::{
    fmt,
    fs::File,
    io::{self, BufRead, Cursor, Read, Seek},
    path::{Path, PathBuf},
    sync::{
        Arc,
        atomic::{AtomicU64, Ordering},
    },
};

pub(super) use stream::Stream;

/// Nanoseconds on the capture's own time axis, which may start below zero.
pub(crate) type Time = i64;

/// About 126 years. The difference between any two times fits a [`Time`].
const LATEST: Time = 4_000_000_000_000_000_000;

/// How many bytes at the start of a file decide its format.
const START_LENGTH: u64 = 4_096;

/// The sample period of a file that gives neither times nor a rate, in nanoseconds.
const ASSUMED_PERIOD: f64 = 1_000.0;

/// How long each line of a log without times is taken to last. The window plays it at this rate.
const LINE_PERIOD: Time = 250_000_000;

/// How many channels a [`Sample`] has room for.
pub(super) const MOST_CHANNELS: usize = 64;

/// The levels of the selected channels from one moment on. Bit n is the nth selected channel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Sample {
    pub(super) time: Time,
    pub(super) levels: u64,
}

impl Sample {
    pub(super) fn is_high(self, channel: usize) -> bool {
        self.levels >> channel & 1 == 1
    }
}

/// What a capture's header says about its times.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Timebase {
    /// The sample period, in nanoseconds.
    Period(f64),
    /// The samples have times, in steps of at least this many nanoseconds.
    Timestamps(f64),
    /// There are neither times nor a sample rate. Each sample counts as a microsecond.
    Unknown,
    /// A decoded log, which has times for its words but not for their edges.
    Decoded,
    /// A decoded log without times.
    Lines,
}

impl Timebase {
    pub(super) fn is_decoded(self) -> bool {
        matches!(self, Self::Decoded | Self::Lines)
    }

    pub(super) fn moment(self, time: Time) -> Moment {
        let is_line = self == Self::Lines;
        Moment { time, is_line }
    }
}

/// A time as the user sees it: in seconds to the microsecond, or as a line of a log.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Moment {
    pub(crate) time: Time,
    is_line: bool,
}

impl fmt::Display for Moment {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let micros = (self.time.unsigned_abs() + 500) / 1_000;
        let sign = if self.time < 0 && micros > 0 { "-" } else { "" };
        let (seconds, micros) = (micros / 1_000_000, micros % 1_000_000);
        match self.is_line {
            true => write!(f, "line {}", self.time / LINE_PERIOD),
            false => write!(f, "{sign}{seconds}.{micros:06} s"),
        }
    }
}

#[derive(Clone, Debug)]
pub(super) struct Header {
    /// The names of the logic channels, in the file's order.
    pub(super) channels: Vec<String>,
    pub(super) timebase: Timebase,
}

/// Why reading stopped before the end, or why a line was left out.
#[derive(Debug)]
struct Stop {
    line: Option<u64>,
    cause: String,
}

impl Stop {
    fn at(line: u64, cause: impl fmt::Display) -> Self {
        let (line, cause) = (Some(line), cause.to_string());
        Self { line, cause }
    }

    fn because(cause: impl fmt::Display) -> Self {
        let (line, cause) = (None, cause.to_string());
        Self { line, cause }
    }

    fn message(&self, path: &Path) -> String {
        let line = self.line.map(|line| format!(":{line}")).unwrap_or_default();
        format!("{}{line}: {}", path.display(), self.cause)
    }
}

impl From<io::Error> for Stop {
    fn from(cause: io::Error) -> Self {
        Self::because(format!("cannot read it: {cause}"))
    }
}

/// Reads the part of a file that follows its header. It gives the sink the levels of the selected
/// channels, in the order of time.
type Body = Box<dyn FnOnce(&[usize], &mut stream::Sink) -> Result<(), Stop> + Send>;

type Input = Box<dyn Read + Send>;
type Text = Box<dyn BufRead + Send>;

/// Where a capture comes from.
#[derive(Clone)]
pub(super) struct Source {
    /// `-` is standard input.
    pub(super) path: PathBuf,
    /// The I2C addresses that the chip may have, which tell how to read a decoded log.
    pub(super) addresses: Vec<u8>,
}

/// A capture whose header has been read.
pub(crate) struct Capture {
    pub(super) header: Header,
    source: Source,
    body: Body,
    /// The length of a regular file. A pipe has none, and cannot be read twice.
    size: Option<u64>,
    bytes_read: Arc<AtomicU64>,
}

impl Capture {
    /// The contents decide the format, not the file's name.
    pub(super) fn open(source: &Source) -> Result<Self, String> {
        Self::try_open(source).map_err(|stop| stop.message(&source.path))
    }

    fn try_open(source: &Source) -> Result<Self, Stop> {
        let path = &source.path;
        let bytes_read = Arc::new(AtomicU64::new(0));
        let count = bytes_read.clone();
        let (input, size): (Input, _) = if path == Path::new("-") {
            (Box::new(io::stdin()), None)
        } else {
            let file = File::open(path)?;
            let metadata = file.metadata()?;
            (Box::new(file), metadata.is_file().then_some(metadata.len()))
        };
        let mut input = Counted { input, count };
        let mut start = Vec::new();
        input.by_ref().take(START_LENGTH).read_to_end(&mut start)?;

        let (header, body) = if start.starts_with(b"PK\x03\x04") {
            let count = bytes_read.clone();
            let file = size.map(|_| File::open(path)).transpose()?;
            let file = file.map(|input| Counted { input, count });
            sigrok::open(file, Box::new(Cursor::new(start).chain(input)))?
        } else {
            let (start, text) = encoding::open(start, Box::new(input))?;
            match is_vcd(&start) {
                true => vcd::open(text)?,
                false if log::is_log(&start) => log::open(text, &source.addresses)?,
                false => csv::open(text)?,
            }
        };
        if header.channels.is_empty() {
            return Err(Stop::because(
                "it has no logic channels; export the digital data, which has only 0 and 1",
            ));
        }
        Ok(Self {
            header,
            source: source.clone(),
            body,
            size,
            bytes_read,
        })
    }
}

fn is_vcd(start: &[u8]) -> bool {
    // sigrok-cli can print a line of its own before the file that it converts.
    let mut lines = start.split(|&byte| byte == b'\n').map(<[u8]>::trim_ascii);
    let first = lines.find(|line| !line.is_empty() && !line.starts_with(b"META "));
    first.is_some_and(|line| line.starts_with(b"$"))
}

/// The time of `count` steps of `step` nanoseconds, unless it is out of range.
fn time_of(count: f64, step: f64) -> Option<Time> {
    let time = (count * step).round();
    (time.abs() <= LATEST as f64).then_some(time as Time)
}

/// Gathers some bits of `levels` in the order of a [`Sample`].
fn selected_bits(levels: u64, selected: &[usize]) -> u64 {
    (selected.iter().rev()).fold(0, |gathered, bit| gathered << 1 | levels >> bit & 1)
}

/// Counts the bytes that were read, to show progress.
struct Counted<R> {
    input: R,
    count: Arc<AtomicU64>,
}

impl<R: Read> Read for Counted<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = self.input.read(buffer)?;
        self.count.fetch_add(length as u64, Ordering::Relaxed);
        Ok(length)
    }
}

impl<R: Seek> Seek for Counted<R> {
    fn seek(&mut self, position: io::SeekFrom) -> io::Result<u64> {
        self.input.seek(position)
    }
}
