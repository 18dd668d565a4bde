//! The VK0192 meter, with the screen of the desktop example. Buttons A and B turn the page, which
//! also turns by itself.
#![no_std]
#![no_main]

#[path = "../../../ui/mod.rs"]
mod ui;

use eg_segment_lcd::{SegmentLcd, panels::vk0192_meter::Vk0192Meter};
use firmware::Board;
use ui::{Button, TICK_MS, Ui, meter::Meter};

const TICKS_PER_PAGE: u32 = 30;

#[cortex_m_rt::entry]
fn main() -> ! {
    let Some(Board {
        bus,
        mut button_a,
        mut button_b,
        mut ticker,
    }) = Board::take(TICK_MS)
    else {
        cortex_m::peripheral::SCB::sys_reset()
    };
    let mut lcd = SegmentLcd::new(Vk0192Meter, bus);
    let Ok(()) = lcd.init();

    let (mut meter, mut ticks_on_page) = (Meter::default(), 0);
    loop {
        // An overflow shows as dashes, and this meter has nobody else to tell.
        let _ = meter.draw(&mut lcd);
        let Ok(()) = lcd.flush();

        ticker.wait();
        meter.tick();
        ticks_on_page += 1;
        let goes_back = button_a.was_pressed();
        if goes_back || button_b.was_pressed() || ticks_on_page == TICKS_PER_PAGE {
            meter.press(if goes_back { Button::Up } else { Button::Down });
            ticks_on_page = 0;
        }
    }
}
