//! Reads a setting such as `main:=12.5`, and draws it.

use embedded_graphics::{
    mono_font::{MonoFont, MonoTextStyle, iso_8859_1 as fonts},
    pixelcolor::BinaryColor,
    prelude::*,
    text::{Baseline, Text},
};

use super::{number, style::NumberStyle};
use crate::{
    DrawError, Integer, Number, SegmentLcd,
    file::{
        bitmap,
        problem::{quoted, suggest},
        text,
    },
    panel::{Choice, Element, Field, Matrix, Panel, Table},
};

/// Largest first.
const FONTS: [&MonoFont<'_>; 5] = [
    &fonts::FONT_7X13,
    &fonts::FONT_6X10,
    &fonts::FONT_5X8,
    &fonts::FONT_5X7,
    &fonts::FONT_4X6,
];

/// A warning, or a refusal.
pub(super) type Outcome = Result<Option<String>, String>;

/// The element that a setting is for, with its name, and then the operator and the value.
pub(super) fn split<'a>(
    word: &'a str,
    table: &Table,
) -> Result<(&'static str, Element, Operator, &'a str), String> {
    let (name, value) = word
        .split_once('=')
        .ok_or("it has no `=`; write `NAME=VALUE`, or `NAME:=NUMBER`")?;
    let bare = name.strip_suffix(':').unwrap_or(name);
    let find = |(name, operator)| {
        let name = text::canonical(name);
        let (name, element) = table.elements().find(|&(known, _)| known == name)?;
        Some((name, element, operator, value))
    };
    let found = [(name, Operator::Text), (bare, Operator::Number)]
        .into_iter()
        .find_map(find);
    found.ok_or_else(|| {
        let fix = suggest(bare, table.elements().map(|(known, _)| known));
        format!(
            "the panel has no field, icon, bar, choice or matrix called {}; {fix}",
            quoted(bare)
        )
    })
}

/// `=` or `:=`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Operator {
    Text,
    Number,
}

pub(super) fn draw<P: Panel, B>(
    lcd: &mut SegmentLcd<P, B>,
    word: &str,
    table: &Table,
    style: NumberStyle,
) -> Outcome {
    let (_, element, operator, value) = split(word, table)?;
    let plain = text::canonical(value);
    match element {
        Element::Field(field) => {
            let field = style.aligned(field);
            return match operator {
                Operator::Text => draw_text(lcd, field, value),
                Operator::Number if plain.contains(':') => draw_time(lcd, field, &plain, style),
                Operator::Number => draw_number(lcd, field, &plain, style),
            };
        }
        Element::Icon(icon) if plain == "on" || plain == "off" => lcd.icon(icon, plain == "on"),
        Element::Icon(_) => return Err("an icon is `on` or `off`".into()),
        Element::Choice(choice) => lcd.select(choice, selection(choice, &plain, table)?),
        Element::Bar(bar) => {
            let steps = bar.step_count();
            let level =
                (plain.parse()).map_err(|_| format!("a bar takes a level from 0 to {steps}"))?;
            lcd.bar(bar, level);
            return Ok((level > steps)
                .then(|| format!("the bar has only {steps} steps, and shows them all")));
        }
        Element::Matrix(_) if operator == Operator::Number => {
            return Err("a matrix takes text or `@FILE`; use `=`".into());
        }
        Element::Matrix(matrix) => {
            if let Some(file) = value.strip_prefix('@').filter(|file| !file.is_empty()) {
                return draw_bitmap(lcd, matrix, file);
            }
            let style = MonoTextStyle::new(font_for(value, matrix.area().size)?, BinaryColor::On);
            lcd.erase(matrix);
            let Ok(_) = Text::with_baseline(value, Point::zero(), style, Baseline::Top)
                .draw(&mut lcd.matrix(matrix));
        }
    }
    Ok(None)
}

/// Warns of letters that touch a figure, and have the shape of one.
fn draw_text<P: Panel, B>(lcd: &mut SegmentLcd<P, B>, field: Field, text: &str) -> Outcome {
    let before = lcd.screen();
    lcd.text(field, text)
        .map_err(|error| refusal(error, &field))?;
    let drawn = lcd.screen();
    // Drawing is the only test that holds for every font, substitute, tied segment and position.
    let misread = with_figures(text, |other| {
        lcd.restore(before);
        lcd.text(field, other).is_ok() && lcd.screen() == drawn
    });
    lcd.restore(drawn);
    Ok((misread != text).then(|| {
        format!(
            "the glass shows this exactly as it shows {}; put a space between the letter and the figure, or use an icon",
            quoted(&misread)
        )
    }))
}

/// `text` with a figure for each character that touches one, where that `looks_the_same`.
fn with_figures(text: &str, mut looks_the_same: impl FnMut(&str) -> bool) -> String {
    let mut text = Vec::from_iter(text.chars());
    // A point or a colon between two characters takes no digit, so they still touch.
    let places = Vec::from_iter((0..text.len()).filter(|&at| !".,:".contains(text[at])));
    let rightwards = places.windows(2).map(|pair| (pair[0], pair[1]));
    let leftwards = rightwards.clone().rev().map(|(left, right)| (right, left));
    for (from, at) in rightwards.chain(leftwards) {
        if text[from].is_ascii_digit() && !text[at].is_ascii_digit() {
            let mut other = text.clone();
            let figure = ('0'..='9').find(|&figure| {
                other[at] = figure;
                looks_the_same(&String::from_iter(&other))
            });
            text[at] = figure.unwrap_or(text[at]);
        }
    }
    String::from_iter(text)
}

fn draw_time<P: Panel, B>(
    lcd: &mut SegmentLcd<P, B>,
    field: Field,
    text: &str,
    style: NumberStyle,
) -> Outcome {
    let time = number::parse_time(text, style.zero_pad).ok_or(
        "that is not a time; write it like `9:05` or `12:34:56` with at most 255 hours, or use `=` for text",
    )?;
    Ok(lcd.time(field, time).err().map(overflow))
}

fn draw_bitmap<P: Panel, B>(lcd: &mut SegmentLcd<P, B>, matrix: Matrix, file: &str) -> Outcome {
    let (rows, warning) = bitmap::read_for_firmware(file).map_err(|cause| format!("{cause}"))?;
    let mut dots = (0..).zip(&rows).flat_map(|(y, row)| {
        (row.match_indices('#')).map(move |(x, _)| Pixel(Point::new(x as i32, y), BinaryColor::On))
    });
    lcd.erase(matrix);
    let Ok(()) = lcd.matrix(matrix).draw_iter(dots.clone());
    let Size { width, height } = matrix.area().size;
    let is_cut = dots.any(|Pixel(dot, _)| dot.x as u32 >= width || dot.y as u32 >= height);
    let cut = is_cut.then(|| format!("the image is cut off at the matrix's {width}×{height} dots"));
    Ok(warning
        .into_iter()
        .chain(cut)
        .reduce(|one, other| one + "; " + &other))
}

/// The index of the icon called `name` in a choice, or the index that `name` spells.
fn selection(choice: Choice, name: &str, table: &Table) -> Result<Option<usize>, String> {
    let icons = table
        .elements()
        .filter_map(|(name, element)| match element {
            Element::Icon(icon) => Some((name, choice.index_of(icon)?)),
            _ => None,
        });
    let (names, indices): (Vec<_>, Vec<_>) = icons.unzip();
    let named = names.iter().position(|&member| member == name);
    let index = named.map(|at| indices[at]).or(name.parse().ok());
    match index {
        Some(index) if index < choice.icon_count() => Ok(Some(index)),
        _ if name == "off" => Ok(None),
        _ => Err(format!(
            "a choice takes `off`, an index from 0 to {}, or one of its icons: {}",
            choice.icon_count() - 1,
            names.join(", ")
        )),
    }
}

fn draw_number<P: Panel, B>(
    lcd: &mut SegmentLcd<P, B>,
    field: Field,
    text: &str,
    style: NumberStyle,
) -> Outcome {
    const EXACT_DIGITS: usize = 17;
    let typed = number::parse(text)
        .ok_or("that is not a number; write it like `-12.50`, or use `=` for text")?;
    let decimals = style.decimals.unwrap_or(match style.scientific {
        true => typed.significant_digits.saturating_sub(1),
        false => typed.decimals,
    });
    // A register shows the last digits of even the largest number.
    let shows_cut_digits = style.register && typed.is_cut && decimals > typed.scale;
    let lacks_digits = typed.is_cut || typed.digits.is_none() && !style.scientific;
    if shows_cut_digits || lacks_digits && field.digit_count() > EXACT_DIGITS {
        return Err("a number has 64 bits at most; use `=` to show it as text".into());
    }
    // Without an icon for it, a typed plus takes no digit.
    let has_plus = typed.has_plus && !field.plus.is_empty();
    let drawn = match typed.digits {
        // Firmware would hold such a value in a float too. What no float can hold shows dashes.
        _ if style.scientific && typed.is_beyond_integers() => {
            let value = text.parse().ok().filter(|value: &f32| value.is_normal());
            let number = Number::float(value.unwrap_or(f32::NAN), 0);
            lcd.number(field, styled(number, has_plus, style).scientific(decimals))
        }
        None => lcd.number(field, Number::float(f32::NAN, 0)),
        Some(digits) if typed.is_negative => {
            let number = Number::fixed(0_i64.saturating_sub_unsigned(digits), typed.scale);
            draw_integer(lcd, field, styled(number, has_plus, style), decimals, style)
        }
        Some(digits) => {
            let number = Number::fixed(digits, typed.scale);
            draw_integer(lcd, field, styled(number, has_plus, style), decimals, style)
        }
    };
    Ok(drawn.err().map(overflow))
}

fn styled<T>(mut number: Number<T>, has_plus: bool, style: NumberStyle) -> Number<T> {
    if has_plus {
        number = number.plus();
    }
    if style.zero_pad {
        number = number.zero_padded();
    }
    if style.register {
        number = number.register();
    }
    number
}

fn draw_integer<P: Panel, B>(
    lcd: &mut SegmentLcd<P, B>,
    field: Field,
    number: Number<impl Integer>,
    decimals: u8,
    style: NumberStyle,
) -> Result<(), DrawError> {
    match style.scientific {
        true => lcd.number(field, number.scientific(decimals)),
        false => lcd.number(field, number.decimals(decimals)),
    }
}

fn overflow(error: DrawError) -> String {
    format!("overflow: {error}, so it shows dashes")
}

fn refusal(error: DrawError, field: &Field) -> String {
    let fix = match error {
        DrawError::TooLong => format!("shorten it to {} digits", field.digit_count()),
        DrawError::NoGlyph(_) => {
            "choose another character, or give it a shape under `[substitutes]`".into()
        }
        _ if field.alignment.is_some() => {
            "without `--align`, the text moves to where the glass has one".into()
        }
        _ => "the text cannot be shown whole at any other position either".into(),
    };
    format!("{error}; {fix}")
}

fn font_for(text: &str, room: Size) -> Result<&'static MonoFont<'static>, String> {
    if let Some(character) = text
        .chars()
        .find(|&character| character.is_control() || character > 'ÿ')
    {
        return Err(format!(
            "the matrix's font lacks {character:?}; draw it in a BMP file"
        ));
    }
    // The last column of a character is empty, and the last row nearly so.
    let fits = |font: &&MonoFont<'_>| {
        let Size { width, height } = font.character_size;
        width as usize * text.chars().count() <= room.width as usize + 1
            && height <= room.height.max(6)
            && room.height >= 5
    };
    let found = FONTS.into_iter().find(|font| text.is_empty() || fits(font));
    found.ok_or_else(|| {
        format!(
            "the text does not fit {}×{} dots at 4×6 a character; shorten it",
            room.width, room.height
        )
    })
}
