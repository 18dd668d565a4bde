//! The driver chips: their RAM, their bus and what they can do.
//!
//! A chip is a type. What it can do beyond showing RAM is told by marker traits such as
//! [`HasBuzzer`], so asking a chip for what it lacks does not compile.

mod capability;
mod facts;
mod three_wire;
mod vkl;

pub use capability::*;
pub(crate) use facts::check;
pub use facts::{Bias, Chip, Duty, Facts, Family, RamImage, ThreeWire, Vkl};
pub use three_wire::{Ht1621, Ht1622, Vk0192, Vk0256, Vk0384, Vk1056Q, Vk1088};
pub use vkl::{Vkl060, Vkl092Q};
