//! Single operations, each between two marks, in the order that `measure` names them.
#![no_std]
#![no_main]

mod rig;

use core::hint::black_box;

use eg_segment_lcd::{
    SegmentLcd,
    bus::Bus,
    chip::Vk0384,
    panel::Panel,
    panels::{dot_matrix::DotMatrix, pdc6x1, vk0192_meter},
};
use embedded_graphics::{
    image::{Image, ImageRaw},
    mono_font::{MonoTextStyle, ascii::FONT_5X8},
    pixelcolor::BinaryColor,
    prelude::*,
    text::Text,
};

eg_segment_lcd::panel! {
    struct Wide { name: "48×8", chip: Vk0384 }
    const SCREEN: Matrix = Matrix::regular(48, 8, at(0, 0));
}

/// Its size in the symbol table is the counter's display state. The pins take no room.
#[unsafe(no_mangle)]
static STATE: [u8; size_of::<SegmentLcd<pdc6x1::Pdc6x1, rig::Bus>>()] = [0; _];

#[inline(never)]
fn measured<T>(lcd: &mut T, operation: impl FnOnce(&mut T)) {
    rig::mark();
    operation(black_box(lcd));
    rig::mark();
}

fn started<P: Panel>(panel: P) -> SegmentLcd<P, rig::Bus>
where
    rig::Bus: Bus<P::Chip>,
{
    let mut lcd = SegmentLcd::new(panel, rig::bus());
    let _ = lcd.init();
    lcd
}

fn unchanged_flushes() {
    let mut lcd = started(pdc6x1::Pdc6x1);
    let _ = lcd.number(pdc6x1::MAIN, 1000);
    let Ok(()) = lcd.flush();
    measured(&mut lcd, |lcd| _ = lcd.flush());
    let _ = lcd.number(pdc6x1::MAIN, 1000);
    measured(&mut lcd, |lcd| _ = lcd.flush());
}

fn captions() {
    use vk0192_meter::{TEXT, Vk0192Meter};
    let mut lcd = started(Vk0192Meter);
    measured(&mut lcd, |lcd| _ = lcd.text(TEXT, black_box("LINE1")));
    measured(&mut lcd, |lcd| {
        _ = Text::new(black_box("LINE1"), TEXT.origin(), TEXT.style()).draw(lcd)
    });
}

fn dots<P: Panel>(panel: P)
where
    rig::Bus: Bus<P::Chip>,
{
    let mut lcd = started(panel);
    let style = MonoTextStyle::new(&FONT_5X8, BinaryColor::On);
    measured(&mut lcd, |lcd| {
        _ = Text::new(black_box("42.5"), Point::new(0, 6), style).draw(lcd)
    });
    let width = lcd.bounding_box().size.width;
    let stripes = ImageRaw::<BinaryColor>::new(&black_box(&[0xAA; 48])[..width as usize], width);
    measured(&mut lcd, |lcd| {
        _ = Image::new(&stripes, Point::zero()).draw(lcd)
    });
}

#[cortex_m_rt::entry]
fn main() -> ! {
    black_box(&STATE);
    unchanged_flushes();
    captions();
    dots(DotMatrix);
    dots(Wide);
    rig::exit()
}
