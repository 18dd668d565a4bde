//! A row of digits.

use core::ops::Range;

use embedded_graphics::{prelude::*, primitives::Rectangle, text::Alignment};

use super::{digit::Digit, digit_view::DigitView, electrode::Electrode, icon::Icon};
use crate::font::{Font, Glyph};
use crate::tables::{cell, numerals::Numerals, strokes::Strokes};

/// A row of digits that shows one number or text.
///
/// The builder methods give another view of the same digits, in a panel's declaration or where
/// the field is used: `lcd.text(MAIN.aligned(Alignment::Center), "On")`.
#[derive(Debug, Clone, Copy)]
pub struct Field {
    pub(crate) digits: &'static [Digit],
    /// The same digits for `Text`, which draws pixels. The panel leaves out the wires that it does
    /// not need, so that they are not linked.
    pub(crate) bare_digits: &'static [Digit],
    pub(crate) minus: &'static [Electrode],
    pub(crate) plus: &'static [Electrode],
    /// The columns and rows of the sign icons on the canvas.
    pub(crate) minus_pixel: Option<(u16, u16)>,
    pub(crate) plus_pixel: Option<(u16, u16)>,
    /// The panel computes these tables. A builder method drops those that it makes wrong.
    pub(crate) numerals: Option<&'static Numerals>,
    pub(crate) strokes: Option<&'static Strokes>,
    pub(crate) font: Option<&'static Font>,
    /// The digits that this handle covers, counted from the reader's left.
    pub(crate) first: u16,
    count: u16,
    pub(crate) top: u16,
    pub(crate) canvas_size: (u16, u16),
    pub(crate) alignment: Option<Alignment>,
    pub(crate) is_upside_down: bool,
    pub(crate) is_declared: bool,
}

impl Field {
    /// A field of these digits, left to right.
    pub const fn new(digits: &'static [Digit]) -> Self {
        Self {
            digits,
            bare_digits: digits,
            minus: &[],
            plus: &[],
            minus_pixel: None,
            plus_pixel: None,
            numerals: None,
            strokes: None,
            font: None,
            first: 0,
            count: digits.len() as u16,
            top: 0,
            canvas_size: (0, 0),
            alignment: None,
            is_upside_down: false,
            is_declared: false,
        }
    }

    /// Negative numbers light `icon` instead of taking a digit for their sign.
    ///
    /// Declare the icon in the panel too. Otherwise it has no pixel, and `Text` cannot turn it off.
    #[must_use]
    pub const fn minus(self, icon: Icon) -> Self {
        Self {
            minus: icon.electrodes,
            minus_pixel: Some((icon.column, icon.row)),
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
            plus_pixel: Some((icon.column, icon.row)),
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
            ..self
        }
    }

    /// Some of the digits as a field of their own, counted from 0 at the reader's left. Drawing on
    /// it leaves the other digits alone.
    ///
    /// Positions past the end are left out. The sign icons belong to a part that starts at the
    /// first digit.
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
        (self.first, self.count) = (self.first + start as u16, (end - start) as u16);
        self.numerals = None;
        if start > 0 || end == 0 {
            (self.minus, self.minus_pixel, self.plus, self.plus_pixel) = (&[], None, &[], None);
        }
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

    /// Where left-aligned `Text` with the default baseline starts: the bottom left pixel.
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

    /// Its digits as the reader sees them.
    #[inline(always)]
    pub(crate) const fn view(&self) -> DigitView {
        DigitView {
            all: self.digits,
            font: self.font,
            first: self.first,
            count: self.count,
            is_upside_down: self.is_upside_down,
        }
    }

    #[inline(always)]
    pub(crate) const fn for_text(&self) -> TextField {
        TextField {
            digits: self.view(),
            strokes: self.strokes,
            minus: self.minus,
            plus: self.plus,
            alignment: self.alignment,
        }
    }

    pub(crate) const fn stroke_index(&self, position: usize) -> usize {
        self.view().stroke_index(position)
    }

    pub(crate) const fn locate(&self, position: usize, glyph: Glyph) -> [(usize, Glyph); 2] {
        self.view().locate(position, glyph)
    }

    pub(crate) const fn can_show(&self, position: usize, glyph: Glyph) -> bool {
        self.view().can_show(position, glyph)
    }

    #[cfg(feature = "golden")]
    pub(crate) const fn glyph(&self, position: usize, character: char) -> Option<Glyph> {
        self.view().glyph(position, character)
    }
}

/// What text needs of a [`Field`]. It is quicker to pass, and links no tables for numbers.
#[derive(Debug, Clone, Copy)]
pub(crate) struct TextField {
    pub(crate) digits: DigitView,
    pub(crate) strokes: Option<&'static Strokes>,
    pub(crate) minus: &'static [Electrode],
    pub(crate) plus: &'static [Electrode],
    pub(crate) alignment: Option<Alignment>,
}

/// One digit of a field, from [`Field::digit`].
#[derive(Debug, Clone, Copy)]
pub struct FieldDigit {
    pub(crate) field: Field,
    pub(crate) position: usize,
}
