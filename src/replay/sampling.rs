//! Deals with what sampling does to a signal: glitches, and times that are only roughly known.

use std::collections::VecDeque;

use super::capture::{Sample, Time, Timebase};

/// The longest pulse that an I2C chip's input filter removes, in nanoseconds. Three-wire chips
/// state no such figure, but need pulses that are over 30 times as long.
pub(super) const LONGEST_GLITCH: Time = 50;

/// A sample period that is worked out from the times is never taken to be longer than this, so
/// that a waveform with round times still has its timing checked.
const LONGEST_GUESSED_PERIOD: f64 = 1_000.0;

/// Removes short pulses. It holds each sample back until no later one can cancel it.
pub(super) struct GlitchFilter {
    longest: Time,
    held: VecDeque<Sample>,
    /// The levels of the last sample that was let through.
    passed: u64,
    pub(super) removed: u64,
}

impl GlitchFilter {
    pub(super) fn new(longest: Time, first: Sample) -> Self {
        Self {
            longest,
            held: VecDeque::new(),
            passed: first.levels,
            removed: 0,
        }
    }

    /// The next sample that is certain to stay, given that nothing changes before `now`.
    pub(super) fn pop_before(&mut self, now: Option<Time>) -> Option<Sample> {
        // With the filter off, even samples with the same time are kept apart.
        let is_certain = |held: &mut Sample| {
            self.longest == 0 || now.is_none_or(|now| now - held.time > self.longest)
        };
        let sample = self.held.pop_front_if(is_certain)?;
        self.passed = sample.levels;
        Some(sample)
    }

    /// If a channel falls within the length of a glitch after `sample`, which was just popped,
    /// makes it fall in that sample.
    pub(super) fn bring_fall_forward(&mut self, channel: usize, sample: &mut Sample) {
        let mut soon =
            (self.held.iter()).take_while(|held| held.time - sample.time <= self.longest);
        if let Some(fall) = soon.position(|held| !held.is_high(channel)) {
            for early in self.held.iter_mut().take(fall).chain([&mut *sample]) {
                early.levels &= !(1 << channel);
            }
            self.passed = sample.levels;
        }
    }

    /// Call [`pop_before`](Self::pop_before) first, until it has nothing left.
    pub(super) fn push(&mut self, sample: Sample) {
        if let Some(last) = self.held.back() {
            // These channels changed in a sample that is still held, and now change back.
            let pulses = (last.levels ^ self.passed) & (last.levels ^ sample.levels);
            if pulses != 0 {
                self.removed += u64::from(pulses.count_ones());
                for held in &mut self.held {
                    held.levels = held.levels & !pulses | sample.levels & pulses;
                }
            }
        }
        self.held.pop_back_if(|last| last.time == sample.time);
        self.held.push_back(sample);
    }
}

pub(super) fn without_glitches(samples: &[Sample], longest: Time) -> Vec<Sample> {
    let Some((&first, rest)) = samples.split_first() else {
        return Vec::new();
    };
    let (mut filter, mut clean) = (GlitchFilter::new(longest, first), Vec::from([first]));
    for &sample in rest {
        clean.extend(core::iter::from_fn(|| filter.pop_before(Some(sample.time))));
        filter.push(sample);
    }
    clean.extend(core::iter::from_fn(|| filter.pop_before(None)));
    clean
}

/// The sample period in nanoseconds, rounded up. A measured time is off by less than this.
pub(super) fn resolution(timebase: Timebase, samples: &[Sample]) -> Option<u64> {
    let period = match timebase {
        Timebase::Period(period) => period,
        Timebase::Timestamps(step) => step.max(guess_period(samples)),
        Timebase::Unknown | Timebase::Decoded | Timebase::Lines => return None,
    };
    Some((period.ceil() as u64).max(1))
}

/// The longest period that all the short gaps between samples are a multiple of. Exports round
/// their times to a nanosecond, so the multiples are not exact.
fn guess_period(samples: &[Sample]) -> f64 {
    let gaps = samples
        .windows(2)
        .skip(1)
        .map(|pair| pair[1].time - pair[0].time);
    let mut gaps: Vec<Time> = gaps.filter(|&gap| gap > 0).collect();
    gaps.sort_unstable();
    gaps.dedup();
    let Some(&shortest) = gaps.first() else {
        return 1.0;
    };
    gaps.retain(|&gap| gap / 20 <= shortest);
    let shortest = shortest as f64;
    let fewest_steps = (shortest / LONGEST_GUESSED_PERIOD).ceil();
    let mut periods = (0..1_000).map(|extra| shortest / (fewest_steps + f64::from(extra)));
    let fits = |period: &f64| {
        gaps.iter()
            .map(|&gap| gap as f64)
            .all(|gap| (gap - (gap / period).round() * period).abs() <= 1.0 + gap / shortest)
    };
    periods.find(fits).unwrap_or(1.0)
}
