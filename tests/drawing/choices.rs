//! Choices, and reading back what has been drawn.

use eg_segment_lcd::{Blink, SegmentLcd, chip::Ht1621, panel::Icon, panels::vk0192_meter};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};

use crate::rig::ram_after;

eg_segment_lcd::panel! {
    struct Units { name: "Units", chip: Ht1621 }

    // The letters k, M, W and h are on COM0 to COM3.
    const W: Icon = Icon::new(&[at(0, 2)]);
    const KW: Icon = Icon::new(&[at(0, 0), at(0, 2)]);
    const MW: Icon = Icon::new(&[at(0, 1), at(0, 2)]);
    const KWH: Icon = Icon::new(&[at(0, 0), at(0, 2), at(0, 3)]);
    const MWH: Icon = Icon::new(&[at(0, 1), at(0, 2), at(0, 3)]);
    const ALARM: Icon = Icon::new(&[at(1, 0)]);
    const UNIT: Choice = choice![W, KW, MW, KWH, MWH];
}

const UNITS: [(Icon, &str); 5] = [(W, "4"), (KW, "5"), (MW, "6"), (KWH, "D"), (MWH, "E")];

#[test]
fn select_shows_one_unit_whatever_was_on_before() {
    for (before, _) in UNITS {
        for (index, (unit, nibble)) in UNITS.into_iter().enumerate() {
            let by_icon = ram_after(Units, |lcd| {
                lcd.select(UNIT, before);
                lcd.select(UNIT, unit);
                assert_eq!(lcd.selected(UNIT), Some(index));
            });
            assert_eq!(by_icon, nibble);
            assert_eq!(ram_after(Units, |lcd| lcd.select(UNIT, index)), nibble);
        }
    }
}

#[test]
fn a_loop_over_the_icons_of_a_choice_shows_the_current_one_in_any_order() {
    for (before, _) in UNITS {
        for (current, nibble) in UNITS {
            for first in 0..UNITS.len() {
                let ram = ram_after(Units, |lcd| {
                    lcd.icon(before, true);
                    for &(unit, _) in UNITS.iter().cycle().skip(first).take(UNITS.len()) {
                        lcd.icon(unit, unit == current);
                    }
                });
                assert_eq!(ram, nibble);
            }
        }
    }
}

#[test]
fn what_is_not_in_the_choice_turns_it_off_and_leaves_the_rest() {
    type Lcd = crate::rig::Lcd<Units>;
    let ways: [fn(&mut Lcd); 6] = [
        |lcd| lcd.select(UNIT, None),
        |lcd| lcd.select(UNIT, 5),
        |lcd| lcd.select(UNIT, ALARM),
        |lcd| lcd.erase(UNIT),
        |lcd| lcd.icon(KWH, false),
        |lcd| lcd.blink(UNIT, &Blink::new(0, 1)),
    ];
    for turn_off in ways {
        let ram = ram_after(Units, |lcd| {
            lcd.icon(ALARM, true);
            lcd.select(UNIT, KWH);
            turn_off(lcd);
            assert_eq!(lcd.selected(UNIT), None);
        });
        assert_eq!(ram, "01");
    }
}

#[test]
fn is_on_tells_what_has_been_drawn_before_any_flush() {
    use vk0192_meter::*;
    let mut lcd = SegmentLcd::new(Vk0192Meter, ());
    let state = |lcd: &SegmentLcd<_, _>| {
        [
            lcd.is_on(VOLTS),
            lcd.is_on(BATTERY),
            lcd.is_on(MAIN),
            lcd.is_on(MAIN.digit(4)),
        ]
    };
    assert_eq!(state(&lcd), [false; 4]);
    lcd.icon(VOLTS, true);
    lcd.bar(BATTERY, 1);
    lcd.number(MAIN, 1).unwrap();
    assert_eq!(state(&lcd), [true; 4]);
    assert!(
        !lcd.is_on(AMPS)
            && !lcd.is_on(TEXT)
            && !lcd.is_on(MAIN.digit(0))
            && !lcd.is_on(MAIN.digit(9))
    );

    use eg_segment_lcd::panels::dot_matrix::*;
    let mut lcd = SegmentLcd::new(DotMatrix, ());
    assert!(!lcd.is_on(SCREEN));
    let Ok(()) = Pixel(Point::new(23, 7), BinaryColor::On).draw(&mut lcd);
    assert!(lcd.is_on(SCREEN));
}

#[test]
fn a_selection_is_an_icon_or_an_index_or_an_option_of_either() {
    use eg_segment_lcd::{SegmentLcd, panels::energy_meter::*};

    let mut lcd = SegmentLcd::new(EnergyMeter, ());
    macro_rules! check {
        ($($selection:expr => $index:expr,)*) => {$(
            lcd.select(UNIT, $selection);
            assert_eq!(lcd.selected(UNIT), $index);
        )*};
    }
    check! {
        KW => Some(1), Some(MW) => Some(2), None::<eg_segment_lcd::panel::Icon> => None, 1_u8 => Some(1),
        2 => Some(2), None => None, Some(1) => Some(1), 255_u8 => None, true.then_some(KW) => Some(1),
    }
}
