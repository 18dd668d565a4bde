//! Runs the tool in a folder of its own.

use std::{
    fs,
    path::PathBuf,
    process::{Command, Stdio},
};

pub(crate) const TABLE: &str = "\
SEG,COM0,COM1,COM2,COM3
9,1B/1C,S1,S2,minus
10,2D,2E,2F,2A
11,2P,2C,2G,2B
";

/// Some settings, and what they light in [`TABLE`].
pub(crate) const SCENE: [&str; 2] = ["main=14", "s2=on"];
pub(crate) const SCENE_RAM: &str = "00000000054E";

/// A panel file of [`TABLE`] on lines 3 to 6, with `rest` from line 8.
pub(crate) fn panel(rest: &str) -> String {
    format!("chip = \"VK1056Q\"\ntable = \"\"\"\n{TABLE}\"\"\"\n{rest}")
}

pub(crate) struct Sandbox(tempfile::TempDir);

#[derive(Debug)]
pub(crate) struct Ran {
    pub(crate) code: Option<i32>,
    pub(crate) out: String,
    pub(crate) err: String,
}

impl Sandbox {
    pub(crate) fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    pub(crate) fn with(name: &str, contents: impl AsRef<[u8]>) -> Self {
        let sandbox = Self::new();
        sandbox.write(name, contents);
        sandbox
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub(crate) fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), contents).unwrap();
    }

    pub(crate) fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_segment-lcd"));
        command
            .args(arguments)
            .current_dir(&self.0)
            .stdin(Stdio::null());
        command
    }

    pub(crate) fn run(&self, arguments: &[&str]) -> Ran {
        let output = self.command(arguments).output().unwrap();
        let [out, err] =
            [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Ran {
            code: output.status.code(),
            out,
            err,
        }
    }

    /// The RAM after `settings`, without its trailing zeros.
    #[track_caller]
    pub(crate) fn ram(&self, panel: &str, settings: &[&str]) -> String {
        let out = self
            .run(&[&["show", panel, "--ram"], settings].concat())
            .success();
        out.trim_end().trim_end_matches('0').into()
    }
}

impl Ran {
    #[track_caller]
    pub(crate) fn success(self) -> String {
        assert_eq!(self.code, Some(0), "{self:?}");
        self.out
    }

    /// It failed, without a panic, and its message has all of `parts`.
    #[track_caller]
    pub(crate) fn refused(&self, parts: &[&str]) {
        assert_eq!(self.code, Some(1), "expected {parts:?}: {self:?}");
        assert_has(&self.err, parts);
    }
}

#[track_caller]
pub(crate) fn assert_has(text: &str, parts: &[&str]) {
    for part in parts {
        assert!(text.contains(part), "{part:?} is not in:\n{text}");
    }
}
