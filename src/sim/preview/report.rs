//! What the preview of a panel draws and leaves out, for the tool to report.

use std::{collections::BTreeSet, string::String};

use embedded_graphics::prelude::Size;

use super::{icons, scene::Scene};
use crate::{
    panel::{Electrode, Table},
    sim::glass::piece,
    xml::GLASS_ID,
};

pub(crate) struct PreviewReport {
    scene: Scene,
    table: &'static Table,
}

impl PreviewReport {
    pub(crate) fn new(table: &'static Table) -> Self {
        let scene = Scene::new(table, 1.0, Size::new_equal(1000));
        Self { scene, table }
    }

    /// Why the artwork cannot be drawn.
    pub(crate) fn error(&self) -> Option<&str> {
        self.scene.error()
    }

    /// The electrodes that have a visible shape.
    pub(crate) fn drawn(&self) -> BTreeSet<Electrode> {
        let shapes = self
            .scene
            .drawing
            .shapes
            .iter()
            .filter(|shape| shape.bounds().is_some());
        shapes.flat_map(|shape| shape.electrodes.clone()).collect()
    }

    /// The first electrode of each shape that lies on an untagged copy of itself.
    pub(crate) fn traced(&self) -> BTreeSet<Electrode> {
        let traced = self
            .scene
            .background()
            .into_iter()
            .flat_map(|background| &background.traced);
        let shapes = traced.map(|&index| &self.scene.drawing.shapes[index]);
        shapes
            .filter_map(|shape| shape.electrodes.first().copied())
            .collect()
    }

    /// Whether a shape is named as the glass, but has no segment on it.
    pub(crate) fn has_misplaced_glass(&self) -> bool {
        let has_name = self.table.artwork.is_some_and(|svg| svg.contains(GLASS_ID));
        has_name && !self.scene.drawing.is_glass_named && self.error().is_none()
    }

    /// The characters of labels and artwork that no installed font has.
    pub(crate) fn missing_characters(&self) -> String {
        let labelled = piece::icons(self.table.parts).filter(|_| self.table.artwork.is_none());
        let mut missing = self.scene.drawing.missing_characters.clone();
        missing.extend(
            labelled.flat_map(|(icon, _)| icons::missing_characters(icon.name, icon.look.art)),
        );
        missing.into_iter().collect()
    }
}
