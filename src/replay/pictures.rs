//! Prints each new picture: the glass, the grid or the RAM.

use super::{
    Console, History, Request,
    capture::{Moment, Time, Timebase},
    grid::Grid,
    player::Frame,
};
use crate::sim::{Glass, Listener, State, hex_digits};

/// What the chips held at one moment.
struct Picture {
    moment: Moment,
    /// The clocks of the frame that completed it.
    clocks: u64,
    is_dark: bool,
    view: View,
    /// For the history.
    glass: Option<Glass>,
}

/// What is printed of a picture.
#[derive(PartialEq)]
enum View {
    Ram(String),
    Glass(String),
    Grid(Grid),
}

pub(super) struct Pictures<'a> {
    request: &'a Request<'a>,
    timebase: Timebase,
    /// The RAM and the settings after the last frame that changed either.
    latest: (Vec<u8>, Vec<State>),
    /// A picture that waits, because `--merge` may join more frames to it.
    waiting: Option<Picture>,
    /// The last picture while none has been printed. It is dark.
    unprinted: Option<Picture>,
    /// The end and the clocks of the last frame.
    last_frame: Option<(Time, u64)>,
    last_printed: Option<View>,
    pub(super) printed: u64,
    history: &'a mut History,
}

impl<'a> Pictures<'a> {
    pub(super) fn new(
        request: &'a Request<'a>,
        timebase: Timebase,
        history: &'a mut History,
    ) -> Self {
        Self {
            request,
            timebase,
            latest: Default::default(),
            waiting: None,
            unprinted: None,
            last_frame: None,
            last_printed: None,
            printed: 0,
            history,
        }
    }

    /// Prints the waiting picture, if this frame comes too late to join it.
    pub(super) fn before_frame(&mut self, frame: &Frame, console: &mut dyn Console) {
        if let Some((end, _)) = self.last_frame.replace((frame.end, frame.clocks))
            && let Some(merge) = self.request.merge
            && (self.timebase == Timebase::Lines || (frame.start - end) as f64 >= merge * 1e6)
        {
            self.print_waiting(console);
        }
    }

    /// Takes a picture if the chips have changed.
    pub(super) fn take(&mut self, listener: &Listener, console: &mut dyn Console) {
        let Some((time, clocks)) = self.last_frame else {
            return;
        };
        let now = (listener.ram(), listener.states().collect());
        if now == self.latest {
            return;
        }
        self.latest = now;
        let request = self.request;
        let (ram, history) = (request.ram, request.history);
        let is_lit = |seg, com| listener.is_lit(seg, com);
        let glass = (request.panel.filter(|_| !ram || history > 0))
            .map(|table| Glass::sampled(table, *request.chip, listener.state(), is_lit));
        let nibbles = &self.latest.0;
        let (is_dark, view) = match &glass {
            _ if ram => (
                nibbles.iter().all(|&nibble| nibble == 0),
                View::Ram(hex_digits(nibbles)),
            ),
            Some(glass) => (
                glass.lit.is_empty(),
                View::Glass(glass.art_with_selections()),
            ),
            None => {
                let grid = Grid::of(listener);
                (grid.is_dark(), View::Grid(grid))
            }
        };
        self.waiting = Some(Picture {
            moment: self.timebase.moment(time),
            clocks,
            is_dark,
            view,
            glass: glass.filter(|_| history > 0),
        });
        if self.request.merge.is_none() {
            self.print_waiting(console);
        }
    }

    /// A capture that never lights anything still gets its one dark picture.
    pub(super) fn finish(&mut self, console: &mut dyn Console) {
        self.print_waiting(console);
        if let Some(picture) = self.unprinted.take() {
            self.print(picture, console);
        }
    }

    fn print_waiting(&mut self, console: &mut dyn Console) {
        let Some(mut picture) = self.waiting.take() else {
            return;
        };
        if let Some(glass) = picture.glass.take() {
            // The pictures so far were dark, and are not counted.
            if self.printed == 0 {
                self.history.clear();
            }
            if self.history.len() == self.request.history {
                self.history.pop_front();
            }
            self.history
                .push_back((picture.moment, picture.clocks, glass));
        }
        // The glass counts as dark when the capture begins, so a dark picture is not new then.
        if picture.is_dark && self.printed == 0 {
            self.unprinted = Some(picture);
        } else {
            self.unprinted = None;
            self.print(picture, console);
        }
    }

    fn print(&mut self, Picture { moment, view, .. }: Picture, console: &mut dyn Console) {
        if self.last_printed.as_ref() == Some(&view) {
            return;
        }
        self.printed += 1;
        let titled = |text: &str| format!("{moment}  picture {}\n{text}", self.printed);
        console.result(&match (&view, &self.last_printed) {
            (View::Ram(digits), _) => digits.clone(),
            (View::Glass(text), _) => titled(text),
            (View::Grid(grid), Some(View::Grid(before))) => titled(&grid.draw(Some(before))),
            (View::Grid(grid), _) => titled(&grid.draw(None)),
        });
        self.last_printed = Some(view);
    }
}
