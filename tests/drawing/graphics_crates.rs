//! `Text` with embedded-layout, embedded-text and the adapters of embedded-graphics. `_` is blank.

use eg_segment_lcd::{panel::Field, panels::vk0192_meter::*, sim::Bench};
use embedded_graphics::{
    prelude::*,
    primitives::Rectangle,
    text::{Alignment, Text},
};
use embedded_layout::prelude::*;
use embedded_text::{TextBox, alignment::HorizontalAlignment};

use crate::rig::{Case, Lcd};

fn reading<T>(field: Field, draw: impl FnOnce(&mut Lcd<Vk0192Meter>) -> T) -> String {
    let mut bench = Bench::new(Vk0192Meter);
    draw(bench.lcd());
    bench.flush();
    bench.glass().read(field).replace(' ', "_")
}

#[test]
fn embedded_layout_aligns_text_on_a_field_either_way_up() {
    for field in [MAIN, MAIN.upside_down()] {
        let (text, area) = (Text::new("123", Point::zero(), field.style()), field.area());
        assert_eq!(text.bounding_box().size, Size::new(24, 5));
        let left = text.align_to(&area, horizontal::Left, vertical::Top);
        let centre = text.align_to(&area, horizontal::Center, vertical::Center);
        let right = text.align_to(&area, horizontal::Right, vertical::Bottom);
        let shown = [left, centre, right].map(|text| reading(field, |lcd| text.draw(lcd)));
        assert_eq!(shown, ["123__", "_123_", "__123"]);
    }
}

#[test]
fn embedded_text_aligns_words_and_never_cuts_a_number() {
    for (text, alignment, shown) in [
        ("A 1.5", HorizontalAlignment::Left, "A_1.5_"),
        ("A 1.5", HorizontalAlignment::Right, "_A_1.5"),
        ("123456", HorizontalAlignment::Left, "-----"),
        ("AB 1234", HorizontalAlignment::Left, "AB___"),
    ] {
        let text_box = TextBox::with_alignment(text, TEXT.area(), TEXT.style(), alignment);
        assert_eq!(reading(TEXT, |lcd| text_box.draw(lcd)), shown, "{text}");
    }
}

#[test]
fn a_number_that_is_clipped_or_moved_off_the_field_becomes_dashes() {
    let text = Text::new("1234", MAIN.origin(), MAIN.style());
    let three_digits = Rectangle::new(MAIN.area().top_left, Size::new(24, 5));
    assert_eq!(
        reading(MAIN, |lcd| text.draw(&mut lcd.clipped(&three_digits))),
        "---__"
    );
    for (digits, shown) in [(1, "_1234"), (2, "__---"), (-1, "---__")] {
        let offset = Point::new(8 * digits, 0);
        assert_eq!(
            reading(MAIN, |lcd| text.draw(&mut lcd.translated(offset))),
            shown
        );
        assert_eq!(
            reading(MAIN, |lcd| Transform::translate(&text, offset).draw(lcd)),
            shown
        );
    }
}

#[test]
fn right_aligned_text_that_is_too_long_shows_its_end() {
    let end = MAIN.area().bottom_right().unwrap();
    for (text, shown) in [("HELP123", "LP123"), ("H123456", "-----")] {
        let text = Text::with_alignment(text, end, MAIN.style(), Alignment::Right);
        assert_eq!(reading(MAIN, |lcd| text.draw(lcd)), shown);
    }
}

#[test]
fn figures_of_any_spelling_replace_the_sign_but_a_unit_does_not() {
    let mut case = Case::new("plus_sign");
    for (text, shown) in [("7", "__57"), ("７", "__57"), ("Ｈ", "-__5H")] {
        case.expect(shown, |lcd, main| {
            lcd.number(main, -50)?;
            let Ok(_) = Text::new(text, main.part(3..4).origin(), main.style()).draw(lcd);
            Ok(())
        });
    }
}

#[test]
fn a_number_that_has_lost_rows_to_a_clip_becomes_dashes() {
    for (top, rows, shown) in [
        (0, 4, "---__"),
        (1, 4, "---__"),
        (0, 2, "_____"),
        (0, 5, "14.7__"),
    ] {
        let area = Rectangle::new(
            MAIN.area().top_left + Point::new(0, top),
            Size::new(40, rows),
        );
        let text = Text::new("14.7", MAIN.origin(), MAIN.style());
        assert_eq!(
            reading(MAIN, |lcd| text.draw(&mut lcd.clipped(&area))),
            shown
        );
    }
}
