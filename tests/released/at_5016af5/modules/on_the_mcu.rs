//! on\_the\_mcu, on the 44x6 controller.

// A made-up glass on the MCU's own controller.
// Written by `segment-lcd generate`: change the panel file, and generate it again.

eg_segment_lcd::panel! {
    /// on\_the\_mcu: give it to `SegmentLcd::new`.
    pub struct OnTheMcu {
        name: "on_the_mcu",
        chip: eg_segment_lcd::chip::Controller<44, 6>,
    }

    /// Digits 1 and 2.
    pub const MAIN: Field = Field::new(&[
        digit![A(2, 0), B(2, 1), C(2, 2), D(2, 3), E(2, 4), F(2, 5), G(3, 0), POINT(3, 1)],
        digit![A(3, 2), B(3, 3), C(3, 4), D(3, 5), E(43, 0), F(43, 1), G(43, 2)],
    ]);

    /// A bar of 2 steps.
    pub const BATTERY: Bar = bar![S1, S2];

    /// The bell icon.
    pub const BELL: Icon = Icon::new(&[at(43, 3)]);

    /// The s1 icon.
    pub const S1: Icon = Icon::new(&[at(43, 4)]);

    /// The s2 icon.
    pub const S2: Icon = Icon::new(&[at(43, 5)]);
}
