//! Writes a panel's layout as an SVG that can be edited, and used as its artwork.

use std::collections::BTreeSet;

use super::{drawing, shape::part_name};
use crate::{
    panel::{Electrode, Table},
    xml::{electrode_attributes, escape},
};

/// `label` gives the table's name for some electrodes and a part's name, if there is one.
/// A panel that has artwork gives that, with its tags as electrodes.
pub(crate) fn layout_svg<'a>(
    table: &Table,
    label: impl Fn(&[Electrode], &str) -> Option<&'a str>,
) -> String {
    if let Some(artwork) = table.artwork {
        return artwork.into();
    }
    let (shapes, (width, height)) = drawing::laid_out(table);
    let mut svg = format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n\
         <svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:inkscape=\"http://www.inkscape.org/namespaces/inkscape\"\n     \
         width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" data-scale=\"1\">\n  \
         <title>{}</title>\n",
        escape(table.name())
    );
    let mut ids = BTreeSet::new();
    for shapes in shapes.chunk_by(|(one, _), (next, _)| one.element == next.element) {
        let is_group = shapes.len() > 1;
        let indent = if is_group { "    " } else { "  " };
        if is_group {
            // The colon keeps the group's name from being read as an icon's tag.
            let name = escape(shapes[0].0.element);
            svg += &format!("  <g inkscape:label=\"{name}:\">\n");
        }
        for (piece, ink) in shapes {
            // A shape has one tag only, so that renaming it in an editor takes effect.
            let tag = match label(&piece.electrodes, part_name(piece)) {
                // Other editors than Inkscape keep only the id.
                Some(label) if is_plain(label) && ids.insert(label) => {
                    format!("id=\"{label}\" inkscape:label=\"{label}\"")
                }
                Some(label) => format!("inkscape:label=\"{}\"", escape(label)),
                None => electrode_attributes(&piece.electrodes, part_name(piece)),
            };
            svg += &match &ink.svg_attributes()[..] {
                [path] => format!("{indent}<path {tag} {path}/>\n"),
                paths => {
                    let paths = paths
                        .iter()
                        .map(|path| format!("{indent}  <path {path}/>\n"));
                    format!(
                        "{indent}<g {tag}>\n{}{indent}</g>\n",
                        String::from_iter(paths)
                    )
                }
            };
        }
        if is_group {
            svg += "  </g>\n";
        }
    }
    svg + "</svg>\n"
}

fn is_plain(label: &str) -> bool {
    label.chars().all(|one| one.is_alphanumeric() || one == '_')
}
