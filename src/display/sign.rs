//! Keeps a field's sign icon with its number, while a part of the field is drawn on.
//!
//! No state says which number the icon belongs to. It is read off the picture as a person would
//! read it, so it also holds for a screen that was restored. The icon belongs to the first word that
//! is most like a number. A drawing that would make it seem to belong to another one is refused.

use core::ops::Range;

use super::picture;
use crate::{
    chip::Chip,
    panel::Field,
    ram::Ram,
    text::DrawError,
    wiring::{FieldView, Group, Picture, SignIcons},
};

/// Calls `draw`, which replaces all of `field` and turns its sign icons off or on as if it were alone.
///
/// For a constant field that shares no icon, nothing else of this module is linked.
#[inline(always)]
pub(super) fn replace<C: Chip>(
    ram: &mut Ram<C>,
    field: &Field,
    draw: impl FnOnce(&mut Ram<C>, &FieldView) -> Result<(), DrawError>,
) -> Result<(), DrawError> {
    let view = &field.view();
    if field.sign_icons == SignIcons::Own {
        return draw(ram, view);
    }
    let sign = HeldSign::take(&mut picture(ram), view);
    let outcome = draw(ram, view);
    sign.give_back(&mut picture(ram), view).and(outcome)
}

/// Calls `draw`, which changes some digits of a number that may go on beside them. That number
/// keeps its sign, as it must while one of its digits blinks.
#[inline(always)]
pub(super) fn edit<C: Chip>(
    ram: &mut Ram<C>,
    field: &Field,
    draw: impl FnOnce(&mut Picture<'_>, &FieldView) -> Result<(), DrawError>,
) -> Result<(), DrawError> {
    let (picture, view) = (&mut picture(ram), &field.view());
    if field.sign_icons == SignIcons::Own {
        return draw(picture, view);
    }
    let sign = HeldSign::take(picture, view);
    let outcome = draw(picture, view);
    sign.give_back_after_edit(picture, view).and(outcome)
}

/// The sign that a field had before one of its parts was drawn on.
pub(super) struct HeldSign {
    /// Each of the minus and the plus icon if it was on, and otherwise nothing.
    lit: [Group; 2],
    owner: Option<Owner>,
}

/// The digits that a sign icon belongs to. Its positions are those of the whole field.
struct Owner {
    /// The lit digits between two blanks.
    word: Range<usize>,
    /// Where the number starts. A label in another part may touch it, and be in the same word.
    start: usize,
}

impl HeldSign {
    /// Turns the icons off.
    pub(super) fn take(picture: &mut Picture<'_>, part: &FieldView) -> Self {
        let lit = lit_icons(picture, part);
        let owner = if is_any(lit) {
            find_owner(picture, part)
        } else {
            None
        };
        lit.iter().for_each(|icon| picture.set_group(icon, false));
        Self { lit, owner }
    }

    /// Turns the icons on again if their number is outside `part`.
    pub(super) fn give_back(
        self,
        picture: &mut Picture<'_>,
        part: &FieldView,
    ) -> Result<(), DrawError> {
        let is_wanted = is_any(lit_icons(picture, part));
        let start = |picture: &Picture<'_>| find_owner(picture, part).map(|owner| owner.start);
        let kept = self.owner.as_ref().map(|owner| owner.start);
        let Some(kept) = kept.filter(|start| !positions(part).contains(start)) else {
            if is_wanted && start(picture).is_some_and(|start| !positions(part).contains(&start)) {
                picture.show_dashes(part);
                return Err(DrawError::SignInUse);
            }
            return Ok(());
        };
        let mut outcome = Ok(());
        if is_wanted || start(picture) != Some(kept) {
            picture.show_dashes(part);
            outcome = Err(DrawError::SignInUse);
        }
        if start(picture) == Some(kept) {
            self.turn_on(picture);
        } else {
            // Even without this part, another word would now seem to have the sign.
            picture.show_dashes(&whole(part));
        }
        outcome
    }

    fn give_back_after_edit(
        self,
        picture: &mut Picture<'_>,
        part: &FieldView,
    ) -> Result<(), DrawError> {
        let stays = match (&self.owner, find_owner(picture, part)) {
            (Some(old), _) if !positions(part).contains(&old.start) => {
                return self.give_back(picture, part);
            }
            (Some(old), Some(new)) => old.word.contains(&new.start),
            _ => part.count() == 1,
        };
        if stays {
            self.turn_on(picture);
        }
        Ok(())
    }

    fn turn_on(&self, picture: &mut Picture<'_>) {
        self.lit
            .iter()
            .for_each(|icon| picture.set_group(icon, true));
    }
}

fn lit_icons(picture: &Picture<'_>, part: &FieldView) -> [Group; 2] {
    [part.minus, part.plus].map(|icon| {
        if icon.iter().all(|&electrode| picture.is_on(electrode)) {
            icon
        } else {
            &[]
        }
    })
}

fn is_any([minus, plus]: [Group; 2]) -> bool {
    !minus.is_empty() || !plus.is_empty()
}

fn positions(part: &FieldView) -> Range<usize> {
    part.first.into()..usize::from(part.first) + part.count()
}

fn whole(part: &FieldView) -> FieldView {
    FieldView {
        first: 0,
        count: part.all.len() as u16,
        ..*part
    }
}

/// How much a word is like a number.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Likeness {
    /// It has no figure.
    Letters,
    /// It starts with a letter and has a figure, as `L1` does.
    Label,
    /// It starts with a figure that is also S or O, and goes on with a letter, as `SEt` and `5Hz` do.
    Either,
    Number,
}

fn find_owner(picture: &Picture<'_>, part: &FieldView) -> Option<Owner> {
    let (field, own) = (&whole(part), positions(part));
    let (likeness, word) = best_word(picture, field, 0..field.count(), &[], false)?;
    // A label may end in a figure, as `L1` does. The number that touches it comes after that.
    let prefers_last = likeness != Likeness::Number;
    let start = best_word(
        picture,
        field,
        word.clone(),
        &[own.start, own.end],
        prefers_last,
    )?
    .1
    .start;
    Some(Owner { word, start })
}

/// The first of the words within `positions` that are most like a number, or the last number if it
/// `prefers_last`. A word ends at a blank, at a dash, and at each of `breaks`.
fn best_word(
    picture: &Picture<'_>,
    field: &FieldView,
    positions: Range<usize>,
    breaks: &[usize],
    prefers_last: bool,
) -> Option<(Likeness, Range<usize>)> {
    let shows_any = |at, characters: &[u8]| {
        let strokes = Some(picture.strokes(field, at));
        characters
            .iter()
            .any(|&known| field.glyph(at, known.into()) == strokes)
    };
    let is_lit = |at| !picture.strokes(field, at).is_blank() && !shows_any(at, b"-");
    let is_figure = |at| shows_any(at, b"0123456789");
    // Labels start at the left and numbers do not, so a 5 with a short unit is taken for a number.
    let may_be_letters = |start: usize, end| {
        let is_short = start > 0 && end == start + 2;
        end > start + 1
            && !shows_any(start + 1, b"0123456789\xB0")
            && shows_any(start, if is_short { b"O" } else { b"SO" })
    };
    let (mut best, mut start) = (None, positions.start);
    while start < positions.end {
        let mut end = start + 1;
        if is_lit(start) {
            while end < positions.end && !breaks.contains(&end) && is_lit(end) {
                end += 1;
            }
            let likeness = if !(start..end).any(is_figure) {
                Likeness::Letters
            } else if !is_figure(start) {
                Likeness::Label
            } else if may_be_letters(start, end) {
                Likeness::Either
            } else {
                Likeness::Number
            };
            if best.as_ref().is_none_or(|(best, _)| {
                likeness > *best || prefers_last && likeness == Likeness::Number
            }) {
                best = Some((likeness, start..end));
            }
        }
        start = end;
    }
    best
}
