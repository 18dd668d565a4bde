//! The automatic layout, as `show --svg` writes it.

use std::fs;

use eg_segment_lcd::{file::PanelFile, panel::Element};

use crate::sandbox::Sandbox;

/// The left, top, right and bottom of the ends of all lines and curves in some SVG.
fn bounds(svg: &str) -> [f32; 4] {
    let paths = svg.split(" d=\"").skip(1);
    let commands =
        paths.flat_map(|path| path[..path.find('"').unwrap()].split(['M', 'L', 'Q', 'C', 'Z']));
    let ends = commands.filter_map(|points| points.rsplit(' ').next()?.split_once(','));
    ends.fold([f32::MAX, f32::MAX, 0.0, 0.0], |all, (x, y)| {
        let (x, y) = (x.parse().unwrap(), y.parse().unwrap());
        [all[0].min(x), all[1].min(y), all[2].max(x), all[3].max(y)]
    })
}

#[test]
fn it_shows_every_electrode_and_overlaps_nothing() {
    let sandbox = Sandbox::new();
    for name in PanelFile::bundled_names() {
        let source = fs::read_to_string(format!("src/panels/{name}.toml")).unwrap();
        let bare = source.split("[looks").next().unwrap();
        let elements = PanelFile::open(name).unwrap().table().elements();
        let visible = elements.filter(|(_, element)| !matches!(element, Element::Choice(_)));
        let resized = Vec::from_iter(visible.step_by(3).map(|(name, _)| name));
        for height in [None, Some(9), Some(300)] {
            let looks = (resized.iter().enumerate()).filter_map(|(index, name)| {
                let place = if index == 0 { ", x = 9, y = 40" } else { "" };
                Some(format!("'{name}' = {{ height = {}{place} }}\n", height?))
            });
            let panel = format!("{bare}\n[looks]\n{}", String::from_iter(looks));
            sandbox.write("p.toml", &panel);
            sandbox.run(&["show", "p.toml", "--svg", "g.svg"]).success();
            sandbox.write("p.toml", format!("artwork = 'g.svg'\n{panel}"));
            let report = sandbox.run(&["check", "p.toml"]).success();
            assert!(!report.contains("no shape"), "{name}: {report}");

            // Each element starts a line that is indented once.
            let svg = fs::read_to_string(sandbox.path("g.svg")).unwrap();
            let drawn = svg
                .split("\n  <")
                .filter(|element| element.contains(" d=\""));
            let drawn = Vec::from_iter(drawn.map(|element| (element, bounds(element))));
            for (index, (one, [left, top, right, bottom])) in drawn.iter().enumerate() {
                for (other, its) in &drawn[..index] {
                    let is_apart =
                        its[2] <= *left || its[3] <= *top || its[0] >= *right || its[1] >= *bottom;
                    // A battery's outline is around its steps, and a plus is across its minus.
                    let is_outline = other.contains("battery") && *left < its[0] && *right > its[2];
                    let is_sign = one.contains("\"plus\"") && other.contains("\"minus\"");
                    assert!(
                        is_apart || is_outline || is_sign,
                        "{name}, {height:?}: {one:.40} {other:.40}"
                    );
                }
            }
        }
    }
}
