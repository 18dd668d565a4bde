//! An SPI device, which can treat `Operation::DelayNs` as some real HALs do.

use embedded_hal::digital::OutputPin;
use embedded_hal::spi::{ErrorType, Operation};

use super::{Pin, Spi};
use crate::sim::emulator::fault::Fault;

/// What an [`SpiDevice`] does with `Operation::DelayNs`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SpiDelays {
    /// The device waits for the given time.
    Kept,
    /// The transaction fails with [`Fault::DelayNotSupported`] before CS falls, as on embassy's
    /// shared bus without its `time` feature.
    Refused,
    /// The device does not wait, as esp-idf-hal does for delays under a microsecond.
    Ignored,
}

/// An [`Spi`] bus with the chip's CS, made by [`Spi::into_device`].
///
/// CS rises again after a failed transfer. It stays low if an async transaction is dropped.
#[derive(Clone, Debug)]
pub struct SpiDevice {
    pub(super) bus: Spi,
    pub(super) cs: Pin,
    pub(super) delays: SpiDelays,
}

impl SpiDevice {
    fn select(&mut self, operations: &[Operation<'_, u8>]) -> Result<(), Fault> {
        let is_delay = |operation: &Operation<'_, u8>| matches!(operation, Operation::DelayNs(_));
        if self.delays == SpiDelays::Refused && operations.iter().any(is_delay) {
            return Err(Fault::DelayNotSupported);
        }
        self.cs.set_low()
    }

    fn wait(&mut self, nanoseconds: u32) -> Result<(), Fault> {
        if self.delays == SpiDelays::Kept {
            self.cs.board.lock().wait(nanoseconds.into());
        }
        Ok(())
    }
}

impl ErrorType for SpiDevice {
    type Error = Fault;
}

impl embedded_hal::spi::SpiDevice for SpiDevice {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Fault> {
        use embedded_hal::spi::SpiBus;

        self.select(operations)?;
        let outcome = operations
            .iter_mut()
            .try_for_each(|operation| match operation {
                Operation::Read(words) => self.bus.read(words),
                Operation::Write(words) => self.bus.write(words),
                Operation::Transfer(read, write) => self.bus.transfer(read, write),
                Operation::TransferInPlace(words) => self.bus.transfer_in_place(words),
                Operation::DelayNs(nanoseconds) => self.wait(*nanoseconds),
            });
        outcome.and(self.cs.set_high())
    }
}

#[cfg(feature = "async")]
impl embedded_hal_async::spi::SpiDevice for SpiDevice {
    async fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Fault> {
        use embedded_hal_async::spi::SpiBus;

        self.select(operations)?;
        let mut outcome = Ok(());
        for operation in operations {
            outcome = match operation {
                Operation::Read(words) => self.bus.read(words).await,
                Operation::Write(words) => self.bus.write(words).await,
                Operation::Transfer(read, write) => self.bus.transfer(read, write).await,
                Operation::TransferInPlace(words) => self.bus.transfer_in_place(words).await,
                Operation::DelayNs(nanoseconds) => self.wait(*nanoseconds),
            };
            if outcome.is_err() {
                break;
            }
        }
        outcome.and(self.cs.set_high())
    }
}
