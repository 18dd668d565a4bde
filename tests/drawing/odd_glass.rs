//! A random field of seven-segment digits, and a reader that knows only its wiring.

use std::fmt::Write;

use eg_segment_lcd::{
    chip::Ht1621,
    file::{LoadedPanel, PanelFile},
    panel::{Element, Field},
    sim::Bench,
};
use proptest::{collection::vec, prelude::*};

pub(crate) type OddBench = Bench<LoadedPanel<Ht1621>>;

/// The usual shapes, as the letters of their segments.
#[rustfmt::skip]
const SHAPES: [(&str, char); 18] = [
    ("ABCDEF", '0'), ("BC", '1'), ("ABDEG", '2'), ("ABCDG", '3'), ("BCFG", '4'), ("ACDFG", '5'),
    ("ACDEFG", '6'), ("ABC", '7'), ("ABCDEFG", '8'), ("ABCDFG", '9'), ("G", '-'), ("", ' '),
    ("DEF", 'L'), ("BCEFG", 'H'), ("ABEFG", 'P'), ("ADEFG", 'E'), ("DEFG", 't'), ("CDEG", 'o'),
];

/// What a reader sees at one position.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Seen {
    /// `?` for a shape that the reader does not know.
    pub(crate) character: char,
    /// `.` for a mark that serves as both.
    pub(crate) mark: Option<char>,
}

#[derive(Debug, Clone)]
pub(crate) struct OddGlass {
    /// The label at each bit of RAM.
    labels: Vec<String>,
    pub(crate) digit_count: usize,
    has_half_digit: bool,
    has_minus: bool,
    has_plus: bool,
}

impl OddGlass {
    /// It may have a half digit, sign icons, and any mix of marks. Its bits are in order or scattered.
    pub(crate) fn any() -> impl Strategy<Value = Self> {
        let order = Just((0..128).collect::<Vec<usize>>());
        let bits = prop_oneof![order.clone(), order.prop_shuffle()];
        (vec(0..8, 3..=10), 0..4, 0..5, bits).prop_map(|(marks, half, signs, bits)| {
            let (has_half_digit, has_minus, has_plus) = (half == 0, signs > 0, signs > 3);
            let mut used = Vec::new();
            for (digit, kind) in (1..).zip(&marks) {
                let strokes = if digit == 1 && has_half_digit {
                    "BC"
                } else {
                    "ABCDEFG"
                };
                used.extend(strokes.chars().map(|stroke| format!("{digit}{stroke}")));
                let (point, colon, both) = (
                    format!("{digit}P"),
                    format!("{digit}COL"),
                    format!("{digit}P/{digit}COL"),
                );
                used.extend(match kind {
                    0 => vec![],
                    1 => vec![point, colon],
                    2 => vec![both],
                    3 => vec![both, colon],
                    _ => vec![point],
                });
            }
            used.extend(["minus".into(), "upright".into()]);
            let mut labels = vec![String::from("-"); 128];
            for (label, bit) in used.into_iter().zip(bits) {
                labels[bit] = label;
            }
            Self {
                labels,
                digit_count: marks.len(),
                has_half_digit,
                has_minus,
                has_plus,
            }
        })
    }

    pub(crate) fn load(&self) -> (OddBench, Field) {
        let mut text = String::from("chip = 'HT1621'\ntable = '''\nSEG,COM0,COM1,COM2,COM3\n");
        for (seg, row) in self.labels.chunks(4).enumerate() {
            writeln!(text, "{seg},{}", row.join(",")).unwrap();
        }
        let digits: Vec<_> = (1..=self.digit_count).collect();
        writeln!(
            text,
            "'''\n[icons]\nplus = ['minus', 'upright']\n[fields.main]\ndigits = {digits:?}"
        )
        .unwrap();
        text += if self.has_minus {
            "minus = 'minus'\n"
        } else {
            ""
        };
        text += if self.has_plus { "plus = 'plus'\n" } else { "" };
        let folder = tempfile::tempdir().unwrap();
        std::fs::write(folder.path().join("odd.toml"), text).unwrap();
        let file = PanelFile::open(folder.path().join("odd.toml")).unwrap();
        let Some(Element::Field(main)) = file.table().element("main") else {
            panic!("the digits make no field");
        };
        (Bench::new(file.panel().unwrap()), main)
    }

    /// The sign that the icons show, and each digit from the reader's left.
    pub(crate) fn read(&self, bench: &mut OddBench, is_turned: bool) -> (Option<char>, Vec<Seen>) {
        bench.flush();
        let bits = self.labels.iter().enumerate();
        let lit: Vec<_> = bits
            .filter(|(bit, _)| bench.emulator().is_lit((bit / 4) as u8, (bit % 4) as u8))
            .map(|(_, label)| label.as_str())
            .collect();
        let is_lit = |label: &str| lit.contains(&label);
        let see = |position: usize| {
            let digit = if is_turned {
                self.digit_count - position
            } else {
                position + 1
            };
            let wired = "ABCDEFG"
                .chars()
                .zip(if is_turned { "DEFABCG" } else { "ABCDEFG" }.chars());
            let strokes: String = wired
                .filter(|(_, wired)| is_lit(&format!("{digit}{wired}")))
                .map(|pair| pair.0)
                .collect();
            let holder = digit - usize::from(is_turned);
            let has_point =
                is_lit(&format!("{holder}P")) || is_lit(&format!("{holder}P/{holder}COL"));
            Seen {
                character: match SHAPES.iter().find(|shape| shape.0 == strokes) {
                    Some(shape) => shape.1,
                    None if strokes == "EF" && digit == 1 && self.has_half_digit => '1',
                    None => '?',
                },
                mark: if is_lit(&format!("{holder}COL")) {
                    Some(':')
                } else {
                    has_point.then_some('.')
                },
            }
        };
        let sign = if is_lit("upright") {
            Some('+')
        } else {
            is_lit("minus").then_some('-')
        };
        (sign, (0..self.digit_count).map(see).collect())
    }
}

/// The digits as text.
pub(crate) fn spell(digits: &[Seen]) -> String {
    digits
        .iter()
        .flat_map(|seen| [Some(seen.character), seen.mark])
        .flatten()
        .collect()
}

/// Whether `shown` is `written`, where one mark may stand for both a point and a colon.
pub(crate) fn is_same_number(shown: &str, written: &str) -> bool {
    shown.len() == written.len()
        && shown
            .chars()
            .zip(written.chars())
            .all(|pair| pair.0 == pair.1 || pair == ('.', ':'))
}
