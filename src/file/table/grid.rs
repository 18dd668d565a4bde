//! Finds the header among the rows, and reads the table with its COMs in rows or in columns.

use super::{
    columns,
    label::{self, Numbering},
    rows::{self, Row},
};
use crate::file::problem::{Place, Problem, Result, quoted};

/// One SEG or pin of the table, with its cells.
#[derive(Debug)]
pub(super) struct Lead {
    pub(super) number: u32,
    pub(super) place: Place,
    /// The number in each cell's COM label, its text and its line.
    pub(super) cells: Vec<(u32, String, Place)>,
}

#[derive(Debug)]
pub(super) struct Grid {
    pub(super) numbering: Numbering,
    pub(super) header: Place,
    pub(super) leads: Vec<Lead>,
    /// Every COM label's number and line.
    pub(super) coms: Vec<(u32, Place)>,
}

/// A header row. Wide tables come in several blocks, each under its own.
#[derive(Clone, Copy)]
struct Header {
    /// The column of the corner cell.
    corner: usize,
    numbering: Option<Numbering>,
    has_coms_across: bool,
}

impl Header {
    fn of(row: &Row, next: Option<&Row>) -> Option<Self> {
        let (first, _) = row.filled().next()?;
        let with_corner = |corner: usize| {
            let (text, beside) = (row.cell(corner), row.cell(corner + 1));
            let has_coms_across = label::com(beside).is_some();
            let has_coms_down = label::line(beside).is_some()
                && next.is_some_and(|next| label::com(next.cell(corner)).is_some());
            let is_label = label::line(text).is_some() || label::com(text).is_some();
            let header = Self {
                corner,
                numbering: label::corner(text),
                has_coms_across,
            };
            // A row with COM names in its cells may be one of the glass's COM pins.
            let could_be_pin =
                has_coms_across && corner < first && label::com(row.cell(corner + 2)).is_none();
            // With no word in its corner, only its labels tell a header from a title.
            let is_alike = |cell: &String| match has_coms_across {
                true => label::com(cell).is_some(),
                false => label::line(cell).is_some(),
            };
            let is_sure =
                header.numbering.is_some() || row.cells[corner + 1..].iter().all(is_alike);
            (is_sure && !is_label && !could_be_pin && (has_coms_across || has_coms_down))
                .then_some(header)
        };
        // The corner may be empty.
        with_corner(first).or_else(|| with_corner(first.saturating_sub(1)))
    }
}

/// `place` gives the file and line for each line of `text`.
pub(super) fn read(
    text: &str,
    place: &dyn Fn(usize) -> Place,
    warnings: &mut Vec<Problem>,
) -> Result<Grid> {
    for separator in rows::SEPARATORS {
        let mut rows = rows::split(text, separator);
        columns::drop_com_pins(&mut rows);
        columns::reorder(&mut rows);
        rows.retain(|row| !row.cells.is_empty());
        let header = |index: usize| Some((index, Header::of(&rows[index], rows.get(index + 1))?));
        let headers = Vec::from_iter((0..rows.len()).filter_map(header));
        let Some(&(first, _)) = headers.first() else {
            continue;
        };
        let mut reader = Reader {
            place,
            warnings,
            is_spaced: separator == b' ',
            numbering: None,
            leads: Vec::new(),
            coms: Vec::new(),
            first_com: 0,
        };
        rows[..first].iter().try_for_each(|row| reader.title(row))?;
        let ends = headers
            .iter()
            .skip(1)
            .map(|&(index, _)| index)
            .chain([rows.len()]);
        for (&(start, header), end) in headers.iter().zip(ends) {
            reader.block(header, &rows[start], &rows[start + 1..end])?;
        }
        let header = place(rows[first].line);
        let Some(numbering) = reader.numbering else {
            return header.fail("the table has no rows; put one under the header for each SEG");
        };
        return Ok(Grid {
            numbering,
            header,
            leads: reader.leads,
            coms: reader.coms,
        });
    }
    let first = text
        .lines()
        .position(|line| !line.trim().is_empty())
        .unwrap_or(0);
    place(first).fail(
        "the table has no header; start it with a row like `SEG, COM0, COM1`, or with `PIN, 1, 2` above rows for the COMs",
    )
}

struct Reader<'a> {
    place: &'a dyn Fn(usize) -> Place,
    warnings: &'a mut Vec<Problem>,
    is_spaced: bool,
    numbering: Option<Numbering>,
    leads: Vec<Lead>,
    coms: Vec<(u32, Place)>,
    /// Where those of the current block start.
    first_com: usize,
}

impl Reader<'_> {
    fn title(&self, row: &Row) -> Result<()> {
        let first = row.filled().next().map_or("", |(_, cell)| cell);
        let is_labelled = label::com(first).is_some()
            || label::line(first).is_some_and(|(number, _)| number < 256);
        // Where spaces separate the cells, the words of a title look like cells too.
        let is_wiring = |cell: &String| {
            label::is_unwired(cell)
                || cell.len() <= 3 && cell.starts_with(|first: char| first.is_ascii_digit())
        };
        if is_labelled
            && row.cells.len() > 2
            && (!self.is_spaced || row.cells[1..].iter().any(is_wiring))
        {
            return (self.place)(row.line)
                .fail("this row is above the table's header; move the header to the top");
        }
        Ok(())
    }

    fn block(&mut self, header: Header, labels: &Row, rows: &[Row]) -> Result<()> {
        let top = (self.place)(labels.line);
        let columns = header.corner + 1..labels.cells.len();
        let first_lead = self.leads.len();
        self.first_com = self.coms.len();
        for text in &labels.cells[columns.clone()] {
            self.label(header, header.has_coms_across, text, &top)?;
        }
        for row in rows {
            let place = (self.place)(row.line);
            let is_com_pin =
                header.has_coms_across && label::are_com_pin(row.cells.iter().map(String::as_str));
            if is_com_pin || self.is_note(header, row, &place) {
                continue;
            }
            let label = row.cell(header.corner);
            self.label(header, !header.has_coms_across, label, &place)?;
            self.check_width(header, labels, row, &place)?;
            for (offset, column) in columns.clone().enumerate() {
                let (lead, com) = match header.has_coms_across {
                    true => (self.leads.len() - 1, self.first_com + offset),
                    false => (first_lead + offset, self.coms.len() - 1),
                };
                self.leads[lead].cells.push((
                    self.coms[com].0,
                    row.cell(column).into(),
                    place.clone(),
                ));
            }
        }
        Ok(())
    }

    /// Reads the label of a row or a column.
    fn label(&mut self, header: Header, is_com: bool, text: &str, place: &Place) -> Result<()> {
        const MOST_COMS: usize = 64;
        const MOST_LEADS: usize = 1024;
        let shown = if text.is_empty() {
            "an empty cell".into()
        } else {
            quoted(text)
        };
        if self.coms.len() - self.first_com >= MOST_COMS || self.leads.len() >= MOST_LEADS {
            return place.fail("the table is far larger than any chip; is this the right file?");
        }
        if is_com {
            let com = label::com(text).ok_or_else(|| {
                place.problem(format!(
                    "expected a label like `COM1`, but found {shown}; correct or remove it"
                ))
            })?;
            if self.coms[self.first_com..].iter().any(|own| own.0 == com) {
                return place.fail(format!("COM{com} is listed twice; renumber or remove one"));
            }
            self.coms.push((com, place.clone()));
            return Ok(());
        }
        let (number, own) = label::line(text).ok_or_else(|| {
            place.problem(format!(
                "expected a SEG or pin number, but found {shown}; write it like `9` or `SEG9`"
            ))
        })?;
        // Under a PIN corner, `SEG3` is the glass maker's own name for a pin.
        let numbering = match (header.numbering, own) {
            (Some(Numbering::Seg), Some(Numbering::Pin)) => None,
            (corner, own) => corner.or(own),
        };
        if numbering.is_none() || self.numbering.is_some_and(|known| Some(known) != numbering) {
            return place.fail(format!(
                "it is not clear whether {shown} is a SEG of the chip or a pin of the glass; put `SEG` or `PIN` in the header's corner, and number all alike"
            ));
        }
        self.numbering = numbering;
        self.leads.push(Lead {
            number,
            place: place.clone(),
            cells: Vec::new(),
        });
        Ok(())
    }

    /// Whether a row is a remark in or under the table: a comment, or a single cell that cannot be a
    /// damaged row.
    fn is_note(&mut self, header: Header, row: &Row, place: &Place) -> bool {
        let mut filled = row.filled();
        let Some((column, text)) = filled.next() else {
            return false;
        };
        let word = text
            .split(|c: char| !c.is_alphanumeric())
            .find(|word| !word.is_empty())
            .unwrap_or("");
        let is_row = label::line(word).is_some()
            || label::com(word).is_some()
            || label::corner(word).is_some();
        let is_alone = filled.next().is_none() || text.ends_with(':');
        // A spreadsheet's `#REF!` in place of a row's number is not a comment.
        let is_comment = text.starts_with("# ") || text.starts_with('#') && is_alone;
        let is_note = is_comment || is_alone && !is_row && column <= header.corner;
        if is_note && !is_comment {
            self.warnings.push(place.problem(format!(
                "{} is taken for a remark and skipped; start it with `# ` to say so",
                quoted(text)
            )));
        }
        is_note
    }

    fn check_width(
        &mut self,
        header: Header,
        labels: &Row,
        row: &Row,
        place: &Place,
    ) -> Result<()> {
        let wanted = labels.cells.len() - header.corner - 1;
        let found = row.width.saturating_sub(header.corner + 1);
        let labelled = header.corner..labels.cells.len();
        if let Some((_, stray)) = row.filled().find(|(column, _)| !labelled.contains(column)) {
            return place.fail(format!(
                "{} is in a column with no label; remove it, or correct the header",
                quoted(stray)
            ));
        }
        let cause = format!("this row has {found} of {wanted} cells");
        if found < wanted && self.is_spaced {
            return place.fail(format!(
                "{cause}, and spaces do not tell which are empty; put `-` in those"
            ));
        } else if found < wanted {
            self.warnings.push(place.problem(format!(
                "{cause}, so the last are taken as not wired; put `-` in the empty ones"
            )));
        }
        Ok(())
    }
}
