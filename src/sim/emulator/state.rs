//! A chip's settings, as its commands left them.

use core::{fmt, time::Duration};

use super::model::{Family, Feature, Model};

/// What clocks the chip.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Oscillator {
    /// The RC oscillator on the chip.
    Rc,
    /// A 32.768 kHz crystal.
    Crystal,
    /// A clock fed to the oscillator pin.
    External,
}

/// A snapshot of an emulated chip's settings.
///
/// It prints as `asleep`, `off`, `on`, `all on` or `all off`. A blinking display adds its rate, as
/// in `on, blinking 1 Hz`. Settings that a chip does not have stay `false` or `None`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct State {
    /// The oscillator is stopped. VKL, BU979x and NXP chips have no command for this: they can
    /// only be switched off.
    pub asleep: bool,
    /// The display is switched on.
    pub display_on: bool,
    /// How many COMs are scanned.
    pub coms: u8,
    /// The n of 1/n bias, or `None` while a chip that needs a bias command has had none.
    pub bias_divisor: Option<u8>,
    /// The selected clock.
    pub oscillator: Oscillator,
    /// The time base is routed to IRQ.
    pub timer_on: bool,
    /// The watchdog is routed to IRQ.
    pub watchdog_on: bool,
    /// The IRQ pin is enabled.
    pub irq_on: bool,
    /// The frequency of the time base. The watchdog times out after four of its periods.
    pub timer_hz: Option<u8>,
    /// The tone that the buzzer is set to make.
    pub tone_hz: Option<u16>,
    /// The time of one blink, lit and dark together.
    pub blink_period: Option<Duration>,
    /// Every element is lit, whatever RAM holds.
    pub all_on: bool,
    /// Every element is dark, whatever RAM holds.
    pub all_off: bool,
    /// The frame rate of an I2C chip.
    pub frame_hz: Option<u8>,
    /// The drive is inverted each frame instead of each line.
    pub frame_inversion: bool,
    /// The power mode of a VKL or BU979x: 0 and 1 are LP1 and LP2, 2 is normal, 3 is high.
    pub power_mode: Option<u8>,
    /// The low-power mode of a PCF8576, PCF8576C or PCF8566 is on.
    pub low_power: bool,
    /// The RAM bank, 0 or 1, that an NXP chip writes to with one or two COMs.
    pub(super) written_bank: u8,
    /// The RAM bank, 0 or 1, that an NXP chip shows with one or two COMs.
    pub(super) shown_bank: u8,
    /// An NXP chip blinks by showing its two banks in turn.
    pub(super) alternates_banks: bool,
    /// The six bits of the voltage setting of an HT16C2x or VK2C2x.
    pub voltage_byte: Option<u8>,
}

impl State {
    pub(super) fn at_power_up(model: &Model) -> Self {
        let family = model.family;
        let (asleep, coms, bias_divisor) = match family {
            Family::Ht1621 => (true, 4, None),
            Family::Ht1622 | Family::Vk0192 => (true, 8, Some(4)),
            Family::Ht16C21 | Family::Ht16C22 => (true, 4, Some(3)),
            Family::Vkl | Family::Bu9792 | Family::Pcf8576 => (false, 4, Some(3)),
            Family::Controller => (false, model.most_coms, None),
        };
        let is_vkl = matches!(family, Family::Vkl | Family::Bu9792);
        let is_ht16c2x = matches!(family, Family::Ht16C21 | Family::Ht16C22);
        Self {
            asleep,
            display_on: family == Family::Controller,
            coms,
            bias_divisor,
            oscillator: match model.has_only_crystal {
                true => Oscillator::Crystal,
                false => Oscillator::Rc,
            },
            timer_on: false,
            watchdog_on: false,
            irq_on: false,
            timer_hz: model.has(Feature::Timer).then_some(128),
            tone_hz: None,
            blink_period: None,
            all_on: false,
            all_off: false,
            frame_hz: (is_vkl || is_ht16c2x).then_some(80),
            frame_inversion: false,
            power_mode: is_vkl.then_some(2),
            low_power: false,
            written_bank: 0,
            shown_bank: 0,
            alternates_banks: false,
            voltage_byte: is_ht16c2x.then_some(0x30),
        }
    }

    pub(super) fn is_driving(&self) -> bool {
        self.display_on && !self.asleep
    }
}

impl fmt::Display for State {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self { asleep: true, .. } => return f.write_str("asleep"),
            Self {
                display_on: false, ..
            } => return f.write_str("off"),
            Self { all_off: true, .. } => return f.write_str("all off"),
            Self { all_on: true, .. } => f.write_str("all on")?,
            _ => f.write_str("on")?,
        }
        match self.blink_period {
            Some(period) => write!(f, ", blinking {} Hz", period.as_secs_f32().recip()),
            None => Ok(()),
        }
    }
}

pub(super) fn on_or_off(on: bool) -> &'static str {
    if on { "on" } else { "off" }
}
