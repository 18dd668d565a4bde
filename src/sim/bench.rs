//! A display wired to an emulated chip.

use core::{fmt, marker::PhantomData};
use std::path::Path;

use super::{
    emulator::{self, Delay, Emulator, Fault, Model, Pin},
    glass::Glass,
};
use crate::{
    SegmentLcd,
    bus::{BitBang, Bus, BusError, Framing, I2c, PinError, Run},
    chip::{Chip, Facts, Family, ThreeWire, Vkl},
    panel::{Panel, Table},
};

/// A started [`SegmentLcd`] whose real driver talks to an emulated chip.
///
/// ```
/// use eg_segment_lcd::{panels::pdc6x1::*, sim::Bench};
///
/// let mut bench = Bench::new(Pdc6x1);
/// bench.lcd().number(MAIN, 1)?;
/// assert_eq!(bench.flush(), 9 + 4); // One frame of one nibble.
/// assert_eq!(bench.glass().read(MAIN), "     1");
/// # Ok::<(), eg_segment_lcd::DrawError>(())
/// ```
#[derive(Debug)]
pub struct Bench<P: Panel> {
    lcd: SegmentLcd<P, BenchBus>,
    emulator: Emulator,
    table: &'static Table,
}

impl<P: Panel> Bench<P> {
    /// Powers up the panel's chip and starts it.
    pub fn new(panel: P) -> Self {
        Self::with_emulator(panel, Emulator::new(model_of(&P::Chip::FACTS)))
    }

    /// Starts the display on an emulator of your own making, such as one that records a trace.
    ///
    /// # Panics
    ///
    /// If the start-up fails, because the emulator is of another family or was told to fail.
    pub fn with_emulator(panel: P, emulator: Emulator) -> Self {
        let bus = if P::Chip::FACTS.is_vkl {
            Wiring::I2c(I2c::new(emulator.i2c(), emulator.delay()))
        } else {
            let (cs, wr, data) = (emulator.cs(), emulator.wr(), emulator.data());
            Wiring::Pins(BitBang::new(cs, wr, data, emulator.delay()))
        };
        let table = panel.table();
        let mut lcd = SegmentLcd::new(panel, BenchBus(bus));
        if let Err(fault) = lcd.init() {
            panic!(
                "the emulated {} did not start: {fault}",
                P::Chip::FACTS.name()
            );
        }
        Self {
            lcd,
            emulator,
            table,
        }
    }

    /// The display, to draw on.
    pub fn lcd(&mut self) -> &mut SegmentLcd<P, BenchBus> {
        &mut self.lcd
    }

    /// The chip, to look into.
    pub fn emulator(&self) -> &Emulator {
        &self.emulator
    }

    /// Flushes, and returns the bus clocks that it took.
    ///
    /// # Panics
    ///
    /// If the flush fails, or the chip has seen its timing or protocol violated. To test such
    /// things, flush through [`lcd`](Self::lcd).
    #[track_caller]
    pub fn flush(&mut self) -> u64 {
        let before = self.emulator.clocks();
        if let Err(fault) = self.lcd.flush() {
            panic!("the flush failed: {fault}");
        }
        if let Some(violation) = self.emulator.violations().first() {
            panic!("the emulated chip was misused: {violation}");
        }
        self.emulator.clocks() - before
    }

    /// What the glass shows now, which is what was last flushed.
    pub fn glass(&self) -> Glass {
        Glass::of(self.table, P::Chip::FACTS, &self.emulator)
    }

    /// Flushes, and compares the glass with a golden image: see [`Glass::check_golden`].
    ///
    /// # Panics
    ///
    /// If the [`flush`](Self::flush) or the comparison fails.
    #[track_caller]
    pub fn assert_golden(&mut self, path: impl AsRef<Path>) {
        self.flush();
        if let Err(error) = self.glass().check_golden(path) {
            panic!("{error}");
        }
    }
}

/// The emulator's own model of a bundled chip, or one made from the facts of a user's.
pub(crate) fn model_of(chip: &Facts) -> Model {
    Model::named(chip.name()).unwrap_or_else(|| {
        let family = match (chip.is_vkl, chip.coms()) {
            (true, _) => emulator::Family::Vkl,
            (false, 8) => emulator::Family::Ht1622,
            (false, _) => emulator::Family::Ht1621,
        };
        let model = Model::new(chip.name(), family, chip.each_seg());
        if chip.is_vkl {
            model
        } else {
            model.with_address_bits(chip.address_bits())
        }
    })
}

/// The bus of a [`Bench`]: [`BitBang`] or [`I2c`], as the chip needs.
pub struct BenchBus(Wiring);

enum Wiring {
    Pins(BitBang<Pin, Pin, Pin, Delay>),
    I2c(I2c<emulator::I2c, Delay>),
}

impl fmt::Debug for BenchBus {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("BenchBus").finish_non_exhaustive()
    }
}

/// The chip `C` as one of the family `F`, so that both arms of a `match` on the wiring compile.
struct As<C, F>(PhantomData<(C, F)>);

impl<C: Chip, F: Family> Chip for As<C, F> {
    type Family = F;
    type Ram = C::Ram;
    const FACTS: Facts = C::FACTS;
}

impl<C: Chip> Bus<C> for BenchBus {
    type Error = Fault;
    const FRAMING: Framing = if C::FACTS.is_vkl {
        Framing::I2c
    } else {
        Framing::Bits
    };

    fn wait_us(&mut self, microseconds: u32) {
        match &mut self.0 {
            Wiring::Pins(bus) => Bus::<As<C, ThreeWire>>::wait_us(bus, microseconds),
            Wiring::I2c(bus) => Bus::<As<C, Vkl>>::wait_us(bus, microseconds),
        }
    }

    fn command(&mut self, codes: &[u8]) -> Result<(), Fault> {
        match &mut self.0 {
            Wiring::Pins(bus) => Bus::<As<C, ThreeWire>>::command(bus, codes).map_err(pin_fault),
            Wiring::I2c(bus) => Bus::<As<C, Vkl>>::command(bus, codes).map_err(bus_fault),
        }
    }

    fn write(&mut self, run: Run<'_>) -> Result<(), Fault> {
        match &mut self.0 {
            Wiring::Pins(bus) => Bus::<As<C, ThreeWire>>::write(bus, run).map_err(pin_fault),
            Wiring::I2c(bus) => Bus::<As<C, Vkl>>::write(bus, run).map_err(bus_fault),
        }
    }
}

fn pin_fault(error: PinError<Fault, Fault, Fault>) -> Fault {
    let (PinError::Cs(fault) | PinError::Wr(fault) | PinError::Data(fault)) = error;
    fault
}

fn bus_fault(error: BusError<Fault>) -> Fault {
    let (BusError::Spi(fault) | BusError::I2c(fault)) = error;
    fault
}
