//! What a line of a log says, whichever program wrote it.

use super::saleae::Table;
use crate::replay::capture::{Time, time::Clock};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Event {
    /// An I2C START, or CS falling. It ends the frame before it.
    Start,
    /// A START whose address is that of a read.
    StartRead,
    Stop,
    /// Whether the last word was acknowledged. Without this, it was.
    Acknowledge(bool),
    /// A value, and its number of bits if the line shows that.
    Word(u64, Option<u32>),
}

impl Event {
    pub(super) fn start(is_read: bool) -> Self {
        if is_read {
            Self::StartRead
        } else {
            Self::Start
        }
    }
}

#[derive(Debug, Default)]
pub(super) struct Entry {
    /// An analyser made the line, so it is no remark.
    pub(super) is_decoded: bool,
    /// The name of that analyser. Each one watches other wires.
    pub(super) analyser: String,
    pub(super) time: Option<Time>,
    /// sigrok counts samples instead, and does not give their rate.
    pub(super) sample: Option<Time>,
    pub(super) events: Vec<Event>,
}

/// How a log is written, as far as its lines have shown that.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Habits {
    /// How many of Saleae's values were characters, and how many were numbers.
    pub(super) characters: u64,
    pub(super) numbers: u64,
    /// Whether the packet ids ever change, if there is such a column.
    pub(super) packet_ids_change: Option<bool>,
    /// The first word of an I2C frame is labelled as an address.
    pub(super) names_addresses: bool,
    /// Logic 2 has no setting for 8-bit addresses.
    pub(super) is_logic_2: bool,
    /// sigrok lists whole SPI transfers.
    pub(super) has_transfers: bool,
    /// It also lists their words one by one.
    pub(super) repeats_words: bool,
    /// The lines begin with a count, such as `17:`.
    pub(super) has_counts: bool,
}

#[derive(Clone)]
pub(super) struct Parser {
    /// Otherwise the bus is three-wire, which analysers take as SPI.
    pub(super) is_i2c: bool,
    pub(super) habits: Habits,
    pub(super) clock: Clock,
    /// Saleae's columns, once their labels have been read.
    pub(super) table: Option<Table>,
    /// The last two SPI words that sigrok has listed since a transfer.
    pub(super) lone_words: Vec<u64>,
}

impl Parser {
    pub(super) fn new(is_i2c: bool) -> Self {
        Self {
            is_i2c,
            habits: Habits::default(),
            clock: Clock::new(1e9),
            table: None,
            lone_words: Vec::new(),
        }
    }

    /// A parser for the first line again, which knows the log's habits.
    pub(super) fn restarted(self) -> Self {
        Self {
            habits: self.habits,
            ..Self::new(self.is_i2c)
        }
    }

    pub(super) fn bus(&self) -> &'static str {
        if self.is_i2c { "I2C" } else { "three-wire" }
    }

    /// The error is for a line that is not understood. If an analyser made that line, it ends the
    /// frame, since the words after a lost one would go to the wrong addresses.
    pub(super) fn read(&mut self, line: &str) -> Result<Entry, Entry> {
        let mut entry = Entry::default();
        if ["#", "//", ";", "```", "sep="]
            .iter()
            .any(|mark| line.starts_with(mark))
        {
            return Ok(entry);
        }
        if let Some(table) = Table::with_labels(line) {
            self.table = Some(table);
            return Ok(entry);
        }
        let understood = match self.table.take().or_else(|| Table::without_labels(line)) {
            Some(mut table) => {
                let understood = self.read_row(&mut table, line, &mut entry);
                self.table = Some(table);
                understood
            }
            None => self.read_text(&line.to_lowercase(), &mut entry),
        };
        if understood.is_some() {
            return Ok(entry);
        }
        entry.events = Vec::from_iter(entry.is_decoded.then_some(Event::Stop));
        Err(entry)
    }
}
