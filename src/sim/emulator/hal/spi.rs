//! An SPI controller on WR and DATA.

use embedded_hal::spi::{ErrorType, SpiBus};

use super::{Pin, SpiDelays, SpiDevice, period_of};
use crate::sim::emulator::board::SharedBoard;
use crate::sim::emulator::fault::{ClockBudget, Fault};
use crate::sim::emulator::{line::Line, time::Nanos};

/// What an unwired MISO reads, and what MOSI sends when there is nothing to write.
const IDLE: u8 = 0xFF;

/// A mode-3 SPI bus, MSB first, with SCK on WR and MOSI on DATA. MISO is not wired.
///
/// To get an SPI device, use [`into_device`](Self::into_device), or `embedded-hal-bus` and
/// [`Emulator::cs`](crate::sim::Emulator::cs).
/// It idles for half a period before a transfer. Its async form is pending before each byte
/// and after the last.
#[derive(Clone, Debug)]
pub struct Spi {
    board: SharedBoard,
    /// The CS that a device made of this bus drives.
    cs: Line,
    half_period: Nanos,
    has_margins: bool,
    /// SCK is low, and no transfer has raised it yet.
    sck_is_still_low: bool,
    /// The earliest time for the next falling edge of SCK.
    ready_at: Nanos,
}

impl Spi {
    pub(in crate::sim::emulator) fn new(board: SharedBoard, cs: Line) -> Self {
        Self {
            board,
            cs,
            half_period: period_of(100_000) / 2,
            has_margins: true,
            sck_is_still_low: false,
            ready_at: 0,
        }
    }

    /// Sets the clock. The default is 100 kHz.
    ///
    /// # Panics
    ///
    /// If `hertz` is 0.
    #[must_use]
    pub fn with_frequency(mut self, hertz: u32) -> Self {
        self.half_period = period_of(hertz).div_ceil(2);
        self
    }

    /// Holds SCK low from now until the first byte is sent, as the ESP32 and RP2040 can.
    ///
    /// SCK then rises after CS has fallen, so the chip takes in one extra bit.
    #[must_use]
    pub fn with_sck_low_at_first(mut self) -> Self {
        self.board.lock().drive(Line::Wr, false);
        self.sck_is_still_low = true;
        self
    }

    /// Starts each transfer at once and ends it at the last rising edge, without idling for half
    /// a period. Only the caller's own delays then keep the CS setup and hold times.
    #[must_use]
    pub fn without_margins(mut self) -> Self {
        self.has_margins = false;
        self
    }

    /// Makes a device of this bus and the chip's CS.
    pub fn into_device(self, delays: SpiDelays) -> SpiDevice {
        let (board, line) = (self.board.clone(), self.cs);
        let (bus, cs) = (self, Pin { board, line });
        SpiDevice { bus, cs, delays }
    }

    fn begin(&self) -> Result<ClockBudget, Fault> {
        let mut board = self.board.lock();
        let budget = board.begin_operation()?;
        if self.has_margins {
            board.wait(self.half_period);
        }
        Ok(budget)
    }

    fn send(&mut self, byte: u8, budget: &mut ClockBudget) -> Result<(), Fault> {
        let board = &mut *self.board.lock();
        if core::mem::take(&mut self.sck_is_still_low) {
            board.drive(Line::Wr, true);
            board.wait(self.half_period);
        }
        for bit in (0..8).rev() {
            budget.spend_clock()?;
            board.wait(self.ready_at.saturating_sub(board.log.now));
            board.drive(Line::Wr, false);
            board.drive(Line::Data, byte >> bit & 1 == 1);
            board.wait(self.half_period);
            board.drive(Line::Wr, true);
            self.ready_at = board.log.now.saturating_add(self.half_period);
            if self.has_margins {
                board.wait(self.half_period);
            }
        }
        Ok(())
    }
}

/// The bytes on MOSI in a transfer that also reads `read_len` bytes.
fn padded(write: &[u8], read_len: usize) -> impl Iterator<Item = u8> {
    let padding = core::iter::repeat_n(IDLE, read_len.saturating_sub(write.len()));
    write.iter().copied().chain(padding)
}

impl ErrorType for Spi {
    type Error = Fault;
}

impl SpiBus for Spi {
    fn transfer(&mut self, read: &mut [u8], write: &[u8]) -> Result<(), Fault> {
        let mut budget = self.begin()?;
        for byte in padded(write, read.len()) {
            self.send(byte, &mut budget)?;
        }
        read.fill(IDLE);
        budget.outcome()
    }

    fn read(&mut self, words: &mut [u8]) -> Result<(), Fault> {
        self.transfer(words, &[])
    }

    fn write(&mut self, words: &[u8]) -> Result<(), Fault> {
        self.transfer(&mut [], words)
    }

    fn transfer_in_place(&mut self, words: &mut [u8]) -> Result<(), Fault> {
        self.write(words)?;
        words.fill(IDLE);
        Ok(())
    }

    fn flush(&mut self) -> Result<(), Fault> {
        self.board.lock().begin_operation()?.outcome()
    }
}

#[cfg(feature = "async")]
impl embedded_hal_async::spi::SpiBus for Spi {
    async fn transfer(&mut self, read: &mut [u8], write: &[u8]) -> Result<(), Fault> {
        let mut budget = self.begin()?;
        for byte in padded(write, read.len()) {
            super::pause().await;
            self.send(byte, &mut budget)?;
        }
        super::pause().await;
        read.fill(IDLE);
        budget.outcome()
    }

    async fn read(&mut self, words: &mut [u8]) -> Result<(), Fault> {
        embedded_hal_async::spi::SpiBus::transfer(self, words, &[]).await
    }

    async fn write(&mut self, words: &[u8]) -> Result<(), Fault> {
        embedded_hal_async::spi::SpiBus::transfer(self, &mut [], words).await
    }

    async fn transfer_in_place(&mut self, words: &mut [u8]) -> Result<(), Fault> {
        embedded_hal_async::spi::SpiBus::write(self, words).await?;
        words.fill(IDLE);
        Ok(())
    }

    async fn flush(&mut self) -> Result<(), Fault> {
        SpiBus::flush(self)
    }
}
