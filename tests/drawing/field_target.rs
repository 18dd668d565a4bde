//! `Text` on a field's own target. `_` is blank.

use std::cell::{Cell, RefCell};

use eg_segment_lcd::{
    DrawError::{NoGlyph, NoPoint, NoSegment, TooLong},
    FieldCell, SegmentStyle,
    font::{Font, Glyph, SEVEN},
    panel::{Field, Panel},
    panels::{clock, thermostat, vk0192_meter},
    sim::Bench,
};
use embedded_graphics::{
    prelude::*,
    primitives::Rectangle,
    text::{Alignment, Baseline, Text, TextStyleBuilder, renderer::TextRenderer},
};
use embedded_layout::prelude::*;
use embedded_text::{TextBox, alignment::HorizontalAlignment};
use proptest::{collection::vec, prelude::*, sample::select, string::string_regex};

use crate::{
    odd_glass::{OddGlass, is_same_number, spell},
    rig::{Case, Outcome, for_each_field, four_digits, ram, ram_after, seeded},
};

const STYLE: SegmentStyle = SegmentStyle::new();

fn at(x: i32, text: &str) -> Text<'_, SegmentStyle> {
    Text::new(text, Point::new(x, 0), STYLE)
}

fn columns(left: i32, width: u32) -> Rectangle {
    Rectangle::new(Point::new(left, 0), Size::new(width, 1))
}

#[test]
fn a_target_replaces_the_whole_field_with_its_sign() {
    let mut case = Case::new("eight_with_minus");
    for (text, shown) in [
        ("100", "100_____"),
        ("99", "99______"),
        ("-12345678", "-12345678"),
        ("7", "7_______"),
    ] {
        case.expect(shown, |lcd, main| {
            at(0, text).draw(&mut lcd.field(main)).map(drop)
        });
    }
    case.expect("________", |lcd, main| {
        lcd.number(main, -5)?;
        assert_eq!(lcd.field(main).bounding_box(), columns(0, 8));
        Ok(())
    });
}

#[test]
fn drawings_on_one_target_add_up() {
    Case::new("register").expect("L1__-12.5", |lcd, main| {
        let mut target = lcd.field(main);
        Text::with_alignment("-12.5", Point::new(7, 0), STYLE, Alignment::Right)
            .draw(&mut target)?;
        let next = at(0, "L").draw(&mut target)?;
        Text::new("1", next, STYLE).draw(&mut target).map(drop)
    });
}

#[test]
fn a_drawing_that_cuts_an_earlier_number_turns_it_into_dashes() {
    for (x, text, shown) in [
        (0, "99", "---_"),
        (0, "L", "L--_"),
        (2, "L", "--L_"),
        (1, "45", "---_"),
    ] {
        four_digits().expect_error(shown, TooLong, |lcd| {
            let mut target = lcd.field(clock::MAIN);
            at(0, "100").draw(&mut target)?;
            at(x, text).draw(&mut target).map(drop)
        });
    }
}

#[test]
fn text_at_the_origin_is_the_same_as_a_direct_call() {
    fn check<P: Panel + Copy>(panel: P, file: &str, name: &str, field: Field) {
        static OWN: Font = SEVEN.with(&[('℃', Glyph::seven(0x61)), (',', Glyph::D)]);
        let benches = RefCell::new([Bench::new(panel), Bench::new(panel)]);
        let text = format!(
            "([ -~°µ电℃−５]|[-0-9]|[0-9][.:,]){{0,{}}}",
            field.digit_count() + 1
        );
        let outcome = seeded(120).run(&(string_regex(&text).unwrap(), 0..8), |(text, view)| {
            let [direct, drawn] = &mut *benches.borrow_mut();
            let field = match view {
                0 => field.upside_down(),
                1 => field.aligned(Alignment::Right),
                2 => field.aligned(Alignment::Center),
                3 => field.part(1..4),
                4 => field.font(&OWN),
                _ => field,
            };
            // A target has room for only a few commas beyond the field's width.
            prop_assume!(
                at(0, &text).bounding_box().size.width as usize <= field.digit_count() + 2
            );
            let outcome = at(0, &text).draw(&mut drawn.lcd().field(field));
            prop_assert_eq!(outcome.map(drop), direct.lcd().text(field, &text));
            prop_assert_eq!(ram(drawn), ram(direct));
            Ok(())
        });
        outcome.unwrap_or_else(|failure| panic!("{file} {name}: {failure}"));
    }
    for_each_field!(check);
}

#[test]
fn every_alignment_and_baseline_works() {
    let mut case = Case::new("register");
    for baseline in [
        Baseline::Top,
        Baseline::Middle,
        Baseline::Bottom,
        Baseline::Alphabetic,
    ] {
        for (alignment, x, text, shown) in [
            (Alignment::Left, 1, "1.5", "_1.5_____"),
            (Alignment::Center, 3, "1.5", "___1.5___"),
            (Alignment::Right, 7, "1.5", "______1.5"),
            (Alignment::Right, 7, "1,5℃", "____1.5°C"),
            (Alignment::Right, 7, "1234567,8", "1234567.8"),
        ] {
            let layout = TextStyleBuilder::new()
                .alignment(alignment)
                .baseline(baseline)
                .build();
            let text = Text::with_text_style(text, Point::new(x, 0), STYLE, layout);
            case.expect(shown, |lcd, main| text.draw(&mut lcd.field(main)).map(drop));
        }
    }
}

#[test]
fn a_right_aligned_sign_may_lie_on_its_icon() {
    let mut bench = Bench::new(thermostat::Thermostat);
    for (text, shown, outcome) in [
        ("-12.5", "-12.5", Ok(())),
        ("H-12.5", "-12.5", Err(TooLong)),
        ("112.5", "---", Err(TooLong)),
    ] {
        let text = Text::with_alignment(text, Point::new(2, 0), STYLE, Alignment::Right);
        assert_eq!(
            text.draw(&mut bench.lcd().field(thermostat::MAIN))
                .map(drop),
            outcome
        );
        bench.flush();
        assert_eq!(bench.glass().read(thermostat::MAIN), shown);
    }
}

#[test]
fn cells_and_glyphs_are_pixels() {
    let pixel = |x, y, cell: FieldCell| Pixel(Point::new(x, y), cell);
    let mut rig = four_digits();
    rig.expect("H_-.7", |lcd| {
        let cells = [
            pixel(3, 0, '7'.into()),
            pixel(0, 0, 'H'.into()),
            pixel(1, 1, '8'.into()),
        ];
        let mut target = lcd.field(clock::MAIN);
        target.draw_iter(cells)?;
        pixel(2, 0, (Glyph::G | Glyph::POINT).into()).draw(&mut target)
    });
    rig.expect_error("____", NoSegment(0), |lcd| {
        pixel(0, 0, Glyph::G1.into()).draw(&mut lcd.field(clock::MAIN.aligned(Alignment::Left)))
    });
    rig.expect("----", |lcd| {
        let everything = Rectangle::new(
            Point::new(i32::MIN, i32::MIN),
            Size::new(u32::MAX, u32::MAX),
        );
        lcd.field(clock::MAIN).fill_solid(&everything, '-'.into())
    });
    rig.expect("_EF_", |lcd| {
        let area = Rectangle::new(Point::new(1, -1), Size::new(2, 3));
        lcd.field(clock::MAIN)
            .fill_contiguous(&area, "HLEFPU".chars().map(FieldCell::from))
    });
    // Cleared digits are free, so the text can still move to the colon.
    rig.expect("_1:2_", |lcd| {
        let mut target = lcd.field(clock::MAIN);
        target.clear(FieldCell::BLANK)?;
        at(0, "1:2").draw(&mut target).map(drop)
    });
}

#[test]
fn text_at_the_ends_of_the_plane_shows_nothing() {
    for (x, y) in [
        (i32::MAX, 0),
        (i32::MIN, 0),
        (0, i32::MAX),
        (0, i32::MIN),
        (40, 0),
        (-40, 0),
    ] {
        let ram = ram_after(clock::Clock, |lcd| {
            let outcome = STYLE.draw_string(
                "8.8",
                Point::new(x, y),
                Baseline::Top,
                &mut lcd.field(clock::MAIN),
            );
            assert_eq!(outcome.is_err(), y == 0);
        });
        assert_eq!(ram, "");
    }
}

#[test]
fn clearing_removes_what_hangs_over_the_edges() {
    use eg_segment_lcd::panels::thermostat::*;
    for (x, earlier) in [(-1, "-Err"), (-1, "-12.5"), (0, "-12.5")] {
        let mut bench = Bench::new(Thermostat);
        let mut main = bench.lcd().field(MAIN);
        at(x, earlier).draw(&mut main).unwrap();
        main.clear(FieldCell::BLANK).unwrap();
        at(0, "21.5").draw(&mut main).unwrap();
        bench.flush();
        assert_eq!(bench.glass().read(MAIN), "21.5", "after {earlier}");
    }
}

#[test]
fn a_text_with_many_commas_is_whole_or_has_an_error() {
    let mut case = Case::new("register");
    for count in 1..=8 {
        let letters = &["A", "b", "C", "d", "E", "F", "H", "L"][..count];
        let (shown, outcome) =
            case.show(|lcd, main| at(0, &letters.join(",")).draw(&mut lcd.field(main)));
        let is_whole = shown.trim_end_matches('_') == letters.join(".");
        assert_eq!(is_whole, outcome.is_ok(), "{shown}");
        assert!(is_whole || count > 5, "{shown}");
    }
}

#[test]
fn embedded_layout_aligns_text() {
    let (mut case, text, area) = (Case::new("register"), at(0, "-1.25"), columns(0, 8));
    assert_eq!(text.bounding_box(), columns(0, 4));
    for (text, shown) in [
        (
            text.align_to(&area, horizontal::Center, vertical::Center),
            "__-1.25__",
        ),
        (
            text.align_to(&area, horizontal::Right, vertical::Bottom),
            "____-1.25",
        ),
    ] {
        case.expect(shown, |lcd, main| text.draw(&mut lcd.field(main)).map(drop));
    }
}

#[test]
fn embedded_text_aligns_words_and_reports_errors() {
    use HorizontalAlignment::{Left, Right};
    let (mut bench, field) = (Bench::new(vk0192_meter::Vk0192Meter), vk0192_meter::TEXT);
    for (text, alignment, shown, outcome) in [
        ("A 1.5", Left, "A 1.5 ", Ok(())),
        ("A 1.5", Right, " A 1.5", Ok(())),
        ("", Left, "     ", Ok(())),
        ("123456", Left, "-----", Err(TooLong)),
        ("AB 1234", Left, "AB   ", Ok(())),
        ("5电", Left, "5    ", Err(NoGlyph('电'))),
        ("12345.", Left, "12345", Err(NoPoint(4))),
    ] {
        let text_box = TextBox::with_alignment(text, columns(0, 5), STYLE.in_box(5), alignment);
        assert_eq!(
            text_box.draw(&mut bench.lcd().field(field)).map(drop),
            outcome,
            "{text}"
        );
        bench.flush();
        assert_eq!(bench.glass().read(field), shown);
    }
}

#[derive(Debug, Clone, Copy)]
enum Adapter {
    Clipped(Rectangle),
    Cropped(Rectangle),
    Translated(i32),
    /// One of the user's own, which passes on single pixels, and drops those in this column.
    Masked(i32),
}

/// Gives every chain of adapters the same type.
struct Erased<'a>(
    Rectangle,
    &'a mut dyn FnMut(Option<Rectangle>, Vec<Pixel<FieldCell>>) -> Outcome,
);

impl Dimensions for Erased<'_> {
    fn bounding_box(&self) -> Rectangle {
        self.0
    }
}

impl DrawTarget for Erased<'_> {
    type Color = FieldCell;
    type Error = eg_segment_lcd::DrawError;

    fn draw_iter<I: IntoIterator<Item = Pixel<FieldCell>>>(&mut self, pixels: I) -> Outcome {
        self.1(None, pixels.into_iter().collect())
    }

    fn fill_contiguous<I: IntoIterator<Item = FieldCell>>(
        &mut self,
        area: &Rectangle,
        cells: I,
    ) -> Outcome {
        self.1(
            Some(*area),
            area.points()
                .zip(cells)
                .map(|(point, cell)| Pixel(point, cell))
                .collect(),
        )
    }
}

fn draw_through(
    target: &mut impl DrawTarget<Color = FieldCell, Error = eg_segment_lcd::DrawError>,
    adapters: &[Adapter],
    text: &Text<'_, SegmentStyle>,
) -> Outcome {
    let bounds = target.bounding_box();
    let mut pass = |area: Option<Rectangle>, pixels: Vec<Pixel<FieldCell>>| match area {
        Some(area) => target.fill_contiguous(&area, pixels.into_iter().map(|pixel| pixel.1)),
        None => target.draw_iter(pixels),
    };
    draw_through_erased(&mut Erased(bounds, &mut pass), adapters, text)
}

fn draw_through_erased(
    target: &mut Erased<'_>,
    adapters: &[Adapter],
    text: &Text<'_, SegmentStyle>,
) -> Outcome {
    match *adapters {
        [] => text.draw(target).map(drop),
        [Adapter::Clipped(area), ref rest @ ..] => {
            draw_through(&mut target.clipped(&area), rest, text)
        }
        [Adapter::Cropped(area), ref rest @ ..] => {
            draw_through(&mut target.cropped(&area), rest, text)
        }
        [Adapter::Translated(x), ref rest @ ..] => {
            draw_through(&mut target.translated(Point::new(x, 0)), rest, text)
        }
        [Adapter::Masked(x), ref rest @ ..] => {
            let bounds = target.bounding_box();
            let mut pass = |_, pixels: Vec<Pixel<FieldCell>>| {
                target.draw_iter(pixels.into_iter().filter(|pixel| pixel.0.x != x))
            };
            draw_through_erased(&mut Erased(bounds, &mut pass), rest, text)
        }
    }
}

#[test]
fn under_any_adapters_a_number_is_whole_or_has_no_figures() {
    let area = || (-1..5, 0..11_u32).prop_map(|(left, width)| columns(left, width));
    let adapter = prop_oneof![
        area().prop_map(Adapter::Clipped),
        area().prop_map(Adapter::Cropped),
        (-3..4).prop_map(Adapter::Translated),
        (0..8).prop_map(Adapter::Masked),
    ];
    let alignment = select(&[Alignment::Left, Alignment::Center, Alignment::Right][..]);
    let number = "([-−] ?)?[0-9]{1,3}([.:,][0-9]{1,2})?(E-?[0-9])?";
    let drawing = (
        "[HL ]{0,2}",
        number,
        "[HL ]{0,2}",
        -2..8,
        alignment,
        vec(adapter, 0..4),
        any::<bool>(),
    );
    let (whole, dashed) = (Cell::new(0), Cell::new(0));
    let outcome = seeded(100).run(&(OddGlass::any(), vec(drawing, 30)), |(glass, drawings)| {
        let (mut bench, main) = glass.load();
        for (before, number, after, x, alignment, adapters, is_turned) in drawings {
            let (text, field) = (
                format!("{before}{number}{after}"),
                if is_turned { main.upside_down() } else { main },
            );
            let text = Text::with_alignment(&text, Point::new(x, 0), STYLE, alignment);
            let outcome = draw_through(&mut bench.lcd().field(field), &adapters, &text);
            let (icon, digits) = glass.read(&mut bench, is_turned);
            let shown = format!("{}{}", String::from_iter(icon), spell(&digits));
            if shown.contains(|character: char| character.is_ascii_digit()) {
                let written = number.replace('−', "-").replace(',', ".").replace(' ', "");
                prop_assert!(
                    is_same_number(&shown.replace(['H', 'L', ' '], ""), &written),
                    "{text:?} {adapters:?} shows {shown:?}"
                );
                whole.set(whole.get() + 1);
            } else if shown.contains("--") {
                prop_assert!(outcome.is_err(), "{text:?} {adapters:?} shows {shown:?}");
                dashed.set(dashed.get() + 1);
            }
        }
        Ok(())
    });
    outcome.unwrap();
    assert!(
        whole.get() > 300 && dashed.get() > 300,
        "{whole:?} {dashed:?}"
    );
}
