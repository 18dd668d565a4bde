//! Turns a panel's artwork into shapes to light, and a background.
//!
//! A tagged element has an `id`, `data-seg` and `data-com`. The panel loader has already turned
//! every other kind of tag into these.

mod background;
mod flatten;
mod framing;
mod glass_area;
mod outline;
mod tagged;

use std::collections::BTreeMap;

use resvg::usvg::{Group, Node, Options, Tree, roxmltree};
use tiny_skia::Rect;

pub(super) use self::background::{Background, RenderedBackground};
use self::{flatten::Flattened, framing::Framing, tagged::Tag};
use super::{drawing::Drawing, fonts};
use crate::{panel::element::Part, sim::glass::piece};

/// A small file can hold a very large image, if that has one colour.
const MOST_IMAGE_PIXELS: f32 = 64e6;
const WITHOUT_TAGGED: &str = "[id][data-seg][data-com] { display: none !important }";

pub(super) fn read(svg: &str, parts: &[Part]) -> Result<Drawing, String> {
    let invalid =
        |cause: &dyn ToString| format!("the artwork cannot be drawn: {}", cause.to_string());
    let options = roxmltree::ParsingOptions {
        allow_dtd: true,
        ..roxmltree::ParsingOptions::default()
    };
    let document =
        roxmltree::Document::parse_with_options(svg, options).map_err(|cause| invalid(&cause))?;
    let parse = |style_sheet: &str| {
        let options = Options {
            style_sheet: Some(style_sheet.into()),
            ..Options::default()
        };
        Tree::from_xmltree(&document, &options, &fonts::resolvers())
            .map_err(|cause| invalid(&cause))
    };

    let pieces: Vec<_> = parts.iter().flat_map(piece::pieces).collect();
    let tags: BTreeMap<_, _> = (document.descendants())
        .filter_map(|node| Some((node.attribute("id")?, Tag::read(node, parts, &pieces)?)))
        .collect();
    let tree = parse("")?;
    let pixels = image_pixels(tree.root());
    if pixels > MOST_IMAGE_PIXELS {
        let [pixels, most] = [pixels, MOST_IMAGE_PIXELS].map(|count| (count / 1e6).ceil());
        return Err(invalid(&format!(
            "its embedded images have {pixels} million pixels, and the limit is {most} million pixels; scale them down or delete them"
        )));
    }
    let flat = Flattened::new(&tree, &tags);

    let root = document.root_element();
    let has_size = |name| {
        root.attribute(name)
            .is_some_and(|size| !size.ends_with('%'))
    };
    let has_page = root.has_attribute("viewBox") || has_size("width") && has_size("height");
    let page = Rect::from_xywh(0.0, 0.0, tree.size().width(), tree.size().height());
    let scale = root
        .attribute("data-scale")
        .and_then(|scale| scale.parse().ok());
    let framing = Framing::new(&flat, page.filter(|_| has_page), scale)
        .ok_or_else(|| invalid(&"it has no visible shape"))?;

    let background = match flat.has_background() {
        true => Some(Background::new(parse(WITHOUT_TAGGED)?, &framing)),
        false => None,
    };
    Ok(Drawing {
        shapes: tagged::shapes(&flat, &framing),
        to_units: framing.to_units,
        size: framing.size,
        is_glass_named: framing.is_glass_named,
        background,
        missing_characters: flat.missing_characters.clone(),
        error: None,
    })
}

/// The pixels of all embedded images, including those in patterns and masks.
fn image_pixels(group: &Group) -> f32 {
    let of_node = |node: &Node| {
        let mut pixels = match node {
            Node::Image(image) => image.size().width() * image.size().height(),
            Node::Group(group) => image_pixels(group),
            _ => 0.0,
        };
        node.subroots(|root| pixels += image_pixels(root));
        pixels
    };
    group.children().iter().map(of_node).sum()
}
