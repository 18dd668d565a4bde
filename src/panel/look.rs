//! How an element appears in the preview.

/// How the preview draws an element. Firmware does not link it, and golden images ignore it.
///
/// Lengths are in any one unit for the whole glass; the automatic layout, which places whatever
/// has no position, makes a digit 100 high.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub struct Look {
    pub(crate) position: Option<(u16, u16)>,
    pub(crate) width: Option<u16>,
    pub(crate) height: Option<u16>,
    pub(crate) slant: Option<i8>,
    pub(crate) art: Option<Art>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Art {
    Label(&'static str),
    Symbol(&'static str),
    Bitmap(&'static [&'static str]),
}

impl Look {
    /// Leaves everything to the automatic layout.
    pub const fn new() -> Self {
        Self {
            position: None,
            width: None,
            height: None,
            slant: None,
            art: None,
        }
    }

    /// Puts its top left corner here.
    #[must_use]
    pub const fn at(self, x: u16, y: u16) -> Self {
        Self {
            position: Some((x, y)),
            ..self
        }
    }

    /// Sets its width. Otherwise that follows from its height.
    #[must_use]
    pub const fn width(self, width: u16) -> Self {
        Self {
            width: Some(width),
            ..self
        }
    }

    /// Sets its height.
    #[must_use]
    pub const fn height(self, height: u16) -> Self {
        Self {
            height: Some(height),
            ..self
        }
    }

    /// Leans a field's digits to the right by this many degrees.
    #[must_use]
    pub const fn slant(self, degrees: i8) -> Self {
        Self {
            slant: Some(degrees),
            ..self
        }
    }

    /// Draws an icon as this text.
    #[must_use]
    pub const fn label(self, text: &'static str) -> Self {
        Self {
            art: Some(Art::Label(text)),
            ..self
        }
    }

    /// Draws an icon or a bar as one of the bundled symbols, such as `"battery"`.
    #[must_use]
    pub const fn symbol(self, name: &'static str) -> Self {
        Self {
            art: Some(Art::Symbol(name)),
            ..self
        }
    }

    /// Draws an icon from rows of text, with `#` for ink.
    #[must_use]
    pub const fn bitmap(self, rows: &'static [&'static str]) -> Self {
        Self {
            art: Some(Art::Bitmap(rows)),
            ..self
        }
    }
}
