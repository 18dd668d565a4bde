//! Reading, on a [`BitBang`] that has the RD pin.

use embedded_hal::{
    delay::DelayNs,
    digital::{InputPin, OutputPin},
};

use super::{
    bit_bang::{BitBang, PinResult, Voltage},
    error::PinError,
    rd::WithRd,
    traits::{ModifyBus, ReadBus},
    wire::{Bits, Header},
};
use crate::chip::{Facts, Readable, three_wire::ThreeWireFamily};

impl<Cs, Wr, Data, Delay, Rd, V> BitBang<Cs, Wr, Data, Delay, WithRd<Rd>, V>
where
    Cs: OutputPin,
    Wr: OutputPin,
    Data: OutputPin + InputPin,
    Delay: DelayNs,
    Rd: OutputPin,
    V: Voltage,
{
    fn shift_in(&mut self) -> PinResult<Cs, Wr, Data, Rd, u8> {
        self.data.set_high().map_err(PinError::Data)?;
        self.pause();
        let mut nibble = 0;
        for com in 0..4 {
            // RD runs at half the speed of WR.
            self.rd.set_low().map_err(PinError::Rd)?;
            self.pause();
            self.pause();
            self.rd.set_high().map_err(PinError::Rd)?;
            self.pause();
            nibble |= u8::from(self.data.is_high().map_err(PinError::Data)?) << com;
            self.pause();
        }
        Ok(nibble)
    }

    pub(crate) fn receive(
        &mut self,
        chip: &Facts,
        address: u8,
        nibbles: &mut [u8],
    ) -> PinResult<Cs, Wr, Data, Rd> {
        self.frame(|bus| {
            bus.shift_out(Header::read_mode(chip, address).bits())?;
            nibbles
                .iter_mut()
                .try_for_each(|nibble| bus.shift_in().map(|read| *nibble = read))
        })
    }
}

impl<C, Cs, Wr, Data, Delay, Rd, V> ReadBus<C> for BitBang<Cs, Wr, Data, Delay, WithRd<Rd>, V>
where
    C: Readable<Family: ThreeWireFamily>,
    Cs: OutputPin,
    Wr: OutputPin,
    Data: OutputPin + InputPin,
    Delay: DelayNs,
    Rd: OutputPin,
    V: Voltage,
{
    fn read(&mut self, address: u8, nibbles: &mut [u8]) -> Result<(), Self::Error> {
        self.receive(&C::FACTS, address, nibbles)
    }
}

impl<C, Cs, Wr, Data, Delay, Rd, V> ModifyBus<C> for BitBang<Cs, Wr, Data, Delay, WithRd<Rd>, V>
where
    C: Readable<Family: ThreeWireFamily>,
    Cs: OutputPin,
    Wr: OutputPin,
    Data: OutputPin + InputPin,
    Delay: DelayNs,
    Rd: OutputPin,
    V: Voltage,
{
    fn modify(
        &mut self,
        address: u8,
        count: usize,
        mut change: impl FnMut(u8) -> u8,
    ) -> Result<(), Self::Error> {
        self.frame(|bus| {
            bus.shift_out(Header::write_mode(&C::FACTS, address).bits())?;
            (0..count).try_for_each(|_| {
                let read = bus.shift_in()?;
                bus.shift_out(Bits::nibble(change(read)))
            })
        })
    }
}
