//! What the import inferred, and what it had to guess.

use crate::file::problem::{Place, Problem, quoted};

#[derive(Debug)]
pub(super) struct Report {
    pub(super) file: Place,
    /// Every inference and guess, for the comments of the panel file.
    pub(super) comments: Vec<String>,
    pub(super) warnings: Vec<Problem>,
}

impl Report {
    pub(super) fn new(file: Place) -> Self {
        Self {
            file,
            comments: Vec::new(),
            warnings: Vec::new(),
        }
    }

    /// Records something that the table settles.
    pub(super) fn note(&mut self, text: impl Into<String>) {
        self.comments.push(text.into());
    }

    /// Records a guess. The text says what was guessed, and how to change it.
    pub(super) fn warn(&mut self, line: usize, text: impl Into<String>) {
        let text = text.into();
        self.warnings.push(self.file.at(line).problem(&text));
        self.comments.push(format!("Check this: {text}."));
    }
}

/// Names for a message, each between backticks. A long list is cut short.
pub(super) fn listed(names: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    joined(names.into_iter().map(|name| quoted(name.as_ref())))
}

/// `a`, `a and b`, or `a, b and c`. A long list is cut short.
pub(super) fn joined(items: impl IntoIterator<Item = String>) -> String {
    const MOST: usize = 16;
    let mut items: Vec<_> = items.into_iter().collect();
    if items.len() > MOST {
        let more = items.split_off(MOST - 1).len();
        items.push(format!("{more} more"));
    }
    match items.split_last() {
        Some((last, rest)) if !rest.is_empty() => format!("{} and {last}", rest.join(", ")),
        _ => items.concat(),
    }
}
