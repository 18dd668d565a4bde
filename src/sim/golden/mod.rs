//! Compares the glass with a golden image.

mod diff;
mod error;
mod names;
mod plain;

use std::{
    env, format, fs, io,
    path::{Path, PathBuf},
    process,
    string::{String, ToString},
    sync::atomic::{AtomicU32, Ordering},
};

use embedded_graphics::prelude::*;
use embedded_graphics_simulator::OutputSettings;

use self::{diff::Picture, plain::Sheet};
use super::glass::Glass;
pub use error::{GoldenError, GoldenErrorKind};

const BLESS: &str = "SEGMENT_LCD_BLESS";

impl Glass {
    /// Compares the glass with the PNG file at `path`.
    ///
    /// Goldens have a plain style that ignores [`Look`](crate::panel::Look)s, is the same on every
    /// platform and will never change. With `SEGMENT_LCD_BLESS=1` in the environment, a golden that
    /// is missing or differs is written instead; nothing else ever writes one.
    ///
    /// # Errors
    ///
    /// A mismatch names the elements that differ. Beside `x.png`, a failure leaves `x.actual.png`
    /// and a mismatch `x.diff.png` too, until the check next passes.
    pub fn check_golden(&self, path: impl AsRef<Path>) -> Result<(), GoldenError> {
        let (path, sheet) = (path.as_ref(), Sheet::new(self.table.parts));
        let actual = sheet.render(self);
        let [actual_path, diff_path] =
            ["actual.png", "diff.png"].map(|ending| path.with_extension(ending));
        // They are usually not there.
        let _ = (fs::remove_file(&actual_path), fs::remove_file(&diff_path));

        let golden = load(path, actual.size());
        if golden
            .as_ref()
            .is_ok_and(|golden| actual.diff(golden).is_none())
        {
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
                let diff = leave("diff", &diff::picture(&actual, &golden), &diff_path);
                (
                    GoldenErrorKind::Mismatch,
                    diff::describe(&sheet, &actual, &golden) + &diff,
                )
            }
            Err(failure) => failure,
        };
        report += &leave("actual", &actual, &actual_path);
        report += &format!("\nIf the actual picture is right, run the test again with {BLESS}=1.");
        Err(GoldenError::new(kind, path, report))
    }
}

fn load(path: &Path, size: Size) -> Result<Picture, (GoldenErrorKind, String)> {
    if path.try_exists().is_ok_and(|exists| !exists) {
        return Err((GoldenErrorKind::Missing, "there is no such golden".into()));
    }
    let golden = Picture::load_png(path).map_err(|cause| {
        (
            GoldenErrorKind::Unreadable,
            format!("the golden is not a readable PNG file: {cause}"),
        )
    })?;
    if golden.size() != size {
        let cause = format!(
            "the golden is {} pixels and this panel's picture {size}; it is of another panel, or the panel changed",
            golden.size()
        );
        return Err((GoldenErrorKind::WrongSize, cause));
    }
    Ok(golden)
}

/// Saves a picture for whoever reads the failure, and gives the line that tells them.
fn leave(what: &str, picture: &Picture, path: &Path) -> String {
    match save(picture, path) {
        Ok(()) => format!("\n{what}: {}", path.display()),
        Err(cause) => format!("\n{what}: cannot write {}: {cause}", path.display()),
    }
}

/// Writes under another name first, so that a parallel test never reads half a file.
fn save(picture: &Picture, path: &Path) -> io::Result<()> {
    static DRAFTS: AtomicU32 = AtomicU32::new(0);
    let unique = format!(
        "{}-{}.tmp",
        process::id(),
        DRAFTS.fetch_add(1, Ordering::Relaxed)
    );
    let draft: PathBuf = path.with_extension(unique);
    fs::create_dir_all(path.parent().unwrap_or(path))?;
    let image = picture.to_rgb_output_image(&OutputSettings::default());
    let written = image
        .save_png(&draft)
        .map_err(|cause| io::Error::other(cause.to_string()));
    written
        .and_then(|()| fs::rename(&draft, path))
        .inspect_err(|_| drop(fs::remove_file(&draft)))
}
