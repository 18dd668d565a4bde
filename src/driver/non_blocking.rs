//! The driver's async front.

use core::ops::Range;

use super::{
    command::Command,
    error::RamError,
    state::{Driver, POWER_UP_US, Reset},
};
use crate::{
    bus::{AsyncBus, AsyncReadBus, Run},
    chip::Chip,
};

impl<C: Chip, B: AsyncBus<C>> Driver<C, B> {
    /// [`init`](Self::init), without blocking.
    pub async fn init_async(&mut self, ram: &C::Ram) -> Result<(), B::Error> {
        self.send_everything_async(ram, Reset::Yes).await
    }

    /// [`recover`](Self::recover), without blocking.
    pub async fn recover_async(&mut self, ram: &C::Ram) -> Result<(), B::Error> {
        self.send_everything_async(ram, Reset::No).await
    }

    async fn send_everything_async(&mut self, ram: &C::Ram, reset: Reset) -> Result<(), B::Error> {
        let (before, after) = self.configuration(reset);
        self.bus.wait_us(POWER_UP_US).await;
        self.bus.command(&before).await?;
        for run in Self::all_runs() {
            self.bus.write(Run::new(ram.as_ref(), run)).await?;
        }
        self.bus.command(&after).await
    }

    /// [`send`](Self::send), without blocking.
    pub async fn send_async(&mut self, commands: &[Command<C>]) -> Result<(), B::Error> {
        for codes in self.frames(commands) {
            self.bus.command(&codes).await?;
        }
        Ok(())
    }

    /// [`write`](Self::write), without blocking.
    pub async fn write_async(
        &mut self,
        ram: &C::Ram,
        addresses: Range<usize>,
    ) -> Result<(), RamError<B::Error>> {
        if Self::has_work(&addresses)? {
            self.bus
                .write(Run::new(ram.as_ref(), addresses))
                .await
                .map_err(RamError::Bus)?;
        }
        Ok(())
    }

    /// [`read`](Self::read), without blocking.
    pub async fn read_async(
        &mut self,
        ram: &mut C::Ram,
        addresses: Range<usize>,
    ) -> Result<(), RamError<B::Error>>
    where
        B: AsyncReadBus<C>,
    {
        if Self::has_work(&addresses)? {
            let address = addresses.start as u8;
            let nibbles = ram.as_mut().get_mut(addresses).unwrap_or(&mut []);
            self.bus
                .read(address, nibbles)
                .await
                .map_err(RamError::Bus)?;
        }
        Ok(())
    }
}
