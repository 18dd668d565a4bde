//! Finds icons that share segments in a way that only a choice can draw correctly.

use super::Declared;
use crate::file::problem::{Problem, quoted};
use crate::panel::{
    Element,
    icon::{self, Group},
};

/// A warning about the first two such icons that are not in a choice together.
///
/// An icon of one segment that is part of a larger icon is usually just a building block, so only
/// icons of several segments count.
pub(super) fn icons_that_need_a_choice(declared: &[Declared]) -> Option<Problem> {
    let (mut icons, mut choices) = (Vec::new(), Vec::new());
    for one in declared {
        match one.part.element {
            Element::Icon(icon) if icon.electrodes.len() > 1 => icons.push((one, icon.electrodes)),
            Element::Choice(choice) => choices.push(choice.icons),
            _ => {}
        }
    }
    // The search is cubic in the number of icons.
    icons.truncate(64);
    let groups: Vec<_> = icons.iter().map(|&(_, group)| group).collect();
    let is_in_a_choice = |group: Group| choices.iter().any(|choice| choice.contains(&group));
    let is_hidden_in = |one: Group, other: Group| {
        one.len() < other.len() && icon::count_shared(one, other) == one.len()
            || icon::overlap(one, other) && !icon::has_own_electrode(one, &groups)
    };
    let loose = || icons.iter().filter(|(_, group)| !is_in_a_choice(group));
    loose().find_map(|&(one, group)| {
        let (other, _) = loose().find(|(_, other)| is_hidden_in(group, other))?;
        Some(other.place.problem(format!(
            "{} and {} share segments, so turning one off can turn off the other; if only one is on at a time, list them under `[choices]`, such as `unit = [{:?}, {:?}]`",
            quoted(one.part.name),
            quoted(other.part.name),
            one.part.name,
            other.part.name,
        )))
    })
}
