//! The MCU loses its RAM between readings while the chip keeps running.

use std::{
    cell::RefCell,
    pin::pin,
    task::{Context, Poll, Waker},
    time::Duration,
};

use eg_segment_lcd::{
    Screen, SegmentLcd,
    bus::{BitBang, Bus, I2c, PinError},
    chip::Ht1621,
    driver::Command,
    panels::{
        lktmzl02::{Lktmzl02, TOP},
        pdc6x1::{BATTERY, MAIN, Pdc6x1},
    },
    sim::{Emulator, Fault, Model, Strike},
};
use embedded_hal::delay::DelayNs;

use crate::support::{Call, Order, Reply, Rig, Setup};

/// The pictures that the glass has shown.
struct Film {
    chip: Emulator,
    pictures: RefCell<Vec<Vec<bool>>>,
}

impl Film {
    fn of(chip: &str) -> Self {
        Self {
            chip: Emulator::new(Model::named(chip).unwrap()),
            pictures: RefCell::default(),
        }
    }

    fn shoot(&self) {
        let picture = (0..128).map(|dot| self.chip.is_lit(dot / 4, dot % 4));
        self.pictures.borrow_mut().push(picture.collect());
    }

    /// Runs `wake`. No segment may change more than once. Returns the bus clocks.
    #[track_caller]
    fn without_blinking(&self, wake: impl FnOnce()) -> u64 {
        let clocks = self.chip.clocks();
        self.pictures.take();
        self.shoot();
        wake();
        self.shoot();
        let pictures = self.pictures.take();
        for dot in 0..128 {
            let changes = pictures.windows(2).filter(|two| two[0][dot] != two[1][dot]);
            assert!(
                changes.count() <= 1,
                "SEG{} COM{} blinked",
                dot / 4,
                dot % 4
            );
        }
        assert_eq!(self.chip.violations(), []);
        self.chip.clocks() - clocks
    }

    /// A new display, whose delay looks at the glass after every edge.
    fn lcd(&self) -> SegmentLcd<Pdc6x1, impl Bus<Ht1621, Error = PinError<Fault, Fault, Fault>>> {
        let chip = &self.chip;
        SegmentLcd::new(
            Pdc6x1,
            BitBang::new(chip.cs(), chip.wr(), chip.data(), self),
        )
    }

    /// Runs a future, and looks at the glass at every await.
    fn run<T>(&self, future: impl Future<Output = T>) -> T {
        let mut future = pin!(future);
        loop {
            self.shoot();
            let mut context = Context::from_waker(Waker::noop());
            if let Poll::Ready(output) = future.as_mut().poll(&mut context) {
                return output;
            }
        }
    }
}

impl DelayNs for &Film {
    fn delay_ns(&mut self, ns: u32) {
        self.chip.delay().delay_ns(ns);
        self.shoot();
    }
}

/// A running HT1621 that shows a number and a full battery, and its screen.
fn showing(number: u32) -> (Film, Screen<Pdc6x1>) {
    let film = Film::of("HT1621");
    let mut lcd = film.lcd();
    lcd.number(MAIN, number).unwrap();
    lcd.bar(BATTERY, 3);
    lcd.init().unwrap();
    let screen = Screen::from_bytes(&lcd.screen().to_bytes()).unwrap();
    drop(lcd);
    (film, screen)
}

#[test]
fn resuming_sends_only_what_changed() {
    let (film, previous) = showing(1230);
    let mut lcd = film.lcd();
    let asleep_at = film.chip.now();
    assert_eq!(film.without_blinking(|| lcd.resume(previous).unwrap()), 0);
    assert_eq!(film.chip.now(), asleep_at);

    // From 0 to 8 is segment G alone: one frame of one nibble. The battery is not drawn again.
    lcd.number(MAIN, 1238).unwrap();
    assert_eq!(film.without_blinking(|| lcd.flush().unwrap()), 9 + 4);
    assert_eq!(film.chip.ram(), showing(1238).0.chip.ram());
}

#[test]
fn a_picture_drawn_before_resuming_replaces_the_previous_one() {
    let (film, previous) = showing(1230);
    let mut lcd = film.lcd();
    lcd.number(MAIN, 1238).unwrap();
    lcd.bar(BATTERY, 3);
    assert_eq!(film.without_blinking(|| lcd.resume(previous).unwrap()), 13);
    assert_eq!(film.chip.ram(), showing(1238).0.chip.ram());

    let (previous, mut lcd) = (lcd.screen(), film.lcd());
    lcd.erase_all();
    lcd.resume(previous).unwrap();
    assert_eq!(film.chip.ram(), [0; 32]);
}

#[test]
fn taking_over_has_no_power_up_wait() {
    let (film, _) = showing(1230);
    let mut lcd = film.lcd();
    lcd.number(MAIN, 999).unwrap();
    lcd.bar(BATTERY, 3);
    let start = film.chip.now();
    let clocks = film.without_blinking(|| lcd.take_over().unwrap());
    assert_eq!(film.chip.ram(), showing(999).0.chip.ram());
    let clocking = Duration::from_nanos(clocks * 6680);
    assert!(film.chip.now() - start < clocking + Duration::from_micros(50));
}

#[test]
fn a_screen_saved_before_its_flush_still_reaches_the_glass() {
    let (film, previous) = showing(1230);
    let mut lcd = film.lcd();
    lcd.resume(previous).unwrap();
    lcd.number(MAIN, 77).unwrap();
    film.without_blinking(|| film.lcd().resume(lcd.screen()).unwrap());
    assert_eq!(film.chip.ram(), showing(77).0.chip.ram());
}

#[test]
fn a_screen_saved_after_a_failed_flush_does_not_trust_the_chip() {
    let (film, _) = showing(1230);
    let expected = film.chip.ram();
    let mut previous = showing(1230).1;
    for operation in 0.. {
        let mut lcd = film.lcd();
        lcd.resume(previous).unwrap();
        lcd.number(MAIN, 1247).unwrap();
        film.chip.fail(operation, Strike::After);
        if lcd.flush().is_ok() {
            assert!(operation > 50);
            break;
        }
        // The picture goes back, so it is again what was last sent in full.
        lcd.number(MAIN, 1230).unwrap();
        let saved = Screen::from_bytes(&lcd.screen().to_bytes()).unwrap();
        film.chip.clear_violations();

        let mut lcd = film.lcd();
        film.without_blinking(|| lcd.resume(saved).unwrap());
        assert_eq!(film.chip.ram(), expected, "after operation {operation}");
        previous = lcd.screen();
    }
}

#[test]
fn recovery_in_steps_goes_on_across_sleeps() {
    let (film, mut screen) = showing(1230);
    let expected = film.chip.ram();
    film.chip.corrupt(31, 0xF);
    let rounds = [0; 4].map(|_| {
        let mut lcd = film.lcd();
        lcd.resume(screen).unwrap();
        let is_complete = lcd.recover_step(8).unwrap();
        screen = Screen::from_words(lcd.screen().to_words()).unwrap();
        is_complete
    });
    assert_eq!(rounds, [false, false, false, true]);
    assert_eq!(film.chip.ram(), expected);
}

#[test]
fn an_i2c_chip_is_not_reset_without_blocking_either() {
    let film = Film::of("VKL060");
    let lcd_with = |number: u32| {
        let mut lcd = SegmentLcd::new(Lktmzl02, I2c::new(film.chip.i2c(), film.chip.delay()));
        lcd.number(TOP, number).unwrap();
        lcd
    };
    let mut lcd = lcd_with(128);
    lcd.init().unwrap();
    let (previous, expected) = (lcd.screen(), film.chip.ram());

    let mut lcd = lcd_with(120);
    let clocks = film.without_blinking(|| film.run(lcd.resume_async(previous)).unwrap());
    assert_eq!(clocks, 18 + 9);

    film.without_blinking(|| film.run(lcd_with(128).take_over_async()).unwrap());
    assert_eq!(film.chip.ram(), expected);
}

#[test]
#[should_panic(expected = "blinked")]
fn init_on_a_running_i2c_chip_does_blink() {
    let film = Film::of("VKL060");
    let mut lcd = SegmentLcd::new(Lktmzl02, I2c::new(film.chip.i2c(), film.chip.delay()));
    lcd.number(TOP, 128).unwrap();
    lcd.init().unwrap();
    film.without_blinking(|| film.run(lcd.init_async()).unwrap());
}

/// Each chip, after each way to blank its glass.
fn blanked() -> impl Iterator<Item = Rig> {
    let ways = [
        &[Order::Off][..],
        &[Order::Sleep],
        &[Order::Off, Order::Sleep],
    ];
    Setup::distinct().flat_map(move |setup| {
        ways.map(|orders| {
            let mut rig = setup.started();
            rig.context = format!("after {orders:?}");
            rig.send(orders);
            rig
        })
    })
}

#[test]
fn a_display_that_was_off_or_asleep_stays_so() {
    for mut rig in blanked() {
        // This is not flushed, so `resume` sends everything.
        rig.flip(rig.setup.sheet.end() - 1, 0b0001);
        rig.sleep_and_resume();
        rig.assert_right();
        while rig.ok(Call::RecoverStep(16)) == Reply::RoundComplete(false) {
            rig.sleep_and_resume();
        }
        rig.assert_right();
        for order in [Order::Wake, Order::On] {
            rig.sleep_and_resume();
            rig.send(&[order]);
            rig.assert_right();
        }
        assert!(rig.chip.state().display_on);
    }
}

#[test]
fn a_command_before_resuming_is_newer_than_the_screen() {
    let (film, previous) = showing(1230);
    let mut lcd = film.lcd();
    lcd.resume(previous).unwrap();
    lcd.driver().send(&[Command::sleep()]).unwrap();

    let (previous, mut lcd) = (lcd.screen(), film.lcd());
    lcd.driver().send(&[Command::wake()]).unwrap();
    lcd.resume(previous).unwrap();
    lcd.recover().unwrap();
    assert!(film.chip.state().display_on);
}

#[test]
fn restoring_a_picture_does_not_switch_the_display() {
    let (film, previous) = showing(1230);
    let mut lcd = film.lcd();
    lcd.resume(previous).unwrap();
    lcd.driver().send(&[Command::display_off()]).unwrap();
    let saved_while_off = lcd.screen();
    lcd.driver().send(&[Command::display_on()]).unwrap();
    lcd.restore(saved_while_off);
    lcd.recover().unwrap();
    assert!(film.chip.state().display_on);
}
