//! The usual spellings of characters that fonts seldom have.

/// `℃` and `℉` also get their letter after the degree sign.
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

/// The code of the usual spelling of a character, which is its own for most.
#[inline(never)]
pub(super) const fn stand_in(mut code: u32) -> u32 {
    match code {
        _ if code < '{' as u32 && code != ',' as u32 => return code,
        // The full-width forms of ASCII.
        0xFF01..=0xFF5E => code -= 0xFEE0,
        // The hyphens and dashes of typography.
        0x2010..=0x2015 => return '-' as u32,
        _ => {}
    }
    let mut pairs: &[_] = &STAND_INS;
    while let [(known, stand_in), rest @ ..] = pairs {
        if *known as u32 == code {
            return *stand_in as u32;
        }
        pairs = rest;
    }
    code
}
