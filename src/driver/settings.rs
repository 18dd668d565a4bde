//! All that the chip was told, kept so that recovery can tell it again.

/// Command bytes for one frame.
pub(crate) type Codes<const N: usize> = heapless::Vec<u8, N>;

/// No command takes more bytes than this.
pub(super) const CODES_PER_COMMAND: usize = 4;

/// Appends a byte. Every caller's buffer is sized for its longest sequence.
pub(super) fn push<const N: usize>(codes: &mut Codes<N>, code: u8) {
    let _ = codes.push(code);
}

/// One setting's bits in [`Settings`].
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Slot {
    shift: u8,
    mask: u8,
    /// The chip's own default, which is stored as zero.
    default: u8,
}

const fn slot(shift: u8, bits: u8, default: u8) -> Slot {
    Slot {
        shift,
        mask: (1 << bits) - 1,
        default,
    }
}

pub(super) const OFF: Slot = slot(0, 1, 0);
pub(super) const ASLEEP: Slot = slot(1, 1, 0);
pub(super) const HALF_BIAS: Slot = slot(2, 1, 0);

// Three-wire chips.
/// The number of COMs, less two.
pub(super) const DUTY: Slot = slot(3, 2, 2);
pub(super) const COUNTER: Slot = slot(5, 2, 0);
pub(super) const RATE: Slot = slot(7, 3, 0);
pub(super) const IRQ: Slot = slot(10, 1, 0);
pub(super) const CLOCK: Slot = slot(11, 2, 0);
/// Zero for silence, or one more than the `Tone`.
pub(super) const TONE: Slot = slot(13, 2, 0);

pub(super) const COUNTER_STOPPED: u8 = 0;
pub(super) const COUNTER_TIMER: u8 = 1;
pub(super) const COUNTER_WATCHDOG: u8 = 2;
pub(super) const CLOCK_INTERNAL: u8 = 0;
pub(super) const CLOCK_CRYSTAL: u8 = 1;
pub(super) const CLOCK_EXTERNAL: u8 = 2;

// VKL chips, in the same bits.
pub(super) const POWER_MODE: Slot = slot(3, 2, 2);
pub(super) const INVERSION: Slot = slot(5, 1, 0);
pub(super) const FRAME_RATE: Slot = slot(6, 2, 0);
pub(super) const BLINK: Slot = slot(8, 2, 0);
pub(super) const PIXELS: Slot = slot(10, 2, 0);

/// Every setting of a chip, in two bytes of the firmware's RAM.
#[derive(Debug, Clone, Copy)]
pub(super) struct Settings(u16);

impl Settings {
    pub(super) const DEFAULT: Self = Self(0);

    pub(super) const fn get(self, slot: Slot) -> u8 {
        (self.0 >> slot.shift) as u8 & slot.mask ^ slot.default
    }

    pub(super) const fn is(self, slot: Slot) -> bool {
        self.get(slot) != 0
    }

    pub(super) const fn with(self, slot: Slot, value: u8) -> Self {
        let (mask, bits) = (slot.mask as u16, (value ^ slot.default) as u16);
        Self(self.0 & !(mask << slot.shift) | bits << slot.shift)
    }

    /// The settings once `action` is done.
    pub(super) const fn after(self, action: Action) -> Self {
        match action {
            Action::Set(slot, value) => self.with(slot, value),
            Action::Start { counter, rate } => self.with(COUNTER, counter).with(RATE, rate),
            Action::Pulse(_) => self,
            // The bias belongs to the glass, and goes out again with the next `display_on`.
            Action::SoftReset => Self::DEFAULT
                .with(OFF, 1)
                .with(HALF_BIAS, self.get(HALF_BIAS)),
        }
    }
}

/// What a [`Command`](super::Command) does.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Action {
    Set(Slot, u8),
    Start {
        counter: u8,
        rate: u8,
    },
    /// A code that leaves no setting behind.
    Pulse(u8),
    SoftReset,
}
