//! The most that a panel can ask of the compiler: 32 sixteen-segment digits fill the HT1625, and
//! their wiring is scattered so that no two digits share a table. Only its build is measured.
#![no_std]
#![no_main]

mod rig;

use core::hint::black_box;

use eg_segment_lcd::{SegmentLcd, SegmentStyle, chip::Ht1625};
use embedded_graphics::{prelude::*, text::Text};

/// A different one of the chip's 512 bits for each stroke of each digit.
const fn bit(digit: usize, stroke: usize) -> usize {
    let index = digit * 16 + stroke;
    index * (index + 1) / 2 % 512
}

macro_rules! scattered {
    ($($digit:literal)*) => {
        &[$(scattered!(@ $digit:
            A1 0 A2 1 B 2 C 3 D1 4 D2 5 E 6 F 7 G1 8 G2 9 H 10 I 11 J 12 K 13 L 14 M 15
        )),*]
    };
    (@ $digit:literal: $($name:ident $stroke:literal)*) => {
        digit![$($name((bit($digit, $stroke) / 8) as u8, (bit($digit, $stroke) % 8) as u8)),*]
    };
}

eg_segment_lcd::panel! {
    struct Largest { name: "Largest", chip: Ht1625 }
    const MAIN: Field = Field::new(scattered!(
        0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31
    ));
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut lcd = SegmentLcd::new(Largest, rig::bus());
    let _ = lcd.number(MAIN, black_box(42));
    let _ = lcd.text(MAIN, black_box("FLOW"));
    let _ =
        Text::new(black_box("FLOW"), Point::zero(), SegmentStyle::new()).draw(&mut lcd.field(MAIN));
    let Ok(()) = lcd.flush();
    rig::exit()
}
