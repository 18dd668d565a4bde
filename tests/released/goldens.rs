//! Golden images still match.

use std::fs;

use eg_segment_lcd::{
    chip::*,
    file::PanelFile,
    panel::Panel,
    sim::{Bench, Glass},
};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};

use crate::{FIRST, SECOND, cases, first_program, fixtures, second_program};

/// Compares with a copy, so that `SEGMENT_LCD_BLESS=1` can neither change a fixture nor hide a failure.
fn assert_matches(glass: &Glass, release: &str, name: &str) {
    let golden = fs::read(fixtures(release).join(format!("goldens/{name}.png"))).unwrap();
    let copy = format!("{}/{release}_{name}.png", env!("CARGO_TARGET_TMPDIR"));
    fs::write(&copy, &golden).unwrap();
    if let Err(error) = glass.check_golden(&copy) {
        panic!("{error}");
    }
    assert!(
        fs::read(&copy).unwrap() == golden,
        "{name} differs, and a released golden cannot be blessed"
    );
}

/// Turns on two of every five pixels of the canvas, which reaches every kind of element.
fn with_stripes<C: Chip>(file: &PanelFile) -> Glass {
    let mut bench = Bench::new(file.panel::<C>().unwrap());
    let area = Rectangle::new(Point::zero(), Size::new(128, 64));
    let stripes = area.points().filter(|at| (at.x + 2 * at.y) % 5 < 2);
    let Ok(()) = bench
        .lcd()
        .draw_iter(stripes.map(|at| Pixel(at, BinaryColor::On)));
    bench.flush();
    bench.glass()
}

#[test]
fn of_every_panel() {
    for case in cases(FIRST) {
        let file = match &case.chip {
            Some(chip) => PanelFile::open_for_chip(&case.panel, chip),
            None => PanelFile::open(&case.panel),
        };
        let file = file.unwrap();
        let glass = match file.chip().name() {
            "HT1621" => with_stripes::<Ht1621>(&file),
            "HT1622" => with_stripes::<Ht1622>(&file),
            "VK0192" => with_stripes::<Vk0192>(&file),
            "VK0256" => with_stripes::<Vk0256>(&file),
            "VK0384" => with_stripes::<Vk0384>(&file),
            "VK1056Q" => with_stripes::<Vk1056Q>(&file),
            "VK1088" => with_stripes::<Vk1088>(&file),
            "VKL060" => with_stripes::<Vkl060>(&file),
            "VKL092Q" => with_stripes::<Vkl092Q>(&file),
            other => panic!("{} now loads for the {other}", case.name),
        };
        assert_matches(&glass, FIRST, &case.name);
    }
}

#[test]
fn of_a_program_with_a_generated_module_and_a_font_file() {
    for (name, glass) in first_program::screens().unwrap() {
        assert_matches(&glass, FIRST, &name);
    }
}

#[test]
fn of_generated_modules_for_every_kind_of_chip() {
    struct Check;
    impl second_program::Visitor for Check {
        fn visit<P: Panel + Default>(&mut self, name: &str) {
            let mut bench = Bench::new(P::default());
            second_program::fill(bench.lcd()).unwrap();
            bench.flush();
            assert_matches(&bench.glass(), SECOND, name);
        }
    }
    second_program::each_panel(&mut Check);
}

#[test]
fn of_signs_units_registers_and_times() {
    for (name, glass) in second_program::screens().unwrap() {
        assert_matches(&glass, SECOND, &format!("screen_{name}"));
    }
}
