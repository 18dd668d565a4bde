//! The errors that stop the tool, and writing to standard output and standard error.

use std::{
    fmt,
    io::{self, Write},
};

use crate::file::Problem;

#[derive(Debug)]
pub(super) enum Failure {
    /// The program that reads the output, such as `head`, has closed the pipe.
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

/// Writes to standard output. Unlike `print!`, it does not panic if the pipe is closed.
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
    // The tool continues even if standard error is closed.
    let _ = writeln!(io::stderr(), "warning: {message}");
}
