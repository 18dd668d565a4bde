//! Loads panel files, generates Rust from them, and imports published pin tables. This module is
//! for build scripts and tests. The feature `loader` gives [`PanelFile`], which is all that a build
//! script needs. The feature `file` adds `Importer`, and reads compressed and unusual BMP files.
//!
//! ```
//! use eg_segment_lcd::{chip::Ht1621, file::PanelFile, panel::Element, sim::Bench};
//!
//! let file = PanelFile::open("pdc6x1")?; // Or a path.
//! assert!(file.to_module()?.contains("pub const MAIN: Field"));
//!
//! let mut bench = Bench::new(file.panel::<Ht1621>()?);
//! if let Some(Element::Field(main)) = file.table().element("main") {
//!     bench.lcd().number(main, 42)?;
//! }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod artwork;
mod assemble;
pub(crate) mod bitmap;
mod bundled;
pub(crate) mod chips;
mod controller;
mod keys;
pub(crate) mod limits;
pub(crate) mod lint;
pub(crate) mod load;
mod loaded;
pub(crate) mod names;
pub(crate) mod problem;
mod rust;
pub(crate) mod table;
pub(crate) mod text;
mod wiring;

use std::path::{Path, PathBuf};

use self::{
    load::{Design, Loader},
    problem::Place,
};
#[cfg(feature = "file")]
pub use crate::import::{Imported, Importer};
use crate::{
    chip::{Chip, Facts},
    panel::Table,
};
pub use loaded::LoadedPanel;
pub use problem::Problem;

/// A panel, loaded from its file.
///
/// Its tables take a few kilobytes and are never freed, because handles point into them, as they
/// do into the tables of a constant panel.
#[derive(Debug)]
pub struct PanelFile {
    pub(crate) design: Design,
    place: Place,
    warnings: Vec<Problem>,
    files: Vec<PathBuf>,
}

impl PanelFile {
    /// Loads a panel file or, if there is no such file, the bundled panel of that name.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, Problem> {
        Self::load(&mut Loader::default(), path.as_ref(), None)
    }

    /// Loads a panel as [`open`](Self::open) does, but for the chip of that name. Use it for a bare
    /// table, which names no chip, or to try a panel file on another chip.
    pub fn open_for_chip(path: impl AsRef<Path>, chip: &str) -> Result<Self, Problem> {
        Self::load(&mut Loader::default(), path.as_ref(), Some(chip))
    }

    pub(crate) fn load(
        loader: &mut Loader,
        path: &Path,
        chip: Option<&str>,
    ) -> Result<Self, Problem> {
        let design = loader.load(path, chip)?;
        let files = loader
            .files
            .iter()
            .filter(|file| file.exists())
            .cloned()
            .collect();
        Ok(Self {
            design,
            place: Place::file(path.display()),
            warnings: loader.warnings.clone(),
            files,
        })
    }

    /// The names of the bundled panels, which are those of the modules in [`panels`](crate::panels).
    pub fn bundled_names() -> impl Iterator<Item = &'static str> {
        bundled::PANELS.iter().map(|&(name, _)| name)
    }

    /// Warnings about likely mistakes in the file.
    pub fn warnings(&self) -> &[Problem] {
        &self.warnings
    }

    /// The files that the panel was loaded from, for `cargo::rerun-if-changed`.
    pub fn files(&self) -> &[PathBuf] {
        &self.files
    }

    /// The chip that the panel is for.
    pub fn chip(&self) -> &'static Facts {
        &self.design.chip.facts
    }

    /// The panel's elements. Their names are in lower case.
    pub fn table(&self) -> &'static Table {
        self.design.table
    }

    /// The panel, for a [`SegmentLcd`](crate::SegmentLcd). `C` must be its [`chip`](Self::chip).
    pub fn panel<C: Chip>(&self) -> Result<LoadedPanel<C>, Problem> {
        let (own, asked) = (self.chip(), &C::FACTS);
        let describe = |chip: &Facts| match (own.name() == asked.name(), chip.is_cascade()) {
            (true, true) => format!("{} in a cascade", chip.title()),
            (true, false) => format!("{} with {} COMs", chip.title(), chip.coms()),
            (false, _) => chip.title(),
        };
        if describe(own) != describe(asked) {
            return self.place.fail(format!(
                "it is for the {}, not the {}; ask for that, or use `open_for_chip`",
                describe(own),
                describe(asked)
            ));
        }
        Ok(LoadedPanel::new(self.table(), const { &C::FACTS }))
    }

    /// The text of a module file that declares the panel. Its struct is named after the file, and
    /// its constants after the elements.
    ///
    /// # Errors
    ///
    /// If a name gives no Rust identifier, or the same as another.
    pub fn to_module(&self) -> Result<String, Problem> {
        Ok(rust::module_doc(&self.design) + &self.to_items()?)
    }

    /// The same text as [`to_module`](Self::to_module), but without the `//!` line, which `include!`
    /// would refuse.
    pub fn to_items(&self) -> Result<String, Problem> {
        rust::items(&self.design)
    }
}
