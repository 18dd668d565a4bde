//! A scene for each bundled module of SegLCDLib, Olimex and Oddly Specific Objects.

use eg_segment_lcd::{Number, Time, panels::*, sim::Glass};

use super::{print, scene, turn_on};

pub(super) fn three_wire() -> [(&'static str, Glass); 4] {
    let solar = scene(lcm0844::Lcm0844, |lcd| {
        use lcm0844::*;
        turn_on(lcd, &[PV1, INPUT, OUTPUT, UNDERLINES, MIDDLE_FRAME, AGM]);
        turn_on(
            lcd,
            &[SOLAR_1, SOLAR_TO_CHARGER_1, CHARGER, CHARGER_TO_BATTERY],
        );
        turn_on(lcd, &[CHARGER_TO_INVERTER, INVERTER, INVERTER_TO_JUNCTION]);
        turn_on(
            lcd,
            &[
                JUNCTION,
                JUNCTION_TO_LOAD,
                BULB,
                BATTERY_OUTLINE,
                LOAD_OUTLINE,
            ],
        );
        lcd.bar(BATTERY, 3);
        lcd.bar(LOAD, 2);
        lcd.select(LEFT_UNIT, LEFT_KWH);
        lcd.select(RIGHT_UNIT, RIGHT_VOLTS);
        lcd.number(LEFT, Number::fixed(418, 2))?;
        lcd.number(RIGHT, 230)
    });
    let wind = scene(lcm88128::Lcm88128, |lcd| {
        use lcm88128::*;
        turn_on(lcd, &[TEMP, OUTPUT, UNDERLINES, MIDDLE_FRAME, CLOCK, HOURS]);
        turn_on(
            lcd,
            &[WIND, WIND_TO_CHARGER, CHARGER, CHARGER_TO_BATTERY, CHARGING],
        );
        turn_on(
            lcd,
            &[
                MAINS,
                MAINS_TO_LOAD,
                BYPASS,
                BULB,
                BATTERY_OUTLINE,
                LOAD_OUTLINE,
            ],
        );
        lcd.bar(BATTERY, 2);
        lcd.bar(LOAD, 3);
        lcd.select(LEFT_UNIT, LEFT_CELSIUS);
        lcd.select(RIGHT_UNIT, RIGHT_KVA);
        lcd.number(LEFT, Number::fixed(365, 1))?;
        lcd.number(MIDDLE, Number::fixed(25, 1))?;
        lcd.number(RIGHT, Number::fixed(174, 2))
    });
    let station = scene(lcm59011::Lcm59011, |lcd| {
        use lcm59011::*;
        turn_on(lcd, &[LINES, BLUETOOTH, ECO, PLUG, HOURS, BATTERY_OUTLINE]);
        lcd.bar(SIGNAL, 3);
        lcd.bar(BATTERY, 4);
        lcd.time(MAIN, Time::hm(6, 35))
    });
    let small = scene(ht1621_four_digit::Ht1621FourDigit, |lcd| {
        lcd.icon(ht1621_four_digit::DEGREE, true);
        print(lcd, ht1621_four_digit::MAIN, "21.5C")
    });
    [
        ("ht1621_four_digit", small),
        ("lcm0844", solar),
        ("lcm88128", wind),
        ("lcm59011", station),
    ]
}

pub(super) fn i2c() -> [(&'static str, Glass); 7] {
    let pressure = scene(pcf85176_meter::Pcf85176Meter, |lcd| {
        use pcf85176_meter::*;
        turn_on(lcd, &[WHEEL_1, WHEEL_2, WHEEL_3, WHEEL_4]);
        lcd.select(UNIT, KPA);
        lcd.bar(SIGNAL, 3);
        lcd.bar(BATTERY, 3);
        lcd.bar(PROGRESS, 11);
        lcd.time(TOP, Time::hm(14, 7))?;
        lcd.number(MAIN, Number::fixed(101_325, 3))
    });
    let sensor = scene(pcf8576_meter::Pcf8576Meter, |lcd| {
        use pcf8576_meter::*;
        lcd.icon(MAINTENANCE, true);
        lcd.select(UNIT, NEWTON_METRES);
        lcd.bar(SIGNAL, 2);
        lcd.bar(BATTERY, 4);
        lcd.number(TOP, Number::fixed(238, 1))?;
        lcd.number(MAIN, Number::fixed(-47_609, 2))
    });
    let climate = scene(pcf85176_temp_hum::Pcf85176TempHum, |lcd| {
        use pcf85176_temp_hum::*;
        turn_on(lcd, &[CELSIUS, PERCENT]);
        lcd.bar(SIGNAL, 3);
        lcd.bar(BATTERY, 2);
        lcd.number(TOP, Number::fixed(-1825, 2))?;
        lcd.number(BOTTOM, Number::fixed(634, 1))
    });
    let logger = scene(pcf85176_t1t2::Pcf85176T1t2, |lcd| {
        use pcf85176_t1t2::*;
        turn_on(lcd, &[CLOCK, LABEL_T1, LABEL_T2, T1_CELSIUS_UPPER]);
        lcd.select(T2_UNIT, T2_HUMIDITY);
        lcd.bar(SIGNAL, 4);
        lcd.bar(BATTERY, 3);
        lcd.time(TIME, Time::hm(18, 30))?;
        lcd.number(DAY, 5)?;
        lcd.number(T1, Number::fixed(-42, 1))?;
        lcd.number(T2, Number::fixed(679, 1))
    });
    let rows = scene(pcf85176_two_row::Pcf85176TwoRow, |lcd| {
        use pcf85176_two_row::*;
        turn_on(lcd, &[SIGNAL, POWER]);
        lcd.bar(BATTERY, 2);
        lcd.number(TOP, Number::fixed(1234, 2))?;
        lcd.number(BOTTOM, Number::fixed(5678, 3))
    });
    let olimex = scene(mod_lcd_1x9::ModLcd1x9, |lcd| {
        use mod_lcd_1x9::*;
        lcd.icon(UNDERLINE_7, true);
        print(lcd, MAIN, "MAX 37.25V")
    });
    let wing = scene(lcd_featherwing::LcdFeatherwing, |lcd| {
        use lcd_featherwing::*;
        turn_on(lcd, &[BELL, WIFI, MOON, PM]);
        print(lcd, MAIN, "10:48")
    });
    [
        ("pcf85176_meter", pressure),
        ("pcf8576_meter", sensor),
        ("pcf85176_temp_hum", climate),
        ("pcf85176_t1t2", logger),
        ("pcf85176_two_row", rows),
        ("mod_lcd_1x9", olimex),
        ("lcd_featherwing", wing),
    ]
}

pub(super) fn static_drive() -> [(&'static str, Glass); 3] {
    let five = scene(pcf85176_one_digit::Pcf85176OneDigit, |lcd| {
        lcd.number(pcf85176_one_digit::MAIN, Number::fixed(31_416, 4))
    });
    let six = scene(xygax_seg_i2c::XygaxSegI2c, |lcd| {
        lcd.number(xygax_seg_i2c::MAIN, Number::fixed(-27_315, 2))
    });
    let signed = scene(tesla_4dr821b::Tesla4dr821b, |lcd| {
        lcd.number(tesla_4dr821b::MAIN, Number::fixed(1482, 2).plus())
    });
    [
        ("pcf85176_one_digit", five),
        ("tesla_4dr821b", signed),
        ("xygax_seg_i2c", six),
    ]
}
