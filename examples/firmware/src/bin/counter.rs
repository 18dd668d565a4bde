//! Counts tenths of a second on the PDC-6X1. Button A sets it back to zero.
#![no_std]
#![no_main]

use eg_segment_lcd::{SegmentLcd, panels::pdc6x1::*};
use firmware::Board;

#[cortex_m_rt::entry]
fn main() -> ! {
    let Some(Board {
        bus,
        mut button_a,
        mut ticker,
        ..
    }) = Board::take(100)
    else {
        cortex_m::peripheral::SCB::sys_reset()
    };
    let mut lcd = SegmentLcd::new(Pdc6x1, bus);
    // These pins cannot fail, and the compiler knows it.
    let Ok(()) = lcd.init();

    let mut count = 0_u32;
    loop {
        let overflowed = lcd.number(MAIN, count).is_err();
        let Ok(()) = lcd.flush();
        ticker.wait();
        count = if overflowed || button_a.was_pressed() {
            0
        } else {
            count + 1
        };
    }
}
