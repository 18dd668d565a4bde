//! Prints each new picture: the glass, the grid or the RAM.

use std::{collections::VecDeque, format, prelude::rust_2024::*};

use super::{
    capture::Time,
    console::{Console, seconds},
    grid::Grid,
    options::ReplayOptions,
    player::Frame,
};
use crate::{
    chip::Facts,
    panel::Table,
    sim::{Glass, Listener, State, hex_digits},
};

/// How many of the last pictures the window can show.
const HISTORY: usize = 10_000;

/// What the chips held at one moment.
struct Picture {
    time: Time,
    /// The clocks of the frame that completed it.
    clocks: u64,
    ram: Vec<u8>,
    grid: Option<Grid>,
    glass: Option<Glass>,
}

pub(super) struct Pictures<'a> {
    options: &'a ReplayOptions,
    /// The glass, if anything needs it.
    panel: Option<(&'static Table, Facts)>,
    /// The RAM and the settings after the last frame that changed either.
    latest: (Vec<u8>, Vec<State>),
    /// A picture that waits, because `--merge` may join more frames to it.
    waiting: Option<Picture>,
    /// The last picture while none has been printed. It is dark.
    unprinted: Option<Picture>,
    last_frame_end: Option<Time>,
    last_frame_clocks: u64,
    printed_text: String,
    printed_grid: Option<Grid>,
    pub(super) printed: u64,
    /// The last pictures with their times and clocks: many for `--window`, and otherwise one.
    pub(super) history: VecDeque<(Time, u64, Glass)>,
}

impl<'a> Pictures<'a> {
    pub(super) fn new(options: &'a ReplayOptions, panel: Option<(&'static Table, Facts)>) -> Self {
        let needs_glass = !options.ram || options.png.is_some() || options.window;
        Self {
            options,
            panel: panel.filter(|_| needs_glass),
            latest: Default::default(),
            waiting: None,
            unprinted: None,
            last_frame_end: None,
            last_frame_clocks: 0,
            printed_text: String::new(),
            printed_grid: None,
            printed: 0,
            history: VecDeque::new(),
        }
    }

    /// Prints the waiting picture, if this frame comes too late to join it.
    pub(super) fn before_frame(&mut self, frame: &Frame, console: &mut Console) {
        self.last_frame_clocks = frame.clocks;
        let gap = self
            .last_frame_end
            .replace(frame.end)
            .map(|end| frame.start - end);
        if gap
            .zip(self.options.merge)
            .is_some_and(|(gap, merge)| gap as f64 >= merge * 1e6)
        {
            self.print_waiting(console);
        }
    }

    /// Takes a picture if the chips have changed.
    pub(super) fn take(&mut self, listener: &Listener, console: &mut Console) {
        let Some(time) = self.last_frame_end else {
            return;
        };
        let now = (listener.ram(), listener.states().collect());
        if now == self.latest {
            return;
        }
        self.latest = now;
        self.waiting = Some(Picture {
            time,
            clocks: self.last_frame_clocks,
            ram: self.latest.0.clone(),
            grid: self.options.panel().is_none().then(|| Grid::of(listener)),
            glass: self
                .panel
                .map(|(table, chip)| Glass::of_capture(table, chip, listener)),
        });
        if self.options.merge.is_none() {
            self.print_waiting(console);
        }
    }

    /// A capture that never lights anything still gets its one dark picture.
    pub(super) fn finish(&mut self, console: &mut Console) {
        self.print_waiting(console);
        if let Some(picture) = self.unprinted.take() {
            self.print(picture, console);
        }
    }

    fn print_waiting(&mut self, console: &mut Console) {
        let Some(picture) = self.waiting.take() else {
            return;
        };
        if let Some(glass) = &picture.glass {
            // The pictures so far were dark, and are not counted.
            if self.printed == 0 {
                self.history.clear();
            }
            if self.history.len() == if self.options.window { HISTORY } else { 1 } {
                self.history.pop_front();
            }
            self.history
                .push_back((picture.time, picture.clocks, glass.clone()));
        }
        let is_dark = match (&picture.grid, &picture.glass) {
            (Some(grid), _) if !self.options.ram => grid.is_dark(),
            (_, Some(glass)) if !self.options.ram => glass.is_dark(),
            _ => picture.ram.iter().all(|&nibble| nibble == 0),
        };
        // The glass counts as dark when the capture begins, so a dark picture is not new then.
        if is_dark && self.printed == 0 {
            self.unprinted = Some(picture);
        } else {
            self.unprinted = None;
            self.print(picture, console);
        }
    }

    fn print(&mut self, picture: Picture, console: &mut Console) {
        let text = match (picture.grid, picture.glass) {
            (Some(grid), _) if !self.options.ram => {
                if self
                    .printed_grid
                    .as_ref()
                    .is_some_and(|before| before.looks_like(&grid))
                {
                    return;
                }
                let text = grid.draw(self.printed_grid.as_ref());
                self.printed_grid = Some(grid);
                text
            }
            (_, glass) => {
                let text = match glass.filter(|_| !self.options.ram) {
                    Some(glass) => glass.to_string(),
                    None => hex_digits(&picture.ram),
                };
                if self.printed > 0 && text == self.printed_text {
                    return;
                }
                self.printed_text.clone_from(&text);
                text
            }
        };
        self.printed += 1;
        match self.options.ram {
            true => console.result(&text),
            false => console.result(&format!(
                "{}  picture {}\n{text}",
                seconds(picture.time),
                self.printed
            )),
        }
    }
}
