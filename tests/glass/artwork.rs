//! The preview of a panel that has artwork.

use eg_segment_lcd::{
    file::PanelFile,
    sim::{Bench, Preview, Theme},
};
use embedded_graphics::{pixelcolor::Rgb888, prelude::*};

use crate::rig::{THEMES, glass, lit_names, lit_pixels, load, picture};

#[path = "../data/thermometer.rs"]
mod thermometer;

const PANEL: &str = r#"
chip = "HT1621"
artwork = "glass.svg"
table = """
SEG, COM0, COM1, COM2, COM3
0, 3A, 3B, 3C, 3D
1, 3E, 3F, 3G, 3DP
2, kWh, S1, °C, low batt
3, 电池, g5, m3/h, -
"""
[rename]
S1 = "alarm"
"m3/h" = "flow"
"#;

const NAMESPACES: &str = r#"xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"
    xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape" xmlns:serif="http://www.serif.com/""#;

/// With `data-scale`, a point of the drawing is this far from its pixel.
const BEZEL: Point = Point::new(11, 11);

fn drawing(body: &str) -> PanelFile {
    load(
        PANEL,
        format!(r#"<svg {NAMESPACES} viewBox="0 0 100 60" data-scale="1">{body}</svg>"#),
    )
}

/// For each of the places x = 10, 30, 50, 70 and 90 at y = 30, `#` if `kwh` lights it.
fn kwh_lights(body: &str) -> String {
    let lit = lit_pixels(&drawing(body), Preview::new(), &["kwh"]);
    let is_lit = |x| lit.contains(&(Point::new(x, 30) + BEZEL));
    String::from_iter([10, 30, 50, 70, 90].map(|x| if is_lit(x) { '#' } else { '.' }))
}

#[test]
fn every_way_to_tag_a_shape() {
    let segment = "main digit 1, segment G";
    for (tag, setting, name) in [
        (r#"id="3G">"#, "main=-", segment),
        (r#"id="path7" inkscape:label="3g">"#, "main=-", segment),
        (r#"><title> 3G </title>"#, "main=-", segment),
        (r#"data-seg="1" data-com="2">"#, "main=-", segment),
        (r#"id="kWh" data-seg="1" data-com="2">"#, "main=-", segment),
        (r#"id="kWh" inkscape:label="3G">"#, "main=-", segment),
        (r#"id="3G" inkscape:label="middle bar">"#, "main=-", segment),
        (r#"id="_x33_G">"#, "main=-", segment),
        (r#"id="_x33_G_1_">"#, "main=-", segment),
        (
            r#"id="_x0033_G_00000153672189012345678900000001_">"#,
            "main=-",
            segment,
        ),
        (r#"id="_3G-2">"#, "main=-", segment),
        (r#"id="3G-5-7">"#, "main=-", segment),
        (r#"id="uuid-1" data-name="3G">"#, "main=-", segment),
        (r#"id="x" serif:id="3G">"#, "main=-", segment),
        (r#"id="3P">"#, "main=.", "main digit 1, point"),
        (r#"id="KWH">"#, "kwh", "kwh"),
        (r#"id="S1">"#, "alarm", "alarm"),
        (r#"id="alarm">"#, "alarm", "alarm"),
        (r#"id="_xB0_C">"#, "°c", "°c"),
        (r#"id="&#194;&#176;C">"#, "°c", "°c"),
        (r#"id="low_batt">"#, "low batt", "low batt"),
        (r#"id="low_x20_batt">"#, "low batt", "low batt"),
        (r#"id="m3_x2F_h">"#, "flow", "flow"),
        (r#"id="电池">"#, "电池", "电池"),
        (
            r#"id="&#231;&#148;&#181;&#230;&#177;&#160;">"#,
            "电池",
            "电池",
        ),
        (r#"id="seg_3G">"#, "main=-", segment),
        (r#"id="3G Copy 2">"#, "main=-", segment),
    ] {
        let file = drawing(&format!(
            r#"<rect x="20" y="20" width="20" height="20" {tag}</rect>"#
        ));
        assert_eq!(lit_names(&file, &[setting]), [name], "{tag}");
        assert_eq!(
            file.warnings()
                .iter()
                .find(|one| one.to_string().contains(".svg")),
            None,
            "{tag}"
        );
    }
}

#[test]
fn a_name_that_inkscape_made_up_is_no_tag() {
    let file = drawing(r#"<g id="g5"><rect width="50" height="50"/></g>"#);
    assert_eq!(lit_names(&file, &["g5"]), [""; 0]);
}

#[test]
fn names_that_only_look_like_a_label_are_no_tags() {
    let table = "SEG,COM0,COM1,COM2,COM3\n0,frame,A,W,kWh\n1,bar,bar_1,bar_2,-\n";
    let panel = format!("chip = 'HT1621'\nartwork = 'glass.svg'\ntable = '''\n{table}'''");
    for (group, shape, icon) in [
        ("id='Frame 1'", "", "frame"),
        ("id='a' data-name='Layer 1'", "", "a"),
        ("id='kWh'", "id='W'", "w"),
        ("", "id='bar_3'", "bar"),
    ] {
        let svg = format!("<svg><g {group}><rect {shape} width='9' height='9'/></g></svg>");
        assert_eq!(
            lit_names(&load(&panel, svg), &[icon]),
            [""; 0],
            "{group} {shape}"
        );
    }
}

#[test]
fn an_embedded_image_is_drawn_unless_it_is_too_large() {
    // GIF files whose only pixel is red. The second says that it has 65,535 by 65,535.
    let [small, huge] = [
        "R0lGODlhAQABAIAAAP8AAAAAACwAAAAAAQABAAACAkQBADs=",
        "R0lGODlh/////4AAAP8AAAAAACwAAAAA/////wACAkQBADs=",
    ]
    .map(|gif| {
        drawing(&format!(
            r#"<image width="20" height="20" href="data:image/gif;base64,{gif}"/><rect id="kWh" x="50" width="9" height="9"/>"#
        ))
    });
    let shown = picture(Preview::new(), &glass(&small, &[])).get_pixel(Point::new(12, 12) + BEZEL);
    assert!(shown.r() > 240 && shown.g() < 30, "{shown:?}");
    let path = tempfile::NamedTempFile::with_suffix(".png").unwrap();
    let error = Preview::new()
        .save_png(&glass(&huge, &[]), &path)
        .unwrap_err();
    assert!(error.to_string().contains("64 million pixels"), "{error}");
}

#[test]
fn groups_clones_styles_strokes_and_clips() {
    let dot = |x: u32, rest: &str| format!(r#"<circle cx="{x}" cy="30" r="6" {rest}/>"#);
    let (kwh, wide) = (r#"id="kWh""#, r#"y="20" width="100" height="20""#);
    let stored = format!("<defs>{}</defs>", dot(10, r#"id="dot""#));
    for (expected, body) in [
        ("#.#..", dot(10, kwh) + &dot(30, "") + &dot(50, kwh)),
        (
            "#.#..",
            format!(
                r#"<g {kwh}><g>{}</g>{}{}</g>"#,
                dot(10, ""),
                dot(30, r#"id="S1""#),
                dot(50, "")
            ),
        ),
        (
            ".#...",
            format!(
                r#"<g data-seg="2">{}{}</g>"#,
                dot(10, r#"data-com="1""#),
                dot(30, r#"data-com="0""#)
            ),
        ),
        (
            "...#.",
            format!(
                r#"<g transform="translate(100) scale(-1 1)"><g transform="translate(20)">{}</g></g>"#,
                dot(10, kwh)
            ),
        ),
        (
            "..#..",
            format!(
                r#"<svg x="40" y="20" width="20" height="20" viewBox="0 0 1 1"><rect {kwh} width="1" height="1"/></svg>"#
            ),
        ),
        // Clones.
        (
            ".#..#",
            format!(
                r##"{stored}<use {kwh} xlink:href="#dot" x="20"/><use {kwh} href="#dot" x="80%"/>"##
            ),
        ),
        (
            "#..#.",
            dot(10, kwh)
                + r##"<use href="#kWh" x="40" transform="translate(20)"/><use id="S1" href="#kWh" x="20"/>"##,
        ),
        (
            "..#..",
            format!(
                r##"<symbol id="s" viewBox="0 0 2 2"><rect {kwh} width="2" height="2"/></symbol><use href="#s" x="40" y="20" width="20" height="20"/>"##
            ),
        ),
        // Styles.
        (
            "#...#",
            format!(
                r#"<style>#layer > .a {{ fill: none; stroke: red; stroke-width: 6 }}</style><g id="layer"><rect {kwh} class="a" x="10" y="10" width="80" height="40"/></g>"#
            ),
        ),
        (
            ".#...",
            format!(
                "<style><![CDATA[.off{{display:none}}]]></style>{}{}",
                dot(10, r#"id="kWh" class="off""#),
                dot(30, kwh)
            ),
        ),
        (
            "##...",
            dot(10, r##"id="kWh" fill="#eee" opacity="0.1""##)
                + &dot(30, r#"id="kWh" fill="white""#),
        ),
        (
            ".###.",
            format!(
                r#"<line {kwh} x1="20" x2="80" y1="30" y2="30" stroke="blue" stroke-width="4"/>"#
            ),
        ),
        (
            "#.#.#",
            format!(
                r#"<path {kwh} d="M0 30H100" stroke="black" stroke-width="4" stroke-dasharray="20"/>"#
            ),
        ),
        (
            "..#..",
            format!(
                r#"<path {kwh} transform="scale(100)" d="M.505 0V.6" stroke="black" stroke-width="12" vector-effect="non-scaling-stroke"/>"#
            ),
        ),
        // Clips, masks, holes and covers.
        (
            ".#...",
            format!(
                r##"{stored}<clipPath id="c"><use href="#dot" x="20"/></clipPath><g clip-path="url(#c)"><rect {kwh} {wide}/></g>"##
            ),
        ),
        (
            "##.##",
            format!(
                r#"<mask id="m"><rect {wide} fill="white"/>{}</mask><rect {kwh} {wide} mask="url(#m)"/>"#,
                dot(50, "")
            ),
        ),
        (
            "#.###",
            format!("<g {kwh}><rect {wide}/>{}</g>", dot(30, r#"fill="white""#)),
        ),
        (
            "###.#",
            format!(
                "{}<rect {kwh} {wide}/>{}",
                dot(10, r#"fill="white""#),
                dot(70, r#"fill="white""#)
            ),
        ),
        (
            "#...#",
            format!(
                r#"<rect {kwh} x="10" y="10" width="80" height="40" fill="white" stroke="black" stroke-width="6"/>{}"#,
                dot(50, r#"id="S1""#)
            ),
        ),
    ] {
        assert_eq!(kwh_lights(&body), expected, "{body}");
    }
}

#[test]
fn a_segment_of_separate_hairlines_is_filled_but_a_ring_is_not() {
    let ring =
        r#"<circle id="kWh" cx="70" cy="30" r="20" fill="none" stroke="black" stroke-width="3"/>"#;
    assert_eq!(kwh_lights(ring), "..#.#");
    let file = drawing(
        r#"<g id="3G" stroke="black" stroke-width="0.1" fill="none">
           <line x1="10" y1="20" x2="80" y2="20"/><line x1="10" y1="40" x2="80" y2="40"/>
           <path d="M80 20a10 10 0 0 1 0 20"/><polyline points="10,20 2,30 10,40"/></g>"#,
    );
    let lit = lit_pixels(&file, Preview::new(), &["main=-"]);
    let is_lit = |x, y| lit.contains(&(Point::new(x, y) + BEZEL));
    assert!(is_lit(45, 30) && is_lit(86, 30) && !is_lit(89, 21));
}

#[test]
fn units_and_page_do_not_change_the_size() {
    // A digit that is 10 units high, wherever it is on whatever page.
    let sizes = [
        (
            r#"viewBox="0 0 210 297" width="210mm" height="297mm""#,
            "translate(50 50)",
        ),
        (r#"viewBox="-1 -1 2 2" width="2in""#, "scale(0.001)"),
        (r#"width="300pt" height="20cm""#, "scale(3)"),
        (
            r#"width="100%" height="100%""#,
            "translate(-5000 -5000) scale(40)",
        ),
        (r#"width="0" height="auto""#, "scale(1)"),
        ("", "translate(-20 700)"),
    ]
    .map(|(page, transform)| {
        let svg = format!(
            r#"<svg {page}><g transform="{transform}"><rect id="3A" width="30" height="2"/>
               <rect id="3D" y="8" width="30" height="2"/></g></svg>"#
        );
        let file = load(PANEL, svg);
        assert_eq!(
            lit_names(&file, &["main=_"]),
            ["main digit 1, segment D"],
            "{page}"
        );
        Preview::new().size(&glass(&file, &[]))
    });
    assert_eq!(sizes, [Size::new(300 + 66, 100 + 66); 6]);
}

#[test]
fn encodings_and_illustrators_entities() {
    let body = r#"<svg xmlns="&ns;" viewBox="0 0 9 9"><switch><foreignObject/><g><rect id="电池" width="9" height="9"/></g></switch></svg>"#;
    let text = |encoding| {
        format!(
            r#"<?xml version="1.0" encoding="{encoding}"?><!DOCTYPE svg [<!ENTITY ns "http://www.w3.org/2000/svg">]>{body}"#
        )
    };
    let utf16 = format!("\u{FEFF}{}", text("UTF-16"))
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    let gbk = text("GBK")
        .split("电池")
        .map(str::as_bytes)
        .collect::<Vec<_>>()
        .join(&[0xB5, 0xE7, 0xB3, 0xD8][..]);
    for bytes in [text("UTF-8").into_bytes(), utf16, gbk] {
        assert_eq!(lit_names(&load(PANEL, bytes), &["电池"]), ["电池"]);
    }
}

#[test]
fn segments_and_print_can_be_read_on_any_page_in_every_theme() {
    for (page, ink) in [
        ("none", "black"),
        ("none", "white"),
        ("white", "black"),
        ("black", "white"),
        ("#9ab07e", "#222"),
        ("#003", "#eee"),
    ] {
        let file = drawing(&format!(
            r#"<rect width="100%" height="100%" fill="{page}"/><g fill="{ink}"><rect id="kWh" x="20" y="20" width="10" height="20"/>
               <rect id="S1" x="40" y="20" width="10" height="20"/><rect x="60" y="20" width="10" height="20"/></g>"#
        ));
        for theme in THEMES {
            let picture = picture(Preview::new().theme(theme), &glass(&file, &["kwh"]));
            let green = |x| i32::from(picture.get_pixel(Point::new(x, 30) + BEZEL).g());
            let sign = if theme == Theme::Negative { 1 } else { -1 };
            let [lit, ghost, print] = [25, 45, 65].map(|x| sign * (green(x) - green(x + 10)));
            assert!(
                lit > 100 && (3..25).contains(&ghost) && print > 100,
                "{ink} on {page}, {theme}: {lit} {ghost} {print}"
            );
        }
    }
}

#[test]
fn the_case_keeps_its_colours_and_the_glass_takes_the_theme() {
    let file = drawing(
        r##"<rect width="100" height="60" fill="#204060"/><rect x="2" y="2" width="6" height="6" fill="#fff"/>
            <rect x="20" y="10" width="60" height="40" fill="gray"/><rect x="70" y="40" width="6" height="6" fill="red"/>
            <rect id="kWh" x="30" y="20" width="10" height="10"/>"##,
    );
    let pictures = THEMES.map(|theme| picture(Preview::new().theme(theme), &glass(&file, &[])));
    for picture in &pictures {
        assert_eq!(
            picture.get_pixel(Point::new(10, 30)),
            Rgb888::new(0x20, 0x40, 0x60)
        );
        assert_eq!(picture.get_pixel(Point::new(5, 5)), Rgb888::WHITE);
        assert_eq!(picture.get_pixel(Point::new(73, 43)), Rgb888::RED);
    }
    let [grey_green, amber, blue] = pictures.map(|picture| picture.get_pixel(Point::new(55, 35)));
    assert!(
        grey_green.g() > grey_green.r() && amber.r() > 2 * amber.b() && blue.b() > 2 * blue.g()
    );
}

#[test]
fn pointing_gives_the_wiring_even_outside_the_table() {
    let file = drawing(
        r#"<rect id="3C" width="20" height="60"/><rect data-seg="9" data-com="1" x="40" width="20" height="60"/>
           <rect data-seg="200" data-com="77" x="80" width="20" height="60"/>"#,
    );
    let glass = glass(&file, &[]);
    let said = [10, 30, 50, 90].map(|x| Preview::new().describe(&glass, Point::new(x, 30) + BEZEL));
    assert_eq!(
        said.each_ref().map(Option::as_deref),
        [
            Some("main digit 1, segment C: SEG0 COM2, address 0 bit 2"),
            None,
            Some("not in the panel: SEG9 COM1, address 9 bit 1"),
            Some("not in the panel: SEG200 COM77, which the chip does not have"),
        ]
    );
}

#[test]
fn a_generated_panel_has_the_same_picture_as_its_file() {
    let file = PanelFile::open("examples/artwork/thermometer.toml").unwrap();
    assert_eq!(
        file.to_module().unwrap(),
        include_str!("../data/thermometer.rs")
    );
    assert_eq!(
        lit_names(&file, &["main= 1", "s3", "max"]),
        [
            "battery step 3",
            "main digit 2, segment B",
            "main digit 2, segment C",
            "max"
        ]
    );

    let mut bench = Bench::new(thermometer::Thermometer);
    bench.lcd().text(thermometer::MAIN, "12.5").unwrap();
    bench.flush();
    let (generated, loaded) = (bench.glass(), glass(&file, &["main=12.5"]));
    assert!(picture(Preview::new(), &generated) == picture(Preview::new(), &loaded));
}

#[test]
fn artwork_does_not_affect_goldens() {
    let folder = tempfile::tempdir().unwrap();
    let without = load(&PANEL.replace("artwork", "# artwork"), "");
    glass(&without, &["kwh"])
        .check_golden(folder.path().join("x.png"))
        .unwrap_err();
    let with = drawing(r#"<rect id="kWh" width="9" height="9"/>"#);
    glass(&with, &["kwh"])
        .check_golden(folder.path().join("x.actual.png"))
        .unwrap();
}

#[test]
fn unreadable_artwork_in_a_hand_written_panel_is_an_error_when_saving() {
    eg_segment_lcd::panel! {
        struct Broken { name: "Broken", chip: eg_segment_lcd::chip::Ht1621, artwork: "<svg" }
        const DOT: Icon = Icon::new(&[at(0, 0)]);
    }
    let path = tempfile::NamedTempFile::with_suffix(".png").unwrap();
    let error = Preview::new()
        .save_png(&Bench::new(Broken).glass(), &path)
        .unwrap_err();
    assert!(
        error.to_string().contains("artwork cannot be drawn"),
        "{error}"
    );
}
