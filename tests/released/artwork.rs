//! Artwork is still drawn, and its tags still name the same electrodes.

use std::{collections::BTreeSet, fs, process::Command};

use eg_segment_lcd::sim::{Bench, Preview};
use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use embedded_graphics_simulator::SimulatorDisplay;

use crate::{SECOND, fixtures, second_program::thermometer::Thermometer};

/// Each `data-seg="1" data-com="2"` in `text`.
fn tags(text: &str) -> BTreeSet<&str> {
    let tag = |(start, _)| {
        let rest: &str = &text[start..];
        Some(&rest[..=rest.match_indices('"').nth(3)?.0])
    };
    text.match_indices("data-seg=").filter_map(tag).collect()
}

#[test]
fn every_electrode_still_has_its_shape() {
    for name in ["cased", "tagged", "thermometer", "traced"] {
        let svg = format!("{}/released_{name}.svg", env!("CARGO_TARGET_TMPDIR"));
        let output = Command::new(env!("CARGO_BIN_EXE_segment-lcd"))
            .current_dir(fixtures(SECOND))
            .args(["show", &format!("panels/{name}.toml"), "--svg", &svg])
            .output()
            .unwrap();
        assert!(output.status.success(), "{output:?}");
        let released = fixtures(SECOND).join(format!("scenes/{name}.tags"));
        let [actual, released] =
            [svg.into(), released].map(|path| fs::read_to_string(path).unwrap());
        assert_eq!(tags(&actual), released.lines().collect(), "{name}");
    }
}

#[test]
fn a_generated_module_still_shows_its_drawing() {
    /// The fill of the thermometer's case in its SVG file.
    const CASE: Rgb888 = Rgb888::new(0x2F, 0x5D, 0x62);
    let (preview, glass) = (Preview::new().scale(0.5), Bench::new(Thermometer).glass());
    let mut picture = SimulatorDisplay::new(preview.size(&glass));
    preview.draw(&glass, &mut picture).unwrap();
    let mut points = picture.bounding_box().points();
    assert!(points.any(|at| picture.get_pixel(at) == CASE));
}
