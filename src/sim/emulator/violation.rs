//! Violations of the datasheets' rules, and the log that collects them.

use core::{fmt, time::Duration};

use super::time::Nanos;

/// The rule that a [`Violation`] broke.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ViolationKind {
    /// A frame began within 1 ms of power-up.
    PowerUpWait,
    /// WR, RD or SCL was low for too short a time.
    ClockLow,
    /// WR, RD or SCL was high for too short a time.
    ClockHigh,
    /// WR stayed low for over 125 µs on an HT1622.
    ClockLowTooLong,
    /// SCL ran faster than the chip allows: 400 kHz, or 100 kHz on NXP's oldest parts.
    ClockPeriod,
    /// DATA or SDA changed too close to the rising clock edge.
    DataSetup,
    /// DATA changed too soon after WR rose.
    DataHold,
    /// The first clock came too soon after CS fell, or after a START.
    FrameSetup,
    /// CS rose, or a STOP or repeated START came, too soon after the last clock.
    FrameHold,
    /// CS was high, or the I2C bus free, for too short a time between two frames.
    FrameGap,
    /// A three-wire frame began with none of `100`, `101` and `110`.
    UnknownMode,
    /// The command is not in the chip's table.
    UnknownCommand,
    /// The TEST command was sent.
    TestCommand,
    /// A line or a command was used that the chip has no pin for.
    MissingPin,
    /// A VK0192-family chip got an RC clock command. Vinka's and Holtek's command tables give
    /// these codes different meanings.
    RcClockCommand,
    /// The bias was set while the oscillator was stopped.
    BiasBeforeSysEn,
    /// The display went on before the bias and the number of COMs were set.
    OnBeforeBias,
    /// The display went on while some RAM had not been written since power-up.
    OnBeforeRamWritten,
    /// A frame named an address past the end of RAM.
    AddressPastRam,
    /// I2C data came without an address in the same frame.
    DataWithoutAddress,
    /// RD was clocked when WR was due, or the other way round.
    WrongClock,
    /// DATA was sampled before RD had risen.
    EarlySample,
    /// The host held DATA low while the chip was sending.
    Contention,
    /// Data was sent while no NXP chip had the selected sub-address. A write that reaches a chip's
    /// last SEG selects the next sub-address.
    DataForNoChip,
    /// An HT16C2x or VK2C2x frame had more bytes after its command.
    ExtraBytes,
    /// A capture shows no acknowledge for a byte that the chip should have acknowledged.
    /// Only the tool's `replay` command reports this.
    #[doc(hidden)]
    NotAcknowledged,
}

impl ViolationKind {
    fn describe(self) -> &'static str {
        match self {
            Self::PowerUpWait => "traffic too soon after power-up",
            Self::ClockLow => "clock low too briefly",
            Self::ClockHigh => "clock high too briefly",
            Self::ClockLowTooLong => "WR low for too long",
            Self::ClockPeriod => "SCL period too short",
            Self::DataSetup => "data setup too short",
            Self::DataHold => "data hold too short",
            Self::FrameSetup => "first clock too soon after the frame began",
            Self::FrameHold => "frame ended too soon after its last clock",
            Self::FrameGap => "gap between frames too short",
            Self::UnknownMode => "unknown mode ID",
            Self::UnknownCommand => "unknown command",
            Self::TestCommand => "TEST command sent",
            Self::MissingPin => "the chip has no pin for this",
            Self::RcClockCommand => "RC clock command, which may select the external clock",
            Self::BiasBeforeSysEn => "bias set before SYS EN",
            Self::OnBeforeBias => "display switched on before the bias was set",
            Self::OnBeforeRamWritten => "display switched on before all RAM was written",
            Self::AddressPastRam => "address past the end of RAM",
            Self::DataWithoutAddress => "data without an address in the same frame",
            Self::WrongClock => "RD or WR clocked out of turn",
            Self::EarlySample => "DATA sampled before RD rose",
            Self::Contention => "DATA held low while the chip was sending",
            Self::DataForNoChip => "data sent to a sub-address that no chip has",
            Self::ExtraBytes => "more than one command in a frame",
            Self::NotAcknowledged => "a byte was not acknowledged",
        }
    }
}

/// The details that a message gives after the name of the rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Detail {
    None,
    Timing { took: Nanos, limit: Nanos },
    Code(u8),
    Address(usize),
    SubAddress(u8),
    Line(&'static str),
}

/// The first time that a rule was broken, and a count of how often it was.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Violation {
    kind: ViolationKind,
    detail: Detail,
    at: Duration,
    count: u64,
}

impl Violation {
    /// The rule that was broken.
    pub fn kind(&self) -> ViolationKind {
        self.kind
    }

    /// When it was first broken, counted from power-up.
    pub fn at(&self) -> Duration {
        self.at
    }

    /// How often it was broken.
    pub fn count(&self) -> u64 {
        self.count
    }

    #[cfg(feature = "cli")]
    pub(crate) fn rule(&self) -> &'static str {
        self.kind.describe()
    }

    /// The rule and the details, without the time and the count.
    pub(crate) fn cause(&self) -> impl fmt::Display {
        fmt::from_fn(|f| {
            f.write_str(self.kind.describe())?;
            match self.detail {
                Detail::None => Ok(()),
                Detail::Timing { took, limit } => write!(f, " ({took} ns, limit {limit} ns)"),
                Detail::Code(code) => write!(f, " ({code:#04X})"),
                Detail::Address(address) => write!(f, " (address {address})"),
                Detail::SubAddress(number) => write!(f, " (sub-address {number})"),
                Detail::Line(name) => write!(f, " ({name})"),
            }
        })
    }
}

impl fmt::Display for Violation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "at {:?}: {}", self.at, self.cause())?;
        if self.count > 1 {
            write!(f, ", {} times", self.count)?;
        }
        Ok(())
    }
}

/// The time, and one entry for each rule broken so far.
#[derive(Debug)]
pub(super) struct Log {
    pub(super) now: Nanos,
    pub(super) violations: Vec<Violation>,
    /// The step in which times are known. A measured time is off by less than this.
    pub(super) resolution: Nanos,
    /// The commands in words, if a replay has asked for them.
    pub(super) commands: Option<Vec<String>>,
}

impl Log {
    pub(super) fn new(resolution: Nanos) -> Self {
        Self {
            now: 0,
            violations: Vec::new(),
            resolution,
            commands: None,
        }
    }

    pub(super) fn describe(&mut self, text: fmt::Arguments<'_>) {
        if let Some(commands) = &mut self.commands {
            commands.push(text.to_string());
        }
    }

    pub(super) fn describe_command(&mut self, code: u8, name: fmt::Arguments<'_>) {
        self.describe(format_args!("{name} ({code:02X})"));
    }

    pub(super) fn report_unknown_command(&mut self, code: u8) {
        self.describe_command(code, format_args!("unknown command"));
        self.report(ViolationKind::UnknownCommand, Detail::Code(code));
    }

    pub(super) fn report(&mut self, kind: ViolationKind, detail: Detail) {
        match self.violations.iter_mut().find(|seen| seen.kind == kind) {
            Some(seen) => seen.count += 1,
            None => self.violations.push(Violation {
                kind,
                detail,
                at: Duration::from_nanos(self.now),
                count: 1,
            }),
        }
    }

    /// Reports `kind` unless `limit` has passed since an event, or the event never happened.
    pub(super) fn require(&mut self, kind: ViolationKind, since: Option<Nanos>, limit: Nanos) {
        let Some(since) = since else { return };
        let took = self.now - since;
        if took.saturating_add(self.resolution) <= limit {
            self.report(kind, Detail::Timing { took, limit });
        }
    }

    pub(super) fn require_power_up_wait(&mut self) {
        self.require(ViolationKind::PowerUpWait, Some(0), 1_000_000);
    }
}
