//! Logs that are not tables: sigrok's annotations, and lists with a frame on each line.

use super::parser::{Entry, Event, Parser};

impl Parser {
    /// `line` is in lower case.
    pub(super) fn read_text(&mut self, line: &str, entry: &mut Entry) -> Option<()> {
        let line = without_comment(line);
        // sigrok writes `130-145 i2c-1: Data write: C8`, and PulseView adds the name of a row.
        let parts = Vec::from_iter(line.split(':').map(str::trim));
        let (samples, decoder) = parts[0].split_once(' ').unwrap_or(("", parts[0]));
        entry.sample = samples
            .split_once('-')
            .and_then(|(first, _)| first.parse().ok());
        let number = decoder
            .rsplit_once('-')
            .and_then(|(_, number)| number.parse::<u8>().ok());
        let is_labelled = entry.sample.is_some() || number.is_some() && samples.is_empty();
        if is_labelled && parts.len() > 1 && decoder.starts_with(char::is_alphabetic) {
            (entry.is_decoded, entry.analyser) = (true, decoder.into());
            return match (self.is_i2c, &parts[1..]) {
                // The lines for whole words repeat these.
                (_, [.., "0" | "1" | "write" | "read"]) => Some(()),
                (true, ["address/data", step @ ..] | step) => {
                    self.read_i2c_step(step, &mut entry.events)
                }
                (false, words) if decoder.starts_with("spi") => {
                    self.read_spi_words(words, &mut entry.events)
                }
                (false, _) => None,
            };
        }
        if self.is_i2c && self.read_i2c_step(&parts, &mut entry.events).is_some() {
            return Some(());
        }
        entry.events.clear();
        let text = self.after_time(line, entry)?;
        // `[EA BE] [C8]` is two frames, but `[7C] [C8]` is two bytes.
        let mut groups = text
            .split('[')
            .skip(1)
            .filter_map(|rest| rest.split_once(']'));
        let has_groups = groups.any(|(inside, _)| inside.trim().contains([' ', ',']));
        let mut frames = text
            .trim_end_matches([' ', '\t', ',', ';', ']'])
            .split(|sign| has_groups && sign == ']');
        frames.try_for_each(|frame| self.read_frame(frame, entry))
    }

    /// Reads one step of a frame, as sigrok or a Bus Pirate prints it.
    fn read_i2c_step(&mut self, parts: &[&str], events: &mut Vec<Event>) -> Option<()> {
        match *parts {
            ["start" | "start repeat" | "i2c start bit"] => events.push(Event::Start),
            ["stop" | "i2c stop bit"] => events.push(Event::Stop),
            [ack @ ("ack" | "nack")] => events.push(Event::Acknowledge(ack == "ack")),
            [kind @ ("address write" | "address read"), value] => {
                self.habits.names_addresses = true;
                events.extend([Event::start(kind == "address read"), byte(value)?]);
            }
            ["data write" | "data read", value] => events.push(byte(value)?),
            ["write" | "read", step] => {
                let (value, ack) = step.split_once(' ').unwrap_or((step, "ack"));
                let ack = Some(ack.trim()).filter(|ack| matches!(*ack, "ack" | "nack"))?;
                events.extend([byte(value)?, Event::Acknowledge(ack == "ack")]);
            }
            _ => return None,
        }
        Some(())
    }

    /// sigrok-cli does not label its SPI lines, which may be bits, words or whole transfers.
    fn read_spi_words(&mut self, parts: &[&str], events: &mut Vec<Event>) -> Option<()> {
        let (text, row) = parts.split_last().map(|(text, row)| (text, row.concat()))?;
        if text.is_empty() || row.contains("miso") {
            return Some(());
        }
        let words = text
            .split_whitespace()
            .map(|word| u64::from_str_radix(word, 16).ok());
        let words: Vec<u64> = words.collect::<Option<_>>()?;
        let (habits, last) = (&mut self.habits, *words.last()?);
        let is_transfer = if words.len() > 1 || row.contains("transfer") {
            habits.has_transfers = true;
            habits.repeats_words |= self.lone_words.contains(&last);
            true
        } else {
            let repeats_its_only_word = self.lone_words == words && last > 1;
            row.is_empty()
                && habits.has_transfers
                && (!habits.repeats_words || repeats_its_only_word)
        };
        let words = words.into_iter().map(|word| Event::Word(word, None));
        if is_transfer {
            self.lone_words.clear();
            events.extend([Event::Start].into_iter().chain(words).chain([Event::Stop]));
        } else {
            self.lone_words = self.lone_words.pop().into_iter().chain([last]).collect();
            events.extend(words.filter(|_| !habits.has_transfers));
        }
        Some(())
    }

    /// Takes a time such as `[1.25 ms]` or `12:00:01.5`, or a count such as `17:`, off a line.
    fn after_time<'a>(&mut self, line: &'a str, entry: &mut Entry) -> Option<&'a str> {
        let label = ["frame", "packet"]
            .iter()
            .find_map(|label| line.strip_prefix(label));
        let text = label
            .unwrap_or(line)
            .trim_start_matches(['[', '(', ' ', '\t']);
        let rest =
            text.trim_start_matches(|sign: char| sign.is_ascii_digit() || "+-.:".contains(sign));
        let number = text[..text.len() - rest.len()].trim_end_matches(':');
        let rest = &text[number.len()..];
        let unit = rest
            .trim_start()
            .split(|sign: char| !sign.is_alphanumeric())
            .next()?;
        let has_unit = matches!(unit, "s" | "ms" | "us" | "µs" | "ns") && !number.is_empty();
        let is_time_of_day = number.matches(':').count() == 2 && rest.starts_with([' ', ']']);
        if has_unit || is_time_of_day || number.contains('.') {
            let rest = if has_unit {
                &rest.trim_start()[unit.len()..]
            } else {
                rest
            };
            let time = text.strip_suffix(rest)?;
            entry.time = Some(self.clock.read(time.as_bytes()).ok()?);
            return Some(rest);
        }
        if number.parse::<u64>().is_ok()
            && rest.starts_with([':', ']', ')'])
            && rest.trim().len() > 1
        {
            // `38:` may be an address, and `101:` the start of a write.
            let is_data = number.len() == 2 || matches!(number, "100" | "101" | "110");
            self.habits.has_counts |= label.is_some() || !is_data;
            return Some(if self.habits.has_counts { rest } else { line });
        }
        Some(line)
    }

    /// Reads `7C C8 00`, `write to 0x3E ack data: 0xC8` or `101 000000 1111`.
    fn read_frame(&mut self, text: &str, entry: &mut Entry) -> Option<()> {
        let words =
            text.split(|sign: char| sign.is_whitespace() || ",;:|-_>=[](){}".contains(sign));
        let words = Vec::from_iter(words.filter(|word| !word.is_empty()));
        let numbers = words.iter().filter(|word| bits_of(word, false).is_some());
        // A three-wire frame starts with 1, so in hexadecimal it has other digits than 0 and 1.
        let is_binary = numbers.clone().all(|word| {
            bits_of(word, true).is_some()
                && !word.starts_with("0x")
                && (!self.is_i2c || word.len() == 8)
        });
        let marks_steps = words.contains(&"s");
        let (mut start, events) = (entry.events.len(), &mut entry.events);
        events.push(Event::Start);
        for word in words.iter().copied() {
            match (self.is_i2c, word) {
                (_, "tx") | (false, "spi" | "mosi") => {}
                (true, "i2c" | "w" | "write" | "data" | "p" | "stop") => {}
                (true, "to" | "from" | "addr" | "address") => self.habits.names_addresses = true,
                (true, "s" | "sr" | "start") => {
                    start = events.len();
                    events.push(Event::Start);
                }
                (true, "r" | "read") => events[start] = Event::StartRead,
                (true, "ack") => {}
                (true, "a") if marks_steps => {}
                (true, "n" | "nak" | "nack") => events.push(Event::Acknowledge(false)),
                (false, _) if let Some(chip) = word.strip_prefix("cs") => {
                    entry.analyser = ["chip", chip].concat()
                }
                _ => {
                    let bits = bits_of(word, is_binary)
                        .filter(|bits| !self.is_i2c || bits.len() % 8 == 0)?;
                    events.extend(bits.chunks(8).map(|bits| {
                        let value = bits
                            .iter()
                            .fold(0, |value, &bit| value << 1 | u64::from(bit));
                        Event::Word(value, Some(bits.len() as u32))
                    }));
                }
            }
        }
        events.push(Event::Stop);
        events
            .iter()
            .any(|event| matches!(event, Event::Word(..)))
            .then_some(())
    }
}

/// A semicolon may also separate numbers.
fn without_comment(line: &str) -> &str {
    let starts_words = |&at: &usize| line[at..].contains(|letter| matches!(letter, 'g'..='w'));
    let marks = [
        line.find('#'),
        line.find("//"),
        line.find(';').filter(starts_words),
    ];
    &line[..marks.into_iter().flatten().min().unwrap_or(line.len())]
}

fn byte(hex: &str) -> Option<Event> {
    let value = u8::from_str_radix(hex.trim_start_matches("0x"), 16).ok()?;
    Some(Event::Word(value.into(), None))
}

/// The bits of a number, the highest first. A datasheet's `x`, for any value, counts as 0.
fn bits_of(word: &str, is_binary: bool) -> Option<Vec<bool>> {
    let marked = word.strip_prefix("0b").filter(|digits| digits.len() > 2);
    if let Some(digits) = marked.or(is_binary.then_some(word))
        && digits.chars().all(|digit| "01x".contains(digit))
    {
        return Some(digits.chars().map(|digit| digit == '1').collect());
    }
    let digits = (word
        .strip_prefix("0x")
        .or(word.strip_prefix('$'))
        .or(word.strip_suffix('h')))
    .unwrap_or(word);
    let mut values: Vec<u32> = digits
        .chars()
        .map(|digit| digit.to_digit(16))
        .collect::<Option<_>>()?;
    // Programs that print bytes often leave out a leading zero.
    if values.len() == 1 {
        values.insert(0, 0);
    }
    let bits = values
        .iter()
        .flat_map(|value| (0..4).rev().map(move |bit| value >> bit & 1 == 1));
    Some(Vec::from_iter(bits)).filter(|bits| !bits.is_empty() && !is_binary)
}
