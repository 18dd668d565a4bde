//! The shapes of a bar's steps, and of a battery's outline around them.

use tiny_skia::Rect;

use super::{figure::bounds_of, icons, ink::Ink};
use crate::{
    panel::{Bar, Look, element::Part, icon::Group, look::Art},
    sim::glass::piece::{self, Piece},
};

/// What makers call a battery's outline.
const OUTLINE_WORDS: [&str; 9] = [
    "outline", "frame", "border", "box", "shell", "case", "body", "edge", "框",
];
const BATTERY_SCALE: f32 = 0.42;

/// The shapes of a bar, and the frame that its look positions and sizes. A step whose icon has a
/// look of its own is drawn as that icon instead.
pub(super) fn draw(part: &Part, bar: &Bar, parts: &[Part]) -> (Vec<(Piece, Ink)>, Option<Rect>) {
    let (steps, count) = (piece::pieces(part), bar.step_count());
    let style = match part.look.art {
        Some(Art::Symbol(name)) => name,
        None if part.look.position.is_none() => part.name,
        _ => "",
    };
    let (mut shapes, frame) = if style == "battery" {
        battery(steps, outline_icon(part.name, bar, parts))
    } else {
        let inks = (0..count).map(|step| plain_step(style, part.look, step, count));
        let shapes: Vec<_> = steps.into_iter().zip(inks).collect();
        let frame = bounds_of(&shapes);
        (shapes, frame)
    };
    let has_own_look = |step: &Piece| {
        piece::icons(parts).any(|(icon, electrodes)| {
            electrodes == step.electrodes
                && icon.look != Look::new()
                && piece::is_alias(parts, icon.name)
        })
    };
    shapes.retain(|(piece, _)| piece.element != part.name || !has_own_look(piece));
    (shapes, frame)
}

/// If the glass has no electrode for the outline, it is wired to the first step.
fn battery(
    steps: Vec<Piece>,
    outline_icon: Option<(&Part, Group)>,
) -> (Vec<(Piece, Ink)>, Option<Rect>) {
    let outline = icons::symbol("battery").scaled(BATTERY_SCALE);
    let frame = outline.bounds();
    let electrodes = outline_icon.map(|(_, electrodes)| electrodes);
    let (as_step, cells): (Vec<_>, Vec<_>) =
        (steps.into_iter()).partition(|step| Some(&step.electrodes[..]) == electrodes);

    let pitch = 95.0 / cells.len() as f32;
    let cell = |index: usize| Ink::block(12.0 + index as f32 * pitch, 13.0, pitch * 0.78, 34.0);
    let inks = (0..).map(|index| cell(index).scaled(BATTERY_SCALE));
    let mut shapes: Vec<_> = cells.into_iter().zip(inks).collect();
    let own_piece = outline_icon
        .map(|(icon, _)| icon)
        .filter(|icon| icon.look.position.is_none())
        .filter(|icon| matches!(icon.look.art, None | Some(Art::Symbol("battery"))))
        .and_then(|icon| piece::pieces(icon).pop());
    match (as_step.into_iter().next().or(own_piece), shapes.first_mut()) {
        (Some(piece), _) => shapes.push((piece, outline)),
        (None, Some((_, first))) if outline_icon.is_none() => *first = first.clone().and(outline),
        _ => {}
    }
    (shapes, frame)
}

/// The icon that is the outline of `bar`, going by its name or its look.
fn outline_icon<'a>(name: &str, bar: &Bar, parts: &'a [Part]) -> Option<(&'a Part, Group)> {
    let has_outline_name = |icon: &Part| {
        let mut rest = icon.name.replace(['_', ' ', '-'], "");
        let length = rest.len();
        for battery in [name, "battery", "batt", "bat", "电池", "电量", "外"] {
            rest = rest.replace(battery, "");
        }
        OUTLINE_WORDS.contains(&rest.as_str()) || rest.is_empty() && length > 0
    };
    // A low-battery warning is a symbol of its own.
    let has_battery_symbol =
        |icon: &Part| icon.look.art == Some(Art::Symbol("battery")) && !icon.name.contains("low");
    let is_cell_zero = |icon: &Part| {
        let stem = icon.name.strip_suffix('0').unwrap_or_default();
        ["battery", "batt", "bat"].contains(&stem.trim_end_matches('_'))
    };
    let icons = || piece::icons(parts);
    (icons().find(|(icon, _)| has_outline_name(icon)))
        .or_else(|| icons().find(|(icon, _)| has_battery_symbol(icon)))
        .or_else(|| icons().find(|(icon, own)| is_cell_zero(icon) && !bar.steps.contains(own)))
}

fn plain_step(style: &str, look: Look, step: usize, count: usize) -> Ink {
    let (step, count) = (step as f32, count as f32);
    match (style, look.width, look.height) {
        ("signal", ..) => {
            let height = 26.0 * (step + 1.4) / (count + 0.4);
            Ink::block(step * 10.5, 26.0 - height, 7.5, height)
        }
        (_, Some(width), Some(height)) if height > width => {
            Ink::block(0.0, -step * 14.0, 20.0, 11.0)
        }
        _ => Ink::block(step * 14.0, 0.0, 11.0, 18.0),
    }
}
