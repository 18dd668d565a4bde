//! The three-wire bus on an SPI peripheral.

use embedded_hal::{
    delay::DelayNs,
    spi::{Operation, SpiDevice},
};

use super::{error::BusError, traits::Bus, wire};
use crate::{
    chip::three_wire::ThreeWireFamily,
    protocol::{Chip, Framing, Run},
};

/// The longest of the chips' CS setup, hold and high times, which is the HT1622's.
pub(super) const CS_TIME_NS: u32 = 700;

/// The first frame on a new bus. Some HALs keep SCK low until their first transfer, and the chip
/// then reads one extra bit. This byte changes nothing in any case: it is the start of a command
/// (`100`), or after an extra bit the start of a read (`110`) or of no frame at all (`010`).
const WARM_UP: [u8; 1] = [0b1000_0000];

/// The three-wire bus on an `SpiDevice`, blocking or async: SCK to WR, MOSI to DATA.
///
/// Set the peripheral to mode 3, most significant bit first, and at most 149 kHz (299 kHz for a
/// chip on 5 V). Check the clock that you get: STM32 HALs pick a faster one without an error.
///
/// | The device | Constructor |
/// |---|---|
/// | Keeps `Operation::DelayNs`, as those of embedded-hal-bus do | [`new`](Self::new) |
/// | Refuses or ignores it, as embassy's shared devices and esp-idf-hal do | [`without_delay_operations`](Self::without_delay_operations) |
///
/// Before its first frame, and at the start of `init` and `recover`, the bus sends one byte that
/// the chip ignores. This brings SCK to its idle level on HALs that leave it low until then.
///
/// A dropped future may leave CS low until the next frame. If another device used the bus in
/// between, the chip has listened too, and needs a `recover`.
///
/// # Examples
///
/// ```
/// use eg_segment_lcd::{SegmentLcd, bus::Spi, panels::pdc6x1::Pdc6x1};
/// # let chip = eg_segment_lcd::sim::Emulator::new(eg_segment_lcd::sim::Model::named("HT1621").unwrap());
/// # let (spi, cs, delay) = (chip.spi(), chip.cs(), || chip.delay());
///
/// let device = embedded_hal_bus::spi::ExclusiveDevice::new(spi, cs, delay())?;
/// SegmentLcd::new(Pdc6x1, Spi::new(device, delay())).init()?;
/// # Ok::<(), Box<dyn core::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct Spi<Device, Delay> {
    device: Device,
    delay: Delay,
    uses_delay_operations: bool,
    /// [`WARM_UP`] has been sent.
    is_warm: bool,
    /// The last transaction failed or was dropped, so CS may still be low.
    may_be_open: bool,
}

impl<Device, Delay> Spi<Device, Delay> {
    /// Creates a bus that keeps the chip's CS times with `Operation::DelayNs`, which `device` must
    /// support. `delay` times the power-up and the pauses between frames.
    pub const fn new(device: Device, delay: Delay) -> Self {
        Self {
            device,
            delay,
            uses_delay_operations: true,
            is_warm: false,
            may_be_open: false,
        }
    }

    /// Creates a bus that never sends `Operation::DelayNs`.
    ///
    /// The device must then wait by itself after CS falls and before CS rises: 700 ns on an
    /// HT1622, and 100 ns on an HT1621. Give it a [`TimedCs`](super::TimedCs) as its CS pin, or set
    /// the CS delays of the peripheral.
    pub const fn without_delay_operations(device: Device, delay: Delay) -> Self {
        let mut bus = Self::new(device, delay);
        bus.uses_delay_operations = false;
        bus
    }

    /// Gives back the device and the delay.
    pub fn release(self) -> (Device, Delay) {
        (self.device, self.delay)
    }
}

/// The operations of one transaction.
///
/// With no bytes, the transaction has no clocks. That ends a frame that was left open, which would
/// otherwise take in whatever the bus carries next, even for another device.
struct Operations<'a>([Operation<'a, u8>; 3]);

impl<'a> Operations<'a> {
    fn new(bytes: &'a [u8]) -> Self {
        Self([
            Operation::DelayNs(CS_TIME_NS),
            Operation::Write(bytes),
            Operation::DelayNs(CS_TIME_NS),
        ])
    }

    fn select(&mut self, uses_delay_operations: bool) -> &mut [Operation<'a, u8>] {
        let is_empty = matches!(self.0[1], Operation::Write([]));
        match (uses_delay_operations, is_empty) {
            (true, false) => &mut self.0,
            (true, true) => &mut self.0[..1],
            (false, false) => &mut self.0[1..2],
            (false, true) => &mut [],
        }
    }
}

impl<Device: SpiDevice, Delay: DelayNs> Spi<Device, Delay> {
    fn frame(&mut self, bytes: &[u8]) -> Result<(), BusError<Device::Error>> {
        let outcome = self.send(bytes);
        self.may_be_open = outcome.is_err() && self.transaction(&[]).is_err();
        outcome
    }

    fn send(&mut self, bytes: &[u8]) -> Result<(), BusError<Device::Error>> {
        if self.may_be_open {
            self.transaction(&[])?;
        }
        if !self.is_warm {
            self.transaction(&WARM_UP)?;
            self.is_warm = true;
        }
        self.transaction(bytes)
    }

    fn transaction(&mut self, bytes: &[u8]) -> Result<(), BusError<Device::Error>> {
        self.delay.delay_ns(CS_TIME_NS);
        self.device
            .transaction(Operations::new(bytes).select(self.uses_delay_operations))
            .map_err(BusError::Spi)
    }
}

impl<C: Chip<Family: ThreeWireFamily>, Device: SpiDevice, Delay: DelayNs> Bus<C>
    for Spi<Device, Delay>
{
    type Error = BusError<Device::Error>;
    const FRAMING: Framing = Framing::Spi;

    fn wait_us(&mut self, microseconds: u32) {
        // A start-up follows. Its first frames may be for another chip on the same SPI bus, and
        // this chip must not take them for the rest of an open frame. A transaction that fails can
        // itself leave CS low, so it gets a second try.
        for _ in 0..2 {
            self.may_be_open = self.may_be_open && self.transaction(&[]).is_err();
        }
        // The peripheral may have been restarted too.
        self.is_warm = false;
        self.delay.delay_us(microseconds);
    }

    fn command(&mut self, codes: &[u8]) -> Result<(), Self::Error> {
        codes
            .chunks(wire::COMMANDS_PER_FRAME)
            .try_for_each(|codes| self.frame(wire::SpiFrame::new().commands(codes)))
    }

    fn write(&mut self, run: Run<'_>) -> Result<(), Self::Error> {
        self.frame(wire::SpiFrame::new().write(&C::FACTS, run))
    }
}

#[cfg(feature = "async")]
mod non_blocking {
    use embedded_hal_async::{delay::DelayNs, spi::SpiDevice};

    use super::{
        BusError, CS_TIME_NS, Chip, Framing, Operations, Run, Spi, ThreeWireFamily, WARM_UP, wire,
    };
    use crate::bus::traits::AsyncBus;

    impl<Device: SpiDevice, Delay: DelayNs> Spi<Device, Delay> {
        async fn frame_async(&mut self, bytes: &[u8]) -> Result<(), BusError<Device::Error>> {
            let outcome = self.send_async(bytes).await;
            self.may_be_open = outcome.is_err() && self.transaction_async(&[]).await.is_err();
            outcome
        }

        async fn send_async(&mut self, bytes: &[u8]) -> Result<(), BusError<Device::Error>> {
            // Set first, since the future may be dropped at any await.
            if core::mem::replace(&mut self.may_be_open, true) {
                self.transaction_async(&[]).await?;
            }
            if !self.is_warm {
                self.transaction_async(&WARM_UP).await?;
                self.is_warm = true;
            }
            self.transaction_async(bytes).await
        }

        async fn transaction_async(&mut self, bytes: &[u8]) -> Result<(), BusError<Device::Error>> {
            self.delay.delay_ns(CS_TIME_NS).await;
            self.device
                .transaction(Operations::new(bytes).select(self.uses_delay_operations))
                .await
                .map_err(BusError::Spi)
        }
    }

    impl<C: Chip<Family: ThreeWireFamily>, Device: SpiDevice, Delay: DelayNs> AsyncBus<C>
        for Spi<Device, Delay>
    {
        type Error = BusError<Device::Error>;
        const FRAMING: Framing = Framing::Spi;

        async fn wait_us(&mut self, microseconds: u32) {
            for _ in 0..2 {
                self.may_be_open = self.may_be_open && self.transaction_async(&[]).await.is_err();
            }
            self.is_warm = false;
            self.delay.delay_us(microseconds).await;
        }

        async fn command(&mut self, codes: &[u8]) -> Result<(), Self::Error> {
            for codes in codes.chunks(wire::COMMANDS_PER_FRAME) {
                self.frame_async(wire::SpiFrame::new().commands(codes))
                    .await?;
            }
            Ok(())
        }

        async fn write(&mut self, run: Run<'_>) -> Result<(), Self::Error> {
            self.frame_async(wire::SpiFrame::new().write(&C::FACTS, run))
                .await
        }
    }
}
