//! Draws what is spelled out before it is placed: a time, a date, or a number in scientific form.

use embedded_graphics::text::Alignment;

use super::Positions;
use crate::{
    chip::Chip,
    display::{SegmentLcd, set_group, sign},
    number::{Date, Exact, Sign, Symbol, Symbols, Time},
    panel::{Element, Field, Panel},
    ram::Ram,
    text::{DrawError, indent},
    wiring::FieldView,
};

impl<P: Panel, B> SegmentLcd<P, B> {
    /// Replaces all of a field by a time, as near to its alignment as the colons allow.
    ///
    /// Without its colon a time reads as a number, so a field that lacks the colons shows dashes,
    /// like one that lacks the digits. [`Time::or_points`] allows points instead.
    #[inline]
    pub fn time(&mut self, field: Field, time: Time) -> Result<(), DrawError> {
        self.check_handle(&Element::Field(field));
        sign::replace(&mut self.ram, &field, |ram, field| {
            draw_first_that_fits(ram, field, time.spellings(), time.has_lit_colons)
        })
    }

    /// Replaces all of a field by a date, as near to its alignment as the points allow.
    ///
    /// Where the points are missing and there is room, the parts are separated by hyphens, as in
    /// `31-12-26`. Otherwise the field shows dashes.
    #[inline]
    pub fn date(&mut self, field: Field, date: Date) -> Result<(), DrawError> {
        self.check_handle(&Element::Field(field));
        let spellings = [Symbol::POINT, Symbol::MINUS].into_iter();
        let spellings = spellings.filter_map(|separator| date.spell(separator));
        sign::replace(&mut self.ram, &field, |ram, field| {
            draw_first_that_fits(ram, field, spellings, true)
        })
    }
}

#[inline]
pub(super) fn draw_scientific<C: Chip>(
    ram: &mut Ram<C>,
    field: Field,
    number: &Exact,
) -> Result<(), DrawError> {
    sign::replace(ram, &field, |ram, field| {
        let icon = number.sign.map_or(&[][..], |sign| field.sign_icon(sign));
        let on_digit = number.sign.filter(|_| icon.is_empty()).map(Sign::symbol);
        let has_plus = |at| Positions::can_show(field, at, Symbol::PLUS);
        let lacks_plus = on_digit == Some(Symbol::PLUS) && !(0..field.count()).any(has_plus);
        let signed = number.spellings().filter_map(|mut symbols| match on_digit {
            Some(sign) if !lacks_plus => symbols.push(sign).ok().map(|()| symbols),
            _ => Some(symbols),
        });
        draw_first_that_fits(ram, field, signed, true).map_err(|_| DrawError::Overflow)?;
        set_group(ram, icon, true);
        if lacks_plus {
            Err(DrawError::NoGlyph('+'))
        } else {
            Ok(())
        }
    })
}

fn draw_first_that_fits<C: Chip>(
    ram: &mut Ram<C>,
    field: &FieldView,
    spellings: impl Iterator<Item = Symbols>,
    shows_marks: bool,
) -> Result<(), DrawError> {
    let mut error = DrawError::Overflow;
    for spelling in spellings {
        let digits = spelling.iter().filter(|symbol| !symbol.is_mark()).count();
        let Some(spare) = field.count().checked_sub(digits) else {
            continue;
        };
        let wanted = indent(field.alignment.unwrap_or(Alignment::Right), spare);
        let misfit = |start| {
            placed(&spelling, start + digits)
                .find(|&(at, symbol)| !Positions::can_show(field, at, symbol))
        };
        let starts = (0..=spare).filter(|&start| misfit(start).is_none());
        if let Some(start) = starts.min_by_key(|start| start.abs_diff(wanted)) {
            field.clear(ram);
            for (position, symbol) in placed(&spelling, start + digits) {
                if shows_marks || !symbol.is_mark() {
                    field.show(ram, position, symbol);
                }
            }
            return Ok(());
        }
        match misfit(wanted) {
            Some((position, Symbol::COLON)) => error = DrawError::NoColon(position),
            Some((position, Symbol::POINT)) => error = DrawError::NoPoint(position),
            _ => {}
        }
    }
    field.show_dashes(ram);
    Err(error)
}

/// Each symbol with its position, for a spelling that stops just before `end`.
fn placed(from_right: &[Symbol], mut end: usize) -> impl Iterator<Item = (usize, Symbol)> {
    from_right.iter().map(move |&symbol| {
        let position = end - 1;
        if !symbol.is_mark() {
            end = position;
        }
        (position, symbol)
    })
}
