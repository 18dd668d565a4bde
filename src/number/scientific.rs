//! Numbers with an exponent, from their exact decimal digits.

use super::{Options, Sign, Symbol, Symbols, magnitude::Magnitude, symbol::push_digits};

/// An integer of 64 bits has no more significant digits than these and the one before the point.
const MAX_DECIMALS: u8 = 19;
/// The longest value is the mantissa of a float times 5^149.
const MAX_DIGITS: usize = 112;

/// ± `whole` × 2^`twos` × 10^`tens`.
#[derive(Debug, Clone, Copy)]
pub struct Factors {
    pub(super) whole: u64,
    pub(super) twos: i16,
    pub(super) tens: i16,
    pub(super) is_negative: bool,
}

/// Every decimal digit of a value, and how to show it.
#[derive(Debug)]
pub struct Exact {
    /// From the right. Zero has one, and what is not a number has none.
    digits: heapless::Vec<Symbol, MAX_DIGITS>,
    /// The power of ten of the leftmost digit.
    exponent: i16,
    /// How many decimals to try, from the most down.
    decimals: (u8, u8),
    pub(crate) sign: Option<Sign>,
}

impl Exact {
    pub(super) fn new(value: Option<Factors>, decimals: u8, options: Options) -> Self {
        let fewest = if options.has(Options::STRICT) {
            decimals
        } else {
            0
        };
        let mut exact = Self {
            digits: heapless::Vec::new(),
            exponent: 0,
            decimals: (decimals.min(MAX_DECIMALS), fewest),
            sign: options.has(Options::PLUS).then_some(Sign::Plus),
        };
        let Some(Factors {
            mut whole,
            twos,
            tens,
            is_negative,
        }) = value
        else {
            return exact;
        };
        if whole == 0 {
            let _ = exact.digits.push(Symbol::ZERO);
            return exact;
        }
        while whole != 0 {
            let _ = exact.digits.push(whole.pop());
        }
        // A half is five tenths.
        for _ in 0..twos.unsigned_abs() {
            exact.multiply(if twos < 0 { 5 } else { 2 });
        }
        exact.exponent = exact.digits.len() as i16 - 1 + tens + twos.min(0);
        if is_negative {
            exact.sign = Some(Sign::Minus);
        }
        exact
    }

    fn multiply(&mut self, factor: u32) {
        let mut carry = 0;
        for digit in &mut self.digits {
            carry += u32::from(digit.0) * factor;
            *digit = carry.pop();
        }
        if carry != 0 {
            let _ = self.digits.push(carry.pop());
        }
    }

    /// The ways to write it without its sign, best first.
    pub(crate) fn spellings(&self) -> impl Iterator<Item = Symbols> {
        let (most, fewest) = self.decimals;
        (fewest..most + 1)
            .rev()
            .filter_map(|decimals| self.spell(decimals.into()))
    }

    /// Rounds half away from zero.
    fn spell(&self, decimals: usize) -> Option<Symbols> {
        let first = self.digits.len().checked_sub(1)?;
        let digit = |from_left| {
            first
                .checked_sub(from_left)
                .and_then(|at| self.digits.get(at))
                .map_or(0, |it| it.0)
        };
        let mut carry = digit(decimals + 1) >= 5;
        // 9.99 becomes 1.00, with the next exponent.
        let overflows = carry && (0..decimals + 1).all(|from_left| digit(from_left) == 9);
        let (exponent, mut symbols) = (self.exponent + i16::from(overflows), Symbols::new());
        push_digits(&mut symbols, exponent.unsigned_abs().into(), false)?;
        if exponent < 0 {
            symbols.push(Symbol::MINUS).ok()?;
        }
        symbols.push(Symbol::EXPONENT).ok()?;
        for from_left in (0..decimals + 1).rev() {
            let sum = digit(from_left) + u8::from(carry);
            carry = sum == 10;
            if from_left == 0 && decimals > 0 {
                symbols.push(Symbol::POINT).ok()?;
            }
            symbols
                .push(Symbol(if carry { u8::from(from_left == 0) } else { sum }))
                .ok()?;
        }
        Some(symbols)
    }
}
