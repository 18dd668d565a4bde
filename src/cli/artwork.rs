//! What the tool says about a panel's artwork and labels, and `show --svg`.

use crate::{
    file::{PanelFile, problem::quoted},
    sim::{PreviewReport, layout_svg},
};

const MOST_NAMES: usize = 60;

/// The panel's picture as an SVG, with its tags.
pub(super) fn svg(file: &PanelFile) -> String {
    layout_svg(file.table(), |electrodes, part| {
        file.design.labels.name(electrodes, part)
    })
}

/// The lines of `check` about the artwork, if there is any.
pub(super) fn report(file: &PanelFile, report: &PreviewReport) -> Vec<String> {
    let labels = &file.design.labels;
    let (Some(artwork), None) = (&file.design.artwork, &report.error) else {
        return Vec::new();
    };
    let (named, path) = (labels.electrodes(), artwork.path.display());
    let name = |electrode| labels.name_of_cell(electrode).unwrap_or("?");
    let without_shape = Vec::from_iter(
        (named.difference(&report.drawn))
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

/// Why a picture of the panel would be incomplete on this computer.
pub(super) fn picture_warnings(file: &PanelFile, report: &PreviewReport) -> Vec<String> {
    let mut warnings = Vec::from_iter(report.error.iter().map(|cause| about(file, cause)));
    if report.has_misplaced_glass {
        let cause = "the shape named `glass` is hidden or has no segment on it, so the glass is guessed; name the shape that is behind the segments";
        warnings.push(about(file, cause));
    }
    if !report.missing_characters.is_empty() {
        warnings.push(format!(
            "no installed font has {}, so pictures show boxes; install one, such as Noto Sans for that script",
            quoted(&report.missing_characters)
        ));
    }
    warnings
}

/// `cause`, after the name of the artwork's file.
pub(super) fn about(file: &PanelFile, cause: &str) -> String {
    match &file.design.artwork {
        Some(artwork) => format!("{}: {cause}", artwork.path.display()),
        None => cause.into(),
    }
}
