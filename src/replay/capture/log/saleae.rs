//! The tables that the I2C and SPI analysers of Saleae Logic 1 and 2 export.

use super::parser::{Entry, Event, Parser};
use crate::file::text::Cells;

const RESULT: &str = "decodedprotocolresult";
const PACKET: &str = "packetid";

/// A packet's id and address, and whether it is a read.
type Packet = ([Option<String>; 2], bool);

#[derive(Clone)]
pub(super) struct Table {
    separator: u8,
    /// In lower case, and without spaces.
    labels: Vec<String>,
    /// That of the last row.
    packet: Option<Packet>,
}

impl Table {
    pub(super) fn with_labels(line: &str) -> Option<Self> {
        let line = line.to_lowercase().replace(' ', "");
        // This spares the rows from being split three times.
        let may_be_labels = line.contains("time") || line.contains("type");
        b",;\t"
            .iter()
            .filter(|_| may_be_labels)
            .find_map(|&separator| {
                let labels = Vec::from_iter(Cells::new(line.as_bytes(), separator).texts());
                let table = Self {
                    separator,
                    labels,
                    packet: None,
                };
                let is_logic_2 = table.has("type") && table.has("start");
                (is_logic_2 || table.has(RESULT) || table.has(PACKET)).then_some(table)
            })
    }

    /// People quote Logic 1's results without their first line.
    pub(super) fn without_labels(line: &str) -> Option<Self> {
        let is_result = line.contains(",I2C,Setup ") || line.contains(",SPI,MOSI: ");
        is_result.then(|| Self::with_labels("Time, Analyzer Name, Decoded Protocol Result"))?
    }

    fn has(&self, start: &str) -> bool {
        self.labels.iter().any(|label| label.starts_with(start))
    }
}

/// The cells of a row, under their labels.
struct Row<'a>(&'a [String], Vec<String>);

impl Row<'_> {
    /// The cell under the first label that starts with `start`, unless it is empty.
    fn get(&self, start: &str) -> Option<&str> {
        let column = self.0.iter().position(|label| label.starts_with(start))?;
        self.1
            .get(column)
            .map(String::as_str)
            .filter(|cell| !cell.is_empty())
    }

    fn is(&self, start: &str, words: &[&str]) -> bool {
        let cell = self.get(start).unwrap_or_default();
        words.iter().any(|word| cell.eq_ignore_ascii_case(word))
    }

    fn start(&self) -> Event {
        Event::start(self.is("read", &["read", "true"]))
    }

    fn acknowledge(&self) -> Event {
        Event::Acknowledge(!self.is("ack", &["nak", "nack", "false"]))
    }

    /// An analyser with only one data line may have been given it as MISO.
    fn spi_word(&self) -> Option<&str> {
        self.get("mosi").or(self.get("miso"))
    }
}

impl Parser {
    pub(super) fn read_row(
        &mut self,
        table: &mut Table,
        line: &str,
        entry: &mut Entry,
    ) -> Option<()> {
        let mut cells = Cells::new(line.as_bytes(), table.separator);
        let row = Row(&table.labels, cells.texts().collect());
        entry.is_decoded = row.1.iter().filter(|cell| !cell.is_empty()).count() > 2;
        if !entry.is_decoded {
            return None;
        }
        let name = row.get("name").or(row.get("analyzername"));
        entry.analyser = name.unwrap_or_default().into();
        self.habits.names_addresses = true;
        entry.events = if table.has(RESULT) {
            self.read_result(row.get(RESULT)?)?
        } else if table.has(PACKET) {
            self.read_packet(&row, &mut table.packet)?
        } else {
            self.read_logic_2(&row)?
        };
        let time = row.get("time").or(row.get("start"))?;
        entry.time = Some(self.clock.read(time.as_bytes()).ok()?);
        Some(())
    }

    fn read_logic_2(&mut self, row: &Row<'_>) -> Option<Vec<Event>> {
        self.habits.is_logic_2 = true;
        let ack = row.acknowledge();
        Some(match (self.is_i2c, &row.get("type")?.to_lowercase()[..]) {
            (true, "start") | (false, "enable") => vec![Event::Start],
            (true, "stop") | (false, "disable") => vec![Event::Stop],
            (true, "address") => vec![row.start(), self.word(row.get("address")?)?, ack],
            // Other analysers have data too, but no acknowledge.
            (true, "data") if row.get("ack").is_none() && row.0.contains(&"ack".into()) => {
                return None;
            }
            // In ASCII, a space looks like an empty cell.
            (true, "data") => vec![self.word(row.get("data").unwrap_or(" "))?, ack],
            (false, "result") => vec![self.word(row.spi_word().unwrap_or(" "))?],
            _ => return None,
        })
    }

    /// Reads a word whose row repeats the id, the address and the direction of its packet.
    fn read_packet(&mut self, row: &Row<'_>, last: &mut Option<Packet>) -> Option<Vec<Event>> {
        let packet = (
            [PACKET, "address"].map(|label| row.get(label).map(String::from)),
            row.is("read", &["read"]),
        );
        let is_new = last.as_ref() != Some(&packet);
        let ids = (last.replace(packet.clone()), packet);
        let has_next_id =
            matches!(ids, (Some(([Some(old), _], _)), ([Some(new), _], _)) if old != new);
        *self.habits.packet_ids_change.get_or_insert(false) |= has_next_id;
        let (mut events, data) = match (self.is_i2c, row.is("read", &["read", "write"])) {
            (false, false) => (vec![Event::Start], Some(row.spi_word()?)),
            (true, true) => (
                vec![row.start(), self.word(row.get("address")?)?],
                row.get("data"),
            ),
            _ => return None,
        };
        // An address has a row of its own only if it was not acknowledged.
        if let Some(data) = data {
            events.retain(|_| is_new);
            events.push(self.word(data)?);
        }
        events.push(row.acknowledge());
        Some(events)
    }

    /// Reads `Setup Write to [0x7C] + ACK`, `0xEA + ACK` or `MOSI: 0x41;  MISO: 0x00`.
    fn read_result(&mut self, result: &str) -> Option<Vec<Event>> {
        if !self.is_i2c {
            let mut words = (result.strip_prefix("MOSI:")).or(result.strip_prefix("MISO:"))?;
            if let Some((mosi, _)) = words.split_once("MISO") {
                words = mosi.trim().strip_suffix(';')?;
            }
            return Some(vec![self.word(words.trim())?]);
        }
        let (value, ack) = result.rsplit_once('+')?;
        let ack = match ack.split_whitespace().next()? {
            "ACK" | "Missing" => Event::Acknowledge(true),
            "NAK" | "NACK" => Event::Acknowledge(false),
            _ => return None,
        };
        let Some((setup, address)) = value.split_once(" to [") else {
            return Some(vec![self.word(value.trim())?, ack]);
        };
        let address = self.word(address.trim_end().strip_suffix(']')?)?;
        Some(vec![Event::start(setup.ends_with("Read")), address, ack])
    }

    /// Reads a value in any radix. In ASCII, `4` is a character, and the number is written `'4'`.
    fn word(&mut self, text: &str) -> Option<Event> {
        let habits = &mut self.habits;
        let is_ascii = habits.characters > habits.numbers / 4;
        let with_hex = text
            .rsplit_once("(0x")
            .and_then(|(_, hex)| hex.strip_suffix(')'));
        let hex = with_hex.or(text.strip_prefix("0x"));
        let number = match (hex, text.strip_prefix("0b")) {
            (Some(digits), _) => u64::from_str_radix(digits, 16).ok(),
            (_, Some(digits)) => u64::from_str_radix(&digits.replace(' ', ""), 2).ok(),
            _ => text.parse().ok().filter(|_| !is_ascii || text.len() > 1),
        };
        let value = match (number, text.as_bytes()) {
            (Some(number), _) => {
                habits.numbers += u64::from(text.len() > 1);
                number
            }
            (None, bytes) => {
                let character = match bytes {
                    b"COMMA" => b','.into(),
                    b"' '" => b' '.into(),
                    b"\\0" => 0,
                    b"\\t" => b'\t'.into(),
                    b"\\n" => b'\n'.into(),
                    b"\\r" => b'\r'.into(),
                    [b'\\', b'x', ..] => u64::from_str_radix(&text[2..], 16).ok()?,
                    [b'\'', _, .., b'\''] => text.trim_matches('\'').parse().ok()?,
                    &[character] => character.into(),
                    _ => return None,
                };
                habits.characters += u64::from(!matches!(bytes, [b' ' | b'0'..=b'9']));
                // Among numbers, a character is more likely a damaged value.
                Some(character).filter(|_| is_ascii)?
            }
        };
        (value <= 0xFF || !self.is_i2c).then_some(Event::Word(value, None))
    }
}
