//! Emulated chips that listen to a capture, and drive no line themselves.

use core::{ops::Range, time::Duration};

use super::chip::{self, Chip, Decoder, decoder_for};
use super::line::Line;
use super::model::{Family, Model};
use super::state::State;
use super::time::Nanos;
use super::violation::{Log, Violation};

/// The chips power up, and the lines take their first levels, this long before the capture begins,
/// so that no time is measured from them.
const LEAD_IN: Nanos = 1_000_000_000;

/// The chips of one glass. They start as if they had been running for a long time, with dark RAM.
pub(crate) struct Listener {
    chips: Vec<Chip>,
    decoders: Vec<Box<dyn Decoder>>,
    log: Log,
    /// For each chip, the commands that [`take_commands`](Self::take_commands) has not returned yet.
    commands: Vec<Vec<String>>,
}

impl Listener {
    /// `resolution` is the capture's sample period. Without it, timing is not checked.
    pub(crate) fn new(models: &[Model], coms: u8, resolution: Option<Nanos>) -> Self {
        let running = |model: &Model| {
            let mut chip = Chip::new(&model.with_likely_behaviour(), models);
            chip.memory.assume_filled_earlier();
            (chip.state.asleep, chip.state.display_on) = (false, true);
            let mut decoder = decoder_for(model);
            decoder.assume_running(coms, &mut chip);
            (chip, decoder)
        };
        let (chips, decoders) = models.iter().map(running).unzip();
        Self {
            chips,
            decoders,
            log: Log::new(resolution.unwrap_or(Nanos::MAX)),
            commands: vec![Vec::new(); models.len()],
        }
    }

    /// Sets a level that a line has when the capture begins. The lines start high.
    pub(crate) fn set_first_level(&mut self, chips: Range<usize>, line: Line, high: bool) {
        self.edge(chips, line, high);
        self.log.violations.clear();
    }

    /// Sets the time since the capture began.
    pub(crate) fn set_time(&mut self, time: Nanos) {
        self.log.now = LEAD_IN.saturating_add(time);
    }

    /// Gives an edge to some chips that share the line. The first of them checks its timing.
    pub(crate) fn edge(&mut self, chips: Range<usize>, line: Line, high: bool) {
        let resolution = self.log.resolution;
        for index in chips {
            self.log.commands = Some(core::mem::take(&mut self.commands[index]));
            self.decoders[index].edge(line, high, &mut self.chips[index], &mut self.log);
            self.commands[index] = self.log.commands.take().unwrap_or_default();
            self.log.resolution = Nanos::MAX;
        }
        self.log.resolution = resolution;
    }

    /// Makes some I2C chips ignore the rest of the frame.
    pub(crate) fn ignore_frame(&mut self, chips: Range<usize>) {
        chips.for_each(|chip| self.decoders[chip].ignore_frame());
    }

    /// The commands, in words, that a chip has received since the last call.
    pub(crate) fn take_commands(&mut self, chip: usize) -> Vec<String> {
        core::mem::take(&mut self.commands[chip])
    }

    /// How many data bits a chip has received since the capture began.
    pub(crate) fn bits_received(&self, chip: usize) -> u64 {
        self.chips[chip].memory.bits_received
    }

    pub(crate) fn violations(&self) -> &[Violation] {
        &self.log.violations
    }

    /// When a violation first happened, counted from the start of the capture.
    pub(crate) fn time_of(violation: &Violation) -> Duration {
        violation.at().saturating_sub(Duration::from_nanos(LEAD_IN))
    }

    /// The same image as [`Emulator::ram`](super::Emulator::ram).
    pub(crate) fn ram(&self) -> Vec<u8> {
        chip::ram_of(&self.chips)
    }

    pub(crate) fn state(&self) -> State {
        chip::state_of(&self.chips)
    }

    pub(crate) fn states(&self) -> impl Iterator<Item = State> {
        self.chips.iter().map(|chip| chip.state)
    }

    /// A blinking display counts as lit.
    pub(crate) fn is_lit(&self, seg: u8, com: u8) -> bool {
        chip::is_lit(&self.chips, seg, com, None)
    }

    /// For each SEG from 0 to the last: its RAM bits with COM0 in bit 0, or `None` if it has no pin.
    pub(crate) fn columns(&self) -> Vec<Option<u8>> {
        let of_chip = |chip: &Chip| {
            let coms = chip.state.coms;
            let bit = |seg, com| u8::from(chip.memory.is_set(seg, com, false)) << com;
            let bits = |seg| (0..coms).map(|com| bit(seg, com)).sum();
            let segs = 0..chip.model.seg_span();
            segs.map(|seg| chip.memory.has_seg(seg).then(|| bits(seg)))
                .collect::<Vec<_>>()
        };
        self.chips.iter().flat_map(of_chip).collect()
    }
}

/// What a replay needs to know about a chip's bus.
impl Model {
    pub(crate) fn family(&self) -> Family {
        self.family
    }

    /// The address of an I2C chip.
    pub(crate) fn address(&self) -> Option<u8> {
        self.family.is_i2c().then_some(self.i2c_address)
    }

    /// The names of the commands without which the chip shows nothing.
    pub(crate) fn start_up_commands(&self) -> &'static [&'static str] {
        match self.family {
            Family::Ht1621 => &["SYS EN", "BIAS", "LCD ON"],
            Family::Ht1622 | Family::Vk0192 => &["SYS EN", "LCD ON"],
            Family::Vkl | Family::Bu9792 | Family::Pcf8576 | Family::Ht16C22 => &["MODE SET"],
            Family::Ht16C21 => &["SYSTEM MODE"],
            Family::Controller => &[],
        }
    }

    /// Where a datasheet says nothing, tests assume the worst, but a replay assumes what is likely.
    /// An unfinished nibble is dropped, and the address does not wrap after the last SEG of a
    /// small package, because the die inside has more RAM.
    fn with_likely_behaviour(&self) -> Self {
        let is_small_package = match self.family {
            Family::Ht1621 => self.addresses() < 32,
            Family::Vkl => !self.follows_rohm_datasheet,
            _ => false,
        };
        (self.clone().with_fragments_latched(false)).with_address_wrap(!is_small_package)
    }
}
