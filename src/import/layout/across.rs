//! Makes a sheet of spaced text that has a column for each COM and a line for each pin.

use std::{collections::BTreeSet, ops::Range};

use super::{
    align::{self, EVIDENCE},
    words::{self, Word, Words, cells_of, has_strokes, spans},
};
use crate::import::{
    count::{grouped, most_common},
    edge::{Kind, Title},
    sheet::{Cell, CellReader, Sheet},
};

/// The most columns of labels on either side of the cells.
const MOST_LABELS: usize = 5;

pub(super) fn sheet(lines: &[Words], reader: &CellReader) -> Sheet {
    let tables = lines.chunk_by(|_, next| com_runs(next).is_empty());
    let tables = tables.filter(|lines| !com_runs(&lines[0]).is_empty());
    let sections = tables.take(64).flat_map(|table| sections(table, reader));
    let sections = Vec::from_iter(sections);
    // A block with few digits or none does not show how many columns of labels it has, but another
    // block with the same titles does.
    let titles = |section: &Section<'_>| words::joined(section.titles, reader).text.clone();
    let counts = |section: &Section<'_>| (section.digit_rows().count(), section.label_count());
    let by_titles = grouped(sections.iter().map(|own| (titles(own), counts(own))));
    let sheet = |section: &Section<'_>| match counts(section) {
        (0 | 1, _) => section.sheet(
            by_titles[&titles(section)]
                .iter()
                .max()
                .map_or(0, |best| best.1),
        ),
        (_, label_count) => section.sheet(label_count),
    };
    sections.iter().flat_map(sheet).collect()
}

/// One for each of the tables that stand side by side under the first line.
fn sections<'a>(table: &'a [Words], reader: &'a CellReader) -> Vec<Section<'a>> {
    let (header, rows) = (&table[0], &table[1..]);
    let runs = com_runs(header);
    // One table may have a column of addresses between COM4 and COM3.
    let coms = Words::from_iter(header.iter().filter(|word| word.com.is_some()).cloned());
    let has_addresses =
        runs.len() > 1 || rows.iter().filter(|row| has_inner_number(row)).count() * 2 > rows.len();
    // In a map of bytes, nothing stands between the cells of the two SEGs.
    let has_bytes = matches!(&runs[..], [one, next] if one.end == next.start && coms.len() == 8)
        && rows.iter().all(|row| side_by_side(row, &runs).len() == 1);
    let last_titles = &header[runs[runs.len() - 1].end..];
    if has_bytes || has_addresses && com_runs(&coms).len() == 1 {
        return vec![Section {
            titles: &header[..runs[0].start],
            coms,
            last_titles,
            rows: rows.iter().map(|row| without_inner_numbers(row)).collect(),
            reader,
        }];
    }
    let rows = Vec::from_iter(rows.iter().map(|row| side_by_side(row, &runs)));
    let starts = [0].into_iter().chain(runs.iter().map(|run| run.end));
    let section = |(index, start): (usize, usize)| Section {
        titles: &header[start..runs[index].start],
        coms: header[runs[index].clone()].into(),
        last_titles: if index + 1 == runs.len() {
            last_titles
        } else {
            &[]
        },
        rows: Vec::from_iter(rows.iter().filter_map(|row| Some(row.get(index)?.to_vec()))),
        reader,
    };
    (0..runs.len()).zip(starts).map(section).collect()
}

/// Where a header has its COM labels: one run for each of the tables that stand side by side.
fn com_runs(words: &[Word]) -> Vec<Range<usize>> {
    let (mut runs, mut start) = (Vec::new(), 0);
    for run in words.chunk_by(|one, next| one.com.is_some() && next.com.is_some()) {
        let coms = BTreeSet::from_iter(run.iter().map(|word| word.com)).len();
        let repeats = (run.iter().zip(&run[coms..])).all(|(one, other)| one.com == other.com);
        let has_typo = coms >= 3 && coms + 1 == run.len();
        // `COM3 COM3` and `COM1 COM0` in a row describe a COM pin.
        if (2..=32).contains(&coms) && repeats && run.len() % coms == 0 {
            let starts = (start..start + run.len()).step_by(coms);
            runs.extend(starts.map(|start| start..start + coms));
        } else if has_typo && coms < 32 {
            runs.push(start..start + run.len());
        }
        start += run.len();
    }
    let is_row = words.first().is_some_and(|first| first.is_plain_number());
    if is_row || has_strokes(words) {
        runs.clear();
    }
    runs.truncate(8);
    runs
}

fn numbers_at_start(row: &[Word]) -> usize {
    row.iter().take_while(|word| word.is_plain_number()).count()
}

fn has_inner_number(row: &[Word]) -> bool {
    let cells = row.iter().skip_while(|word| !word.has_strokes());
    let mut rest = cells.skip_while(|word| !word.is_number_among_cells());
    rest.any(|word| word.has_strokes() && !word.is_remark)
}

fn without_inner_numbers(row: &[Word]) -> Words {
    let labels = numbers_at_start(row).max(1);
    let cells = row[labels..]
        .iter()
        .filter(|word| !word.is_number_among_cells());
    row[..labels].iter().chain(cells).cloned().collect()
}

/// Splits a row into one part for each of the header's runs of COM labels.
fn side_by_side<'a>(row: &'a [Word], runs: &[Range<usize>]) -> Vec<&'a [Word]> {
    if runs.len() == 1 {
        return vec![row];
    }
    let is_like_first = |word: &Word| {
        let is_short_seg = |word: &Word| word.number(Kind::ShortSeg).is_some();
        // As the icon `PAD1` does.
        let only_looks_like_pin =
            word.number(Kind::Pin).is_some() && row[0].number(Kind::Bare).is_some();
        word.is_number_among_cells() && !only_looks_like_pin
            || word.is_plain_number() && row[0].mark.is_some()
            || is_short_seg(word) && is_short_seg(&row[0])
    };
    // Each part has a number. Labels such as `PB3` may come before it.
    let has_ports_first = row.first().is_some_and(|first| !is_like_first(first));
    let starts_number =
        |&at: &usize| is_like_first(&row[at]) && (at == 0 || !is_like_first(&row[at - 1]));
    let numbers: Vec<_> = (0..row.len()).filter(starts_number).collect();
    let mut ends = Vec::new();
    for (pair, run) in numbers.windows(2).zip(runs) {
        let cells = (pair[0]..pair[1])
            .find(|&at| !is_like_first(&row[at]))
            .unwrap_or(pair[1]);
        ends.push(if has_ports_first {
            pair[1].min(cells + run.len())
        } else {
            pair[1]
        });
    }
    let starts = [0].into_iter().chain(ends.clone());
    let parts = starts.zip(ends.into_iter().chain([row.len()]));
    parts.map(|(start, end)| &row[start..end]).collect()
}

struct Section<'a> {
    titles: &'a [Word],
    coms: Words,
    last_titles: &'a [Word],
    rows: Vec<Words>,
    reader: &'a CellReader,
}

/// A row in its three parts.
#[derive(Default)]
struct Row {
    labels: Vec<Cell>,
    cells: Vec<Cell>,
    last_labels: Vec<Cell>,
}

impl Section<'_> {
    fn sheet(&self, label_count: usize) -> Sheet {
        let columns = self.columns(label_count);
        let mut rows: Vec<_> = (self.rows.iter())
            .map(|row| self.row(row, label_count, columns.as_deref()))
            .collect();
        self.fill_short_rows(&mut rows);

        let header = Row {
            labels: self.titles(label_count),
            cells: cells_of(&self.coms),
            last_labels: vec![words::joined(self.last_titles, self.reader)],
        };
        let flatten = |mut row: Row| {
            // Every section has its cells in the same columns.
            row.labels.resize(label_count, Cell::default());
            row.labels
                .splice(0..0, vec![Cell::default(); MOST_LABELS - label_count]);
            [row.labels, row.cells, row.last_labels].concat()
        };
        [header].into_iter().chain(rows).map(flatten).collect()
    }

    fn digit_rows(&self) -> impl Iterator<Item = &[Word]> + Clone {
        let is_labelled = |row: &[Word]| row[0].has_strokes() || !row[0].numbers.is_empty();
        (self.rows.iter().map(Vec::as_slice))
            .filter(move |row| has_strokes(row) && is_labelled(row))
    }

    /// How many columns of labels come before the cells.
    fn label_count(&self) -> usize {
        let first_stroke = |row: &[Word]| row.iter().position(|word| word.has_strokes());
        let mut firsts = Vec::from_iter(self.digit_rows().filter_map(first_stroke));
        firsts.sort_unstable();
        // One row may lack a label.
        let before_strokes = firsts.get(firsts.len() / 8).copied().unwrap_or(1);
        let longest = self.digit_rows().map(<[Word]>::len).max();
        let surely_labels = most_common(self.digit_rows().map(numbers_at_start)).unwrap_or(0);
        let spare = longest
            .unwrap_or(usize::MAX)
            .saturating_sub(self.coms.len());
        before_strokes
            .min(spare.max(surely_labels))
            .min(MOST_LABELS)
    }

    /// The columns of the cells on the screen, if the text was lined up.
    fn columns(&self, label_count: usize) -> Option<Vec<Range<usize>>> {
        if !words::are_padded(self.digit_rows().chain([&self.coms[..]])) {
            return None;
        }
        let cells = label_count..label_count + self.coms.len();
        let full_rows = (self.digit_rows()).filter_map(|row| row.get(cells.clone()));
        let models = [&self.coms[..]].into_iter().chain(full_rows.take(1));
        models.map(spans).find(|columns| {
            let cells = self
                .digit_rows()
                .map(|row| row.get(label_count..).unwrap_or_default());
            let lined_up = cells.filter_map(|cells| self.by_position(cells, columns));
            lined_up.count() * 10 >= self.digit_rows().count() * 9
        })
    }

    /// The cells, and the words to the right of them.
    fn by_position<'a>(
        &self,
        words: &'a [Word],
        columns: &[Range<usize>],
    ) -> Option<(Vec<Cell>, &'a [Word])> {
        let end = columns.last()?.end;
        let (cells, rest) =
            words.split_at(words.partition_point(|word| word.span.start <= end && !word.is_remark));
        let loses_strokes = rest
            .first()
            .is_some_and(|word| word.has_strokes() && !word.is_remark);
        let cells = align::by_position(cells, columns, self.reader).filter(|_| !loses_strokes)?;
        Some((cells, rest))
    }

    fn row(&self, words: &[Word], label_count: usize, columns: Option<&[Range<usize>]>) -> Row {
        let first_stroke = words.iter().position(|word| word.has_strokes());
        let left_of_cells =
            columns.map(|columns| words.partition_point(|word| word.span.end < columns[0].start));
        let count = (first_stroke.into_iter().chain(left_of_cells))
            .fold(label_count.min(words.len()), usize::min);
        let (labels, rest) = words.split_at(count);
        let is_row = first_stroke.is_some()
            || label_count == 0
            || labels.iter().any(|word| !word.numbers.is_empty());
        if !is_row {
            let labels = vec![words::joined(words, self.reader)];
            return Row {
                labels,
                ..Row::default()
            };
        }

        let width = self.coms.len();
        let mut length = rest.partition_point(|word| !word.is_remark);
        if !self.last_titles.is_empty() && length > 0 && rest[length - 1].is_number_among_cells() {
            length -= 1;
        }
        let is_full = length == width && self.last_titles.is_empty();
        let placed = columns.and_then(|columns| self.by_position(rest, columns));
        let (cells, last) = match placed {
            Some(placed) if !is_full || placed.1.len() == rest.len() - length => placed,
            _ => {
                let (cells, last) = rest.split_at(length.min(width));
                let mut cells: Vec<Cell> = cells_of(cells);
                // A name of two words looks like a name and a remark.
                let is_unclear = length > width && self.last_titles.is_empty();
                for cell in &mut cells {
                    cell.is_guess = is_unclear && cell.is_name() && !cell.has_strokes();
                }
                (cells, last)
            }
        };
        // A label may have two words, as `LCD SEG4` has.
        let numbers = last
            .iter()
            .filter(|word| !word.numbers.is_empty() || !Title::is_title_word(&word.text))
            .take(MOST_LABELS)
            .take_while(|word| !word.numbers.is_empty());
        Row {
            labels: cells_of(labels),
            cells,
            last_labels: numbers.map(|word| word.cell.clone()).collect(),
        }
    }

    /// Puts each cell of a short row on the COM that the same segment has on other digits.
    fn fill_short_rows(&self, rows: &mut [Row]) {
        let width = self.coms.len();
        let (mut roles, mut heights) = (BTreeSet::new(), vec![None; width]);
        let full = rows.iter().filter(|row| row.cells.len() == width);
        let full = Sheet::from_iter(full.map(|row| row.cells.clone()));
        for cells in &full {
            for (column, cell) in cells.iter().enumerate() {
                roles.extend(align::role(cell).map(|role| (role, column)));
                heights[column] = heights[column].or(height(cell));
            }
        }
        let cost = |cell: &Cell, column: usize| {
            let is_usual = align::role(cell).is_some_and(|role| roles.contains(&(role, column)));
            let is_own_com = cell.com.is_some() && cell.com == self.coms[column].com;
            // A COM's track runs across the glass at about one height.
            let distance = height(cell)
                .zip(heights[column])
                .map(|(one, other)| (one - other).abs());
            distance.unwrap_or(0) - EVIDENCE * i64::from(is_usual || is_own_com)
        };
        for row in rows.iter_mut().filter(|row| row.cells.len() < width) {
            row.cells = align::by_content(&row.cells, width, cost).0;
        }
    }

    /// A title for each column of labels.
    fn titles(&self, count: usize) -> Vec<Cell> {
        let ends_title = |word: &Word| {
            let title = Title::of(&word.text);
            title.names_pin || title.names_seg || title.names_address
        };
        let splits: [Vec<&[Word]>; 3] = [
            self.titles.chunks(1).collect(),
            self.titles.chunk_by(|_, next| next.gap == 1).collect(),
            self.titles.split_inclusive(ends_title).collect(),
        ];
        let exact = splits.iter().find(|titles| titles.len() == count);
        let titles = match exact.or(splits[1..].iter().find(|titles| titles.len() > count)) {
            Some(titles) => titles.clone(),
            None if count == 1 => vec![self.titles],
            None => Vec::new(),
        };
        let titles = titles.into_iter().take(count);
        titles
            .map(|title| words::joined(title, self.reader))
            .collect()
    }
}

/// How far down its digit a segment is.
fn height(cell: &Cell) -> Option<i64> {
    match cell.strokes.first()?.letter.chars().next()? {
        'A' => Some(0),
        'F' => Some(1),
        'B' => Some(2),
        'G' => Some(3),
        'C' | 'E' => Some(4),
        'D' => Some(6),
        _ => None,
    }
}
