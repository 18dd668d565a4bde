//! two\_chips, on the 2 × HT1622.

// Two made-up digits, one on each chip.
// Written by `segment-lcd generate`: change the panel file, and generate it again.

eg_segment_lcd::panel! {
    /// two\_chips: give it to `SegmentLcd::new`.
    pub struct TwoChips {
        name: "two_chips",
        chip: eg_segment_lcd::chip::Several<eg_segment_lcd::chip::Ht1622, 2>,
    }

    /// Digits 1 and 2.
    pub const MAIN: Field = Field::new(&[
        digit![A(31, 0), B(31, 1), C(31, 2), D(31, 3), E(31, 4), F(31, 5), G(31, 6), POINT(31, 7)],
        digit![A(32, 0), B(32, 1), C(32, 2), D(32, 3), E(32, 4), F(32, 5), G(32, 6), POINT(32, 7)],
    ]);
}
