//! The traits that a protocol implements.

use super::{Change, Facts, Framing, Layout, Run, Settings};

/// A protocol: the commands, start-up and RAM layout that a family of chips shares.
///
/// The bundled ones are [`ThreeWire`](crate::chip::ThreeWire), [`Vkl`](crate::chip::Vkl),
/// [`Nxp`](crate::chip::Nxp) and [`Ht16C2x`](crate::chip::Ht16C2x).
///
/// To start or recover a chip, the driver sends [`configure`](Self::configure), then all RAM, then
/// [`switch_on`](Self::switch_on). An empty list of command bytes is never sent.
pub trait Family {
    #[doc(hidden)]
    const ID: FamilyId = FamilyId::Other;

    /// How long a chip ignores the bus after power-up, in microseconds.
    const POWER_UP_US: u32 = 1000;

    /// The command bytes that set everything except whether the display is on.
    ///
    /// They must work whatever state the chip is in, so that recovery undoes stray commands. They
    /// may blank the glass only if `reset` is true, as it is for `init`.
    fn configure(chip: &Facts, settings: Settings, reset: bool) -> impl AsRef<[u8]>;

    /// The command bytes that switch the display on, or off if `settings` say so.
    fn switch_on(chip: &Facts, settings: Settings) -> impl AsRef<[u8]>;

    /// The command bytes for one [`Command`](crate::driver::Command), 60 at most. `settings` are
    /// those after the `change`.
    fn encode(chip: &Facts, settings: Settings, change: Change) -> impl AsRef<[u8]>;

    /// The shape and the cost of a RAM write, from which a flush picks the cheapest writes. The
    /// default takes them from the bus's `framing`.
    #[inline]
    fn layout(chip: &Facts, settings: Settings, framing: Framing) -> Layout {
        let _ = (chip, settings);
        Layout::of(framing)
    }
}

/// A protocol that [`bus::I2c`](crate::bus::I2c) can carry.
#[diagnostic::on_unimplemented(
    message = "`bus::I2c` is not a bus for chips of the `{Self}` family",
    note = "three-wire chips take `bus::BitBang` or `bus::Spi`, and a `Controller` takes `bus::SinkBus`"
)]
pub trait I2cFamily: Family {
    /// The chip's 7-bit address.
    fn address(chip: &Facts, settings: Settings) -> u8;

    /// The bytes after the I2C address that write `run`.
    fn write_frame(chip: &Facts, run: Run<'_>) -> impl AsRef<[u8]>;

    /// The most command bytes that the chip takes in one frame. The default is no limit.
    #[inline]
    fn longest_command_frame(chip: &Facts) -> usize {
        let _ = chip;
        usize::MAX
    }

    /// If the chip may store `run` and still refuse its data, a run that it always acknowledges.
    /// Only NXP chips need this.
    #[doc(hidden)]
    fn presence_check<'a>(_: &Facts, _: Run<'a>) -> Option<Run<'a>> {
        None
    }
}

/// Names a bundled protocol where there are only [`Facts`] and no types, as in the tool.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum FamilyId {
    ThreeWire,
    Vkl,
    Nxp,
    Ht16C2x,
    ComWords,
    /// One that has no emulator model.
    Other,
}

/// An I2C protocol that reads two nibbles in each byte.
#[diagnostic::on_unimplemented(
    message = "the RAM of chips of the `{Self}` family cannot be read over I2C"
)]
pub trait ReadableI2cFamily: I2cFamily {
    /// The frame that goes before a read from `address`, and the address that the first
    /// nibble will then come from.
    fn read_request(chip: &Facts, address: u8) -> (impl AsRef<[u8]>, u8);

    /// The nibbles in a byte that was read, the lower address first.
    fn unpack(byte: u8) -> [u8; 2];
}
