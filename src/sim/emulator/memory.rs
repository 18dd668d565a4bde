//! Display RAM and its address counter.

use std::{vec, vec::Vec};

use super::model::Model;
use super::violation::{Detail, Log, ViolationKind};

#[derive(Debug)]
pub(super) struct Memory {
    nibbles: Vec<u8>,
    has_pin: Vec<bool>,
    /// Whether the address was written in full since power-up.
    written: Vec<bool>,
    address: usize,
    /// The next bit of the addressed nibble, from 0 for the lowest COM.
    bit: u8,
    incoming: u8,
    latches_fragments: bool,
    wraps: bool,
    noise: u64,
}

impl Memory {
    pub(super) fn new(model: &Model) -> Self {
        let len = model.addresses();
        let has_pin = |address| model.has_seg(address / model.nibbles_per_seg());
        let mut memory = Self {
            nibbles: vec![0; len],
            has_pin: (0..len).map(has_pin).collect(),
            written: vec![false; len],
            address: 0,
            bit: 0,
            incoming: 0,
            latches_fragments: model.latches_fragments,
            wraps: model.wraps,
            noise: model.seed,
        };
        memory.power_up();
        memory
    }

    pub(super) fn power_up(&mut self) {
        for nibble in &mut self.nibbles {
            // Knuth's MMIX generator, whose top bits are the random ones.
            self.noise = (self.noise.wrapping_mul(6_364_136_223_846_793_005))
                .wrapping_add(1_442_695_040_888_963_407);
            *nibble = (self.noise >> 60) as u8;
        }
        self.written.fill(false);
        self.address = 0;
        self.drop_fragment();
    }

    /// The nibble at an address, or 0 if it has no pin.
    pub(super) fn nibble(&self, address: usize) -> u8 {
        match self.has_pin.get(address) {
            Some(true) => self.nibbles[address],
            _ => 0,
        }
    }

    pub(super) fn image(&self) -> Vec<u8> {
        (0..self.nibbles.len()).map(|at| self.nibble(at)).collect()
    }

    pub(super) fn flip(&mut self, address: usize, bits: u8) {
        let len = self.nibbles.len();
        assert!(
            address < len,
            "address {address} is past the RAM's {len} nibbles"
        );
        self.nibbles[address] ^= bits & 0xF;
    }

    pub(super) fn require_all_written(&self, log: &mut Log) {
        let is_noise = |&at: &usize| self.has_pin[at] && !self.written[at];
        if let Some(address) = (0..self.nibbles.len()).find(is_noise) {
            log.report(ViolationKind::OnBeforeRamWritten, Detail::Address(address));
        }
    }

    pub(super) fn seek(&mut self, address: usize, log: &mut Log) {
        if address >= self.nibbles.len() {
            log.report(ViolationKind::AddressPastRam, Detail::Address(address));
        }
        self.address = address;
        self.drop_fragment();
    }

    pub(super) fn drop_fragment(&mut self) {
        (self.bit, self.incoming) = (0, 0);
    }

    pub(super) fn is_mid_nibble(&self) -> bool {
        self.bit != 0
    }

    pub(super) fn write_bit(&mut self, level: bool) {
        self.incoming |= (level as u8) << self.bit;
        let complete = self.bit == 3;
        if self.address < self.nibbles.len() && (complete || self.latches_fragments) {
            let arrived = (2 << self.bit) - 1;
            self.nibbles[self.address] = self.nibbles[self.address] & !arrived | self.incoming;
            self.written[self.address] |= complete;
        }
        self.step();
    }

    pub(super) fn read_bit(&mut self) -> bool {
        let level = self.peek(self.bit);
        self.step();
        level
    }

    /// A bit of the addressed nibble. Past the end, the pull-up answers.
    pub(super) fn peek(&self, bit: u8) -> bool {
        let nibble = self.nibbles.get(self.address).unwrap_or(&0xF);
        nibble >> bit & 1 == 1
    }

    fn step(&mut self) {
        self.bit += 1;
        if self.bit == 4 {
            self.drop_fragment();
            self.address += 1;
            if self.wraps && self.address == self.nibbles.len() {
                self.address = 0;
            }
        }
    }
}
