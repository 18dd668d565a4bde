//! The three-wire bus on plain pins.

use core::marker::PhantomData;

use embedded_hal::{
    delay::DelayNs,
    digital::{ErrorType, OutputPin},
};

use super::{
    error::PinError,
    rd::{NoRd, WithRd},
    traits::Bus,
    wire::{Bits, Header},
};
use crate::{
    chip::three_wire::ThreeWireFamily,
    protocol::{Chip, Facts, Framing, Run},
};

mod sealed {
    pub trait Timing {
        /// Half a period of WR. It covers every setup and hold time as well.
        const HALF_PERIOD_NS: u32;
    }
}

/// The chip's supply, which decides how fast it can be clocked.
pub trait Voltage: sealed::Timing {}

/// Timing that is right from 3 V up: WR at 150 kHz.
#[derive(Debug)]
pub enum ThreeVolts {}

/// Timing for a chip on 5 V: WR at 300 kHz.
#[derive(Debug)]
pub enum FiveVolts {}

impl Voltage for ThreeVolts {}
impl Voltage for FiveVolts {}

impl sealed::Timing for ThreeVolts {
    const HALF_PERIOD_NS: u32 = 3340;
}

impl sealed::Timing for FiveVolts {
    const HALF_PERIOD_NS: u32 = 1670;
}

/// The three-wire bus on any output pins. It takes the fewest clocks of all buses.
///
/// The lines are high between frames, so no current flows through the chip's pull-ups.
///
/// # Examples
///
/// ```
/// use eg_segment_lcd::{SegmentLcd, bus::BitBang, panels::pdc6x1::Pdc6x1};
/// # let chip = eg_segment_lcd::sim::Emulator::new(eg_segment_lcd::sim::Model::named("HT1621").unwrap());
/// # let (cs, wr, data, delay) = (chip.cs(), chip.wr(), chip.data(), chip.delay());
///
/// SegmentLcd::new(Pdc6x1, BitBang::new(cs, wr, data, delay)).init()?;
/// # Ok::<(), Box<dyn core::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct BitBang<Cs, Wr, Data, Delay, Rd = NoRd, V = ThreeVolts> {
    pub(super) cs: Cs,
    wr: Wr,
    pub(super) data: Data,
    delay: Delay,
    pub(super) rd: Rd,
    voltage: PhantomData<V>,
}

impl<Cs: OutputPin, Wr: OutputPin, Data: OutputPin, Delay: DelayNs> BitBang<Cs, Wr, Data, Delay> {
    /// A bus that writes, with the timing for 3 V.
    pub const fn new(cs: Cs, wr: Wr, data: Data, delay: Delay) -> Self {
        Self::of(cs, wr, data, delay, NoRd(()))
    }
}

impl<Cs, Wr, Data, Delay, Rd, V> BitBang<Cs, Wr, Data, Delay, Rd, V> {
    const fn of(cs: Cs, wr: Wr, data: Data, delay: Delay, rd: Rd) -> Self {
        Self {
            cs,
            wr,
            data,
            delay,
            rd,
            voltage: PhantomData,
        }
    }

    /// Clocks twice as fast, for a chip on 5 V.
    pub fn at_five_volts(self) -> BitBang<Cs, Wr, Data, Delay, Rd, FiveVolts> {
        BitBang::of(self.cs, self.wr, self.data, self.delay, self.rd)
    }
}

impl<Cs, Wr, Data, Delay, V> BitBang<Cs, Wr, Data, Delay, NoRd, V> {
    /// Adds the RD pin, to read RAM. DATA must then be an open-drain pin that is an `InputPin`
    /// too, with a pull-up of about 10 kΩ: the chip's own is too weak for the clock.
    pub fn with_rd<Rd: OutputPin>(self, rd: Rd) -> BitBang<Cs, Wr, Data, Delay, WithRd<Rd>, V> {
        BitBang::of(self.cs, self.wr, self.data, self.delay, WithRd(rd))
    }

    /// Gives back CS, WR, DATA and the delay.
    pub fn release(self) -> (Cs, Wr, Data, Delay) {
        (self.cs, self.wr, self.data, self.delay)
    }
}

impl<Cs, Wr, Data, Delay, Rd, V> BitBang<Cs, Wr, Data, Delay, WithRd<Rd>, V> {
    /// Gives back CS, WR, DATA, the delay and RD.
    pub fn release(self) -> (Cs, Wr, Data, Delay, Rd) {
        (self.cs, self.wr, self.data, self.delay, self.rd.0)
    }
}

pub(super) type PinResult<Cs, Wr, Data, Rd, T = ()> = Result<
    T,
    PinError<
        <Cs as ErrorType>::Error,
        <Wr as ErrorType>::Error,
        <Data as ErrorType>::Error,
        <Rd as ErrorType>::Error,
    >,
>;

impl<Cs, Wr, Data, Delay, Rd, V> BitBang<Cs, Wr, Data, Delay, Rd, V>
where
    Cs: OutputPin,
    Wr: OutputPin,
    Data: OutputPin,
    Delay: DelayNs,
    Rd: OutputPin,
    V: Voltage,
{
    pub(super) fn pause(&mut self) {
        self.delay.delay_ns(V::HALF_PERIOD_NS);
    }

    /// Runs `body` with CS low, and raises CS whatever happens.
    pub(super) fn frame(
        &mut self,
        body: impl FnOnce(&mut Self) -> PinResult<Cs, Wr, Data, Rd>,
    ) -> PinResult<Cs, Wr, Data, Rd> {
        let mut outcome = self.select().and_then(|()| body(self));
        if outcome.is_ok() {
            outcome = self.set_idle();
        }
        if outcome.is_err() {
            // The edge that failed may have happened, and then it needs its hold time.
            self.pause();
            // The first error is the one to report.
            let _ = self.set_idle();
        }
        outcome
    }

    fn select(&mut self) -> PinResult<Cs, Wr, Data, Rd> {
        // A reset or an error may have left any line low.
        self.set_idle()?;
        self.pause();
        self.cs.set_low().map_err(PinError::Cs)?;
        self.pause();
        Ok(())
    }

    /// Sets every line high. CS goes first, so that the other edges latch nothing.
    fn set_idle(&mut self) -> PinResult<Cs, Wr, Data, Rd> {
        self.cs.set_high().map_err(PinError::Cs)?;
        self.wr.set_high().map_err(PinError::Wr)?;
        self.rd.set_high().map_err(PinError::Rd)?;
        self.data.set_high().map_err(PinError::Data)
    }

    pub(super) fn shift_out(&mut self, mut bits: Bits) -> PinResult<Cs, Wr, Data, Rd> {
        loop {
            self.wr.set_low().map_err(PinError::Wr)?;
            let level = bits.take().into();
            self.data.set_state(level).map_err(PinError::Data)?;
            self.pause();
            self.wr.set_high().map_err(PinError::Wr)?;
            self.pause();
            if bits.is_empty() {
                return Ok(());
            }
        }
    }

    pub(crate) fn send_commands(&mut self, codes: &[u8]) -> PinResult<Cs, Wr, Data, Rd> {
        self.send(Header::COMMAND_MODE, codes)
    }

    pub(crate) fn send_run(&mut self, chip: &Facts, run: Run<'_>) -> PinResult<Cs, Wr, Data, Rd> {
        self.send(Header::write_mode(chip, run.address()), run.cells())
    }

    /// Commands and writes share this one loop, to save flash.
    #[inline(never)]
    fn send(&mut self, header: Header, payload: &[u8]) -> PinResult<Cs, Wr, Data, Rd> {
        self.frame(|bus| {
            let (mut bits, mut payload) = (header.bits(), payload.iter());
            loop {
                bus.shift_out(bits)?;
                bits = match payload.next() {
                    Some(&code) if header.is_command_mode() => Bits::command(code),
                    Some(&nibble) => Bits::nibble(nibble),
                    None => return Ok(()),
                };
            }
        })
    }
}

impl<C, Cs, Wr, Data, Delay, Rd, V> Bus<C> for BitBang<Cs, Wr, Data, Delay, Rd, V>
where
    C: Chip<Family: ThreeWireFamily>,
    Cs: OutputPin,
    Wr: OutputPin,
    Data: OutputPin,
    Delay: DelayNs,
    Rd: OutputPin,
    V: Voltage,
{
    type Error = PinError<Cs::Error, Wr::Error, Data::Error, Rd::Error>;
    const FRAMING: Framing = Framing::Bits;

    fn wait_us(&mut self, microseconds: u32) {
        self.delay.delay_us(microseconds);
    }

    fn command(&mut self, codes: &[u8]) -> Result<(), Self::Error> {
        self.send_commands(codes)
    }

    fn write(&mut self, run: Run<'_>) -> Result<(), Self::Error> {
        self.send_run(&C::FACTS, run)
    }
}
