//! Puts a placed text into the RAM image.

use crate::{
    chip::Chip,
    display::{picture, set_group, sign::HeldSign},
    font::Glyph,
    panel::Field,
    ram::{Ram, RamBits},
    tables::{StrokeLane, Strokes},
    text::{Anchor, DrawError, Placement, Slot, place},
    wiring::{FieldView, Picture, SignIcons},
};

type Paint<C> = fn(&Painter<C>, &mut Ram<C>, &[Slot], &mut Placement);

/// A field, with the quickest way to paint on it.
pub(super) struct Painter<C: Chip> {
    pub(super) field: FieldView,
    strokes: Option<&'static Strokes>,
    paint: Paint<C>,
    /// The field has just been cleared, which need not be done again.
    pub(super) is_blank: bool,
}

impl<C: Chip> Painter<C> {
    /// For a constant field the way is chosen at compile time, and the others are not linked.
    #[inline(always)]
    pub(super) fn new(field: &Field) -> Self {
        let (all, paint): (_, Paint<C>) = match (field.strokes, field.sign_icons) {
            (Some(_), _) => (field.bare_digits, Self::paint_with_tables),
            (None, SignIcons::Own) => (field.digits, Self::paint_by_wire),
            (None, _) => (field.digits, Self::paint_beside_sign),
        };
        Self {
            field: FieldView {
                all,
                ..field.view()
            },
            strokes: field.strokes,
            paint,
            is_blank: false,
        }
    }

    /// Replaces all of the field by `slots`.
    #[inline(never)]
    pub(super) fn show(
        &self,
        ram: &mut Ram<C>,
        slots: &mut [Slot],
        anchor: Anchor,
    ) -> Result<(), DrawError> {
        let mut placement = place(&self.field, slots, anchor);
        (self.paint)(self, ram, slots, &mut placement);
        placement.outcome
    }

    fn paint_with_tables(&self, ram: &mut Ram<C>, slots: &[Slot], placement: &mut Placement) {
        let Some(tables) = self.strokes else { return };
        if !self.is_blank {
            ram.clear_footprint(&tables.footprint);
        }
        // Before the text, the index wraps around to one that no slot has.
        let mut index = -placement.start as usize;
        for lane in tables.lanes {
            if let Some(slot) = slots.get(index) {
                paint_lane(ram, lane, slot.glyph);
            }
            index = index.wrapping_add(lane.is_last.into());
        }
        if let Some(sign) = placement.sign {
            set_group(ram, sign.pick(self.field.minus, self.field.plus), true);
        }
    }

    fn paint_by_wire(&self, ram: &mut Ram<C>, slots: &[Slot], placement: &mut Placement) {
        paint_by_wire(&mut picture(ram), &self.field, slots, placement);
    }

    fn paint_beside_sign(&self, ram: &mut Ram<C>, slots: &[Slot], placement: &mut Placement) {
        let picture = &mut picture(ram);
        let sign = HeldSign::take(picture, &self.field);
        paint_by_wire(picture, &self.field, slots, placement);
        placement.outcome = sign.give_back(picture, &self.field).and(placement.outcome);
    }
}

impl<C: Chip> core::fmt::Debug for Painter<C> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        self.field.fmt(f)
    }
}

#[inline(never)]
fn paint_lane<C: Chip>(ram: &mut Ram<C>, lane: &StrokeLane, glyph: Glyph) {
    let nibbles = lane.nibbles(glyph);
    if ram
        .set_word(lane.word.into(), nibbles | nibbles << 12)
        .is_none()
    {
        paint_nibbles(ram, lane, nibbles);
    }
    if glyph.bits() > Glyph::STROKES.bits() {
        paint_marks(ram, lane, glyph);
    }
}

#[inline(never)]
fn paint_nibbles<C: Chip>(ram: &mut Ram<C>, lane: &StrokeLane, mut nibbles: u32) {
    for &address in &lane.addresses {
        ram.set_bits(address.into(), nibbles as u8 & 0x0F, true);
        nibbles >>= 4;
        if nibbles == 0 {
            return;
        }
    }
}

#[inline(never)]
fn paint_marks<C: Chip>(ram: &mut Ram<C>, lane: &StrokeLane, glyph: Glyph) {
    let [point, colon] = lane.marks;
    ram.set(
        if glyph.intersects(Glyph::POINT) {
            point
        } else {
            RamBits::EMPTY
        },
        true,
    );
    ram.set(
        if glyph.intersects(Glyph::COLON) {
            colon
        } else {
            RamBits::EMPTY
        },
        true,
    );
}

/// Replaces all of `field` by `slots`, on any wiring.
pub(super) const fn paint_by_wire(
    picture: &mut Picture<'_>,
    field: &FieldView,
    slots: &[Slot],
    placement: &Placement,
) {
    picture.clear_field(field);
    let mut index = 0;
    while index < slots.len() {
        let position = (placement.start + index as isize) as usize;
        if position < field.count() {
            picture.set_glyph(field, position, slots[index].glyph, true);
        }
        index += 1;
    }
    if let Some(sign) = placement.sign {
        picture.set_group(field.sign_icon(sign), true);
    }
}
