//! Errors keep the HAL's own, say which pin or bus failed, and implement `Error`.

use core::{convert::Infallible, error::Error};

use eg_segment_lcd::{
    bus::{BitBang, BusError, I2c, PinError, Spi},
    chip::{Ht1621, Vkl060},
    driver::{Command, Driver, RamError},
    sim::{Emulator, Fault, Model, Strike},
};
use embedded_hal::digital::{self, ErrorKind, ErrorType, InputPin, OutputPin};
use embedded_hal_bus::spi::{DeviceError, ExclusiveDevice};

/// An error type of its own for each pin.
#[derive(Debug, PartialEq)]
struct Stuck<const PIN: usize>;

impl<const PIN: usize> digital::Error for Stuck<PIN> {
    fn kind(&self) -> ErrorKind {
        ErrorKind::Other
    }
}

struct Flaky<const PIN: usize> {
    broken: usize,
}

impl<const PIN: usize> ErrorType for Flaky<PIN> {
    type Error = Stuck<PIN>;
}

impl<const PIN: usize> OutputPin for Flaky<PIN> {
    fn set_low(&mut self) -> Result<(), Stuck<PIN>> {
        if self.broken == PIN {
            Err(Stuck)
        } else {
            Ok(())
        }
    }

    fn set_high(&mut self) -> Result<(), Stuck<PIN>> {
        Ok(())
    }
}

impl<const PIN: usize> InputPin for Flaky<PIN> {
    fn is_high(&mut self) -> Result<bool, Stuck<PIN>> {
        Ok(true)
    }

    fn is_low(&mut self) -> Result<bool, Stuck<PIN>> {
        Ok(false)
    }
}

struct Sound;

impl ErrorType for Sound {
    type Error = Infallible;
}

impl OutputPin for Sound {
    fn set_low(&mut self) -> Result<(), Infallible> {
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        Ok(())
    }
}

fn emulated(name: &str) -> Emulator {
    Emulator::new(Model::named(name).unwrap())
}

fn message(error: impl Error + 'static) -> String {
    Box::<dyn Error>::from(error).to_string()
}

#[test]
fn a_pins_error_names_the_pin() {
    let cases = [
        (PinError::Cs(Stuck::<0>), "CS"),
        (PinError::Wr(Stuck::<1>), "WR"),
        (PinError::Data(Stuck::<2>), "DATA"),
        (PinError::Rd(Stuck::<3>), "RD"),
    ];
    for (broken, (expected, name)) in cases.into_iter().enumerate() {
        let delay = emulated("HT1621").delay();
        let bus = BitBang::new(
            Flaky::<0> { broken },
            Flaky::<1> { broken },
            Flaky::<2> { broken },
            delay,
        );
        let mut driver = Driver::new(Ht1621, bus.with_rd(Flaky::<3> { broken }));
        let error = driver.read(&mut [0; 32], 0..1).unwrap_err();
        assert_eq!(error, RamError::Bus(expected));
        assert_eq!(
            message(error),
            format!("the LCD's {name} pin failed: Stuck")
        );
    }
}

#[test]
fn pins_that_cannot_fail_leave_no_error_to_handle() {
    let chip = emulated("HT1621");
    let mut driver = Driver::new(Ht1621, BitBang::new(Sound, Sound, Sound, chip.delay()));
    let Ok(()) = driver.init(&[0; 32]);
    assert!(chip.now().as_micros() > 1000);
}

#[test]
fn an_spi_error_is_the_devices() {
    let chip = emulated("HT1621");
    let device = ExclusiveDevice::new(chip.spi(), chip.cs(), chip.delay()).unwrap();
    let mut driver = Driver::new(Ht1621, Spi::new(device, chip.delay()));
    chip.fail(0, Strike::Before);
    let error = driver.send(&[Command::display_off()]).unwrap_err();
    assert_eq!(error, BusError::Spi(DeviceError::Cs(Fault::Injected)));
    assert_eq!(
        message(error),
        "the LCD's SPI transfer failed: Cs(Injected)"
    );
}

#[test]
fn a_missing_i2c_chip_is_reported() {
    let chip = Emulator::new(Model::named("VKL060").unwrap().with_i2c_address(0x3F));
    let mut driver = Driver::new(Vkl060, I2c::new(chip.i2c(), chip.delay()));
    let error = driver.init(&[0; 26]).unwrap_err();
    assert_eq!(error, BusError::I2c(Fault::NoAcknowledge));
    assert_eq!(
        message(error),
        "the LCD's I2C transfer failed: NoAcknowledge"
    );

    let error = driver.write(&[0; 26], 25..27).unwrap_err();
    assert_eq!(
        message(error),
        "the addresses are not within the chip's RAM"
    );
}
