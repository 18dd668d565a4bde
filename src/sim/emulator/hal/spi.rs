//! An SPI controller on WR and DATA.

use embedded_hal::spi::{ErrorType, SpiBus};

use super::period_of;
use crate::sim::emulator::board::SharedBoard;
use crate::sim::emulator::fault::{Fault, Fuse};
use crate::sim::emulator::{line::Line, time::Nanos};

/// What an unwired MISO reads, and what MOSI sends when there is nothing to write.
const IDLE: u8 = 0xFF;

/// A mode-3 SPI bus, MSB first, with SCK on WR and MOSI on DATA. MISO is not wired.
///
/// Make it a device with `embedded-hal-bus` and [`Emulator::cs`](crate::sim::Emulator::cs).
/// It idles for half a period before a transfer. Its async form is pending before each byte
/// and after the last.
#[derive(Clone, Debug)]
pub struct Spi {
    board: SharedBoard,
    half_period: Nanos,
}

impl Spi {
    pub(in crate::sim::emulator) fn new(board: SharedBoard) -> Self {
        let half_period = period_of(100_000) / 2;
        Self { board, half_period }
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

    fn begin(&self) -> Result<Fuse, Fault> {
        let mut board = self.board.borrow_mut();
        let fuse = board.begin_operation()?;
        board.wait(self.half_period);
        Ok(fuse)
    }

    fn send(&self, byte: u8, fuse: &mut Fuse) -> Result<(), Fault> {
        let board = &mut *self.board.borrow_mut();
        for bit in (0..8).rev() {
            fuse.spend_clock()?;
            board.drive(Line::Wr, false);
            board.drive(Line::Data, byte >> bit & 1 == 1);
            board.wait(self.half_period);
            board.drive(Line::Wr, true);
            board.wait(self.half_period);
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
        let mut fuse = self.begin()?;
        for byte in padded(write, read.len()) {
            self.send(byte, &mut fuse)?;
        }
        read.fill(IDLE);
        fuse.outcome()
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
        self.board.borrow_mut().begin_operation()?.outcome()
    }
}

#[cfg(feature = "async")]
impl embedded_hal_async::spi::SpiBus for Spi {
    async fn transfer(&mut self, read: &mut [u8], write: &[u8]) -> Result<(), Fault> {
        let mut fuse = self.begin()?;
        for byte in padded(write, read.len()) {
            super::pause().await;
            self.send(byte, &mut fuse)?;
        }
        super::pause().await;
        read.fill(IDLE);
        fuse.outcome()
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
