//! Limits on the size of a panel file. Real glass is far below them.

pub(crate) const FILE_BYTES: u64 = 1 << 20;
/// The most characters in a name or a label.
pub(super) const NAME_LENGTH: usize = 64;
/// The most links from a name to an electrode, in the table or in all the sections together.
pub(crate) const CONNECTIONS: usize = 8192;
pub(super) const MATRIX_SIDE: u8 = 128;
pub(super) const MATRICES: usize = 32;
pub(super) const IMAGE_SIDE: u32 = 256;
/// The most pixels in all the images of a panel together.
pub(super) const IMAGE_PIXELS: usize = 1 << 18;
/// The largest position or size in `[looks]`.
pub(super) const LOOK_UNITS: i64 = 4000;
