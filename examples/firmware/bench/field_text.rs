//! `Text` on the target of a field.
#![no_std]
#![no_main]

mod rig;

use core::hint::black_box;

use eg_segment_lcd::{SegmentLcd, SegmentStyle, panels::dm8ba10::*};
use embedded_graphics::{prelude::*, text::Text};

#[cortex_m_rt::entry]
fn main() -> ! {
    rig::measured(&mut SegmentLcd::new(Dm8ba10, ()), |lcd| {
        _ = Text::new(black_box("FLOW 12L/H"), Point::zero(), SegmentStyle::new())
            .draw(&mut lcd.field(MAIN));
    });
    rig::exit()
}
