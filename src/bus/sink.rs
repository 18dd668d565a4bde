//! The bus of a [`Controller`](crate::chip::Controller): your own code, behind a small trait.

use super::traits::Bus;
use crate::{
    chip::controller::SinkFamily,
    protocol::{Chip, Facts, Framing, Run},
};

/// Writes to an LCD controller that this crate has no driver for, such as the one inside an MCU.
///
/// A flush calls [`write_com`](Self::write_com) once for each COM that changed, in rising order,
/// and then [`commit`](Self::commit) once. If nothing changed, it calls neither. After an error,
/// the next flush writes again every COM that the failed one may have changed, and commits.
///
/// # Examples
///
/// ```
/// use core::convert::Infallible;
/// use eg_segment_lcd::{SegmentLcd, bus::{Sink, SinkBus}, chip::Controller};
///
/// eg_segment_lcd::panel! {
///     struct Lamp { name: "Lamp", chip: Controller<32, 4> }
///     const LAMP: Icon = Icon::new(&[at(5, 2)]);
/// }
///
/// struct Registers([u32; 4]);
///
/// impl Sink for Registers {
///     type Error = Infallible;
///
///     fn write_com(&mut self, com: u8, segs: u64) -> Result<(), Infallible> {
///         self.0[usize::from(com)] = segs as u32;
///         Ok(())
///     }
///
///     fn commit(&mut self) -> Result<(), Infallible> {
///         Ok(()) // These registers take effect at once.
///     }
/// }
///
/// let mut lcd = SegmentLcd::new(Lamp, SinkBus::new(Registers([!0; 4])));
/// lcd.icon(LAMP, true);
/// let Ok(()) = lcd.init();
/// assert_eq!(lcd.sink().0, [0, 0, 1 << 5, 0]);
/// ```
pub trait Sink {
    /// Why a write failed. Use `Infallible` if it cannot.
    type Error;

    /// Stores all SEGs of one COM. Bit *n* of `segs` is SEG *n*, and 1 means on.
    ///
    /// `com` and the bits that are set are always within the size of the panel's controller.
    fn write_com(&mut self, com: u8, segs: u64) -> Result<(), Self::Error>;

    /// Shows what was stored, for example by requesting a display update.
    fn commit(&mut self) -> Result<(), Self::Error>;

    /// Switches the display on or off, and keeps what was stored.
    ///
    /// `init` and `recover` call it last. The commands `display_on`, `display_off`, `sleep` and
    /// `wake` call it too. The default does nothing, so these commands then have no effect.
    fn set_display_on(&mut self, on: bool) -> Result<(), Self::Error> {
        let _ = on;
        Ok(())
    }
}

/// The bus of a [`Controller`](crate::chip::Controller), made from a [`Sink`] or an async one.
#[derive(Debug)]
pub struct SinkBus<S>(pub(crate) S);

impl<S> SinkBus<S> {
    /// Wraps a sink.
    pub const fn new(sink: S) -> Self {
        Self(sink)
    }

    /// Gives back the sink.
    pub fn release(self) -> S {
        self.0
    }
}

/// Each COM that `run` changes, with the word of all its SEGs.
fn changed_words(chip: Facts, run: Run<'_>) -> impl Iterator<Item = (u8, u64)> {
    let per_seg = chip.nibbles_per_seg() as u8;
    // The second address of a SEG, if there is one, has COM4 to COM7.
    let changed_coms = (run.address()..)
        .take(run.nibbles().len())
        .fold(0, |coms, address| {
            coms | run.changed_bits(address) << ((address & (per_seg - 1)) * 4)
        });
    let seg_count = (chip.addresses_per_chip() >> (per_seg - 1)) as u8;
    let word = move |com: u8| {
        // From the highest SEG down, because Cortex-M0 is slow to shift a `u64` by a variable.
        (0..seg_count).rev().fold(0, |word, seg| {
            word << 1 | u64::from(run.nibble(seg * per_seg + com / 4) >> (com % 4) & 1)
        })
    };
    (0..chip.coms())
        .filter(move |com| changed_coms >> com & 1 == 1)
        .map(move |com| (com, word(com)))
}

/// Sends one flush to a sink. `Bench` knows its chip only at run time, and calls this too.
pub(crate) fn write<S: Sink>(sink: &mut S, chip: Facts, run: Run<'_>) -> Result<(), S::Error> {
    changed_words(chip, run).try_for_each(|(com, segs)| sink.write_com(com, segs))?;
    sink.commit()
}

/// Passes on the command bytes of `ComWords`, each of which says whether the display is on.
pub(crate) fn command<S: Sink>(sink: &mut S, codes: &[u8]) -> Result<(), S::Error> {
    (codes.iter()).try_for_each(|&code| sink.set_display_on(code != 0))
}

impl<C: Chip<Family: SinkFamily>, S: Sink> Bus<C> for SinkBus<S> {
    type Error = S::Error;
    // `ComWords` has a layout of its own, so this is not used.
    const FRAMING: Framing = Framing::Bits;

    fn wait_us(&mut self, _: u32) {}

    fn command(&mut self, codes: &[u8]) -> Result<(), S::Error> {
        command(&mut self.0, codes)
    }

    fn write(&mut self, run: Run<'_>) -> Result<(), S::Error> {
        write(&mut self.0, C::FACTS, run)
    }
}

#[cfg(feature = "async")]
pub(super) mod non_blocking {
    use super::{Chip, Framing, Run, SinkBus, SinkFamily, changed_words};
    use crate::bus::traits::AsyncBus;

    /// [`Sink`](super::Sink), without blocking. A dropped future counts as an error.
    pub trait AsyncSink {
        /// Why a write failed. Use `Infallible` if it cannot.
        type Error;

        /// Stores all SEGs of one COM, as [`Sink::write_com`](super::Sink::write_com) does.
        async fn write_com(&mut self, com: u8, segs: u64) -> Result<(), Self::Error>;

        /// Shows what was stored, for example by requesting a display update.
        async fn commit(&mut self) -> Result<(), Self::Error>;

        /// Switches the display on or off, as
        /// [`Sink::set_display_on`](super::Sink::set_display_on) does. The default does nothing.
        async fn set_display_on(&mut self, on: bool) -> Result<(), Self::Error> {
            let _ = on;
            Ok(())
        }
    }

    impl<C: Chip<Family: SinkFamily>, S: AsyncSink> AsyncBus<C> for SinkBus<S> {
        type Error = S::Error;
        const FRAMING: Framing = Framing::Bits;

        async fn wait_us(&mut self, _: u32) {}

        async fn command(&mut self, codes: &[u8]) -> Result<(), S::Error> {
            for &code in codes {
                self.0.set_display_on(code != 0).await?;
            }
            Ok(())
        }

        async fn write(&mut self, run: Run<'_>) -> Result<(), S::Error> {
            for (com, segs) in changed_words(C::FACTS, run) {
                self.0.write_com(com, segs).await?;
            }
            self.0.commit().await
        }
    }
}
