//! What is wrong with a panel file, and where.

use std::{fmt, sync::Arc};

use crate::panel::Electrode;

/// A mistake in a panel file: an error that stops it from loading, or a warning.
///
/// It prints as the file and line, what is wrong, and how to fix it.
#[derive(Clone, PartialEq, Eq)]
pub struct Problem {
    place: Place,
    message: String,
}

pub(crate) type Result<T> = core::result::Result<T, Problem>;

impl Problem {
    /// The line in the file, counted from 1. It is `None` for a problem with the whole file.
    pub fn line(&self) -> Option<usize> {
        self.place.line
    }

    /// The message without its file and line.
    #[cfg(feature = "file")]
    pub(crate) fn message(&self) -> &str {
        &self.message
    }

    pub(crate) fn with_hint(self, hint: &str) -> Self {
        self.place.problem(format_args!("{}; {hint}", self.message))
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.place, self.message)
    }
}

/// Prints the message as `Display` does, so that it is readable after `unwrap` or `?` in a build script.
impl fmt::Debug for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl core::error::Error for Problem {}

/// A file, or a line of it.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Place {
    file: Arc<str>,
    pub(crate) line: Option<usize>,
}

impl Place {
    pub(crate) fn file(name: impl fmt::Display) -> Self {
        Self {
            file: name.to_string().into(),
            line: None,
        }
    }

    pub(crate) fn at(&self, line: usize) -> Self {
        Self {
            file: self.file.clone(),
            line: Some(line),
        }
    }

    pub(crate) fn problem(&self, message: impl fmt::Display) -> Problem {
        Problem {
            place: self.clone(),
            message: message.to_string(),
        }
    }

    pub(crate) fn fail<T>(&self, message: impl fmt::Display) -> Result<T> {
        Err(self.problem(message))
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.file)?;
        self.line.map_or(Ok(()), |line| write!(f, ":{line}"))
    }
}

impl Electrode {
    /// As messages name it.
    pub(crate) fn title(self) -> String {
        format!("SEG{} COM{}", self.seg(), self.com())
    }
}

/// A count with its noun, as in `1 frame` and `2 frames`.
pub(crate) fn counted(count: u64, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// Puts a user's text between backticks for a message. Long text is cut short, and control
/// characters are replaced.
pub(crate) fn quoted(text: &str) -> String {
    const LONGEST: usize = 48;
    let shown = text
        .chars()
        .take(LONGEST)
        .map(|c| if c.is_control() { '\u{FFFD}' } else { c });
    let rest = if text.chars().nth(LONGEST).is_some() {
        "…"
    } else {
        ""
    };
    format!("`{}{rest}`", String::from_iter(shown))
}

/// Advice about an unknown name: the most similar of `known`, or a list of them if none is similar.
pub(crate) fn suggest<'a>(wrong: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    const MOST_LISTED: usize = 12;
    let wrong: String = wrong.to_lowercase().chars().take(64).collect();
    let mut known: std::vec::Vec<_> = known.into_iter().collect();
    let distance = |name: &str| strsim::damerau_levenshtein(&wrong, &name.to_lowercase());
    known.sort_by_cached_key(|name| distance(name));
    match known.first() {
        None => "there is none to choose from".into(),
        Some(name) if distance(name) <= name.chars().count().div_ceil(2) => {
            format!("did you mean {}?", quoted(name))
        }
        Some(_) => {
            let more = if known.len() > MOST_LISTED {
                ", …"
            } else {
                ""
            };
            let listed: std::vec::Vec<_> = known
                .iter()
                .take(MOST_LISTED)
                .map(|name| quoted(name))
                .collect();
            format!("choose from {}{more}", listed.join(", "))
        }
    }
}
