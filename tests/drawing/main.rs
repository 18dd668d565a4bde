//! What drawing puts in the emulated chip's RAM.

mod animation;
mod canvas;
mod elements;
mod fonts;
mod number_properties;
mod numbers;
mod recorded;
mod rig;
mod text;
mod time;
mod wiring;
