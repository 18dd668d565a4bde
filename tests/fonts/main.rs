//! Text in the preview. The tests make their own fonts, so they need none on the system.

#[allow(dead_code, reason = "these tests use only some of it")]
#[path = "../tool/sandbox.rs"]
mod sandbox;
mod truetype;

use std::{collections::BTreeSet, env, ffi::OsStr};

use embedded_graphics::{pixelcolor::Rgb888, prelude::*, primitives::Rectangle};
use embedded_graphics_simulator::SimulatorDisplay;
use sandbox::{Sandbox, assert_has};

/// A panel with one icon, and two fonts in the folder `fonts`. As on most systems, the default font
/// has no Chinese.
fn sandbox(icon: &str, rest: &str) -> Sandbox {
    let panel = format!("chip = 'HT1621'\ntable = '''\nSEG,COM0,COM1\n0,{icon},-\n'''\n{rest}");
    let sandbox = Sandbox::with("p.toml", panel);
    let usual = [('k', 2), ('W', 3), ('Ы', 2), ('Ξ', 3), ('ב', 4), ('ت', 3)];
    sandbox.write("fonts/usual.ttf", truetype::font("Arial", &usual));
    let chinese = truetype::font("Chinese", &[('二', 2), ('三', 3)]);
    sandbox.write("fonts/chinese.ttf", chinese);
    sandbox
}

/// The picture with `setting`, and the tool's warnings.
fn show(
    sandbox: &Sandbox,
    fonts: impl AsRef<OsStr>,
    setting: &str,
) -> (SimulatorDisplay<Rgb888>, String) {
    let output = sandbox
        .command(&["show", "p.toml", setting, "--png", "o.png", "--scale", "2"])
        .env("SEGMENT_LCD_FONTS", fonts)
        .output()
        .unwrap();
    assert!(output.status.success(), "{output:?}");
    let picture = SimulatorDisplay::load_png(sandbox.path("o.png")).unwrap();
    (picture, String::from_utf8(output.stderr).unwrap())
}

/// How many separate areas `icon` lights. The box for a missing character would be one.
fn areas(sandbox: &Sandbox, icon: &str) -> usize {
    let [(off, _), (on, warnings)] =
        ["off", "on"].map(|state| show(sandbox, "fonts", &format!("{icon}={state}")));
    assert_eq!(warnings, "");
    let is_lit = |&at: &Point| off.get_pixel(at).g().abs_diff(on.get_pixel(at).g()) > 100;
    let mut left: BTreeSet<_> = on.bounding_box().points().filter(is_lit).collect();
    let mut count = 0;
    while let Some(start) = left.pop_first() {
        let mut edge = vec![start];
        while let Some(at) = edge.pop() {
            let around = Rectangle::with_center(at, Size::new(3, 3)).points();
            edge.extend(around.filter(|at| left.remove(at)));
        }
        count += 1;
    }
    count
}

#[test]
fn labels_in_other_scripts_are_not_boxes() {
    for (label, bars) in [("二", 2), ("三", 3), ("Ы", 2), ("Ξ", 3), ("ב", 4), ("ت", 3)] {
        let look = format!("[looks]\ns1 = {{ label = '{label}', height = 60 }}");
        assert_eq!(areas(&sandbox("s1", &look), "s1"), bars, "{label}");
    }
}

#[test]
fn an_icon_with_a_chinese_name_is_a_small_label() {
    let sandbox = sandbox("二三", "");
    assert_eq!(areas(&sandbox, "二三"), 5);
    assert!(show(&sandbox, "fonts", "二三=on").0.size().height < 200);
}

#[test]
fn text_in_artwork_is_drawn_even_if_its_font_is_not_installed() {
    let sandbox = sandbox("kW", "artwork = 'glass.svg'");
    sandbox.write(
        "glass.svg",
        r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 80 50" data-scale="1">
        <text id="kW" x="5" y="40" font-size="30" font-family="'NoSuchFont-Bold'"><tspan>kW</tspan></text></svg>"#,
    );
    assert_eq!(areas(&sandbox, "kw"), 5);
}

#[test]
fn only_the_listed_fonts_are_used() {
    let sandbox = sandbox("s1", "[looks]\ns1 = { label = 'Ы二' }");
    let warnings = |files: &[&str]| show(&sandbox, env::join_paths(files).unwrap(), "s1=on").1;
    assert_eq!(warnings(&["fonts/usual.ttf", "fonts/chinese.ttf"]), "");
    assert_has(
        &warnings(&["fonts/usual.ttf"]),
        &["no installed font", "二"],
    );
    assert_has(
        &warnings(&["fonts/chinese.ttf"]),
        &["no installed font", "Ы"],
    );
    assert_has(&warnings(&[]), &["Ы", "二"]);
}
