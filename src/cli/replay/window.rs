//! `segment-lcd replay --window`.

use std::{
    thread,
    time::{Duration, Instant},
};

use crate::{
    replay::History,
    sim::{Key, Window},
};

const PAUSE: Duration = Duration::from_millis(20);
/// Longer waits between two pictures are cut to this.
const LONGEST_WAIT: Duration = Duration::from_secs(2);

/// Plays the pictures at the capture's own speed, until the window is closed.
pub(super) fn play(mut window: Window, pictures: &History) {
    let Some(last) = pictures.len().checked_sub(1) else {
        return;
    };
    let wait_after = |index: usize| {
        Duration::from_nanos(pictures[index + 1].0.time.abs_diff(pictures[index].0.time))
            .min(LONGEST_WAIT)
    };
    // While playing, this is when the present picture was due.
    let (mut index, mut playing_since) = (0, Some(Instant::now()));
    while window.is_open() {
        while let Some(since) =
            playing_since.filter(|since| index < last && since.elapsed() >= wait_after(index))
        {
            (playing_since, index) = (Some(since + wait_after(index)), index + 1);
        }
        let (moment, clocks, glass) = &pictures[index];
        window.set_note(&format!(
            "{moment}, {} of {}. Left, Right: step. Space: play or pause. Tab: theme. Esc: close.",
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
