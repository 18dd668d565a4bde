//! `show` with settings on the command line.

use std::fs;

use crate::sandbox::{Sandbox, assert_has, panel};

#[test]
fn every_recorded_scene_gives_its_ram() {
    let sandbox = Sandbox::new();
    for row in include_str!("../data/expected.tsv").lines().skip(1) {
        let cells: Vec<_> = row.split('\t').collect();
        let file = format!(
            "{}/src/panels/{}.toml",
            env!("CARGO_MANIFEST_DIR"),
            cells[0]
        );
        let settings: Vec<_> = cells[1].split(' ').collect();
        assert_eq!(sandbox.ram(&file, &settings), cells[3], "{row}");
    }
}

#[test]
fn ram_has_a_digit_for_each_address_of_the_chip() {
    for (chip, addresses) in [
        ("VK1056Q", 23),
        ("ht1621", 32),
        ("TM1621", 32),
        ("VKL092Q", 31),
        ("VK0192", 48),
        ("VK0256C", 64),
        ("VK0384", 96),
    ] {
        let out = Sandbox::with("p.toml", panel(""))
            .run(&["show", "p.toml", "--ram", "--chip", chip])
            .success();
        assert_eq!(out, "0".repeat(addresses) + "\n", "{chip}");
    }
}

#[test]
fn a_typed_number_is_rounded_once_from_its_decimal_digits() {
    let sandbox = Sandbox::new();
    for (number, text) in [
        ("1.0005", "  1.001"),
        ("1.00049999999999999999999999999999", "  1.000"),
        ("-99.9995", "-100.00"),
        ("+.5", "    0.5"),
        ("5.", "     5"),
        ("1.5e3", "  1500"),
        ("25E-2", "   0.25"),
        ("0e999", "     0"),
        ("-1e-400", "  0.000"),
        ("０００００００７", "     7"),
    ] {
        let ram = |setting: String| sandbox.ram("pdc6x1", &[&setting]);
        assert_eq!(
            ram(format!("main:={number}")),
            ram(format!("main={text}")),
            "{number}"
        );
    }
}

#[test]
fn a_scientific_number_keeps_the_digits_that_were_typed() {
    let sandbox = Sandbox::new();
    for (number, options, text) in [
        ("0.000123", &[][..], "main=1.23E-4"),
        ("1.230e-4", &[], "main=1.230E-4"),
        ("-1500", &["--decimals", "1"], "main=1.5E3 minus=on"),
        ("9.995", &["--decimals", "2"], "main=1.00E1"),
        ("6.02e23", &[], "main=6.02E23"),
        ("0", &[], "main=0E0"),
        ("1e-400", &[], "main:=NaN"),
        ("1e99", &[], "main:=NaN"),
    ] {
        let setting = format!("main:={number}");
        assert_eq!(
            sandbox.ram(
                "energy_meter",
                &[&[&setting, "--scientific"], options].concat()
            ),
            sandbox.ram(
                "energy_meter",
                &Vec::from_iter(text.split(' ').chain(["--align=right"]))
            ),
            "{number}"
        );
    }
}

#[test]
fn a_letter_that_looks_like_a_figure_and_touches_one_gets_a_warning() {
    let own_shape = panel("[substitutes.2]\nb = 'A C D E F G'\nS = 'C F G'");
    let sandbox = Sandbox::with("p.toml", own_shape);
    for (panel, text, misread) in [
        ("pdc6x1", "30s", Some("305")),
        ("pdc6x1", "1OO", Some("100")),
        ("pdc6x1", "ZO5h", Some("205h")),
        ("pdc6x1", "5.S", Some("5.5")),
        ("pdc6x1", "30 s", None),
        ("pdc6x1", "SOS", None),
        ("pdc6x1", "1b", None),
        ("dm8ba10", "10O", Some("100")),
        ("dm8ba10", "30S", None),
        ("p.toml", "1b", Some("16")),
        ("p.toml", "1S", None),
    ] {
        let ran = sandbox.run(&["show", panel, "--ram", &format!("main={text}")]);
        assert_eq!(ran.err.split('`').nth(3), misread, "{text}: {ran:?}");
        if let Some(misread) = misread {
            let figures = sandbox.run(&["show", panel, "--ram", &format!("main={misread}")]);
            assert_eq!(ran.success(), figures.success());
        }
    }
}

#[test]
fn the_text_names_the_selected_icon_and_not_its_letters() {
    for (settings, icons) in [
        (&["unit=kwh"][..], "icons  kwh\n"),
        (&["unit=watt", "wheel=1"], "icons  watt wheel_2\n"),
        (&["unit=mw", "minus=on"], "icons  minus mw\n"),
        (&["kilo=on", "hour=on"], "icons  hour kilo\n"),
    ] {
        let ran = Sandbox::new().run(&[&["show", "energy_meter"], settings].concat());
        assert_has(&ran.success(), &[icons]);
    }
    let pattern = Sandbox::new().run(&["pattern", "energy_meter"]);
    assert_has(&pattern.success(), &["icons  kwh\n"]);
}

#[test]
fn an_overflow_is_a_warning_and_dashes() {
    for number in [
        "1000000",
        "NaN",
        "-inf",
        "1e30",
        "-9223372036854775809",
        &"9".repeat(400),
    ] {
        let ran = Sandbox::new().run(&["show", "pdc6x1", &format!("main:={number}"), "--ram"]);
        assert_has(&ran.err, &["warning", "overflow"]);
        assert!(ran.success().starts_with("0404040404040"));
    }
}

#[test]
fn a_bad_setting_names_itself_the_cause_and_the_fix() {
    for (panel, setting, parts) in [
        ("pdc6x1", "mian=1", &["`mian=1`", "did you mean `main`"][..]),
        ("pdc6x1", "main", &["no `=`"]),
        ("pdc6x1", "main:=1,5", &["not a number"]),
        ("pdc6x1", "main:=", &["not a number"]),
        ("pdc6x1", "main=1.23456", &["no point after digit 1"]),
        ("pdc6x1", "main=1234567", &["longer", "6 digits"]),
        ("pdc6x1", "main=W", &["'W'", "substitutes"]),
        ("pdc6x1", "battery=-1", &["0 to 3"]),
        ("pdc6x1", "battery_1=yes", &["`on` or `off`"]),
        ("gt3b", "left=AB", &["does not fit 5×7"]),
        ("gt3b", "left=电", &["font lacks"]),
        ("gt3b", "left=@none.bmp", &["none.bmp", "cannot read"]),
        ("pdc6x2", "main=1", &["did you mean `pdc6x1`"]),
    ] {
        let ran = Sandbox::new().run(&["show", panel, setting]);
        ran.refused(parts);
        assert_eq!(ran.out, "");
    }
}

/// A 24-bit BMP of 2×2 pixels, white at the top left and the bottom right.
pub(crate) fn diagonal_bmp() -> Vec<u8> {
    let header: [u32; 13] = [70, 0, 54, 40, 2, 2, 24 << 16 | 1, 0, 16, 0, 0, 0, 0];
    let bottom_up = [0, 0, 0, 255, 255, 255, 0, 0, 255, 255, 255, 0, 0, 0, 0, 0];
    b"BM"
        .iter()
        .copied()
        .chain(header.into_iter().flat_map(u32::to_le_bytes))
        .chain(bottom_up)
        .collect()
}

#[test]
fn a_bitmap_replaces_what_a_matrix_showed() {
    let sandbox = Sandbox::with("d.bmp", diagonal_bmp());
    assert_eq!(
        sandbox.ram("dot_matrix", &["screen=8888", "screen=@d.bmp"]),
        "102"
    );
    assert_has(
        &sandbox.run(&["show", "gt3b", "left=@bell"]).err,
        &["warning", "cut off"],
    );
}

#[test]
fn a_broken_bitmap_is_refused() {
    let mut huge = diagonal_bmp();
    huge[18..22].copy_from_slice(&100_000_u32.to_le_bytes());
    for (bytes, cause) in [
        (&diagonal_bmp()[..60], "cut short"),
        (b"\x89PNG", "not a BMP"),
        (&huge, "over the limit"),
    ] {
        Sandbox::with("b.bmp", bytes)
            .run(&["show", "dot_matrix", "screen=@b.bmp"])
            .refused(&["b.bmp", cause]);
    }
}

#[test]
fn it_draws_the_glass_and_saves_a_picture_and_a_trace() {
    let sandbox = Sandbox::new();
    let out = sandbox
        .run(&[
            "show", "pdc6x1", "main=HI", "--png", "a.png", "--scale", "0.2", "--vcd", "a.vcd",
        ])
        .success();
    assert_eq!(out, "\nmain     |_| |\n         | | |\nbattery  [...]\n");
    assert!(
        fs::read(sandbox.path("a.png"))
            .unwrap()
            .starts_with(b"\x89PNG")
    );
    assert_has(
        &fs::read_to_string(sandbox.path("a.vcd")).unwrap(),
        &[" CS ", " WR ", " DATA ", "#0\n"],
    );
    sandbox
        .run(&["show", "lktmzl02", "--vcd", "b.vcd"])
        .success();
    assert_has(
        &fs::read_to_string(sandbox.path("b.vcd")).unwrap(),
        &[" SCL ", " SDA "],
    );
}

#[test]
fn an_output_never_overwrites_an_input() {
    let sandbox = Sandbox::with("p.toml", panel(""));
    for option in ["--png", "--vcd"] {
        sandbox
            .run(&["show", "p.toml", option, "./p.toml"])
            .refused(&["overwritten"]);
        sandbox
            .run(&["show", "p.toml", option, "none/x"])
            .refused(&["none/x", "cannot write"]);
    }
    assert_eq!(
        fs::read_to_string(sandbox.path("p.toml")).unwrap(),
        panel("")
    );
}

#[test]
#[cfg(all(unix, not(target_os = "macos")))]
fn with_no_display_a_window_is_refused_and_png_is_named() {
    let sandbox = Sandbox::new();
    let mut command = sandbox.command(&["show", "pdc6x1", "--window"]);
    let output = command.env_clear().output().unwrap();
    assert_eq!(output.status.code(), Some(1));
    assert_has(&String::from_utf8_lossy(&output.stderr), &["--png"]);
}
