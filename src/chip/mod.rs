//! The driver chips: their RAM, their bus and what they can do.
//!
//! A chip is a type. Marker traits such as [`HasBuzzer`] say what it can do besides showing RAM,
//! so asking a chip for something that it lacks does not compile. [`Several`] and [`Cascade`] join
//! chips that drive one glass together.

mod capability;
mod drive;
mod facts;
mod image;
mod several;

pub(crate) use capability::{BlinkingFamily, HasDutyCommand};
pub use capability::{
    HasBiasChoice, HasBuzzer, HasClockChoice, HasDutyChoice, HasExternalClock, HasLowPowerMode,
    HasTimer, Readable,
};
pub use drive::{Bias, Duty};
pub(crate) use facts::check;
pub use facts::{Chip, Facts};
pub use image::RamImage;
#[cfg(feature = "loader")]
pub(crate) use several::MOST_CHIPS;
pub use several::{Cascade, Several, SeveralRams};

pub use crate::protocol::{
    Family,
    controller::{ComWords, Controller},
    ht16c2x::{Ht16C2x, chips::*},
    nxp::{Nxp, chips::*},
    three_wire::{ThreeWire, chips::*},
    vkl::{Vkl, chips::*},
};
