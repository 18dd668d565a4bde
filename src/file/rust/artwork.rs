//! Writes a panel's artwork at the end of its module.

/// The function that the declaration of `type_name` calls for its `artwork`.
pub(super) fn function(type_name: &str, svg: &str) -> String {
    format!(
        "\nimpl {type_name} {{\n    \
         /// The drawing for the preview. Firmware does not link it.\n    \
         const fn artwork() -> &'static str {{\n        \
         r##\"{}\"##\n    \
         }}\n\
         }}\n",
        raw_string_safe(svg)
    )
}

/// Replaces what would end a raw string, or what rustc refuses in one, by its XML spelling.
fn raw_string_safe(svg: &str) -> String {
    let mut safe = String::with_capacity(svg.len());
    for character in svg.replace("\"##", "\"#&#35;").chars() {
        match character {
            '\r' | '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}' => {
                safe += &format!("&#{};", u32::from(character));
            }
            _ => safe.push(character),
        }
    }
    safe
}
