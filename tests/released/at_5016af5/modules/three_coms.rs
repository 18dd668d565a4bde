//! One digit on three COMs, on the PCF85176.

// Written by `segment-lcd generate`: change the panel file, and generate it again.

eg_segment_lcd::panel! {
    /// One digit on three COMs: give it to `SegmentLcd::new`.
    pub struct ThreeComs {
        name: "One digit on three COMs",
        chip: eg_segment_lcd::chip::Pcf85176,
    }

    /// Digit 1.
    pub const MAIN: Field = Field::new(&[
        digit![A(1, 0), B(0, 0), C(0, 1), D(1, 2), E(2, 1), F(2, 0), G(1, 1), POINT(0, 2)],
    ]);
}
