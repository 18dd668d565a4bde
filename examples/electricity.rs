//! An electricity meter on an HT1621. Its screen is `ui/electricity.rs`.

mod tour;
mod ui;

use eg_segment_lcd::{SegmentLcd, bus::BitBang, chip::Ht1621, panels::sonoff_elite::SonoffElite};
use tour::Step::{Press, Ticks};
use ui::{Button, electricity::Electricity};

fn main() -> tour::Outcome {
    let chip = tour::power_up(Ht1621)?;
    // On a board, these come from the HAL.
    let bus = BitBang::new(chip.cs(), chip.wr(), chip.data(), chip.delay());
    let lcd = SegmentLcd::new(SonoffElite, bus);

    let steps = [Ticks(4), Press(Button::Select), Ticks(40)];
    tour::play(Electricity::default(), lcd, &chip, &steps)
}
