//! The buses that carry frames to a chip: [`BitBang`] or [`Spi`] for three-wire chips, and [`I2c`] for the others.
//!
//! [`Several`](crate::chip::Several) chips take [`SharedPins`], or a tuple or an array of buses.
//! The MCU's own LCD controller takes a [`SinkBus`]. Implement [`Bus`] to add another bus.
#![allow(
    async_fn_in_trait,
    reason = "as in embedded-hal-async, futures need not be Send"
)]

mod bit_bang;
mod error;
mod four_wire;
mod i2c;
mod rd;
mod several;
mod shared_pins;
pub(crate) mod sink;
mod spi;
mod timed_cs;
mod traits;

pub use bit_bang::{BitBang, FiveVolts, ThreeVolts, Voltage};
pub use error::{BusError, ChipError, PinError};
pub use i2c::I2c;
pub use rd::{NoRd, WithRd};
#[cfg(feature = "golden")]
pub(crate) use several::each_read;
pub use shared_pins::SharedPins;
#[cfg(feature = "async")]
pub use sink::non_blocking::AsyncSink;
pub use sink::{Sink, SinkBus};
pub use spi::Spi;
pub use timed_cs::TimedCs;
#[cfg(feature = "async")]
pub use traits::{AsyncBus, AsyncReadBus};
pub use traits::{Bus, ModifyBus, ReadBus};

use crate::chip::three_wire::frames as wire;
pub use crate::protocol::{
    layout::Framing,
    run::{Run, Target},
};
