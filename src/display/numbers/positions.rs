//! The two ways to show a symbol on a digit: by a field's table of numerals, or by its font.

use crate::{
    chip::Chip,
    display::picture,
    number::{Sign, Symbol},
    ram::{Ram, RamBits},
    tables::{NumeralLane, Numerals},
    wiring::{FieldView, Group},
};

/// The digit positions of a field, counted from the reader's left.
pub(in crate::display) trait Positions {
    fn count(&self) -> usize;
    /// The icon for a minus or a plus, which is empty if the field has none.
    fn sign_icon(&self, sign: Sign) -> Group;
    /// Whether it can show a figure or a sign.
    fn can_show(&self, position: usize, symbol: Symbol) -> bool;
    fn has_point(&self, position: usize) -> bool;
    fn clear<C: Chip>(&self, ram: &mut Ram<C>);
    /// Turns `symbol` on after [`clear`](Self::clear), if the position can show it.
    fn show<C: Chip>(&self, ram: &mut Ram<C>, position: usize, symbol: Symbol) -> Option<()>;
    fn show_point<C: Chip>(&self, ram: &mut Ram<C>, position: usize) -> Option<()>;

    #[inline]
    fn show_dashes<C: Chip>(&self, ram: &mut Ram<C>) {
        self.clear(ram);
        for position in 0..self.count() {
            self.show(ram, position, Symbol::MINUS);
        }
    }
}

impl NumeralLane {
    #[inline(always)]
    fn turn_on<C: Chip>(&self, ram: &mut Ram<C>, symbol: usize) -> usize {
        let Some(&pair) = self.pairs.get(symbol) else {
            return 0;
        };
        ram.set_bits(self.addresses[0].into(), pair & 0x0F, true);
        ram.set_bits(self.addresses[1].into(), pair >> 4, true);
        pair.into()
    }
}

impl Numerals {
    /// The lanes from those of `position` on, which are none if it is outside the field.
    #[inline(always)]
    fn lanes_from(&self, position: usize) -> &'static [NumeralLane] {
        let first = position.wrapping_mul(self.lanes_per_digit.into());
        self.lanes.get(first..).unwrap_or(&[])
    }

    /// Turns on the symbol with this index, and returns zero if the position cannot show it.
    fn turn_on<C: Chip>(&self, ram: &mut Ram<C>, position: usize, symbol: usize) -> usize {
        let (mut left, mut shown) = (usize::from(self.lanes_per_digit), 0);
        if position >= self.count() {
            return 0;
        }
        let first = position * left;
        while left > 0 {
            left -= 1;
            let Some(lane) = self.lanes.get(first + left) else {
                break;
            };
            shown |= lane.turn_on(ram, symbol);
        }
        shown
    }

    #[inline]
    fn point(&self, position: usize) -> Option<RamBits> {
        let point = self
            .lanes
            .get(position.wrapping_mul(self.lanes_per_digit.into()))?
            .point;
        (point.mask != 0).then_some(point)
    }
}

impl Positions for Numerals {
    fn count(&self) -> usize {
        self.digit_count.into()
    }

    fn sign_icon(&self, sign: Sign) -> Group {
        sign.pick(self.minus, self.plus)
    }

    fn can_show(&self, position: usize, symbol: Symbol) -> bool {
        let mut lanes = self
            .lanes_from(position)
            .iter()
            .take(self.lanes_per_digit.into());
        lanes.any(|lane| {
            lane.pairs
                .get(usize::from(symbol.0))
                .is_some_and(|&pair| pair != 0)
        })
    }

    #[inline]
    fn has_point(&self, position: usize) -> bool {
        self.point(position).is_some()
    }

    #[inline(always)]
    fn clear<C: Chip>(&self, ram: &mut Ram<C>) {
        ram.clear_footprint(&self.footprint);
    }

    #[inline(always)]
    fn show<C: Chip>(&self, ram: &mut Ram<C>, position: usize, symbol: Symbol) -> Option<()> {
        (self.turn_on(ram, position, symbol.0.into()) != 0).then_some(())
    }

    fn show_point<C: Chip>(&self, ram: &mut Ram<C>, position: usize) -> Option<()> {
        self.point(position).map(|point| ram.set(point, true))
    }
}

impl Positions for FieldView {
    fn count(&self) -> usize {
        self.count()
    }

    fn sign_icon(&self, sign: Sign) -> Group {
        self.sign_icon(sign)
    }

    fn can_show(&self, position: usize, symbol: Symbol) -> bool {
        self.glyph(position, symbol.character()).is_some()
    }

    fn has_point(&self, position: usize) -> bool {
        Positions::can_show(self, position, Symbol::POINT)
    }

    fn clear<C: Chip>(&self, ram: &mut Ram<C>) {
        picture(ram).clear_field(self);
    }

    fn show<C: Chip>(&self, ram: &mut Ram<C>, position: usize, symbol: Symbol) -> Option<()> {
        let glyph = self.glyph(position, symbol.character())?;
        picture(ram).set_glyph(self, position, glyph, true);
        Some(())
    }

    fn show_point<C: Chip>(&self, ram: &mut Ram<C>, position: usize) -> Option<()> {
        self.show(ram, position, Symbol::POINT)
    }
}
