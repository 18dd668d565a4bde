//! The bus of the VKL chips.

use embedded_hal::{delay::DelayNs, i2c};

use super::{
    error::BusError,
    run::Run,
    traits::{Bus, ReadBus},
    wire,
};
use crate::{
    chip::{Chip, Readable, Vkl},
    ram::Framing,
};

/// The datasheet's 0x7C includes the read/write bit.
const ADDRESS: u8 = 0x3E;

/// A VKL chip on an I2C bus of up to 400 kHz, blocking or async.
#[derive(Debug)]
pub struct I2c<Device, Delay> {
    device: Device,
    delay: Delay,
}

impl<Device, Delay> I2c<Device, Delay> {
    /// `delay` times the power-up.
    pub const fn new(device: Device, delay: Delay) -> Self {
        Self { device, delay }
    }

    /// Gives back the bus and the delay.
    pub fn release(self) -> (Device, Delay) {
        (self.device, self.delay)
    }
}

impl<C: Chip<Family = Vkl>, Device: i2c::I2c, Delay: DelayNs> Bus<C> for I2c<Device, Delay> {
    type Error = BusError<Device::Error>;
    const FRAMING: Framing = Framing::I2c;

    fn wait_us(&mut self, microseconds: u32) {
        self.delay.delay_us(microseconds);
    }

    fn command(&mut self, codes: &[u8]) -> Result<(), Self::Error> {
        self.device.write(ADDRESS, codes).map_err(BusError::I2c)
    }

    fn write(&mut self, run: Run<'_>) -> Result<(), Self::Error> {
        self.device
            .write(ADDRESS, &wire::i2c_write(&C::FACTS, run))
            .map_err(BusError::I2c)
    }
}

impl<C: Readable<Family = Vkl>, Device: i2c::I2c, Delay: DelayNs> ReadBus<C>
    for I2c<Device, Delay>
{
    fn read(&mut self, address: u8, nibbles: &mut [u8]) -> Result<(), Self::Error> {
        let bytes = wire::i2c_read_buffer(nibbles);
        self.device
            .write_read(ADDRESS, &[address], bytes)
            .map_err(BusError::I2c)?;
        wire::i2c_unpack(nibbles);
        Ok(())
    }
}

#[cfg(feature = "async")]
mod non_blocking {
    use embedded_hal_async::{delay::DelayNs, i2c};

    use super::{ADDRESS, BusError, Chip, Framing, I2c, Readable, Run, Vkl, wire};
    use crate::bus::traits::{AsyncBus, AsyncReadBus};

    impl<C: Chip<Family = Vkl>, Device: i2c::I2c, Delay: DelayNs> AsyncBus<C> for I2c<Device, Delay> {
        type Error = BusError<Device::Error>;
        const FRAMING: Framing = Framing::I2c;

        async fn wait_us(&mut self, microseconds: u32) {
            self.delay.delay_us(microseconds).await;
        }

        async fn command(&mut self, codes: &[u8]) -> Result<(), Self::Error> {
            self.device
                .write(ADDRESS, codes)
                .await
                .map_err(BusError::I2c)
        }

        async fn write(&mut self, run: Run<'_>) -> Result<(), Self::Error> {
            self.device
                .write(ADDRESS, &wire::i2c_write(&C::FACTS, run))
                .await
                .map_err(BusError::I2c)
        }
    }

    impl<C: Readable<Family = Vkl>, Device: i2c::I2c, Delay: DelayNs> AsyncReadBus<C>
        for I2c<Device, Delay>
    {
        async fn read(&mut self, address: u8, nibbles: &mut [u8]) -> Result<(), Self::Error> {
            let bytes = wire::i2c_read_buffer(nibbles);
            self.device
                .write_read(ADDRESS, &[address], bytes)
                .await
                .map_err(BusError::I2c)?;
            wire::i2c_unpack(nibbles);
            Ok(())
        }
    }
}
