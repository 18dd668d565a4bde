//! Emulates the chips from the levels on their pins.
//!
//! Nothing here comes from the rest of the crate: the constants are typed from the datasheets,
//! so that the same mistake cannot be in both the driver and the emulator.

mod board;
mod chip;
mod controller;
mod fault;
mod hal;
mod ht16c2x;
mod i2c;
mod line;
#[cfg(feature = "cli")]
mod listener;
mod memory;
mod model;
mod parts;
mod pcf8576;
mod state;
mod three_wire;
mod time;
mod trace;
mod violation;
mod vkl;

pub use fault::{Fault, Strike};
#[cfg(feature = "async")]
pub(crate) use hal::pause;
pub use hal::{Delay, I2c, Pin, Sink, Spi, SpiDelays, SpiDevice};
#[cfg(feature = "cli")]
pub(crate) use listener::Listener;
pub use model::{Family, Feature, Model, Supply};
pub use state::{Oscillator, State};
pub use violation::{Violation, ViolationKind};

use core::{ops::Range, time::Duration};
use std::io;

use board::{Board, SharedBoard};
pub(crate) use line::Line;

/// An emulated chip. It takes pin levels in virtual time, and reports its RAM, its settings and
/// the datasheet rules that were broken.
///
/// Its clones, pins and buses all refer to the same chip, and can be sent to other threads. Time
/// passes only through [`delay`](Self::delay), bus transfers and [`advance`](Self::advance).
///
/// # Examples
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
    /// The chips of the board that this emulator refers to.
    chips: Range<usize>,
}

/// Wiring.
impl Emulator {
    /// Powers a chip up, with random data in its RAM and every line high.
    pub fn new(model: Model) -> Self {
        Self::with_chips([model])
    }

    /// Powers up several chips on the same wires: one I2C bus, or WR and DATA with a CS each.
    ///
    /// They share the time, the violations, the injected failures and the trace. SEG numbers and
    /// RAM addresses continue from one chip to the next. Use [`chip`](Self::chip) to get one chip.
    ///
    /// ```
    /// use eg_segment_lcd::sim::{Emulator, Model};
    /// use embedded_hal::{delay::DelayNs, i2c::I2c};
    ///
    /// let model = Model::named("PCF85176").unwrap();
    /// let cascade = Emulator::with_chips([model.clone(), model.with_sub_address(1)]);
    /// cascade.delay().delay_ms(1);
    /// // This write starts at SEG38 of the first chip, and continues into the second.
    /// cascade.i2c().write(0x38, &[0xE0, 38, 0x00, 0xF8])?;
    ///
    /// assert_eq!(cascade.ram()[38..42], [0, 0, 0xF, 1]);
    /// assert_eq!(cascade.chip(1).ram()[..2], [0xF, 1]);
    /// # Ok::<(), eg_segment_lcd::sim::Fault>(())
    /// ```
    ///
    /// # Panics
    ///
    /// If there is no model, or if three-wire and I2C models are mixed.
    pub fn with_chips(models: impl IntoIterator<Item = Model>) -> Self {
        let models: Vec<Model> = models.into_iter().collect();
        assert!(!models.is_empty(), "an emulator needs at least one chip");
        assert!(
            (models.iter()).all(|model| model.family.is_i2c() == models[0].family.is_i2c()),
            "three-wire and I2C chips cannot share their wires"
        );
        Self {
            board: SharedBoard::new(Board::new(&models)),
            chips: 0..models.len(),
        }
    }

    /// One of the chips given to [`with_chips`](Self::with_chips), counted from 0, with its own
    /// CS, IRQ, RAM and settings.
    ///
    /// # Panics
    ///
    /// If there is no such chip.
    pub fn chip(&self, index: usize) -> Self {
        let count = self.chips.len();
        assert!(
            index < count,
            "there is no chip {index}: the emulator has {count}"
        );
        let index = self.chips.start + index;
        Self {
            board: self.board.clone(),
            chips: index..index + 1,
        }
    }

    /// The chip-select pin. With several chips, it is the first one's.
    pub fn cs(&self) -> Pin {
        self.pin(Line::Cs(self.chips.start))
    }

    /// The write clock.
    pub fn wr(&self) -> Pin {
        self.pin(Line::Wr)
    }

    /// The read clock. Calling this adds RD to the trace.
    pub fn rd(&self) -> Pin {
        self.board.lock().trace.include(Line::Rd);
        self.pin(Line::Rd)
    }

    /// The open-drain data pin.
    pub fn data(&self) -> Pin {
        self.pin(Line::Data)
    }

    /// The IRQ output, with a pull-up resistor. It is low in the second half of each timer period,
    /// and after the watchdog has timed out.
    pub fn irq(&self) -> Pin {
        self.pin(Line::Irq(self.chips.start))
    }

    /// The I2C clock, for driving it bit by bit.
    pub fn scl(&self) -> Pin {
        self.pin(Line::Scl)
    }

    /// The open-drain I2C data pin, for driving it bit by bit.
    pub fn sda(&self) -> Pin {
        self.pin(Line::Sda)
    }

    /// A delay that advances this chip's virtual time.
    pub fn delay(&self) -> Delay {
        let board = self.board.clone();
        Delay { board }
    }

    /// An I2C controller on SCL and SDA.
    pub fn i2c(&self) -> I2c {
        let slowest = (self.board.lock().chips.iter())
            .fold(u32::MAX, |hertz, chip| hertz.min(chip.model.i2c_hertz));
        I2c::new(self.board.clone(), slowest)
    }

    /// An SPI bus on WR and DATA.
    pub fn spi(&self) -> Spi {
        Spi::new(self.board.clone(), Line::Cs(self.chips.start))
    }

    /// The registers of a [`Model::controller`].
    pub fn sink(&self) -> Sink {
        Sink {
            board: self.board.clone(),
            chip: self.chips.start,
        }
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
        self.board.lock().wait(time::nanos(time));
    }

    /// The time since power-up.
    pub fn now(&self) -> Duration {
        Duration::from_nanos(self.board.lock().log.now)
    }

    /// A nibble for each address from 0 to the chip's last, with the lowest COM in bit 0.
    /// Addresses without a pin are 0.
    ///
    /// The address is the SEG, or with eight COMs `2 * SEG + COM / 4`, however the chip itself
    /// arranges its RAM. On NXP, HT16C2x and VK2C2x chips the duty decides which bits drive the
    /// glass, so this shows those of the present duty and of the bank that is being shown.
    pub fn ram(&self) -> Vec<u8> {
        chip::ram_of(&self.board.lock().chips[self.chips.clone()])
    }

    /// [`ram`](Self::ram) as one upper-case hex digit for each address.
    pub fn ram_hex(&self) -> String {
        hex_digits(&self.ram())
    }

    /// Whether the glass shows this element now, given RAM, the [`State`] and the blink phase.
    pub fn is_lit(&self, seg: u8, com: u8) -> bool {
        let board = self.board.lock();
        let chips = &board.chips[self.chips.clone()];
        chip::is_lit(chips, seg, com, Some(board.log.now))
    }

    /// The chip's settings. With several chips, they are those of the first one that is off or
    /// asleep, or else those of the first one.
    pub fn state(&self) -> State {
        chip::state_of(&self.board.lock().chips[self.chips.clone()])
    }

    /// Bus clocks since power-up: WR and RD pulses while CS was low, nine for each I2C byte, or
    /// one for each word written to a controller.
    pub fn clocks(&self) -> u64 {
        self.board.lock().clocks(self.chips.clone())
    }

    /// The rules broken so far, oldest first, with one entry for each [`ViolationKind`].
    pub fn violations(&self) -> Vec<Violation> {
        self.board.lock().log.violations.clone()
    }

    /// Clears the list of violations.
    pub fn clear_violations(&self) {
        self.board.lock().log.violations.clear();
    }

    /// Writes the levels of the lines since power-up to `sink` as a value change dump (VCD), with the signals
    /// CS, WR, DATA and, if that pin was taken, RD; or SCL and SDA. Several three-wire chips
    /// have CS0, CS1 and so on.
    ///
    /// Call it once, before any traffic or just after start-up: only the first 8,191 edges
    /// are kept for a recording that has not begun.
    pub fn record_vcd(&self, sink: impl io::Write + Send + 'static) {
        self.board.lock().trace.start(Box::new(sink));
    }

    /// Ends the recording, if there is one, and flushes it.
    ///
    /// # Errors
    ///
    /// The sink's first error, or one saying that the recording began too late.
    pub fn finish_vcd(&self) -> io::Result<()> {
        let board = &mut *self.board.lock();
        board.trace.finish(board.log.now)
    }
}

/// Faults.
impl Emulator {
    /// Operations since power-up: pin writes and reads, SPI transfers and flushes, I2C
    /// transactions, and calls of a [`Sink`].
    pub fn operations(&self) -> u64 {
        self.board.lock().operations
    }

    /// Lets `skip` more [operations](Self::operations) pass, then fails one with
    /// [`Fault::Injected`]. Several failures can be waiting at once.
    pub fn fail(&self, skip: u64, strike: Strike) {
        let board = &mut *self.board.lock();
        let operation = board.operations.saturating_add(skip);
        board.failures.entry(operation).or_insert(strike);
    }

    /// Cancels the failures that are still waiting.
    pub fn cancel_failures(&self) {
        self.board.lock().failures.clear();
    }

    /// Inverts some bits of the nibble at an address, as interference might.
    ///
    /// # Panics
    ///
    /// If the address is past the end of RAM.
    pub fn corrupt(&self, address: u8, bits: u8) {
        let mut passed = 0;
        for chip in &mut self.board.lock().chips[self.chips.clone()] {
            let own_address = usize::from(address) - passed;
            if own_address < chip.memory.addresses() {
                return chip.memory.flip(own_address, bits);
            }
            passed += chip.memory.addresses();
        }
        panic!("address {address} is past the RAM's {passed} nibbles");
    }

    /// Simulates a short loss of power. RAM gets random data, the settings return to their
    /// defaults, and the current frame is lost. The time and the counters are not reset, and the
    /// chip accepts the next frame at once.
    pub fn brown_out(&self) {
        self.board.lock().brown_out(self.chips.clone());
    }
}

/// A RAM image as one upper-case hex digit for each nibble.
pub(crate) fn hex_digits(ram: &[u8]) -> String {
    let digit = |&nibble: &u8| char::from(b"0123456789ABCDEF"[usize::from(nibble)]);
    ram.iter().map(digit).collect()
}
