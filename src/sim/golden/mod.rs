//! Compares the glass with a golden image.

mod contents;
mod diff;
mod error;
mod names;
mod plain;

use std::{
    env, fs, io,
    path::{Path, PathBuf},
    process,
    sync::atomic::{AtomicU32, Ordering},
};

use embedded_graphics::prelude::*;
use embedded_graphics_simulator::OutputSettings;

use self::{
    diff::Picture,
    plain::{PlainPage, SharedPoint},
};
use super::glass::Glass;
pub use error::{GoldenError, GoldenErrorKind};

const BLESS: &str = "SEGMENT_LCD_BLESS";
const PANEL_CHANGED: &str =
    "the panel has changed since the golden was made, or the golden is of another panel";

impl Glass {
    /// Compares the glass with the PNG file at `path`.
    ///
    /// Goldens have a plain style that ignores looks and artwork, is the same on every
    /// platform and will never change. With `SEGMENT_LCD_BLESS=1` in the environment, a golden that
    /// is missing or differs is written instead; nothing else ever writes one.
    ///
    /// # Errors
    ///
    /// The error names the segments that differ, or the elements that were added, removed or
    /// renamed. A failure leaves `x.actual.png` beside `x.png`, and a mismatch leaves `x.diff.png`
    /// too. They are deleted when the check next passes.
    pub fn check_golden(&self, path: impl AsRef<Path>) -> Result<(), GoldenError> {
        let (path, page) = (path.as_ref(), PlainPage::new(self.table.parts));
        let actual = page.render(self, SharedPoint::Off);
        let [actual_path, diff_path] =
            ["actual.png", "diff.png"].map(|ending| path.with_extension(ending));
        // These files exist only after a failure, so an error here is normal.
        let _ = (fs::remove_file(&actual_path), fs::remove_file(&diff_path));

        let golden = load(path);
        let matches = |picture: &Picture| {
            (golden.as_ref()).is_ok_and(|golden| {
                picture.size() == golden.size() && picture.diff(golden).is_none()
            })
        };
        if matches(&actual) || matches(&page.render(self, SharedPoint::Lit)) {
            return Ok(());
        }
        if env::var_os(BLESS).is_some_and(|value| value == "1") {
            return save(&actual, path).map_err(|cause| {
                GoldenError::new(
                    GoldenErrorKind::Unwritable,
                    path,
                    format!("cannot write the golden: {cause}"),
                )
            });
        }
        let (kind, mut report) = match golden {
            Ok(golden) => {
                let changes = contents::changes(self.table.parts, &actual, &golden);
                explain(&page, changes, &actual, &golden, &diff_path)
            }
            Err(failure) => failure,
        };
        report += &save_for_report("actual", &actual, &actual_path);
        report += &format!("\nIf the actual picture is right, run the test again with {BLESS}=1.");
        Err(GoldenError::new(kind, path, report))
    }
}

/// Why two pictures differ. `changes` lists how the panel changed between them.
fn explain(
    page: &PlainPage,
    changes: Vec<String>,
    actual: &Picture,
    golden: &Picture,
    diff_path: &Path,
) -> (GoldenErrorKind, String) {
    let changes = (!changes.is_empty()).then(|| diff::list(PANEL_CHANGED, changes));
    if golden.size() != actual.size() {
        let sizes = || {
            format!(
                "the golden is {} pixels and this panel's picture {}; it is of another panel, or the file was edited",
                golden.size(),
                actual.size()
            )
        };
        return (GoldenErrorKind::WrongSize, changes.unwrap_or_else(sizes));
    }
    let cause = changes.unwrap_or_else(|| diff::describe(page, actual, golden));
    let diff = save_for_report("diff", &diff::picture(actual, golden), diff_path);
    (GoldenErrorKind::Mismatch, cause + &diff)
}

fn load(path: &Path) -> Result<Picture, (GoldenErrorKind, String)> {
    if path.try_exists().is_ok_and(|exists| !exists) {
        return Err((GoldenErrorKind::Missing, "there is no such golden".into()));
    }
    Picture::load_png(path).map_err(|cause| {
        (
            GoldenErrorKind::Unreadable,
            format!("the golden is not a readable PNG file: {cause}"),
        )
    })
}

/// Saves a picture of the failure, and returns the line of the message that says where it is.
fn save_for_report(what: &str, picture: &Picture, path: &Path) -> String {
    match save(picture, path) {
        Ok(()) => format!("\n{what}: {}", path.display()),
        Err(cause) => format!("\n{what}: cannot write {}: {cause}", path.display()),
    }
}

/// Writes under another name first, so that a parallel test never reads half a file.
fn save(picture: &Picture, path: &Path) -> io::Result<()> {
    static TEMPORARY_FILES: AtomicU32 = AtomicU32::new(0);
    let unique = format!(
        "{}-{}.tmp",
        process::id(),
        TEMPORARY_FILES.fetch_add(1, Ordering::Relaxed)
    );
    let temporary: PathBuf = path.with_extension(unique);
    fs::create_dir_all(path.parent().unwrap_or(path))?;
    let image = picture.to_rgb_output_image(&OutputSettings::default());
    let written = image
        .save_png(&temporary)
        .map_err(|cause| io::Error::other(cause.to_string()));
    written
        .and_then(|()| fs::rename(&temporary, path))
        .inspect_err(|_| drop(fs::remove_file(&temporary)))
}
