//! `segment-lcd replay`: plays a logic analyser's capture to the emulated chips.
//!
//! `capture` reads a file as samples. `channels` looks through the first of them for the bus.
//! `player` turns them into edges and frames, which `traffic` lists and `pictures` shows.

mod capture;
mod channels;
mod console;
mod grid;
mod options;
mod pictures;
mod player;
mod sampling;
mod target;
mod traffic;
#[cfg(feature = "sdl")]
mod window;

use std::{format, prelude::rust_2024::*};

pub(super) use self::options::ReplayOptions;
use self::{
    capture::{Capture, Stream, Timebase},
    channels::Search,
    console::Console,
    pictures::Pictures,
    player::{Frame, Player, Setup},
    target::Target,
    traffic::Traffic,
};
use crate::cli::{
    artwork,
    failure::{Failure, warn},
    show::{refuse_to_overwrite, unwritable},
};
use crate::{
    file::{PanelFile, load::Loader, problem::counted},
    sim::Listener,
};

pub(crate) fn replay(options: &ReplayOptions) -> Result<(), Failure> {
    let file = (options.panel())
        .map(|panel| PanelFile::load(&mut Loader::default(), panel, options.chip.as_deref()))
        .transpose()?;
    let target = Target::new(options, file.as_ref())?;
    file.iter().flat_map(|file| file.warnings()).for_each(warn);
    let panel_files = file.iter().flat_map(|file| file.files());
    refuse_to_overwrite(panel_files.chain([options.capture()]), options.png.iter())?;
    if options.png.is_some() || options.window {
        let cause = "`--png` and `--window` draw a glass, so they need a panel";
        let file = file.as_ref().ok_or(String::from(cause))?;
        artwork::picture_warnings(file).iter().for_each(warn);
    }
    let preview = options.picture.preview();
    #[cfg(feature = "sdl")]
    let window = (options.window)
        .then(|| crate::sim::Window::open(&options.capture().to_string_lossy(), preview))
        .transpose()
        .map_err(|cause| format!("{cause}; use `--png FILE` instead"))?;
    #[cfg(not(feature = "sdl"))]
    if options.window {
        return Err(String::from(crate::cli::show::NO_WINDOW).into());
    }

    let mut console = Console::new();
    let mut pictures = Pictures::new(options, file.map(|file| (file.table(), *file.chip())));
    let played = find_bus(options, target, &mut console)
        .and_then(|(setup, stream)| play(options, &setup, stream, &mut pictures, &mut console));
    let printed = console.finish();

    // The pictures up to a bad line are still worth having.
    if let Some((path, (.., glass))) = options.png.as_ref().zip(pictures.history.back()) {
        (preview.save_png(glass, path)).map_err(|cause| unwritable(path, cause))?;
    }
    #[cfg(feature = "sdl")]
    if let Some(opened) = window {
        window::play(opened, &pictures.history);
    }
    played?;
    printed
}

/// Returns how to read the capture, and its samples from the start.
fn find_bus(
    options: &ReplayOptions,
    target: Target,
    console: &mut Console,
) -> Result<(Setup, Stream), String> {
    let path = options.capture();
    let capture = Capture::open(path)?;
    if capture.header.timebase == Timebase::Unknown {
        console.warn(
            "the capture has no usable times and no sample rate, so timing is not checked and times assume 1 MHz",
        );
    }
    let search = Search::new(target, &capture.header, options.channels.as_deref())?;
    let mut stream = Stream::new(capture, path, search.selected.clone());
    match search.run(&mut stream, console) {
        Ok(setup) => Ok((setup, stream.rewind()?)),
        Err(cause) => Err(stream
            .error
            .unwrap_or_else(|| format!("{}: {cause}", path.display()))),
    }
}

fn play(
    options: &ReplayOptions,
    setup: &Setup,
    mut stream: Stream,
    pictures: &mut Pictures<'_>,
    console: &mut Console,
) -> Result<(), String> {
    let about_file = |cause: &str| format!("{}: {cause}", options.capture().display());
    let mut batch = stream.next_batch(console);
    let Some(&first) = batch.as_ref().and_then(|batch| batch.first()) else {
        return Err(stream
            .error
            .unwrap_or_else(|| about_file("it has no samples")));
    };
    let mut player = Player::new(setup, first);
    let mut traffic = Traffic::new(options, setup, &player);
    let mut on_frame = |console: &mut Console, listener: &Listener, frame: Frame| {
        if frame.reached_a_chip() {
            pictures.before_frame(&frame, console);
        }
        traffic.add(listener, &frame, console);
        if frame.is_last_open {
            pictures.take(listener, console);
        }
    };

    let has_files_to_make = options.png.is_some() || options.window;
    while let Some(samples) = batch {
        for sample in samples {
            player.push(sample, &mut |listener, frame| {
                on_frame(console, listener, frame)
            });
        }
        console.flush();
        if console.has_failed() && !has_files_to_make {
            return Ok(());
        }
        batch = stream.next_batch(console);
    }
    player.flush(&mut |listener, frame| on_frame(console, listener, frame));
    // A frame that a bad line has cut would give a picture that was never on the glass.
    let ends_in_a_frame = stream.error.is_none()
        && player.end_open_frames(&mut |listener, frame| on_frame(console, listener, frame));
    traffic.report_new_violations(&player.listener, console);
    pictures.finish(console);

    if player.clocks_skipped > 1 {
        let clocks = counted(player.clocks_skipped, "clock");
        console.warn(format_args!(
            "the capture begins inside a frame, whose last {clocks} were left out; if you \
             trigger on this bus, keep some time before the trigger"
        ));
    }
    if ends_in_a_frame {
        console.warn("the capture ends inside a frame, so the last picture may be incomplete");
    }
    if traffic.frames == 0 {
        return Err(stream
            .error
            .unwrap_or_else(|| about_file(&traffic.why_no_frames())));
    }
    traffic.sum_up(&player, pictures.printed, console);
    stream.error.map_or(Ok(()), Err)
}
