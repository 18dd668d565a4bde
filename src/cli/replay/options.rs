//! The command line of `segment-lcd replay`.

use std::path::{Path, PathBuf};

use clap::Args;

use crate::{
    cli::{arguments::PictureOptions, failure::Failure},
    file::{PanelFile, chips::KnownChip, problem::Place},
    replay::Request,
};

/// How many of the last pictures the window can show.
const WINDOW_HISTORY: usize = 10_000;

#[derive(Debug, Args)]
#[command(override_usage = "segment-lcd replay [OPTIONS] <PANEL> <CAPTURE>
       segment-lcd replay [OPTIONS] --chip <CHIP> <CAPTURE>")]
pub(crate) struct ReplayOptions {
    /// A panel file, a pin table, or a bundled panel's name; with --chip it can be left out
    #[arg(value_name = "PANEL")]
    first: PathBuf,
    /// VCD, a sigrok session, raw CSV, a decoded log or a list of frames; - for standard input
    #[arg(value_name = "CAPTURE")]
    second: Option<PathBuf>,
    /// The chip, instead of the panel's; with no panel, show the SEG x COM grid
    #[arg(long)]
    pub(super) chip: Option<String>,
    /// The channels by name or number, such as CS=0,WR=1,DATA=2 or SCL=D4,SDA=D5
    #[arg(long, value_name = "LIST")]
    channels: Option<String>,
    /// The chip's 7-bit I2C address, such as 0x39, instead of the panel's
    #[arg(long, value_parser = i2c_address)]
    address: Option<u8>,
    /// With no panel: how many COMs the chip scans, until the capture sets that itself
    #[arg(long, value_name = "N", conflicts_with = "second")]
    coms: Option<u8>,
    /// Print the chip's RAM instead of the glass: a line for each picture, a hex digit an address
    #[arg(long)]
    ram: bool,
    /// Show one picture for frames that are less than this many milliseconds apart
    #[arg(long, value_name = "MS", value_parser = milliseconds)]
    merge: Option<f64>,
    /// List every frame, including those that repeat an earlier one
    #[arg(long)]
    all_frames: bool,
    /// Check a three-wire chip's timing against its limits at 5 V, instead of 3 V
    #[arg(long)]
    five_volts: bool,
    /// Ignore pulses of up to this many nanoseconds, instead of 50
    #[arg(long, value_name = "NS", value_parser = clap::value_parser!(i64).range(0..=10_000))]
    glitch: Option<i64>,
    /// Save the last picture
    #[arg(long, value_name = "FILE")]
    pub(super) png: Option<PathBuf>,
    /// Play the pictures in a window
    #[arg(long)]
    pub(super) window: bool,
    #[command(flatten)]
    pub(super) picture: PictureOptions,
}

impl ReplayOptions {
    pub(super) fn panel(&self) -> Option<&Path> {
        self.second.as_ref().map(|_| self.first.as_path())
    }

    pub(super) fn capture(&self) -> &PathBuf {
        self.second.as_ref().unwrap_or(&self.first)
    }

    pub(super) fn request(&self, file: Option<&PanelFile>) -> Result<Request<'_>, Failure> {
        let chip = match (file, &self.chip) {
            (Some(file), _) => file.chip(),
            (None, Some(name)) => &KnownChip::named(name, &Place::file("--chip"))?.facts,
            (None, None) => {
                let usage =
                    "give a panel and a capture, or a capture and `--chip` with the chip's name";
                return Err(String::from(usage).into());
            }
        };
        Ok(Request {
            capture: self.capture(),
            chip,
            panel: file.map(PanelFile::table),
            channels: self.channels.as_deref(),
            address: self.address,
            coms: self.coms,
            five_volts: self.five_volts,
            glitch: self.glitch,
            merge: self.merge,
            ram: self.ram,
            all_frames: self.all_frames,
            history: if self.window {
                WINDOW_HISTORY
            } else {
                self.png.iter().len()
            },
        })
    }
}

fn milliseconds(text: &str) -> Result<f64, &'static str> {
    let value = text
        .parse()
        .ok()
        .filter(|value| (0.0..=1e9).contains(value));
    value.ok_or("give a number of milliseconds, such as 5 or 0.2")
}

fn i2c_address(text: &str) -> Result<u8, &'static str> {
    let address = match text.to_lowercase().strip_prefix("0x") {
        Some(digits) => u8::from_str_radix(digits, 16),
        None => text.parse(),
    };
    (address.ok().filter(|&address| address < 0x80)).ok_or("give a 7-bit address, such as 0x39")
}
