//! The keys of a panel file.

mod chip;
mod look;
mod value;

use std::collections::BTreeMap;

pub(super) use self::{
    chip::Preset,
    look::read as read_look,
    value::{Section, Source, Value, entries},
};
use super::{
    names::INNER_LETTERS,
    problem::{Result, quoted},
    table::Pins,
    text,
};
use crate::font::Glyph;

/// Declares [`Keys`], so that each key's name is written once.
macro_rules! keys {
    ($($visibility:vis $key:ident,)*) => {
        /// The keys at the top level of a panel file. A bare table has none.
        #[derive(Default)]
        pub(super) struct Keys<'a> {
            $($visibility $key: Option<Value<'a>>,)*
        }

        impl<'a> Keys<'a> {
            pub(super) fn new(top: Section<'a>) -> Result<Self> {
                let [$($key),*] = top.only([$(stringify!($key)),*])?;
                Ok(Self { $($key),* })
            }
        }
    };
}

keys! {
    pub(super) name,
    pub(super) chip,
    chips,
    address,
    sub_address,
    voltage,
    bias,
    pub(super) table,
    first_seg,
    pins,
    inner,
    pub(super) confirmed,
    pub(super) rename,
    pub(super) fields,
    pub(super) bars,
    pub(super) choices,
    pub(super) icons,
    pub(super) matrices,
    pub(super) substitutes,
    pub(super) looks,
    pub(super) artwork,
}

impl Keys<'_> {
    pub(super) fn pins(&self) -> Result<Pins> {
        let list = match (&self.first_seg, &self.pins) {
            (None, None) => return Ok(Pins::NotGiven),
            (Some(first), None) => {
                return Ok(Pins::InOrder {
                    first_seg: first.number(0..=255)?,
                    place: first.place.clone(),
                });
            }
            (Some(first), Some(_)) => {
                return first
                    .place
                    .fail("`first_seg` and `[pins]` both wire the pins; remove one");
            }
            (None, Some(list)) => list,
        };
        let mut segs = BTreeMap::new();
        for entry in entries(&self.pins)? {
            let Some(pin) = text::whole_number(entry.key.trim_start_matches("pin")) else {
                return entry.place.fail(format!(
                    "{} is not a pin number; write `PIN = SEG`, such as `5 = 12`",
                    quoted(&entry.key)
                ));
            };
            let seg: u32 = entry.number(0..=255)?;
            if let Some((other, _)) = segs
                .iter()
                .find(|&(&other, &taken)| taken == seg || other == pin)
            {
                return entry.place.fail(format!("pin {other} or SEG{seg} is listed twice in `[pins]`; each pin has a SEG of its own"));
            }
            segs.insert(pin, seg);
        }
        Ok(Pins::Listed(segs, list.place.clone()))
    }

    /// The table's letters for the segments H to M, in lower case.
    pub(super) fn inner(&self) -> Result<String> {
        let Some(value) = &self.inner else {
            return Ok(INNER_LETTERS.into());
        };
        let letters = value.name()?;
        let is_free =
            |letter: char| ('h'..='z').contains(&letter) && letters.matches(letter).count() == 1;
        if letters.len() != 6 || !letters.chars().all(is_free) {
            return value.wrong("six different letters after G, such as \"HJKNML\"");
        }
        Ok(letters)
    }
}

/// The shapes of one `[substitutes.N]`.
pub(super) fn read_substitutes(digit: &Value<'_>) -> Result<Vec<(char, Glyph)>> {
    let read = |entry: &Value<'_>| {
        let mut characters = entry.written.chars();
        let (Some(character), None) = (
            characters.next().filter(|first| !".:".contains(*first)),
            characters.next(),
        ) else {
            return entry.place.fail(format!(
                "{} cannot have a shape; the key is one character, other than `.` and `:`",
                quoted(entry.written)
            ));
        };
        let stroke = |name: &str| {
            Glyph::named(name.as_bytes()).filter(|&segment| Glyph::STROKES.contains(segment))
        };
        let shape = entry
            .name()?
            .split_whitespace()
            .try_fold(Glyph::BLANK, |shape, name| Some(shape | stroke(name)?));
        shape.map_or_else(
            || entry.wrong("segment names between spaces, such as \"A B G1\""),
            |shape| Ok((character, shape)),
        )
    };
    digit.section()?.entries.iter().map(read).collect()
}
