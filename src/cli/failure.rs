//! What ends the tool early, and its two streams.

use std::{
    fmt, format,
    io::{self, Write},
    string::{String, ToString},
};

use crate::file::Problem;

#[derive(Debug)]
pub(super) enum Failure {
    /// Whoever read the output has seen enough.
    ClosedPipe,
    Message(String),
}

impl From<String> for Failure {
    fn from(message: String) -> Self {
        Self::Message(message)
    }
}

impl From<Problem> for Failure {
    fn from(problem: Problem) -> Self {
        Self::Message(problem.to_string())
    }
}

/// `print!` would panic on a closed pipe.
pub(super) fn print(text: &str) -> Result<(), Failure> {
    let mut out = io::stdout().lock();
    out.write_all(text.as_bytes())
        .and_then(|()| out.flush())
        .map_err(|cause| match cause.kind() {
            io::ErrorKind::BrokenPipe => Failure::ClosedPipe,
            _ => Failure::Message(format!("cannot write the output: {cause}")),
        })
}

pub(super) fn warn(message: impl fmt::Display) {
    // A warning that nobody reads is no reason to stop.
    let _ = writeln!(io::stderr(), "warning: {message}");
}
