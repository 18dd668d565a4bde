//! Text in the system's fonts, for the scripts that our own lettering lacks.

use std::{collections::BTreeSet, env, sync::LazyLock};

#[cfg(feature = "sdl")]
use embedded_graphics::{prelude::*, primitives::Rectangle};
use resvg::usvg::{
    self, FontdbResolver, Group, ImageHrefResolver, Node, Options, Resolvers, Tree,
    fontdb::{Database, Family, Query},
};

use super::ink::Ink;
use crate::xml::escape;

/// Lists font files and folders, in the form of `PATH`, to use in place of the system's fonts.
const OWN_FONTS: &str = "SEGMENT_LCD_FONTS";

/// The usual sans-serif fonts of Linux, Windows and macOS.
const PREFERRED: [Family<'_>; 6] = [
    Family::Name("DejaVu Sans"),
    Family::Name("Noto Sans"),
    Family::Name("Liberation Sans"),
    Family::Name("Arial"),
    Family::Name("Helvetica"),
    Family::SansSerif,
];

/// The fonts are read only when some text first needs one.
static FONTS: LazyLock<FontdbResolver> = LazyLock::new(|| FontdbResolver::new(load_fonts));

fn load_fonts() -> Database {
    let mut fonts = Database::new();
    match env::var_os(OWN_FONTS) {
        None => fonts.load_system_fonts(),
        Some(paths) => env::split_paths(&paths).for_each(|path| {
            if fonts.load_font_file(&path).is_err() {
                fonts.load_fonts_dir(path);
            }
        }),
    }
    let preferred = fonts.query(&Query {
        families: &PREFERRED,
        ..Query::default()
    });
    let face = preferred
        .and_then(|id| fonts.face(id))
        .or(fonts.faces().next());
    if let Some((family, _)) = face.and_then(|face| face.families.first()).cloned() {
        // usvg uses the serif family for any font that is not installed.
        fonts.set_serif_family(&family);
        fonts.set_sans_serif_family(family);
    }
    fonts
}

/// Lets an SVG use the system's fonts and embedded bitmaps, and no other file.
pub(super) fn resolvers() -> Resolvers<'static> {
    let embedded = ImageHrefResolver::default_data_resolver();
    Resolvers {
        image_href: ImageHrefResolver {
            resolve_data: Box::new(move |kind, data, options, resolvers| {
                embedded(kind, data, options, resolvers)
                    .filter(|image| !matches!(image, usvg::ImageKind::SVG(_)))
            }),
            resolve_string: Box::new(|_, _, _| None),
        },
        font: &*FONTS,
    }
}

/// A line of text that starts at x = 0, with its baseline at y = 0.
pub(in crate::sim) struct Line {
    pub(super) ink: Ink,
    /// The characters that no installed font has.
    pub(super) missing: BTreeSet<char>,
}

impl Line {
    pub(in crate::sim) fn new(text: &str, size: f32, is_bold: bool) -> Self {
        let weight = if is_bold { "bold" } else { "normal" };
        let svg = format!(
            r#"<svg width="1" height="1"><text font-family="sans-serif" font-size="{size}" font-weight="{weight}">{}</text></svg>"#,
            escape(text)
        );
        let tree = Tree::from_str(&svg, &Options::default(), &resolvers());
        match tree.as_ref().map(|tree| tree.root().children()) {
            Ok([Node::Text(text)]) => Self {
                ink: outlines(text.flattened()),
                missing: missing_characters(text).collect(),
            },
            _ => Self {
                ink: Ink::default(),
                missing: text.chars().filter(|one| !one.is_whitespace()).collect(),
            },
        }
    }

    /// The pixels that it touches in an area of `size`, with its baseline that far down.
    #[cfg(feature = "sdl")]
    pub(in crate::sim) fn coverage(
        &self,
        size: Size,
        baseline: u32,
    ) -> impl Iterator<Item = (Point, u8)> {
        let pixels = tiny_skia::Mask::new(size.width, size.height).map(|mut mask| {
            self.ink.paint(
                &mut mask,
                tiny_skia::Transform::from_translate(0.0, baseline as f32),
            );
            mask.take()
        });
        let points = Rectangle::new(Point::zero(), size).points();
        points
            .zip(pixels.unwrap_or_default())
            .filter(|&(_, coverage)| coverage > 0)
    }
}

fn outlines(group: &Group) -> Ink {
    let parts = group.children().iter().map(|node| match node {
        Node::Path(path) => Ink::with_rule(path.data().clone(), tiny_skia::FillRule::Winding),
        Node::Group(group) => outlines(group),
        _ => Ink::default(),
    });
    parts
        .fold(Ink::default(), Ink::and)
        .transformed(group.transform())
}

/// Glyph 0 is a font's box for the characters that it lacks.
pub(super) fn missing_characters(text: &usvg::Text) -> impl Iterator<Item = char> {
    let glyphs = text
        .layouted()
        .iter()
        .flat_map(|span| &span.positioned_glyphs);
    glyphs
        .filter(|glyph| glyph.id.0 == 0)
        .flat_map(|glyph| glyph.text.chars())
}
