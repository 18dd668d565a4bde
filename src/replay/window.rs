//! `segment-lcd replay --window`.

use std::{
    collections::VecDeque,
    format, thread,
    time::{Duration, Instant},
};

use super::{capture::Time, console::seconds};
use crate::sim::{Glass, Key, Window};

const PAUSE: Duration = Duration::from_millis(20);
/// Longer waits between two pictures are cut to this.
const LONGEST_WAIT: Duration = Duration::from_secs(2);

/// Plays the pictures at the capture's own speed, until the window is closed.
pub(super) fn play(mut window: Window, pictures: &VecDeque<(Time, u64, Glass)>) {
    let Some(last) = pictures.len().checked_sub(1) else {
        return;
    };
    let wait_after = |index: usize| {
        Duration::from_nanos(pictures[index + 1].0.abs_diff(pictures[index].0)).min(LONGEST_WAIT)
    };
    // While playing, this is when the present picture was due.
    let (mut index, mut playing_since) = (0, Some(Instant::now()));
    while window.is_open() {
        while let Some(since) =
            playing_since.filter(|since| index < last && since.elapsed() >= wait_after(index))
        {
            (playing_since, index) = (Some(since + wait_after(index)), index + 1);
        }
        let (time, clocks, glass) = &pictures[index];
        window.set_note(&format!(
            "{}, {} of {}. Left, Right: step. Space: play or pause. Tab: theme. Esc: close.",
            seconds(*time),
            index + 1,
            last + 1
        ));
        window.show(glass, *clocks);
        for key in window.keys() {
            (index, playing_since) = match key {
                Key::Left => (index.saturating_sub(1), None),
                Key::Right => ((index + 1).min(last), None),
                Key::Char(' ') if index == last => (0, Some(Instant::now())),
                Key::Char(' ') => (index, playing_since.xor(Some(Instant::now()))),
                _ => continue,
            };
        }
        thread::sleep(PAUSE);
    }
}
