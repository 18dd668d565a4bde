//! Draws a number on a field. A meter must never show a plausible wrong value.

mod positions;
mod spelled;

use embedded_graphics::text::Alignment;

use self::positions::Positions;
use super::{lcd::SegmentLcd, set_group, sign};
use crate::{
    chip::Chip,
    number::{
        AutoRange, Decimal, Numeric, Options, Sign, Symbol, magnitude::Magnitude, rounded::Rounded,
    },
    panel::{Element, Field, Panel},
    ram::Ram,
    text::{DrawError, indent},
};

impl<P: Panel, B> SegmentLcd<P, B> {
    /// Replaces all of a field by an integer or a [`Number`](crate::Number).
    ///
    /// The value is rounded once, half away from zero, to as many of its decimals as the field's
    /// digits and points allow. If it does not fit even without decimals, or is not finite, the
    /// field shows dashes and the result is [`DrawError::Overflow`].
    #[inline(always)]
    pub fn number<N: Numeric>(&mut self, field: Field, number: N) -> Result<(), DrawError> {
        self.check_handle(&Element::Field(field));
        if let Some(scientific) = number.in_scientific_form() {
            return spelled::draw_scientific(&mut self.ram, field, &scientific);
        }
        let decimal = number.decimal();
        draw_on_field(&mut self.ram, field, &decimal, decimal.options)
    }

    /// Shows a number in the first range that suits it, and returns the index of that range.
    ///
    /// The range is chosen after rounding, so 999,995 W never shows as `1000.0` kW. The last range
    /// takes whatever fits the field. After any error the field shows dashes, because a number
    /// without its unit would mislead. A number in scientific form stays in the first range. Otherwise
    /// this works like [`number`](Self::number).
    ///
    /// ```
    /// use eg_segment_lcd::{AutoRange, panels::energy_meter::*, sim::Bench};
    ///
    /// let mut bench = Bench::new(EnergyMeter);
    /// let lcd = bench.lcd();
    /// let range = lcd.auto_range(MAIN, 999_995, AutoRange::new(3).decimals(2));
    /// lcd.select(UNIT, range.ok()); // W, kW, MW, or no unit beside the dashes of an overflow.
    /// bench.flush();
    /// assert_eq!(bench.glass().read(MAIN).trim(), "1.00");
    /// assert_eq!(bench.glass().selected(UNIT), Some(MW));
    /// ```
    #[inline(always)]
    pub fn auto_range<N: Numeric>(
        &mut self,
        field: Field,
        number: N,
        ranges: AutoRange,
    ) -> Result<usize, DrawError> {
        self.check_handle(&Element::Field(field));
        if let Some(scientific) = number.in_scientific_form() {
            return spelled::draw_scientific(&mut self.ram, field, &scientific).map(|()| 0);
        }
        let mut decimal = number.decimal();
        let (mut index, mut decimals) = (0, decimal.decimals);
        loop {
            let is_last = index + 1 >= ranges.count;
            let whole_digits = ranges.whole_digits.unwrap_or(ranges.step).max(1);
            let options = decimal
                .options
                .limited_to(if is_last { 0 } else { whole_digits });
            decimal.decimals = decimals.min(ranges.decimals);
            // Without its range, the caller could not show the number's unit.
            let outcome = draw_on_field(
                &mut self.ram,
                field,
                &decimal,
                options.with(Options::ALL_OR_NOTHING),
            );
            match decimal.scale.checked_add(ranges.step) {
                Some(scale) if outcome == Err(DrawError::Overflow) && !is_last => {
                    decimal.scale = scale
                }
                _ => return outcome.map(|()| index),
            }
            (index, decimals) = (index + 1, decimals.saturating_add(ranges.step));
        }
    }
}

#[inline(always)]
fn draw_on_field<C: Chip, M: Magnitude>(
    ram: &mut Ram<C>,
    field: Field,
    decimal: &Decimal<M>,
    options: Options,
) -> Result<(), DrawError> {
    let alignment = field.alignment.unwrap_or(Alignment::Right);
    // With fewer digits than were asked for, a register would roll over early.
    let options = if field.is_cut_short {
        options.without(Options::ROLLS_OVER)
    } else {
        options
    };
    // For a constant field this is decided at compile time, and only one way is linked.
    match field.numerals {
        Some(numerals) if M::IS_DECIMAL => draw(ram, numerals, decimal, options, alignment),
        _ => sign::replace(ram, &field, |ram, view| {
            draw(ram, view, decimal, options, alignment)
        }),
    }
}

/// Tries the layouts from the best down. The usual case fits at once, so each layout is simply
/// drawn, and cleared again if it fails.
///
/// `options` come by value, so that the code for options that no call uses is not linked. Without LTO,
/// that also takes `#[inline]`, which compiles it together with its callers.
#[inline]
fn draw<C: Chip, M: Magnitude>(
    ram: &mut Ram<C>,
    positions: &impl Positions,
    decimal: &Decimal<M>,
    mut options: Options,
    alignment: Alignment,
) -> Result<(), DrawError> {
    let count = positions.count();
    let lacks_plus = options.has(Options::PLUS)
        && positions.sign_icon(Sign::Plus).is_empty()
        && !(0..count).any(|at| positions.can_show(at, Symbol::PLUS));
    if lacks_plus {
        options = options.without(Options::PLUS);
    }
    let mut decimals = usize::from(decimal.decimals);
    while let Some(magnitude) = decimal.magnitude {
        let rounded = Rounded::new(magnitude, decimal, decimals, options);
        if options.most_whole_digits() != 0 && rounded.whole_digits() > options.most_whole_digits()
        {
            break;
        }
        if place(ram, positions, &rounded, options, alignment).is_some() {
            if !lacks_plus || rounded.sign.is_some() {
                return Ok(());
            } else if options.has(Options::ALL_OR_NOTHING) {
                positions.show_dashes(ram);
            }
            return Err(DrawError::NoGlyph('+'));
        }
        if options.has(Options::STRICT) || decimals == 0 {
            break;
        }
        decimals = (decimals - 1).min(count);
    }
    positions.show_dashes(ram);
    Err(DrawError::Overflow)
}

/// The sign, if it takes a digit rather than an icon.
fn sign_digit<M>(positions: &impl Positions, number: &Rounded<M>) -> Option<Symbol> {
    number
        .sign
        .filter(|&sign| positions.sign_icon(sign).is_empty())
        .map(Sign::symbol)
}

/// Finds a position for the units digit, and draws the number there.
#[inline]
fn place<C: Chip, M: Magnitude>(
    ram: &mut Ram<C>,
    positions: &impl Positions,
    number: &Rounded<M>,
    options: Options,
    alignment: Alignment,
) -> Option<()> {
    let mut last = positions.count().checked_sub(number.decimals + 1)?;
    while number.decimals > 0 && !positions.has_point(last) {
        // Further left, a register would have fewer digits than the field, and roll over early.
        last = last
            .checked_sub(1)
            .filter(|_| !options.has(Options::REGISTER))?;
    }
    let mut units = last;
    // A register rolls over at the field's left edge, so it must have all the digits.
    if alignment != Alignment::Right && !options.has(Options::REGISTER) {
        let whole = number.whole_digits().max(options.padded_digits())
            + usize::from(sign_digit(positions, number).is_some());
        let spare = positions.count().saturating_sub(whole + number.decimals);
        units = last.min(whole - 1 + indent(alignment, spare));
    }
    // A missing point or a half digit pushes an aligned number to the right.
    while draw_at(ram, positions, number, options, units).is_none() {
        if units >= last {
            return None;
        }
        units += 1;
    }
    Some(())
}

#[inline]
fn draw_at<C: Chip, M: Magnitude>(
    ram: &mut Ram<C>,
    positions: &impl Positions,
    number: &Rounded<M>,
    options: Options,
    units: usize,
) -> Option<()> {
    positions.clear(ram);
    if number.decimals > 0 {
        positions.show_point(ram, units)?;
    }
    let sign = sign_digit(positions, number);
    let rolls_over = options.has(Options::ROLLS_OVER) && number.sign != Some(Sign::Minus);
    let (mut rest, mut position) = (number.digits, units + number.decimals + 1);
    let first_zero = position - number.trailing_zeros;
    while position > units || !rest.is_zero() {
        if rolls_over && position <= units {
            if position == usize::from(sign.is_some()) {
                break;
            }
            // A half digit counts 0 and 1, and leaves the 0 blank.
            if position == 1 && !positions.can_show(0, Symbol::ZERO) {
                if rest.pop().0 % 2 == 1 {
                    positions.show(ram, 0, Symbol::ONE)?;
                }
                break;
            }
        }
        position = position.checked_sub(1)?;
        let symbol = if position >= first_zero {
            Symbol::ZERO
        } else {
            rest.pop()
        };
        positions.show(ram, position, symbol)?;
    }
    while options.padded_digits() != 0
        && units + 1 - position < options.padded_digits()
        && sign.is_none_or(|sign| positions.can_show(position.wrapping_sub(2), sign))
        && positions
            .show(ram, position.wrapping_sub(1), Symbol::ZERO)
            .is_some()
    {
        position -= 1;
    }
    if let Some(sign) = sign {
        positions.show(ram, position.checked_sub(1)?, sign)?;
    } else if let Some(sign) = number.sign {
        set_group(ram, positions.sign_icon(sign), true);
    }
    Some(())
}
