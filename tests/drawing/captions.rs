//! Captions. Those that must not compile are in `tests/refusals.rs`.

use eg_segment_lcd::{
    Caption, caption,
    chip::Vk1056Q,
    font::{Font, Glyph, SEVEN},
    panel::{Field, Panel},
    panels::{clock, pdc6x1, thermostat, vk0192_meter},
    sim::Bench,
};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, text::Alignment};

use crate::rig::{four_digits, ram, ram_after};

static HOOKED: Font = SEVEN.with(&[('7', Glyph::seven(0b010_0111))]);

#[test]
fn captions_of_different_lengths_make_a_menu() {
    const MENU: [Caption; 3] = [
        caption!(clock::MAIN, "bAdE"),
        caption!(clock::MAIN, "1:2"),
        caption!(clock::MAIN, ""),
    ];
    let mut rig = four_digits();
    for (caption, shown) in MENU.into_iter().zip(["bAdE", "_1:2_", "____"]) {
        rig.expect(shown, |lcd| {
            lcd.caption(caption);
            Ok(())
        });
    }
}

eg_segment_lcd::panel! {
    struct Odd { name: "A RAM that ends within a word", chip: Vk1056Q }

    const LAST: Field = Field::new(&[digit![A(20, 0), B(20, 1), C(21, 0), D(21, 1), E(22, 0), F(22, 1), G(22, 2)]]);
}

#[test]
fn a_caption_changes_the_same_bits_as_text() {
    fn check<P: Panel + Copy>(panel: P, field: Field, text: &str, caption: Caption) {
        for background in [BinaryColor::Off, BinaryColor::On] {
            let [mut direct, mut constant] = [Bench::new(panel), Bench::new(panel)];
            let (Ok(()), Ok(())) = (
                direct.lcd().clear(background),
                constant.lcd().clear(background),
            );
            direct.lcd().text(field, text).unwrap();
            constant.lcd().caption(caption);
            assert_eq!(ram(&mut constant), ram(&mut direct), "{text}");
        }
    }
    macro_rules! check {
        ($($panel:expr, $field:expr, $text:literal;)*) => {$(check($panel, $field, $text, caption!($field, $text));)*};
    }
    check! {
        vk0192_meter::Vk0192Meter, vk0192_meter::TEXT, "LINE1";
        vk0192_meter::Vk0192Meter, vk0192_meter::TEXT.part(1..4).aligned(Alignment::Right), "1.5";
        pdc6x1::Pdc6x1, pdc6x1::MAIN, "21,5℃";
        pdc6x1::Pdc6x1, pdc6x1::MAIN.upside_down().part(0..4), "HELP";
        pdc6x1::Pdc6x1, pdc6x1::MAIN.font(&HOOKED), "77";
        thermostat::Thermostat, thermostat::MAIN, "-12.5";
        thermostat::Thermostat, thermostat::MAIN.part(1..3), "Lo";
        Odd, LAST, "H";
    }
    assert_eq!(
        ram_after(Odd, |lcd| lcd.caption(caption!(LAST, "H"))),
        "00000000000000000000217"
    );
}

#[test]
fn a_caption_leaves_the_minus_to_its_number() {
    let mut bench = Bench::new(thermostat::Thermostat);
    bench.lcd().number(thermostat::MAIN, -5).unwrap();
    bench
        .lcd()
        .caption(caption!(thermostat::MAIN.part(0..1), "L"));
    bench.flush();
    assert_eq!(bench.glass().read(thermostat::MAIN), "-L 5");
}

#[test]
#[should_panic = "another panel"]
fn a_bench_notices_a_caption_of_another_panel() {
    let mut bench = Bench::new(clock::Clock);
    bench.lcd().caption(caption!(pdc6x1::MAIN, "Err"));
    bench.flush();
    bench.glass();
}
