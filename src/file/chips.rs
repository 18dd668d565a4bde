//! The chips that a panel file can name.

use std::{format, string::String};

use super::{
    problem::{Place, Result, quoted, suggest},
    text,
};
use crate::chip::{self, Chip, Facts};

#[derive(Debug)]
pub(crate) struct KnownChip {
    pub(crate) facts: Facts,
    /// Its type in [`chip`].
    pub(super) type_name: &'static str,
    aliases: &'static [&'static str],
}

/// Calls `$then!` with every chip's type and its other names.
macro_rules! with_chips {
    ($then:ident) => {
        $then! {
            Vk0192 [] Vk0256 ["VK0256B", "VK0256C", "VK0256E"] Vk0384 [] Vk1056Q [] Vk1088 [] Vkl060 []
            Vkl092Q [] Ht1621 ["HT1621B", "VK1621", "TM1621"] Ht1622 []
        }
    };
}
#[cfg(feature = "cli")]
pub(crate) use with_chips;

macro_rules! known {
    ($($chip:ident $aliases:tt)*) => {
        &[$(KnownChip { facts: chip::$chip::FACTS, type_name: stringify!($chip), aliases: &$aliases }),*]
    };
}

static CHIPS: &[KnownChip] = with_chips!(known);

impl KnownChip {
    pub(crate) fn named(name: &str, place: &Place) -> Result<&'static Self> {
        let wanted: String = text::canonical(name).replace([' ', '-'], "");
        let names = |chip: &'static Self| {
            [chip.facts.name()]
                .into_iter()
                .chain(chip.aliases.iter().copied())
        };
        let found = CHIPS
            .iter()
            .find(|chip| names(chip).any(|known| known.eq_ignore_ascii_case(&wanted)));
        found.ok_or_else(|| {
            place.problem(format!(
                "no chip is called {}; {}",
                quoted(name),
                suggest(&wanted, CHIPS.iter().flat_map(names))
            ))
        })
    }
}
