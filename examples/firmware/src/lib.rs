//! The micro:bit v1 with an LCD on its edge connector: CS on pad 0, WR on pad 1, DATA on pad 2.
#![no_std]

use eg_segment_lcd::bus::BitBang;
use embedded_hal::{delay::DelayNs, digital::InputPin};
use nrf51_hal::{
    Timer,
    gpio::{Input, Level, Output, Pin, PullUp, PushPull, p0},
    pac::{Interrupt, NVIC, Peripherals, TIMER0},
    timer::Periodic,
};
use panic_halt as _;

type Out = Output<PushPull>;

/// The LCD's bus.
pub type Bus<Delay> = BitBang<p0::P0_03<Out>, p0::P0_02<Out>, p0::P0_01<Out>, Delay>;

/// What the programs use of the board.
pub struct Board {
    pub bus: Bus<Spin>,
    pub button_a: Key,
    pub button_b: Key,
    pub ticker: Ticker,
}

impl Board {
    /// The board, ticking every `tick_ms` milliseconds; `None` the second time.
    pub fn take(tick_ms: u32) -> Option<Self> {
        let peripherals = Peripherals::take()?;
        let pins = p0::Parts::new(peripherals.GPIO);
        let bus = BitBang::new(
            pins.p0_03.into_push_pull_output(Level::High),
            pins.p0_02.into_push_pull_output(Level::High),
            pins.p0_01.into_push_pull_output(Level::High),
            Spin,
        );
        Some(Self {
            bus,
            button_a: Key {
                pin: pins.p0_17.into_pullup_input().degrade(),
                was_down: false,
            },
            button_b: Key {
                pin: pins.p0_26.into_pullup_input().degrade(),
                was_down: false,
            },
            ticker: Ticker::start(peripherals.TIMER0, tick_ms),
        })
    }
}

/// Waits by counting the 16 MHz clock. The HAL's timer will not do: it rounds 3,340 ns down to 3 µs.
pub struct Spin;

impl DelayNs for Spin {
    fn delay_ns(&mut self, ns: u32) {
        // Just over ns / 62.5, without a division.
        cortex_m::asm::delay((ns >> 6) + (ns >> 11) + 2);
    }
}

/// A button.
pub struct Key {
    pin: Pin<Input<PullUp>>,
    was_down: bool,
}

impl Key {
    /// Whether it went down since the last call. Asking once a tick debounces it.
    pub fn was_pressed(&mut self) -> bool {
        let is_down = self.pin.is_low() == Ok(true);
        !core::mem::replace(&mut self.was_down, is_down) && is_down
    }
}

/// Paces the main loop.
pub struct Ticker(Timer<TIMER0, Periodic>);

impl Ticker {
    fn start(timer: TIMER0, tick_ms: u32) -> Self {
        let mut timer = Timer::periodic(timer);
        timer.enable_interrupt();
        timer.start(tick_ms * 1000);
        cortex_m::interrupt::disable();
        // SAFETY: interrupts are off for good, so this one only wakes the core and runs no handler.
        unsafe { NVIC::unmask(Interrupt::TIMER0) };
        Self(timer)
    }

    /// Sleeps until the next tick.
    pub fn wait(&mut self) {
        while !self.0.reset_if_finished() {
            cortex_m::asm::wfi();
        }
        NVIC::unpend(Interrupt::TIMER0);
    }
}
