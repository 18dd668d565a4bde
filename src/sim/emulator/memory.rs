//! Display RAM, and the address counter of the chips that are written nibble by nibble.

use super::model::{Family, Model};
use super::violation::{Detail, Log, ViolationKind};

/// Which bits of the stored nibbles drive which electrodes. On some chips the duty changes it.
#[derive(Clone, Copy, Debug)]
pub(super) struct Mapping {
    pub(super) nibbles_per_seg: usize,
    /// The SEG that the first stored nibble drives. The pins before it serve as COMs.
    pub(super) first_seg: usize,
    /// The bit of a stored nibble that drives the nibble's lowest COM.
    pub(super) first_bit: u8,
    /// How many bits of each stored nibble are used.
    pub(super) bits: u8,
}

impl Mapping {
    pub(super) fn whole_nibbles(nibbles_per_seg: usize) -> Self {
        Self {
            nibbles_per_seg,
            first_seg: 0,
            first_bit: 0,
            bits: 4,
        }
    }

    fn mask(self) -> u8 {
        ((1 << self.bits) - 1) << self.first_bit
    }
}

/// The display RAM. A nibble is identified in two ways. An *index* is its position in the chip's own storage.
/// An *address* is its position in the image that the emulator shows, which is
/// `SEG * nibbles_per_seg + COM / 4` on every chip. They differ only if `first_seg` is not 0.
#[derive(Debug)]
pub(super) struct Memory {
    model: Model,
    pub(super) mapping: Mapping,
    nibbles: Vec<u8>,
    /// For each nibble, the bits that were written since power-up.
    written: Vec<u8>,
    /// The RAM was filled before a capture began, so bits that were not written are not random.
    was_filled_earlier: bool,
    /// How many data bits have arrived, including those past the end of RAM.
    pub(super) bits_received: u64,
    counter: usize,
    /// The next bit of the nibble at the counter, from 0 for the lowest COM.
    next_bit: u8,
    incoming: u8,
    random_state: u64,
}

impl Memory {
    pub(super) fn new(model: &Model) -> Self {
        let len = match model.family {
            // These need more storage at 1/8 duty than at the duty that they start with.
            Family::Ht16C21 => 2 * model.addresses(),
            _ => model.addresses(),
        };
        let mut memory = Self {
            model: model.clone(),
            mapping: Mapping::whole_nibbles(model.nibbles_per_seg()),
            nibbles: vec![0; len],
            written: vec![0; len],
            was_filled_earlier: false,
            bits_received: 0,
            counter: 0,
            next_bit: 0,
            incoming: 0,
            random_state: model.seed,
        };
        memory.power_up();
        memory
    }

    pub(super) fn power_up(&mut self) {
        for nibble in &mut self.nibbles {
            // Knuth's MMIX generator, whose top bits are the random ones.
            self.random_state = (self.random_state.wrapping_mul(6_364_136_223_846_793_005))
                .wrapping_add(1_442_695_040_888_963_407);
            *nibble = (self.random_state >> 60) as u8;
        }
        self.mapping = Mapping::whole_nibbles(self.model.nibbles_per_seg());
        self.written.fill(0);
        if self.model.family == Family::Pcf8576 {
            // With three COMs, only a byte that the chip may refuse reaches COM2 of the last SEG.
            // Firmware for a glass without that electrode rightly leaves it alone.
            let last = self.nibbles.len() - 1;
            (self.nibbles[last], self.written[last]) = (self.nibbles[last] & !0b100, 0b100);
        }
        self.counter = 0;
        self.drop_partial_nibble();
    }

    /// For a capture, in which RAM that has not been written yet is shown dark.
    #[cfg(feature = "cli")]
    pub(super) fn assume_filled_earlier(&mut self) {
        self.nibbles.fill(0);
        self.was_filled_earlier = true;
    }

    /// The number of addresses in the image.
    pub(super) fn addresses(&self) -> usize {
        self.model.seg_span() * self.mapping.nibbles_per_seg
    }

    /// The number of stored nibbles that the mapping uses.
    pub(super) fn nibbles_in_use(&self) -> usize {
        let skipped = self.mapping.first_seg * self.mapping.nibbles_per_seg;
        self.addresses().saturating_sub(skipped)
    }

    pub(super) fn has_seg(&self, seg: usize) -> bool {
        seg >= self.mapping.first_seg && self.model.has_seg(seg)
    }

    /// Where an address is stored, if it has a pin.
    fn index_of(&self, address: usize) -> Option<usize> {
        let per_seg = self.mapping.nibbles_per_seg;
        (self.has_seg(address / per_seg)).then(|| address - self.mapping.first_seg * per_seg)
    }

    /// The stored bits of an address that have a COM.
    fn mask_at(&self, address: usize) -> u8 {
        let coms_before = 4 * (address % self.mapping.nibbles_per_seg) as u8;
        let coms = (self.model.most_coms - coms_before).min(4);
        self.mapping.mask() & ((1 << coms) - 1)
    }

    /// A nibble for each address. Addresses without a pin are 0.
    pub(super) fn image(&self) -> impl Iterator<Item = u8> {
        (0..self.addresses()).map(|address| match self.index_of(address) {
            Some(index) => (self.nibbles[index] & self.mask_at(address)) >> self.mapping.first_bit,
            None => 0,
        })
    }

    /// The bit of an electrode. The two banks of an NXP chip are the two halves of each nibble.
    pub(super) fn is_set(&self, seg: usize, com: u8, other_bank: bool) -> bool {
        let address = seg * self.mapping.nibbles_per_seg + usize::from(com / 4);
        let first_bit = self.mapping.first_bit ^ if other_bank { 2 } else { 0 };
        (self.index_of(address)).is_some_and(|index| self.bit(index, first_bit + com % 4))
    }

    pub(super) fn flip(&mut self, address: usize, bits: u8) {
        if let Some(index) = self.index_of(address) {
            self.nibbles[index] ^= (bits << self.mapping.first_bit) & self.mapping.mask();
        }
    }

    /// A stored bit. Past the end of RAM, the pull-up resistor gives a 1.
    pub(super) fn bit(&self, index: usize, bit: u8) -> bool {
        self.nibbles.get(index).unwrap_or(&0xF) >> bit & 1 == 1
    }

    /// Stores a bit, unless it is past the end of RAM.
    pub(super) fn store(&mut self, index: usize, bit: u8, level: bool) {
        if index < self.nibbles_in_use() {
            self.nibbles[index] = self.nibbles[index] & !(1 << bit) | u8::from(level) << bit;
            self.written[index] |= 1 << bit;
        }
    }

    pub(super) fn require_all_written(&self, log: &mut Log) {
        let mask = self.mapping.mask();
        let is_unwritten = |&address: &usize| {
            (self.index_of(address)).is_some_and(|index| self.written[index] & mask != mask)
        };
        if !self.was_filled_earlier
            && let Some(address) = (0..self.addresses()).find(is_unwritten)
        {
            log.report(ViolationKind::OnBeforeRamWritten, Detail::Address(address));
        }
    }

    /// Call this for a command that firmware sends at start-up. If no data came before it, the
    /// capture includes the start-up, and this returns `true`.
    pub(super) fn notice_start_up(&mut self) -> bool {
        let is_start_up = self.was_filled_earlier && self.bits_received == 0;
        self.was_filled_earlier &= !is_start_up;
        is_start_up
    }
}

/// The address counter.
impl Memory {
    pub(super) fn seek(&mut self, index: usize, log: &mut Log) {
        if index >= self.nibbles.len() {
            log.report(ViolationKind::AddressPastRam, Detail::Address(index));
        }
        self.counter = index;
        self.drop_partial_nibble();
    }

    pub(super) fn drop_partial_nibble(&mut self) {
        (self.next_bit, self.incoming) = (0, 0);
    }

    pub(super) fn is_mid_nibble(&self) -> bool {
        self.next_bit != 0
    }

    pub(super) fn write_bit(&mut self, level: bool) {
        self.bits_received += 1;
        self.incoming |= u8::from(level) << self.next_bit;
        if self.model.latches_fragments {
            self.store(self.counter, self.next_bit, level);
        } else if self.next_bit == 3 {
            (0..4).for_each(|bit| self.store(self.counter, bit, self.incoming >> bit & 1 == 1));
        }
        self.step();
    }

    pub(super) fn read_bit(&mut self) -> bool {
        let level = self.peek(self.next_bit);
        self.step();
        level
    }

    /// A bit of the nibble at the counter.
    pub(super) fn peek(&self, bit: u8) -> bool {
        self.bit(self.counter, bit)
    }

    fn step(&mut self) {
        self.next_bit += 1;
        if self.next_bit == 4 {
            self.drop_partial_nibble();
            self.counter += 1;
            if self.model.wraps && self.counter == self.nibbles.len() {
                self.counter = 0;
            }
        }
    }
}
