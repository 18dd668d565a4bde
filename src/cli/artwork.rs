//! What the tool says about a panel's artwork and labels, and `show --svg`.

use std::{
    format,
    string::{String, ToString},
    vec,
    vec::Vec,
};

use crate::{
    file::{PanelFile, problem::quoted},
    sim::{PreviewReport, layout_svg},
};

const MOST_NAMES: usize = 60;

/// The panel's picture as an SVG, with its tags.
pub(crate) fn svg(file: &PanelFile) -> String {
    layout_svg(file.table(), |electrodes, part| {
        file.design.labels.name(electrodes, part)
    })
}

/// The lines of `check` about the artwork, if there is any.
pub(crate) fn report(file: &PanelFile) -> Vec<String> {
    let (Some(artwork), labels) = (&file.design.artwork, &file.design.labels) else {
        return Vec::new();
    };
    let (named, report) = (labels.electrodes(), PreviewReport::new(file.table()));
    if report.error.is_some() {
        return Vec::new();
    }
    let without_shape = named.difference(&report.drawn).map(|&electrode| {
        let name = labels.name_of_cell(electrode).unwrap_or_default();
        format!("{name} (SEG{} COM{})", electrode.seg(), electrode.com())
    });
    let without_shape: Vec<_> = without_shape.collect();
    let mut unmatched: Vec<_> = artwork
        .unmatched
        .iter()
        .take(MOST_NAMES)
        .map(|name| quoted(name))
        .collect();
    if artwork.unmatched.len() > MOST_NAMES {
        unmatched.push(format!("and {} more", artwork.unmatched.len() - MOST_NAMES));
    }

    let mut lines = vec![format!(
        "\nartwork {} has shapes for {} of {} electrodes",
        artwork.path.display(),
        named.len() - without_shape.len(),
        named.len()
    )];
    for (heading, list) in [
        ("electrodes with no shape", without_shape),
        ("names that match nothing", unmatched),
    ] {
        lines.extend((!list.is_empty()).then(|| format!("  {heading}: {}", list.join(", "))));
    }
    lines
}

/// Why a picture of the panel would be incomplete on this computer.
pub(crate) fn picture_warnings(file: &PanelFile) -> Vec<String> {
    let report = PreviewReport::new(file.table());
    let missing = String::from_iter(&report.missing_characters);
    let fonts = (!missing.is_empty()).then(|| {
        format!(
            "no installed font has {}, so pictures show boxes; install one, such as Noto Sans for that script",
            quoted(&missing)
        )
    });
    report
        .error
        .iter()
        .map(ToString::to_string)
        .chain(fonts)
        .collect()
}
