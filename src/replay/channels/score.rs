//! Tries a combination of channels on the emulated chips, and scores what they make of it.

use super::behaviour::DataChanges;
use crate::{
    replay::{
        capture::Sample,
        player::{Frame, Pins, Player, Setup},
        sampling::LONGEST_GLITCH,
        target::Target,
    },
    sim::{Listener, Model, ViolationKind as Kind},
};

/// More frames than this would not change the score.
const MOST_FRAMES: u64 = 200;

/// The best way that was found to read some channels.
#[derive(Clone, Debug, Default)]
pub(super) struct Score {
    pub(super) setup: Setup,
    /// Frames with clocks. On I2C this leaves out those for other devices.
    pub(super) frames: u64,
    /// Frames that were valid for the chips.
    pub(super) good_frames: u64,
    points: i64,
    /// Frames that were not whole, or broke a rule of the protocol.
    bad_frames: u64,
    /// Those of them that the end of the samples has cut.
    cut_frames: u64,
    /// See [`DataChanges::irregularity`].
    pub(super) irregularity: f64,
}

impl Score {
    /// About 4 for a long capture of a tidy driver, and below 0 for noise. Few frames count for
    /// less, since they may be right by chance.
    pub(super) fn quality(&self) -> f64 {
        self.points as f64 / (self.frames + 1) as f64
    }

    pub(super) fn is_plausible(&self) -> bool {
        self.good_frames > 0 && self.points > 0
    }

    /// A warning, if a third of the frames or more are bad.
    pub(super) fn poor_fit(&self) -> Option<String> {
        let (bad, all) = (self.bad_frames - self.cut_frames, self.frames);
        let chip = self.setup.models[0].name();
        (bad > 0 && 3 * bad >= all).then(|| {
            format!(
                "the frames fit the {chip} poorly ({bad} of the first {all} have spare bits or \
                 unknown commands), so this may be another device's traffic"
            )
        })
    }

    /// Whether looking at more of the capture would be a waste of time.
    pub(super) fn is_certain(&self) -> bool {
        self.good_frames >= 3 && self.quality() >= 1.2
    }
}

impl Target {
    /// Tries the usual reading of `buses` first, and others only while there are bad frames.
    pub(super) fn try_buses(
        &self,
        buses: &[Pins],
        samples: &[Sample],
        resolution: Option<u64>,
    ) -> Score {
        let changes = DataChanges::count(samples, buses[0]);
        let follows = changes.follow_the_clock();
        let orders = &[follows, !follows][..if self.is_i2c() { 1 } else { 2 }];
        // Without the filter, a clock that is far too fast for the chip can still be read.
        let glitches = self
            .longest_glitch
            .map_or(Vec::from([LONGEST_GLITCH, 0]), |own| [own].into());
        let setup = |models: &[Model], longest_glitch, data_follows_clock| Setup {
            models: self.models_on(buses, models),
            coms: self.coms,
            buses: buses.into(),
            longest_glitch,
            data_follows_clock,
            resolution,
            acknowledges: false,
        };
        let mut best = play(setup(&self.choices[0], glitches[0], follows), samples);
        let readings = glitches
            .iter()
            .flat_map(|&glitch| orders.iter().map(move |&order| (glitch, order)));
        let others =
            readings.flat_map(|reading| self.choices.iter().map(move |models| (models, reading)));
        for (models, (glitch, order)) in others.skip(1) {
            if best.bad_frames == 0 && best.good_frames > 0 {
                break;
            }
            let other = play(setup(models, glitch, order), samples);
            if other.is_plausible()
                && other.quality() > best.quality()
                && other.points > best.points
            {
                best = other;
            }
        }
        Score {
            irregularity: changes.irregularity(),
            ..best
        }
    }

    /// I2C chips on a bus each all have the first one's address. A three-wire bus has one chip.
    fn models_on(&self, buses: &[Pins], models: &[Model]) -> Vec<Model> {
        match (self.is_i2c(), buses.len()) {
            (true, 1) => models.into(),
            _ => buses.iter().map(|_| models[0].clone()).collect(),
        }
    }
}

/// How often the chips have seen traffic that is not their protocol, and a clock that is too fast.
fn count_violations(listener: &Listener) -> [u64; 2] {
    let mut counts = [0; 2];
    for found in listener.violations() {
        match found.kind() {
            Kind::UnknownMode
            | Kind::UnknownCommand
            | Kind::TestCommand
            | Kind::AddressPastRam
            | Kind::WrongClock
            | Kind::DataForNoChip => counts[0] += found.count(),
            Kind::ClockLow | Kind::ClockHigh => counts[1] += found.count(),
            _ => {}
        }
    }
    counts
}

fn play(setup: Setup, samples: &[Sample]) -> Score {
    let mut player = samples.first().map(|&first| Player::new(&setup, first));
    let is_i2c = setup.models[0].address().is_some();
    let mut score = Score {
        setup,
        ..Score::default()
    };
    let Some(player) = &mut player else {
        return score;
    };
    let (mut counts, mut state) = ([0; 2], player.listener.state());
    let mut add = |score: &mut Score, listener: &Listener, frame: Frame| {
        let before = core::mem::replace(&mut counts, count_violations(listener));
        let (is_foreign, is_too_fast) = (counts[0] > before[0], counts[1] > before[1]);
        let changes_state = core::mem::replace(&mut state, listener.state()) != state;
        if frame.clocks == 0 || (is_i2c && !frame.reached_a_chip()) {
            return;
        }
        let is_whole = match (is_i2c, frame.data_bits) {
            (true, _) => frame.clocks % 9 <= 1,
            (false, 0) => frame.clocks % 9 == 3,
            (false, bits) => bits % 4 == 0,
        };
        let points = match (frame.reached_a_chip(), is_foreign) {
            // The right I2C address is strong evidence, whatever follows it.
            (_, true) if is_i2c => 2,
            (false, _) | (_, true) => -4,
            _ if is_whole => 4,
            // An SPI peripheral sends whole bytes.
            _ if frame.clocks.is_multiple_of(8) => 3,
            _ => 2,
        };
        score.setup.acknowledges |= is_i2c && frame.is_acknowledged;
        score.frames += 1;
        score.good_frames += u64::from(points > 0);
        score.bad_frames += u64::from(points < 3);
        score.points += points + i64::from(changes_state) - i64::from(is_too_fast && !is_i2c);
    };
    for &sample in samples {
        player.push(sample, &mut |listener, frame| {
            add(&mut score, listener, frame)
        });
        if score.frames >= MOST_FRAMES {
            return score;
        }
    }
    player.flush(&mut |listener, frame| add(&mut score, listener, frame));
    let bad_before = score.bad_frames;
    player.end_open_frames(&mut |listener, frame| add(&mut score, listener, frame));
    score.cut_frames = score.bad_frames - bad_before;
    score
}
