//! The commands that only three-wire chips have.

use super::{
    CLOCK, CLOCK_CRYSTAL, CLOCK_EXTERNAL, CLOCK_INTERNAL, COUNTER, COUNTER_STOPPED, COUNTER_TIMER,
    COUNTER_WATCHDOG, HAS_BUZZER, HAS_TIMER, IRQ, LACKS_CRYSTAL_PINS, RATE, TONE, codes,
};
use crate::{
    chip::{
        HasBuzzer, HasClockChoice, HasExternalClock, HasTimer,
        command::Command,
        options::{TimerRate, Tone, WatchdogTimeout},
    },
    protocol::{Change, Chip},
};

/// The timer, watchdog, buzzer and clock of three-wire chips.
impl<C: Chip> Command<C> {
    const fn start(counter: u8, rate: u8) -> Self {
        const {
            assert!(
                C::FACTS.has_feature(HAS_TIMER),
                "the chip's `FACTS` need `.with_timer()`"
            )
        }
        Self::new(COUNTER.to(counter).and(RATE.to(rate)))
    }

    /// Starts the timer from zero, in place of the watchdog. [`irq_on`](Self::irq_on) puts it on the pin.
    pub const fn start_timer(rate: TimerRate) -> Self
    where
        C: HasTimer,
    {
        Self::start(COUNTER_TIMER, rate as u8)
    }

    /// Sets the timer's count to zero. On the VK0192 family this may feed the watchdog too.
    pub const fn clear_timer() -> Self
    where
        C: HasTimer,
    {
        Self::new(Change::event(codes::CLR_TIMER))
    }

    /// Starts the watchdog from zero, in place of the timer. With [`irq_on`](Self::irq_on), a timeout
    /// holds the pin low until the watchdog is fed.
    pub const fn start_watchdog(timeout: WatchdogTimeout) -> Self
    where
        C: HasTimer,
    {
        Self::start(COUNTER_WATCHDOG, timeout as u8)
    }

    /// Sets the watchdog's count to zero.
    pub const fn feed_watchdog() -> Self
    where
        C: HasTimer,
    {
        Self::new(Change::event(codes::CLR_WDT))
    }

    /// Stops the timer or the watchdog, which share one counter.
    pub const fn stop_timer() -> Self
    where
        C: HasTimer,
    {
        Self::new(COUNTER.to(COUNTER_STOPPED))
    }

    /// Lets the timer or the watchdog drive the IRQ pin.
    pub const fn irq_on() -> Self
    where
        C: HasTimer,
    {
        Self::new(IRQ.to(1))
    }

    /// Lets the IRQ pin float.
    pub const fn irq_off() -> Self
    where
        C: HasTimer,
    {
        Self::new(IRQ.to(0))
    }

    /// Sounds the buzzer.
    pub const fn buzzer_on(tone: Tone) -> Self
    where
        C: HasBuzzer,
    {
        const {
            assert!(
                C::FACTS.has_feature(HAS_BUZZER),
                "the chip's `FACTS` need `.with_buzzer()`"
            )
        }
        Self::new(TONE.to(tone as u8 + 1))
    }

    /// Silences the buzzer.
    pub const fn buzzer_off() -> Self
    where
        C: HasBuzzer,
    {
        Self::new(TONE.to(0))
    }

    /// Runs on the clock at OSCI. Without [`HasClockChoice`], only a power cycle undoes this.
    pub const fn external_clock() -> Self
    where
        C: HasExternalClock,
    {
        Self::new(CLOCK.to(CLOCK_EXTERNAL))
    }

    /// Runs on a 32.768 kHz crystal. The HT1622 and TM1622 have no pins for one, so this does not
    /// compile for them.
    pub const fn crystal_clock() -> Self
    where
        C: HasClockChoice,
    {
        const {
            assert!(
                !C::FACTS.has_feature(LACKS_CRYSTAL_PINS),
                "this chip has no pins for a crystal; use `external_clock` or `internal_clock`"
            )
        }
        Self::new(CLOCK.to(CLOCK_CRYSTAL))
    }

    /// Runs on the internal RC oscillator, which is the default.
    pub const fn internal_clock() -> Self
    where
        C: HasClockChoice,
    {
        Self::new(CLOCK.to(CLOCK_INTERNAL))
    }
}
