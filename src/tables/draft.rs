//! Works out all the tables of a field in one pass, and then copies them into arrays of just the
//! right size. Only those arrays are linked.

use super::{
    digit_bits::{DigitBits, MAX_ADDRESSES},
    numerals::{self, NumeralLane, NumeralPairs, Numerals},
    strokes::{self, StrokeLane, StrokeLookup, Strokes},
};
use crate::{
    font::Glyph,
    number::Symbol,
    ram::{RamBits, WordMasks},
    wiring::{Digit, FieldView, Group},
};

/// The tables of a field. What it lacks is drawn one wire at a time.
#[derive(Debug, Clone, Copy)]
pub struct FieldTables {
    /// For numbers.
    pub numerals: &'static Option<Numerals>,
    /// For text.
    pub strokes: &'static Option<Strokes>,
    /// The strokes of each digit lie within one word of RAM.
    pub has_word_lanes: bool,
    /// The digits without the wires that tables and pixels do not need, so that those are not linked.
    pub bare_digits: &'static [Digit],
}

/// The different tables of one kind, each packed into a number.
#[derive(Clone, Copy)]
struct Distinct<const DIGITS: usize> {
    /// A digit has up to eight of them.
    keys: [[u128; 8]; DIGITS],
    count: usize,
}

impl<const DIGITS: usize> Distinct<DIGITS> {
    const NONE: Self = Self {
        keys: [[0; 8]; DIGITS],
        count: 0,
    };

    /// The index of `key`, which is added if it is new.
    const fn index_of(&mut self, key: u128) -> u16 {
        let mut index = 0;
        while index < self.count && self.keys[index / 8][index % 8] != key {
            index += 1;
        }
        if index == self.count {
            (self.keys[index / 8][index % 8], self.count) = (key, index + 1);
        }
        index as u16
    }
}

/// One digit, with the index of each of its tables.
#[derive(Clone, Copy)]
struct DraftDigit {
    bits: DigitBits,
    pairs: [u16; MAX_ADDRESSES / 2],
    lookups: [(u16, Option<u16>); MAX_ADDRESSES / 4],
}

/// The tables of a field of up to `DIGITS` digits, before they have their places in flash.
///
/// Each `fill_` method takes an array of the length that the field with the matching name gives.
#[expect(missing_debug_implementations, reason = "only macros use it")]
pub struct Draft<const DIGITS: usize> {
    field: FieldView,
    positions: [Option<DraftDigit>; DIGITS],
    pairs: Distinct<DIGITS>,
    lookups: Distinct<DIGITS>,
    /// All the bits of the field, with a nibble in each byte.
    words: [u32; 64],
    first_word: usize,
    /// For [`fill_masks`](Self::fill_masks).
    pub masks: usize,
    /// For [`fill_pair_tables`](Self::fill_pair_tables).
    pub pair_tables: usize,
    /// For [`fill_numeral_lanes`](Self::fill_numeral_lanes).
    pub numeral_lanes: usize,
    /// For [`fill_lookup_tables`](Self::fill_lookup_tables).
    pub lookup_tables: usize,
    /// For [`fill_stroke_lanes`](Self::fill_stroke_lanes).
    pub stroke_lanes: usize,
    /// For [`FieldTables::has_word_lanes`].
    pub has_word_lanes: bool,
}

impl<const DIGITS: usize> Draft<DIGITS> {
    /// `field` must have been checked against its chip.
    pub(crate) const fn new(field: FieldView, nibbles_per_seg: usize) -> Self {
        let mut draft = Self {
            field,
            positions: [None; _],
            pairs: Distinct::NONE,
            lookups: Distinct::NONE,
            words: [0; _],
            first_word: 0,
            has_word_lanes: true,
            masks: 0,
            pair_tables: 0,
            numeral_lanes: 0,
            lookup_tables: 0,
            stroke_lanes: 0,
        };
        let (mut position, mut most_addresses) = (0, 1);
        while position < field.count() {
            let Some(bits) = DigitBits::of(&field, position, nibbles_per_seg) else {
                return draft;
            };
            draft.has_word_lanes &= bits.is_one_word;
            if bits.address_count > most_addresses {
                most_addresses = bits.address_count;
            }
            draft.positions[position] = Some(DraftDigit {
                bits,
                pairs: [0; _],
                lookups: [(0, None); _],
            });
            position += 1;
        }
        draft.find_tables(most_addresses);
        draft.find_footprint(nibbles_per_seg);
        draft
    }

    const fn find_tables(&mut self, addresses: usize) {
        let (field, count) = (self.field, self.field.count());
        let (lanes_per_digit, stroke_lanes) = (addresses.div_ceil(2), addresses.div_ceil(4));
        let (mut has_numerals, mut has_strokes) = (true, true);
        let (mut position, mut previous) = (0, None::<DraftDigit>);
        while position < count {
            let mut digit = self.positions[position].unwrap();
            match &previous {
                Some(other)
                    if field.shapes.is_some() && other.bits.has_same_strokes(&digit.bits) =>
                {
                    (digit.pairs, digit.lookups) = (other.pairs, other.lookups);
                }
                _ => {
                    let (tables, mut lane) = (numerals::tables(&field, position, &digit.bits), 0);
                    while lane < lanes_per_digit
                        && let Some(tables) = &tables
                    {
                        digit.pairs[lane] = self.pairs.index_of(packed(tables[lane]));
                        lane += 1;
                    }
                    (has_numerals, lane) = (has_numerals && tables.is_some(), 0);
                    while lane < stroke_lanes {
                        digit.lookups[lane].0 =
                            self.lookups.index_of(strokes::key(&digit.bits, lane, 0));
                        if strokes::needs_high_byte(&digit.bits) {
                            let key = strokes::key(&digit.bits, lane, 1);
                            digit.lookups[lane].1 = Some(self.lookups.index_of(key));
                        }
                        lane += 1;
                    }
                }
            }
            has_numerals &= digit.bits.marks[0].is_some();
            has_strokes &= matches!(digit.bits.marks, [Some(_), Some(_)]);
            (self.positions[position], previous) = (Some(digit), Some(digit));
            position += 1;
        }
        if has_numerals {
            (self.pair_tables, self.numeral_lanes) = (self.pairs.count, count * lanes_per_digit);
        }
        if has_strokes {
            (self.lookup_tables, self.stroke_lanes) = (self.lookups.count, count * stroke_lanes);
        }
    }

    const fn find_footprint(&mut self, nibbles_per_seg: usize) {
        let mut digits = self.field.all;
        while let [digit, other_digits @ ..] = digits {
            let mut wires = digit.wires;
            while let [wire, other_wires @ ..] = wires {
                let (_, seg, com) = wire.unpack();
                let address = seg * nibbles_per_seg + com as usize / 4;
                self.words[address / 4] |= 1 << (address % 4 * 8 + com as usize % 4);
                wires = other_wires;
            }
            digits = other_digits;
        }
        self.add_to_footprint(self.field.minus, nibbles_per_seg);
        self.add_to_footprint(self.field.plus, nibbles_per_seg);
        let mut used: &[u32] = &self.words;
        while let [rest @ .., 0] = used {
            used = rest;
        }
        while let [0, rest @ ..] = used {
            (used, self.first_word) = (rest, self.first_word + 1);
        }
        self.masks = used.len();
    }

    const fn add_to_footprint(&mut self, mut icon: Group, nibbles_per_seg: usize) {
        while let [electrode, rest @ ..] = icon {
            let (address, mask) = electrode.locate(nibbles_per_seg);
            self.words[address / 4] |= (mask as u32) << (address % 4 * 8);
            icon = rest;
        }
    }

    /// The bits of the field.
    pub const fn fill_masks(&self, out: &mut [u32]) {
        out.copy_from_slice(
            self.words
                .split_at(self.first_word)
                .1
                .split_at(self.masks)
                .0,
        );
    }

    /// The tables of the numerals.
    pub const fn fill_pair_tables(&self, out: &mut [NumeralPairs]) {
        let mut index = 0;
        while index < self.pair_tables {
            out[index] = *self.pairs.keys[index / 8][index % 8]
                .to_le_bytes()
                .first_chunk()
                .unwrap();
            index += 1;
        }
    }

    /// The lanes that point into those tables.
    pub const fn fill_numeral_lanes(
        &self,
        tables: &'static [NumeralPairs],
        out: &mut [NumeralLane],
    ) {
        let (lanes_per_digit, mut index) = (self.numeral_lanes / self.field.count(), 0);
        while index < self.numeral_lanes {
            let (position, lane) = (index / lanes_per_digit, index % lanes_per_digit);
            let DraftDigit { bits, pairs, .. } = self.positions[position].as_ref().unwrap();
            out[index] = NumeralLane {
                pairs: &tables[pairs[lane] as usize],
                addresses: [bits.addresses[lane * 2], bits.addresses[lane * 2 + 1]],
                point: match bits.marks[0] {
                    // A point that is tied to a stroke has bits, but cannot be shown.
                    Some(point)
                        if point.mask != 0 && self.field.has_marks(position, Glyph::POINT) =>
                    {
                        point
                    }
                    _ => RamBits::EMPTY,
                },
            };
            index += 1;
        }
    }

    /// The tables of the strokes.
    pub const fn fill_lookup_tables(&self, out: &mut [StrokeLookup]) {
        let mut index = 0;
        while index < self.lookup_tables {
            out[index] = strokes::lookup(self.lookups.keys[index / 8][index % 8]);
            index += 1;
        }
    }

    /// The lanes that point into those tables.
    pub const fn fill_stroke_lanes(&self, tables: &'static [StrokeLookup], out: &mut [StrokeLane]) {
        let (lanes_per_digit, mut index) = (self.stroke_lanes / self.field.count(), 0);
        while index < self.stroke_lanes {
            let (position, lane) = (index / lanes_per_digit, index % lanes_per_digit);
            let DraftDigit { bits, lookups, .. } = self.positions[position].as_ref().unwrap();
            out[index] = StrokeLane {
                low: &tables[lookups[lane].0 as usize],
                high: match lookups[lane].1 {
                    Some(high) => Some(&tables[high as usize]),
                    None => None,
                },
                addresses: bits.addresses.as_chunks().0[lane],
                marks: [bits.marks[0].unwrap(), bits.marks[1].unwrap()],
                position: position as u8,
            };
            index += 1;
        }
    }

    /// The digits for [`FieldTables::bare_digits`].
    pub const fn bare_digits(&self) -> [Digit; DIGITS] {
        let (mut digits, mut index) = ([const { Digit::new(&[]) }; DIGITS], 0);
        while index < self.field.all.len() {
            digits[index] = self.field.all[index].bare();
            index += 1;
        }
        digits
    }

    /// Puts the arrays for numbers together.
    pub const fn numerals(
        &self,
        lanes: &'static [NumeralLane],
        masks: &'static [u32],
    ) -> Option<Numerals> {
        if lanes.is_empty() {
            return None;
        }
        Some(Numerals {
            lanes,
            lanes_per_digit: (lanes.len() / self.field.count()) as u8,
            digit_count: self.field.count as u8,
            minus: self.field.minus,
            plus: self.field.plus,
            footprint: WordMasks {
                first_word: self.first_word as u8,
                masks,
            },
        })
    }

    /// Puts the arrays for text together.
    pub const fn strokes(
        &self,
        lanes: &'static [StrokeLane],
        masks: &'static [u32],
    ) -> Option<Strokes> {
        if lanes.is_empty() {
            return None;
        }
        Some(Strokes {
            lanes,
            footprint: WordMasks {
                first_word: self.first_word as u8,
                masks,
            },
        })
    }
}

const fn packed(pairs: NumeralPairs) -> u128 {
    let mut bytes = [0; 16];
    *bytes.first_chunk_mut::<{ Symbol::NUMERALS }>().unwrap() = pairs;
    u128::from_le_bytes(bytes)
}

/// For each `fill_` method, one that returns an array for `panel!`.
macro_rules! arrays {
    ($($name:ident = $fill:ident($($tables:ident: $of:ty)?) -> [$item:ty; $empty:expr];)*) => {
        impl<const DIGITS: usize> Draft<DIGITS> {$(
            #[doc = concat!("[`", stringify!($fill), "`](Self::", stringify!($fill), ") as an array.")]
            pub const fn $name<const N: usize>(&self, $($tables: &'static [$of])?) -> [$item; N] {
                let mut items = [$empty; N];
                self.$fill($($tables,)? &mut items);
                items
            }
        )*}
    };
}

arrays! {
    masks = fill_masks() -> [u32; 0];
    pair_tables = fill_pair_tables() -> [NumeralPairs; [0; _]];
    numeral_lanes = fill_numeral_lanes(tables: NumeralPairs) -> [NumeralLane; NumeralLane::EMPTY];
    lookup_tables = fill_lookup_tables() -> [StrokeLookup; [0; _]];
    stroke_lanes = fill_stroke_lanes(tables: StrokeLookup) -> [StrokeLane; StrokeLane::EMPTY];
}
