//! Cuts a range of addresses into the frames that write all of it, for the driver without a panel.

use core::ops::Range;

use super::{NIBBLE, three_coms::Frames};
use crate::protocol::{Facts, Layout};

/// The runs that write every bit of `addresses`. On most chips there is just one.
#[inline]
pub(crate) fn cover(
    layout: Layout,
    chip: &'static Facts,
    mut addresses: Range<usize>,
) -> impl Iterator<Item = Range<usize>> {
    let mut frames = Frames::NONE;
    core::iter::from_fn(move || {
        if let Some(run) = layout.three_com_header.and_then(|_| frames.next()) {
            return Some(run);
        }
        if addresses.is_empty() {
            return None;
        }
        let (_, own) = chip.chip_at(addresses.start);
        let start = layout.start_for(addresses.start, own.start);
        let mut end = addresses.end.min(own.end);
        if let Some(longest) = layout.longest {
            end = end.min(start + longest);
        }
        addresses.start = end;
        let Some(header) = layout.three_com_header else {
            return Some(start..end);
        };
        frames = Frames::cheapest(own, start..end, header, |_| NIBBLE);
        frames.next()
    })
}
