//! Decides which channels of a capture are the chip's bus.

mod behaviour;
mod names;
mod score;

use self::{
    names::{Assignment, Signal},
    score::Score,
};
use super::{
    Console,
    capture::{Header, MOST_CHANNELS, Sample, Stream, Timebase},
    player::{Pins, Role, Setup},
    sampling::{self, LONGEST_GLITCH},
    target::Target,
};

/// What a fitting name adds to a combination's quality, for each of its channels.
const NAME_BONUS: f64 = 0.3;

/// Looks through a capture for the bus of a [`Target`].
pub(super) struct Search {
    target: Target,
    signals: &'static [Signal],
    timebase: Timebase,
    /// The channels of the header that the samples hold. Channel numbers below count in this list.
    pub(super) selected: Vec<usize>,
    names: Vec<String>,
    given: Assignment,
    is_fully_given: bool,
    /// The buses, if the user or the names have settled every line.
    expected: Option<Vec<Pins>>,
    /// What the chips made of the expected buses.
    expected_score: Option<Score>,
    /// The best combinations by behaviour, best first. On three-wire, one for each CS.
    found: Vec<Score>,
}

impl Search {
    pub(super) fn new(
        mut target: Target,
        header: &Header,
        list: Option<&str>,
    ) -> Result<Self, String> {
        let signals = if target.is_i2c() {
            names::I2C
        } else {
            names::THREE_WIRE
        };
        let (all, chips) = (&header.channels, target.chips());
        let mut given = Assignment::parse(list.unwrap_or_default(), signals, all, chips)
            .map_err(|cause| format!("`--channels`: {cause}"))?;
        let named = given.clone().completed_by_name(signals, all);
        if header.timebase.is_decoded() {
            // A log's edges are made up: their names are right, and they take no time.
            target.longest_glitch = Some(0);
            if named.buses(signals, chips).is_some() {
                given = named.clone();
            }
        }

        let is_fully_given = given.buses(signals, chips).is_some();
        let others = (0..all.len()).filter(|_| !is_fully_given);
        let mut selected = Vec::new();
        for channel in given.channels().chain(named.channels()).chain(others) {
            if selected.len() < MOST_CHANNELS && !selected.contains(&channel) {
                selected.push(channel);
            }
        }
        selected.sort_unstable();
        let number = |channel| selected.binary_search(&channel).ok();
        Ok(Self {
            signals,
            timebase: header.timebase,
            names: selected
                .iter()
                .map(|&channel| all[channel].clone())
                .collect(),
            given: given.renumbered(number),
            is_fully_given,
            expected: named.renumbered(number).buses(signals, chips),
            expected_score: None,
            found: Vec::new(),
            selected,
            target,
        })
    }

    /// Reads until the channels are clear, and says which they are. The error is a cause for the
    /// user, which does not name the file.
    pub(super) fn run(
        mut self,
        stream: &mut Stream,
        console: &mut dyn Console,
    ) -> Result<Setup, String> {
        let can_go_back = stream.can_be_read_twice();
        while let Some(samples) = stream.next_window(console) {
            self.look_at(samples);
            let has_seen_a_frame =
                (self.expected_score.iter().chain(&self.found)).any(Score::is_plausible);
            if self.is_settled() || (has_seen_a_frame && !can_go_back) {
                break;
            }
        }

        let by_behaviour = self.choice_by_behaviour();
        let is_found = self.found.first().is_some_and(Score::is_plausible);
        let (score, how) = match (self.expected_score.take(), by_behaviour) {
            (Some(expected), _) if self.is_fully_given => (expected, "as given"),
            (Some(expected), Some(found)) if !expected.is_plausible() && is_found => {
                console.warn("the channels whose names fit this chip do not carry its traffic");
                (found, "by behaviour")
            }
            (Some(expected), _) => (expected, "by name"),
            (None, Some(found)) => (found, "by behaviour"),
            (None, None) => return Err(self.why_nothing_was_found()),
        };
        let setup = &score.setup;
        if !self.timebase.is_decoded() || self.names.len() > self.signals.len() {
            console.note(&format!(
                "channels ({how}): {}",
                self.describe(&setup.buses)
            ));
        }
        if let Some(doubt) = score.poor_fit() {
            console.warn(&doubt);
        }
        if how == "by behaviour"
            && let Some(other) = self
                .found
                .get(setup.buses.len())
                .filter(|other| other.is_certain())
        {
            let other = self.describe(&other.setup.buses);
            console.warn(&format!("{other} would also fit; choose with `--channels`"));
        }
        if how == "by behaviour" && !self.target.is_i2c() && !self.is_found_by_behaviour() {
            console.note("few valid frames support this choice; if it is wrong, use `--channels`");
        }
        Ok(score.setup)
    }

    /// How many buses must be found by behaviour.
    fn buses_needed(&self) -> usize {
        if self.target.is_i2c() {
            1
        } else {
            self.target.chips()
        }
    }

    fn is_found_by_behaviour(&self) -> bool {
        self.found.iter().filter(|found| found.is_certain()).count() >= self.buses_needed()
    }

    fn is_settled(&self) -> bool {
        match &self.expected_score {
            Some(expected) if self.is_fully_given => expected.frames >= 3,
            // Named channels that are silent so far may carry the chip's traffic later.
            Some(expected) if expected.is_plausible() => expected.good_frames >= 3,
            Some(expected) => expected.frames >= 3 && self.is_found_by_behaviour(),
            None => self.is_found_by_behaviour(),
        }
    }

    fn look_at(&mut self, samples: &[Sample]) {
        let resolution = sampling::resolution(self.timebase, samples);
        if let Some(buses) = &self.expected {
            let score = self.target.try_buses(buses, samples, resolution);
            let counts = |score: &Score| (score.is_plausible(), score.good_frames, score.frames);
            if (self.expected_score.as_ref()).is_none_or(|old| counts(&score) > counts(old)) {
                self.expected_score = Some(score);
            }
        }
        let names_are_right = (self.expected_score.as_ref()).is_some_and(Score::is_plausible);
        if names_are_right || self.is_fully_given || self.is_found_by_behaviour() {
            return;
        }

        let shortlist = if self.target.is_i2c() {
            behaviour::i2c
        } else {
            behaviour::three_wire
        };
        let is_allowed = |pins| self.agrees_with_user(pins);
        let glitch = self.target.longest_glitch.unwrap_or(LONGEST_GLITCH);
        let mut candidates = shortlist(&sampling::without_glitches(samples, glitch), &is_allowed);
        if candidates.is_empty() {
            candidates = shortlist(samples, &is_allowed);
        }
        let mut found = core::mem::take(&mut self.found);
        found.extend(
            (candidates.iter()).map(|&pins| self.target.try_buses(&[pins], samples, resolution)),
        );
        // An I2C bus with only other devices' frames is kept, to tell the user their addresses.
        found.retain(|score| score.is_plausible() || self.target.is_i2c());
        found.sort_by(|a, b| self.rank(b).total_cmp(&self.rank(a)));
        for score in found {
            let key = |score: &Score| score.setup.buses[0].channels().next();
            if self.found.iter().all(|better| key(better) != key(&score)) {
                self.found.push(score);
            }
        }
    }

    fn agrees_with_user(&self, pins: Pins) -> bool {
        self.signals.iter().all(|signal| {
            let (given, channel) = (self.given.of(signal.role), pins.of(signal.role));
            given.is_empty() || channel.is_some_and(|channel| given.contains(&channel))
        })
    }

    fn rank(&self, score: &Score) -> f64 {
        let has_fitting_name = |signal: &&Signal| {
            let channel = score.setup.buses[0].of(signal.role);
            channel.is_some_and(|channel| signal.distance(&self.names[channel]).is_some())
        };
        score.quality() - 2.0 * score.irregularity
            + NAME_BONUS * self.signals.iter().filter(has_fitting_name).count() as f64
    }

    /// Several three-wire chips are taken in the order that the user gave, or else in the order of
    /// their CS channels.
    fn choice_by_behaviour(&self) -> Option<Score> {
        let best = self.found.get(..self.buses_needed())?;
        let mut choice = best[0].clone();
        let setup = &mut choice.setup;
        if !self.target.is_i2c() {
            setup.models.clone_from(&self.target.choices[0]);
            setup.buses = best.iter().map(|score| score.setup.buses[0]).collect();
            let given = self.given.of(Role::Select);
            let place = |pins: &Pins| {
                given
                    .iter()
                    .position(|&channel| Some(channel) == pins.select)
            };
            setup.buses.sort_by_key(|pins| (place(pins), pins.select));
        }
        Some(choice)
    }

    /// The channels in the form that `--channels` takes.
    fn describe(&self, buses: &[Pins]) -> String {
        let mut items = Vec::new();
        for signal in self.signals {
            let channels = Vec::from_iter(buses.iter().filter_map(|pins| pins.of(signal.role)));
            let line = signal.name();
            if channels.iter().all(|&channel| channel == channels[0]) {
                items.push(format!("{line}={}", self.names[channels[0]]));
            } else {
                let each = channels
                    .iter()
                    .map(|&channel| &self.names[channel])
                    .enumerate();
                items.extend(each.map(|(at, name)| format!("{line}{at}={name}")));
            }
        }
        items.join(", ")
    }

    fn why_nothing_was_found(&self) -> String {
        let lines: Vec<_> = self.signals.iter().map(Signal::name).collect();
        let (lines, channels) = (lines.join(", "), names::listed(&self.names));
        let chip = self.target.choices[0][0].name();
        let cause = match self.found.len() {
            _ if self.names.len() < self.signals.len() => {
                return format!(
                    "the {chip} needs the lines {lines}, and the capture has only {channels}"
                );
            }
            0 if self.timebase.is_decoded() => {
                return format!("no frame of the log fits the {chip}");
            }
            0 => format!("no channels behave like the lines {lines} of the {chip}"),
            found => format!(
                "only {found} of the {} chips has traffic",
                self.target.chips()
            ),
        };
        format!(
            "{cause}; check the chip and the sample rate, or choose among {channels} with `--channels`"
        )
    }
}
