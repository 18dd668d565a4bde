//! Example water meter, on the VKL092Q.

// An example design, not a product.
// Written by `segment-lcd generate`: change the panel file, and generate it again.

eg_segment_lcd::panel! {
    /// Example water meter: give it to `SegmentLcd::new`.
    pub struct WaterMeter {
        name: "Example water meter",
        chip: eg_segment_lcd::chip::Vkl092Q,
    }

    /// Digits 1 to 8.
    pub const MAIN: Field = Field::new(&[
        digit![A(1, 0), B(1, 1), C(1, 2), D(0, 3), E(0, 2), F(0, 0), G(0, 1)],
        digit![A(3, 0), B(3, 1), C(3, 2), D(2, 3), E(2, 2), F(2, 0), G(2, 1)],
        digit![A(5, 0), B(5, 1), C(5, 2), D(4, 3), E(4, 2), F(4, 0), G(4, 1)],
        digit![A(7, 0), B(7, 1), C(7, 2), D(6, 3), E(6, 2), F(6, 0), G(6, 1), POINT(7, 3)],
        digit![A(9, 0), B(9, 1), C(9, 2), D(8, 3), E(8, 2), F(8, 0), G(8, 1), POINT(9, 3)],
        digit![A(11, 0), B(11, 1), C(11, 2), D(10, 3), E(10, 2), F(10, 0), G(10, 1), POINT(11, 3)],
        digit![A(13, 0), B(13, 1), C(13, 2), D(12, 3), E(12, 2), F(12, 0), G(12, 1), POINT(13, 3)],
        digit![A(15, 0), B(15, 1), C(15, 2), D(14, 3), E(14, 2), F(14, 0), G(14, 1)],
    ]),
        look = Look::new().at(0, 44).height(80);

    /// A bar of 3 steps.
    pub const BATTERY: Bar = bar![BATTERY_1, BATTERY_2, BATTERY_3],
        look = Look::new().at(462, 6).width(36).height(14);

    /// A bar of 4 steps.
    pub const SIGNAL: Bar = bar![SIGNAL_1, SIGNAL_2, SIGNAL_3, SIGNAL_4],
        look = Look::new().at(0, 0).symbol("signal");

    /// The battery 1 icon.
    pub const BATTERY_1: Icon = Icon::new(&[at(17, 1)]);

    /// The battery 2 icon.
    pub const BATTERY_2: Icon = Icon::new(&[at(17, 2)]);

    /// The battery 3 icon.
    pub const BATTERY_3: Icon = Icon::new(&[at(17, 3)]);

    /// The battery outline icon.
    pub const BATTERY_OUTLINE: Icon = Icon::new(&[at(17, 0)]),
        look = Look::new().at(456, 0);

    /// The cubic metres icon.
    pub const CUBIC_METRES: Icon = Icon::new(&[at(16, 0)]),
        look = Look::new().at(462, 52).height(24).label("m³");

    /// The leak icon.
    pub const LEAK: Icon = Icon::new(&[at(3, 3)]),
        look = Look::new().at(160, 0).symbol("drop");

    /// The litres icon.
    pub const LITRES: Icon = Icon::new(&[at(16, 1)]),
        look = Look::new().at(462, 100).height(24).label("L");

    /// The per hour icon.
    pub const PER_HOUR: Icon = Icon::new(&[at(16, 2)]),
        look = Look::new().at(480, 100).height(24).label("/h");

    /// The reverse icon.
    pub const REVERSE: Icon = Icon::new(&[at(16, 3)]),
        look = Look::new().at(286, 3).height(20).symbol("left");

    /// The signal 1 icon.
    pub const SIGNAL_1: Icon = Icon::new(&[at(18, 0)]);

    /// The signal 2 icon.
    pub const SIGNAL_2: Icon = Icon::new(&[at(18, 1)]);

    /// The signal 3 icon.
    pub const SIGNAL_3: Icon = Icon::new(&[at(18, 2)]);

    /// The signal 4 icon.
    pub const SIGNAL_4: Icon = Icon::new(&[at(18, 3)]);

    /// The valve icon.
    pub const VALVE: Icon = Icon::new(&[at(1, 3)]),
        look = Look::new().at(92, 0);

    /// The warning icon.
    pub const WARNING: Icon = Icon::new(&[at(5, 3)]),
        look = Look::new().at(216, 0);
}
