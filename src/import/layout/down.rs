//! Makes a sheet of spaced text that has a line for each COM and a column for each pin.

use std::{collections::BTreeSet, ops::Range};

use super::{
    align, gaps,
    words::{self, Word, Words, cells_of, spans},
};
use crate::import::{
    edge::{Kind, Title},
    label::is_prose,
    sheet::{Cell, CellReader, Sheet},
};

const MOST_HEADERS: usize = 6;
/// Several times what the largest glass has. Restoring dropped cells is slow.
const MOST_CELLS: usize = 4096;

pub(super) fn sheet(lines: &[Words], reader: &CellReader) -> Sheet {
    let chunks: Vec<_> =
        (lines.chunk_by(|one, next| is_com_row(one) == is_com_row(next))).collect();
    let mut sheet = Sheet::new();
    let blocks = (0..chunks.len()).filter(|&index| is_com_row(&chunks[index][0]));
    let blocks = blocks.filter(|&index| chunks[index].len() <= 32);
    for index in blocks.take(64) {
        let beside = |index: usize| chunks.get(index).copied().unwrap_or_default().iter();
        let above = beside(index.wrapping_sub(1)).rev().take(MOST_HEADERS);
        let mut headers: Vec<_> = above.filter_map(|line| Header::of(line, reader)).collect();
        headers.reverse();
        let below = beside(index + 1).take(MOST_HEADERS);
        let below = below.map_while(|line| Header::of(line, reader));
        if headers.is_empty() {
            headers.extend(below);
        } else if index + 2 >= chunks.len() && !headers.iter().any(Header::has_segs) {
            // The chip's SEGs may be under the last block, where no other block can claim them.
            headers.extend(below.filter(Header::has_segs));
        }
        sheet.extend(block(&headers, chunks[index], reader));
        if sheet.iter().map(Vec::len).sum::<usize>() > MOST_CELLS {
            break;
        }
    }
    sheet
}

fn is_com_row(words: &[Word]) -> bool {
    let coms: BTreeSet<_> = words.iter().filter_map(|word| word.com).collect();
    let strokes = words.iter().filter(|word| word.has_strokes()).count();
    let numbers = words.iter().filter(|word| word.is_plain_number()).count();
    let is_named = [words.first(), words.get(1), words.last()]
        .into_iter()
        .any(|word| word.is_some_and(|word| word.com.is_some()));
    let has_counter =
        words.len() > 3 && words[0].counter().is_some() && words[0].text.starts_with('C');
    let numbered = words.iter().filter(|word| !word.numbers.is_empty());
    let segs = words.iter().filter(|word| word.number(Kind::Seg).is_some());
    match coms.len() {
        // A header that has one of the COM pins.
        1 if strokes == 0 && segs.count() + 2 >= words.len().max(5) => false,
        // The header of a glass with two COMs.
        2 if strokes == 0 && numbered.count() + 4 >= words.len().max(7) => false,
        0 if has_counter => numbers <= 1 && !is_sentence(words) && words[1].counter().is_none(),
        0 => strokes >= 3 && strokes * 3 > words.len(),
        1 | 2 => {
            strokes > 0
                || is_named && (numbers <= 1 || words[0].com.is_some()) && !is_sentence(words)
        }
        _ => strokes >= 3,
    }
}

fn is_sentence(words: &[Word]) -> bool {
    words.iter().any(|word| is_prose(&word.text))
}

/// A line of pin or SEG numbers.
struct Header<'a> {
    title: Cell,
    labels: &'a [Word],
}

impl<'a> Header<'a> {
    fn of(words: &'a [Word], reader: &CellReader) -> Option<Self> {
        let is_label = |word: &Word| !word.numbers.is_empty() || word.com.is_some();
        let is_title = |word: &Word| {
            let is_part_number =
                word.number(Kind::Port).is_some() && Title::of(&word.text).names_chip;
            word.is_wired() && !is_label(word) || is_part_number
        };
        // A title may have a number in it, as in `LCD1 pin`.
        let start = words.iter().take(4).rposition(is_title);
        let start = start.map_or(0, |last| last + 1);
        let start = (start..words.len()).find(|&at| !is_title(&words[at]))?;
        // The COM pins may have a title of their own, before that of the SEGs.
        let has_labels_after =
            |&at: &usize| words[at + 1..].iter().filter(|word| is_label(word)).count() > 2;
        let names_segs = |&at: &usize| is_title(&words[at]) && Title::of(&words[at].text).names_seg;
        let second_title = (start..words.len())
            .take(16)
            .filter(names_segs)
            .find(has_labels_after);
        let (title, start) = second_title.map_or((0..start, start), |at| (at..at + 1, at + 1));
        let is_in_list = |word: &Word| !is_title(word) && !word.is_remark;
        let labels = words.get(start..words.iter().rposition(is_in_list)? + 1)?;
        let count = labels.iter().filter(|word| is_label(word)).count();
        // The last block of a wide table may have a single pin.
        let is_single = words.len() <= 3
            && (words[..start].iter())
                .all(|word| Title::is_title_word(&word.text) || Title::of(&word.text).names_chip);
        ((count >= 2 || is_single) && count * 2 > labels.len()).then(|| Self {
            title: words::joined(&words[title], reader),
            labels,
        })
    }

    fn has_segs(&self) -> bool {
        let is_seg = |word: &&Word| word.numbers.iter().any(|own| own.0 >= Kind::ShortSeg);
        self.labels.iter().filter(is_seg).count() > 2
    }

    fn without_coms(&self) -> Vec<Word> {
        Vec::from_iter(self.labels.iter().filter(|word| !word.is_com()).cloned())
    }
}

/// A COM's line, in its parts.
struct ComRow {
    name: Option<Word>,
    cells: Words,
    /// The glass's COM pins, each with the number of cells before it.
    pins: Vec<(usize, Word)>,
}

impl ComRow {
    /// `is_counted` says that every line starts with its number, which then stands for a COM label.
    fn of(words: &[Word], is_counted: bool) -> Self {
        let start = words.iter().take(4).take_while(|word| !word.has_strokes());
        let is_title = |word: &&Word| word.numbers.is_empty() && Title::is_title_word(&word.text);
        let name = start.clone().position(|word| word.com.is_some());
        let name =
            name.filter(|&name| name == 0 || words[..name].iter().any(|word| word.is_wired()));
        let name = name.or(is_counted.then_some(0));
        let skipped = name.map_or(start.take_while(is_title).count(), |name| name + 1);
        let (mut cells, mut pins) = (Vec::new(), Vec::new());
        for word in words[skipped..].iter().filter(|word| !word.is_remark) {
            match word.is_com() {
                true => pins.push((cells.len(), word.clone())),
                false => cells.push(word.clone()),
            }
        }
        Self {
            name: name.map(|name| words[name].clone()),
            cells,
            pins,
        }
    }

    fn name(&self) -> Cell {
        let mut pins = self.pins.iter().map(|(_, pin)| pin);
        let numbered_pin = pins.find(|pin| pin.com.is_some());
        (self.name.as_ref().or(numbered_pin)).map_or_else(Cell::default, |word| word.cell.clone())
    }
}

fn block(headers: &[Header<'_>], lines: &[Words], reader: &CellReader) -> Sheet {
    let lines = without_com_pin_fillers(&with_names_first(lines));
    let is_counted = |line: &Words| line.first().is_some_and(|word| word.counter().is_some());
    let is_counted = lines.iter().all(is_counted);
    let mut rows = Vec::from_iter(lines.iter().map(|line| ComRow::of(line, is_counted)));
    drop_separators(&mut rows, headers);
    let all_lines = lines.iter().map(Vec::as_slice);
    let is_padded = words::are_padded(all_lines.chain(headers.iter().map(|header| header.labels)));
    let longest = rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
    let is_even = rows.iter().all(|row| row.cells.len() == longest);
    let pin_count = |rows: &[ComRow]| rows.iter().map(|row| row.pins.len()).sum::<usize>();
    let fits = |header: &Header<'_>, pins: usize| {
        header.without_coms().len() == longest || header.labels.len() == longest + pins
    };

    let is_plain = is_even && headers.iter().any(|header| fits(header, pin_count(&rows)));
    if is_padded
        && !is_plain
        && let Some(sheet) = by_position(headers, &rows, reader)
    {
        return sheet;
    }
    // A line that starts with its COM's name may start in the column of that COM's pin.
    let names_are_pins = pin_count(&rows) == 0
        && !headers.iter().any(|header| fits(header, 0))
        && headers.iter().any(|header| fits(header, rows.len()));
    for row in rows.iter_mut().filter(|_| names_are_pins) {
        row.pins.extend(row.name.clone().map(|name| (0, name)));
    }

    let pins = pin_count(&rows);
    let width_under = |header: &Header<'_>| {
        let count = header.without_coms().len();
        let may_number_pins = count == header.labels.len() && count >= longest + pins;
        Some(count - if may_number_pins { pins } else { 0 }).filter(|&width| width >= longest)
    };
    let width = headers.iter().filter_map(width_under).min();
    let width = width.unwrap_or(longest);
    let model = rows.iter().find(|row| row.cells.len() == width);
    let columns = model.filter(|_| is_padded).map(|model| spans(&model.cells));
    let columns = columns.as_deref();
    let place =
        |row: &ComRow| align::by_position(&row.cells, columns.filter(|_| !is_even)?, reader);
    let restored = || gaps::restore(rows.iter().map(|row| cells_of(&row.cells)).collect(), width);
    let placed: Option<Sheet> = rows.iter().map(place).collect();
    by_count(
        headers,
        &rows,
        placed.unwrap_or_else(restored),
        columns,
        reader,
    )
}

/// Where each line has its COM's pin among the cells and its COM's name at the end, moves that name
/// to the start.
fn with_names_first(lines: &[Words]) -> Vec<Words> {
    let pin_before_name = |line: &Words| {
        let (name, cells) = line.split_last()?;
        cells
            .iter()
            .position(|word| word.com.is_some() && word.com == name.com)
    };
    let pins: Option<BTreeSet<usize>> = lines.iter().map(pin_before_name).collect();
    let mut lines = lines.to_vec();
    // At the same place near the start of every line, it is more likely the name.
    if pins.is_some_and(|pins| pins.len() > 1 || pins.first() > Some(&3)) {
        for line in &mut lines {
            line.rotate_right(1);
            line[0].span = 0..0;
            // The word that was first has an indent, and no gap.
            line[1].gap = line[0].gap;
        }
    }
    lines
}

/// Removes the dash of lines such as `COM1 - 1A 1B`, if no header has a label for it.
fn drop_separators(rows: &mut [ComRow], headers: &[Header<'_>]) {
    let longest = rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
    let starts_with_dash = |row: &ComRow| {
        row.pins.is_empty() && row.cells.first().is_some_and(|word| word.text == "-")
    };
    if rows.iter().all(starts_with_dash)
        && headers.iter().all(|header| header.labels.len() < longest)
    {
        rows.iter_mut().for_each(|row| drop(row.cells.remove(0)));
    }
}

/// Where the columns of the COM pins are filled with `-`, removes those fillers.
fn without_com_pin_fillers(lines: &[Words]) -> Vec<Words> {
    let is_even = lines.iter().all(|line| line.len() == lines[0].len());
    let is_com_pin = |column: usize| {
        let mut cells = lines.iter().map(|line| &line[column]);
        is_even && cells.clone().any(|word| word.is_com()) && !cells.any(|word| word.is_name())
    };
    let without = |line: &Words| {
        let words = line.iter().enumerate();
        let kept = words.filter(|&(column, word)| word.is_wired() || !is_com_pin(column));
        kept.map(|(_, word)| word.clone()).collect()
    };
    lines.iter().map(without).collect()
}

/// For a table whose cells stand under the labels of one of its headers.
fn by_position(headers: &[Header<'_>], rows: &[ComRow], reader: &CellReader) -> Option<Sheet> {
    let under = |model: &Header<'_>| {
        let columns = spans(model.labels);
        let mut sheet = Sheet::new();
        for header in headers {
            let labels = match header.labels.len() == columns.len() {
                true => Some(cells_of(header.labels)),
                false => align::by_position(header.labels, &columns, reader),
            };
            sheet.extend(labels.map(|labels| [vec![header.title.clone()], labels].concat()));
        }
        for row in rows {
            let mut cells = align::by_position(&row.cells, &columns, reader)?;
            for pin in row.pins.iter().map(|(_, pin)| pin).chain(&row.name) {
                let placed = align::by_position(core::slice::from_ref(pin), &columns, reader);
                let column = placed.iter().flatten().position(|cell| cell.is_com());
                if let Some(column) = column.filter(|&column| !cells[column].is_wired()) {
                    cells[column] = pin.cell.clone();
                }
            }
            sheet.push([vec![row.name()], cells].concat());
        }
        let body = &sheet[sheet.len() - rows.len()..];
        let is_mixed = |column: usize| {
            let mut cells = body.iter().map(|row| &row[column]);
            cells.clone().any(|cell| cell.is_com()) && cells.any(|cell| cell.is_name())
        };
        Some(sheet.clone()).filter(|_| !(1..=columns.len()).any(is_mixed))
    };
    let mut models: Vec<_> = headers.iter().rev().collect();
    models.sort_by_key(|header| core::cmp::Reverse(header.labels.len()));
    models.into_iter().find_map(under)
}

/// Gives each COM pin a column of its own, and adds the headers that have a label for each column.
/// `columns` has the place of each cell on the screen, if the text was lined up.
fn by_count(
    headers: &[Header<'_>],
    rows: &[ComRow],
    mut cells: Sheet,
    columns: Option<&[Range<usize>]>,
    reader: &CellReader,
) -> Sheet {
    let width = cells.first().map_or(0, Vec::len);
    let mut pins = Vec::new();
    for (index, row) in rows.iter().enumerate() {
        let mut filled = Vec::from_iter((0..width).filter(|&at| !cells[index][at].text.is_empty()));
        filled.truncate(row.cells.len());
        for (before, pin) in &row.pins {
            let column = match *before {
                0 => 0,
                before => filled.get(before).copied().unwrap_or(width),
            };
            pins.push((column, pin.span.start, index, pin.cell.clone()));
        }
    }
    pins.sort_by_key(|&(column, start, ..)| (column, start));
    let with_gaps = |mut labels: Vec<Cell>| {
        for &(column, ..) in pins.iter().rev() {
            labels.insert(column, Cell::default());
        }
        labels
    };
    for (index, row) in cells.iter_mut().enumerate() {
        for (column, _, owner, pin) in pins.iter().rev() {
            let cell = Some(pin.clone()).filter(|_| *owner == index);
            row.insert(*column, cell.unwrap_or_default());
        }
    }

    let header_row = |header: &Header<'_>| {
        let is_over_com_pin = |(column, label): (usize, &Word)| {
            !label.is_com() || cells.iter().any(|row| row[column].is_com())
        };
        let has_coms = header.labels.iter().any(|label| label.is_com());
        // Without padding, nothing shows which COM pin is under which COM label.
        let covers_pins = header.labels.len() == width + pins.len()
            && (columns.is_some() || !has_coms)
            && header.labels.iter().enumerate().all(is_over_com_pin);
        let labels = match header.without_coms() {
            _ if covers_pins => cells_of(header.labels),
            labels if labels.len() == width => with_gaps(cells_of(&labels)),
            labels => with_gaps(align::by_position(&labels, columns?, reader)?),
        };
        Some([vec![header.title.clone()], labels].concat())
    };
    let mut sheet: Sheet = headers.iter().filter_map(header_row).collect();
    if sheet.is_empty() {
        // An empty row keeps this block apart from the one before.
        sheet.push(Vec::new());
        // Its pins could not be matched with the numbers above them.
        for cell in cells.iter_mut().flatten().filter(|_| !headers.is_empty()) {
            cell.is_guess = cell.is_name();
        }
    }
    let named = |(row, cells): (&ComRow, _)| [vec![row.name()], cells].concat();
    sheet.extend(rows.iter().zip(cells).map(named));
    sheet
}
