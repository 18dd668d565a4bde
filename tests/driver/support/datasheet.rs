//! The chips as their datasheets give them, typed apart from the crate's own facts.

/// Chips that take the same commands.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Kind {
    EightComs,
    DisplayOnly,
    Ht1621,
    Vkl,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Sheet {
    pub(crate) name: &'static str,
    pub(crate) kind: Kind,
    pub(crate) address_bits: usize,
    /// The first and the last of each block of addresses that have pins.
    pub(crate) blocks: &'static [(usize, usize)],
}

const fn sheet(
    name: &'static str,
    kind: Kind,
    address_bits: usize,
    blocks: &'static [(usize, usize)],
) -> Sheet {
    Sheet {
        name,
        kind,
        address_bits,
        blocks,
    }
}

pub(super) const SHEETS: [Sheet; 9] = [
    sheet("VK0192", Kind::EightComs, 6, &[(0, 47)]),
    sheet("VK0256", Kind::EightComs, 6, &[(0, 63)]),
    sheet("VK0384", Kind::EightComs, 7, &[(0, 95)]),
    sheet("HT1622", Kind::EightComs, 6, &[(0, 63)]),
    sheet("VK1088", Kind::DisplayOnly, 6, &[(0, 9), (20, 31)]),
    sheet("VK1056Q", Kind::DisplayOnly, 6, &[(9, 22)]),
    sheet("HT1621", Kind::Ht1621, 6, &[(0, 31)]),
    sheet("VKL092Q", Kind::Vkl, 5, &[(0, 30)]),
    sheet("VKL060", Kind::Vkl, 5, &[(11, 25)]),
];

impl Sheet {
    /// One more than the last address.
    pub(crate) fn end(&self) -> usize {
        self.blocks.last().unwrap().1 + 1
    }

    /// The addresses that have pins.
    pub(crate) fn addresses(&self) -> Vec<usize> {
        self.blocks
            .iter()
            .flat_map(|&(first, last)| first..=last)
            .collect()
    }

    /// The SEG and COM of a bit of RAM.
    pub(crate) fn element(&self, address: usize, bit: u8) -> (u8, u8) {
        let address = address as u8;
        match self.kind {
            Kind::EightComs => (address / 2, address % 2 * 4 + bit),
            _ => (address, bit),
        }
    }

    pub(crate) fn has_timer(&self) -> bool {
        matches!(self.kind, Kind::EightComs | Kind::Ht1621)
    }
}
