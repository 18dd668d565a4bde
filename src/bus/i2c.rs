//! The bus of every I2C chip.

use embedded_hal::{
    delay::DelayNs,
    i2c::{self, ErrorKind},
};

use super::{
    error::BusError,
    traits::{Bus, ReadBus},
};
use crate::{
    chip::Readable,
    protocol::{Chip, Facts, Framing, I2cFamily, ReadableI2cFamily, Run, Settings, Target},
};

/// The bytes of the largest readable chip, the HT16C23.
const LONGEST_READ: usize = 52;

/// A chip on an I2C bus, blocking or async. The chip's type and settings give its address.
///
/// The clock may be 400 kHz, or 100 kHz for a PCF8566, PCF8576 or PCF8576C.
///
/// # Examples
///
/// ```
/// use eg_segment_lcd::{SegmentLcd, bus::I2c, panels::lktmzl02::Lktmzl02};
/// # let chip = eg_segment_lcd::sim::Emulator::new(eg_segment_lcd::sim::Model::named("VKL060").unwrap());
/// # let (i2c, delay) = (chip.i2c(), chip.delay());
///
/// SegmentLcd::new(Lktmzl02, I2c::new(i2c, delay)).init()?;
/// # Ok::<(), Box<dyn core::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct I2c<Device, Delay> {
    device: Device,
    delay: Delay,
}

impl<Device, Delay> I2c<Device, Delay> {
    /// `delay` times the power-up.
    pub const fn new(device: Device, delay: Delay) -> Self {
        Self { device, delay }
    }

    /// Gives back the bus and the delay.
    pub fn release(self) -> (Device, Delay) {
        (self.device, self.delay)
    }
}

/// Cuts command bytes into the frames that the chip takes.
fn command_frames<'a, F: I2cFamily>(
    chip: &Facts,
    codes: &'a [u8],
) -> impl Iterator<Item = &'a [u8]> + use<'a, F> {
    codes.chunks(F::longest_command_frame(chip).max(1))
}

/// Judges two tries at a frame whose last byte the chip may store and then refuse. Between them,
/// the chip has answered another frame.
///
/// HALs report a refusal as `NoAcknowledge`, `Other` or `Bus`, so one error says little. But the
/// chip refuses each time, and one fault cannot spoil both tries and spare the frame between them.
fn unless_refused<E: i2c::Error>(first: E, second: Result<(), E>) -> Result<(), E> {
    use ErrorKind::{ArbitrationLoss, Bus, NoAcknowledge, Other, Overrun};
    let Err(second) = second else {
        return Err(first);
    };
    match (first.kind(), second.kind()) {
        (Other | Bus, Other | Bus) => Ok(()),
        (NoAcknowledge(one), NoAcknowledge(other)) if one == other => Ok(()),
        (NoAcknowledge(_), _) | (_, ArbitrationLoss | Overrun) => Err(second),
        _ => Err(first),
    }
}

/// The bytes of one read, which may start before or after the address that was asked for.
struct ReadBuffer {
    bytes: [u8; LONGEST_READ],
    first_address: usize,
}

impl ReadBuffer {
    fn starting_at(first_address: u8) -> Self {
        Self {
            bytes: [0; LONGEST_READ],
            first_address: first_address.into(),
        }
    }

    /// The bytes that it takes to reach `end`. I2C cannot read fewer than one.
    fn bytes_to(&mut self, end: usize) -> &mut [u8] {
        let len = end.saturating_sub(self.first_address).div_ceil(2);
        &mut self.bytes[..len.clamp(1, LONGEST_READ)]
    }

    fn unpack<F: ReadableI2cFamily>(&self, address: u8, nibbles: &mut [u8]) {
        for (address, nibble) in (usize::from(address)..).zip(nibbles) {
            let index = address.wrapping_sub(self.first_address);
            let byte = self.bytes.get(index / 2);
            *nibble = byte.map_or(0, |&byte| F::unpack(byte)[index % 2]);
        }
    }
}

impl<Device: i2c::I2c, Delay> I2c<Device, Delay> {
    pub(crate) fn send_commands<F: I2cFamily>(
        &mut self,
        chip: &Facts,
        target: Target,
        codes: &[u8],
    ) -> Result<(), BusError<Device::Error>> {
        let address = F::address(chip, target.settings());
        command_frames::<F>(chip, codes)
            .try_for_each(|frame| self.device.write(address, frame))
            .map_err(BusError::I2c)
    }

    pub(crate) fn send_run<F: I2cFamily>(
        &mut self,
        chip: &Facts,
        run: Run<'_>,
    ) -> Result<(), BusError<Device::Error>> {
        match (self.try_run::<F>(chip, run), F::presence_check(chip, run)) {
            (Err(first), Some(check)) => {
                self.try_run::<F>(chip, check).map_err(BusError::I2c)?;
                unless_refused(first, self.try_run::<F>(chip, run))
            }
            (result, _) => result,
        }
        .map_err(BusError::I2c)
    }

    fn try_run<F: I2cFamily>(&mut self, chip: &Facts, run: Run<'_>) -> Result<(), Device::Error> {
        let address = F::address(chip, run.target().settings());
        (self.device).write(address, F::write_frame(chip, run).as_ref())
    }

    pub(crate) fn receive<F: ReadableI2cFamily>(
        &mut self,
        chip: &Facts,
        address: u8,
        nibbles: &mut [u8],
    ) -> Result<(), BusError<Device::Error>> {
        let (request, first_address) = F::read_request(chip, address);
        let mut read = ReadBuffer::starting_at(first_address);
        let bytes = read.bytes_to(usize::from(address) + nibbles.len());
        self.device
            .write_read(F::address(chip, Settings::DEFAULT), request.as_ref(), bytes)
            .map_err(BusError::I2c)?;
        read.unpack::<F>(address, nibbles);
        Ok(())
    }
}

impl<C, Device: i2c::I2c, Delay: DelayNs> Bus<C> for I2c<Device, Delay>
where
    C: Chip<Family: I2cFamily>,
{
    type Error = BusError<Device::Error>;
    const FRAMING: Framing = Framing::I2c;

    fn wait_us(&mut self, microseconds: u32) {
        self.delay.delay_us(microseconds);
    }

    fn command(&mut self, codes: &[u8]) -> Result<(), Self::Error> {
        Bus::<C>::command_to(self, Target::DEFAULT, codes)
    }

    fn command_to(&mut self, target: Target, codes: &[u8]) -> Result<(), Self::Error> {
        self.send_commands::<C::Family>(&C::FACTS, target, codes)
    }

    fn write(&mut self, run: Run<'_>) -> Result<(), Self::Error> {
        self.send_run::<C::Family>(&C::FACTS, run)
    }
}

impl<C, Device: i2c::I2c, Delay: DelayNs> ReadBus<C> for I2c<Device, Delay>
where
    C: Readable<Family: ReadableI2cFamily>,
{
    fn read(&mut self, address: u8, nibbles: &mut [u8]) -> Result<(), Self::Error> {
        self.receive::<C::Family>(&C::FACTS, address, nibbles)
    }
}

#[cfg(feature = "async")]
mod non_blocking {
    use embedded_hal_async::{delay::DelayNs, i2c};

    use super::{
        BusError, Chip, Framing, I2c, I2cFamily, ReadBuffer, Readable, ReadableI2cFamily, Run,
        Target, command_frames, unless_refused,
    };
    use crate::bus::traits::{AsyncBus, AsyncReadBus};

    impl<C, Device: i2c::I2c, Delay: DelayNs> AsyncBus<C> for I2c<Device, Delay>
    where
        C: Chip<Family: I2cFamily>,
    {
        type Error = BusError<Device::Error>;
        const FRAMING: Framing = Framing::I2c;

        async fn wait_us(&mut self, microseconds: u32) {
            self.delay.delay_us(microseconds).await;
        }

        async fn command(&mut self, codes: &[u8]) -> Result<(), Self::Error> {
            AsyncBus::<C>::command_to(self, Target::DEFAULT, codes).await
        }

        async fn command_to(&mut self, target: Target, codes: &[u8]) -> Result<(), Self::Error> {
            let address = C::Family::address(&C::FACTS, target.settings());
            for frame in command_frames::<C::Family>(&C::FACTS, codes) {
                let result = self.device.write(address, frame).await;
                result.map_err(BusError::I2c)?;
            }
            Ok(())
        }

        async fn write(&mut self, run: Run<'_>) -> Result<(), Self::Error> {
            let address = C::Family::address(&C::FACTS, run.target().settings());
            let frame = |run| C::Family::write_frame(&C::FACTS, run);
            let result = self.device.write(address, frame(run).as_ref()).await;
            match (result, C::Family::presence_check(&C::FACTS, run)) {
                (Err(first), Some(check)) => {
                    let result = self.device.write(address, frame(check).as_ref()).await;
                    result.map_err(BusError::I2c)?;
                    unless_refused(first, self.device.write(address, frame(run).as_ref()).await)
                }
                (result, _) => result,
            }
            .map_err(BusError::I2c)
        }
    }

    impl<C, Device: i2c::I2c, Delay: DelayNs> AsyncReadBus<C> for I2c<Device, Delay>
    where
        C: Readable<Family: ReadableI2cFamily>,
    {
        async fn read(&mut self, address: u8, nibbles: &mut [u8]) -> Result<(), Self::Error> {
            let chip = C::Family::address(&C::FACTS, Target::DEFAULT.settings());
            let (request, first_address) = C::Family::read_request(&C::FACTS, address);
            let mut read = ReadBuffer::starting_at(first_address);
            let buffer = read.bytes_to(usize::from(address) + nibbles.len());
            self.device
                .write_read(chip, request.as_ref(), buffer)
                .await
                .map_err(BusError::I2c)?;
            read.unpack::<C::Family>(address, nibbles);
            Ok(())
        }
    }
}
