//! Puts a display on the bus that its setup names. `C` is the type of one chip.

use eg_segment_lcd::{
    bus::{BitBang, I2c, SharedPins, Spi},
    chip::{Chip, Ht16C2x, Readable, Several, ThreeWire, Vkl},
    protocol::I2cFamily,
    sim::{self, Delay, Emulator, Pin, Supply},
};
use embedded_hal_bus::spi::ExclusiveDevice;

use super::{
    calls::{self, Lcd, boxed},
    glass::Glass,
    rig::{Setup, Wire},
};

fn pins(chip: &Emulator) -> BitBang<Pin, Pin, Pin, Delay> {
    BitBang::new(chip.cs(), chip.wr(), chip.data(), chip.delay())
}

fn spi(setup: &Setup, chip: &Emulator) -> Spi<ExclusiveDevice<sim::Spi, Pin, Delay>, Delay> {
    // The fastest clocks that the documentation of `Spi` allows.
    let hertz = match setup.supply {
        Supply::V5 => 299_000,
        _ => 149_000,
    };
    let device = ExclusiveDevice::new(chip.spi().with_frequency(hertz), chip.cs(), chip.delay());
    Spi::new(device.unwrap(), chip.delay())
}

fn i2c_bus(setup: &Setup, chip: &Emulator) -> I2c<sim::I2c, Delay> {
    match setup.has_error_kinds {
        true => I2c::new(chip.i2c(), chip.delay()),
        false => I2c::new(chip.i2c().without_error_kinds(), chip.delay()),
    }
}

pub(super) fn three_wire<P: Glass<Chip = C>, C: Chip<Family = ThreeWire>>(
    setup: &Setup,
    chip: &Emulator,
) -> Box<dyn Lcd> {
    match (setup.wire, setup.supply) {
        (Wire::Pins, Supply::V5) => boxed::<P, _>(pins(chip).at_five_volts(), calls::writing),
        (Wire::Pins, _) => boxed::<P, _>(pins(chip), calls::writing),
        (Wire::AsyncSpi, _) => boxed::<P, _>(spi(setup, chip), calls::writing_async),
        _ => boxed::<P, _>(spi(setup, chip), calls::writing),
    }
}

pub(super) fn four_wire<P: Glass<Chip = C>, C: Readable<Family = ThreeWire>>(
    setup: &Setup,
    chip: &Emulator,
) -> Box<dyn Lcd> {
    if setup.wire != Wire::PinsWithRd {
        return three_wire::<P, C>(setup, chip);
    }
    let bus = pins(chip).with_rd(chip.rd());
    match setup.supply {
        Supply::V5 => boxed::<P, _>(bus.at_five_volts(), calls::modifying),
        _ => boxed::<P, _>(bus, calls::modifying),
    }
}

/// The buses and the CS pins are in tuples.
pub(super) fn two_four_wire<P: Glass<Chip = Several<C, 2>>, C: Readable<Family = ThreeWire>>(
    setup: &Setup,
    chips: &Emulator,
) -> Box<dyn Lcd> {
    let (first, second) = (chips.chip(0), chips.chip(1));
    let spis = || (spi(setup, &first), spi(setup, &second));
    match setup.wire {
        Wire::Pins => {
            let cs = (first.cs(), second.cs());
            let bus = SharedPins::new(cs, chips.wr(), chips.data(), chips.delay());
            boxed::<P, _>(bus, calls::writing)
        }
        Wire::PinsWithRd => {
            let with_rd = |chip: &Emulator| pins(chip).with_rd(chip.rd());
            boxed::<P, _>((with_rd(&first), with_rd(&second)), calls::reading)
        }
        Wire::AsyncSpi => boxed::<P, _>(spis(), calls::writing_async),
        _ => boxed::<P, _>(spis(), calls::writing),
    }
}

/// The buses and the CS pins are in arrays.
pub(super) fn three_three_wire<P: Glass<Chip = Several<C, 3>>, C: Chip<Family = ThreeWire>>(
    setup: &Setup,
    chips: &Emulator,
) -> Box<dyn Lcd> {
    let each = [0, 1, 2].map(|index| chips.chip(index));
    let spis = || each.each_ref().map(|chip| spi(setup, chip));
    match setup.wire {
        Wire::Pins => {
            let cs = each.each_ref().map(Emulator::cs);
            let bus = SharedPins::new(cs, chips.wr(), chips.data(), chips.delay());
            boxed::<P, _>(bus, calls::writing)
        }
        Wire::AsyncSpi => boxed::<P, _>(spis(), calls::writing_async),
        _ => boxed::<P, _>(spis(), calls::writing),
    }
}

pub(super) fn i2c<P: Glass<Chip = C>, C: Chip<Family: I2cFamily>>(
    setup: &Setup,
    chip: &Emulator,
) -> Box<dyn Lcd> {
    let bus = i2c_bus(setup, chip);
    match setup.wire {
        Wire::AsyncI2c => boxed::<P, _>(bus, calls::writing_async),
        _ => boxed::<P, _>(bus, calls::writing),
    }
}

macro_rules! readable_i2c {
    ($name:ident, $family:ty) => {
        pub(super) fn $name<P: Glass<Chip = C>, C: Readable<Family = $family>>(
            setup: &Setup,
            chip: &Emulator,
        ) -> Box<dyn Lcd> {
            let bus = i2c_bus(setup, chip);
            match setup.wire {
                Wire::AsyncI2c => boxed::<P, _>(bus, calls::reading_async),
                _ => boxed::<P, _>(bus, calls::reading),
            }
        }
    };
}

readable_i2c!(readable_vkl, Vkl);
readable_i2c!(readable_ht16c2x, Ht16C2x);
