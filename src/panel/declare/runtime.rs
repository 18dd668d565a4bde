//! Makes a panel at run time, by the same steps that `panel!` takes at compile time.

use super::{
    check::{self, Fitted, Header},
    placement::{self, ElementTables},
};
use crate::{
    chip::Facts,
    panel::{
        Element, canvas,
        element::Part,
        table::{self, Table},
    },
    ram::RamBits,
    tables::{FieldTables, NumeralLane, StrokeLane},
    wiring::MAX_DIGITS,
};

/// Checks `draft` against `chip` and works out its tables. They are never freed, since handles
/// point into them as they do into a constant panel.
pub(crate) fn build(
    header: &Header,
    draft: &[Part],
    chip: &Facts,
) -> Result<&'static Table, String> {
    let fitted = check::check(header, draft, chip).map_err(|cause| String::from(cause.as_str()))?;
    let icons = filled(&[][..], |out| placement::fill_icons(draft, out));
    let choices = filled(&[][..], |out| placement::fill_choices(draft, out));
    let tables: Vec<_> = draft
        .iter()
        .map(|part| element_tables(part, fitted))
        .collect();
    let parts = draft.to_vec().leak();
    placement::place(parts, &tables, (leak(icons), choices), fitted);
    let visible = filled(Part::EMPTY, |out| placement::fill_visible_parts(parts, out));
    let canvas = leak(canvas::leaked(parts, fitted));
    Ok(leak(table::table(
        header,
        fitted.duty,
        chip,
        parts,
        visible,
        canvas,
    )))
}

fn element_tables(part: &Part, fitted: Fitted) -> ElementTables {
    match part.element {
        Element::Field(field) => {
            ElementTables::Field(field_tables(part, field.digit_count(), fitted))
        }
        Element::Bar(_) => ElementTables::Bar(filled(RamBits::EMPTY, |out| {
            placement::fill_step_bits(&part.element, fitted, out)
        })),
        _ => ElementTables::None,
    }
}

fn field_tables(field: &Part, digit_count: usize, fitted: Fitted) -> FieldTables {
    let draft = placement::draft::<MAX_DIGITS>(core::slice::from_ref(field), 0, fitted);
    let masks = copied(0, draft.masks, |out| draft.fill_masks(out));
    let pairs = copied([0; _], draft.pair_tables, |out| draft.fill_pair_tables(out));
    let numeral_lanes = copied(NumeralLane::EMPTY, draft.numeral_lanes, |out| {
        draft.fill_numeral_lanes(pairs, out)
    });
    let lookups = copied([0; _], draft.lookup_tables, |out| {
        draft.fill_lookup_tables(out)
    });
    let stroke_lanes = copied(StrokeLane::EMPTY, draft.stroke_lanes, |out| {
        draft.fill_stroke_lanes(lookups, out)
    });
    FieldTables {
        numerals: leak(draft.numerals(numeral_lanes, masks)),
        strokes: leak(draft.strokes(stroke_lanes, masks)),
        has_word_lanes: draft.has_word_lanes,
        bare_digits: draft.bare_digits()[..digit_count].to_vec().leak(),
    }
}

fn leak<T>(value: T) -> &'static T {
    Box::leak(Box::new(value))
}

fn copied<T: Clone>(empty: T, len: usize, fill: impl FnOnce(&mut [T])) -> &'static [T] {
    let items = vec![empty; len].leak();
    fill(items);
    items
}

fn filled<T: Clone>(empty: T, fill: impl Fn(&mut [T]) -> usize) -> &'static [T] {
    copied(empty, fill(&mut []), |out| _ = fill(out))
}
