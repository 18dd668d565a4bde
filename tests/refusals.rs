//! Mistakes that must stop the compilation, each with a message that says what is wrong.

use std::{fs, path::Path, process::Command};

/// `TRYBUILD=overwrite cargo test --test refusals` renews the expected messages.
#[test]
fn what_a_chip_or_a_bus_lacks_is_a_type_error() {
    let cases = trybuild::TestCases::new();
    cases.compile_fail("tests/refusals/missing_function.rs");
    cases.compile_fail("tests/refusals/wrong_bus.rs");
}

/// The messages of the constants that fail in a case.
///
/// trybuild would compare their backtraces too, which quote `core` if its source is installed.
fn failed_constants(case: &str) -> Vec<String> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let project = Path::new(env!("CARGO_TARGET_TMPDIR")).join("refusals");
    let source = root.join("tests/refusals").join(case);
    let manifest = format!(
        "workspace = {{}}
         package = {{ name = 'refusal', edition = '2024' }}
         bin = [{{ name = 'refusal', path = {source:?} }}]
         dependencies.eg-segment-lcd.path = {root:?}"
    );
    fs::create_dir_all(&project).unwrap();
    fs::write(project.join("Cargo.toml"), manifest).unwrap();
    fs::copy(root.join("Cargo.lock"), project.join("Cargo.lock")).unwrap();

    let output = Command::new(env!("CARGO"))
        .args([
            "check",
            "--offline",
            "--color=never",
            "--message-format=short",
            "--target-dir=target",
        ])
        .current_dir(project)
        .output()
        .unwrap();
    let report = String::from_utf8_lossy(&output.stderr);
    println!("{report}");
    assert!(!output.status.success(), "{case} compiles");
    let messages = report
        .lines()
        .filter_map(|line| line.split_once("evaluation panicked: "));
    messages
        .map(|(_, rest)| rest.split(": evaluation of").next().unwrap().into())
        .collect()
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
