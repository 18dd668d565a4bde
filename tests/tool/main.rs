//! The `segment-lcd` tool and the panel files that it reads.

mod artwork;
mod bitmaps;
mod check;
mod chips;
mod controller;
mod errors;
mod generate;
mod import;
mod keys;
mod layout;
mod manual;
mod meters;
mod modules;
mod robustness;
mod sandbox;
mod script;
mod show;
mod spellings;
