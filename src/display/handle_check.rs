//! Notices a handle that belongs to another panel. Firmware has none of this code.

use super::lcd::SegmentLcd;
use crate::panel::{Element, Panel};

impl<P: Panel, B> SegmentLcd<P, B> {
    #[cfg(not(feature = "golden"))]
    #[inline(always)]
    pub(super) fn check_handle(&mut self, _: &Element) {}

    /// Handles that were made outside any panel are the user's own business, and one that is wired
    /// like an element of this panel lights the right segments.
    #[cfg(feature = "golden")]
    pub(super) fn check_handle(&mut self, handle: &Element) {
        let mut elements = self.panel.table().elements();
        if is_declared(handle) && !elements.any(|(_, own)| is_wired_alike(&own, handle)) {
            self.has_drawn_foreign_handle = true;
        }
    }
}

#[cfg(feature = "golden")]
fn is_declared(handle: &Element) -> bool {
    match handle {
        Element::Field(field) => field.nibbles_per_seg.is_some(),
        Element::Icon(icon) => icon.is_declared(),
        Element::Bar(bar) => bar.is_declared,
        Element::Matrix(matrix) => matrix.is_declared,
        Element::Choice(choice) => choice.is_declared,
    }
}

#[cfg(feature = "golden")]
fn is_wired_alike(one: &Element, other: &Element) -> bool {
    use crate::panel::Digit;

    let is_same_digit = |(one, other): (&Digit, &Digit)| {
        one.wires.len() == other.wires.len()
            && one.wires.iter().all(|wire| other.wires.contains(wire))
    };
    match (one, other) {
        (Element::Field(one), Element::Field(other)) => {
            core::ptr::eq(one.digits, other.digits)
                || one.digits.len() == other.digits.len()
                    && one.digits.iter().zip(other.digits).all(is_same_digit)
        }
        (Element::Icon(one), Element::Icon(other)) => one == other,
        (Element::Bar(one), Element::Bar(other)) => one.steps == other.steps,
        (Element::Choice(one), Element::Choice(other)) => one.icons == other.icons,
        (Element::Matrix(one), Element::Matrix(other)) => {
            (one.first, one.width, one.height, one.pixels)
                == (other.first, other.width, other.height, other.pixels)
        }
        _ => false,
    }
}
