//! An example design, not a product.

use eg_segment_lcd::chip::Vk0192;

eg_segment_lcd::panel! {
    /// Example 24×8 dot matrix.
    pub struct DotMatrix { name: "Example dot matrix", chip: Vk0192 }
    /// 24×8 dots.
    pub const SCREEN: Matrix = Matrix::regular(24, 8, at(0, 0));
}
