//! Chooses the emulated chips for a glass.

use crate::{
    chip::{Facts, nxp, parts},
    protocol::{FamilyId, Settings},
    sim::emulator::{Family, Model},
};

/// The chips of a glass, with their address pins wired as `settings` say.
pub(crate) fn models_of(chip: &Facts, settings: Settings) -> Vec<Model> {
    let each = (0..chip.chips()).map(|index| {
        let mut model = model_of(chip);
        if let Some(address) = chip.i2c_address(settings) {
            model = model.with_i2c_address(address ^ address_mask(chip, index));
        }
        if chip.family() == FamilyId::Nxp {
            let place_in_cascade = if chip.is_cascade() { index } else { 0 };
            model = model.with_sub_address((settings.get(nxp::SUB_ADDRESS) + place_in_cascade) % 8);
        }
        model
    });
    each.collect()
}

/// The emulator has one I2C bus. Chips that would each have their own get different addresses on
/// it, by inverting these bits.
pub(super) fn address_mask(chip: &Facts, index: u8) -> u8 {
    if chip.is_cascade() { 0 } else { index }
}

/// The emulator's own model of a bundled chip, or one made from the facts of a user's.
fn model_of(chip: &Facts) -> Model {
    let ranges = chip.segs().len() / usize::from(chip.chips());
    let one = chip.repeated(1, &chip.segs()[..ranges], false);
    let is_bundled = parts::all().any(|part| {
        let part = &part.facts;
        (part.name(), part.family(), part.segs(), part.coms())
            == (one.name(), one.family(), one.segs(), one.coms())
    });
    if let Some(model) = Model::named(one.name()).filter(|_| is_bundled) {
        return model;
    }
    let family = match one.family() {
        FamilyId::Vkl if one.address_bits() > 5 => Family::Bu9792,
        FamilyId::Vkl => Family::Vkl,
        FamilyId::ComWords => {
            return Model::controller(one.name(), one.each_seg().count() as u8, one.coms());
        }
        FamilyId::Nxp => Family::Pcf8576,
        FamilyId::Ht16C2x => Family::Ht16C21,
        // A three-wire chip replaces a chip whose protocol has no model.
        FamilyId::ThreeWire | FamilyId::Other if one.coms() > 4 => Family::Ht1622,
        FamilyId::ThreeWire | FamilyId::Other => Family::Ht1621,
    };
    let model = Model::new(one.name(), family, one.each_seg());
    match family {
        Family::Ht1621 | Family::Ht1622 => model.with_address_bits(one.address_bits()),
        _ => model,
    }
}

#[cfg(all(test, feature = "loader"))]
mod tests {

    use super::{Model, parts};

    #[test]
    fn every_chip_has_an_emulator_model_and_a_row_in_the_manual() {
        let manual = include_str!("../../../docs/chips.md");
        for part in parts::all() {
            let name = part.facts.name();
            assert!(
                Model::named(name).is_some(),
                "add the {name} to src/sim/emulator/parts.rs"
            );
            let names = [&[name], part.aliases].concat().join(", ");
            let row = format!("| `{}` | {names} |", part.type_name);
            assert!(manual.contains(&row), "add to docs/chips.md: {row}");
        }
    }
}
