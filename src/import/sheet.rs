//! A grid of cells, each with what its text may mean.

use std::{cell::RefCell, collections::HashMap, ops::Deref, rc::Rc};

use super::{
    digits::Digits,
    edge::{self, Kind},
    label::{self, Mark, Run, Stroke},
    source::clean_cell,
};
use crate::file::names::DigitNumber;

/// The text of a cell, read in every way that the search for the table needs.
#[derive(Debug, Default)]
pub(super) struct Content {
    pub(super) text: String,
    pub(super) com: Option<u32>,
    pub(super) numbers: Vec<(Kind, u32)>,
    pub(super) strokes: Vec<Stroke>,
    pub(super) mark: Option<Mark>,
    is_wired: bool,
}

impl Content {
    pub(super) fn has_strokes(&self) -> bool {
        !self.strokes.is_empty()
    }

    /// The number and the letter of each of its segments, whichever way they are spelled.
    pub(super) fn segments(&self) -> impl Iterator<Item = (DigitNumber, &str)> {
        (self.strokes.iter()).map(|stroke| (stroke.digit.number, stroke.letter.as_str()))
    }

    /// Whether it names a COM, with or without a number.
    pub(super) fn is_com(&self) -> bool {
        self.com.is_some() || edge::is_bare_com(&self.text)
    }

    /// Whether it is neither empty nor a filler such as `NC`.
    pub(super) fn is_wired(&self) -> bool {
        self.is_wired
    }

    /// Whether it may be the name of something on the glass.
    pub(super) fn is_name(&self) -> bool {
        self.is_wired && !self.is_com()
    }

    pub(super) fn number(&self, kind: Kind) -> Option<u32> {
        (self.numbers.iter()).find_map(|&(own, number)| (own == kind).then_some(number))
    }

    /// Whether it numbers a SEG or a pin and says so, as `SEG4` and `PIN4` do.
    pub(super) fn is_seg_or_pin(&self) -> bool {
        self.number(Kind::Seg).or(self.number(Kind::Pin)).is_some()
    }

    /// The number in a label that may count COMs without saying so, such as `2`, `C2` or `bit2`.
    pub(super) fn counter(&self) -> Option<u32> {
        let is_counter = |word: &str| ["C", "CM", "BIT", "B", "D"].contains(&word);
        match &label::runs(self.text.trim_end_matches(':'))[..] {
            _ if self.has_strokes() => None,
            [Run::Word(word), Run::Number(number)] if is_counter(word) => Some(*number),
            _ => self.number(Kind::Bare),
        }
    }

    /// Whether it numbers a pin or a SEG, and could hardly be an icon as `S1` could.
    pub(super) fn is_plain_number(&self) -> bool {
        let kinds = [Kind::Bare, Kind::Pin, Kind::Seg];
        self.com.is_none() && kinds.into_iter().any(|kind| self.number(kind).is_some())
    }

    /// The same where a name could stand too. There `2.` and `.00` are points.
    pub(super) fn is_number_among_cells(&self) -> bool {
        self.is_plain_number() && self.mark.is_none()
    }
}

#[derive(Debug, Clone, Default)]
pub(super) struct Cell {
    content: Rc<Content>,
    pub(super) line: usize,
    /// The table does not show that the cell belongs in this place.
    pub(super) is_guess: bool,
}

impl Deref for Cell {
    type Target = Content;

    fn deref(&self) -> &Content {
        &self.content
    }
}

/// Makes cells. It knows the digits that the whole file names.
#[derive(Debug)]
pub(super) struct CellReader {
    pub(super) digits: Digits,
    known: RefCell<HashMap<String, Rc<Content>>>,
}

impl CellReader {
    pub(super) fn new(digits: Digits) -> Self {
        Self {
            digits,
            known: RefCell::default(),
        }
    }

    pub(super) fn cell(&self, text: &str, line: usize) -> Cell {
        let known = self.known.borrow().get(text).cloned();
        let content = known.unwrap_or_else(|| {
            let content = Rc::new(self.read(clean_cell(text)));
            self.known.borrow_mut().insert(text.into(), content.clone());
            content
        });
        Cell {
            content,
            line,
            is_guess: false,
        }
    }

    fn read(&self, text: String) -> Content {
        let strokes = self.digits.in_cell(&text);
        let is_edge = strokes.is_empty();
        Content {
            com: edge::com(&text).filter(|_| is_edge),
            numbers: if is_edge {
                edge::numbers(&text)
            } else {
                Vec::new()
            },
            strokes,
            mark: label::mark(label::split_remark(&text).0),
            is_wired: !label::is_filler(&text),
            text,
        }
    }
}

/// Rows of cells, which may differ in length.
pub(super) type Sheet = Vec<Vec<Cell>>;

/// A sheet as it is, or with its rows and columns swapped.
#[derive(Debug)]
pub(super) struct View<'a> {
    sheet: &'a Sheet,
    pub(super) is_swapped: bool,
    pub(super) height: usize,
    pub(super) width: usize,
    empty: Cell,
}

impl<'a> View<'a> {
    pub(super) fn new(sheet: &'a Sheet, is_swapped: bool) -> Self {
        let (rows, columns) = (sheet.len(), sheet.iter().map(Vec::len).max().unwrap_or(0));
        let (height, width) = if is_swapped {
            (columns, rows)
        } else {
            (rows, columns)
        };
        Self {
            sheet,
            is_swapped,
            height,
            width,
            empty: Cell::default(),
        }
    }

    /// A place outside the sheet has an empty cell.
    pub(super) fn at(&self, row: usize, column: usize) -> &Cell {
        let (row, column) = if self.is_swapped {
            (column, row)
        } else {
            (row, column)
        };
        (self.sheet.get(row))
            .and_then(|cells| cells.get(column))
            .unwrap_or(&self.empty)
    }

    pub(super) fn row(&self, row: usize) -> impl Iterator<Item = &Cell> + Clone {
        (0..self.width).map(move |column| self.at(row, column))
    }
}
