//! Finds the best position for a text.
//!
//! A number is shown whole or as dashes, because a number without its point, its sign or one of its
//! figures is another number.

use embedded_graphics::text::Alignment;

use super::{DrawError, Item, NumberWatch, Source, indent, opaque_blank};
use crate::{
    font::Glyph,
    number::Sign,
    wiring::{FieldView, Shaper},
};

/// Where a text is asked to be.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Anchor {
    /// The leftmost position for its first digit, which may lie outside the field.
    pub(crate) start: isize,
    /// Where it goes in the room from there on. Without one, it goes where all of it can be shown.
    pub(crate) alignment: Option<Alignment>,
    /// What lies beyond the edges is meant to be hidden.
    pub(crate) is_scrolling: bool,
}

impl Anchor {
    /// The one that a field's own alignment asks for.
    pub(crate) const fn of(field: &FieldView) -> Self {
        Self {
            start: 0,
            alignment: field.alignment,
            is_scrolling: false,
        }
    }

    pub(crate) const fn at(start: isize) -> Self {
        Self {
            start,
            alignment: Some(Alignment::Left),
            is_scrolling: false,
        }
    }
}

/// Where a text goes, and how well it fits there.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Placement {
    /// The position of the text's first digit.
    pub(crate) start: isize,
    /// The position after its last digit.
    pub(crate) end: isize,
    /// The icon that shows the leading sign.
    pub(crate) sign: Option<Sign>,
    /// Without this, no glyph has a point or a colon.
    pub(crate) may_have_marks: bool,
    /// One of its numbers shows as dashes.
    pub(crate) has_dashes: bool,
    /// The first thing that cannot be shown.
    pub(crate) outcome: Result<(), DrawError>,
    /// The character that the error is about.
    pub(crate) lost: Item,
}

/// Sets `glyphs`, which has a blank one for each position, to `text` at the first of its best places.
///
/// A sign goes to its icon only if that is better than every place that has it on a digit.
/// `FROM_CELLS` says which kind of text is to be quick, so that the shortcut for the other is not linked.
#[inline(always)]
pub(crate) const fn place<const FROM_CELLS: bool>(
    shaper: Shaper<'_>,
    text: &Source<'_>,
    anchor: Anchor,
    glyphs: &mut [Glyph],
) -> Placement {
    let mut search = Search::new(anchor, glyphs);
    // Most texts fit at the first try, which also measures them.
    search.go_through::<FROM_CELLS>(shaper, text);
    if search.placement.outcome.is_err() || anchor.alignment.is_some() {
        search.find_best::<FROM_CELLS>(shaper, text, anchor.alignment);
    }
    search.placement
}

/// How many digits `text` takes on `field`.
pub(crate) const fn width(field: &FieldView, text: &Source<'_>) -> usize {
    let mut search = Search::new(
        Anchor {
            is_scrolling: true,
            ..Anchor::at(0)
        },
        &mut [],
    );
    search.go_through::<false>(field.shaper(), text);
    search.placement.end as usize
}

/// A text at the place that is being tried.
// The small fields come first, where a Cortex-M0 reaches them with one instruction.
#[repr(C)]
struct Search<'a> {
    /// Until this is set, runs of ASCII are taken at once, and the dashes are not to be trusted.
    is_careful: bool,
    /// The next character that is not a space may be a sign that goes to its icon.
    awaits_sign: bool,
    /// The last digit has no mark yet.
    has_room_for_mark: bool,
    numbers: NumberWatch,
    /// Some of the current number cannot be shown.
    is_damaged: bool,
    is_scrolling: bool,
    placement: Placement,
    /// The first position of the current number that may still need a dash.
    number_start: isize,
    glyphs: &'a mut [Glyph],
}

impl<'a> Search<'a> {
    #[inline(always)]
    const fn new(
        Anchor {
            start,
            is_scrolling,
            ..
        }: Anchor,
        glyphs: &'a mut [Glyph],
    ) -> Self {
        Self {
            is_scrolling,
            is_careful: false,
            awaits_sign: false,
            has_room_for_mark: false,
            numbers: NumberWatch::START,
            is_damaged: false,
            placement: Placement {
                start,
                end: start,
                sign: None,
                may_have_marks: false,
                has_dashes: false,
                outcome: Ok(()),
                lost: Item(0),
            },
            number_start: start,
            glyphs,
        }
    }

    /// Tries the places that `alignment` allows, and ends at the best.
    #[inline(never)]
    const fn find_best<const FROM_CELLS: bool>(
        &mut self,
        shaper: Shaper<'_>,
        text: &Source<'_>,
        alignment: Option<Alignment>,
    ) {
        let (count, is_movable) = (self.glyphs.len() as isize, alignment.is_none());
        let mut home = self.placement.start;
        if let Some(alignment) = alignment
            && self.placement.end < count
        {
            home += indent(alignment, (count - self.placement.end) as usize) as isize;
        }
        // Moving right is the usual remedy, and is quick to try.
        let mut start = home;
        loop {
            if start != self.placement.start {
                self.try_at::<FROM_CELLS>(shaper, text, start, false);
            }
            if self.placement.outcome.is_ok() {
                return;
            } else if !is_movable || self.placement.end >= count {
                break;
            }
            start += 1;
        }
        self.is_careful = true;
        // The first place that keeps every number whole, and whether one has been found.
        let (mut best, mut has_best) = ((home, false), false);
        let (mut start, mut uses_icon) = (home, false);
        loop {
            self.try_at::<FROM_CELLS>(shaper, text, start, uses_icon);
            if uses_icon && self.placement.sign.is_none() {
                break;
            } else if self.placement.outcome.is_ok() {
                return;
            } else if !has_best && !self.placement.has_dashes {
                (best, has_best) = ((start, uses_icon), true);
            }
            // Further right, a text that is too long already can gain only its numbers.
            let edge = if has_best {
                self.placement.end
            } else {
                start + 1
            };
            if is_movable && edge < count {
                start += 1;
            } else if !uses_icon && !self.is_scrolling && !shaper.is_simple {
                // The digit of the sign may now lie outside the field.
                (uses_icon, start) = (true, home - is_movable as isize);
            } else if uses_icon && !is_movable && start == home {
                start -= 1;
            } else {
                break;
            }
        }
        self.try_at::<FROM_CELLS>(shaper, text, best.0, best.1);
    }

    /// With `uses_icon`, a leading sign goes to its icon if it has one, and its digit stays blank.
    #[inline(never)]
    const fn try_at<const FROM_CELLS: bool>(
        &mut self,
        shaper: Shaper<'_>,
        text: &Source<'_>,
        start: isize,
        uses_icon: bool,
    ) {
        #[allow(clippy::mem_replace_with_default, reason = "`mem::take` is not const")]
        let (glyphs, mut position) = (core::mem::replace(&mut self.glyphs, &mut []), 0);
        while position < glyphs.len() {
            (glyphs[position], position) = (opaque_blank(), position + 1);
        }
        let is_careful = self.is_careful;
        *self = Self::new(
            Anchor {
                is_scrolling: self.is_scrolling,
                ..Anchor::at(start)
            },
            glyphs,
        );
        (self.is_careful, self.awaits_sign) = (is_careful, uses_icon);
        self.go_through::<FROM_CELLS>(shaper, text);
    }

    /// Fills in the glyphs and the rest of the placement, from its start.
    #[inline(never)]
    const fn go_through<const FROM_CELLS: bool>(&mut self, shaper: Shaper<'_>, text: &Source<'_>) {
        let mut text = *text;
        loop {
            if !self.is_careful
                && let Some(shapes) = shaper.field.shapes
                && let Some((_, free)) = self
                    .glyphs
                    .split_at_mut_checked(self.placement.end as usize)
                && let count @ 1.. = text.take_ascii::<FROM_CELLS>(shapes, free)
            {
                (self.placement.end, self.has_room_for_mark) =
                    (self.placement.end + count as isize, true);
            }
            if text.is_empty() {
                return;
            } else if let Some(item) = text.next(shaper) {
                self.take(shaper, item);
            }
        }
    }

    /// Places one character, mark or raw glyph.
    #[inline(never)]
    const fn take(&mut self, shaper: Shaper<'_>, item: Item) {
        // A mark joins the digit before it, or else takes a blank one.
        let is_mark = item.is_mark();
        self.placement.end += !(is_mark && self.has_room_for_mark) as isize;
        self.has_room_for_mark = !is_mark;
        // A raw glyph, or a character in a font, may have a mark too.
        self.placement.may_have_marks = true;
        let position = self.placement.end - 1;
        if self.is_scrolling && position as usize >= self.glyphs.len() {
            return;
        }
        self.numbers = self.numbers.after(item);
        if !self.numbers.continues() {
            (self.number_start, self.is_damaged) = (position, false);
        }
        if self.awaits_sign && !shaper.is_simple {
            (self.awaits_sign, self.placement.sign) = (
                item.is(Item::SPACE) || item.is(Item::BLANK),
                item.sign_with_icon(shaper.field),
            );
        } else if position >= self.number_start {
            // Otherwise it is a mark, and its digit has a dash already.
            self.add(shaper, item, position as usize);
        }
        // Only a figure completes a number: "5." without its point is still 5.
        if self.is_damaged && (self.numbers.is_at_figure() || item.is_cut()) {
            self.dash_number(shaper);
        }
    }

    /// Adds `item` to the glyph at `position`, which may lie outside, or notes that it is lost.
    const fn add(&mut self, shaper: Shaper<'_>, item: Item, position: usize) {
        let is_inside = position < self.glyphs.len();
        if is_inside && let Some(glyph) = shaper.glyph(position, item.0) {
            self.glyphs[position] = self.glyphs[position].union(glyph);
            return;
        } else if item.is(Item::BLANK) {
            return;
        }
        self.is_damaged = true;
        if self.placement.outcome.is_ok() {
            self.placement.lost = item;
            self.placement.outcome = Err(match item.character() {
                _ if !is_inside || item.is_cut() => DrawError::TooLong,
                Some('.') => DrawError::NoPoint(position),
                Some(':') => DrawError::NoColon(position),
                Some(character) => DrawError::NoGlyph(character),
                None => DrawError::NoSegment(position),
            });
        }
    }

    /// Puts dashes on as much of the current number as has been placed.
    const fn dash_number(&mut self, shaper: Shaper<'_>) {
        self.placement.has_dashes = true;
        while self.number_start < self.placement.end {
            let position = self.number_start as usize;
            if position < self.glyphs.len() {
                self.glyphs[position] = shaper.dash(position);
            }
            self.number_start += 1;
        }
    }
}
