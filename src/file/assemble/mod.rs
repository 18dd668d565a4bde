//! Puts the table's names and the file's keys together into elements.

mod overlaps;

use std::collections::{BTreeMap, BTreeSet};

use super::{
    keys::{self, Keys, Value, entries},
    limits,
    names::{DigitNumber, Named},
    problem::{Place, Problem, Result, quoted, suggest},
    text,
    wiring::{digit, regular_matrix, wired_matrix},
};
use crate::{
    chip::Facts,
    panel::{Bar, Choice, Digit, Electrode, Element, Field, Icon, Look, element::Part, icon},
};

/// An element, and what the file says of it besides.
#[derive(Debug)]
pub(crate) struct Declared {
    pub(crate) part: Part,
    pub(super) place: Place,
    /// A field's digits as the table numbers them.
    pub(crate) digits: Vec<DigitNumber>,
}

/// Fields first, then matrices, bars, icons and choices.
pub(super) fn assemble(
    named: &Named,
    keys: &Keys<'_>,
    chip: &Facts,
    warnings: &mut Vec<Problem>,
) -> Result<Vec<Declared>> {
    let mut all = Assembly::default();
    let icon = |electrodes: Vec<Electrode>| Element::Icon(Icon::new(electrodes.leak()));
    for (name, links) in &named.icons {
        let electrodes = links.iter().map(|link| link.electrode).collect();
        all.add(name, icon(electrodes), &links[0].place)?;
    }
    for group in entries(&keys.icons)? {
        let electrodes = BTreeSet::from_iter(all.icons(&group)?.concat());
        all.add(&group.key, icon(Vec::from_iter(electrodes)), &group.place)?;
    }
    for bar in entries(&keys.bars)? {
        let steps = all.icons(&bar)?;
        all.add(&bar.key, Element::Bar(Bar::new(steps.leak())), &bar.place)?;
    }
    for entry in entries(&keys.choices)? {
        let choice = Choice::new(all.choice_icons(&entry)?.leak());
        all.add(&entry.key, Element::Choice(choice), &entry.place)?;
    }
    for (index, (name, links)) in named.matrices.iter().enumerate() {
        if index == limits::MATRICES {
            return links[0].place.fail(format!(
                "the table has over {index} matrices; look for mistyped names"
            ));
        }
        all.add(name, Element::Matrix(wired_matrix(links)), &links[0].place)?;
    }
    for entry in entries(&keys.matrices)? {
        let matrix = regular_matrix(&entry, chip)?;
        all.add(&entry.key, Element::Matrix(matrix), &entry.place)?;
    }
    all.fields(named, keys, warnings)?;
    warnings.extend(overlaps::icons_that_need_a_choice(&all.declared));

    let order = |&Declared { part, .. }: &Declared| match part.element {
        Element::Field(_) => (0, "", 0),
        Element::Matrix(_) => (1, "", 0),
        Element::Bar(_) => (2, "", 0),
        Element::Choice(_) => (4, "", 0),
        Element::Icon(_) => {
            let stem = part.name.trim_end_matches(|c: char| c.is_ascii_digit());
            (3, stem, part.name[stem.len()..].parse().unwrap_or(0_u32))
        }
    };
    all.declared.sort_by_cached_key(order);
    Ok(all.declared)
}

#[derive(Default)]
struct Assembly {
    declared: Vec<Declared>,
    connections: usize,
}

impl Assembly {
    fn add(&mut self, name: &str, element: Element, place: &Place) -> Result<&mut Declared> {
        const MOST: usize = 1024;
        text::check_name(name, place)?;
        if let Some(first) = self.declared.iter().find(|one| one.part.name == name) {
            let first = &first.place;
            return place.fail(format!("the name {} is taken, at {first}; choose another, or change that one in `[rename]`", quoted(name)));
        }
        if self.declared.len() == MOST {
            return place.fail(format!(
                "the panel has over {MOST} elements; is this the right file?"
            ));
        }
        let (name, index) = (&*String::from(name).leak(), self.declared.len());
        self.declared.push(Declared {
            part: Part {
                name,
                element,
                look: Look::new(),
            },
            place: place.clone(),
            digits: Vec::new(),
        });
        Ok(&mut self.declared[index])
    }

    fn spend(&mut self, connections: usize, place: &Place) -> Result<()> {
        self.connections += connections;
        if self.connections > limits::CONNECTIONS {
            return place.fail(format!(
                "fields, bars and icons use over {} electrodes in all; remove some",
                limits::CONNECTIONS
            ));
        }
        Ok(())
    }

    fn icon(&mut self, value: &Value<'_>) -> Result<Icon> {
        let name = value.name()?;
        let icons = self
            .declared
            .iter()
            .filter_map(|one| match one.part.element {
                Element::Icon(icon) => Some((one.part.name, icon)),
                _ => None,
            });
        let Some((_, icon)) = icons.clone().find(|&(known, _)| known == name) else {
            let fix = suggest(&name, icons.map(|(known, _)| known));
            return (value.place).fail(format!("no icon is called {}; {fix}", quoted(&name)));
        };
        self.spend(icon.electrodes.len(), &value.place)?;
        Ok(icon)
    }

    fn icons(&mut self, list: &Value<'_>) -> Result<Vec<&'static [Electrode]>> {
        list.list()?
            .iter()
            .map(|item| Ok(self.icon(item)?.electrodes))
            .collect()
    }

    fn choice_icons(&mut self, list: &Value<'_>) -> Result<Vec<&'static [Electrode]>> {
        let icons = self.icons(list)?;
        for (index, item) in list.list()?.iter().enumerate() {
            if icons[..index]
                .iter()
                .any(|earlier| icon::is_same(earlier, icons[index]))
            {
                return item.place.fail(format!(
                    "{} lights the same segments as an earlier icon of the choice; remove one of them",
                    quoted(&item.name()?)
                ));
            }
        }
        Ok(icons)
    }

    fn fields(
        &mut self,
        named: &Named,
        keys: &Keys<'_>,
        warnings: &mut Vec<Problem>,
    ) -> Result<()> {
        let mut digits: BTreeMap<_, _> = named
            .digits
            .iter()
            .map(|(&number, links)| (number, digit(links)))
            .collect();
        for entry in entries(&keys.substitutes)? {
            let number = text::whole_number(&entry.key).and_then(|number| number.try_into().ok());
            let Some(digit) = number.and_then(|number| digits.get_mut(&number)) else {
                return entry.place.fail(no_digit(&quoted(&entry.key), named));
            };
            let shapes = keys::read_substitutes(&entry)?;
            if let Some((character, _)) = shapes.iter().find(|&&(_, shape)| !digit.can_show(shape))
            {
                return entry.place.fail(format!("the digit cannot show this shape for {character:?}; use only segments it has, and tied ones together"));
            }
            *digit = digit.substitutes(shapes.leak());
        }

        let fields = entries(&keys.fields)?;
        if let Some(links) = named.digits.values().next().filter(|_| fields.is_empty()) {
            let field = Field::new(Vec::leak(digits.values().copied().collect()));
            self.add("main", Element::Field(field), &links[0].place)?
                .digits = digits.into_keys().collect();
            return Ok(());
        }
        fields
            .iter()
            .try_for_each(|entry| self.field(entry, &digits, named))?;
        let in_fields = BTreeSet::from_iter(self.declared.iter().flat_map(|one| &one.digits));
        for (number, links) in &named.digits {
            if !in_fields.contains(number) {
                warnings.push(links[0].place.problem(format!(
                    "digit {number} is in no field, so nothing can light it; add it to one"
                )));
            }
        }
        Ok(())
    }

    fn field(
        &mut self,
        entry: &Value<'_>,
        digits: &BTreeMap<DigitNumber, Digit>,
        named: &Named,
    ) -> Result<()> {
        let [list, minus, plus, upside_down] =
            entry
                .section()?
                .only(["digits", "minus", "plus", "upside_down"])?;
        let list = list.ok_or_else(|| {
            entry
                .place
                .problem("the field has no digits; add a line like `digits = [1, 2]`")
        })?;
        let mut numbers = Vec::new();
        for item in list.list()? {
            let number = item.number(0..=DigitNumber::MAX.into())?;
            let digit = digits
                .get(&number)
                .ok_or_else(|| item.place.problem(no_digit(&format!("{number}"), named)))?;
            if numbers.contains(&number) {
                return item
                    .place
                    .fail(format!("digit {number} is in the field twice; remove one"));
            }
            self.spend(digit.wires.len(), &item.place)?;
            numbers.push(number);
        }
        let mut field = Field::new(Vec::leak(
            numbers.iter().map(|number| digits[number]).collect(),
        ));
        if let Some(minus) = minus {
            field = field.minus(self.icon(&minus)?);
        }
        if let Some(plus) = plus {
            field = field.plus(self.icon(&plus)?);
            if icon::is_same(field.plus, field.minus) {
                return plus.place.fail(
                    "the plus and the minus light the same segments, so they would look the same; give the plus its upright too",
                );
            }
        }
        if upside_down.map_or(Ok(false), |flag| flag.flag())? {
            field = field.upside_down();
        }
        self.add(&entry.key, Element::Field(field), &entry.place)?
            .digits = numbers;
        Ok(())
    }
}

fn no_digit(wanted: &str, named: &Named) -> String {
    let known: Vec<_> = named
        .digits
        .keys()
        .take(32)
        .map(|number| format!("{number}"))
        .collect();
    match known.is_empty() {
        true => format!("the table has no digit {wanted}, nor any other; name segments like `1A`"),
        false => format!(
            "the table has no digit {wanted}; it has {}",
            known.join(", ")
        ),
    }
}
