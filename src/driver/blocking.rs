//! The driver's blocking front.

use core::ops::Range;

use super::{
    command::Command,
    error::RamError,
    state::{Driver, POWER_UP_US, Reset},
};
use crate::{
    bus::{Bus, ModifyBus, ReadBus, Run},
    chip::Chip,
};

impl<C: Chip, B> Driver<C, B> {
    /// Starts the chip: waits out its power-up, sends the settings, writes all of `ram`, and only
    /// then switches the display on.
    pub fn init(&mut self, ram: &C::Ram) -> Result<(), B::Error>
    where
        B: Bus<C>,
    {
        self.send_everything(ram, Reset::Yes)
    }

    /// Sends the settings and all of `ram` again, without blanking the glass.
    pub fn recover(&mut self, ram: &C::Ram) -> Result<(), B::Error>
    where
        B: Bus<C>,
    {
        self.send_everything(ram, Reset::No)
    }

    fn send_everything(&mut self, ram: &C::Ram, reset: Reset) -> Result<(), B::Error>
    where
        B: Bus<C>,
    {
        let (before, after) = self.configuration(reset);
        self.bus.wait_us(POWER_UP_US);
        self.bus.command(&before)?;
        Self::all_runs().try_for_each(|run| self.bus.write(Run::new(ram.as_ref(), run)))?;
        self.bus.command(&after)
    }

    /// Sends commands, up to 15 in one frame.
    pub fn send(&mut self, commands: &[Command<C>]) -> Result<(), B::Error>
    where
        B: Bus<C>,
    {
        self.frames(commands)
            .try_for_each(|codes| self.bus.command(&codes))
    }

    /// Writes `addresses` of `ram` in one frame. The rest of `ram` must be true too, since SPI
    /// and I2C fill their bytes with the neighbouring nibbles.
    pub fn write(&mut self, ram: &C::Ram, addresses: Range<usize>) -> Result<(), RamError<B::Error>>
    where
        B: Bus<C>,
    {
        if Self::has_work(&addresses)? {
            self.bus
                .write(Run::new(ram.as_ref(), addresses))
                .map_err(RamError::Bus)?;
        }
        Ok(())
    }

    /// Reads `addresses` into the same addresses of `ram`, where an error leaves nonsense. On VKL
    /// chips this is unconfirmed.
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

    /// Replaces each nibble at `addresses` with what `change` makes of it, in one frame.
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
