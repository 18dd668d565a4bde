//! The `segment-lcd` tool. Not part of the library's API.

mod arguments;
mod artwork;
mod failure;
mod import;
#[cfg(feature = "sdl")]
mod live;
mod number;
mod output;
mod pattern;
mod replay;
mod report;
mod screen;
mod script;
mod setting;
mod show;
mod style;

use std::{
    io::{self, Write},
    process::ExitCode,
};

use clap::Parser;

use self::{
    arguments::{Action, Arguments},
    failure::{Failure, warn},
};
use crate::file::{chips::KnownChip, problem::Place};

/// Runs the tool on the process's arguments.
pub fn main() -> ExitCode {
    match run(Arguments::parse().action) {
        Ok(()) | Err(Failure::ClosedPipe) => ExitCode::SUCCESS,
        Err(Failure::Message(message)) => {
            // With standard error closed too, the exit code is all that is left.
            let _ = writeln!(io::stderr(), "error: {message}");
            ExitCode::FAILURE
        }
    }
}

fn run(action: Action) -> Result<(), Failure> {
    let text = match action {
        Action::Show(options) => return show::show(&options),
        Action::Import(options) => import::import(&options)?,
        Action::Pattern(options) => return pattern::pattern(&options),
        Action::Replay(options) => return replay::replay(&options),
        Action::Check(panel) => report::summary(&panel.open()?),
        Action::Generate(panel) => {
            let file = panel.open()?;
            file.warnings().iter().for_each(warn);
            file.to_module()?
        }
        Action::Blank { chip } => {
            report::blank_table(&KnownChip::named(&chip, &Place::file("blank"))?.facts)
        }
    };
    failure::print(&text)
}
