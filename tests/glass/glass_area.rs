//! Artwork that shows more than the segments: a case around them, or an original under them.

use eg_segment_lcd::{
    file::PanelFile,
    sim::{Preview, Theme},
};
use embedded_graphics::{pixelcolor::Rgb888, prelude::*};

use crate::rig::{THEMES, glass, load, picture};

const PANEL: &str = r#"
chip = "HT1621"
artwork = "glass.svg"
table = "SEG,COM0,COM1\n0,left,right"
"#;
/// The glass is from (30, 20) to (90, 60), on a page of 120 by 80.
const GLASS: &str = "x='30' y='20' width='60' height='40'";
const PAGE: &str = "width='120' height='80'";
const BODY: &str = "<rect x='2' y='2' width='116' height='76' fill='#a33'/>";
const CASE: Rgb888 = Rgb888::new(0xAA, 0x33, 0x33);
/// A printed mark on the glass, at (60, 55).
const PRINT: &str = "<rect x='57' y='53' width='6' height='4'/>";

fn drawing(below: &str, above: &str) -> PanelFile {
    load(
        PANEL,
        format!(
            "<svg viewBox='0 0 120 80' data-scale='1'>{below}{PRINT}\
             <rect id='left' x='40' y='28' width='8' height='20' fill='red'/>\
             <rect id='right' x='72' y='28' width='8' height='20' fill='red'/>{above}</svg>"
        ),
    )
}

/// In every theme, the lit segment and the print stand out, and the other segment is faint.
#[track_caller]
fn assert_readable(file: &PanelFile, svg: &str) {
    for theme in THEMES {
        let picture = picture(Preview::new().theme(theme), &glass(file, &["left"]));
        let bezel = (picture.size() - Size::new(120, 80)) / 2;
        let green = |x, y| i32::from(picture.get_pixel(Point::new(x, y) + bezel).g());
        let sign = if theme == Theme::Negative { 1 } else { -1 };
        let [lit, off, beside, print] = [(44, 38), (76, 38), (70, 38), (60, 55)]
            .map(|(x, y)| sign * (green(x, y) - green(56, 36)));
        assert!(
            lit > 100 && off.abs() < 30 && beside.abs() < 30 && print > 100,
            "{theme}: {lit} {off} {beside} {print}: {svg}"
        );
        assert_eq!(green(56, 36) < 100, theme == Theme::Negative, "{svg}");
    }
}

#[test]
fn an_original_under_the_segments_is_left_out() {
    let paper = format!("<rect {PAGE} fill='white'/>");
    let original = "<path d='M40 28h8v20h-8zM72 28h8v20h-8z'/>";
    let larger = "<path d='M39 28h10v22H39z'/><path d='M70 27h10v22H70z'/>";
    // A GIF file whose only pixel is red.
    let gif = "data:image/gif;base64,R0lGODlhAQABAIAAAP8AAAAAACwAAAAAAQABAAACAkQBADs=";
    let scan = |x| format!("<image transform='matrix(8 0 0 20 {x} 28)' href='{gif}'/>");
    for below in [
        original.into(),
        paper.clone() + original,
        paper.clone() + larger,
        paper + &scan(40) + &scan(72),
        format!("{BODY}<rect {GLASS} fill='#bcb'/>{original}"),
    ] {
        assert_readable(&drawing(&below, ""), &below);
    }
}

#[test]
fn a_case_keeps_its_colour_and_gets_no_bezel() {
    let pane = format!("<rect {GLASS} fill='#bcb'/>");
    let wide = "<rect x='10' y='10' width='100' height='60' fill='#bcb'/>";
    let halves = "<path d='M30 20h35v40H30z' fill='#bcb'/><path d='M65 20h25v40H65z' fill='#bcf'/>";
    let window = "<path fill='#a33' fill-rule='evenodd' d='M0 0h120v80H0zM30 20h60v40H30z'/>";
    let bars = "<path fill='#a33' d='M0 0h30v80H0z'/><path fill='#a33' d='M90 0h30v80H90z'/>";
    let stroke = "<path d='M22 12h76v56H22z' fill='none' stroke='#a33' stroke-width='16'/>";
    let mask = format!("<mask id='m'><rect {PAGE} fill='white'/><rect {GLASS}/></mask>");
    let shine = "<path d='M30 20h52L30 60z' fill='#cdc' opacity='0.5'/>";
    // Here the glass is only a part of the shape behind the segments, so it needs its name.
    let unmarked = "<path d='M20 5h95v70H20z' fill='#bcb'/><path d='M25 30h4v20h-4z' fill='#a33'/>";
    for (below, above) in [
        ("", window),
        (window, ""),
        (wide, window),
        (halves, window),
        (&format!("<rect {PAGE} fill='#bcb'/>"), window),
        (wide, bars),
        ("", stroke),
        ("", &format!("{mask}<g mask='url(#m)'>{BODY}</g>")),
        (&format!("<rect {PAGE} fill='#a33'/>{pane}"), ""),
        (&format!("{BODY}{halves}"), ""),
        (&format!("{BODY}{pane}{shine}"), ""),
        (unmarked, &format!("<rect id='Glass' {GLASS} fill='none'/>")),
        (
            &format!("{unmarked}<g opacity='0'><title>glass</title>{pane}</g>"),
            "",
        ),
    ] {
        let (file, svg) = (drawing(below, above), format!("{below} {above}"));
        for theme in THEMES {
            let picture = picture(Preview::new().theme(theme), &glass(&file, &[]));
            assert_eq!(picture.size(), Size::new(120, 80), "{svg}");
            assert_eq!(
                picture.get_pixel(Point::new(27, 40)),
                CASE,
                "{theme}: {svg}"
            );
        }
        assert_readable(&file, &svg);
    }
}

#[test]
fn a_printed_frame_is_no_case() {
    let frame = format!("<rect {GLASS} fill='none' stroke='black'/>");
    let file = drawing("", &frame);
    assert!(Preview::new().size(&glass(&file, &[])).width > 120);
    assert_readable(&file, &frame);
}

#[test]
fn a_layer_called_glass_that_holds_the_segments_changes_nothing() {
    let [plain, named] = ["", "id='glass'"].map(|name| {
        let file = drawing(
            &format!("<g {name}>{BODY}<rect {GLASS} fill='#bcb'/>"),
            "</g>",
        );
        picture(Preview::new(), &glass(&file, &["left"]))
    });
    assert!(plain == named);
}
