//! What each key of a panel file does.

use eg_segment_lcd::{
    chip::{Ht1621, Vk1056Q},
    file::PanelFile,
    sim::Bench,
};

use crate::sandbox::{Sandbox, assert_has, panel};

fn ram(file: &str, settings: &[&str]) -> String {
    Sandbox::with("p.toml", file).ram("p.toml", settings)
}

#[test]
fn fields_renames_bars_and_icons() {
    let file = panel(
        "[fields.top]\ndigits = [1, 2]\nminus = 'minus'\n[rename]\nS1 = 'low'\ns2 = 'High'\n\
         [bars]\nbattery = ['low', 'high']\n[icons]\nfull = ['low', 'high']",
    );
    assert_eq!(ram(&file, &["top:=-17"]), "00000000098A");
    assert_eq!(ram(&file, &["battery=1"]), "0000000002");
    assert_eq!(ram(&file, &["FULL=on", "low=off"]), "0000000004");
}

const GLASS_PINS: &str = "table = '''
PIN,  1,    2,    3, 5, 6,  7
COM1, COM1, ,     a, c, -,  e
COM2, ,     COM2, b, d, NC, f
'''";

#[test]
fn pins_are_wired_in_rising_order_past_the_com_pins() {
    let file = format!("chip = 'HT1621'\nfirst_seg = 2\n{GLASS_PINS}");
    assert_eq!(ram(&file, &["a=on", "d=on", "e=on", "f=on"]), "001203");
    let report = Sandbox::with("p.toml", file)
        .run(&["check", "p.toml"])
        .success();
    assert_has(&report, &["pin 6 is empty, and still takes a SEG"]);
}

#[test]
fn pins_may_be_wired_one_by_one() {
    let file = format!("chip = 'HT1621'\n{GLASS_PINS}\n[pins]\n3 = 4\n5 = 0\n7 = 'SEG2'");
    assert_eq!(ram(&file, &["a=on", "d=on", "e=on", "f=on"]), "20301");
}

#[test]
fn bias_and_the_number_of_coms_reach_the_chip() {
    for (bias, header, expected) in [
        ("", "COM0,COM1", (2, 3)),
        ("bias = '1/2'", "COM1,COM2,COM3", (3, 2)),
        ("bias = '1/3'", "COM0,COM3", (4, 3)),
    ] {
        let sandbox = Sandbox::with(
            "p.toml",
            format!("chip = 'HT1621'\n{bias}\ntable = '''\nSEG,{header}\n0,a,,,\n'''"),
        );
        let file = PanelFile::open(sandbox.path("p.toml")).unwrap();
        let state = Bench::new(file.panel::<Ht1621>().unwrap())
            .emulator()
            .state();
        assert_eq!((state.coms, state.bias_divisor.unwrap()), expected);
        assert_has(
            &file.panel::<Vk1056Q>().unwrap_err().to_string(),
            &["HT1621, not the VK1056Q"],
        );
    }
}

#[test]
fn inner_gives_a_makers_letters() {
    let file = "chip = 'HT1621'\ninner = 'HJKNML'\ntable = '''
        SEG, COM0, COM1, COM2, COM3
        0, 1A, 1B, 1C, 1D
        1, 1E, 1F, 1G1, 1G2
        2, 1H, 1J, 1K, -
        3, 1L, 1M, 1N, -'''";
    assert_eq!(ram(file, &["main=X"]), "0055");
    assert_eq!(ram(file, &["main=T"]), "1022");
    assert_eq!(ram(file, &["main=/"]), "0044");
}

#[test]
fn letters_before_numbers_are_icons_unless_all_of_a_to_g_are_there() {
    let file = "chip = 'HT1621'\ntable = '''\nSEG,COM0,COM1\n0,A1,B1\n1,C1,P1'''";
    assert_eq!(ram(file, &["b1=on", "p1=on"]), "22");
}

#[test]
fn one_name_in_several_cells_lights_them_all_and_a_rename_may_take_a_whole_cell() {
    let file = "chip = 'HT1621'\ntable = '''\nSEG,COM0,COM1\n0,x,m3/h\n1,y/x,-'''\n[rename]\n'm3/h' = 'flow'";
    assert_eq!(ram(file, &["x=on"]), "11");
    assert_eq!(ram(file, &["flow=on", "y=on"]), "21");
}

#[test]
fn substitutes_and_upside_down() {
    assert_eq!(
        ram(
            &panel("[substitutes.2]\n7 = 'A B C F'\nW = 'd'"),
            &["main= 7"]
        ),
        "0000000000CA"
    );
    assert_eq!(
        ram(&panel("[substitutes.2]\nW = 'd'"), &["main= W"]),
        "00000000001"
    );
    // Turned, a 7 is D, E and F.
    assert_eq!(
        ram(
            &panel("[fields.f]\ndigits = [2]\nupside_down = true"),
            &["f=7"]
        ),
        "00000000007"
    );
}

#[test]
fn a_regular_matrix_needs_no_table() {
    for (options, expected) in [
        ("", "0024"),
        ("mirrored = true", "00042"),
        ("flipped = true", "0084"),
        ("transposed = true\nmirrored = true", "0084"),
    ] {
        let file = format!(
            "chip = 'HT1621'\n[matrices.m]\nwidth = 3\nheight = 3\nfirst_seg = 2\nfirst_com = 1\n{options}"
        );
        let sandbox = Sandbox::with("p.toml", file);
        sandbox.write("d.bmp", crate::show::diagonal_bmp());
        assert_eq!(sandbox.ram("p.toml", &["m=@d.bmp"]), expected, "{options}");
    }
}
