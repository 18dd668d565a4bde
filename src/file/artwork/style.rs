//! Applies an SVG's style sheets, so that its elements can be wrapped and copied freely.

use core::cell::Cell;

use roxmltree::{Document, Node};
use simplecss::{AttributeOperator, Declaration, DeclarationTokenizer, PseudoClass, StyleSheet};

use super::{limits, source::svg_name};

pub(super) struct Styles<'a> {
    sheet: StyleSheet<'a>,
    /// Matching selectors can take exponential time.
    steps_left: Cell<usize>,
}

/// The CSS of one element. Later declarations override earlier ones.
pub(super) struct Style<'a>(Vec<Declaration<'a>>);

impl<'a> Styles<'a> {
    pub(super) fn new(document: &'a Document<'_>) -> Self {
        let mut sheet = StyleSheet::new();
        (document.descendants())
            .filter(|&node| svg_name(node) == Some("style"))
            .flat_map(|node| node.children().filter(Node::is_text))
            .filter_map(|node| node.text())
            .for_each(|text| sheet.parse_more(text));
        Self {
            sheet,
            steps_left: Cell::new(limits::STYLE_STEPS),
        }
    }

    /// `None` if the style sheets are too complex.
    pub(super) fn of(&self, node: Node<'a, '_>) -> Option<Style<'a>> {
        let element = Element(node, &self.steps_left);
        let rules = self.sheet.rules.iter();
        let mut declarations: Vec<_> = rules
            .filter(|rule| element.step() && rule.selector.matches(&element))
            .flat_map(|rule| rule.declarations.iter().copied())
            .chain(DeclarationTokenizer::from(
                node.attribute("style").unwrap_or(""),
            ))
            .collect();
        declarations.sort_by_key(|declaration| declaration.important);
        element.step().then_some(Style(declarations))
    }
}

impl<'a> Style<'a> {
    /// A property of `node`, from this style or else from its attribute.
    pub(super) fn get(&self, node: Node<'a, '_>, name: &str) -> Option<&'a str> {
        let declared = self.0.iter().rfind(|declaration| declaration.name == name);
        (declared.map(|declaration| declaration.value)).or(node.attribute(name))
    }

    /// The text of a `style` attribute, with the properties that `keeps` accepts.
    pub(super) fn to_attribute(&self, keeps: impl Fn(&str, &str) -> bool) -> String {
        let kept = self.0.iter().filter(|one| keeps(one.name, one.value));
        kept.map(|one| format!("{}:{};", one.name, one.value))
            .collect()
    }
}

struct Element<'a, 'input>(Node<'a, 'input>, &'a Cell<usize>);

impl Element<'_, '_> {
    /// Counts a step, and returns whether there are any left.
    fn step(&self) -> bool {
        self.1.replace(self.1.get().saturating_sub(1)) > 0
    }
}

impl simplecss::Element for Element<'_, '_> {
    fn parent_element(&self) -> Option<Self> {
        let parent = self.0.parent_element().filter(|_| self.step())?;
        Some(Self(parent, self.1))
    }

    fn prev_sibling_element(&self) -> Option<Self> {
        Some(Self(self.0.prev_sibling_element()?, self.1))
    }

    fn has_local_name(&self, name: &str) -> bool {
        self.0.tag_name().name() == name
    }

    fn attribute_matches(&self, name: &str, operator: AttributeOperator<'_>) -> bool {
        (self.0.attribute(name)).is_some_and(|value| operator.matches(value))
    }

    fn pseudo_class_matches(&self, class: PseudoClass<'_>) -> bool {
        class == PseudoClass::FirstChild && self.0.prev_sibling_element().is_none()
    }
}
