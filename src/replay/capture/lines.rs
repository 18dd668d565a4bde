//! Reads a text file line by line.

use std::io::{BufRead, Read};

use super::{Stop, Text, text::decode};
use crate::file::text::Cells;

const LONGEST_LINE: u64 = 1 << 16;

/// The lines of a file that are not blank.
pub(super) struct Lines {
    text: Text,
    pub(super) current: Vec<u8>,
    pub(super) number: u64,
}

impl Lines {
    pub(super) fn new(text: Text) -> Self {
        Self {
            text,
            current: Vec::new(),
            number: 0,
        }
    }

    /// Moves to the next line, and returns whether there is one.
    pub(super) fn advance(&mut self) -> Result<bool, Stop> {
        loop {
            self.current.clear();
            let mut text = self.text.by_ref().take(LONGEST_LINE);
            let length = text.read_until(b'\n', &mut self.current)?;
            if length == 0 {
                return Ok(false);
            }
            self.number += 1;
            if length as u64 == LONGEST_LINE {
                return Err(self.error("the line is longer than 64 KiB, so this is not a capture"));
            }
            // A spreadsheet saves an empty row as its separators.
            if !(self.current.iter()).all(|byte| b",;\t \r\n".contains(byte)) {
                return Ok(true);
            }
        }
    }

    /// The next lines, if they are in the buffer already.
    pub(super) fn peek<const N: usize>(&mut self) -> Option<[Vec<u8>; N]> {
        let lines = self
            .text
            .fill_buf()
            .ok()?
            .split_inclusive(|&byte| byte == b'\n');
        Vec::from_iter(lines.take(N).map(Vec::from)).try_into().ok()
    }

    pub(super) fn is_comment(&self) -> bool {
        let line = self.current.strip_prefix(b"\"").unwrap_or(&self.current);
        // A cell with a spreadsheet's error, such as `#VALUE!`, is not a comment.
        let is_error = matches!(line, [b'#', b'A'..=b'Z', b'A'..=b'Z' | b'/', ..]);
        !is_error
            && [&b";"[..], b"#", b"META ", b"sep="]
                .iter()
                .any(|start| line.starts_with(start))
    }

    pub(super) fn cells(&self, separator: u8) -> Cells<'_> {
        Cells::new(&self.current, separator)
    }

    /// The cells, without the empty ones at the end of the line.
    pub(super) fn texts(&self, separator: u8) -> Vec<String> {
        let mut texts: Vec<String> = self.cells(separator).map(|cell| decode(&cell)).collect();
        while texts.pop_if(|last| last.is_empty()).is_some() {}
        texts
    }

    pub(super) fn error(&self, cause: impl core::fmt::Display) -> Stop {
        Stop::at(self.number, cause)
    }

    /// The error for a bad row. If no line break follows the row, the likely cause is a cut.
    pub(super) fn row_error(&self, cause: String) -> Stop {
        match self.current.ends_with(b"\n") {
            true => self.error(cause),
            false => self.error(format!("the file is cut off: {cause}")),
        }
    }
}
