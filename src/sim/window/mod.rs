//! A live window on the glass.

mod status;

use std::{
    fmt,
    time::{Duration, Instant},
};

use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use embedded_graphics_simulator::{
    self as simulator, OutputSettings, SimulatorDisplay, SimulatorEvent, sdl2::Keycode,
};

use super::{
    glass::Glass,
    preview::{Preview, Scene},
};

const NARROWEST: u32 = 480;
/// The part of the screen that is left for the title bar and the borders.
const DECORATION: Size = Size::new(16, 48);
/// The window is repainted this often, because the simulator does not report when it is uncovered.
const REPAINT: Duration = Duration::from_millis(500);

/// A key that was pressed in a [`Window`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Key {
    /// The up arrow.
    Up,
    /// The down arrow.
    Down,
    /// The left arrow.
    Left,
    /// The right arrow.
    Right,
    /// Enter or Return.
    Enter,
    /// A key with a printable ASCII character. Shift is ignored.
    Char(char),
}

/// The error from [`Window::open`] when the computer has no display.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct NoDisplay(String);

impl fmt::Display for NoDisplay {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "there is no display to open a window on ({})", self.0)
    }
}

impl core::error::Error for NoDisplay {}

/// A window with a [`Preview`] of the glass, the chip's state, and the wiring of whatever the mouse
/// points at. Tab changes the theme, and Escape closes it. The picture is made smaller if it
/// would not fit the screen. SDL allows only one window at a time.
///
/// ```no_run
/// use eg_segment_lcd::{panels::pdc6x1::*, sim::{Bench, Key, Preview, Window}};
///
/// let (mut bench, mut count) = (Bench::new(Pdc6x1), 0);
/// let mut window = Window::open("Counter", Preview::new())?;
/// while window.is_open() {
///     bench.lcd().number(MAIN, count)?;
///     let clocks = bench.flush();
///     window.show(&bench.glass(), clocks);
///     count += window.keys().filter(|&key| key == Key::Up).count();
///     std::thread::sleep(std::time::Duration::from_millis(20));
/// }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Window {
    title: String,
    preview: Preview,
    open: Option<Open>,
    is_closed: bool,
    note: String,
    clocks: u64,
    mouse: Option<Point>,
    keys: Vec<Key>,
    /// The largest window that fits the screen.
    max_size: Size,
    /// Keeps SDL running between one simulator window and the next.
    _video: sdl2::VideoSubsystem,
}

/// The simulator's window, and what is in it.
struct Open {
    window: simulator::Window,
    glass: Glass,
    preview: Preview,
    scene: Scene,
    picture: SimulatorDisplay<Rgb888>,
    status: Vec<String>,
    painted: Instant,
}

impl Window {
    /// Checks that there is a display. The window appears with the first [`show`](Self::show).
    pub fn open(title: &str, preview: Preview) -> Result<Self, NoDisplay> {
        let video = sdl2::init()
            .and_then(|sdl| sdl.video())
            .map_err(NoDisplay)?;
        // With no display SDL falls back on these, and then waits for ever on an invisible window.
        if let driver @ ("offscreen" | "dummy" | "evdev") = video.current_video_driver() {
            return Err(NoDisplay(format!("SDL has only its {driver} driver")));
        }
        let screen = video.display_usable_bounds(0).ok();
        let screen = screen.map_or(Size::new(1024, 768), |screen| screen.size().into());
        Ok(Self {
            max_size: screen.saturating_sub(DECORATION),
            title: title.replace('\0', ""),
            preview,
            open: None,
            is_closed: false,
            note: String::new(),
            clocks: 0,
            mouse: None,
            keys: Vec::new(),
            _video: video,
        })
    }

    /// Returns `false` once the user has closed it.
    pub fn is_open(&self) -> bool {
        !self.is_closed
    }

    /// Sets a line of your own under the picture, such as what the keys do.
    pub fn set_note(&mut self, note: &str) {
        self.note = note.into();
    }

    /// Returns the keys that [`show`](Self::show) has collected since the last call.
    pub fn keys(&mut self) -> impl Iterator<Item = Key> + use<> {
        core::mem::take(&mut self.keys).into_iter()
    }

    /// Shows `glass`, and handles the keys and the mouse. Call it many times a second.
    ///
    /// `clocks` is the number of bus clocks that the flush took, for the status line. If it is 0,
    /// the line keeps the previous number.
    pub fn show(&mut self, glass: &Glass, clocks: u64) {
        if self.is_closed {
            return;
        }
        if clocks > 0 {
            self.clocks = clocks;
        }
        let mut open = match self.open.take() {
            Some(open) if open.glass.has_same_picture(glass) && open.preview == self.preview => {
                open
            }
            outdated => self.redraw(glass, outdated),
        };
        let pointed = self
            .mouse
            .and_then(|mouse| open.scene.describe(glass, mouse));
        let status = std::vec![
            format!(
                "{} {}, last flush {} clocks",
                glass.chip.name(),
                glass.state(),
                self.clocks
            ),
            pointed.unwrap_or_else(|| open.scene.error().unwrap_or(&self.note).into()),
        ];
        if open.status != status || open.painted.elapsed() > REPAINT {
            open.paint(status);
        }
        open.window.events().for_each(|event| self.handle(event));
        self.open = Some(open).filter(|_| !self.is_closed);
    }

    fn redraw(&self, glass: &Glass, outdated: Option<Open>) -> Open {
        let (old_window, old_scene) = outdated
            .map(|open| {
                // Artwork's background is slow to draw, and the scene keeps it.
                let is_same_panel = core::ptr::eq(open.glass.table, glass.table);
                (
                    (open.window, open.picture.size()),
                    is_same_panel.then_some(open.scene),
                )
            })
            .unzip();
        let max_size = self.max_size.saturating_sub(Size::new(0, status::HEIGHT));
        let scene =
            (old_scene.flatten()).unwrap_or_else(|| self.preview.scene_within(glass, max_size));
        let size = Size::new(
            scene.size.width.max(NARROWEST.min(max_size.width)),
            scene.size.height + status::HEIGHT,
        );
        let mut picture = SimulatorDisplay::with_default_color(size, status::BACKGROUND);
        let Ok(()) = scene.draw(glass, self.preview.theme, &mut picture);
        // The simulator's window keeps its first size.
        let window = match old_window.filter(|&(_, old_size)| old_size == size) {
            Some((window, _)) => window,
            None => simulator::Window::new(&self.title, &OutputSettings::default()),
        };
        let (glass, preview) = (glass.clone(), self.preview);
        Open {
            window,
            glass,
            preview,
            scene,
            picture,
            status: Vec::new(),
            painted: Instant::now(),
        }
    }

    fn handle(&mut self, event: SimulatorEvent) {
        match event {
            SimulatorEvent::Quit => self.is_closed = true,
            SimulatorEvent::MouseMove { point } => self.mouse = Some(point),
            SimulatorEvent::KeyDown {
                keycode: Keycode::Tab,
                ..
            } => self.preview.theme = self.preview.theme.next(),
            SimulatorEvent::KeyDown { keycode, .. } => self.keys.extend(key(keycode)),
            _ => {}
        }
    }
}

impl Open {
    fn paint(&mut self, status: Vec<String>) {
        let mut screen = self.picture.clone();
        status::draw(&status, &mut screen);
        self.window.update(&screen);
        (self.status, self.painted) = (status, Instant::now());
    }
}

fn key(keycode: Keycode) -> Option<Key> {
    Some(match keycode {
        Keycode::Up => Key::Up,
        Keycode::Down => Key::Down,
        Keycode::Left => Key::Left,
        Keycode::Right => Key::Right,
        Keycode::Return | Keycode::KpEnter => Key::Enter,
        _ => Key::Char(
            u8::try_from(keycode.into_i32())
                .ok()
                .filter(|code| (b' '..=b'~').contains(code))?
                .into(),
        ),
    })
}

impl fmt::Debug for Window {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Window")
            .field("title", &self.title)
            .finish_non_exhaustive()
    }
}
