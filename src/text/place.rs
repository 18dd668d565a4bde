//! Fits the cells of a text to a field.
//!
//! A number is shown whole or as dashes, because a number without its point, its sign or one of its
//! figures is another number.

use super::{DrawError, FieldCell, NumberWatch, indent};
use crate::{
    font::{AsciiShapes, Glyph, ascii_glyph},
    number::Sign,
    wiring::FieldView,
};

/// One cell of a text, and the segments that [`place`] has chosen for it.
#[derive(Debug, Clone, Copy)]
pub struct Slot {
    pub(crate) cell: FieldCell,
    pub(crate) glyph: Glyph,
}

impl Slot {
    pub(crate) const fn new(cell: FieldCell) -> Self {
        Self {
            cell,
            glyph: Glyph::BLANK,
        }
    }
}

/// Where a text is asked to be.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Anchor {
    /// Where the field's alignment puts it. Without one, the text may move right to fit.
    Field,
    /// With its first cell at this position.
    At(i16),
    /// At the first digit, with every sign on a digit. This is for text that scrolls.
    Window,
}

/// Where a text goes.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Placement {
    /// The position of the first slot. The others follow it, and may lie outside the field.
    pub(crate) start: isize,
    /// The icon that shows the leading sign.
    pub(crate) sign: Option<Sign>,
    /// The first thing that cannot be shown.
    pub(crate) outcome: Result<(), DrawError>,
}

/// How well a text fits at one position, from best to worst.
#[derive(Clone, Copy)]
enum Fit {
    Whole,
    /// Its numbers are whole, but something else is left out.
    Numbers,
    Dashes,
}

/// Takes the first of the best places for `slots`, and gives each of them its glyph there.
#[inline]
pub(crate) const fn place(field: &FieldView, slots: &mut [Slot], anchor: Anchor) -> Placement {
    let start = match (anchor, field.alignment) {
        (Anchor::Field, Some(alignment)) => {
            indent(alignment, field.count().saturating_sub(slots.len())) as isize
        }
        (Anchor::At(position), _) => position as isize,
        _ => 0,
    };
    let mut placement = Placement {
        start,
        sign: None,
        outcome: Ok(()),
    };
    let is_within = start >= 0 && start as usize + slots.len() <= field.count();
    if !(is_within && matches!(field.shapes, Some(shapes) if take_shapes(shapes, slots))) {
        search(field, slots, anchor, &mut placement);
    }
    placement
}

/// Gives the slots their glyphs if all are plain ASCII, which fits anywhere.
#[inline(never)]
const fn take_shapes(shapes: &AsciiShapes, mut slots: &mut [Slot]) -> bool {
    while let [slot, rest @ ..] = slots {
        match ascii_glyph(shapes, slot.cell.code()) {
            Some(glyph) => (slot.glyph, slots) = (glyph, rest),
            None => return false,
        }
    }
    true
}

/// Moves `placement` through the places that are allowed, and leaves it at the best.
///
/// A sign goes to its icon only if that is better than every place that has it on a digit.
#[inline(never)]
const fn search(field: &FieldView, slots: &mut [Slot], anchor: Anchor, placement: &mut Placement) {
    let (home, is_movable) = (
        placement.start,
        matches!((anchor, field.alignment), (Anchor::Field, None)),
    );
    let (mut best_fit, mut best_start, mut best_sign) = (Fit::Dashes, home, None);
    loop {
        let (fit, start) = (choose_glyphs(field, slots, placement), placement.start);
        if matches!(fit, Fit::Whole) {
            return;
        }
        if (fit as u8) < best_fit as u8 {
            (best_fit, best_start, best_sign) = (fit, start, placement.sign);
        }
        // Further right, a text that is too long already can gain only its numbers.
        let needed = if matches!(best_fit, Fit::Dashes) {
            1
        } else {
            slots.len()
        };
        if is_movable && start + (needed as isize) < field.count() as isize {
            placement.start += 1;
        } else if placement.sign.is_some() {
            if is_movable || start != home {
                break;
            }
            // The digit of the sign may now lie outside the field.
            placement.start -= 1;
        } else {
            (placement.start, placement.sign) =
                (home - is_movable as isize, sign_with_icon(field, slots));
            if placement.sign.is_none() || matches!(anchor, Anchor::Window) {
                break;
            }
        }
    }
    (placement.start, placement.sign) = (best_start, best_sign);
    choose_glyphs(field, slots, placement);
}

/// The sign that only spaces come before, if the field has an icon for it.
const fn sign_with_icon(field: &FieldView, mut slots: &[Slot]) -> Option<Sign> {
    while let [Slot { cell, .. }, rest @ ..] = slots {
        let sign = match cell.usual_character() {
            ' ' if cell.marks().is_blank() => {
                slots = rest;
                continue;
            }
            '-' => Sign::Minus,
            '+' => Sign::Plus,
            _ => break,
        };
        return if field.sign_icon(sign).is_empty() {
            None
        } else {
            Some(sign)
        };
    }
    None
}

/// Gives each slot its glyph at `placement`, and notes the first error there.
#[inline(never)]
const fn choose_glyphs(field: &FieldView, slots: &mut [Slot], placement: &mut Placement) -> Fit {
    let (mut index, mut fit, mut awaits_sign) = (0, Fit::Whole, placement.sign.is_some());
    // The first slot of the current number that has no dash yet, and whether some of it is lost.
    let (mut numbers, mut first, mut is_damaged) = (NumberWatch::START, 0, false);
    placement.outcome = Ok(());
    while index < slots.len() {
        let (cell, position) = (
            slots[index].cell,
            (placement.start + index as isize) as usize,
        );
        if !numbers.push(cell) {
            (first, is_damaged) = (index, false);
        }
        let character = cell.usual_character();
        let strokes = strokes(
            field,
            position,
            if awaits_sign {
                cell.without_strokes()
            } else {
                cell
            },
        );
        let has_marks = cell.marks().is_blank() || field.can_show(position, cell.marks());
        let mut glyph = if has_marks {
            cell.marks()
        } else {
            Glyph::BLANK
        };
        match strokes {
            Some(strokes) => glyph = glyph.union(strokes),
            None => is_damaged = true,
        }
        slots[index].glyph = glyph;
        if matches!(fit, Fit::Whole) && (strokes.is_none() || !has_marks) {
            let lost = match strokes {
                _ if position >= field.count() || cell.is_cut() => DrawError::TooLong,
                None if cell.is_raw() => DrawError::NoSegment(position),
                None => error_for(character, position),
                Some(_) => error_for(if cell.has(FieldCell::COLON) { ':' } else { '.' }, position),
            };
            (fit, placement.outcome) = (Fit::Numbers, Err(lost));
        }
        index += 1;
        // Only a figure completes a number: "5." without its point is still 5.
        if is_damaged && (character.is_ascii_digit() || cell.is_cut()) {
            fit = Fit::Dashes;
            while first < index && first < slots.len() {
                let dash = field.glyph((placement.start + first as isize) as usize, '-');
                slots[first].glyph = if let Some(dash) = dash {
                    dash
                } else {
                    Glyph::BLANK
                };
                first += 1;
            }
        }
        (is_damaged, awaits_sign) = (is_damaged || !has_marks, awaits_sign && character == ' ');
    }
    fit
}

/// The strokes that show `cell` at `position`, which may lie outside the field.
#[inline(never)]
const fn strokes(field: &FieldView, position: usize, cell: FieldCell) -> Option<Glyph> {
    match cell.character() {
        _ if cell.is_cut() => None,
        Some(character) => match field.quick_glyph(position, character) {
            None => field.glyph(position, cell.usual_character()),
            found => found,
        },
        None if cell.raw_strokes().is_blank() || field.can_show(position, cell.raw_strokes()) => {
            Some(cell.raw_strokes())
        }
        None => None,
    }
}

const fn error_for(character: char, position: usize) -> DrawError {
    match character {
        '.' => DrawError::NoPoint(position),
        ':' => DrawError::NoColon(position),
        _ => DrawError::NoGlyph(character),
    }
}
