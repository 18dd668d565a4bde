//! The three-wire bus on an SPI peripheral.

use embedded_hal::{
    delay::DelayNs,
    spi::{Operation, SpiDevice},
};

use super::{error::BusError, run::Run, traits::Bus, wire};
use crate::{
    chip::{Chip, ThreeWire},
    ram::Framing,
};

/// The longest of the chips' CS setup, hold and high times, which is the HT1622's.
const CS_TIME_NS: u32 = 700;

/// The three-wire bus on an `SpiDevice`, blocking or async: SCK to WR, MOSI to DATA.
///
/// Set the peripheral to mode 3, most significant bit first, and at most 149 kHz (299 kHz for a
/// chip on 5 V). The device must support `Operation::DelayNs`, which keeps the CS times.
///
/// A dropped future may leave CS low until the next frame. If another device used the bus in
/// between, the chip has listened too, and needs a `recover`.
#[derive(Debug)]
pub struct Spi<Device, Delay> {
    device: Device,
    delay: Delay,
    /// The last transaction failed or was dropped, so CS may still be low.
    may_be_open: bool,
}

impl<Device, Delay> Spi<Device, Delay> {
    /// `delay` times the power-up and the pauses between frames.
    pub const fn new(device: Device, delay: Delay) -> Self {
        Self {
            device,
            delay,
            may_be_open: false,
        }
    }

    /// Gives back the device and the delay.
    pub fn release(self) -> (Device, Delay) {
        (self.device, self.delay)
    }
}

fn operations(bytes: &[u8]) -> [Operation<'_, u8>; 3] {
    [
        Operation::DelayNs(CS_TIME_NS),
        Operation::Write(bytes),
        Operation::DelayNs(CS_TIME_NS),
    ]
}

/// A transaction without clocks. It ends a frame that was left open, which would otherwise take
/// in whatever the bus carries next, even for another device.
fn closing() -> [Operation<'static, u8>; 1] {
    [Operation::DelayNs(CS_TIME_NS)]
}

impl<Device: SpiDevice, Delay: DelayNs> Spi<Device, Delay> {
    fn frame(&mut self, bytes: &[u8]) -> Result<(), BusError<Device::Error>> {
        let outcome = self.send(bytes);
        self.may_be_open = outcome.is_err() && self.transaction(&mut closing()).is_err();
        outcome
    }

    fn send(&mut self, bytes: &[u8]) -> Result<(), BusError<Device::Error>> {
        if self.may_be_open {
            self.transaction(&mut closing())?;
        }
        self.transaction(&mut operations(bytes))
    }

    fn transaction(
        &mut self,
        operations: &mut [Operation<'_, u8>],
    ) -> Result<(), BusError<Device::Error>> {
        self.delay.delay_ns(CS_TIME_NS);
        self.device.transaction(operations).map_err(BusError::Spi)
    }
}

impl<C: Chip<Family = ThreeWire>, Device: SpiDevice, Delay: DelayNs> Bus<C> for Spi<Device, Delay> {
    type Error = BusError<Device::Error>;
    const FRAMING: Framing = Framing::Spi;

    fn wait_us(&mut self, microseconds: u32) {
        self.delay.delay_us(microseconds);
    }

    fn command(&mut self, codes: &[u8]) -> Result<(), Self::Error> {
        codes
            .chunks(wire::COMMANDS_PER_FRAME)
            .try_for_each(|codes| self.frame(&wire::spi_commands(codes)))
    }

    fn write(&mut self, run: Run<'_>) -> Result<(), Self::Error> {
        self.frame(&wire::spi_write(&C::FACTS, run))
    }
}

#[cfg(feature = "async")]
mod non_blocking {
    use embedded_hal_async::{delay::DelayNs, spi::SpiDevice};

    use super::{
        BusError, CS_TIME_NS, Chip, Framing, Operation, Run, Spi, ThreeWire, closing, operations,
        wire,
    };
    use crate::bus::traits::AsyncBus;

    impl<Device: SpiDevice, Delay: DelayNs> Spi<Device, Delay> {
        async fn frame_async(&mut self, bytes: &[u8]) -> Result<(), BusError<Device::Error>> {
            let outcome = self.send_async(bytes).await;
            self.may_be_open =
                outcome.is_err() && self.transaction_async(&mut closing()).await.is_err();
            outcome
        }

        async fn send_async(&mut self, bytes: &[u8]) -> Result<(), BusError<Device::Error>> {
            // Set first, since the future may be dropped at any await.
            if core::mem::replace(&mut self.may_be_open, true) {
                self.transaction_async(&mut closing()).await?;
            }
            self.transaction_async(&mut operations(bytes)).await
        }

        async fn transaction_async(
            &mut self,
            operations: &mut [Operation<'_, u8>],
        ) -> Result<(), BusError<Device::Error>> {
            self.delay.delay_ns(CS_TIME_NS).await;
            self.device
                .transaction(operations)
                .await
                .map_err(BusError::Spi)
        }
    }

    impl<C: Chip<Family = ThreeWire>, Device: SpiDevice, Delay: DelayNs> AsyncBus<C>
        for Spi<Device, Delay>
    {
        type Error = BusError<Device::Error>;
        const FRAMING: Framing = Framing::Spi;

        async fn wait_us(&mut self, microseconds: u32) {
            self.delay.delay_us(microseconds).await;
        }

        async fn command(&mut self, codes: &[u8]) -> Result<(), Self::Error> {
            for codes in codes.chunks(wire::COMMANDS_PER_FRAME) {
                self.frame_async(&wire::spi_commands(codes)).await?;
            }
            Ok(())
        }

        async fn write(&mut self, run: Run<'_>) -> Result<(), Self::Error> {
            self.frame_async(&wire::spi_write(&C::FACTS, run)).await
        }
    }
}
