//! Works out a field's [`Numerals`]. Each `fill_` function writes as much as fits, and returns
//! the full length, so a first call with no room sizes the array for the second.

use super::{
    element::{Element, Footprint},
    field::Field,
    numerals::{Lane, Numerals, Place, Symbol},
};
use crate::chip::Facts;

/// The field that `element` is; an empty one for anything else.
const fn field_of(element: &Element) -> Field {
    match element {
        Element::Field(field) => *field,
        _ => Field::new(&[]),
    }
}

/// The lanes of one position, and the symbols it can show.
const fn lanes_at(field: &Field, chip: &Facts, position: usize, out: &mut [Lane]) -> (usize, u16) {
    let mut addresses = [0; 256];
    let (mut count, mut symbols, mut symbol) = (0, 0, 0);
    while symbol < Symbol::TABLED {
        if let Some(glyph) = field.glyph(position, Symbol(symbol as u8).character()) {
            symbols |= 1 << symbol;
            let mut shares: &[_] = &field.locate(position, glyph);
            while let [(index, share), other_shares @ ..] = shares {
                let mut wires = if share.bits() == 0 {
                    &[]
                } else {
                    field.digits[*index].wires
                };
                while let [wire, other_wires @ ..] = wires {
                    if wire.segments().intersects(*share) {
                        let electrode = wire.electrode();
                        let (address, bit) = chip.locate(electrode.seg(), electrode.com());
                        let mut lane = 0;
                        while lane < count && addresses[lane] != address {
                            lane += 1;
                        }
                        count += (lane == count) as usize;
                        addresses[lane] = address;
                        if lane < out.len() {
                            out[lane].address = address as u8;
                            out[lane].nibbles[symbol] |= bit;
                        }
                    }
                    wires = other_wires;
                }
                shares = other_shares;
            }
        }
        symbol += 1;
    }
    (count, symbols)
}

/// The lanes of every position, one after the other.
pub const fn fill_lanes(element: &Element, chip: &Facts, out: &mut [Lane]) -> usize {
    let field = field_of(element);
    let (mut count, mut position) = (0, 0);
    while position < field.digits.len() {
        let used = if count < out.len() { count } else { out.len() };
        count += lanes_at(&field, chip, position, out.split_at_mut(used).1).0;
        position += 1;
    }
    count
}

/// Shares `lanes` out among the positions.
pub const fn fill_places(
    element: &Element,
    chip: &Facts,
    mut lanes: &'static [Lane],
    out: &mut [Place],
) -> usize {
    let field = field_of(element);
    let mut position = 0;
    while position < out.len() {
        let (count, symbols) = lanes_at(&field, chip, position, &mut []);
        let (own, rest) = lanes.split_at(count);
        out[position] = Place {
            lanes: own,
            symbols,
        };
        lanes = rest;
        position += 1;
    }
    field.digits.len()
}

/// The bits of a field at `address`.
const fn nibble_at(footprint: &Footprint, chip: &Facts, address: usize) -> u8 {
    let per_seg = chip.nibbles_per_seg();
    footprint.coms[address / per_seg] >> (address % per_seg * 4) & 0x0F
}

const fn footprint_of(element: &Element) -> Footprint {
    Element::Field(field_of(element)).footprint()
}

/// The field's bits at each address from its first SEG to its last.
pub const fn fill_footprint(element: &Element, chip: &Facts, out: &mut [u8]) -> usize {
    let footprint = footprint_of(element);
    let first = footprint.segs.start * chip.nibbles_per_seg();
    let mut offset = 0;
    while offset < out.len() {
        out[offset] = nibble_at(&footprint, chip, first + offset);
        offset += 1;
    }
    footprint.segs.end * chip.nibbles_per_seg() - first
}

/// Puts the arrays together.
pub const fn numerals(
    element: &Element,
    chip: &Facts,
    places: &'static [Place],
    footprint: &'static [u8],
) -> Numerals {
    let first_address = (footprint_of(element).segs.start * chip.nibbles_per_seg()) as u8;
    Numerals {
        places,
        minus: field_of(element).minus,
        first_address,
        footprint,
    }
}
