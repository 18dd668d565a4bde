//! Settings as the command bytes of the three-wire chips.
//!
//! The VK0192's command table disagrees with that of the HT1622, which it otherwise follows, and
//! which one the silicon obeys is unconfirmed. These codes are right under both tables, and
//! under the HT1621's.

use super::{
    CLOCK, CLOCK_CRYSTAL, CLOCK_INTERNAL, COUNTER, COUNTER_TIMER, COUNTER_WATCHDOG, HAS_BUZZER,
    HAS_RC_COMMAND, HAS_TIMER, IRQ, RATE, TONE, ThreeWire,
};
use crate::protocol::{Bias, Bytes, Change, Duty, Facts, Family, FamilyId, Setting, Settings};

const SYS_DIS: u8 = 0x00;
const SYS_EN: u8 = 0x01;
const LCD_OFF: u8 = 0x02;
const LCD_ON: u8 = 0x03;
const TIMER_DIS: u8 = 0x04;
const WDT_DIS: u8 = 0x05;
const TIMER_EN: u8 = 0x06;
const WDT_EN: u8 = 0x07;
const TONE_OFF: u8 = 0x08;
const TONE_ON: u8 = 0x09;
pub(super) const CLR_TIMER: u8 = 0x0D;
pub(super) const CLR_WDT: u8 = 0x0F;
const XTAL: u8 = 0x14;
/// Not for Vinka's chips with eight COMs: in the VK0192's table this selects the external clock.
const RC: u8 = 0x18;
const EXT: u8 = 0x1C;
const BIAS: u8 = 0x20;
const TONE_4K: u8 = 0x40;
const TONE_2K: u8 = 0x60;
const IRQ_DIS: u8 = 0x80;
const IRQ_EN: u8 = 0x88;
const F1: u8 = 0xA0;
const NORMAL: u8 = 0xE3;

impl Family for ThreeWire {
    const ID: FamilyId = FamilyId::ThreeWire;

    /// A reset restarts the timer or the watchdog.
    #[inline]
    fn configure(chip: &Facts, settings: Settings, reset: bool) -> impl AsRef<[u8]> {
        let mut codes = Bytes::<12>::new();
        wake(chip, settings, &mut codes);
        codes.push(NORMAL);
        if chip.has_feature(HAS_RC_COMMAND) || settings.is_set(CLOCK) {
            clock(chip, settings, &mut codes);
        }
        if chip.has_feature(HAS_TIMER) || settings.is_set(COUNTER) || settings.is_set(IRQ) {
            counter(settings, reset, &mut codes);
            irq(settings, &mut codes);
        }
        if chip.has_feature(HAS_BUZZER) || settings.is_set(TONE) {
            tone(chip, settings, &mut codes);
        }
        codes
    }

    #[inline]
    fn switch_on(_: &Facts, settings: Settings) -> impl AsRef<[u8]> {
        let mut codes = Bytes::<2>::new();
        power(settings, &mut codes);
        codes
    }

    #[inline]
    fn encode(chip: &Facts, settings: Settings, change: Change) -> impl AsRef<[u8]> {
        let mut codes = Bytes::<4>::new();
        if let Some(code) = change.event_code() {
            codes.push(code);
        } else if change.sets(Setting::ASLEEP) {
            wake(chip, settings, &mut codes);
            power(settings, &mut codes);
        } else if change.sets(Setting::OFF) {
            power(settings, &mut codes);
        } else if change.sets(COUNTER) {
            counter(settings, true, &mut codes);
        } else if change.sets(IRQ) {
            irq(settings, &mut codes);
        } else if change.sets(CLOCK) {
            clock(chip, settings, &mut codes);
        } else if change.sets(TONE) {
            tone(chip, settings, &mut codes);
        } else {
            bias(chip, settings, &mut codes);
        }
        codes
    }
}

/// Switches the display on or off, or puts the chip to sleep.
#[inline]
fn power<const N: usize>(settings: Settings, codes: &mut Bytes<N>) {
    let is_asleep = settings.is_set(Setting::ASLEEP);
    codes.push(if is_asleep || settings.is_set(Setting::OFF) {
        LCD_OFF
    } else {
        LCD_ON
    });
    if is_asleep {
        codes.push(SYS_DIS);
    }
}

#[inline]
fn wake<const N: usize>(chip: &Facts, settings: Settings, codes: &mut Bytes<N>) {
    if !settings.is_set(Setting::ASLEEP) {
        codes.push(SYS_EN);
    }
    bias(chip, settings, codes);
}

/// The bias must follow SYS EN, so a sleeping chip gets it when it wakes.
#[inline]
fn bias<const N: usize>(chip: &Facts, settings: Settings, codes: &mut Bytes<N>) {
    if chip.coms() == 4 && !settings.is_set(Setting::ASLEEP) {
        let coms = match settings.duty() {
            Duty::Static | Duty::Half => 0,
            Duty::Third => 1,
            Duty::Quarter => 2,
        };
        codes.push(BIAS | coms << 2 | u8::from(settings.bias() != Bias::Half));
    }
}

#[inline]
fn clock<const N: usize>(chip: &Facts, settings: Settings, codes: &mut Bytes<N>) {
    let code = match settings.get(CLOCK) {
        CLOCK_INTERNAL => RC,
        // With eight COMs, one code selects the crystal and the external clock.
        CLOCK_CRYSTAL if chip.coms() == 4 => XTAL,
        _ => EXT,
    };
    codes.push(code);
}

/// Recovery does not `restart`, so that the firmware sees nothing of it on IRQ: a clear would
/// feed the watchdog, and WDT DIS would stop the timer for a moment, which looks like a tick.
#[inline]
fn counter<const N: usize>(settings: Settings, restart: bool, codes: &mut Bytes<N>) {
    let (stop, clear, last) = match settings.get(COUNTER) {
        COUNTER_TIMER => (WDT_DIS, CLR_TIMER, TIMER_EN),
        COUNTER_WATCHDOG => (TIMER_DIS, CLR_WDT, WDT_EN),
        _ => {
            codes.push(TIMER_DIS);
            return codes.push(WDT_DIS);
        }
    };
    // TIMER EN takes the watchdog off the pin by itself.
    if restart || stop != WDT_DIS {
        codes.push(stop);
    }
    codes.push(F1 | settings.get(RATE));
    if restart {
        codes.push(clear);
    }
    codes.push(last);
}

#[inline]
fn irq<const N: usize>(settings: Settings, codes: &mut Bytes<N>) {
    codes.push(if settings.is_set(IRQ) {
        IRQ_EN
    } else {
        IRQ_DIS
    });
}

#[inline]
fn tone<const N: usize>(chip: &Facts, settings: Settings, codes: &mut Bytes<N>) {
    match settings.get(TONE) {
        0 => codes.push(TONE_OFF),
        pitch => {
            codes.push(if pitch == 1 { TONE_4K } else { TONE_2K });
            // Chips with eight COMs have no TONE ON. The pitch starts their sound.
            if chip.coms() == 4 {
                codes.push(TONE_ON);
            }
        }
    }
}
