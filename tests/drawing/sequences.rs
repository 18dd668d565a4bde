//! No sequence of calls leaves a wrong reading on the glass. `_` is blank.
//!
//! `SEQUENCE_CASES=20000 cargo test --test drawing sequences` searches longer.

use std::{cell::Cell, fmt, ops::Range};

use eg_segment_lcd::{
    __private::CaptionDraft,
    AutoRange, Blink, Date,
    DrawError::{Format, Overflow, SignInUse},
    Number, Scroll, SegmentStyle, Time,
    chip::Ht1621,
    file::LoadedPanel,
    font::Glyph,
    panel::Field,
    panels::{ht1621_four_digit, thermostat},
    sim::Bench,
};
use embedded_graphics::{prelude::*, text::Text};
use proptest::{collection::vec, prelude::*, sample::select};

use crate::{
    odd_glass::{OddGlass, Seen, is_same_number, spell},
    rig::{Case, Lcd, Outcome, ram, seeded},
};

/// It fails after it has written `12`.
struct Broken;

impl fmt::Display for Broken {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("12").and(Err(fmt::Error))
    }
}

#[test]
fn a_label_leaves_the_minus_to_its_number() {
    let mut case = Case::new("eight_with_minus");
    case.expect("-_____12.5", |lcd, main| {
        lcd.number(main, Number::fixed(-125, 1))
    });
    for (label, shown) in [
        ("L1", "-L1___12.5"),
        ("SEt", "-5Et__12.5"),
        ("On", "-0n___12.5"),
        ("", "-_____12.5"),
    ] {
        case.expect(shown, |lcd, main| lcd.text(main.part(0..3), label));
    }
    case.expect("-L1123456", |lcd, main| {
        lcd.number(main, -123_456)?;
        lcd.text(main.part(0..2), "L1")
    });
    assert_eq!(
        case.show(|lcd, main| lcd.erase(main.part(0..2))).0,
        "-__123456"
    );
}

#[test]
fn a_number_takes_its_minus_with_it() {
    let mut case = Case::new("eight_with_minus");
    case.expect("-_______5", |lcd, main| lcd.number(main, -5));
    case.expect("______42", |lcd, main| lcd.number(main.part(2..8), 42));
    case.expect("-_7____42", |lcd, main| lcd.number(main.part(0..2), -7));
    case.expect("-_7123456", |lcd, main| {
        lcd.number(main.part(2..8), 123_456)
    });
    assert_eq!(
        case.show(|lcd, main| lcd.erase(main.part(0..2))).0,
        "__123456"
    );
}

#[test]
fn a_number_in_front_of_a_signed_one_is_refused() {
    let mut case = Case::new("eight_with_minus");
    case.expect("-______12", |lcd, main| lcd.number(main, -12));
    for value in [7, -7] {
        case.expect_error("---____12", SignInUse, |lcd, main| {
            lcd.number(main.part(0..2), value)
        });
    }
}

#[test]
fn a_five_with_a_unit_is_a_number_and_not_an_s() {
    let mut case = Case::new("eight_with_minus");
    for (unit, shown) in [("°C", "-__5°C_45"), ("C", "-__5C__45")] {
        case.expect(shown, |lcd, main| {
            lcd.number(main, 45)?;
            lcd.text(main.part(3..5), unit)?;
            lcd.number(main.part(0..3), -5)?;
            lcd.number(main.part(6..8), 45)
        });
    }
}

#[test]
fn the_minus_stays_with_its_number_in_a_restored_screen() {
    let mut case = Case::new("eight_with_minus");
    case.expect("-L2____12", |lcd, main| {
        lcd.number(main, -12)?;
        lcd.text(main.part(0..2), "L1")?;
        let screen = lcd.screen();
        lcd.text(main, "Err")?;
        lcd.restore(screen);
        lcd.text(main.part(0..2), "L2")
    });
}

#[test]
fn a_digit_that_blinks_keeps_its_minus() {
    let mut case = Case::new("eight_with_minus");
    for (value, position, shown) in [
        (-125, 5, "-______25"),
        (-125, 7, "-_____12_"),
        (-5, 7, "-________"),
    ] {
        case.expect(shown, |lcd, main| {
            lcd.number(main, value)
                .map(|()| lcd.blink(main.digit(position), &Blink::new(0, 1)))
        });
    }
}

#[test]
fn text_that_fits_with_the_minus_icon_does_not_scroll() {
    let (mut bench, mut scroll) = (Bench::new(thermostat::Thermostat), Scroll::new(1));
    for _ in 0..12 {
        bench
            .lcd()
            .scroll(thermostat::MAIN, "-12.5", &mut scroll)
            .unwrap();
        bench.flush();
        assert_eq!(bench.glass().read(thermostat::MAIN), "-12.5");
        scroll.tick();
    }
}

#[test]
fn a_register_rolls_over_only_when_every_digit_is_in_use() {
    // Only the first two digits have points.
    let (mut bench, main) = (
        Bench::new(ht1621_four_digit::Ht1621FourDigit),
        ht1621_four_digit::MAIN,
    );
    for (scale, shown, outcome) in [(1, "----", Err(Overflow)), (2, "12.34", Ok(()))] {
        assert_eq!(
            bench
                .lcd()
                .number(main, Number::fixed(1234, scale).register()),
            outcome
        );
        bench.flush();
        assert_eq!(bench.glass().read(main), shown);
    }
    let (mut case, register) = (Case::new("register"), Number::new(123_456).register());
    case.expect("______56", |lcd, main| {
        lcd.number(main.part(6..8), register)
    });
    case.expect_error("______--", Overflow, |lcd, main| {
        lcd.number(main.part(6..12), register)
    });
    case.expect_error("______--", Overflow, |lcd, main| {
        lcd.number(main.part(6..12).part(0..6), register)
    });
    case.expect("______07", |lcd, main| {
        lcd.number(main.part(6..12), Number::new(7).register())
    });
}

#[test]
fn a_float_register_shows_the_value_that_the_float_stands_for() {
    let case = std::cell::RefCell::new(Case::new("register"));
    let outcome = seeded(600).run(&(0..999_999_u32, 1..5_u8), |(count, decimals)| {
        let mut text = format!("{count:08}");
        text.insert(8 - usize::from(decimals), '.');
        let value: f32 = text.parse().unwrap();
        let shown = |value| {
            case.borrow_mut()
                .show(|lcd, main| lcd.number(main, Number::float(value, decimals).register()))
                .0
        };
        prop_assert_eq!(&shown(value), &text);
        prop_assert!(
            count == 0 || shown(value.next_down()) < text,
            "a smaller float is rounded up"
        );
        Ok(())
    });
    outcome.unwrap();
    case.borrow_mut().expect("0001234.1", |lcd, main| {
        lcd.number(main, Number::float(1234.1, 1).register())
    });
}

#[test]
fn one_bit_may_be_both_the_point_and_the_colon() {
    type Draw = fn(&mut Lcd<LoadedPanel<Ht1621>>, Field) -> Outcome;
    let mut case = Case::new("point_is_colon");
    let draws: [Draw; 4] = [
        |lcd, main| lcd.number(main, Number::fixed(1234, 2)),
        |lcd, main| lcd.time(main, Time::hm(12, 34)),
        |lcd, main| lcd.text(main, "12.34"),
        |lcd, main| lcd.text(main, "12:34"),
    ];
    for draw in draws {
        draw(case.bench.lcd(), case.main).unwrap();
        // The mark is COM2 of SEG3.
        assert_eq!(ram(&mut case.bench), "68DE7A91");
        case.bench.lcd().colon(case.main.digit(1), false).unwrap();
        assert_eq!(ram(&mut case.bench), "68DA7A91");
    }
}

#[test]
fn formatting_that_fails_shows_dashes() {
    let mut case = Case::new("point_is_colon");
    case.expect_error("----", Format, |lcd, main| {
        write!(lcd.writer(main), "{Broken}")
    });
    case.expect_error("----", Format, |lcd, main| {
        let mut writer = lcd.writer(main);
        fmt::Write::write_fmt(&mut writer, format_args!("{Broken}")).unwrap_err();
        fmt::Write::write_str(&mut writer, "3").unwrap();
        writer.finish()
    });
}

#[derive(Debug, Clone, Copy)]
enum Way {
    Text,
    Target,
    Write,
    Scroll,
    Caption,
}

#[derive(Debug, Clone)]
enum Call {
    Number {
        value: i32,
        scale: u8,
        has_plus: bool,
    },
    Register(u32),
    AutoRange(i32),
    Scientific(i8),
    Time(u8, u8),
    Date(u8, u8),
    /// A number as text.
    Reading(String, Way),
    Label(&'static str, Way),
    BrokenWrite,
    Erase,
    BlinkDigit,
    Glyph,
}

/// A call on the whole field or on some of it. Only a call on the whole field may turn the glass.
#[derive(Debug, Clone)]
struct Step {
    call: Call,
    part: Option<(usize, usize)>,
    turns: bool,
}

fn any_step() -> impl Strategy<Value = Step> {
    let way = || {
        select(
            &[
                Way::Text,
                Way::Target,
                Way::Write,
                Way::Scroll,
                Way::Caption,
            ][..],
        )
    };
    let value = || prop_oneof![-9..10, -130..130, -20_000..20_000];
    let call = prop_oneof![
        6 => (value(), 0..3_u8, 0..6).prop_map(|(value, scale, plus)| Call::Number { value, scale, has_plus: plus == 0 }),
        1 => (0..2000_u32).prop_map(Call::Register),
        1 => (-999..999).prop_map(Call::AutoRange),
        1 => (-9..10_i8).prop_map(Call::Scientific),
        1 => (0..24_u8, 0..60_u8).prop_map(|(hours, minutes)| Call::Time(hours, minutes)),
        1 => (1..29_u8, 1..13_u8).prop_map(|(day, month)| Call::Date(day, month)),
        3 => ("-?[1-9][0-9]?([.:][0-9])?", way()).prop_map(|(text, way)| Call::Reading(text, way)),
        5 => (select(&["L1", "H", "P2", "Lo", "SEt", "", "L"][..]), way()).prop_map(|(text, way)| Call::Label(text, way)),
        1 => Just(Call::BrokenWrite),
        2 => Just(Call::Erase),
        1 => Just(Call::BlinkDigit),
        1 => Just(Call::Glyph),
    ];
    let part = prop_oneof![2 => Just(None), 2 => (Just(0), 1..5_usize).prop_map(Some), 3 => (0..9_usize, 1..7_usize).prop_map(Some)];
    (call, part, 0..4).prop_map(|(call, part, turn)| Step {
        call,
        turns: part.is_none() && turn == 0,
        part,
    })
}

/// What `caption!` does, at run time. The text must fit.
fn draw_caption(lcd: &mut Lcd<LoadedPanel<Ht1621>>, field: Field, text: &str) {
    let draft = CaptionDraft::new(&field, text);
    macro_rules! words {
        ($($len:literal)*) => { match draft.len { $($len => draft.words::<$len>().to_vec(),)* _ => unreachable!() } };
    }
    let bits = draft.bits(Box::leak(Box::new(field)), words!(0 1 2 3 4 5 6 7 8).leak());
    lcd.caption(Box::leak(Box::new(bits)).caption());
}

fn draw_text(lcd: &mut Lcd<LoadedPanel<Ht1621>>, field: Field, text: &str, way: Way) -> Outcome {
    let before = lcd.screen();
    match way {
        Way::Text => lcd.text(field, text),
        Way::Target => Text::new(text, Point::zero(), SegmentStyle::new())
            .draw(&mut lcd.field(field))
            .map(drop),
        Way::Write => write!(lcd.writer(field), "{text}"),
        // A text that is longer than its field is cut by design.
        Way::Scroll => lcd.text(field, text).and_then(|()| {
            lcd.restore(before);
            lcd.scroll(field, text, &mut Scroll::new(1))
        }),
        Way::Caption => lcd.text(field, text).map(|()| {
            lcd.restore(before);
            draw_caption(lcd, field, text);
        }),
    }
}

/// Makes the call. Returns the number that it must show if it succeeds, or else `None`.
fn make(
    call: &Call,
    lcd: &mut Lcd<LoadedPanel<Ht1621>>,
    field: Field,
) -> (Option<String>, Outcome) {
    let (written, outcome) = match *call {
        Call::Number {
            value,
            scale,
            has_plus,
        } => {
            let (number, scale) = (Number::fixed(value, scale).strict(), usize::from(scale));
            let mut text = format!("{:01$}", value.abs(), scale + 1);
            if scale > 0 {
                text.insert(text.len() - scale, '.');
            }
            let sign = if value < 0 {
                "-"
            } else if has_plus {
                "+"
            } else {
                ""
            };
            (
                format!("{sign}{text}"),
                lcd.number(field, if has_plus { number.plus() } else { number }),
            )
        }
        Call::Register(value) => {
            let outcome = lcd.number(field, Number::new(value).register().zero_padded_to(1));
            // One that rolls over is checked by the tests of registers.
            return (
                (value < 10_u32.saturating_pow(field.digit_count() as u32) / 10)
                    .then(|| value.to_string()),
                outcome,
            );
        }
        Call::AutoRange(value) => (
            value.to_string(),
            lcd.auto_range(field, value, AutoRange::new(1)).map(drop),
        ),
        Call::Scientific(value) => (
            format!("{value}E0"),
            lcd.number(field, Number::new(value).scientific(0)),
        ),
        Call::Time(hours, minutes) => (
            format!("{hours}:{minutes:02}"),
            lcd.time(field, Time::hm(hours, minutes)),
        ),
        Call::Date(day, month) => (
            format!("{day:02}.{month:02}"),
            lcd.date(field, Date::dmy(day, month, 26).without_year()),
        ),
        Call::Reading(ref text, way) => (text.clone(), draw_text(lcd, field, text, way)),
        Call::Label(text, way) => return (None, draw_text(lcd, field, text, way)),
        Call::BrokenWrite => ("12".into(), write!(lcd.writer(field), "{Broken}")),
        Call::Erase => {
            lcd.erase(field);
            return (None, Ok(()));
        }
        Call::BlinkDigit => {
            lcd.blink(field.digit(0), &Blink::new(0, 1));
            return (None, Ok(()));
        }
        Call::Glyph => {
            return (
                None,
                lcd.glyph(field.digit(0), Glyph::D | Glyph::E | Glyph::F),
            );
        }
    };
    (Some(written), outcome)
}

/// A number that no later call has drawn on.
#[derive(Debug)]
struct Shown {
    positions: Range<usize>,
    digits: String,
    /// Its sign, if that is on an icon.
    icon: Option<char>,
}

/// The words of the glass, which blanks and dashes separate.
fn words(digits: &[Seen]) -> Vec<Range<usize>> {
    let is_gap = |at: usize| {
        digits
            .get(at)
            .is_none_or(|seen| " -".contains(seen.character))
    };
    let starts = (0..digits.len()).filter(|&at| !is_gap(at) && is_gap(at.wrapping_sub(1)));
    starts
        .map(|start| start..(start..).find(|&at| is_gap(at)).unwrap())
        .collect()
}

fn check(glass: &OddGlass, steps: &[Step], survivors: &Cell<u32>) -> Result<(), TestCaseError> {
    let ((mut bench, main), mut numbers, mut is_turned) =
        (glass.load(), Vec::<Shown>::new(), false);
    let mut film = Vec::new();
    for Step { call, part, turns } in steps {
        let is_one_digit = matches!(call, Call::BlinkDigit | Call::Glyph);
        is_turned ^= *turns && !is_one_digit;
        let (start, len) = part.map_or((0, glass.digit_count), |(start, len)| {
            (start % glass.digit_count, len)
        });
        let whole = if is_turned { main.upside_down() } else { main };
        let (written, outcome) = make(
            call,
            bench.lcd(),
            part.map_or(whole, |_| whole.part(start..start + len)),
        );
        let drawn = start..(start + if is_one_digit { 1 } else { len }).min(glass.digit_count);
        let (icon, digits) = glass.read(&mut bench, is_turned);
        film.push(format!(
            "{drawn:?} {call:?} {outcome:?}: {icon:?} [{}]",
            spell(&digits)
        ));

        let has_figure = |at: &Range<usize>| {
            digits[at.clone()]
                .iter()
                .any(|seen| seen.character.is_ascii_digit())
        };
        numbers.retain(|old| old.positions.end <= drawn.start || drawn.end <= old.positions.start);
        let has_no_result = matches!(
            call,
            Call::Erase
                | Call::BlinkDigit
                | Call::Reading(_, Way::Caption)
                | Call::Label(_, Way::Caption)
        );
        let is_dashed = |at: usize| " -".contains(digits[at].character);
        if (has_no_result || outcome.is_err())
            && icon.is_none()
            && (0..digits.len()).all(is_dashed)
            && spell(&digits).contains('-')
        {
            // Dashes on the whole field are the last resort.
            numbers.clear();
        }
        survivors
            .set(survivors.get() + numbers.iter().filter(|old| old.icon.is_some()).count() as u32);
        let lacks_plus = matches!(call, Call::Number { has_plus: true, .. }) && outcome.is_err();
        match written {
            Some(written) if outcome.is_ok() || lacks_plus && has_figure(&drawn) => {
                let written = if lacks_plus {
                    written.trim_start_matches('+')
                } else {
                    &written
                };
                let lit: Vec<_> = drawn
                    .clone()
                    .filter(|&at| {
                        digits[at]
                            != Seen {
                                character: ' ',
                                mark: None,
                            }
                    })
                    .collect();
                let positions = lit[0]..lit[lit.len() - 1] + 1;
                let shown = spell(&digits[positions.clone()]);
                let own_icon = written
                    .chars()
                    .next()
                    .filter(|first| "+-".contains(*first) && !shown.starts_with(*first));
                let read = format!("{}{shown}", String::from_iter(own_icon));
                let is_date = matches!(call, Call::Date(..)) && read.replace('-', ".") == written;
                prop_assert!(is_same_number(&read, written) || is_date, "{:#?}", film);
                // Right after other figures, it has only changed some digits of their number.
                let is_edit = own_icon.is_none()
                    && positions.start > 0
                    && digits[positions.start - 1].character.is_ascii_digit();
                if !is_edit {
                    numbers.push(Shown {
                        positions,
                        digits: shown,
                        icon: own_icon,
                    });
                }
            }
            Some(_) => prop_assert!(!has_figure(&drawn), "{:#?}", film),
            None => {}
        }
        // A reader gives the icon to the first word that starts with a figure, unless that is `SEt`.
        let is_number = |word: &Range<usize>| {
            let text = spell(&digits[word.clone()]).replace(['.', ':'], "");
            let mut characters = text.chars();
            matches!((characters.next(), characters.next()), (Some('0'..='9'), None | Some('0'..='9')) | (Some('1'..='4' | '6'..='9'), _))
        };
        let signed = words(&digits)
            .into_iter()
            .find(is_number)
            .filter(|_| icon.is_some());
        for number in &numbers {
            prop_assert_eq!(
                &spell(&digits[number.positions.clone()]),
                &number.digits,
                "{:#?}",
                film
            );
            if number.icon.is_some() {
                prop_assert_eq!(
                    icon,
                    number.icon,
                    "{:?} has lost its sign: {:#?}",
                    number,
                    film
                );
                prop_assert!(
                    signed
                        .as_ref()
                        .is_none_or(|word| word.end > number.positions.start),
                    "{:#?}",
                    film
                );
            } else if let Some(word) = &signed {
                let is_another_number = numbers
                    .iter()
                    .any(|other| other.icon.is_some() && other.positions.start < word.start);
                let starts_word = word.start == number.positions.start && !is_another_number;
                prop_assert!(
                    !starts_word,
                    "{:?} has inherited a sign: {:#?}",
                    number,
                    film
                );
            }
        }
        // Within a word of touching parts, no reader can tell where a number starts and ends,
        // unless only a label comes before it.
        numbers.retain(
            |Shown {
                 positions: Range { start, end },
                 icon,
                 ..
             }| {
                let touches_figure = digits
                    .get(*end)
                    .is_some_and(|seen| seen.character.is_ascii_digit());
                let is_buried = |word: &Range<usize>| {
                    word.start < *start && *start < word.end && (is_number(word) || touches_figure)
                };
                icon.is_none() || !words(&digits).iter().any(is_buried)
            },
        );
    }
    Ok(())
}

#[test]
fn every_number_reads_as_it_was_drawn_until_it_is_drawn_on() {
    let cases = std::env::var("SEQUENCE_CASES").map_or(150, |count| count.parse().unwrap());
    let survivors = Cell::new(0);
    let inputs = (OddGlass::any(), vec(any_step(), 1..60));
    if let Err(failure) =
        seeded(cases).run(&inputs, |(glass, steps)| check(&glass, &steps, &survivors))
    {
        panic!("{failure}");
    }
    assert!(
        survivors.get() > cases / 2,
        "too few signed numbers met another call: {survivors:?}"
    );
}
