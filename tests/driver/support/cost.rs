//! The cheapest way from one RAM image to another, found by trying every way.

use std::collections::HashMap;

use super::rig::{Setup, Wire};

/// The clocks of one frame that covers `start..stop` of a chip with `len` addresses, if there is one.
fn frame_clocks(setup: &Setup, start: usize, stop: usize, len: usize) -> Option<u64> {
    let sheet = &setup.sheet;
    let bits = 3 + sheet.address_bits + 4 * (stop - start);
    let clocks = match setup.wire {
        Wire::Pins | Wire::PinsWithRd => bits,
        Wire::Spi | Wire::AsyncSpi => bits.next_multiple_of(8),
        Wire::I2c | Wire::AsyncI2c => {
            let per_byte = sheet.addresses_per_byte();
            let bytes = match sheet.kind.is_ht16c2x() {
                true => stop.div_ceil(2) - start / 2,
                false => (stop - start).div_ceil(per_byte),
            };
            // An NXP frame can start early, but must not run past the last SEG.
            if sheet.kind.is_nxp() && bytes * per_byte > len {
                return None;
            }
            // Each byte has an acknowledge.
            9 * (sheet.header_bytes() + bytes)
        }
    };
    Some(clocks as u64)
}

/// Tries a frame of every length from every address, changed or not, and across holes. A frame is
/// for one chip.
pub(crate) fn fewest_clocks(setup: &Setup, before: &[u8], after: &[u8]) -> u64 {
    let changes: Vec<u8> = before
        .iter()
        .zip(after)
        .map(|(old, new)| old ^ new)
        .collect();
    let each_chip = changes.chunks(changes.len() / setup.sheet.chips);
    let clocks = each_chip.map(|changes| match setup.sheet.coms {
        3 => 9 * fewest_bytes_for_three_coms(setup.sheet.header_bytes() as u64, changes),
        _ => fewest_clocks_on_one_chip(setup, changes),
    });
    // The last chip refuses the byte for COM2 of its last SEG. That takes two more frames of a byte.
    let is_refused = setup.sheet.coms == 3 && !setup.acknowledges_overrun;
    let more_frames = 2 * u64::from(is_refused && changes[changes.len() - 1] & 0b100 != 0);
    clocks.sum::<u64>() + more_frames * 9 * (setup.sheet.header_bytes() as u64 + 1)
}

fn fewest_clocks_on_one_chip(setup: &Setup, changes: &[u8]) -> u64 {
    let end = changes.len();
    // What it costs to fix everything from each address on.
    let mut rest = vec![0; end + 1];
    for start in (0..end).rev() {
        let frames = (start + 1..=end)
            .filter_map(|stop| Some(frame_clocks(setup, start, stop, end)? + rest[stop]));
        let skip = (changes[start] == 0).then_some(rest[start + 1]);
        rest[start] = frames.chain(skip).min().unwrap();
    }
    rest[0]
}

/// The SEGs that still need a write, as bits: for their COM0 or COM1, and for their COM2.
type Needs = (u64, u64);

/// A byte writes three SEGs but for the third one's COM2, so frames may have to overlap.
fn fewest_bytes_for_three_coms(header: u64, changes: &[u8]) -> u64 {
    let segs_with = |bits: u8| {
        let segs = changes.iter().enumerate();
        segs.fold(0, |all, (seg, change)| {
            all | u64::from(change & bits != 0) << seg
        })
    };
    let needs = (segs_with(0b011), segs_with(0b100));
    search(needs, header, changes.len(), &mut HashMap::new())
}

/// Tries every frame that writes the first needed bit. One that started even earlier would only
/// add bytes that nothing needs.
fn search(needs: Needs, header: u64, segs: usize, known: &mut HashMap<Needs, u64>) -> u64 {
    if needs == (0, 0) {
        return 0;
    }
    if let Some(&bytes) = known.get(&needs) {
        return bytes;
    }
    let first = (needs.0 | needs.1).trailing_zeros() as usize;
    let mut fewest = u64::MAX;
    for start in first.saturating_sub(2)..=first {
        let (mut left, mut previous) = (needs, needs);
        for (count, seg) in (1..).zip((start..).step_by(3)) {
            // A byte that runs past the end may not be acknowledged, so it must be alone in its frame.
            if seg + 3 > segs && (count > 1 || seg + 2 != segs) {
                break;
            }
            left = (left.0 & !(0b111 << seg), left.1 & !(0b011 << seg));
            if left != previous && (left.0 | left.1) >> first & 1 == 0 {
                fewest = fewest.min(header + count + search(left, header, segs, known));
            }
            previous = left;
        }
    }
    known.insert(needs, fewest);
    fewest
}
