//! The example screens in a live window, with keys for the meter's buttons.
//!
//! `cargo run --release --features sdl --example preview [SCREEN]`

mod ui;

use std::{
    error::Error,
    process::ExitCode,
    time::{Duration, Instant},
};

use eg_segment_lcd::{
    chip::{Chip, Vkl092Q},
    driver::{BlinkRate, Command, Pixels},
    panel::Panel,
    sim::{Bench, Key, Preview, State, Window},
};
use ui::{Button, Ui};

const SCREENS: [&str; 5] = ["meter", "electricity", "water", "matrix", "settings"];
const KEYS: &str = "Up, Down, Enter: buttons. 1-5: screen. O: off. S: sleep. On the water meter, B: blink, A: all on. Tab: theme.";
const TICK: Duration = Duration::from_millis(ui::TICK_MS as u64);

type Outcome<T> = Result<T, Box<dyn Error>>;
type ChipOf<U> = <<U as Ui>::Panel as Panel>::Chip;

fn main() -> ExitCode {
    run().map_or_else(
        |error| {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}

fn run() -> Outcome<()> {
    let name = std::env::args().nth(1).unwrap_or(SCREENS[0].into());
    let first = SCREENS.iter().position(|&known| known == name);
    let mut next = Some(first.ok_or(format!(
        "no screen is called `{name}`; choose from {}",
        SCREENS.join(", ")
    ))?);
    let mut window = Window::open("eg-segment-lcd", Preview::new().scale(1.5))
        .map_err(|cause| format!("{cause}; for a picture, use `cargo run --example {name}` or `segment-lcd show --png`"))?;
    window.set_note(KEYS);
    while let Some(screen) = next {
        next = match SCREENS[screen] {
            "meter" => play::<ui::meter::Meter>(&mut window, power_key)?,
            "electricity" => play::<ui::electricity::Electricity>(&mut window, power_key)?,
            "water" => play::<ui::water::Water>(&mut window, vkl_key)?,
            "matrix" => play::<ui::matrix::Dots>(&mut window, power_key)?,
            _ => play::<ui::settings::Settings>(&mut window, power_key)?,
        };
    }
    Ok(())
}

/// Runs one screen, until the user picks the next or closes the window.
fn play<U: Ui>(
    window: &mut Window,
    command_for: fn(char, State) -> Option<Command<ChipOf<U>>>,
) -> Outcome<Option<usize>> {
    let (mut ui, mut bench) = (U::default(), Bench::new(U::Panel::default()));
    let mut next_tick = Instant::now() + TICK;
    while window.is_open() {
        ui.draw(bench.lcd())?;
        let clocks = bench.flush();
        window.show(&bench.glass(), clocks);

        for key in window.keys() {
            match key {
                Key::Up => ui.press(Button::Up),
                Key::Down => ui.press(Button::Down),
                Key::Enter => ui.press(Button::Select),
                Key::Char(number @ '1'..='5') => return Ok(Some(number as usize - '1' as usize)),
                Key::Char(letter) => {
                    let command = command_for(letter, bench.emulator().state());
                    bench.lcd().driver().send(command.as_slice())?;
                }
                _ => {}
            }
        }
        std::thread::sleep(Duration::from_millis(15));
        while next_tick <= Instant::now() {
            ui.tick();
            bench.emulator().advance(TICK);
            next_tick += TICK;
        }
    }
    Ok(None)
}

fn power_key<C: Chip>(letter: char, state: State) -> Option<Command<C>> {
    match letter {
        'o' if state.display_on => Some(Command::display_off()),
        'o' => Some(Command::display_on()),
        's' if state.display_on && !state.asleep => Some(Command::sleep()),
        's' => Some(Command::wake()),
        _ => None,
    }
}

fn vkl_key(letter: char, state: State) -> Option<Command<Vkl092Q>> {
    match letter {
        'b' if state.blink_period.is_some() => Some(Command::blink(BlinkRate::Off)),
        'b' => Some(Command::blink(BlinkRate::Hz1)),
        'a' if state.all_on => Some(Command::pixels(Pixels::Normal)),
        'a' => Some(Command::pixels(Pixels::AllOn)),
        _ => power_key(letter, state),
    }
}
