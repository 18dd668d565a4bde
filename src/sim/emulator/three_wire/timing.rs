//! Checks the three-wire edges against the AC characteristics.

use crate::sim::emulator::model::{Family, Model, Supply};
use crate::sim::emulator::time::Nanos;
use crate::sim::emulator::violation::{Detail, Log, ViolationKind as Kind};

#[derive(Debug, Default)]
struct Limits {
    write_pulse: Nanos,
    read_pulse: Nanos,
    /// This limits only the low time, because WR stays high for the whole of a read.
    longest_write_pulse: Nanos,
    data_setup_and_hold: Nanos,
    cs_setup_and_hold: Nanos,
    cs_high: Nanos,
}

/// The limits, and when each line last changed.
#[derive(Debug, Default)]
pub(super) struct Timing {
    limits: Limits,
    cs: Option<Nanos>,
    wr: Option<Nanos>,
    rd: Option<Nanos>,
    data: Option<Nanos>,
    /// The last rising edge of WR in this frame.
    latched: Option<Nanos>,
    /// The last edge of either clock in this frame.
    clocked: Option<Nanos>,
}

impl Timing {
    pub(super) fn new(model: &Model) -> Self {
        let (write_pulse, read_pulse) = match model.supply {
            Supply::V3 => (3_340, 6_670),
            Supply::V5 => (1_670, 3_340),
        };
        let is_ht1622 = model.family == Family::Ht1622;
        Self {
            limits: Limits {
                write_pulse,
                read_pulse,
                longest_write_pulse: if is_ht1622 { 125_000 } else { Nanos::MAX },
                data_setup_and_hold: if is_ht1622 { 700 } else { 120 },
                cs_setup_and_hold: if is_ht1622 { 700 } else { 100 },
                cs_high: if is_ht1622 { 700 } else { 250 },
            },
            ..Self::default()
        }
    }

    pub(super) fn cs_edge(&mut self, high: bool, log: &mut Log) {
        if high {
            log.require(Kind::FrameHold, self.clocked, self.limits.cs_setup_and_hold);
        } else {
            log.require_power_up_wait();
            log.require(Kind::FrameGap, self.cs, self.limits.cs_high);
        }
        (self.cs, self.latched, self.clocked) = (Some(log.now), None, None);
    }

    pub(super) fn wr_edge(&mut self, high: bool, selected: bool, log: &mut Log) {
        if selected {
            self.clock_edge(high, self.wr, self.limits.write_pulse, log);
        }
        if selected && high {
            log.require(Kind::DataSetup, self.data, self.limits.data_setup_and_hold);
            let limit = self.limits.longest_write_pulse;
            // WR may have been low between frames, when the chip ignores it.
            let took = log.now - self.wr.max(self.cs).unwrap_or(log.now);
            if took >= limit.saturating_add(log.resolution) {
                log.report(Kind::ClockLowTooLong, Detail::Timing { took, limit });
            }
            self.latched = Some(log.now);
        }
        self.wr = Some(log.now);
    }

    pub(super) fn rd_edge(&mut self, high: bool, selected: bool, log: &mut Log) {
        if selected {
            self.clock_edge(high, self.rd, self.limits.read_pulse, log);
        }
        self.rd = Some(log.now);
    }

    pub(super) fn data_edge(&mut self, log: &mut Log) {
        log.require(
            Kind::DataHold,
            self.latched,
            self.limits.data_setup_and_hold,
        );
        self.data = Some(log.now);
    }

    fn clock_edge(&mut self, high: bool, previous: Option<Nanos>, pulse: Nanos, log: &mut Log) {
        let kind = if high {
            Kind::ClockLow
        } else {
            Kind::ClockHigh
        };
        log.require(kind, previous, pulse);
        if self.clocked.is_none() {
            log.require(Kind::FrameSetup, self.cs, self.limits.cs_setup_and_hold);
        }
        self.clocked = Some(log.now);
    }
}
