//! The glass as text, as golden images and as a preview.

#[path = "../../examples/gallery/mod.rs"]
mod gallery;
#[path = "../../examples/ui/mod.rs"]
mod ui;

mod artwork;
mod changed_panels;
mod failures;
mod glass_area;
mod goldens;
mod layout;
mod preview;
mod probe;
mod rig;
mod text;
