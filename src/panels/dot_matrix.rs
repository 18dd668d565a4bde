//! Example dot matrix, on the VK0192.

// An example design, not a product.
// Written by `segment-lcd generate`: change the panel file, and generate it again.

eg_segment_lcd::panel! {
    /// Example dot matrix: give it to `SegmentLcd::new`.
    pub struct DotMatrix {
        name: "Example dot matrix",
        chip: eg_segment_lcd::chip::Vk0192,
    }

    /// 24×8 dots.
    pub const SCREEN: Matrix = Matrix::regular(24, 8, at(0, 0));
}
