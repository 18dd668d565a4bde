//! The values that commands take. The variants are in the order of the three-wire and VKL codes.

macro_rules! options {
    ($($(#[$doc:meta])* $name:ident { $($variant:ident: $meaning:literal,)* })*) => {$(
        $(#[$doc])*
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        #[cfg_attr(feature = "defmt", derive(defmt::Format))]
        #[non_exhaustive]
        pub enum $name {
            $(#[doc = $meaning] $variant,)*
        }
    )*};
}

options! {
    /// The frequency of the timer's square wave.
    TimerRate {
        Hz1: "1 Hz.",
        Hz2: "2 Hz.",
        Hz4: "4 Hz.",
        Hz8: "8 Hz.",
        Hz16: "16 Hz.",
        Hz32: "32 Hz.",
        Hz64: "64 Hz.",
        Hz128: "128 Hz.",
    }

    /// How long the watchdog may go unfed.
    WatchdogTimeout {
        Ms4000: "4 s.",
        Ms2000: "2 s.",
        Ms1000: "1 s.",
        Ms500: "1/2 s.",
        Ms250: "1/4 s.",
        Ms125: "1/8 s.",
        Ms62: "1/16 s.",
        Ms31: "1/32 s.",
    }

    /// The buzzer's pitch.
    Tone {
        Khz4: "4 kHz.",
        Khz2: "2 kHz.",
    }

    /// How fast an I2C chip blinks the whole glass.
    BlinkRate {
        Off: "No blinking. This is the default.",
        HalfHz: "0.5 Hz.",
        Hz1: "1 Hz.",
        Hz2: "2 Hz.",
    }

    /// Whether a VKL chip shows its RAM. The RAM is kept in any case.
    Pixels {
        Normal: "Shows the RAM. This is the default.",
        AllOff: "Every segment is off.",
        AllOn: "Every segment is on.",
    }

    /// How often a VKL chip scans the glass. Slower takes less current, but may flicker.
    FrameRate {
        Hz80: "80 Hz. This is the default.",
        Hz71: "71 Hz.",
        Hz64: "64 Hz.",
        Hz53: "53 Hz.",
    }

    /// When a VKL chip reverses the drive voltage.
    Inversion {
        Line: "After each COM. This is the default.",
        Frame: "After each frame, which takes less current.",
    }

    /// How hard a VKL chip drives the glass.
    PowerMode {
        Lowest: "The datasheet's LP1: half the normal current.",
        Low: "The datasheet's LP2: two thirds of the normal current.",
        Normal: "The normal current. This is the default.",
        High: "1.8 times the normal current, for large glass.",
    }

    /// The level of an NXP chip's SA0 pin, which is the lowest bit of its I2C address.
    Sa0 {
        Low: "Address 0x38, or 0x3E on the PCF8566. This is the default.",
        High: "Address 0x39, or 0x3F on the PCF8566.",
    }

    /// The number on an NXP chip's pins A2, A1 and A0.
    SubAddress {
        Zero: "All three pins are low. This is the default.",
        One: "A0 is high.",
        Two: "A1 is high.",
        Three: "A1 and A0 are high.",
        Four: "A2 is high.",
        Five: "A2 and A0 are high.",
        Six: "A2 and A1 are high.",
        Seven: "All three pins are high.",
    }
}
