//! What the tool says about a panel's artwork and labels, and `show --svg`.

use std::{format, string::String, vec, vec::Vec};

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
    let (labels, report) = (&file.design.labels, PreviewReport::new(file.table()));
    let (Some(artwork), None) = (&file.design.artwork, report.error()) else {
        return Vec::new();
    };
    let (named, path) = (labels.electrodes(), artwork.path.display());
    let name = |electrode| labels.name_of_cell(electrode).unwrap_or("?");
    let without_shape = Vec::from_iter(
        (named.difference(&report.drawn()))
            .map(|&one| format!("{} (SEG{} COM{})", name(one), one.seg(), one.com())),
    );
    let (all, drawn) = (named.len(), named.len() - without_shape.len());
    let traced = shortened(report.traced().into_iter().map(|one| name(one).into()));
    let unmatched = shortened(artwork.unmatched.iter().map(|name| quoted(name)));

    let mut lines = vec![format!(
        "\nartwork {path} has shapes for {drawn} of {all} electrodes"
    )];
    for (heading, list) in [
        ("electrodes with no shape", without_shape),
        ("names that match nothing", unmatched),
    ] {
        lines.extend((!list.is_empty()).then(|| format!("  {heading}: {}", list.join(", "))));
    }
    lines.extend((!traced.is_empty()).then(|| format!(
        "warning: {path}: untagged shapes lie under the segments {}, so pictures leave them out there; if they are an original that you traced, hide or delete it",
        traced.join(", ")
    )));
    lines
}

fn shortened(mut names: impl ExactSizeIterator<Item = String>) -> Vec<String> {
    let mut first = Vec::from_iter(names.by_ref().take(MOST_NAMES));
    first.extend((names.len() > 0).then(|| format!("and {} more", names.len())));
    first
}

/// Fails if the panel's artwork cannot be drawn. Call it before saving a picture.
pub(crate) fn require_drawable(file: &PanelFile) -> Result<(), String> {
    let report = PreviewReport::new(file.table());
    report
        .error()
        .map_or(Ok(()), |cause| Err(about_artwork(file, cause)))
}

/// Why a picture of the panel would be incomplete on this computer.
pub(crate) fn picture_warnings(file: &PanelFile) -> Vec<String> {
    let report = PreviewReport::new(file.table());
    let glass = report.has_misplaced_glass().then_some(
        "the shape named `glass` is hidden or has no segment on it, so the glass is guessed; name the shape that is behind the segments",
    );
    let causes = report.error().into_iter().chain(glass);
    let missing = report.missing_characters();
    let fonts = (!missing.is_empty()).then(|| {
        format!(
            "no installed font has {}, so pictures show boxes; install one, such as Noto Sans for that script",
            quoted(&missing)
        )
    });
    causes
        .map(|cause| about_artwork(file, cause))
        .chain(fonts)
        .collect()
}

fn about_artwork(file: &PanelFile, cause: &str) -> String {
    let path = file
        .design
        .artwork
        .as_ref()
        .map(|artwork| artwork.path.display());
    path.map_or(cause.into(), |path| format!("{path}: {cause}"))
}
