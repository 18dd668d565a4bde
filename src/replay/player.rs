//! Turns samples into edges for the emulated chips, and tells where each frame ends.

use core::ops::Range;

use super::{
    capture::{Sample, Time},
    sampling::GlitchFilter,
};
use crate::sim::{Line, Listener, Model};

/// A frame that lists more commands than this is cut short in the listing.
const MOST_COMMANDS: usize = 64;

/// The channels of one bus, as bits of a [`Sample`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Pins {
    /// I2C has none.
    pub(super) select: Option<usize>,
    /// WR or SCL.
    pub(super) clock: usize,
    /// DATA or SDA.
    pub(super) data: usize,
}

/// What a line of a bus is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Role {
    Select,
    Clock,
    Data,
}

impl Pins {
    pub(super) fn of(self, role: Role) -> Option<usize> {
        [self.select, Some(self.clock), Some(self.data)][role as usize]
    }

    pub(super) fn channels(self) -> impl Iterator<Item = usize> {
        self.select.into_iter().chain([self.clock, self.data])
    }
}

/// How a capture is to be read.
#[derive(Clone, Debug, Default)]
pub(super) struct Setup {
    pub(super) models: Vec<Model>,
    /// The COMs that the chips are assumed to scan, until a command says otherwise.
    pub(super) coms: u8,
    /// One for each chip, or one I2C bus for them all.
    pub(super) buses: Vec<Pins>,
    pub(super) longest_glitch: Time,
    /// If DATA changes in the sample in which WR rises, it has changed after the clock.
    pub(super) data_follows_clock: bool,
    pub(super) resolution: Option<u64>,
    /// The capture shows the chip acknowledging its I2C address. A frame without that acknowledge
    /// has then not reached it.
    pub(super) acknowledges: bool,
}

/// What happened between CS falling and rising, or between a START and the next START or STOP.
#[derive(Debug, Default)]
pub(super) struct Frame {
    pub(super) start: Time,
    /// The time of the last clock.
    pub(super) end: Time,
    pub(super) bus: usize,
    pub(super) clocks: u64,
    /// The first eight bits.
    first_byte: u8,
    /// The ninth bit was low, which on I2C acknowledges the address.
    pub(super) is_acknowledged: bool,
    /// The chips' commands in words. There are none in a frame for another device.
    pub(super) commands: Vec<String>,
    pub(super) data_bits: u64,
    /// No other bus is in the middle of a frame.
    pub(super) is_last_open: bool,
}

impl Frame {
    /// The device that an I2C frame is for.
    pub(super) fn i2c_address(&self) -> Option<u8> {
        (self.clocks >= 9).then_some(self.first_byte >> 1)
    }

    pub(super) fn reached_a_chip(&self) -> bool {
        !self.commands.is_empty() || self.data_bits > 0
    }
}

struct Bus {
    pins: Pins,
    chips: Range<usize>,
    frame: Option<Frame>,
    /// Whether a frame has begun on this bus yet.
    has_seen_a_start: bool,
    /// For each chip of the bus, its count of data bits when the last frame ended.
    bits_before: Vec<u64>,
}

pub(super) struct Player {
    pub(super) listener: Listener,
    buses: Vec<Bus>,
    /// The channels that belong to a bus.
    mask: u64,
    filter: GlitchFilter,
    data_follows_clock: bool,
    acknowledges: bool,
    /// The time of the first sample.
    pub(super) origin: Time,
    /// The last sample that the chips have seen.
    previous: Sample,
    /// The levels of the last sample that went into the filter.
    latest_levels: u64,
    /// Clocks before the first frame began, which belong to a frame whose start is missing.
    pub(super) clocks_skipped: u64,
}

/// Takes each frame as it ends, while the chips are as that frame left them.
pub(super) type OnFrame<'a> = dyn FnMut(&Listener, Frame) + 'a;

impl Player {
    pub(super) fn new(setup: &Setup, first: Sample) -> Self {
        let mut listener = Listener::new(&setup.models, setup.coms, setup.resolution);
        let chips_per_bus = setup.models.len() / setup.buses.len();
        let mut buses = Vec::new();
        for (index, &pins) in setup.buses.iter().enumerate() {
            let chips = index * chips_per_bus..(index + 1) * chips_per_bus;
            let (clock, data) = (first.is_high(pins.clock), first.is_high(pins.data));
            // Neither sequence begins a frame: CS stays high, and SDA moves while SCL is low.
            let mut set = |line, high| listener.set_first_level(chips.clone(), line, high);
            if pins.select.is_some() {
                set(Line::Wr, clock);
                set(Line::Data, data);
            } else {
                set(Line::Scl, false);
                set(Line::Sda, data);
                set(Line::Scl, clock);
            }
            buses.push(Bus {
                pins,
                frame: None,
                has_seen_a_start: false,
                bits_before: chips.clone().map(|_| 0).collect(),
                chips,
            });
        }
        let channels = setup.buses.iter().flat_map(|pins| pins.channels());
        let mask = channels.fold(0, |mask, channel| mask | 1 << channel);
        let first = Sample {
            levels: first.levels & mask,
            ..first
        };
        Self {
            listener,
            buses,
            mask,
            filter: GlitchFilter::new(setup.longest_glitch, first),
            data_follows_clock: setup.data_follows_clock,
            acknowledges: setup.acknowledges,
            origin: first.time,
            previous: first,
            latest_levels: first.levels,
            clocks_skipped: 0,
        }
    }

    pub(super) fn glitches_removed(&self) -> u64 {
        self.filter.removed
    }

    pub(super) fn push(&mut self, mut sample: Sample, on_frame: &mut OnFrame<'_>) {
        sample.levels &= self.mask;
        if core::mem::replace(&mut self.latest_levels, sample.levels) != sample.levels {
            self.play_until(Some(sample.time), on_frame);
            self.filter.push(sample);
        }
    }

    /// Plays the samples that the glitch filter still holds.
    pub(super) fn flush(&mut self, on_frame: &mut OnFrame<'_>) {
        self.play_until(None, on_frame);
    }

    /// Ends the frames that are still open, and returns whether any had a clock.
    pub(super) fn end_open_frames(&mut self, on_frame: &mut OnFrame<'_>) -> bool {
        let mut frames = self.buses.iter().filter_map(|bus| bus.frame.as_ref());
        let any_has_clocks = frames.any(|frame| frame.clocks > 0);
        (0..self.buses.len()).for_each(|bus| self.end_frame(bus, on_frame));
        any_has_clocks
    }

    fn play_until(&mut self, now: Option<Time>, on_frame: &mut OnFrame<'_>) {
        while let Some(mut sample) = self.filter.pop_before(now) {
            // A driver may change SDA at the moment when SCL falls. An analyser can then see SDA
            // change first, which is neither a START nor a STOP.
            for Bus { pins, .. } in &self.buses {
                if pins.select.is_none() && self.change(pins.data, sample).is_some() {
                    self.filter.bring_fall_forward(pins.clock, &mut sample);
                }
            }
            self.listener.set_time(sample.time.abs_diff(self.origin));
            for bus in 0..self.buses.len() {
                match self.buses[bus].pins.select {
                    Some(select) => self.play_three_wire(bus, select, sample, on_frame),
                    None => self.play_i2c(bus, sample, on_frame),
                }
            }
            self.previous = sample;
        }
    }

    /// The new level of a channel, if it has changed.
    fn change(&self, channel: usize, sample: Sample) -> Option<bool> {
        Some(sample.is_high(channel)).filter(|&high| high != self.previous.is_high(channel))
    }

    fn edge(&mut self, bus: usize, line: Line, high: bool) {
        self.listener
            .edge(self.buses[bus].chips.clone(), line, high);
    }

    /// Edges in the same sample are taken in the order that a driver makes them: CS falls first
    /// and rises last, and DATA is set before WR rises.
    fn play_three_wire(
        &mut self,
        bus: usize,
        select: usize,
        sample: Sample,
        on_frame: &mut OnFrame<'_>,
    ) {
        let pins = self.buses[bus].pins;
        let [cs, wr, mut data] =
            [select, pins.clock, pins.data].map(|pin| self.change(pin, sample));
        if cs == Some(false) {
            self.edge(bus, Line::Cs(0), false);
            self.begin_frame(bus, sample.time);
        }
        if wr == Some(true)
            && !self.data_follows_clock
            && let Some(high) = data.take()
        {
            self.edge(bus, Line::Data, high);
        }
        if let Some(high) = wr {
            self.edge(bus, Line::Wr, high);
            if high && (cs.is_some() || !sample.is_high(select)) {
                self.count_clock(bus, sample);
            }
        }
        if let Some(high) = data {
            self.edge(bus, Line::Data, high);
        }
        if cs == Some(true) && self.buses[bus].frame.is_some() {
            self.edge(bus, Line::Cs(0), true);
            self.end_frame(bus, on_frame);
        }
    }

    /// SDA changes while SCL is low if it can have. Between frames, both falling is a START.
    fn play_i2c(&mut self, bus: usize, sample: Sample, on_frame: &mut OnFrame<'_>) {
        let (own, pins) = (&self.buses[bus], self.buses[bus].pins);
        let [scl, sda] = [pins.clock, pins.data].map(|pin| self.change(pin, sample));
        let is_idle = own.frame.is_none() && (own.has_seen_a_start || self.clocks_skipped == 0);
        let falls_first = scl == Some(false) && !(is_idle && sda == Some(false));
        if falls_first {
            self.edge(bus, Line::Scl, false);
        }
        if let Some(high) = sda {
            self.edge(bus, Line::Sda, high);
            if self.previous.is_high(pins.clock) && !falls_first {
                self.end_frame(bus, on_frame);
                if !high {
                    self.begin_frame(bus, sample.time);
                }
            }
        }
        if let Some(high) = scl.filter(|_| !falls_first) {
            self.edge(bus, Line::Scl, high);
            if high {
                self.count_clock(bus, sample);
            }
        }
    }

    fn begin_frame(&mut self, bus: usize, start: Time) {
        self.buses[bus].has_seen_a_start = true;
        self.buses[bus].frame = Some(Frame {
            start,
            end: start,
            bus,
            ..Frame::default()
        });
    }

    fn count_clock(&mut self, index: usize, sample: Sample) {
        let bus = &mut self.buses[index];
        let Some(frame) = &mut bus.frame else {
            self.clocks_skipped += u64::from(!bus.has_seen_a_start);
            return;
        };
        if frame.clocks < 8 {
            frame.first_byte = frame.first_byte << 1 | u8::from(sample.is_high(bus.pins.data));
        }
        if frame.clocks == 8 {
            frame.is_acknowledged = !sample.is_high(bus.pins.data);
            if self.acknowledges && !frame.is_acknowledged {
                self.listener.ignore_frame(bus.chips.clone());
            }
        }
        (frame.clocks, frame.end) = (frame.clocks + 1, sample.time);
        // A frame that never ends must not fill the memory with its commands.
        if frame.clocks.is_multiple_of(1_024) {
            collect_commands(&mut self.listener, bus.chips.clone(), frame);
        }
    }

    fn end_frame(&mut self, index: usize, on_frame: &mut OnFrame<'_>) {
        let bus = &mut self.buses[index];
        let Some(mut frame) = bus.frame.take() else {
            return;
        };
        collect_commands(&mut self.listener, bus.chips.clone(), &mut frame);
        for (chip, before) in bus.chips.clone().zip(&mut bus.bits_before) {
            let now = self.listener.bits_received(chip);
            frame.data_bits = frame.data_bits.max(now - core::mem::replace(before, now));
        }
        frame.is_last_open = self.buses.iter().all(|bus| bus.frame.is_none());
        on_frame(&self.listener, frame);
    }
}

/// The chips of a cascade all receive the same commands, so one chip's are enough.
fn collect_commands(listener: &mut Listener, chips: Range<usize>, frame: &mut Frame) {
    let lists = chips.map(|chip| listener.take_commands(chip));
    frame
        .commands
        .extend(lists.max_by_key(Vec::len).unwrap_or_default());
    if frame.commands.len() > MOST_COMMANDS {
        frame.commands.truncate(MOST_COMMANDS);
        frame.commands.push("...".into());
    }
}
