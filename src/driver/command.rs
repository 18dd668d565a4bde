//! Commands, each offered only for the chips that have it.

use core::{fmt, marker::PhantomData};

use super::{
    options::{
        BlinkRate, FrameRate, Inversion, Pixels, PowerMode, TimerRate, Tone, WatchdogTimeout,
    },
    settings::{self as setting, Action, Slot},
    three_wire,
};
use crate::chip::{
    Bias, Chip, Duty, HasBiasChoice, HasBuzzer, HasClockChoice, HasDutyChoice, HasExternalClock,
    HasTimer, Vkl,
};

/// Something to tell the chip `C`, through [`Driver::send`](super::Driver::send).
#[must_use = "a command does nothing until it is sent"]
pub struct Command<C> {
    pub(super) action: Action,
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
        f.debug_tuple("Command").field(&self.action).finish()
    }
}

impl<C: Chip> Command<C> {
    const fn new(action: Action) -> Self {
        Self {
            action,
            chip: PhantomData,
        }
    }

    const fn set(slot: Slot, value: u8) -> Self {
        Self::new(Action::Set(slot, value))
    }

    const fn start(counter: u8, rate: u8) -> Self {
        const {
            assert!(
                C::FACTS.has_timer,
                "the chip's `FACTS` need `.with_timer()`"
            )
        }
        Self::new(Action::Start { counter, rate })
    }

    /// Shows the RAM. A sleeping chip does so once it wakes.
    pub const fn display_on() -> Self {
        Self::set(setting::OFF, 0)
    }

    /// Blanks the glass. The RAM is kept and can be written.
    pub const fn display_off() -> Self {
        Self::set(setting::OFF, 1)
    }

    /// Blanks the glass and stops the oscillator, and with it the timer, watchdog and buzzer. The
    /// RAM is kept. An HT1621 cannot stop an external clock.
    pub const fn sleep() -> Self {
        Self::set(setting::ASLEEP, 1)
    }

    /// Goes back to how things were before [`sleep`](Self::sleep).
    pub const fn wake() -> Self {
        Self::set(setting::ASLEEP, 0)
    }

    /// Sets the bias, which is 1/3 otherwise.
    pub const fn bias(bias: Bias) -> Self
    where
        C: HasBiasChoice,
    {
        Self::set(setting::HALF_BIAS, matches!(bias, Bias::Half) as u8)
    }

    /// Sets the duty, which is 1/4 otherwise.
    pub const fn duty(duty: Duty) -> Self
    where
        C: HasDutyChoice,
    {
        Self::set(setting::DUTY, duty as u8)
    }

    /// Starts the timer afresh, in place of the watchdog. [`irq_on`](Self::irq_on) puts it on the pin.
    pub const fn start_timer(rate: TimerRate) -> Self
    where
        C: HasTimer,
    {
        Self::start(setting::COUNTER_TIMER, rate as u8)
    }

    /// Sets the timer's count to zero. On the VK0192 family this may feed the watchdog too.
    pub const fn clear_timer() -> Self
    where
        C: HasTimer,
    {
        Self::new(Action::Pulse(three_wire::CLR_TIMER))
    }

    /// Starts the watchdog afresh, in place of the timer. With [`irq_on`](Self::irq_on), a timeout
    /// holds the pin low until the watchdog is fed.
    pub const fn start_watchdog(timeout: WatchdogTimeout) -> Self
    where
        C: HasTimer,
    {
        Self::start(setting::COUNTER_WATCHDOG, timeout as u8)
    }

    /// Starts the watchdog's time over.
    pub const fn feed_watchdog() -> Self
    where
        C: HasTimer,
    {
        Self::new(Action::Pulse(three_wire::CLR_WDT))
    }

    /// Stops the timer or the watchdog, which share one counter.
    pub const fn stop_timer() -> Self
    where
        C: HasTimer,
    {
        Self::set(setting::COUNTER, setting::COUNTER_STOPPED)
    }

    /// Lets the timer or the watchdog drive the IRQ pin.
    pub const fn irq_on() -> Self
    where
        C: HasTimer,
    {
        Self::set(setting::IRQ, 1)
    }

    /// Lets the IRQ pin float.
    pub const fn irq_off() -> Self
    where
        C: HasTimer,
    {
        Self::set(setting::IRQ, 0)
    }

    /// Sounds the buzzer.
    pub const fn buzzer_on(tone: Tone) -> Self
    where
        C: HasBuzzer,
    {
        const {
            assert!(
                C::FACTS.has_buzzer,
                "the chip's `FACTS` need `.with_buzzer()`"
            )
        }
        Self::set(setting::TONE, tone as u8 + 1)
    }

    /// Silences the buzzer.
    pub const fn buzzer_off() -> Self
    where
        C: HasBuzzer,
    {
        Self::set(setting::TONE, 0)
    }

    /// Runs on the clock at OSCI. Without [`HasClockChoice`], only a power cycle undoes this.
    pub const fn external_clock() -> Self
    where
        C: HasExternalClock,
    {
        Self::set(setting::CLOCK, setting::CLOCK_EXTERNAL)
    }

    /// Runs on a 32.768 kHz crystal.
    pub const fn crystal_clock() -> Self
    where
        C: HasClockChoice,
    {
        Self::set(setting::CLOCK, setting::CLOCK_CRYSTAL)
    }

    /// Runs on the internal RC oscillator, as from power-up.
    pub const fn internal_clock() -> Self
    where
        C: HasClockChoice,
    {
        Self::set(setting::CLOCK, setting::CLOCK_INTERNAL)
    }
}

impl<C: Chip<Family = Vkl>> Command<C> {
    /// Blinks the whole glass, with no further bus traffic.
    pub const fn blink(rate: BlinkRate) -> Self {
        Self::set(setting::BLINK, rate as u8)
    }

    /// Lights or darkens everything, whatever the RAM holds.
    pub const fn pixels(pixels: Pixels) -> Self {
        Self::set(setting::PIXELS, pixels as u8)
    }

    /// Sets the frame rate.
    pub const fn frame_rate(rate: FrameRate) -> Self {
        Self::set(setting::FRAME_RATE, rate as u8)
    }

    /// Sets the inversion.
    pub const fn inversion(inversion: Inversion) -> Self {
        Self::set(setting::INVERSION, inversion as u8)
    }

    /// Sets the drive strength.
    pub const fn power_mode(mode: PowerMode) -> Self {
        Self::set(setting::POWER_MODE, mode as u8)
    }

    /// Switches the display off and puts every setting but the bias back to its default. The RAM
    /// is kept.
    pub const fn soft_reset() -> Self {
        Self::new(Action::SoftReset)
    }
}
