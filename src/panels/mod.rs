//! Ready-made panels.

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
