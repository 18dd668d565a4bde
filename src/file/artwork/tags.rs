//! Finds an SVG element's tag among its names, and collects the names that match nothing.

use std::collections::BTreeSet;

use roxmltree::Node;

use super::{
    labels::{Labels, Tag},
    source::{own_id, place_of, svg_name},
};
use crate::{
    file::{
        limits::NAME_LENGTH,
        problem::{Place, Problem, quoted},
    },
    panel::at,
    xml::GLASS_ID,
};

/// What editors put before a number to make up a name, besides the element's own name.
const AUTOMATIC: &[&str] = &[
    "",
    "artboard",
    "clip",
    "ellipse",
    "frame",
    "group",
    "layer",
    "line",
    "oval",
    "page",
    "path",
    "polygon",
    "rectangle",
    "shape",
    "subtract",
    "svg",
    "svgid",
    "union",
    "vector",
    "xmlid",
    "图层",
];

/// What an element's groups contribute to its tag.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Inherited<'a> {
    seg: Option<&'a str>,
    com: Option<&'a str>,
    /// In a group called `3` or `digit 3`, a shape called `A` is `3A`.
    digit: Option<u16>,
    /// The tag of the nearest group that has one by its name.
    group: Option<&'a Tag>,
}

/// The outcome of looking for an element's tag.
pub(super) enum Found {
    Tag(Tag),
    /// Its tag cannot be used, for this reason.
    Invalid(String),
    /// It is named as the glass.
    Glass,
    /// The name that a person gave it, if any.
    Nothing(Option<String>),
}

/// Looks at `data-seg` and `data-com` first, then at the names. `inherited` becomes what the
/// element passes on to its children.
pub(super) fn find<'a>(
    node: Node<'a, '_>,
    inherited: &mut Inherited<'a>,
    labels: &'a Labels,
) -> Found {
    let (seg, com) = (node.attribute("data-seg"), node.attribute("data-com"));
    (inherited.seg, inherited.com) = (seg.or(inherited.seg), com.or(inherited.com));
    if seg.or(com).is_some() {
        match (inherited.seg, inherited.com) {
            (Some(seg), Some(com)) => return numbered(seg, com, node.attribute("data-part")),
            _ if !matches!(svg_name(node), Some("g" | "use" | "svg" | "a")) => {
                return Found::Invalid(
                    "this shape needs both `data-seg` and `data-com`; add the other".into(),
                );
            }
            _ => {}
        }
    }

    let names = names(node);
    let spellings = || names.iter().flat_map(|name| spellings(name, labels));
    let in_digit = |name: String| labels.get(&format!("{}{name}", inherited.digit?));
    let is_letter = |name: &String| name.starts_with(char::is_alphabetic);
    let found = (spellings().filter(is_letter).find_map(in_digit))
        .or_else(|| spellings().find_map(|name| labels.get(&name)));
    if let Some(tag) = found {
        if inherited.group.is_some_and(|word| is_letter_of(tag, word)) {
            return Found::Nothing(None);
        }
        inherited.group = Some(tag);
        return Found::Tag(tag.clone());
    }
    if spellings().any(|name| name.eq_ignore_ascii_case("glass") || name == GLASS_ID) {
        return Found::Glass;
    }
    let digit = spellings().find_map(|name| {
        let name = name.to_lowercase();
        name.trim_start_matches("digit")
            .trim_start_matches([' ', '_', '-'])
            .parse()
            .ok()
    });
    // A clone's number overrides that of the group that it copies.
    inherited.digit = inherited.digit.or(digit);
    let given = names.into_iter().find(|name| !is_automatic(name));
    Found::Nothing(given.map(|name| unescape(&name)))
}

/// Illustrator names each letter of an outlined word, but the `W` in `kWh` is not the icon `W`.
fn is_letter_of(tag: &Tag, word: &Tag) -> bool {
    tag.part.chars().count() == 1
        && word.part.contains(&tag.part)
        && tag.electrodes.is_disjoint(&word.electrodes)
}

/// Each of `segs` and `coms` is a number, or a list of equal length for several electrodes.
fn numbered(segs: &str, coms: &str, part: Option<&str>) -> Found {
    let numbers = |list: &str, prefix: &str| -> Option<Vec<u8>> {
        let list = list.to_lowercase().replace(prefix, "").replace(',', " ");
        list.split_whitespace()
            .map(|one| one.parse().ok())
            .collect()
    };
    match (numbers(segs, "seg"), numbers(coms, "com")) {
        (Some(segs), Some(coms)) if !segs.is_empty() && segs.len() == coms.len() => {
            Found::Tag(Tag {
                electrodes: segs
                    .into_iter()
                    .zip(coms)
                    .map(|(seg, com)| at(seg, com))
                    .collect(),
                part: part.unwrap_or_default().into(),
            })
        }
        _ => Found::Invalid(format!(
            "`data-seg` is {} and `data-com` is {}; each must be a pin number of the chip, from 0",
            quoted(segs),
            quoted(coms)
        )),
    }
}

/// An element's names, starting with the one that a person is most likely to have typed.
fn names(node: Node<'_, '_>) -> Vec<String> {
    let of_editor = |name: &str| {
        let mut attributes = node.attributes();
        let found = attributes.find(|one| one.name() == name && one.namespace().is_some())?;
        Some(found.value())
    };
    let title = node
        .children()
        .find(|&child| svg_name(child) == Some("title"));
    // Inkscape's `g5` is a group, and not segment G of digit 5.
    let id = own_id(node).filter(|id| {
        let number = id.strip_prefix(node.tag_name().name());
        !number.is_some_and(|number| number.starts_with(|first: char| first.is_ascii_digit()))
    });
    // Illustrator's "minimal" ids are `a`, `b` and so on, whatever the shape is called.
    let id = id.filter(|id| id.len() > 1 || !node.has_attribute("data-name"));
    let names = [
        of_editor("label"),
        title.and_then(|title| title.text()),
        // Illustrator and Affinity keep a name here if it is not a valid id.
        node.attribute("data-name"),
        of_editor("id"),
        id,
    ];
    // Figma's spelling of a Chinese name may end in what looks like a no-break space.
    (names.into_iter().flatten().map(str::trim_ascii))
        .filter(|name| !name.is_empty())
        .map(|name| name.chars().take(4 * NAME_LENGTH).collect())
        .collect()
}

fn is_automatic(name: &str) -> bool {
    let stem = name.trim_end_matches(|last: char| last.is_ascii_digit() || " _-".contains(last));
    AUTOMATIC.contains(&stem.to_lowercase().as_str())
}

/// What `name` may have been before an editor made a unique id of it, the least changed first.
fn spellings(name: &str, labels: &Labels) -> Vec<String> {
    let mut all = vec![name.to_string(), unescape(name)];
    // An id must not start with a digit, so people write `seg_3A`.
    let lower = all[1].to_lowercase();
    let bare = ["segment", "seg"]
        .iter()
        .find_map(|prefix| lower.strip_prefix(prefix));
    all.extend(
        bare.map(|bare| bare.trim_start_matches([' ', '_', '-']))
            .filter(|bare| is_segment(bare))
            .map(String::from),
    );
    // A copy of `3A` becomes `3A-2`, `3A-5-7`, `3A_2`, `3A_1_` or `3A copy`. But if the table has
    // `bar_1`, then `bar_4` is a step that it lacks, and no copy of `bar`.
    while let Some(original) = (all.last().and_then(|name| without_copy_suffix(name)))
        .filter(|original| labels.get(&format!("{original}_1")).is_none())
    {
        all.push(original.into());
    }
    all
}

/// Whether `name` is a number and a few letters, like `3A` or `12COL`.
fn is_segment(name: &str) -> bool {
    let letters = name.trim_start_matches(|first: char| first.is_ascii_digit());
    letters.len() < name.len()
        && letters.len() <= 3
        && letters.starts_with(|first: char| first.is_ascii_alphabetic())
}

fn without_copy_suffix(name: &str) -> Option<&str> {
    let name = name.trim_end_matches('_');
    let (original, suffix) = name.rsplit_once(['-', '_', ' '])?;
    let is_number = suffix.bytes().all(|byte| byte.is_ascii_digit());
    // Figma's `Frame 1` holds the whole drawing, and is no copy of an icon called `frame`.
    let is_counted =
        name[original.len()..].starts_with(' ') && !original.to_lowercase().ends_with("copy");
    let is_copy = is_number && !is_counted || suffix.eq_ignore_ascii_case("copy");
    (is_copy && !original.is_empty()).then_some(original)
}

/// Undoes the ways in which editors make a valid id: `_x33_A`, `_x0033_A` and `_3A` are all `3A`.
fn unescape(id: &str) -> String {
    let (mut name, mut rest) = (String::new(), id);
    while let Some((before, after)) = rest.split_once("_x") {
        let escaped = after.split_once('_').and_then(|(hex, after)| {
            let code = u32::from_str_radix(hex, 16)
                .ok()
                .filter(|_| hex.len() >= 2)?;
            Some((char::from_u32(code)?, after))
        });
        name += before;
        match escaped {
            Some((character, _)) => name.push(character),
            None => name += "_x",
        }
        rest = escaped.map_or(after, |(_, after)| after);
    }
    name += rest;
    // Figma writes each byte of UTF-8 as a character of its own.
    let bytes: Option<Vec<u8>> = name.chars().map(|one| one.try_into().ok()).collect();
    let name = (bytes.and_then(|bytes| String::from_utf8(bytes).ok())).unwrap_or(name);
    name.strip_prefix('_').unwrap_or(&name).into()
}

/// What is worth telling about a drawing. Each entry has its element, for the line number.
#[derive(Default)]
pub(super) struct Findings<'a, 'input> {
    pub(super) tags: Vec<(Node<'a, 'input>, Tag)>,
    pub(super) unmatched: Vec<(Node<'a, 'input>, String)>,
    pub(super) warnings: Vec<(Node<'a, 'input>, String)>,
}

impl Findings<'_, '_> {
    /// Warns of likely mistakes, and returns all that matches nothing, with those first.
    pub(super) fn report(
        mut self,
        labels: &Labels,
        file: &Place,
        warnings: &mut Vec<Problem>,
    ) -> Vec<String> {
        const MOST_WARNINGS: usize = 20;
        const MOST_COMPARED: usize = 2000;
        let (mut likely, mut others, mut seen) = (Vec::new(), Vec::new(), BTreeSet::new());
        let named = labels.electrodes();
        for (node, tag) in &self.tags {
            for unnamed in tag.electrodes.difference(&named) {
                let name = unnamed.title();
                self.warnings.push((*node, format!(
                    "a shape is tagged {name}, where the table has nothing; `data-seg` and `data-com` are the chip's pins, from 0"
                )));
                likely.extend(seen.insert(name.clone()).then_some(name));
            }
        }
        for (node, name) in self.unmatched {
            if !seen.insert(name.clone()) {
                continue;
            }
            match (seen.len() < MOST_COMPARED)
                .then(|| advice(&name, labels))
                .flatten()
            {
                Some(advice) => {
                    let message = format!(
                        "the table has no {}, so this shape is drawn as background; {advice}",
                        quoted(&name)
                    );
                    self.warnings.push((node, message));
                    likely.push(name);
                }
                None => others.push(name),
            }
        }

        let mut said = BTreeSet::new();
        self.warnings.sort_by_key(|(node, _)| node.range().start);
        self.warnings
            .retain(|(_, message)| said.insert(message.clone()));
        let first = self.warnings.iter().take(MOST_WARNINGS);
        warnings.extend(first.map(|(node, message)| place_of(*node, file).problem(message)));
        if self.warnings.len() > MOST_WARNINGS {
            let more = self.warnings.len() - MOST_WARNINGS;
            warnings.push(file.problem(format!("there are {more} more warnings about this file")));
        }
        if self.tags.is_empty() {
            warnings.push(file.problem(
                "no shape has a tag, so nothing will light; name the shapes like the table's cells, such as `3A`",
            ));
        }
        [likely, others].concat()
    }
}

/// What to do about a name, if it looks like a mistyped label.
fn advice(name: &str, labels: &Labels) -> Option<String> {
    let lower = name.to_lowercase();
    if is_segment(&lower) || name.contains('@') {
        return Some("check it against the table".into());
    }
    let is_near = |label: &&str| {
        label.chars().count().min(lower.chars().count()) >= 3
            && strsim::damerau_levenshtein(&lower, &label.to_lowercase()) == 1
    };
    let nearest = labels.spellings().find(is_near)?;
    Some(format!("did you mean {}?", quoted(nearest)))
}
