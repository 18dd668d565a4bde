//! Reads the files that logic analysers export, as a stream of samples.

mod csv;
mod encoding;
mod sigrok;
mod stream;
mod text;
mod vcd;

use std::{
    fmt, format,
    fs::File,
    io::{self, BufRead, Cursor, Read, Seek},
    path::Path,
    prelude::rust_2024::*,
    sync::{
        Arc,
        atomic::{AtomicU64, Ordering},
    },
};

pub(super) use stream::Stream;

/// Nanoseconds on the capture's own time axis, which may start below zero.
pub(super) type Time = i64;

/// About 126 years. The difference between any two times fits a [`Time`].
const LATEST: Time = 4_000_000_000_000_000_000;

/// How many bytes at the start of a file decide its format.
const START_LENGTH: u64 = 4_096;

/// The sample period of a file that gives neither times nor a rate, in nanoseconds.
const ASSUMED_PERIOD: f64 = 1_000.0;

/// How many channels a [`Sample`] has room for.
pub(super) const MOST_CHANNELS: usize = 64;

/// The levels of the selected channels from one moment on. Bit n is the nth selected channel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Sample {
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
pub(super) enum Timebase {
    /// The sample period, in nanoseconds.
    Period(f64),
    /// The samples have times, in steps of at least this many nanoseconds.
    Timestamps(f64),
    /// There are neither times nor a sample rate. Each sample counts as a microsecond.
    Unknown,
}

#[derive(Clone, Debug)]
pub(super) struct Header {
    /// The names of the logic channels, in the file's order.
    pub(super) channels: Vec<String>,
    pub(super) timebase: Timebase,
}

/// Why reading stopped before the end.
#[derive(Debug)]
enum Stop {
    /// The samples are no longer needed.
    Cancelled,
    /// The file is bad. A text file has the line.
    Bad { line: Option<u64>, cause: String },
}

impl Stop {
    fn at(line: u64, cause: impl fmt::Display) -> Self {
        let (line, cause) = (Some(line), cause.to_string());
        Self::Bad { line, cause }
    }

    fn because(cause: impl fmt::Display) -> Self {
        let (line, cause) = (None, cause.to_string());
        Self::Bad { line, cause }
    }

    fn message(&self, path: &Path) -> String {
        let path = path.display();
        match self {
            Self::Bad {
                line: Some(line),
                cause,
            } => format!("{path}:{line}: {cause}"),
            Self::Bad { line: None, cause } => format!("{path}: {cause}"),
            Self::Cancelled => format!("{path}: reading was cancelled"),
        }
    }
}

impl From<io::Error> for Stop {
    fn from(cause: io::Error) -> Self {
        Self::because(format!("cannot read it: {cause}"))
    }
}

/// The part of a file that follows its header.
trait Body: Send {
    /// Gives `sink` the levels of the channels in `selected`, in the order of time.
    fn read(&mut self, selected: &[usize], sink: &mut stream::Sink) -> Result<(), Stop>;
}

type Input = Box<dyn Read + Send>;
type Text = Box<dyn BufRead + Send>;

/// A capture whose header has been read.
pub(super) struct Capture {
    pub(super) header: Header,
    body: Box<dyn Body>,
    /// The length of a regular file. A pipe has none, and cannot be read twice.
    size: Option<u64>,
    bytes_read: Arc<AtomicU64>,
}

impl Capture {
    /// The contents decide the format, not the file's name. `-` is standard input.
    pub(super) fn open(path: &Path) -> Result<Self, String> {
        Self::try_open(path).map_err(|stop| stop.message(path))
    }

    fn try_open(path: &Path) -> Result<Self, Stop> {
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
