//! From an SVG file's bytes to its XML tree.

use std::{fs::File, io::Read, path::Path};

use encoding_rs::{Encoding, UTF_8};
use roxmltree::{Document, Node, ParsingOptions};

use super::limits;
use crate::file::problem::{Place, Result};

pub(super) fn read(path: &Path, file: &Place) -> Result<String> {
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(limits::BYTES + 1).read_to_end(&mut bytes))
        .map_err(|cause| file.problem(format!("cannot read it: {cause}; check the path")))?;
    if bytes.len() as u64 > limits::BYTES {
        return file.fail(format!(
            "it is over the limit of {} MiB; remove embedded images and hidden layers",
            limits::BYTES >> 20
        ));
    }
    if bytes.starts_with(&[0x1F, 0x8B]) {
        return file.fail("it is compressed; save it as a plain SVG file");
    }
    // A byte-order mark takes precedence.
    let (text, encoding, has_errors) = declared_encoding(&bytes).unwrap_or(UTF_8).decode(&bytes);
    if has_errors {
        return file.fail(format!(
            "it is not {} text; save it as an SVG file in UTF-8",
            encoding.name()
        ));
    }
    Ok(text.into())
}

/// The encoding in `<?xml version="1.0" encoding="GBK"?>`.
fn declared_encoding(bytes: &[u8]) -> Option<&'static Encoding> {
    let declaration = bytes
        .strip_prefix(b"<?xml")?
        .split(|&byte| byte == b'>')
        .next()?;
    let (_, rest) = str::from_utf8(declaration).ok()?.split_once("encoding")?;
    // A declaration that can be read as ASCII is not in UTF-16, whatever it says.
    Encoding::for_label(rest.split(['"', '\'']).nth(1)?.as_bytes()).map(Encoding::output_encoding)
}

/// Entities in the file itself are expanded, since Illustrator writes them. No others are loaded.
pub(super) fn parse<'a>(text: &'a str, file: &Place) -> Result<Document<'a>> {
    let entities = (text.split("<!ENTITY").skip(1)).filter_map(|rest| {
        let (_, quote) = rest.match_indices(['"', '\'']).next()?;
        rest.split(quote).nth(1)
    });
    let references = text.matches('&').count();
    for value in entities {
        let refers_to_others = value.matches('&').count() > value.matches("&#").count();
        if refers_to_others || value.len().saturating_mul(references) > limits::EXPANDED_BYTES {
            return file
                .fail("its XML entities are nested or too long; save it as a plain SVG file");
        }
    }
    let options = ParsingOptions {
        allow_dtd: true,
        // The line breaks between elements are nodes too.
        nodes_limit: 4 * limits::ELEMENTS as u32,
        ..ParsingOptions::default()
    };
    let document = Document::parse_with_options(text, options).map_err(|error| match error {
        roxmltree::Error::NodesLimitReached => file.problem(too_many_elements()),
        roxmltree::Error::NoRootNode
        | roxmltree::Error::UnclosedRootNode
        | roxmltree::Error::UnexpectedEndOfStream => {
            file.problem("it is empty or cut short; save it again")
        }
        _ => (file.at(error.pos().row as usize))
            .problem(format!("it is not a valid SVG file: {error}")),
    })?;
    if svg_name(document.root_element()) != Some("svg") {
        return file.fail("it is XML, but not an SVG drawing; is this the right file?");
    }
    Ok(document)
}

pub(super) fn too_many_elements() -> String {
    format!(
        "it has over {} elements, counting clones; simplify the drawing",
        limits::ELEMENTS
    )
}

/// An element's `id`. `Node::attribute` would also find an editor's own, such as `serif:id`.
pub(super) fn own_id<'a>(node: Node<'a, '_>) -> Option<&'a str> {
    let mut attributes = node.attributes();
    let id = attributes.find(|one| one.name() == "id" && one.namespace().is_none())?;
    Some(id.value())
}

/// The name of an SVG element. `None` for other nodes, such as an editor's own elements.
pub(super) fn svg_name<'input>(node: Node<'_, 'input>) -> Option<&'input str> {
    let name = node.tag_name();
    let is_svg = matches!(name.namespace(), None | Some("http://www.w3.org/2000/svg"));
    (node.is_element() && is_svg).then(|| name.name())
}

/// The line of `node`. This counts from the start of the file, so use it only for messages.
pub(super) fn place_of(node: Node<'_, '_>, file: &Place) -> Place {
    file.at(node.document().text_pos_at(node.range().start).row as usize)
}
