//! Artwork in `check` and `show`: reports, refusals, limits and `--svg`.

use std::fs;

use crate::sandbox::{Sandbox, assert_has, panel};

fn with_artwork(svg: impl AsRef<[u8]>) -> Sandbox {
    let sandbox = Sandbox::with("p.toml", panel("artwork = 'art/g.svg'"));
    sandbox.write("art/g.svg", svg);
    sandbox
}

fn svg(body: &str) -> String {
    format!("<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 100 100'>\n{body}</svg>")
}

fn square(attributes: &str) -> String {
    format!("<rect {attributes} width='9' height='9'/>\n")
}

fn png(sandbox: &Sandbox, arguments: &[&str]) -> Vec<u8> {
    sandbox
        .run(&[&["show", "--png", "o.png"], arguments].concat())
        .success();
    fs::read(sandbox.path("o.png")).unwrap()
}

#[test]
fn check_lists_electrodes_with_no_shape_and_names_that_match_nothing() {
    let tags = [
        "id='logo'",
        "id='2Z'",
        "id='minsu'",
        "data-seg='12' data-com='0'",
        "data-seg='x' data-com='0'",
        "data-seg='9'",
        "id='rect12'",
        "id='S1' display='none'",
        "id='1B'",
        "id='2A'",
        "id='2B'",
        "id='2C'",
        "id='2D'",
        "id='2E'",
        "id='2F'",
        "id='2G'",
    ];
    let body = format!(
        "<g id='digits'>{}</g><g id='S2'/>",
        tags.map(square).concat()
    );
    let out = with_artwork(svg(&body)).run(&["check", "p.toml"]).success();
    assert_has(
        &out,
        &[
            "artwork art/g.svg has shapes for 8 of 12 electrodes\n",
            "  electrodes with no shape: S1 (SEG9 COM1), S2 (SEG9 COM2), minus (SEG9 COM3), 2P (SEG11 COM0)\n",
            "  names that match nothing: `SEG12 COM0`, `2Z`, `minsu`, `logo`\n",
            "g.svg:3: the table has no `2Z`",
            "g.svg:4: the table has no `minsu`, so this shape is drawn as background; did you mean `minus`?",
            "g.svg:5: a shape is tagged SEG12 COM0",
            "g.svg:6: `data-seg` is `x`",
            "g.svg:7: this shape needs both",
        ],
    );
    assert_has(
        &with_artwork(svg(&square("")))
            .run(&["check", "p.toml"])
            .success(),
        &["no shape has a tag"],
    );
}

#[test]
fn a_tag_on_something_that_cannot_light_gets_a_warning() {
    let body = "<image id='S1'/>\n<text y='9'><tspan id='S2'>x</tspan></text>";
    let out = with_artwork(svg(body)).run(&["check", "p.toml"]).success();
    assert_has(
        &out,
        &[
            "g.svg:2: an image cannot light",
            "g.svg:3: a part of a text cannot light",
        ],
    );
}

#[test]
fn check_says_what_lies_under_the_segments_and_when_the_glass_is_misplaced() {
    let tagged = square("id='2A'") + &square("id='2D' y='40'");
    let check = |below: &str| {
        with_artwork(svg(&format!("{below}{tagged}")))
            .run(&["check", "p.toml"])
            .success()
    };
    assert_has(
        &check(&square("")),
        &["g.svg: untagged shapes lie under the segments 2A, so"],
    );
    assert_has(
        &check(&square("id='glass' x='80'")),
        &["g.svg: the shape named `glass`"],
    );
    let out = check("<rect id='glass' width='50' height='60' fill='#456'/>");
    assert!(
        !out.contains("warning") && !out.contains("`glass`"),
        "{out}"
    );
}

#[test]
fn an_image_over_the_limit_is_refused_with_the_drawing_and_the_limit() {
    // This GIF file says that it has 65,535 by 65,535 pixels.
    let gif = "R0lGODlh/////4AAAP8AAAAAACwAAAAA/////wACAkQBADs=";
    let image = format!("<image width='9' height='9' href='data:image/gif;base64,{gif}'/>");
    let sandbox = with_artwork(svg(&(image + &square("id='2A'"))));
    let parts = ["g.svg: ", "4295 million", "limit is 64 million pixels"];
    for command in [&["show"][..], &["pattern", "--step", "0"]] {
        let ran = sandbox.run(&[command, &["p.toml", "--png", "o.png"]].concat());
        ran.refused(&parts);
        assert!(!ran.err.contains("o.png"), "{ran:?}");
    }
    assert_has(&sandbox.run(&["check", "p.toml"]).success(), &parts);
}

#[test]
fn a_written_svg_loads_back_as_the_same_picture() {
    let sandbox = Sandbox::new();
    for (source, settings, theme) in [
        (
            include_str!("../../src/panels/vk0192_meter.toml"),
            &["main:=-23.4", "text=AbW", "battery=2", "volts=on"][..],
            "reflective",
        ),
        (
            include_str!("../../src/panels/gt3b.toml"),
            &["left=@bell"],
            "negative",
        ),
        (
            include_str!("../../src/panels/lktmzl02.toml"),
            &["battery=1"],
            "backlit",
        ),
        (include_str!("../data/awkward.toml"), &[], "reflective"),
        (
            &panel(
                "[rename]\nS1 = '<a b=\"&电\">'\n[fields.f]\ndigits = [2, 1]\nupside_down = true",
            ),
            &["f= 4"],
            "negative",
        ),
    ] {
        sandbox.write("plain.toml", source);
        sandbox.write("drawn.toml", format!("artwork = 'g.svg'\n{source}"));
        sandbox.write("again.toml", format!("artwork = 'again.svg'\n{source}"));
        let common = [settings, &["--theme", theme, "--scale", "0.9"]].concat();
        let plain = png(
            &sandbox,
            &[&["plain.toml", "--svg", "g.svg"], &common[..]].concat(),
        );
        let drawn = png(
            &sandbox,
            &[&["drawn.toml", "--svg", "again.svg"], &common[..]].concat(),
        );
        let again = png(&sandbox, &[&["again.toml"], &common[..]].concat());
        assert!(plain == drawn && plain == again, "{source}");
        let report = sandbox.run(&["check", "drawn.toml"]).success();
        assert!(
            !report.contains("no shape") && !report.contains("match nothing"),
            "{report}"
        );
    }
    let written = fs::read_to_string(sandbox.path("g.svg")).unwrap();
    assert_has(
        &written,
        &[
            "inkscape:label=\"2G\"",
            "inkscape:label=\"1B\"",
            "inkscape:label=\"S2\"",
        ],
    );
    assert!(!written.contains("<a "));
    sandbox
        .run(&["show", "drawn.toml", "--svg", "g.svg"])
        .refused(&["g.svg", "overwritten"]);
}

#[test]
fn no_other_file_is_loaded() {
    let tagged = square("id='2A'");
    let sandbox = with_artwork(svg(&tagged));
    let alone = png(&sandbox, &["p.toml"]);
    let other = svg("<rect id='r' width='100' height='100' fill='red'/>");
    sandbox.write("art/other.svg", &other);
    sandbox.write("other.svg", &other);
    sandbox.write("art/other.css", "rect { display: none }");
    let absolute = sandbox.path("other.svg").display().to_string();
    for (link, is_reported) in [
        (
            "<image href='other.svg' width='100' height='100'/>".into(),
            true,
        ),
        (
            "<image href='../o.png' width='100' height='100'/>".into(),
            true,
        ),
        (
            format!("<image href='{absolute}' width='100' height='100'/>"),
            true,
        ),
        (
            format!("<image href='file://{absolute}' width='100' height='100'/>"),
            true,
        ),
        ("<use href='other.svg#r'/>".into(), true),
        ("<style>@import url(other.css);</style>".into(), false),
        (
            "<filter id='f'><feImage href='other.svg'/></filter><g filter='url(#f)'/>".into(),
            false,
        ),
    ] {
        sandbox.write("art/g.svg", svg(&format!("{link}{tagged}")));
        assert!(png(&sandbox, &["p.toml"]) == alone, "{link}");
        let report = sandbox.run(&["check", "p.toml"]).success();
        assert_eq!(
            report.contains("loads no other file or URL"),
            is_reported,
            "{link}"
        );
    }
    sandbox.write(
        "art/g.svg",
        format!(
            "<!DOCTYPE svg [<!ENTITY e SYSTEM 'other.svg'>]>{}",
            svg("&e;")
        ),
    );
    sandbox
        .run(&["check", "p.toml"])
        .refused(&["g.svg:2:", "entity"]);
}

#[test]
fn a_bad_or_oversized_file_is_refused_with_its_cause() {
    let nested = |depth: usize| {
        svg(&["<g>".repeat(depth), square("id='2A'"), "</g>".repeat(depth)].concat())
    };
    let doubling = (0..18).map(|n| {
        format!(
            "<g id='n{}'><use href='#n{n}'/><use href='#n{n}'/></g>",
            n + 1
        )
    });
    let selector = format!("<style>a {} rect {{ fill: red }}</style>", "g ".repeat(20));
    for (text, cause) in [
        (String::new(), "empty or cut short"),
        (svg("").replace("</svg>", ""), "cut short"),
        (svg("\n<g></rect>"), "g.svg:3: it is not a valid SVG file"),
        ("<html/>".into(), "not an SVG drawing"),
        (svg(&" ".repeat(8 << 20)), "limit of 8 MiB"),
        (nested(63), "nested over 64 deep"),
        (nested(100_000), "nested over 64 deep"),
        (svg(&"<g/>".repeat(100_001)), "over 100000 elements"),
        (
            svg(&format!("<g id='n0'/>{}", String::from_iter(doubling))),
            "over 100000 elements",
        ),
        (
            svg("<g id='a'><use href='#b'/></g><g id='b'><use href='#a'/></g>"),
            "contains itself",
        ),
        (svg("<path d='M0 0A1 1 0 0 0 1e300 0'/>"), "far too large"),
        (
            nested(60).replacen("<g>", &format!("{selector}<g>"), 1),
            "too complex",
        ),
        (
            format!(
                "<!DOCTYPE svg [<!ENTITY a 'a'><!ENTITY b '&a;&a;'>]>{}",
                svg("&b;")
            ),
            "entities are nested",
        ),
    ] {
        with_artwork(text)
            .run(&["show", "p.toml"])
            .refused(&["g.svg", cause]);
    }
    png(&with_artwork(nested(62)), &["p.toml"]);
    with_artwork([0x1F, 0x8B, 8, 0])
        .run(&["check", "p.toml"])
        .refused(&["compressed"]);
    with_artwork(b"\x89PNG\r\n")
        .run(&["check", "p.toml"])
        .refused(&["g.svg", "save it as an SVG"]);
    Sandbox::with("p.toml", panel("artwork = 'none.svg'"))
        .run(&["check", "p.toml"])
        .refused(&["p.toml:8:", "none.svg", "cannot read"]);
}

#[test]
fn a_label_that_no_font_has_gets_a_warning() {
    let sandbox = Sandbox::with("p.toml", panel("[looks]\ns1 = { label = '\u{10FFF0}' }"));
    assert_has(
        &sandbox.run(&["check", "p.toml"]).success(),
        &["no installed font has"],
    );
    assert_has(
        &sandbox.run(&["show", "p.toml", "--png", "o.png"]).err,
        &["no installed font has"],
    );
}
