//! The display beside another device, on a bus shared through embedded-hal-bus.

use std::cell::RefCell;

use eg_segment_lcd::{
    SegmentLcd,
    bus::{I2c, Spi},
    chip::Vkl092Q,
    panels::pdc6x1::{BATTERY_1, BATTERY_3, Pdc6x1},
    sim::{Emulator, Fault, Model, Strike},
};
use embedded_hal::{i2c::I2c as _, spi::SpiDevice};
use embedded_hal_bus::{i2c, spi};

/// To a three-wire chip that listened, a write that lights everything from address 0 on.
const FOREIGN: [u8; 4] = [0b1010_0000, 0x7F, 0xFF, 0xFF];

#[test]
fn spi_traffic_for_others_never_reaches_the_chip_even_after_an_error() {
    let chip = Emulator::new(Model::named("HT1621").unwrap());
    let elsewhere = Emulator::new(Model::named("HT1621").unwrap());
    let bus = RefCell::new(chip.spi());
    let mut other = spi::RefCellDevice::new(&bus, elsewhere.cs(), chip.delay()).unwrap();
    let device = spi::RefCellDevice::new(&bus, chip.cs(), chip.delay()).unwrap();
    let mut lcd = SegmentLcd::new(Pdc6x1, Spi::new(device, chip.delay()));
    lcd.init().unwrap();

    let before = chip.operations();
    lcd.icon(BATTERY_3, true);
    lcd.flush().unwrap();
    let mut expected = [0; 32];
    expected[10] = 1;

    for operation in 0..chip.operations() - before {
        for strike in [Strike::Before, Strike::After] {
            expected[6] ^= 1;
            lcd.icon(BATTERY_1, expected[6] == 1);
            chip.fail(operation, strike);
            lcd.flush().unwrap_err();
            other.write(&FOREIGN).unwrap();
            lcd.flush().unwrap();
            other.write(&FOREIGN).unwrap();
            assert_eq!(chip.ram(), expected, "{operation} {strike:?}");
        }
    }
    assert_eq!(chip.violations(), []);
}

eg_segment_lcd::panel! {
    struct Lamp { name: "Lamp", chip: Vkl092Q }
    const LAMP: Icon = Icon::new(&[at(7, 3)]);
}

#[test]
fn i2c_is_free_between_calls() {
    let chip = Emulator::new(Model::named("VKL092Q").unwrap());
    let bus = RefCell::new(chip.i2c());
    let mut other = i2c::RefCellDevice::new(&bus);
    let mut lcd = SegmentLcd::new(Lamp, I2c::new(i2c::RefCellDevice::new(&bus), chip.delay()));
    lcd.init().unwrap();

    for lit in [true, false, true] {
        // Nothing answers there, and the chip must not either.
        assert_eq!(other.write(0x48, &[0x00, 0xFF]), Err(Fault::NoAcknowledge));
        lcd.icon(LAMP, lit);
        lcd.flush().unwrap();
        assert_eq!((chip.is_lit(7, 3), lcd.repair()), (lit, Ok(0)));
    }
    assert_eq!(chip.violations(), []);
}
