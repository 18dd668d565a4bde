//! Error text put together at compile time, where `format!` cannot run.

/// A short message. Text beyond its capacity is dropped.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Message {
    bytes: [u8; 120],
    len: u8,
}

impl Message {
    pub(crate) const fn new(text: &str) -> Self {
        Self {
            bytes: [0; 120],
            len: 0,
        }
        .text(text)
    }

    pub(crate) const fn text(self, text: &str) -> Self {
        let mut message = self;
        let mut index = 0;
        while index < text.len() {
            message = message.byte(text.as_bytes()[index]);
            index += 1;
        }
        message
    }

    pub(crate) const fn character(self, character: char) -> Self {
        self.text(character.encode_utf8(&mut [0; 4]))
    }

    pub(crate) const fn number(self, number: usize) -> Self {
        let leading = if number > 9 {
            self.number(number / 10)
        } else {
            self
        };
        leading.byte(b'0' + (number % 10) as u8)
    }

    const fn byte(mut self, byte: u8) -> Self {
        if (self.len as usize) < self.bytes.len() {
            self.bytes[self.len as usize] = byte;
            self.len += 1;
        }
        self
    }

    pub(crate) const fn as_str(&self) -> &str {
        let mut len = self.len as usize;
        loop {
            // The capacity may have cut a character in two.
            match core::str::from_utf8(self.bytes.split_at(len).0) {
                Ok(text) => return text,
                Err(cut) => len = cut.valid_up_to(),
            }
        }
    }

    /// Stops the compilation with this message.
    pub(crate) const fn fail(self) -> ! {
        panic!("{}", self.as_str())
    }
}
