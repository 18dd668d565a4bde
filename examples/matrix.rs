//! A dot matrix with BMP icons. Its screen is `ui/matrix.rs`.

mod tour;
mod ui;

use eg_segment_lcd::{SegmentLcd, bus::BitBang, chip::Vk0192, panels::dot_matrix::DotMatrix};
use tour::Step::{Press, Ticks};
use ui::{Button, matrix::Dots};

fn main() -> tour::Outcome {
    let chip = tour::power_up(Vk0192)?;
    // On a board, these come from the HAL.
    let bus = BitBang::new(chip.cs(), chip.wr(), chip.data(), chip.delay());
    let lcd = SegmentLcd::new(DotMatrix, bus);

    let steps = [
        Press(Button::Down),
        Ticks(8),
        Ticks(20),
        Press(Button::Down),
    ];
    tour::play(Dots::default(), lcd, &chip, &steps)
}
