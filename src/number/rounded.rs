//! A value rounded to some decimals.

use super::{Decimal, Options, Sign, Symbol, magnitude::Magnitude};

/// A value rounded to some decimals.
pub(crate) struct Rounded<M> {
    pub(crate) digits: M,
    /// The zeros that follow `digits`, where the value has fewer decimals than are shown.
    pub(crate) trailing_zeros: usize,
    pub(crate) decimals: usize,
    pub(crate) sign: Option<Sign>,
}

impl<M: Magnitude> Rounded<M> {
    /// Rounds half away from zero, or for a register towards zero.
    #[inline]
    pub(crate) fn new(
        mut digits: M,
        decimal: &Decimal<M>,
        decimals: usize,
        options: Options,
    ) -> Self {
        let scale = usize::from(decimal.scale);
        let mut first_dropped = Symbol::ZERO;
        for _ in decimals..scale {
            first_dropped = digits.pop();
        }
        if first_dropped.0 >= 5 && !options.has(Options::REGISTER) {
            digits.round_up();
        }
        let is_negative = decimal.is_negative && !digits.is_zero();
        Self {
            digits,
            trailing_zeros: decimals.saturating_sub(scale),
            decimals,
            sign: if is_negative {
                Some(Sign::Minus)
            } else {
                options.has(Options::PLUS).then_some(Sign::Plus)
            },
        }
    }

    /// How many digits come before the point, which is at least one.
    pub(crate) fn whole_digits(&self) -> usize {
        let (mut rest, mut count) = (self.digits, self.trailing_zeros);
        while !rest.is_zero() {
            rest.pop();
            count += 1;
        }
        count.saturating_sub(self.decimals).max(1)
    }
}
