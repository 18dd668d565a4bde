//! Panel files and bare tables still open, and the tool still prints the same RAM for them.

use std::{fs, process::Command};

use crate::{FIRST, SECOND, cases, fixtures};

#[test]
fn of_the_first_release() {
    assert_every_script_gives_the_ram_that_it_gave(FIRST);
}

#[test]
fn of_the_second_release() {
    assert_every_script_gives_the_ram_that_it_gave(SECOND);
}

fn assert_every_script_gives_the_ram_that_it_gave(release: &str) {
    for case in cases(release) {
        let script = fixtures(release).join(format!("scenes/{}.script", case.name));
        let output = Command::new(env!("CARGO_BIN_EXE_segment-lcd"))
            .current_dir(fixtures(release))
            .args(["show", "--ram", "--script"])
            .args([&script, &case.panel])
            .args(case.chip.iter().flat_map(|chip| ["--chip", chip]))
            .output()
            .unwrap();
        let [actual, errors] =
            [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        assert!(output.status.success(), "{}: {errors}", case.name);

        let [expected, script] =
            [script.with_extension("ram"), script].map(|path| fs::read_to_string(path).unwrap());
        let frames = actual.lines().zip(expected.lines());
        for (settings, (actual, expected)) in script.lines().zip(frames) {
            assert_eq!(actual, expected, "{}, after `{settings}`", case.name);
        }
        assert_eq!(actual, expected, "{}", case.name);
    }
}
