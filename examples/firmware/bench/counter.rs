//! The workload: start up, then show and flush 1000..1100 on the PDC-6X1.
#![no_std]
#![no_main]

mod rig;

use core::hint::black_box;

use eg_segment_lcd::{SegmentLcd, panels::pdc6x1::*};

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut lcd = SegmentLcd::new(Pdc6x1, rig::bus());
    let Ok(()) = lcd.init();
    rig::mark();
    for count in 1000..1100_u32 {
        let _ = lcd.number(MAIN, black_box(count));
        let Ok(()) = lcd.flush();
    }
    rig::mark();
    rig::exit()
}
