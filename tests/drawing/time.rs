//! Clock times and durations. `_` is blank.

use eg_segment_lcd::{
    DrawError::{NoColon, Overflow},
    Time,
    chip::Ht1621,
    panels::{clock::MAIN, pdc6x1},
    sim::Bench,
};
use embedded_graphics::text::Alignment;

use crate::rig::{Rig, four_digits};

#[test]
fn a_clock_time_sits_at_the_colon() {
    let mut rig = four_digits();
    rig.expect("_9:05", |lcd| lcd.time(MAIN, Time::hm(9, 5)));
    rig.expect("_9:05", |lcd| {
        lcd.time(MAIN.aligned(Alignment::Left), Time::hm(9, 5))
    });
    rig.expect("00:00", |lcd| lcd.time(MAIN, Time::hm(0, 0).zero_padded()));
    rig.expect("2359", |lcd| lcd.time(MAIN, Time::hm(23, 59).colons(false)));
}

#[test]
fn a_time_that_is_invalid_or_too_long_shows_dashes() {
    let mut rig = four_digits();
    for time in [
        Time::hm(1, 60),
        Time::hm(100, 0),
        Time::hms(1, 2, 3),
        Time::duration(u32::MAX),
    ] {
        rig.expect_error("----", Overflow, |lcd| lcd.time(MAIN, time));
    }
}

#[test]
fn a_time_without_its_colon_is_not_shown_as_a_number() {
    let mut rig = Rig::new(pdc6x1::Pdc6x1, "pdc6x1", "main");
    rig.expect_error("------", NoColon(3), |lcd| {
        lcd.time(pdc6x1::MAIN, Time::hm(12, 34))
    });
}

#[test]
fn a_duration_with_one_colon_goes_on_counting_minutes() {
    let mut rig = four_digits();
    for seconds in (0..6000).step_by(7).chain([3599, 3600, 5999]) {
        let shown = format!("{:_>2}:{:02}", seconds / 60, seconds % 60);
        rig.expect(&shown, |lcd| lcd.time(MAIN, Time::duration(seconds)));
    }
    rig.expect_error("----", Overflow, |lcd| lcd.time(MAIN, Time::duration(6000)));
}

macro_rules! seven {
    ($seg:expr) => {
        eg_segment_lcd::digit![
            A($seg, 0),
            B($seg, 1),
            C($seg, 2),
            D($seg, 3),
            E($seg + 1, 0),
            F($seg + 1, 1),
            G($seg + 1, 2),
            COLON($seg + 1, 3),
        ]
    };
}

eg_segment_lcd::panel! {
    struct Stopwatch { name: "Stopwatch", chip: Ht1621 }

    const SIX: Field = Field::new(&[seven!(0), seven!(2), seven!(4), seven!(6), seven!(8), seven!(10)]);
}

#[test]
fn two_colons_show_hours_minutes_and_seconds() {
    let mut bench = Bench::new(Stopwatch);
    for (time, shown) in [
        (Time::hms(23, 4, 59), "23:04:59"),
        (Time::duration(3599), "  59:59"),
        (Time::duration(3600), " 1:00:00"),
        (Time::duration(359_999), "99:59:59"),
    ] {
        bench.lcd().time(SIX, time).unwrap();
        bench.flush();
        assert_eq!(bench.glass().read(SIX), shown);
    }
}
