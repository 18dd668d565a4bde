//! Checks the I2C edges against the VKL092Q's AC characteristics.

use crate::sim::emulator::time::Nanos;
use crate::sim::emulator::violation::{Log, ViolationKind as Kind};

const PERIOD: Nanos = 2_500;
const LOW: Nanos = 1_300;
const HIGH: Nanos = 600;
const DATA_SETUP: Nanos = 100;
/// Between SCL and a START or STOP, on either side.
const CONDITION_MARGIN: Nanos = 600;
const BUS_FREE: Nanos = 1_300;

/// When each event last happened.
#[derive(Debug, Default)]
pub(super) struct Timing {
    rose: Option<Nanos>,
    fell: Option<Nanos>,
    data: Option<Nanos>,
    started: Option<Nanos>,
    stopped: Option<Nanos>,
}

impl Timing {
    pub(super) fn scl_rose(&mut self, log: &mut Log) {
        log.require(Kind::ClockLow, self.fell, LOW);
        log.require(Kind::ClockPeriod, self.rose, PERIOD);
        log.require(Kind::DataSetup, self.data, DATA_SETUP);
        self.rose = Some(log.now);
    }

    pub(super) fn scl_fell(&mut self, log: &mut Log) {
        log.require(Kind::ClockHigh, self.rose, HIGH);
        log.require(Kind::FrameSetup, self.started, CONDITION_MARGIN);
        self.fell = Some(log.now);
    }

    pub(super) fn data_changed(&mut self, log: &Log) {
        self.data = Some(log.now);
    }

    pub(super) fn start(&mut self, log: &mut Log) {
        log.require_power_up_wait();
        log.require(Kind::FrameHold, self.rose, CONDITION_MARGIN);
        log.require(Kind::FrameGap, self.stopped, BUS_FREE);
        self.started = Some(log.now);
    }

    pub(super) fn stop(&mut self, log: &mut Log) {
        log.require(Kind::FrameHold, self.rose, CONDITION_MARGIN);
        self.stopped = Some(log.now);
    }
}
