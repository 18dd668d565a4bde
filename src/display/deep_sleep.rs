//! Takes over a chip that kept running while the MCU lost its RAM.

use super::{lcd::SegmentLcd, screen::Screen};
#[cfg(feature = "async")]
use crate::bus::AsyncBus;
use crate::{bus::Bus, driver::Start, panel::Panel};

impl<P: Panel, B> SegmentLcd<P, B> {
    /// Takes over a running chip that shows `previous`. Call it in place of [`init`](Self::init)
    /// after deep sleep. There is no reset, no blanking and no power-up wait.
    ///
    /// If nothing has been drawn yet, the picture goes on from `previous` and nothing is sent. If
    /// something has, that picture replaces `previous`, and only the differences are sent.
    ///
    /// # Examples
    ///
    /// ```
    /// use eg_segment_lcd::{Screen, SegmentLcd, bus::Bus, chip::Ht1621, panels::pdc6x1::*};
    ///
    /// fn on_wake<B: Bus<Ht1621>>(
    ///     bus: B,
    ///     retained: &mut [u8; Screen::<Pdc6x1>::BYTES],
    ///     reading: u32,
    /// ) -> Result<(), B::Error> {
    ///     let mut lcd = SegmentLcd::new(Pdc6x1, bus);
    ///     let _ = lcd.number(MAIN, reading);
    ///     match Screen::take_from(retained) {
    ///         Some(previous) => lcd.resume(previous)?,
    ///         None => lcd.init()?, // A cold start.
    ///     }
    ///     *retained = lcd.screen().to_bytes();
    ///     Ok(())
    /// }
    /// ```
    ///
    /// A screen that was saved before a flush, or after a failed one, knows that the chip may hold
    /// something else. Given such a screen, this method does what [`take_over`](Self::take_over)
    /// does. Do not keep a screen if `init` failed, because the chip may not be running.
    ///
    /// A display that was off or asleep stays so, until you switch it on or wake it. The chip keeps
    /// its other settings too, but a screen does not hold them. Make the same
    /// [`preset`](crate::driver::Driver::preset) calls as before `init`, or the next
    /// [`recover`](Self::recover) puts the settings back to their defaults.
    pub fn resume<E>(&mut self, previous: Screen<P>) -> Result<(), E>
    where
        B: Bus<P::Chip, Error = E>,
    {
        if self.adopt(&previous) {
            self.flush()
        } else {
            self.take_over()
        }
    }

    /// Takes over a running chip whose picture is not known. Call it in place of
    /// [`init`](Self::init), after drawing, if the MCU was reset but the chip kept its power.
    ///
    /// It sends the settings and all RAM, with no reset, no blanking and no power-up wait. It
    /// switches the display on, unless off or sleep was preset. After an error, call it again.
    pub fn take_over<E>(&mut self) -> Result<(), E>
    where
        B: Bus<P::Chip, Error = E>,
    {
        self.send_everything(Start::TakeOver)
    }

    /// Goes on from `previous`, and returns whether the chip is known to hold it.
    fn adopt(&mut self, previous: &Screen<P>) -> bool {
        if !self.ram.is_dirty() {
            self.ram.unpack(previous.picture());
        }
        // A command that came after waking is newer than the screen.
        if !self.driver.was_switched {
            self.driver.settings = self.driver.settings.after(previous.switches());
        }
        self.driver.recovery_cursor = previous.recovery_cursor();
        if previous.is_on_glass() {
            self.ram.assume_sent(previous.picture());
        }
        previous.is_on_glass()
    }
}

#[cfg(feature = "async")]
impl<P: Panel, B> SegmentLcd<P, B> {
    /// [`resume`](Self::resume), without blocking.
    pub async fn resume_async<E>(&mut self, previous: Screen<P>) -> Result<(), E>
    where
        B: AsyncBus<P::Chip, Error = E>,
    {
        if self.adopt(&previous) {
            self.flush_async().await
        } else {
            self.take_over_async().await
        }
    }

    /// [`take_over`](Self::take_over), without blocking.
    pub async fn take_over_async<E>(&mut self) -> Result<(), E>
    where
        B: AsyncBus<P::Chip, Error = E>,
    {
        self.send_everything_async(Start::TakeOver).await
    }
}
