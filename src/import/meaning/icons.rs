//! Keeps the maker's name of each icon, as far as a panel file allows.

use std::collections::{BTreeMap, BTreeSet};

use super::{Entry, Name};
use crate::file::{
    names,
    problem::{Result, quoted},
    text,
};
use crate::import::{
    elements::Field,
    report::{Report, joined, listed},
};

pub(super) fn name(entries: &mut [Entry], fields: &[Field], report: &mut Report) -> Result<()> {
    let mut icons: BTreeMap<String, Vec<&mut Entry>> = BTreeMap::new();
    for entry in entries.iter_mut().filter(|entry| entry.is_icon()) {
        let place = report.file.at(entry.line);
        text::check_name(&entry.written, &place)?;
        names::refuse_spreadsheet_error(&entry.written, &place)?;
        icons.entry(entry.written.clone()).or_default().push(entry);
    }
    let doubled = icons.iter().filter(|(_, same)| same.len() > 1);
    if let Some(line) = doubled.clone().map(|(_, same)| same[1].line).min() {
        let names = listed(doubled.map(|(name, _)| name));
        report.warn(line, format!("the table has {names} in several cells, which became one icon that lights them all; if they are separate icons, rename them in the result"));
    }

    // Of `m` and `M`, the one in lower case keeps its name.
    let in_table: BTreeSet<String> = icons.keys().map(|name| text::canonical(name)).collect();
    let fields = fields.iter().map(|(name, _)| text::canonical(name));
    let fields = BTreeSet::from_iter(fields.chain(["main".into()]));
    let (mut taken, mut changes) = (fields.clone(), Vec::new());
    for (written, same) in icons.iter_mut().rev() {
        let base = loadable(written);
        let is_free = |name: &String| {
            let canonical = text::canonical(name);
            !taken.contains(&canonical) && (name == written || !in_table.contains(&canonical))
        };
        let suffix = if fields.contains(&text::canonical(&base)) {
            "icon"
        } else {
            "upper"
        };
        let mut tries = [base.clone(), format!("{base}_{suffix}")]
            .into_iter()
            .chain((2..).map(|count| format!("{base}_{count}")));
        let name = tries.find(is_free).unwrap_or_default();
        taken.insert(text::canonical(&name));
        if name != *written {
            changes.push(format!("{} is {}", quoted(written), quoted(&name)));
        }
        same.iter_mut()
            .for_each(|entry| entry.name = Name::Icon(name.clone()));
    }
    if !changes.is_empty() {
        changes.reverse();
        report.note(format!("Some icons have new names, since a panel file ignores case and gives some names a meaning: {}.", joined(changes)));
    }
    Ok(())
}

/// A name that the loader takes for one icon, or for the pixel that it is.
fn loadable(written: &str) -> String {
    let name = match written.strip_prefix('/') {
        Some(rest) => format!("per_{rest}"),
        None => written.into(),
    };
    let name = name.replace('/', "_per_");
    let canonical = text::canonical(&name);
    match canonical.split_once('@') {
        Some((matrix, at)) if matrix.is_empty() || names::pixel(at).is_none() => {
            name.replace('@', "at")
        }
        _ if names::segment(&canonical, names::INNER_LETTERS).is_some() => format!("icon_{name}"),
        _ => name,
    }
}
