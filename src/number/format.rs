//! A value and how to show it.

use super::{
    binary, float,
    magnitude::{Magnitude, Nibbles},
    options::Options,
    scientific::{Exact, Factors},
};

/// A value and how to show it, for [`SegmentLcd::number`](crate::SegmentLcd::number).
///
/// | On four digits | |
/// |---|---|
/// | `Number::fixed(2304, 1)` | `230.4` |
/// | `Number::fixed(1005, 3).decimals(2)` | ` 1.01` |
/// | `Number::float(9.5, 3)` | `9.500` |
/// | `Number::fixed(123456, 3)` | `123.5` |
/// | `Number::fixed(123456, 3).strict()` | `----` |
/// | `Number::new(-7).zero_padded()` | `-007` |
/// | `Number::new(7).zero_padded_to(3)` | ` 007` |
/// | `Number::fixed(1234_996, 3).decimals(2).register()` | `34.99` |
/// | `Number::binary(0x1580, 8, 2)` | `21.50` |
/// | `Number::hex(0xBEEF)` | `bEEF` |
/// | `Number::new(47_000).scientific(1)` | `4.7E4` |
///
/// # Examples
///
/// ```
/// use eg_segment_lcd::{Number, panels::clock::*, sim::Bench};
///
/// let (mut bench, millivolts) = (Bench::new(Clock), 3315);
/// bench.lcd().number(MAIN, Number::fixed(millivolts, 3).decimals(2))?;
/// bench.flush();
/// assert_eq!(bench.glass().read(MAIN), " 3.32");
/// # Ok::<(), eg_segment_lcd::DrawError>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Number<T> {
    value: T,
    scale: u8,
    decimals: u8,
    options: Options,
}

/// Marks the value of [`Number::binary`].
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Binary<T> {
    bits: T,
    fraction_bits: u32,
}

/// Marks the value of [`Number::hex`].
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Hex<T>(T);

/// Marks the value of [`Number::scientific`].
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Scientific<T>(T);

impl<T: Integer> Number<T> {
    /// A whole number.
    pub const fn new(value: T) -> Self {
        Self::with(value, 0)
    }

    /// `value` divided by ten to the power of `scale`, with up to that many decimals:
    /// `fixed(2304, 1)` is 230.4.
    pub const fn fixed(value: T, scale: u8) -> Self {
        Self::with(value, scale)
    }
}

impl<T: Integer> Number<Hex<T>> {
    /// A whole number in base 16. A negative one has a minus, not a two's complement.
    pub const fn hex(value: T) -> Self {
        Self::with(Hex(value), 0)
    }
}

impl<T: Integer> Number<Binary<T>> {
    /// `bits` divided by two to the power of `fraction_bits`, with up to `decimals` decimals. The
    /// exact value is rounded, and at most 18 or 19 significant digits are shown.
    ///
    /// For a type of the `fixed` crate, pass `value.to_bits()` and its `FRAC_NBITS`. More than 64
    /// fraction bits are an overflow.
    pub const fn binary(bits: T, fraction_bits: u32, decimals: u8) -> Self {
        Self::with(
            Binary {
                bits,
                fraction_bits,
            },
            decimals,
        )
    }
}

impl Number<f32> {
    /// `value` with up to `decimals` decimals, and never more than ten. It is the exact binary
    /// value that is rounded: `1.15_f32` is 1.14999998, so one decimal gives 1.1.
    pub const fn float(value: f32, decimals: u8) -> Self {
        Self::with(value, decimals)
    }
}

impl<T> Number<T> {
    const fn with(value: T, scale: u8) -> Self {
        Self {
            value,
            scale,
            decimals: scale,
            options: Options::NONE,
        }
    }

    /// Shows up to this many decimals, rounding or adding zeros.
    #[must_use]
    pub const fn decimals(mut self, decimals: u8) -> Self {
        self.decimals = decimals;
        self
    }

    /// Fills the field with zeros, after the sign.
    #[must_use]
    pub const fn zero_padded(self) -> Self {
        self.zero_padded_to(u8::MAX)
    }

    /// Adds zeros after the sign until there are `digits` digits before the point, as far as the
    /// field has room for them.
    #[must_use]
    pub const fn zero_padded_to(mut self, digits: u8) -> Self {
        self.options = self.options.padded_to(digits);
        self
    }

    /// Puts a plus where a negative number has its minus: on the field's
    /// [plus icon](crate::panel::Field::plus), or else on a digit. Seven-segment digits have no
    /// shape for it. There the number is shown without a plus, and the result is an error.
    #[must_use]
    pub const fn plus(mut self) -> Self {
        self.options = self.options.with(Options::PLUS);
        self
    }

    /// Overflows instead of showing fewer decimals, so that the point of a right-aligned number
    /// never moves.
    #[must_use]
    pub const fn strict(mut self) -> Self {
        self.options = self.options.with(Options::STRICT);
        self
    }

    /// Shows a billing register. It has fixed decimals and leading zeros, it is cut off and never
    /// rounded up, and it rolls over like an odometer when the field is full.
    ///
    /// It is always right-aligned, so it overflows if the field has no point before its decimals. For
    /// a register with fewer digits than the field, draw it on a [part](crate::panel::Field::part).
    /// A negative value does not roll over, but overflows. So does any value on a part that reaches
    /// past the field's last digit.
    ///
    /// A float that is the nearest one to a value that the register can show counts as that value.
    #[must_use]
    pub const fn register(mut self) -> Self {
        self.options = self
            .options
            .with(Options::REGISTER)
            .with(Options::ROLLS_OVER);
        self.strict().zero_padded()
    }
}

impl<T: sealed::Exactly> Number<T> {
    /// Shows it with an exponent, as `1.23E-4`, and with up to `decimals` decimals. The exact value
    /// is rounded once. Hexadecimal numbers have no such form, and padding does not apply to it.
    #[must_use]
    pub const fn scientific(self, decimals: u8) -> Number<Scientific<T>> {
        Number {
            value: Scientific(self.value),
            scale: self.scale,
            decimals,
            options: self.options,
        }
    }
}

/// Any [`Numeric`] in one form: ± `magnitude` / 10^`scale`.
#[derive(Debug)]
pub struct Decimal<M> {
    /// `None` for what no field can show.
    pub(crate) magnitude: Option<M>,
    pub(crate) scale: u8,
    /// The most to show.
    pub(crate) decimals: u8,
    pub(crate) is_negative: bool,
    pub(crate) options: Options,
}

mod sealed {
    pub trait Integer: Copy {
        type Unsigned: super::Magnitude + Into<u64>;

        /// The size, and whether the value is negative.
        fn split(self) -> (Self::Unsigned, bool);
    }

    pub trait Numeric {
        type Magnitude: super::Magnitude;

        fn decimal(self) -> super::Decimal<Self::Magnitude>;

        /// Only a number that is to be shown with an exponent has this, so no other links its code.
        #[inline]
        fn in_scientific_form(&self) -> Option<super::Exact> {
            None
        }
    }

    /// A value that has a scientific form.
    pub trait Exactly: Copy {
        /// `None` if it is not a number. `scale` is that of its `Number`.
        fn factors(self, scale: u8) -> Option<super::Factors>;
    }
}

/// An integer type of up to 64 bits.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an integer of up to 64 bits",
    note = "for a float, use `Number::float(value as f32, decimals)`"
)]
pub trait Integer: sealed::Integer + Numeric {}

/// What [`SegmentLcd::number`](crate::SegmentLcd::number) takes: an [`Integer`] or a [`Number`].
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be shown as a number",
    note = "pass an integer of up to 64 bits, `Number::fixed(value, scale)` or `Number::float(value, decimals)`"
)]
pub trait Numeric: sealed::Numeric {}

macro_rules! integers {
    ($($($type:ty)* => $unsigned:ty, |$value:ident| $split:expr;)*) => {$($(
        impl Integer for $type {}
        impl Numeric for $type {}

        impl sealed::Integer for $type {
            type Unsigned = $unsigned;

            #[inline]
            fn split(self) -> ($unsigned, bool) {
                let $value = self;
                $split
            }
        }

        impl sealed::Numeric for $type {
            type Magnitude = $unsigned;

            #[inline]
            fn decimal(self) -> Decimal<$unsigned> {
                Number::new(self).decimal()
            }
        }
    )*)*};
}

#[cfg(target_pointer_width = "64")]
type Word = u64;
#[cfg(not(target_pointer_width = "64"))]
type Word = u32;

integers! {
    u8 u16 u32 => u32, |value| (value as u32, false);
    i8 i16 => u32, |value| (value.unsigned_abs().into(), value < 0);
    i32 => u32, |value| (value.unsigned_abs(), value < 0);
    u64 => u64, |value| (value, false);
    i64 => u64, |value| (value.unsigned_abs(), value < 0);
    usize => Word, |value| (value as Word, false);
    isize => Word, |value| (value.unsigned_abs() as Word, value < 0);
}

impl<T: Integer> Numeric for Number<T> {}
impl<T: Integer> Numeric for Number<Hex<T>> {}
impl<T: Integer> Numeric for Number<Binary<T>> {}
impl Numeric for Number<f32> {}
impl<T: sealed::Exactly> Numeric for Number<Scientific<T>> {}

impl<T: Integer> sealed::Numeric for Number<T> {
    type Magnitude = T::Unsigned;

    #[inline]
    fn decimal(self) -> Decimal<T::Unsigned> {
        let (magnitude, is_negative) = self.value.split();
        Decimal {
            magnitude: Some(magnitude),
            scale: self.scale,
            decimals: self.decimals,
            is_negative,
            options: self.options,
        }
    }
}

impl<T: Integer> sealed::Numeric for Number<Hex<T>> {
    type Magnitude = Nibbles;

    fn decimal(self) -> Decimal<Nibbles> {
        let (magnitude, is_negative) = self.value.0.split();
        Decimal {
            magnitude: Some(Nibbles(magnitude.into())),
            scale: 0,
            decimals: self.decimals,
            is_negative,
            options: self.options,
        }
    }
}

impl<T: Integer> sealed::Numeric for Number<Binary<T>> {
    type Magnitude = u64;

    fn decimal(self) -> Decimal<u64> {
        let (bits, is_negative) = self.value.bits.split();
        let mut decimal = Decimal {
            magnitude: None,
            scale: 0,
            decimals: self.decimals,
            is_negative,
            options: self.options,
        };
        match binary::truncate(bits.into(), self.value.fraction_bits, self.decimals) {
            Some((digits, scale, false)) => {
                (decimal.magnitude, decimal.scale) = (Some(digits), scale)
            }
            // The last digit that is known serves to round the one before it.
            Some((digits, scale @ 1.., true)) if !self.options.has(Options::STRICT) => {
                (decimal.magnitude, decimal.scale, decimal.decimals) =
                    (Some(digits), scale, scale - 1);
            }
            _ => {}
        }
        decimal
    }
}

impl sealed::Numeric for Number<f32> {
    type Magnitude = u64;

    fn decimal(self) -> Decimal<u64> {
        let decimals = self.decimals.min(float::MAX_DECIMALS);
        let digits = float::truncate(self.value, decimals, self.options.has(Options::REGISTER))
            .filter(|_| decimals == self.decimals || !self.options.has(Options::STRICT));
        Decimal {
            magnitude: digits.map(|(magnitude, _)| magnitude),
            scale: digits.map_or(0, |(_, scale)| scale),
            is_negative: self.value.is_sign_negative(),
            decimals,
            options: self.options,
        }
    }
}

impl<T: sealed::Exactly> sealed::Numeric for Number<Scientific<T>> {
    type Magnitude = u32;

    /// Without its exponent it cannot be shown.
    fn decimal(self) -> Decimal<u32> {
        Decimal {
            magnitude: None,
            ..Number::new(0_u32).decimal()
        }
    }

    fn in_scientific_form(&self) -> Option<Exact> {
        Some(Exact::new(
            self.value.0.factors(self.scale),
            self.decimals,
            self.options,
        ))
    }
}

impl<T: Integer> sealed::Exactly for T {
    fn factors(self, scale: u8) -> Option<Factors> {
        let (whole, is_negative) = self.split();
        Some(Factors {
            whole: whole.into(),
            twos: 0,
            tens: -i16::from(scale),
            is_negative,
        })
    }
}

impl<T: Integer> sealed::Exactly for Binary<T> {
    fn factors(self, _: u8) -> Option<Factors> {
        let whole = self
            .bits
            .factors(0)
            .filter(|_| self.fraction_bits <= u64::BITS)?;
        Some(Factors {
            twos: -(self.fraction_bits as i16),
            ..whole
        })
    }
}

impl sealed::Exactly for f32 {
    fn factors(self, _: u8) -> Option<Factors> {
        let (mantissa, twos) = float::split(self)?;
        Some(Factors {
            whole: mantissa.into(),
            twos,
            tens: 0,
            is_negative: self.is_sign_negative(),
        })
    }
}
