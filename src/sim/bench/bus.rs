//! The bus between a bench's display and its emulated chips.

use core::fmt;

use embedded_hal::delay::DelayNs;

use super::models::address_mask;
use crate::{
    bus::{BitBang, Bus, BusError, Framing, I2c, PinError, ReadBus, Run, Target, each_read, sink},
    chip::{Chip, Facts, Family, Ht16C2x, Nxp, Readable, ThreeWire, Vkl},
    protocol::{FamilyId, Settings},
    sim::emulator::{self, Delay, Emulator, Fault, Pin},
};

/// The bus of a [`Bench`](super::Bench): [`BitBang`] or [`I2c`], as the chip needs. It can
/// read if the chip can be read.
///
/// With the feature `async` it is an `AsyncBus` too, which is pending once before each frame.
pub struct BenchBus {
    chip: &'static Facts,
    emulator: Emulator,
}

impl fmt::Debug for BenchBus {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("BenchBus").finish_non_exhaustive()
    }
}

impl BenchBus {
    pub(super) fn new(chip: &'static Facts, emulator: Emulator) -> Self {
        Self { chip, emulator }
    }

    /// Starts the three-wire chips that replace chips whose protocol has no model. They cannot be
    /// started by that protocol's own commands.
    pub(super) fn start_replacements(&self) -> Result<(), Fault> {
        let (chip, settings) = (self.chip, Settings::DEFAULT);
        let blank = vec![0; chip.addresses().end];
        self.emulator.delay().delay_us(ThreeWire::POWER_UP_US);
        (0..chip.chips())
            .try_for_each(|index| {
                let (mut pins, len) = (self.pins(index), chip.addresses_per_chip());
                let first = usize::from(index) * len;
                let layout = chip.with_coms(4 * chip.nibbles_per_seg() as u8);
                pins.send_commands(ThreeWire::configure(&layout, settings, true).as_ref())?;
                pins.send_run(chip, Run::new(chip, settings, &blank, first..first + len))?;
                pins.send_commands(ThreeWire::switch_on(chip, settings).as_ref())
            })
            .map_err(pin_fault)
    }

    fn pins(&self, index: u8) -> BitBang<Pin, Pin, Pin, Delay> {
        let chip = self.emulator.chip(index.into());
        BitBang::new(chip.cs(), chip.wr(), chip.data(), chip.delay())
    }

    fn sink(&self, index: u8) -> emulator::Sink {
        self.emulator.chip(index.into()).sink()
    }

    fn i2c(&self, index: u8) -> I2c<emulator::I2c, ()> {
        let mut bus = self.emulator.i2c();
        bus.address_mask = address_mask(self.chip, index);
        I2c::new(bus, ())
    }

    fn send_commands(&self, target: Target, codes: &[u8]) -> Result<(), Fault> {
        let (chip, index) = (self.chip, target.chip());
        let on_pins = |codes: &[u8]| self.pins(index).send_commands(codes).map_err(pin_fault);
        match chip.family() {
            FamilyId::ThreeWire => return on_pins(codes),
            FamilyId::Other => {
                return on_pins(
                    ThreeWire::switch_on(chip, replacement_settings(target.settings())).as_ref(),
                );
            }
            FamilyId::ComWords => return sink::command(&mut self.sink(index), codes),
            FamilyId::Vkl => self.i2c(index).send_commands::<Vkl>(chip, target, codes),
            FamilyId::Nxp => self.i2c(index).send_commands::<Nxp>(chip, target, codes),
            FamilyId::Ht16C2x => self
                .i2c(index)
                .send_commands::<Ht16C2x>(chip, target, codes),
        }
        .map_err(bus_fault)
    }

    fn send_run(&self, run: Run<'_>) -> Result<(), Fault> {
        let (chip, index) = (self.chip, run.target().chip());
        match chip.family() {
            FamilyId::ThreeWire | FamilyId::Other => {
                return self.pins(index).send_run(chip, run).map_err(pin_fault);
            }
            FamilyId::ComWords => return sink::write(&mut self.sink(index), *chip, run),
            FamilyId::Vkl => self.i2c(index).send_run::<Vkl>(chip, run),
            FamilyId::Nxp => self.i2c(index).send_run::<Nxp>(chip, run),
            FamilyId::Ht16C2x => self.i2c(index).send_run::<Ht16C2x>(chip, run),
        }
        .map_err(bus_fault)
    }
}

/// The settings for a replacement chip. It never sleeps, since waking it would take more commands.
fn replacement_settings(settings: Settings) -> Settings {
    Settings::DEFAULT.after(crate::protocol::Setting::OFF.to((!settings.is_on()).into()))
}

impl<C: Chip> Bus<C> for BenchBus {
    type Error = Fault;
    const FRAMING: Framing = match C::Family::ID {
        FamilyId::ThreeWire | FamilyId::Other => Framing::Bits,
        _ => Framing::I2c,
    };
    const CHIPS: usize = C::FACTS.buses() as usize;

    fn wait_us(&mut self, microseconds: u32) {
        self.emulator.delay().delay_us(microseconds);
    }

    fn command(&mut self, codes: &[u8]) -> Result<(), Fault> {
        (0..self.chip.buses())
            .try_for_each(|index| self.send_commands(Target::new(Settings::DEFAULT, index), codes))
    }

    fn command_to(&mut self, target: Target, codes: &[u8]) -> Result<(), Fault> {
        self.send_commands(target, codes)
    }

    fn write(&mut self, run: Run<'_>) -> Result<(), Fault> {
        self.send_run(run)
    }
}

impl<C: Readable> ReadBus<C> for BenchBus {
    fn read(&mut self, address: u8, nibbles: &mut [u8]) -> Result<(), Fault> {
        let chip = self.chip;
        each_read(*chip, address, nibbles).try_for_each(|(index, address, nibbles)| {
            match chip.family() {
                FamilyId::ThreeWire | FamilyId::Other => {
                    let mut pins = self
                        .pins(index)
                        .with_rd(self.emulator.chip(index.into()).rd());
                    return pins.receive(chip, address, nibbles).map_err(pin_fault);
                }
                FamilyId::Vkl => self.i2c(index).receive::<Vkl>(chip, address, nibbles),
                FamilyId::Ht16C2x => self.i2c(index).receive::<Ht16C2x>(chip, address, nibbles),
                // These protocols have no read, whatever a chip's type claims.
                FamilyId::Nxp | FamilyId::ComWords => return Err(Fault::NoAcknowledge),
            }
            .map_err(bus_fault)
        })
    }
}

#[cfg(feature = "async")]
impl<C: Readable> crate::bus::AsyncReadBus<C> for BenchBus {
    async fn read(&mut self, address: u8, nibbles: &mut [u8]) -> Result<(), Fault> {
        emulator::pause().await;
        ReadBus::<C>::read(self, address, nibbles)
    }
}

#[cfg(feature = "async")]
impl<C: Chip> crate::bus::AsyncBus<C> for BenchBus {
    type Error = Fault;
    const FRAMING: Framing = <Self as Bus<C>>::FRAMING;
    const CHIPS: usize = <Self as Bus<C>>::CHIPS;

    async fn wait_us(&mut self, microseconds: u32) {
        embedded_hal_async::delay::DelayNs::delay_us(&mut self.emulator.delay(), microseconds)
            .await;
    }

    async fn command(&mut self, codes: &[u8]) -> Result<(), Fault> {
        emulator::pause().await;
        Bus::<C>::command(self, codes)
    }

    async fn command_to(&mut self, target: Target, codes: &[u8]) -> Result<(), Fault> {
        emulator::pause().await;
        self.send_commands(target, codes)
    }

    async fn write(&mut self, run: Run<'_>) -> Result<(), Fault> {
        emulator::pause().await;
        self.send_run(run)
    }
}

fn pin_fault<Rd>(error: PinError<Fault, Fault, Fault, Rd>) -> Fault {
    match error {
        PinError::Cs(fault) | PinError::Wr(fault) | PinError::Data(fault) => fault,
        // An emulated pin has no other way to fail.
        PinError::Rd(_) => Fault::Injected,
    }
}

fn bus_fault(error: BusError<Fault>) -> Fault {
    let (BusError::Spi(fault) | BusError::I2c(fault)) = error;
    fault
}
