//! Text on fields. `_` is blank.

use std::fmt;

use eg_segment_lcd::{
    DrawError::{Format, NoColon, NoDigit, NoGlyph, NoPoint, NoSegment, TooLong},
    Number,
    chip::Ht1621,
    font::{Font, Glyph, SEVEN},
    panel::Field,
    panels::{
        clock::{Clock, MAIN},
        lktmzl02, pdc6x1,
    },
};
use embedded_graphics::text::Alignment;

use crate::rig::{Rig, four_digits, ram_after};

#[test]
fn marks_join_the_digit_before_them_or_take_a_blank_one() {
    let mut rig = four_digits();
    rig.expect("1.65_", |lcd| lcd.text(MAIN, "1.65"));
    rig.expect("12:34", |lcd| lcd.text(MAIN, "12:34"));
    rig.expect("_.5__", |lcd| lcd.text(MAIN, ".5"));
    rig.expect("1._._.2", |lcd| lcd.text(MAIN, "1...2"));
    rig.expect("____", |lcd| lcd.text(MAIN, ""));
}

#[test]
fn the_same_text_again_sends_nothing() {
    let mut rig = four_digits();
    rig.expect("12:34", |lcd| lcd.text(MAIN, "12:34"));
    rig.bench.lcd().erase_all();
    rig.bench.lcd().text(MAIN, "12:34").unwrap();
    assert_eq!(rig.bench.flush(), 0);
}

#[test]
fn text_aligns_by_digits_not_characters() {
    let mut rig = four_digits();
    rig.expect("__1.5", |lcd| {
        lcd.text(MAIN.aligned(Alignment::Right), "1.5")
    });
    rig.expect("_1.5_", |lcd| {
        lcd.text(MAIN.aligned(Alignment::Center), "1.5")
    });
}

#[test]
fn a_letter_with_no_shape_takes_its_other_case() {
    four_digits().expect("bAdE", |lcd| lcd.text(MAIN, "BaDe"));
}

#[test]
fn what_cannot_be_shown_is_reported_and_the_rest_is_drawn() {
    const LEFT: Field = MAIN.aligned(Alignment::Left);
    let mut rig = four_digits();
    rig.expect_error("HALF", TooLong, |lcd| lcd.text(MAIN, "HALFb"));
    rig.expect_error("----", TooLong, |lcd| lcd.text(MAIN, "12345"));
    rig.expect_error("1234.", TooLong, |lcd| {
        lcd.text(MAIN.aligned(Alignment::Right), "1234..")
    });
    rig.expect_error("1__2", NoGlyph('电'), |lcd| lcd.text(MAIN, "1电W2"));
    rig.expect_error("HL__", NoColon(0), |lcd| lcd.text(LEFT, "H:L"));
    rig.expect_error("--__", NoColon(0), |lcd| lcd.text(LEFT, "1:2"));

    let mut rig = Rig::new(pdc6x1::Pdc6x1, "pdc6x1", "main");
    rig.expect_error("--____", NoPoint(0), |lcd| {
        lcd.text(pdc6x1::MAIN.aligned(Alignment::Left), "1.5")
    });

    // The strokes of an 8 that the half digit has would read as a 1.
    let mut rig = Rig::new(lktmzl02::Lktmzl02, "lktmzl02", "top");
    rig.expect_error("_---", NoGlyph('8'), |lcd| lcd.text(lktmzl02::TOP, "8888"));
}

#[test]
fn write_formats_like_text() {
    struct Broken;
    impl fmt::Display for Broken {
        fn fmt(&self, _: &mut fmt::Formatter<'_>) -> fmt::Result {
            Err(fmt::Error)
        }
    }
    let (mut rig, seven) = (four_digits(), std::hint::black_box(7));
    rig.expect("CH07", |lcd| write!(lcd.writer(MAIN), "CH{seven:02}"));
    rig.expect("__7.7", |lcd| {
        write!(
            lcd.writer(MAIN.aligned(Alignment::Right)),
            "{seven}.{seven}"
        )
    });
    rig.expect_error("7___", TooLong, |lcd| {
        write!(lcd.writer(MAIN), "{seven:<5000}")
    });
    rig.expect_error("----", Format, |lcd| {
        write!(lcd.writer(MAIN), "{seven}{Broken}")
    });
}

#[test]
fn a_writer_takes_text_in_several_steps() {
    fn channel(out: &mut impl fmt::Write, number: u32) -> fmt::Result {
        out.write_str("C")?;
        write!(out, "{number:02}")
    }
    let mut rig = four_digits();
    rig.expect("C07_", |lcd| {
        let mut writer = lcd.writer(MAIN);
        channel(&mut writer, 7).unwrap();
        writer.finish()
    });
    // The last step spoils the number that the first had shown.
    rig.expect_error("C---", TooLong, |lcd| {
        let mut writer = lcd.writer(MAIN);
        channel(&mut writer, 123).unwrap();
        fmt::Write::write_char(&mut writer, '4').unwrap();
        writer.finish()
    });
}

#[test]
fn a_writer_works_with_ufmt() {
    four_digits().expect("H-1.5", |lcd| {
        let mut writer = lcd.writer(MAIN);
        let Ok(()) = ufmt::uwrite!(writer, "H{}.{}", -1_i32, 5_u8);
        writer.finish()
    });
}

#[test]
fn a_part_of_a_field_leaves_the_other_digits_alone() {
    let mut rig = four_digits();
    rig.expect("8.8.8.8.", |lcd| lcd.text(MAIN, "8.8.8.8."));
    rig.expect("8.H_8.", |lcd| lcd.text(MAIN.part(1..3), "H"));
    rig.expect("8.H07", |lcd| {
        lcd.number(MAIN.part(2..9), Number::new(7).zero_padded())
    });
    rig.expect_error("--07", TooLong, |lcd| lcd.text(MAIN.part(0..2), "123"));
    rig.expect_error("--07", TooLong, |lcd| lcd.text(MAIN.part(7..9), "1"));
    // Seen the right way up, the first two digits of the turned field are the last two.
    rig.expect("--E9", |lcd| lcd.text(MAIN.upside_down().part(0..2), "63"));
    rig.expect("9EE9", |lcd| lcd.text(MAIN.part(0..2).upside_down(), "36"));
}

#[test]
fn raw_glyphs_replace_one_digit() {
    let mut rig = four_digits();
    rig.expect("8.8.8.8.", |lcd| lcd.text(MAIN, "8.8.8.8."));
    rig.expect("8.H:8.8.", |lcd| {
        lcd.glyph(MAIN.digit(1), Glyph::seven(0x76) | Glyph::COLON)
    });
    rig.expect_error("_.H:8.8.", NoSegment(0), |lcd| {
        lcd.glyph(MAIN.digit(0), Glyph::G1 | Glyph::POINT)
    });
    rig.expect_error("_.H:8.8.", NoDigit(usize::MAX), |lcd| {
        lcd.glyph(MAIN.digit(usize::MAX), Glyph::A)
    });
}

#[test]
fn a_font_override_serves_text_and_numbers() {
    static HOOKED: Font = SEVEN.with(&[('7', Glyph::seven(0b010_0111))]);
    // The last digit: F on SEG15 COM0, and A, B, C on SEG16 COM0 to COM2.
    let hooked_seven = "00000000000000017";
    assert_eq!(
        ram_after(Clock, |lcd| lcd.number(MAIN.font(&HOOKED), 7)),
        hooked_seven
    );
    assert_eq!(
        ram_after(Clock, |lcd| lcd.text(MAIN.font(&HOOKED), "   7")),
        hooked_seven
    );
}

#[test]
fn upside_down_turns_the_digits_their_order_and_the_marks() {
    let (mut rig, turned) = (four_digits(), MAIN.upside_down());
    // Seen the right way up, a turned 6 is a 9, a turned 3 an E, and a turned 7 is D, E and F.
    rig.expect("LE.29", |lcd| lcd.text(turned, "62.37"));
    rig.expect("LE:29", |lcd| lcd.text(turned, "62:37"));
    rig.expect("5.9-_", |lcd| lcd.number(turned, Number::fixed(-65, 1)));
    rig.expect_error("8888", NoPoint(3), |lcd| lcd.text(turned, "8888."));
}

eg_segment_lcd::panel! {
    struct Tied { name: "Tied", chip: Ht1621 }

    const PLAIN: Field = Field::new(&[digit![A / D(0, 0), B(0, 1), C(0, 2), E(0, 3), F(1, 0), G(1, 1)]]);
    const SUBSTITUTED: Field = Field::new(&[
        digit![A / D(0, 0), B(0, 1), C(0, 2), E(0, 3), F(1, 0), G(1, 1)]
            .substitutes(&[('7', Glyph::B.union(Glyph::C).union(Glyph::F))]),
    ]);
    const SHARING: Field = Field::new(&[digit![B(0, 0), C(0, 1)], digit![B(0, 0), C(0, 2), C(1, 0)]]);
}

#[test]
fn tied_segments_refuse_a_shape_unless_it_has_a_substitute() {
    assert_eq!(ram_after(Tied, |lcd| lcd.number(PLAIN, 3).unwrap()), "72");
    assert_eq!(
        ram_after(Tied, |lcd| assert_eq!(
            lcd.text(PLAIN, "7"),
            Err(NoGlyph('7'))
        )),
        "02"
    );
    assert_eq!(
        ram_after(Tied, |lcd| lcd.number(PLAIN, 7).unwrap_err()),
        "02"
    );
    assert_eq!(
        ram_after(Tied, |lcd| lcd.text(SUBSTITUTED, "7").unwrap()),
        "61"
    );
    assert_eq!(
        ram_after(Tied, |lcd| lcd.number(SUBSTITUTED, 7).unwrap()),
        "61"
    );
}

#[test]
fn lit_wins_between_digits_and_a_segment_lights_all_its_bits() {
    assert_eq!(ram_after(Tied, |lcd| lcd.text(SHARING, "1 ").unwrap()), "3");
    assert_eq!(ram_after(Tied, |lcd| lcd.number(SHARING, 1).unwrap()), "51");
}

#[test]
fn text_through_embedded_graphics_turns_off_the_sign_too() {
    use eg_segment_lcd::{panels::lktmzl02::*, sim::Bench};
    use embedded_graphics::{prelude::*, text::Text};

    let mut bench = Bench::new(Lktmzl02);
    bench.lcd().number(TOP, -123).unwrap();
    let Ok(_) = Text::new("7", BOTTOM.origin(), BOTTOM.style()).draw(bench.lcd());
    bench.flush();
    assert_eq!(bench.glass().read(TOP), "- 123");
    let Ok(_) = Text::new(" 456", TOP.origin(), TOP.style()).draw(bench.lcd());
    bench.flush();
    assert_eq!(bench.glass().read(TOP), " 456");
}

eg_segment_lcd::panel! {
    struct Nine { name: "Nine segments", chip: eg_segment_lcd::chip::Ht1621 }

    const CELL: Field = Field::new(&[
        digit![A(0, 0), B(0, 1), C(0, 2), D(0, 3), E(1, 0), F(1, 1), G(1, 2), I(2, 0), L(2, 1)],
    ]);
}

#[test]
fn a_partial_starburst_falls_back_on_seven_segment_shapes() {
    for (text, expected) in [("T", "103"), ("E", "97"), ("S", "D6"), ("r", "05")] {
        let ram = crate::rig::ram_after(Nine, |lcd| lcd.text(CELL, text).unwrap());
        assert_eq!(ram, expected, "{text}");
    }
}

eg_segment_lcd::panel! {
    struct Mixed { name: "Seven segments beside fourteen", chip: eg_segment_lcd::chip::Ht1621 }

    const MIXED: Field = Field::new(&[
        digit![A(0, 0), B(0, 1), C(0, 2), D(0, 3), E(1, 0), F(1, 1), G(1, 2)],
        digit![
            A(2, 0), B(2, 1), C(2, 2), D(2, 3), E(3, 0), F(3, 1), G1(3, 2), G2(3, 3),
            H(4, 0), I(4, 1), J(4, 2), K(4, 3), L(5, 0), M(5, 1)
        ],
    ]);
}

#[test]
fn each_digit_of_a_mixed_field_has_its_own_font() {
    let ram = |text, outcome| {
        crate::rig::ram_after(Mixed, |lcd| assert_eq!(lcd.text(MIXED, text), outcome))
    };
    // Both digits light B, C, E, F and the middle bar for an H, and an X is the four diagonals.
    assert_eq!(ram("HH", Ok(())), "676F");
    assert_eq!(ram("HX", Ok(())), "6700D2");
    assert_eq!(ram("WH", Err(NoGlyph('W'))), "006F");
}
