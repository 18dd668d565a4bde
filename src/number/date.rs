//! Calendar dates.

use super::{Symbol, Symbols, magnitude::Magnitude, symbol::push_digits};

/// A date, for [`SegmentLcd::date`](crate::SegmentLcd::date). One that does not exist, such as
/// 30 February, shows as dashes.
///
/// The year may be given in full or, as many clock chips count it, from 0 to 99 for 2000 to 2099.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Date {
    year: u16,
    month: u8,
    day: u8,
    order: Order,
    year_digits: u8,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
enum Order {
    DayMonthYear,
    MonthDayYear,
    YearMonthDay,
}

impl Date {
    const fn new(year: u16, month: u8, day: u8, order: Order) -> Self {
        Self {
            year: if year < 100 { year + 2000 } else { year },
            month,
            day,
            order,
            year_digits: 2,
        }
    }

    /// Day, month and year, as `31.12.26`.
    pub const fn dmy(day: u8, month: u8, year: u16) -> Self {
        Self::new(year, month, day, Order::DayMonthYear)
    }

    /// Month, day and year, as `12.31.26`.
    pub const fn mdy(month: u8, day: u8, year: u16) -> Self {
        Self::new(year, month, day, Order::MonthDayYear)
    }

    /// Year, month and day, as `26.12.31`.
    pub const fn ymd(year: u16, month: u8, day: u8) -> Self {
        Self::new(year, month, day, Order::YearMonthDay)
    }

    /// Shows all four digits of the year, as `31.12.2026`.
    #[must_use]
    pub const fn full_year(self) -> Self {
        Self {
            year_digits: 4,
            ..self
        }
    }

    /// Leaves the year out, as `31.12`.
    #[must_use]
    pub const fn without_year(self) -> Self {
        Self {
            year_digits: 0,
            ..self
        }
    }

    fn exists(&self, year_of_century: u32) -> bool {
        // 400 is 16 times 25, and a century is a multiple of 25.
        let is_leap = self
            .year
            .is_multiple_of(if year_of_century == 0 { 16 } else { 4 });
        let days = match self.month {
            2 => 28 + u8::from(is_leap),
            4 | 6 | 9 | 11 => 30,
            1..=12 => 31,
            _ => 0,
        };
        (1..=days).contains(&self.day) && (1000..=9999).contains(&self.year)
    }

    /// Its symbols from the right, or `None` if it does not exist.
    pub(crate) fn spell(&self, separator: Symbol) -> Option<Symbols> {
        let mut century = u32::from(self.year);
        let year_of_century = u32::from(century.pop().0 + century.pop().0 * 10);
        if !self.exists(year_of_century) {
            return None;
        }
        let year = match self.year_digits {
            0 => None,
            2 => Some(year_of_century),
            _ => Some(self.year.into()),
        };
        let (month, day) = (Some(self.month.into()), Some(self.day.into()));
        let from_right = match self.order {
            Order::DayMonthYear => [year, month, day],
            Order::MonthDayYear => [year, day, month],
            Order::YearMonthDay => [day, month, year],
        };
        let mut symbols = Symbols::new();
        for part in from_right.into_iter().flatten() {
            if !symbols.is_empty() {
                symbols.push(separator).ok()?;
            }
            push_digits(&mut symbols, part, true)?;
        }
        Some(symbols)
    }
}
