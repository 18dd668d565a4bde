//! Finds the likely mistakes in a table.

mod icons;
mod segments;

use std::collections::BTreeSet;

pub(super) use self::icons::segments_among;
use super::{
    keys::Value,
    names::Named,
    problem::{Problem, Result, quoted},
};
use crate::chip::Facts;

/// A likely mistake.
struct Finding {
    /// The names that it is about. It is not reported if `confirmed` has one of them.
    names: Vec<String>,
    problem: Problem,
}

/// `confirmed` is the file's list of names that are as they should be.
pub(super) fn lint(
    named: &Named,
    confirmed: Option<&Value<'_>>,
    warnings: &mut Vec<Problem>,
) -> Result<()> {
    let mut findings = segments::findings(named);
    findings.extend(icons::findings(named));
    let names = findings.iter().flat_map(|finding| &finding.names);
    let known = BTreeSet::from_iter(names.map(|name| name.to_lowercase()));
    let mut accepted = BTreeSet::new();
    for item in confirmed.map_or(Ok(Vec::new()), Value::list)? {
        let name = item.name()?;
        if !known.contains(&name) && accepted.len() < MOST_OF_A_KIND {
            warnings.push(item.place.problem(format!(
                "there is no warning about {} to confirm; remove it from `confirmed`",
                quoted(&name)
            )));
        }
        accepted.insert(name);
    }
    let is_accepted = |name: &String| accepted.contains(&name.to_lowercase());
    findings.retain(|finding| !finding.names.iter().any(is_accepted));
    warnings.extend(findings.into_iter().map(|finding| finding.problem));
    Ok(())
}

/// The most warnings of one kind. Nobody would read a longer list.
const MOST_OF_A_KIND: usize = 20;

/// Why a glass with this many COMs, on these SEGs, may not work on the chip.
pub(crate) fn chip_mismatches(
    chip: &Facts,
    coms: u8,
    segs: impl Iterator<Item = u8>,
) -> Vec<String> {
    const VKL092Q_SEGS: usize = 23;
    let mut mismatches = Vec::new();
    if coms == 1 && !chip.has_static_drive() {
        mismatches.push(format!(
            "the table has one COM, but {} has no static mode, so static glass will show little contrast; choose a chip that has one, such as PCF8576",
            chip.name()
        ));
    }
    let (used, pins) = (
        BTreeSet::from_iter(segs).len(),
        VKL092Q_SEGS * usize::from(chip.chips()),
    );
    if chip.name() == "VKL092Q" && used > pins {
        mismatches.push(format!(
            "the table uses {used} SEGs, but VKL092Q has pins for only {VKL092Q_SEGS}; check the table, or choose a larger chip"
        ));
    }
    mismatches
}
