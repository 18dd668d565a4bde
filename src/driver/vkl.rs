//! Settings as the command bytes of the VKL chips. Each has bit 7 set: "a command may follow".

use super::settings::{self as setting, Action, Codes, Settings, push};

const CONTROL: u8 = 0xA0;
const MODE: u8 = 0xC0;
/// Bit 0 stays clear: it selects a clock pin that these chips lack.
const SYSTEM: u8 = 0xE8;
const SOFT_RESET: u8 = SYSTEM | 0b10;
const BLINK: u8 = 0xF0;
const PIXELS: u8 = 0xFC;

/// Everything but switching the display on. A reset switches it off.
#[inline]
pub(super) fn configure<const N: usize>(settings: Settings, reset: bool, codes: &mut Codes<N>) {
    push(codes, if reset { SOFT_RESET } else { SYSTEM });
    push(codes, control(settings));
    push(codes, BLINK | settings.get(setting::BLINK));
    push(codes, PIXELS | settings.get(setting::PIXELS));
}

/// On or off, and the bias. Off stops the oscillator too, so it is also sleep.
#[inline]
pub(super) fn mode(settings: Settings) -> u8 {
    let is_on = !settings.is(setting::OFF) && !settings.is(setting::ASLEEP);
    MODE | u8::from(is_on) << 3 | settings.get(setting::HALF_BIAS) << 2
}

/// The code for `action`, which led to `settings`.
pub(super) fn encode(settings: Settings, action: Action) -> u8 {
    match action {
        Action::Set(setting::OFF | setting::ASLEEP | setting::HALF_BIAS, _) => mode(settings),
        Action::Set(setting::BLINK, rate) => BLINK | rate,
        Action::Set(setting::PIXELS, pixels) => PIXELS | pixels,
        Action::SoftReset => SOFT_RESET,
        _ => control(settings),
    }
}

#[inline]
fn control(settings: Settings) -> u8 {
    CONTROL
        | settings.get(setting::FRAME_RATE) << 3
        | settings.get(setting::INVERSION) << 2
        | settings.get(setting::POWER_MODE)
}
