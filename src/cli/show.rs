//! `segment-lcd show`.

use std::fs::{self, File};

use super::{
    arguments::ShowOptions,
    artwork,
    failure::{Failure, print, warn},
    output::{self, refuse_to_overwrite, unwritable},
    screen::EmulatedPanel,
    script::{Frame, Script},
};
use crate::protocol::FamilyId;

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
    output::check(&file, options.png.is_some(), options.window)?;
    if let Some(path) = &options.svg {
        fs::write(path, artwork::svg(&file)).map_err(unwritable(path))?;
    }

    #[cfg(feature = "sdl")]
    let window = (options.window)
        .then(|| output::open_window(file.table().name(), preview))
        .transpose()?;
    // A reloaded panel gets another emulator.
    let traced = screen.bench.emulator().clone();
    if let Some(path) = &options.vcd {
        let file = File::create(path).map_err(unwritable(path))?;
        traced.record_vcd(file);
    }
    #[cfg(feature = "sdl")]
    let played = match window {
        Some(window) => {
            super::live::Live::new(options, &file, window).run(&mut screen, &first, script)
        }
        None => play(options, &mut screen, script),
    };
    #[cfg(not(feature = "sdl"))]
    let played = play(options, &mut screen, script);

    // The trace up to a bad line is still worth having.
    if let Some(path) = &options.vcd {
        traced.finish_vcd().map_err(unwritable(path))?;
    }
    played?;
    if let Some(path) = &options.png {
        output::save(preview, &screen.bench.glass(), path)?;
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
