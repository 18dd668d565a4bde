//! The text of `segment-lcd check` and `segment-lcd blank`.

use super::artwork;
use crate::{
    chip::{Duty, Facts, ht16c2x, nxp},
    file::PanelFile,
    font::Glyph,
    panel::{Digit, Electrode, Element, Field},
    protocol::{FamilyId, Settings},
    sim::PreviewReport,
};

pub(super) fn summary(file: &PanelFile) -> String {
    let (design, chip) = (&file.design, file.chip());
    let mut used = [0_u8; 256];
    let mut lines = Vec::new();
    let names = design.declared.iter().map(|declared| declared.part.name);
    let width = names.map(|name| name.chars().count()).max().unwrap_or(0);
    for declared in &design.declared {
        let (kind, details) = match declared.part.element {
            Element::Field(field) => ("field", describe_field(&field, &declared.digits)),
            Element::Matrix(matrix) => {
                ("matrix", format!("{}×{} dots", matrix.width, matrix.height))
            }
            Element::Bar(bar) => ("bar", format!("{} steps", bar.step_count())),
            Element::Choice(choice) => ("choice", format!("{} icons", choice.icon_count())),
            Element::Icon(icon) => ("icon", list(icon.electrodes.iter().map(electrode))),
        };
        lines.push(format!(
            "{kind:6}  {:width$}  {details}",
            declared.part.name
        ));
        used.iter_mut()
            .zip(declared.part.element.footprint().coms)
            .for_each(|(used, coms)| *used |= coms);
    }

    let coms = design
        .header
        .coms
        .unwrap_or(used.iter().fold(1, |all, coms| all | coms).ilog2() as u8 + 1);
    let drive = describe_drive(chip, coms, file.table().settings());
    lines.insert(0, format!("{}: {drive}\n", design.header.name));
    lines.push(format!("\nunused  {}", unused(chip, &used, coms)));
    let report = PreviewReport::new(file.table());
    lines.extend(artwork::report(file, &report));
    let warnings = file.warnings().iter().map(|problem| format!("{problem}"));
    let warnings = warnings.chain(artwork::picture_warnings(file, &report));
    lines.extend(warnings.map(|warning| format!("warning: {warning}")));
    lines.join("\n") + "\n"
}

/// The chip, and how it is addressed and set up.
fn describe_drive(chip: &Facts, coms: u8, settings: Settings) -> String {
    let bias = match chip.has_fixed_bias() {
        true => 4,
        false => settings.bias().divisor(),
    };
    let drive = match (settings.duty(), coms) {
        (Duty::Static, _) => "static drive".into(),
        // The firmware sets a controller's bias through its HAL.
        _ if chip.family() == FamilyId::ComWords => format!("{coms} COMs"),
        (_, 1) => format!("1 COM, 1/{bias} bias"),
        _ => format!("{coms} COMs, 1/{bias} bias"),
    };
    let address = chip.i2c_address(settings).unwrap_or_default();
    let first = settings.get(nxp::SUB_ADDRESS);
    let wiring = match (chip.family(), chip.chips()) {
        (FamilyId::Nxp, 1) => format!(", address {address:#04X}, sub-address {first}"),
        (FamilyId::Nxp, count) => {
            let last = first + count - 1;
            format!(", address {address:#04X}, sub-addresses {first} to {last}")
        }
        (FamilyId::Ht16C2x, _) => {
            let voltage = settings.get(ht16c2x::VOLTAGE);
            format!(", address {address:#04X}, voltage {voltage:#04X}")
        }
        _ => String::new(),
    };
    format!("{}, {drive}{wiring}", chip.title())
}

fn describe_field(field: &Field, numbers: &[u16]) -> String {
    let marks = [(Glyph::POINT, '.'), (Glyph::COLON, ':')];
    let digits = field.digits.iter().zip(numbers).map(|(digit, number)| {
        let marks = marks.iter().filter(|&&(mark, _)| digit.can_show(mark));
        format!(
            "{number}{}",
            String::from_iter(marks.map(|&(_, mark)| mark))
        )
    });
    let mut kinds: Vec<_> = field.digits.iter().map(kind).collect();
    kinds.dedup();
    kinds.extend((!field.minus.is_empty()).then_some("own minus"));
    kinds.extend((!field.plus.is_empty()).then_some("own plus"));
    kinds.extend(field.is_upside_down.then_some("upside down"));
    format!(
        "digits {} ({})",
        digits.collect::<Vec<_>>().join(" "),
        kinds.join(", ")
    )
}

fn kind(digit: &Digit) -> &'static str {
    match digit.shown(Glyph::STROKES).intersection(Glyph::STROKES) {
        Glyph::STROKES if digit.can_show(Glyph::A1) && digit.can_show(Glyph::D1) => "16-segment",
        Glyph::STROKES => "14-segment",
        strokes if strokes == Glyph::seven(0x7F) => "7-segment",
        _ => "partial",
    }
}

/// Lists the bits on the first `coms` COMs that no element uses. Unused SEGs are joined into ranges.
fn unused(chip: &Facts, used: &[u8; 256], coms: u8) -> String {
    let segs: Vec<_> = chip.each_seg().collect();
    let is_free = |seg: u8| used[usize::from(seg)] == 0;
    let runs = segs.chunk_by(|&one, &next| one + 1 == next && is_free(one) && is_free(next));
    let parts = runs.flat_map(|run| match *run {
        [first, .., last] => std::vec![format!("SEG{first} to SEG{last}")],
        [seg] if is_free(seg) => std::vec![format!("SEG{seg}")],
        _ => (0..coms)
            .filter(|com| used[usize::from(run[0])] >> com & 1 == 0)
            .map(|com| format!("SEG{} COM{com}", run[0]))
            .collect(),
    });
    Some(list(parts))
        .filter(|list| !list.is_empty())
        .unwrap_or("none".into())
}

fn electrode(electrode: &Electrode) -> String {
    format!("SEG{} COM{}", electrode.seg(), electrode.com())
}

fn list(items: impl Iterator<Item = String>) -> String {
    items.collect::<Vec<_>>().join(", ")
}

pub(super) fn blank_table(chip: &Facts) -> String {
    let row = |label: String, cell: &dyn Fn(u8) -> String| {
        let cells =
            String::from_iter((0..chip.coms()).map(|com| format!(" {:5}", cell(com) + ",")));
        format!(
            "{:4}{}\n",
            label + ",",
            cells.trim_end().trim_end_matches(',')
        )
    };
    let segs = chip.each_seg();
    row("SEG".into(), &|com| format!("COM{com}"))
        + &String::from_iter(segs.map(|seg| row(format!("{seg}"), &|_| "-".into())))
}
