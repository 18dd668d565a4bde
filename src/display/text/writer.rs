//! Formatted text on a field.

use core::fmt;

use super::painter::Painter;
use crate::{
    display::SegmentLcd,
    panel::{Element, Field, Panel},
    text::{Anchor, DrawError, FieldCell, Line, Source, width},
    wiring::MAX_DIGITS,
};

impl<P: Panel, B> SegmentLcd<P, B> {
    /// A field to `write!` to, which then works like [`text`](Self::text). That links `core::fmt`,
    /// which [`number`](Self::number) does not.
    ///
    /// ```
    /// # use eg_segment_lcd::{SegmentLcd, panels::vk0192_meter::*};
    /// # let mut lcd = SegmentLcd::new(Vk0192Meter, ());
    /// write!(lcd.writer(TEXT), "CH{:02}", 7)?;
    /// # Ok::<(), eg_segment_lcd::DrawError>(())
    /// ```
    #[inline(always)]
    pub fn writer(&mut self, field: Field) -> FieldWriter<'_, P, B> {
        self.check_handle(&Element::Field(field));
        FieldWriter {
            lcd: self,
            painter: Painter::new(&field),
            text: heapless::String::new(),
            is_cut: false,
            has_failed: false,
        }
    }
}

/// Collects formatted text for a field, from [`SegmentLcd::writer`].
///
/// `write!(writer, ..)` uses the writer up and returns the [`DrawError`], if any. To write in
/// several steps, use it as a [`core::fmt::Write`] or, with the feature `ufmt`, as a `uWrite`. The
/// field then shows all that has been written so far. Those traits never fail for what the glass
/// lacks, because stopping early could leave part of a number. [`finish`](Self::finish) reports it.
///
/// ```
/// use core::fmt::Write;
/// # use eg_segment_lcd::{SegmentLcd, panels::vk0192_meter::*};
/// # let mut lcd = SegmentLcd::new(Vk0192Meter, ());
///
/// fn channel(out: &mut impl Write, number: u8) -> core::fmt::Result {
///     out.write_str("CH")?;
///     write!(out, "{number:02}")
/// }
///
/// let mut writer = lcd.writer(TEXT);
/// channel(&mut writer, 7)?;
/// writer.finish()?;
/// # Ok::<(), Box<dyn core::error::Error>>(())
/// ```
///
/// It holds 128 bytes of text. Anything longer is [`DrawError::TooLong`]. If formatting fails, the
/// field shows dashes.
#[derive(Debug)]
#[must_use = "pass it to `write!`"]
pub struct FieldWriter<'a, P: Panel, B> {
    lcd: &'a mut SegmentLcd<P, B>,
    painter: Painter<P>,
    text: heapless::String<MAX_DIGITS>,
    is_cut: bool,
    /// A `Display` implementation stopped with an error, so the text may end within a number.
    has_failed: bool,
}

impl<P: Panel, B> FieldWriter<'_, P, B> {
    /// What `write!` calls.
    pub fn write_fmt(mut self, arguments: fmt::Arguments<'_>) -> Result<(), DrawError> {
        let _ = self.format(arguments);
        self.draw()
    }

    /// Shows what has been written, and returns what [`SegmentLcd::text`] returns for it.
    pub fn finish(mut self) -> Result<(), DrawError> {
        self.draw()
    }

    fn format(&mut self, arguments: fmt::Arguments<'_>) -> fmt::Result {
        fmt::write(&mut Collector(self), arguments).inspect_err(|_| self.has_failed = true)
    }

    fn collect(&mut self, text: &str) {
        for character in text.chars() {
            self.is_cut = self.is_cut || self.text.push(character).is_err();
        }
    }

    fn draw(&mut self) -> Result<(), DrawError> {
        let (field, text) = (&self.painter.field, &Source::text(&self.text));
        let error = if self.has_failed {
            DrawError::Format
        } else if self.is_cut && width(field, text) <= field.count() + 1 {
            // What was cut off may be the rest of a number that is still within the field.
            DrawError::TooLong
        } else {
            return self
                .painter
                .show(&mut self.lcd.ram, text, Anchor::of(field));
        };
        let mut dashes = P::Line::filled(FieldCell::LOST);
        let _ = self.painter.show(
            &mut self.lcd.ram,
            &Source::cells(dashes.items()),
            Anchor::at(0),
        );
        Err(error)
    }

    fn append(&mut self, text: &str) {
        self.collect(text);
        // `finish` reports it.
        let _ = self.draw();
    }
}

/// Takes the pieces of one `write!`, which is drawn once at its end.
struct Collector<'a, 'b, P: Panel, B>(&'a mut FieldWriter<'b, P, B>);

impl<P: Panel, B> fmt::Write for Collector<'_, '_, P, B> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0.collect(text);
        Ok(())
    }
}

impl<P: Panel, B> fmt::Write for FieldWriter<'_, P, B> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.append(text);
        Ok(())
    }

    fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> fmt::Result {
        let formatted = self.format(arguments);
        self.append("");
        formatted
    }
}

#[cfg(feature = "ufmt")]
impl<P: Panel, B> ufmt_write::uWrite for FieldWriter<'_, P, B> {
    type Error = core::convert::Infallible;

    fn write_str(&mut self, text: &str) -> Result<(), Self::Error> {
        self.append(text);
        Ok(())
    }
}
