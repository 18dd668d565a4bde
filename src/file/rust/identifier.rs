//! Turns the names in a panel file into Rust identifiers.

use std::collections::BTreeMap;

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

/// The struct must not have one of these names, because it would hide a type from the code that
/// `panel!` writes, or from a `use panel::*`.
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
        let fix = match part.element {
            Element::Icon(_) => format!(
                "give it another name under `[rename]`, such as `{:?} = \"my_icon\"`",
                part.name
            ),
            _ => "give it another name".into(),
        };
        let Some(mut name) = words(part.name).map(|words| words.join("_")) else {
            return place.fail(format!("{} makes no Rust name; {fix}", quoted(part.name)));
        };
        // Generated code uses `NC` for a dot that a matrix lacks.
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
                "{} and {} would both be `{name}` in Rust; {fix}",
                quoted(other),
                quoted(part.name)
            )),
            None => Ok(name),
        }
    };
    declared.iter().map(constant).collect()
}

/// Makes the struct's name from the file's name. It always has a lower-case letter, so it cannot be
/// the name of a constant too.
pub(super) fn type_name(stem: &str) -> String {
    let capitalised = |word: String| format!("{}{}", &word[..1], word[1..].to_ascii_lowercase());
    let name: String = words(stem)
        .unwrap_or_default()
        .into_iter()
        .map(capitalised)
        .collect();
    let is_usable = name.starts_with(|first: char| first.is_ascii_alphabetic())
        && name.contains(|letter: char| letter.is_ascii_lowercase())
        && !TAKEN_TYPES.contains(&name.as_str());
    if is_usable {
        name
    } else {
        format!("Lcd{name}")
    }
}
