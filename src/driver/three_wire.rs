//! Settings as the command bytes of the three-wire chips.
//!
//! The VK0192's command table disagrees with that of the HT1622, which it otherwise follows, and
//! which one the silicon obeys is unconfirmed. These codes are right under both, and the HT1621's.

use super::settings::{self as setting, Action, Codes, Settings, push};
use crate::chip::Facts;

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
/// For the HT1621 alone: in the VK0192's table this selects the external clock.
const RC: u8 = 0x18;
const EXT: u8 = 0x1C;
const BIAS: u8 = 0x20;
const TONE_4K: u8 = 0x40;
const TONE_2K: u8 = 0x60;
const IRQ_DIS: u8 = 0x80;
const IRQ_EN: u8 = 0x88;
const F1: u8 = 0xA0;
const NORMAL: u8 = 0xE3;

/// Everything but switching the display on. A reset starts the timer or the watchdog afresh.
#[inline]
pub(super) fn configure<const N: usize>(
    chip: &Facts,
    settings: Settings,
    reset: bool,
    codes: &mut Codes<N>,
) {
    wake(chip, settings, codes);
    push(codes, NORMAL);
    if chip.has_clock_choice || settings.is(setting::CLOCK) {
        clock(settings, codes);
    }
    if chip.has_timer || settings.is(setting::COUNTER) || settings.is(setting::IRQ) {
        counter(settings, reset, codes);
        irq(settings, codes);
    }
    if chip.has_buzzer || settings.is(setting::TONE) {
        tone(settings, codes);
    }
}

/// On, off or asleep.
#[inline]
pub(super) fn power<const N: usize>(settings: Settings, codes: &mut Codes<N>) {
    let is_asleep = settings.is(setting::ASLEEP);
    push(
        codes,
        if is_asleep || settings.is(setting::OFF) {
            LCD_OFF
        } else {
            LCD_ON
        },
    );
    if is_asleep {
        push(codes, SYS_DIS);
    }
}

/// The codes for `action`, which led to `settings`.
pub(super) fn encode<const N: usize>(
    chip: &Facts,
    settings: Settings,
    action: Action,
    codes: &mut Codes<N>,
) {
    match action {
        Action::Set(setting::ASLEEP, _) => {
            wake(chip, settings, codes);
            power(settings, codes);
        }
        Action::Set(setting::OFF, _) => power(settings, codes),
        Action::Set(setting::HALF_BIAS | setting::DUTY, _) => bias(chip, settings, codes),
        Action::Set(setting::COUNTER, _) | Action::Start { .. } => counter(settings, true, codes),
        Action::Set(setting::IRQ, _) => irq(settings, codes),
        Action::Set(setting::CLOCK, _) => clock(settings, codes),
        Action::Set(setting::TONE, _) => tone(settings, codes),
        Action::Pulse(code) => push(codes, code),
        Action::Set(..) | Action::SoftReset => {}
    }
}

#[inline]
fn wake<const N: usize>(chip: &Facts, settings: Settings, codes: &mut Codes<N>) {
    if !settings.is(setting::ASLEEP) {
        push(codes, SYS_EN);
    }
    bias(chip, settings, codes);
}

/// The bias must follow SYS EN, so a sleeping chip gets it when it wakes.
#[inline]
fn bias<const N: usize>(chip: &Facts, settings: Settings, codes: &mut Codes<N>) {
    if chip.coms() == 4 && !settings.is(setting::ASLEEP) {
        push(
            codes,
            BIAS | settings.get(setting::DUTY) << 2 | u8::from(!settings.is(setting::HALF_BIAS)),
        );
    }
}

#[inline]
fn clock<const N: usize>(settings: Settings, codes: &mut Codes<N>) {
    let code = match settings.get(setting::CLOCK) {
        setting::CLOCK_INTERNAL => RC,
        setting::CLOCK_CRYSTAL => XTAL,
        _ => EXT,
    };
    push(codes, code);
}

/// Recovery does not start `afresh`, so that the firmware sees nothing of it on IRQ: a clear would
/// feed the watchdog, and WDT DIS would stop the timer for a moment, which looks like a tick.
#[inline]
fn counter<const N: usize>(settings: Settings, afresh: bool, codes: &mut Codes<N>) {
    let (stop, clear, last) = match settings.get(setting::COUNTER) {
        setting::COUNTER_TIMER => (WDT_DIS, CLR_TIMER, TIMER_EN),
        setting::COUNTER_WATCHDOG => (TIMER_DIS, CLR_WDT, WDT_EN),
        _ => {
            push(codes, TIMER_DIS);
            return push(codes, WDT_DIS);
        }
    };
    // TIMER EN takes the watchdog off the pin by itself.
    if afresh || stop != WDT_DIS {
        push(codes, stop);
    }
    push(codes, F1 | settings.get(setting::RATE));
    if afresh {
        push(codes, clear);
    }
    push(codes, last);
}

#[inline]
fn irq<const N: usize>(settings: Settings, codes: &mut Codes<N>) {
    push(
        codes,
        if settings.is(setting::IRQ) {
            IRQ_EN
        } else {
            IRQ_DIS
        },
    );
}

#[inline]
fn tone<const N: usize>(settings: Settings, codes: &mut Codes<N>) {
    match settings.get(setting::TONE) {
        0 => push(codes, TONE_OFF),
        pitch => {
            push(codes, if pitch == 1 { TONE_4K } else { TONE_2K });
            push(codes, TONE_ON);
        }
    }
}
