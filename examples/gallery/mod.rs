//! A scene for every bundled panel, and a sample of every font. The pictures in the manual and
//! the golden tests use them.

pub(crate) mod fonts;
mod modules;

use eg_segment_lcd::{
    DrawError, Number, SegmentLcd, SegmentStyle, Time, icons,
    panel::{Field, Icon, Panel},
    panels::*,
    sim::{Bench, BenchBus, Glass},
};
use embedded_graphics::{
    image::Image,
    mono_font::{MonoTextStyle, ascii::FONT_5X7},
    pixelcolor::BinaryColor,
    prelude::*,
    text::Text,
};
use tinybmp::Bmp;

fn scene<P: Panel>(
    panel: P,
    draw: impl FnOnce(&mut SegmentLcd<P, BenchBus>) -> Result<(), DrawError>,
) -> Glass {
    let mut bench = Bench::new(panel);
    draw(bench.lcd()).expect("the scene fits its panel");
    bench.flush();
    bench.glass()
}

fn turn_on<P: Panel, B>(lcd: &mut SegmentLcd<P, B>, icons: &[Icon]) {
    icons.iter().for_each(|&icon| lcd.icon(icon, true));
}

fn print<P: Panel, B>(
    lcd: &mut SegmentLcd<P, B>,
    field: Field,
    text: &str,
) -> Result<(), DrawError> {
    Text::new(text, Point::zero(), SegmentStyle::new()).draw(&mut lcd.field(field))?;
    Ok(())
}

fn letters(text: &str, x: i32) -> Text<'_, MonoTextStyle<'static, BinaryColor>> {
    Text::new(
        text,
        Point::new(x, 5),
        MonoTextStyle::new(&FONT_5X7, BinaryColor::On),
    )
}

/// Each bundled panel by its name.
pub(crate) fn panels() -> Vec<(&'static str, Glass)> {
    let mut all = Vec::from(products_and_designs());
    all.extend(modules::three_wire());
    all.extend(modules::i2c());
    all.extend(modules::static_drive());
    all
}

fn products_and_designs() -> [(&'static str, Glass); 12] {
    [
        (
            "vk0192_meter",
            scene(vk0192_meter::Vk0192Meter, |lcd| {
                use vk0192_meter::*;
                turn_on(lcd, &[KPA, LABEL_T, CELSIUS, PERCENT]);
                lcd.bar(BATTERY, 3);
                lcd.bar(SIGNAL, 2);
                lcd.bar(PROGRESS, 9);
                lcd.number(TOP_LEFT, Number::fixed(215, 1))?;
                lcd.number(TOP_RIGHT, 76)?;
                lcd.number(MAIN, Number::fixed(2304, 1))?;
                print(lcd, TEXT, "TANK2")
            }),
        ),
        (
            "lktmzl02",
            scene(lktmzl02::Lktmzl02, |lcd| {
                use lktmzl02::*;
                turn_on(lcd, &[CELSIUS, PERCENT, BATTERY_OUTLINE]);
                lcd.bar(BATTERY, 2);
                lcd.bar(SIGNAL, 3);
                lcd.number(TOP, Number::fixed(-123, 1))?;
                lcd.number(BOTTOM, 45)
            }),
        ),
        (
            "sonoff_elite",
            scene(sonoff_elite::SonoffElite, |lcd| {
                use sonoff_elite::*;
                lcd.icon(V_AND_A, true);
                lcd.number(TOP, Number::fixed(2298, 1))?;
                lcd.number(BOTTOM, Number::fixed(67, 1))
            }),
        ),
        (
            "thermostat",
            scene(thermostat::Thermostat, |lcd| {
                use thermostat::*;
                turn_on(lcd, &[CELSIUS, HEATING, SET]);
                lcd.bar(FAN, 2);
                lcd.number(MAIN, Number::fixed(205, 1))?;
                print(lcd, LABEL, "DAY")
            }),
        ),
        (
            "pdc6x1",
            scene(pdc6x1::Pdc6x1, |lcd| {
                lcd.bar(pdc6x1::BATTERY, 2);
                lcd.number(pdc6x1::MAIN, Number::fixed(-36_925, 3))
            }),
        ),
        (
            "water_meter",
            scene(water_meter::WaterMeter, |lcd| {
                use water_meter::*;
                turn_on(lcd, &[CUBIC_METRES, LEAK, VALVE, BATTERY_OUTLINE]);
                lcd.bar(BATTERY, 2);
                lcd.bar(SIGNAL, 3);
                lcd.number(MAIN, Number::fixed(1_284_507, 3).zero_padded())
            }),
        ),
        (
            "energy_meter",
            scene(energy_meter::EnergyMeter, |lcd| {
                use energy_meter::*;
                lcd.select(UNIT, KWH);
                lcd.select(WHEEL, 1);
                lcd.number(MAIN, Number::fixed(318_649, 3).decimals(2).register())
            }),
        ),
        (
            "clock",
            scene(clock::Clock, |lcd| {
                use clock::*;
                turn_on(lcd, &[FRIDAY, PM, ALARM]);
                lcd.time(MAIN, Time::hm(12, 45))
            }),
        ),
        (
            "sc_hc20",
            scene(sc_hc20::ScHc20, |lcd| {
                lcd.icon(sc_hc20::UPPER_1, true);
                print(lcd, sc_hc20::MAIN, "TRACK-07")
            }),
        ),
        (
            "gt3b",
            scene(gt3b::Gt3b, |lcd| {
                use gt3b::*;
                turn_on(lcd, &[CHANNEL, MENU_EPO, PERCENT]);
                for (matrix, text) in [(LEFT, "1"), (MIDDLE, "2"), (RIGHT, "5")] {
                    let Ok(_) = letters(text, 0).draw(&mut lcd.matrix(matrix));
                }
                lcd.number(MAIN, 3)
            }),
        ),
        (
            "dm8ba10",
            scene(dm8ba10::Dm8ba10, |lcd| {
                print(lcd, dm8ba10::MAIN, "MAX 14.72KW")
            }),
        ),
        (
            "dot_matrix",
            scene(dot_matrix::DotMatrix, |lcd| {
                let drop = Bmp::<BinaryColor>::from_slice(icons::DROP).expect("a bundled icon");
                let Ok(()) = Image::new(&drop, Point::zero()).draw(lcd);
                let Ok(_) = letters("42%", 9).translate(Point::new(0, 1)).draw(lcd);
                Ok(())
            }),
        ),
    ]
}
