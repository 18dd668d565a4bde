//! The output of a replay: results, notes and progress, in the order in which they happen.

use std::{
    fmt, format,
    io::{self, IsTerminal, Write},
    prelude::rust_2024::*,
    time::{Duration, Instant},
};

use super::capture::Time;
use crate::cli::failure::{Failure, print};

const PROGRESS_INTERVAL: Duration = Duration::from_millis(200);

pub(super) struct Console {
    /// Results that have not been printed yet. They are printed in large pieces.
    results: String,
    /// Why standard output takes no more.
    failure: Option<Failure>,
    /// When the progress is next due, if standard error is a terminal.
    progress_due: Option<Instant>,
    /// The length of the progress that is on the screen.
    progress_width: usize,
}

impl Console {
    pub(super) fn new() -> Self {
        Self {
            results: String::new(),
            failure: None,
            progress_due: io::stderr()
                .is_terminal()
                .then(|| Instant::now() + PROGRESS_INTERVAL),
            progress_width: 0,
        }
    }

    /// Adds a line to standard output.
    pub(super) fn result(&mut self, line: &str) {
        self.results.extend([line, "\n"]);
        if self.results.len() > 1 << 14 {
            self.flush();
        }
    }

    /// Adds a line to standard error.
    pub(super) fn note(&mut self, line: impl fmt::Display) {
        self.flush();
        self.write_error_stream(&format!("{line}\n"));
    }

    pub(super) fn warn(&mut self, message: impl fmt::Display) {
        self.note(format_args!("warning: {message}"));
    }

    pub(super) fn flush(&mut self) {
        if !self.results.is_empty() && self.failure.is_none() {
            self.clear_progress();
            self.failure = print(&self.results).err();
        }
        self.results.clear();
    }

    pub(super) fn has_failed(&self) -> bool {
        self.failure.is_some()
    }

    /// Prints what is left, and returns the first failure to print.
    pub(super) fn finish(mut self) -> Result<(), Failure> {
        self.flush();
        self.clear_progress();
        self.failure.map_or(Ok(()), Err)
    }

    pub(super) fn show_progress(&mut self, bytes_read: u64, size: Option<u64>) {
        if self.progress_due.is_none_or(|due| Instant::now() < due) {
            return;
        }
        let megabytes = bytes_read / 1_000_000;
        let text = match size {
            Some(size) => format!(
                "reading: {megabytes} MB, {}%",
                bytes_read.min(size) * 100 / size.max(1)
            ),
            None => format!("reading: {megabytes} MB"),
        };
        self.write_error_stream(&text);
        self.progress_width = text.len();
        self.progress_due = Some(Instant::now() + PROGRESS_INTERVAL);
    }

    pub(super) fn clear_progress(&mut self) {
        self.write_error_stream("");
    }

    /// Writes `text` in place of the progress. If nobody reads it, the replay still goes on.
    fn write_error_stream(&mut self, text: &str) {
        let _ = match core::mem::take(&mut self.progress_width) {
            0 => io::stderr().write_all(text.as_bytes()),
            width => io::stderr().write_all(format!("\r{:width$}\r{text}", "").as_bytes()),
        };
    }
}

/// A time in seconds, to the microsecond.
pub(super) fn seconds(time: Time) -> String {
    let micros = (time.unsigned_abs() + 500) / 1_000;
    let sign = if time < 0 && micros > 0 { "-" } else { "" };
    format!("{sign}{}.{:06} s", micros / 1_000_000, micros % 1_000_000)
}
