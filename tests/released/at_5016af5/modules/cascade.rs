//! cascade, on the 2 × PCF8576.

// A made-up static digit that spans a cascade.
// Written by `segment-lcd generate`: change the panel file, and generate it again.

eg_segment_lcd::panel! {
    /// cascade: give it to `SegmentLcd::new`.
    pub struct Cascade {
        name: "cascade",
        chip: eg_segment_lcd::chip::Cascade<eg_segment_lcd::chip::Pcf8576, 2>,
        presets: [Command::sa0(Sa0::High), Command::sub_address(SubAddress::Two)],
    }

    /// Digit 1.
    pub const MAIN: Field = Field::new(&[
        digit![A(38, 0), B(39, 0), C(40, 0), D(41, 0), E(42, 0), F(43, 0), G(44, 0)],
    ]);
}
