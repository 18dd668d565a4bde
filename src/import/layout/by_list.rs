//! Makes a sheet of text that has several lists on a line, such as `S0: 1F/1G/1E  S1: 1A/1B/1C`.

use std::{vec, vec::Vec};

use crate::import::{
    edge::Kind,
    sheet::{Cell, CellReader, Sheet},
    source::{Line, MOST_COLUMNS},
};

/// A row for each list, with its pin. It is empty unless some line has two lists.
pub(super) fn sheet(lines: &[Line], reader: &CellReader) -> Sheet {
    let rows: Vec<Sheet> = lines.iter().map(|line| lists(line, reader)).collect();
    match rows.iter().any(|lists| lists.len() > 1) {
        true => rows.concat(),
        false => Sheet::new(),
    }
}

fn lists(line: &Line, reader: &CellReader) -> Sheet {
    let is_pin = |cell: &Cell| cell.numbers.iter().any(|&(kind, _)| kind != Kind::Port);
    let is_list = |cell: &Cell| cell.text.contains('/') && cell.is_name() && !is_pin(cell);
    let words = line
        .text
        .split(|c| " \t|,;=@".contains(c))
        .take(MOST_COLUMNS);
    let cells = words.map(|word| reader.cell(word, line.number));
    let cells = Vec::from_iter(cells.filter(|cell| is_pin(cell) || is_list(cell)));
    let has_pins_first = cells.first().is_some_and(is_pin);
    let row = |pair: &[Cell]| {
        let (pin, list) = match has_pins_first {
            true => (&pair[0], &pair[1]),
            false => (&pair[1], &pair[0]),
        };
        (is_pin(pin) && is_list(list)).then(|| vec![pin.clone(), list.clone()])
    };
    cells.windows(2).filter_map(row).collect()
}
