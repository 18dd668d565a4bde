//! Places the elements on the glass.

use std::collections::BTreeSet;

use tiny_skia::Rect;

use super::{figure::Figure, ink, shared_letters};
use crate::{
    panel::{Element, Look, element::Part, icon::Group, look::Art},
    sim::glass::piece,
};

const GAP: f32 = 18.0;

/// Places each visible element where its look says. Those with no position go in rows below.
/// `chosen` has the icons of the panel's choices.
pub(super) fn arrange(parts: &[Part], chosen: &[Group]) -> Vec<Figure> {
    let (mut placed, mut drawn) = (Vec::new(), BTreeSet::new());
    let (mut bars, mut wide, mut icons) = (Vec::new(), Vec::new(), Vec::new());
    let labels = shared_letters::find(parts, chosen);
    let is_shown_by_others = |part: &Part| {
        labels.iter().any(|label| label.names.contains(&part.name))
            || part.look == Look::new() && piece::is_alias(parts, part.name)
    };
    // Icons come last, because a field draws its own signs, and a battery its own outline.
    let mut in_order = Vec::from_iter(parts);
    in_order.sort_by_key(|part| matches!(part.element, Element::Icon(_)));
    for part in in_order {
        let figure = match labels.iter().find(|label| label.owner.name == part.name) {
            Some(label) => Figure::of_label(label),
            None if drawn.contains(part.name) || is_shown_by_others(part) => None,
            None => Figure::new(part, parts),
        };
        let Some(mut figure) = figure else {
            continue;
        };
        for sign in signs(part, parts, &figure) {
            if !drawn.contains(sign.name) {
                figure = Figure::new(&sign, parts)
                    .into_iter()
                    .fold(figure, Figure::with_sign);
            }
        }
        drawn.extend(figure.shapes.iter().map(|(piece, _)| piece.element));
        match (part.look.position, part.element) {
            (Some((x, y)), _) => placed.push(figure.moved(x.into(), y.into())),
            (None, Element::Bar(_)) => bars.push(figure),
            (None, Element::Icon(_)) => icons.push(figure),
            (None, _) => wide.push(figure),
        }
    }

    let taken = extent(&placed);
    let unplaced = || bars.iter().chain(&wide).chain(&icons).map(Figure::bounds);
    let area: f32 = unplaced()
        .map(|bounds| (bounds.width() + GAP) * (bounds.height() + GAP))
        .sum();
    let width = unplaced()
        .chain(taken)
        .map(|bounds| bounds.width())
        .fold(1.4 * area.sqrt(), f32::max);
    let (centre, mut top) = taken.map_or((0.0, 0.0), |taken| {
        (taken.left() + taken.width() / 2.0, taken.bottom() + GAP)
    });
    for (figures, gap) in [(bars, GAP), (wide, 2.0 * GAP), (icons, GAP)] {
        for row in rows(figures, width, gap) {
            let height = row
                .iter()
                .map(|figure| figure.bounds().height())
                .fold(0.0, f32::max);
            let tallest = row
                .iter()
                .map(|figure| figure.frame.height())
                .fold(0.0, f32::max);
            let mut left = centre - row_width(&row, gap) / 2.0;
            for figure in row {
                let (bounds, lowered) = (figure.bounds(), (tallest - figure.frame.height()) / 2.0);
                let y = top + lowered.min(height - bounds.height());
                placed.push(figure.moved(left - bounds.left(), y - bounds.top()));
                left += bounds.width() + gap;
            }
            top += height + GAP;
        }
    }
    placed
}

pub(super) fn extent(figures: &[Figure]) -> Option<Rect> {
    ink::enclose(figures.iter().map(Figure::bounds))
}

/// A field's minus and plus icons, except one that has a position of its own.
fn signs(part: &Part, parts: &[Part], digits: &Figure) -> Vec<Part> {
    /// The minus symbol, crossed by another.
    const PLUS: &str = "M0 50 12 36H36V12L50 0 64 12V36H88L100 50 88 64H64V88L50 100 36 88V64H12Z";
    /// The upright of the plus. The line has no area, and gives it the width of the other signs.
    const UPRIGHT: &str = "M0 50H100ZM36 12 50 0 64 12V88L50 100 36 88Z";
    let Element::Field(field) = part.element else {
        return Vec::new();
    };
    let sign = |(electrodes, art): (&[_], Art)| {
        let (&(mut sign), _) = piece::icons(parts)
            .find(|&(_, own)| own == electrodes)
            .filter(|(sign, _)| sign.look.position.is_none())?;
        if sign.look == Look::new() {
            sign.look.art = Some(art);
            sign.look.width = Some((digits.frame.height() * 0.36).ceil() as u16);
        }
        Some(sign)
    };
    // A plus that shares the bar of the minus may have a name for the rest of it.
    let mut upright = field.plus.to_vec();
    let shares_bar = upright.iter().any(|one| field.minus.contains(one));
    upright.retain(|one| shares_bar && !field.minus.contains(one));
    let all = [
        (field.minus, Art::Symbol("minus")),
        (field.plus, Art::Outline(PLUS)),
        (&upright[..], Art::Outline(UPRIGHT)),
    ];
    all.into_iter().filter_map(sign).collect()
}

fn rows(figures: Vec<Figure>, width: f32, gap: f32) -> Vec<Vec<Figure>> {
    let mut rows: Vec<Vec<Figure>> = Vec::new();
    for figure in figures {
        match rows.last_mut() {
            Some(row) if row_width(row, gap) + gap + figure.bounds().width() <= width => {
                row.push(figure)
            }
            _ => rows.push(std::vec![figure]),
        }
    }
    rows
}

fn row_width(row: &[Figure], gap: f32) -> f32 {
    row.iter()
        .map(|figure| figure.bounds().width() + gap)
        .sum::<f32>()
        - gap
}
