//! Checks the I2C edges against the AC characteristics.

use crate::sim::emulator::model::Model;
use crate::sim::emulator::time::Nanos;
use crate::sim::emulator::violation::{Log, ViolationKind as Kind};

/// The shortest times that a chip allows.
#[derive(Debug, Default)]
struct Limits {
    period: Nanos,
    low: Nanos,
    high: Nanos,
    data_setup: Nanos,
    start_setup: Nanos,
    start_hold: Nanos,
    stop_setup: Nanos,
    bus_free: Nanos,
}

/// 400 kHz, as in the VKL092Q's datasheet.
const FAST_MODE: Limits = Limits {
    period: 2_500,
    low: 1_300,
    high: 600,
    data_setup: 100,
    start_setup: 600,
    start_hold: 600,
    stop_setup: 600,
    bus_free: 1_300,
};

/// 100 kHz, as in the I2C specification.
const STANDARD_MODE: Limits = Limits {
    period: 10_000,
    low: 4_700,
    high: 4_000,
    data_setup: 250,
    start_setup: 4_700,
    start_hold: 4_000,
    stop_setup: 4_000,
    bus_free: 4_700,
};

/// The limits, and when each event last happened.
#[derive(Debug, Default)]
pub(super) struct Timing {
    limits: Limits,
    rose: Option<Nanos>,
    fell: Option<Nanos>,
    data: Option<Nanos>,
    started: Option<Nanos>,
    stopped: Option<Nanos>,
}

impl Timing {
    pub(super) fn new(model: &Model) -> Self {
        Self {
            limits: match model.i2c_hertz {
                ..=100_000 => STANDARD_MODE,
                _ => FAST_MODE,
            },
            ..Self::default()
        }
    }

    pub(super) fn scl_rose(&mut self, log: &mut Log) {
        log.require(Kind::ClockLow, self.fell, self.limits.low);
        log.require(Kind::ClockPeriod, self.rose, self.limits.period);
        log.require(Kind::DataSetup, self.data, self.limits.data_setup);
        self.rose = Some(log.now);
    }

    pub(super) fn scl_fell(&mut self, log: &mut Log) {
        log.require(Kind::ClockHigh, self.rose, self.limits.high);
        log.require(Kind::FrameSetup, self.started, self.limits.start_hold);
        self.fell = Some(log.now);
    }

    pub(super) fn data_changed(&mut self, log: &Log) {
        self.data = Some(log.now);
    }

    pub(super) fn start(&mut self, log: &mut Log) {
        log.require_power_up_wait();
        log.require(Kind::FrameHold, self.rose, self.limits.start_setup);
        log.require(Kind::FrameGap, self.stopped, self.limits.bus_free);
        self.started = Some(log.now);
    }

    pub(super) fn stop(&mut self, log: &mut Log) {
        log.require(Kind::FrameHold, self.rose, self.limits.stop_setup);
        self.stopped = Some(log.now);
    }
}
