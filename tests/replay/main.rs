//! `segment-lcd replay`, on waveforms that the driver did not make.

mod channels;
mod errors;
mod formats;
mod logs;
mod output;
mod protocols;
mod robustness;
mod sampling;
#[allow(dead_code)]
#[path = "../tool/sandbox.rs"]
mod sandbox;
mod sigrok;
mod wave;

use sandbox::{Ran, Sandbox};

/// Replays `capture` with these arguments, which are split at spaces. `p.toml` is a VK1056Q panel.
fn replay(capture: impl AsRef<[u8]>, arguments: &str) -> Ran {
    let sandbox = Sandbox::with("capture", capture);
    sandbox.write("p.toml", sandbox::panel(""));
    let arguments = ["replay"]
        .into_iter()
        .chain(arguments.split(' '))
        .chain(["capture"]);
    sandbox.run(&arguments.collect::<Vec<_>>())
}

/// The lines that `--ram` printed, without their trailing zeros.
fn ram_lines(out: &str) -> Vec<&str> {
    out.lines().map(|line| line.trim_end_matches('0')).collect()
}

/// Checks that the replay succeeds with these RAM lines, and returns its standard error.
#[track_caller]
fn assert_ram(capture: impl AsRef<[u8]>, arguments: &str, expected: &[&str]) -> String {
    let ran = replay(capture, &format!("{arguments} --ram"));
    assert_eq!(
        (ran.code, &ram_lines(&ran.out)[..]),
        (Some(0), expected),
        "{}",
        ran.err
    );
    ran.err
}

/// A seeded generator of test input.
struct Random(u64);

impl Random {
    fn below(&mut self, limit: usize) -> usize {
        self.0 = (self.0.wrapping_mul(6_364_136_223_846_793_005))
            .wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 33) as usize % limit
    }
}
