//! What users made with the earlier releases still works. README.md describes the files.

mod artwork;
mod checksums;
mod goldens;
mod panel_files;
#[allow(clippy::all, reason = "the file must not change when a new lint appears")]
#[rustfmt::skip]
#[path = "v0_1_0/program.rs"]
mod first_program;
mod saved_screens;
#[allow(clippy::all, reason = "the file must not change when a new lint appears")]
#[rustfmt::skip]
#[path = "at_5016af5/program.rs"]
mod second_program;
mod trait_objects;

use std::{
    fs,
    path::{Path, PathBuf},
};

/// The folder of the files made with commit 0090b5a.
const FIRST: &str = "v0_1_0";
/// The folder of the files made with commit 5016af5.
const SECOND: &str = "at_5016af5";

fn fixtures(release: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("tests/released")
        .join(release)
}

/// A line of `cases.tsv`: a panel, and the name of its script, RAM and golden.
struct Case {
    name: String,
    /// A file's path, or a bundled panel's name.
    panel: PathBuf,
    chip: Option<String>,
}

fn cases(release: &str) -> Vec<Case> {
    let table = fs::read_to_string(fixtures(release).join("cases.tsv")).unwrap();
    let case = |line: &str| {
        let [name, panel, chip] = line.split('\t').collect::<Vec<_>>()[..] else {
            panic!("not three columns: {line}");
        };
        let is_file = panel.contains('.');
        Case {
            name: name.into(),
            panel: if is_file {
                fixtures(release).join(panel)
            } else {
                panel.into()
            },
            chip: (chip != "-").then(|| chip.into()),
        }
    };
    table.lines().skip(1).map(case).collect()
}
