//! eight\_coms, on the VK2C23.

// A made-up digit on eight COMs.
// Written by `segment-lcd generate`: change the panel file, and generate it again.

eg_segment_lcd::panel! {
    /// eight\_coms: give it to `SegmentLcd::new`.
    pub struct EightComs {
        name: "eight_coms",
        chip: eg_segment_lcd::chip::Vk2C23x8,
        bias: Quarter,
        presets: [Command::voltage(0x35)],
    }

    /// Digit 1.
    pub const MAIN: Field = Field::new(&[
        digit![A(55, 0), B(55, 1), C(55, 2), D(55, 3), E(55, 4), F(55, 5), G(55, 6), POINT(55, 7)],
    ]);
}
