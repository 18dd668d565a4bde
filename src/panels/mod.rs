//! Ready-made panels, generated from the panel files beside them.
//!
//! [`clock`], [`dot_matrix`], [`thermostat`] and [`water_meter`] are example designs, not products.
//! The others are real glass, wired as in the public drivers that their files credit. Their looks
//! are our own arrangement, not a survey of the glass.

pub mod clock;
pub mod dm8ba10;
pub mod dot_matrix;
pub mod gt3b;
pub mod lktmzl02;
pub mod pdc6x1;
pub mod sc_hc20;
pub mod sonoff_elite;
pub mod thermostat;
pub mod vk0192_meter;
pub mod water_meter;
