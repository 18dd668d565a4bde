//! The workload with a sign and a point: -10.00..-11.00 with two decimals.
#![no_std]
#![no_main]

mod rig;

use core::hint::black_box;

use eg_segment_lcd::{Number, SegmentLcd, panels::pdc6x1::*};

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut lcd = SegmentLcd::new(Pdc6x1, rig::bus());
    let Ok(()) = lcd.init();
    rig::mark();
    for count in 1000..1100_i32 {
        let _ = lcd.number(MAIN, Number::fixed(black_box(-count), 2));
        let Ok(()) = lcd.flush();
    }
    rig::mark();
    rig::exit()
}
