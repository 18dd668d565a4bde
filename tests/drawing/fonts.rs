//! Glyph masks and font files.

use eg_segment_lcd::font::{FOURTEEN, Font, Glyph, SEVEN, SIXTEEN};

#[test]
fn raw_masks_have_the_usual_bit_order() {
    use Glyph as G;
    for (bit, segment) in [G::A, G::B, G::C, G::D, G::E, G::F, G::G, G::POINT]
        .into_iter()
        .enumerate()
    {
        assert_eq!(Glyph::seven(1 << bit), segment);
    }
    let common = [G::E, G::F, G::G1, G::G2, G::H, G::I, G::J, G::K, G::L, G::M];
    let fourteen = [
        &[G::A, G::B, G::C, G::D][..],
        &common,
        &[G::POINT, G::BLANK],
    ]
    .concat();
    let sixteen = [&[G::A1, G::B, G::C, G::D1][..], &common, &[G::A2, G::D2]].concat();
    for bit in 0..16 {
        assert_eq!(Glyph::fourteen(1 << bit), fourteen[bit]);
        assert_eq!(Glyph::sixteen(1 << bit), sixteen[bit]);
    }
}

#[test]
fn six_and_nine_have_tails_and_seven_has_no_hook() {
    for font in [&SEVEN, &FOURTEEN, &SIXTEEN] {
        for (numeral, mask) in
            ('0'..='9').zip([0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07, 0x7F, 0x6F])
        {
            assert_eq!(font.glyph(numeral), Some(Glyph::seven(mask)));
        }
    }
}

#[test]
fn each_font_keeps_to_the_segments_of_its_kind() {
    let is_whole =
        |glyph: Glyph, halves: [Glyph; 2]| glyph.contains(halves[0]) == glyph.contains(halves[1]);
    for character in '\0'..'\u{3000}' {
        if let Some(glyph) = SEVEN.glyph(character) {
            assert!(
                Glyph::seven(0x7F).contains(glyph) && is_whole(glyph, [Glyph::G1, Glyph::G2]),
                "{character}"
            );
        }
        for glyph in [&SEVEN, &FOURTEEN]
            .map(|font| font.glyph(character))
            .into_iter()
            .flatten()
        {
            assert!(
                is_whole(glyph, [Glyph::A1, Glyph::A2]) && is_whole(glyph, [Glyph::D1, Glyph::D2]),
                "{character}"
            );
        }
    }
}

#[test]
fn the_larger_fonts_have_every_letter_and_the_units() {
    for character in ('A'..='Z').chain('a'..='z').chain("°µμΩ%+-/".chars()) {
        assert!(
            FOURTEEN
                .glyph(character)
                .and(SIXTEEN.glyph(character))
                .is_some(),
            "{character}"
        );
    }
}

#[test]
fn a_font_file_may_be_saved_on_windows_and_in_lower_case() {
    static FONT: Font =
        eg_segment_lcd::font!("\u{FEFF}// Ours\r\n\r\n/\tj k\r\n  电  g1 G2 \r\n🔋 A1");
    assert_eq!(FONT.glyph('/'), Some(Glyph::J | Glyph::K));
    assert_eq!(FONT.glyph('电'), Some(Glyph::G));
    assert_eq!(FONT.glyph('🔋'), Some(Glyph::A1));
    assert_eq!(FONT.glyph(' '), Some(Glyph::BLANK));
    assert_eq!(FONT.glyph('0'), None);
}
