//! The traits that a bus implements.

use crate::protocol::{Chip, Framing, Run, Target};

/// Carries frames to the chip `C`.
///
/// After an error, a bus must be able to start its next frame from a clean state.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a bus for `{C}`",
    note = "three-wire chips take `bus::BitBang` or `bus::Spi`, and I2C chips take `bus::I2c`",
    note = "`Several` chips take `bus::SharedPins`, or a tuple or an array with a bus for each chip"
)]
pub trait Bus<C: Chip> {
    /// Why a frame failed.
    type Error;
    /// What a write costs.
    const FRAMING: Framing;
    /// How many of [`Several`](crate::chip::Several) chips it can tell apart.
    const CHIPS: usize = 1;

    /// Waits at least this long.
    fn wait_us(&mut self, microseconds: u32);

    /// Sends command bytes in one frame.
    fn command(&mut self, codes: &[u8]) -> Result<(), Self::Error>;

    /// Sends command bytes to one chip. This is what the driver calls. The default ignores `target`,
    /// which suits one chip at a fixed address. A bus that wraps another should pass it on.
    fn command_to(&mut self, target: Target, codes: &[u8]) -> Result<(), Self::Error> {
        let _ = target;
        self.command(codes)
    }

    /// Writes RAM in one frame.
    fn write(&mut self, run: Run<'_>) -> Result<(), Self::Error>;
}

/// A [`Bus`] that can read RAM.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot read from `{C}`",
    note = "reading takes `bus::I2c`, or `bus::BitBang::with_rd` and a DATA pin that is an `InputPin` too"
)]
pub trait ReadBus<C: Chip>: Bus<C> {
    /// Fills `nibbles` from `address` on, each with the lowest COM in bit 0.
    fn read(&mut self, address: u8, nibbles: &mut [u8]) -> Result<(), Self::Error>;
}

/// A [`ReadBus`] that can read and write in one frame.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot read, modify and write on `{C}`",
    note = "that takes `bus::BitBang::with_rd`"
)]
pub trait ModifyBus<C: Chip>: ReadBus<C> {
    /// Replaces `count` nibbles from `address` on, each with the result of `change`.
    fn modify(
        &mut self,
        address: u8,
        count: usize,
        change: impl FnMut(u8) -> u8,
    ) -> Result<(), Self::Error>;
}

/// [`Bus`], without blocking. A frame whose future was dropped counts as failed.
#[cfg(feature = "async")]
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an async bus for `{C}`",
    note = "`bus::Spi` and `bus::I2c` are, given an embedded-hal-async device and delay"
)]
pub trait AsyncBus<C: Chip> {
    /// Why a frame failed.
    type Error;
    /// What a write costs.
    const FRAMING: Framing;
    /// How many of [`Several`](crate::chip::Several) chips it can tell apart.
    const CHIPS: usize = 1;

    /// Waits at least this long.
    async fn wait_us(&mut self, microseconds: u32);

    /// Sends command bytes in one frame.
    async fn command(&mut self, codes: &[u8]) -> Result<(), Self::Error>;

    /// Sends command bytes to one chip, as [`Bus::command_to`] does.
    async fn command_to(&mut self, target: Target, codes: &[u8]) -> Result<(), Self::Error> {
        let _ = target;
        self.command(codes).await
    }

    /// Writes RAM in one frame.
    async fn write(&mut self, run: Run<'_>) -> Result<(), Self::Error>;
}

/// [`ReadBus`], without blocking.
#[cfg(feature = "async")]
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot read from `{C}` without blocking",
    note = "that takes `bus::I2c` with an embedded-hal-async device and delay"
)]
pub trait AsyncReadBus<C: Chip>: AsyncBus<C> {
    /// Fills `nibbles` from `address` on, each with the lowest COM in bit 0.
    async fn read(&mut self, address: u8, nibbles: &mut [u8]) -> Result<(), Self::Error>;
}
