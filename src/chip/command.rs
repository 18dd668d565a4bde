//! The commands that all protocols share. Each protocol's module adds its own.

use core::{fmt, marker::PhantomData};

use super::{
    capability::{BlinkingFamily, HasBiasChoice, HasDutyCommand},
    options::BlinkRate,
};
use crate::protocol::{Bias, Change, Chip, Duty, Setting};

/// A command for the chip `C`. Give it to [`Driver::send`](crate::driver::Driver::send) or
/// [`Driver::preset`](crate::driver::Driver::preset). A command that the chip lacks does not compile.
///
/// # Examples
///
/// ```
/// use eg_segment_lcd::driver::{BlinkRate, Command};
/// # let mut bench = eg_segment_lcd::sim::Bench::new(eg_segment_lcd::panels::lktmzl02::Lktmzl02);
/// # let lcd = bench.lcd();
///
/// lcd.driver().send(&[Command::blink(BlinkRate::Hz1)])?;
/// # Ok::<(), Box<dyn core::error::Error>>(())
/// ```
#[must_use = "a command does nothing until it is sent"]
pub struct Command<C> {
    pub(crate) change: Change,
    chip: PhantomData<C>,
}

impl<C> Clone for Command<C> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<C> Copy for Command<C> {}

impl<C> fmt::Debug for Command<C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Command").field(&self.change).finish()
    }
}

impl<C: Chip> Command<C> {
    /// A command of a [protocol](crate::protocol) of your own. Nothing checks that `change` suits
    /// the chip, so use the named commands for the bundled protocols.
    pub const fn new(change: Change) -> Self {
        Self {
            change,
            chip: PhantomData,
        }
    }

    /// Shows the RAM. A sleeping chip does so once it wakes.
    pub const fn display_on() -> Self {
        Self::new(Setting::OFF.to(0))
    }

    /// Blanks the glass. The RAM is kept and can be written.
    pub const fn display_off() -> Self {
        Self::new(Setting::OFF.to(1))
    }

    /// Blanks the glass and stops the oscillator, and with it the timer, watchdog and buzzer. The
    /// RAM is kept. An HT1621 cannot stop an external clock, and an NXP chip only blanks the glass.
    pub const fn sleep() -> Self {
        Self::new(Setting::ASLEEP.to(1))
    }

    /// Ends [`sleep`](Self::sleep), and restores the earlier state of the display.
    pub const fn wake() -> Self {
        Self::new(Setting::ASLEEP.to(0))
    }

    /// Sets the bias. The default is 1/3, which is also what a chip uses in place of a bias that
    /// it lacks.
    pub const fn bias(bias: Bias) -> Self
    where
        C: HasBiasChoice,
    {
        Self::new(Setting::BIAS.to(bias as u8))
    }

    /// Sets the duty. The default is 1/4. A chip without static drive scans two COMs in its place.
    ///
    /// An NXP chip stores only the COMs that it scans, so call `recover` after adding COMs.
    pub const fn duty(duty: Duty) -> Self
    where
        C: HasDutyCommand<C::Family>,
    {
        Self::new(Setting::DUTY.to(duty as u8))
    }

    /// Blinks the whole glass, with no further bus traffic.
    pub const fn blink(rate: BlinkRate) -> Self
    where
        C::Family: BlinkingFamily,
    {
        Self::new(<C::Family as BlinkingFamily>::BLINK.to(rate as u8))
    }
}
