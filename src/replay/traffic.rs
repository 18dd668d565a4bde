//! Lists the frames and the violations, and sums them up at the end.

use std::collections::{BTreeSet, HashSet};

use super::{
    Console, Request,
    capture::{Time, Timebase},
    player::{Frame, Player, Setup},
};
use crate::file::problem::counted;
use crate::sim::{Listener, State, ViolationKind as Kind};

/// How many different frames are remembered, to leave out their repeats.
const MOST_REMEMBERED: usize = 1_024;

pub(super) struct Traffic<'a> {
    request: &'a Request<'a>,
    setup: &'a Setup,
    /// The time of the capture's first sample.
    origin: Time,
    timebase: Timebase,
    listed: HashSet<String>,
    assumed_coms: u8,
    /// The chips' settings after the last frame.
    states: Vec<State>,
    /// The start-up commands that the capture has not shown yet.
    unseen_commands: Vec<&'static str>,
    violations_reported: usize,
    /// Frames that reached a chip.
    pub(super) frames: u64,
    repeats: u64,
    other_frames: u64,
    other_addresses: BTreeSet<u8>,
}

impl<'a> Traffic<'a> {
    pub(super) fn new(
        request: &'a Request<'a>,
        setup: &'a Setup,
        player: &Player,
        timebase: Timebase,
    ) -> Self {
        Self {
            request,
            setup,
            origin: player.origin,
            timebase,
            listed: HashSet::new(),
            assumed_coms: player.listener.state().coms,
            states: player.listener.states().collect(),
            unseen_commands: setup.models[0].start_up_commands().into(),
            violations_reported: 0,
            frames: 0,
            repeats: 0,
            other_frames: 0,
            other_addresses: BTreeSet::new(),
        }
    }

    fn is_i2c(&self) -> bool {
        self.setup.buses[0].select.is_none()
    }

    pub(super) fn add(&mut self, listener: &Listener, frame: &Frame, console: &mut dyn Console) {
        if frame.reached_a_chip() {
            self.list(listener, frame, console);
        } else if frame.clocks > 0 {
            self.other_frames += 1;
            let address = frame.i2c_address().filter(|_| self.is_i2c());
            self.other_addresses.extend(address);
        }
        self.report_new_violations(listener, console);
    }

    /// A frame is listed if it changes a setting, or if none like it has been listed yet.
    fn list(&mut self, listener: &Listener, frame: &Frame, console: &mut dyn Console) {
        self.frames += 1;
        (self.unseen_commands)
            .retain(|name| !frame.commands.iter().any(|sent| sent.starts_with(name)));
        let text = self.describe(frame);
        let changes_state = !listener.states().eq(self.states.iter().copied());
        if !changes_state && !self.request.all_frames && self.listed.contains(&text) {
            self.repeats += 1;
            return;
        }
        let line = format!("{}  {text}", self.timebase.moment(frame.start));
        match self.request.ram {
            true => console.note(&line),
            false => console.result(&line),
        }
        if self.listed.len() == MOST_REMEMBERED {
            self.listed.clear();
        }
        self.listed.insert(text);
        self.states = listener.states().collect();
    }

    fn describe(&self, frame: &Frame) -> String {
        let (unit, bits) = if self.is_i2c() {
            ("data byte", 8)
        } else {
            ("nibble", 4)
        };
        let (whole, rest) = (frame.data_bits / bits, frame.data_bits % bits);
        let mut parts = frame.commands.clone();
        parts.extend((frame.data_bits > 0).then(|| match rest {
            0 => counted(whole, unit),
            _ => counted(whole, unit) + " and " + &counted(rest, "spare bit"),
        }));
        match self.setup.buses.len() {
            1 => parts.join("; "),
            _ => format!("chip {}: {}", frame.bus, parts.join("; ")),
        }
    }

    /// Each rule is reported when it is first broken, and counted from then on.
    pub(super) fn report_new_violations(&mut self, listener: &Listener, console: &mut dyn Console) {
        for violation in &listener.violations()[self.violations_reported..] {
            let elapsed = Listener::time_of(violation).as_nanos() as Time;
            let advice = match violation.kind() {
                Kind::ClockLow if !self.is_i2c() && !self.request.five_volts => {
                    "; if the chip runs on 5 V, add `--five-volts`"
                }
                Kind::NotAcknowledged => "; check the chip's supply, address and pull-up resistors",
                Kind::DataForNoChip if self.request.panel.is_none() => {
                    "; for a cascade, give the number of chips, as in `--chip 2xPCF8576`"
                }
                _ => "",
            };
            let time = self.timebase.moment(self.origin.saturating_add(elapsed));
            console.warn(&format!("at {time}: {}{advice}", violation.cause()));
        }
        self.violations_reported = listener.violations().len();
    }

    pub(super) fn sum_up(&self, player: &Player, pictures: u64, console: &mut dyn Console) {
        for found in player.listener.violations() {
            if let count @ 2.. = found.count() {
                console.warn(&format!("{count} times in all: {}", found.rule()));
            }
        }
        let state = player.listener.state();
        if !state.display_on || state.asleep {
            console.warn(&format!(
                "when the capture ends the chip is {state}, so the glass is blank"
            ));
        } else if self.request.panel.is_some() && state.coms != self.assumed_coms {
            let (scanned, needed) = (counted(state.coms.into(), "COM"), self.assumed_coms);
            console.warn(&format!(
                "the chip is set to {scanned}, but the panel has {needed}"
            ));
        }
        if state.display_on && !self.unseen_commands.is_empty() {
            console.note(&format!(
                "assumed to have been sent before the capture began: {}",
                self.unseen_commands.join(", ")
            ));
        }

        let mut parts = Vec::from([counted(self.frames, "frame"), counted(pictures, "picture")]);
        if self.repeats > 0 {
            parts.push(format!(
                "{} not listed (see `--all-frames`)",
                counted(self.repeats, "repeated frame")
            ));
        }
        if self.other_frames > 0 {
            parts.push(self.describe_other_frames());
        }
        if player.glitches_removed() > 0 {
            let pulses = counted(player.glitches_removed(), "pulse");
            parts.push(format!(
                "{pulses} of up to {} ns ignored",
                self.setup.longest_glitch
            ));
        }
        console.note(&parts.join(", "));
    }

    fn describe_other_frames(&self) -> String {
        let frames = counted(self.other_frames, "frame");
        let addresses: Vec<_> = self
            .other_addresses
            .iter()
            .map(|address| format!("{address:#04X}"))
            .collect();
        match addresses.is_empty() {
            true => format!("{frames} with no command or data"),
            false => format!(
                "{frames} with nothing for this chip (addressed to {})",
                addresses.join(" ")
            ),
        }
    }

    /// The cause for the user, if no frame has reached a chip.
    pub(super) fn why_no_frames(&self) -> String {
        let model = &self.setup.models[0];
        let chip = match model.address() {
            Some(address) => format!("{} at {address:#04X}", model.name()),
            None => model.name().into(),
        };
        let options = match self.other_addresses.is_empty() {
            true => "`--channels` and `--chip`",
            false => "`--chip` and `--address`",
        };
        let seen = match self.other_frames {
            0 => "no frame begins on these channels".into(),
            _ => format!("the capture has only {}", self.describe_other_frames()),
        };
        format!("nothing is sent to the {chip}: {seen}; check {options}")
    }
}
