//! A controller that a panel file names by its size, as in `chip = "44x8 controller"`.

use super::problem::{Place, Result};
use crate::chip::{
    controller::{MOST_SEGS, leaked_facts},
    parts::Part,
};

/// How to name a controller, for messages.
pub(super) const HINT: &str =
    "name an MCU's own controller by its SEGs and COMs, as in `44x8 controller`";

/// The controller that `name` describes, or `None` if it is not of that form. `name` has no spaces.
pub(super) fn named(name: &str, place: &Place) -> Result<Option<&'static Part>> {
    let Some((segs, coms)) = size(&name.to_lowercase()) else {
        return Ok(None);
    };
    if !(1..=MOST_SEGS).contains(&segs) || !(1..=8).contains(&coms) {
        return place.fail(format!(
            "a controller has 1 to {MOST_SEGS} SEGs and 1 to 8 COMs, but this one has {segs} SEGs and {coms} COMs; write the SEGs first, as in `44x8 controller`"
        ));
    }
    Ok(Some(Box::leak(Box::new(Part {
        facts: leaked_facts(segs as u8, coms as u8),
        type_name: format!("Controller<{segs}, {coms}>").leak(),
        aliases: &[],
    }))))
}

/// Reads `44x8`, with the word `controller` before or after it or left out, and the Rust type.
fn size(name: &str) -> Option<(usize, usize)> {
    let bare = (name.strip_suffix("controller"))
        .or_else(|| name.strip_prefix("controller"))
        .unwrap_or(name);
    let (segs, coms) = (bare.trim_matches(['<', '>'])).split_once(['x', '×', '*', ','])?;
    Some((segs.parse().ok()?, coms.parse().ok()?))
}
