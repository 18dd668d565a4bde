//! A CS pin that keeps the chip's timing by itself.

use embedded_hal::{
    delay::DelayNs,
    digital::{ErrorType, OutputPin},
};

use super::spi::CS_TIME_NS;

/// A CS pin that waits 700 ns after it falls and before it rises, as the three-wire chips need.
///
/// Give it to an `SpiDevice` that does not keep `Operation::DelayNs`, and give that device to
/// [`Spi::without_delay_operations`](super::Spi::without_delay_operations). The waits happen while
/// the device holds the bus, so this is safe on a shared bus. They block, also on an async device.
///
/// # Examples
///
/// ```
/// use eg_segment_lcd::{SegmentLcd, bus::{Spi, TimedCs}, panels::dm8ba10::Dm8ba10};
/// use embedded_hal_bus::spi::ExclusiveDevice;
/// # use eg_segment_lcd::sim::{Emulator, Model};
/// # let chip = Emulator::new(Model::named("HT1622").unwrap());
/// # let (spi, cs, delay) = (chip.spi(), chip.cs(), || chip.delay());
///
/// let device = ExclusiveDevice::new_no_delay(spi, TimedCs::new(cs, delay()))?;
/// let mut lcd = SegmentLcd::new(Dm8ba10, Spi::without_delay_operations(device, delay()));
/// lcd.init()?;
/// # Ok::<(), Box<dyn core::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct TimedCs<Pin, Delay> {
    pin: Pin,
    delay: Delay,
}

impl<Pin, Delay> TimedCs<Pin, Delay> {
    /// Wraps the CS pin.
    pub const fn new(pin: Pin, delay: Delay) -> Self {
        Self { pin, delay }
    }

    /// Gives back the pin and the delay.
    pub fn release(self) -> (Pin, Delay) {
        (self.pin, self.delay)
    }
}

impl<Pin: ErrorType, Delay> ErrorType for TimedCs<Pin, Delay> {
    type Error = Pin::Error;
}

impl<Pin: OutputPin, Delay: DelayNs> OutputPin for TimedCs<Pin, Delay> {
    fn set_low(&mut self) -> Result<(), Pin::Error> {
        self.pin.set_low()?;
        self.delay.delay_ns(CS_TIME_NS);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Pin::Error> {
        self.delay.delay_ns(CS_TIME_NS);
        self.pin.set_high()
    }
}
