//! `segment-lcd replay`.

mod options;
mod terminal;
#[cfg(feature = "sdl")]
mod window;

use std::prelude::rust_2024::*;

pub(crate) use self::options::ReplayOptions;
use self::terminal::Terminal;
use super::{
    artwork,
    failure::{Failure, warn},
    show::{refuse_to_overwrite, unwritable},
};
use crate::{
    file::{PanelFile, load::Loader},
    replay::Replay,
};

pub(super) fn replay(options: &ReplayOptions) -> Result<(), Failure> {
    let file = (options.panel())
        .map(|panel| PanelFile::load(&mut Loader::default(), panel, options.chip.as_deref()))
        .transpose()?;
    let request = options.request(file.as_ref())?;
    let mut replay = Replay::new(&request)?;
    file.iter().flat_map(|file| file.warnings()).for_each(warn);
    let panel_files = file.iter().flat_map(|file| file.files());
    refuse_to_overwrite(panel_files.chain([options.capture()]), options.png.iter())?;
    let draws_glass = options.png.is_some() || options.window;
    if draws_glass {
        let cause = "`--png` and `--window` draw a glass, so they need a panel";
        let file = file.as_ref().ok_or(String::from(cause))?;
        if options.png.is_some() {
            artwork::require_drawable(file)?;
        }
        artwork::picture_warnings(file).iter().for_each(warn);
    }
    let preview = options.picture.preview();
    #[cfg(feature = "sdl")]
    let window = (options.window)
        .then(|| crate::sim::Window::open(&options.capture().to_string_lossy(), preview))
        .transpose()
        .map_err(|cause| std::format!("{cause}; use `--png FILE` instead"))?;
    #[cfg(not(feature = "sdl"))]
    if options.window {
        return Err(String::from(super::show::NO_WINDOW).into());
    }

    let mut terminal = Terminal::new(draws_glass);
    let played = replay.run(&mut terminal);
    let printed = terminal.finish();

    // The pictures up to a bad line are still worth having.
    if let Some((path, (.., glass))) = options.png.as_ref().zip(replay.history.back()) {
        (preview.save_png(glass, path)).map_err(|cause| unwritable(path, cause))?;
    }
    #[cfg(feature = "sdl")]
    if let Some(opened) = window {
        window::play(opened, &replay.history);
    }
    played?;
    printed
}
