//! Reads the rows of a CSV file as samples.

use crate::replay::capture::{
    Stop, Time,
    lines::Lines,
    selected_bits,
    stream::Sink,
    text::{decimal_level, excerpt},
    time::Clock,
};

/// Where a row has the levels.
pub(super) enum Levels {
    /// The column and the name of each logic channel.
    Columns(Vec<(usize, String)>),
    /// The last column is a hexadecimal number with a bit for each channel.
    Hexadecimal,
}

pub(super) struct Rows {
    /// At the first row that has not been read yet.
    pub(super) lines: Lines,
    pub(super) separator: u8,
    pub(super) columns: usize,
    pub(super) levels: Levels,
    /// The position of the time column. Without one, there is a row for each sample.
    pub(super) time: Option<usize>,
    /// Without a time column, it counts rows.
    pub(super) clock: Clock,
}

impl Rows {
    /// The time and the levels of the current row. `masks` has each column's bit, or 0.
    fn parse(
        &mut self,
        row: u64,
        masks: &[u64],
        selected: &[usize],
    ) -> Result<(Time, u64), String> {
        let (mut time, mut levels, mut cells) = (None, 0, 0);
        for (column, cell) in self.lines.cells(self.separator).enumerate() {
            let cell = &cell[..];
            match (masks.get(column), cell) {
                (None, b"") => continue,
                _ if self.time == Some(column) => time = Some(self.clock.read(cell)?),
                (Some(_), _) if column == 1 && matches!(self.levels, Levels::Hexadecimal) => {
                    levels = hexadecimal(cell)
                        .map(|word| selected_bits(word.into(), selected))
                        .ok_or_else(|| format!("{} is not a hexadecimal number", excerpt(cell)))?;
                }
                (None | Some(0), _) | (_, b"0") => {}
                // Logic 2 writes X where it has no data. The lines rest high.
                (Some(mask), b"1" | b"X") => levels |= mask,
                (Some(mask), _) => {
                    let is_high =
                        decimal_level(cell).ok_or_else(|| self.bad_level(column, cell))?;
                    levels |= mask * u64::from(is_high);
                }
            }
            cells += 1;
        }
        if cells != self.columns {
            let columns = self.columns;
            return Err(format!(
                "expected {columns} values in the row, and found {cells}"
            ));
        }
        let time = time.map_or_else(|| self.clock.after(row as f64), Ok)?;
        Ok((time, levels))
    }

    fn channels(&self) -> &[(usize, String)] {
        match &self.levels {
            Levels::Columns(channels) => channels,
            Levels::Hexadecimal => &[],
        }
    }

    fn bad_level(&self, column: usize, cell: &[u8]) -> String {
        let channel = self.channels().iter().find(|channel| channel.0 == column);
        let name = channel.map_or("", |channel| &channel.1);
        match cell {
            b"" => format!("channel `{name}` has no value"),
            _ => format!(
                "channel `{name}` has the value {}, and not 0 or 1",
                excerpt(cell)
            ),
        }
    }

    pub(super) fn read(mut self, selected: &[usize], sink: &mut Sink) -> Result<(), Stop> {
        let mut masks = vec![0; self.columns];
        for (bit, &channel) in selected.iter().enumerate() {
            if let Some(&(column, _)) = self.channels().get(channel) {
                masks[column] = 1 << bit;
            }
        }
        let (mut row, mut latest, mut previous_line) = (0, Time::MIN, Vec::new());
        loop {
            // In a file with a row for every sample, most rows are the same as the one before.
            if self.lines.current == previous_line {
                row += 1;
            } else if !self.lines.is_comment() {
                let (time, levels) = self
                    .parse(row, &masks, selected)
                    .map_err(|cause| self.lines.row_error(cause))?;
                if time < latest {
                    return Err(self
                        .lines
                        .error("the time is earlier than in the row before"));
                }
                sink.push(time, levels)?;
                (row, latest) = (row + 1, time);
                core::mem::swap(&mut previous_line, &mut self.lines.current);
            }
            if !self.lines.advance()? {
                return Ok(());
            }
        }
    }
}

fn hexadecimal(cell: &[u8]) -> Option<u16> {
    u16::from_str_radix(str::from_utf8(cell).ok()?.trim_start_matches("0x"), 16).ok()
}
