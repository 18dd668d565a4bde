//! The exact decimal digits of an `f32`.

/// More would overflow 64 bits, and an `f32` has only about seven digits anyway.
pub(super) const MAX_DECIMALS: u8 = 10;

/// The size of `value` as `(digits, scale)`, cut off one digit after `decimals`: that digit is all
/// that rounding half away from zero needs. `None` for NaN, infinity and anything from 2⁶⁴ up.
pub(super) fn truncate(value: f32, decimals: u8) -> Option<(u64, u8)> {
    let bits = value.to_bits();
    let (mantissa, exponent) = match bits >> 23 & 0xFF {
        0 => (bits & 0x7F_FFFF, 1),
        exponent => (bits & 0x7F_FFFF | 1 << 23, exponent),
    };
    // The value is mantissa × 2^(exponent - 150).
    let mut fraction = u64::from(mantissa);
    if exponent >= 150 {
        return (exponent - 150 <= 40).then(|| (fraction << (exponent - 150), 0));
    }
    let (mut fraction_bits, mut digits, mut scale) = (150 - exponent, 0, 0);
    loop {
        let whole = fraction.checked_shr(fraction_bits).unwrap_or(0);
        digits = digits * 10 + whole;
        fraction -= whole.wrapping_shl(fraction_bits);
        if fraction == 0 || scale > decimals.min(MAX_DECIMALS) {
            return Some((digits, scale));
        }
        // Times ten, as times five with one fraction bit less.
        (fraction, fraction_bits, scale) = (fraction * 5, fraction_bits - 1, scale + 1);
    }
}
