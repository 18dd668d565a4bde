//! Chips emulated at their pins.
//!
//! Nothing here comes from the rest of the crate: the constants are typed from the datasheets,
//! so that a slip in the driver cannot cancel out.

mod board;
mod fault;
mod hal;
mod line;
mod memory;
mod model;
mod state;
mod three_wire;
mod time;
mod trace;
mod violation;
mod vkl;

pub use fault::{Fault, Strike};
pub use hal::{Delay, I2c, Pin, Spi};
pub use model::{Family, Feature, Model, Supply};
pub use state::{Oscillator, State};
pub use violation::{Violation, ViolationKind};

use core::{cell::RefCell, time::Duration};
use std::{boxed::Box, io, rc::Rc, string::String, vec::Vec};

use board::{Board, SharedBoard};
use line::Line;

/// An emulated chip: pin levels and virtual time in, RAM, state and violations out.
///
/// Clones, and the pins and buses it hands out, all refer to the same chip. Time passes only
/// through [`delay`](Self::delay), bus transfers and [`advance`](Self::advance).
///
/// ```
/// use eg_segment_lcd::sim::{Emulator, Model};
/// use embedded_hal::{delay::DelayNs, i2c::I2c};
///
/// let chip = Emulator::new(Model::named("VKL060").unwrap());
/// chip.delay().delay_ms(1);
/// chip.i2c().write(0x3E, &[11, 0x80, 0, 0, 0, 0, 0, 0, 0])?;
/// chip.i2c().write(0x3E, &[0xC8])?;
///
/// assert!(chip.is_lit(11, 0));
/// assert_eq!(chip.state().to_string(), "on");
/// assert_eq!(chip.violations(), []);
/// # Ok::<(), eg_segment_lcd::sim::Fault>(())
/// ```
#[derive(Clone, Debug)]
pub struct Emulator {
    board: SharedBoard,
}

/// Wiring.
impl Emulator {
    /// Powers a chip up, with noise in its RAM and every line high.
    pub fn new(model: Model) -> Self {
        let board = Rc::new(RefCell::new(Board::new(model)));
        Self { board }
    }

    /// The chip-select pin.
    pub fn cs(&self) -> Pin {
        self.pin(Line::Cs)
    }

    /// The write clock.
    pub fn wr(&self) -> Pin {
        self.pin(Line::Wr)
    }

    /// The read clock. Taking it adds RD to the trace.
    pub fn rd(&self) -> Pin {
        self.board.borrow_mut().trace.include(Line::Rd);
        self.pin(Line::Rd)
    }

    /// The open-drain data pin.
    pub fn data(&self) -> Pin {
        self.pin(Line::Data)
    }

    /// The IRQ output with a pull-up: low in the second half of each timer period, or once
    /// the watchdog has run out.
    pub fn irq(&self) -> Pin {
        self.pin(Line::Irq)
    }

    /// The I2C clock, for driving it bit by bit.
    pub fn scl(&self) -> Pin {
        self.pin(Line::Scl)
    }

    /// The open-drain I2C data pin, for driving it bit by bit.
    pub fn sda(&self) -> Pin {
        self.pin(Line::Sda)
    }

    /// A delay in this chip's time.
    pub fn delay(&self) -> Delay {
        let board = self.board.clone();
        Delay { board }
    }

    /// An I2C controller on SCL and SDA.
    pub fn i2c(&self) -> I2c {
        I2c::new(self.board.clone())
    }

    /// An SPI bus on WR and DATA.
    pub fn spi(&self) -> Spi {
        Spi::new(self.board.clone())
    }

    fn pin(&self, line: Line) -> Pin {
        let board = self.board.clone();
        Pin { board, line }
    }
}

/// Time and observation.
impl Emulator {
    /// Lets time pass.
    pub fn advance(&self, time: Duration) {
        self.board.borrow_mut().wait(time::nanos(time));
    }

    /// The time since power-up.
    pub fn now(&self) -> Duration {
        Duration::from_nanos(self.board.borrow().log.now)
    }

    /// A nibble for each address from 0 to the chip's last, with the lowest COM in bit 0.
    /// Addresses without a pin are 0.
    pub fn ram(&self) -> Vec<u8> {
        self.board.borrow().memory.image()
    }

    /// [`ram`](Self::ram) as one upper-case hex digit an address.
    pub fn ram_hex(&self) -> String {
        let digit = |nibble| char::from(b"0123456789ABCDEF"[usize::from(nibble)]);
        self.ram().into_iter().map(digit).collect()
    }

    /// Whether the glass shows this element now, given RAM, the [`State`] and the blink phase.
    pub fn is_lit(&self, seg: u8, com: u8) -> bool {
        self.board.borrow().is_lit(seg, com)
    }

    /// The chip's settings.
    pub fn state(&self) -> State {
        self.board.borrow().state()
    }

    /// Bus clocks since power-up: WR and RD pulses while CS was low, or nine an I2C byte.
    pub fn clocks(&self) -> u64 {
        self.board.borrow().clocks()
    }

    /// The rules broken so far, oldest first, with one entry for each [`ViolationKind`].
    pub fn violations(&self) -> Vec<Violation> {
        self.board.borrow().log.violations.clone()
    }

    /// Forgets the violations so far.
    pub fn clear_violations(&self) {
        self.board.borrow_mut().log.violations.clear();
    }

    /// Streams the wire from power-up to `sink` as a value change dump (VCD), with the signals
    /// CS, WR, DATA and, if that pin was taken, RD; or SCL and SDA.
    ///
    /// Call it once, before any traffic or just after start-up: only the first 8,191 edges
    /// are kept for a recording that has not begun.
    pub fn record_vcd(&self, sink: impl io::Write + Send + 'static) {
        self.board.borrow_mut().trace.start(Box::new(sink));
    }

    /// Ends the recording, if there is one, and flushes it.
    ///
    /// # Errors
    ///
    /// The sink's first error, or one saying that the recording began too late.
    pub fn finish_vcd(&self) -> io::Result<()> {
        let board = &mut *self.board.borrow_mut();
        board.trace.finish(board.log.now)
    }
}

/// Faults.
impl Emulator {
    /// Operations since power-up: pin writes and reads, SPI transfers and flushes, and I2C
    /// transactions.
    pub fn operations(&self) -> u64 {
        self.board.borrow().schedule.operations
    }

    /// Lets `skip` more [operations](Self::operations) pass, then fails one with
    /// [`Fault::Injected`]. Several failures can be waiting at once.
    pub fn fail(&self, skip: u64, strike: Strike) {
        let schedule = &mut self.board.borrow_mut().schedule;
        let operation = schedule.operations.saturating_add(skip);
        schedule.strikes.push((operation, strike));
    }

    /// Cancels the failures that are still waiting.
    pub fn cancel_failures(&self) {
        self.board.borrow_mut().schedule.strikes.clear();
    }

    /// Inverts some bits of the nibble at an address, as interference might.
    ///
    /// # Panics
    ///
    /// If the address is past the end of RAM.
    pub fn corrupt(&self, address: u8, bits: u8) {
        self.board.borrow_mut().memory.flip(address.into(), bits);
    }

    /// Dips the supply: RAM turns to noise, the settings to their defaults, and a frame under
    /// way is lost. Time and counts go on, and the chip listens again at once.
    pub fn brown_out(&self) {
        self.board.borrow_mut().brown_out();
    }
}
