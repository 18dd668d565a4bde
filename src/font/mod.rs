//! Which segments show which character.
//!
//! A digit picks [`SEVEN`], [`FOURTEEN`] or [`SIXTEEN`] by the segments it has. Make a font of
//! your own with [`font!`](crate::font!), or change a few shapes with [`Font::with`].

mod abilities;
mod glyph;
pub(crate) mod parse;

pub(crate) use abilities::Abilities;
pub use glyph::Glyph;

/// The font of seven-segment digits.
pub static SEVEN: Font = crate::font!(include_str!("../../glyphs/seven.txt"));
/// The font of fourteen-segment digits.
pub static FOURTEEN: Font = crate::font!(include_str!("../../glyphs/fourteen.txt"));
/// The font of sixteen-segment digits.
pub static SIXTEEN: Font = crate::font!(include_str!("../../glyphs/sixteen.txt"));

/// Masks for `!` to `~`, zero where there is no shape.
pub(crate) type AsciiShapes = [u16; parse::ASCII_LEN];

/// The glyph in `shapes` for the character with this code, if it has one.
#[inline]
pub(crate) const fn ascii_glyph(shapes: &AsciiShapes, code: u32) -> Option<Glyph> {
    match parse::ascii_index(code) {
        Some(index) if shapes[index] != 0 => Some(Glyph::sixteen(shapes[index])),
        // A font file cannot give the space a shape.
        None if code == ' ' as u32 => Some(Glyph::BLANK),
        _ => None,
    }
}

/// A table from characters to [`Glyph`]s.
#[derive(Debug, Clone, Copy)]
pub struct Font {
    /// [`AsciiShapes`], or nothing in a font that has a `base`.
    ascii: &'static [u16],
    others: &'static [(char, Glyph)],
    base: Option<&'static Font>,
    /// What the shapes in `ascii` need, the right way up and upside down.
    pub(crate) needs: Abilities,
}

impl Font {
    /// This font with some shapes added or replaced.
    ///
    /// ```
    /// use eg_segment_lcd::font::{Font, Glyph, SEVEN};
    ///
    /// static HOOKED: Font = SEVEN.with(&[('7', Glyph::seven(0b010_0111))]);
    /// assert_eq!(HOOKED.glyph('7'), Some(Glyph::A | Glyph::B | Glyph::C | Glyph::F));
    /// assert_eq!(HOOKED.glyph('1'), Some(Glyph::B | Glyph::C));
    /// ```
    #[must_use]
    pub const fn with(&'static self, overrides: &'static [(char, Glyph)]) -> Self {
        Self {
            ascii: &[],
            others: overrides,
            base: Some(self),
            needs: Abilities::NONE,
        }
    }

    /// A font of only these shapes.
    pub(crate) const fn of_shapes(others: &'static [(char, Glyph)]) -> Self {
        Self {
            ascii: &[],
            others,
            base: None,
            needs: Abilities::NONE,
        }
    }

    /// The shape of `character`, or of its other case if an ASCII letter has none of its own.
    /// A space is blank in every font.
    pub const fn glyph(&self, character: char) -> Option<Glyph> {
        self.glyph_of_code(character as u32)
    }

    /// Text passes its characters as numbers, which spares firmware the check that they are valid.
    pub(crate) const fn glyph_of_code(&self, code: u32) -> Option<Glyph> {
        match self.exact(code) {
            None if code == ' ' as u32 => Some(Glyph::BLANK),
            None if code < 0x80 && (code as u8).is_ascii_alphabetic() => self.exact(code ^ 0x20),
            found => found,
        }
    }

    /// The font's shapes for ASCII, if it has no others for them and the digit can show them all.
    pub(crate) const fn ascii_shapes(
        &self,
        digit_lacks: Abilities,
    ) -> Option<&'static AsciiShapes> {
        if self.needs.intersects(digit_lacks) {
            None
        } else {
            self.ascii.first_chunk()
        }
    }

    /// Every character that has a shape of its own.
    #[cfg(feature = "golden")]
    pub(crate) fn characters(&self) -> impl Iterator<Item = char> {
        let layers = core::iter::successors(Some(self), |font| font.base);
        let others = layers.flat_map(|font| font.others).map(|shape| shape.0);
        let ascii = ('!'..='~').filter(|&character| self.exact(character.into()).is_some());
        ascii.chain(others)
    }

    const fn exact(&self, code: u32) -> Option<Glyph> {
        let mut font = self;
        loop {
            if let Some(index) = parse::ascii_index(code)
                && index < font.ascii.len()
                && font.ascii[index] != 0
            {
                return Some(Glyph::sixteen(font.ascii[index]));
            }
            match (find(font.others, code), font.base) {
                (None, Some(base)) => font = base,
                (found, _) => return found,
            }
        }
    }
}

pub(crate) const fn find(mut shapes: &[(char, Glyph)], code: u32) -> Option<Glyph> {
    while let [(character, glyph), rest @ ..] = shapes {
        if *character as u32 == code {
            return Some(*glyph);
        }
        shapes = rest;
    }
    None
}

/// Puts together the tables that [`font!`](crate::font!) parsed.
#[doc(hidden)]
pub const fn from_tables(ascii: &'static [u16], others: &'static [(char, Glyph)]) -> Font {
    let (mut needs, mut index) = (Abilities::PLAIN_WIRING, 0);
    while index < ascii.len() {
        if ascii[index] != 0 {
            needs = needs.union(Abilities::needed_for(Glyph(ascii[index] as u32)));
        }
        index += 1;
    }
    Font {
        needs: needs.with_turned(),
        ascii,
        others,
        base: None,
    }
}

/// Makes a [`Font`](crate::font::Font) from the text of a font file, at compile time.
///
/// A line holds a character, then the segments it lights, named as in
/// [`Glyph`](crate::font::Glyph). Empty lines and lines that start with `//` are skipped. A mistake
/// stops the compilation and names its line.
///
/// ```
/// use eg_segment_lcd::font::{Font, Glyph};
///
/// // Usually `font!(include_str!("my_font.txt"))`.
/// static BARS: Font = eg_segment_lcd::font!("1  D \n 2  D G \n 3  D G A");
/// assert_eq!(BARS.glyph('2'), Some(Glyph::D | Glyph::G));
/// ```
#[macro_export]
macro_rules! font {
    ($text:expr $(,)?) => {{
        use $crate::__private::ParsedFont;
        const PARSED: &ParsedFont<{ $crate::__private::count_beyond_ascii($text) }> =
            &ParsedFont::new($text);
        $crate::font::from_tables(&PARSED.ascii, &PARSED.others)
    }};
}
