//! Reads a typed number or time exactly, with no float in between.

use crate::Time;

/// ± `digits` / 10^`scale`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Typed {
    pub(super) is_negative: bool,
    pub(super) has_plus: bool,
    /// `None` for what no field can show: NaN, infinity, and whole parts beyond 64 bits.
    pub(super) digits: Option<u64>,
    pub(super) scale: u8,
    /// As typed, even if `digits` had no room for them all.
    pub(super) decimals: u8,
    /// How many digits were typed, without the leading zeros and the exponent.
    pub(super) significant_digits: u8,
    /// Digits other than zeros were cut off the end.
    pub(super) is_cut: bool,
}

impl Typed {
    /// Whether it is too large or too small for its first digits to be kept.
    pub(super) fn is_beyond_integers(&self) -> bool {
        self.digits.is_none() || self.is_cut && self.scale == u8::MAX
    }
}

pub(super) fn parse(text: &str) -> Option<Typed> {
    let unsigned = text.strip_prefix(['-', '+']).unwrap_or(text);
    let mut typed = Typed {
        is_negative: text.starts_with('-'),
        has_plus: text.starts_with('+'),
        digits: None,
        scale: 0,
        decimals: 0,
        significant_digits: 0,
        is_cut: false,
    };
    if ["nan", "inf", "infinity"].contains(&unsigned) {
        return Some(typed);
    }
    let (mantissa, exponent) = unsigned.split_once('e').unwrap_or((unsigned, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let mut digits = String::from(whole) + fraction;
    if digits.is_empty() || !digits.bytes().all(|digit| digit.is_ascii_digit()) {
        return None;
    }
    typed.significant_digits = (digits.trim_start_matches('0').len().try_into()).unwrap_or(u8::MAX);
    let mut scale = fraction.len() as i64 - i64::from(exponent.parse::<i16>().ok()?);
    digits.extend((scale..0).take(32).map(|_| '0'));
    scale = scale.max(0);
    typed.decimals = scale.min(u8::MAX.into()) as u8;

    // Cutting off, unlike rounding, leaves the one rounding that follows as it was.
    let limit = if typed.is_negative {
        i64::MIN.unsigned_abs()
    } else {
        u64::MAX
    };
    let mut digits = digits.trim_start_matches('0');
    loop {
        typed.digits = if digits.is_empty() {
            Some(0)
        } else {
            digits.parse().ok().filter(|&value| value <= limit)
        };
        if scale == 0 || typed.digits.is_some() && scale <= u8::MAX.into() {
            return Some(Typed {
                scale: scale as u8,
                ..typed
            });
        }
        let (kept, last) = digits.split_at(digits.len().saturating_sub(1));
        typed.is_cut |= !matches!(last, "" | "0");
        (digits, scale) = (kept, scale - 1);
    }
}

/// Reads `9:05` or `12:34:56`. A leading zero is kept.
pub(super) fn parse_time(text: &str, is_zero_padded: bool) -> Option<Time> {
    let parts: Vec<_> = text.split(':').collect();
    let is_well_formed = text
        .bytes()
        .all(|byte| byte.is_ascii_digit() || byte == b':')
        && parts.iter().skip(1).all(|part| part.len() == 2);
    let values: Vec<u8> = parts
        .iter()
        .map(|part| part.parse().ok())
        .collect::<Option<_>>()?;
    let time = match values[..] {
        [hours, minutes] if is_well_formed => Time::hm(hours, minutes),
        [hours, minutes, seconds] if is_well_formed => Time::hms(hours, minutes, seconds),
        _ => return None,
    };
    match is_zero_padded || parts[0].len() > 1 {
        true => Some(time.zero_padded().or_points()),
        false => Some(time.or_points()),
    }
}
