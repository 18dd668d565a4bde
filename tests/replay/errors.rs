//! Files that are bad, cut off, or of something else.

use crate::{
    ram_lines, replay,
    sandbox::Sandbox,
    wave::{COUNTER_RAM, Wave, zipped},
};

#[test]
fn a_bad_line_is_named_after_the_pictures_before_it() {
    let wave = Wave::three_wire().counter();
    let (csv, vcd) = (wave.csv(), wave.vcd());
    for (text, bad, cause) in [
        (
            &csv,
            "9,0,1",
            "the file is cut off: expected 4 values in the row, and found 3",
        ),
        (
            &csv,
            "9,0,1,",
            "the file is cut off: channel `DATA` has no value",
        ),
        (
            &csv,
            "9,0,2,1\n",
            "channel `WR` has the value `2`, and not 0 or 1",
        ),
        (
            &csv,
            "9,0,1,1,1\n",
            "expected 4 values in the row, and found 5",
        ),
        (&csv, "soon,0,1,1\n", "`soon` is not a time"),
        (&csv, "#VALUE!,0,1,1\n", "`#VALUE!` is not a time"),
        (&csv, "1e300,0,1,1\n", "the time is out of range"),
        (
            &csv,
            "0.001,0,1,1\n",
            "the time is earlier than in the row before",
        ),
        (&vcd, "#12", "the file is cut off: the time is earlier"),
        (&vcd, "1", "the file is cut off: a value has no signal code"),
        (&vcd, "1?\n", "no signal has the code `?`"),
        (&vcd, "hello\n", "`hello` is neither a time nor a value"),
    ] {
        // The bad line comes in the last frame, after that frame's data.
        let lines: Vec<&str> = text.lines().collect();
        let kept = lines.len() - if text == &csv { 1 } else { 3 };
        let ran = replay(
            format!("{}\n{bad}", lines[..kept].join("\n")),
            "p.toml --ram",
        );
        ran.refused(&[&format!("error: capture:{}: {cause}", kept + 1)]);
        assert_eq!(ram_lines(&ran.out), COUNTER_RAM[..2], "{bad}");
    }
}

#[test]
fn a_session_that_is_cut_off_gives_the_pictures_before_the_cut() {
    let session = zipped(Wave::three_wire().counter().session_files());
    let mut counts = Vec::new();
    for length in (0..session.len()).step_by(97) {
        let ran = replay(&session[..length], "p.toml --ram");
        ran.refused(&[if length == 0 { "empty" } else { "cut off" }]);
        let lines: Vec<_> = ram_lines(&ran.out)
            .into_iter()
            .filter(|line| !line.is_empty())
            .collect();
        assert!(COUNTER_RAM.starts_with(&lines), "{length}: {ran:?}");
        counts.push(lines.len());
    }
    counts.dedup();
    assert_eq!(counts, [0, 1, 2, 3]);
}

#[test]
fn a_session_with_a_missing_chunk_is_not_joined_up() {
    let mut files = Wave::three_wire().counter().session_files();
    files.retain(|(name, _)| name != "logic-1-9");
    let ran = replay(zipped(files), "p.toml --ram");
    ran.refused(&["after sample 2404 (chunk 9 is missing)"]);
    assert_eq!(ram_lines(&ran.out), COUNTER_RAM[..1]);
}

#[test]
fn other_files_are_refused_with_the_reason() {
    let session = Wave::three_wire().counter().session();
    let cases: [(&[u8], &str); 11] = [
        (b"", "the file is empty"),
        (b"Dear reader\n", "capture:1: this is not a capture"),
        (b"Time [s],CS,WR,DATA\n", "ends before its first sample"),
        (
            &zipped([(
                "metadata".into(),
                b"[device 1]\ntotal analog=1\nanalog1=CH1\n".into(),
            )]),
            "only analogue channels",
        ),
        (
            b"name,type,start_time,duration,\"ack\"\n\"I2C\",\"start\",0.1,0.1,\n",
            "this log has no three-wire traffic",
        ),
        (
            b"\x89PNG\r\n\x1A\n\0\0",
            "it is not VCD, CSV or a sigrok session",
        ),
        (b"Time [s],A,Time [s],B\n0,1,0,1\n", "several time columns"),
        (
            b"$timescale 1 ns $end\n$var wire 1",
            "capture:2: the file is cut off",
        ),
        (b"$timescale 1 week $end\n", "`1 week` is not a timescale"),
        (
            &zipped([("meta.json".into(), b"{}".into())]),
            "not a sigrok session",
        ),
        (&session[..50], "damaged or cut off"),
    ];
    for (capture, cause) in cases {
        let ran = replay(capture, "p.toml");
        ran.refused(&[cause]);
        assert_eq!(ran.out, "");
    }
}

#[test]
fn a_capture_with_nothing_for_the_chip_says_what_it_has() {
    let i2c = Wave::new("A,B,C", [0, 0, 1])
        .i2c(0x38, "00")
        .i2c(0x50, "01 02")
        .csv();
    replay(&i2c, "--chip VKL060").refused(&["nothing is sent to the VKL060 at 0x3E", "0x38 0x50"]);
    replay(&i2c, "p.toml").refused(&[
        "no channels behave like the lines CS, WR, DATA",
        "`A`, `B`, `C`",
    ]);
    replay(Wave::two_wire().i2c(0x3E, "00").csv(), "p.toml").refused(&["has only `SCL`, `SDA`"]);
    replay(Wave::three_wire().csv(), "p.toml").refused(&["no frame begins on these channels"]);
}

#[test]
fn the_arguments_are_checked() {
    let capture = Wave::three_wire().counter().csv();
    replay(&capture, "--chip HT1621 --png p.png").refused(&["need a panel"]);
    replay(&capture, "p.toml --address 0x38").refused(&["not an I2C chip"]);
    let sandbox = Sandbox::new();
    sandbox
        .run(&["replay", "c.csv"])
        .refused(&["give a panel and a capture"]);
    sandbox
        .run(&["replay", "pdc6x1", "c.csv"])
        .refused(&["c.csv: cannot read it"]);
    sandbox
        .run(&["replay", "--chip", "HT1261", "c.csv"])
        .refused(&["no chip is called"]);
}
