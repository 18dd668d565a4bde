//! The cheapest way from one RAM image to another, found by trying every way.

use super::rig::{Setup, Wire};

fn frame_clocks(setup: &Setup, nibbles: usize) -> u64 {
    let bits = 3 + setup.sheet.address_bits + 4 * nibbles;
    let clocks = match setup.wire {
        Wire::Pins | Wire::PinsWithRd => bits,
        Wire::Spi | Wire::AsyncSpi => bits.next_multiple_of(8),
        // The device address, the RAM address and the data, each byte with its acknowledge.
        Wire::I2c | Wire::AsyncI2c => 9 * (2 + nibbles.div_ceil(2)),
    };
    clocks as u64
}

/// Tries a frame of every length from every address, changed or not, and across holes.
pub(crate) fn fewest_clocks(setup: &Setup, before: &[u8], after: &[u8]) -> u64 {
    let end = before.len();
    // What it costs to put right everything from each address on.
    let mut rest = vec![0; end + 1];
    for start in (0..end).rev() {
        let frames = (start + 1..=end).map(|stop| frame_clocks(setup, stop - start) + rest[stop]);
        let skip = (before[start] == after[start]).then_some(rest[start + 1]);
        rest[start] = frames.chain(skip).min().unwrap();
    }
    rest[0]
}
