//! Gives each handle its tables and its place on the canvas.
//!
//! Each field, bar and matrix gets a band of rows at the left edge, in the order in which they
//! were declared. The icons share the last row.

use embedded_graphics::prelude::Size;

use super::{check::Fitted, put};
use crate::{
    panel::{Element, element::Part},
    ram::RamBits,
    tables::{Draft, FieldTables},
    wiring::{Group, group},
};

/// The tables that were computed for one element.
#[derive(Debug, Clone, Copy)]
pub enum ElementTables {
    /// Those of a field.
    Field(FieldTables),
    /// The bit of each step of a bar.
    Bar(&'static [RamBits]),
    /// Other elements have none.
    None,
}

/// For each kind of element, a function of that name gives the handle of `parts[index]`.
#[expect(non_snake_case, reason = "`panel!` has only the name of the type")]
pub mod handle {
    use crate::panel::{self, Element, element::Part};

    macro_rules! handles {
        ($($kind:ident)*) => {$(
            #[doc = concat!("The element must be a `", stringify!($kind), "`.")]
            pub const fn $kind(parts: &[Part], index: usize) -> panel::$kind {
                match parts[index].element {
                    Element::$kind(handle) => handle,
                    _ => panic!("an element keeps its kind"),
                }
            }
        )*};
    }
    handles!(Field Icon Bar Choice Matrix);
}

/// Works out the tables of the field `parts[index]`.
pub const fn draft<const DIGITS: usize>(
    parts: &[Part],
    index: usize,
    fitted: Fitted,
) -> Draft<DIGITS> {
    Draft::new(handle::Field(parts, index).view(), fitted.nibbles_per_seg)
}

/// The size of an element's own band. Icons and choices have none.
const fn band_size(element: &Element) -> Size {
    match element {
        Element::Field(field) => field.area().size,
        Element::Bar(bar) => bar.area().size,
        Element::Matrix(matrix) => matrix.area().size,
        Element::Icon(_) | Element::Choice(_) => Size::zero(),
    }
}

/// The width of the canvas, the row of its icons, and how many icons there are.
pub(in crate::panel) const fn measure(mut parts: &[Part]) -> (u16, u16, u16) {
    let (mut width, mut height, mut icons) = (0, 0, 0);
    while let [part, rest @ ..] = parts {
        if let Element::Icon(_) = part.element {
            icons += 1;
        } else {
            let band = band_size(&part.element);
            height += band.height as u16;
            if band.width as u16 > width {
                width = band.width as u16;
            }
        }
        parts = rest;
    }
    (if icons > width { icons } else { width }, height, icons)
}

/// The electrodes of every icon.
pub const fn fill_icons(mut parts: &[Part], out: &mut [Group]) -> usize {
    let mut count = 0;
    while let [part, rest @ ..] = parts {
        if let Element::Icon(icon) = &part.element {
            put(out, &mut count, icon.electrodes);
        }
        parts = rest;
    }
    count
}

/// The icons of every choice.
pub const fn fill_choices(mut parts: &[Part], out: &mut [&'static [Group]]) -> usize {
    let mut count = 0;
    while let [part, rest @ ..] = parts {
        if let Element::Choice(choice) = &part.element {
            put(out, &mut count, choice.icons);
        }
        parts = rest;
    }
    count
}

/// All parts but the choices, which only name icons.
pub const fn fill_visible_parts(mut parts: &[Part], out: &mut [Part]) -> usize {
    let mut count = 0;
    while let [part, rest @ ..] = parts {
        if !matches!(part.element, Element::Choice(_)) {
            put(out, &mut count, *part);
        }
        parts = rest;
    }
    count
}

/// The bit of each step of a bar, or nothing if any step has several electrodes.
pub const fn fill_step_bits(element: &Element, fitted: Fitted, out: &mut [RamBits]) -> usize {
    let Element::Bar(bar) = element else {
        return 0;
    };
    let (mut steps, mut count) = (bar.steps, 0);
    while let [[electrode], rest @ ..] = steps {
        put(out, &mut count, electrode.bits(fitted.nibbles_per_seg));
        steps = rest;
    }
    if steps.is_empty() { count } else { 0 }
}

const fn icon_pixel(icons: &[Group], row: u16, wanted: Group) -> Option<(u16, u16)> {
    if wanted.is_empty() {
        return None;
    }
    match group::index_of(icons, wanted) {
        Some(column) => Some((column as u16, row)),
        None => None,
    }
}

/// Tells each of the icons of a choice that it belongs to it, unless it belongs to an earlier one.
const fn join_choice(mut parts: &mut [Part], choice: &'static &'static [Group]) {
    while let [part, rest @ ..] = parts {
        if let Element::Icon(icon) = &mut part.element
            && !icon.is_in_choice()
            && group::index_of(choice, icon.electrodes).is_some()
        {
            icon.join_choice(choice);
        }
        parts = rest;
    }
}

const fn overlaps_any(icon: Group, mut others: &[Group]) -> bool {
    while let [other, rest @ ..] = others {
        if matches!(other, [_, _, ..]) && group::overlap(icon, other) {
            return true;
        }
        others = rest;
    }
    false
}

/// The results of [`fill_icons`] and [`fill_choices`].
type Groups = (&'static &'static [Group], &'static [&'static [Group]]);

/// Finishes the handles in `parts`.
pub(super) const fn place(
    parts: &mut [Part],
    tables: &[ElementTables],
    (icons, mut choices): Groups,
    fitted: Fitted,
) {
    let (width, icon_row, icon_count) = measure(parts);
    let (mut index, mut top, mut column) = (0, 0, 0);
    while index < parts.len() {
        match (&mut parts[index].element, &tables[index]) {
            (Element::Field(field), ElementTables::Field(tables)) => {
                (field.numerals, field.strokes) =
                    (tables.numerals.as_ref(), tables.strokes.as_ref());
                (field.top, field.canvas_size) = (top, (width, icon_row + (icon_count > 0) as u16));
                field.minus_pixel = icon_pixel(icons, icon_row, field.minus);
                field.plus_pixel = icon_pixel(icons, icon_row, field.plus);
                (field.bare_digits, field.has_word_lanes) =
                    (tables.bare_digits, tables.has_word_lanes);
                field.nibbles_per_seg = Some(fitted.nibbles_per_seg as u8);
            }
            (Element::Bar(bar), ElementTables::Bar(step_bits)) => {
                (bar.top, bar.step_bits, bar.is_declared) = (top, step_bits, true);
            }
            (Element::Matrix(matrix), _) => (matrix.top, matrix.is_declared) = (top, true),
            (Element::Choice(choice), _) => choice.is_declared = true,
            (Element::Icon(icon), _) => {
                (*icon, column) = (icon.declared_at(column, icon_row), column + 1);
                if matches!(icon.electrodes, [_, _, ..]) && overlaps_any(icon.electrodes, icons) {
                    icon.relatives = Some(icons);
                }
            }
            _ => panic!("each element has the tables of its kind"),
        }
        if !matches!(parts[index].element, Element::Icon(_)) {
            top += band_size(&parts[index].element).height as u16;
        }
        index += 1;
    }
    while let [choice, rest @ ..] = choices {
        join_choice(parts, choice);
        choices = rest;
    }
}

/// A copy of `draft` with finished handles.
pub const fn placed<const N: usize>(
    draft: &[Part],
    tables: [ElementTables; N],
    groups: Groups,
    fitted: Fitted,
) -> [Part; N] {
    let mut parts = *draft.first_chunk().unwrap();
    place(&mut parts, &tables, groups, fitted);
    parts
}

/// Whether any of the finished icons overlaps another, or is in a choice.
pub const fn has_related_icons(mut parts: &[Part]) -> bool {
    while let [part, rest @ ..] = parts {
        if matches!(&part.element, Element::Icon(icon) if icon.relatives.is_some()) {
            return true;
        }
        parts = rest;
    }
    false
}
