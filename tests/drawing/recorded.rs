//! Scenes on the real panels, against RAM that public drivers sent or that follows from the wiring.

use eg_segment_lcd::{
    Number,
    panel::{Element, Panel},
    panels::*,
};

use crate::rig::ram_after;

fn play<P: Panel>(panel: P, scene: &str) -> String {
    let table = panel.table();
    let (settings, options) = scene.split_once(" --").unwrap_or((scene, ""));
    ram_after(panel, |lcd| {
        for (name, value) in settings
            .split(' ')
            .map(|setting| setting.split_once('=').unwrap())
        {
            match table.element(name.trim_end_matches(':')).unwrap() {
                Element::Field(field) if name.ends_with(':') => {
                    let typed = value
                        .split_once('.')
                        .map_or(0, |(_, decimals)| decimals.len());
                    let number =
                        Number::fixed(value.replace('.', "").parse::<i32>().unwrap(), typed as u8);
                    let number = match options.split_once(' ') {
                        Some(("decimals", count)) => number.decimals(count.parse().unwrap()),
                        _ if options == "zero-pad" => number.zero_padded(),
                        _ => number,
                    };
                    _ = lcd.number(field, number);
                }
                Element::Field(field) => lcd.text(field, value).unwrap(),
                Element::Icon(icon) => lcd.icon(icon, value == "on"),
                Element::Bar(bar) => lcd.bar(bar, value.parse().unwrap()),
                other => panic!("no scene draws on {other:?}"),
            }
        }
    })
}

#[test]
fn every_scene_gives_its_ram() {
    let rows: Vec<_> = include_str!("../data/expected.tsv")
        .lines()
        .skip(1)
        .collect();
    assert_eq!(rows.len(), 48);
    for row in rows {
        let [panel, scene, _, expected, _] = row.split('\t').collect::<Vec<_>>()[..] else {
            panic!("not five columns: {row}");
        };
        let ram = match panel {
            "dm8ba10" => play(dm8ba10::Dm8ba10, scene),
            "lktmzl02" => play(lktmzl02::Lktmzl02, scene),
            "pdc6x1" => play(pdc6x1::Pdc6x1, scene),
            "sc_hc20" => play(sc_hc20::ScHc20, scene),
            "sonoff_elite" => play(sonoff_elite::SonoffElite, scene),
            "vk0192_meter" => play(vk0192_meter::Vk0192Meter, scene),
            other => panic!("no such panel: {other}"),
        };
        assert_eq!(ram, expected, "{panel}: {scene}");
    }
}
