//! Three-wire chips that share WR and DATA, and have a CS pin each.

use embedded_hal::{
    delay::DelayNs,
    digital::{self, ErrorType, OutputPin, PinState},
};

use super::{
    bit_bang::{BitBang, FiveVolts, ThreeVolts, Voltage},
    error::{ChipError, PinError},
    rd::NoRd,
    traits::Bus,
};
use crate::{
    chip::{Several, three_wire::ThreeWireFamily},
    protocol::{Chip, Framing, Run, Target},
};

/// The three-wire bus on plain pins, for [`Several`] chips that share WR and DATA.
///
/// `Cs` is an array of the chips' CS pins, or a tuple of two to four with the same error type.
///
/// While a CS pin cannot be raised, nothing is sent to any chip, because the chip on that pin might
/// store it too. The error names that chip.
#[derive(Debug)]
pub struct SharedPins<Cs, Wr, Data, Delay, V = ThreeVolts> {
    bus: BitBang<Selector<Cs>, Wr, Data, Delay, NoRd, V>,
}

impl<Cs: CsPins, Wr: OutputPin, Data: OutputPin, Delay: DelayNs> SharedPins<Cs, Wr, Data, Delay> {
    /// A bus with the timing for 3 V. The CS pins are in the order of the chips.
    pub const fn new(cs: Cs, wr: Wr, data: Data, delay: Delay) -> Self {
        let selector = Selector { pins: cs, chip: 0 };
        Self {
            bus: BitBang::new(selector, wr, data, delay),
        }
    }
}

impl<Cs, Wr, Data, Delay, V> SharedPins<Cs, Wr, Data, Delay, V> {
    /// Clocks twice as fast, for chips on 5 V.
    pub fn at_five_volts(self) -> SharedPins<Cs, Wr, Data, Delay, FiveVolts> {
        SharedPins {
            bus: self.bus.at_five_volts(),
        }
    }

    /// Gives back the CS pins, WR, DATA and the delay.
    pub fn release(self) -> (Cs, Wr, Data, Delay) {
        let (selector, wr, data, delay) = self.bus.release();
        (selector.pins, wr, data, delay)
    }
}

impl<C, Cs, Wr, Data, Delay, V, const N: usize> Bus<Several<C, N>>
    for SharedPins<Cs, Wr, Data, Delay, V>
where
    C: Chip<Family: ThreeWireFamily>,
    Cs: CsPins,
    Wr: OutputPin,
    Data: OutputPin,
    Delay: DelayNs,
    V: Voltage,
{
    type Error = ChipError<PinError<Cs::Error, Wr::Error, Data::Error>>;
    const FRAMING: Framing = Framing::Bits;
    const CHIPS: usize = Cs::COUNT;

    fn wait_us(&mut self, microseconds: u32) {
        Bus::<C>::wait_us(&mut self.bus, microseconds);
    }

    fn command(&mut self, codes: &[u8]) -> Result<(), Self::Error> {
        (0..N as u8).try_for_each(|chip| {
            let target = Target::new(Target::DEFAULT.settings(), chip);
            Bus::<Several<C, N>>::command_to(self, target, codes)
        })
    }

    fn command_to(&mut self, target: Target, codes: &[u8]) -> Result<(), Self::Error> {
        self.bus.cs.chip = target.chip();
        Bus::<C>::command(&mut self.bus, codes).map_err(|error| blame(target, error))
    }

    fn write(&mut self, run: Run<'_>) -> Result<(), Self::Error> {
        self.bus.cs.chip = run.target().chip();
        Bus::<C>::write(&mut self.bus, run).map_err(|error| blame(run.target(), error))
    }
}

/// Names the chip whose CS pin failed, or else the one that the frame was for.
fn blame<Cs, Wr, Data>(
    target: Target,
    error: PinError<CsError<Cs>, Wr, Data>,
) -> ChipError<PinError<Cs, Wr, Data>> {
    let (chip, cause) = match error {
        PinError::Cs(CsError(chip, cause)) => (chip, PinError::Cs(cause)),
        PinError::Wr(cause) => (target.chip(), PinError::Wr(cause)),
        PinError::Data(cause) => (target.chip(), PinError::Data(cause)),
    };
    ChipError { chip, cause }
}

/// The index of a CS pin, and its error.
#[derive(Debug)]
struct CsError<E>(u8, E);

impl<E: digital::Error> digital::Error for CsError<E> {
    fn kind(&self) -> digital::ErrorKind {
        self.1.kind()
    }
}

/// All the CS pins, acting as the pin of one chip.
#[derive(Debug)]
struct Selector<Cs> {
    pins: Cs,
    chip: u8,
}

impl<Cs: CsPins> ErrorType for Selector<Cs> {
    type Error = CsError<Cs::Error>;
}

impl<Cs: CsPins> OutputPin for Selector<Cs> {
    fn set_low(&mut self) -> Result<(), Self::Error> {
        let result = self.pins.set(self.chip.into(), PinState::Low);
        result.map_err(|cause| CsError(self.chip, cause))
    }

    /// Raises every pin. After a reset or an error another chip's pin may be low, and that chip
    /// would take this one's frame for its own.
    fn set_high(&mut self) -> Result<(), Self::Error> {
        let mut result = Ok(());
        for chip in 0..Cs::COUNT {
            // An error on one pin must not leave the later pins low.
            if let (Err(cause), Ok(())) = (self.pins.set(chip, PinState::High), &result) {
                result = Err(CsError(chip as u8, cause));
            }
        }
        result
    }
}

/// An array or a tuple of CS pins.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a list of CS pins",
    note = "give an array of output pins, or a tuple of two to four with the same error type"
)]
pub trait CsPins {
    /// The pins' error.
    type Error: digital::Error;
    /// How many pins there are.
    const COUNT: usize;

    /// Sets the pin of one chip.
    fn set(&mut self, chip: usize, state: PinState) -> Result<(), Self::Error>;
}

impl<P: OutputPin, const N: usize> CsPins for [P; N] {
    type Error = P::Error;
    const COUNT: usize = N;

    fn set(&mut self, chip: usize, state: PinState) -> Result<(), P::Error> {
        self.get_mut(chip)
            .map_or(Ok(()), |pin| pin.set_state(state))
    }
}

macro_rules! tuple {
    ($count:literal, $($index:tt $other:ident),+) => {
        impl<P: OutputPin, $($other: OutputPin<Error = P::Error>),+> CsPins for (P, $($other),+) {
            type Error = P::Error;
            const COUNT: usize = $count;

            fn set(&mut self, chip: usize, state: PinState) -> Result<(), P::Error> {
                match chip {
                    $($index => self.$index.set_state(state),)+
                    _ => self.0.set_state(state),
                }
            }
        }
    };
}

tuple!(2, 1 P1);
tuple!(3, 1 P1, 2 P2);
tuple!(4, 1 P1, 2 P2, 3 P3);
