//! The low-level driver: commands and raw RAM, with no panel. Start at [`Driver`].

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
