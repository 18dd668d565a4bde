//! How a golden check fails, and blessing.

use std::{env, fs, path::Path, process::Command, thread};

use eg_segment_lcd::{
    Number,
    panels::pdc6x1::*,
    sim::{Bench, Glass, GoldenErrorKind::*},
};
use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use embedded_graphics_simulator::{OutputSettings, SimulatorDisplay};

const GOLDEN: &[u8] = include_bytes!("../golden/panels/pdc6x1.png");

fn glass(thousandths: i32, battery: usize) -> Glass {
    let mut bench = Bench::new(Pdc6x1);
    bench
        .lcd()
        .number(MAIN, Number::fixed(thousandths, 3))
        .unwrap();
    bench.lcd().bar(BATTERY, battery);
    bench.flush();
    bench.glass()
}

fn files(folder: &Path) -> Vec<String> {
    let mut names: Vec<_> = fs::read_dir(folder)
        .unwrap()
        .map(|entry| entry.unwrap().file_name().into_string().unwrap())
        .collect();
    names.sort();
    names
}

#[test]
fn a_mismatch_names_what_differs_and_leaves_pictures_until_it_passes() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("x.png");
    fs::write(&path, GOLDEN).unwrap();

    let failure = glass(-38_925, 1).check_golden(&path).unwrap_err();
    assert_eq!(failure.kind(), Mismatch);
    let message = failure.to_string();
    assert_eq!(
        message
            .lines()
            .filter(|line| line.starts_with("  "))
            .collect::<Vec<_>>(),
        [
            "  main digit 3, segment B: lit, expected dark",
            "  battery step 2: dark, expected lit",
            "  battery_2: dark, expected lit"
        ]
    );
    assert_eq!(
        files(folder.path()),
        ["x.actual.png", "x.diff.png", "x.png"]
    );
    assert_eq!(fs::read(&path).unwrap(), GOLDEN);
    glass(-38_925, 1)
        .check_golden(folder.path().join("x.actual.png"))
        .unwrap();

    glass(-36_925, 2).check_golden(&path).unwrap();
    assert_eq!(files(folder.path()), ["x.png"]);
}

#[test]
fn a_missing_foreign_corrupt_or_edited_golden_fails_and_is_left_alone() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("x.png");
    let failure = glass(0, 0).check_golden(&path).unwrap_err();
    assert!(
        failure.kind() == Missing && failure.to_string().contains("SEGMENT_LCD_BLESS=1"),
        "{failure}"
    );
    assert!(!path.exists());

    fs::write(&path, GOLDEN).unwrap();
    let mut edited = SimulatorDisplay::<Rgb888>::load_png(&path).unwrap();
    Pixel(Point::zero(), Rgb888::RED).draw(&mut edited).unwrap();
    edited
        .to_rgb_output_image(&OutputSettings::default())
        .save_png(&path)
        .unwrap();
    for (bytes, kind, cause) in [
        (&fs::read(&path).unwrap()[..], Mismatch, "edited"),
        (
            include_bytes!("../golden/panels/clock.png"),
            WrongSize,
            "another panel",
        ),
        (&GOLDEN[..200], Unreadable, "not a readable PNG"),
        (b"", Unreadable, "not a readable PNG"),
    ] {
        fs::write(&path, bytes).unwrap();
        let failure = glass(-36_925, 2).check_golden(&path).unwrap_err();
        assert!(
            failure.kind() == kind && failure.to_string().contains(cause),
            "{failure}"
        );
        assert_eq!(fs::read(&path).unwrap(), bytes);
    }
}

/// Runs itself in a child process, which has an environment of its own.
#[test]
fn only_the_variable_blesses_and_parallel_tests_may_share_a_golden() {
    if let Some(path) = env::var_os("GOLDEN_TO_CHECK") {
        let check = || (0..5).for_each(|_| glass(1, 1).check_golden(&path).unwrap());
        return thread::scope(|scope| (0..4).for_each(|_| _ = scope.spawn(check)));
    }
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("new/x.png");
    let passes = |bless: &str| {
        let mut child = Command::new(env::current_exe().unwrap());
        child
            .arg("only_the_variable_blesses")
            .env("GOLDEN_TO_CHECK", &path)
            .env("SEGMENT_LCD_BLESS", bless);
        child.output().unwrap().status.success()
    };
    assert!(!passes("0") && !passes("") && !path.exists());
    assert!(passes("1") && passes("0"));
    fs::write(&path, GOLDEN).unwrap();
    assert!(!passes("0") && passes("1") && passes("0"));
    assert_eq!(files(path.parent().unwrap()), ["x.png"]);
}
