//! A tuple or an array of buses drives [`Several`] chips, one on each bus.

#[cfg(feature = "async")]
use super::traits::{AsyncBus, AsyncReadBus};
use super::{
    error::ChipError,
    traits::{Bus, ReadBus},
};
use crate::{
    chip::Several,
    protocol::{Chip, Facts, Framing, Run, Target},
};

/// Cuts a read from the glass into a read from each chip: its index, its own first address, and
/// the part of `nibbles` that it fills.
pub(crate) fn each_read(
    chips: Facts,
    address: u8,
    mut nibbles: &mut [u8],
) -> impl Iterator<Item = (u8, u8, &mut [u8])> {
    let mut address = usize::from(address);
    core::iter::from_fn(move || {
        let (chip, own) = chips.chip_at(address);
        let len = own.end.saturating_sub(address).min(nibbles.len());
        let part = nibbles.split_off_mut(..len).filter(|_| len > 0)?;
        let first = address - own.start;
        address += len;
        Some((chip, first as u8, part))
    })
}

/// Calls `$call` on the bus of chip `$chip`. The driver never asks for a chip past the last.
macro_rules! on_bus {
    ($buses:ident [], $chip:expr, |$bus:ident| $call:expr) => {
        match $buses.get_mut(usize::from($chip)) {
            Some($bus) => $call,
            None => Ok(()),
        }
        .map_err(|cause| ChipError { chip: $chip, cause })
    };
    ($buses:ident [$($index:tt)+], $chip:expr, |$bus:ident| $call:expr) => {
        match $chip {
            $($index => {
                let $bus = &mut $buses.$index;
                $call
            })+
            _ => Ok(()),
        }
        .map_err(|cause| ChipError { chip: $chip, cause })
    };
}

/// Implements one pair of bus traits, blocking or async, for one kind of collection. `B` is the
/// type of its first bus.
macro_rules! implement {
    (
        $write:ident $read:ident $($async:ident $await:ident)?;
        $buses:ty, $count:tt, $indices:tt, [$($other:ident)*] $(, $length:ident)?
    ) => {
        impl<C: Chip, B: $write<C>, $($other: $write<C, Error = B::Error>,)* $(const $length: usize)?>
            $write<Several<C, $count>> for $buses
        {
            type Error = ChipError<B::Error>;
            const FRAMING: Framing = B::FRAMING;
            const CHIPS: usize = $count;

            $($async)? fn wait_us(&mut self, microseconds: u32) {
                // One wait is enough, but every bus must learn that a start-up follows.
                for chip in 0..$count as u8 {
                    let _ = on_bus!(self $indices, chip, |bus| {
                        bus.wait_us(if chip == 0 { microseconds } else { 0 })$(.$await)?;
                        Ok::<(), B::Error>(())
                    });
                }
            }

            $($async)? fn command(&mut self, codes: &[u8]) -> Result<(), Self::Error> {
                for chip in 0..$count as u8 {
                    on_bus!(self $indices, chip, |bus| bus.command(codes)$(.$await)?)?;
                }
                Ok(())
            }

            $($async)? fn command_to(&mut self, target: Target, codes: &[u8]) -> Result<(), Self::Error> {
                on_bus!(self $indices, target.chip(), |bus| bus.command_to(target, codes)$(.$await)?)
            }

            $($async)? fn write(&mut self, run: Run<'_>) -> Result<(), Self::Error> {
                on_bus!(self $indices, run.target().chip(), |bus| bus.write(run)$(.$await)?)
            }
        }

        impl<C: Chip, B: $read<C>, $($other: $read<C, Error = B::Error>,)* $(const $length: usize)?>
            $read<Several<C, $count>> for $buses
        {
            $($async)? fn read(&mut self, address: u8, nibbles: &mut [u8]) -> Result<(), Self::Error> {
                for (chip, address, nibbles) in each_read(Several::<C, $count>::FACTS, address, nibbles) {
                    on_bus!(self $indices, chip, |bus| bus.read(address, nibbles)$(.$await)?)?;
                }
                Ok(())
            }
        }
    };
}

macro_rules! collection {
    ($($description:tt)*) => {
        implement!(Bus ReadBus; $($description)*);
        #[cfg(feature = "async")]
        implement!(AsyncBus AsyncReadBus async await; $($description)*);
    };
}

collection!([B; N], N, [], [], N);
collection!((B, B1), 2, [0 1], [B1]);
collection!((B, B1, B2), 3, [0 1 2], [B1 B2]);
collection!((B, B1, B2, B3), 4, [0 1 2 3], [B1 B2 B3]);
