//! Any value on any bundled field, against the rules worked out on exact decimal text.

use std::cell::RefCell;

use eg_segment_lcd::{
    DrawError, Number, Numeric,
    font::SEVEN,
    panel::{Field, Panel},
};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use proptest::prelude::*;

use crate::{
    rig::{Outcome, Rig, for_each_field, seeded},
    wiring::FieldWiring,
};

#[derive(Debug, Clone, Copy)]
enum Value {
    Narrow(i32, u8),
    Wide(i64, u8),
    Float(f32),
}

#[derive(Debug, Clone, Copy)]
struct Case {
    value: Value,
    decimals: u8,
    is_padded: bool,
    is_strict: bool,
    /// Naming a font takes the way through the font instead of the ready numerals.
    names_font: bool,
}

fn cases() -> impl Strategy<Value = Case> {
    // Shifting spreads the values over all lengths, and nines make carries.
    let nines = (1..10_u32, -9..9_i32, any::<bool>()).prop_map(|(zeros, off, negative)| {
        (10_i32.pow(zeros) + off) * if negative { -1 } else { 1 }
    });
    let value = prop_oneof![
        (any::<i32>(), 0..32, 0..7_u8)
            .prop_map(|(value, shift, scale)| Value::Narrow(value >> shift, scale)),
        (nines, 0..7_u8).prop_map(|(value, scale)| Value::Narrow(value, scale)),
        (any::<i64>(), 0..64, 0..22_u8)
            .prop_map(|(value, shift, scale)| Value::Wide(value >> shift, scale)),
        any::<u32>().prop_map(|bits| Value::Float(f32::from_bits(bits))),
        (any::<i32>(), 0..32, 0..5).prop_map(|(value, shift, scale)| Value::Float(
            (value >> shift) as f32 / 10_f32.powi(scale)
        )),
    ];
    (
        value,
        prop_oneof![0..4_u8, 0..11_u8],
        any::<bool>(),
        prop::bool::weighted(0.2),
        any::<bool>(),
    )
        .prop_map(|(value, decimals, is_padded, is_strict, names_font)| Case {
            value,
            decimals,
            is_padded,
            is_strict,
            names_font,
        })
}

/// The sign, the whole part and at least 30 decimals, all exact.
fn exact(value: Value) -> Option<(bool, String, String)> {
    let (integer, scale) = match value {
        Value::Narrow(value, scale) => (i64::from(value), usize::from(scale)),
        Value::Wide(value, scale) => (value, usize::from(scale)),
        Value::Float(value) => {
            let text = format!("{:.150}", value.abs());
            let (whole, fraction) = text.split_once('.')?;
            return Some((value < 0.0, whole.into(), fraction.into()));
        }
    };
    let digits = format!("{:0width$}", integer.unsigned_abs(), width = scale + 1);
    let (whole, fraction) = digits.split_at(digits.len() - scale);
    Some((integer < 0, whole.into(), format!("{fraction:0<30}")))
}

/// What the field shows with exactly `decimals` decimals, if it can.
fn layout(wiring: &FieldWiring, case: Case, decimals: usize) -> Option<String> {
    let (is_negative, whole, fraction) = exact(case.value)?;
    let cut: u128 = format!("{whole}{}", &fraction[..decimals]).parse().ok()?;
    let rounded = cut.checked_add(u128::from(fraction.as_bytes()[decimals] >= b'5'))?;
    let is_negative = is_negative && rounded != 0;
    let sign = if is_negative && wiring.minus.is_none() {
        "-"
    } else {
        ""
    };

    let count = wiring.digits.len();
    let last_units = count.checked_sub(decimals + 1)?;
    let units = (0..=last_units).rfind(|&at| decimals == 0 || wiring.digits[at].has('.'))?;
    let end = units + decimals + 1;
    let fitting = |width: usize| {
        let cells = format!(
            "{:count$}",
            format!("{:>end$}", format!("{sign}{rounded:0width$}"))
        );
        let fits = cells.len() == count && cells.trim_end().len() == end;
        (fits
            && cells
                .chars()
                .zip(&wiring.digits)
                .all(|(cell, digit)| digit.has(cell)))
        .then_some(cells)
    };
    let widest = if case.is_padded { count } else { decimals + 1 };
    let mut shown = (decimals + 1..=widest).rev().find_map(fitting)?;
    if decimals > 0 {
        shown.insert(units + 1, '.');
    }
    Some(if is_negative && sign.is_empty() {
        format!("−{shown}")
    } else {
        shown
    })
}

fn expected(wiring: &FieldWiring, case: Case) -> (String, Outcome) {
    let fewest = if case.is_strict { case.decimals } else { 0 };
    match (fewest..=case.decimals)
        .rev()
        .find_map(|decimals| layout(wiring, case, decimals.into()))
    {
        Some(shown) => (shown, Ok(())),
        None => {
            let dashes = wiring
                .digits
                .iter()
                .map(|digit| if digit.has('-') { '-' } else { ' ' });
            (dashes.collect(), Err(DrawError::Overflow))
        }
    }
}

fn show<P: Panel, T>(
    rig: &mut Rig<P>,
    field: Field,
    case: Case,
    number: Number<T>,
) -> (String, Outcome)
where
    Number<T>: Numeric,
{
    let number = number.decimals(case.decimals);
    let number = if case.is_padded {
        number.zero_padded()
    } else {
        number
    };
    let number = if case.is_strict {
        number.strict()
    } else {
        number
    };
    rig.show(|lcd| {
        lcd.number(
            if case.names_font {
                field.font(&SEVEN)
            } else {
                field
            },
            number,
        )
    })
}

fn show_case<P: Panel>(rig: &mut Rig<P>, field: Field, case: Case) -> (String, Outcome) {
    match case.value {
        Value::Narrow(value, scale) => show(rig, field, case, Number::fixed(value, scale)),
        Value::Wide(value, scale) => show(rig, field, case, Number::fixed(value, scale)),
        Value::Float(value) => show(rig, field, case, Number::float(value, 0)),
    }
}

#[test]
fn any_value_reads_back_correctly_rounded_or_as_an_overflow() {
    fn check<P: Panel>(panel: P, file: &str, name: &str, field: Field) {
        let rig = RefCell::new(Rig::new(panel, file, name));
        let outcome = seeded(600).run(&cases(), |case| {
            let rig = &mut *rig.borrow_mut();
            prop_assert_eq!(show_case(rig, field, case), expected(&rig.wiring, case));
            Ok(())
        });
        outcome.unwrap_or_else(|failure| panic!("{file} {name}: {failure}"));
    }
    for_each_field!(check);
}

#[test]
fn writing_a_field_changes_no_bit_outside_it() {
    fn check<P: Panel>(panel: P, file: &str, name: &str, field: Field) {
        let rig = RefCell::new(Rig::new(panel, file, name));
        let outside = |rig: &Rig<P>| -> Vec<bool> {
            let bits = (0..32).flat_map(|seg| (0..8).map(move |com| (seg, com)));
            bits.filter(|&bit| !rig.wiring.owns(bit))
                .map(|(seg, com)| rig.bench.emulator().is_lit(seg, com))
                .collect()
        };
        let inputs = (cases(), "[ -~°.:]{0,14}", any::<bool>(), any::<bool>());
        let outcome = seeded(40).run(&inputs, |(case, text, is_lit, is_turned)| {
            let rig = &mut *rig.borrow_mut();
            let field = if is_turned {
                field.upside_down()
            } else {
                field
            };
            let Ok(()) = rig.bench.lcd().clear(BinaryColor::from(is_lit));
            rig.bench.flush();
            let before = outside(rig);
            _ = show_case(rig, field, case);
            prop_assert_eq!(&outside(rig), &before);
            _ = rig.show(|lcd| lcd.text(field, &text));
            prop_assert_eq!(&outside(rig), &before);
            Ok(())
        });
        outcome.unwrap_or_else(|failure| panic!("{file} {name}: {failure}"));
    }
    for_each_field!(check);
}
