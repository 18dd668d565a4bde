//! What a capture is replayed on: a panel, or a chip by itself.

use super::{Request, capture::Time};
use crate::{
    chip::Duty,
    file::problem::counted,
    protocol::{FamilyId, Settings},
    sim::{Family, Listener, Model, Supply, bench::models_of},
};

/// The chips that a capture is expected to be for.
#[derive(Clone, Debug)]
pub(super) struct Target {
    /// The chips of the glass. If their address pins are not known, there is a list for each way
    /// to wire them, with the likeliest first.
    pub(super) choices: Vec<Vec<Model>>,
    pub(super) coms: u8,
    /// The user's own limit for glitches.
    pub(super) longest_glitch: Option<Time>,
}

impl Target {
    pub(super) fn chips(&self) -> usize {
        self.choices[0].len()
    }

    pub(super) fn is_i2c(&self) -> bool {
        self.choices[0][0].address().is_some()
    }

    /// The I2C addresses that the chips may have, with the likeliest first.
    pub(super) fn addresses(&self) -> Vec<u8> {
        self.choices
            .iter()
            .flatten()
            .filter_map(Model::address)
            .collect()
    }

    pub(super) fn new(request: &Request<'_>) -> Result<Self, String> {
        let chip = request.chip;
        let settings = request
            .panel
            .map_or(Settings::DEFAULT, |table| table.settings());
        let (name, mut models) = (chip.name(), models_of(chip, settings));
        if chip.family() == FamilyId::ComWords {
            return Err(format!(
                "{name}: this controller has no bus that could be captured"
            ));
        }
        for (index, model) in models.iter_mut().enumerate() {
            if request.five_volts {
                *model = model.clone().with_supply(Supply::V5);
            }
            if let Some(address) = request.address.filter(|_| index == 0 || chip.is_cascade()) {
                *model = model.clone().with_i2c_address(address);
            }
        }
        if request.address.is_some() && models[0].address().is_none() {
            return Err(format!(
                "the {name} is not an I2C chip, so it has no `--address`"
            ));
        }
        let coms = request.coms.unwrap_or(match settings.duty() {
            Duty::Static => 1,
            Duty::Half => 2,
            Duty::Third => 3,
            Duty::Quarter => chip.coms(),
        });
        if Listener::new(&models, coms, None).state().coms != coms && request.coms.is_some() {
            return Err(format!(
                "`--coms`: the {name} cannot scan {}",
                counted(coms.into(), "COM")
            ));
        }
        let choices = match (request.panel, models[0].family()) {
            (None, Family::Pcf8576) => {
                each_wiring_of_address_pins(&models, request.address.is_none())
            }
            _ => [models].into(),
        };
        Ok(Self {
            choices,
            coms,
            longest_glitch: request.glitch,
        })
    }
}

/// Only a panel file says how the pins SA0 and A0 to A2 of an NXP chip are wired.
fn each_wiring_of_address_pins(models: &[Model], varies_sa0: bool) -> Vec<Vec<Model>> {
    let mut choices = Vec::new();
    for first in 0..8 {
        for sa0 in 0..=u8::from(varies_sa0) {
            let chips = models.iter().zip(first..).map(|(model, sub_address)| {
                let address = model.address().unwrap_or_default() | sa0;
                let model = model.clone().with_i2c_address(address);
                model.with_sub_address(sub_address % 8)
            });
            choices.push(chips.collect());
        }
    }
    choices
}
