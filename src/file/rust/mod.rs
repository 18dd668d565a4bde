//! Writes a panel as a `panel!` declaration.
//!
//! The file's text reaches the code only as string literals, as checked identifiers, or cleaned in
//! comments. rustfmt leaves the inside of a macro alone, so the layout is done here.

mod artwork;
mod identifier;

use super::{
    assemble::Declared,
    load::Design,
    problem::{Result, counted},
    text::single_spaced,
};
use crate::{
    font::Glyph,
    panel::{Digit, Electrode, Element, Field, Look, Matrix, NC, icon::Group, look::Art},
};

const WIDTH: usize = 100;
const INDENT: &str = "    ";

pub(super) fn module_doc(design: &Design) -> String {
    format!(
        "//! {}, on the {}.\n\n",
        prose(design.header.name),
        design.chip.facts.title()
    )
}

pub(super) fn items(design: &Design) -> Result<String> {
    let (header, declared) = (&design.header, &design.declared);
    let names = identifier::constants(declared)?;
    let writer = Writer {
        declared,
        names: &names,
    };

    let type_name = identifier::type_name(&design.stem);
    let mut lines = vec![
        format!("/// {}: give it to `SegmentLcd::new`.", prose(header.name)),
        format!("pub struct {type_name} {{"),
        format!("{INDENT}name: {:?},", header.name),
        format!("{INDENT}chip: {},", design.chip.type_path),
    ];
    lines.extend(header.bias.map(|bias| format!("{INDENT}bias: {bias:?},")));
    lines.extend(header.coms.map(|coms| format!("{INDENT}coms: {coms},")));
    if !design.presets.is_empty() {
        let commands: Vec<_> = design.presets.iter().map(|preset| &*preset.code).collect();
        lines.push(format!("{INDENT}presets: [{}],", commands.join(", ")));
    }
    let artwork =
        (design.artwork.as_ref()).map(|artwork| artwork::function(&type_name, artwork.svg));
    if artwork.is_some() {
        lines.push(format!("{INDENT}artwork: {type_name}::artwork(),"));
    }
    lines.push("}".into());
    for (declared, name) in declared.iter().zip(&names) {
        lines.push(String::new());
        lines.push(writer.constant(declared, name));
    }

    let mut text = String::new();
    for comment in &design.preamble {
        text += format!("// {}", comment.replace(char::is_control, " ").trim()).trim_end();
        text += "\n";
    }
    text += "// Written by `segment-lcd generate`: change the panel file, and generate it again.\n";
    Ok(format!(
        "{text}\neg_segment_lcd::panel! {{\n{}\n}}\n{}",
        indented(lines),
        artwork.unwrap_or_default()
    ))
}

struct Writer<'a> {
    declared: &'a [Declared],
    names: &'a [String],
}

impl Writer<'_> {
    fn constant(&self, declared: &Declared, name: &str) -> String {
        let part = &declared.part;
        let used = "    pub const : Icon = ".len() + name.len();
        let icons = |open, icons: &[Group]| {
            let names = icons.iter().map(|icon| self.icon_name(icon).into());
            wrapped(open, names, "]", used)
        };
        let (kind, wiring) = match part.element {
            Element::Field(field) => ("Field", self.field(&field)),
            Element::Matrix(dots) => ("Matrix", matrix(&dots)),
            Element::Bar(bar) => ("Bar", icons("bar![", bar.steps)),
            Element::Choice(choice) => ("Choice", icons("choice![", choice.icons)),
            Element::Icon(icon) => {
                let electrodes = icon.electrodes.iter().map(electrode);
                ("Icon", wrapped("Icon::new(&[", electrodes, "])", used))
            }
        };
        let summary = summary(declared);
        let mut text = format!("/// {summary}.\npub const {name}: {kind} = {wiring}");
        if name.to_ascii_lowercase() != part.name {
            text += &format!(",\n{INDENT}name = {:?}", part.name);
        }
        if part.look != Look::new() {
            text += &format!(",\n{}", indented([format!("look = {}", look(&part.look))]));
        }
        text + ";"
    }

    /// The name of the icon with these electrodes. A bar's steps and a field's sign point to the same
    /// slices as the icons that they name, so the addresses are compared.
    fn icon_name(&self, electrodes: Group) -> &str {
        let is_it = |declared: &Declared| matches!(declared.part.element, Element::Icon(icon) if core::ptr::eq(icon.electrodes, electrodes));
        self.declared
            .iter()
            .position(is_it)
            .map_or("", |index| &self.names[index])
    }

    fn field(&self, field: &Field) -> String {
        let digits = field.digits.iter().map(|one| digit(one) + ",");
        let mut text = format!("Field::new(&[\n{}\n])", indented(digits));
        if !field.minus.is_empty() {
            text += &format!("\n.minus({})", self.icon_name(field.minus));
        }
        if !field.plus.is_empty() {
            text += &format!("\n.plus({})", self.icon_name(field.plus));
        }
        if field.is_upside_down {
            text += "\n.upside_down()";
        }
        text
    }
}

/// The text of an element's doc comment.
fn summary(declared: &Declared) -> String {
    let count = |icons: &[Group], noun| counted(icons.len() as u64, noun);
    match declared.part.element {
        Element::Field(_) => field_summary(declared),
        Element::Matrix(dots) => format!("{}×{} dots", dots.width, dots.height),
        Element::Bar(bar) => format!("A bar of {}", count(bar.steps, "step")),
        Element::Choice(choice) => format!("One of {}, or none", count(choice.icons, "icon")),
        Element::Icon(_) => format!("The {} icon", prose(&declared.part.name.replace('_', " "))),
    }
}

fn field_summary(field: &Declared) -> String {
    let numbers: Vec<_> = field.digits.iter().map(ToString::to_string).collect();
    let counts_up = |pair: &[u16]| pair[0].checked_add(1) == Some(pair[1]);
    match &numbers[..] {
        [only] => format!("Digit {only}"),
        [first, second] => format!("Digits {first} and {second}"),
        [first, .., last] if field.digits.windows(2).all(counts_up) => {
            format!("Digits {first} to {last}")
        }
        _ => format!("Digits {}", numbers.join(", ")),
    }
}

fn digit(digit: &Digit) -> String {
    let wires = digit.wires.iter().map(|wire| {
        let (segments, at) = (
            wire.segments().names().collect::<Vec<_>>(),
            wire.electrode(),
        );
        format!("{}({}, {})", segments.join(" / "), at.seg(), at.com())
    });
    let text = wrapped("digit![", wires, "]", 2 * INDENT.len());
    if digit.substitutes.is_empty() {
        return text;
    }
    let shapes = digit
        .substitutes
        .iter()
        .map(|&(character, shape)| format!("({character:?}, {}),", glyph(shape)));
    format!("{text}\n.substitutes(&[\n{}\n])", indented(shapes))
}

fn glyph(shape: Glyph) -> String {
    let names = shape.names().map(|name| format!("Glyph::{name}"));
    names
        .reduce(|all, next| format!("{all}.union({next})"))
        .unwrap_or("Glyph::BLANK".into())
}

fn matrix(matrix: &Matrix) -> String {
    let Matrix { width, height, .. } = *matrix;
    let mut text = if matrix.pixels.is_empty() {
        format!(
            "Matrix::regular({width}, {height}, {})",
            electrode(&matrix.first)
        )
    } else {
        let rows = matrix
            .pixels
            .chunks(width.into())
            .flat_map(|row| filled(row.iter().map(electrode), 2 * INDENT.len()));
        format!(
            "Matrix::wired({width}, {height}, &[\n{}\n])",
            indented(rows)
        )
    };
    let turns = [
        (matrix.is_mirrored, ".mirrored()"),
        (matrix.is_flipped, ".flipped()"),
        (matrix.is_transposed, ".transposed()"),
    ];
    text.extend(turns.iter().filter(|turn| turn.0).map(|turn| turn.1));
    if !matrix.extras.is_empty() {
        let extras = matrix
            .extras
            .iter()
            .map(|(x, y, at)| format!("({x}, {y}, {})", electrode(at)));
        text += &wrapped("\n.also(&[", extras, "])", INDENT.len());
    }
    text
}

fn electrode(electrode: &Electrode) -> String {
    if *electrode == NC {
        "NC".into()
    } else {
        format!("at({}, {})", electrode.seg(), electrode.com())
    }
}

fn look(look: &Look) -> String {
    let mut text = String::from("Look::new()");
    text.extend(look.position.map(|(x, y)| format!(".at({x}, {y})")));
    text.extend(look.width.map(|width| format!(".width({width})")));
    text.extend(look.height.map(|height| format!(".height({height})")));
    text.extend(look.slant.map(|slant| format!(".slant({slant})")));
    text.extend(look.art.map(|art| match art {
        Art::Label(label) => format!(".label({label:?})"),
        Art::Symbol(name) => format!(".symbol({name:?})"),
        Art::Outline(data) => format!("\n{INDENT}.outline({data:?})"),
        Art::Bitmap(rows) => format!(
            ".bitmap(&[\n{}])",
            String::from_iter(rows.iter().map(|row| format!("{INDENT}{row:?},\n")))
        ),
    }));
    text
}

/// Writes a list on one line if that fits after `used` columns, and otherwise on several lines.
fn wrapped(open: &str, items: impl Iterator<Item = String>, close: &str, used: usize) -> String {
    let items: Vec<_> = items.collect();
    let line = format!("{open}{}{close}", items.join(", "));
    if used + line.len() < WIDTH {
        return line;
    }
    format!(
        "{open}\n{}\n{close}",
        indented(filled(items.into_iter(), 3 * INDENT.len()))
    )
}

fn filled(items: impl Iterator<Item = String>, used: usize) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for item in items {
        match lines.last_mut() {
            Some(line) if used + line.len() + item.len() + 2 <= WIDTH => {
                *line += &format!(" {item},")
            }
            _ => lines.push(item + ","),
        }
    }
    lines
}

/// Joins `lines`, each of which may be several, and indents those that are not empty.
fn indented(lines: impl IntoIterator<Item = String>) -> String {
    let text = Vec::from_iter(lines).join("\n");
    let indent = |line| format!("{INDENT}{line}").trim_end().to_string();
    Vec::from_iter(text.lines().map(indent)).join("\n")
}

/// Escapes text for a doc comment, so that it cannot become a link, a tag or a doctest.
fn prose(text: &str) -> String {
    let line = single_spaced(text);
    let escape = |line: String, sign| line.replace(sign, &format!("\\{sign}"));
    "\\`[]<>*_~#|:".chars().fold(line, escape)
}
