//! `segment-lcd show --window`.

use std::{
    collections::BTreeMap,
    fs,
    path::PathBuf,
    sync::mpsc,
    thread,
    time::{Duration, SystemTime},
};

use super::{
    arguments::ShowOptions,
    failure::{Failure, print, warn},
    output,
    screen::EmulatedPanel,
    script::{Frame, Script},
    setting,
};
use crate::{
    file::{PanelFile, load::Loader},
    sim::Window,
};

const PAUSE: Duration = Duration::from_millis(20);
/// How many frames of the script may wait to be drawn. As many may be drawn between two pictures.
const BACKLOG: usize = 256;
const HINT: &str = "Point at an element for its wiring. Tab: theme. Esc: close.";

/// A file's last change and length, if it exists.
type Stamp = Option<(SystemTime, u64)>;

pub(super) struct Live<'a> {
    options: &'a ShowOptions,
    window: Window,
    watched: BTreeMap<PathBuf, Stamp>,
    /// The last setting of each element, oldest first, to draw again on a reloaded panel.
    settings: Vec<(&'static str, Frame)>,
}

impl<'a> Live<'a> {
    pub(super) fn new(options: &'a ShowOptions, file: &PanelFile, mut window: Window) -> Self {
        window.set_note(HINT);
        Self {
            options,
            window,
            watched: watch(file.files()),
            settings: Vec::new(),
        }
    }

    /// Runs until the window is closed.
    pub(super) fn run(
        mut self,
        screen: &mut EmulatedPanel,
        first: &Frame,
        script: Option<Script>,
    ) -> Result<(), Failure> {
        self.remember(first, screen);
        let (sender, frames) = mpsc::sync_channel(BACKLOG);
        let mut clocks = match script {
            Some(script) => {
                thread::spawn(move || script.into_iter().try_for_each(|frame| sender.send(frame)));
                0
            }
            None => self.flush(screen)?,
        };
        while self.window.is_open() {
            for frame in frames.try_iter().take(BACKLOG) {
                let frame = frame?;
                screen.draw(&frame)?;
                self.remember(&frame, screen);
                clocks = self.flush(screen)?;
            }
            if self.watched.iter().any(|(path, old)| stamp(path) != *old) {
                let note = self.reload(screen).err();
                note.iter().for_each(warn);
                self.window.set_note(note.as_deref().unwrap_or(HINT));
                clocks = screen.bench.flush();
            }
            self.window.show(&screen.bench.glass(), clocks);
            self.window.keys().for_each(drop);
            thread::sleep(PAUSE);
        }
        Ok(())
    }

    fn flush(&self, screen: &mut EmulatedPanel) -> Result<u64, Failure> {
        let clocks = screen.bench.flush();
        if self.options.ram {
            print(&screen.ram_line())?;
        }
        Ok(clocks)
    }

    fn remember(&mut self, frame: &Frame, screen: &EmulatedPanel) {
        for word in &frame.words {
            if let Ok((name, ..)) = setting::split(word, screen.table) {
                self.settings.retain(|&(known, _)| known != name);
                let mut own = frame.clone();
                own.words = [word.clone()].into();
                self.settings.push((name, own));
            }
        }
    }

    /// A file that does not load leaves the old panel in place, until it is saved again.
    fn reload(&mut self, screen: &mut EmulatedPanel) -> Result<(), String> {
        // The stamps are taken before the files are read, so that a save in between is not missed.
        let before = watch(self.watched.keys());
        let mut loader = Loader::default();
        let loaded = self.options.panel.open_with(&mut loader);
        self.watched = watch(&loader.files);
        let still_used = before
            .into_iter()
            .filter(|(path, _)| loader.files.contains(path));
        self.watched.extend(still_used);
        let file = loaded.map_err(|problem| problem.to_string())?;
        file.warnings().iter().for_each(warn);
        output::check(&file, false, true)?;
        *screen = EmulatedPanel::start(&file);
        self.settings
            .iter()
            .map(|(_, frame)| screen.draw(frame))
            .fold(Ok(()), Result::and)
    }
}

fn watch<'a>(files: impl IntoIterator<Item = &'a PathBuf>) -> BTreeMap<PathBuf, Stamp> {
    let stamped = files.into_iter().map(|path| (path.clone(), stamp(path)));
    stamped.collect()
}

fn stamp(path: &PathBuf) -> Stamp {
    let metadata = fs::metadata(path).ok()?;
    Some((metadata.modified().ok()?, metadata.len()))
}
