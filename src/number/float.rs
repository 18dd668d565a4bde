//! The exact decimal digits of an `f32`.

/// More would overflow 64 bits, and an `f32` has only about seven digits anyway.
pub(super) const MAX_DECIMALS: u8 = 10;

/// The size of `value` as `(mantissa, exponent)`, which is mantissa × 2^exponent. `None` for NaN
/// and infinity.
pub(super) fn split(value: f32) -> Option<(u32, i16)> {
    let bits = value.to_bits();
    match bits >> 23 & 0xFF {
        0 => Some((bits & 0x7F_FFFF, -149)),
        0xFF => None,
        exponent => Some((bits & 0x7F_FFFF | 1 << 23, exponent as i16 - 150)),
    }
}

/// The size of `value` as `(digits, scale)`, cut off one digit after `decimals`: that digit is all
/// that rounding half away from zero needs. `None` for NaN, infinity and anything from 2⁶⁴ up.
///
/// With `snaps`, a float that falls just short of a value with `decimals` decimals becomes that
/// value, if no other float is nearer to it. Cutting off would otherwise turn 1234.1 into 1234.0.
pub(super) fn truncate(value: f32, decimals: u8, snaps: bool) -> Option<(u64, u8)> {
    let (mantissa, exponent) = split(value)?;
    let mut fraction = u64::from(mantissa);
    if exponent >= 0 {
        return (exponent <= 40).then(|| (fraction << exponent, 0));
    }
    let (mut fraction_bits, mut digits, mut scale) = (u32::from(exponent.unsigned_abs()), 0, 0);
    // The distance to the next float, in the units of `fraction`.
    let mut spacing = 1_u32;
    loop {
        let whole = fraction.checked_shr(fraction_bits).unwrap_or(0);
        digits = digits * 10 + whole;
        fraction -= whole.wrapping_shl(fraction_bits);
        if snaps && scale == decimals {
            let shortfall = 1_u64
                .checked_shl(fraction_bits)
                .map_or(u64::MAX, |one| one - fraction);
            let is_nearest = shortfall <= u64::from(spacing / 2) && shortfall < fraction;
            return Some((digits + u64::from(is_nearest), scale));
        }
        if fraction == 0 || scale > decimals.min(MAX_DECIMALS) {
            return Some((digits, scale));
        }
        // Times ten, as times five with one fraction bit less.
        (fraction, spacing) = (fraction * 5, spacing * 5);
        (fraction_bits, scale) = (fraction_bits - 1, scale + 1);
    }
}
