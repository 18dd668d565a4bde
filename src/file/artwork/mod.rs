//! Reads the maker's drawing of a glass, and works out which electrodes its shapes stand for.
//!
//! The result is a self-contained SVG in which every tag has become `data-seg` and `data-com`.
//! The preview needs nothing else, so a generated module can carry it without the pin table.

pub(crate) mod labels;
mod limits;
mod rewrite;
mod source;
mod style;
mod tags;

use std::path::{Path, PathBuf};

use self::labels::Labels;
use super::problem::{Place, Problem, Result};

#[derive(Debug)]
#[cfg_attr(
    not(feature = "cli"),
    expect(dead_code, reason = "only `check` reads it all")
)]
pub(crate) struct Artwork {
    pub(crate) path: PathBuf,
    pub(crate) svg: &'static str,
    /// The names of shapes that are no label of the table. Likely mistakes come first.
    pub(crate) unmatched: Vec<String>,
}

pub(super) fn read(path: &Path, labels: &Labels, warnings: &mut Vec<Problem>) -> Result<Artwork> {
    let file = Place::file(path.display());
    let text = source::read(path, &file)?;
    let document = source::parse(&text, &file)?;
    let (svg, findings) = rewrite::rewrite(&document, labels, &file)?;
    Ok(Artwork {
        path: path.into(),
        svg: svg.leak(),
        unmatched: findings.report(labels, &file, warnings),
    })
}
