//! Text on three kinds of glass, beside a driver that is written for one of them.
#![no_std]
#![no_main]

mod hand_written;
mod rig;

use core::hint::black_box;

use eg_segment_lcd::{
    SegmentLcd,
    panels::{dm8ba10, pdc6x1, sc_hc20},
};
use embedded_graphics::{prelude::*, text::Text};
use rig::measured;

#[cortex_m_rt::entry]
fn main() -> ! {
    measured(&mut hand_written::Dm8ba10::new(), |lcd| {
        lcd.text(black_box("FLOW 12L/H"))
    });
    let (mut lcd, field) = (SegmentLcd::new(dm8ba10::Dm8ba10, ()), dm8ba10::MAIN);
    measured(&mut lcd, |lcd| {
        _ = lcd.text(dm8ba10::MAIN, black_box("FLOW 12L/H"))
    });
    measured(&mut lcd, |lcd| {
        _ = Text::new(black_box("FLOW 12L/H"), field.origin(), field.style()).draw(lcd)
    });
    measured(&mut SegmentLcd::new(sc_hc20::ScHc20, ()), |lcd| {
        _ = lcd.text(sc_hc20::MAIN, black_box("TRACK-07"))
    });
    let mut lcd = SegmentLcd::new(pdc6x1::Pdc6x1, ());
    measured(&mut lcd, |lcd| {
        _ = lcd.text(pdc6x1::MAIN, black_box("Err 42"))
    });
    // The first digits have no point, so this text has to move.
    measured(&mut lcd, |lcd| {
        _ = lcd.text(pdc6x1::MAIN, black_box("21.5°C"))
    });
    rig::exit()
}
