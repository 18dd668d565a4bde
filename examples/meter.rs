//! The VK0192 meter, through the real driver into an emulated chip. Its screen is `ui/meter.rs`.

mod tour;
mod ui;

use eg_segment_lcd::{SegmentLcd, bus::BitBang, chip::Vk0192, panels::vk0192_meter::Vk0192Meter};
use tour::Step::{Press, Ticks};
use ui::{Button, meter::Meter};

fn main() -> tour::Outcome {
    let chip = tour::power_up(Vk0192)?;
    // On a board, these come from the HAL.
    let bus = BitBang::new(chip.cs(), chip.wr(), chip.data(), chip.delay());
    let lcd = SegmentLcd::new(Vk0192Meter, bus);

    let steps = [Ticks(4), Ticks(1), Press(Button::Down), Press(Button::Down)];
    tour::play(Meter::default(), lcd, &chip, &steps)
}
