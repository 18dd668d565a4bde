//! Drives the VK0192 meter glass through the real driver into an emulated chip.
//!
//! On a board, only the four lines that make the pins differ.

mod ui;

use std::error::Error;

use eg_segment_lcd::{
    SegmentLcd,
    bus::BitBang,
    panels::vk0192_meter::Vk0192Meter,
    sim::{Emulator, Model},
};
use ui::{Button, Ui, meter::Meter};

fn main() -> Result<(), Box<dyn Error>> {
    let chip = Emulator::new(Model::named("VK0192").ok_or("no such chip")?);
    let mut lcd = SegmentLcd::new(
        Vk0192Meter,
        BitBang::new(chip.cs(), chip.wr(), chip.data(), chip.delay()),
    );
    lcd.init()?;
    let mut meter = Meter::default();
    meter.press(Button::Up);
    meter.tick();
    meter.draw(&mut lcd)?;
    Ok(())
}
