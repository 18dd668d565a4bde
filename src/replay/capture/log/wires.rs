//! Makes the edges that a log's events stand for. All the edges of a word have the same time.

use super::{
    parser::{Entry, Event},
    survey::{Addressing, Boundaries, Survey},
};
use crate::replay::capture::Time;

/// The lines of a bus, counted back from its last channel.
#[derive(Clone, Copy)]
enum Wire {
    Data,
    Clock,
    Select,
}

/// What has been sent of the open frame.
#[derive(Clone, Copy, Default)]
struct Frame {
    is_read: bool,
    first_word: Option<u64>,
    last_word_at: Time,
}

pub(super) struct Wires<'a> {
    survey: &'a Survey,
    is_i2c: bool,
    /// The times and the levels of every channel that have been made, and not yet been taken.
    pub(super) samples: Vec<(Time, u64)>,
    levels: u64,
    time: Time,
    /// The position of the analyser whose wires are in use.
    analyser: usize,
    frame: Option<Frame>,
    /// The acknowledge of the last I2C byte, which the next line may still change.
    acknowledge: Option<bool>,
}

impl<'a> Wires<'a> {
    pub(super) fn new(survey: &'a Survey) -> Self {
        Self {
            survey,
            is_i2c: survey.addressing.is_some(),
            samples: Vec::new(),
            levels: u64::MAX,
            time: survey.first_time.unwrap_or(0),
            analyser: 0,
            frame: None,
            acknowledge: None,
        }
    }

    /// Returns `false` if the entry has words that belong to no frame.
    pub(super) fn play(&mut self, entry: &Entry, time: Time) -> bool {
        let analyser = (self.survey.analysers.iter()).position(|name| *name == entry.analyser);
        for &event in &entry.events {
            let is_own = analyser == Some(self.analyser);
            match (event, analyser) {
                (Event::Start | Event::StartRead, Some(analyser)) => {
                    self.start(analyser, event == Event::StartRead, time);
                }
                (Event::Stop, _) if is_own => self.stop(),
                (Event::Acknowledge(is_low), _) if is_own => {
                    self.acknowledge = self.acknowledge.and(Some(is_low))
                }
                (Event::Word(_, _), None) => return false,
                (Event::Word(value, bits), Some(analyser)) => {
                    let bits = bits.or(self.survey.word_bits).unwrap_or(8);
                    let at = entry.sample.unwrap_or(time);
                    if self.begins_a_frame(value, bits, at)
                        || !is_own && self.survey.boundaries != Boundaries::Shown
                    {
                        self.restart(analyser, time);
                    }
                    let Some(frame) = self.frame.as_mut().filter(|_| analyser == self.analyser)
                    else {
                        return false;
                    };
                    frame.last_word_at = at;
                    self.time = self.time.max(time);
                    self.word(value, bits);
                }
                _ => {}
            }
        }
        true
    }

    /// Whether a word begins a frame, although the log does not say so.
    fn begins_a_frame(&self, value: u64, bits: u32, at: Time) -> bool {
        match (self.survey.boundaries, self.frame) {
            (Boundaries::Shown, _) => false,
            (Boundaries::EachWord, _) => true,
            (_, None) => !self.is_i2c,
            (Boundaries::Pause(longest), Some(frame)) => {
                // A short pause may be an interrupt, unless the word starts as a frame does.
                let has_mode =
                    self.is_i2c || bits < 3 || matches!(value >> (bits - 3), 0b100..=0b110);
                let wait = at.saturating_sub(frame.last_word_at);
                frame.first_word.is_some() && wait / if has_mode { 1 } else { 8 } > longest
            }
        }
    }

    /// Starts another frame. On I2C, it has the same address as the last one.
    fn restart(&mut self, analyser: usize, time: Time) {
        let last = self.frame.unwrap_or_default();
        self.start(analyser, last.is_read, time);
        if let Some(address) = last.first_word.filter(|_| self.is_i2c) {
            self.word(address, 8);
        }
    }

    fn start(&mut self, analyser: usize, is_read: bool, time: Time) {
        match self.frame {
            Some(_) if analyser != self.analyser || !self.is_i2c => self.stop(),
            // This prepares a repeated START.
            Some(frame) if frame.first_word.is_some() => self.bits(1, 1),
            Some(_) => {}
            // The first sample must show the bus at rest.
            None => self.set(Wire::Data, true),
        }
        (self.analyser, self.time) = (analyser, self.time.max(time));
        self.frame.insert(Frame::default()).is_read = is_read;
        match self.is_i2c {
            true => self.set(Wire::Data, false),
            false => self.set(Wire::Select, false),
        }
    }

    pub(super) fn stop(&mut self) {
        match (self.frame.take(), self.survey.addressing) {
            (None, _) => {}
            (_, None) => self.set(Wire::Select, true),
            (_, Some(_)) => {
                self.bits(0, 1);
                self.set(Wire::Data, true);
            }
        }
    }

    fn word(&mut self, value: u64, bits: u32) {
        let frame = self.frame.get_or_insert_default();
        let (is_first, is_read) = (frame.first_word.is_none(), frame.is_read);
        frame.first_word.get_or_insert(value);
        let Some(addressing) = self.survey.addressing else {
            return self.bits(value, bits);
        };
        let address = is_first.then(|| addressing.first_byte(value as u8, is_read).into());
        let data = (!is_first || matches!(addressing, Addressing::Only(_))).then_some(value);
        for byte in address.into_iter().chain(data) {
            self.bits(byte, 8);
            self.acknowledge = Some(true);
        }
    }

    /// Sends the highest bit first, after the acknowledge that is still due.
    fn bits(&mut self, value: u64, count: u32) {
        let due = self.acknowledge.take().map(|is_low| !is_low);
        let bits = (0..count).rev().map(|bit| value >> bit & 1 == 1);
        for bit in due.into_iter().chain(bits) {
            self.set(Wire::Clock, false);
            self.set(Wire::Data, bit);
            self.set(Wire::Clock, true);
        }
    }

    fn set(&mut self, wire: Wire, high: bool) {
        let wires = if self.is_i2c { 2 } else { 3 };
        let channel = wires * (self.analyser + 1) - 1 - wire as usize;
        self.levels = self.levels & !(1 << channel) | u64::from(high) << channel;
        self.samples.push((self.time, self.levels));
    }
}
