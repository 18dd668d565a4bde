//! PDC-6X1, on the HT1621.

// Wiring as driven by valerionew/ht1621-7-seg and petrkr/SegLCDLib.
// battery_1 is one electrode: the battery outline and its first bar.
// Written by `segment-lcd generate`: change the panel file, and generate it again.

eg_segment_lcd::panel! {
    /// PDC-6X1: give it to `SegmentLcd::new`.
    pub struct Pdc6x1 {
        name: "PDC-6X1",
        chip: eg_segment_lcd::chip::Ht1621,
    }

    /// Digits 1 to 6.
    pub const MAIN: Field = Field::new(&[
        digit![A(10, 3), B(10, 2), C(10, 1), D(11, 0), E(11, 1), F(11, 3), G(11, 2)],
        digit![A(8, 3), B(8, 2), C(8, 1), D(9, 0), E(9, 1), F(9, 3), G(9, 2)],
        digit![A(6, 3), B(6, 2), C(6, 1), D(7, 0), E(7, 1), F(7, 3), G(7, 2), POINT(4, 0)],
        digit![A(4, 3), B(4, 2), C(4, 1), D(5, 0), E(5, 1), F(5, 3), G(5, 2), POINT(2, 0)],
        digit![A(2, 3), B(2, 2), C(2, 1), D(3, 0), E(3, 1), F(3, 3), G(3, 2), POINT(0, 0)],
        digit![A(0, 3), B(0, 2), C(0, 1), D(1, 0), E(1, 1), F(1, 3), G(1, 2)],
    ]),
        look = Look::new().at(0, 36);

    /// A bar of 3 steps.
    pub const BATTERY: Bar = bar![BATTERY_1, BATTERY_2, BATTERY_3],
        look = Look::new().at(366, 0).height(23).symbol("battery");

    /// The battery 1 icon.
    pub const BATTERY_1: Icon = Icon::new(&[at(6, 0)]);

    /// The battery 2 icon.
    pub const BATTERY_2: Icon = Icon::new(&[at(8, 0)]);

    /// The battery 3 icon.
    pub const BATTERY_3: Icon = Icon::new(&[at(10, 0)]);
}
