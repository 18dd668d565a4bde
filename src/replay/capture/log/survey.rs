//! Works out from the start of a log what it does not say: the size of its words, the form of its
//! addresses, and where its frames end.

use std::collections::BTreeSet;

use super::parser::{Event, Parser};
use crate::replay::capture::{MOST_CHANNELS, Time};

/// The 7-bit addresses from here on are reserved, so such a value includes the direction bit.
const FIRST_RESERVED: u8 = 0x78;

/// What the first word of an I2C frame is.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Addressing {
    SevenBits,
    EightBits,
    /// It is data, and every frame is for this address.
    Only(u8),
}

impl Addressing {
    /// The first byte on the wire, for a frame whose first word is `word`.
    pub(super) fn first_byte(self, word: u8, is_read: bool) -> u8 {
        u8::from(is_read)
            | match self {
                Self::SevenBits if word < FIRST_RESERVED => word << 1,
                Self::Only(address) => address << 1,
                _ => word,
            }
    }
}

/// How the frames of a log are told apart.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Boundaries {
    Shown,
    /// A frame ends if the next word comes later than this.
    Pause(Time),
    EachWord,
}

pub(super) struct Survey {
    /// The names of the analysers that have traffic on the chip's kind of bus.
    pub(super) analysers: Vec<String>,
    pub(super) first_time: Option<Time>,
    /// A three-wire bus has none.
    pub(super) addressing: Option<Addressing>,
    /// The size of the words whose lines do not show it, if there are any.
    pub(super) word_bits: Option<u32>,
    pub(super) boundaries: Boundaries,
}

impl Survey {
    /// `addresses` are those that the chip may have.
    pub(super) fn of<'a>(
        lines: impl Iterator<Item = &'a str>,
        mut parser: Parser,
        addresses: &[u8],
    ) -> Self {
        let (mut analysers, mut first_time, mut largest) = (BTreeSet::new(), None, None);
        let (mut frame, mut first_words, mut times) =
            (None::<Vec<u64>>, BTreeSet::new(), Vec::new());
        for entry in lines.filter_map(|line| parser.read(line).ok()) {
            first_time = first_time.or(entry.time);
            for event in entry.events {
                match event {
                    Event::Start | Event::StartRead => frame = Some(Vec::new()),
                    Event::Word(value, bits) => {
                        analysers.insert(entry.analyser.clone());
                        times.extend(entry.time.or(entry.sample));
                        largest = largest.max(bits.is_none().then_some(value));
                        frame.iter_mut().for_each(|words| words.push(value));
                        // A scan of the bus tries every address, but sends no data.
                        if let Some(&[first, _]) = frame.as_deref() {
                            first_words.insert(first as u8);
                        }
                    }
                    _ => {}
                }
            }
        }

        let (habits, is_i2c) = (parser.habits, parser.is_i2c);
        let has = |shift: u8| {
            addresses
                .iter()
                .any(|address| first_words.contains(&(address << shift)))
        };
        let addressing = addresses.first().map(|&address| match (has(0), has(1)) {
            (false, false) if !habits.names_addresses => Addressing::Only(address),
            _ if first_words.last() >= Some(&FIRST_RESERVED) => Addressing::EightBits,
            (false, true) if !habits.is_logic_2 => Addressing::EightBits,
            _ => Addressing::SevenBits,
        });
        // Every three-wire frame starts with a 1, so its first word has the full size.
        let word_bits = largest.map(|largest| match largest.max(1).ilog2() + 1 {
            bits if is_i2c || (5..8).contains(&bits) => 8,
            bits => bits,
        });
        let shows_frames = habits
            .packet_ids_change
            .unwrap_or(is_i2c || frame.is_some());
        let boundaries = match times.is_empty() {
            _ if shows_frames => Boundaries::Shown,
            true => Boundaries::EachWord,
            false => Boundaries::Pause(longest_wait_in_a_frame(&times, is_i2c)),
        };
        Self {
            analysers: analysers.into_iter().take(MOST_CHANNELS / 3).collect(),
            first_time,
            addressing,
            word_bits,
            boundaries,
        }
    }

    /// What the user must know about how the log is read.
    pub(super) fn notes(&self) -> Vec<String> {
        let form = match (self.addressing, self.word_bits) {
            (Some(Addressing::SevenBits), _) => "I2C with 7-bit addresses".into(),
            (Some(Addressing::EightBits), _) => "I2C with 8-bit addresses".into(),
            (Some(Addressing::Only(address)), _) => {
                format!("I2C without addresses, so every frame is taken to be for {address:#04X}")
            }
            (None, None | Some(1)) => "three-wire frames".into(),
            (None, Some(bits)) => format!(
                "SPI words of {bits} bits; if the frames are not whole words, set the analyser to 1 bit"
            ),
        };
        let guess = match self.boundaries {
            Boundaries::Shown => None,
            Boundaries::Pause(_) => Some("each pause is taken as the end of one"),
            Boundaries::EachWord => {
                Some("each word is taken as one; with sigrok-cli, use `-A spi=mosi-transfer`")
            }
        };
        let guess = guess
            .map(|guess| format!("warning: the log does not show where frames end, so {guess}"));
        [format!("decoded log (timing is not checked): {form}")]
            .into_iter()
            .chain(guess)
            .collect()
    }
}

/// The words of a frame come at about the same rate, so this is just above the shortest waits. On
/// I2C the wait for the next frame is at least twice as long, since it includes an address.
fn longest_wait_in_a_frame(times: &[Time], is_i2c: bool) -> Time {
    let with_margin =
        |wait: Time| wait.saturating_add(if is_i2c { wait / 5 * 3 } else { wait / 5 });
    let mut waits = Vec::from_iter(times.windows(2).map(|pair| pair[1].saturating_sub(pair[0])));
    waits.retain(|&wait| wait > 0);
    waits.sort_unstable();
    let mut similar = waits[waits.len() / 10..].chunk_by(|&wait, &next| next <= with_margin(wait));
    similar
        .next()
        .and_then(<[Time]>::last)
        .map_or(Time::MAX, |&wait| with_margin(wait))
}
