//! The lines of text under the picture.

use embedded_graphics::{
    mono_font::{MonoTextStyle, iso_8859_1::FONT_7X14},
    pixelcolor::Rgb888,
    prelude::*,
    text::{Baseline, Text},
};
use embedded_graphics_simulator::SimulatorDisplay;

use crate::sim::preview::Line;

pub(super) const HEIGHT: u32 = LINES * CELL.height + 2 * MARGIN;
pub(super) const BACKGROUND: Rgb888 = Rgb888::new(24, 26, 30);
const TEXT: Rgb888 = Rgb888::new(200, 204, 210);
const LINES: u32 = 3;
const MARGIN: u32 = 6;
const CELL: Size = FONT_7X14.character_size;

/// Writes `paragraphs` along the bottom of `screen`.
pub(super) fn draw(paragraphs: &[String], screen: &mut SimulatorDisplay<Rgb888>) {
    let width = screen.size().width.saturating_sub(2 * MARGIN);
    let lines = (paragraphs.iter()).flat_map(|text| wrap(text, (width / CELL.width) as usize));
    let top = screen.size().height - HEIGHT + MARGIN;
    for (index, line) in (0..LINES).zip(lines) {
        let corner = Point::new(MARGIN as i32, (top + index * CELL.height) as i32);
        if line.chars().all(is_in_bitmap_font) {
            let style = MonoTextStyle::new(&FONT_7X14, TEXT);
            let Ok(_) = Text::with_baseline(&line, corner, style, Baseline::Top).draw(screen);
        } else {
            draw_in_system_font(&line, corner, width, screen);
        }
    }
}

fn is_in_bitmap_font(character: char) -> bool {
    character <= 'ÿ'
}

fn draw_in_system_font(
    line: &str,
    corner: Point,
    width: u32,
    screen: &mut SimulatorDisplay<Rgb888>,
) {
    let text = Line::new(line, 12.0, false);
    let size = Size::new(width, CELL.height + 1);
    let pixels = text
        .coverage(size, FONT_7X14.baseline + 1)
        .map(|(at, coverage)| {
            let blend = |channel: fn(&Rgb888) -> u8| {
                let (from, to) = (u16::from(channel(&BACKGROUND)), u16::from(channel(&TEXT)));
                (from + (to - from) * u16::from(coverage) / 255) as u8
            };
            Pixel(
                corner + at,
                Rgb888::new(blend(Rgb888::r), blend(Rgb888::g), blend(Rgb888::b)),
            )
        });
    let Ok(()) = screen.draw_iter(pixels);
}

fn wrap(text: &str, columns: usize) -> Vec<String> {
    // Chinese characters are twice as wide as Latin ones.
    let width = |text: &str| -> usize {
        text.chars()
            .map(|one| if is_in_bitmap_font(one) { 1 } else { 2 })
            .sum()
    };
    let mut lines: Vec<String> = Vec::new();
    for word in text.split_whitespace() {
        match lines.last_mut() {
            Some(line) if width(line) + width(word) < columns => line.extend([" ", word]),
            _ => lines.push(word.to_string()),
        }
    }
    lines
}
