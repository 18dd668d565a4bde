//! `show --script`.

use std::{
    io::{BufRead, BufReader, Write},
    process::Stdio,
};

use crate::sandbox::Sandbox;

fn frames(script: &str, options: &[&str]) -> Vec<String> {
    let arguments = [&["show", "pdc6x1", "--ram", "--script", "s.txt"], options].concat();
    let out = Sandbox::with("s.txt", script).run(&arguments).success();
    out.lines()
        .map(|line| line.trim_end_matches('0').into())
        .collect()
}

#[test]
fn each_line_is_a_frame_on_top_of_the_last() {
    let script = "\u{FEFF}main:=0\r\n\r\nbattery=1 # low\r\n'main=     1' \"battery\"=0";
    assert_eq!(frames(script, &[]), ["EB", "EB", "EB00001", "6"]);
    assert_eq!(frames("", &[]), [""; 0]);
}

#[test]
fn settings_on_the_command_line_join_the_first_frame() {
    assert_eq!(frames("main:=0\n", &["battery=1"]), ["EB00001"]);
}

#[test]
fn a_line_may_have_number_options_of_its_own() {
    let script = "main:=-0.04 --decimals 1\nmain:=-7 --zero-pad\nmain:=0\n";
    assert_eq!(frames(script, &[]), ["FBEB", "E0EBEBEBEB04", "EB"]);
}

#[test]
fn a_bad_line_is_named_after_the_frames_before_it() {
    let long = "x".repeat(70_000);
    for (line, cause) in [
        (&b"mian=2"[..], "`main`"),
        (b"main='2", "quote"),
        (b"main:=2 --decimals x", "--decimals"),
        (b"main:=2 --ram", "--ram"),
        (b"main=\xB0", "UTF-8"),
        (long.as_bytes(), "64 KiB"),
    ] {
        let sandbox = Sandbox::with("s.txt", [b"main=1\n", line, b"\nmain=3\n"].concat());
        let ran = sandbox.run(&["show", "pdc6x1", "--ram", "--script", "s.txt"]);
        ran.refused(&["s.txt:2:", cause]);
        assert_eq!(ran.out.lines().count(), 1);
    }
}

#[test]
fn frames_come_out_as_lines_go_in_and_a_closed_pipe_ends_it_quietly() {
    let sandbox = Sandbox::new();
    let mut command = sandbox.command(&["show", "pdc6x1", "--ram", "--script", "-"]);
    let mut tool = command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    let (mut input, mut output) = (
        tool.stdin.take().unwrap(),
        BufReader::new(tool.stdout.take().unwrap()),
    );
    for (setting, ram) in [("main:=0", "EB0"), ("main:=-1", "60040")] {
        writeln!(input, "{setting}").unwrap();
        let mut line = String::new();
        output.read_line(&mut line).unwrap();
        assert!(line.starts_with(ram), "{line}");
    }
    drop(output);
    // Until it has noticed, and has closed its input in turn.
    while writeln!(input, "main:=2").is_ok() {}
    let ended = tool.wait_with_output().unwrap();
    assert_eq!((ended.status.code(), ended.stderr), (Some(0), vec![]));
}
