//! Reads a capture in a thread of its own, and hands its samples on in batches.

use std::{
    mem,
    path::PathBuf,
    sync::{
        Arc,
        atomic::{AtomicU64, Ordering},
        mpsc::{self, Receiver, RecvTimeoutError, SyncSender},
    },
    thread,
    time::Duration,
};

use super::{Capture, Sample, Source, Stop, Time, Timebase};
use crate::replay::Console;

const BATCH: usize = 4_096;
/// How many samples are kept in memory while the channels are being looked for: 2 MiB.
const WINDOW: usize = 32 * BATCH;
const PROGRESS_INTERVAL: Duration = Duration::from_millis(100);

enum Message {
    Samples(Vec<Sample>),
    Note(String),
    Error(String),
}

/// Takes the samples from a reader, and drops those in which nothing changed.
pub(super) struct Sink {
    batch: Vec<Sample>,
    levels: Option<u64>,
    path: PathBuf,
    sender: SyncSender<Message>,
}

impl Sink {
    pub(super) fn push(&mut self, time: Time, levels: u64) -> Result<(), Stop> {
        if self.levels.replace(levels) != Some(levels) {
            self.batch.push(Sample { time, levels });
            if self.batch.len() == BATCH {
                return self.flush();
            }
        }
        Ok(())
    }

    pub(super) fn note(&self, note: String) -> Result<(), Stop> {
        self.send(Message::Note(note))
    }

    pub(super) fn warn(&self, about: Stop) -> Result<(), Stop> {
        self.note(format!("warning: {}", about.message(&self.path)))
    }

    fn flush(&mut self) -> Result<(), Stop> {
        let batch = mem::replace(&mut self.batch, Vec::with_capacity(BATCH));
        self.send(Message::Samples(batch))
    }

    fn send(&self, message: Message) -> Result<(), Stop> {
        (self.sender.send(message)).map_err(|_| Stop::because("nobody needs the samples"))
    }
}

/// The samples of a capture. They can be looked through in windows, and then read from the start.
pub(crate) struct Stream {
    source: Source,
    selected: Vec<usize>,
    pub(crate) timebase: Timebase,
    batches: Receiver<Message>,
    size: Option<u64>,
    bytes_read: Arc<AtomicU64>,
    window: Vec<Sample>,
    /// The window no longer begins at the first sample.
    has_dropped_samples: bool,
    /// What the reader has to say. It waits, since the capture may be read again.
    notes: Vec<String>,
    /// Why the samples ended early, once they have.
    pub(crate) error: Option<String>,
}

impl Stream {
    /// `selected` lists at most [`MOST_CHANNELS`](super::MOST_CHANNELS) of the header's channels.
    pub(crate) fn new(capture: Capture, selected: Vec<usize>) -> Self {
        let (sender, batches) = mpsc::sync_channel(4);
        let stream = Self {
            source: capture.source.clone(),
            selected: selected.clone(),
            timebase: capture.header.timebase,
            batches,
            size: capture.size,
            bytes_read: capture.bytes_read.clone(),
            window: Vec::new(),
            has_dropped_samples: false,
            notes: Vec::new(),
            error: None,
        };
        thread::spawn(move || {
            let mut sink = Sink {
                batch: Vec::new(),
                levels: None,
                path: capture.source.path,
                sender,
            };
            let outcome = (capture.body)(&selected, &mut sink);
            // The samples before a bad line go first. Sending fails only if nobody needs them.
            if let (Ok(()), Err(stop)) = (sink.flush(), outcome) {
                let _ = sink.send(Message::Error(stop.message(&sink.path)));
            }
        });
        stream
    }

    pub(crate) fn can_be_read_twice(&self) -> bool {
        self.size.is_some()
    }

    fn receive(&mut self, console: &mut dyn Console) -> Option<Vec<Sample>> {
        loop {
            console.show_progress(self.bytes_read.load(Ordering::Relaxed), self.size);
            match self.batches.recv_timeout(PROGRESS_INTERVAL) {
                Ok(Message::Samples(batch)) if batch.is_empty() => {}
                Ok(Message::Samples(batch)) => return Some(batch),
                Ok(Message::Note(note)) => self.notes.push(note),
                Ok(Message::Error(message)) => self.error = Some(message),
                Err(RecvTimeoutError::Timeout) => {}
                Err(RecvTimeoutError::Disconnected) => return None,
            }
        }
    }

    /// The next stretch of samples. It overlaps the last one, so that no frame is only seen cut.
    pub(crate) fn next_window(&mut self, console: &mut dyn Console) -> Option<&[Sample]> {
        let first = self.receive(console)?;
        if !self.window.is_empty() {
            self.window.drain(..self.window.len() * 3 / 4);
            self.has_dropped_samples = true;
        }
        self.window.extend(first);
        while self.window.len() + BATCH <= WINDOW
            && let Some(batch) = self.receive(console)
        {
            self.window.extend(batch);
        }
        Some(&self.window)
    }

    /// Goes back to the first sample, or in a pipe to the start of the last window.
    pub(crate) fn rewind(self) -> Result<Self, String> {
        if self.has_dropped_samples && self.can_be_read_twice() {
            return Ok(Self::new(Capture::open(&self.source)?, self.selected));
        }
        Ok(self)
    }

    pub(crate) fn next_batch(&mut self, console: &mut dyn Console) -> Option<Vec<Sample>> {
        let batch = match self.window.is_empty() {
            true => self.receive(console),
            false => Some(mem::take(&mut self.window)),
        };
        self.show_notes(console);
        batch
    }

    /// The error for a replay that cannot go on. If the reader failed, that is the real cause.
    pub(crate) fn into_error(mut self, cause: &str, console: &mut dyn Console) -> String {
        self.show_notes(console);
        (self.error).unwrap_or_else(|| Stop::because(cause).message(&self.source.path))
    }

    fn show_notes(&mut self, console: &mut dyn Console) {
        self.notes.drain(..).for_each(|note| console.note(&note));
    }
}
