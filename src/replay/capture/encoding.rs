//! Undoes the ways in which editors and shells save text: byte-order marks, UTF-16, and lines that
//! end in a carriage return.

use std::io::{self, BufRead, BufReader, Cursor, Read};

use encoding_rs::{Decoder, UTF_8};

use super::{Input, START_LENGTH, Stop, Text};
use crate::file::text::unicode_form;

const BUFFER: usize = 1 << 16;

/// Takes the first bytes of a file and the rest of it. Returns the first bytes of the text, and
/// the whole text, in which ASCII characters take one byte and lines end in `\n`.
pub(super) fn open(mut start: Vec<u8>, mut rest: Input) -> Result<(Vec<u8>, Text), Stop> {
    let (encoding, mark_length) = unicode_form(&start).unwrap_or((UTF_8, 0));
    start.drain(..mark_length);
    if encoding != UTF_8 {
        let input = Cursor::new(core::mem::take(&mut start)).chain(rest);
        rest = Box::new(Decoded {
            input: BufReader::with_capacity(BUFFER, input),
            decoder: encoding.new_decoder_without_bom_handling(),
            text: Cursor::default(),
        });
        rest.by_ref().take(START_LENGTH).read_to_end(&mut start)?;
    }
    if start.contains(&0) {
        return Err(Stop::because(
            "it is not VCD, CSV or a sigrok session; export the capture in one of these formats",
        ));
    }
    let mut whole: Input = Box::new(Cursor::new(start.clone()).chain(rest));
    if start.contains(&b'\r') && !start.contains(&b'\n') {
        whole = Box::new(WithLineFeeds(whole));
    }
    Ok((start, Box::new(BufReader::with_capacity(BUFFER, whole))))
}

/// Converts text to UTF-8 as it is read.
struct Decoded<R> {
    input: R,
    decoder: Decoder,
    text: Cursor<String>,
}

impl<R: BufRead> Read for Decoded<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while self.text.fill_buf()?.is_empty() {
            let bytes = self.input.fill_buf()?;
            if bytes.is_empty() {
                break;
            }
            let mut text = String::with_capacity(BUFFER);
            let (_, length, _) = self.decoder.decode_to_string(bytes, &mut text, false);
            self.input.consume(length);
            self.text = Cursor::new(text);
        }
        self.text.read(buffer)
    }
}

/// Replaces each carriage return with a line feed.
struct WithLineFeeds(Input);

impl Read for WithLineFeeds {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = self.0.read(buffer)?;
        for byte in buffer[..length].iter_mut().filter(|byte| **byte == b'\r') {
            *byte = b'\n';
        }
        Ok(length)
    }
}
