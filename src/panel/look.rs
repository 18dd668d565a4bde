//! How an element appears in the preview.

use crate::message::Message;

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
    Outline(&'static str),
}

/// The names in `glyphs/symbols.txt`.
pub(crate) const SYMBOLS: &[&str] = &[
    "battery",
    "bell",
    "bolt",
    "clock",
    "dot",
    "down",
    "drop",
    "flame",
    "left",
    "lock",
    "minus",
    "right",
    "signal",
    "thermometer",
    "up",
    "valve",
    "warning",
];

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

    /// Sets its width. With only a width or only a height, it keeps its proportions.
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

    /// Draws an icon as a bundled symbol: `battery`, `bell`, `bolt`, `clock`, `dot`, `down`, `drop`,
    /// `flame`, `left`, `lock`, `minus`, `right`, `signal`, `thermometer`, `up`, `valve` or
    /// `warning`. A bar can be a `battery` or a `signal`.
    ///
    /// # Panics
    ///
    /// On any other name, which in [`panel!`](crate::panel!) stops the compilation.
    #[must_use]
    pub const fn symbol(self, name: &'static str) -> Self {
        let mut known = SYMBOLS;
        loop {
            match known {
                [] => Message::new("no symbol is called `")
                    .text(name)
                    .text("`")
                    .fail(),
                [first, ..] if is_same(first.as_bytes(), name.as_bytes()) => break,
                [_, rest @ ..] => known = rest,
            }
        }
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

    /// Draws an icon by filling SVG path data, such as `"M0 0H10L5 8Z"`.
    #[must_use]
    pub const fn outline(self, path: &'static str) -> Self {
        Self {
            art: Some(Art::Outline(path)),
            ..self
        }
    }
}

const fn is_same(one: &[u8], other: &[u8]) -> bool {
    match (one, other) {
        ([first, one @ ..], [second, other @ ..]) => *first == *second && is_same(one, other),
        _ => one.len() == other.len(),
    }
}
