//! A pressure and level meter on the VK0192 glass. Up and Down turn the page.

use eg_segment_lcd::{DrawError, Number, SegmentLcd, SegmentStyle, panels::vk0192_meter::*};
use embedded_graphics::{prelude::*, text::Text};

use super::{Button, Ui, next_page, triangle_wave};

#[derive(Debug, Default)]
pub(crate) struct Meter {
    page: usize,
    ticks: u32,
}

impl Ui for Meter {
    type Panel = Vk0192Meter;

    fn press(&mut self, button: Button) {
        self.page = next_page(self.page, 3, button);
    }

    fn tick(&mut self) {
        self.ticks = self.ticks.wrapping_add(1);
    }

    fn draw<B>(&mut self, lcd: &mut SegmentLcd<Vk0192Meter, B>) -> Result<(), DrawError> {
        let drift = triangle_wave(self.ticks >> 2);
        let (pascals, millimetres) = (230_400 + 70 * drift, 4_812 - drift);
        let (millivolts, tenths_celsius) = (3_310, 215);
        let (name, unit, reading) = match self.page {
            0 => ("LINE1", KPA, Number::fixed(pascals, 3).decimals(1)),
            1 => ("DEPTH", METRES, Number::fixed(millimetres, 3)),
            _ => ("BATT", VOLTS, Number::fixed(millivolts, 3).decimals(2)),
        };

        lcd.erase_all();
        let title = Text::new(name, Point::zero(), SegmentStyle::new()).draw(&mut lcd.field(TEXT));
        lcd.icon(unit, true);
        lcd.icon(LABEL_T, true);
        lcd.icon(CELSIUS, true);
        lcd.icon(PERCENT, true);
        lcd.bar(BATTERY, BATTERY.level(millivolts, 2_400..=3_600));
        lcd.bar(SIGNAL, 2);
        lcd.bar(PROGRESS, PROGRESS.level(pascals, 0..=400_000));
        // Unlike `?`, `and` draws the rest even if something does not fit.
        title
            .and(lcd.number(MAIN, reading))
            .and(lcd.number(TOP_LEFT, Number::fixed(tenths_celsius, 1)))
            .and(lcd.number(TOP_RIGHT, 76))
    }
}
