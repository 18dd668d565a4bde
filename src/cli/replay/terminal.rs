//! The output of a replay: results, notes and progress, in the order in which they happen.

use std::{
    io::{self, IsTerminal, Write},
    time::{Duration, Instant},
};

use crate::{
    cli::failure::{Failure, print},
    replay::Console,
};

const PROGRESS_INTERVAL: Duration = Duration::from_millis(200);

pub(super) struct Terminal {
    /// Results that have not been printed yet. They are printed in large pieces.
    results: String,
    /// Why standard output takes no more.
    failure: Option<Failure>,
    /// The replay must go on even then, for a picture or a window.
    needs_the_end: bool,
    /// When the progress is next due, if standard error is a terminal.
    progress_due: Option<Instant>,
    /// The length of the progress that is on the screen.
    progress_width: usize,
}

impl Terminal {
    pub(super) fn new(needs_the_end: bool) -> Self {
        Self {
            results: String::new(),
            failure: None,
            needs_the_end,
            progress_due: io::stderr()
                .is_terminal()
                .then(|| Instant::now() + PROGRESS_INTERVAL),
            progress_width: 0,
        }
    }

    /// Prints what is left, and returns the first failure to print.
    pub(super) fn finish(mut self) -> Result<(), Failure> {
        self.flush();
        self.write_error_stream("");
        self.failure.map_or(Ok(()), Err)
    }

    /// Writes `text` in place of the progress. If nobody reads it, the replay still goes on.
    fn write_error_stream(&mut self, text: &str) {
        let _ = match core::mem::take(&mut self.progress_width) {
            0 => io::stderr().write_all(text.as_bytes()),
            width => io::stderr().write_all(format!("\r{:width$}\r{text}", "").as_bytes()),
        };
    }
}

impl Console for Terminal {
    fn result(&mut self, line: &str) {
        self.results.extend([line, "\n"]);
        if self.results.len() > 1 << 14 {
            self.flush();
        }
    }

    fn note(&mut self, line: &str) {
        self.flush();
        self.write_error_stream(&format!("{line}\n"));
    }

    fn flush(&mut self) -> bool {
        if !self.results.is_empty() && self.failure.is_none() {
            self.write_error_stream("");
            self.failure = print(&self.results).err();
        }
        self.results.clear();
        self.failure.is_none() || self.needs_the_end
    }

    fn show_progress(&mut self, bytes_read: u64, size: Option<u64>) {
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
}
