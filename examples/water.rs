//! A water meter on I2C. Its screen is `ui/water.rs`.

mod tour;
mod ui;

use eg_segment_lcd::{SegmentLcd, bus::I2c, chip::Vkl092Q, panels::water_meter::WaterMeter};
use tour::Step::{Press, Ticks};
use ui::{Button, water::Water};

fn main() -> tour::Outcome {
    let chip = tour::power_up(Vkl092Q)?;
    // On a board, these come from the HAL.
    let bus = I2c::new(chip.i2c(), chip.delay());
    let lcd = SegmentLcd::new(WaterMeter, bus);

    let steps = [
        Ticks(4),
        Press(Button::Down),
        Press(Button::Select),
        Ticks(5),
    ];
    tour::play(Water::default(), lcd, &chip, &steps)
}
