//! Chips and buses can be added from outside the crate.

use std::convert::Infallible;

use eg_segment_lcd::{
    SegmentLcd,
    bus::{BitBang, Bus, Framing, Run, Spi},
    chip::{Chip, Facts, Readable, ThreeWire},
    driver::Driver,
    sim::{Emulator, Family, Model},
};
use embedded_hal_bus::spi::ExclusiveDevice;

/// Its hole is narrow enough to be worth writing across.
struct Gapped;

impl Chip for Gapped {
    type Family = ThreeWire;
    type Ram = [u8; 7];
    const FACTS: Facts = Facts::three_wire("Gapped", &[1..=2, 4..=6]);
}

impl Readable for Gapped {}

eg_segment_lcd::panel! {
    struct Pair { name: "Pair", chip: Gapped, coms: 4 }
    const BOTH: Icon = Icon::new(&[at(2, 0), at(4, 1)]);
}

#[test]
fn a_narrow_hole_is_written_across_and_never_counts_as_corrupt() {
    let chip = Emulator::new(Model::new("Gapped", Family::Ht1621, [1, 2, 4, 5, 6]));
    let bus = BitBang::new(chip.cs(), chip.wr(), chip.data(), chip.delay()).with_rd(chip.rd());
    let mut lcd = SegmentLcd::new(Pair, bus);
    lcd.init().unwrap();

    let before = chip.clocks();
    lcd.icon(BOTH, true);
    lcd.flush().unwrap();
    assert_eq!(chip.clocks() - before, 9 + 3 * 4);

    chip.corrupt(3, 0xF);
    chip.corrupt(6, 0xF);
    assert_eq!(lcd.repair(), Ok(1));
    assert_eq!(chip.ram(), [0, 0, 1, 0, 2, 0, 0]);
    assert_eq!(chip.violations(), []);
}

/// As much RAM as seven address bits reach.
struct Largest;

impl Chip for Largest {
    type Family = ThreeWire;
    type Ram = [u8; 128];
    const FACTS: Facts = Facts::three_wire("Largest", &[0..=63])
        .with_eight_coms()
        .with_seven_address_bits();
}

#[test]
fn the_largest_ram_fits_one_spi_frame() {
    let chip = Emulator::new(Model::new("Largest", Family::Ht1622, 0..64));
    let device = ExclusiveDevice::new(chip.spi(), chip.cs(), chip.delay()).unwrap();
    let ram = std::array::from_fn(|address| address as u8 % 13);
    Driver::new(Largest, Spi::new(device, chip.delay()))
        .init(&ram)
        .unwrap();
    assert_eq!(chip.ram(), ram);
    assert_eq!(chip.violations(), []);
}

struct Recorder(Vec<String>);

impl Bus<Gapped> for Recorder {
    type Error = Infallible;
    const FRAMING: Framing = Framing::Bits;

    fn wait_us(&mut self, microseconds: u32) {
        self.0.push(format!("{microseconds} µs"));
    }

    fn command(&mut self, codes: &[u8]) -> Result<(), Infallible> {
        self.0.push(format!("{codes:02X?}"));
        Ok(())
    }

    fn write(&mut self, run: Run<'_>) -> Result<(), Infallible> {
        let nibbles: Vec<_> = run.nibbles().collect();
        let padding: Vec<_> = run.padding().take(3).collect();
        self.0
            .push(format!("{}: {nibbles:?} then {padding:?}", run.address()));
        Ok(())
    }
}

#[test]
fn a_bus_of_ones_own_gets_clean_nibbles_and_their_padding() {
    let mut lcd = SegmentLcd::new(Pair, Recorder(Vec::new()));
    lcd.icon(BOTH, true);
    let Ok(()) = lcd.init();
    assert_eq!(
        lcd.release().0,
        [
            "1000 µs",
            "[01, 29, E3]",
            "1: [0, 1, 0, 2, 0, 0] then [0, 0, 1]",
            "[03]"
        ]
    );
}
