//! One write to consecutive addresses.

use core::ops::Range;

use super::{Facts, Settings};

/// The bits in which the low nibble of a cell, the wanted one, differs from the last-sent one.
pub(crate) fn changed_bits(cell: u8) -> u8 {
    (cell ^ cell >> 4) & 0x0F
}

/// Which chip a frame is for, and the settings that may decide its address.
#[derive(Debug, Clone, Copy)]
pub struct Target {
    settings: Settings,
    chip: u8,
}

impl Target {
    /// The first chip, with the default settings.
    pub(crate) const DEFAULT: Self = Self::new(Settings::DEFAULT, 0);

    pub(crate) const fn new(settings: Settings, chip: u8) -> Self {
        Self { settings, chip }
    }

    /// The chip's index among the chips of the glass, from 0.
    pub const fn chip(self) -> u8 {
        self.chip
    }

    /// The driver's settings.
    pub const fn settings(self) -> Settings {
        self.settings
    }
}

/// Nibbles for consecutive addresses of one chip, with the rest of its RAM for a bus that must pad.
#[derive(Debug, Clone, Copy)]
pub struct Run<'a> {
    ram: &'a [u8],
    /// The part of `ram` to write.
    cells: &'a [u8],
    start: u8,
    target: Target,
    /// The high four bits of each cell are the nibble that was last sent.
    is_tracked: bool,
}

impl<'a> Run<'a> {
    /// `ram` is that of the whole glass, and `addresses` must lie within one of its chips.
    #[inline]
    pub(crate) fn new(
        chip: &Facts,
        settings: Settings,
        ram: &'a [u8],
        addresses: Range<usize>,
    ) -> Self {
        let (index, own) = chip.chip_at(addresses.start);
        // A write past the end of a chip in a cascade goes on in the next chip.
        let end = if chip.is_cascade() {
            chip.addresses().end
        } else {
            own.end
        };
        Self {
            ram: ram.get(own.start..end).unwrap_or(&[]),
            start: (addresses.start - own.start) as u8,
            cells: ram.get(addresses).unwrap_or(&[]),
            target: Target::new(settings, index),
            is_tracked: false,
        }
    }

    /// The same run, in a RAM that also holds what was last sent.
    pub(crate) fn tracked(self) -> Self {
        Self {
            is_tracked: true,
            ..self
        }
    }

    /// A run of the same length that starts at `address`.
    pub(crate) fn moved_to(self, address: u8) -> Self {
        let start = usize::from(address);
        Self {
            cells: self.ram.get(start..start + self.cells.len()).unwrap_or(&[]),
            start: address,
            ..self
        }
    }

    /// The first address, counted from the chip's own address 0.
    #[inline]
    pub fn address(&self) -> u8 {
        self.start
    }

    /// Which chip it is for, and the driver's settings.
    pub fn target(&self) -> Target {
        self.target
    }

    /// The nibbles to write, with the lowest COM in bit 0.
    pub fn nibbles(&self) -> impl ExactSizeIterator<Item = u8> + use<'a> {
        self.cells().iter().map(|cell| cell & 0x0F)
    }

    /// What any address of the chip should hold, within the run or not. It is 0 past the end.
    pub fn nibble(&self, address: u8) -> u8 {
        let cell = self.ram.get(usize::from(address));
        cell.map_or(0, |cell| cell & 0x0F)
    }

    /// The bits at `address` that this write must change, which are all four where the driver does
    /// not know what the chip holds. It is 0 outside the run.
    pub(crate) fn changed_bits(&self, address: u8) -> u8 {
        let offset = usize::from(address.wrapping_sub(self.start));
        match self.cells().get(offset) {
            Some(&cell) if self.is_tracked => changed_bits(cell),
            Some(_) => 0x0F,
            None => 0,
        }
    }

    /// The nibbles to write. Their high four bits must be ignored.
    pub(crate) fn cells(&self) -> &'a [u8] {
        self.cells
    }

    /// What the addresses after the run should hold, continuing from address 0 past the end. A bus
    /// that sends whole bytes must pad with these, because the chip may store the padding.
    pub fn padding(&self) -> impl Iterator<Item = u8> + use<'a> {
        let end = usize::from(self.start) + self.cells.len();
        let following = self.ram.get(end..).unwrap_or(&[]);
        following.iter().chain(self.ram).map(|cell| cell & 0x0F)
    }
}
