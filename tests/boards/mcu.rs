//! Starts the MCU emulator, and connects its pins to a board. `emulator/__main__.py` has the protocol.

use std::{
    io::{BufRead, BufReader, Write},
    path::Path,
    process::{Child, ChildStdin, ChildStdout, Command, Stdio},
    time::Duration,
};

use eg_segment_lcd::sim::Emulator;

/// What is wired to the MCU's pins. Every line has a pull-up.
pub(crate) trait Board {
    /// The LCD chip, whose time follows the MCU's.
    fn chip(&self) -> &Emulator;

    fn drive(&mut self, pin: &str, high: bool);

    fn is_high(&mut self, pin: &str) -> bool;
}

/// An emulated MCU that runs a program.
pub(crate) struct Mcu {
    process: Child,
    requests: ChildStdin,
    answers: BufReader<ChildStdout>,
}

impl Mcu {
    pub(crate) fn start(part: &str, program: &str) -> Self {
        let root = Path::new(env!("CARGO_MANIFEST_DIR"));
        let built = root.join("examples/boards/target/thumbv6m-none-eabi/release");
        let elf = built.join(program);
        assert!(elf.exists(), "{program} is not built: run .ci/boards");
        let mut process = Command::new(python_with_unicorn())
            .env("PYTHONDONTWRITEBYTECODE", "1")
            .arg(root.join("tests/boards/emulator"))
            .arg(part)
            .arg(elf)
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        Self {
            requests: process.stdin.take().unwrap(),
            answers: BufReader::new(process.stdout.take().unwrap()),
            process,
        }
    }

    /// Runs the program until `millis` after power-up.
    pub(crate) fn run_until(&mut self, millis: u64, board: &mut impl Board) {
        self.send(&format!("run {}", Duration::from_millis(millis).as_nanos()));
        loop {
            let line = self.receive();
            let (time, event) = line.split_once(' ').unwrap();
            let time = Duration::from_nanos(time.parse().unwrap());
            board.chip().advance(time - board.chip().now());
            match event.split_once(' ') {
                Some(("high", pin)) => board.drive(pin, true),
                Some(("low", pin)) => board.drive(pin, false),
                Some(("sample", pin)) => self.send(if board.is_high(pin) { "high" } else { "low" }),
                _ => return assert_eq!(event, "stopped"),
            }
        }
    }

    /// What the registers now say about a pin or a peripheral.
    pub(crate) fn describe(&mut self, name: &str) -> String {
        self.send(&format!("describe {name}"));
        self.receive()
    }

    /// The rate that the clock tree and a peripheral's dividers now give.
    pub(crate) fn hertz(&mut self, peripheral: &str) -> u32 {
        let hertz = self.describe(&format!("{peripheral} hertz"));
        hertz.parse().unwrap()
    }

    fn send(&mut self, line: &str) {
        let line = format!("{line}\n");
        self.requests.write_all(line.as_bytes()).unwrap();
    }

    fn receive(&mut self) -> String {
        let line = (&mut self.answers).lines().next();
        line.expect("the emulator ended, and has printed why")
            .unwrap()
    }
}

impl Drop for Mcu {
    fn drop(&mut self) {
        let _ = self.process.kill();
        let _ = self.process.wait();
    }
}

/// Debian installs Unicorn for its own Python, which may not be the first one in `PATH`.
fn python_with_unicorn() -> &'static str {
    let has_unicorn = |python: &&str| {
        let import = Command::new(python).args(["-c", "import unicorn"]).output();
        import.is_ok_and(|output| output.status.success())
    };
    ["python3", "/usr/bin/python3"]
        .into_iter()
        .find(has_unicorn)
        .expect("Unicorn is missing. On Debian: apt-get install python3-unicorn")
}
