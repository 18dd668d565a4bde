//! Turns a pin table, as it was published, into a panel file.
//!
//! The loader never guesses, so that a panel file keeps its meaning. All guessing is done here, once:
//!
//! 1. `source` decodes the file, and removes comment marks and markup.
//! 2. `layout` splits it into cells in several ways. `block` looks for a table in each, and the one
//!    with the most complete digits wins. `template` reads maps that are written as code, and `find`
//!    refuses what neither can read.
//! 3. `wiring` gives each cell the chip's SEG and COM, and `account` reports what is left over.
//! 4. `meaning` turns the maker's labels into ours.
//! 5. `write` and `elements` print the panel file, which the loader then checks.

mod account;
mod axis;
mod block;
mod count;
mod digits;
mod edge;
mod elements;
mod find;
mod label;
mod layout;
mod meaning;
mod report;
mod sheet;
mod source;
mod template;
mod wiring;
mod write;

use std::{collections::BTreeSet, io::Read, path::Path};

use self::{
    elements::Field, meaning::Lettering, report::Report, source::Source, template::Template,
    wiring::Wiring,
};
use crate::{
    chip::Facts,
    file::{
        chips::KnownChip,
        limits, lint,
        load::Loader,
        problem::{Place, Problem, quoted},
        text,
    },
    protocol::FamilyId,
};

/// Turns a pin table, as it was published, into a panel file. This is `segment-lcd import`.
///
/// The table may be text, CSV, Markdown, reStructuredText, HTML, .xlsx or .ods. The result is loaded
/// once to check it, so each import keeps a few kilobytes, as a [`PanelFile`](crate::file::PanelFile) does.
///
/// ```
/// use eg_segment_lcd::file::Importer;
///
/// let table = "
///     // PIN   1     2     3     4     5   6    7   8
///     // COM1  COM1                    F1  A1   F2  A2
///     // COM2        COM2              G1  B1   G2  B2
///     // COM3              COM3        E1  C1   E2  C2
///     // COM4                    COM4  D1  DP1  D2  kg
/// ";
/// let imported = Importer::new("HT1621").first_seg(8).read("scale.c", table.as_bytes())?;
/// assert!(imported.warnings().is_empty());
/// assert!(imported.to_toml().contains("9,   1A,   1B,   1C,   1P"));
/// # Ok::<(), eg_segment_lcd::file::Problem>(())
/// ```
#[derive(Debug, Clone)]
pub struct Importer {
    chip: String,
    first_seg: Option<u8>,
    starburst: Option<String>,
    lines: Vec<String>,
    coms: Option<Vec<u8>>,
    fields: Vec<Field>,
}

/// The panel file that an [`Importer`] made.
#[derive(Debug, Clone)]
pub struct Imported {
    toml: String,
    warnings: Vec<Problem>,
}

impl Imported {
    /// The text of the panel file. Its comments say what was inferred.
    pub fn to_toml(&self) -> String {
        self.toml.clone()
    }

    /// What the table did not settle. Each warning gives the guess, and how to change it.
    pub fn warnings(&self) -> &[Problem] {
        &self.warnings
    }
}

impl Importer {
    /// Creates an importer for glass on the chip of that name, such as `"HT1621"`.
    pub fn new(chip: &str) -> Self {
        Self {
            chip: chip.into(),
            first_seg: None,
            starburst: None,
            lines: Vec::new(),
            coms: None,
            fields: Vec::new(),
        }
    }

    /// Wires the glass's pins, in rising order and without its COM pins, to the chip's SEGs from
    /// `seg` on.
    #[must_use]
    pub fn first_seg(mut self, seg: u8) -> Self {
        self.first_seg = Some(seg);
        self
    }

    /// Gives the table's letters for a starburst's segments, such as `"GMHJKQPN"`: the two halves of the
    /// middle bar, the three upper strokes and the three lower ones, each from left to right.
    ///
    /// Use `-` for a stroke that the glass lacks. If the outer segments are not A to F either, put
    /// the letters for A1, A2, B, C, D1, D2, E and F first.
    #[must_use]
    pub fn starburst(mut self, letters: &str) -> Self {
        self.starburst = Some(letters.into());
        self
    }

    /// Adds a template for the lines of a map that is written as code.
    ///
    /// A template is a part of a line, with fields in the place of what changes: `{label}`,
    /// `{labels}`, `{seg}`, `{pin}`, `{address}`, `{com}`, `{mask}`, `{bit}` and `{digit}`.
    /// `{number}` skips a number, and `{_}` skips any text. The manual's page on importing
    /// explains them.
    ///
    /// ```
    /// use eg_segment_lcd::file::Importer;
    ///
    /// let code = "#define ON_BELL SEG3 |= 0b0100;";
    /// let importer = Importer::new("HT1621").line("#define ON_{label} SEG{seg} |= {mask};");
    /// let imported = importer.read("lcd.h", code.as_bytes())?;
    /// assert!(imported.to_toml().contains("3,   -,    -,    BELL"));
    /// # Ok::<(), eg_segment_lcd::file::Problem>(())
    /// ```
    #[must_use]
    pub fn line(mut self, template: &str) -> Self {
        self.lines.push(template.into());
        self
    }

    /// Gives the chip's COM for each COM of the table, from the table's lowest or first one on.
    /// `[3, 2, 1, 0]` reverses four COMs.
    ///
    /// For a map of bytes, give one for each of the eight bits. 4 to 7 are then the COMs of the
    /// byte's second SEG.
    #[must_use]
    pub fn coms(mut self, order: impl IntoIterator<Item = u8>) -> Self {
        self.coms = Some(order.into_iter().take(256).collect());
        self
    }

    /// Adds a field with these digits of the table, from left to right, such as `1..=4` or
    /// `(1..=4).rev()`. The digits that are in no field make the field `main`.
    #[must_use]
    pub fn field(mut self, name: &str, digits: impl IntoIterator<Item = u16>) -> Self {
        self.fields
            .push((name.into(), digits.into_iter().take(1024).collect()));
        self
    }

    /// Imports the table in a file.
    ///
    /// # Errors
    ///
    /// If the file has no table that can be read, or the table does not fit the chip.
    pub fn open(&self, path: impl AsRef<Path>) -> Result<Imported, Problem> {
        let path = path.as_ref();
        self.import(&text::read_bytes(path)?, Place::file(path.display()))
    }

    /// Imports a table from any reader. Messages use `name` as the name of its file.
    ///
    /// # Errors
    ///
    /// The same as for [`open`](Self::open).
    pub fn read(&self, name: &str, table: impl Read) -> Result<Imported, Problem> {
        let file = Place::file(name);
        self.import(&text::read_limited(table, &file)?, file)
    }

    fn import(&self, bytes: &[u8], file: Place) -> Result<Imported, Problem> {
        let chip = KnownChip::named(&self.chip, &file)?;
        let pins = chip.pins();
        let lettering = self.lettering(&file)?;
        let mut report = Report::new(file);
        let mut source = source::read(bytes, &mut report)?;
        let wiring = self.wiring(&mut source, &pins, &mut report)?;
        let entries = meaning::interpret(
            &wiring,
            &source.lines,
            &self.fields,
            lettering.as_ref(),
            &mut report,
        )?;
        let line = elements::first_line(&entries);
        let segs = wiring.cells.keys().map(|electrode| electrode.seg());
        for mismatch in lint::chip_mismatches(&pins, wiring.coms, segs) {
            report.warn(line, mismatch);
        }
        // The user's part number is kept, since it may be another name for the chip.
        let chip_name = match pins.family() {
            FamilyId::ComWords => pins.title(),
            _ => text::canonical(&self.chip).to_uppercase(),
        };
        let sections = elements::sections(&self.fields, &entries, &mut report);
        let toml =
            write::panel_file(&chip_name, wiring.coms, &entries, &report.comments) + &sections;
        if let Err(cause) = Loader::default().load_text(Path::new("glass.toml"), &toml, None) {
            return report.file.fail(format!(
                "the table makes no valid panel: {}",
                cause.message()
            ));
        }
        Ok(Imported {
            toml,
            warnings: report.warnings,
        })
    }

    fn wiring(
        &self,
        source: &mut Source,
        chip: &Facts,
        report: &mut Report,
    ) -> Result<Wiring, Problem> {
        let parse = |text: &String| {
            Template::parse(&text::fold(text)).map_err(|cause| {
                report
                    .file
                    .problem(format!("the template {} {cause}", quoted(text)))
            })
        };
        let templates: Vec<_> = self.lines.iter().map(parse).collect::<Result<_, _>>()?;
        let mut coms = self.coms.as_deref();
        if coms.is_some_and(|coms| BTreeSet::from_iter(coms).len() < coms.len()) {
            return report
                .file
                .fail("`--coms` has a COM twice; give each COM of the table its own");
        }
        let reader = layout::cell_reader(source);
        layout::drop_other_parts(source, &reader);
        let mut table = match &templates[..] {
            [] => find::unaided(source, &reader, chip, report)?,
            _ => find::described(source, &templates, &reader, chip, report)?,
        };
        let has_bytes = table
            .blocks
            .iter()
            .any(|block| block.is_byte_map(chip.coms()));
        let bits =
            coms.take_if(|coms| has_bytes && coms.len() == 8 && coms.iter().all(|&com| com < 8));
        let split = |block| block::bytes::split(block, chip, bits, &reader, report);
        table.blocks = table.blocks.into_iter().map(split).collect();
        let wiring = wiring::wire(&table.blocks, chip, self.first_seg, coms, report)?;
        let names = wiring
            .cells
            .values()
            .map(|cell| label::parts(&cell.text).len());
        if names.sum::<usize>() > limits::CONNECTIONS {
            return report.file.fail(format!(
                "the table has over {} names; is this the right file?",
                limits::CONNECTIONS
            ));
        }
        account::warn_of_unread(&source.written, &table, &wiring, &reader, report);
        Ok(wiring)
    }

    fn lettering(&self, file: &Place) -> Result<Option<Lettering>, Problem> {
        let parse = |letters: &String| {
            Lettering::parse(letters).ok_or_else(|| file.problem(format!(
                "{} is not a lettering; give the table's 8 letters for the middle bar, the upper strokes and the lower strokes, each from left to right, such as `--starburst GMHJKQPN`",
                quoted(letters)
            )))
        };
        self.starburst.as_ref().map(parse).transpose()
    }
}
