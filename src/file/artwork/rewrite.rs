//! Copies an SVG, with its styles applied, its clones expanded and its tags resolved.
//!
//! The copy has no scripts, filters or references to other files. Each tagged element is wrapped in
//! a group with an `id`, `data-seg` and `data-com`.

use std::collections::BTreeMap;

use roxmltree::{Document, Node};
use svgtypes::{Length, Paint, Transform, ViewBox};

use super::{
    labels::{Labels, Tag},
    limits,
    source::{own_id, place_of, svg_name, too_many_elements},
    style::{Style, Styles},
    tags::{self, Findings, Found, Inherited},
};
use crate::{
    file::problem::{Place, Result, quoted},
    xml::{GLASS_ID, electrode_attributes, escape},
};

const GROUPS: [&str; 5] = ["a", "g", "svg", "switch", "use"];
const SHAPES: [&str; 8] = [
    "circle", "ellipse", "line", "path", "polygon", "polyline", "rect", "text",
];
/// These are drawn where another element refers to them.
const RESOURCES: [&str; 6] = [
    "clipPath",
    "linearGradient",
    "marker",
    "mask",
    "pattern",
    "radialGradient",
];
const OTHERS: [&str; 6] = ["defs", "image", "stop", "symbol", "textPath", "tspan"];
const TAG_ID: &str = "segment-lcd-";
/// A stroke that must not scale has its width at this size of the picture, in pixels.
const NOMINAL_SIZE: f64 = 600.0;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
enum Role {
    #[default]
    Drawn,
    /// In `defs` or `symbol`, or hidden.
    Stored,
    /// In a clip path, mask, pattern, marker or gradient.
    Resource,
}

/// What an element takes from its ancestors.
#[derive(Debug, Clone, Copy, Default)]
struct Context<'a> {
    role: Role,
    depth: usize,
    inherited: Inherited<'a>,
    is_tagged: bool,
    is_clone: bool,
    /// A tagged clone stands for its own electrodes, and not for those of its original.
    ignores_tags: bool,
    /// The pixels in a unit of length.
    scale: f64,
    stroke_width: f64,
}

struct Rewriter<'a, 'input> {
    labels: &'a Labels,
    file: &'a Place,
    styles: Styles<'a>,
    ids: BTreeMap<&'a str, Node<'a, 'input>>,
    /// The `use` elements that are being expanded.
    expanding: Vec<Node<'a, 'input>>,
    elements: usize,
    out: String,
    findings: Findings<'a, 'input>,
}

pub(super) fn rewrite<'a, 'input>(
    document: &'a Document<'input>,
    labels: &'a Labels,
    file: &'a Place,
) -> Result<(String, Findings<'a, 'input>)> {
    let mut ids = BTreeMap::new();
    for node in document.descendants() {
        if let Some(id) = own_id(node) {
            ids.entry(id).or_insert(node);
        }
    }
    let mut rewriter = Rewriter {
        labels,
        file,
        styles: Styles::new(document),
        ids,
        expanding: Vec::new(),
        elements: 0,
        out: String::new(),
        findings: Findings::default(),
    };
    // The comments at the top usually give the author and the licence.
    for comment in document.root().children().filter(Node::is_comment) {
        rewriter.out += &format!("<!--{}-->\n", comment.text().unwrap_or_default());
    }
    let root = document.root_element();
    let context = Context {
        scale: view_box(root).map_or(1.0, |view| NOMINAL_SIZE / view.w.max(view.h)),
        stroke_width: 1.0,
        ..Context::default()
    };
    rewriter.element(root, context, None)?;
    Ok((rewriter.out, rewriter.findings))
}

impl<'a, 'input> Rewriter<'a, 'input> {
    /// Copies `node` with its tag. `user` is the `use` element that refers to it, if any.
    fn element(
        &mut self,
        node: Node<'a, 'input>,
        mut context: Context<'a>,
        user: Option<Node<'a, 'input>>,
    ) -> Result<()> {
        let known = [&GROUPS[..], &SHAPES, &RESOURCES, &OTHERS];
        let Some(name) = svg_name(node).filter(|name| known.iter().any(|list| list.contains(name)))
        else {
            return Ok(());
        };
        context.depth += 1;
        self.check_limits(node, context.depth)?;
        let style = self.styles.of(node).ok_or_else(|| {
            self.file
                .problem("its style sheets are too complex; export it with inline styles")
        })?;
        let is_instance = name == "symbol" && user.is_some();
        let is_stored =
            matches!(name, "defs" | "symbol") || style.get(node, "display") == Some("none");
        if RESOURCES.contains(&name) {
            context.role = Role::Resource;
        } else if is_stored && !is_instance && context.role == Role::Drawn {
            context.role = Role::Stored;
        }

        let cannot_light = match name {
            "image" => {
                Some("an image cannot light, so it is drawn as background; trace it as a path")
            }
            "tspan" if !context.is_tagged => Some(
                "a part of a text cannot light, so it is drawn as background; make it a text of its own",
            ),
            _ => None,
        };
        let can_have_tag = (GROUPS.contains(&name)
            || SHAPES.contains(&name)
            || cannot_light.is_some()
            || is_instance)
            && context.role == Role::Drawn
            && context.depth > 1
            && !context.ignores_tags;
        let found = match can_have_tag {
            true => tags::find(node, &mut context.inherited, self.labels),
            false => Found::Nothing(None),
        };
        let found = match (found, cannot_light) {
            (Found::Tag(_), Some(cause)) => Found::Invalid(cause.into()),
            (found, _) => found,
        };
        let (tags, start) = (self.findings.tags.len(), self.out.len());
        match &found {
            Found::Tag(tag) => {
                self.open_tag_group(node, tag.clone());
                context.is_tagged = true;
            }
            Found::Invalid(cause) => self.findings.warnings.push((node, cause.clone())),
            _ => {}
        }
        let index = self.findings.unmatched.len();
        self.copy(node, &style, context, user)?;
        // A name above or below a tag only organises the drawing, even if it is the glass's.
        let is_apart = !context.is_tagged && tags == self.findings.tags.len();
        match found {
            Found::Tag(_) => self.out += "</g>\n",
            Found::Glass if is_apart && name != "tspan" => {
                (self.out).insert_str(start, &format!("<g id=\"{GLASS_ID}\">"));
                self.out += "</g>\n";
            }
            Found::Nothing(Some(name)) if is_apart => {
                self.findings.unmatched.insert(index, (node, name));
            }
            _ => {}
        }
        Ok(())
    }

    fn check_limits(&mut self, node: Node<'_, '_>, depth: usize) -> Result<()> {
        self.elements += 1;
        let geometry = ["d", "r", "rx", "ry"].map(|name| node.attribute(name));
        let cause = if depth > limits::DEPTH {
            format!(
                "its groups and clones are nested over {} deep; ungroup some",
                limits::DEPTH
            )
        } else if self.elements > limits::ELEMENTS {
            too_many_elements()
        } else if self.out.len() > limits::EXPANDED_BYTES {
            let limit = limits::EXPANDED_BYTES >> 20;
            format!(
                "it is over {limit} MiB with its clones and styles written out; simplify the drawing"
            )
        } else if geometry.into_iter().flatten().any(has_huge_number) {
            "this shape has a number that is far too large; delete the shape".into()
        } else {
            return Ok(());
        };
        place_of(node, self.file).fail(cause)
    }

    fn open_tag_group(&mut self, node: Node<'a, 'input>, tag: Tag) {
        let electrodes = Vec::from_iter(tag.electrodes.iter().copied());
        self.out += &format!(
            "<g id=\"{TAG_ID}{}\" {}>",
            self.findings.tags.len(),
            electrode_attributes(&electrodes, &tag.part)
        );
        self.findings.tags.push((node, tag));
    }

    fn copy(
        &mut self,
        node: Node<'a, 'input>,
        style: &Style<'a>,
        mut context: Context<'a>,
        user: Option<Node<'a, 'input>>,
    ) -> Result<()> {
        let name = node.tag_name().name();
        let is_in_text = node
            .ancestors()
            .any(|above| svg_name(above) == Some("text"));
        let is_clip = name == "use" && node.parent().and_then(svg_name) == Some("clipPath");
        let written = match name {
            "use" if is_clip => "use",
            "a" if is_in_text => "tspan",
            "a" | "use" => "g",
            "symbol" if user.is_some() => "svg",
            "symbol" => "defs",
            _ => name,
        };
        let transform = node
            .attribute("transform")
            .and_then(|text| text.parse::<Transform>().ok());
        context.scale *= transform.map_or(1.0, |one| (one.a * one.d - one.b * one.c).abs().sqrt());
        let stroke_width = style.get(node, "stroke-width").and_then(length);
        context.stroke_width = stroke_width.unwrap_or(context.stroke_width);

        self.out += &format!("<{written}");
        self.attributes(node, written, &context, user);
        let mut css = style.to_attribute(|name, value| self.keeps(node, &context, name, value));
        // resvg would scale this stroke like any other.
        if style.get(node, "vector-effect") == Some("non-scaling-stroke") {
            css += &format!("stroke-width:{};", context.stroke_width / context.scale);
        }
        if !css.is_empty() {
            self.attribute("style", &css);
        }
        self.out += ">";
        if name == "use" && !is_clip {
            self.expand(node, context)?;
        }
        for child in node.children() {
            match child.text() {
                Some(text) if child.is_text() && is_in_text => self.out += &escape(text),
                _ => self.element(child, context, None)?,
            }
        }
        self.out += &format!("</{written}>");
        if !is_in_text || name == "text" {
            self.out += "\n";
        }
        Ok(())
    }

    fn attributes(
        &mut self,
        node: Node<'a, 'input>,
        written: &str,
        context: &Context<'a>,
        user: Option<Node<'a, 'input>>,
    ) {
        let is_root = context.depth == 1;
        if is_root {
            self.attribute("xmlns", "http://www.w3.org/2000/svg");
        }
        // A `use` sets the size of the symbol that it shows.
        let sizes = user
            .filter(|_| written == "svg")
            .into_iter()
            .flat_map(|user| user.attributes());
        let sizes: Vec<_> = sizes
            .filter(|one| ["width", "height"].contains(&one.name()))
            .collect();
        let own = node
            .attributes()
            .filter(|one| sizes.iter().all(|size| size.name() != one.name()));
        for attribute in own.chain(sizes.iter().copied()) {
            let (name, value) = (attribute.name(), attribute.value());
            let is_kept = match name {
                "space" if attribute.namespace() == Some(roxmltree::NS_XML_URI) => {
                    self.attribute("xml:space", value);
                    false
                }
                _ if attribute.namespace().is_some() => false,
                "id" => !context.is_clone && written != "g" && !value.starts_with(TAG_ID),
                // The preview chooses the size, so only a drawing without a `viewBox` needs one.
                "width" | "height" if is_root => {
                    view_box(node).is_none() && length(value).is_some_and(|size| size > 0.0)
                }
                "viewBox" if is_root => view_box(node).is_some(),
                "data-scale" => is_root,
                "class" | "href" | "style" => false,
                _ => {
                    !name.starts_with("data-")
                        && !name.starts_with("on")
                        && self.keeps(node, context, name, value)
                }
            };
            if is_kept {
                self.attribute(name, value);
            }
        }
        if let Some(link) = self.link(node, context).filter(|_| written != "g") {
            self.attribute("href", link);
        }
    }

    fn attribute(&mut self, name: &str, value: &str) {
        self.out += &format!(" {name}=\"{}\"", escape(value));
    }

    /// Whether to copy a property. Filters can be very slow, and so can resources that use others.
    fn keeps(&self, node: Node<'_, '_>, context: &Context<'_>, name: &str, value: &str) -> bool {
        const LONGEST_CLIP_CHAIN: usize = 16;
        let clip_of = |clip: &Node<'a, 'input>| {
            self.referenced(self.styles.of(*clip)?.get(*clip, "clip-path")?)
        };
        match name {
            "filter" | "vector-effect" => false,
            _ if context.role != Role::Resource || !value.contains("url(") => true,
            "clip-path" if svg_name(node) == Some("clipPath") => {
                let mut chain = core::iter::successors(self.referenced(value), clip_of);
                chain.nth(LONGEST_CLIP_CHAIN).is_none()
            }
            _ => (self.referenced(value).and_then(svg_name))
                .is_some_and(|name| name.ends_with("Gradient")),
        }
    }

    /// The element that a value like `url(#a)` refers to.
    fn referenced(&self, value: &str) -> Option<Node<'a, 'input>> {
        match Paint::from_str(value).ok()? {
            Paint::FuncIRI(id, _) => self.ids.get(id).copied(),
            _ => None,
        }
    }

    /// The element's `href`, if it stays within the file. Any other gets a warning.
    fn link(&mut self, node: Node<'a, 'input>, context: &Context<'a>) -> Option<&'a str> {
        const EMBEDDED: [&str; 5] = ["png", "jpeg", "jpg", "gif", "webp"];
        let link = href(node).filter(|_| svg_name(node) != Some("a"))?;
        let target = link
            .strip_prefix('#')
            .and_then(|id| self.ids.get(id).copied());
        let cause = match (svg_name(node)?, link.strip_prefix("data:image/")) {
            ("image", Some(data)) if EMBEDDED.iter().any(|kind| data.starts_with(kind)) => {
                return Some(link);
            }
            ("image", _) if link.starts_with("data:") => {
                "this embedded image is left out, because it is not a PNG, JPEG, GIF or WebP".into()
            }
            ("image", _) => format!(
                "{} is not loaded, because artwork loads no other file or URL; embed the image",
                quoted(link)
            ),
            _ if !link.starts_with('#') => format!(
                "{} is not loaded, because artwork loads no other file or URL; paste the shapes in",
                quoted(link)
            ),
            // Only a clip path keeps its `use`, and only a shape can clip.
            ("use", _) if target.is_some() => {
                return target
                    .and_then(svg_name)
                    .filter(|name| SHAPES.contains(name))
                    .map(|_| link);
            }
            ("use", _) => format!(
                "this clone's original, {}, is not in the file; delete the clone",
                quoted(link)
            ),
            _ => return Some(link),
        };
        if context.role != Role::Stored {
            self.findings.warnings.push((node, cause));
        }
        None
    }

    /// Writes what a `use` refers to. usvg could do it, but would drop the ids that tags need.
    fn expand(&mut self, user: Node<'a, 'input>, mut context: Context<'a>) -> Result<()> {
        let original = href(user).and_then(|link| self.ids.get(link.strip_prefix('#')?));
        let Some(&original) = original.filter(|_| context.role != Role::Stored) else {
            return Ok(());
        };
        if self.expanding.contains(&user) {
            return place_of(user, self.file).fail("this clone contains itself; delete it");
        }
        context.is_clone = true;
        context.ignores_tags = context.is_tagged;
        // Unlike a transform, these may have units.
        let [x, y] = ["x", "y"].map(|name| escape(user.attribute(name).unwrap_or("0")));
        let is_moved = x != "0" || y != "0";
        if is_moved {
            self.out += &format!("<svg x=\"{x}\" y=\"{y}\" overflow=\"visible\">");
        }
        self.expanding.push(user);
        self.element(original, context, Some(user))?;
        self.expanding.pop();
        if is_moved {
            self.out += "</svg>";
        }
        Ok(())
    }
}

fn href<'a>(node: Node<'a, '_>) -> Option<&'a str> {
    let link = node.attributes().find(|one| one.name() == "href")?;
    Some(link.value().trim())
}

fn view_box(node: Node<'_, '_>) -> Option<ViewBox> {
    node.attribute("viewBox")?.parse().ok()
}

fn length(text: &str) -> Option<f64> {
    Some(text.parse::<Length>().ok()?.number)
}

/// The time to draw an arc grows with its size, without limit.
fn has_huge_number(text: &str) -> bool {
    let leading_digits = |text: &str| text.bytes().take_while(u8::is_ascii_digit).count();
    let mut exponents = text
        .split(['e', 'E'])
        .skip(1)
        .map(|rest| rest.trim_start_matches('+'));
    let mut numbers = text.split(|one: char| !one.is_ascii_digit() && one != '.');
    exponents.any(|rest| leading_digits(rest.trim_start_matches('0')) > 1)
        || numbers.any(|number| leading_digits(number) > 15)
}
