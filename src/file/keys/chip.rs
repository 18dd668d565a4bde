//! The keys that say how the chip is wired and driven.

use super::{Keys, Value};
use crate::{
    chip::{Bias, Facts, ht16c2x, nxp},
    file::{chips::KnownChip, problem::Result},
    panel::element::Part,
    protocol::{Change, FamilyId, Settings},
};

/// A setting that a panel file gives its chip.
#[derive(Debug)]
pub(crate) struct Preset {
    pub(in crate::file) change: Change,
    /// The `Command` that makes the change.
    pub(in crate::file) code: String,
}

impl Keys<'_> {
    /// Repeats `chip` as many times as the key `chips` says.
    pub(in crate::file) fn count(&self, chip: &'static KnownChip) -> Result<&'static KnownChip> {
        let Some(value) = &self.chips else {
            return Ok(chip);
        };
        let (count, named) = (value.number(1..=8)?, chip.facts.chips());
        if named > 1 && count != usize::from(named) {
            return value.wrong(&format!("{named} or left out for {}", chip.facts.title()));
        }
        chip.repeated(count, &value.place)
    }

    /// The bias that the file asks for, or `None` for the chip's default.
    pub(in crate::file) fn bias(&self, chip: &Facts) -> Result<Option<Bias>> {
        let Some(value) = &self.bias else {
            return Ok(None);
        };
        let written = value.name()?.replace(' ', "");
        if chip.has_fixed_bias() {
            return match written.as_str() {
                "1/4" => Ok(None),
                _ => value.wrong(&format!("\"1/4\" or left out for {}", chip.name())),
            };
        }
        let choices = [Bias::Half, Bias::Third, Bias::Quarter];
        let choices = choices.into_iter().filter(|&bias| chip.has_bias(bias));
        let spelled = |bias: Bias| format!("1/{}", bias.divisor());
        match choices.clone().find(|&bias| spelled(bias) == written) {
            None => {
                let all: Vec<_> = choices.map(|bias| format!("{:?}", spelled(bias))).collect();
                value.wrong(&format!("{} for {}", all.join(" or "), chip.name()))
            }
            found => Ok(found),
        }
    }

    /// The settings from `address`, `sub_address` and `voltage` that differ from the chip's defaults.
    pub(in crate::file) fn presets(&self, chip: &Facts, parts: &[Part]) -> Result<Vec<Preset>> {
        let mut presets = Vec::new();
        if let Some(value) = &self.address {
            presets.push(address(value, chip)?);
        }
        if let Some(value) = &self.sub_address {
            presets.push(sub_address(value, chip)?);
        }
        if let Some(value) = &self.voltage {
            presets.push(voltage(value, chip, parts)?);
        }
        presets.retain(|preset| Settings::DEFAULT.after(preset.change) != Settings::DEFAULT);
        Ok(presets)
    }
}

/// A number that may also be text such as `"0x39"`.
fn byte(value: &Value<'_>) -> Option<u8> {
    let text = value.name().unwrap_or_default();
    match text.strip_prefix("0x") {
        Some(digits) => u8::from_str_radix(digits, 16).ok(),
        None => value.number(0..=255).ok(),
    }
}

fn not_for<T>(value: &Value<'_>, chip: &Facts, owners: &str) -> Result<T> {
    value.place.fail(format!(
        "`{}` is for {owners}, not for the {}; remove it",
        value.key,
        chip.name()
    ))
}

fn address(value: &Value<'_>, chip: &Facts) -> Result<Preset> {
    let Some(lowest) = chip.i2c_address(Settings::DEFAULT) else {
        return not_for(value, chip, "I2C chips");
    };
    let has_sa0 = chip.family() == FamilyId::Nxp;
    let change = match byte(value) {
        Some(address) if address == lowest => Change::NONE,
        Some(address) if has_sa0 && address == lowest + 1 => nxp::SA0.to(1),
        other => {
            let mut wanted = format!("{lowest:#04X}");
            if has_sa0 {
                wanted += &format!(" or {:#04X}", lowest + 1);
            }
            wanted += &format!(" for the {}", chip.name());
            if other.is_some_and(|address| address >> 1 & !1 == lowest & !1) {
                wanted += " (the 7-bit address, without the read/write bit)";
            }
            return value.wrong(&wanted);
        }
    };
    Ok(Preset {
        change,
        code: "Command::sa0(Sa0::High)".into(),
    })
}

fn sub_address(value: &Value<'_>, chip: &Facts) -> Result<Preset> {
    const NAMES: [&str; 8] = [
        "Zero", "One", "Two", "Three", "Four", "Five", "Six", "Seven",
    ];
    if chip.family() != FamilyId::Nxp {
        return not_for(value, chip, "NXP chips such as the PCF8576");
    }
    // The last chip of a cascade needs a sub-address too.
    let number: u8 = value.number(0..=8 - i64::from(chip.chips()))?;
    Ok(Preset {
        change: nxp::SUB_ADDRESS.to(number),
        code: format!(
            "Command::sub_address(SubAddress::{})",
            NAMES[usize::from(number)]
        ),
    })
}

fn voltage(value: &Value<'_>, chip: &Facts, parts: &[Part]) -> Result<Preset> {
    if chip.family() != FamilyId::Ht16C2x {
        return not_for(value, chip, "HT16C2x and VK2C2x chips");
    }
    let Some(byte) = byte(value).filter(|&byte| byte <= 0x3F) else {
        return value.wrong("the chip's voltage byte, from 0x00 to 0x3F");
    };
    let is_vlcd = byte & ht16c2x::SHARED_PIN_IS_SEG == 0;
    let shared = chip.each_seg().filter(|&seg| ht16c2x::is_shared(chip, seg));
    for seg in shared.filter(|_| is_vlcd) {
        let is_wired = |part: &&Part| part.element.footprint().coms[usize::from(seg)] != 0;
        if let Some(part) = parts.iter().find(is_wired) {
            return value.place.fail(format!(
                "a `voltage` of {byte:#04X} makes the pin of SEG{seg} the VLCD pin, but `{}` is wired to it; add 0x20 to keep the pin a SEG",
                part.name
            ));
        }
    }
    Ok(Preset {
        change: ht16c2x::VOLTAGE.to(byte),
        code: format!("Command::voltage({byte:#04X})"),
    })
}
