//! What drawing puts in the emulated chip's RAM.

mod animation;
mod canvas;
mod captions;
mod choices;
mod elements;
mod field_target;
mod fonts;
mod graphics_crates;
mod honest_text;
mod marks_and_signs;
mod meter_numbers;
mod number_properties;
mod numbers;
mod odd_glass;
mod panels;
mod random_wiring;
mod recorded;
mod reference;
mod rig;
mod scientific;
mod sequences;
mod text;
mod time;
mod wiring;
