//! The commands `import` and `pattern`. The tests of what `import` reads are in `tests/import`.

use std::fs::File;

use crate::sandbox::{Sandbox, assert_has, panel};

const PUBLISHED: &str = "\
// PIN   1     2     3     4     5   6    7   8
// COM1  COM1                    F1  A1   F2  A2
// COM2        COM2              G1  B1   G2  B2
// COM3              COM3        E1  C1   E2  C2
// COM4                    COM4  D1  DP1  D2  kg
";

#[test]
fn an_imported_table_shows_a_number() {
    let sandbox = Sandbox::with("scale.c", PUBLISHED);
    let ran = sandbox.run(&["import", "scale.c", "--chip", "ht1621", "--first-seg", "2"]);
    assert_eq!(ran.err, "");
    sandbox.write("glass.toml", ran.success());
    // 3 is G and D, then A, B, C and the point. 2 is G, E and D, then A and B.
    assert_eq!(sandbox.ram("glass.toml", &["main=3.2"]), "00AFE3");
    assert!(
        !sandbox
            .run(&["check", "glass.toml"])
            .success()
            .contains("warning")
    );
}

#[test]
fn a_guess_is_a_warning_and_a_comment() {
    let sandbox = Sandbox::with("scale.c", PUBLISHED);
    let mut command = sandbox.command(&["import", "-", "--chip", "HT1621"]);
    let output = command
        .stdin(File::open(sandbox.path("scale.c")).unwrap())
        .output()
        .unwrap();
    assert!(output.status.success());
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    assert!(err.starts_with("warning: standard input:1: "), "{err}");
    assert_has(&err, &["--first-seg"]);
    assert_has(&out, &["# Check this: the table does not say which SEG"]);
}

#[test]
fn a_refusal_writes_no_panel_file() {
    let ran = Sandbox::with("a.txt", "Hello\n").run(&["import", "a.txt", "--chip", "HT1621"]);
    ran.refused(&["a.txt:1:", "no pin table"]);
    assert_eq!(ran.out, "");
}

#[test]
fn the_loader_points_to_import() {
    let check =
        |table: &str| Sandbox::with("t.txt", table).run(&["check", "t.txt", "--chip", "HT1621"]);
    check(PUBLISHED).refused(&["`segment-lcd import`"]);
    let dashes = "SEG,COM0,COM1,COM2,COM3\n0,D1A,D1B,D1C,D1D\n1,D1E,D1F,D1G,-\n";
    assert_has(
        &check(dashes).success(),
        &["look like the segments of digits", "`segment-lcd import`"],
    );
    assert!(!check("Hello\n").err.contains("import"));
}

#[test]
fn the_pattern_numbers_the_digits_and_then_shows_each_part() {
    let sandbox = Sandbox::with("p.toml", panel(""));
    let rams = sandbox.run(&["pattern", "p.toml", "--ram"]).success();
    let rams = Vec::from_iter(rams.lines().map(|ram| &ram[9..12]));
    // Everything, 12, 12 with the point, the segments A to G of digit 2, and the three icons.
    let segments = ["080", "008", "002", "010", "020", "040", "004"];
    assert_eq!(
        rams,
        [
            &["FFF", "1BC", "1BD"][..],
            &segments,
            &["800", "200", "400"]
        ]
        .concat()
    );

    let step = sandbox.run(&["pattern", "p.toml", "--step", "2", "--png", "step.png"]);
    assert_has(
        &step.success(),
        &["Step 2: the point after digit 2 from the left of `main`"],
    );
    assert!(
        std::fs::read(sandbox.path("step.png"))
            .unwrap()
            .starts_with(b"\x89PNG")
    );
    sandbox
        .run(&["pattern", "p.toml", "--step", "13"])
        .refused(&["steps 0 to 12"]);
}

#[test]
fn the_example_in_the_manual_gives_the_file_that_it_shows() {
    let page = include_str!("../../docs/import.md").replace("\r\n", "\n");
    let block = |language: &str| {
        page.split("```")
            .find_map(|block| block.strip_prefix(language))
            .unwrap()
    };
    let command = block("console\n$ segment-lcd ")
        .split(" > ")
        .next()
        .unwrap();
    let ran = Sandbox::with("scale.c", block("c\n")).run(&Vec::from_iter(command.split(' ')));
    assert_eq!(ran.err, "");
    assert_eq!(ran.out, block("toml\n"));
}

#[test]
fn the_options_for_code_and_fields_reach_the_glass() {
    let segments = "1A 3 8, 1B 3 4, 1C 3 2, 1D 3 1, 1E 4 2, 1F 4 8, 1G 4 4";
    let line = |segment: &str| {
        let [label, seg, mask] = Vec::from_iter(segment.split(' '))[..] else {
            panic!("{segment}");
        };
        format!("#define ON_{label} SEG{seg} |= {mask};\n")
    };
    let second = "2A 5 8, 2B 5 4, 2C 5 2, 2D 5 1, 2E 6 2, 2F 6 8, 2G 6 4";
    let code = String::from_iter(segments.split(", ").chain(second.split(", ")).map(line));
    let sandbox = Sandbox::with("lcd.h", code);
    let import = |options: &[&str]| {
        sandbox.run(&[&["import", "lcd.h", "--chip", "HT1621"], options].concat())
    };
    import(&[]).refused(&["--line '#define {label} SEG{seg} |= {mask}'"]);

    let template = "#define ON_{label} SEG{seg} |= {mask};";
    let ran = import(&["--line", template, "--coms", "3-0", "--field", "top=2-1"]);
    assert_eq!(ran.err, "");
    sandbox.write("glass.toml", ran.success());
    // The highest bit is COM0. Digit 1 is on the right and shows the 7, which is A, B and C.
    assert_eq!(sandbox.ram("glass.toml", &["top=17"]), "000706");
    assert_has(&import(&["--field", "top"]).err, &["top=1-4"]);
}
