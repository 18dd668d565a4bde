//! A quick look at every combination of channels, to find the few that may be a bus.

use core::cmp::Reverse;

use crate::replay::{
    capture::{MOST_CHANNELS, Sample},
    player::Pins,
    sampling::LONGEST_GLITCH,
};

/// How many combinations are then tried on the emulated chip.
const SHORTLIST: usize = 24;

/// The numbers of the bits that are set.
fn each_bit(mut mask: u64) -> impl Iterator<Item = usize> {
    core::iter::from_fn(move || {
        let bit = mask.trailing_zeros() as usize;
        mask &= mask.checked_sub(1)?;
        Some(bit)
    })
}

fn changing_channels(samples: &[Sample]) -> u64 {
    samples
        .windows(2)
        .fold(0, |mask, pair| mask | (pair[0].levels ^ pair[1].levels))
}

/// How many frames of a combination look right, and how many do not.
#[derive(Clone, Copy, Default)]
struct FrameCount {
    good: u64,
    all: u64,
}

fn best(mut found: Vec<(Pins, FrameCount)>, is_allowed: &dyn Fn(Pins) -> bool) -> Vec<Pins> {
    found
        .retain(|&(pins, tally)| 2 * tally.good >= tally.all && tally.good > 0 && is_allowed(pins));
    found.sort_by_key(|(_, tally)| Reverse(1_000 * tally.good / (tally.all + 1)));
    let mut shortlist = Vec::new();
    for (pins, _) in found {
        if shortlist.len() < SHORTLIST && !shortlist.contains(&pins) {
            shortlist.push(pins);
        }
    }
    shortlist
}

/// The combinations in which most frames have 12 clocks or more and start with 100, 101 or 110.
pub(super) fn three_wire(samples: &[Sample], is_allowed: &dyn Fn(Pins) -> bool) -> Vec<Pins> {
    /// One channel as the clock of the present frame. Every channel is sampled as DATA at once,
    /// both before and after the edge.
    #[derive(Clone, Copy, Default)]
    struct Clocked {
        clocks: u64,
        first_bits: [[u64; 3]; 2],
    }

    let (changing, mut found) = (changing_channels(samples), Vec::new());
    for select in each_bit(changing) {
        let others = changing & !(1 << select);
        let mut frame = [Clocked::default(); MOST_CHANNELS];
        let mut frames = [0; MOST_CHANNELS];
        let mut good = vec![[[0; MOST_CHANNELS]; 2]; MOST_CHANNELS];
        let (mut is_open, mut clocked) = (false, 0);
        for (index, pair) in samples.windows(2).enumerate() {
            let (before, after) = (pair[0], pair[1]);
            is_open |= before.is_high(select) && !after.is_high(select);
            if !is_open {
                continue;
            }
            let rising = after.levels & !before.levels & others;
            clocked |= rising;
            for clock in each_bit(rising) {
                let Clocked { clocks, first_bits } = &mut frame[clock];
                if let bit @ 0..3 = *clocks as usize {
                    (first_bits[0][bit], first_bits[1][bit]) = (before.levels, after.levels);
                }
                *clocks += 1;
            }
            if after.is_high(select) || index + 2 == samples.len() {
                is_open = false;
                for clock in each_bit(core::mem::take(&mut clocked)) {
                    let Clocked { clocks, first_bits } = core::mem::take(&mut frame[clock]);
                    frames[clock] += 1;
                    for (side, [a, b, c]) in
                        first_bits.into_iter().enumerate().filter(|_| clocks >= 12)
                    {
                        each_bit(a & !(b & c) & others)
                            .for_each(|data| good[clock][side][data] += 1);
                    }
                }
            }
        }
        for clock in each_bit(others) {
            for data in each_bit(others & !(1 << clock)) {
                let good = good[clock][0][data].max(good[clock][1][data]);
                let (select, all) = (Some(select), frames[clock]);
                let pins = Pins {
                    select,
                    clock,
                    data,
                };
                found.push((pins, FrameCount { good, all }));
            }
        }
    }
    best(found, is_allowed)
}

/// The pairs in which most frames are a whole number of nine-clock bytes.
pub(super) fn i2c(samples: &[Sample], is_allowed: &dyn Fn(Pins) -> bool) -> Vec<Pins> {
    let (changing, mut found) = (changing_channels(samples), Vec::new());
    for clock in each_bit(changing) {
        let others = changing & !(1 << clock);
        // For each channel as SDA: the count of clocks at its last START, if a frame is open.
        let mut started: [Option<u64>; MOST_CHANNELS] = [None; MOST_CHANNELS];
        let (mut counts, mut clocks) = ([FrameCount::default(); MOST_CHANNELS], 0);
        let mut end_frame = |data: usize, length: u64| {
            counts[data].all += 1;
            // SCL rises once more, for the STOP or the repeated START.
            counts[data].good += u64::from(length >= 9 && length % 9 <= 1);
        };
        for (index, pair) in samples.windows(2).enumerate() {
            let (before, after) = (pair[0], pair[1]);
            if !before.is_high(clock) {
                clocks += u64::from(after.is_high(clock));
                continue;
            }
            let stays_high = (samples[index + 1..].iter().take(4))
                .all(|next| next.is_high(clock) || next.time - after.time > LONGEST_GLITCH);
            for data in each_bit((before.levels ^ after.levels) & others) {
                if stays_high || started[data].is_none() {
                    let next = (!after.is_high(data)).then_some(clocks);
                    if let Some(start) = core::mem::replace(&mut started[data], next) {
                        end_frame(data, clocks - start);
                    }
                }
            }
        }
        for data in each_bit(others) {
            started[data].inspect(|start| end_frame(data, clocks - start));
        }
        let pins = |data| Pins {
            select: None,
            clock,
            data,
        };
        found.extend(each_bit(others).map(|data| (pins(data), counts[data])));
    }
    best(found, is_allowed)
}

/// When DATA changes on a three-wire bus, compared with WR.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct DataChanges {
    all: u64,
    /// Inside frames. Changes in the sample in which WR rises count as neither.
    while_high: u64,
    while_low: u64,
    /// Changes after the second one since WR last changed.
    unclocked: u64,
}

impl DataChanges {
    pub(super) fn count(samples: &[Sample], pins: Pins) -> Self {
        let (mut changes, mut since_clock) = (Self::default(), 0);
        let Some(select) = pins.select else {
            return changes;
        };
        for pair in samples.windows(2) {
            let [clock, data, select] = [pins.clock, pins.data, select]
                .map(|channel| (pair[0].is_high(channel), pair[1].is_high(channel)));
            if clock.0 != clock.1 {
                since_clock = 0;
            }
            if data.0 == data.1 {
                continue;
            }
            (changes.all, since_clock) = (changes.all + 1, since_clock + 1);
            match (select, clock) {
                _ if since_clock > 2 => changes.unclocked += 1,
                ((false, false), (true, true)) => changes.while_high += 1,
                ((false, false), (_, false)) => changes.while_low += 1,
                _ => {}
            }
        }
        changes
    }

    /// Whether the driver changes DATA just after WR rises, rather than while WR is low. That
    /// decides which came first when both are in one sample.
    pub(super) fn follow_the_clock(self) -> bool {
        self.while_high > self.while_low + 2
    }

    /// About 0 if DATA keeps to one half of the clock period, as a driver's does. An unrelated
    /// signal gives 0.5 to 2.
    pub(super) fn irregularity(self) -> f64 {
        let share = |part: u64, whole: u64| part as f64 / whole.max(1) as f64;
        let in_frames = self.while_high + self.while_low;
        2.0 * share(self.while_high.min(self.while_low), in_frames)
            + share(self.unclocked, self.all)
    }
}
