//! Puts a placed text into the RAM image.

use crate::{
    chip::Chip,
    display::{picture, set_group, sign::HeldSign},
    font::Glyph,
    number::Sign,
    panel::{Field, Panel},
    ram::Ram,
    tables::Strokes,
    text::{Anchor, DrawError, Line, LongestLine, Source, opaque_blank, place},
    wiring::{FieldView, Picture, Shaper, SignIcons},
};

type Show<P, const FROM_CELLS: bool> = fn(
    &Painter<P, FROM_CELLS>,
    &mut Ram<<P as Panel>::Chip>,
    &Source<'_>,
    Anchor,
) -> Result<(), DrawError>;

/// A field, with the quickest way to paint strings on it, or else the cells of a target.
pub(super) struct Painter<P: Panel, const FROM_CELLS: bool = false> {
    pub(super) field: FieldView,
    strokes: &'static Strokes,
    show: Show<P, FROM_CELLS>,
    paint: fn(&mut Ram<P::Chip>, &Strokes, &[Glyph], bool),
    /// The field has just been cleared, which need not be done again.
    pub(super) is_blank: bool,
}

impl<P: Panel, const FROM_CELLS: bool> Painter<P, FROM_CELLS> {
    /// For a constant field the way is chosen at compile time, and the others are not linked.
    #[inline(always)]
    pub(super) fn new(field: &Field) -> Self {
        // A field that is made outside the panel may be wider than any in it.
        let is_wide = field.digit_count() > <P::Line<Glyph>>::DIGITS;
        let (all, show): (_, Show<P, FROM_CELLS>) = match (field.strokes, field.sign_icons) {
            _ if is_wide => (field.digits, Self::show_by_wire::<LongestLine<Glyph>, true>),
            (Some(_), _) if field.view().is_simple() => {
                (field.bare_digits, |painter, ram, text, anchor| {
                    painter.show_with_tables(ram, text, anchor, true)
                })
            }
            (Some(_), _) => (field.bare_digits, |painter, ram, text, anchor| {
                painter.show_with_tables(ram, text, anchor, false)
            }),
            (None, SignIcons::Own) => (field.digits, Self::show_by_wire::<P::Line<Glyph>, false>),
            (None, _) => (field.digits, Self::show_by_wire::<P::Line<Glyph>, true>),
        };
        let view = FieldView {
            all,
            ..field.view()
        };
        Self {
            field: view,
            strokes: field.strokes.unwrap_or(&Strokes::NONE),
            show,
            paint: match (field.strokes, field.has_word_lanes) {
                (None, _) => |_, _, _, _| {},
                (_, true) => paint_words,
                (_, false) => paint_addresses,
            },
            is_blank: false,
        }
    }

    /// Replaces all of the field by `text`.
    #[inline]
    pub(super) fn show(
        &self,
        ram: &mut Ram<P::Chip>,
        text: &Source<'_>,
        anchor: Anchor,
    ) -> Result<(), DrawError> {
        (self.show)(self, ram, text, anchor)
    }

    fn show_with_tables(
        &self,
        ram: &mut Ram<P::Chip>,
        text: &Source<'_>,
        anchor: Anchor,
        is_simple: bool,
    ) -> Result<(), DrawError> {
        let mut line = P::Line::filled(opaque_blank());
        let (tables, line) = (self.strokes, line.items());
        let count = self.field.count().min(line.len());
        let glyphs = &mut line[..count];
        let placement = place::<FROM_CELLS>(
            Shaper {
                field: &self.field,
                is_simple,
            },
            text,
            anchor,
            glyphs,
        );
        if !self.is_blank {
            ram.clear_footprint(&tables.footprint);
        }
        if let Some(sign) = placement.sign
            && !is_simple
        {
            set_group(ram, sign.pick(self.field.minus, self.field.plus), true);
        }
        (self.paint)(ram, tables, glyphs, placement.may_have_marks);
        placement.outcome
    }

    fn show_by_wire<L: Line<Glyph>, const MAY_SHARE_SIGN: bool>(
        &self,
        ram: &mut Ram<P::Chip>,
        text: &Source<'_>,
        anchor: Anchor,
    ) -> Result<(), DrawError> {
        let (field, picture, mut line) =
            (&self.field, &mut picture(ram), L::filled(opaque_blank()));
        let glyphs = line.items().get_mut(..field.count()).unwrap_or_default();
        let placement = place::<FROM_CELLS>(field.shaper(), text, anchor, glyphs);
        let held = (MAY_SHARE_SIGN && field.sign_icons != SignIcons::Own)
            .then(|| HeldSign::take(picture, field));
        paint_by_wire(picture, field, glyphs, placement.sign);
        held.map_or(Ok(()), |sign| sign.give_back(picture, field))
            .and(placement.outcome)
    }
}

impl<P: Panel, const FROM_CELLS: bool> core::fmt::Debug for Painter<P, FROM_CELLS> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        self.field.fmt(f)
    }
}

/// For a field in which the strokes of each digit lie within one word of RAM. Its marks do not.
fn paint_words<C: Chip>(
    ram: &mut Ram<C>,
    tables: &Strokes,
    glyphs: &[Glyph],
    may_have_marks: bool,
) {
    if may_have_marks {
        return paint_addresses(ram, tables, glyphs, may_have_marks);
    }
    for (lane, &glyph) in tables.lanes.iter().zip(glyphs) {
        let nibbles = lane.nibbles(glyph);
        ram.set_word(usize::from(lane.addresses[0]) / 4, nibbles | nibbles << 12);
    }
}

#[inline(never)]
fn paint_addresses<C: Chip>(
    ram: &mut Ram<C>,
    tables: &Strokes,
    glyphs: &[Glyph],
    _may_have_marks: bool,
) {
    for lane in tables.lanes {
        let Some(&glyph) = glyphs.get(usize::from(lane.position)) else {
            return;
        };
        if glyph.intersects(Glyph::POINT) {
            ram.set(lane.marks[0], true);
        }
        if glyph.intersects(Glyph::COLON) {
            ram.set(lane.marks[1], true);
        }
        let mut nibbles = lane.nibbles(glyph);
        for &address in &lane.addresses {
            ram.set_bits(address.into(), nibbles as u8 & 0x0F, true);
            nibbles >>= 4;
            if nibbles == 0 {
                break;
            }
        }
    }
}

/// Replaces all of `field` by a glyph for each position, and by a sign icon. It works on any wiring.
pub(super) const fn paint_by_wire(
    picture: &mut Picture<'_>,
    field: &FieldView,
    glyphs: &[Glyph],
    sign: Option<Sign>,
) {
    picture.clear_field(field);
    if let Some(sign) = sign {
        picture.set_group(field.sign_icon(sign), true);
    }
    let mut position = 0;
    while position < glyphs.len() {
        picture.set_glyph(field, position, glyphs[position], true);
        position += 1;
    }
}
