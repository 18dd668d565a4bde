//! The command line.

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand};

use super::style::{NumberStyle, SETTINGS};
use crate::{
    file::{PanelFile, Problem, load::Loader},
    sim::{Preview, Theme},
};

/// Imports, checks and shows segment-LCD panels, and generates Rust for them.
#[derive(Debug, Parser)]
#[command(name = "segment-lcd", version, after_help = bundled())]
pub(super) struct Arguments {
    #[command(subcommand)]
    pub(super) action: Action,
}

#[derive(Debug, Subcommand)]
pub(super) enum Action {
    /// Turn a pin table, as it was published, into a panel file
    Import(super::import::ImportOptions),
    /// Draw on an emulated chip through the real driver, and show the glass
    #[command(after_help = SETTINGS)]
    Show(ShowOptions),
    /// List the elements of a panel, and warn about likely mistakes
    Check(PanelChoice),
    /// Show the test pattern, to compare with `test_pattern` on your board
    Pattern(super::pattern::PatternOptions),
    /// Play a logic analyser's capture to the emulated chip, and show the glass
    Replay(super::replay::ReplayOptions),
    /// Print a panel as a Rust module
    Generate(PanelChoice),
    /// Print an empty pin table to fill in
    Blank {
        /// The chip that drives the glass, such as HT1621
        chip: String,
    },
}

#[derive(Debug, Args)]
pub(super) struct PanelChoice {
    /// A panel file, a CSV pin table, or a bundled panel's name
    pub(super) panel: PathBuf,
    /// The chip to use. A CSV table needs one; for a panel file, it replaces the chip in the file
    #[arg(long)]
    chip: Option<String>,
}

impl PanelChoice {
    pub(super) fn open(&self) -> Result<PanelFile, Problem> {
        self.open_with(&mut Loader::default())
    }

    pub(super) fn open_with(&self, loader: &mut Loader) -> Result<PanelFile, Problem> {
        PanelFile::load(loader, &self.panel, self.chip.as_deref())
    }
}

#[derive(Debug, Args)]
pub(super) struct ShowOptions {
    #[command(flatten)]
    pub(super) panel: PanelChoice,
    /// What to draw, such as main:=12.5; see Settings below
    #[arg(value_name = "SETTING")]
    pub(super) settings: Vec<String>,
    /// Read settings from a file, or from standard input if FILE is -. Each line is one frame,
    /// and is drawn on top of the previous one
    #[arg(long, value_name = "FILE")]
    pub(super) script: Option<PathBuf>,
    #[command(flatten)]
    pub(super) style: NumberStyle,
    /// Print the chip's RAM instead of the glass: one line for each frame, with one hex digit for
    /// each address
    #[arg(long)]
    pub(super) ram: bool,
    /// Save a picture of the last frame
    #[arg(long, value_name = "FILE")]
    pub(super) png: Option<PathBuf>,
    /// Save the panel as an SVG drawing, which you can edit and use as `artwork`
    #[arg(long, value_name = "FILE")]
    pub(super) svg: Option<PathBuf>,
    /// Save the signals on the bus, from power-up on, as a VCD file
    #[arg(long, value_name = "FILE")]
    pub(super) vcd: Option<PathBuf>,
    /// Show the glass in a window, and reload the panel when one of its files is saved
    #[arg(long)]
    pub(super) window: bool,
    #[command(flatten)]
    pub(super) picture: PictureOptions,
}

#[derive(Debug, Args)]
pub(super) struct PictureOptions {
    /// The type of glass for --png and --window: reflective, backlit or negative
    #[arg(long, default_value_t)]
    theme: Theme,
    /// The size of the picture for --png and --window. At 1, a digit is about 100 pixels high
    #[arg(long, default_value_t = 1.5, value_parser = scale)]
    scale: f32,
}

impl PictureOptions {
    pub(super) fn preview(&self) -> Preview {
        Preview::new().theme(self.theme).scale(self.scale)
    }
}

fn scale(text: &str) -> Result<f32, &'static str> {
    text.parse()
        .ok()
        .filter(|scale| (0.05..=50.0).contains(scale))
        .ok_or("give a number from 0.05 to 50")
}

fn bundled() -> String {
    format!(
        "Bundled panels: {}",
        PanelFile::bundled_names().collect::<Vec<_>>().join(", ")
    )
}
