//! Reads a script a line at a time, as it arrives.

use std::{
    fs::File,
    io::{self, BufRead, BufReader, Read},
    path::Path,
};

use super::style::NumberStyle;

const LONGEST_LINE: u64 = 1 << 16;

/// Settings that are flushed together.
#[derive(Debug, Clone)]
pub(super) struct Frame {
    pub(super) words: Vec<String>,
    pub(super) style: NumberStyle,
    /// What a message about it starts with.
    pub(super) origin: String,
}

pub(super) struct Script {
    name: String,
    reader: BufReader<Box<dyn Read + Send>>,
    line: u64,
    style: NumberStyle,
}

impl Script {
    pub(super) fn open(path: &Path, style: NumberStyle) -> Result<Self, String> {
        let (name, input): (_, Box<dyn Read + Send>) = if path == Path::new("-") {
            ("standard input".into(), Box::new(io::stdin()))
        } else {
            let name = path.display().to_string();
            let unreadable = |cause| format!("{name}: cannot read it: {cause}; check the path");
            let file = File::open(path).map_err(unreadable)?;
            (name, Box::new(file))
        };
        Ok(Self {
            name,
            reader: BufReader::new(input),
            line: 0,
            style,
        })
    }

    fn read_words(&mut self) -> Result<Option<Vec<String>>, String> {
        let mut bytes = Vec::new();
        let mut line = self.reader.by_ref().take(LONGEST_LINE + 1);
        let read = line.read_until(b'\n', &mut bytes);
        let length = read.map_err(|cause| format!("cannot read it: {cause}"))?;
        if length == 0 {
            return Ok(None);
        } else if length as u64 > LONGEST_LINE {
            let cause = "the line is over the limit of 64 KiB; put each frame on a line of its own";
            return Err(cause.into());
        }
        let text = core::str::from_utf8(&bytes)
            .ok()
            .filter(|text| !text.contains('\0'));
        let text = text.ok_or("the script is not UTF-8 text; save it as that")?;
        let text = text
            .trim_start_matches('\u{FEFF}')
            .trim_end_matches(['\r', '\n']);
        if text.contains('\r') {
            return Err(
                "lines end in a bare carriage return; save the script with LF or CRLF".into(),
            );
        }
        Ok(Some(shlex::split(text).ok_or(
            "a quote is not closed, or the line ends in `\\`; quote as in a shell",
        )?))
    }
}

impl Iterator for Script {
    type Item = Result<Frame, String>;

    fn next(&mut self) -> Option<Self::Item> {
        self.line += 1;
        let origin = format!("{}:{}: ", self.name, self.line);
        let words = self.read_words().transpose()?;
        Some(match words.and_then(|words| self.style.with_line(words)) {
            Ok((style, words)) => Ok(Frame {
                words,
                style,
                origin,
            }),
            Err(cause) => Err(format!("{origin}{cause}")),
        })
    }
}
