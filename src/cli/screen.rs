//! A loaded panel on its emulated chip, whichever that is.

use std::{boxed::Box, format, string::String};

use super::{
    failure::warn,
    script::Frame,
    setting::{Outcome, Setting},
};
use crate::{
    chip::{self, Chip},
    file::{LoadedPanel, PanelFile, Problem, chips::with_chips, problem::quoted},
    panel::Table,
    sim::{Bench, Emulator, Glass},
};

/// A [`Bench`] without its chip's type.
pub(super) trait AnyBench {
    fn draw(&mut self, setting: &Setting) -> Outcome;
    fn flush(&mut self) -> u64;
    fn glass(&self) -> Glass;
    fn emulator(&self) -> &Emulator;
}

impl<C: Chip> AnyBench for Bench<LoadedPanel<C>> {
    fn draw(&mut self, setting: &Setting) -> Outcome {
        setting.draw(self.lcd())
    }

    fn flush(&mut self) -> u64 {
        self.flush()
    }

    fn glass(&self) -> Glass {
        self.glass()
    }

    fn emulator(&self) -> &Emulator {
        self.emulator()
    }
}

pub(super) struct Screen {
    pub(super) bench: Box<dyn AnyBench>,
    pub(super) table: &'static Table,
}

impl Screen {
    /// Powers the chip up and starts it.
    pub(super) fn start(file: &PanelFile) -> Result<Self, Problem> {
        macro_rules! first_that_fits {
            ($first:ident $first_aliases:tt $($chip:ident $aliases:tt)*) => {
                start::<chip::$first>(file)$(.or_else(|_| start::<chip::$chip>(file)))*
            };
        }
        Ok(Self {
            bench: with_chips!(first_that_fits)?,
            table: file.table(),
        })
    }

    /// Draws the settings of a frame, without flushing.
    pub(super) fn draw(&mut self, frame: &Frame) -> Result<(), String> {
        for word in &frame.words {
            let about = |cause: String| format!("{}{}: {cause}", frame.origin, quoted(word));
            let setting = Setting::parse(word, self.table, frame.style).map_err(about)?;
            self.bench
                .draw(&setting)
                .map_err(about)?
                .map(about)
                .into_iter()
                .for_each(warn);
        }
        Ok(())
    }
}

fn start<C: Chip + 'static>(file: &PanelFile) -> Result<Box<dyn AnyBench>, Problem> {
    Ok(Box::new(Bench::new(file.panel::<C>()?)))
}
