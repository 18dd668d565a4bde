//! An HT1621 and an MCP3008 on the SPI bus of a Raspberry Pi Pico.

use std::time::Duration;

use eg_segment_lcd::{
    panels::pdc6x1::{MAIN, Pdc6x1},
    sim::{Emulator, Glass, Model},
};
use embedded_hal::digital::OutputPin;

use crate::{
    mcp3008::Mcp3008,
    mcu::{Board, Mcu},
};

struct Voltmeter {
    chip: Emulator,
    converter: Mcp3008,
    /// When the LCD's CS fell, until the frame's first clock edge.
    selected_at: Option<Duration>,
    /// The time between those two in each frame.
    cs_pauses: Vec<Duration>,
}

impl Board for Voltmeter {
    fn chip(&self) -> &Emulator {
        &self.chip
    }

    fn drive(&mut self, pin: &str, high: bool) {
        match pin {
            "GP17" => {
                self.selected_at = (!high).then(|| self.chip.now());
                self.chip.cs().set_state(high.into()).unwrap();
            }
            "GP18" => {
                let pause = self.selected_at.take().map(|time| self.chip.now() - time);
                self.cs_pauses.extend(pause);
                self.chip.wr().set_state(high.into()).unwrap();
                self.converter.clock_edge(high);
            }
            "GP19" => {
                self.chip.data().set_state(high.into()).unwrap();
                self.converter.din = high;
            }
            "GP20" => self.converter.set_cs(high),
            _ => {}
        }
    }

    fn is_high(&mut self, pin: &str) -> bool {
        pin != "GP16" || self.converter.dout()
    }
}

fn start() -> (Mcu, Voltmeter) {
    let board = Voltmeter {
        chip: Emulator::new(Model::named("HT1621").unwrap()),
        converter: Mcp3008::new(),
        selected_at: None,
        cs_pauses: Vec::new(),
    };
    (Mcu::start("RP2040", "rp2040"), board)
}

#[test]
#[ignore = "needs Unicorn and the built program"]
fn the_pins_and_the_bus_suit_an_ht1621() {
    let (mut mcu, mut board) = start();
    mcu.run_until(5, &mut board);
    assert_eq!(
        ["GP16", "GP17", "GP18", "GP19", "GP20"].map(|pin| mcu.describe(pin)),
        ["SPI0_RX", "SIO", "SPI0_SCK", "SPI0_TX", "SIO"]
    );
    assert_eq!(mcu.describe("SIO outputs"), "GP17 GP20");
    assert_eq!(mcu.describe("SPI0 mode"), "mode 3, 8 bits");
    // The program asks for 140 kHz, and the HAL rounds down.
    let hertz = mcu.hertz("SPI0");
    assert!((139_000..=140_000).contains(&hertz), "{hertz} Hz");
}

#[test]
#[ignore = "needs Unicorn and the built program"]
fn the_pause_after_cs_falls_is_long_enough_even_for_an_ht1622() {
    let (mut mcu, mut board) = start();
    mcu.run_until(5, &mut board);
    let shortest = *board.cs_pauses.iter().min().expect("no frame was sent");
    assert!(shortest >= Duration::from_nanos(700), "{shortest:?}");
}

#[test]
#[ignore = "needs Unicorn and the built program"]
fn the_glass_follows_the_voltage_four_times_a_second() {
    let (mut mcu, mut board) = start();
    // A count is 3.3 V / 1024.
    let readings = [
        (512, "  1.650"),
        (1023, "  3.296"),
        (0, "  0.000"),
        (0b01_0110_1001, "  1.163"),
    ];
    for (millis, (counts, volts)) in (125..).step_by(250).zip(readings) {
        board.converter.counts = counts;
        mcu.run_until(millis, &mut board);
        assert_eq!(board.chip.violations(), []);
        assert_eq!(Glass::new(&Pdc6x1, &board.chip).read(MAIN), volts);
    }
}
