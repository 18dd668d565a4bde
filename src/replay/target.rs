//! What a capture is replayed on: a panel, or a chip by itself.

use std::{format, prelude::rust_2024::*};

use super::{capture::Time, options::ReplayOptions};
use crate::{
    chip::Duty,
    cli::failure::Failure,
    file::{
        PanelFile,
        chips::KnownChip,
        problem::{Place, counted},
    },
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

    pub(super) fn new(options: &ReplayOptions, file: Option<&PanelFile>) -> Result<Self, Failure> {
        let (chip, settings) = match (file, &options.chip) {
            (Some(file), _) => (file.chip(), file.table().settings()),
            (None, Some(name)) => (
                &KnownChip::named(name, &Place::file("--chip"))?.facts,
                Settings::DEFAULT,
            ),
            (None, None) => {
                let usage =
                    "give a panel and a capture, or a capture and `--chip` with the chip's name";
                return Err(String::from(usage).into());
            }
        };
        let (name, mut models) = (chip.name(), models_of(chip, settings));
        let refusal = match chip.family() {
            FamilyId::ComWords => Some("this controller has no bus that could be captured"),
            FamilyId::Other => Some("the emulator does not know this chip's protocol"),
            _ => None,
        };
        if let Some(cause) = refusal {
            return Err(format!("{name}: {cause}").into());
        }
        for (index, model) in models.iter_mut().enumerate() {
            let supply = if options.five_volts {
                Supply::V5
            } else {
                Supply::V3
            };
            *model = model.clone().with_supply(supply);
            if let Some(address) = options.address.filter(|_| index == 0 || chip.is_cascade()) {
                *model = model.clone().with_i2c_address(address);
            }
        }
        if options.address.is_some() && models[0].address().is_none() {
            return Err(format!("the {name} is not an I2C chip, so it has no `--address`").into());
        }
        let coms = options.coms.unwrap_or(match settings.duty() {
            Duty::Static => 1,
            Duty::Half => 2,
            Duty::Third => 3,
            Duty::Quarter => chip.coms(),
        });
        if Listener::new(&models, coms, None).state().coms != coms && options.coms.is_some() {
            return Err(format!(
                "`--coms`: the {name} cannot scan {}",
                counted(coms.into(), "COM")
            )
            .into());
        }
        let choices = match (file, models[0].family()) {
            (None, Family::Pcf8576) => {
                each_wiring_of_address_pins(&models, options.address.is_none())
            }
            _ => [models].into(),
        };
        Ok(Self {
            choices,
            coms,
            longest_glitch: options.glitch,
        })
    }
}

/// Only a panel file says how the pins SA0 and A0 to A2 of an NXP chip are wired.
fn each_wiring_of_address_pins(models: &[Model], varies_sa0: bool) -> Vec<Vec<Model>> {
    let wired = |first_sub_address: u8, sa0: u8| {
        let chips = models
            .iter()
            .zip(first_sub_address..)
            .map(|(model, sub_address)| {
                let address = model.address().unwrap_or_default() | sa0;
                model
                    .clone()
                    .with_i2c_address(address)
                    .with_sub_address(sub_address % 8)
            });
        chips.collect()
    };
    (0..8)
        .flat_map(|first| (0..=u8::from(varies_sa0)).map(move |sa0| (first, sa0)))
        .map(|(first, sa0)| wired(first, sa0))
        .collect()
}
