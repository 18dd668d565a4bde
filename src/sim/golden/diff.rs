//! Describes and draws the differences between a golden and the actual picture.

use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use embedded_graphics_simulator::SimulatorDisplay;

use super::plain::{self, DARK, LIT, Meaning, PlainPage};

const MOST_LINES: usize = 40;
const NEWLY_LIT: Rgb888 = Rgb888::new(224, 0, 0);
const NEWLY_DARK: Rgb888 = Rgb888::new(0, 176, 0);

pub(super) type Picture = SimulatorDisplay<Rgb888>;

/// Lists the pieces that differ. If none does, it lists the electrodes that differ.
pub(super) fn describe(page: &PlainPage, actual: &Picture, golden: &Picture) -> String {
    let (mut pieces, mut electrodes) = (Vec::new(), Vec::new());
    for (meaning, units) in &page.marks {
        let pixels = || units.iter().flat_map(|&unit| plain::pixels(unit).points());
        let turned = |from, to| {
            pixels().all(|at| (golden.get_pixel(at), actual.get_pixel(at)) == (from, to))
        };
        let change = match (turned(DARK, LIT), turned(LIT, DARK)) {
            (true, _) => "lit, expected dark",
            (_, true) => "dark, expected lit",
            _ => continue,
        };
        match meaning {
            Meaning::Piece(piece) => pieces.push(format!("{piece}: {change}")),
            Meaning::Electrode(at) => {
                electrodes.push(format!("SEG{} COM{}: {change}", at.seg(), at.com()))
            }
            Meaning::Name => {}
        }
    }
    let (heading, lines) = match (pieces.is_empty(), electrodes.is_empty()) {
        (false, _) => ("the glass differs", pieces),
        (true, false) => (
            "the glass looks the same, but other electrodes are lit; was the panel's table changed?",
            electrodes,
        ),
        (true, true) => (
            "nothing is lit differently, but the pictures differ; was the file edited?",
            pieces,
        ),
    };
    list(heading, lines)
}

/// `heading`, and the first of `lines` indented under it.
pub(super) fn list(heading: &str, mut lines: Vec<String>) -> String {
    if lines.len() > MOST_LINES {
        let more = lines.split_off(MOST_LINES).len();
        lines.push(format!("and {more} more"));
    }
    lines.insert(0, heading.into());
    lines.join("\n  ")
}

/// A faded copy of `actual`. Red is lit but should not be, and green is missing.
pub(super) fn picture(actual: &Picture, golden: &Picture) -> Picture {
    let mut diff = actual.clone();
    let Ok(()) = diff.draw_iter(actual.bounding_box().points().map(|at| {
        let (is, was) = (actual.get_pixel(at), golden.get_pixel(at));
        let fade = |channel: u8| 128 + channel / 2;
        let color = match is {
            _ if is == was => Rgb888::new(fade(is.r()), fade(is.g()), fade(is.b())),
            LIT => NEWLY_LIT,
            _ => NEWLY_DARK,
        };
        Pixel(at, color)
    }));
    diff
}
