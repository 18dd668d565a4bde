//! Numbers, starting with the faults that users of other libraries have reported. `_` is blank.

use eg_segment_lcd::{
    DrawError::{NoGlyph, Overflow},
    Number,
    panels::{clock::MAIN, dm8ba10, lktmzl02, pdc6x1, sonoff_elite},
};
use embedded_graphics::text::Alignment;

use crate::rig::{Rig, four_digits};

#[test]
fn zero_shows_with_a_digit_before_the_point() {
    let mut rig = four_digits();
    rig.expect("_0.00", |lcd| lcd.number(MAIN, Number::float(0.0, 2)));
    rig.expect("___0", |lcd| lcd.number(MAIN, 0));
}

#[test]
fn the_sign_survives_between_minus_one_and_zero() {
    let mut rig = four_digits();
    for tenths in -11_i32..=11 {
        let sign = if tenths < 0 { '-' } else { '_' };
        let shown = format!("_{sign}{}.{}", tenths.abs() / 10, tenths.abs() % 10);
        rig.expect(&shown, |lcd| lcd.number(MAIN, Number::fixed(tenths, 1)));
        rig.expect(&shown, |lcd| {
            lcd.number(MAIN, Number::float(tenths as f32 / 10.0, 1))
        });
    }
}

#[test]
fn floats_are_rounded_not_cut_off() {
    let mut rig = four_digits();
    rig.expect("_10.2", |lcd| lcd.number(MAIN, Number::float(10.2, 1)));
    rig.expect("37.10", |lcd| lcd.number(MAIN, Number::float(37.1, 2)));
    rig.expect("9.500", |lcd| lcd.number(MAIN, Number::float(9.5, 3)));
    rig.expect("__-3", |lcd| lcd.number(MAIN, Number::float(-2.5, 0)));
}

#[test]
fn there_is_no_negative_zero() {
    let mut rig = four_digits();
    rig.expect("__0.0", |lcd| lcd.number(MAIN, Number::float(-0.04, 1)));
    rig.expect("__0.0", |lcd| lcd.number(MAIN, Number::float(-0.0, 1)));
    rig.expect("__0.0", |lcd| {
        lcd.number(MAIN, Number::fixed(-4, 2).decimals(1))
    });
}

#[test]
fn zero_padding_goes_after_the_sign() {
    four_digits().expect("-007", |lcd| {
        lcd.number(MAIN, Number::new(-7).zero_padded())
    });
}

#[test]
fn what_does_not_fit_shows_dashes_and_is_reported() {
    let mut rig = four_digits();
    for value in [10_000, -1_000, i64::MIN, i64::MAX] {
        rig.expect("8.8.8.8.", |lcd| lcd.text(MAIN, "8.8.8.8."));
        rig.expect_error("----", Overflow, |lcd| lcd.number(MAIN, value));
    }
    for value in [
        f32::NAN,
        f32::INFINITY,
        f32::NEG_INFINITY,
        f32::MAX,
        9_999.5,
    ] {
        rig.expect_error("----", Overflow, |lcd| {
            lcd.number(MAIN, Number::float(value, 1))
        });
    }
}

#[test]
fn a_shorter_number_leaves_nothing_behind() {
    let mut rig = four_digits();
    rig.expect("100.0", |lcd| lcd.number(MAIN, Number::float(100.0, 1)));
    rig.expect("_99.9", |lcd| lcd.number(MAIN, Number::float(99.9, 1)));
    rig.expect("__1.5", |lcd| lcd.number(MAIN, Number::float(1.5, 1)));
    rig.expect("__42", |lcd| lcd.number(MAIN, 42));
}

#[test]
fn rounding_happens_once_and_its_carry_may_move_the_point() {
    let mut rig = four_digits();
    // By way of 1234.5, this would become 1235.
    rig.expect("1234", |lcd| lcd.number(MAIN, Number::fixed(123_445, 2)));
    rig.expect("100.0", |lcd| lcd.number(MAIN, Number::fixed(99_996, 3)));
    rig.expect("0.000", |lcd| {
        lcd.number(MAIN, Number::fixed(u64::MAX, 255))
    });
}

#[test]
fn a_strict_register_overflows_rather_than_move_its_point() {
    let mut rig = four_digits();
    rig.expect("99.99", |lcd| {
        lcd.number(MAIN, Number::fixed(9_999, 2).strict())
    });
    rig.expect_error("----", Overflow, |lcd| {
        lcd.number(MAIN, Number::fixed(10_000, 2).strict())
    });
    // This glass has a point only before its last digit.
    let mut rig = Rig::new(sonoff_elite::SonoffElite, "sonoff_elite", "top");
    rig.expect_error("----", Overflow, |lcd| {
        lcd.number(sonoff_elite::TOP, Number::fixed(125, 2).strict())
    });
}

#[test]
fn every_integer_width_shows_its_extremes() {
    let mut rig = Rig::new(dm8ba10::Dm8ba10, "dm8ba10", "main");
    let main = dm8ba10::MAIN;
    rig.expect("______-128", |lcd| lcd.number(main, i8::MIN));
    rig.expect("_______255", |lcd| lcd.number(main, u8::MAX));
    rig.expect("____-32768", |lcd| lcd.number(main, i16::MIN));
    rig.expect("_____65535", |lcd| lcd.number(main, u16::MAX));
    rig.expect("-2147483.65", |lcd| {
        lcd.number(main, Number::fixed(i32::MIN, 3))
    });
    rig.expect("4294967295", |lcd| lcd.number(main, u32::MAX));
    rig.expect("-9.22337204", |lcd| {
        lcd.number(main, Number::fixed(i64::MIN, 18))
    });
    rig.expect("1.844674407", |lcd| {
        lcd.number(main, Number::fixed(u64::MAX, 19))
    });
    rig.expect("_____65536", |lcd| lcd.number(main, 65_536_usize));
    rig.expect("________-1", |lcd| lcd.number(main, -1_isize));
}

#[test]
fn hex_tells_b_from_8_and_d_from_0() {
    let mut rig = four_digits();
    rig.expect("b8d0", |lcd| lcd.number(MAIN, Number::hex(0xB8D0_u16)));
    rig.expect("0ACE", |lcd| {
        lcd.number(MAIN, Number::hex(0xACE).zero_padded())
    });
    rig.expect("_-1F", |lcd| lcd.number(MAIN, Number::hex(-0x1F)));
    rig.expect_error("----", Overflow, |lcd| {
        lcd.number(MAIN, Number::hex(0x1_0000))
    });
}

#[test]
fn a_plus_shows_where_it_has_a_shape_and_is_reported_where_not() {
    let mut rig = Rig::new(dm8ba10::Dm8ba10, "dm8ba10", "main");
    rig.expect("_______+1.5", |lcd| {
        lcd.number(dm8ba10::MAIN, Number::fixed(15, 1).plus())
    });
    rig.expect("_______-1.5", |lcd| {
        lcd.number(dm8ba10::MAIN, Number::fixed(-15, 1).plus())
    });
    four_digits().expect_error("__1.5", NoGlyph('+'), |lcd| {
        lcd.number(MAIN, Number::fixed(15, 1).plus())
    });
}

#[test]
fn alignment_gives_way_to_points_and_half_digits() {
    let (left, centre) = (
        MAIN.aligned(Alignment::Left),
        MAIN.aligned(Alignment::Center),
    );
    let mut rig = four_digits();
    rig.expect("-1.5_", |lcd| lcd.number(left, Number::fixed(-15, 1)));
    rig.expect("_42_", |lcd| lcd.number(centre, 42));

    let mut rig = Rig::new(pdc6x1::Pdc6x1, "pdc6x1", "main");
    rig.expect("__1.5__", |lcd| {
        lcd.number(pdc6x1::MAIN.aligned(Alignment::Left), Number::fixed(15, 1))
    });

    let mut rig = Rig::new(lktmzl02::Lktmzl02, "lktmzl02", "top");
    let left = lktmzl02::TOP.aligned(Alignment::Left);
    rig.expect("15__", |lcd| lcd.number(left, 15));
    rig.expect("_25_", |lcd| lcd.number(left, 25));
}

#[test]
fn a_half_digit_takes_neither_padding_nor_a_dash() {
    let mut rig = Rig::new(lktmzl02::Lktmzl02, "lktmzl02", "top");
    rig.expect("−_007", |lcd| {
        lcd.number(lktmzl02::TOP, Number::new(-7).zero_padded())
    });
    rig.expect("1999", |lcd| lcd.number(lktmzl02::TOP, 1999));
    rig.expect_error("_---", Overflow, |lcd| lcd.number(lktmzl02::TOP, -2000));
}

eg_segment_lcd::panel! {
    struct Edges { name: "Edges", chip: eg_segment_lcd::chip::Vk1056Q }

    const LAST: Field = Field::new(&[
        digit![A(19, 0), B(19, 1), C(19, 2), D(19, 3), E(9, 0), F(9, 1), G(9, 2), POINT(9, 3)],
        digit![A(22, 0), B(22, 1), C(22, 2), D(22, 3), E(20, 0), F(20, 1), G(21, 0)],
    ]);
    const TWO_POINTS: Field = Field::new(&[
        digit![B / C(10, 0), POINT(11, 0), POINT(13, 3)],
        digit![B / C(12, 0)],
    ]);
}

#[test]
fn digits_may_be_scattered_up_to_a_ram_that_ends_within_a_word() {
    let ram = crate::rig::ram_after(Edges, |lcd| {
        lcd.number(LAST, 88).unwrap();
        lcd.number(LAST, Number::fixed(41, 1)).unwrap();
    });
    assert_eq!(ram, "000000000E0000000006006");
}

#[test]
fn a_point_on_two_addresses_lights_both() {
    let ram = crate::rig::ram_after(Edges, |lcd| {
        lcd.number(TWO_POINTS, Number::fixed(11, 1)).unwrap()
    });
    assert_eq!(ram, "00000000001118");
}
