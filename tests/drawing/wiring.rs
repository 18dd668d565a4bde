//! Reads a field from the chip by the pin table in the panel's file, sharing no code with the crate.

use std::collections::BTreeMap;

use eg_segment_lcd::sim::Emulator;

/// A SEG and a COM.
pub(crate) type Bit = (u8, u8);

/// The seven-segment shapes that the tests read.
const SHAPES: [(char, &str); 22] = [
    (' ', ""),
    ('0', "ABCDEF"),
    ('1', "BC"),
    ('2', "ABDEG"),
    ('3', "ABCDG"),
    ('4', "BCFG"),
    ('5', "ACDFG"),
    ('6', "ACDEFG"),
    ('7', "ABC"),
    ('8', "ABCDEFG"),
    ('9', "ABCDFG"),
    ('-', "G"),
    ('+', "GIL"),
    ('A', "ABCEFG"),
    ('b', "CDEFG"),
    ('C', "ADEF"),
    ('d', "BCDEG"),
    ('E', "ADEFG"),
    ('F', "AEFG"),
    ('H', "BCEFG"),
    ('L', "DEF"),
    ('n', "CEG"),
];

/// One digit's segments by name, such as `A1` or `P`.
#[derive(Debug, Clone)]
pub(crate) struct DigitWiring(BTreeMap<String, Bit>);

impl DigitWiring {
    fn strokes(&self) -> impl Iterator<Item = (char, Bit)> {
        let strokes = self
            .0
            .iter()
            .filter(|(name, _)| *name != "P" && *name != "COL");
        strokes.map(|(name, &bit)| (name.chars().next().unwrap(), bit))
    }

    /// Whether it has every stroke of `character`, or the mark. No bundled digit ties strokes
    /// that a numeral needs apart.
    pub(crate) fn has(&self, character: char) -> bool {
        if character == '.' {
            return self.0.contains_key("P");
        }
        let (_, shape) = SHAPES
            .iter()
            .find(|(known, _)| *known == character)
            .unwrap();
        shape
            .chars()
            .all(|needed| self.strokes().any(|(stroke, _)| stroke == needed))
    }

    fn read(&self, chip: &Emulator) -> String {
        let is_lit = |(seg, com): Bit| chip.is_lit(seg, com);
        let shows = |&&(character, shape): &&(char, &str)| {
            self.has(character)
                && self
                    .strokes()
                    .all(|(stroke, bit)| is_lit(bit) == shape.contains(stroke))
        };
        let mut text = SHAPES
            .iter()
            .find(shows)
            .map_or('?', |(character, _)| *character)
            .to_string();
        for (name, mark) in [("P", '.'), ("COL", ':')] {
            text.extend(
                self.0
                    .get(name)
                    .is_some_and(|&bit| is_lit(bit))
                    .then_some(mark),
            );
        }
        text
    }
}

#[derive(Debug, Clone)]
pub(crate) struct FieldWiring {
    pub(crate) digits: Vec<DigitWiring>,
    pub(crate) minus: Option<Bit>,
}

impl FieldWiring {
    /// The field `name` of the bundled panel in `file`.
    pub(crate) fn load(file: &str, name: &str) -> Self {
        let path = format!("{}/src/panels/{file}.toml", env!("CARGO_MANIFEST_DIR"));
        let panel: toml::Table = std::fs::read_to_string(path).unwrap().parse().unwrap();
        let mut digits = BTreeMap::<i64, BTreeMap<String, Bit>>::new();
        let mut icons = BTreeMap::new();
        for row in panel["table"].as_str().unwrap().lines().skip(1) {
            let mut cells = row.split(',').map(str::trim);
            let seg = cells.next().unwrap().parse().unwrap();
            for (com, cell) in (0..).zip(cells) {
                for label in cell.split('/') {
                    let segment = label.trim_start_matches(|c: char| c.is_ascii_digit());
                    match label[..label.len() - segment.len()].parse() {
                        Ok(digit) => digits
                            .entry(digit)
                            .or_default()
                            .insert(segment.into(), (seg, com)),
                        Err(_) => icons.insert(label, (seg, com)),
                    };
                }
            }
        }
        let Some(field) = panel.get("fields").map(|fields| &fields[name]) else {
            return Self {
                digits: digits.into_values().map(DigitWiring).collect(),
                minus: None,
            };
        };
        let numbers = field["digits"].as_array().unwrap().iter();
        Self {
            digits: numbers
                .map(|number| DigitWiring(digits[&number.as_integer().unwrap()].clone()))
                .collect(),
            minus: field.get("minus").map(|icon| icons[icon.as_str().unwrap()]),
        }
    }

    /// What it shows, with `−` in front if its minus icon is lit, and `?` for an unknown shape.
    pub(crate) fn read(&self, chip: &Emulator) -> String {
        let sign = self
            .minus
            .filter(|&(seg, com)| chip.is_lit(seg, com))
            .map(|_| "−".to_owned());
        sign.into_iter()
            .chain(self.digits.iter().map(|digit| digit.read(chip)))
            .collect()
    }

    pub(crate) fn owns(&self, bit: Bit) -> bool {
        self.minus == Some(bit)
            || self
                .digits
                .iter()
                .any(|digit| digit.0.values().any(|&own| own == bit))
    }
}
