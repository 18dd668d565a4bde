//! From people's names to Rust's.

use std::{collections::BTreeMap, format, string::String, vec::Vec};

use unicode_normalization::{UnicodeNormalization, char::is_combining_mark};

use crate::{
    file::{
        assemble::Declared,
        problem::{Result, quoted},
    },
    panel::Element,
};

#[rustfmt::skip]
const SIGNS: &[(char, &str)] = &[
    ('°', " deg "), ('℃', " deg c "), ('℉', " deg f "), ('%', " percent "), ('+', " plus "), ('µ', "u"),
    ('μ', "u"), ('ω', " ohm "), ('²', "2"), ('³', "3"), ('#', " hash "), ('*', " star "), ('$', " dollar "),
    ('€', " euro "), ('<', " less "), ('>', " greater "), ('←', " left "), ('→', " right "), ('↑', " up "),
    ('↓', " down "), ('ä', "ae"), ('ö', "oe"), ('ü', "ue"), ('ß', "ss"),
];

/// What the struct must not hide from the code that `panel!` writes, or from a `use panel::*`.
const TAKEN_TYPES: &[&str] = &[
    "Alignment",
    "Bar",
    "Clone",
    "Copy",
    "Debug",
    "Default",
    "Element",
    "Eq",
    "Err",
    "Field",
    "Glyph",
    "Hash",
    "Icon",
    "Look",
    "Matrix",
    "None",
    "Ok",
    "Option",
    "Panel",
    "Result",
    "Self",
    "Some",
];

/// The words of a name in upper case, if it can be spelled in ASCII.
fn words(name: &str) -> Option<Vec<String>> {
    let spelled = SIGNS
        .iter()
        .fold(name.to_lowercase(), |name, &(sign, word)| {
            name.replace(sign, word)
        });
    let spelled: String = spelled.nfd().filter(|&c| !is_combining_mark(c)).collect();
    if spelled
        .chars()
        .any(|c| !c.is_ascii() && c.is_alphanumeric())
    {
        return None;
    }
    let words = spelled
        .split(|c: char| !c.is_ascii_alphanumeric())
        .filter(|word| !word.is_empty());
    Some(words.map(str::to_ascii_uppercase).collect()).filter(|words: &Vec<_>| !words.is_empty())
}

/// The name of each element's constant.
pub(super) fn constants(declared: &[Declared]) -> Result<Vec<String>> {
    let mut owners = BTreeMap::new();
    let constant = |Declared { part, place, .. }: &Declared| {
        let mend = match part.element {
            Element::Icon(_) => format!(
                "give it another under `[rename]`, such as `{:?} = \"my_icon\"`",
                part.name
            ),
            _ => "give it another".into(),
        };
        let Some(mut name) = words(part.name).map(|words| words.join("_")) else {
            return place.fail(format!("{} makes no Rust name; {mend}", quoted(part.name)));
        };
        // `NC` is the gap in a matrix.
        if name.starts_with(|first: char| first.is_ascii_digit()) || name == "NC" {
            let kind = if matches!(part.element, Element::Icon(_)) {
                "ICON"
            } else {
                "ELEMENT"
            };
            name = format!("{kind}_{name}");
        }
        match owners.insert(name.clone(), part.name) {
            Some(other) => place.fail(format!(
                "{} and {} would both be `{name}` in Rust; {mend}",
                quoted(other),
                quoted(part.name)
            )),
            None => Ok(name),
        }
    };
    declared.iter().map(constant).collect()
}

/// The struct's name, from the file's. It always has a small letter, so it is no constant's.
pub(super) fn type_name(stem: &str) -> String {
    let capitalised = |word: String| format!("{}{}", &word[..1], word[1..].to_ascii_lowercase());
    let name: String = words(stem)
        .unwrap_or_default()
        .into_iter()
        .map(capitalised)
        .collect();
    let is_fit = name.starts_with(|first: char| first.is_ascii_alphabetic())
        && name.contains(|letter: char| letter.is_ascii_lowercase())
        && !TAKEN_TYPES.contains(&name.as_str());
    if is_fit { name } else { format!("Lcd{name}") }
}
