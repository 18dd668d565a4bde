//! The names by which artwork can refer to a panel's electrodes.

use std::collections::{BTreeMap, BTreeSet};

use crate::{
    file::{
        assemble::Declared,
        table::{Cell, is_unwired},
        text,
    },
    font::Glyph,
    panel::{Electrode, Element, Field},
};

/// What a shape stands for.
#[derive(Debug, Clone, Default)]
pub(super) struct Tag {
    /// The shape is lit when all of them are.
    pub(super) electrodes: BTreeSet<Electrode>,
    /// The segment's letter or the element's name, to tell apart things that share electrodes.
    pub(super) part: String,
}

#[derive(Debug)]
struct Label {
    spelling: String,
    tag: Tag,
    #[cfg_attr(
        not(feature = "cli"),
        expect(dead_code, reason = "only the tool names shapes")
    )]
    is_in_table: bool,
}

/// The table's cells as they were written, and the names that the panel file made of them.
#[derive(Debug, Default)]
pub(crate) struct Labels(BTreeMap<String, Label>);

impl Labels {
    pub(in crate::file) fn new(cells: &[Cell], declared: &[Declared]) -> Self {
        let mut labels = Self::default();
        for cell in cells.iter().filter(|cell| !is_unwired(cell.text.trim())) {
            let whole = text::fold(&cell.text);
            let names = whole.split('/').chain([whole.as_str()]).map(str::trim);
            for name in names.filter(|name| !is_unwired(name)) {
                let label = labels.0.entry(key(name)).or_insert_with(|| Label {
                    spelling: text::single_spaced(name),
                    tag: Tag::default(),
                    is_in_table: true,
                });
                label.tag.electrodes.insert(cell.electrode);
            }
        }
        for Declared { part, digits, .. } in declared {
            match part.element {
                Element::Field(field) => labels.add_field(&field, digits),
                Element::Icon(icon) => {
                    labels.add(
                        part.name,
                        part.name,
                        icon.electrodes.iter().copied().collect(),
                    );
                }
                Element::Matrix(matrix) => {
                    let (width, height) = (matrix.width.into(), matrix.height.into());
                    for (x, y) in (0..width).flat_map(|x| (0..height).map(move |y| (x, y))) {
                        let mut electrodes = BTreeSet::new();
                        matrix.for_each_electrode(x, y, |one| _ = electrodes.insert(one));
                        labels.add(&format!("{}@{x}:{y}", part.name), part.name, electrodes);
                    }
                }
                _ => {}
            }
        }
        labels
    }

    fn add_field(&mut self, field: &Field, numbers: &[u16]) {
        for (digit, number) in field.digits.iter().zip(numbers) {
            for &(name, segment) in Glyph::NAMES {
                let wires = (digit.wires.iter()).filter(|wire| wire.segments().intersects(segment));
                let electrodes: BTreeSet<_> = wires.map(|wire| wire.electrode()).collect();
                let spellings = match segment {
                    Glyph::POINT => &["P", "DP"][..],
                    Glyph::COLON => &["COL"],
                    _ => &[name],
                };
                for letters in spellings {
                    self.add(&format!("{number}{letters}"), name, electrodes.clone());
                }
            }
        }
    }

    /// If the table uses `name` for other electrodes, the table's meaning stays.
    fn add(&mut self, name: &str, part: &str, electrodes: BTreeSet<Electrode>) {
        if electrodes.is_empty() {
            return;
        }
        let label = self.0.entry(key(name)).or_insert_with(|| Label {
            spelling: name.into(),
            tag: Tag {
                electrodes: electrodes.clone(),
                part: String::new(),
            },
            is_in_table: false,
        });
        if label.tag.electrodes == electrodes {
            label.tag.part = part.to_string();
        }
    }

    pub(super) fn get(&self, name: &str) -> Option<&Tag> {
        self.0.get(&key(name)).map(|label| &label.tag)
    }

    pub(super) fn spellings(&self) -> impl Iterator<Item = &str> {
        self.0.values().map(|label| label.spelling.as_str())
    }

    /// Every electrode that has a name.
    pub(crate) fn electrodes(&self) -> BTreeSet<Electrode> {
        let tags = self.0.values().map(|label| &label.tag);
        tags.flat_map(|tag| &tag.electrodes).copied().collect()
    }

    /// The best label for exactly these electrodes. `part` is a segment's letter or an element's name.
    #[cfg(feature = "cli")]
    pub(crate) fn name(&self, electrodes: &[Electrode], part: &str) -> Option<&str> {
        let wanted = BTreeSet::from_iter(electrodes.iter().copied());
        let labels = self
            .0
            .values()
            .filter(|label| label.tag.electrodes == wanted);
        let best = labels.min_by_key(|label| (label.tag.part != part, !label.is_in_table))?;
        Some(&best.spelling)
    }

    /// The shortest label that includes `electrode`, from the table if it has one.
    #[cfg(feature = "cli")]
    pub(crate) fn name_of_cell(&self, electrode: Electrode) -> Option<&str> {
        let labels = (self.0.values()).filter(|label| label.tag.electrodes.contains(&electrode));
        let best = labels.min_by_key(|label| (!label.is_in_table, label.tag.electrodes.len()))?;
        Some(&best.spelling)
    }
}

/// An id cannot hold a space, so editors write an underscore.
fn key(name: &str) -> String {
    text::canonical(name).replace(' ', "_")
}
