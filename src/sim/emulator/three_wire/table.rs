//! The command tables of the three-wire chips.

use crate::sim::emulator::model::{Family, Feature, Model};
use crate::sim::emulator::state::Oscillator;

#[derive(Clone, Copy, Debug)]
pub(super) enum Command {
    System(bool),
    Lcd(bool),
    Timer(bool),
    Watchdog(bool),
    Irq(bool),
    Tone(bool),
    ClearTimer,
    ClearWatchdog,
    Clock(Oscillator),
    Bias { divisor: u8, coms: u8 },
    Pitch { hz: u16 },
    Rate { hz: u8 },
    Test,
    Normal,
}

impl Command {
    pub(super) fn decode(code: u8, model: &Model) -> Option<Self> {
        let odd = code & 1 == 1;
        match (code, model.family) {
            (0x00 | 0x01, _) => Some(Self::System(odd)),
            (0x02 | 0x03, _) => Some(Self::Lcd(odd)),
            (0x04 | 0x06, _) => Some(Self::Timer(code == 0x06)),
            (0x05 | 0x07, _) => Some(Self::Watchdog(code == 0x07)),
            (0x80..=0x9F, _) => Some(Self::Irq(code & 0x08 != 0)),
            (0xA0..=0xBF, _) => Some(Self::Rate {
                hz: 1 << (code & 7),
            }),
            (0xE0, _) => Some(Self::Test),
            (0xE3, _) => Some(Self::Normal),
            (_, Family::Ht1621) => Self::decode_ht1621(code),
            (_, Family::Vk0192) if !model.obeys_holtek_table => Self::decode_vk0192(code),
            _ => Self::decode_ht1622(code),
        }
    }

    fn decode_ht1621(code: u8) -> Option<Self> {
        Some(match code {
            0x08 | 0x09 => Self::Tone(code == 0x09),
            0x0C | 0x0D => Self::ClearTimer,
            0x0E | 0x0F => Self::ClearWatchdog,
            0x14..=0x17 => Self::Clock(Oscillator::Crystal),
            0x18..=0x1B => Self::Clock(Oscillator::Rc),
            0x1C..=0x1F => Self::Clock(Oscillator::External),
            0x20..=0x2B => Self::Bias {
                divisor: 2 + (code & 1),
                coms: 2 + (code >> 2 & 3),
            },
            0x40..=0x5F => Self::Pitch { hz: 4_000 },
            0x60..=0x7F => Self::Pitch { hz: 2_000 },
            _ => return None,
        })
    }

    fn decode_ht1622(code: u8) -> Option<Self> {
        Some(match code {
            0x0D => Self::ClearTimer,
            0x0F => Self::ClearWatchdog,
            0x18..=0x1B => Self::Clock(Oscillator::Rc),
            0x1C..=0x1F => Self::Clock(Oscillator::External),
            _ => return None,
        })
    }

    fn decode_vk0192(code: u8) -> Option<Self> {
        Some(match code {
            0x08..=0x0B => Self::ClearTimer,
            0x0C..=0x0F => Self::ClearWatchdog,
            0x10..=0x17 => Self::Clock(Oscillator::Rc),
            0x18..=0x1F => Self::Clock(Oscillator::External),
            _ => return None,
        })
    }

    /// The pins without which the command makes no sense.
    pub(super) fn needs(self) -> Option<Feature> {
        match self {
            Self::Timer(_) | Self::Watchdog(_) | Self::Irq(_) => Some(Feature::Timer),
            Self::ClearTimer | Self::ClearWatchdog | Self::Rate { .. } => Some(Feature::Timer),
            Self::Tone(_) | Self::Pitch { .. } => Some(Feature::Buzzer),
            Self::Clock(Oscillator::Crystal | Oscillator::External) => Some(Feature::ExternalClock),
            _ => None,
        }
    }
}
