//! Frames as bits and bytes, for the blocking and the async buses alike.

use super::run::Run;
use crate::chip::Facts;

/// Holds the longest frame: 128 nibbles with their header and padding.
pub(super) type Bytes = heapless::Vec<u8, 68>;

/// The most commands that fit in [`Bytes`], at nine bits each.
pub(super) const COMMANDS_PER_FRAME: usize = 60;

/// Up to 16 bits, to send from the highest down.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Bits {
    pub(super) value: u32,
    pub(super) count: u32,
}

impl Bits {
    pub(super) const COMMAND_MODE: Self = Self {
        value: 0b100,
        count: 3,
    };

    pub(super) fn write_mode(chip: &Facts, address: u8) -> Self {
        Self::addressed(0b101, chip, address)
    }

    pub(super) fn read_mode(chip: &Facts, address: u8) -> Self {
        Self::addressed(0b110, chip, address)
    }

    fn addressed(mode: u32, chip: &Facts, address: u8) -> Self {
        let width = u32::from(chip.address_bits());
        Self {
            value: mode << width | u32::from(address) & !(!0 << width),
            count: 3 + width,
        }
    }

    /// The code, then a spare bit.
    pub(super) fn command(code: u8) -> Self {
        Self {
            value: u32::from(code) << 1,
            count: 9,
        }
    }

    pub(super) fn nibble(nibble: u8) -> Self {
        Self {
            value: reversed(nibble).into(),
            count: 4,
        }
    }
}

/// Every bus sends the lowest COM first, and Cortex-M0 has no instruction to reverse bits.
pub(super) fn reversed(nibble: u8) -> u8 {
    const REVERSED: [u8; 16] = [0, 8, 4, 12, 2, 10, 6, 14, 1, 9, 5, 13, 3, 11, 7, 15];
    REVERSED[usize::from(nibble & 0x0F)]
}

/// Packs bits into bytes, leaving out a last byte that is not full.
#[derive(Default)]
struct Packer {
    bytes: Bytes,
    held: u32,
    held_count: u32,
}

impl Packer {
    fn push(&mut self, bits: Bits) {
        self.held = self.held << bits.count | bits.value;
        self.held_count += bits.count;
        while self.held_count >= 8 {
            self.held_count -= 8;
            // Cannot fail: `Bytes` holds the longest frame.
            let _ = self.bytes.push((self.held >> self.held_count) as u8);
        }
    }

    fn finish(mut self, padding: impl Iterator<Item = u8>) -> Bytes {
        let len = self.bytes.len() + usize::from(self.held_count > 0);
        for nibble in padding {
            if self.bytes.len() >= len {
                break;
            }
            self.push(Bits::nibble(nibble));
        }
        self.bytes
    }
}

/// Up to seven pad bits follow the commands: too few to make another.
pub(super) fn spi_commands(codes: &[u8]) -> Bytes {
    let mut packer = Packer::default();
    packer.push(Bits::COMMAND_MODE);
    codes
        .iter()
        .for_each(|&code| packer.push(Bits::command(code)));
    packer.finish(core::iter::repeat(0))
}

pub(super) fn spi_write(chip: &Facts, run: Run<'_>) -> Bytes {
    packed_write(Bits::write_mode(chip, run.address()), run)
}

/// The address command, whose clear top bit says that data follows, then two nibbles a byte.
pub(super) fn i2c_write(chip: &Facts, run: Run<'_>) -> Bytes {
    let run = run.evened_at_the_end(chip.addresses().start);
    packed_write(
        Bits {
            value: run.address().into(),
            count: 8,
        },
        run,
    )
}

fn packed_write(header: Bits, run: Run<'_>) -> Bytes {
    let mut packer = Packer::default();
    packer.push(header);
    run.nibbles()
        .for_each(|nibble| packer.push(Bits::nibble(nibble)));
    packer.finish(run.padding())
}

/// The part of `nibbles` that an I2C read fills before [`i2c_unpack`] spreads it out.
pub(super) fn i2c_read_buffer(nibbles: &mut [u8]) -> &mut [u8] {
    let bytes = nibbles.len().div_ceil(2);
    nibbles.get_mut(..bytes).unwrap_or(&mut [])
}

pub(super) fn i2c_unpack(nibbles: &mut [u8]) {
    for index in (0..nibbles.len()).rev() {
        let byte = nibbles[index / 2];
        nibbles[index] = reversed(if index % 2 == 0 { byte >> 4 } else { byte });
    }
}
