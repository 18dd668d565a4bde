//! Everything that a chip was told, kept so that recovery can send it again.

use super::{Bias, Duty};

/// The low bits of [`Settings`] are the same for every protocol.
const COMMON_BITS: u8 = 6;

/// One setting's place in [`Settings`].
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Setting {
    shift: u8,
    mask: u8,
    /// The value that is stored as zero.
    default: u8,
}

impl Setting {
    /// Set by `Command::display_off`, and cleared by `display_on`.
    pub const OFF: Self = Self::at(0, 1, 0);
    /// Set by `Command::sleep`, and cleared by `wake`.
    pub const ASLEEP: Self = Self::at(1, 1, 0);
    /// Set by the panel and by `Command::bias`. [`Settings::bias`] reads it.
    pub const BIAS: Self = Self::at(2, 2, Bias::Third as u8);
    /// Set by the panel and by `Command::duty`. [`Settings::duty`] reads it.
    pub const DUTY: Self = Self::at(4, 2, Duty::Quarter as u8);

    /// A setting of a protocol's own, `width` bits wide. Each protocol has bits 0 to 9 to share
    /// among its settings.
    ///
    /// # Panics
    ///
    /// If the setting does not fit those bits or a byte, or `default` does not fit the setting.
    /// In a `const`, this stops the compilation.
    pub const fn new(first_bit: u8, width: u8, default: u8) -> Self {
        assert!(
            width >= 1 && width <= 8 && first_bit <= 16 - COMMON_BITS - width,
            "a setting is 1 to 8 bits wide, and lies within bits 0 to 9"
        );
        assert!(
            (default as u16) < 1 << width,
            "a setting's default must fit its width"
        );
        Self::at(COMMON_BITS + first_bit, width, default)
    }

    const fn at(shift: u8, width: u8, default: u8) -> Self {
        Self {
            shift,
            mask: ((1_u16 << width) - 1) as u8,
            default,
        }
    }

    /// The change that gives it this value. Bits beyond the setting's width are ignored.
    #[inline]
    pub const fn to(self, value: u8) -> Change {
        Change {
            mask: self.bits(),
            bits: (((value ^ self.default) & self.mask) as u16) << self.shift,
            event: None,
        }
    }

    #[inline]
    const fn bits(self) -> u16 {
        (self.mask as u16) << self.shift
    }
}

/// Every setting of a chip, in two bytes of the firmware's RAM.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Settings(u16);

impl Settings {
    /// On, with 1/3 bias, 1/4 duty and the default of every other setting.
    pub(crate) const DEFAULT: Self = Self(0);

    /// The value of a setting.
    #[inline]
    pub const fn get(self, setting: Setting) -> u8 {
        (self.0 >> setting.shift) as u8 & setting.mask ^ setting.default
    }

    /// Whether the glass should show the RAM: the display is neither off nor asleep.
    #[inline]
    pub const fn is_on(self) -> bool {
        !self.is_set(Setting::OFF) && !self.is_set(Setting::ASLEEP)
    }

    /// The bias that was asked for.
    #[inline]
    pub const fn bias(self) -> Bias {
        match self.get(Setting::BIAS) {
            0 => Bias::Half,
            2 => Bias::Quarter,
            _ => Bias::Third,
        }
    }

    /// The duty that was asked for. It is `Quarter` for a glass with more than four COMs.
    #[inline]
    pub const fn duty(self) -> Duty {
        match self.get(Setting::DUTY) {
            0 => Duty::Half,
            1 => Duty::Third,
            2 => Duty::Quarter,
            _ => Duty::Static,
        }
    }

    #[inline]
    pub(crate) const fn is_set(self, setting: Setting) -> bool {
        self.get(setting) != 0
    }

    #[inline]
    pub(crate) const fn after(self, change: Change) -> Self {
        Self(self.0 & !change.mask | change.bits)
    }
}

/// What a [`Command`](crate::driver::Command) does: new values for some settings, an event, or both.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Change {
    mask: u16,
    bits: u16,
    event: Option<u8>,
}

impl Change {
    pub(crate) const NONE: Self = Self {
        mask: 0,
        bits: 0,
        event: None,
    };

    /// Puts all of a protocol's own settings back to their defaults, and ends sleep.
    pub(crate) const TO_DEFAULTS: Self = Self {
        mask: !(Setting::BIAS.bits() | Setting::DUTY.bits()),
        ..Self::NONE
    };

    /// Something that happens once and that recovery must not repeat, such as feeding a watchdog.
    /// The protocol decides what `code` means.
    pub const fn event(code: u8) -> Self {
        Self {
            event: Some(code),
            ..Self::NONE
        }
    }

    /// This change, and then `other`.
    #[must_use]
    #[inline]
    pub const fn and(self, other: Self) -> Self {
        Self {
            mask: self.mask | other.mask,
            bits: self.bits & !other.mask | other.bits,
            event: if other.event.is_some() {
                other.event
            } else {
                self.event
            },
        }
    }

    /// Whether it gives `setting` a value, even the one that it already has.
    #[inline]
    pub const fn sets(self, setting: Setting) -> bool {
        self.mask & setting.bits() != 0
    }

    /// The code that was given to [`event`](Self::event), if any.
    pub const fn event_code(self) -> Option<u8> {
        self.event
    }
}
