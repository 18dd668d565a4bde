//! A saved picture, for pop-ups and for deep sleep.

use core::{
    fmt,
    sync::atomic::{Ordering, compiler_fence},
};

use super::lcd::SegmentLcd;
use crate::{
    chip::RamImage,
    panel::Panel,
    protocol::{Change, Setting},
    ram::TRAILER_LEN,
};

// The bytes of a screen are the packed picture and then a trailer of four bytes: the recovery
// cursor, and a little-endian 24-bit word. That word has the "on the glass" flag in bit 0.
//
// Saving XORs a checksum into the other 23 bits, so that pop-ups do not pay for it. No bit is left
// for "off" and "asleep", so they lie under the checksum. Each is there twice, in the word's second
// and third byte, so that damage to one byte cannot pass for another state.
const ON_GLASS: u8 = 1;
const OFF: u8 = 1 << 6;
const ASLEEP: u8 = 1 << 7;

/// Everything that was drawn on the panel `P`, as a small `Copy` value.
///
/// It takes one bit for each bit of the chip's RAM, plus four bytes: 20 bytes on an HT1621. Two
/// screens are equal if their pictures are.
///
/// # Examples
///
/// Use it with [`restore`](SegmentLcd::restore) to bring the picture back after a pop-up:
///
/// ```
/// use eg_segment_lcd::{panels::pdc6x1::*, sim::Bench};
///
/// let mut bench = Bench::new(Pdc6x1);
/// let lcd = bench.lcd();
/// lcd.number(MAIN, 1234)?;
///
/// let before = lcd.screen();
/// lcd.text(MAIN, "Err")?;
/// lcd.flush()?;
/// lcd.restore(before);
///
/// bench.flush();
/// assert_eq!(bench.glass().read(MAIN), "  1234");
/// # Ok::<(), Box<dyn core::error::Error>>(())
/// ```
///
/// For deep sleep, keep its [bytes](Self::to_bytes) in retained RAM or its [words](Self::to_words)
/// in backup registers, and give it to [`resume`](SegmentLcd::resume) after waking. It also
/// remembers whether the display was off or asleep.
pub struct Screen<P: Panel> {
    bytes: P::ScreenBytes,
}

impl<P: Panel> Screen<P> {
    /// The length of the array that [`to_bytes`](Self::to_bytes) returns.
    pub const BYTES: usize = size_of::<P::ScreenBytes>();

    /// The number of words that [`to_words`](Self::to_words) yields.
    pub const WORDS: usize = Self::BYTES.div_ceil(4);

    /// A screen with every segment off.
    pub const BLANK: Self = Self {
        bytes: P::ScreenBytes::BLANK,
    };

    /// Returns the screen as a `[u8; Self::BYTES]` with a checksum, to keep in retained RAM.
    pub fn to_bytes(&self) -> P::ScreenBytes {
        let mut bytes = self.bytes;
        toggle_checksum(bytes.as_mut());
        bytes
    }

    /// Reads a screen from the start of `bytes`.
    ///
    /// Returns `None` if there are too few bytes or their checksum is wrong, as it is after a cold
    /// start. Bytes that are all `0x00` or all `0xFF` never pass. Random bytes pass once in two
    /// million times.
    pub fn from_bytes(bytes: &[u8]) -> Option<Self> {
        Self::checked(bytes.iter().copied())
    }

    /// Reads a screen as [`from_bytes`](Self::from_bytes) does, and sets its bytes to zero.
    ///
    /// Use this for retained RAM. The saved screen is out of date as soon as the next flush
    /// starts, and must not be found again if a reset comes before the new one is saved.
    pub fn take_from(bytes: &mut [u8]) -> Option<Self> {
        let screen = Self::from_bytes(bytes);
        bytes
            .iter_mut()
            .take(Self::BYTES)
            .for_each(|byte| *byte = 0);
        // The compiler knows nothing of resets, and might put these stores after the flush.
        compiler_fence(Ordering::SeqCst);
        screen
    }

    /// Returns [`to_bytes`](Self::to_bytes) as little-endian words, to keep in backup registers.
    pub fn to_words(&self) -> impl ExactSizeIterator<Item = u32> + use<P> {
        let bytes = self.to_bytes();
        (0..Self::WORDS).map(move |word| {
            let byte = |index| *bytes.as_ref().get(word * 4 + index).unwrap_or(&0);
            u32::from_le_bytes([byte(0), byte(1), byte(2), byte(3)])
        })
    }

    /// Reads a screen from the first [`WORDS`](Self::WORDS) words, with the checks of
    /// [`from_bytes`](Self::from_bytes).
    ///
    /// Set the registers to zero afterwards, for the reason given at
    /// [`take_from`](Self::take_from).
    pub fn from_words(words: impl IntoIterator<Item = u32>) -> Option<Self> {
        Self::checked(words.into_iter().flat_map(u32::to_le_bytes))
    }

    fn checked(mut source: impl Iterator<Item = u8>) -> Option<Self> {
        let mut screen = Self::BLANK;
        for byte in screen.bytes.as_mut() {
            *byte = source.next()?;
        }
        toggle_checksum(screen.bytes.as_mut());
        is_valid(screen.split().1).then_some(screen)
    }

    pub(super) fn picture(&self) -> &[u8] {
        self.split().0
    }

    /// The address at which `recover_step` goes on.
    pub(super) fn recovery_cursor(&self) -> u8 {
        self.split().1[0]
    }

    /// Whether the chip was known to hold this picture when it was saved.
    pub(super) fn is_on_glass(&self) -> bool {
        self.split().1[1] == ON_GLASS
    }

    /// Whether the display was off, and whether it was asleep.
    pub(super) fn switches(&self) -> Change {
        let is_set = |flag| u8::from(self.split().1[2] & flag != 0);
        (Setting::OFF.to(is_set(OFF))).and(Setting::ASLEEP.to(is_set(ASLEEP)))
    }

    fn split(&self) -> (&[u8], &[u8; TRAILER_LEN]) {
        let parts = self.bytes.as_ref().split_last_chunk();
        parts.unwrap_or((&[], &[0; TRAILER_LEN]))
    }
}

/// Adds the checksum to the bytes of a screen, or takes it out again.
///
/// It is FNV-1a, which takes one multiplication a byte and no table. Each step can be reversed, also
/// within the low eight bits, so a change to any one byte changes those.
fn toggle_checksum(bytes: &mut [u8]) {
    if let [covered @ .., low, middle, high] = bytes {
        let step = |hash: u32, &byte: &u8| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193);
        let checksum = step(covered.iter().fold(0x811C_9DC5, step), &(*low & ON_GLASS));
        let word = u32::from_le_bytes([*low, *middle, *high, 0]) ^ checksum << 1;
        [*low, *middle, *high, _] = word.to_le_bytes();
    }
}

/// Whether taking the checksum out has left nothing but the flags.
fn is_valid(&[_, low, middle, high]: &[u8; TRAILER_LEN]) -> bool {
    low & !ON_GLASS == 0 && middle & !(OFF | ASLEEP) == 0 && middle == high
}

impl<P: Panel> Clone for Screen<P> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<P: Panel> Copy for Screen<P> {}

impl<P: Panel> Default for Screen<P> {
    fn default() -> Self {
        Self::BLANK
    }
}

impl<P: Panel> PartialEq for Screen<P> {
    fn eq(&self, other: &Self) -> bool {
        self.picture() == other.picture()
    }
}

impl<P: Panel> Eq for Screen<P> {}

impl<P: Panel> fmt::Debug for Screen<P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Screen({:02X?})", self.picture())
    }
}

#[cfg(feature = "defmt")]
impl<P: Panel> defmt::Format for Screen<P> {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "Screen({=[u8]:02X})", self.picture());
    }
}

impl<P: Panel, B> SegmentLcd<P, B> {
    /// Returns a copy of everything that has been drawn, whether it was flushed or not.
    pub fn screen(&self) -> Screen<P> {
        let mut screen = Screen::<P>::BLANK;
        if let [picture @ .., cursor, low, middle, high] = screen.bytes.as_mut() {
            self.ram.pack(picture);
            *cursor = self.driver.recovery_cursor;
            *low = if self.ram.is_sent() { ON_GLASS } else { 0 };
            let get = |setting| self.driver.settings.get(setting);
            *middle = (get(Setting::OFF) * OFF) | (get(Setting::ASLEEP) * ASLEEP);
            *high = *middle;
        }
        screen
    }

    /// Replaces the whole picture with a saved one. Like all drawing, it reaches the glass with
    /// the next [`flush`](Self::flush), which sends only what differs.
    pub fn restore(&mut self, screen: Screen<P>) {
        self.ram.unpack(screen.picture());
    }
}

#[cfg(test)]
mod tests {
    use super::{is_valid, toggle_checksum};

    #[test]
    fn erased_memory_of_any_length_fails_the_checksum() {
        for (len, erased) in (4..=132).flat_map(|len| [(len, 0x00), (len, 0xFF)]) {
            let bytes = &mut [erased; 132][..len];
            toggle_checksum(bytes);
            assert!(!is_valid(bytes.last_chunk().unwrap()), "{len} {erased}");
        }
    }
}
