//! Reads a capture in a thread of its own, and hands its samples on in batches.

use std::{
    mem,
    path::{Path, PathBuf},
    prelude::rust_2024::*,
    sync::{
        Arc,
        atomic::{AtomicU64, Ordering},
        mpsc::{self, Receiver, RecvTimeoutError, SyncSender},
    },
    thread,
    time::Duration,
};

use super::{Capture, Sample, Stop, Time};
use crate::replay::console::Console;

const BATCH: usize = 4_096;
/// How many samples are kept in memory while the channels are being looked for: 2 MiB.
const WINDOW: usize = 32 * BATCH;
const PROGRESS_INTERVAL: Duration = Duration::from_millis(100);

/// Takes the samples from a reader, and drops those in which nothing changed.
pub(super) struct Sink {
    batch: Vec<Sample>,
    levels: Option<u64>,
    sender: SyncSender<Result<Vec<Sample>, String>>,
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

    fn flush(&mut self) -> Result<(), Stop> {
        let batch = mem::replace(&mut self.batch, Vec::with_capacity(BATCH));
        self.sender.send(Ok(batch)).map_err(|_| Stop::Cancelled)
    }
}

/// The samples of a capture. They can be looked through in windows, and then read from the start.
pub(in crate::replay) struct Stream {
    path: PathBuf,
    selected: Vec<usize>,
    batches: Receiver<Result<Vec<Sample>, String>>,
    size: Option<u64>,
    bytes_read: Arc<AtomicU64>,
    window: Vec<Sample>,
    /// The window no longer begins at the first sample.
    has_dropped_samples: bool,
    /// Why the samples ended early, once they have.
    pub(in crate::replay) error: Option<String>,
}

impl Stream {
    /// `selected` lists at most [`MOST_CHANNELS`](super::MOST_CHANNELS) of the header's channels.
    pub(in crate::replay) fn new(mut capture: Capture, path: &Path, selected: Vec<usize>) -> Self {
        let (sender, batches) = mpsc::sync_channel(4);
        let stream = Self {
            path: path.into(),
            selected: selected.clone(),
            batches,
            size: capture.size,
            bytes_read: capture.bytes_read.clone(),
            window: Vec::new(),
            has_dropped_samples: false,
            error: None,
        };
        let path = stream.path.clone();
        thread::spawn(move || {
            let mut sink = Sink {
                batch: Vec::new(),
                levels: None,
                sender,
            };
            let outcome = capture.body.read(&selected, &mut sink);
            // The samples before a bad line go first. Sending fails only if nobody needs them.
            if let (Ok(()), Err(stop)) = (sink.flush(), outcome) {
                let _ = sink.sender.send(Err(stop.message(&path)));
            }
        });
        stream
    }

    pub(in crate::replay) fn can_be_read_twice(&self) -> bool {
        self.size.is_some()
    }

    fn receive(&mut self, console: &mut Console) -> Option<Vec<Sample>> {
        loop {
            console.show_progress(self.bytes_read.load(Ordering::Relaxed), self.size);
            match self.batches.recv_timeout(PROGRESS_INTERVAL) {
                Ok(Ok(batch)) if batch.is_empty() => {}
                Ok(Ok(batch)) => return Some(batch),
                Ok(Err(message)) => self.error = Some(message),
                Err(RecvTimeoutError::Timeout) => {}
                Err(RecvTimeoutError::Disconnected) => return None,
            }
        }
    }

    /// The next stretch of samples. It overlaps the last one, so that no frame is only seen cut.
    pub(in crate::replay) fn next_window(&mut self, console: &mut Console) -> Option<&[Sample]> {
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
    pub(in crate::replay) fn rewind(self) -> Result<Self, String> {
        if self.has_dropped_samples && self.can_be_read_twice() {
            return Ok(Self::new(
                Capture::open(&self.path)?,
                &self.path,
                self.selected,
            ));
        }
        Ok(self)
    }

    pub(in crate::replay) fn next_batch(&mut self, console: &mut Console) -> Option<Vec<Sample>> {
        match self.window.is_empty() {
            true => self.receive(console),
            false => Some(mem::take(&mut self.window)),
        }
    }
}
