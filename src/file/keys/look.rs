//! The keys of `[looks.NAME]`.

use super::value::Value;
use crate::{
    file::{
        limits::LOOK_UNITS,
        problem::{Result, quoted, suggest},
        text,
    },
    panel::{Element, Look, look::SYMBOLS},
};

/// `bitmap` loads the image that a `bmp` key names.
pub(in crate::file) fn read(
    entry: &Value<'_>,
    element: &Element,
    bitmap: &mut dyn FnMut(&Value<'_>) -> Result<Vec<String>>,
) -> Result<Look> {
    let [x, y, width, height, slant, label, symbol, bmp, outline] = entry.section()?.only([
        "x", "y", "width", "height", "slant", "label", "symbol", "bmp", "outline",
    ])?;
    let mut look = match (x, y) {
        (Some(x), Some(y)) => Look::new().at(x.number(0..=LOOK_UNITS)?, y.number(0..=LOOK_UNITS)?),
        (Some(one), None) | (None, Some(one)) => {
            return one
                .place
                .fail("a position needs both `x` and `y`; add the other");
        }
        (None, None) => Look::new(),
    };
    look.width = width
        .map(|width| width.number(1..=LOOK_UNITS))
        .transpose()?;
    look.height = height
        .map(|height| height.number(1..=LOOK_UNITS))
        .transpose()?;
    if let Some(slant) = slant {
        if !matches!(element, Element::Field(_)) {
            return slant.place.fail("only a field has a `slant`; remove it");
        }
        look = look.slant(slant.number(-30..=30)?);
    }

    let mut arts = [label, symbol, bmp, outline].into_iter().flatten();
    let Some(art) = arts.next() else {
        return Ok(look);
    };
    if let Some(other) = arts.next() {
        return other.place.fail(format!(
            "`{}` and `{}` both say what it looks like; remove one",
            art.key, other.key
        ));
    }
    match (element, art.key.as_str()) {
        (Element::Icon(_), "label") => {
            let label = text::fold(art.text()?);
            text::check_name(label.trim(), &art.place)?;
            Ok(look.label(label.leak()))
        }
        (Element::Icon(_), "symbol") => Ok(look.symbol(one_of(SYMBOLS, &art)?)),
        (Element::Bar(_), "symbol") => Ok(look.symbol(one_of(&["battery", "signal"], &art)?)),
        (Element::Icon(_), "bmp") => Ok(look.bitmap(Vec::leak(
            bitmap(&art)?.into_iter().map(|row| &*row.leak()).collect(),
        ))),
        (Element::Icon(_), _) => Ok(look.outline(path_data(&art)?.leak())),
        _ => art
            .place
            .fail(format!("only an icon has a `{}`; remove it", art.key)),
    }
}

fn one_of(symbols: &[&'static str], value: &Value<'_>) -> Result<&'static str> {
    let name = value.name()?;
    let found = symbols.iter().copied().find(|&known| known == name);
    found.ok_or_else(|| {
        value.place.problem(format!(
            "it cannot be the symbol {}; {}",
            quoted(&name),
            suggest(&name, symbols.iter().copied())
        ))
    })
}

fn path_data(value: &Value<'_>) -> Result<String> {
    const LONGEST: usize = 8192;
    let data = value.text()?;
    let segments: Option<Vec<_>> = svgtypes::PathParser::from(data)
        .map(|segment| segment.ok())
        .collect();
    // An exponent could make an arc so large that drawing it would never finish.
    let is_small_enough = data.len() <= LONGEST
        && (data.split(|c: char| !c.is_ascii_digit() && c != '.'))
            .all(|number| number.split('.').next().unwrap_or("").len() < 7)
        && !data.contains(['e', 'E']);
    if !is_small_enough || segments.is_none_or(|segments| segments.len() < 2) {
        return value.wrong("SVG path data such as \"M0 0H10L5 8Z\", in plain numbers below a million and 8 KiB at most");
    }
    Ok(data.into())
}
