//! The chips that a panel file can name.

use super::{
    controller,
    problem::{Place, Result, quoted, suggest},
    text,
};
use crate::{
    chip::{
        Facts, MOST_CHIPS,
        parts::{self, Part},
    },
    protocol::FamilyId,
};

/// The chip or chips of one glass.
#[derive(Debug)]
pub(crate) struct KnownChip {
    pub(crate) facts: Facts,
    /// The path of its type, for generated code.
    pub(super) type_path: String,
    part: &'static Part,
}

impl KnownChip {
    /// The chip with this part number. A count may come first, as in `2xHT1622`.
    pub(crate) fn named(name: &str, place: &Place) -> Result<&'static Self> {
        let wanted: String = text::canonical(name).replace([' ', '-'], "");
        if let Some(part) = controller::named(&wanted, place)? {
            return Self::of(part, 1, place);
        }
        let counted = wanted.split_once(['x', '×', '*']);
        let (count, wanted) = counted
            .and_then(|(count, rest)| Some((count.parse().ok()?, rest)))
            .unwrap_or((1, &wanted));
        let names = |part: &'static Part| {
            [part.facts.name()]
                .into_iter()
                .chain(part.aliases.iter().copied())
        };
        let found = parts::all().find(|part| {
            (names(part).chain([part.type_name])).any(|known| known.eq_ignore_ascii_case(wanted))
        });
        let Some(part) = found else {
            let mut known: Vec<_> = parts::all().flat_map(names).collect();
            known.dedup();
            let mut advice = suggest(wanted, known);
            if !advice.ends_with('?') {
                advice = format!("{advice}; or {}", controller::HINT);
            }
            return place.fail(format!("no chip is called {}; {advice}", quoted(name)));
        };
        Self::of(part, count, place)
    }

    /// The description of `count` of these chips that drive one glass together.
    pub(super) fn repeated(&self, count: usize, place: &Place) -> Result<&'static Self> {
        Self::of(self.part, count, place)
    }

    /// The SEGs and COMs that a pin table may use. A chip with one RAM layout for four COMs and another for eight
    /// has the SEGs of the first here, and the COMs of the second. [`for_coms`](Self::for_coms)
    /// then picks the layout.
    pub(crate) fn pins(&self) -> Facts {
        let coms = self.layouts().map(|part| part.facts.coms()).max();
        self.facts.with_coms(coms.unwrap_or(self.facts.coms()))
    }

    /// The same chip, in the layout that a glass with this many COMs needs.
    pub(super) fn for_coms(&'static self, coms: u8, place: &Place) -> Result<&'static Self> {
        match self.layouts().find(|part| part.facts.coms() >= coms) {
            Some(part) if coms > self.facts.coms() => {
                Self::of(part, self.facts.chips().into(), place)
            }
            _ => Ok(self),
        }
    }

    fn layouts(&self) -> impl Iterator<Item = &'static Part> {
        parts::all().filter(|part| part.facts.name() == self.facts.name())
    }

    fn of(part: &'static Part, count: usize, place: &Place) -> Result<&'static Self> {
        let (one, path) = (&part.facts, "eg_segment_lcd::chip");
        if one.family() == FamilyId::ComWords && count != 1 {
            return place
                .fail("a glass has one controller; remove `chips`, and count all SEGs in `chip`");
        }
        let most = (Facts::MOST_ADDRESSES / one.addresses().end).min(MOST_CHIPS);
        if !(1..=most).contains(&count) {
            return place.fail(format!(
                "a glass cannot have {count} of the {}; it has 1 to {MOST_CHIPS} chips and {} RAM addresses at most, which is enough for {most} of these",
                one.name(),
                Facts::MOST_ADDRESSES,
            ));
        }
        let (mut facts, mut type_path) = (*one, format!("{path}::{}", part.type_name));
        if count > 1 {
            let is_cascade = one.family() == FamilyId::Nxp;
            let segs = vec![0..=0; count * one.segs().len()].leak();
            one.fill_repeated_segs(count, segs);
            facts = one.repeated(count as u8, segs, is_cascade);
            let wrapper = if is_cascade { "Cascade" } else { "Several" };
            type_path = format!("{path}::{wrapper}<{type_path}, {count}>");
        }
        Ok(Box::leak(Box::new(Self {
            facts,
            type_path,
            part,
        })))
    }
}

impl Facts {
    /// The part number, after the number of chips if there are several.
    pub(crate) fn title(&self) -> String {
        match self.chips() {
            1 => self.name().into(),
            count => format!("{count} × {}", self.name()),
        }
    }
}
