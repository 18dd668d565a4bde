//! One write to consecutive addresses.

use core::ops::Range;

/// Nibbles for consecutive addresses, with the rest of the RAM for a bus that must pad.
#[derive(Debug, Clone, Copy)]
pub struct Run<'a> {
    ram: &'a [u8],
    start: u8,
    end: u8,
}

impl<'a> Run<'a> {
    /// `addresses` must lie within `ram`.
    pub(crate) fn new(ram: &'a [u8], addresses: Range<usize>) -> Self {
        Self {
            ram,
            start: addresses.start as u8,
            end: addresses.end as u8,
        }
    }

    /// The first address.
    pub fn address(&self) -> u8 {
        self.start
    }

    /// The nibbles to write, with the lowest COM in bit 0.
    pub fn nibbles(&self) -> impl ExactSizeIterator<Item = u8> + use<'a> {
        self.cells().iter().map(|cell| cell & 0x0F)
    }

    /// The nibbles, with whatever their high bits hold.
    pub(super) fn cells(&self) -> &'a [u8] {
        self.ram
            .get(self.start.into()..self.end.into())
            .unwrap_or(&[])
    }

    /// What the addresses after the run should hold, going on from address 0 past the end. A bus
    /// that sends whole bytes must pad with these, because the chip may store the padding.
    pub fn padding(&self) -> impl Iterator<Item = u8> + use<'a> {
        let following = self.ram.get(self.end.into()..).unwrap_or(&[]);
        following.iter().chain(self.ram).map(|cell| cell & 0x0F)
    }

    /// The same run, begun one address earlier if that keeps its padding from passing the end.
    pub(super) fn evened_at_the_end(self, first_address: usize) -> Self {
        let overruns = self.nibbles().len() % 2 == 1 && usize::from(self.end) == self.ram.len();
        let has_room = usize::from(self.start) > first_address;
        Self {
            start: self.start - u8::from(overruns && has_room),
            ..self
        }
    }
}
