//! `segment-lcd pattern`.

use std::path::PathBuf;

use clap::Args;

use super::{
    arguments::PanelChoice,
    failure::{Failure, print, warn},
    output,
    screen::EmulatedPanel,
};
use crate::sim::Preview;

#[derive(Debug, Args)]
pub(super) struct PatternOptions {
    #[command(flatten)]
    panel: PanelChoice,
    /// Show only this step, counted from 0 as in the firmware
    #[arg(long, value_name = "N")]
    step: Option<usize>,
    /// Print the chip's RAM instead of the glass: one line for each step
    #[arg(long)]
    ram: bool,
    /// Save a picture of the step
    #[arg(long, value_name = "FILE", requires = "step")]
    png: Option<PathBuf>,
}

pub(super) fn pattern(options: &PatternOptions) -> Result<(), Failure> {
    let file = options.panel.open()?;
    file.warnings().iter().for_each(warn);
    output::refuse_to_overwrite(file.files().iter(), options.png.iter())?;
    output::check(&file, options.png.is_some(), false)?;
    let mut bench = EmulatedPanel::start(&file).bench;
    let count = (0..)
        .take_while(|&step| bench.test_pattern(step).is_some())
        .count();
    let steps = match options.step {
        None => 0..count,
        Some(step) if step < count => step..step + 1,
        Some(step) => {
            let last = count - 1;
            return Err(format!(
                "there is no step {step}; this panel's pattern has the steps 0 to {last}"
            )
            .into());
        }
    };
    for step in steps {
        let Some(description) = bench.test_pattern(step) else {
            break;
        };
        bench.flush();
        if let Some(path) = &options.png {
            output::save(Preview::new(), &bench.glass(), path)?;
        }
        match options.ram {
            true => print(&(bench.emulator().ram_hex() + "\n"))?,
            false => print(&format!(
                "Step {step}: {description}\n{}\n",
                bench.glass().art_with_selections()
            ))?,
        }
    }
    Ok(())
}
