//! The preview of a panel that has no artwork.

use std::collections::BTreeSet;

use eg_segment_lcd::{file::PanelFile, sim::Preview};
use embedded_graphics::{pixelcolor::Rgb888, prelude::*, primitives::Rectangle};

use crate::rig::{Picture, glass, lit_names, lit_pixels, load};

fn panel(cells: &str, rest: &str) -> PanelFile {
    let rows = cells
        .split(' ')
        .enumerate()
        .map(|(seg, cell)| format!("{seg},{cell}\n"));
    let table = String::from_iter(rows);
    load(
        &format!("chip = 'HT1621'\ntable = '''\nSEG,COM0\n{table}'''\n{rest}"),
        "",
    )
}

/// How many separate areas `settings` light.
fn areas(file: &PanelFile, settings: &[&str]) -> usize {
    let pixels = lit_pixels(file, Preview::new().scale(2.0), settings);
    let mut left: BTreeSet<_> = pixels.iter().map(|at| (at.x, at.y)).collect();
    let mut count = 0;
    while let Some(start) = left.pop_first() {
        let mut edge = vec![start];
        while let Some((x, y)) = edge.pop() {
            let around = Rectangle::with_center(Point::new(x, y), Size::new(3, 3)).points();
            edge.extend(around.map(|at| (at.x, at.y)).filter(|at| left.remove(at)));
        }
        count += 1;
    }
    count
}

#[test]
fn a_step_with_its_own_look_is_drawn_once() {
    let bar = "[bars]\nlevel = ['s1', 's2', 's3']\n[looks]\n";
    let placed = "s1 = { x = 0, y = 0, symbol = 'dot' }\ns2 = { x = 40, y = 0, symbol = 'dot' }\n";
    for looks in [
        "",
        placed,
        &format!("{placed}s3 = {{ symbol = 'up' }}"),
        &format!("{placed}level = {{ x = 0, y = 90 }}"),
    ] {
        let file = panel("s1 s2 s3", &format!("{bar}{looks}"));
        assert_eq!(
            [1, 2, 3].map(|level| areas(&file, &[&format!("level={level}")])),
            [1, 2, 3],
            "{looks}"
        );
    }
}

#[test]
fn a_battery_outline_lights_with_its_own_electrode() {
    let bar = "[bars]\nbattery = ['b1', 'b2']\n";
    for (outline, looks) in [
        ("battery_outline", ""),
        ("bat_frame", ""),
        ("电池框", ""),
        (
            "battery_outline",
            "[looks]\nbattery = { x = 0, y = 0, symbol = 'battery' }",
        ),
        (
            "t1",
            "[looks]\nbattery = { x = 0, y = 0, symbol = 'battery' }\nt1 = { x = 0, y = 0, symbol = 'battery' }",
        ),
    ] {
        let file = panel(&format!("b1 b2 {outline}"), &format!("{bar}{looks}"));
        assert_eq!(areas(&file, &["battery=2"]), 2, "{outline} {looks}");
        assert_eq!(lit_names(&file, &[outline]), [outline]);
        let [cells, around] =
            ["battery=2", outline].map(|one| lit_pixels(&file, Preview::new(), &[one]));
        assert!(around[0].y < cells[0].y && around.last().unwrap().y > cells.last().unwrap().y);
    }
    // Without such an electrode, it lights with the first step.
    assert_eq!(areas(&panel("b1 b2 low_battery", bar), &["battery=1"]), 2);
}

#[test]
fn a_half_digit_is_narrow_whichever_side_it_has() {
    let width = |half: &str| {
        let file = panel(&format!("{half} 2A 2B 2C 2D 2E 2F 2G"), "");
        Preview::new().size(&glass(&file, &[])).width
    };
    assert!(width("1E 1F").abs_diff(width("1B 1C")) <= 1);
    assert!(width("1E 1F") + 30 < width("1A 1B 1C 1D 1E 1F 1G"));
}

#[test]
fn icons_that_share_letters_are_one_label() {
    let alone = panel("kWh", "");
    let whole = Preview::new().size(&glass(&alone, &[]));
    let names = "[icons]\nkW = ['k', 'W']\nkWh = ['k', 'W', 'h']";
    for file in [panel("kW/kWh W/kW/kWh kWh", ""), panel("h k W", names)] {
        assert_eq!(Preview::new().size(&glass(&file, &[])), whole);
        assert_eq!(
            ["w", "kw", "kwh"].map(|unit| areas(&file, &[unit])),
            [1, 2, 3]
        );
    }
}

#[test]
fn a_selected_unit_looks_like_its_symbol() {
    let symbol = lit_pixels(&panel("kWh", ""), Preview::new(), &["kwh"]);
    for [k, w, h, kw, kwh] in [
        ["kilo", "watt", "hour", "kw", "kwh"],
        ["kilo", "watts", "hours", "power", "energy"],
        ["in_kilo", "in_watt", "in_hour", "in_kw", "in_kwh"],
        ["unit_k", "unit_w", "unit_h", "kw", "kwh"],
        ["s7", "s2", "s5", "kw", "kwh"],
    ] {
        let units = format!(
            "[icons]\n{kw} = ['{k}', '{w}']\n{kwh} = ['{k}', '{w}', '{h}']\n\
             [choices]\nunit = ['{w}', '{kw}', '{kwh}']"
        );
        let file = panel(&format!("{h} {w} {k}"), &units);
        let lit = [w, kw, kwh].map(|one| lit_pixels(&file, Preview::new(), &[one]));
        assert!(lit[2] == symbol, "{units}");
        let [w, kw, kwh] = lit.map(|pixels| {
            let columns = || pixels.iter().map(|at| at.x);
            (columns().min().unwrap(), columns().max().unwrap())
        });
        assert!(
            kwh.0 == kw.0 && kw.0 < w.0 && w.1 == kw.1 && kw.1 < kwh.1,
            "{units}"
        );
    }
}

#[test]
fn icons_that_spell_no_unit_keep_their_own_labels() {
    let modes = "[icons]\non = ['motor', 'fan']\n[choices]\nmode = ['fan', 'on']";
    let [alone, chosen] =
        ["", modes].map(|rest| lit_pixels(&panel("motor fan", rest), Preview::new(), &["motor"]));
    assert!(alone == chosen);
}

#[test]
fn a_colon_that_includes_the_point_has_two_dots() {
    let file = panel("1A 1B 1C 1D 1E 1F 1G 1P/1COL 1COL", "");
    assert_eq!(
        [areas(&file, &["main= ."]), areas(&file, &["main= :"])],
        [1, 2]
    );

    // In a golden, each dot of a colon has 9 pixels, and each electrode of the grid has 36.
    let folder = tempfile::tempdir().unwrap();
    let (colon, path) = (glass(&file, &["main= :"]), folder.path().join("x.png"));
    colon.check_golden(&path).unwrap_err();
    let golden = Picture::load_png(folder.path().join("x.actual.png")).unwrap();
    let black =
        (golden.bounding_box().points()).filter(|&at| golden.get_pixel(at) == Rgb888::BLACK);
    assert_eq!(black.count(), 2 * 9 + 2 * 36);

    // An older golden, in which the point is lit as well, still passes.
    let mut older = golden.clone();
    let point = Rectangle::new(Point::new(3 + 10, 3 + 7 + 13) * 3, Size::new(3, 6));
    older.fill_solid(&point, Rgb888::BLACK).unwrap();
    older
        .to_rgb_output_image(&Default::default())
        .save_png(&path)
        .unwrap();
    colon.check_golden(&path).unwrap();
    glass(&file, &["main= ."]).check_golden(&path).unwrap_err();
}

#[test]
fn a_plus_is_drawn_across_the_minus_whose_bar_it_shares() {
    let field = "[fields.main]\ndigits = [1]\nminus = 'minus'\nplus = 'plus'\n";
    let named = format!("{field}[icons]\nplus = ['minus', 'upright']");
    let size = |file: &PanelFile| Preview::new().size(&glass(file, &[]));
    let without = panel(
        "1B 1C minus",
        "[fields.main]\ndigits = [1]\nminus = 'minus'",
    );
    for file in [
        panel("1B 1C minus/plus plus", field),
        panel("1B 1C minus upright", &named),
    ] {
        let [minus, plus] =
            ["minus", "plus"].map(|sign| lit_pixels(&file, Preview::new(), &[sign]));
        assert!(minus.iter().all(|at| plus.contains(at)) && 2 * plus.len() > 3 * minus.len());
        assert_eq!((areas(&file, &["plus"]), size(&file)), (1, size(&without)));
    }
}
