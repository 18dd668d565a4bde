//! The meter, with a caption.
#![no_std]
#![no_main]

mod meter;
mod rig;

use core::hint::black_box;

use eg_segment_lcd::{caption, panels::vk0192_meter::TEXT};

#[cortex_m_rt::entry]
fn main() -> ! {
    meter::run(|lcd| lcd.caption(black_box(caption!(TEXT, "LINE1"))))
}
