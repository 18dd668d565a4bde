//! The driver and the display on every chip and bus, judged by the emulator and the datasheets.

mod commands;
mod faults;
mod planner;
mod start_up;
mod support;
