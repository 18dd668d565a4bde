//! The emulator against waveforms typed from the datasheets, with no driver involved.

mod buses;
mod commands;
mod faults;
mod models;
mod ram;
mod timing;
mod trace;
mod vkl;
mod wave;
