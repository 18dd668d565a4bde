//! The shapes of icons: labels, symbols, bitmaps and outlines.

use tiny_skia::{PathBuilder, Rect};

use super::{
    fonts::Line,
    ink::{self, Ink},
};
use crate::panel::look::{Art, SYMBOLS};

const LETTERING: &str = include_str!("../../../glyphs/lettering.txt");
const SHAPES: &str = include_str!("../../../glyphs/symbols.txt");

pub(super) const LABEL_HEIGHT: f32 = 17.0;
const SYMBOL_HEIGHT: f32 = 26.0;
const MINUS_HEIGHT: f32 = 10.0;
/// Our own lettering is 10 high, and these are in its units.
const PEN: f32 = 1.6;
const TRACKING: f32 = 1.3;
const LETTER_SCALE: f32 = LABEL_HEIGHT / (10.0 + PEN);
pub(super) const LETTER_GAP: f32 = TRACKING * LETTER_SCALE;

/// The symbols of icons without a look, by their names.
const USUAL_SYMBOLS: [(&str, &str); 4] = [
    ("alarm", "bell"),
    ("antenna", "signal"),
    ("battery_outline", "battery"),
    ("low_battery", "battery"),
];
/// The labels of icons without a look, by their names. A name may also be in the plural.
#[rustfmt::skip]
const USUAL_LABELS: &[(&str, &str)] = &[
    ("giga", "G"), ("mega", "M"), ("kilo", "k"), ("milli", "m"), ("micro", "µ"),
    ("amp", "A"), ("ampere", "A"), ("hertz", "Hz"), ("ohm", "Ω"), ("volt", "V"), ("watt", "W"),
    ("celsius", "°C"), ("degree", "°"), ("fahrenheit", "°F"),
    ("gram", "g"), ("hour", "h"), ("per_hour", "/h"), ("percent", "%"),
    ("joule", "J"), ("liter", "L"), ("litre", "L"), ("m3", "m³"), ("pascal", "Pa"),
    ("sievert", "Sv"),
];
/// Units that are not written in capitals.
const UNITS: &str = "Ah Hz kg kHz kPa kV kVA kVAh kvar kvarh kW kWh mA mAh MHz MPa mV MWh Pa Wh";

/// What an icon is drawn as. `None` is its name in capitals.
fn chosen_art(name: &str, art: Option<Art>) -> Option<Art> {
    let look_up = |table: &[(&str, &'static str)], name: &str| {
        let found = table.iter().find(|(known, _)| *known == name);
        found.map(|&(_, value)| value)
    };
    let unit = || {
        UNITS
            .split(' ')
            .find(|unit| unit.eq_ignore_ascii_case(name))
    };
    let label = look_up(USUAL_LABELS, name.strip_suffix('s').unwrap_or(name));
    let label = label.or(look_up(USUAL_LABELS, name)).or_else(unit);
    let symbol = SYMBOLS.iter().copied().find(|known| *known == name);
    let symbol = symbol.or(look_up(&USUAL_SYMBOLS, name));
    art.or(label.map(Art::Label)).or(symbol.map(Art::Symbol))
}

/// What an icon says, if it is drawn as a label.
pub(super) fn label_text(name: &str, art: Option<Art>) -> Option<String> {
    match chosen_art(name, art) {
        None => Some(name.chars().map(label_character).collect()),
        Some(Art::Label(text)) => Some(text.into()),
        Some(_) => None,
    }
}

/// An icon's shape, and the frame that its look positions and sizes.
pub(super) fn draw(name: &str, art: Option<Art>) -> (Ink, Option<Rect>) {
    let (ink, height) = match chosen_art(name, art) {
        None | Some(Art::Label(_)) => return label(&label_text(name, art).unwrap_or_default()),
        Some(Art::Symbol("minus")) => (symbol("minus"), MINUS_HEIGHT),
        Some(Art::Symbol(name)) => (symbol(name), SYMBOL_HEIGHT),
        Some(Art::Bitmap(rows)) => (bitmap(rows), SYMBOL_HEIGHT),
        Some(Art::Outline(data)) => (Ink::filled(ink::svg(data)), SYMBOL_HEIGHT),
    };
    // A long, thin shape must not grow without bound.
    let scale = ink.bounds().map_or(1.0, |bounds| {
        height / bounds.height().max(bounds.width() / 16.0)
    });
    let ink = ink.scaled(scale);
    let frame = ink.bounds();
    (ink, frame)
}

/// Names are kept in lower case.
fn label_character(character: char) -> char {
    match character {
        '_' => ' ',
        'ω' => 'Ω',
        // A Greek letter in a name is usually a unit, whose case matters.
        '\u{B5}' | 'α'..='ψ' | 'ß' => character,
        _ => character.to_uppercase().next().unwrap_or(character),
    }
}

/// The lines of a glyph file that start with `key`, without it.
fn entries<'a>(file: &'a str, key: &'a str) -> impl Iterator<Item = &'a str> {
    let lines = file.lines().filter_map(|line| line.split_once(' '));
    lines
        .filter(move |(first, _)| *first == key)
        .map(|(_, rest)| rest.trim_start())
}

pub(super) fn symbol(name: &str) -> Ink {
    let layers = entries(SHAPES, name).filter_map(|entry| entry.split_once(' '));
    layers.fold(Ink::default(), |all, (pen, data)| {
        all.and(match pen.parse() {
            Ok(width) => Ink::stroked(ink::svg(data), width),
            Err(_) => Ink::filled(ink::svg(data)),
        })
    })
}

/// `None` if our own lettering has all of `text`.
pub(super) fn in_system_font(text: &str) -> Option<Line> {
    /// At this size, capitals and Chinese characters are about as high as our own letters.
    const SIZE: f32 = 21.0;
    (!is_in_own_lettering(text)).then(|| Line::new(text, SIZE, true))
}

fn is_in_own_lettering(text: &str) -> bool {
    text.chars().all(|one| {
        one == ' '
            || entries(LETTERING, one.encode_utf8(&mut [0; 4]))
                .next()
                .is_some()
    })
}

/// The frame is as high as a capital, so that labels of one height share a baseline.
pub(super) fn label(text: &str) -> (Ink, Option<Rect>) {
    let line = in_system_font(text).filter(|line| line.missing.is_empty());
    match line.and_then(|line| Some((line.ink.bounds()?, line.ink))) {
        Some((bounds, ink)) => (
            ink.moved(-bounds.left(), LABEL_HEIGHT),
            Rect::from_xywh(0.0, 0.0, bounds.width(), LABEL_HEIGHT),
        ),
        None => in_own_lettering(text),
    }
}

fn in_own_lettering(text: &str) -> (Ink, Option<Rect>) {
    const UNKNOWN: &str = "M0 0H7V10H0Z";
    let (mut all, mut left) = (Ink::default(), 0.0);
    for character in text.chars() {
        if character == ' ' {
            left += 3.5;
            continue;
        }
        let mut key = [0; 4];
        let data = entries(LETTERING, character.encode_utf8(&mut key)).next();
        let letter = Ink::stroked(ink::svg(data.unwrap_or(UNKNOWN)), PEN);
        if let Some(bounds) = letter.bounds() {
            all = all.and(letter.moved(left - bounds.left(), PEN / 2.0));
            left += bounds.width() + TRACKING;
        }
    }
    let frame = Rect::from_xywh(0.0, 0.0, (left - TRACKING) * LETTER_SCALE, LABEL_HEIGHT);
    (all.scaled(LETTER_SCALE), frame)
}

fn bitmap(rows: &[&str]) -> Ink {
    let mut path = PathBuilder::new();
    for (y, row) in rows.iter().enumerate() {
        for (x, _) in row.chars().enumerate().filter(|&(_, dot)| dot == '#') {
            if let Some(dot) = Rect::from_xywh(x as f32, y as f32, 1.0, 1.0) {
                path.push_rect(dot);
            }
        }
    }
    Ink::filled(path.finish())
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;

    fn lines(file: &str) -> impl Iterator<Item = Vec<&str>> {
        let lines = file
            .lines()
            .filter(|line| !line.is_empty() && !line.starts_with("//"));
        lines.map(|line| line.split_whitespace().collect())
    }

    #[test]
    fn looks_accept_exactly_the_symbols_that_have_a_shape() {
        let drawn: BTreeSet<_> = lines(SHAPES).map(|words| words[0]).collect();
        assert_eq!(drawn, SYMBOLS.iter().copied().collect());
    }

    #[test]
    fn every_path_parses_to_its_end() {
        let letters = lines(LETTERING).map(|words| words[1..].join(" "));
        for data in letters.chain(lines(SHAPES).map(|words| words[2..].join(" "))) {
            assert!(
                svgtypes::PathParser::from(data.as_str()).all(|segment| segment.is_ok()),
                "{data}"
            );
        }
    }
}
