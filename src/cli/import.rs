//! `segment-lcd import`.

use std::{io, path::PathBuf};

use clap::Args;

use super::failure::{Failure, warn};
use crate::file::Importer;

#[derive(Debug, Args)]
pub(super) struct ImportOptions {
    /// The table as text, CSV, Markdown, reStructuredText, HTML, .xlsx or .ods; - for standard input
    file: PathBuf,
    /// The chip that drives the glass, such as HT1621
    #[arg(long)]
    chip: String,
    /// The SEG that the lowest segment pin of the glass is connected to. The other segment pins
    /// follow in order
    #[arg(long, value_name = "N")]
    first_seg: Option<u8>,
    /// The table's letters for the inner segments of a 14- or 16-segment digit, such as GMHJKQPN:
    /// the middle bar, the upper strokes and the lower strokes, each from left to right
    #[arg(long, value_name = "LETTERS", allow_hyphen_values = true)]
    starburst: Option<String>,
    /// Describes the lines of a map that is written as code, such as
    /// '#define ON_{label} SEG{seg} |= {mask};'. The fields are {label}, {labels}, {seg}, {pin},
    /// {address}, {com}, {mask}, {bit} and {digit}. {number} skips a number, and {_} skips any
    /// text. Repeat the option for each kind of line
    #[arg(long, value_name = "TEMPLATE", allow_hyphen_values = true)]
    line: Vec<String>,
    /// The chip's COM for each COM of the table, from the lowest, such as 3-0 or 0,2,1,3
    #[arg(long, value_name = "ORDER", value_parser = numbers::<u8>)]
    coms: Option<Numbers<u8>>,
    /// A field and its digits from left to right, such as top=1-4, or top=4-1 if the table counts
    /// from the right. Repeat the option for each field. The other digits make the field `main`
    #[arg(long, value_name = "NAME=DIGITS", value_parser = field)]
    field: Vec<(String, Numbers<u16>)>,
}

/// The alias keeps clap from taking the list for a repeated option.
type Numbers<T> = Vec<T>;

/// Numbers and ranges with commas between them. A range may fall.
fn numbers<T: TryFrom<u16>>(text: &str) -> Result<Numbers<T>, &'static str> {
    let range = |range: &str| {
        let (first, last) = range.split_once('-').unwrap_or((range, range));
        let (first, last): (u16, u16) = (first.trim().parse().ok()?, last.trim().parse().ok()?);
        // It rises to `last`, or falls to it.
        let all = (first..last).chain((last..=first.max(last)).rev());
        all.map(|number| number.try_into().ok()).collect()
    };
    let all: Option<Vec<Vec<T>>> = text.split(',').map(range).collect();
    let all = all.ok_or("give numbers or ranges, such as 1-4, 4-1 or 1,3,5-7")?;
    Ok(all.into_iter().flatten().collect())
}

fn field(text: &str) -> Result<(String, Numbers<u16>), &'static str> {
    let (name, digits) = text
        .split_once('=')
        .ok_or("give a name and digits, such as top=1-4")?;
    Ok((name.trim().into(), numbers(digits)?))
}

/// Prints the warnings, and returns the panel file.
pub(super) fn import(options: &ImportOptions) -> Result<String, Failure> {
    let mut importer = Importer::new(&options.chip);
    if let Some(seg) = options.first_seg {
        importer = importer.first_seg(seg);
    }
    if let Some(letters) = &options.starburst {
        importer = importer.starburst(letters);
    }
    if let Some(order) = &options.coms {
        importer = importer.coms(order.iter().copied());
    }
    for template in &options.line {
        importer = importer.line(template);
    }
    for (name, digits) in &options.field {
        importer = importer.field(name, digits.iter().copied());
    }
    let imported = match options.file.as_os_str() == "-" {
        true => importer.read("standard input", io::stdin().lock())?,
        false => importer.open(&options.file)?,
    };
    imported.warnings().iter().for_each(warn);
    Ok(imported.to_toml())
}
