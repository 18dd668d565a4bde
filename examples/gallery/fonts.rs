//! Every character of every font, a row at a time.

use eg_segment_lcd::{
    chip::Vk0384,
    font::{FOURTEEN, Font, SEVEN, SIXTEEN},
    panel::Field,
    sim::Glass,
};

pub(crate) const ROW: usize = 24;

macro_rules! row_of {
    ($digit:ident) => {
        row_of!($digit: 0 2 4 6 8 10 12 14 16 18 20 22 24 26 28 30 32 34 36 38 40 42 44 46)
    };
    ($digit:ident: $($seg:literal)*) => { Field::new(&[$($digit!($seg, $seg + 1)),*]) };
}

macro_rules! seven {
    ($s:expr, $t:expr) => {
        eg_segment_lcd::digit![
            A($s, 0),
            B($s, 1),
            C($s, 2),
            D($s, 3),
            E($t, 0),
            F($t, 1),
            G($t, 2)
        ]
    };
}

macro_rules! starburst {
    ($s:expr, $t:expr, $($bars:tt)*) => {
        eg_segment_lcd::digit![
            B($s, 0), C($s, 1), E($s, 2), F($s, 3), G1($s, 4), G2($s, 5),
            H($t, 0), I($t, 1), J($t, 2), K($t, 3), L($t, 4), M($t, 5), $($bars)*
        ]
    };
}

macro_rules! fourteen {
    ($s:expr, $t:expr) => {
        starburst!($s, $t, A($s, 6), D($s, 7))
    };
}

macro_rules! sixteen {
    ($s:expr, $t:expr) => {
        starburst!($s, $t, A1($s, 6), D1($s, 7), A2($t, 6), D2($t, 7))
    };
}

eg_segment_lcd::panel! {
    struct Seven { name: "Seven", chip: Vk0384 }
    const SEVENS: Field = row_of!(seven);
}

eg_segment_lcd::panel! {
    struct Fourteen { name: "Fourteen", chip: Vk0384 }
    const FOURTEENS: Field = row_of!(fourteen);
}

eg_segment_lcd::panel! {
    struct Sixteen { name: "Sixteen", chip: Vk0384 }
    const SIXTEENS: Field = row_of!(sixteen);
}

/// Some characters, and the glass that shows them.
pub(crate) type Row = (String, Glass);

/// Each font by its name.
pub(crate) fn specimens() -> [(&'static str, Vec<Row>); 3] {
    [
        ("seven", rows(Seven, SEVENS, &SEVEN)),
        ("fourteen", rows(Fourteen, FOURTEENS, &FOURTEEN)),
        ("sixteen", rows(Sixteen, SIXTEENS, &SIXTEEN)),
    ]
}

fn rows<P: eg_segment_lcd::panel::Panel + Copy>(panel: P, field: Field, font: &Font) -> Vec<Row> {
    let characters: Vec<_> = ('!'..='\u{2FFF}')
        .filter(|&character| font.glyph(character).is_some())
        .collect();
    let texts = characters.chunks(ROW).map(String::from_iter);
    texts
        .map(|text| {
            (
                text.clone(),
                super::scene(panel, |lcd| lcd.text(field, &text)),
            )
        })
        .collect()
}
