//! Each limit holds exactly at the datasheet's figure, and fires one nanosecond past it.

use eg_segment_lcd::sim::{Emulator, Model, Supply, ViolationKind, ViolationKind::*};

use crate::wave::{chip, clock, kinds, model, play, ready};

/// Plays `wave` with `?` standing for a time that is just legal, then for one that is not.
#[track_caller]
fn edge(start: impl Fn() -> Emulator, wave: &str, [good, bad]: [u32; 2], kind: ViolationKind) {
    for (nanos, expected) in [(good, vec![]), (bad, vec![kind])] {
        let chip = start();
        play(&chip, &wave.replace('?', &nanos.to_string()));
        assert_eq!(kinds(&chip), expected, "{wave} with {nanos}");
    }
}

#[track_caller]
fn minimum(model: &Model, wave: &str, nanos: u32, kind: ViolationKind) {
    edge(|| ready(model.clone()), wave, [nanos, nanos - 1], kind);
}

#[test]
fn clock_pulses_depend_on_the_supply() {
    for (supply, write, read) in [(Supply::V3, 3340, 6670), (Supply::V5, 1670, 3340)] {
        let model = model("VK0192").with_supply(supply);
        minimum(&model, "cs 100 wr ? WR", write, ClockLow);
        minimum(&model, "cs 100 wr 4000 WR ? wr", write, ClockHigh);
        let reading = || {
            let chip = ready(model.clone());
            play(&chip, "cs 100");
            clock(&chip, "110 000000");
            chip
        };
        edge(reading, "DATA rd ? RD", [read, read - 1], ClockLow);
        edge(reading, "DATA rd 7000 RD ? rd", [read, read - 1], ClockHigh);
    }
}

#[test]
fn setup_and_hold() {
    for (name, data, cs, gap) in [("HT1621", 120, 100, 250), ("HT1622", 700, 700, 700)] {
        let model = model(name);
        minimum(&model, "cs 700 wr 4000 data ? WR", data, DataSetup);
        minimum(&model, "cs 700 wr 4000 WR ? data", data, DataHold);
        minimum(&model, "cs ? wr", cs, FrameSetup);
        minimum(&model, "cs 700 wr 4000 WR ? CS", cs, FrameHold);
        minimum(&model, "cs 700 CS ? cs", gap, FrameGap);
    }
}

#[test]
fn only_the_ht1622_has_a_longest_pulse() {
    edge(
        || chip("HT1622"),
        "cs 700 wr ? WR",
        [125_000, 125_001],
        ClockLowTooLong,
    );
    let other = chip("VK0192");
    play(&other, "cs 700 wr 1000000 WR");
    assert_eq!(kinds(&other), []);
}

#[test]
fn the_first_millisecond_is_silent() {
    for (name, wave) in [("VK1088", "? cs"), ("VKL060", "? sda")] {
        edge(
            || Emulator::new(model(name)),
            wave,
            [1_000_000, 999_999],
            PowerUpWait,
        );
    }
}

#[test]
fn a_deselected_chip_ignores_the_clocks() {
    let chip = chip("HT1621");
    play(&chip, "wr WR data wr WR rd RD");
    assert_eq!((chip.clocks(), kinds(&chip)), (0, vec![]));
}

#[test]
fn i2c_limits() {
    let model = model("VKL092Q");
    minimum(&model, "sda ? scl", 600, FrameSetup);
    minimum(&model, "sda 600 scl ? SCL", 1300, ClockLow);
    minimum(&model, "sda 600 scl 1300 SCL ? scl", 600, ClockHigh);
    minimum(
        &model,
        "sda 600 scl 1300 SCL ? scl 1300 SCL",
        1200,
        ClockPeriod,
    );
    minimum(&model, "sda 600 scl 1300 SDA ? SCL", 100, DataSetup);
    minimum(&model, "sda 600 scl 1300 SCL ? SDA", 600, FrameHold);
    minimum(&model, "sda 600 scl SDA 1300 SCL ? sda", 600, FrameHold);
    minimum(&model, "sda 600 scl 1300 SCL 600 SDA ? sda", 1300, FrameGap);
}

#[test]
fn repeats_are_counted_in_one_entry() {
    let chip = chip("HT1621");
    play(&chip, &"cs 100 wr 40 WR 4000 CS 250 ".repeat(1000));
    let messages: Vec<_> = chip.violations().iter().map(|v| v.to_string()).collect();
    assert_eq!(
        messages,
        ["at 1.00014ms: clock low too briefly (40 ns, limit 3340 ns), 1000 times"]
    );
    chip.clear_violations();
    assert_eq!(kinds(&chip), []);
}
