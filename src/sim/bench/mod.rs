//! A display wired to an emulated chip.

mod bus;
mod models;

use std::path::Path;

pub use bus::BenchBus;
pub(crate) use models::models_of;

use super::{emulator::Emulator, glass::Glass};
use crate::{
    SegmentLcd,
    chip::Facts,
    panel::{Panel, Table},
    protocol::FamilyId,
};

/// A started [`SegmentLcd`] whose real driver talks to an emulated chip.
///
/// # Examples
///
/// ```
/// use eg_segment_lcd::{panels::pdc6x1::*, sim::Bench};
///
/// let mut bench = Bench::new(Pdc6x1);
/// bench.lcd().number(MAIN, 1)?;
/// assert_eq!(bench.flush(), 9 + 4); // One frame of one nibble.
/// assert_eq!(bench.glass().read(MAIN), "     1");
/// # Ok::<(), eg_segment_lcd::DrawError>(())
/// ```
#[derive(Debug)]
pub struct Bench<P: Panel> {
    lcd: SegmentLcd<P, BenchBus>,
    emulator: Emulator,
    table: &'static Table,
    chip: &'static Facts,
}

impl<P: Panel> Bench<P> {
    /// Powers up the panel's chip or chips and starts them.
    ///
    /// If the emulator has no model of the chip's protocol, a three-wire chip replaces it. The
    /// glass is then right, but the clocks and the trace are those of the three-wire chip.
    pub fn new(panel: P) -> Self {
        let models = models_of(panel.facts(), panel.table().settings());
        Self::with_emulator(panel, Emulator::with_chips(models))
    }

    /// Starts the display on an emulator that you have made, such as one that records a trace.
    ///
    /// # Panics
    ///
    /// If the start-up fails, because the emulator is of another family or a failure was injected.
    pub fn with_emulator(panel: P, emulator: Emulator) -> Self {
        let (table, chip) = (panel.table(), panel.facts());
        let bus = BenchBus::new(chip, emulator.clone());
        let ready = match chip.family() {
            FamilyId::Other => bus.start_replacements(),
            _ => Ok(()),
        };
        let mut lcd = SegmentLcd::new(panel, bus);
        if let Err(fault) = ready.and_then(|()| lcd.init()) {
            panic!("the emulated {} did not start: {fault}", chip.name());
        }
        Self {
            lcd,
            emulator,
            table,
            chip,
        }
    }

    /// The display, to draw on.
    pub fn lcd(&mut self) -> &mut SegmentLcd<P, BenchBus> {
        &mut self.lcd
    }

    /// The emulated chip, to inspect its RAM and settings.
    pub fn emulator(&self) -> &Emulator {
        &self.emulator
    }

    /// Flushes, and returns the bus clocks that it took.
    ///
    /// # Panics
    ///
    /// If the flush fails, or the chip has seen its timing or protocol violated. To test such
    /// things, flush through [`lcd`](Self::lcd). It also panics if anything was drawn with a handle
    /// from another panel.
    #[track_caller]
    pub fn flush(&mut self) -> u64 {
        assert!(
            !self.lcd.has_drawn_foreign_handle,
            "something was drawn with a handle that belongs to another panel than {}; check which module its constant comes from",
            self.table.name()
        );
        let before = self.emulator.clocks();
        if let Err(fault) = self.lcd.flush() {
            panic!("the flush failed: {fault}");
        }
        if let Some(violation) = self.emulator.violations().first() {
            panic!("the emulated chip was misused: {violation}");
        }
        self.emulator.clocks() - before
    }

    /// What the glass shows now, which is what was last flushed.
    pub fn glass(&self) -> Glass {
        let is_lit = |seg, com| self.emulator.is_lit(seg, com);
        Glass::sampled(self.table, *self.chip, self.emulator.state(), is_lit)
    }

    /// Flushes, and compares the glass with a golden image: see [`Glass::check_golden`].
    ///
    /// # Panics
    ///
    /// If the [`flush`](Self::flush) or the comparison fails.
    #[track_caller]
    pub fn assert_golden(&mut self, path: impl AsRef<Path>) {
        self.flush();
        if let Err(error) = self.glass().check_golden(path) {
            panic!("{error}");
        }
    }
}

#[cfg(feature = "async")]
impl<P: Panel> Bench<P> {
    /// Runs async UI code on the display until it ends, and returns its result. This needs no
    /// executor. In an async test, use [`lcd`](Self::lcd) and `.await` directly instead.
    ///
    /// ```
    /// use eg_segment_lcd::{panels::pdc6x1::*, sim::Bench};
    ///
    /// let mut bench = Bench::new(Pdc6x1);
    /// bench.block_on(async |lcd| {
    ///     let _ = lcd.number(MAIN, 42);
    ///     lcd.flush_async().await
    /// })?;
    /// assert_eq!(bench.glass().read(MAIN), "    42");
    /// # Ok::<(), eg_segment_lcd::sim::Fault>(())
    /// ```
    pub fn block_on<T>(&mut self, task: impl AsyncFnOnce(&mut SegmentLcd<P, BenchBus>) -> T) -> T {
        use core::task::{Context, Poll, Waker};

        let mut future = core::pin::pin!(task(&mut self.lcd));
        loop {
            match future
                .as_mut()
                .poll(&mut Context::from_waker(Waker::noop()))
            {
                Poll::Ready(result) => return result,
                Poll::Pending => std::thread::yield_now(),
            }
        }
    }
}
