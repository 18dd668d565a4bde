//! Splits CSV into cells, for panel files, `import` and `replay`.
//!
//! The `csv` crate takes no quote after a space, and cannot take a stray quote as a character. It
//! is also slower. On 50 MB of captured rows it took 1.1 times as long with a row for each change,
//! and twice as long with a row for each sample, since it cannot skip equal rows. Given one line at
//! a time, it took 1.5 and 1.3 times as long.

use std::borrow::Cow;

/// The cells of one row, without their quotes and the spaces around them.
pub(crate) struct Cells<'a> {
    rest: &'a [u8],
    separator: u8,
    has_ended: bool,
    is_strict: bool,
}

impl<'a> Cells<'a> {
    /// Reads the first row of `text`. It ends at the first line break that is not in quotes.
    pub(crate) fn new(text: &'a [u8], separator: u8) -> Self {
        Self {
            rest: text,
            separator,
            has_ended: false,
            is_strict: false,
        }
    }

    /// Makes a quote that follows a separator always open a cell, even if it is never closed.
    pub(crate) fn strict(self) -> Self {
        let is_strict = true;
        Self { is_strict, ..self }
    }

    /// The text that has not been read yet.
    pub(crate) fn rest(&self) -> &'a [u8] {
        self.rest
    }

    pub(crate) fn texts(&mut self) -> impl Iterator<Item = String> {
        self.map(|cell| String::from_utf8_lossy(&cell).into())
    }

    /// Splits `text` before its first separator or line break.
    #[inline]
    fn split(&self, text: &'a [u8]) -> (&'a [u8], &'a [u8]) {
        let is_end = |&byte: &u8| byte == self.separator || byte == b'\n';
        text.split_at(text.iter().position(is_end).unwrap_or(text.len()))
    }

    /// The next cell, which starts with a quote, and the text after it. It is `None` if that quote
    /// is only a character, such as an icon for seconds.
    #[cold]
    fn quoted(&self) -> Option<(Vec<u8>, &'a [u8])> {
        let opening = self.rest.iter().position(|&byte| byte == b'"')?;
        let (mut inside, mut rest) = (Vec::new(), &self.rest[opening + 1..]);
        let must_open = self.is_strict && opening == 0;
        while !rest.starts_with(b"\"") || rest.starts_with(b"\"\"") {
            let Some(&byte) = rest.first() else {
                return must_open.then_some((inside, rest));
            };
            inside.push(byte);
            rest = &rest[if byte == b'"' { 2 } else { 1 }..];
        }
        let (tail, rest) = self.split(&rest[1..]);
        let ends_the_cell = tail.trim_ascii().is_empty();
        let is_quoted = if opening == 0 {
            must_open || ends_the_cell || inside.first() != Some(&self.separator)
        } else {
            // In `9, ", 1A, "` each quote is a cell.
            let joins_cells = inside.contains(&self.separator) && inside.ends_with(b" ");
            ends_the_cell && !joins_cells && !inside.contains(&b'\n')
        };
        is_quoted.then(|| ([&inside, tail].concat().trim_ascii().into(), rest))
    }
}

impl<'a> Iterator for Cells<'a> {
    type Item = Cow<'a, [u8]>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        if self.has_ended {
            return None;
        }
        let (plain, rest) = self.split(self.rest);
        let (cell, rest) = match plain.trim_ascii() {
            [b'"', ..] if let Some((cell, rest)) = self.quoted() => (cell.into(), rest),
            plain => (plain.into(), rest),
        };
        self.has_ended = rest.first() != Some(&self.separator);
        self.rest = rest.get(1..).unwrap_or_default();
        Some(cell)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_quote_holds_a_cell_together_or_is_a_character() {
        for (row, cells) in [
            ("a, b ,,\r\nc", &["a", "b", "", ""][..]),
            ("\"a,\nb\",\"\"\"\",\"c\"d", &["a,\nb", "\"", "cd"]),
            ("a, \"b, c\" , \",\"", &["a", "b, c", ","]),
            ("a,\",b\nc,d", &["a", "\"", "b"]),
            ("a,\",b,\"c\"", &["a", "\"", "b", "c"]),
            ("a, \", 5\"x, \"\nb, 5\"", &["a", "\"", "5\"x", "\""]),
            ("a, \", ', \"", &["a", "\"", "'", "\""]),
        ] {
            let found = Vec::from_iter(Cells::new(row.as_bytes(), b',').texts());
            assert_eq!(found, cells, "{row}");
        }
    }
}
