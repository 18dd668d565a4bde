//! The GH08172T glass on the LCD controller of an STM32L073.

use eg_segment_lcd::{
    bus::Sink,
    sim::{Emulator, Glass, Model},
};

use crate::mcu::{Board, Mcu};
use gh08172t::{BAR, Gh08172t, MAIN};

#[path = "../../examples/boards/stm32l0/src/gh08172t.rs"]
mod gh08172t;

/// The MCU's pin for each COM and each SEG of the glass.
const COMS: [&str; 4] = ["PA8", "PA9", "PA10", "PB9"];
const SEGS: [&str; 24] = [
    "PA1", "PA2", "PA3", "PA6", "PA7", "PB0", "PB1", "PB3", "PB4", "PB5", "PB10", "PB11", "PB12",
    "PB13", "PB14", "PB15", "PB8", "PA15", "PC0", "PC1", "PC2", "PC3", "PC4", "PC5",
];

/// The glass has no logic levels to follow. The emulator only holds its picture.
struct BareGlass(Emulator);

impl BareGlass {
    /// Lights each segment that lies between two pins that the controller drives as lit.
    fn look(&self, mcu: &mut Mcu) -> Glass {
        let lit = mcu.describe("LCD lit");
        let lit: Vec<_> = lit
            .split(' ')
            .flat_map(|pair| pair.split_once('/'))
            .collect();
        let mut sink = self.0.sink();
        for (com, com_pin) in (0..).zip(COMS) {
            let segs = (0..)
                .zip(SEGS)
                .filter(|&(_, pin)| lit.contains(&(com_pin, pin)));
            sink.write_com(com, segs.map(|(seg, _)| 1 << seg).sum())
                .unwrap();
        }
        sink.commit().unwrap();
        sink.set_display_on(true).unwrap();
        Glass::new(&Gh08172t, &self.0)
    }
}

impl Board for BareGlass {
    fn chip(&self) -> &Emulator {
        &self.0
    }

    fn drive(&mut self, pin: &str, _: bool) {
        panic!("{pin} is driven as a logic output");
    }

    fn is_high(&mut self, _: &str) -> bool {
        true
    }
}

fn start() -> (Mcu, BareGlass) {
    let board = BareGlass(Emulator::new(Model::controller("STM32L073", 24, 4)));
    (Mcu::start("STM32L073", "on_chip_lcd"), board)
}

#[test]
#[ignore = "needs Unicorn and the built program"]
fn every_pin_of_the_glass_is_connected_to_the_controller() {
    let (mut mcu, mut board) = start();
    mcu.run_until(1000, &mut board);
    for (com, pin) in COMS.iter().enumerate() {
        assert_eq!(mcu.describe(pin), format!("LCD_COM{com}"), "{pin}");
    }
    for (seg, pin) in SEGS.iter().enumerate() {
        assert_eq!(mcu.describe(pin), format!("LCD_SEG{seg}"), "{pin}");
    }
}

#[test]
#[ignore = "needs Unicorn and the built program"]
fn the_drive_suits_the_glass() {
    let (mut mcu, mut board) = start();
    mcu.run_until(1000, &mut board);
    assert_eq!(
        mcu.describe("LCD mode"),
        "1/4 duty, 1/3 bias, step-up converter"
    );
    assert_eq!(mcu.describe("LCD contrast"), "5");
    // Slower frames flicker, and faster ones waste current.
    let hertz = mcu.hertz("LCD");
    assert!((30..=100).contains(&hertz), "{hertz} frames a second");
}

#[test]
#[ignore = "needs Unicorn and the built program"]
fn a_greeting_is_followed_by_a_ramp_that_starts_again() {
    let (mut mcu, mut board) = start();
    mcu.run_until(1000, &mut board);
    // The letter O has the segments of a zero.
    assert_eq!(board.look(&mut mcu).read(MAIN), "HELL0 ");

    for (millis, eighths) in (2125..).step_by(250).zip((0..80).chain([0])) {
        mcu.run_until(millis, &mut board);
        let glass = board.look(&mut mcu);
        let value = f64::from(eighths) / 8.0;
        assert_eq!(glass.read(MAIN), format!("{value:7.3}"));
        // The four steps span 0 to 10, and the bar shows the nearest.
        let error = glass.level(BAR) as f64 - value / 2.5;
        assert!(
            error.abs() <= 0.5,
            "the bar is {error} steps off at {value}"
        );
    }
}
