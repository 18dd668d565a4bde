//! The GH08172T glass on the MCU's own LCD controller.
//!
//! CI runs this on an emulated MCU. It has not been run on hardware.
//!
//! STM32L073RZ: the glass's SEG0 to SEG23 and COM0 to COM3 go to the LCD pins with the same
//! numbers, which are listed below. The VLCD pin needs a capacitor for the step-up converter.
#![no_std]
#![no_main]

#[path = "../gh08172t.rs"]
mod gh08172t;

use core::{convert::Infallible, mem};

use eg_segment_lcd::{
    Number, SegmentLcd,
    bus::{Sink, SinkBus},
    caption,
};
use embassy_executor::Spawner;
use embassy_stm32::{
    Peri,
    gpio::{AfType, Flex, OutputType, Speed},
    lcd::{self, Bias, ComPin, Duty, Lcd, LcdPin, SegPin},
    peripherals::LCD,
    rcc::LsConfig,
};
use embassy_time::Timer;
use gh08172t::{BAR, Gh08172t, MAIN};
use panic_halt as _;

/// All that eg-segment-lcd needs to know about the controller.
struct OnChip(Lcd<'static, LCD>);

impl Sink for OnChip {
    type Error = Infallible;

    fn write_com(&mut self, com: u8, segs: u64) -> Result<(), Infallible> {
        self.0.write_com_segments(com, segs);
        Ok(())
    }

    fn commit(&mut self) -> Result<(), Infallible> {
        self.0.submit_frame();
        Ok(())
    }
}

fn connect_com(pin: Peri<'static, impl ComPin<LCD>>) {
    connect(pin.af_num(), Flex::new(pin));
}

fn connect_seg(pin: Peri<'static, impl SegPin<LCD>>) {
    connect(pin.af_num(), Flex::new(pin));
}

fn connect(alternate_function: u8, mut pin: Flex<'static>) {
    let output = AfType::output(OutputType::PushPull, Speed::Low);
    pin.set_as_af_unchecked(alternate_function, output);
    // Dropping the pin would disconnect it.
    mem::forget(pin);
}

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let mut config = embassy_stm32::Config::default();
    // The LCD controller runs on the clock of the RTC.
    config.rcc.ls = LsConfig::default_lsi();
    let p = embassy_stm32::init(config);

    // The duty must have as many COMs as the panel's `chip`, or the HAL panics.
    let mut config = lcd::Config::default();
    config.duty = Duty::Quarter;
    config.bias = Bias::Third;
    // SAFETY: `Lcd::new` drops these copies before the pins are used again.
    let coms = unsafe {
        [
            LcdPin::new_com(p.PA8.clone_unchecked()),
            LcdPin::new_com(p.PA9.clone_unchecked()),
            LcdPin::new_com(p.PA10.clone_unchecked()),
            LcdPin::new_com(p.PB9.clone_unchecked()),
        ]
    };
    // On this MCU, VLCD is not a GPIO. The HAL asks for one anyway, and accepts the unused PB2.
    let controller = Lcd::new(p.LCD, config, p.PB2, coms);

    // In embassy-stm32 0.6.0, `Lcd::new` leaves its pins disconnected, so connect them after it.
    connect_com(p.PA8); // COM0
    connect_com(p.PA9); // COM1
    connect_com(p.PA10); // COM2
    connect_com(p.PB9); // COM3
    connect_seg(p.PA1); // SEG0
    connect_seg(p.PA2); // SEG1
    connect_seg(p.PA3); // SEG2
    connect_seg(p.PA6); // SEG3
    connect_seg(p.PA7); // SEG4
    connect_seg(p.PB0); // SEG5
    connect_seg(p.PB1); // SEG6
    connect_seg(p.PB3); // SEG7
    connect_seg(p.PB4); // SEG8
    connect_seg(p.PB5); // SEG9
    connect_seg(p.PB10); // SEG10
    connect_seg(p.PB11); // SEG11
    connect_seg(p.PB12); // SEG12
    connect_seg(p.PB13); // SEG13
    connect_seg(p.PB14); // SEG14
    connect_seg(p.PB15); // SEG15
    connect_seg(p.PB8); // SEG16
    connect_seg(p.PA15); // SEG17
    connect_seg(p.PC0); // SEG18
    connect_seg(p.PC1); // SEG19
    connect_seg(p.PC2); // SEG20
    connect_seg(p.PC3); // SEG21
    connect_seg(p.PC4); // SEG22
    connect_seg(p.PC5); // SEG23

    let mut lcd = SegmentLcd::new(Gh08172t, SinkBus::new(OnChip(controller)));
    lcd.sink().0.set_contrast_control(5);
    lcd.caption(caption!(MAIN, "HELLO"));
    let Ok(()) = lcd.init();
    Timer::after_secs(2).await;

    for thousandths in (0..10_000).step_by(125).cycle() {
        let _ = lcd.number(MAIN, Number::fixed(thousandths, 3));
        lcd.bar(BAR, BAR.level(thousandths, 0..=10_000));
        let Ok(()) = lcd.flush();
        Timer::after_millis(250).await;
    }
}
