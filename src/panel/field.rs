//! A row of digits.

use core::ops::Range;

use embedded_graphics::{prelude::*, primitives::Rectangle, text::Alignment};

use super::{Icon, canvas::cell};
use crate::{
    font::{Abilities, AsciiShapes, Font},
    tables::{Numerals, Strokes},
    wiring::{Digit, FieldView, Group, SignIcons},
};

/// A row of digits that shows one number or text.
///
/// The builder methods give another view of the same digits, in a panel's declaration or where
/// the field is used: `lcd.text(MAIN.aligned(Alignment::Center), "On")`.
///
/// # Examples
///
/// ```
/// use eg_segment_lcd::{panel::Field, panels::water_meter::*, sim::Bench};
/// use embedded_graphics::text::Alignment;
///
/// const LABEL: Field = MAIN.part(0..4).aligned(Alignment::Right);
///
/// let mut bench = Bench::new(WaterMeter);
/// bench.lcd().text(LABEL, "Lo")?;
/// bench.flush();
/// assert_eq!(bench.glass().read(MAIN), "  Lo    ");
/// # Ok::<(), eg_segment_lcd::DrawError>(())
/// ```
#[derive(Debug, Clone, Copy)]
pub struct Field {
    pub(crate) digits: &'static [Digit],
    /// The same digits without the wires that tables and pixels do not need, so that those are not linked.
    pub(crate) bare_digits: &'static [Digit],
    /// The shapes of ASCII in the digits' own font, if they have the same one and can show them all.
    own_shapes: Option<&'static AsciiShapes>,
    /// What any of the digits cannot do.
    lacks: Abilities,
    /// The sign icons that this handle may light.
    pub(crate) minus: Group,
    pub(crate) plus: Group,
    /// The minus and plus icons of the whole field, which every part must keep right.
    all_signs: (Group, Group),
    pub(crate) sign_icons: SignIcons,
    /// The columns and rows of the sign icons on the canvas.
    pub(crate) minus_pixel: Option<(u16, u16)>,
    pub(crate) plus_pixel: Option<(u16, u16)>,
    /// The panel computes these tables. A builder method drops those that it makes wrong.
    pub(crate) numerals: Option<&'static Numerals>,
    pub(crate) strokes: Option<&'static Strokes>,
    /// It is here and not in `strokes`, so that the compiler knows it before it links.
    pub(crate) has_word_lanes: bool,
    pub(crate) font: Option<&'static Font>,
    /// The digits that this handle covers, counted from the reader's left.
    pub(crate) first: u16,
    count: u16,
    pub(crate) top: u16,
    pub(crate) canvas_size: (u16, u16),
    pub(crate) alignment: Option<Alignment>,
    pub(crate) is_upside_down: bool,
    /// It is a part that was asked to reach past the last digit.
    pub(crate) is_cut_short: bool,
    /// That of its panel's chip, or `None` if it was made outside any panel.
    pub(crate) nibbles_per_seg: Option<u8>,
}

impl Field {
    /// A field of these digits, left to right.
    pub const fn new(digits: &'static [Digit]) -> Self {
        let (mut own_font, mut lacks, mut rest) = (None, Abilities::NONE, digits);
        if let [first, ..] = digits {
            own_font = Some(first.font);
        }
        while let [digit, others @ ..] = rest {
            // Pointers cannot be compared at compile time, but the bundled fonts differ in their needs.
            if !digit.font.needs.is(digits[0].font.needs) {
                own_font = None;
            }
            (lacks, rest) = (lacks.union(digit.lacks), others);
        }
        Self {
            digits,
            bare_digits: digits,
            own_shapes: match own_font {
                Some(font) => font.ascii_shapes(lacks),
                None => None,
            },
            lacks,
            minus: &[],
            plus: &[],
            all_signs: (&[], &[]),
            sign_icons: SignIcons::Own,
            minus_pixel: None,
            plus_pixel: None,
            numerals: None,
            strokes: None,
            has_word_lanes: false,
            font: None,
            first: 0,
            count: digits.len() as u16,
            top: 0,
            canvas_size: (0, 0),
            alignment: None,
            is_upside_down: false,
            is_cut_short: false,
            nibbles_per_seg: None,
        }
    }

    /// Negative numbers light `icon` instead of taking a digit for their sign.
    ///
    /// Declare the icon in the panel too. Otherwise it has no pixel, and [`style`](Self::style) cannot turn it off.
    #[must_use]
    pub const fn minus(self, icon: Icon) -> Self {
        Self {
            minus: icon.electrodes,
            all_signs: (icon.electrodes, self.plus),
            sign_icons: SignIcons::Own,
            minus_pixel: Some((icon.column(), icon.row)),
            numerals: None,
            strokes: None,
            ..self
        }
    }

    /// A plus sign lights `icon` instead of taking a digit. It may include the minus icon's bar.
    #[must_use]
    pub const fn plus(self, icon: Icon) -> Self {
        Self {
            plus: icon.electrodes,
            all_signs: (self.minus, icon.electrodes),
            sign_icons: SignIcons::Own,
            plus_pixel: Some((icon.column(), icon.row)),
            numerals: None,
            strokes: None,
            ..self
        }
    }

    /// Every digit uses `font` instead of the one for its kind.
    #[must_use]
    pub const fn font(self, font: &'static Font) -> Self {
        Self {
            font: Some(font),
            numerals: None,
            ..self
        }
    }

    /// Aligns text and numbers. Without this, numbers go to the right, and text goes to the
    /// leftmost position where all of it can be shown.
    #[must_use]
    pub const fn aligned(self, alignment: Alignment) -> Self {
        Self {
            alignment: Some(alignment),
            ..self
        }
    }

    /// For glass turned by half a turn. Points stay between the right digits, at the top.
    #[must_use]
    pub const fn upside_down(self) -> Self {
        Self {
            is_upside_down: !self.is_upside_down,
            first: self.digits.len() as u16 - self.first - self.count,
            numerals: None,
            strokes: None,
            ..self
        }
    }

    /// Some of the digits as a field of their own, counted from 0 at the reader's left. Drawing on
    /// it leaves the other digits alone.
    ///
    /// Positions past the end are left out. The field's sign icon belongs to its first number, and
    /// goes off when that number is replaced. Only a part that starts at the first digit lights it.
    ///
    /// ```
    /// # use eg_segment_lcd::{Number, panels::water_meter::*, sim::Bench};
    /// # let mut bench = Bench::new(WaterMeter);
    /// # let lcd = bench.lcd();
    /// lcd.text(MAIN.part(0..4), "Adr")?;
    /// lcd.number(MAIN.part(4..8), Number::new(42).zero_padded())?;
    /// # bench.flush();
    /// # assert_eq!(bench.glass().read(MAIN), "Adr 0042");
    /// # Ok::<(), eg_segment_lcd::DrawError>(())
    /// ```
    #[must_use]
    pub const fn part(mut self, positions: Range<usize>) -> Self {
        let end = if positions.end < self.digit_count() {
            positions.end
        } else {
            self.digit_count()
        };
        let start = if positions.start < end {
            positions.start
        } else {
            end
        };
        let has_icons = !self.all_signs.0.is_empty() || !self.all_signs.1.is_empty();
        if start > 0 || end == 0 {
            (self.minus, self.minus_pixel, self.plus, self.plus_pixel) = (&[], None, &[], None);
        }
        if end - start < self.digit_count() {
            (self.numerals, self.strokes) = (None, None);
            if has_icons && self.minus.is_empty() && self.plus.is_empty() {
                self.sign_icons = SignIcons::OutOfReach;
            } else if has_icons {
                self.sign_icons = SignIcons::Shared;
            }
        }
        self.is_cut_short = positions.end > end || self.is_cut_short && end == self.digit_count();
        (self.first, self.count) = (self.first + start as u16, (end - start) as u16);
        self
    }

    /// How many digits it has.
    pub const fn digit_count(&self) -> usize {
        self.count as usize
    }

    /// The digit at `position`, counted from 0 at the reader's left.
    pub const fn digit(self, position: usize) -> FieldDigit {
        FieldDigit {
            field: self,
            position,
        }
    }

    /// Where left-aligned `Text` in its [`style`](Self::style) starts on the canvas: the bottom left pixel.
    pub const fn origin(&self) -> Point {
        Point::new(
            self.area().top_left.x,
            self.top as i32 + cell::HEIGHT as i32 - 1,
        )
    }

    /// Its place on the canvas. The anchor points serve the other alignments and baselines.
    pub const fn area(&self) -> Rectangle {
        let size = Size::new(
            (self.digit_count() * cell::WIDTH) as u32,
            cell::HEIGHT as u32,
        );
        Rectangle::new(
            Point::new(self.first as i32 * cell::WIDTH as i32, self.top as i32),
            size,
        )
    }

    /// Its digits as the reader sees them. For a constant field, the compiler works this out.
    #[inline(always)]
    pub(crate) const fn view(&self) -> FieldView {
        FieldView {
            all: self.digits,
            font: self.font,
            shapes: match self.font {
                Some(font) => font.ascii_shapes(self.lacks),
                None => self.own_shapes,
            },
            minus: self.all_signs.0,
            plus: self.all_signs.1,
            first: self.first,
            count: self.count,
            is_upside_down: self.is_upside_down,
            sign_icons: self.sign_icons,
            alignment: self.alignment,
        }
    }

    #[cfg(feature = "golden")]
    pub(crate) const fn stroke_index(&self, position: usize) -> usize {
        self.view().stroke_index(position)
    }

    #[cfg(feature = "golden")]
    pub(crate) const fn locate(
        &self,
        position: usize,
        glyph: crate::font::Glyph,
    ) -> [(usize, crate::font::Glyph); 2] {
        self.view().locate(position, glyph)
    }

    #[cfg(feature = "golden")]
    pub(crate) const fn glyph(
        &self,
        position: usize,
        character: char,
    ) -> Option<crate::font::Glyph> {
        self.view().glyph(position, character)
    }
}

/// One digit of a field, from [`Field::digit`].
#[derive(Debug, Clone, Copy)]
pub struct FieldDigit {
    pub(crate) field: Field,
    pub(crate) position: usize,
}

impl FieldDigit {
    /// A field of this one digit. It has none if the position is past the end.
    pub(crate) const fn as_part(&self) -> Field {
        self.field
            .part(self.position..self.position.saturating_add(1))
    }
}
