//! The type of a chip's RAM.

/// Seals [`RamImage`].
pub trait Sealed {
    /// The RAM of `COUNT` such chips.
    type Repeated<const COUNT: usize>: RamImage;
}

/// A chip's whole RAM: a byte for each address from 0, whose low four bits are the nibble, with
/// the lowest COM in bit 0. The high four bits are ignored.
pub trait RamImage: AsRef<[u8]> + AsMut<[u8]> + Copy + core::fmt::Debug + Sealed {
    /// Every segment is off.
    const BLANK: Self;
}

impl<const N: usize> Sealed for [u8; N] {
    type Repeated<const COUNT: usize> = SeveralRams<N, COUNT>;
}

impl<const N: usize> RamImage for [u8; N] {
    const BLANK: Self = [0; N];
}

/// A RAM image of `LEN * COUNT` addresses, such as that of `COUNT` chips with `LEN` addresses each.
///
/// Start from [`RamImage::BLANK`], and use it as a slice through `as_ref` and `as_mut`. The addresses
/// continue from one chip to the next.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct SeveralRams<const LEN: usize, const COUNT: usize>([[u8; LEN]; COUNT]);

impl<const LEN: usize, const COUNT: usize> AsRef<[u8]> for SeveralRams<LEN, COUNT> {
    fn as_ref(&self) -> &[u8] {
        self.0.as_flattened()
    }
}

impl<const LEN: usize, const COUNT: usize> AsMut<[u8]> for SeveralRams<LEN, COUNT> {
    fn as_mut(&mut self) -> &mut [u8] {
        self.0.as_flattened_mut()
    }
}

impl<const LEN: usize, const COUNT: usize> Sealed for SeveralRams<LEN, COUNT> {
    // `Several` refuses to repeat chips that are already several.
    type Repeated<const AGAIN: usize> = Self;
}

impl<const LEN: usize, const COUNT: usize> RamImage for SeveralRams<LEN, COUNT> {
    const BLANK: Self = Self([[0; LEN]; COUNT]);
}
