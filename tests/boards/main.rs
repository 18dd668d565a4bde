//! Runs the programs in `examples/boards`, with their real HALs, on emulated MCUs.
//!
//! `.ci/boards` builds the programs and runs these tests. Each module has the name of its program,
//! and the wiring that the program's first comment gives.

mod i2c_task;
mod mcp3008;
mod mcu;
mod on_chip_lcd;
mod rp2040;
