//! Turns a panel's declaration into finished handles and a [`Table`](super::Table).
//!
//! Everything here is a `const fn`. `panel!` calls them at compile time, and `runtime` calls the
//! same ones for a loaded panel. A `fill_` function writes as many items as fit and returns the full
//! length, so a first call with an empty slice gives the size of the array for the second call.

pub(crate) mod check;
pub(crate) mod constant;
mod macros;
pub(crate) mod names;
pub(crate) mod placement;
#[cfg(feature = "loader")]
pub(crate) mod runtime;

/// Appends `item` to `out` if there is room, and counts it either way.
pub(super) const fn put<T: Copy>(out: &mut [T], count: &mut usize, item: T) {
    if *count < out.len() {
        out[*count] = item;
    }
    *count += 1;
}
