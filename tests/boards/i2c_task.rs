//! A VKL060 on the I2C bus of an STM32L073.

use eg_segment_lcd::{
    panels::lktmzl02::{BOTTOM, Lktmzl02, TOP},
    sim::{Emulator, Glass, Model},
};
use embedded_hal::digital::{InputPin, OutputPin};

use crate::mcu::{Board, Mcu};

struct Thermometer {
    chip: Emulator,
    is_plugged_in: bool,
}

impl Thermometer {
    fn glass(&self) -> Glass {
        Glass::new(&Lktmzl02, &self.chip)
    }

    /// The temperature, without the blanks between the minus sign and the digits.
    fn temperature(&self) -> String {
        self.glass().read(TOP).replace(' ', "")
    }
}

impl Board for Thermometer {
    fn chip(&self) -> &Emulator {
        &self.chip
    }

    fn drive(&mut self, pin: &str, high: bool) {
        match pin {
            "PB8" if self.is_plugged_in => self.chip.scl().set_state(high.into()).unwrap(),
            "PB9" if self.is_plugged_in => self.chip.sda().set_state(high.into()).unwrap(),
            _ => {}
        }
    }

    fn is_high(&mut self, pin: &str) -> bool {
        pin != "PB9" || self.chip.sda().is_high().unwrap()
    }
}

fn start() -> (Mcu, Thermometer) {
    let board = Thermometer {
        chip: Emulator::new(Model::named("VKL060").unwrap()),
        is_plugged_in: true,
    };
    (Mcu::start("STM32L073", "i2c_task"), board)
}

#[test]
#[ignore = "needs Unicorn and the built program"]
fn the_pins_are_open_drain_and_the_bus_runs_at_100_khz() {
    let (mut mcu, mut board) = start();
    mcu.run_until(500, &mut board);
    assert_eq!(mcu.describe("PB8"), "I2C1_SCL, open-drain");
    assert_eq!(mcu.describe("PB9"), "I2C1_SDA, open-drain");
    assert_eq!(mcu.hertz("I2C1"), 100_000);
}

#[test]
#[ignore = "needs Unicorn and the built program"]
fn the_temperature_rises_through_zero_by_a_tenth_each_second() {
    let (mut mcu, mut board) = start();
    for (millis, tenths) in (500..).step_by(1000).zip(-50..=2) {
        mcu.run_until(millis, &mut board);
        assert_eq!(board.chip.violations(), []);
        let degrees = f64::from(tenths) / 10.0;
        assert_eq!(board.temperature(), format!("{degrees:.1}"));
    }
}

#[test]
#[ignore = "needs Unicorn and the built program"]
fn a_chip_that_does_not_answer_at_first_is_started_later() {
    let (mut mcu, mut board) = start();
    board.is_plugged_in = false;
    mcu.run_until(1500, &mut board);
    assert!(!board.chip.state().display_on);

    board.is_plugged_in = true;
    mcu.run_until(2500, &mut board);
    assert_eq!(board.chip.violations(), []);
    assert_eq!(board.temperature(), "-4.8");
}

#[test]
#[ignore = "needs Unicorn and the built program"]
fn the_picture_comes_back_after_the_chip_lost_its_power() {
    let (mut mcu, mut board) = start();
    mcu.run_until(500, &mut board);
    board.chip.brown_out();
    assert_eq!(board.temperature(), "");

    mcu.run_until(10_500, &mut board);
    assert_eq!(board.temperature(), "-4.0");
    assert_eq!(board.glass().read(BOTTOM), "  ");
}
