//! The files and windows that `show`, `pattern` and `replay` put their results in.

use std::{
    fs, io,
    path::{Path, PathBuf},
};

use super::{artwork, failure::warn};
use crate::{
    file::PanelFile,
    sim::{Glass, Preview, PreviewReport},
};

/// Says, before any work is done, why the pictures that were asked for would fail or be incomplete.
pub(super) fn check(file: &PanelFile, has_png: bool, has_window: bool) -> Result<(), String> {
    if has_window && cfg!(not(feature = "sdl")) {
        return Err(
            "this build has no window; use `--png FILE`, or install it with `--features cli,sdl`"
                .into(),
        );
    }
    if has_png || has_window {
        let report = PreviewReport::new(file.table());
        if let Some(cause) = report.error.as_ref().filter(|_| has_png) {
            return Err(artwork::about(file, cause));
        }
        artwork::picture_warnings(file, &report)
            .iter()
            .for_each(warn);
    }
    Ok(())
}

pub(super) fn save(preview: Preview, glass: &Glass, path: &Path) -> Result<(), String> {
    preview.save_png(glass, path).map_err(unwritable(path))
}

#[cfg(feature = "sdl")]
pub(super) fn open_window(title: &str, preview: Preview) -> Result<crate::sim::Window, String> {
    let opened = crate::sim::Window::open(title, preview);
    opened.map_err(|cause| format!("{cause}; use `--png FILE` instead"))
}

pub(super) fn refuse_to_overwrite<'a>(
    inputs: impl Iterator<Item = &'a PathBuf>,
    mut outputs: impl Iterator<Item = &'a PathBuf>,
) -> Result<(), String> {
    let inputs = Vec::from_iter(inputs.flat_map(fs::canonicalize));
    match outputs.find(|output| fs::canonicalize(output).is_ok_and(|path| inputs.contains(&path))) {
        Some(output) => Err(format!(
            "{}: that is an input, and would be overwritten; choose another name",
            output.display()
        )),
        None => Ok(()),
    }
}

pub(super) fn unwritable(path: &Path) -> impl Fn(io::Error) -> String {
    let path = path.display();
    move |cause| format!("{path}: cannot write it: {cause}; check the folder")
}
