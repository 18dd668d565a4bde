//! The fields that the user gives, and the bars and choices that the names of the icons suggest.

use std::collections::{BTreeMap, BTreeSet};

use super::{
    count::grouped,
    label,
    meaning::{Entry, Name},
    report::{Report, joined},
    write::string,
};
use crate::file::{
    names::DigitNumber,
    problem::{Result, quoted},
    text::canonical,
};

/// A field's name, and its digits from left to right.
pub(super) type Field = (String, Vec<DigitNumber>);

/// Case counts only in a first `m` or `M`.
const UNITS: [&str; 40] = [
    "V", "mV", "kV", "A", "mA", "W", "kW", "MW", "Wh", "kWh", "MWh", "VA", "kVA", "kVAh", "var",
    "kvar", "kvarh", "Ah", "mAh", "Hz", "kHz", "MHz", "Ω", "kΩ", "MΩ", "MJ", "GJ", "L", "L/h",
    "m3", "m3/h", "m³", "m³/h", "g", "kg", "lb", "°C", "°F", "℃", "℉",
];

/// The digits from left to right: first those of the fields, and then the others in numeric order.
pub(super) fn digit_order(
    fields: &[Field],
    digits: &BTreeSet<DigitNumber>,
    report: &Report,
) -> Result<Vec<DigitNumber>> {
    for (name, own) in fields {
        if let Some(digit) = own.iter().find(|digit| !digits.contains(digit)) {
            let known = Vec::from_iter(digits);
            return report.file.fail(format!("the field {} has digit {digit}, but the table's digits are {known:?}; correct `--field`", quoted(name)));
        }
    }
    let mut seen = BTreeSet::new();
    let all = fields.iter().flat_map(|(_, own)| own).chain(digits);
    Ok(all.copied().filter(|&digit| seen.insert(digit)).collect())
}

/// The sections of the panel file. Those that are only proposed are comments.
pub(super) fn sections(fields: &[Field], entries: &[Entry], report: &mut Report) -> String {
    let mut others = BTreeSet::from_iter(entries.iter().filter_map(Entry::digit));
    others.retain(|digit| !fields.iter().any(|(_, digits)| digits.contains(digit)));
    if fields.is_empty() && others.len() > 8 {
        report.note("All the digits make the field `main`. If the glass has several readings, give each a `--field`, such as `--field top=1-4`.");
    }
    let main = Some(Vec::from_iter(others.clone())).filter(|_| fields.is_empty());
    let mut fields = fields.to_vec();
    if !fields.is_empty() && !others.is_empty() {
        let list = joined(others.iter().map(|digit| format!("{digit}")));
        match fields.iter().any(|(name, _)| canonical(name) == "main") {
            true => report.warn(first_line(entries), format!("no `--field` has digit {list}, so nothing can light that; add another `--field`")),
            false => fields.push(("main".into(), others.into_iter().collect())),
        }
    }
    // Each icon by the last word of the table's label, since code has labels such as `LCD_K`.
    let icons = entries.iter().filter_map(|entry| match &entry.name {
        Name::Icon(name) => Some((entry.written.rsplit('_').next()?, name.as_str())),
        Name::OfDigit(..) => None,
    });
    let icons = Vec::from_iter(BTreeSet::from_iter(icons));
    let names = icons
        .iter()
        .map(|icon| icon.1)
        .chain(fields.iter().map(|field| field.0.as_str()));
    let mut taken = BTreeSet::from_iter(names.chain(["main"]).map(canonical));
    let mut entry = |name: &str, items: &[&str]| {
        let mut name = canonical(name).replace('/', "_per_");
        while !taken.insert(name.clone()) {
            name += "_all";
        }
        let items = Vec::from_iter(items.iter().map(|item| string(item)));
        (format!("# {} = [{}]\n", key(&name), items.join(", ")), name)
    };

    let bars = String::from_iter(
        series(&icons)
            .into_iter()
            .map(|(stem, steps)| entry(stem, &steps).0),
    );
    let (mut joined_icons, mut units) = (String::new(), Vec::new());
    for unit in UNITS {
        match spelled(unit, &icons).as_deref() {
            Some([icon]) => units.push(String::from(*icon)),
            Some(parts) => {
                let (line, name) = entry(unit, parts);
                joined_icons += &line;
                units.push(name);
            }
            None => {}
        }
    }
    let choice = match units.len() {
        0 | 1 => String::new(),
        _ => entry("unit", &Vec::from_iter(units.iter().map(String::as_str))).0,
    };

    let is_minus =
        |icon: &&(&str, &str)| ["minus", "neg", "sign", "负号"].contains(&&*canonical(icon.0));
    let minus = icons.iter().find(is_minus).map_or(String::new(), |icon| {
        format!("# minus = {}\n", string(icon.1))
    });
    let mut text = String::new();
    for (name, digits) in &fields {
        text += &format!("\n[fields.{}]\ndigits = {digits:?}\n{minus}", key(name));
    }
    let main = main.filter(|digits| !digits.is_empty() && !minus.is_empty());
    let main = main.map_or(String::new(), |digits| {
        format!("# digits = {digits:?}\n{minus}")
    });
    let proposals = [
        ("fields.main", main),
        ("bars", bars),
        ("icons", joined_icons),
        ("choices", choice),
    ];
    let proposals = proposals.iter().filter(|(_, entries)| !entries.is_empty());
    for (index, (section, entries)) in proposals.enumerate() {
        if index == 0 {
            text += "\n# The names of the icons suggest the entries below. Uncomment those that fit the glass.\n";
        }
        text += &format!("\n# [{section}]\n{entries}");
    }
    text
}

pub(super) fn first_line(entries: &[Entry]) -> usize {
    entries.iter().map(|entry| entry.line).min().unwrap_or(1)
}

fn key(name: &str) -> String {
    match name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_') && !name.is_empty() {
        true => name.into(),
        false => string(name),
    }
}

/// Icons that count up, such as `BAT1` to `BAT4`, by what their names start with.
fn series<'a>(icons: &[(&str, &'a str)]) -> Vec<(&'a str, Vec<&'a str>)> {
    let steps = icons.iter().filter_map(|&(written, name)| {
        let stem = name.trim_end_matches(|figure: char| figure.is_ascii_digit());
        let number: u16 = name[stem.len()..].parse().ok()?;
        let step = (stem.trim_end_matches(['_', '-', ' ']), (number, name));
        label::mark(written).is_none().then_some(step)
    });
    let bar = |(stem, steps): (&'a str, Vec<_>)| {
        let (numbers, names): (Vec<_>, Vec<_>) = BTreeMap::from_iter(steps).into_iter().unzip();
        let counts_up = numbers.windows(2).all(|pair| pair[0] + 1 == pair[1]);
        // Many makers number all their icons, as `S1` to `S20`.
        let is_bar = !stem.is_empty() && names.len() >= 3 && (stem.len() > 1 || names.len() <= 8);
        (counts_up && is_bar).then_some((stem, names))
    };
    grouped(steps).into_iter().filter_map(bar).collect()
}

/// The icons that spell a unit, such as `k`, `W` and `h`.
fn spelled<'a>(unit: &str, icons: &[(&str, &'a str)]) -> Option<Vec<&'a str>> {
    let (mut parts, mut rest) = (Vec::new(), unit);
    while !rest.is_empty() {
        let starts = |&&(written, _): &&(&str, &str)| {
            let is_same = rest
                .get(..written.len())
                .is_some_and(|start| start.eq_ignore_ascii_case(written));
            is_same && !written.is_empty() && rest.starts_with('m') == written.starts_with('m')
        };
        let &(written, name) = icons
            .iter()
            .filter(starts)
            .max_by_key(|(written, _)| (written.len(), rest.starts_with(written)))?;
        parts.push(name);
        rest = &rest[written.len()..];
    }
    Some(parts)
}
