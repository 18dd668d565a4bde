//! A panel, a font, a chip and a bus, all made outside the crate.

use std::{cell::RefCell, convert::Infallible};

use eg_segment_lcd::{
    Number, SegmentLcd,
    bus::{Bus, Framing, Run},
    chip::{Chip, Facts, HasBiasChoice, HasBuzzer, HasDutyChoice, ThreeWire},
    driver::{Command, Tone},
    font::Font,
    sim::Bench,
};

/// An HT1621 die in a small package.
struct Tiny;

impl Chip for Tiny {
    type Family = ThreeWire;
    type Ram = [u8; 7];
    const FACTS: Facts = Facts::three_wire("Tiny", &[2..=6]).with_buzzer();
}
impl HasBiasChoice for Tiny {}
impl HasDutyChoice for Tiny {}
impl HasBuzzer for Tiny {}

static LEVELS: Font = eg_segment_lcd::font!("▁ D \n ▄ D G \n █ A D G");

eg_segment_lcd::panel! {
    struct Gauge { name: "Gauge", chip: Tiny, bias: Half }

    const VALUE: Field = Field::new(&[
        digit![A(2, 0), B(2, 1), C(2, 2), D(2, 3), E(3, 0), F(3, 1), G(3, 2), POINT(3, 3)],
        digit![A(4, 0), B(4, 1), C(4, 2), D(4, 3), E(5, 0), F(5, 1), G(5, 2)],
    ]);
    const BELL: Icon = Icon::new(&[at(6, 1)]);
}

#[derive(Debug, PartialEq)]
enum Frame {
    Commands(Vec<u8>),
    Write(u8, Vec<u8>),
}

/// Stands in for a bus such as a port expander.
struct Recorder<'a>(&'a RefCell<Vec<Frame>>);

impl<C: Chip> Bus<C> for Recorder<'_> {
    type Error = Infallible;
    const FRAMING: Framing = Framing::Bits;

    fn wait_us(&mut self, _: u32) {}

    fn command(&mut self, codes: &[u8]) -> Result<(), Infallible> {
        self.0.borrow_mut().push(Frame::Commands(codes.into()));
        Ok(())
    }

    fn write(&mut self, run: Run<'_>) -> Result<(), Infallible> {
        self.0
            .borrow_mut()
            .push(Frame::Write(run.address(), run.nibbles().collect()));
        Ok(())
    }
}

#[test]
fn all_four_work_together() {
    const SYS_EN: u8 = 0x01;
    const HALF_BIAS_FOUR_COMS: u8 = 0x28;
    const NORMAL: u8 = 0xE3;
    const TONE_OFF: u8 = 0x08;
    const LCD_ON: u8 = 0x03;

    let frames = RefCell::default();
    let mut lcd = SegmentLcd::new(Gauge, Recorder(&frames));
    let Ok(()) = lcd.init();
    assert_eq!(
        frames.take(),
        [
            Frame::Commands(vec![SYS_EN, HALF_BIAS_FOUR_COMS, NORMAL, TONE_OFF]),
            Frame::Write(2, vec![0; 5]),
            Frame::Commands(vec![LCD_ON]),
        ]
    );

    lcd.text(VALUE.font(&LEVELS), "▁█").unwrap();
    lcd.icon(BELL, true);
    let Ok(()) = lcd.flush();
    assert_eq!(
        frames.take(),
        [Frame::Write(2, vec![0b1000, 0, 0b1001, 0b0100, 0b0010])]
    );
}

#[test]
fn the_bench_emulates_the_chip() {
    let mut bench = Bench::new(Gauge);
    bench.lcd().number(VALUE, Number::fixed(71, 1)).unwrap();
    bench
        .lcd()
        .driver()
        .send(&[Command::buzzer_on(Tone::Khz2)])
        .unwrap();
    bench.flush();
    assert_eq!(bench.emulator().ram_hex(), "0078600");
    assert_eq!(bench.glass().read(VALUE), "7.1");
    assert_eq!(bench.glass().state().tone_hz, Some(2000));
}
