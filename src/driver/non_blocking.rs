//! The driver's async methods.

use core::ops::Range;

use super::{
    Command,
    error::RamError,
    outcome::Outcome,
    state::{Driver, Start, check_bus},
};
use crate::{
    bus::{AsyncBus, AsyncReadBus, Target},
    chip::{Chip, Facts},
    protocol::Family,
};

impl<C: Chip, B> Driver<C, B> {
    /// [`init`](Self::init), without blocking.
    pub async fn init_async(&mut self, ram: &C::Ram) -> Result<(), B::Error>
    where
        B: AsyncBus<C>,
    {
        self.send_everything_async(ram, Start::Init).await
    }

    /// [`recover`](Self::recover), without blocking.
    pub async fn recover_async(&mut self, ram: &C::Ram) -> Result<(), B::Error>
    where
        B: AsyncBus<C>,
    {
        self.send_everything_async(ram, Start::Recover).await
    }

    /// [`send`](Self::send), without blocking.
    pub async fn send_async(&mut self, commands: &[Command<C>]) -> Result<(), B::Error>
    where
        B: AsyncBus<C>,
    {
        let mut outcome = Outcome::OK;
        for codes in self.frames(commands) {
            self.command_all_async(&C::FACTS, codes.as_ref(), &mut outcome)
                .await?;
        }
        outcome.into_result()
    }

    /// [`write`](Self::write), without blocking.
    pub async fn write_async(
        &mut self,
        ram: &C::Ram,
        addresses: Range<usize>,
    ) -> Result<(), RamError<B::Error>>
    where
        B: AsyncBus<C>,
    {
        Self::has_work(&addresses)?;
        let mut outcome = Outcome::OK;
        let result = self.write_all_async(ram, addresses, &mut outcome).await;
        result.and(outcome.into_result()).map_err(RamError::Bus)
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

impl<C: Chip, B: AsyncBus<C>> Driver<C, B> {
    async fn send_everything_async(&mut self, ram: &C::Ram, start: Start) -> Result<(), B::Error> {
        let (before, after) = self.configuration(&C::FACTS, start);
        let mut outcome = Outcome::OK;
        self.bus.wait_us(C::Family::POWER_UP_US).await;
        self.command_all_async(&C::FACTS, before.as_ref(), &mut outcome)
            .await?;
        for block in Self::blocks() {
            self.write_all_async(ram, block, &mut outcome).await?;
        }
        self.command_all_async(&C::FACTS, after.as_ref(), &mut outcome)
            .await?;
        self.conclude(&C::FACTS, after.as_ref(), outcome)
    }

    /// Sends `codes` to every chip that has not failed.
    pub(crate) async fn command_all_async(
        &mut self,
        chip: &Facts,
        codes: &[u8],
        outcome: &mut Outcome<B::Error>,
    ) -> Result<(), B::Error> {
        const { check_bus::<C>(B::CHIPS) }
        for index in 0..chip.buses() {
            if !codes.is_empty() && !outcome.has_failed(chip, index) {
                let result = self
                    .bus
                    .command_to(Target::new(self.settings, index), codes)
                    .await;
                outcome.add(chip, Outcome::of(index, result))?;
            }
        }
        Ok(())
    }

    /// Writes `addresses` of `ram` to every chip that has some of them.
    async fn write_all_async(
        &mut self,
        ram: &C::Ram,
        addresses: Range<usize>,
        outcome: &mut Outcome<B::Error>,
    ) -> Result<(), B::Error> {
        const { check_bus::<C>(B::CHIPS) }
        for run in self.runs(B::FRAMING, ram, addresses) {
            let result = self.bus.write(run).await;
            outcome.add(&C::FACTS, Outcome::of(run.target().chip(), result))?;
        }
        Ok(())
    }
}
