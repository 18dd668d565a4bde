//! Saved screens: pop-ups, and the checks on their bytes.

use eg_segment_lcd::{
    Screen,
    chip::Ht1621,
    driver::Command,
    panel::{Field, Panel},
    panels::{
        clock, lktmzl02,
        pdc6x1::{self, Pdc6x1},
        thermostat, vk0192_meter, water_meter,
    },
    sim::Bench,
};

use crate::support::Random;

fn pop_up<P: Panel>(panel: P, field: Field) {
    let mut bench = Bench::new(panel);
    bench.lcd().number(field, 188).unwrap();
    bench.flush();
    let (before, ram) = (bench.lcd().screen(), bench.emulator().ram());

    bench.lcd().number(field, 7).unwrap();
    bench.flush();
    assert_ne!(bench.emulator().ram(), ram);
    assert_ne!(bench.lcd().screen(), before);

    let from_bytes = Screen::from_bytes(before.to_bytes().as_ref());
    assert_eq!(Screen::from_words(before.to_words()), from_bytes);
    bench.lcd().restore(from_bytes.unwrap());
    assert_eq!(bench.lcd().screen(), before);
    bench.flush();
    assert_eq!(bench.emulator().ram(), ram);

    bench.lcd().restore(before);
    assert_eq!(bench.flush(), 0);
    bench.lcd().restore(Screen::BLANK);
    bench.flush();
    assert!(bench.emulator().ram().iter().all(|&nibble| nibble == 0));
}

#[test]
fn a_screen_comes_back_after_a_pop_up() {
    pop_up(Pdc6x1, pdc6x1::MAIN);
    pop_up(clock::Clock, clock::MAIN);
    pop_up(lktmzl02::Lktmzl02, lktmzl02::TOP);
    pop_up(thermostat::Thermostat, thermostat::MAIN);
    pop_up(vk0192_meter::Vk0192Meter, vk0192_meter::MAIN);
    pop_up(water_meter::WaterMeter, water_meter::MAIN);
}

#[test]
fn a_screen_takes_the_bits_of_the_chip_and_four_bytes() {
    // 32 SEGs by 4 COMs, 15 by 4, and 24 by 8.
    assert_eq!(size_of::<Screen<Pdc6x1>>(), 16 + 4);
    assert_eq!(Screen::<Pdc6x1>::WORDS, 5);
    assert_eq!(Screen::<lktmzl02::Lktmzl02>::BYTES, 8 + 4);
    assert_eq!(Screen::<vk0192_meter::Vk0192Meter>::BYTES, 24 + 4);
}

fn saved() -> [u8; 20] {
    saved_after(&[])
}

fn saved_after(commands: &[Command<Ht1621>]) -> [u8; 20] {
    let mut bench = Bench::new(Pdc6x1);
    bench.lcd().driver().send(commands).unwrap();
    bench.lcd().number(pdc6x1::MAIN, 123_456).unwrap();
    bench.flush();
    bench.lcd().screen().to_bytes()
}

#[test]
fn the_bytes_of_a_display_that_is_on_are_those_of_version_0_1() {
    let released = [
        0xFA, 0xDA, 0xC6, 0x5E, 0x7C, 0x06, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0xE9, 0x03, 0x7D,
    ];
    assert_eq!(saved(), released);

    let mut bench = Bench::new(Pdc6x1);
    let previous = Screen::from_bytes(&released).unwrap();
    bench.lcd().resume(previous).unwrap();
    bench.lcd().restore(previous);
    bench.lcd().recover().unwrap();
    assert_eq!(bench.glass().read(pdc6x1::MAIN), "123456");
}

#[test]
fn any_change_to_one_byte_is_noticed() {
    let (off, sleep) = (Command::display_off(), Command::sleep());
    for good in [&[][..], &[off], &[sleep], &[off, sleep]].map(saved_after) {
        assert!(Screen::<Pdc6x1>::from_bytes(&good).is_some());
        for index in 0..good.len() {
            for bits in 1..=255 {
                let mut bytes = good;
                bytes[index] ^= bits;
                assert_eq!(Screen::<Pdc6x1>::from_bytes(&bytes), None, "{index} {bits}");
            }
        }
    }
}

#[test]
fn memory_after_a_cold_start_holds_no_screen() {
    for byte in 0..=255 {
        assert_eq!(Screen::<Pdc6x1>::from_bytes(&[byte; 20]), None);
    }
    let mut random = Random(14);
    for _ in 0..10_000 {
        let noise = [0; 20].map(|_| random.below(256) as u8);
        assert_eq!(Screen::<Pdc6x1>::from_bytes(&noise), None);
    }
}

#[test]
fn too_few_bytes_or_words_hold_no_screen() {
    let screen = Screen::<Pdc6x1>::from_bytes(&saved()).unwrap();
    assert_eq!(Screen::<Pdc6x1>::from_bytes(&saved()[..19]), None);
    assert_eq!(
        Screen::<Pdc6x1>::from_words(screen.to_words().take(4)),
        None
    );
}

#[test]
fn a_screen_is_taken_once_and_the_bytes_after_it_stay() {
    let mut retained = [&saved()[..], &[0xAB; 3]].concat();
    assert!(Screen::<Pdc6x1>::take_from(&mut retained).is_some());
    assert_eq!(Screen::<Pdc6x1>::take_from(&mut retained), None);
    assert_eq!(retained[20..], [0xAB; 3]);
}
