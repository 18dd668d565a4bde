//! `segment-lcd replay`.

mod options;
mod terminal;
#[cfg(feature = "sdl")]
mod window;

pub(super) use self::options::ReplayOptions;
use self::terminal::Terminal;
use super::{
    failure::{Failure, warn},
    output,
};
use crate::{
    file::{PanelFile, load::Loader},
    replay::{self, History},
};

pub(super) fn replay(options: &ReplayOptions) -> Result<(), Failure> {
    let file = (options.panel())
        .map(|panel| PanelFile::load(&mut Loader::default(), panel, options.chip.as_deref()))
        .transpose()?;
    let request = options.request(file.as_ref())?;
    file.iter().flat_map(|file| file.warnings()).for_each(warn);
    let panel_files = file.iter().flat_map(|file| file.files());
    output::refuse_to_overwrite(panel_files.chain([options.capture()]), options.png.iter())?;
    let draws_glass = options.png.is_some() || options.window;
    if draws_glass {
        let cause = "`--png` and `--window` draw a glass, so they need a panel";
        let file = file.as_ref().ok_or(String::from(cause))?;
        output::check(file, options.png.is_some(), options.window)?;
    }
    let preview = options.picture.preview();
    #[cfg(feature = "sdl")]
    let window = (options.window)
        .then(|| output::open_window(&options.capture().to_string_lossy(), preview))
        .transpose()?;

    let (mut terminal, mut history) = (Terminal::new(draws_glass), History::new());
    let played = replay::replay(&request, &mut history, &mut terminal);
    let printed = terminal.finish();

    // The pictures up to a bad line are still worth having.
    if let Some((path, (.., glass))) = options.png.as_ref().zip(history.back()) {
        output::save(preview, glass, path)?;
    }
    #[cfg(feature = "sdl")]
    if let Some(opened) = window {
        window::play(opened, &history);
    }
    played?;
    printed
}
