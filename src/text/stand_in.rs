//! The usual spellings of characters that fonts seldom have.

/// The letter of `℃` and `℉` follows in a cell of its own.
const STAND_INS: [(u16, u8); 10] = {
    const fn pair(character: char, stand_in: char) -> (u16, u8) {
        (character as u16, stand_in as u8)
    }
    [
        pair(',', '.'),
        pair('{', '['),
        pair('}', ']'),
        pair('º', '°'),
        pair('˚', '°'),
        pair('℃', '°'),
        pair('℉', '°'),
        pair('\u{A0}', ' '),
        pair('\u{3000}', ' '),
        pair('−', '-'),
    ]
};

/// The usual spelling of `character`, which is itself for most.
pub(super) const fn stand_in(mut character: char) -> char {
    match character {
        ..'{' if character != ',' => return character,
        // The full-width forms of ASCII.
        '！'..='～' => character = (character as u8 + b' ') as char,
        // The hyphens and dashes of typography.
        '\u{2010}'..='\u{2015}' => return '-',
        _ => {}
    }
    let mut pairs: &[_] = &STAND_INS;
    while let [(known, stand_in), rest @ ..] = pairs {
        if *known as u32 == character as u32 {
            return *stand_in as char;
        }
        pairs = rest;
    }
    character
}
