//! The driver chips: their RAM, their bus and what they can do.
//!
//! A chip is a type. Marker traits such as [`HasBuzzer`] say what it can do besides showing RAM,
//! so asking a chip for something that it lacks does not compile. [`Several`] and [`Cascade`] join
//! chips that drive one glass together.

mod capability;
pub(crate) mod command;
pub(crate) mod controller;
pub(crate) mod ht16c2x;
pub(crate) mod nxp;
pub(crate) mod options;
pub(crate) mod parts;
mod several;
pub(crate) mod three_wire;
pub(crate) mod vkl;

pub use capability::{
    HasBiasChoice, HasBuzzer, HasClockChoice, HasDutyChoice, HasExternalClock, HasLowPowerMode,
    HasTimer, Readable,
};
pub use controller::{ComWords, Controller};
pub use ht16c2x::{Ht16C2x, chips::*};
pub use nxp::{Nxp, chips::*};
#[cfg(feature = "loader")]
pub(crate) use several::MOST_CHIPS;
pub use several::{Cascade, Several};
pub use three_wire::{ThreeWire, chips::*};
pub use vkl::{Vkl, chips::*};

pub use crate::protocol::{
    Family,
    drive::{Bias, Duty},
    facts::{Chip, Facts},
    image::{RamImage, SeveralRams},
};
