//! Plans the writes to an NXP chip that drives three COMs.
//!
//! A byte at SEG `p` holds all three COMs of `p` and `p + 1`, but only COM0 and COM1 of `p + 2`. The
//! next byte of the frame is at `p + 3`. So the cheapest frames may overlap, and the greedy planner
//! cannot find them.
//!
//! This planner decides for each SEG whether a byte starts there. What that choice costs and covers
//! depends only on the three choices before it, so it keeps the cheapest way to each of those eight
//! states, and then walks back from the best.

use core::ops::Range;

/// A pointer of six bits reaches this many, and the PCF85134 has 60.
const MOST_SEGS: usize = 64;
pub(super) const COM2: u8 = 0b0100;

/// The planned frames for one chip.
#[derive(Debug)]
pub(super) struct Frames {
    /// Bit `p` is set if a byte starts at the chip's SEG `p`.
    starts: u64,
    chip: Range<usize>,
}

impl Frames {
    pub(super) const NONE: Self = Self {
        starts: 0,
        chip: 0..0,
    };

    /// The cheapest frames that write the `needed` bits of each address in `addresses`, which lie
    /// within `chip`. A frame costs `header` bytes and its data.
    pub(super) fn cheapest(
        chip: Range<usize>,
        addresses: Range<usize>,
        header: u8,
        needed: impl Fn(usize) -> u8,
    ) -> Self {
        let segs = chip.len().min(MOST_SEGS);
        let bits_at = |seg| match chip.start + seg {
            address if addresses.contains(&address) => needed(address),
            _ => 0,
        };
        // The last SEG's COM2 takes a byte that runs past the end. The chip may not acknowledge
        // that byte, so it gets a frame of its own, and only when it is needed.
        let (mut starts, end) = match segs.checked_sub(2) {
            Some(seg) if bits_at(seg + 1) & COM2 != 0 => (1 << seg, seg),
            _ => (0, segs),
        };
        let span =
            (addresses.start - chip.start).saturating_sub(2)..(addresses.end - chip.start).min(end);

        // Bit n of a state says that a byte starts n SEGs before the current one.
        let mut costs = [u8::MAX; 8];
        costs[0] = 0;
        // For each SEG, the states that are best reached with a byte three SEGs before it.
        let mut had_byte = [0_u8; MOST_SEGS];
        for seg in span.clone() {
            let (bits, before) = (bits_at(seg), costs);
            for (state, cost) in costs.iter_mut().enumerate() {
                let byte = state as u8 & 1;
                let covers = bits == 0 || state & if bits & COM2 != 0 { 0b011 } else { 0b111 } != 0;
                let fits = byte == 0 || seg + 3 <= segs;
                let new_frame = before[state >> 1].saturating_add(byte * (header + 1));
                let same_frame = before[state >> 1 | 0b100].saturating_add(byte);
                had_byte[seg % MOST_SEGS] |= u8::from(same_frame < new_frame) << state;
                *cost = if covers && fits {
                    same_frame.min(new_frame)
                } else {
                    u8::MAX
                };
            }
        }

        let mut state = (0..8).min_by_key(|&state| costs[state % 8]).unwrap_or(0);
        for seg in span.rev() {
            starts |= (state as u64 & 1) << seg;
            state = state >> 1 | usize::from(had_byte[seg % MOST_SEGS] >> state & 1) << 2;
        }
        Self { starts, chip }
    }
}

impl Iterator for Frames {
    type Item = Range<usize>;

    /// The addresses of each frame, in the order of their first.
    fn next(&mut self) -> Option<Range<usize>> {
        if self.starts == 0 {
            return None;
        }
        let (first, segs) = (self.starts.trailing_zeros() as usize, self.chip.len());
        let mut end = first;
        loop {
            self.starts &= !(1 << end);
            end += 3;
            if end + 3 > segs || self.starts >> end & 1 == 0 {
                return Some(self.chip.start + first..self.chip.start + end.min(segs));
            }
        }
    }
}
