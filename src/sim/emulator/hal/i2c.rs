//! An I2C controller on SCL and SDA.

use embedded_hal::i2c::{ErrorType, Operation};

use super::period_of;
use crate::sim::emulator::board::{Board, SharedBoard};
use crate::sim::emulator::fault::{ClockBudget, Fault};
use crate::sim::emulator::{line::Line, time::Nanos};

/// An I2C controller that clocks each bit onto SCL and SDA and checks each acknowledge.
///
/// A transaction that fails or is dropped still ends with a STOP. The async form is pending
/// before each byte and after the last.
#[derive(Clone, Debug)]
pub struct I2c {
    board: SharedBoard,
    period: Nanos,
    /// The error for a missing acknowledge.
    refusal: Fault,
    /// The bits of every address that are inverted, so that a bench can tell equal chips apart.
    pub(crate) address_mask: u8,
}

impl I2c {
    pub(in crate::sim::emulator) fn new(board: SharedBoard, hertz: u32) -> Self {
        Self {
            board,
            period: period_of(hertz),
            refusal: Fault::NoAcknowledge,
            address_mask: 0,
        }
    }

    /// Sets the clock. The default is the fastest that the chips allow: 400 kHz, or 100 kHz
    /// with a PCF8576, PCF8576C or PCF8566.
    ///
    /// # Panics
    ///
    /// If `hertz` is 0.
    #[must_use]
    pub fn with_frequency(mut self, hertz: u32) -> Self {
        self.period = period_of(hertz);
        self
    }

    /// Makes every error's kind `Other`, as a refused data byte is on embassy-rp, and on Linux on a
    /// Raspberry Pi.
    #[must_use]
    pub fn without_error_kinds(mut self) -> Self {
        self.refusal = Fault::Unexplained;
        self
    }

    fn begin(&self) -> Result<Transfer<'_>, Fault> {
        // Fast mode needs 1.3 µs of its 2.5 µs low.
        let low = self.period * 13 / 25;
        Ok(Transfer {
            board: &self.board,
            budget: self.board.lock().begin_operation()?,
            refusal: self.refusal,
            low,
            high: self.period - low,
            started: false,
        })
    }
}

/// One byte on the wire.
enum Step<'a> {
    StartAndWrite(u8),
    Write(u8),
    Read { into: &'a mut u8, last: bool },
}

/// Joins adjacent operations of one direction, as embedded-hal requires.
fn steps<'a>(address: u8, operations: &'a mut [Operation<'_>]) -> Vec<Step<'a>> {
    let mut steps = Vec::new();
    let mut direction = None;
    for operation in operations {
        let reading = matches!(operation, Operation::Read(_));
        if direction.replace(reading) != Some(reading) {
            steps.push(Step::StartAndWrite(address << 1 | u8::from(reading)));
        }
        match operation {
            Operation::Write(bytes) => steps.extend(bytes.iter().copied().map(Step::Write)),
            Operation::Read(bytes) => {
                for into in bytes.iter_mut() {
                    if let Some(Step::Read { last, .. }) = steps.last_mut() {
                        *last = false;
                    }
                    steps.push(Step::Read { into, last: true });
                }
            }
        }
    }
    steps
}

/// A transaction in progress. SCL stays low between its steps.
struct Transfer<'a> {
    board: &'a SharedBoard,
    budget: ClockBudget,
    refusal: Fault,
    low: Nanos,
    high: Nanos,
    started: bool,
}

impl Transfer<'_> {
    fn run(&mut self, step: Step<'_>) -> Result<(), Fault> {
        let board = &mut *self.board.lock();
        if let Step::StartAndWrite(_) = step {
            self.start(board);
        }
        match step {
            Step::StartAndWrite(byte) | Step::Write(byte) => {
                let (_, is_unacknowledged) = self.exchange(board, byte, true)?;
                if is_unacknowledged {
                    return Err(self.refusal);
                }
            }
            Step::Read { into, last } => (*into, _) = self.exchange(board, 0xFF, last)?,
        }
        Ok(())
    }

    /// Sends a byte and a ninth bit, and returns what the wire showed for them.
    fn exchange(&mut self, board: &mut Board, byte: u8, ninth: bool) -> Result<(u8, bool), Fault> {
        let mut seen = 0;
        for bit in (0..8).rev() {
            self.budget.spend_clock()?;
            seen = seen << 1 | u8::from(self.clock(board, byte >> bit & 1 == 1));
        }
        self.budget.spend_clock()?;
        Ok((seen, self.clock(board, ninth)))
    }

    fn clock(&self, board: &mut Board, sda: bool) -> bool {
        self.raise_scl(board, sda);
        let level = board.sample(Line::Sda);
        board.drive(Line::Scl, false);
        level
    }

    fn raise_scl(&self, board: &mut Board, sda: bool) {
        board.wait(self.low / 2);
        board.drive(Line::Sda, sda);
        board.wait(self.low - self.low / 2);
        board.drive(Line::Scl, true);
        board.wait(self.high);
    }

    fn start(&mut self, board: &mut Board) {
        if core::mem::replace(&mut self.started, true) {
            self.free_sda(board);
            self.raise_scl(board, true);
        }
        board.drive(Line::Sda, false);
        board.wait(self.high);
        board.drive(Line::Scl, false);
    }

    /// Sends clocks until a chip that was interrupted in the middle of a byte releases SDA.
    fn free_sda(&self, board: &mut Board) {
        for _ in 0..9 {
            if board.chip_pulls_data_low() {
                self.clock(board, true);
            }
        }
    }
}

impl Drop for Transfer<'_> {
    fn drop(&mut self) {
        if self.started {
            let board = &mut *self.board.lock();
            self.free_sda(board);
            self.raise_scl(board, false);
            board.drive(Line::Sda, true);
            board.wait(self.low);
        }
    }
}

impl ErrorType for I2c {
    type Error = Fault;
}

impl embedded_hal::i2c::I2c for I2c {
    fn transaction(&mut self, address: u8, operations: &mut [Operation<'_>]) -> Result<(), Fault> {
        let mut transfer = self.begin()?;
        for step in steps(address ^ self.address_mask, operations) {
            transfer.run(step)?;
        }
        transfer.budget.outcome()
    }
}

#[cfg(feature = "async")]
impl embedded_hal_async::i2c::I2c for I2c {
    async fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), Fault> {
        let mut transfer = self.begin()?;
        for step in steps(address ^ self.address_mask, operations) {
            super::pause().await;
            transfer.run(step)?;
        }
        super::pause().await;
        transfer.budget.outcome()
    }
}
