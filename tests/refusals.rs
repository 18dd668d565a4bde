//! Mistakes that must stop the compilation, each with a message that says what is wrong.

use std::{fs, path::Path, process::Command};

/// Builds `source` as a program, and returns the line number and the message of each error.
///
/// Only the first line of each message is compared. The rest lists every chip, and changes with the
/// compiler.
fn errors(name: &str, source: &str) -> Vec<(usize, String)> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let shared = Path::new(env!("CARGO_TARGET_TMPDIR")).join("refusals");
    let project = shared.join(name);
    let manifest = format!(
        "workspace = {{}}
         package = {{ name = '{name}', edition = '2024' }}
         bin = [{{ name = '{name}', path = 'main.rs' }}]
         profile.dev.debug = false
         [dependencies]
         eg-segment-lcd = {{ path = {root:?}, features = ['async'] }}
         embedded-hal = '1'
         embedded-hal-async = '1'"
    );
    fs::create_dir_all(&project).unwrap();
    fs::write(project.join("Cargo.toml"), manifest).unwrap();
    fs::write(project.join("main.rs"), source).unwrap();
    fs::copy(root.join("Cargo.lock"), project.join("Cargo.lock")).unwrap();

    // `cargo check` does not evaluate the constants in generic functions.
    let output = Command::new(env!("CARGO"))
        .args(["build", "--offline", "--color=never"])
        .args(["--message-format=short", "--target-dir=../target"])
        .current_dir(project)
        .output()
        .unwrap();
    let report = String::from_utf8_lossy(&output.stderr);
    println!("{report}");
    assert!(!output.status.success(), "{name} compiles");
    let error = |line: &str| {
        let (place, rest) = line.split_once(": error")?;
        let number = place.rsplit(':').nth(1)?.parse().ok()?;
        Some((number, rest.split_once(": ")?.1.to_owned()))
    };
    report.lines().filter_map(error).collect()
}

fn read_case(file: &str) -> String {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/refusals");
    fs::read_to_string(folder.join(file)).unwrap()
}

/// Each line of `source` that ends in `//~ words` must have an error with these words, and no other
/// line may have one.
fn assert_marked_errors(name: &str, source: &str) {
    let errors = errors(name, source);
    let mut wrong = Vec::new();
    for (number, line) in (1..).zip(source.lines()) {
        let mut found = errors.iter().filter(|(at, _)| *at == number).peekable();
        let is_right = match line.split_once("//~ ") {
            Some((_, words)) => found.peek().is_some() && found.all(|e| e.1.contains(words)),
            None => found.next().is_none(),
        };
        if !is_right {
            wrong.push(format!("line {number}: {line}"));
        }
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
}

/// The messages of the constants that fail in a case.
fn failed_constants(file: &str) -> Vec<String> {
    let errors = errors(file.trim_end_matches(".rs"), &read_case(file));
    let messages = (errors.iter()).filter_map(|(_, text)| text.split_once("evaluation panicked: "));
    messages
        .map(|(_, rest)| rest.split(": evaluation of").next().unwrap().into())
        .collect()
}

#[test]
fn what_a_chip_lacks_is_a_type_error() {
    assert_marked_errors("missing_function", &read_case("missing_function.rs"));
}

#[test]
fn every_method_that_uses_the_bus_refuses_a_wrong_one() {
    const STARTING: [&str; 3] = ["lcd.init()", "lcd.take_over()", "lcd.resume(any())"];
    const WRITING: [&str; 7] = [
        "lcd.flush()",
        "lcd.recover()",
        "lcd.recover_step(1)",
        "lcd.driver().init(any())",
        "lcd.driver().recover(any())",
        "lcd.driver().send(&[])",
        "lcd.driver().write(any(), 0..1)",
    ];
    const READING: [&str; 2] = ["lcd.repair()", "lcd.driver().read(any(), 0..1)"];
    const PROBING: [&str; 1] = ["Probe::new(owned_driver(lcd))"];
    const MODIFYING: [&str; 1] = ["lcd.driver().modify(0..1, |nibble| nibble)"];

    let mut source = read_case("wrong_bus.rs");
    let mut add = |panel: &str, bus: &str, calls: &[&str], suffix: &str, words: &str| {
        for call in calls {
            let mut name_ends = call.match_indices('(').map(|(at, _)| at);
            let end = (name_ends.find(|&at| !call[..at].ends_with(".driver"))).unwrap();
            let call = format!("{}{suffix}{}", &call[..end], &call[end..]);
            source += &format!(
                "const _: fn(&mut SegmentLcd<{panel}, {bus}>) = |lcd| drop({call}); //~ {words}\n"
            );
        }
    };
    for (panel, bus) in [
        ("OnThreeWires", "I2cBus"),
        ("OnThreeWires", "Sink"),
        ("OnThreeWires", "Fake"),
        ("OnVkl", "Pins"),
        ("OnVkl", "SpiBus"),
        ("OnNxp", "Pins"),
        ("OnNxp", "Sink"),
        ("OnController", "Pins"),
        ("OnController", "I2cBus"),
        ("OnTwoChips", "[I2cBus; 2]"),
        ("OnTwoChips", "[SpiBus; 3]"),
    ] {
        add(panel, bus, &STARTING, "", "bus for");
        add(panel, bus, &STARTING, "_async", "bus for");
        // rustc ignores our message for a blocking method that returns `B::Error`. A type parameter
        // for the error would fix that, but these signatures are released.
        add(panel, bus, &WRITING, "", "trait bounds were not satisfied");
        add(panel, bus, &WRITING, "_async", "bus for");
        add(panel, bus, &PROBING, "", "bus for");
    }
    add(
        "OnThreeWires",
        "Pins",
        &WRITING,
        "_async",
        "is not an async bus",
    );
    add(
        "OnThreeWires",
        "Pins",
        &MODIFYING,
        "",
        "cannot read, modify and write",
    );
    add(
        "OnVkl",
        "I2cBus",
        &MODIFYING,
        "",
        "cannot read, modify and write",
    );
    add("WriteOnly", "PinsWithRd", &READING, "", "cannot be read");
    for suffix in ["", "_async"] {
        add("OnThreeWires", "Pins", &READING, suffix, "cannot read from");
        add(
            "OnThreeWires",
            "SpiBus",
            &READING,
            suffix,
            "cannot read from",
        );
        add("OnNxp", "I2cBus", &READING, suffix, "cannot be read");
    }
    assert_marked_errors("wrong_bus", &source);
}

#[test]
fn too_few_cs_pins_and_a_crystal_without_pins_are_refused() {
    let main = "fn main() {
        let _ = SegmentLcd::new(OnTwoChips, any::<Pins>()).init();
        let _ = eg_segment_lcd::driver::Command::<Ht1622>::crystal_clock();
    }";
    let source = read_case("wrong_bus.rs").replace("fn main() {}", main);
    let errors = errors("too_few_pins", &source);
    for words in [
        "the bus must reach as many chips as the glass has",
        "this chip has no pins for a crystal",
    ] {
        let is_reported = errors.iter().any(|error| error.1.contains(words));
        assert!(is_reported, "{words}");
    }
}

#[test]
fn a_bad_panel_or_font_names_its_mistake() {
    assert_eq!(
        failed_constants("missing_pin.rs"),
        [
            "`bell`: VK1088 has no pin for SEG10",
            "`lock`: COM4 is too high; VKL060 has 4 COMs, counted from COM0",
        ]
    );
    assert_eq!(
        failed_constants("bad_font_line.rs"),
        ["font line 2: segments are A to M, A1, A2, D1, D2, G1 and G2, between spaces"]
    );
}

#[test]
fn a_caption_that_cannot_be_shown_names_its_character() {
    assert_eq!(
        failed_constants("bad_caption.rs"),
        [
            "the field cannot show 'W' in the caption \"LOW\"",
            "the field has no digit left for 'O' in the caption \"HELLO\"",
            "the field has no digit left for 'r' in the caption \"Err\"",
            "the field cannot show ':' in the caption \"1:30\"",
        ]
    );
}
