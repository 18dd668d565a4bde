//! The low-level driver: commands and raw RAM, with no panel.
//!
//! ```
//! use eg_segment_lcd::{bus::BitBang, chip::Ht1621, driver::{Command, Driver, Tone}};
//! # use eg_segment_lcd::sim::{Emulator, Model};
//! # let chip = Emulator::new(Model::named("HT1621").unwrap());
//! # let (cs, wr, data, delay) = (chip.cs(), chip.wr(), chip.data(), chip.delay());
//!
//! let mut driver = Driver::new(Ht1621, BitBang::new(cs, wr, data, delay));
//! let mut ram = [0; 32];
//! driver.init(&ram)?;
//!
//! ram[4] = 0b0101; // SEG4: COM0 and COM2
//! driver.write(&ram, 4..5)?;
//! driver.send(&[Command::buzzer_on(Tone::Khz2), Command::display_off()])?;
//! # assert_eq!(chip.ram(), ram);
//! # Ok::<(), Box<dyn core::error::Error>>(())
//! ```

mod blocking;
mod error;
#[cfg(feature = "async")]
mod non_blocking;
mod outcome;
mod state;

pub use error::RamError;
pub use state::Driver;
pub(crate) use {
    outcome::Outcome,
    state::{Start, check_bus},
};

pub use crate::chip::{command::Command, options::*};
