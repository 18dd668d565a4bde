//! The driver's blocking methods.

use core::ops::Range;

use super::{
    Command,
    error::RamError,
    outcome::Outcome,
    state::{Driver, Start, check_bus},
};
use crate::{
    bus::{Bus, ModifyBus, ReadBus, Target},
    chip::{Chip, Facts},
    protocol::Family,
};

impl<C: Chip, B> Driver<C, B> {
    /// Starts the chip: waits for its power-up, sends the settings, writes all of `ram`, and only
    /// then switches the display on.
    pub fn init(&mut self, ram: &C::Ram) -> Result<(), B::Error>
    where
        B: Bus<C>,
    {
        self.send_everything(ram, Start::Init)
    }

    /// Sends the settings and all of `ram` again, without blanking the glass.
    pub fn recover(&mut self, ram: &C::Ram) -> Result<(), B::Error>
    where
        B: Bus<C>,
    {
        self.send_everything(ram, Start::Recover)
    }

    /// Sends commands, up to 15 in one frame. NXP, HT16C2x and VK2C2x chips get a frame for each.
    pub fn send(&mut self, commands: &[Command<C>]) -> Result<(), B::Error>
    where
        B: Bus<C>,
    {
        let mut outcome = Outcome::OK;
        for codes in self.frames(commands) {
            self.command_all(&C::FACTS, codes.as_ref(), &mut outcome)?;
        }
        outcome.into_result()
    }

    /// Writes `addresses` of `ram`, in one frame where the protocol allows it. The rest of `ram`
    /// must be right too, since SPI and I2C fill their bytes with the neighbouring nibbles.
    pub fn write(&mut self, ram: &C::Ram, addresses: Range<usize>) -> Result<(), RamError<B::Error>>
    where
        B: Bus<C>,
    {
        Self::has_work(&addresses)?;
        let mut outcome = Outcome::OK;
        let result = self.write_all(ram, addresses, &mut outcome);
        result.and(outcome.into_result()).map_err(RamError::Bus)
    }

    /// Reads `addresses` into the same addresses of `ram`. After an error, those addresses hold
    /// nothing useful. On VKL and ROHM chips, reading is unconfirmed.
    pub fn read(
        &mut self,
        ram: &mut C::Ram,
        addresses: Range<usize>,
    ) -> Result<(), RamError<B::Error>>
    where
        B: ReadBus<C>,
    {
        if Self::has_work(&addresses)? {
            let address = addresses.start as u8;
            let nibbles = ram.as_mut().get_mut(addresses).unwrap_or(&mut []);
            self.bus.read(address, nibbles).map_err(RamError::Bus)?;
        }
        Ok(())
    }

    /// Replaces each nibble at `addresses` with the result of `change`, in one frame.
    pub fn modify(
        &mut self,
        addresses: Range<usize>,
        change: impl FnMut(u8) -> u8,
    ) -> Result<(), RamError<B::Error>>
    where
        B: ModifyBus<C>,
    {
        if Self::has_work(&addresses)? {
            self.bus
                .modify(addresses.start as u8, addresses.len(), change)
                .map_err(RamError::Bus)?;
        }
        Ok(())
    }
}

impl<C: Chip, B: Bus<C>> Driver<C, B> {
    fn send_everything(&mut self, ram: &C::Ram, start: Start) -> Result<(), B::Error> {
        let (before, after) = self.configuration(&C::FACTS, start);
        let mut outcome = Outcome::OK;
        self.bus.wait_us(C::Family::POWER_UP_US);
        self.command_all(&C::FACTS, before.as_ref(), &mut outcome)?;
        for block in Self::blocks() {
            self.write_all(ram, block, &mut outcome)?;
        }
        self.command_all(&C::FACTS, after.as_ref(), &mut outcome)?;
        self.conclude(&C::FACTS, after.as_ref(), outcome)
    }

    /// Sends `codes` to every chip that has not failed.
    #[inline]
    pub(crate) fn command_all(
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
                    .command_to(Target::new(self.settings, index), codes);
                outcome.add(chip, Outcome::of(index, result))?;
            }
        }
        Ok(())
    }

    /// Writes `addresses` of `ram` to every chip that has some of them.
    pub(crate) fn write_all(
        &mut self,
        ram: &C::Ram,
        addresses: Range<usize>,
        outcome: &mut Outcome<B::Error>,
    ) -> Result<(), B::Error> {
        const { check_bus::<C>(B::CHIPS) }
        for run in self.runs(B::FRAMING, ram, addresses) {
            let result = self.bus.write(run);
            outcome.add(&C::FACTS, Outcome::of(run.target().chip(), result))?;
        }
        Ok(())
    }
}
