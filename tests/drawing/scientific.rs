//! Numbers with an exponent. `_` is blank.

use std::cell::RefCell;

use eg_segment_lcd::{
    DrawError::{NoGlyph, Overflow},
    Number,
};
use proptest::prelude::*;

use crate::rig::{Case, seeded};

#[test]
fn a_number_has_one_figure_before_its_point() {
    let mut case = Case::new("register");
    case.expect("__1.23E-4", |lcd, main| {
        lcd.number(main, Number::fixed(123, 6).scientific(2))
    });
    case.expect("__-4.70E4", |lcd, main| {
        lcd.number(main, Number::new(-47_000).scientific(2))
    });
    case.expect("___1.00E3", |lcd, main| {
        lcd.number(main, Number::fixed(9995, 1).scientific(2))
    });
    case.expect("____0.0E0", |lcd, main| {
        lcd.number(main, Number::float(-0.0, 0).scientific(1))
    });
    case.expect("1.8447E19", |lcd, main| {
        lcd.number(main, Number::new(u64::MAX).scientific(9))
    });
    case.expect("__1E-255", |lcd, main| {
        lcd.number(main, Number::fixed(1, 255).scientific(0))
    });
    case.expect("5.421E-20", |lcd, main| {
        lcd.number(main, Number::binary(1, 64, 0).scientific(3))
    });
    case.expect("1.401E-45", |lcd, main| {
        lcd.number(main, Number::float(f32::from_bits(1), 0).scientific(3))
    });
}

#[test]
fn it_drops_decimals_or_overflows_like_any_number() {
    let (mut case, number) = (Case::new("plus_sign"), Number::new(-1250).scientific(3));
    case.expect("-1.3E3", |lcd, main| lcd.number(main, number));
    case.expect_error("----", Overflow, |lcd, main| {
        lcd.number(main, number.strict())
    });
    case.expect("+1.3E3", |lcd, main| {
        lcd.number(main, Number::new(1250).plus().scientific(3))
    });
    case.expect_error("----", Overflow, |lcd, main| {
        lcd.number(main, Number::fixed(1, 100).scientific(0))
    });
    case.expect_error("----", Overflow, |lcd, main| {
        lcd.number(main, Number::float(f32::NAN, 0).scientific(0))
    });
    Case::new("register").expect_error("_____5E0", NoGlyph('+'), |lcd, main| {
        lcd.number(main, Number::new(5).plus().scientific(0))
    });
}

#[test]
fn any_float_is_rounded_once_from_its_exact_value() {
    let case = RefCell::new(Case::new("register"));
    let floats = prop::num::f32::NORMAL | prop::num::f32::SUBNORMAL;
    let outcome = seeded(400).run(&(floats, 0..3_u8), |(value, decimals)| {
        // The standard library rounds ties to even. The next `f64` away from zero settles them.
        let beyond_ties = f64::from_bits(f64::from(value).to_bits() + 1);
        let expected = format!("{beyond_ties:.0$E}", usize::from(decimals));
        let (shown, outcome) = case
            .borrow_mut()
            .show(|lcd, main| lcd.number(main, Number::float(value, 0).scientific(decimals)));
        prop_assert_eq!(
            (shown.trim_start_matches('_'), outcome),
            (&*expected, Ok(()))
        );
        Ok(())
    });
    outcome.unwrap();
}
