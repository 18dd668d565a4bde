//! An electricity meter on the Sonoff glass. Any button swaps volts and amps for energy and power.

use eg_segment_lcd::{DrawError, Number, SegmentLcd, panels::sonoff_elite::*};

use super::{Button, Ui, ripple};

#[derive(Debug, Default)]
pub(crate) struct Electricity {
    shows_energy: bool,
    ticks: u32,
}

impl Ui for Electricity {
    type Panel = SonoffElite;

    fn press(&mut self, _: Button) {
        self.shows_energy = !self.shows_energy;
    }

    fn tick(&mut self) {
        self.ticks = self.ticks.wrapping_add(1);
    }

    fn draw<B>(&mut self, lcd: &mut SegmentLcd<SonoffElite, B>) -> Result<(), DrawError> {
        let drift = ripple(self.ticks >> 2) as f32;
        let (volts, amps) = (230.4 - 0.1 * drift, 4.2 + 0.05 * drift);
        let watt_hours = 318_640 + (self.ticks >> 2);

        lcd.icon(KWH_AND_W, self.shows_energy);
        lcd.icon(V_AND_A, !self.shows_energy);
        if self.shows_energy {
            // A billing register overflows rather than move its point.
            let energy = Number::fixed(watt_hours, 3).decimals(1).strict();
            lcd.number(TOP, energy)
                .and(lcd.number(BOTTOM, Number::float(volts * amps, 1)))
        } else {
            lcd.number(TOP, Number::float(volts, 1))
                .and(lcd.number(BOTTOM, Number::float(amps, 1)))
        }
    }
}
