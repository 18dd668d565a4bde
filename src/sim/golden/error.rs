//! Why a golden check failed.

use std::{fmt, path::Path};

/// The glass does not match its golden image, or could not be compared with it. The message names
/// the file, what is wrong, and how to fix it.
#[derive(Clone, PartialEq, Eq)]
pub struct GoldenError {
    kind: GoldenErrorKind,
    message: String,
}

/// The cause of a [`GoldenError`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum GoldenErrorKind {
    /// The pictures differ.
    Mismatch,
    /// There is no golden yet.
    Missing,
    /// The golden has another size, so it is of another panel, or the panel's elements changed.
    WrongSize,
    /// The golden is not a readable PNG file.
    Unreadable,
    /// `SEGMENT_LCD_BLESS=1` is set, but the golden could not be written.
    Unwritable,
}

impl GoldenError {
    pub(super) fn new(kind: GoldenErrorKind, golden: &Path, cause: impl fmt::Display) -> Self {
        Self {
            kind,
            message: std::format!("{}: {cause}", golden.display()),
        }
    }

    /// What went wrong.
    pub fn kind(&self) -> GoldenErrorKind {
        self.kind
    }
}

impl fmt::Display for GoldenError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

/// Prints the message, so that `unwrap` and `?` in a test give readable output.
impl fmt::Debug for GoldenError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl core::error::Error for GoldenError {}
