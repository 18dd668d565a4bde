//! The display's state.

use core::fmt;

use crate::{
    chip::Chip,
    driver::{Command, Driver},
    panel::{Panel, table::ConstPresets},
    protocol::Family,
    ram::Ram,
};

/// The panel `P` on the bus `B`.
///
/// Drawing changes only an image of the RAM, so it never flickers and has no bus errors.
/// [`flush`](Self::flush) then sends what differs from the last time. UI code can leave the bus
/// open, `fn draw<B>(lcd: &mut SegmentLcd<MyPanel, B>)`, and so run on a board, in a window and in
/// a test.
///
/// The handles that it draws on must be those of `P`. A handle from another panel compiles, but
/// lights the wrong segments. In a test, `Bench` catches that.
///
/// # Examples
///
/// ```
/// use eg_segment_lcd::{DrawError, Number, SegmentLcd, panels::pdc6x1::*, sim::Bench};
///
/// fn draw<B>(lcd: &mut SegmentLcd<Pdc6x1, B>, millivolts: i32) -> Result<(), DrawError> {
///     lcd.bar(BATTERY, BATTERY.level(millivolts, 2400..=3600));
///     lcd.number(MAIN, Number::fixed(millivolts, 3).decimals(2))
/// }
///
/// let mut bench = Bench::new(Pdc6x1);
/// draw(bench.lcd(), 3315)?;
/// bench.flush();
/// assert_eq!(bench.glass().read(MAIN), "   3.32");
/// # Ok::<(), DrawError>(())
/// ```
pub struct SegmentLcd<P: Panel, B> {
    pub(super) ram: Ram<P::Chip>,
    pub(super) driver: Driver<P::Chip, B>,
    pub(super) panel: P,
    /// `Bench` reports this.
    #[cfg(feature = "golden")]
    pub(crate) has_drawn_foreign_handle: bool,
}

impl<P: Panel, B> SegmentLcd<P, B> {
    pub(super) const POWER_UP_US: u32 = <P::Chip as Chip>::Family::POWER_UP_US;

    /// Creates a display with a blank picture. This sends nothing, and can initialize a `static`.
    ///
    /// Start the chip with [`init`](Self::init). If the chip is already running, as it is after
    /// the MCU's deep sleep, call [`resume`](Self::resume) or [`take_over`](Self::take_over)
    /// instead. A [`flush`](Self::flush) without any of these writes all RAM but no settings.
    #[inline]
    pub const fn new(panel: P, bus: B) -> Self {
        let driver = Driver::with_presets(bus, P::Presets::PRESETS);
        Self {
            ram: Ram::BLANK,
            driver,
            panel,
            #[cfg(feature = "golden")]
            has_drawn_foreign_handle: false,
        }
    }

    /// The driver, to send it commands. RAM that is written through it is not noticed by
    /// [`flush`](Self::flush); [`recover`](Self::recover) brings the picture back.
    #[inline]
    pub fn driver(&mut self) -> &mut Driver<P::Chip, B> {
        if let Some(presets) = self.panel.take_loaded_presets() {
            self.driver.preset(Command::new(presets));
        }
        &mut self.driver
    }

    /// Gives back the bus, and leaves the picture on the glass.
    pub fn release(self) -> B {
        self.driver.release()
    }
}

impl<P: Panel, B> fmt::Debug for SegmentLcd<P, B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("SegmentLcd")
            .field("panel", &self.panel.table().name())
            .finish_non_exhaustive()
    }
}
