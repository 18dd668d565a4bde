//! Plays a logic analyser's capture to the emulated chips.
//!
//! `capture` reads a file as samples. `channels` looks through the first of them for the bus.
//! `player` turns them into edges and frames, which `traffic` lists and `pictures` shows.

mod capture;
mod channels;
mod grid;
mod pictures;
mod player;
mod sampling;
mod target;
mod traffic;

use std::{collections::VecDeque, path::Path};

use self::{
    capture::{Capture, Moment, Source, Stream, Time, Timebase},
    channels::Search,
    pictures::Pictures,
    player::{Frame, Player, Setup},
    target::Target,
    traffic::Traffic,
};
use crate::{
    chip::Facts,
    file::problem::counted,
    panel::Table,
    sim::{Glass, Listener},
};

/// What to replay, and how. Most fields are the tool's options of the same name.
pub(crate) struct Request<'a> {
    pub(crate) capture: &'a Path,
    pub(crate) chip: &'static Facts,
    /// Without a panel, each picture is a grid of the RAM.
    pub(crate) panel: Option<&'static Table>,
    pub(crate) channels: Option<&'a str>,
    pub(crate) address: Option<u8>,
    pub(crate) coms: Option<u8>,
    pub(crate) five_volts: bool,
    pub(crate) glitch: Option<Time>,
    /// In milliseconds.
    pub(crate) merge: Option<f64>,
    pub(crate) ram: bool,
    pub(crate) all_frames: bool,
    /// How many pictures the [`History`] keeps.
    pub(crate) history: usize,
}

/// Takes what a replay has to say, line by line.
pub(crate) trait Console {
    fn result(&mut self, line: &str);

    fn note(&mut self, line: &str);

    fn warn(&mut self, message: &str) {
        self.note(&format!("warning: {message}"));
    }

    /// Shows the results so far, and returns whether the replay should go on.
    fn flush(&mut self) -> bool;

    /// `size` is not known for a pipe.
    fn show_progress(&mut self, bytes_read: u64, size: Option<u64>);
}

/// The last pictures, each with the clocks of the frame that completed it.
pub(crate) type History = VecDeque<(Moment, u64, Glass)>;

/// Plays the capture. `history` gets the pictures, even those before an error.
pub(crate) fn replay(
    request: &Request<'_>,
    history: &mut History,
    console: &mut dyn Console,
) -> Result<(), String> {
    let (setup, stream) = find_bus(request, console)?;
    let pictures = Pictures::new(request, stream.timebase, history);
    play(request, &setup, stream, pictures, console)
}

/// Returns how to read the capture, and its samples from the start.
fn find_bus(request: &Request<'_>, console: &mut dyn Console) -> Result<(Setup, Stream), String> {
    let target = Target::new(request)?;
    let capture = Capture::open(&Source {
        path: request.capture.into(),
        addresses: target.addresses(),
    })?;
    if capture.header.timebase == Timebase::Unknown {
        console.warn(
            "the capture has no usable times and no sample rate, so timing is not checked and times assume 1 MHz",
        );
    }
    if capture.header.timebase == Timebase::Lines && request.merge.is_some() {
        console.warn("the log has no times, so `--merge` cannot tell which frames belong together");
    }
    let search = Search::new(target, &capture.header, request.channels)?;
    let mut stream = Stream::new(capture, search.selected.clone());
    match search.run(&mut stream, console) {
        Ok(setup) => Ok((setup, stream.rewind()?)),
        Err(cause) => Err(stream.into_error(&cause, console)),
    }
}

fn play(
    request: &Request<'_>,
    setup: &Setup,
    mut stream: Stream,
    mut pictures: Pictures<'_>,
    console: &mut dyn Console,
) -> Result<(), String> {
    let mut batch = stream.next_batch(console);
    let Some(&first) = batch.as_ref().and_then(|batch| batch.first()) else {
        return Err(stream.into_error("it has no samples", console));
    };
    let mut player = Player::new(setup, first);
    let mut traffic = Traffic::new(request, setup, &player, stream.timebase);
    let mut on_frame = |console: &mut dyn Console, listener: &Listener, frame: Frame| {
        if frame.reached_a_chip() {
            pictures.before_frame(&frame, console);
        }
        traffic.add(listener, &frame, console);
        if frame.is_last_open {
            pictures.take(listener, console);
        }
    };

    while let Some(samples) = batch {
        for sample in samples {
            player.push(sample, &mut |listener, frame| {
                on_frame(console, listener, frame)
            });
        }
        if !console.flush() {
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
        console.warn(&format!(
            "the capture begins inside a frame, whose last {clocks} were left out; if you \
             trigger on this bus, keep some time before the trigger"
        ));
    }
    if ends_in_a_frame {
        console.warn("the capture ends inside a frame, so the last picture may be incomplete");
    }
    if traffic.frames == 0 {
        return Err(stream.into_error(&traffic.why_no_frames(), console));
    }
    traffic.sum_up(&player, pictures.printed, console);
    stream.error.map_or(Ok(()), Err)
}
