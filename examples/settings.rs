//! A settings menu on a VK1088. Its screen is `ui/settings.rs`.

mod tour;
mod ui;

use eg_segment_lcd::{SegmentLcd, bus::BitBang, chip::Vk1088, panels::thermostat::Thermostat};
use tour::Step::{Press, Ticks};
use ui::{Button, settings::Settings};

fn main() -> tour::Outcome {
    let chip = tour::power_up(Vk1088)?;
    // On a board, these come from the HAL.
    let bus = BitBang::new(chip.cs(), chip.wr(), chip.data(), chip.delay());
    let lcd = SegmentLcd::new(Thermostat, bus);

    let steps = [
        Press(Button::Up),
        Ticks(9),
        Press(Button::Select),
        Ticks(5),
        Press(Button::Up),
    ];
    tour::play(Settings::default(), lcd, &chip, &steps)
}
