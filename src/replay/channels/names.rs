//! Channels that the user has given, and channels whose names say what they are.

use crate::replay::player::{
    Pins,
    Role::{self, Clock, Data, Select},
};

/// A line of a bus, and the names that people give it. The first is the datasheet's.
pub(super) struct Signal {
    pub(super) role: Role,
    names: &'static [&'static str],
}

impl Signal {
    pub(super) fn name(&self) -> &'static str {
        self.names[0]
    }

    /// 0 if a channel has the datasheet's name for this line, and 1 if it has another of its names.
    pub(super) fn distance(&self, channel: &str) -> Option<u8> {
        let channel = channel.to_uppercase();
        let words = channel.split(|letter: char| !letter.is_alphabetic());
        let position = |word: &str| {
            // `nCS`, `CSN` and `CSB` only say that the line is active low.
            let forms = [
                Some(word),
                word.strip_prefix('N'),
                word.strip_suffix(['N', 'B']),
            ];
            self.names
                .iter()
                .position(|name| forms.contains(&Some(name)))
        };
        words
            .filter_map(position)
            .min()
            .map(|position| u8::from(position > 0))
    }
}

#[rustfmt::skip]
pub(super) const THREE_WIRE: &[Signal] = &[
    Signal { role: Select, names: &["CS", "SS", "CE", "STB", "SEL", "SELECT", "EN", "ENABLE", "片选"] },
    Signal { role: Clock, names: &["WR", "WRITE", "CLK", "SCK", "SCLK", "SCL", "CLOCK", "时钟"] },
    Signal { role: Data, names: &["DATA", "DAT", "MOSI", "COPI", "DIN", "DIO", "SDI", "SDA", "数据"] },
];

#[rustfmt::skip]
pub(super) const I2C: &[Signal] = &[
    Signal { role: Clock, names: &["SCL", "CLK", "SCK", "SCLK", "CLOCK", "时钟"] },
    Signal { role: Data, names: &["SDA", "DATA", "DAT", "DIO", "数据"] },
];

/// Channels for each role, in the order of the chips. A role may have none.
#[derive(Clone, Debug, Default)]
pub(super) struct Assignment([Vec<usize>; 3]);

impl Assignment {
    pub(super) fn of(&self, role: Role) -> &[usize] {
        &self.0[role as usize]
    }

    pub(super) fn channels(&self) -> impl Iterator<Item = usize> {
        self.0.iter().flatten().copied()
    }

    pub(super) fn renumbered(&self, number: impl Fn(usize) -> Option<usize>) -> Self {
        Self((self.0.clone()).map(|channels| channels.into_iter().filter_map(&number).collect()))
    }

    /// The buses of `chips` chips, if every role has one channel for all or one for each.
    pub(super) fn buses(&self, signals: &[Signal], chips: usize) -> Option<Vec<Pins>> {
        let has_select = signals[0].role == Select;
        let count = if has_select {
            chips
        } else {
            self.of(Data).len()
        };
        let pick = |role, bus: usize| match self.of(role) {
            &[shared] if role != Select => Some(shared),
            each if each.len() == chips => Some(each[bus]),
            _ => None,
        };
        let bus = |bus| {
            let pins = Pins {
                select: if has_select {
                    Some(pick(Select, bus)?)
                } else {
                    None
                },
                clock: pick(Clock, bus)?,
                data: pick(Data, bus)?,
            };
            let is_distinct =
                |channel| pins.channels().filter(|&other| other == channel).count() == 1;
            pins.channels().all(is_distinct).then_some(pins)
        };
        (0..count.max(1)).map(bus).collect()
    }

    /// Fills the roles that have no channel with those whose names fit best.
    pub(super) fn completed_by_name(mut self, signals: &[Signal], names: &[String]) -> Self {
        let taken: Vec<usize> = self.channels().collect();
        for signal in signals {
            let distance = |&at: &usize| signal.distance(&names[at]);
            let free = (0..names.len()).filter(|channel| !taken.contains(channel));
            let best = free.clone().filter_map(|at| distance(&at)).min();
            let channels = &mut self.0[signal.role as usize];
            if channels.is_empty() && best.is_some() {
                channels.extend(free.filter(|at| distance(at) == best));
                channels.sort_by_key(|&channel| final_number(&names[channel]));
            }
        }
        self
    }

    /// Parses `--channels`.
    pub(super) fn parse(
        list: &str,
        signals: &[Signal],
        names: &[String],
        chips: usize,
    ) -> Result<Self, String> {
        let example = signals
            .iter()
            .enumerate()
            .map(|(at, signal)| format!("{}={at}", signal.name()));
        let example = example.collect::<Vec<_>>().join(",");
        let mut items = Vec::new();
        for item in list.split(',').filter(|item| !item.trim().is_empty()) {
            let Some((key, value)) = item.split_once('=') else {
                return Err(format!(
                    "`{item}` has no `=`; write the list like `{example}`"
                ));
            };
            // Reads do not change the picture, so RD is not needed.
            if signals[0].role == Select && key.trim().eq_ignore_ascii_case("RD") {
                continue;
            }
            let Some(signal) = signals.iter().find(|signal| signal.distance(key).is_some()) else {
                return Err(format!(
                    "this chip has no line `{}`; write the list like `{example}`",
                    key.trim()
                ));
            };
            items.push((final_number(key), signal, value.trim()));
        }
        items.sort_by_key(|item| item.0);

        let values: Vec<&str> = items.iter().map(|item| item.2).collect();
        let mut assignment = Self::default();
        for ((_, signal, _), channel) in items.iter().zip(find_channels(&values, names)?) {
            let is_taken = |other: &Signal| {
                let is_shareable = other.role == signal.role && signal.role != Select;
                !is_shareable && assignment.of(other.role).contains(&channel)
            };
            if signals.iter().any(is_taken) {
                return Err(format!(
                    "channel `{}` is given for two lines",
                    names[channel]
                ));
            }
            assignment.0[signal.role as usize].push(channel);
        }
        for signal in signals {
            let (name, count) = (signal.name(), assignment.of(signal.role).len());
            let is_shared = count == 1 && signal.role != Select;
            if count != 0 && count != chips && !is_shared {
                return Err(match chips {
                    1 => format!("{name} is given {count} times, but the glass has one chip"),
                    _ => format!(
                        "the glass has {chips} chips; give {name} for each, as in `{name}0=4,{name}1=5`"
                    ),
                });
            }
        }
        Ok(assignment)
    }
}

/// The number at the end of a name such as `Channel 3` or `D3`.
fn final_number(name: &str) -> Option<usize> {
    let name = name.trim().trim_end_matches(']');
    let stem = name.trim_end_matches(|letter: char| letter.is_ascii_digit());
    name[stem.len()..].parse().ok()
}

/// Finds each channel by its name, or else by its number. Numbers are those in the channels' names
/// if the channels are numbered and have all of them, and otherwise positions from 0.
fn find_channels(values: &[&str], names: &[String]) -> Result<Vec<usize>, String> {
    let numbered =
        |number| (0..names.len()).filter(move |&at| final_number(&names[at]) == Some(number));
    let mut numbers = values.iter().filter_map(|value| value.parse().ok());
    let are_in_names = numbers.all(|number| numbered(number).count() == 1);
    let find = |value: &&str| {
        let exact = names.iter().position(|name| name == value);
        let alike = names
            .iter()
            .position(|name| name.eq_ignore_ascii_case(value));
        let found = match value.parse::<usize>() {
            Ok(number) if are_in_names => numbered(number).next(),
            Ok(position) => (position < names.len()).then_some(position),
            Err(_) => exact.or(alike),
        };
        found.ok_or_else(|| {
            format!(
                "the capture has no channel `{value}`; it has {}",
                listed(names)
            )
        })
    };
    values.iter().map(find).collect()
}

/// Channel names for a message.
pub(super) fn listed(names: &[String]) -> String {
    const MOST: usize = 32;
    let shown = Vec::from_iter(names.iter().take(MOST).map(|name| format!("`{name}`")));
    shown.join(", ") + if names.len() > MOST { " and more" } else { "" }
}
