//! Names the elements after their constants.
//!
//! All the names of a panel are converted as one text, which compiles much quicker than one each.

use crate::panel::{Element, Look, element::Part};

/// `names` as a panel file would have them.
pub const fn lower_case<const LEN: usize>(names: &str) -> [u8; LEN] {
    let (mut bytes, mut index) = (*names.as_bytes().first_chunk().unwrap(), 0);
    while index < LEN {
        if let b'A'..=b'Z' = bytes[index] {
            bytes[index] += b'a' - b'A';
        }
        index += 1;
    }
    bytes
}

/// Each element comes with its constant's name, and the name that it was given, if any.
pub const fn named<const N: usize>(
    lower_case: &'static [u8],
    elements: [(&str, Option<&'static str>, Element, Look); N],
) -> [Part; N] {
    let Ok(mut names) = str::from_utf8(lower_case) else {
        panic!("only ASCII letters were changed");
    };
    let (mut parts, mut index) = ([Part::EMPTY; N], 0);
    while index < N {
        let (constant, given, element, look) = elements[index];
        let (own, rest) = names.split_at(constant.len());
        let name = if let Some(given) = given { given } else { own };
        parts[index] = Part {
            name,
            element,
            look,
        };
        (names, index) = (rest, index + 1);
    }
    parts
}
