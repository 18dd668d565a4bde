//! A meter that redraws its whole screen and flushes it, a hundred times, while its reading changes.

use core::hint::black_box;

use eg_segment_lcd::{Number, SegmentLcd, panels::vk0192_meter::*};

use crate::rig;

type Lcd = SegmentLcd<Vk0192Meter, rig::Bus>;

#[inline(never)]
fn draw(lcd: &mut Lcd, pascals: i32, draw_text: impl Fn(&mut Lcd)) {
    lcd.erase_all();
    draw_text(lcd);
    for icon in [KPA, LABEL_T, CELSIUS, PERCENT] {
        lcd.icon(icon, true);
    }
    lcd.bar(BATTERY, BATTERY.level(black_box(3310), 2400..=3600));
    lcd.bar(SIGNAL, black_box(2));
    lcd.bar(PROGRESS, PROGRESS.level(pascals, 0..=400_000));
    let _ = lcd.number(MAIN, Number::fixed(pascals, 3).decimals(1));
    let _ = lcd.number(TOP_LEFT, Number::fixed(black_box(215), 1));
    let _ = lcd.number(TOP_RIGHT, black_box(76));
}

pub fn run(draw_text: impl Fn(&mut Lcd) + Copy) -> ! {
    let mut lcd = SegmentLcd::new(Vk0192Meter, rig::bus());
    draw(&mut lcd, black_box(230_300), draw_text);
    let Ok(()) = lcd.init();
    rig::mark();
    for step in 0..100 {
        draw(&mut lcd, black_box(230_400 + 100 * step), draw_text);
        let Ok(()) = lcd.flush();
    }
    rig::mark();
    rig::exit()
}
