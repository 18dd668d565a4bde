//! A VKL060 on async I2C, with the display in a task of its own.
//!
//! CI runs this on an emulated MCU. It has not been run on hardware.
//!
//! STM32L073RZ: SCL on PB8 and SDA on PB9, each with a pull-up.
#![no_std]
#![no_main]

use eg_segment_lcd::{Number, SegmentLcd, bus, panels::lktmzl02::*};
use embassy_executor::Spawner;
use embassy_stm32::{bind_interrupts, dma, i2c, mode::Async, peripherals, rcc, time::khz};
use embassy_sync::{blocking_mutex::raw::ThreadModeRawMutex, signal::Signal};
use embassy_time::{Delay, Timer};
use panic_halt as _;

bind_interrupts!(struct Irqs {
    I2C1 => i2c::EventInterruptHandler<peripherals::I2C1>,
            i2c::ErrorInterruptHandler<peripherals::I2C1>;
    DMA1_CHANNEL2_3 => dma::InterruptHandler<peripherals::DMA1_CH2>,
                       dma::InterruptHandler<peripherals::DMA1_CH3>;
});

type Lcd = SegmentLcd<Lktmzl02, bus::I2c<i2c::I2c<'static, Async, i2c::Master>, Delay>>;

/// The newest temperature in tenths of a degree. The display skips readings that it had no time for.
static TEMPERATURE: Signal<ThreadModeRawMutex, i32> = Signal::new();

#[embassy_executor::task]
async fn display(mut lcd: Lcd) {
    while lcd.init_async().await.is_err() {
        Timer::after_secs(1).await;
    }
    loop {
        // A value that does not fit shows as dashes.
        let _ = lcd.number(TOP, Number::fixed(TEMPERATURE.wait().await, 1));
        // This flush also resends four addresses, which repairs the effects of interference over
        // time. After an error, the next call sends what was lost.
        let _ = lcd.recover_step_async(4).await;
    }
}

#[embassy_executor::main]
async fn main(spawner: Spawner) {
    let mut config = embassy_stm32::Config::default();
    config.rcc.hsi = true;
    config.rcc.sys = rcc::Sysclk::HSI;
    let p = embassy_stm32::init(config);

    let mut config = i2c::Config::default();
    config.frequency = khz(100);
    let i2c = i2c::I2c::new(p.I2C1, p.PB8, p.PB9, p.DMA1_CH2, p.DMA1_CH3, Irqs, config);
    let lcd = SegmentLcd::new(Lktmzl02, bus::I2c::new(i2c, Delay));
    spawner.spawn(display(lcd).expect("the task is started only once"));

    // A ramp stands in for the sensor.
    for tenths in (-50..=350).cycle() {
        TEMPERATURE.signal(tenths);
        Timer::after_secs(1).await;
    }
}
