//! Runs every step of loading a panel file, from reading it to building its tables.

use std::path::{Path, PathBuf};

use super::{
    artwork::{self, Artwork, labels::Labels},
    assemble::{Declared, assemble},
    bitmap, bundled,
    chips::KnownChip,
    keys::{self, Keys, Preset, Section, Source, Value, entries},
    limits, lint, names,
    problem::{Place, Problem, Result, quoted, suggest},
    table::{self, PinTable},
    text,
};
use crate::{
    panel::Table,
    panel::declare::{check::Header, runtime},
    protocol::Change,
};

/// The contents of a panel file, once it is loaded.
#[derive(Debug)]
pub(crate) struct Design {
    /// The file's name without its extension.
    pub(super) stem: String,
    /// The comments at the top, which usually give credit.
    pub(super) preamble: Vec<String>,
    pub(crate) header: Header,
    pub(crate) chip: &'static KnownChip,
    pub(super) presets: Vec<Preset>,
    pub(crate) declared: Vec<Declared>,
    pub(super) table: &'static Table,
    #[cfg(feature = "cli")]
    pub(crate) labels: Labels,
    pub(crate) artwork: Option<Artwork>,
}

/// Loads one panel, and collects its warnings and the paths of its files.
#[derive(Debug, Default)]
pub(crate) struct Loader {
    pub(super) warnings: Vec<Problem>,
    /// Every file that it read or tried to.
    pub(crate) files: Vec<PathBuf>,
}

impl Loader {
    pub(super) fn load(&mut self, path: &Path, chip: Option<&str>) -> Result<Design> {
        let file = Place::file(path.display());
        let is_bare_name =
            path.extension().is_none() && path.components().count() == 1 && !path.is_file();
        let text = if is_bare_name {
            bundled_text(path, &file)?.into()
        } else {
            self.read(path)?
        };
        self.load_text(path, &text, chip)
    }

    /// Loads `text` as if it were the file at `path`.
    pub(crate) fn load_text(
        &mut self,
        path: &Path,
        text: &str,
        chip: Option<&str>,
    ) -> Result<Design> {
        let file = Place::file(path.display());
        let has_keys = path
            .extension()
            .is_some_and(|ending| ending.eq_ignore_ascii_case("toml"))
            || (text.lines().filter_map(|line| line.split_once('=')))
                .any(|(key, _)| ["chip", "table"].contains(&key.trim()));
        if !has_keys {
            return self.design(path, &Keys::default(), Some(text), chip);
        }

        // Replacing full-width characters would break a path that has them, so that is only done if
        // the text does not parse as it is.
        let folded = text::fold(text).replace(['“', '”'], "\"");
        let (plain, folded) = (Source::new(file.clone(), text), Source::new(file, &folded));
        let (source, top) = match plain.parse() {
            Ok(top) => (&plain, top),
            Err(_) => (&folded, folded.parse()?),
        };
        let design = self.design(path, &Keys::new(Section::new(&top, source))?, None, chip)?;
        let comments = text
            .lines()
            .map(str::trim)
            .skip_while(|line| line.is_empty())
            .map_while(|line| line.strip_prefix('#'));
        Ok(Design {
            preamble: comments.map(text::fold).collect(),
            ..design
        })
    }

    fn read(&mut self, path: &Path) -> Result<String> {
        self.files.push(path.into());
        text::read(path, &mut self.warnings)
    }

    fn design(
        &mut self,
        path: &Path,
        keys: &Keys<'_>,
        bare_table: Option<&str>,
        chip: Option<&str>,
    ) -> Result<Design> {
        let (file, folder) = (Place::file(path.display()), path.parent().unwrap_or(path));
        let chip = match (chip, &keys.chip) {
            (Some(name), _) => KnownChip::named(name, &file)?,
            (None, Some(value)) => KnownChip::named(value.text()?, &value.place)?,
            (None, None) if bare_table.is_some() => {
                return file.fail(
                    "a bare table does not name its chip; give one, such as `--chip HT1621`",
                );
            }
            (None, None) => {
                return file.fail(
                    "it does not name its chip; add a line like `chip = \"HT1621\"` at the top",
                );
            }
        };
        let chip = keys.count(chip)?;
        let (pins, facts) = (keys.pins()?, chip.pins());
        let pin_table = match (bare_table, &keys.table) {
            (Some(text), _) => table::read(text, &|line| file.at(line + 1), &facts, &pins, &mut self.warnings)?,
            (None, Some(value)) if value.text()?.trim().lines().count() != 1 => {
                table::read(value.text()?, &value.line_places(), &facts, &pins, &mut self.warnings)?
            }
            (None, Some(value)) => {
                let path = folder.join(value.text()?.trim());
                let text = self.read(&path).map_err(|cause| value.place.problem(format!("the table {cause}")))?;
                let file = Place::file(path.display());
                table::read(&text, &|line| file.at(line + 1), &facts, &pins, &mut self.warnings)?
            }
            (None, None) if keys.matrices.is_some() => PinTable::default(),
            (None, None) => return file.fail("it has no `table`; add the pin table, or a CSV file's path, above the first `[section]`"),
        };

        let named = names::classify(
            &pin_table.cells,
            &entries(&keys.rename)?,
            &keys.inner()?,
            &mut self.warnings,
        )?;
        let mut declared = assemble(&named, keys, &facts, &mut self.warnings)?;
        if declared.is_empty() {
            return file.fail("the table names nothing; fill its cells with names like `1A`");
        }
        lint::lint(&named, keys.confirmed.as_ref(), &mut self.warnings)?;
        self.apply_looks(keys, folder, &mut declared)?;
        let labels = Labels::new(&pin_table.cells, &declared);
        let artwork = (keys.artwork.as_ref())
            .map(|value| self.read_artwork(value, folder, &labels))
            .transpose()?;

        let stem: String = path
            .file_stem()
            .unwrap_or_default()
            .to_string_lossy()
            .into();
        let name = match &keys.name {
            Some(value) => {
                let name: String = text::fold(value.text()?).trim().into();
                text::check_name(&name, &value.place).map(|()| name)?
            }
            None => text::fold(&stem).replace(char::is_control, " "),
        };
        let parts: Vec<_> = declared.iter().map(|declared| declared.part).collect();
        let used = parts
            .iter()
            .filter_map(|part| part.element.footprint().highest)
            .map(|highest| highest.com() + 1)
            .max();
        // The number of COMs is stored only if the table lists more than the elements use.
        let coms = Some(pin_table.coms).filter(|&listed| Some(listed) > used);
        let chip = chip.for_coms(coms.max(used).unwrap_or(0), &file)?;
        let presets = keys.presets(&chip.facts, &parts)?;
        let header = Header {
            name: name.leak(),
            bias: keys.bias(&chip.facts)?,
            coms,
            presets: (presets.iter()).fold(Change::NONE, |all, preset| all.and(preset.change)),
            artwork: artwork.as_ref().map(|artwork| artwork.svg),
        };
        let table =
            runtime::build(&header, &parts, &chip.facts).map_err(|cause| file.problem(cause))?;
        Ok(Design {
            stem,
            preamble: Vec::new(),
            header,
            chip,
            presets,
            declared,
            table,
            #[cfg(feature = "cli")]
            labels,
            artwork,
        })
    }

    fn read_artwork(
        &mut self,
        value: &Value<'_>,
        folder: &Path,
        labels: &Labels,
    ) -> Result<Artwork> {
        let path = folder.join(value.text()?);
        self.files.push(path.clone());
        artwork::read(&path, labels, &mut self.warnings)
            .map_err(|cause| value.place.problem(format!("the artwork {cause}")))
    }

    fn apply_looks(
        &mut self,
        keys: &Keys<'_>,
        folder: &Path,
        declared: &mut [Declared],
    ) -> Result<()> {
        let mut pixels = 0;
        let mut read_bitmap = |value: &Value<'_>| {
            self.files.push(folder.join(value.text()?));
            let rows =
                bitmap::read(folder, value.text()?).map_err(|cause| value.place.problem(cause))?;
            pixels += rows.iter().map(String::len).sum::<usize>();
            if pixels > limits::IMAGE_PIXELS {
                return value.place.fail(format!(
                    "the images have over {} pixels in all; scale them down",
                    limits::IMAGE_PIXELS
                ));
            }
            Ok(rows)
        };
        let names = Vec::from_iter(declared.iter().map(|declared| declared.part.name));
        for entry in entries(&keys.looks)? {
            let Some(index) = names.iter().position(|&name| name == entry.key) else {
                let fix = suggest(&entry.key, names);
                return entry.place.fail(format!(
                    "no element is called {}; {fix}",
                    quoted(&entry.key)
                ));
            };
            let part = &mut declared[index].part;
            part.look = keys::read_look(&entry, &part.element, &mut read_bitmap)?;
        }
        Ok(())
    }
}

fn bundled_text(name: &Path, file: &Place) -> Result<&'static str> {
    let name = name.to_string_lossy();
    let found = bundled::PANELS
        .iter()
        .find(|(known, _)| known.eq_ignore_ascii_case(&name));
    found.map(|&(_, text)| text).ok_or_else(|| {
        file.problem(format!(
            "there is no such file or bundled panel; {}",
            suggest(&name, bundled::PANELS.iter().map(|panel| panel.0))
        ))
    })
}
