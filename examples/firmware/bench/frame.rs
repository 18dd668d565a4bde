//! The meter, with `Text` on the target of its field.
#![no_std]
#![no_main]

mod meter;
mod rig;

use core::hint::black_box;

use eg_segment_lcd::{SegmentStyle, panels::vk0192_meter::TEXT};
use embedded_graphics::{prelude::*, text::Text};

#[cortex_m_rt::entry]
fn main() -> ! {
    meter::run(|lcd| {
        _ = Text::new(black_box("LINE1"), Point::zero(), SegmentStyle::new())
            .draw(&mut lcd.field(TEXT))
    })
}
