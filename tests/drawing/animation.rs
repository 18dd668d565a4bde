//! Blinking and scrolling.

use eg_segment_lcd::{
    Blink, Scroll,
    panels::{clock::MAIN, gt3b, lktmzl02},
};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};

use crate::rig::{four_digits, ram_after};

/// Draws a frame a tick, and checks that the bus is busy just when the picture changes.
fn film(
    ticks: usize,
    mut frame: impl FnMut(&mut crate::rig::Lcd<eg_segment_lcd::panels::clock::Clock>),
) -> Vec<String> {
    let mut rig = four_digits();
    let mut frames: Vec<String> = Vec::new();
    for _ in 0..ticks {
        frame(rig.bench.lcd());
        let clocks = rig.bench.flush();
        let shown = rig.wiring.read(rig.bench.emulator());
        assert_eq!(
            clocks == 0,
            frames.last() == Some(&shown),
            "{shown} after {frames:?}"
        );
        frames.push(shown);
    }
    frames
}

#[test]
fn a_cursor_blinks_one_digit_and_keeps_its_point() {
    let mut blink = Blink::new(2, 1);
    let frames = film(6, |lcd| {
        lcd.text(MAIN, "12.34").unwrap();
        lcd.blink(MAIN.digit(1), &blink);
        blink.tick();
    });
    assert_eq!(
        frames,
        ["12.34", "12.34", "1 .34", "12.34", "12.34", "1 .34"]
    );
}

#[test]
fn every_kind_of_element_blinks() {
    let hidden = Blink::new(0, 1);
    let ram = ram_after(lktmzl02::Lktmzl02, |lcd| {
        lcd.number(lktmzl02::TOP, -12).unwrap();
        lcd.icon(lktmzl02::CELSIUS, true);
        lcd.bar(lktmzl02::SIGNAL, 3);
        lcd.icon(lktmzl02::BATTERY_OUTLINE, true);
        lcd.blink(lktmzl02::TOP, &hidden);
        lcd.blink(lktmzl02::CELSIUS, &hidden);
        lcd.blink(lktmzl02::SIGNAL, &hidden);
    });
    assert_eq!(ram, "000000000001");
    let ram = ram_after(gt3b::Gt3b, |lcd| {
        let Ok(()) = lcd.matrix(gt3b::LEFT).clear(BinaryColor::On);
        lcd.icon(gt3b::MENU_MODEL, true);
        lcd.blink(gt3b::LEFT, &hidden);
    });
    assert_eq!(ram, "00000000000000001");
}

#[test]
fn text_rests_scrolls_rests_and_starts_over() {
    let mut scroll = Scroll::new(2).rest(1);
    let frames = film(12, |lcd| {
        lcd.scroll(MAIN, "1.2345.6", &mut scroll).unwrap();
        scroll.tick();
    });
    let steps = ["1.234", "1.234", "2345.", "345.6", "345.6", "1.234"];
    assert_eq!(frames, steps.map(|step| [step; 2]).concat());
}

#[test]
fn text_that_fits_stays_still() {
    let mut scroll = Scroll::new(0);
    let frames = film(20, |lcd| {
        lcd.scroll(MAIN, "1.2.3.4.", &mut scroll).unwrap();
        scroll.tick();
    });
    assert_eq!(frames, ["1.2.3.4."; 20]);
}
