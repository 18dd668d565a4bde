//! Reads back from a golden's pixels which elements it shows, to say how the panel has changed.
//!
//! The plain style is frozen and has the names in it, so this works for goldens of any age.

use std::collections::BTreeSet;

use embedded_graphics::{pixelcolor::Rgb888, prelude::*};

use super::{
    diff::Picture,
    names,
    plain::{self, DARK, GRID_HEADING, GRID_PITCH, LINE, LIT, MARGIN, NAME, ZOOM},
};
use crate::panel::element::Part;

/// The elements and electrodes that a picture in the plain style shows.
struct Contents {
    elements: Vec<Listed>,
    /// Each wired SEG and COM.
    electrodes: BTreeSet<(i32, i32)>,
}

#[derive(PartialEq)]
struct Listed {
    /// As the picture spells it.
    name: String,
    is_icon: bool,
    /// The units of its segments, steps or dots, lit or not. An icon has none.
    shape: BTreeSet<(i32, i32)>,
}

/// A line for each element that was added, removed, renamed or reshaped since `golden` was made,
/// and for added and removed electrodes. It is empty if `golden` is not in the plain style.
pub(super) fn changes(parts: &[Part], actual: &Picture, golden: &Picture) -> Vec<String> {
    let (Some(mut new), Some(mut old)) = (Contents::read(actual), Contents::read(golden)) else {
        return Vec::new();
    };
    take_pairs(&mut old.elements, &mut new.elements, Listed::eq);
    let reshaped = take_pairs(&mut old.elements, &mut new.elements, |old, new| {
        old.name == new.name
    });
    // All icons have one shape, so only the wiring tells a new name from a new icon.
    let has_same_wiring = old.electrodes == new.electrodes;
    let renamed = take_renamed(&mut old.elements, &mut new.elements, has_same_wiring);

    let now = |element: &Listed| full_name(parts, element);
    let mut lines = Vec::new();
    lines.extend(
        (renamed.iter()).map(|(old, new)| format!("`{}` was renamed to {}", old.name, now(new))),
    );
    lines.extend((new.elements.iter()).map(|new| format!("{} was added", now(new))));
    lines.extend((old.elements.iter()).map(|old| format!("`{}` was removed", old.name)));
    lines.extend(reshaped.iter().map(|(old, new)| {
        let change = match (old.is_icon, new.is_icon) {
            (true, _) => "is no longer an icon",
            (_, true) => "has become an icon",
            _ if old.shape.is_subset(&new.shape) => "has more digits, segments, steps or dots",
            _ if old.shape.is_superset(&new.shape) => "has fewer digits, segments, steps or dots",
            _ => "has other digits, segments, steps or dots",
        };
        format!("{} {change}", now(new))
    }));
    for (heading, one, other) in [("newly wired", &new, &old), ("no longer wired", &old, &new)] {
        let only = one.electrodes.difference(&other.electrodes);
        let only: Vec<_> = only
            .map(|(seg, com)| format!("SEG{seg} COM{com}"))
            .collect();
        match only.len() {
            0 => {}
            1..=12 => lines.push(format!("{heading}: {}", only.join(", "))),
            count => lines.push(format!("{heading}: {count} electrodes, from {}", only[0])),
        }
    }
    lines
}

/// Removes from both lists the elements that `is_pair` matches up, and returns them.
fn take_pairs(
    old: &mut Vec<Listed>,
    new: &mut Vec<Listed>,
    is_pair: impl Fn(&Listed, &Listed) -> bool,
) -> Vec<(Listed, Listed)> {
    let mut pairs = Vec::new();
    for element in core::mem::take(old) {
        match new.iter().position(|other| is_pair(&element, other)) {
            Some(index) => pairs.push((element, new.remove(index))),
            None => old.push(element),
        }
    }
    pairs
}

/// Pairs an old element with a new one only where no other has their shape.
fn take_renamed(
    old: &mut Vec<Listed>,
    new: &mut Vec<Listed>,
    has_same_wiring: bool,
) -> Vec<(Listed, Listed)> {
    let count = |list: &[Listed], like: &Listed| {
        list.iter()
            .filter(|other| other.shape == like.shape)
            .count()
    };
    let unique: Vec<_> = (old.iter())
        .filter(|element| has_same_wiring || !element.is_icon)
        .filter(|element| count(old, element) == 1 && count(new, element) == 1)
        .map(|element| element.shape.clone())
        .collect();
    take_pairs(old, new, |old, new| {
        old.shape == new.shape && unique.contains(&old.shape)
    })
}

/// The picture cuts long names and has only Latin letters, so several names may be spelled alike.
fn full_name(parts: &[Part], element: &Listed) -> String {
    let alike = parts
        .iter()
        .filter(|part| names::spelling(part.name) == element.name);
    let alike: Vec<_> = alike.map(|part| format!("`{}`", part.name)).collect();
    match &alike[..] {
        [] => format!("`{}`", element.name),
        [only] => only.to_string(),
        _ => format!("one of {}", alike.join(", ")),
    }
}

impl Contents {
    fn read(picture: &Picture) -> Option<Self> {
        let size = picture.size() / ZOOM;
        let (width, height) = (size.width as i32, size.height as i32);
        let colour = |x: i32, y: i32| -> Option<Rgb888> {
            (x < width && y < height)
                .then(|| picture.get_pixel(plain::pixels(Point::new(x, y)).top_left))
        };
        let is_mark = |x, y| matches!(colour(x, y), Some(LIT | DARK));
        let is_lettering = |x, y| colour(x, y) == Some(NAME);
        let name = |left: i32, right: i32, top: i32| {
            names::read(right - left, |x, y| is_lettering(left + x, top + y))
        };

        let (mut elements, mut top) = (Vec::new(), MARGIN);
        while top < height {
            // A row of icons starts with an icon's block, and any other row with a heading.
            if is_mark(MARGIN, top) {
                let starts = (MARGIN..width).filter(|&x| is_mark(x, top) && !is_mark(x - 1, top));
                let edges: Vec<_> = starts.chain([width]).collect();
                elements.extend(edges.windows(2).map(|column| Listed {
                    name: name(column[0] + LINE, column[1], top),
                    is_icon: true,
                    shape: BTreeSet::new(),
                }));
                top += LINE;
                continue;
            }
            let name = name(MARGIN, width, top);
            top += LINE;
            let is_next_row = |y: i32| (MARGIN..width).any(|x| is_lettering(x, y));
            let bottom = (top..height).find(|&y| is_next_row(y)).unwrap_or(height);
            let shape: BTreeSet<_> = (top..bottom)
                .flat_map(|y| (MARGIN..width).map(move |x| (x, y)))
                .filter(|&(x, y)| is_mark(x, y))
                .map(|(x, y)| (x - MARGIN, y - top))
                .collect();
            if bottom == height {
                let electrodes = shape.iter().map(|(x, y)| (x / GRID_PITCH, y / GRID_PITCH));
                return (name == GRID_HEADING).then(|| Self {
                    elements,
                    electrodes: electrodes.collect(),
                });
            }
            elements.push(Listed {
                name,
                is_icon: false,
                shape,
            });
            top = bottom;
        }
        None
    }
}
