//! Three-wire frames as bits and bytes, for the blocking and the async buses alike.

use crate::protocol::{Facts, Run, reversed};

/// The most commands that fit in an [`SpiFrame`], at nine bits each.
pub(crate) const COMMANDS_PER_FRAME: usize = 60;

/// Some bits to send.
///
/// Nibbles go out from their lowest bit, and everything else from its highest. Rotating the bits
/// one way or the other lets one loop send both, since Cortex-M0 cannot reverse bits.
#[derive(Clone, Copy)]
pub(crate) struct Bits {
    /// Rotating it right by `rotation` brings the next bit to bit 31.
    queue: u32,
    rotation: u32,
    /// Has a one for each bit that is left. With a counter, the compiler would unroll the loop.
    left: u32,
}

impl Bits {
    const fn highest_first(value: u32, count: u32) -> Self {
        Self {
            queue: value << (31 - count),
            rotation: 31,
            left: (1 << count) - 1,
        }
    }

    /// The code, then a spare bit.
    pub(crate) fn command(code: u8) -> Self {
        Self::highest_first(u32::from(code) << 1, 9)
    }

    /// The low four bits of `nibble`.
    pub(crate) fn nibble(nibble: u8) -> Self {
        Self {
            queue: nibble.into(),
            rotation: 1,
            left: 0b1111,
        }
    }

    /// Removes the next bit. There must be one.
    pub(crate) fn take(&mut self) -> bool {
        self.queue = self.queue.rotate_right(self.rotation);
        self.left >>= 1;
        self.queue >> 31 != 0
    }

    pub(crate) fn is_empty(self) -> bool {
        self.left == 0
    }
}

/// The mode bits that start a frame, and the address that may follow them.
///
/// It is [`Bits`] without the rotation, so that it fits in two registers.
#[derive(Clone, Copy)]
pub(crate) struct Header {
    queue: u32,
    left: u32,
}

impl Header {
    pub(crate) const COMMAND_MODE: Self = Self::new(0b100, 3);

    const fn new(value: u32, count: u32) -> Self {
        let Bits { queue, left, .. } = Bits::highest_first(value, count);
        Self { queue, left }
    }

    pub(crate) fn write_mode(chip: &Facts, address: u8) -> Self {
        Self::addressed(0b101, chip, address)
    }

    pub(crate) fn read_mode(chip: &Facts, address: u8) -> Self {
        Self::addressed(0b110, chip, address)
    }

    fn addressed(mode: u32, chip: &Facts, address: u8) -> Self {
        let width = u32::from(chip.address_bits());
        Self::new(
            mode << width | u32::from(address) & !(!0 << width),
            3 + width,
        )
    }

    pub(crate) fn is_command_mode(self) -> bool {
        self.left == Self::COMMAND_MODE.left
    }

    pub(crate) fn bits(self) -> Bits {
        Bits {
            queue: self.queue,
            rotation: 31,
            left: self.left,
        }
    }
}

/// Packs a frame into whole bytes. It is filled in place, because returning it would copy it.
pub(crate) struct SpiFrame {
    /// Holds the longest frame: 128 nibbles with their header and padding.
    bytes: heapless::Vec<u8, 68>,
    /// The bits that do not yet fill a byte are the lowest `held_count` of these.
    held: u32,
    held_count: u32,
}

impl SpiFrame {
    #[inline]
    pub(crate) fn new() -> Self {
        Self {
            bytes: heapless::Vec::new(),
            held: 0,
            held_count: 0,
        }
    }

    /// Fills it with commands. Up to seven pad bits follow them, which is too few to make another.
    #[inline]
    pub(crate) fn commands(&mut self, codes: &[u8]) -> &[u8] {
        self.push_header(Header::COMMAND_MODE);
        for &code in codes {
            self.push(u32::from(code) << 1, 9);
        }
        self.push(0, 7);
        &self.bytes
    }

    /// Fills it with a write.
    #[inline]
    pub(crate) fn write(&mut self, chip: &Facts, run: Run<'_>) -> &[u8] {
        self.push_header(Header::write_mode(chip, run.address()));
        run.nibbles().for_each(|nibble| self.push_nibble(nibble));
        // A header is never whole nibbles, so the last byte always needs one or two more.
        let count = if self.held_count < 4 { 2 } else { 1 };
        (run.padding().take(count)).for_each(|nibble| self.push_nibble(nibble));
        &self.bytes
    }

    /// Appends the low `count` bits of `value`, from the highest down.
    fn push(&mut self, value: u32, count: u32) {
        self.held = self.held << count | value;
        self.held_count += count;
        while self.held_count >= 8 {
            self.held_count -= 8;
            // Cannot fail: `bytes` holds the longest frame.
            let _ = self.bytes.push((self.held >> self.held_count) as u8);
        }
    }

    #[inline]
    fn push_header(&mut self, header: Header) {
        let count = header.left.count_ones();
        self.push(header.queue >> (31 - count), count);
    }

    #[inline]
    fn push_nibble(&mut self, nibble: u8) {
        self.push(reversed(nibble).into(), 4);
    }
}
