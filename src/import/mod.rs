//! Turns a pin table, as it was published, into a panel file.
//!
//! The loader never guesses, so that a panel file keeps its meaning. All guessing is done here, once:
//!
//! 1. `source` decodes the file, and removes comment marks and markup.
//! 2. `layout` splits it into cells in several ways. `block` looks for a table in each, and the one
//!    with the most complete digits wins.
//! 3. `wiring` gives each cell the chip's SEG and COM.
//! 4. `meaning` turns the maker's labels into ours.
//! 5. `write` prints the panel file, which the loader then checks.

mod axis;
mod block;
mod digits;
mod edge;
mod label;
mod layout;
mod meaning;
mod report;
mod sheet;
mod source;
mod wiring;
mod write;

use std::{collections::BTreeSet, format, io::Read, path::Path, string::String, vec::Vec};

use self::{
    label::MarkForm,
    meaning::{Glass, Lettering, Name},
    report::Report,
    sheet::CellReader,
    source::{Line, Source},
    wiring::Wiring,
};
use crate::file::{
    chips::KnownChip,
    limits, lint,
    load::Loader,
    names,
    problem::{Place, Problem, quoted},
    text,
};
use crate::{chip::Facts, font::Glyph, protocol::FamilyId};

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
        let (wiring, reader) = read_wiring(&mut source, &pins, self.first_seg, &mut report)?;
        let (lines, digits) = (&source.lines, &reader.digits);
        let mut glass =
            meaning::interpret(&wiring, lines, digits, lettering.as_ref(), &mut report)?;

        let line = wiring
            .cells
            .values()
            .map(|cell| cell.line)
            .min()
            .unwrap_or(1);
        let segs = wiring.cells.keys().map(|electrode| electrode.seg());
        for mismatch in lint::chip_mismatches(&pins, wiring.coms, segs) {
            report.warn(line, mismatch);
        }
        // The user's part number is kept, since it may be another name for the chip.
        let chip_name = match pins.family() {
            FamilyId::ComWords => pins.title(),
            _ => text::canonical(&self.chip).to_uppercase(),
        };
        let write =
            |glass: &Glass| write::panel_file(&chip_name, wiring.coms, glass, &report.comments);
        let mut loader = Loader::default();
        (loader.load_text(Path::new("glass.toml"), &write(&glass), None)).map_err(|cause| {
            report.file.problem(format!(
                "the table makes no valid panel: {}",
                cause.message()
            ))
        })?;
        // The loader looks at single names. It would warn about icons that the whole table settles,
        // and about a colon that has an electrode for each dot.
        let is_segment = |name: &String| {
            names::segment(name, names::INNER_LETTERS)
                .is_some_and(|(_, segment)| !segment.intersects(Glyph::MARKS))
        };
        // If a digit lacks a segment, one of the icons may be that segment, mistyped.
        let are_digits_right = !loader.warned_names.iter().any(is_segment);
        let is_settled = |name: &&Name| match name {
            Name::Icon(_) => are_digits_right,
            Name::OfDigit(_, Glyph::COLON) => {
                glass
                    .entries
                    .iter()
                    .filter(|entry| entry.name == **name)
                    .count()
                    > 1
            }
            Name::OfDigit(..) => false,
        };
        let all = glass.entries.iter().map(|entry| &entry.name);
        let labels = all.filter(is_settled).map(Name::label);
        let labels = labels.filter(|label| loader.warned_names.contains(&text::canonical(label)));
        let labels = BTreeSet::from_iter(labels);
        glass.confirmed.extend(labels);
        Ok(Imported {
            toml: write(&glass),
            warnings: report.warnings,
        })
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

fn read_wiring(
    source: &mut Source,
    chip: &Facts,
    first_seg: Option<u8>,
    report: &mut Report,
) -> Result<(Wiring, CellReader), Problem> {
    let reader = layout::cell_reader(source);
    layout::drop_distant_lines(&mut source.lines, &reader);
    let Some(blocks) = layout::best_blocks(source, &reader, chip.coms()) else {
        return report
            .file
            .fail("the table is far larger than any chip; copy only the pin table to a new file");
    };
    if blocks.is_empty() {
        return Err(layout::why_no_table(source, &reader, &report.file));
    }
    let split = |block| block::bytes::split(block, chip, &reader, report);
    let blocks = Vec::from_iter(blocks.into_iter().map(split));
    let wiring = wiring::wire(&blocks, chip, first_seg, report)?;
    warn_of_unread_marks(&source.lines, &wiring, report);
    let name_count: usize = wiring
        .cells
        .values()
        .map(|cell| label::parts(&cell.text).len())
        .sum();
    if name_count > limits::CONNECTIONS {
        return report.file.fail(format!(
            "the table has over {} names; is this the right file?",
            limits::CONNECTIONS
        ));
    }
    Ok((wiring, reader))
}

/// Warns if the lines of the table have a point or a colon that the search missed. A missed segment
/// is found later, since its digit is then incomplete.
fn warn_of_unread_marks(lines: &[Line], wiring: &Wiring, report: &mut Report) {
    let numbers = || wiring.cells.values().map(|cell| cell.line);
    let span = numbers().min().unwrap_or(0)..=numbers().max().unwrap_or(0);
    let is_unread = |word: &&str| {
        let is_mark = label::mark(word).is_some_and(|mark| {
            (mark.number.is_some() || *word == "DP")
                && matches!(mark.form, MarkForm::OfDigit | MarkForm::Counted)
        });
        is_mark && !wiring.cells.values().any(|cell| cell.text.contains(word))
    };
    let mut unread = lines
        .iter()
        .filter(|line| span.contains(&line.number))
        .filter_map(|line| {
            let mut words = line.text.split(|c: char| !c.is_ascii_alphanumeric());
            Some((line.number, words.find(is_unread)?))
        });
    if let Some((line, word)) = unread.next() {
        report.warn(line, format!("{} looks like a point or a colon, but is not in a cell that was read; if the glass has it, add it to the result", quoted(word)));
    }
}
