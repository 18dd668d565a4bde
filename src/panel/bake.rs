//! Works out a field's [`Numerals`]. Each `fill_` function writes as much as fits, and returns
//! the full length, so a first call with no room sizes the array for the second.

use super::{
    element::{Element, Footprint},
    field::Field,
    numerals::{Lane, Numerals, Place, Symbol},
};

/// The field that `element` is; an empty one for anything else.
const fn field_of(element: &Element) -> Field {
    match element {
        Element::Field(field) => *field,
        _ => Field::new(&[]),
    }
}

/// The lanes of one position, and the symbols it can show.
const fn lanes_at(field: &Field, position: usize, out: &mut [Lane]) -> (usize, u16) {
    let mut segs = [0; 256];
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
                        let mut lane = 0;
                        while lane < count && segs[lane] != electrode.seg() {
                            lane += 1;
                        }
                        count += (lane == count) as usize;
                        segs[lane] = electrode.seg();
                        if lane < out.len() {
                            out[lane].seg = electrode.seg();
                            out[lane].coms[symbol] |= electrode.com_mask();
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
pub const fn fill_lanes(element: &Element, out: &mut [Lane]) -> usize {
    let field = field_of(element);
    let (mut count, mut position) = (0, 0);
    while position < field.digits.len() {
        let used = if count < out.len() { count } else { out.len() };
        count += lanes_at(&field, position, out.split_at_mut(used).1).0;
        position += 1;
    }
    count
}

/// Shares `lanes` out among the positions.
pub const fn fill_places(
    element: &Element,
    mut lanes: &'static [Lane],
    out: &mut [Place],
) -> usize {
    let field = field_of(element);
    let mut position = 0;
    while position < out.len() {
        let (count, symbols) = lanes_at(&field, position, &mut []);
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

const fn footprint_of(element: &Element) -> Footprint {
    Element::Field(field_of(element)).footprint()
}

/// The field's COMs on each SEG from its first to its last.
pub const fn fill_footprint(element: &Element, out: &mut [u8]) -> usize {
    let footprint = footprint_of(element);
    let mut offset = 0;
    while offset < out.len() {
        out[offset] = footprint.coms[footprint.segs.start + offset];
        offset += 1;
    }
    footprint.segs.end.saturating_sub(footprint.segs.start)
}

/// Puts the arrays together.
pub const fn numerals(
    element: &Element,
    places: &'static [Place],
    footprint: &'static [u8],
) -> Numerals {
    let first_seg = footprint_of(element).segs.start as u8;
    Numerals {
        places,
        minus: field_of(element).minus,
        first_seg,
        footprint,
    }
}
