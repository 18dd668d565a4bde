//! An HT1621 that shares an SPI bus with an MCP3008 converter.
//!
//! CI runs this on an emulated MCU. It has not been run on hardware.
//!
//! Raspberry Pi Pico: SCK on GP18 (to WR), MOSI on GP19 (to DATA), MISO on GP16, the LCD's CS on
//! GP17 and the converter's CS on GP20.
#![no_std]
#![no_main]

use core::cell::RefCell;

use eg_segment_lcd::{
    Number, SegmentLcd,
    bus::{self, TimedCs},
    caption,
    panels::pdc6x1::*,
};
use embassy_embedded_hal::shared_bus::blocking::spi::SpiDevice;
use embassy_rp::{
    gpio::{Level, Output},
    spi::{self, Phase, Polarity, Spi},
};
use embassy_sync::blocking_mutex::NoopMutex;
use embassy_time::{Delay, TICK_HZ};
use embedded_hal::{delay::DelayNs, spi::SpiDevice as _};
use panic_halt as _;

/// `Delay` can return up to one tick early, so this asks it for one tick more.
struct NeverEarly;

impl DelayNs for NeverEarly {
    fn delay_ns(&mut self, ns: u32) {
        const TICK_NS: u32 = 1_000_000_000_u64.div_ceil(TICK_HZ) as u32;
        Delay.delay_ns(ns.saturating_add(TICK_NS));
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let p = embassy_rp::init(Default::default());

    // Both devices work in mode 3, so SCK stays high between their transfers.
    let mut config = spi::Config::default();
    config.frequency = 140_000;
    config.polarity = Polarity::IdleHigh;
    config.phase = Phase::CaptureOnSecondTransition;
    let spi = Spi::new_blocking(p.SPI0, p.PIN_18, p.PIN_19, p.PIN_16, config);
    let shared = NoopMutex::new(RefCell::new(spi));

    let mut converter = SpiDevice::new(&shared, Output::new(p.PIN_20, Level::High));

    // This `SpiDevice` refuses `Operation::DelayNs`, so the CS pin keeps the chip's timing.
    let cs = TimedCs::new(Output::new(p.PIN_17, Level::High), NeverEarly);
    let device = SpiDevice::new(&shared, cs);
    let bus = bus::Spi::without_delay_operations(device, NeverEarly);
    let mut lcd = SegmentLcd::new(Pdc6x1, bus);
    while lcd.init().is_err() {
        Delay.delay_ms(1000);
    }

    loop {
        // A start bit, then channel 0 single-ended. The answer ends with ten bits.
        let mut frame = [0x01, 0x80, 0x00];
        match converter.transfer_in_place(&mut frame) {
            Ok(()) => {
                let counts = i32::from(frame[1] & 0b11) << 8 | i32::from(frame[2]);
                let millivolts = counts * 3300 / 1024;
                let _ = lcd.number(MAIN, Number::fixed(millivolts, 3));
            }
            Err(_) => lcd.caption(caption!(MAIN, "Err")),
        }
        // After an error, the next flush sends what was lost.
        let _ = lcd.flush();
        Delay.delay_ms(250);
    }
}
