//! The glass as ASCII art, and fields read back.

use std::time::Duration;

use eg_segment_lcd::{
    Number,
    driver::{BlinkRate, Command, Pixels},
    font::Glyph,
    panels::{clock, energy_meter, lktmzl02, thermostat},
    sim::Bench,
};

#[test]
fn ascii_art_shows_digits_signs_bars_and_icons() {
    use thermostat::*;
    let mut bench = Bench::new(Thermostat);
    bench.lcd().number(MAIN, Number::fixed(-25, 1)).unwrap();
    bench.lcd().text(LABEL, "XT.H").unwrap();
    bench.lcd().bar(FAN, 1);
    bench.lcd().icon(SET, true);
    bench.flush();
    let expected = r"
              _   _
main   -      _| |_
             |_ . _|
              ---
        \ /    |   |   |
label               ---
        / \    |   |   |
                  .
fan    [#..]
icons  minus set
";
    assert_eq!(bench.glass().to_string(), expected[1..]);
}

#[test]
fn a_field_reads_back_with_its_sign_and_marks() {
    use lktmzl02::*;
    let mut bench = Bench::new(Lktmzl02);
    bench.lcd().number(TOP, Number::fixed(-1234, 1)).unwrap();
    bench.lcd().text(BOTTOM, "SB").unwrap();
    bench.lcd().icon(CELSIUS, true);
    bench.lcd().bar(SIGNAL, 2);
    assert_eq!(bench.glass().read(TOP), "    ", "nothing is flushed yet");
    bench.flush();
    let glass = bench.glass();
    assert_eq!([glass.read(TOP), glass.read(BOTTOM)], ["-123.4", "5b"]);
    assert_eq!(
        (
            glass.shows(CELSIUS),
            glass.shows(FAHRENHEIT),
            glass.level(SIGNAL)
        ),
        (true, false, 2)
    );
}

#[test]
fn a_turned_field_reads_as_the_reader_sees_it_and_a_stray_shape_as_unknown() {
    use clock::*;
    let mut bench = Bench::new(Clock);
    bench.lcd().text(MAIN.upside_down(), "6.6:98").unwrap();
    bench.flush();
    assert_eq!(bench.glass().read(MAIN.upside_down()), "6.6:98");
    assert_eq!(bench.glass().read(MAIN), "86:9.9");

    bench
        .lcd()
        .glyph(MAIN.digit(0), Glyph::A | Glyph::C)
        .unwrap();
    bench.flush();
    assert_eq!(bench.glass().read(MAIN), "\u{FFFD}6:9.9");
}

#[test]
fn the_glass_follows_the_chips_state() {
    use lktmzl02::*;
    let mut bench = Bench::new(Lktmzl02);
    bench.lcd().number(BOTTOM, 42).unwrap();
    bench.flush();
    for (command, shown, state) in [
        (Command::display_off(), "  ", "chip     off"),
        (Command::display_on(), "42", "signal   [...]"),
        (Command::pixels(Pixels::AllOn), "88", "chip     all on"),
    ] {
        bench.lcd().driver().send(&[command]).unwrap();
        assert_eq!(bench.glass().read(BOTTOM), shown);
        assert_eq!(bench.glass().to_string().lines().last(), Some(state));
    }
    bench
        .lcd()
        .driver()
        .send(&[
            Command::pixels(Pixels::Normal),
            Command::blink(BlinkRate::Hz1),
        ])
        .unwrap();
    let mut phases = [(); 2].map(|()| {
        bench.emulator().advance(Duration::from_millis(500));
        bench.glass().read(BOTTOM)
    });
    phases.sort();
    assert_eq!(phases, ["  ", "42"]);
}

#[test]
fn only_the_unit_that_is_on_the_chip_is_selected() {
    use energy_meter::*;
    let mut bench = Bench::new(EnergyMeter);
    let mut flushed = None;
    for unit in [MWH, MW, WATT, KWH, KW, VOLTS] {
        bench.lcd().select(UNIT, unit);
        assert_eq!(bench.glass().selected(UNIT), flushed);
        bench.flush();
        flushed = Some(unit);
        assert_eq!(bench.glass().selected(UNIT), flushed);
    }
    bench.lcd().select(UNIT, KWH);
    bench.flush();
    assert!(
        bench
            .glass()
            .to_string()
            .ends_with("icons  hour kilo watt\n")
    );
    bench.lcd().select(UNIT, VOLTS);
    bench.lcd().icon(KILO, true);
    bench.flush();
    assert_eq!(bench.glass().selected(UNIT), None, "kV is not a unit here");
}

#[test]
fn one_mark_for_the_point_and_the_colon_reads_as_a_point() {
    eg_segment_lcd::panel! {
        struct Calculator { name: "Calculator", chip: eg_segment_lcd::chip::Ht1621 }
        const MAIN: Field = Field::new(&[digit![B / C(0, 0), POINT / COLON(0, 1)]]);
        const MARK: Icon = Icon::new(&[at(0, 1)]);
    }
    let mut bench = Bench::new(Calculator);
    bench.lcd().text(MAIN, "1").unwrap();
    bench.lcd().icon(MARK, true);
    bench.flush();
    assert_eq!(bench.glass().read(MAIN), "1.");
}
