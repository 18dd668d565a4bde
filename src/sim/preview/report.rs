//! What the preview of a panel draws and leaves out, for the tool to report.

use std::collections::BTreeSet;

use embedded_graphics::prelude::Size;

use super::{icons, scene::Scene};
use crate::{
    panel::{Electrode, Table},
    sim::glass::piece,
    xml::GLASS_ID,
};

pub(crate) struct PreviewReport {
    /// Why the artwork cannot be drawn.
    pub(crate) error: Option<String>,
    /// The electrodes that have a visible shape.
    pub(crate) drawn: BTreeSet<Electrode>,
    /// A shape is named as the glass, but has no segment on it.
    pub(crate) has_misplaced_glass: bool,
    /// The characters of labels and artwork that no installed font has.
    pub(crate) missing_characters: String,
    scene: Scene,
}

impl PreviewReport {
    pub(crate) fn new(table: &'static Table) -> Self {
        let scene = Scene::new(table, 1.0, Size::new_equal(1000));
        let drawing = &scene.drawing;
        let visible = (drawing.shapes.iter()).filter(|shape| shape.bounds.is_some());
        let names_glass = table.artwork.is_some_and(|svg| svg.contains(GLASS_ID));
        let mut missing = drawing.missing_characters.clone();
        for (icon, _) in piece::icons(table.parts).filter(|_| table.artwork.is_none()) {
            let text = icons::label_text(icon.name, icon.look.art).unwrap_or_default();
            missing.extend(
                icons::in_system_font(&text)
                    .into_iter()
                    .flat_map(|line| line.missing),
            );
        }
        Self {
            error: drawing.error.clone(),
            drawn: visible.flat_map(|shape| shape.electrodes.clone()).collect(),
            has_misplaced_glass: names_glass && !drawing.is_glass_named && drawing.error.is_none(),
            missing_characters: missing.into_iter().collect(),
            scene,
        }
    }

    /// The first electrode of each shape that lies on an untagged copy of itself. This draws the
    /// artwork's background, which may be slow.
    pub(crate) fn traced(&self) -> BTreeSet<Electrode> {
        let traced = self
            .scene
            .background()
            .map_or(&[][..], |drawn| &drawn.traced);
        let first = |&index: &usize| self.scene.drawing.shapes[index].electrodes.first().copied();
        traced.iter().filter_map(first).collect()
    }
}
