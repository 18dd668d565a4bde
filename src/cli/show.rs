//! `segment-lcd show`.

use std::{
    format,
    fs::{self, File},
    io::BufWriter,
    path::{Path, PathBuf},
    string::String,
};

use super::{
    arguments::ShowOptions,
    artwork,
    failure::{Failure, print, warn},
    screen::EmulatedPanel,
    script::{Frame, Script},
};
use crate::protocol::FamilyId;

#[cfg(not(feature = "sdl"))]
pub(crate) const NO_WINDOW: &str =
    "this build has no window; use `--png FILE`, or install it with `--features cli,sdl`";

pub(super) fn show(options: &ShowOptions) -> Result<(), Failure> {
    let file = options.panel.open()?;
    file.warnings().iter().for_each(warn);
    refuse_to_overwrite(
        file.files().iter().chain(&options.script),
        options.png.iter().chain(&options.vcd).chain(&options.svg),
    )?;
    if options.vcd.is_some() && file.chip().family() == FamilyId::ComWords {
        let cause = "a controller has no bus to trace; leave `--vcd` out, or use `--ram`";
        return Err(String::from(cause).into());
    }
    let script = options
        .script
        .as_deref()
        .map(|path| Script::open(path, options.style))
        .transpose()?;
    let preview = options.picture.preview();
    let first = Frame {
        words: options.settings.clone(),
        style: options.style,
        origin: String::new(),
    };
    let mut screen = EmulatedPanel::start(&file);
    screen.draw(&first)?;
    if options.png.is_some() {
        artwork::require_drawable(&file)?;
    }
    if options.png.is_some() || options.window {
        artwork::picture_warnings(&file).iter().for_each(warn);
    }
    if let Some(path) = &options.svg {
        fs::write(path, artwork::svg(&file)).map_err(|cause| unwritable(path, cause))?;
    }

    #[cfg(feature = "sdl")]
    let live = options
        .window
        .then(|| super::live::Live::open(options, &file, preview, &first))
        .transpose()?;
    #[cfg(not(feature = "sdl"))]
    if options.window {
        return Err(String::from(NO_WINDOW).into());
    }

    let traced = screen.bench.emulator().clone();
    if let Some(path) = &options.vcd {
        traced.record_vcd(BufWriter::new(
            File::create(path).map_err(|cause| unwritable(path, cause))?,
        ));
    }
    #[cfg(feature = "sdl")]
    let played = match live {
        Some(live) => live.run(&mut screen, script),
        None => play(options, &mut screen, script),
    };
    #[cfg(not(feature = "sdl"))]
    let played = play(options, &mut screen, script);

    // The trace up to a bad line is still worth having.
    if let Some(path) = &options.vcd {
        traced
            .finish_vcd()
            .map_err(|cause| unwritable(path, cause))?;
    }
    played?;
    if let Some(path) = &options.png {
        preview
            .save_png(&screen.bench.glass(), path)
            .map_err(|cause| unwritable(path, cause))?;
    }
    Ok(())
}

fn play(
    options: &ShowOptions,
    screen: &mut EmulatedPanel,
    script: Option<Script>,
) -> Result<(), Failure> {
    let ending = if script.is_some() { "\n" } else { "" };
    let flush = |screen: &mut EmulatedPanel| {
        screen.bench.flush();
        let printed = match options.ram {
            true => print(&screen.ram_line()),
            false => print(&(screen.bench.glass().art_with_selections() + ending)),
        };
        match printed {
            // Nobody reads on, but the files that were asked for must still be whole.
            Err(Failure::ClosedPipe) if options.png.is_some() || options.vcd.is_some() => Ok(()),
            printed => printed,
        }
    };
    let Some(script) = script else {
        return flush(screen);
    };
    for frame in script {
        screen.draw(&frame?)?;
        flush(screen)?;
    }
    Ok(())
}

pub(crate) fn refuse_to_overwrite<'a>(
    inputs: impl Iterator<Item = &'a PathBuf> + Clone,
    mut outputs: impl Iterator<Item = &'a PathBuf>,
) -> Result<(), String> {
    let inputs = || {
        inputs
            .clone()
            .filter_map(|input| fs::canonicalize(input).ok())
    };
    match outputs.find(|output| {
        fs::canonicalize(output).is_ok_and(|output| inputs().any(|input| input == output))
    }) {
        Some(output) => Err(format!(
            "{}: that is an input, and would be overwritten; choose another name",
            output.display()
        )),
        None => Ok(()),
    }
}

pub(crate) fn unwritable(path: &Path, cause: std::io::Error) -> String {
    format!(
        "{}: cannot write it: {cause}; check the folder",
        path.display()
    )
}
